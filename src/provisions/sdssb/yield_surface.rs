//! Appendix C: the moments that a doubly symmetric section can carry with an axial force.

use crate::calc::unit::{KIP_IN, NONE};
use crate::calc::{Cite, Rule, Sheet, Value, max, sum};
use crate::catalog::{Axes, Axis, Profile, Section};
use crate::documents::sdssb;
use crate::provisions::{Bar, readings};

const TABLE: Cite = sdssb("Table C-1");
const SURFACE: Rule = Rule::new("yield-surface", "Other loads within the yield surface", sdssb("App. C"));
const NO_SURFACE: &str =
    "the specification has a yield surface only for an I with equal flanges, a box or a round tube";

/// The exponent of the axial force, which Eq. 5.1.4.2-3 repeats from Table C-1.
pub fn beta<'s>(sheet: &'s Sheet, section: &Section<'s>, axis: Axis, cite: Cite) -> Value<'s> {
    let Section { d, b_f, t_f, t_w, .. } = *section;
    let beta = match (section.profile, axis) {
        (Profile::I { bottom: None, .. }, Axis::X) => sheet.number(1.3),
        (Profile::I { bottom: None, web, .. }, Axis::Y) => {
            sheet.rely_on(readings::FLANGE_AREA);
            2.0 + 1.2 * (web * t_w / (b_f * t_f))
        }
        (Profile::Box { .. }, _) => max(2.0 - 0.5 * axis.pick(b_f / d, d / b_f), 1.3),
        (Profile::Round, _) => sheet.number(1.75),
        _ => sheet.out_of_range(NO_SURFACE, NONE),
    };
    let label = format!("Exponent of the axial force, about {}", axis.name());
    sheet.property(axis.pick("beta_x", "beta_y"), label, beta, NONE, cite)
}

/// The axial force on a section, as the yield surface takes it.
#[derive(Clone, Copy)]
pub struct AxialLevel<'s> {
    /// The ratio of the axial force to the expected yield force.
    pub share: Value<'s>,
    /// The exponents of that ratio.
    pub beta: Axes<Value<'s>>,
}

/// The plastic moment about one axis, as the axial force reduces it.
pub fn reduced_moment<'s>(bar: &Bar<'s>, axis: Axis, axial: AxialLevel<'s>) -> Value<'s> {
    bar.steel.f_ye * bar.section.z(axis) * (1.0 - axial.share.pow(axial.beta[axis]))
}

/// The equation that [`reduced_moment`] follows.
pub fn reduced_moment_equation(axis: Axis) -> Cite {
    sdssb(axis.pick("Eq. C-2", "Eq. C-3"))
}

/// Eq. C-1: the moments and the axial force together lie within the yield surface.
pub fn check<'s>(sheet: &'s Sheet, bar: &Bar<'s>, axial: AxialLevel<'s>, moments: Axes<Value<'s>>) {
    if moments.x.known() == Some(0.0) && moments.y.known() == Some(0.0) {
        return sheet.check(SURFACE).not_applicable("The column has no moment but that of its sway.");
    }
    let share = sheet.provided(axial.share.below(1.0), axial.share, "the axial force alone yields the section");
    let alpha = match bar.section.profile {
        Profile::I { .. } => Axes { x: sheet.number(2.0), y: 1.2 + 2.0 * share },
        Profile::Box { .. } => Axes { x: 1.7 + 1.5 * share, y: 1.7 + 1.5 * share },
        _ => Axes { x: sheet.number(2.0), y: sheet.number(2.0) },
    };
    let mut terms = Vec::new();
    for axis in Axis::BOTH {
        let m_pc = reduced_moment(bar, axis, AxialLevel { share, ..axial });
        let label = format!("Plastic moment about {} with axial force", axis.name());
        let m_pc = sheet.step(axis.pick("M_pcx", "M_pcy"), label, m_pc, KIP_IN, reduced_moment_equation(axis));
        let label = format!("Exponent of the moment about {}", axis.name());
        let alpha = sheet.step(axis.pick("alpha_x", "alpha_y"), label, alpha[axis], NONE, TABLE);
        terms.push((moments[axis] / m_pc).pow(alpha));
    }
    let r_c = sheet.step("R_c", "Interaction sum of the yield surface", sum(sheet, terms), NONE, sdssb("Eq. C-1"));
    sheet.check(SURFACE).at_most(r_c, 1.0);
    if matches!(bar.section.profile, Profile::I { bottom: None, .. }) {
        orbison(sheet, bar, share, moments);
    }
}

/// Eq. C-4: Orbison's surface for an I, printed for comparison only. `p` is the axial force over the yield force.
fn orbison<'s>(sheet: &'s Sheet, bar: &Bar<'s>, p: Value<'s>, moments: Axes<Value<'s>>) {
    sheet.rely_on(readings::ORBISON);
    let (f_ye, cite) = (bar.steel.f_ye, sdssb("App. C"));
    let m_x =
        sheet.step("m_x", "Share of the plastic moment about x", moments.x / (f_ye * bar.section.z_x), NONE, cite);
    let m_y =
        sheet.step("m_y", "Share of the plastic moment about y", moments.y / (f_ye * bar.section.z_y), NONE, cite);
    let r_o = 1.15 * p.squared()
        + m_x.squared()
        + m_y.pow(4.0)
        + 3.67 * p.squared() * m_x.squared()
        + 3.0 * p.pow(6.0) * m_y.squared()
        + 4.65 * m_x.pow(4.0) * m_y.squared();
    sheet.step("R_o", "Orbison's interaction sum, for comparison", r_o, NONE, sdssb("Eq. C-4").unconfirmed());
}
