//! A concrete pier wall, whose stiffness and strength are those in its row.

use super::{Frames, Lateral, Site, SupportSprings, pier};
use crate::calc::{Gather, Value};
use crate::model::Direction;
use crate::provisions::nchrp::capacity_spectrum::YieldingPier;
use crate::provisions::nchrp::concrete_piers;

pub struct Wall;

impl Lateral for Wall {
    fn add_springs<'s>(&self, site: Site<'_, 's>, gather: &Gather<'s>, springs: &mut SupportSprings) {
        springs.pier = Some(pier::as_given(site, gather, springs));
    }

    /// The yield displacement in the row is that of the whole support, so nothing is added in series.
    fn yielding<'s>(&self, site: Site<'_, 's>, direction: Direction, _: Value<'s>) -> Option<YieldingPier<'s>> {
        Some(concrete_piers::wall(site.sheet, &site.support.row, direction))
    }

    fn frames<'a>(&self, _: Site<'a, '_>, _: Direction) -> Option<Frames<'a>> {
        None
    }
}
