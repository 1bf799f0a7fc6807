//! Adds braces to a plane frame.

use super::{Ends, Level, Plane};
use crate::analysis::pushover::{Measure, Role};
use crate::calc::Gap;
use crate::model::{Bay, Brace};
use crate::provisions::statics::diagonals::{self, Diagonal};
use crate::systems::analysis::parts::Parts;

/// The levels between which the braces of a bay run.
#[derive(Clone, Copy)]
pub struct BayLevels<'a> {
    pub below: &'a Level,
    pub above: &'a Level,
}

impl Plane {
    /// Adds one brace between pins.
    pub fn bar(&mut self, parts: &mut Parts<'_, '_>, place: &str, ends: Ends, brace: Brace) {
        let part = parts.brace(brace);
        let bar = self.frame.bar([ends.from, ends.to], part.law.clone());
        let Some(events) = part.events else { return };
        let (name, tension, compression) = (format!("{} at {place}", part.id), events.tension, events.compression);

        self.watch(Measure::Elongation(bar), tension.at_yield, Role::Yield, format!("{name} yields in tension"));
        let event = format!("{name} reaches its limit on strain in tension");
        self.watch(Measure::Elongation(bar), tension.at_limit, Role::Limit, event);

        let gives_way = if part.buckles { "buckles" } else { "yields in compression" };
        self.watch(Measure::Shortening(bar), compression.at_yield, Role::Yield, format!("{name} {gives_way}"));
        let event = format!("{name} reaches its limit on strain in compression");
        self.watch(Measure::Shortening(bar), compression.at_limit, Role::Limit, event);
    }

    /// Adds all the braces of a bay.
    pub fn braces(
        &mut self,
        parts: &mut Parts<'_, '_>,
        place: &str,
        bay: &Bay<'_>,
        brace: Brace,
        levels: BayLevels<'_>,
    ) {
        let is_eccentric = bay.link.is_some();
        let diagonals =
            if is_eccentric { Some(diagonals::eccentric(bay.layout)) } else { diagonals::concentric(bay.layout) };
        let Some(diagonals) = diagonals else {
            return parts.gather.lack(Gap::Range("a K-braced panel, which is prohibited, is not modeled".into()));
        };
        for Diagonal { foot, head } in diagonals {
            let (Some(foot), Some(head)) = (levels.below.node(*foot), levels.above.node(*head)) else {
                let cause = "the braces of a panel do not meet the beams above and below it";
                return parts.gather.lack(Gap::Range(cause.into()));
            };
            if let Brace::Plain(mark) = brace
                && is_eccentric
                && parts.bridge.braces[mark].link_share.value > Some(0.0)
            {
                // A brace that takes a share of the link's moment is fixed to the beam.
                let row = &parts.bridge.braces[mark];
                let ends = Ends { from: self.frame.hinge(foot), to: head };
                self.flexural(place, ends, &parts.protected(&row.member.id, row), 0.0);
            } else {
                self.bar(parts, place, Ends { from: foot, to: head }, brace);
            }
        }
    }
}
