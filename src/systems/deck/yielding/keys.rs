//! Articles 6.7 and 6.10.2: an abutment whose shear keys break, as fuses.

use super::{YieldedAcross, Yielding};
use crate::calc::Value;
use crate::provisions::sdssb::girders::keys;
use crate::systems::deck::support::{Limit, SupportSheet};

pub struct FuseKeys;

impl Yielding for FuseKeys {
    fn across<'s>(&self, here: &SupportSheet<'_, 's>) -> YieldedAcross<'s> {
        here.sheet.heading("Force across the bridge");
        let force = keys::as_fuses(here.sheet, &here.support.row, here.strength_of_keys(), here.omega);
        Limit { label: "Force from the fuse keys", force: Some(force), cite: here.article("6.7") }.into()
    }

    /// Fuse keys act only across the bridge.
    fn along<'s>(&self, _: &SupportSheet<'_, 's>, _: Value<'s>) -> Option<Value<'s>> {
        None
    }
}
