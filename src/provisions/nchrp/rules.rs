//! Articles C5.1.2 and C5.3: the rules on modeling.

use crate::calc::unit::{IN, NONE, RAD};
use crate::calc::{Caption, Cite, Rule, Sheet, Value, max, min};
use crate::documents::{aashto, nchrp};
use crate::model::{Direction, Directions, Project};
use crate::provisions::readings;

pub const METHOD: Rule = Rule::new("analysis-method", "The method suits the bridge", nchrp("C5.1.2"));
const MARGIN: Rule = Rule::new("displacement-margin", "Margin on the displacement", nchrp("C5.1.2"));
const PLANE: Rule = Rule::new("plane-model", "One mode in each direction will do", nchrp("C5.3.1"));
const FRAMES: Rule = Rule::new("frame-periods", "Periods of adjacent frames", nchrp("C5.3.1"));
const FOUNDATION: Rule = Rule::new("foundation-springs", "Foundation in the model", nchrp("C5.3.4"));
const MASS: Rule = Rule::new("modal-mass", "Mass in the modes", nchrp("C5.4.2.3"));
const REGULAR: Cite = aashto("Table 4.7.4.3.1-2").unconfirmed();

/// The least share of the mass that the modes must have, in each direction.
pub const MODAL_MASS: f64 = 0.9;

pub fn accept_multi_mode(sheet: &Sheet) {
    sheet.check(METHOD).finds(true, "The multi-mode method, on a model in three dimensions, suits any bridge.");
}

/// What decides whether a bridge is regular.
pub struct Regularity<'s> {
    /// The number of lengths of deck between expansion joints.
    pub frames: usize,
    pub span_lengths: Vec<Value<'s>>,
    /// Across the bridge.
    pub pier_stiffnesses: Vec<Value<'s>>,
    /// The greatest skew of a support.
    pub skew: Value<'s>,
    /// The angle that the whole bridge turns through.
    pub curve: Value<'s>,
}

/// The greatest ratios between neighbors in a regular bridge.
struct RatioLimits {
    span_length: f64,
    pier_stiffness: f64,
}

fn ratio_limits(spans: usize) -> Option<RatioLimits> {
    match spans {
        2 => Some(RatioLimits { span_length: 3.0, pier_stiffness: 4.0 }),
        3 | 4 => Some(RatioLimits { span_length: 2.0, pier_stiffness: 4.0 }),
        5 => Some(RatioLimits { span_length: 1.5, pier_stiffness: 3.0 }),
        6 => Some(RatioLimits { span_length: 1.5, pier_stiffness: 2.0 }),
        _ => None,
    }
}

impl<'s> Regularity<'s> {
    /// For a method that takes the bridge to have one mode in each direction.
    pub fn check(&self, sheet: &'s Sheet) {
        sheet.rely_on(readings::REGULAR_BRIDGE);
        let spans = self.span_lengths.len();
        if self.frames == 1 && spans <= 6 {
            sheet.check(METHOD).finds(true, "The bridge is one frame of no more than six spans.");
        } else {
            let finding = "A bridge of several frames, or of more than six spans, needs the multi-mode method alone.";
            sheet.check(METHOD).finds(false, finding);
        }
        if let Some(limits) = ratio_limits(spans) {
            let ratio = Caption { name: "r_L", label: "Greatest ratio of adjacent spans" };
            check_neighbors(sheet, "spans", ratio, &self.span_lengths, limits.span_length);
            let ratio = Caption { name: "r_K", label: "Greatest ratio of adjacent piers' stiffness" };
            check_neighbors(sheet, "piers", ratio, &self.pier_stiffnesses, limits.pier_stiffness);
        }
        check_angle(sheet, "skew", self.skew, 30.0);
        check_angle(sheet, "curve", self.curve, 20.0);
    }
}

/// Holds the ratio of each of the `values` to the next within a `limit`. `what` qualifies the check.
fn check_neighbors<'s>(sheet: &'s Sheet, what: &'static str, caption: Caption, values: &[Value<'s>], limit: f64) {
    let ratios = values.windows(2).map(|pair| max(pair[0] / pair[1], pair[1] / pair[0]));
    let Some(ratio) = ratios.reduce(max) else { return };
    let ratio = sheet.step(caption.name, caption.label, ratio, NONE, METHOD.cite);
    let label = "Limit on the ratio in a regular bridge";
    let limit = sheet.scoped("max", || sheet.lookup(caption.name, label, limit, NONE, REGULAR));
    sheet.check(METHOD).of(what).without_ratio().at_most(ratio, limit);
}

/// A plane model needs an `angle` of less than so many `degrees`.
fn check_angle<'s>(sheet: &'s Sheet, what: &'static str, angle: Value<'s>, degrees: f64) {
    let is_less = angle.below(sheet.constant(degrees.to_radians(), RAD));
    let check = sheet.check(PLANE).of(what);
    match sheet.decide(is_less, "Small enough for a plane model", "Too large for a plane model", PLANE.cite) {
        Some(true) => check.finds(true, format!("The {what} is less than {degrees}°.")),
        Some(false) => {
            check.finds(false, format!("With a {what} of {degrees}° or more, use the multi-mode method alone."))
        }
        None => check.blocked_by(is_less.unknown(NONE)),
    }
}

/// The factor by which the displacement capacity must exceed a demand that the program found.
pub fn margin<'s>(sheet: &'s Sheet, project: &Project) -> Value<'s> {
    const LABEL: &str = "Margin on a computed demand";
    if project.methods.margin.is_given() {
        sheet.input("k_m", LABEL, &project.methods.margin)
    } else {
        sheet.lookup("k_m", LABEL, 1.5, NONE, MARGIN.cite)
    }
}

/// A computed displacement, which the capacity must exceed by a margin.
pub struct WithMargin<'s> {
    pub demand: Value<'s>,
    /// The factor that [`margin`] gives.
    pub margin: Value<'s>,
}

pub fn check_margin<'s>(
    sheet: &'s Sheet,
    direction: Option<&'static str>,
    computed: WithMargin<'s>,
    capacity: Value<'s>,
) {
    let needed = computed.margin * computed.demand;
    let needed = sheet.step("Delta_M", "Displacement demand times the margin", needed, IN, MARGIN.cite);
    match direction {
        Some(direction) => sheet.check(MARGIN).of(direction).at_most(needed, capacity),
        None => sheet.check(MARGIN).at_most(needed, capacity),
    }
}

/// `periods` are those of the frames, in the order of the bridge.
pub fn frames<'s>(sheet: &'s Sheet, direction: Direction, periods: &[Value<'s>]) {
    let ratios = periods.windows(2).map(|pair| min(pair[0] / pair[1], pair[1] / pair[0]));
    if let Some(ratio) = ratios.reduce(min) {
        sheet.rely_on(readings::FRAME_PERIODS);
        let ratio = sheet.step("r_T", "Least ratio of adjacent periods", ratio, NONE, FRAMES.cite);
        sheet.check(FRAMES).of(direction.phrase()).without_ratio().at_most(0.7, ratio);
    }
}

/// `shares` are what a pier's foundation adds to the pier's displacement. True if either is more than 15%.
pub fn foundation<'s>(sheet: &'s Sheet, pier: &str, shares: Directions<Value<'s>>, is_modeled: bool) -> bool {
    let share = max(shares.across, shares.along);
    let share = sheet.step("r_f", "Share that the foundation adds to the displacement", share, NONE, FOUNDATION.cite);
    let check = sheet.check(FOUNDATION).of(pier.to_owned());
    if is_modeled {
        check.finds(true, "The foundation springs are in the model.")
    } else {
        check.without_ratio().at_most(share, 0.2)
    }
    share.above(0.15).holds() == Some(true)
}

/// Numbers of piers in the model.
pub struct PierCounts {
    pub all: usize,
    /// Piers whose foundations add more than 15% to their displacement.
    pub on_soft_foundations: usize,
    /// The model leaves their foundation springs out.
    pub modeled_as_rigid: usize,
}

/// Warns if most piers have soft foundations, while the model takes some foundation as rigid.
pub fn recommend_springs(sheet: &Sheet, piers: PierCounts) {
    if 2 * piers.on_soft_foundations > piers.all && piers.modeled_as_rigid > 0 {
        sheet.warn(
            FOUNDATION.cite,
            "The foundations add more than 15% at most piers, so every pier should have its springs.".into(),
        );
    }
}

pub fn modal_mass<'s>(sheet: &'s Sheet, direction: Direction, share: Value<'s>) {
    sheet.check(MASS).of(direction.phrase()).without_ratio().at_most(MODAL_MASS, share);
}
