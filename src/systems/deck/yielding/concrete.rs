//! Article 6.2: a support whose concrete columns or wall yield.

use super::{YieldedAcross, Yielding};
use crate::calc::Value;
use crate::provisions::sdssb::displacements::{self, Target};
use crate::provisions::sdssb::girders::{stiffness, substructures};
use crate::systems::deck::substructure::target_of_columns;
use crate::systems::deck::support::{Limit, SupportSheet};

pub struct Columns;

impl Yielding for Columns {
    fn across<'s>(&self, here: &SupportSheet<'_, 's>) -> YieldedAcross<'s> {
        check_sway(here, target_of_columns(&here.support.row));
        here.sheet.heading("Force across the bridge");
        let force = substructures::columns(here.sheet, &here.support.row);
        Limit { label: "Force from the columns", force: Some(force), cite: here.article("6.2.2") }.into()
    }

    fn along<'s>(&self, here: &SupportSheet<'_, 's>, _: Value<'s>) -> Option<Value<'s>> {
        Some(substructures::along(here.sheet, &here.support.row, here.omega))
    }
}

pub struct Wall;

impl Yielding for Wall {
    fn across<'s>(&self, here: &SupportSheet<'_, 's>) -> YieldedAcross<'s> {
        check_sway(here, Target::WallStrong);
        here.sheet.heading("Force across the bridge");
        let force = substructures::wall(here.sheet, &here.support.row, here.omega);
        Limit { label: "Force from the wall", force: Some(force), cite: here.article("6.2.2") }.into()
    }

    fn along<'s>(&self, here: &SupportSheet<'_, 's>, _: Value<'s>) -> Option<Value<'s>> {
        Some(substructures::along(here.sheet, &here.support.row, here.omega))
    }
}

/// Checks the pier's displacement across the bridge against its capacity, and its ductility against the `target`.
fn check_sway(here: &SupportSheet<'_, '_>, target: Target) {
    let SupportSheet { sheet, support, bridge, .. } = *here;
    let movement = &support.row.movement;
    // A period that is worked from the weight needs a stiffness, which Appendix D gives if the row does not.
    let needs_stiffness = movement.weight.is_given() && !movement.period.is_given() && !movement.stiffness.is_given();
    let mut k_trans = None;
    if let Some(frame) = support.cross_frame
        && needs_stiffness
    {
        let superstructure = here.superstructure(&here.parts.cross_frames[frame]);
        k_trans = Some(stiffness::series(sheet, &support.row, superstructure).k_trans);
    }
    sheet.heading("Displacement across the bridge");
    let demand = here.demand_across(k_trans);
    let ductility = displacements::of_row(sheet, &bridge.project, movement, demand, None, true);
    displacements::target(sheet, None, ductility.mu, target);
}
