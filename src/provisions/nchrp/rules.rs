//! Articles C5.1.2 and C5.3: the rules on modeling.

use crate::calc::unit::{IN, NONE, RAD};
use crate::calc::{Cite, Rule, Sheet, Value, largest, max, min};
use crate::documents::{aashto, nchrp};
use crate::model::Project;
use crate::provisions::readings;

pub const METHOD: Rule = Rule::new("analysis-method", "The method suits the bridge", nchrp("C5.1.2"));
const MARGIN: Rule = Rule::new("displacement-margin", "Margin on the displacement", nchrp("C5.1.2"));
const PLANE: Rule = Rule::new("plane-model", "One mode in each direction will do", nchrp("C5.3.1"));
const FRAMES: Rule = Rule::new("frame-periods", "Periods of adjacent frames", nchrp("C5.3.1"));
const FOUNDATION: Rule = Rule::new("foundation-springs", "Foundation in the model", nchrp("C5.3.4"));
const MASS: Rule = Rule::new("modal-mass", "Mass in the modes", nchrp("C5.4.2.3"));
const REGULAR: Cite = aashto("Table 4.7.4.3.1-2").unconfirmed();

pub const MODAL_MASS: f64 = 0.9;

/// What decides whether a bridge is regular.
pub struct Form<'s> {
    pub frames: usize,
    pub lengths: Vec<Value<'s>>,
    /// Of each pier, across the bridge.
    pub stiffnesses: Vec<Value<'s>>,
    /// The greatest skew, and the angle that the whole bridge turns through.
    pub skew: Value<'s>,
    pub curve: Value<'s>,
}

fn greatest_ratio<'s>(all: &[Value<'s>]) -> Option<Value<'s>> {
    all.windows(2).map(|pair| max(pair[0] / pair[1], pair[1] / pair[0])).reduce(max)
}

impl<'s> Form<'s> {
    pub fn any_method(sheet: &Sheet) {
        sheet.check(METHOD).finds(true, "The multi-mode method, on a model in three dimensions, suits any bridge.");
    }

    /// For a method that takes the bridge to have one mode in each direction.
    pub fn check(&self, sheet: &'s Sheet) {
        sheet.rely_on(readings::REGULAR_BRIDGE);
        let count = self.lengths.len();
        match (self.frames, count) {
            (1, ..=6) => sheet.check(METHOD).finds(true, "It is one frame of no more than six spans."),
            _ => sheet.check(METHOD).finds(
                false,
                "A bridge of several frames, or of more than six spans, needs the multi-mode method alone.",
            ),
        }
        let limits = [
            ("spans", "r_L", "Greatest ratio of adjacent spans", &self.lengths, [3.0, 2.0, 2.0, 1.5, 1.5]),
            (
                "piers",
                "r_K",
                "Greatest ratio of adjacent piers' stiffness",
                &self.stiffnesses,
                [4.0, 4.0, 4.0, 3.0, 2.0],
            ),
        ];
        for (what, name, label, all, limits) in limits {
            if let Some((ratio, limit)) = greatest_ratio(all).zip(count.checked_sub(2).and_then(|at| limits.get(at))) {
                let ratio = sheet.step(name, label, ratio, NONE, METHOD.cite);
                let limit =
                    sheet.scoped("max", || sheet.lookup(name, "Its limit in a regular bridge", *limit, NONE, REGULAR));
                sheet.check(METHOD).of(what).without_ratio().at_most(ratio, limit);
            }
        }
        for (what, angle, degrees) in [("skew", self.skew, 30.0_f64), ("curve", self.curve, 20.0)] {
            let limit = sheet.constant(degrees.to_radians(), RAD);
            let (check, is_less) = (sheet.check(PLANE).of(what), angle.below(limit));
            match sheet.decide(is_less, "Small enough for a plane model", "Too large for a plane model", PLANE.cite) {
                Some(true) => check.finds(true, format!("The {what} is less than {degrees}°.")),
                Some(false) => {
                    check.finds(false, format!("With a {what} of {degrees}° or more, use the multi-mode method alone."))
                }
                None => check.blocked_by(is_less.unknown(NONE)),
            }
        }
    }
}

/// For a demand that the program found.
pub fn margin<'s>(sheet: &'s Sheet, project: &Project) -> Value<'s> {
    const LABEL: &str = "Margin on a computed demand";
    match project.methods.margin.is_given() {
        true => sheet.input("k_m", LABEL, &project.methods.margin),
        false => sheet.lookup("k_m", LABEL, 1.5, NONE, MARGIN.cite),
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

/// `periods` are those of the frames, in order and in one direction.
pub fn frames<'s>(sheet: &'s Sheet, direction: &'static str, periods: &[Value<'s>]) {
    let ratios = periods.windows(2).map(|pair| min(pair[0] / pair[1], pair[1] / pair[0]));
    if let Some(ratio) = ratios.reduce(min) {
        sheet.rely_on(readings::FRAME_PERIODS);
        let ratio = sheet.step("r_T", "Least ratio of adjacent periods", ratio, NONE, FRAMES.cite);
        sheet.check(FRAMES).of(direction).without_ratio().at_most(0.7, ratio);
    }
}

/// `shares` are what a pier's foundation adds to its displacement, each way. True if that is more than 15%.
pub fn foundation<'s>(sheet: &'s Sheet, pier: &str, shares: [Value<'s>; 2], is_modeled: bool) -> bool {
    let share = sheet.step(
        "r_f",
        "What the foundation adds to its displacement",
        largest(shares[0], [shares[1]]),
        NONE,
        FOUNDATION.cite,
    );
    let check = sheet.check(FOUNDATION).of(pier.to_owned());
    if is_modeled {
        check.finds(true, "Its springs are in the model.")
    } else {
        check.without_ratio().at_most(share, 0.2)
    }
    share.above(0.15).holds() == Some(true)
}

/// Warns if the foundation `adds_much` at most of the `piers`, while the model has some of them `rigid`.
pub fn recommend_springs(sheet: &Sheet, piers: usize, adds_much: usize, rigid: usize) {
    if 2 * adds_much > piers && rigid > 0 {
        sheet.warn(
            FOUNDATION.cite,
            "The foundations add more than 15% at most piers, so every pier should have its springs.".into(),
        );
    }
}

pub fn modal_mass<'s>(sheet: &'s Sheet, direction: &'static str, share: Value<'s>) {
    sheet.check(MASS).of(direction).without_ratio().at_most(MODAL_MASS, share);
}
