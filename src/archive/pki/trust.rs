//! Whether a signer's certificate leads to one that the user trusts. Revocation is not checked.

use serde::Serialize;

use super::algorithms::Hash;
use super::{Certificate, Moment, Purpose, Signed, path};

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "trust", content = "trust_note", rename_all = "lowercase")]
pub enum Trust {
    Trusted,
    /// No certificate was given to trust.
    Unchecked,
    /// The signer would be trusted at the time that the signer claims, but nothing proves that time.
    Expired(String),
    Untrusted(String),
}

#[derive(Default)]
pub struct Roots {
    pub certificates: Vec<Certificate>,
    /// A time at which the user knows that the file existed, which stands for the present.
    pub at: Option<Moment>,
}

impl Roots {
    /// `proven` is a time by which the signature is known to have been made, and `claimed` is the signer's word.
    pub fn judge(&self, signed: &Signed, purpose: Purpose, proven: Option<Moment>, claimed: Option<Moment>) -> Trust {
        if self.certificates.is_empty() {
            return Trust::Unchecked;
        }
        if signed.hash == Hash::Sha1 {
            return Trust::Untrusted("it rests on SHA-1, which can be forged".into());
        }
        if let Err(cause) = signed.signer.serves(purpose) {
            return Trust::Untrusted(cause);
        }
        let time = proven.into_iter().chain(self.at).min().unwrap_or_else(Moment::now);
        let path = |time| path::find(&signed.signer, [&self.certificates, &signed.certificates], purpose, time);
        let held_then = || claimed.is_some_and(|claimed| claimed < time && path(claimed).is_ok());
        match path(time) {
            Ok(()) => Trust::Trusted,
            Err(cause) if held_then() => {
                Trust::Expired(format!("{cause}, and no trusted timestamp shows that it signed before then"))
            }
            Err(cause) => Trust::Untrusted(cause.to_string()),
        }
    }
}
