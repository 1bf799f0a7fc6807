//! The values that are tried in an adjustable cell.

use crate::model::adjustable::{Sizes, Way};
use crate::model::declare::{Column, Kind};

/// The sizes on one side of a cell's value. Rung 0 is that value, and rung 1 the nearest size.
#[derive(Clone, Copy)]
pub struct Ladder {
    present: f64,
    /// The size that is one step short of rung 1, and a step with its sign.
    foot: f64,
    step: f64,
    /// The last rung, or 0 if there is no room.
    pub top: u32,
}

impl Ladder {
    /// The ladder stops short of any value that the reader would refuse or warn of.
    pub fn new(column: &Column, present: f64, sizes: Sizes, way: Way) -> Self {
        let Sizes { step, factor, slack, most } = sizes;
        let (least, usual) = column.measure.map_or((0.0, f64::INFINITY), |measure| measure.bounds());
        let (step, end) = match way {
            Way::Up => (step, (present * factor).max(present + slack).min(most).min(usual)),
            Way::Down => (-step, (present / factor).max(least)),
        };
        let whole = |value: f64| (value / step + 1e-6).floor();
        let top = (whole(end) - whole(present)).max(0.0) as u32;
        let mut ladder = Self { present, foot: whole(present) * step, step, top };
        while ladder.top > 0 && !matches!(column.kind, Kind::Number(_, range) if range.admits(ladder.at(ladder.top))) {
            ladder.top -= 1;
        }
        ladder
    }

    pub fn at(&self, rung: u32) -> f64 {
        // Tenths are not exact, and the value must be the one that its text is read as. Adding zero drops a minus.
        if rung == 0 { self.present } else { ((self.foot + f64::from(rung) * self.step) * 1e4).round() / 1e4 + 0.0 }
    }

    /// The first rung at or beyond a value.
    pub fn reaching(&self, value: f64) -> u32 {
        ((value - self.foot) / self.step - 1e-6).ceil() as u32
    }
}
