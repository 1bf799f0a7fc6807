//! How far a support sways across the bridge, where its cross frames or its concrete yield.

use super::cross_frame;
use super::support::Worked;
use crate::calc::Value;
use crate::model::SupportType;
use crate::provisions::sdssb::computed;
use crate::provisions::sdssb::displacements::{self, Demand, DemandSources, Target};
use crate::provisions::sdssb::girders::stiffness::{self, Series};
use crate::provisions::sdssb::girders::sway::{self, Yielded};
use crate::systems::analysis;

impl<'s> Worked<'_, 's> {
    /// `stiffness` is that of Appendix D.
    fn demand_across(&self, stiffness: Option<Value<'s>>) -> Demand<'s> {
        let (sheet, row) = (self.sheet, (&self.bridge.project, &self.support.row.movement));
        let stands_alone = row.0.methods.demand.is_given() && !self.bridge.has_model();
        let in_model = self.found.map(|found| analysis::carry(sheet, &found.deck.across));
        computed::demand(
            sheet,
            row.0,
            row.1,
            DemandSources { imported: None, stiffness },
            in_model.or_else(|| stands_alone.then(|| computed::alone(sheet, row.0, row.1, stiffness))),
        )
    }

    fn series(&self, frame: &cross_frame::Opened<'_>) -> (Series<'s>, Value<'s>, Value<'s>) {
        let Self { sheet, support, .. } = *self;
        sheet.heading("Stiffness across the bridge");
        let lines = sheet.input("n_l", "Lines of cross frames", &support.row.lines);
        let frames = sheet.carry("K_f", "Stiffness of the braced bays", &frame.stiffness);
        let girders = self.girders * sheet.carry("K_sg", "Stiffness of one girder", &frame.girder);
        (stiffness::series(sheet, &support.row, lines, [frames, girders], self.load_height), lines, girders)
    }

    /// The force that ductile cross frames deliver, and their own sway.
    pub fn ductile_frames(
        &self,
        frame: &crate::model::CrossFrame,
        opened: &cross_frame::Opened<'_>,
    ) -> (Value<'s>, Value<'s>) {
        let Self { sheet, support, bridge, .. } = *self;
        let (series, lines, girders) = self.series(opened);
        let [expected, overstrength] = opened.strengths.as_ref().expect("a ductile frame has its strengths");
        sheet.heading("Displacement across the bridge");
        let demand = self.demand_across(Some(series.k_trans));
        let expected = sheet.carry("V_ne", "Expected strength of the braced bays", expected);
        let yielded = Yielded::new(sheet, series, demand, [lines, expected]);
        let limit = |which: usize, name, label, cell| match &opened.limits {
            Some(limits) => sheet.carry(name, label, &limits[which]),
            None => sheet.input(name, label, cell),
        };
        let own = yielded.check(sheet, limit(0, "Delta_Cf", "Capacity of the frame", &frame.row.capacity));
        let at_yield = limit(1, "Delta_yf", "Yield displacement of the frame", &frame.row.at_yield);
        yielded.ductility(sheet, (&bridge.project, &support.row.movement), [own, at_yield]);
        sheet.heading("Force across the bridge");
        let overstrength = sheet.carry("V_o", "Overstrength of the braced bays", overstrength);
        (sway::force(sheet, [lines, overstrength, girders, own]), own)
    }

    pub fn sway_across(&self, frame: Option<&cross_frame::Opened<'_>>) {
        let Self { sheet, support, bridge, .. } = *self;
        let given = &support.row.movement;
        let needs_stiffness = given.weight.is_given() && !given.period.is_given() && !given.stiffness.is_given();
        let stiffness = frame.filter(|_| needs_stiffness).map(|frame| self.series(frame).0.k_trans);
        sheet.heading("Displacement across the bridge");
        let demand = self.demand_across(stiffness);
        let mu = displacements::of_row(sheet, &bridge.project, given, demand, None, true).mu;
        displacements::target(sheet, None, mu, self.target(Target::WallStrong));
    }

    pub fn target(&self, of_wall: Target) -> Target {
        let row = &self.support.row;
        match *row.kind {
            SupportType::Wall => of_wall,
            SupportType::Columns if row.substructure.columns.value.is_none_or(|count| count == 1.0) => {
                Target::SingleColumn
            }
            _ => Target::MultiColumn,
        }
    }
}
