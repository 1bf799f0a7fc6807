//! A support where nothing yields, so that its force comes from an elastic analysis.

use super::{YieldedAcross, Yielding};
use crate::calc::Value;
use crate::calc::unit::KIP;
use crate::systems::deck::support::{Limit, SupportSheet};

pub struct Nothing;

impl Yielding for Nothing {
    fn across<'s>(&self, here: &SupportSheet<'_, 's>) -> YieldedAcross<'s> {
        here.sheet.heading("Force across the bridge");
        let label = "Force across the bridge";
        if here.support.is_abutment() {
            return Limit { label, force: None, cite: here.article("6.10.2") }.into();
        }
        let force = here.sheet.out_of_range("nothing yields at this pier, which Table 2.1-1 does not provide for", KIP);
        Limit { label, force: Some(force), cite: here.article("6.2.2") }.into()
    }

    fn along<'s>(&self, _: &SupportSheet<'_, 's>, _: Value<'s>) -> Option<Value<'s>> {
        None
    }
}
