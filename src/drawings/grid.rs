//! Where the members of a frame lie, as they do in the calculation.

use super::point::{Bounds, Point, Segment, at};
use crate::model::{Bent, Layout, Number};
use crate::provisions::statics::diagonals::{self, Point as End};

/// The column lines of a bent from the left, and its levels from the base.
pub struct Grid {
    pub lines: Vec<f64>,
    pub levels: Vec<f64>,
}

fn positions<'a>(sizes: impl Iterator<Item = &'a Number>) -> Option<Vec<f64>> {
    let mut positions = vec![0.0];
    for size in sizes {
        positions.push(positions.last()? + size.value?);
    }
    Some(positions)
}

impl Grid {
    pub fn of(bent: &Bent) -> Option<Self> {
        Some(Self {
            lines: positions(bent.tiers.first()?.iter().map(|panel| &panel.row.width))?,
            levels: positions(bent.tiers.iter().map(|tier| &tier[0].row.height))?,
        })
    }

    pub fn node(&self, level: usize, line: usize) -> Point {
        at(self.lines[line], self.levels[level])
    }

    /// The beams of a level, from the first column line to the last.
    pub fn level(&self, level: usize) -> Segment {
        self.node(level, 0).to(self.node(level, self.lines.len() - 1))
    }

    pub fn panel(&self, tier: usize, bay: usize) -> Bounds {
        Bounds { low: self.node(tier, bay), high: self.node(tier + 1, bay + 1) }
    }

    pub fn size(&self) -> Point {
        self.node(self.levels.len() - 1, self.lines.len() - 1)
    }

    /// The narrowest bay and the lowest tier.
    pub fn least(&self) -> Point {
        let least = |all: &[f64]| all.windows(2).map(|pair| pair[1] - pair[0]).fold(f64::INFINITY, f64::min);
        at(least(&self.lines), least(&self.levels))
    }
}

/// The axis of a link of length `e`, from left to right, in the beam at the top of a panel. The link must fit.
pub fn link(panel: Bounds, layout: Layout, e: f64) -> Option<Segment> {
    let start = match layout {
        Layout::Rising => panel.high.x - e,
        Layout::Falling => panel.low.x,
        _ => panel.center().x - e / 2.0,
    };
    (e < panel.size().x).then_some(at(start, panel.high.y).to(at(start + e, panel.high.y)))
}

/// The axis of each brace in a panel, from its foot to its head. The panel's beam may have a link.
pub fn braces(panel: Bounds, layout: Layout, link: Option<Segment>) -> Vec<Segment> {
    let diagonals = if link.is_some() { Some(diagonals::eccentric(layout)) } else { diagonals::concentric(layout) };
    let Some(diagonals) = diagonals else {
        let knee = at(panel.low.x, panel.center().y);
        return vec![at(panel.high.x, panel.low.y).to(knee), knee.to(panel.high)];
    };
    let x = |end| match (end, link) {
        (End::Left, _) => panel.low.x,
        (End::Right, _) => panel.high.x,
        (End::LinkLeftEnd, Some(link)) => link.from.x,
        (End::LinkRightEnd, Some(link)) => link.to.x,
        _ => panel.center().x,
    };
    diagonals.iter().map(|brace| at(x(brace.foot), panel.low.y).to(at(x(brace.head), panel.high.y))).collect()
}
