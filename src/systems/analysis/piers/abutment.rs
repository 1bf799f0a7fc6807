//! An abutment: a spring with no mass in series with its bearings, and the backfill behind its backwall.

use super::{Frames, Lateral, Site, SupportSprings};
use crate::analysis::spine::RIGID_SLIDE;
use crate::calc::{Gather, Value};
use crate::model::{Direction, Yields};
use crate::provisions::nchrp::capacity_spectrum::YieldingPier;
use crate::provisions::sdc::abutments::{self, Backfill};

pub struct Abutment;

impl Lateral for Abutment {
    fn add_springs<'s>(&self, site: Site<'_, 's>, gather: &Gather<'s>, springs: &mut SupportSprings) {
        if let Some(next_pier) = site.next_pier
            && site.support.yields.across == Yields::Keys
        {
            // The nominal spring stands for everything under the deck.
            springs.series.across = 1.0 / gather.number(abutments::nominal(site.sheet, next_pier));
            springs.bearings.across = RIGID_SLIDE;
        } else {
            let stiffness = gather.cell(site.given_stiffness(Direction::Across));
            springs.series.across = springs.series.across + 1.0 / springs.foundation.across.sliding + 1.0 / stiffness;
        }
        if springs.bearings.along > 0.0 {
            let stiffness = gather.cell(site.given_stiffness(Direction::Along));
            springs.series.along = 1.0 / springs.foundation.along.sliding + 1.0 / stiffness;
        }
        let wall = &site.support.row.model.backwall;
        if wall.width.is_given() || wall.height.is_given() || wall.gap.is_given() {
            let backfill = abutments::backfill(site.sheet, wall);
            springs.backfill = Some(Backfill {
                stiffness: gather.number(backfill.stiffness),
                yield_displacement: gather.number(backfill.yield_displacement),
            });
        }
    }

    /// An abutment itself stays elastic.
    fn yielding<'s>(&self, _: Site<'_, 's>, _: Direction, _: Value<'s>) -> Option<YieldingPier<'s>> {
        None
    }

    fn frames<'a>(&self, _: Site<'a, '_>, _: Direction) -> Option<Frames<'a>> {
        None
    }
}
