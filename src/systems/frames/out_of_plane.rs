//! What acts on a column, and what holds it, out of the plane of its bent.

use super::places::{Cantilever, ColumnPlace, Place, greatest};
use crate::calc::unit::{IN, KIP, KIP_IN, NONE};
use crate::calc::{Carried, Cite, Sheet, Value, max};
use crate::catalog::{Axes, Axis};
use crate::model::{ColumnRow, Direction, Directions};
use crate::provisions::questions;
use crate::provisions::sdc::combination;
use crate::provisions::sdssb::connections::footings::Bending;
use crate::provisions::sdssb::effective_length::{self, Lengths};

/// Every place of one column mark.
#[derive(Clone, Copy)]
pub struct ColumnPlaces<'a> {
    pub in_bents: &'a [Place<ColumnPlace>],
    /// The places where the column also bends out of its bent's plane.
    pub cantilevers: &'a [Place<Cantilever>],
}

impl ColumnPlaces<'_> {
    fn has_bent_running(self, direction: Direction) -> bool {
        self.in_bents.iter().any(|place| place.demands.plane.direction == direction)
    }

    /// The greatest of a force over the column's places. A column in bents of both directions takes all of the force
    /// from one direction with 30% of the force from the other.
    pub fn greatest_force<'s>(
        self,
        sheet: &'s Sheet,
        name: &'static str,
        label: &'static str,
        cite: Cite,
        pick: impl Fn(&ColumnPlace) -> Option<&Carried>,
    ) -> Option<Value<'s>> {
        if !(self.has_bent_running(Direction::Across) && self.has_bent_running(Direction::Along)) {
            return greatest(sheet, name, label, KIP, cite, self.in_bents, pick);
        }
        let mut from_bents = Directions { across: None, along: None };
        for direction in Direction::BOTH {
            let label = format!("{label}, bent {}", direction.phrase());
            from_bents[direction] = sheet.scoped(direction.subscript(), || {
                greatest(sheet, name, label, KIP, cite, self.in_bents, |place| {
                    if place.plane.direction == direction { pick(place) } else { None }
                })
            });
        }
        let force = match from_bents {
            Directions { across: Some(across), along: Some(along) } => combination::orthogonal(across, along),
            Directions { across, along } => across.or(along)?,
        };
        Some(sheet.step(name, label, force, KIP, combination::ARTICLE))
    }

    /// If the column is a cantilever along the bridge, raises its moment out of the bent's plane to the cantilever's.
    pub fn bend_along_bridge<'s>(
        self,
        sheet: &'s Sheet,
        column: &ColumnRow,
        moments: &mut Axes<Value<'s>>,
        cite: Cite,
    ) -> Option<Bending<'s>> {
        let places = self.cantilevers;
        let shear = greatest(sheet, "V_L", "Shear along the bridge", KIP, cite, places, |place| Some(&place.shear))?;
        let m_l = greatest(sheet, "M_L", "Moment along the bridge", KIP_IN, cite, places, |place| Some(&place.moment))?;
        let out_of_plane = match column.axis.needed() {
            Ok(in_plane) => in_plane.other(),
            Err(gap) => {
                // Either moment could be the one that is raised, so both are unknown.
                *moments = moments.map(|moment| sheet.unknown(gap.clone(), NONE) * moment);
                Axis::X
            }
        };
        let moment = max(m_l, moments[out_of_plane]);
        let moment = sheet.step("M_uL", "Governing moment out of the bent's plane", moment, KIP_IN, cite);
        moments[out_of_plane] = moment;
        Some(Bending { shear, moment })
    }

    /// Asks the engineer to stand behind an effective length out of the plane that is less than the bent's height:
    /// the struts of a bent do not hold a column that way. `clear_height` stands in for a bent of one tier.
    pub fn question_length_out_of_plane<'s>(
        self,
        sheet: &'s Sheet,
        column: &ColumnRow,
        lengths: &Lengths<'s>,
        clear_height: Option<Value<'s>>,
    ) {
        let bent_height = sheet.quietly(|| self.bent_height(sheet));
        if let Some(height) = bent_height.or(clear_height) {
            effective_length::hold_out_of_plane(sheet, column, lengths, height, !self.cantilevers.is_empty());
        }
    }

    /// The height of the tallest cantilever, or else of the tallest bent of several tiers.
    fn bent_height(self, sheet: &Sheet) -> Option<Value<'_>> {
        const LABEL: &str = "Height of the column's bent";
        let cite = questions::OUT_OF_PLANE.rule.cite;
        if self.cantilevers.is_empty() {
            greatest(sheet, "H_b", LABEL, IN, cite, self.in_bents, |place| place.plane.height.as_ref())
        } else {
            greatest(sheet, "H_b", LABEL, IN, cite, self.cantilevers, |place| Some(&place.height))
        }
    }
}
