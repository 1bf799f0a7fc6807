//! Article 4.8 and Appendix E: the slenderness of members whose parts are joined at intervals.

use crate::calc::unit::{IN, NONE};
use crate::calc::{Cite, Gap, Rule, Sheet, Value, max, method, sqrt};
use crate::catalog::{Axes, Profile, Section};
use crate::documents::sdssb;
use crate::model::Connector;
use crate::provisions::aashto::effective_length::{JoinedParts, loosely_connected, tightly_connected};
use crate::provisions::{questions, readings};
use crate::real;

const ARTICLE: Cite = sdssb("4.8");
const APPENDIX: Cite = sdssb("App. E");
const LIMIT: Rule = Rule::new("built-up-slenderness", "Slenderness between connectors", ARTICLE);
const PANELS_FIT: Rule = Rule::new("lacing-panels", "Lacing panels fit in the member", sdssb("B.2.1"));

/// The connectors between the two parts of a double angle.
pub struct Stitches<'s> {
    pub spacing: Value<'s>,
    pub kind: Result<Connector, Gap>,
}

/// How the parts of a built-up section are arranged and joined.
struct Assembly<'s> {
    /// The distance between connectors.
    spacing: Value<'s>,
    connector: Result<Connector, Gap>,
    /// The least radius of gyration of a part.
    r_i: Value<'s>,
    /// The radius of gyration of a part about its own axis parallel to the axis of buckling.
    r_f: Value<'s>,
    /// The distance between the centroids of the parts, across the x axis. Only four angles have one.
    separation_x: Option<Value<'s>>,
    /// The distance between the centroids of the parts, across the y axis.
    separation_y: Option<Value<'s>>,
    /// The out-of-straightness of a part, over the spacing.
    crookedness: Value<'s>,
}

/// What the limits on the spacing of connectors need to know of a built-up member.
#[derive(Clone, Copy)]
pub struct Parts<'s> {
    /// The distance between connectors.
    pub spacing: Value<'s>,
    /// The least radius of gyration of a part.
    pub r_i: Value<'s>,
    /// The member's slenderness before it is modified.
    pub as_a_unit: Value<'s>,
    /// Appendix E has been applied, in place of the limit on the spacing.
    is_compound: bool,
}

/// A built-up member, with its slenderness modified for its connectors.
pub struct BuiltUp<'s> {
    pub slenderness: Axes<Value<'s>>,
    pub parts: Parts<'s>,
}

/// Modifies the slenderness about each axis that connectors cross. A section of one piece gives `None`.
pub fn modify<'s>(
    sheet: &'s Sheet,
    section: &Section<'s>,
    stitches: Stitches<'s>,
    is_existing: bool,
    unmodified: Axes<Value<'s>>,
) -> Option<BuiltUp<'s>> {
    let assembly = Assembly::of(sheet, section, stitches)?;
    let Assembly { spacing, r_i, .. } = assembly;
    let as_a_unit = sheet.property("KL_r_o", "Slenderness as one unit", max(unmodified.x, unmodified.y), NONE, ARTICLE);
    let widely_spaced = (spacing / r_i).above(0.75 * as_a_unit);
    let is_compound = is_existing && widely_spaced.holds() == Some(true);
    if is_compound {
        sheet.decide(widely_spaced, "Compound buckling is allowed for", "", ARTICLE);
    }

    let modified = |kl_r, separation| assembly.modified(sheet, kl_r, separation, is_compound);
    let slenderness = if assembly.separation_x.is_some() {
        Axes {
            x: sheet.scoped("x", || modified(unmodified.x, assembly.separation_x)),
            y: sheet.scoped("y", || modified(unmodified.y, assembly.separation_y)),
        }
    } else {
        Axes { x: unmodified.x, y: modified(unmodified.y, assembly.separation_y) }
    };
    Some(BuiltUp { slenderness, parts: Parts { spacing, r_i, as_a_unit, is_compound } })
}

impl<'s> Assembly<'s> {
    fn of(sheet: &'s Sheet, section: &Section<'s>, stitches: Stitches<'s>) -> Option<Self> {
        match section.profile {
            Profile::DoubleAngle { x, gap, r_z, r_ib, .. } => Some(Self {
                spacing: stitches.spacing,
                connector: stitches.kind,
                r_i: r_z,
                r_f: r_ib,
                separation_x: None,
                separation_y: Some(2.0 * x + gap),
                crookedness: sheet.number(0.001),
            }),
            Profile::Laced(lacing) => Some(Self {
                spacing: lacing.panel,
                connector: Ok(Connector::Loose),
                r_i: lacing.r_i,
                r_f: lacing.r_f,
                separation_x: lacing.separations[0],
                separation_y: lacing.separations[1],
                crookedness: lacing.crookedness,
            }),
            _ => None,
        }
    }

    /// The slenderness about one axis, which is modified if the parts have a `separation` across that axis.
    fn modified(
        &self,
        sheet: &'s Sheet,
        kl_r: Value<'s>,
        separation: Option<Value<'s>>,
        is_compound: bool,
    ) -> Value<'s> {
        let Some(h) = separation else { return kl_r };
        let kl_r = if is_compound { self.magnified(sheet, kl_r, h) } else { kl_r };
        match &self.connector {
            Ok(Connector::Tight) => tightly_connected(sheet, kl_r, JoinedParts { a: self.spacing, h, r_ib: self.r_f }),
            Ok(Connector::Loose) => loosely_connected(sheet, kl_r, self.spacing, self.r_i),
            Err(gap) => sheet.unknown(gap.clone(), NONE) * kl_r * (self.spacing / self.r_i),
        }
    }

    /// Appendix E: the slenderness `kl_r`, magnified by β. `h` is the distance between the centroids of the parts.
    fn magnified(&self, sheet: &'s Sheet, kl_r: Value<'s>, h: Value<'s>) -> Value<'s> {
        sheet.rely_on(readings::COMPOUND);
        let alpha = sheet.step("alpha_s", "Separation factor", h / (2.0 * self.r_f), NONE, APPENDIX);
        let lambda_e = sheet.step(
            "lambda_e",
            "Slenderness of a part in the plane of buckling",
            self.spacing / self.r_f,
            NONE,
            APPENDIX,
        );
        let delta_e =
            sheet.step("delta_e", "Out-of-straightness ratio of a part", self.crookedness, NONE, sdssb("3.2.4"));

        // β appears on both sides of its equation. It is solved for first, and the equation is then printed.
        let beta_o = match (kl_r.known(), lambda_e.known(), delta_e.known(), alpha.known()) {
            (Some(kl_r), Some(lambda_e), Some(delta_e), Some(alpha)) => {
                match (ModeInteraction { kl_r, lambda_e, delta_e, alpha }).root() {
                    Some(root) => {
                        sheet.lookup("beta_o", "Interaction factor, by iteration", root, NONE, method("Bisection"))
                    }
                    None => {
                        sheet.out_of_range("the parts buckle between their connectors before the member does", NONE)
                    }
                }
            }
            _ => kl_r * lambda_e * delta_e * alpha,
        };
        let x = (delta_e * lambda_e).squared() / (2.0 * (1.0 - (lambda_e / (beta_o * kl_r)).squared()).pow(3.0));
        let closely_spaced = sqrt((1.0 + alpha.squared()) / (1.0 + alpha.squared() / (1.0 + x)));
        let beta = sheet
            .cases("beta", "Buckling mode interaction factor", NONE)
            .when(alpha.at_most(2.0), closely_spaced, sdssb("Eq. E-1"))
            .otherwise(sqrt(1.0 + x), sdssb("Eq. E-2"));
        sheet.step("KL_r_c", "Slenderness magnified for compound buckling", beta * kl_r, NONE, ARTICLE)
    }
}

/// Eq. E-1 and Eq. E-2 in plain numbers, to be solved for β.
struct ModeInteraction {
    /// The slenderness of the member.
    kl_r: f64,
    /// The slenderness of a part.
    lambda_e: f64,
    /// The out-of-straightness of a part, over its length.
    delta_e: f64,
    /// The separation factor.
    alpha: f64,
}

impl ModeInteraction {
    fn right_side(&self, beta: f64) -> f64 {
        let Self { kl_r, lambda_e, delta_e, alpha } = *self;
        let x =
            real::squared(delta_e * lambda_e) / (2.0 * real::powi(1.0 - real::squared(lambda_e / (beta * kl_r)), 3));
        if alpha <= 2.0 { ((1.0 + alpha * alpha) / (1.0 + alpha * alpha / (1.0 + x))).sqrt() } else { (1.0 + x).sqrt() }
    }

    /// β, by bisection. There is no root if a part buckles before the member does.
    fn root(&self) -> Option<f64> {
        // The right side falls as β grows, so the root is bracketed.
        let mut low = (self.lambda_e / self.kl_r).max(1.0);
        let mut high =
            if self.alpha <= 2.0 { real::hypot(self.alpha, 1.0) } else { self.right_side(2.0 * low).max(2.0 * low) };
        if low >= high {
            return None;
        }
        for _ in 0..100 {
            let middle = f64::midpoint(low, high);
            if middle < self.right_side(middle) {
                low = middle;
            } else {
                high = middle;
            }
        }
        let has_converged = (self.right_side(high) / high - 1.0).abs() < 1e-6;
        has_converged.then_some(high)
    }
}

impl<'s> Parts<'s> {
    /// The slenderness of one part over the length `gap`.
    pub fn between_connectors(&self, sheet: &'s Sheet, gap: Value<'s>, cite: Cite) -> Value<'s> {
        sheet.rely_on(readings::WHOLE_MEMBER);
        sheet.step("lambda_a", "Slenderness of one part", gap / self.r_i, NONE, cite)
    }

    /// 4.8: the limit on the spacing of connectors in a capacity-protected member.
    pub fn check(&self, sheet: &'s Sheet) {
        if self.is_compound {
            return sheet
                .check(LIMIT)
                .not_applicable("The member stands already, and its slenderness is magnified by Appendix E.");
        }
        let slenderness = self.between_connectors(sheet, self.spacing, ARTICLE);
        let limit =
            sheet.step("lambda_a_max", "Slenderness limit between connectors", 0.75 * self.as_a_unit, NONE, ARTICLE);
        sheet.check(LIMIT).at_most(slenderness, limit);
    }
}

/// A laced section's stiffness rests on its count of panels, which must fit in a member of this length.
pub fn hold_to_length<'s>(sheet: &'s Sheet, section: &Section<'s>, length: Value<'s>) {
    let Profile::Laced(lacing) = section.profile else { return };
    let laced = sheet.step("L_l", "Laced length", lacing.panels * lacing.panel, IN, method("Geometry"));
    let room = sheet.step("L_l_max", "Length of the member, with 1% for rounding", 1.01 * length, IN, PANELS_FIT.cite);
    sheet.check(PANELS_FIT).without_ratio().at_most(laced, room);
    sheet.ask(questions::LACING_SHEAR);
}
