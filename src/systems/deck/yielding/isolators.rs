//! Article 6.4: a support whose isolators yield, one under each girder.

use super::{YieldedAcross, Yielding};
use crate::calc::Value;
use crate::documents::sdssb;
use crate::systems::deck::export_force;
use crate::systems::deck::support::{Limit, SupportSheet};

pub struct Isolators {
    /// The position in the bridge's list of isolators.
    pub isolator: usize,
}

impl Yielding for Isolators {
    fn across<'s>(&self, here: &SupportSheet<'_, 's>) -> YieldedAcross<'s> {
        here.sheet.heading("Force across the bridge");
        here.sheet.remark("Only the isolators yield", sdssb("6.4.1"));
        let on_one = export_force(here.parts.isolators[self.isolator].force);
        let on_one = here.sheet.carry("F_max", "Greatest force on one isolator", &on_one);
        Limit { label: "Force from the isolators", force: Some(here.girders * on_one), cite: sdssb("6.4.3") }.into()
    }

    /// An isolator gives the same force in every direction.
    fn along<'s>(&self, _: &SupportSheet<'_, 's>, across: Value<'s>) -> Option<Value<'s>> {
        Some(across)
    }
}
