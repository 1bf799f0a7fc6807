//! Articles 4.1, 7.1 and 7.4: a splice, which develops the lesser of the two pieces that it joins.

use super::bolts::{Bolts, Ply, Sheared};
use super::joints::groove_stress;
use crate::calc::unit::{IN, IN2, IN3, KIP, KIP_IN, KSI, NONE};
use crate::calc::{Cite, Rule, Sheet, Value, least, max, method, min, sqrt};
use crate::catalog::{Profile, Section};
use crate::documents::{aashto, sdssb};
use crate::model::{Part, SpliceRow};
use crate::provisions::aashto::compression;
use crate::provisions::aashto::tension::{self, Block};
use crate::provisions::sdssb::design_basis::{Factors, HARDENING};
use crate::provisions::sdssb::gussets::plate::spread;
use crate::provisions::{Steel, questions, readings};

const GENERAL: Cite = sdssb("7.1");
const DESIGN: Cite = sdssb("2.6.4");
const TRANSITION: Rule = Rule::new("transition", "Change of section", sdssb("4.1"));
const WELD: Rule = Rule::new("splice-weld", "Strength of the weld", GENERAL);
const TENSION: Rule = Rule::new("splice-tension", "Plates in tension", sdssb("7.5.3"));
const YIELD_FIRST: Rule = Rule::new("splice-fracture", "Plates yield before they break", sdssb("7.5.3"));
const COMPRESSION: Rule = Rule::new("splice-compression", "Plates in compression", sdssb("7.5.4"));
const FLEXURE: Rule = Rule::new("splice-flexure", "Plates in flexure", sdssb("7.5.5"));
const SHEAR: Rule = Rule::new("splice-shear", "Plates in shear", sdssb("7.5.6"));
const NET_AREA: Rule = Rule::new("splice-net-area", "Net area of the brace", sdssb("5.2.5.1"));
const TEARING: Rule = Rule::new("splice-block-shear", "Block shear in the member", GENERAL);

/// 4.1. The two pieces are of one steel, so the area stands for the axial stiffness and strength.
pub fn transition<'s>(sheet: &'s Sheet, [one, other]: [&Section<'s>; 2]) {
    let properties = [
        ("area", "R_A", one.a_g, other.a_g),
        ("stiffness about x", "R_Ix", one.i_x, other.i_x),
        ("stiffness about y", "R_Iy", one.i_y, other.i_y),
        ("strength about x", "R_Zx", one.z_x, other.z_x),
        ("strength about y", "R_Zy", one.z_y, other.z_y),
    ];
    for (what, name, a, b) in properties {
        let ratio = sheet.step(name, format!("Larger over smaller {what}"), max(a / b, b / a), NONE, TRANSITION.cite);
        sheet.check(TRANSITION).of(what).at_most(ratio, 1.5);
    }
}

/// 7.1: the stress at the overstrength of a ductile member, which has an `omega`, or at the design strength of another.
pub fn stress<'s>(sheet: &'s Sheet, steel: Steel<'s>, factors: Factors<'s>, omega: Option<Value<'s>>) -> Value<'s> {
    match omega {
        Some(omega) => sheet.step("F_o", "Stress at its overstrength", omega * HARDENING * steel.f_ye, KSI, GENERAL),
        None => sheet.step("F_o", "Stress at its design strength", factors.general * steel.f_ye, KSI, GENERAL),
    }
}

/// What a splice must develop.
pub struct Spliced<'a, 's> {
    pub row: &'a SpliceRow,
    /// The member's own section, and any other beyond the splice.
    pub sections: Vec<Section<'s>>,
    pub steel: Steel<'s>,
    pub factors: Factors<'s>,
    /// The stress on the whole section at its overstrength, or at its design strength.
    pub stress: Value<'s>,
    /// The same for its strength in shear, where that is another.
    pub in_shear: Option<Value<'s>>,
    pub is_ductile: bool,
    pub is_brace: bool,
    /// Its flanges bend in their own plane.
    pub bends_about_y: bool,
}

impl<'s> Spliced<'_, 's> {
    fn lesser(&self, of: impl Fn(&Section<'s>) -> Value<'s>) -> Value<'s> {
        least(of(&self.sections[0]), self.sections[1..].iter().map(of))
    }

    /// The piece that is developed.
    fn lighter(&self) -> &Section<'s> {
        let (own, other) = (&self.sections[0], self.sections.last().expect("it has its own"));
        if other.a_g.below(own.a_g).holds() == Some(true) { other } else { own }
    }

    pub fn welded(&self, sheet: &'s Sheet) {
        let electrode = sheet.input("F_exx", "Electrode strength", &self.row.electrode);
        let strength = groove_stress(sheet, "F_w", self.steel.f_ye, electrode, self.factors);
        sheet.check(WELD).without_ratio().at_most(self.stress, strength);
    }

    /// The length of the plates to each side of the joint.
    pub fn reach(&self, sheet: &'s Sheet, bolts: &Bolts<'_, 's>) -> [Value<'s>; 3] {
        let gap = sheet.input("g_s", "Gap between the pieces", &self.row.gap);
        let length =
            sheet.step("L_j", "Length of one bolt group", (bolts.rows - 1.0) * bolts.pitch, IN, method("Geometry"));
        [
            gap,
            length,
            sheet.property(
                "L_h",
                "From the joint to the end of the plates",
                gap / 2.0 + length + 2.0 * bolts.end,
                IN,
                method("Geometry"),
            ),
        ]
    }

    pub fn bolted(
        &self,
        sheet: &'s Sheet,
        (bolts, [gap, length, _]): (&Bolts<'_, 's>, [Value<'s>; 3]),
        part: Part,
        plate: Steel<'s>,
    ) {
        let (row, factors) = (self.row, self.factors);
        sheet.rely_on(readings::SPLICE_PARTS);
        sheet.heading("Forces on one part");
        let size = |section: &Section<'s>| match part {
            Part::Flange => (section.b_f, section.t_f),
            Part::Web => (section.d - 2.0 * section.t_f, section.t_w),
            Part::Whole => (section.a_g / min(section.t_w, section.t_f), min(section.t_w, section.t_f)),
        };
        // The fillets of a rolled shape go with its flanges.
        let section = self.lighter();
        let area = match (part, section.profile) {
            (Part::Whole, _) => section.a_g,
            (Part::Web, _) => size(section).0 * section.t_w,
            (_, Profile::Box { .. }) => section.a_g / 2.0 - (section.d - 2.0 * section.t_f) * section.t_w,
            _ => (section.a_g - (section.d - 2.0 * section.t_f) * section.t_w) / 2.0,
        };
        let area = sheet.step("A_p", "Area of the part", area, IN2, method("Geometry"));
        let own = Ply {
            t: sheet.property("t_pm", "Its thickness", self.lesser(|section| size(section).1), IN, method("Geometry")),
            f_ue: self.steel.f_ue,
        };
        let axial = sheet.step("N_u", "Along the member", self.stress * area, KIP, GENERAL);
        let bends = !self.is_brace && (part == Part::Web || part == Part::Flange && self.bends_about_y);
        let across = bends.then(|| {
            let moment = self.stress * (size(section).1 * size(section).0.squared() / 4.0);
            [
                sheet.step(
                    "V_u",
                    "Shear in its plane",
                    self.in_shear.map_or(0.58 * axial, |stress| 0.58 * stress * area),
                    KIP,
                    GENERAL,
                ),
                sheet.step("M_u", "Moment in its plane", moment, KIP_IN, GENERAL),
            ]
        });
        if !self.is_brace && part == Part::Whole {
            sheet.ask(questions::SPLICE_FLEXURE);
        }

        sheet.heading("Bolts");
        let (count, b, t) = (
            sheet.input("n_p", "Plates", &row.plates),
            sheet.input("b", "Width of each", &row.width),
            sheet.input("t", "Thickness of each", &row.t),
        );
        let single = bolts.lines.known() == Some(1.0);
        let width = (!single)
            .then(|| sheet.step("w_j", "Width of the group", (bolts.lines - 1.0) * bolts.gage, IN, method("Geometry")));
        let needed = width.map_or(2.0 * bolts.end, |width| width + 2.0 * bolts.end);
        let narrower = min(b, self.lesser(|section| size(section).0));
        let b = sheet.provided(
            needed.at_most(narrower),
            b,
            "the bolts and their edge distances do not fit across the part",
        );
        let b = match part {
            Part::Web => sheet.provided(
                b.at_most(self.lesser(|section| size(section).0)),
                b,
                "the plates do not fit between the flanges",
            ),
            _ => b,
        };
        let t = sheet.step("t_s", "Thickness of all the plates", count * t, IN, method("Geometry"));
        let spacing = Some(if single || !bends { bolts.pitch } else { min(bolts.pitch, bolts.gage) });
        let sheared = Sheared {
            planes: count.known().unwrap_or(1.0),
            plies: [Ply { t, f_ue: plate.f_ue }, own],
            spacing,
            length,
        };
        let ([_, r_r], n) = (bolts.in_shear(sheet, &sheared), bolts.count(sheet, bolts.rows * bolts.lines));
        Bolts::check_shear(
            sheet,
            "along the member",
            sheet.step("R_un", "Force on one bolt", axial / n, KIP, method("Statics")),
            r_r,
        );
        let mut moment = None;
        if let Some([shear, own]) = across {
            let turning = max(own, shear * (gap / 2.0 + bolts.end + length / 2.0));
            let turning = sheet.step("M_ug", "Moment on the group", turning, KIP_IN, method("Statics"));
            let along = bolts.pitch.squared() * (bolts.rows.squared() - 1.0);
            let both = if single { along } else { along + bolts.gage.squared() * (bolts.lines.squared() - 1.0) };
            let polar =
                sheet.step("J_g", "Sum of the bolts' squared radii", n * both / 12.0, IN2, method("Elastic method"));
            let sideways = shear / n + turning * length / (2.0 * polar);
            let force =
                width.map_or(sideways, |width| sqrt(sideways.squared() + (turning * width / (2.0 * polar)).squared()));
            Bolts::check_shear(
                sheet,
                "across the member",
                sheet.step("R_uv", "Greatest force on a bolt", force, KIP, method("Elastic method")),
                r_r,
            );
            moment = Some(max(own, shear * (gap / 2.0 + bolts.end)));
        }

        sheet.heading("Plates");
        let effective = sheet.step("b_w", "Effective width", min(spread(sheet, width, length), b), IN, sdssb("7.5.1"));
        let gross = sheet.step("A_gs", "Effective gross area", effective * t, IN2, sdssb("7.5.1"));
        let net = min((effective - bolts.lines * bolts.hole) * t, 0.85 * gross);
        let net = sheet.step("A_n", "Effective net area", net, IN2, aashto("6.13.5.2").unconfirmed());
        let yielding = tension::yielding(sheet, plate.f_ye, gross);
        let fracture = factors.fracture
            * tension::fracture(
                sheet,
                plate.f_ue,
                tension::NetSection { a_n: net, r_p: bolts.r_p, u: sheet.number(1.0) },
            );
        // An angle can also tear along one line of bolts, and out to its toe.
        let torn = |suffix, t: Value<'s>, steel: Steel<'s>, to_toe: bool| {
            sheet.scoped(suffix, || {
                let between = width.map(|width| (width - (bolts.lines - 1.0) * bolts.hole) * t);
                let outside = (2.0 * bolts.end - bolts.hole) * t;
                let (sheared, across) = match to_toe {
                    true => (
                        t,
                        Some(
                            (width.map_or(bolts.end, |width| width + bolts.end) - (bolts.lines - 0.5) * bolts.hole) * t,
                        ),
                    ),
                    false => (2.0 * t, between.map(|between| min(between, outside))),
                };
                let holes = sheared * (bolts.rows - 0.5) * bolts.hole;
                let block = Block::on(
                    sheet,
                    tension::BlockOutline {
                        gross_in_shear: sheared * (length + bolts.end),
                        holes_in_shear: Some(holes),
                        net_in_tension: across,
                    },
                );
                let strength = factors.block_shear * tension::block_shear(sheet, block, steel, bolts.r_p);
                sheet.step("P_rbs", "Design block shear strength", strength, KIP, DESIGN)
            })
        };
        let breaking = sheet.step(
            "P_ru",
            "Design strength against breaking",
            min(fracture, torn("s", t, plate, false)),
            KIP,
            DESIGN,
        );
        if self.is_ductile {
            sheet.rely_on(readings::YIELD_FIRST);
            sheet.check(YIELD_FIRST).at_most(yielding, breaking);
        }
        sheet.check(TENSION).at_most(
            axial,
            sheet.step(
                "P_rt",
                "Design tensile strength",
                min(factors.general * yielding, breaking),
                KIP,
                sdssb("7.5.3"),
            ),
        );
        let slenderness = sqrt(sheet.number(12.0)) * count * (gap + 2.0 * bolts.end) / t;
        let slenderness = sheet.step("KL_r", "Slenderness across the joint", slenderness, NONE, sdssb("7.5.4"));
        let p_e = compression::flexural(sheet, compression::FLEXURAL_BUCKLING, plate.e, gross, slenderness);
        let p_rc = factors.general * compression::column_curve(sheet, "P_ne", yielding, p_e);
        sheet.check(COMPRESSION).at_most(axial, sheet.step("P_rc", "Design compressive strength", p_rc, KIP, DESIGN));
        if let Some(([shear, _], moment)) = across.zip(moment) {
            sheet.rely_on(readings::NET_SHEAR);
            let v_ne =
                0.58 * min(
                    plate.f_ye * effective,
                    factors.fracture * bolts.r_p * plate.f_ue * (effective - bolts.lines * bolts.hole),
                ) * t;
            sheet
                .check(SHEAR)
                .at_most(shear, sheet.step("V_ne", "Expected shear strength", v_ne, KIP, sdssb("Eq. 7.5.6-1")));
            let z = sheet.step(
                "Z",
                "Plastic modulus of the plates",
                t * effective.squared() / 4.0,
                IN3,
                method("Geometry"),
            );
            let moment = sheet.step("M_us", "Moment in the plates", moment, KIP_IN, method("Statics"));
            sheet.check(FLEXURE).at_most(
                moment,
                sheet.step("M_ne", "Expected flexural strength", z * plate.f_ye, KIP_IN, sdssb("Eq. 7.5.5-1")),
            );
        }

        sheet.heading("The member at the holes");
        let mut strength = torn("m", own.t, self.steel, false);
        if matches!(section.profile, Profile::Angle { .. } | Profile::DoubleAngle { .. }) {
            let lesser = min(strength, torn("t", own.t, self.steel, true));
            strength = sheet.step("P_rbs", "The lesser of the two", lesser, KIP, DESIGN);
        }
        sheet.check(TEARING).at_most(axial, strength);
        if self.is_ductile && self.is_brace {
            let mut net = area - bolts.lines * bolts.hole * own.t;
            if row.reinforcement.is_given() {
                net = net + sheet.input("A_r", "Reinforcement", &row.reinforcement);
                sheet.ask(questions::SPLICE_REINFORCEMENT);
            }
            sheet.check(NET_AREA).at_most(
                area,
                sheet.step("A_e", "Effective net area of the part", bolts.r_p * net, IN2, aashto("6.8.2.1")),
            );
        } else {
            sheet.ask(questions::SPLICE_HOLES);
        }
    }
}
