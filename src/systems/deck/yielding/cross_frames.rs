//! Articles 6.3.2 and 6.3.3: a support whose end cross frames yield.

use super::{YieldedAcross, Yielding};
use crate::calc::Value;
use crate::calc::unit::IN;
use crate::documents::sdssb;
use crate::provisions::sdssb::girders::stiffness;
use crate::provisions::sdssb::girders::sway::{self, FrameSway, Yielded};
use crate::systems::deck::support::{Limit, SupportSheet};

pub struct CrossFrames {
    /// The position in the bridge's list of cross frames.
    pub frame: usize,
}

impl Yielding for CrossFrames {
    fn across<'s>(&self, here: &SupportSheet<'_, 's>) -> YieldedAcross<'s> {
        let SupportSheet { sheet, support, bridge, .. } = *here;
        let row = &bridge.deck.cross_frames[self.frame].row;
        let frame = &here.parts.cross_frames[self.frame];
        let strengths = frame.strengths.as_ref().expect("a ductile cross frame has its strengths");
        let superstructure = here.superstructure(frame);
        let series = stiffness::series(sheet, &support.row, superstructure);

        sheet.heading("Displacement across the bridge");
        let demand = here.demand_across(Some(series.k_trans));
        let expected = sheet.carry("V_ne", "Expected strength of the braced bays", &strengths.expected);
        let yielded = Yielded::new(sheet, series, demand, superstructure.lines * expected);
        let label = "Displacement capacity of the cross frame";
        let capacity = match &frame.limits {
            Some(pushed) => sheet.carry("Delta_Cf", label, &pushed.capacity),
            None => sheet.input("Delta_Cf", label, &row.capacity),
        };
        let drift = yielded.check(sheet, capacity);
        let label = "Yield displacement of the cross frame";
        let at_yield = match &frame.limits {
            Some(pushed) => sheet.carry("Delta_yf", label, &pushed.at_yield),
            None => sheet.input("Delta_yf", label, &row.at_yield),
        };
        yielded.ductility(sheet, &bridge.project, &support.row.movement, FrameSway { demand: drift, at_yield });

        sheet.heading("Force across the bridge");
        let overstrength = sheet.carry("V_o", "Overstrength of the braced bays", &strengths.overstrength);
        let force = sway::force(sheet, superstructure, overstrength, drift);
        YieldedAcross {
            limit: Limit { label: "Force from the cross frames", force: Some(force), cite: sdssb("6.3.3") },
            drift: Some(sheet.export(drift, IN)),
        }
    }

    /// Cross frames do not act along the bridge.
    fn along<'s>(&self, _: &SupportSheet<'_, 's>, _: Value<'s>) -> Option<Value<'s>> {
        None
    }
}
