//! Article 7.2: the strength of the connection that ends a beam or a column.

use super::bolts::{Bolts, Ply, Sheared};
use crate::calc::unit::{IN, IN2, KIP, KIP_IN, KSI};
use crate::calc::{Cite, Rule, Sheet, Value, method, min, sqrt};
use crate::catalog::{Axis, Profile, Section};
use crate::documents::{aashto, sdssb};
use crate::model::ConnectionRow;
use crate::provisions::aashto::fasteners;
use crate::provisions::aashto::interaction::{self, Sense};
use crate::provisions::aashto::tension::{self, Block};
use crate::provisions::sdssb::design_basis::Factors;
use crate::provisions::sdssb::gussets::edges;
use crate::provisions::sdssb::protected::acting;
use crate::provisions::{Bar, Steel, readings};

const ARTICLE: Cite = sdssb("7.2");
const DESIGN: Cite = sdssb("2.6.4");
const WELD_FLEXURE: Rule = Rule::new("weld-flexure", "Welds in flexure and tension", ARTICLE);
const WELD_SHEAR: Rule = Rule::new("weld-shear", "Welds in shear", ARTICLE);
const COVER_WELDS: Rule = Rule::new("cover-plate-welds", "Welds along a cover plate", ARTICLE);
const ANGLES: Rule = Rule::new("angle-interaction", "Angles in shear and tension", sdssb("7.5.7"));
const BLOCK: Rule = Rule::new("connection-block-shear", "Block shear", sdssb("7.5.3"));

/// The member that ends at the joint, and what it puts on the connection.
#[derive(Clone, Copy)]
pub struct End<'a, 's> {
    pub row: &'a ConnectionRow,
    pub bar: &'a Bar<'s>,
    pub axis: Axis,
    pub factors: Factors<'s>,
    /// The steel of the plates, and the flange that they are bolted to.
    pub plate: Steel<'s>,
    pub support: Ply<'s>,
    /// The width of the face that it meets.
    pub face: Value<'s>,
    pub shear: Value<'s>,
    pub tension: Value<'s>,
}

/// The stress that a complete penetration weld develops in a steel.
pub fn groove_stress<'s>(
    sheet: &'s Sheet,
    name: &'static str,
    f_ye: Value<'s>,
    electrode: Value<'s>,
    factors: Factors<'s>,
) -> Value<'s> {
    sheet.rely_on(readings::GROOVE_WELDS);
    let stress = min(factors.general * f_ye, factors.fastener * electrode);
    sheet.step(name, "Design stress of a groove weld", stress, KSI, aashto("6.13.3.2.2").unconfirmed())
}

/// The area that carries shear when a section bends about an axis.
pub fn shear_area<'s>(section: &Section<'s>, axis: Axis) -> Value<'s> {
    match (section.profile, axis) {
        (Profile::I { web, .. }, Axis::X) => web * section.t_w,
        (Profile::Box { h, .. }, Axis::X) => 2.0 * h * section.t_w,
        (Profile::Box { b, .. }, Axis::Y) => 2.0 * b * section.t_f,
        (Profile::I { .. }, Axis::Y) => 2.0 * section.b_f * section.t_f,
        _ => section.a_g / 2.0,
    }
}

impl<'s> End<'_, 's> {
    /// The moment at the face of the joint, past any cover plates, and the length of those.
    pub fn at_face(&self, sheet: &'s Sheet, moment: Value<'s>, hinges: bool) -> (Value<'s>, Option<Value<'s>>) {
        let cover = &self.row.cover;
        let length = [&cover.width, &cover.thickness]
            .iter()
            .any(|size| size.is_given())
            .then(|| sheet.input("L_cp", "Length of the cover plates", &cover.length));
        if hinges && length.is_some() {
            sheet.rely_on(readings::COVER_PLATES);
        }
        match length.filter(|_| hinges) {
            Some(length) => (
                sheet.step(
                    "M_uf",
                    "Moment at the face of the joint",
                    moment + self.shear * length,
                    KIP_IN,
                    method("Statics"),
                ),
                Some(length),
            ),
            None => (moment, length),
        }
    }

    /// Complete penetration welds across the whole end, and across any cover plates.
    pub fn welds(&self, sheet: &'s Sheet, moment: Value<'s>, covered: Option<Value<'s>>) {
        let (Self { row, factors, axis, .. }, section) = (*self, &self.bar.section);
        let electrode = sheet.input("F_exx", "Electrode strength", &row.electrode);
        let stress = groove_stress(sheet, "F_w", self.bar.steel.f_ye, electrode, factors);
        let (mut m_r, mut p_r) = (stress * section.z(axis), stress * section.a_g);
        if let Some(length) = covered {
            let b = sheet.input("b_cp", "Width of a cover plate", &row.cover.width);
            // On an I that bends about y, the plates lie along the other member.
            let b = match (section.profile, axis) {
                (Profile::I { .. }, Axis::Y) => b,
                _ => sheet.provided(
                    b.at_most(self.face),
                    b,
                    "the cover plates are wider than the face that they are welded to",
                ),
            };
            let t = sheet.input("t_cp", "Its thickness", &row.cover.thickness);
            let force = groove_stress(sheet, "F_wp", self.plate.f_ye, electrode, factors) * b * t;
            let force = sheet.step("P_cp", "Design strength of one", force, KIP, ARTICLE);
            let arm = match (section.profile, axis) {
                (Profile::Round, _) => sheet.out_of_range("a round tube takes no flat cover plates", IN),
                (Profile::I { .. }, Axis::Y) => b / 2.0,
                _ => axis.pick(section.d, section.b_f) + t,
            };
            (m_r, p_r) = (m_r + force * arm, p_r + 2.0 * force);
            let fillet = fasteners::fillet(
                sheet,
                factors.fastener,
                sheet.input("w", "Size of its fillets", &row.cover.weld_size),
                electrode,
            );
            let base = crate::provisions::sdssb::gussets::fasteners::base_metal(self.plate, factors, t);
            let strength =
                sheet.step("R_w", "Design strength along its two edges", 2.0 * length * min(fillet, base), KIP, DESIGN);
            sheet.check(COVER_WELDS).at_most(force, strength);
        }
        let m_r = sheet.step("M_r", "Design flexural strength", m_r, KIP_IN, DESIGN);
        match acting(self.tension) {
            Some(tension) => {
                let p_r = sheet.step("P_r", "Design tensile strength", p_r, KIP, DESIGN);
                sheet.check(WELD_FLEXURE).at_most(
                    interaction::sum(
                        sheet,
                        Sense::Tension,
                        interaction::AxialDemand { p_u: tension, p_r },
                        moment / m_r,
                    ),
                    1.0,
                );
            }
            None => sheet.check(WELD_FLEXURE).at_most(moment, m_r),
        }
        let area = sheet.step("A_v", "Area in shear", shear_area(section, axis), IN2, method("Geometry"));
        let stress = min(0.58 * factors.general * self.bar.steel.f_ye, 0.6 * factors.fastener * electrode);
        sheet.check(WELD_SHEAR).at_most(
            self.shear,
            sheet.step("V_r", "Design shear strength", stress * area, KIP, aashto("6.13.3.2.2b").unconfirmed()),
        );
    }

    /// A row of bolts on each side of each flange.
    pub fn end_plate(&self, sheet: &'s Sheet, moment: Value<'s>) {
        let (bolts, section) = (Bolts::of(sheet, &self.row.bolts, self.factors), &self.bar.section);
        let t = sheet.input("t", "Thickness of the end plate", &self.row.t);
        let mut count = bolts.count(sheet, 4.0 * bolts.lines);
        if bolts.lines.known() != Some(1.0) {
            let room = min(self.axis.pick(section.b_f, section.d), self.face - 2.0 * bolts.end);
            let fits = ((bolts.lines - 1.0) * bolts.gage).at_most(room);
            count = sheet.provided(fits, count, "the lines of bolts do not fit across the flanges");
        }
        let arm = match (section.profile, self.axis) {
            (Profile::I { .. }, Axis::Y) => {
                sheet.out_of_range("an end plate is worked only for an I that bends about x", IN)
            }
            (_, axis) => axis.pick(section.d - section.t_f, section.b_f - section.t_w),
        };
        let pull = sheet.step(
            "P_ub",
            "Tension on one bolt",
            (2.0 * moment / arm + self.tension) / count,
            KIP,
            method("Statics"),
        );
        let shear = sheet.step("V_ub", "Shear on one bolt", self.shear / count, KIP, method("Statics"));
        let plies = [Ply { t, f_ue: self.plate.f_ue }, self.support];
        let [r_n, r_r] = bolts.in_shear(sheet, &Sheared { planes: 1.0, plies, spacing: None, length: arm });
        Bolts::check_shear(sheet, "through the end plate", shear, r_r);
        let width = if bolts.lines.known() == Some(1.0) {
            2.0 * bolts.end
        } else {
            min(bolts.gage, bolts.end + bolts.gage / 2.0)
        };
        bolts.check_tension(sheet, self.row, [pull, shear, r_n], [t, min(t, self.support.t), self.plate.f_ye, width]);
    }

    /// One line of bolts through the web and both angles, and one through each angle and the column.
    pub fn angles(&self, sheet: &'s Sheet) {
        let (bolts, factors, steel) = (Bolts::of(sheet, &self.row.bolts, self.factors), self.factors, self.plate);
        let (t, web) = (
            sheet.input("t", "Thickness of an angle", &self.row.t),
            Ply { t: self.bar.section.t_w, f_ue: self.bar.steel.f_ue },
        );
        let group =
            sheet.step("L_j", "Length of a line of bolts", (bolts.rows - 1.0) * bolts.pitch, IN, method("Geometry"));
        let length = sheet.step("L_a", "Length of an angle", group + 2.0 * bolts.end, IN, method("Geometry"));
        let room = self.bar.section.d - 2.0 * self.bar.section.t_f;
        let (group, length) = [group, length]
            .map(|size| sheet.provided(length.at_most(room), size, "the angles do not fit between the beam's flanges"))
            .into();
        let resultant = sheet.step(
            "R_u",
            "Resultant force",
            sqrt(self.shear.squared() + self.tension.squared()),
            KIP,
            method("Statics"),
        );
        let sheared = |planes: f64, plies| Sheared { planes, plies, spacing: Some(bolts.pitch), length: group };
        sheet.heading("Bolts through the web");
        sheet.scoped("w", || {
            let [_, r_r] = bolts.in_shear(sheet, &sheared(2.0, [Ply { t: 2.0 * t, f_ue: steel.f_ue }, web]));
            Bolts::check_shear(
                sheet,
                "through the web",
                sheet.step("R_ub", "Force on one bolt", resultant / bolts.rows, KIP, method("Statics")),
                r_r,
            );
        });
        sheet.heading("Bolts through the column");
        sheet.scoped("s", || {
            let shear =
                sheet.step("V_ub", "Shear on one bolt", self.shear / (2.0 * bolts.rows), KIP, method("Statics"));
            let [r_n, r_r] = bolts.in_shear(sheet, &sheared(1.0, [Ply { t, f_ue: steel.f_ue }, self.support]));
            Bolts::check_shear(sheet, "through the column", shear, r_r);
            if acting(self.tension).is_some() {
                let pull = sheet.step(
                    "P_ub",
                    "Tension on one bolt",
                    self.tension / (2.0 * bolts.rows),
                    KIP,
                    method("Statics"),
                );
                let width = min(bolts.pitch, bolts.end + bolts.pitch / 2.0);
                bolts.check_tension(
                    sheet,
                    self.row,
                    [pull, shear, r_n],
                    [t, min(t, self.support.t), steel.f_ye, width],
                );
            }
        });
        sheet.heading("The angles and the web");
        sheet.rely_on(readings::NET_SHEAR);
        let net = factors.fracture * bolts.r_p * steel.f_ue * (length - bolts.rows * bolts.hole);
        let p_ne = sheet.step(
            "P_ne",
            "Tensile strength of both angles",
            2.0 * t * min(steel.f_ye * length, net),
            KIP,
            sdssb("7.5.3"),
        );
        let v_ne = sheet.step("V_ne", "Their shear strength", 0.58 * p_ne, KIP, sdssb("Eq. 7.5.6-1"));
        sheet.check(ANGLES).at_most(edges::interaction(sheet, (self.tension, p_ne), (self.shear, v_ne), None), 1.0);
        let half = bolts.hole / 2.0;
        let blocks = [
            (
                "angles",
                "a",
                2.0 * t,
                steel,
                self.shear,
                [group + bolts.end, (bolts.rows - 0.5) * bolts.hole, bolts.end - half],
            ),
            (
                "web",
                "b",
                web.t,
                self.bar.steel,
                self.tension,
                [2.0 * bolts.end, bolts.hole, group - (bolts.rows - 1.0) * bolts.hole],
            ),
        ];
        for (part, suffix, t, steel, force, [along, holes, across]) in blocks {
            sheet.scoped(suffix, || {
                let block = Block::on(
                    sheet,
                    tension::BlockOutline {
                        gross_in_shear: t * along,
                        holes_in_shear: Some(t * holes),
                        net_in_tension: Some(t * across),
                    },
                );
                let strength = factors.block_shear * tension::block_shear(sheet, block, steel, bolts.r_p);
                let force = if part == "angles" && acting(self.tension).is_some() { resultant } else { force };
                sheet
                    .check(BLOCK)
                    .of(part)
                    .at_most(force, sheet.step("P_rbs", "Design block shear strength", strength, KIP, DESIGN));
            });
        }
    }
}
