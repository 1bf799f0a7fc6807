//! Adds a support's springs in series, and prints the stiffness that the deck feels.

use super::foundation::Foundation;
use super::springs::{FoundationSprings, Members, SupportSprings};
use super::{SPRINGS, Site};
use crate::analysis::spine::RIGID_SLIDE;
use crate::calc::unit::{IN_PER_KIP, KIP_PER_IN, NONE};
use crate::calc::{Blocked, Unit, Value};
use crate::model::{Direction, Directions};
use crate::provisions::nchrp::rules;
use crate::real;

pub struct Series<'a, 's> {
    pub site: Site<'a, 's>,
    pub springs: &'a SupportSprings,
    pub foundation: Foundation,
    /// An error if any number of the springs is absent.
    pub ready: Result<(), Blocked<'s>>,
}

/// The flexibility that a foundation adds at the deck.
fn foundation_flexibility(foundation: FoundationSprings, members: Members) -> f64 {
    1.0 / foundation.sliding + real::squared(members.foot_depth) / foundation.rocking
}

impl<'s> Series<'_, 's> {
    fn step(&self, name: &'static str, label: String, number: f64, unit: &'static Unit) -> Value<'s> {
        self.site.sheet.found(name, label, self.ready.map(|()| number), unit, SPRINGS)
    }

    /// The stiffness of a pier's members against a force at the deck.
    fn member_stiffness(&self, members: Members, direction: Direction) -> f64 {
        let stem = members.stems[direction];
        // The deck keeps an integral cap from turning along the bridge.
        if direction == Direction::Along && self.springs.is_integral {
            stem.guided_stiffness()
        } else {
            stem.stiffness(members.top_depth)
        }
    }

    /// The flexibility of all but a pier's members.
    fn flexibility(&self, direction: Direction) -> f64 {
        let springs = self.springs;
        let bearings = if springs.bearings[direction] < RIGID_SLIDE { 1.0 / springs.bearings[direction] } else { 0.0 };
        let foundation = match springs.pier {
            Some(pier) if !self.foundation.is_rigid => {
                foundation_flexibility(springs.foundation[direction], pier.members)
            }
            Some(_) | None => 0.0,
        };
        springs.series[direction] + bearings + foundation
    }

    fn stiffness_in(&self, direction: Direction) -> Option<Value<'s>> {
        let has_bearings = self.springs.bearings[direction] > 0.0;
        if !has_bearings && self.ready.is_ok() {
            return None;
        }
        let members = match self.springs.pier {
            Some(pier) => 1.0 / self.member_stiffness(pier.members, direction),
            None => 0.0,
        };
        let name = Directions { across: "K_T", along: "K_L" }[direction];
        let label = format!("Stiffness at the deck, {}", direction.phrase());
        Some(self.step(name, label, 1.0 / (self.flexibility(direction) + members), KIP_PER_IN))
    }

    /// A support has no stiffness in a direction in which its bearings slide.
    pub fn stiffness_at_deck(&self) -> Directions<Option<Value<'s>>> {
        let stiffness = Directions::from_fn(|direction| self.stiffness_in(direction));
        if stiffness.along.is_none() {
            self.site.sheet.note("The bearings slide along the bridge.");
        } else if self.site.support.isolator.is_some() {
            self.site.sheet.note("The isolators are in series with these stiffnesses.");
        }
        stiffness
    }

    /// Checks a pier's foundation, if its springs are given. True if it adds more than 15% to the displacement.
    pub fn check_foundation(&self) -> bool {
        let (Some(pier), Some(foundation)) = (self.springs.pier, self.foundation.given) else { return false };
        let shares = Directions::from_fn(|direction| {
            let name = Directions { across: "r_fT", along: "r_fL" }[direction];
            let label = format!("Foundation over pier flexibility, {}", direction.phrase());
            let share = self.member_stiffness(pier.members, direction)
                * foundation_flexibility(foundation[direction], pier.members);
            self.step(name, label, share.max(0.0), NONE)
        });
        rules::foundation(self.site.sheet, &self.site.support.row.id, shares, !self.foundation.is_rigid)
    }

    /// The flexibility in series with the pier's members. Each step is printed only if another uses it.
    pub fn flexibility_steps(&self) -> Directions<Value<'s>> {
        self.site.sheet.quietly(|| {
            Directions::from_fn(|direction| {
                let name = Directions { across: "f_sT", along: "f_sL" }[direction];
                let label = format!("Flexibility in series with the pier, {}", direction.phrase());
                let flexibility = self.flexibility(direction);
                self.step(name, label, if flexibility.is_finite() { flexibility } else { 0.0 }, IN_PER_KIP)
            })
        })
    }
}
