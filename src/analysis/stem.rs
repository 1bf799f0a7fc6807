//! A pier in one plane, reduced to springs.

use super::spine::RIGID;
use crate::real;

/// What a column that bends loses to its load, over what a rigid one loses.
const BOWING: f64 = 1.2;

/// A pier in one plane: a spring in sway and one in rotation, at a depth below its top.
#[derive(Clone, Copy, Default)]
pub struct Stem {
    pub sway: f64,
    pub turn: f64,
    pub depth: f64,
    /// The stiffness that its top loses to P-Δ.
    pub lean: f64,
}

impl Stem {
    pub fn plain(sway: f64, lean: f64) -> Self {
        Self { sway, turn: RIGID[1], depth: 0.0, lean }
    }

    /// Columns of this rigidity in all, whose feet are `foot` below the top of the pier.
    pub fn columns(rigidity: f64, [height, foot]: [f64; 2], is_pinned: bool, load: f64) -> Self {
        let lean = BOWING * load / height;
        match is_pinned {
            true => Self { sway: 3.0 * rigidity / real::powi(height, 3), turn: 0.0, depth: foot, lean },
            false => Self {
                sway: 12.0 * rigidity / real::powi(height, 3),
                turn: rigidity / height,
                depth: foot - height / 2.0,
                lean,
            },
        }
    }

    /// Against a force this far above its top.
    pub fn stiffness(self, above: f64) -> f64 {
        1.0 / (1.0 / self.sway + real::squared(self.depth + above) / self.turn) - self.lean
    }
}
