//! Timestamps (RFC 3161): asking an authority for one, and checking one.

use std::str::FromStr;
use std::sync::Arc;
use std::time::Duration;

use der::asn1::{ObjectIdentifier, OctetString};
use der::{Any, Decode, Encode, Sequence, Tag, Tagged};
use ureq::http::Uri;
use ureq::tls::TlsConfig;
use x509_cert::spki::AlgorithmIdentifierOwned;

use super::algorithms::{Hash, identifier};
use super::message::malformed;
use super::{Moment, Outcome, Purpose, Signed};

/// TSTInfo.
const STAMP: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.2.840.113549.1.9.16.1.4");
const PATIENCE: Duration = Duration::from_secs(30);
const MOST_REPLY: u64 = 1 << 20;

#[derive(Sequence)]
struct Imprint {
    hash: AlgorithmIdentifierOwned,
    digest: OctetString,
}

#[derive(Sequence)]
struct Request {
    version: u8,
    imprint: Imprint,
    nonce: u64,
    wants_certificate: bool,
}

#[derive(Sequence)]
struct Status {
    code: u8,
    reasons: Option<Vec<String>>,
    failure: Option<der::asn1::BitString>,
}

#[derive(Sequence)]
struct Reply {
    status: Status,
    token: Option<Any>,
}

/// A timestamp whose signature holds, and that is of what it should be.
pub struct Token {
    pub signed: Signed,
    pub time: Moment,
    nonce: Option<u64>,
}

impl Token {
    pub fn check(bytes: &[u8], stamped: &[&[u8]]) -> Outcome<Self> {
        let mut signed = Signed::check(bytes, None)?;
        let Some((STAMP, content)) = &signed.within else { return Err("it is not a timestamp".into()) };
        // The time may have a fraction of a second, which a certificate's may not.
        let fields = Vec::<Any>::from_der(content).map_err(malformed)?;
        let [_, _, imprint, _, time, rest @ ..] = &fields[..] else { return Err("it has no time".into()) };
        let imprint: Imprint = imprint.decode_as().map_err(malformed)?;
        let hash = Hash::named(imprint.hash.oid)?;
        if hash.of(stamped) != imprint.digest.as_bytes() {
            return Err("it is a timestamp of other bytes".into());
        }
        let time = str::from_utf8(time.value()).ok().filter(|time| time.ends_with('Z')).and_then(Moment::from_digits);
        let nonce = rest.iter().find(|field| field.tag() == Tag::Integer).and_then(|nonce| nonce.decode_as().ok());
        if hash == Hash::Sha1 {
            signed.hash = hash;
        }
        Ok(Self { signed, time: time.ok_or("it has no time")?, nonce })
    }
}

/// The address of a timestamp authority.
#[derive(Clone, Debug)]
pub struct Authority(Uri);

impl FromStr for Authority {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let is_web = |uri: &Uri| matches!(uri.scheme_str(), Some("http" | "https")) && uri.host().is_some();
        text.parse().ok().filter(is_web).map(Self).ok_or("write an address that begins with http:// or https://")
    }
}

impl Authority {
    #[expect(deprecated, reason = "it lacks post-quantum key exchange, and a request holds no secret")]
    fn ask(&self, request: &[u8]) -> Result<Vec<u8>, ureq::Error> {
        let tls =
            TlsConfig::builder().unversioned_rustls_crypto_provider(Arc::new(rustls::crypto::ring::default_provider()));
        let config =
            ureq::Agent::config_builder().timeout_global(Some(PATIENCE)).max_redirects(0).tls_config(tls.build());
        let mut reply =
            config.build().new_agent().post(&self.0).content_type("application/timestamp-query").send(request)?;
        match reply.status().as_u16() {
            200 => reply.body_mut().with_config().limit(MOST_REPLY).read_to_vec(),
            status => Err(ureq::Error::StatusCode(status)),
        }
    }

    /// A token for these bytes. Only their digest is sent.
    pub(super) fn stamp(&self, bytes: &[u8]) -> Outcome<Vec<u8>> {
        let stamp = || {
            let nonce = getrandom::u64().map_err(|error| error.to_string())?;
            let digest = OctetString::new(Hash::Sha256.of(&[bytes])).map_err(malformed)?;
            let imprint = Imprint { hash: identifier(Hash::Sha256.oid()), digest };
            let request =
                Request { version: 1, imprint, nonce, wants_certificate: true }.to_der().map_err(malformed)?;
            let reply = self.ask(&request).map_err(|error| error.to_string())?;
            let Reply { status, token } = Reply::from_der(&reply).map_err(|_| "its reply is not one of RFC 3161")?;
            let refused = || {
                format!("it refused, with status {} {:?}", status.code, status.reasons.unwrap_or_default().join(" "))
            };
            let token = token.filter(|_| status.code <= 1).ok_or_else(refused)?.to_der().map_err(malformed)?;
            let checked = Token::check(&token, &[bytes])?;
            checked
                .signed
                .signer
                .serves(Purpose::Timestamps)
                .and_then(|()| checked.signed.signer.may_sign_at(checked.time))?;
            if checked.nonce == Some(nonce) {
                Ok(token)
            } else {
                Outcome::Err("its reply is to another request".into())
            }
        };
        stamp().map_err(|cause| format!("{} gave no timestamp: {cause}", self.0.host().unwrap_or_default()))
    }
}

/// What an authority replies, once `spoil` has had its way with the digest and the nonce.
#[cfg(test)]
pub fn answer(request: &[u8], key: &super::Key, time: &str, spoil: impl Fn(&mut [u8], &mut u64)) -> Vec<u8> {
    let Request { mut imprint, mut nonce, .. } = Request::from_der(request).unwrap();
    let mut digest = imprint.digest.as_bytes().to_vec();
    spoil(&mut digest, &mut nonce);
    imprint.digest = OctetString::new(digest).unwrap();
    let time = Any::new(Tag::GeneralizedTime, time.as_bytes());
    let fields = [
        Any::encode_from(&1),
        Any::encode_from(&STAMP),
        Any::encode_from(&imprint),
        Any::encode_from(&7),
        time,
        Any::encode_from(&nonce),
    ];
    let token = super::message::sign_as(STAMP, key, &[&Vec::from(fields.map(Result::unwrap)).to_der().unwrap()], None);
    let status = Status { code: 0, reasons: None, failure: None };
    Reply { status, token: Some(Any::from_der(&token.unwrap()).unwrap()) }.to_der().unwrap()
}
