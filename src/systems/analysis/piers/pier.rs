//! What every kind of pier shares: the choice between the stiffness of its members and the stiffness in its row.

use super::springs::{Members, PierSprings, SupportSprings};
use super::{SPRINGS, Site};
use crate::analysis::spine::RIGID_TURN;
use crate::analysis::stem::Stem;
use crate::calc::unit::{KIP_PER_IN, NONE};
use crate::calc::{Blocked, Gather};
use crate::model::{Direction, Directions};
use crate::provisions::sdssb::computed::{self, Compared, Unsafe};

/// A pier whose stiffness comes only from its row.
pub fn as_given(site: Site<'_, '_>, gather: &Gather<'_>, springs: &SupportSprings) -> PierSprings {
    let members = outline(site, gather, springs);
    with_given_stiffness(site, gather, members, Directions { across: true, along: true })
}

/// A pier whose stiffness is computed from its `members`, unless the row's own stiffness is taken.
///
/// Their numbers are gathered apart, since an absent one does not matter where the row gives both stiffnesses.
pub fn of_members<'s>(
    site: Site<'_, 's>,
    gather: &Gather<'s>,
    springs: &SupportSprings,
    members: Result<Members, Blocked<'s>>,
) -> PierSprings {
    let methods = &site.bridge.project.methods;
    let takes_given =
        Directions::from_fn(|direction| !methods.takes_computed(site.given_stiffness(direction).is_given()));
    let members = match members {
        Ok(members) => {
            for direction in Direction::BOTH {
                if site.given_stiffness(direction).is_given() {
                    compare_with_given(site, members.stems[direction], direction, takes_given[direction]);
                }
            }
            members
        }
        Err(blocked) => {
            if !(takes_given.across && takes_given.along) {
                gather.number(blocked.as_value(NONE));
            }
            outline(site, gather, springs)
        }
    };
    with_given_stiffness(site, gather, members, takes_given)
}

/// The depths of a pier whose members are not modeled. Its height matters only if its foundation rocks.
fn outline(site: Site<'_, '_>, gather: &Gather<'_>, springs: &SupportSprings) -> Members {
    let row = &site.support.row;
    let (to_bearings, of_columns) = (&row.springs.substructure_height, &row.substructure.height);
    let height = if of_columns.is_given() && !to_bearings.is_given() { of_columns } else { to_bearings };
    let height = if row.model.foundation.rocking.is_given() { gather.cell(height) } else { 0.0 };
    Members {
        stems: Directions::default(),
        twist: RIGID_TURN,
        top_depth: springs.bearing_depth,
        foot_depth: springs.bearing_depth + height,
    }
}

fn with_given_stiffness(
    site: Site<'_, '_>,
    gather: &Gather<'_>,
    mut members: Members,
    takes_given: Directions<bool>,
) -> PierSprings {
    for direction in Direction::BOTH {
        if takes_given[direction] {
            members.stems[direction] = Stem::plain(gather.cell(site.given_stiffness(direction)));
        }
    }
    PierSprings { members, weight: gather.cell(&site.support.row.model.weight) }
}

fn compare_with_given(site: Site<'_, '_>, stem: Stem, direction: Direction, takes_given: bool) {
    let sheet = site.sheet;
    let is_guided = direction == Direction::Along && site.support.is_integral();
    let stiffness = if is_guided { stem.guided_stiffness() } else { stem.stiffness(0.0) };
    sheet.scoped(direction.subscript(), || {
        let label = "Computed stiffness at the top of the pier";
        let own = sheet.found("K_c", label, Ok(stiffness.max(stem.lean)), KIP_PER_IN, SPRINGS);
        let given = sheet.input("K_g", "Given stiffness of the pier", site.given_stiffness(direction));
        computed::compare(sheet, "K", Compared { given, computed: own }, takes_given.then_some(Unsafe::High));
    });
}
