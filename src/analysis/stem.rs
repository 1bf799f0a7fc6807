//! A pier in one plane, reduced to springs.

use super::spine::RIGID_TURN;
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

/// The columns of a pier, together.
#[derive(Clone, Copy)]
pub struct Columns {
    /// The sum of their EI.
    pub rigidity: f64,
    pub height: f64,
    /// How far the columns' feet are below the top of the pier.
    pub foot_depth: f64,
    /// The columns' feet are pinned, and not fixed.
    pub is_pinned: bool,
    /// The axial load on them all.
    pub load: f64,
}

impl Stem {
    /// A spring in sway at the top of the pier.
    pub fn plain(sway: f64) -> Self {
        Self { sway, turn: RIGID_TURN, depth: 0.0, lean: 0.0 }
    }

    /// A pier with no stiffness of its own, which takes this much stiffness from whatever holds its top.
    pub fn leaning(lean: f64) -> Self {
        Self { lean, ..Self::plain(0.0) }
    }

    pub fn columns(columns: Columns) -> Self {
        let Columns { rigidity, height, foot_depth, is_pinned, load } = columns;
        let lean = BOWING * load / height;
        if is_pinned {
            Self { sway: 3.0 * rigidity / real::powi(height, 3), turn: 0.0, depth: foot_depth, lean }
        } else {
            Self {
                sway: 12.0 * rigidity / real::powi(height, 3),
                turn: rigidity / height,
                depth: foot_depth - height / 2.0,
                lean,
            }
        }
    }

    /// The stiffness while the top is kept from turning.
    pub fn guided_stiffness(self) -> f64 {
        self.sway - self.lean
    }

    /// The stiffness against a force this far above the top.
    pub fn stiffness(self, above: f64) -> f64 {
        1.0 / (1.0 / self.sway + real::squared(self.depth + above) / self.turn) - self.lean
    }
}
