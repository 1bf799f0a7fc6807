//! The one mass that article C5.4.4 shakes: its springs, its period and its yield displacements.

use super::elastic;
use crate::calc::unit::{IN, SECOND};
use crate::calc::{Sheet, Value, method};
use crate::model::OscillatorRow;

/// A bilinear spring.
#[derive(Clone, Copy)]
pub struct Spring<'s> {
    pub stiffness: Value<'s>,
    /// The yield force.
    pub strength: Value<'s>,
    /// The post-yield stiffness over the initial stiffness.
    pub hardening: Value<'s>,
}

impl<'s> Spring<'s> {
    fn over_weight(self, weight: Value<'s>) -> Self {
        Self { stiffness: self.stiffness / weight, strength: self.strength / weight, hardening: self.hardening }
    }
}

/// One item for a frame, and one for any fuse that acts beside the frame.
#[derive(Clone, Copy)]
pub struct FrameAndFuse<T> {
    pub frame: T,
    pub fuse: Option<T>,
}

pub struct OneMass<'s> {
    /// The springs' stiffness and strength are divided by the weight.
    pub springs: FrameAndFuse<Spring<'s>>,
    pub period: Value<'s>,
    /// The displacement capacity.
    pub capacity: Value<'s>,
}

impl<'s> OneMass<'s> {
    /// From the period and the ratios in the oscillator's row.
    pub fn as_given(sheet: &'s Sheet, row: &OscillatorRow, g: Value<'s>) -> Self {
        let period = sheet.input("T", "Initial period", &row.period);
        let total_stiffness = (2.0 * sheet.pi() / period).squared() / g;
        let frame_with = |stiffness| Spring {
            stiffness,
            strength: sheet.input("C_y", "Yield force over the weight", &row.strength),
            hardening: sheet.input("alpha", "Hardening ratio", &row.hardening),
        };
        let has_fuse = row.fuse_stiffness.is_given() || row.fuse_strength.is_given() || row.fuse_hardening.is_given();
        let springs = if has_fuse {
            let r_k = sheet.input("r_k", "Stiffness of the fuse over the frame's", &row.fuse_stiffness);
            let frame = frame_with(total_stiffness / (1.0 + r_k));
            let fuse = Spring {
                stiffness: r_k * frame.stiffness,
                strength: sheet.input("C_ys", "Yield force of the fuse over the weight", &row.fuse_strength),
                hardening: sheet.input("alpha_s", "Hardening ratio of the fuse", &row.fuse_hardening),
            };
            FrameAndFuse { frame, fuse: Some(fuse) }
        } else {
            FrameAndFuse { frame: frame_with(total_stiffness), fuse: None }
        };
        Self { springs, period, capacity: sheet.input("Delta_C", "Displacement capacity", &row.capacity) }
    }

    /// From the springs of a bent, and the weight on it.
    pub fn on_springs(
        sheet: &'s Sheet,
        springs: FrameAndFuse<Spring<'s>>,
        weight: Value<'s>,
        g: Value<'s>,
        capacity: Value<'s>,
    ) -> Self {
        let FrameAndFuse { frame, fuse } = springs;
        let stiffness = match fuse {
            Some(fuse) => frame.stiffness + fuse.stiffness,
            None => frame.stiffness,
        };
        let period = elastic::period(weight, g, stiffness);
        let period = sheet.step("T", "Initial period", period, SECOND, method("Dynamics"));
        let springs =
            FrameAndFuse { frame: frame.over_weight(weight), fuse: fuse.map(|fuse| fuse.over_weight(weight)) };
        Self { springs, period, capacity }
    }

    pub fn yield_displacements(&self, sheet: &'s Sheet) -> FrameAndFuse<Value<'s>> {
        let at_yield = |name, label, spring: Spring<'s>| {
            sheet.step(name, label, spring.strength / spring.stiffness, IN, method("Statics"))
        };
        let frame = at_yield("u_y", "Yield displacement", self.springs.frame);
        match self.springs.fuse {
            Some(fuse) => FrameAndFuse { frame, fuse: Some(at_yield("u_ys", "Yield displacement of the fuse", fuse)) },
            None => FrameAndFuse { frame, fuse: None },
        }
    }
}
