//! A signer's private key and certificates, from a PKCS#12 file.

use const_oid::db::rfc5912;
use p12_keystore::Pkcs12Archive;
use p12_keystore::error::Error;
use p256::ecdsa::signature::Signer;
use rsa::pkcs8::DecodePrivateKey;
use x509_cert::spki::AlgorithmIdentifierOwned;

use super::algorithms::{Hash, PublicKey, identifier};
use super::{Certificate, Moment, Outcome, Purpose};
use crate::input::Fault;

const EXPORT: &str = "Export the certificate again with its private key, as a .pfx or .p12 file.";

enum Private {
    Rsa(Box<rsa::PrivateKey>),
    P256(p256::ecdsa::SigningKey),
    P384(p384::ecdsa::SigningKey),
    P521(p521::ecdsa::SigningKey),
}

impl Private {
    fn read(der: &[u8]) -> Option<Self> {
        (rsa::PrivateKey::from_pkcs8_der(der).ok().map(|key| Self::Rsa(key.into())))
            .or_else(|| DecodePrivateKey::from_pkcs8_der(der).ok().map(Self::P256))
            .or_else(|| DecodePrivateKey::from_pkcs8_der(der).ok().map(Self::P384))
            .or_else(|| DecodePrivateKey::from_pkcs8_der(der).ok().map(Self::P521))
    }

    fn public(&self) -> PublicKey {
        match self {
            Self::Rsa(key) => PublicKey::Rsa(key.to_public_key()),
            Self::P256(key) => PublicKey::P256(*key.verifying_key()),
            Self::P384(key) => PublicKey::P384(*key.verifying_key()),
            Self::P521(key) => PublicKey::P521(*key.verifying_key()),
        }
    }
}

pub struct Key {
    private: Private,
    /// The signer's own comes first.
    pub(super) certificates: Vec<Certificate>,
}

impl Key {
    /// Refuses a key that may not sign documents at this time.
    pub fn open(name: &str, file: &[u8], password: &str, time: Moment) -> Result<Self, Fault> {
        Self::open_for(Purpose::Documents, name, file, password, time)
    }

    pub(in crate::archive) fn open_for(
        purpose: Purpose,
        name: &str,
        file: &[u8],
        password: &str,
        time: Moment,
    ) -> Result<Self, Fault> {
        let archive = Pkcs12Archive::from_pkcs12(file, password).map_err(|error| match error {
            Error::MacError(_) | Error::UnpadError | Error::Pkcs5Error(_) => {
                Fault::new(name, "the password is wrong", "Try again.")
            }
            error => Fault::new(name, format!("it cannot be read as a PKCS#12 file ({error})"), EXPORT),
        })?;
        let all: Vec<Certificate> =
            archive.certs.iter().filter_map(|bag| Certificate::from_der(bag.cert.as_der())).collect();
        let mut refusal = Fault::new(name, "it holds no private key with its certificate", EXPORT);
        let mut usable = Vec::new();
        for bag in &archive.keys {
            let Some(private) = Private::read(bag.key.as_der()) else {
                refusal = Fault::new(
                    name,
                    "its key is neither RSA nor ECDSA on P-256, P-384 or P-521",
                    "Use a key of one of those kinds.",
                );
                continue;
            };
            // A certificate that was renewed has the key of the old one.
            let own = all.iter().filter(|certificate| certificate.key().is_ok_and(|key| key == private.public()));
            let fits = |own: &&Certificate| {
                let fault =
                    |cause| refusal = Fault::new(name, cause, "Use a current certificate for signing documents.");
                own.may_sign_at(time).and_then(|()| own.serves(purpose)).map_err(fault).is_ok()
            };
            if let Some(own) = own.into_iter().find(fits) {
                let others = all.iter().filter(|other| other.der != own.der);
                usable.push(Self { certificates: [own].into_iter().chain(others).cloned().collect(), private });
            }
        }
        match usable.len() {
            0 => Err(refusal),
            1 => Ok(usable.remove(0)),
            _ => Err(Fault::new(name, "it holds several keys that could sign", "Export only the one that you mean.")),
        }
    }

    pub fn certificate(&self) -> &Certificate {
        &self.certificates[0]
    }

    /// The most that a signature without a timestamp takes.
    pub fn size(&self) -> usize {
        self.certificates.iter().map(|certificate| certificate.der.len()).sum::<usize>()
            + self.certificate().der.len()
            + 1536
    }

    pub(super) fn algorithms(&self) -> (Hash, AlgorithmIdentifierOwned) {
        match self.private {
            Private::Rsa(_) => {
                let oid = rfc5912::SHA_256_WITH_RSA_ENCRYPTION;
                (Hash::Sha256, AlgorithmIdentifierOwned { oid, parameters: Some(der::Any::null()) })
            }
            Private::P256(_) => (Hash::Sha256, identifier(rfc5912::ECDSA_WITH_SHA_256)),
            Private::P384(_) => (Hash::Sha384, identifier(rfc5912::ECDSA_WITH_SHA_384)),
            Private::P521(_) => (Hash::Sha512, identifier(rfc5912::ECDSA_WITH_SHA_512)),
        }
    }

    pub(super) fn sign(&self, message: &[u8]) -> Outcome<Vec<u8>> {
        macro_rules! ecdsa {
            ($curve:ident, $key:expr) => {
                $key.try_sign(message)
                    .map(|pair: $curve::ecdsa::DerSignature| pair.as_bytes().into())
                    .map_err(|error| error.to_string())
            };
        }
        match &self.private {
            Private::Rsa(key) => key.pkcs1v15_sign::<sha2::Sha256>(message).map_err(|error| error.to_string()),
            Private::P256(key) => ecdsa!(p256, key),
            Private::P384(key) => ecdsa!(p384, key),
            Private::P521(key) => ecdsa!(p521, key),
        }
    }
}
