//! Article 4.8 and Appendix E: the slenderness of members whose parts are joined at intervals.

use crate::calc::unit::{IN, NONE};
use crate::calc::{Rule, Sheet, Value, max, method, sqrt};
use crate::catalog::{Axis, Profile, Section};
use crate::documents::sdssb;
use crate::model::Connector;
use crate::provisions::aashto::effective_length::{Stitches, loosely_connected, tightly_connected};
use crate::provisions::{questions, readings};
use crate::real;

const LIMIT: Rule = Rule::new("built-up-slenderness", "Slenderness between connectors", sdssb("4.8"));

/// The parts of a built-up section.
#[derive(Clone, Copy)]
pub struct Parts<'s> {
    pub spacing: Value<'s>,
    /// The least radius of gyration of a part, and that about its own axis parallel to the member's.
    pub r_i: Value<'s>,
    r_f: Value<'s>,
    /// Out-of-straightness over the spacing.
    crookedness: Value<'s>,
    /// The member's slenderness before it is modified.
    pub as_a_unit: Value<'s>,
    /// Appendix E has been applied, in place of the limit on the spacing.
    compounded: bool,
}

/// Modifies the slenderness about x and y, if the section is built up.
pub fn modify<'s>(
    sheet: &'s Sheet,
    section: &Section<'s>,
    stitches: &Stitches<'s>,
    existing: bool,
    axes: &mut [Value<'s>; 2],
) -> Option<Parts<'s>> {
    let (spacing, r_i, r_f, separations, crookedness, kind) = match section.profile {
        Profile::DoubleAngle { x, gap, r_z, r_ib, .. } => {
            (stitches.spacing, r_z, r_ib, [None, Some(2.0 * x + gap)], sheet.number(0.001), stitches.kind.clone())
        }
        Profile::Laced(lacing) => {
            (lacing.panel, lacing.r_i, lacing.r_f, lacing.separations, lacing.crookedness, Ok(Connector::Loose))
        }
        _ => return None,
    };
    let as_a_unit = sheet.property("KL_r_o", "Slenderness as one unit", max(axes[0], axes[1]), NONE, sdssb("4.8"));
    let wide = (spacing / r_i).above(0.75 * as_a_unit);
    let compounded = existing && wide.holds() == Some(true);
    if compounded {
        sheet.decide(wide, "Compound buckling is allowed for", "", sdssb("4.8"));
    }
    let parts = Parts { spacing, r_i, r_f, crookedness, as_a_unit, compounded };
    for ((whole, separation), axis) in axes.iter_mut().zip(separations).zip([Axis::X, Axis::Y]) {
        let Some(h) = separation else { continue };
        let modified = || {
            let whole = if compounded { parts.compound(sheet, *whole, h) } else { *whole };
            match kind.clone() {
                Ok(Connector::Tight) => tightly_connected(sheet, whole, spacing, h, r_f),
                Ok(Connector::Loose) => loosely_connected(sheet, whole, spacing, r_i),
                Err(gap) => sheet.unknown(gap, NONE) * whole * (spacing / r_i),
            }
        };
        *whole = if separations[0].is_some() { sheet.scoped(axis.name(), modified) } else { modified() };
    }
    Some(parts)
}

/// The root of Eq. E-1, or of Eq. E-2 where there is no `alpha`. There is none if a part buckles first.
pub fn interaction_factor(whole: f64, part: f64, crookedness: f64, alpha: Option<f64>) -> Option<f64> {
    let right = |beta: f64| {
        let x = real::squared(crookedness * part) / (2.0 * real::powi(1.0 - real::squared(part / (beta * whole)), 3));
        alpha.map_or(1.0 + x, |alpha| (1.0 + alpha * alpha) / (1.0 + alpha * alpha / (1.0 + x))).sqrt()
    };
    // The right side falls as β grows, so the root is bracketed.
    let mut low = (part / whole).max(1.0);
    let mut high = alpha.map_or_else(|| right(2.0 * low).max(2.0 * low), |alpha| real::hypot(alpha, 1.0));
    if low >= high {
        return None;
    }
    for _ in 0..100 {
        let middle = f64::midpoint(low, high);
        *(if middle < right(middle) { &mut low } else { &mut high }) = middle;
    }
    Some(high).filter(|beta| (right(*beta) / beta - 1.0).abs() < 1e-6)
}

impl<'s> Parts<'s> {
    /// The slenderness `whole`, magnified by β.
    fn compound(&self, sheet: &'s Sheet, whole: Value<'s>, h: Value<'s>) -> Value<'s> {
        sheet.rely_on(readings::COMPOUND);
        let cite = sdssb("App. E");
        let alpha = sheet.step("alpha_s", "Separation factor", h / (2.0 * self.r_f), NONE, cite);
        let part = sheet.step("lambda_e", "Slenderness of a part in this plane", self.spacing / self.r_f, NONE, cite);
        let bow =
            sheet.step("delta_e", "Its out-of-straightness over its length", self.crookedness, NONE, sdssb("3.2.4"));
        let close = alpha.known().filter(|alpha| *alpha <= 2.0);
        let solved = match (whole.known(), part.known(), bow.known(), alpha.known()) {
            (Some(whole), Some(part), Some(bow), Some(_)) => match interaction_factor(whole, part, bow, close) {
                Some(root) => sheet.lookup("beta_o", "Root of the next equation", root, NONE, method("Bisection")),
                None => sheet.out_of_range("the parts buckle between their connectors before the member does", NONE),
            },
            _ => whole * part * bow * alpha,
        };
        let x = (bow * part).squared() / (2.0 * (1.0 - (part / (solved * whole)).squared()).pow(3.0));
        let beta = sheet
            .cases("beta", "Buckling mode interaction factor", NONE)
            .when(
                alpha.at_most(2.0),
                sqrt((1.0 + alpha.squared()) / (1.0 + alpha.squared() / (1.0 + x))),
                sdssb("Eq. E-1"),
            )
            .otherwise(sqrt(1.0 + x), sdssb("Eq. E-2"));
        sheet.step("KL_r_c", "Magnified for compound buckling", beta * whole, NONE, sdssb("4.8"))
    }

    /// The slenderness of one part over the length `gap`.
    pub fn between_connectors(&self, sheet: &'s Sheet, gap: Value<'s>, cite: crate::calc::Cite) -> Value<'s> {
        sheet.rely_on(readings::WHOLE_MEMBER);
        sheet.step("lambda_a", "Slenderness of one part", gap / self.r_i, NONE, cite)
    }

    /// For a capacity-protected member.
    pub fn check(&self, sheet: &'s Sheet) {
        if self.compounded {
            return sheet
                .check(LIMIT)
                .not_applicable("The member stands already, and its slenderness is magnified by Appendix E.");
        }
        let part = self.between_connectors(sheet, self.spacing, LIMIT.cite);
        let limit = sheet.step("lambda_a_max", "Limit between connectors", 0.75 * self.as_a_unit, NONE, LIMIT.cite);
        sheet.check(LIMIT).at_most(part, limit);
    }
}

/// A laced section's stiffness rests on its count of panels, which must fit in a member of this length.
pub fn hold_to_length<'s>(sheet: &'s Sheet, section: &Section<'s>, length: Value<'s>) {
    const FITS: Rule = Rule::new("lacing-panels", "Panels fit in the member", sdssb("B.2.1"));
    if let Profile::Laced(lacing) = section.profile {
        let laced = sheet.step("L_l", "Laced length", lacing.panels * lacing.panel, IN, method("Geometry"));
        let room = sheet.step("L_l_max", "Length of the member, with 1% for rounding", 1.01 * length, IN, FITS.cite);
        sheet.check(FITS).without_ratio().at_most(laced, room);
        sheet.ask(questions::LACING_SHEAR);
    }
}
