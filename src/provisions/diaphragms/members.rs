//! Steps 4 and 8 of article 3: the forces on the members around a device, and their bracing.

use super::device::{FittedDevice, YieldingElement};
use super::panel::Panel;
use crate::calc::unit::{IN, KIP, KIP_IN, KSI};
use crate::calc::{Cite, Rule, Sheet, StepName, Value, cos, max, method, sqrt};
use crate::documents::{diaphragms, sdssb};
use crate::model::{Device, PanelColumns};
use crate::provisions::readings;
use crate::provisions::sdssb::design_basis::HARDENING;

const STEP_4: Cite = diaphragms("3(4)");
const BRACING: Cite = diaphragms("3(8)");
const STATICS: Cite = method("Statics");
const LATERAL: Rule = Rule::new("device-bracing", "Lateral bracing of the device", BRACING);
const UNSUPPORTED: Rule = Rule::new("device-beam-length", "Unsupported length of the beam", BRACING);
/// One megapascal, in ksi.
const MEGAPASCAL: f64 = 0.145_038;

/// The overstrength of the panel.
pub const V_O: StepName = StepName::new("V_o");
/// The force in one brace.
pub const P_D: StepName = StepName::new("P_d");
/// The push or uplift at each side of the panel.
pub const P_V: StepName = StepName::new("P_v");
/// The shear in the beam.
pub const V_BB: StepName = StepName::new("V_bb");

/// What the overstrength of a panel rests on, besides the strength of its device.
pub struct OverstrengthBasis<'s> {
    /// The design force of the panel. The panels of a truss have none of their own.
    pub design_force: Option<Value<'s>>,
    /// The overstrength factor of SDSSB.
    pub omega: Value<'s>,
    /// The overstrength shear of the link, if the panel names a link.
    pub link_shear: Option<Value<'s>>,
}

/// The greatest lateral force on a panel, by the paper or by SDSSB.
pub fn overstrength<'s>(
    sheet: &'s Sheet,
    panel: &Panel<'s>,
    device: &FittedDevice<'s>,
    basis: OverstrengthBasis<'s>,
) -> Value<'s> {
    sheet.rely_on(readings::DEVICE_OVERSTRENGTH);
    let force = |name, label, formula, cite| sheet.step(name, label, formula, KIP, cite);
    let strength = device.lateral_strength;
    let v_m = match basis.design_force {
        Some(v_d) => force("V_m", "Greater of the panel's design force and strength", max(v_d, strength), STEP_4),
        None => strength,
    };
    force("V_b", "Force in a brace, by the paper", 0.75 * v_m / cos(panel.alpha), diaphragms("Eq. 9"));

    let by_sdssb = match device.element {
        YieldingElement::Plates { steel, .. } => Some(basis.omega * HARDENING * steel.r_y * strength),
        YieldingElement::Link { .. } => basis.link_shear.map(|shear| panel.lateral_force(shear)),
    };
    let mut v_o = 1.5 * v_m;
    if let Some(v_os) = by_sdssb {
        let v_os = force("V_os", "Overstrength of the panel by SDSSB", v_os, sdssb("2.6.3"));
        v_o = max(v_o, v_os);
    }
    force(V_O.symbol(), "Overstrength of the panel", v_o, STEP_4)
}

/// The forces in the members of a panel at its overstrength.
pub struct MemberForces<'s> {
    pub brace_axial: Value<'s>,
    pub beam_moment: Value<'s>,
    pub beam_shear: Value<'s>,
    pub link_axial: Value<'s>,
}

/// `v_o` is the overstrength of the panel.
pub fn forces<'s>(sheet: &'s Sheet, panel: &Panel<'s>, v_o: Value<'s>) -> MemberForces<'s> {
    let Panel { width, device_size, arm, run, alpha, .. } = *panel;
    let is_ebf = panel.device == Device::Ebf;
    let force = |name, label, formula| sheet.step(name, label, formula, KIP, STATICS);
    let brace_axial = force(P_D, "Force in one brace", v_o / (2.0 * cos(alpha)));
    let overturning = panel.overturning_force(v_o);
    force(P_V, "Push or uplift at each side of the panel", overturning);

    let m_b = if is_ebf { overturning * device_size / 2.0 } else { v_o * max(device_size, arm / 2.0) };
    let m_b = sheet.step("M_b", "Moment in the beam", m_b, KIP_IN, STEP_4);
    let v_bb = if is_ebf { m_b / run } else { v_o * arm / width };
    let v_bb = force(V_BB, "Shear in the beam", v_bb);
    let n_l = if is_ebf { v_o / 2.0 } else { sheet.constant(0.0, KIP) };
    let n_l = sheet.property("N_l", "Axial force in the link", n_l, KIP, STATICS);
    MemberForces { brace_axial, beam_moment: m_b, beam_shear: v_bb, link_axial: n_l }
}

/// `unsupported_length` is the beam's length between lateral supports.
pub fn bracing<'s>(sheet: &'s Sheet, row: &PanelColumns, panel: &Panel<'s>, unsupported_length: Value<'s>) {
    let beam = panel.beam;
    let p_br = sheet.step("P_br", "Force on the lateral bracing", 0.06 * beam.f_y * beam.t_f * beam.b_f, KIP, BRACING);
    let p_rb = sheet.input("P_rb", "Design strength of the lateral bracing", &row.lateral_strength);
    sheet.check(LATERAL).at_most(p_br, p_rb);

    sheet.rely_on(readings::UNSUPPORTED_LENGTH);
    let limit = 200.0 * beam.b_f / sqrt(beam.f_y / sheet.constant(MEGAPASCAL, KSI));
    let limit = sheet.step("L_u_max", "Greatest unsupported length of the beam", limit, IN, BRACING);
    sheet.check(UNSUPPORTED).at_most(unsupported_length, limit);
}
