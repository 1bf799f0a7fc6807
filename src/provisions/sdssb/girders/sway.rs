//! Articles 6.3.2 and 6.3.3: how a support's sway divides between its ductile cross frames and the bearings and
//! substructure below, and the force that the frames then deliver.

use super::stiffness::{Series, Superstructure};
use crate::calc::unit::{IN, NONE};
use crate::calc::{Cite, Sheet, Value, max};
use crate::documents::sdssb;
use crate::model::{Movement, Project};
use crate::provisions::readings;
use crate::provisions::sdssb::displacements::{self, Demand};

const ARTICLE: Cite = sdssb("6.3.2");

/// A support whose cross frames have yielded.
pub struct Yielded<'s> {
    series: Series<'s>,
    demand: Demand<'s>,
    /// The sway of the bearings and substructure.
    rest: Value<'s>,
}

/// The sway of a cross frame alone, between the deck and the undersides of the girders.
#[derive(Clone, Copy)]
pub struct FrameSway<'s> {
    pub demand: Value<'s>,
    pub at_yield: Value<'s>,
}

impl<'s> Yielded<'s> {
    /// `strength` is the expected strength of all the support's cross frames together.
    pub fn new(sheet: &'s Sheet, series: Series<'s>, demand: Demand<'s>, strength: Value<'s>) -> Self {
        sheet.rely_on(readings::FRAME_CAPACITY);
        let rest = strength * (1.0 / series.k_bear + 1.0 / series.k_sub);
        Self { series, demand, rest: sheet.step("Delta_s", "Sway of the bearings and substructure", rest, IN, ARTICLE) }
    }

    /// The frame's part of a displacement, which is no less than it would be if the frame stayed elastic.
    fn share(&self, whole: Value<'s>) -> Value<'s> {
        max(whole - self.rest, whole * self.series.k_trans / self.series.k_sup)
    }

    /// Checks the demand, given the capacity of the frame alone. Returns the frame's own sway.
    pub fn check(&self, sheet: &'s Sheet, capacity: Value<'s>) -> Value<'s> {
        let capacity = sheet.step("Delta_C", "Displacement capacity of the support", capacity + self.rest, IN, ARTICLE);
        self.demand.check(sheet, None, capacity);
        sheet.step("Delta_f", "Sway of the cross frame alone", self.share(self.demand.value), IN, ARTICLE)
    }

    /// The checks that rest on optional cells of the support's row.
    pub fn ductility(&self, sheet: &'s Sheet, project: &Project, movement: &Movement, sway: FrameSway<'s>) {
        let FrameSway { demand: own, at_yield } = sway;
        let mu = sheet.property("mu_D", "Ductility demand on the cross frame", own / at_yield, NONE, sdssb("2.5"));
        displacements::optional(sheet, project, movement, self.demand, mu, |whole| self.share(whole) / at_yield);
    }
}

/// Each line delivers the overstrength `v_o` of its braced bays, and the force that bends its girders by `sway`.
pub fn force<'s>(sheet: &'s Sheet, superstructure: Superstructure<'s>, v_o: Value<'s>, sway: Value<'s>) -> Value<'s> {
    sheet.rely_on(readings::GIRDER_SWAY);
    superstructure.lines * (v_o + superstructure.k_girders * sway)
}
