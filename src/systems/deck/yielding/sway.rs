//! What the checks of a support's sway across the bridge share, whether its cross frames or its concrete yield.

use crate::calc::Value;
use crate::provisions::sdssb::computed;
use crate::provisions::sdssb::displacements::{Demand, DemandSources};
use crate::provisions::sdssb::girders::stiffness::Superstructure;
use crate::systems::analysis;
use crate::systems::deck::cross_frame::FrameProperties;
use crate::systems::deck::support::SupportSheet;

impl<'s> SupportSheet<'_, 's> {
    /// The displacement demand across the bridge. `k_trans` is the support's stiffness by Appendix D.
    pub(super) fn demand_across(&self, k_trans: Option<Value<'s>>) -> Demand<'s> {
        let (sheet, project, movement) = (self.sheet, &self.bridge.project, &self.support.row.movement);
        let mut found = None;
        if let Some(response) = self.response {
            found = Some(analysis::carry(sheet, &response.deck.across));
        } else if project.methods.demand.is_given() && !self.bridge.has_model() {
            found = Some(computed::alone(sheet, project, movement, k_trans));
        }
        computed::demand(sheet, project, movement, DemandSources { imported: None, stiffness: k_trans }, found)
    }

    /// The cross frames and girders at the support, for its stiffness by Appendix D.
    pub(super) fn superstructure(&self, frame: &FrameProperties<'_>) -> Superstructure<'s> {
        let sheet = self.sheet;
        sheet.heading("Stiffness across the bridge");
        Superstructure {
            lines: sheet.input("n_l", "Lines of cross frames", &self.support.row.lines),
            k_bays: sheet.carry("K_f", "Stiffness of the braced bays", &frame.stiffness.braced_bays),
            k_girders: self.girders * sheet.carry("K_sg", "Stiffness of one girder", &frame.stiffness.one_girder),
            h_sup: self.load_height,
        }
    }
}
