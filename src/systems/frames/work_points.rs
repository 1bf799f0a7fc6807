//! Beams and columns are designed for braces that meet on their axes. This finds the gussets that say otherwise.

use std::collections::HashMap;

use super::bent;
use crate::catalog::Axis;
use crate::model::{Brace, Bridge, Gusset, GussetRow, Location, Number};
use crate::provisions::statics::diagonals::{self, Point};

/// An offset may miss a member's axis by this share of its depth.
const ROUNDING: f64 = 0.02;

/// A member that a gusset is joined to.
#[derive(Clone, Copy, PartialEq)]
struct Support<'a> {
    id: &'a str,
    /// In the plane of the bent. A column that bends about y may be joined at its web, so it has none.
    depth: Option<f64>,
}

impl Support<'_> {
    /// An offset that is blank is reported by the checks that need it.
    fn suits(self, offset: &Number) -> bool {
        offset.value.is_none_or(|offset| self.depth.is_some_and(|d| (offset - d / 2.0).abs() <= ROUNDING * d))
    }
}

/// The members at the ends of one brace mark.
#[derive(Clone, Default)]
pub struct Behind<'a> {
    apex_beams: Vec<Support<'a>>,
    corner_beams: Vec<Support<'a>>,
    columns: Vec<Support<'a>>,
}

fn add<'a>(list: &mut Vec<Support<'a>>, support: Option<Support<'a>>) {
    list.extend(support.filter(|support| !list.contains(support)));
}

impl<'a> Behind<'a> {
    pub fn each_brace(bridge: &'a Bridge) -> HashMap<Brace, Self> {
        let beam = |mark: usize| {
            let beam = &bridge.beams[mark];
            Support { id: &beam.member.id, depth: Some(beam.stock.depth()) }
        };
        let column = |mark: usize| {
            let column = &bridge.columns[mark];
            Support { id: &column.member.id, depth: (column.axis.value != Some(Axis::Y)).then(|| column.stock.depth()) }
        };
        let mut all: HashMap<Brace, Self> = HashMap::new();
        for tiers in bridge.bents.iter().map(|bent| &bent.tiers) {
            for (level, tier) in tiers.iter().enumerate() {
                for (bay, panel) in tier.iter().enumerate() {
                    let Some(behind) = panel.brace.map(|brace| all.entry(brace).or_default()) else { continue };
                    let below = level.checked_sub(1).map_or(panel.bottom_beam, |below| tiers[below][bay].beam);
                    let diagonals = match panel.link {
                        Some(_) => diagonals::eccentric(panel.layout()),
                        None => diagonals::concentric(panel.layout()).unwrap_or(&[]),
                    };
                    for (point, mark) in diagonals.iter().flat_map(|one| [(one.foot, below), (one.head, panel.beam)]) {
                        if point == Point::Middle {
                            add(&mut behind.apex_beams, mark.map(beam));
                        } else if matches!(point, Point::Left | Point::Right) {
                            add(&mut behind.corner_beams, mark.map(beam));
                            let line = bay + usize::from(point == Point::Right);
                            add(&mut behind.columns, bent::column(tier, line).ok().map(column));
                        }
                    }
                }
            }
        }
        all
    }

    /// The schedule does not say which gusset goes where. So each must suit some member, and each member some gusset
    /// among `all` of the brace's.
    pub fn off_axis(&self, gusset: &Gusset, all: &[&Gusset]) -> Option<String> {
        let location = gusset.row.support.location.value?;
        let alike = || all.iter().filter(|other| other.row.support.location.value == Some(location));
        let doubt = |supports: &[Support<'_>], offset: fn(&GussetRow) -> &Number| {
            let own = offset(&gusset.row);
            if !supports.is_empty() && !supports.iter().any(|support| support.suits(own)) {
                let ids: Vec<&str> = supports.iter().map(|support| support.id).collect();
                return Some(format!(
                    "{} is not shown to put the work point on the axis of {}.",
                    own.cell.origin(),
                    ids.join(" or ")
                ));
            }
            let left = supports.iter().find(|support| !alike().any(|other| support.suits(offset(&other.row))))?;
            Some(format!("The brace also meets {}, and none of its gussets has an offset that matches it.", left.id))
        };
        match location {
            Location::Apex => doubt(&self.apex_beams, |row| &row.support.beam_offset),
            Location::Corner => doubt(&self.corner_beams, |row| &row.support.beam_offset)
                .or_else(|| doubt(&self.columns, |row| &row.support.column_offset)),
            Location::Edge => None,
        }
    }
}
