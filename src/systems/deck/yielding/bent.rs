//! A support whose steel bents yield. A bent checks its own sway, on its own sheet.

use super::{YieldedAcross, Yielding};
use crate::calc::Value;
use crate::calc::unit::KIP;
use crate::systems::deck::support::{Limit, SupportSheet};

pub struct DuctileBent {
    /// The position in the bridge's list of bents.
    pub bent: usize,
}

impl Yielding for DuctileBent {
    fn across<'s>(&self, here: &SupportSheet<'_, 's>) -> YieldedAcross<'s> {
        here.sheet.heading("Force across the bridge");
        let mut force = None;
        if let Some(shear) = &here.parts.bents[self.bent].shear {
            let of_one = here.sheet.carry("V_o", "Overstrength shear of one bent", shear);
            force = Some(here.bents.map_or(of_one, |count| count * of_one));
        }
        Limit { label: "Force from the bents", force, cite: here.article("6.2.2") }.into()
    }

    fn along<'s>(&self, here: &SupportSheet<'_, 's>, _: Value<'s>) -> Option<Value<'s>> {
        let shear = here.parts.bents[self.bent].shear.as_ref()?;
        let count = here.sheet.input("n_bL", "Number of bents along the bridge", &here.support.row.bents_along);
        Some(count * here.sheet.carry("V_oL", "Overstrength shear of one longitudinal bent", shear))
    }
}

/// The force of a steel pier is unknown until its row names the bent.
pub struct UnnamedBent;

impl Yielding for UnnamedBent {
    fn across<'s>(&self, here: &SupportSheet<'_, 's>) -> YieldedAcross<'s> {
        here.sheet.heading("Force across the bridge");
        let force = here.sheet.unknown(here.support.row.bent.cell.gap(), KIP);
        Limit { label: "Force from the bents", force: Some(force), cite: here.article("6.2.2") }.into()
    }

    fn along<'s>(&self, here: &SupportSheet<'_, 's>, _: Value<'s>) -> Option<Value<'s>> {
        Some(here.sheet.unknown(here.support.row.bent_along.cell.gap(), KIP))
    }
}
