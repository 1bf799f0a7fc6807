//! Appendix C: the moments that a doubly symmetric section can carry with an axial force.

use crate::calc::unit::{KIP_IN, NONE};
use crate::calc::{Cite, Rule, Sheet, Value, max};
use crate::catalog::{Axis, Profile, Section};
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
    sheet.property(axis.pick("beta_x", "beta_y"), "Exponent of the axial force", beta, NONE, cite)
}

/// Eq. C-2 or C-3, where `share` is the axial force over the yield force.
pub fn reduced_moment<'s>(bar: &Bar<'s>, axis: Axis, share: Value<'s>, beta: Value<'s>) -> (Value<'s>, Cite) {
    (bar.steel.f_ye * bar.section.z(axis) * (1.0 - share.pow(beta)), sdssb(axis.pick("Eq. C-2", "Eq. C-3")))
}

/// Eq. C-1, for the moments about x and y that act with `share` of the yield force.
pub fn check<'s>(
    sheet: &'s Sheet,
    bar: &Bar<'s>,
    (share, betas): (Value<'s>, [Value<'s>; 2]),
    moments: [Value<'s>; 2],
) {
    if moments.iter().all(|moment| moment.known() == Some(0.0)) {
        return sheet.check(SURFACE).not_applicable("It has no moment but that of its sway.");
    }
    let share = sheet.provided(share.below(1.0), share, "the axial force alone yields the section");
    let exponents = match bar.section.profile {
        Profile::I { .. } => [sheet.number(2.0), 1.2 + 2.0 * share],
        Profile::Box { .. } => [1.7 + 1.5 * share; 2],
        _ => [sheet.number(2.0); 2],
    };
    let [x, y] = [0, 1].map(|i| {
        let axis = [Axis::X, Axis::Y][i];
        let (moment, cite) = reduced_moment(bar, axis, share, betas[i]);
        let moment = sheet.step(axis.pick("M_pcx", "M_pcy"), "Plastic moment with that force", moment, KIP_IN, cite);
        (moments[i] / moment).pow(sheet.step(
            axis.pick("alpha_x", "alpha_y"),
            "Exponent of the moment",
            exponents[i],
            NONE,
            TABLE,
        ))
    });
    sheet.check(SURFACE).at_most(sheet.step("R_c", "Position within the surface", x + y, NONE, sdssb("Eq. C-1")), 1.0);
    if matches!(bar.section.profile, Profile::I { bottom: None, .. }) {
        sheet.rely_on(readings::ORBISON);
        let [m_x, m_y] = [(0, "m_x", Axis::X), (1, "m_y", Axis::Y)].map(|(i, name, axis)| {
            let share = moments[i] / (bar.steel.f_ye * bar.section.z(axis));
            sheet.step(name, "Share of the plastic moment", share, NONE, sdssb("App. C"))
        });
        let sum = 1.15 * share.squared()
            + m_x.squared()
            + m_y.pow(4.0)
            + 3.67 * share.squared() * m_x.squared()
            + 3.0 * share.pow(6.0) * m_y.squared()
            + 4.65 * m_x.pow(4.0) * m_y.squared();
        sheet.step("R_o", "The same by Orbison, for comparison", sum, NONE, sdssb("Eq. C-4").unconfirmed());
    }
}
