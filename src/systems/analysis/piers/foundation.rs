//! The springs of a support's foundation.

use super::Site;
use super::springs::FoundationSprings;
use crate::analysis::spine::RIGID_TURN;
use crate::calc::Gather;
use crate::model::{Directions, FoundationModel};

#[derive(Clone, Copy)]
pub struct Foundation {
    /// The springs in the support's row, if it has any.
    pub given: Option<Directions<FoundationSprings>>,
    /// The model leaves the springs out.
    pub is_rigid: bool,
}

impl Foundation {
    pub fn in_model(self) -> Directions<FoundationSprings> {
        match self.given {
            Some(springs) if !self.is_rigid => springs,
            Some(_) | None => Directions::from_fn(|_| FoundationSprings::RIGID),
        }
    }
}

/// A spring along the bridge that is not given is the same as the spring across it.
pub fn of(site: Site<'_, '_>, gather: &Gather<'_>) -> Foundation {
    let row = &site.support.row.model.foundation;
    let has_springs = [&row.across, &row.rocking, &row.along, &row.rocking_along].iter().any(|cell| cell.is_given());
    if !has_springs && row.model.value != Some(FoundationModel::Springs) {
        return Foundation { given: None, is_rigid: true };
    }
    let across = FoundationSprings {
        sliding: gather.cell(&row.across),
        rocking: if site.support.is_abutment() { RIGID_TURN } else { gather.cell(&row.rocking) },
    };
    let along = FoundationSprings {
        sliding: row.along.value.unwrap_or(across.sliding),
        rocking: row.rocking_along.value.unwrap_or(across.rocking),
    };
    Foundation { given: Some(Directions { across, along }), is_rigid: row.model.value == Some(FoundationModel::Rigid) }
}
