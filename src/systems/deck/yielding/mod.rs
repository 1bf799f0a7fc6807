//! One interface for whatever yields at a support, and a file for each thing that can.

mod bent;
mod concrete;
mod cross_frames;
mod isolators;
mod keys;
mod nothing;
mod sway;

use super::support::{Limit, SupportSheet};
use crate::calc::{Carried, Value};
use crate::model::Yields;

/// What yields at a support. Each method works on the support's sheet, and none has a default.
pub trait Yielding {
    /// Checks any sway across the bridge that has no sheet of its own, and gives the overstrength in that direction.
    fn across<'s>(&self, here: &SupportSheet<'_, 's>) -> YieldedAcross<'s>;

    /// The overstrength along the bridge, unless nothing limits the force. `across` is the force across the bridge.
    fn along<'s>(&self, here: &SupportSheet<'_, 's>, across: Value<'s>) -> Option<Value<'s>>;
}

pub struct YieldedAcross<'s> {
    pub limit: Limit<'s>,
    /// The sway of a ductile cross frame alone.
    pub drift: Option<Carried>,
}

impl<'s> From<Limit<'s>> for YieldedAcross<'s> {
    fn from(limit: Limit<'s>) -> Self {
        Self { limit, drift: None }
    }
}

pub fn of(yields: Yields) -> Box<dyn Yielding> {
    match yields {
        Yields::Isolators(isolator) => Box::new(isolators::Isolators { isolator }),
        Yields::CrossFrames(frame) => Box::new(cross_frames::CrossFrames { frame }),
        Yields::Bent(bent) => Box::new(bent::DuctileBent { bent }),
        Yields::UnnamedBent => Box::new(bent::UnnamedBent),
        Yields::Columns => Box::new(concrete::Columns),
        Yields::Wall => Box::new(concrete::Wall),
        Yields::Keys => Box::new(keys::FuseKeys),
        Yields::Nothing => Box::new(nothing::Nothing),
    }
}
