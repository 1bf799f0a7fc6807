//! A support as the plain numbers from which the spine model is laid out. A depth is measured down from the deck.

use crate::analysis::spine::{RIGID_SLIDE, RIGID_TURN};
use crate::analysis::stem::Stem;
use crate::model::Directions;
use crate::provisions::sdc::abutments::Backfill;

#[derive(Clone)]
pub struct SupportSprings {
    pub skew: f64,
    pub is_integral: bool,
    /// The ends of spans that move apart on the support: 2 at an expansion joint, and otherwise 1.
    pub seats: usize,
    pub bearing_depth: f64,
    /// The stiffness of all the bearings. Any isolators take their place.
    pub bearings: Directions<f64>,
    pub held_spans: HeldSpans,
    /// The flexibility in series with the bearings: that of the cross frames, and of the whole of an abutment.
    pub series: Directions<f64>,
    pub foundation: Directions<FoundationSprings>,
    /// An abutment has none.
    pub pier: Option<PierSprings>,
    pub backfill: Option<Backfill<f64>>,
}

/// Which spans the bearings hold along the bridge. Where there is one seat, both are true.
#[derive(Clone, Copy)]
pub struct HeldSpans {
    pub behind: bool,
    pub ahead: bool,
}

/// The stiffness of a foundation in one direction.
#[derive(Clone, Copy)]
pub struct FoundationSprings {
    pub sliding: f64,
    pub rocking: f64,
}

impl FoundationSprings {
    pub const RIGID: Self = Self { sliding: RIGID_SLIDE, rocking: RIGID_TURN };
}

/// A pier between its foundation and its bearings.
#[derive(Clone, Copy)]
pub struct PierSprings {
    pub members: Members,
    /// The weight that moves with the pier's top.
    pub weight: f64,
}

/// The bent, columns or wall of a pier.
#[derive(Clone, Copy, Default)]
pub struct Members {
    pub stems: Directions<Stem>,
    /// The stiffness about a vertical axis.
    pub twist: f64,
    pub top_depth: f64,
    pub foot_depth: f64,
}
