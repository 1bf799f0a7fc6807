//! Articles 6.3.2 and 6.3.3: how a support's sway divides between its ductile cross frames and what is under them, and
//! the force that the frames then deliver.

use super::stiffness::Series;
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
    /// The sway of its bearings and substructure.
    rest: Value<'s>,
}

impl<'s> Yielded<'s> {
    /// Each of its `lines` of frames has the `expected` strength.
    pub fn new(sheet: &'s Sheet, series: Series<'s>, demand: Demand<'s>, [lines, expected]: [Value<'s>; 2]) -> Self {
        sheet.rely_on(readings::FRAME_CAPACITY);
        let rest = lines * expected * (1.0 / series.k_bear + 1.0 / series.k_sub);
        Self { series, demand, rest: sheet.step("Delta_s", "Sway of the bearings and substructure", rest, IN, ARTICLE) }
    }

    /// The frame's part of a displacement, which is no less than it would be if the frame stayed elastic.
    fn share(&self, whole: Value<'s>) -> Value<'s> {
        max(whole - self.rest, whole * self.series.k_trans / self.series.k_sup)
    }

    /// Checks the demand, given the capacity of the frame alone. Returns the frame's own sway.
    pub fn check(&self, sheet: &'s Sheet, capacity: Value<'s>) -> Value<'s> {
        let capacity = sheet.step("Delta_C", "Displacement capacity", capacity + self.rest, IN, ARTICLE);
        self.demand.check(sheet, None, capacity);
        sheet.step("Delta_f", "Sway of the frame itself", self.share(self.demand.value), IN, ARTICLE)
    }

    /// The checks that rest on optional cells of the row, given the frame's own sway and its yield displacement.
    pub fn ductility(&self, sheet: &'s Sheet, row: (&Project, &Movement), [own, at_yield]: [Value<'s>; 2]) {
        let mu = sheet.property("mu_D", "Ductility demand on the frame", own / at_yield, NONE, sdssb("2.5"));
        displacements::optional(sheet, row.0, row.1, self.demand, mu, |whole| self.share(whole) / at_yield);
    }
}

/// Each line delivers the overstrength of its braced bays, and what its girders' stiffness resists at the frame's sway.
pub fn force<'s>(sheet: &'s Sheet, [lines, overstrength, girders, sway]: [Value<'s>; 4]) -> Value<'s> {
    sheet.rely_on(readings::GIRDER_SWAY);
    lines * (overstrength + girders * sway)
}
