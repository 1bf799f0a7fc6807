//! Keys, certificates, CMS signatures and timestamps. This module knows nothing of PDF.

mod algorithms;
mod certificate;
mod key;
mod message;
mod moment;
mod path;
mod timestamp;
mod trust;

pub use certificate::{Certificate, Identity, Purpose};
pub use key::Key;
pub use message::{Signed, sign};
pub use moment::Moment;
pub use timestamp::{Authority, Token};
pub use trust::{Roots, Trust};

#[cfg(test)]
pub use timestamp::answer;

use super::Outcome;
