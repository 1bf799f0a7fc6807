//! An X.509 certificate: whose it is, when it holds, and what it is for.

use std::fmt;

use const_oid::db::rfc5280;
use der::Decode;
use der::asn1::ObjectIdentifier;
use serde::Serialize;
use x509_cert::ext::pkix::name::DirectoryString;
use x509_cert::ext::pkix::{ExtendedKeyUsage, KeyUsage};
use x509_cert::name::Name;

use super::algorithms::PublicKey;
use super::{Moment, Outcome};
use crate::report::sha256;

/// The extended uses under which a person's certificate signs documents. The last three are those of RFC 9336,
/// Microsoft and Adobe.
const FOR_DOCUMENTS: [ObjectIdentifier; 5] = [
    rfc5280::ANY_EXTENDED_KEY_USAGE,
    rfc5280::ID_KP_EMAIL_PROTECTION,
    ObjectIdentifier::new_unwrap("1.3.6.1.5.5.7.3.36"),
    ObjectIdentifier::new_unwrap("1.3.6.1.4.1.311.10.3.12"),
    ObjectIdentifier::new_unwrap("1.2.840.113583.1.1.5"),
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    Documents,
    Timestamps,
}

/// Whose certificate a message is about.
#[derive(Clone, Copy)]
pub enum Holder {
    Signer,
    Issuer,
}

/// What keeps a certificate from being relied on, whatever its use.
#[derive(Clone, Copy)]
pub enum Defect {
    NotValidUntil(Moment),
    ExpiredOn(Moment),
    UnknownCriticalExtension(ObjectIdentifier),
    NoTrustedIssuer,
}

#[derive(Clone, Copy)]
pub struct CertificateFault {
    pub holder: Holder,
    pub defect: Defect,
}

impl Defect {
    pub fn of(self, holder: Holder) -> CertificateFault {
        CertificateFault { holder, defect: self }
    }
}

impl fmt::Display for CertificateFault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self.holder {
            Holder::Signer => "its certificate ",
            Holder::Issuer => "an issuer's certificate ",
        })?;
        match self.defect {
            Defect::NotValidUntil(first) => write!(f, "is not valid until {}", first.words()),
            Defect::ExpiredOn(last) => write!(f, "expired on {}", last.words()),
            Defect::UnknownCriticalExtension(id) => {
                write!(f, "has the critical extension {id}, which seiscalc does not know")
            }
            Defect::NoTrustedIssuer => f.write_str("does not lead to any that is trusted"),
        }
    }
}

#[derive(Clone)]
pub struct Certificate {
    pub(super) der: Vec<u8>,
    pub(super) parsed: x509_cert::Certificate,
}

#[derive(Debug, Serialize)]
pub struct Identity {
    pub name: String,
    pub subject: String,
    pub issuer: String,
    /// The SHA-256 of the certificate.
    pub sha256: String,
}

/// A name from its last part to its first, in whichever kind of string each part is.
fn words(name: &Name) -> String {
    let part = |part: &x509_cert::attr::AttributeTypeAndValue| {
        let plain = part.to_string();
        let text = der::Encode::to_der(&part.value).ok().and_then(|der| DirectoryString::from_der(&der).ok());
        // The library writes `=#` and hexadecimal for a kind of string that it does not print, and has no other way to
        // tell which kinds those are.
        match (text, plain.contains("=#")) {
            (Some(text), true) => format!("{}={}", const_oid::db::DB.by_oid(&part.oid).unwrap_or("?"), text.value()),
            _ => plain,
        }
    };
    name.iter().map(part).collect::<Vec<_>>().into_iter().rev().collect::<Vec<_>>().join(",")
}

fn common_name(name: &Name) -> String {
    name.common_name().ok().flatten().map_or_else(|| words(name), |name| name.value().into_owned())
}

impl Certificate {
    pub(super) fn from_der(der: &[u8]) -> Option<Self> {
        Some(Self { der: der.into(), parsed: x509_cert::Certificate::from_der(der).ok()? })
    }

    /// The certificates of a file in DER, or in PEM with any text between them.
    pub fn all_in(file: &[u8]) -> Option<Vec<Self>> {
        use rustls::pki_types::CertificateDer;
        use rustls::pki_types::pem::PemObject;
        let text = file.strip_prefix(b"\xef\xbb\xbf").unwrap_or(file);
        let in_pem =
            || CertificateDer::pem_slice_iter(text).map(|der| Self::from_der(&der.ok()?)).collect::<Option<Vec<_>>>();
        Self::from_der(file).map(|one| vec![one]).or_else(in_pem).filter(|all| !all.is_empty())
    }

    pub(super) fn body(&self) -> &x509_cert::TbsCertificate {
        self.parsed.tbs_certificate()
    }

    pub(super) fn key(&self) -> Outcome<PublicKey> {
        PublicKey::of(self.body().subject_public_key_info())
    }

    pub fn identity(&self) -> Identity {
        let body = self.body();
        Identity {
            name: common_name(body.subject()),
            subject: words(body.subject()),
            issuer: words(body.issuer()),
            sha256: sha256(&self.der),
        }
    }

    pub(super) fn holds_at(&self, time: Moment) -> Result<(), Defect> {
        let validity = self.body().validity();
        let [first, last] = [validity.not_before, validity.not_after].map(|time| Moment(time.to_date_time()));
        match () {
            () if time < first => Err(Defect::NotValidUntil(first)),
            () if time > last => Err(Defect::ExpiredOn(last)),
            () => Ok(()),
        }
    }

    /// Refuses a signer's own certificate that does not hold at this time.
    pub(super) fn may_sign_at(&self, time: Moment) -> Outcome<()> {
        self.holds_at(time).map_err(|defect| defect.of(Holder::Signer).to_string())
    }

    /// Whether the extended uses allow a purpose, if any are listed. A web server lists a client's use too.
    pub(super) fn is_for(&self, purpose: Purpose) -> Option<bool> {
        let Ok(found) = self.body().get_extension::<ExtendedKeyUsage>() else { return Some(false) };
        let has = |oid: &ObjectIdentifier| found.as_ref().is_some_and(|(_, uses)| uses.0.contains(oid));
        found.is_some().then(|| match purpose {
            Purpose::Documents => {
                FOR_DOCUMENTS.iter().any(has) || has(&rfc5280::ID_KP_CLIENT_AUTH) && !has(&rfc5280::ID_KP_SERVER_AUTH)
            }
            Purpose::Timestamps => has(&rfc5280::ID_KP_TIME_STAMPING),
        })
    }

    pub(super) fn serves(&self, purpose: Purpose) -> Outcome<()> {
        let signs = |(_, usage): (bool, KeyUsage)| usage.digital_signature() || usage.non_repudiation();
        let is_for = self.body().get_extension().is_ok_and(|usage| usage.is_none_or(signs))
            && self.is_for(purpose).unwrap_or(purpose == Purpose::Documents);
        match () {
            () if self.key()?.is_weak() => Err("its RSA key has fewer than 2,048 bits".into()),
            () if is_for => Ok(()),
            () if purpose == Purpose::Documents => Err("its certificate is not for signing documents".into()),
            () => Err("its certificate is not for timestamps".into()),
        }
    }
}
