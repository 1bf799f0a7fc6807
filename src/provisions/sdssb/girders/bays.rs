//! Articles 6.2.2, 6.3.2, 6.3.3 and 6.3.4.2: the strength of a cross frame's bays, and the forces in their members.

use crate::calc::unit::KIP;
use crate::calc::{Cite, Sheet, StepName, Value, cos, max, method, min, sin};
use crate::documents::sdssb;
use crate::model::{Layout, Project};
use crate::provisions::sdssb::design_basis::{self, HARDENING};
use crate::provisions::statics::eccentric::LinkForces;
use crate::provisions::statics::frame::Unbalanced;
use crate::provisions::statics::overstrength::Overstrength;

/// The overstrength of one bay.
pub const V_OB: StepName = StepName::new("V_ob");
/// The greatest downward force where two braces meet a chord.
pub const Q_DOWN: StepName = StepName::new("Q_down");
/// The greatest upward force where two braces meet a chord.
pub const Q_UP: StepName = StepName::new("Q_up");

/// The braced bays of one line, which are alike.
#[derive(Clone, Copy)]
pub struct Bays<'s> {
    pub layout: Layout,
    pub count: Value<'s>,
    /// The slope of a brace.
    pub theta: Value<'s>,
}

/// The shear on the braced bays of one line.
#[derive(Clone, Copy)]
pub struct BayShears<'s> {
    pub one_bay: Value<'s>,
    pub all_bays: Value<'s>,
}

impl<'s> Bays<'s> {
    /// The number of diagonals in one bay.
    pub fn diagonals(self) -> usize {
        if matches!(self.layout, Layout::Rising | Layout::Falling) { 1 } else { 2 }
    }

    /// The overstrength of concentrically braced bays, from the overstrength of a `brace`.
    pub fn concentric(self, sheet: &'s Sheet, brace: Overstrength<Value<'s>>) -> BayShears<'s> {
        let along_braces = if self.diagonals() == 2 {
            brace.tension + brace.compression
        } else {
            max(brace.tension, brace.compression)
        };
        self.overstrength(sheet, along_braces * cos(self.theta))
    }

    /// The overstrength of eccentrically braced bays, each with a link between two braces.
    pub fn eccentric(self, sheet: &'s Sheet, link: LinkForces<'s>) -> BayShears<'s> {
        self.overstrength(sheet, 2.0 * link.horizontal)
    }

    fn overstrength(self, sheet: &'s Sheet, one_bay: Value<'s>) -> BayShears<'s> {
        let one_bay = sheet.step(V_OB, "Overstrength of one bay", one_bay, KIP, sdssb("6.3.3"));
        let all_bays =
            sheet.step("V_o", "Overstrength of all the braced bays", self.count * one_bay, KIP, sdssb("6.3.3"));
        BayShears { one_bay, all_bays }
    }

    /// The expected strength of all the bays, from the yield force of a buckling-restrained `core`, or else from their
    /// overstrength.
    pub fn expected(
        self,
        sheet: &'s Sheet,
        project: &Project,
        overstrength: Value<'s>,
        core: Option<Value<'s>>,
    ) -> Value<'s> {
        let expected = match core {
            Some(p_ye) => self.count * self.diagonals() as f64 * p_ye * cos(self.theta),
            None => overstrength / (HARDENING * design_basis::overstrength(sheet, project)),
        };
        sheet.step("V_ne", "Expected strength of all the braced bays", expected, KIP, sdssb("6.3.2"))
    }

    /// The force in a brace that stays elastic, under the shear on one bay.
    pub fn brace(self, sheet: &'s Sheet, shear: Value<'s>, cite: Cite) -> Value<'s> {
        sheet.step("P_d", "Force in one brace", shear / (self.diagonals() as f64 * cos(self.theta)), KIP, cite)
    }

    /// The force in a top chord, under the overstrength tension of a brace.
    pub fn top_chord(self, sheet: &'s Sheet, tension: Value<'s>, cite: Cite) -> Value<'s> {
        sheet.step("N_top", "Axial force in a top chord", tension * cos(self.theta), KIP, cite)
    }

    /// The greatest forces down and up where two braces meet a chord.
    pub fn unbalanced(self, sheet: &'s Sheet, forces: &Overstrength<Value<'s>>, cite: Cite) -> Unbalanced<Value<'s>> {
        let excess = Overstrength::greatest_excess(sheet, &[*forces]);
        // A brace in tension pulls the apex of an inverted V down, and the apex of a V up.
        let (down, up) = if self.layout == Layout::InvertedV {
            (excess.tension, excess.compression)
        } else {
            (excess.compression, excess.tension)
        };
        Unbalanced {
            down: sheet.step(Q_DOWN, "Unbalanced force down", down * sin(self.theta), KIP, cite),
            up: sheet.step(Q_UP, "Unbalanced force up", up * sin(self.theta), KIP, method("Statics")),
        }
    }
}

/// A bottom chord takes what collects at a key: no less than the shear of one bay, and no more than the shear of all.
pub fn bottom_chord<'s>(sheet: &'s Sheet, shears: BayShears<'s>, at_key: Value<'s>, cite: Cite) -> Value<'s> {
    sheet.step("N_bot", "Axial force in a bottom chord", max(shears.one_bay, min(at_key, shears.all_bays)), KIP, cite)
}
