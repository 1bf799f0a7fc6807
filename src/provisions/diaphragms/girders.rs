//! Articles 2 and 3: the diaphragms of a slab-on-girder span.

use super::device::{FittedDevice, YieldingElement};
use super::panel::Panel;
use super::response::{ForceSteps, Span};
use crate::calc::unit::{IN, KIP, KIP_PER_IN};
use crate::calc::{Cite, Rule, Sheet, Value, cos, max, method, min, tan};
use crate::documents::{diaphragms, sdssb};
use crate::model::{Alignment, Device, DuctileDiaphragmRow, Fixity, Project, WindBracing};
use crate::provisions::sdssb::girders::stiffness::Stiffened;
use crate::provisions::{Steel, questions, readings};

const CONDITIONS: Cite = diaphragms("2");
const STEP_3: Cite = diaphragms("3(3)");
const STEP_7: Cite = diaphragms("3(7)");
const STEP_8: Cite = diaphragms("3(8)");
const STRAIGHT: Rule = Rule::new("diaphragm-straight", "Straight bridge", CONDITIONS);
const WELDED: Rule = Rule::new("diaphragm-welded", "Welded connections", CONDITIONS);
const WIND: Rule = Rule::new("diaphragm-wind-bracing", "No wind bracing bypasses the diaphragms", CONDITIONS);
const STRENGTH: Rule = Rule::new("device-strength", "Strength of the device", STEP_3);
const GIRDER_DRIFT: Rule = Rule::new("girder-drift", "Drift that the girders allow", STEP_8);
pub const SUBSTRUCTURE: Rule = Rule::new("device-substructure", "Substructure stays elastic", diaphragms("3(4)"));

pub fn straight(sheet: &Sheet, project: &Project) {
    let is_straight = project.alignment.needed().map(|alignment| alignment == Alignment::Straight);
    sheet.check(STRAIGHT).requires(is_straight, "The bridge is straight.", "The procedure is for straight bridges.");
}

pub fn conditions(sheet: &Sheet, row: &DuctileDiaphragmRow, has_bolted_gusset: bool) {
    let is_welded = if has_bolted_gusset { Ok(false) } else { row.welded.needed() };
    sheet.check(WELDED).requires(is_welded, "Every connection is welded.", "A connection is bolted.");
    match row.wind_bracing.needed() {
        Ok(WindBracing::None) => sheet.check(WIND).finds(true, "There is no wind bracing."),
        Ok(WindBracing::Ductile) => sheet.ask(questions::DUCTILE_WIND_PANEL),
        Ok(WindBracing::Plain) => {
            sheet.check(WIND).finds(false, "The wind bracing would carry force past the diaphragms.")
        }
        Err(gap) => sheet.check(WIND).lacks(gap),
    }
    sheet.ask(questions::DECK_TRANSFER);
}

/// The stiffened girders at one end of a span, and the diaphragms between them.
#[derive(Clone, Copy)]
pub struct SpanEnd<'s> {
    /// The number of girders.
    n_g: Value<'s>,
    /// The number of ductile diaphragms.
    n_d: Value<'s>,
    pub girder: Stiffened<'s>,
    /// The steel of the girders' stiffeners.
    pub steel: Steel<'s>,
}

impl<'s> SpanEnd<'s> {
    /// `girder` comes with the stiffness of SDSSB, which Eq. 3 and 4 repeat. `e` is the modulus of elasticity.
    pub fn new(
        sheet: &'s Sheet,
        row: &DuctileDiaphragmRow,
        girder: Stiffened<'s>,
        steel: Steel<'s>,
        e: Value<'s>,
    ) -> Self {
        let n_g = sheet.input("n_g", "Number of girders", &row.girders);
        let n_d = sheet.input("n_d", "Number of diaphragms at one end", &row.count);
        let stiffness = |formula, cite| sheet.step("K_g", "Stiffness of one girder", formula, KIP_PER_IN, cite);
        let k_g = match girder.fixity {
            Some(Fixity::Both) => stiffness(12.0 * e * girder.inertia / girder.height.pow(3.0), diaphragms("Eq. 3")),
            Some(Fixity::One) => stiffness(3.0 * e * girder.inertia / girder.height.pow(3.0), diaphragms("Eq. 4")),
            Some(Fixity::Neither) => stiffness(sheet.constant(0.0, KIP_PER_IN), STEP_7),
            None => stiffness(girder.k_sg, STEP_7),
        };
        Self { n_g, n_d, girder: Stiffened { k_sg: k_g, ..girder }, steel }
    }

    /// The lateral force in one girder at a drift. The force is no more than the girder's hinges allow at `stress`.
    fn girder_resistance(&self, sheet: &'s Sheet, drift: Value<'s>, stress: Value<'s>) -> Value<'s> {
        let Stiffened { k_sg: k_g, z, height, fixity, .. } = self.girder;
        match fixity {
            Some(Fixity::Neither) => sheet.constant(0.0, KIP),
            Some(Fixity::Both) => min(k_g * drift, 2.0 * stress * z / height),
            Some(Fixity::One) | None => min(k_g * drift, stress * z / height),
        }
    }

    /// Eq. 2: the stiffness of the end. `k_dd` is the stiffness of one diaphragm.
    fn stiffness(&self, sheet: &'s Sheet, k_dd: Value<'s>) -> Value<'s> {
        let of_diaphragms = self.n_d * k_dd;
        let of_girders = self.n_g * self.girder.k_sg;
        let k_ends = 2.0 * of_diaphragms + 2.0 * of_girders;
        let k_ends =
            sheet.step("K_ends", "Stiffness of both ends of the span", k_ends, KIP_PER_IN, diaphragms("Eq. 2"));
        let k_ded = sheet.step("K_DED", "Stiffness of one end of the span", k_ends / 2.0, KIP_PER_IN, STEP_7);
        let is_stiff_enough = sheet.decide(
            of_diaphragms.at_least(5.0 * of_girders),
            "The diaphragms are much stiffer than the girders",
            "The diaphragms are less than five times as stiff as the girders",
            STEP_3,
        );
        if is_stiff_enough == Some(false) {
            let advice = "The diaphragms should be 5 to 10 times as stiff as the girders with their stiffeners.";
            sheet.warn(STEP_3, advice.into());
        }
        k_ded
    }
}

/// Eq. 5 to 7. `a_g` is the area of a stiffened girder.
fn diaphragm_stiffness<'s>(
    sheet: &'s Sheet,
    panel: &Panel<'s>,
    element: YieldingElement<'s>,
    a_g: Value<'s>,
) -> Value<'s> {
    let Panel { e, width, height, device_size, beam, arm, run, alpha, .. } = *panel;
    let stiffness = |terms: Value<'s>, equation| {
        sheet.step("K_DD", "Stiffness of one diaphragm", e / terms, KIP_PER_IN, diaphragms(equation))
    };
    // Each term is a flexibility times E.
    let braces = panel.brace_length / (2.0 * panel.brace_area * cos(alpha).squared());
    let girders = height * tan(alpha).squared() / (2.0 * a_g);
    let beam_axial = width / (4.0 * beam.area);
    let beam_flexure = width * arm.squared() / (12.0 * beam.inertia);
    match element {
        YieldingElement::Link { section, shear_area } if panel.device == Device::ShearPanel => {
            let link = device_size.pow(3.0) / (3.0 * section.inertia) + 2.6 * device_size / shear_area;
            stiffness(braces + beam_axial + link + beam_flexure + girders, "Eq. 5")
        }
        YieldingElement::Link { section, shear_area } => {
            let axial = run / (2.0 * section.area);
            let flexure = device_size.squared() * height.squared() / (12.0 * width * section.inertia);
            let shear = 1.3 * device_size * height.squared() / (run * width * shear_area);
            stiffness(braces + axial + flexure + shear + girders, "Eq. 6")
        }
        YieldingElement::Plates { stiffness: k_t, .. } => {
            stiffness(braces + beam_axial + e / k_t + beam_flexure + girders, "Eq. 7")
        }
    }
}

/// What the earthquake asks of one diaphragm.
#[derive(Clone, Copy)]
pub struct DiaphragmDemands<'s> {
    pub period: Value<'s>,
    /// The stiffness of the diaphragm.
    pub k_dd: Value<'s>,
    /// The design force of the device.
    pub v_d: Value<'s>,
    pub drift: Value<'s>,
    /// The strength that would meet both the design force and the ductility capacity.
    pub required_strength: Value<'s>,
}

/// Steps 7, 1, 2 and 3 for a device, and the drift that follows.
pub fn demands<'s>(
    sheet: &'s Sheet,
    panel: &Panel<'s>,
    device: &FittedDevice<'s>,
    end: &SpanEnd<'s>,
    span: &Span<'s>,
) -> DiaphragmDemands<'s> {
    sheet.heading("Step 7: stiffness");
    sheet.rely_on(readings::PANEL_HEIGHT);
    let k_dd = diaphragm_stiffness(sheet, panel, device.element, end.girder.area);
    let k_ded = end.stiffness(sheet, k_dd);

    sheet.heading("Steps 1 to 3: the force on a device");
    let response =
        span.respond(sheet, k_ded, ForceSteps { elastic: diaphragms("3(1)"), inelastic: diaphragms("3(2)") });
    sheet.rely_on(readings::DEVICE_FORCE);
    let delta_t = sheet.step("delta_t", "Drift at the target ductility", span.mu * response.v_inel / k_ded, IN, STEP_3);
    let v_g = end.girder_resistance(sheet, delta_t, end.steel.f_y);
    let v_g = sheet.step("V_g", "Resistance of one girder at the target ductility", v_g, KIP, STEP_3);
    let v_d = max(response.v_inel - end.n_g * v_g, 0.0) / end.n_d;
    let v_d = sheet.step("V_d", "Design force of one device", v_d, KIP, diaphragms("Eq. 8"));
    let device_shear = if panel.device == Device::Ebf {
        sheet.step("V_l", "Design shear in the link", panel.height / panel.width * v_d, KIP, diaphragms("Eq. 10"))
    } else {
        v_d
    };
    sheet.check(STRENGTH).at_most(device_shear, device.shear_strength);

    sheet.heading("Step 8: drift");
    let drift = response.drift(sheet, end.n_d * device.lateral_strength, &[], STEP_8);
    let v_req = max(v_d, k_dd * drift / min(span.mu, 4.0));
    let v_req = sheet.step("V_req", "Strength required for the design force and ductility", v_req, KIP, sdssb("2.5"));
    let delta_g =
        sheet.step("delta_g", "Limit on drift, 2% of the girder's height", 0.02 * end.girder.height, IN, STEP_8);
    sheet.check(GIRDER_DRIFT).at_most(drift, delta_g);
    DiaphragmDemands { period: response.period, k_dd, v_d, drift, required_strength: v_req }
}

/// Step 4: the substructure resists every panel at its overstrength `v_o`, with the girders at their drift.
pub fn substructure<'s>(
    sheet: &'s Sheet,
    row: &DuctileDiaphragmRow,
    end: &SpanEnd<'s>,
    demands: &DiaphragmDemands<'s>,
    v_o: Value<'s>,
) {
    let v_go = end.girder_resistance(sheet, demands.drift, 1.5 * end.steel.f_ye);
    let v_go = sheet.step("V_go", "Lateral force in one girder at the drift", v_go, KIP, method("Statics"));
    let v_oe = sheet.step("V_oe", "Force on the substructure", end.n_d * v_o + end.n_g * v_go, KIP, SUBSTRUCTURE.cite);
    let v_sub = sheet.input("V_sub", "Strength of the substructure", &row.v_sub);
    sheet.check(SUBSTRUCTURE).at_most(v_oe, v_sub);
    sheet.ask_about(questions::DEVICE_LOAD_PATH, v_oe);
}

/// The greatest reaction of a girder beside a panel at its overstrength `v_o`. `r_g` is the permanent reaction.
pub fn reaction_with_overturning<'s>(sheet: &'s Sheet, panel: &Panel<'s>, r_g: Value<'s>, v_o: Value<'s>) -> Value<'s> {
    let r_o = r_g + panel.overturning_force(v_o);
    sheet.step("R_o", "Reaction of a girder, with the overturning of one panel", r_o, KIP, method("Statics"))
}
