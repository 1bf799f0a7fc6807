//! Steps 4 and 8 of article 3: the forces on the members around a device, and their bracing.

use super::panel::{Element, Fitted, Panel};
use crate::calc::unit::{IN, KIP, KIP_IN, KSI};
use crate::calc::{Cite, Rule, Sheet, Value, cos, max, method, sqrt};
use crate::documents::{diaphragms, sdssb};
use crate::model::{Device, PanelColumns};
use crate::provisions::readings;
use crate::provisions::sdssb::design_basis::HARDENING;

const STEP: Cite = diaphragms("3(4)");
const BRACING: Cite = diaphragms("3(8)");
const LATERAL: Rule = Rule::new("device-bracing", "Lateral bracing of the device", BRACING);
const UNSUPPORTED: Rule = Rule::new("device-beam-length", "Unsupported length of the beam", BRACING);
/// In ksi.
const MEGAPASCAL: f64 = 0.145_038;

/// The greatest lateral force on a panel. `design` is its design force, and `link` its link's overstrength shear.
pub fn overstrength<'s>(
    sheet: &'s Sheet,
    (panel, fitted): (&Panel<'s>, &Fitted<'s>),
    design: Option<Value<'s>>,
    (omega, link): (Value<'s>, Option<Value<'s>>),
) -> Value<'s> {
    sheet.rely_on(readings::DEVICE_OVERSTRENGTH);
    let force = design.map_or(fitted.strength, |design| {
        sheet.step("V_m", "The greater of its force and its strength", max(design, fitted.strength), KIP, STEP)
    });
    sheet.step("V_b", "Force in a brace, by the paper", 0.75 * force / cos(panel.alpha), KIP, diaphragms("Eq. 9"));
    let specified = match fitted.element {
        Element::Plates { steel, .. } => Some(omega * HARDENING * steel.r_y * fitted.strength),
        Element::Link { .. } => link.map(|shear| panel.lateral(shear)),
    };
    let specified = specified.map(|force| sheet.step("V_os", "Overstrength by SDSSB", force, KIP, sdssb("2.6.3")));
    sheet.step("V_o", "Overstrength of the panel", crate::calc::largest(1.5 * force, specified), KIP, STEP)
}

pub struct Forces<'s> {
    pub brace: Value<'s>,
    /// The moment and shear in the beam.
    pub bending: [Value<'s>; 2],
    /// Along a link.
    pub axial: Value<'s>,
}

pub fn forces<'s>(sheet: &'s Sheet, panel: &Panel<'s>, v_o: Value<'s>) -> Forces<'s> {
    let Panel { width, height, size, arm, run, .. } = *panel;
    let force = |name, label, formula| sheet.step(name, label, formula, KIP, method("Statics"));
    let brace = force("P_d", "Force in one brace", v_o / (2.0 * cos(panel.alpha)));
    force("P_v", "Push or uplift at each side of the panel", v_o * height / width);
    let is_ebf = panel.device == Device::Ebf;
    let moment = if is_ebf { v_o * height / width * size / 2.0 } else { v_o * max(size, arm / 2.0) };
    let moment = sheet.step("M_b", "Moment in the beam", moment, KIP_IN, STEP);
    Forces {
        brace,
        bending: [moment, force("V_bb", "Its shear", if is_ebf { moment / run } else { v_o * arm / width })],
        axial: sheet.property(
            "N_l",
            "Force along the link",
            if is_ebf { v_o / 2.0 } else { sheet.constant(0.0, KIP) },
            KIP,
            method("Statics"),
        ),
    }
}

/// `unbraced` is the beam's length between lateral supports.
pub fn bracing<'s>(sheet: &'s Sheet, row: &PanelColumns, panel: &Panel<'s>, unbraced: Value<'s>) {
    let beam = panel.beam;
    let force = sheet.step("P_br", "Force on the bracing", 0.06 * beam.f_y * beam.t_f * beam.b_f, KIP, BRACING);
    sheet.check(LATERAL).at_most(force, sheet.input("P_rb", "Its design strength", &row.lateral_strength));
    sheet.rely_on(readings::UNSUPPORTED_LENGTH);
    let limit = 200.0 * beam.b_f / sqrt(beam.f_y / sheet.constant(MEGAPASCAL, KSI));
    sheet
        .check(UNSUPPORTED)
        .at_most(unbraced, sheet.step("L_u_max", "Greatest unsupported length", limit, IN, BRACING));
}
