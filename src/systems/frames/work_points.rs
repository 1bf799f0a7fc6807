//! Beams and columns are designed for braces that meet on their axes. This file finds the gussets that say otherwise.

use std::collections::HashMap;

use super::bent;
use crate::catalog::Axis;
use crate::model::{Brace, Bridge, Gusset, GussetRow, Location, Number, Panel};
use crate::provisions::statics::diagonals::{self, Point};

/// An offset may miss a member's axis by this share of the member's depth.
const ROUNDING: f64 = 0.02;

/// A member that a gusset is joined to.
#[derive(Clone, Copy, PartialEq)]
struct Support<'a> {
    id: &'a str,
    /// The depth in the plane of the bent. A column that bends about y may be joined at its web, so it has none.
    depth: Option<f64>,
}

impl<'a> Support<'a> {
    fn beam(bridge: &'a Bridge, mark: usize) -> Self {
        let beam = &bridge.beams[mark];
        Self { id: &beam.member.id, depth: Some(beam.stock.depth()) }
    }

    fn column(bridge: &'a Bridge, mark: usize) -> Self {
        let column = &bridge.columns[mark];
        let depth = if column.axis.value == Some(Axis::Y) { None } else { Some(column.stock.depth()) };
        Self { id: &column.member.id, depth }
    }

    /// Whether a gusset's `offset`, from the work point to its edge, puts the work point on the member's axis.
    fn suits(self, offset: &Number) -> bool {
        // A blank offset is reported by the checks that need the offset.
        let Some(offset) = offset.value else { return true };
        let Some(depth) = self.depth else { return false };
        (offset - depth / 2.0).abs() <= ROUNDING * depth
    }
}

/// The members behind the gussets of one brace mark.
#[derive(Clone, Default)]
pub struct Behind<'a> {
    apex_beams: Vec<Support<'a>>,
    corner_beams: Vec<Support<'a>>,
    columns: Vec<Support<'a>>,
}

impl<'a> Behind<'a> {
    /// The members behind the gussets of each brace mark that is in a bent.
    pub fn each_brace(bridge: &'a Bridge) -> HashMap<Brace, Self> {
        let mut all: HashMap<Brace, Self> = HashMap::new();
        for bent in &bridge.bents {
            for (level, tier) in bent.tiers.iter().enumerate() {
                for (bay, panel) in tier.iter().enumerate() {
                    let Some(brace) = panel.brace else { continue };
                    let beam_below = if level == 0 { panel.bottom_beam } else { bent.tiers[level - 1][bay].beam };
                    let diagonals = match panel.link {
                        Some(_) => diagonals::eccentric(panel.layout()),
                        None => diagonals::concentric(panel.layout()).unwrap_or(&[]),
                    };
                    let behind = all.entry(brace).or_default();
                    for diagonal in diagonals {
                        behind.add_end(bridge, tier, bay, diagonal.foot, beam_below);
                        behind.add_end(bridge, tier, bay, diagonal.head, panel.beam);
                    }
                }
            }
        }
        all
    }

    /// Adds the members at one end of a diagonal, which meets any `beam` at `point`.
    fn add_end(&mut self, bridge: &'a Bridge, tier: &[Panel], bay: usize, point: Point, beam: Option<usize>) {
        let beam = beam.map(|mark| Support::beam(bridge, mark));
        match point {
            Point::Middle => add_once(&mut self.apex_beams, beam),
            Point::Left | Point::Right => {
                add_once(&mut self.corner_beams, beam);
                let line = if point == Point::Left { bay } else { bay + 1 };
                if let Ok(mark) = bent::column(tier, line) {
                    add_once(&mut self.columns, Some(Support::column(bridge, mark)));
                }
            }
            // The end of a link is neither an apex nor a corner.
            Point::LinkLeftEnd | Point::LinkRightEnd => {}
        }
    }

    /// Any reason to doubt that a gusset's work point is on the axes of the members behind the gusset.
    pub fn off_axis(&self, gusset: &Gusset, of_same_brace: &[&Gusset]) -> Option<String> {
        match gusset.row.support.location.value? {
            Location::Apex => mismatch(&self.apex_beams, gusset, of_same_brace, beam_offset),
            Location::Corner => mismatch(&self.corner_beams, gusset, of_same_brace, beam_offset)
                .or_else(|| mismatch(&self.columns, gusset, of_same_brace, column_offset)),
            Location::Edge => None,
        }
    }
}

fn add_once<'a>(list: &mut Vec<Support<'a>>, support: Option<Support<'a>>) {
    let Some(support) = support else { return };
    if !list.contains(&support) {
        list.push(support);
    }
}

fn beam_offset(row: &GussetRow) -> &Number {
    &row.support.beam_offset
}

fn column_offset(row: &GussetRow) -> &Number {
    &row.support.column_offset
}

/// The schedule does not say which gusset goes where. So this gusset must suit one of the `supports`, and each support
/// must suit one of the brace's gussets that have the same location.
fn mismatch(
    supports: &[Support<'_>],
    gusset: &Gusset,
    of_same_brace: &[&Gusset],
    offset: fn(&GussetRow) -> &Number,
) -> Option<String> {
    let own_offset = offset(&gusset.row);
    if !supports.is_empty() && !supports.iter().any(|support| support.suits(own_offset)) {
        let ids: Vec<&str> = supports.iter().map(|support| support.id).collect();
        let origin = own_offset.cell.origin();
        return Some(format!("{origin} is not shown to put the work point on the axis of {}.", ids.join(" or ")));
    }
    let location = gusset.row.support.location.value;
    for support in supports {
        let has_gusset = of_same_brace
            .iter()
            .any(|other| other.row.support.location.value == location && support.suits(offset(&other.row)));
        if !has_gusset {
            let id = support.id;
            return Some(format!("The brace also meets {id}, and none of its gussets has an offset that matches it."));
        }
    }
    None
}
