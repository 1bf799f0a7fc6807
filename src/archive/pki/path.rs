//! A path from a signer's certificate to a trusted one (RFC 5280, section 6). Any policy will do.

use const_oid::db::rfc5280;
use der::asn1::ObjectIdentifier;
use der::{Any, Decode, Encode};
use x509_cert::ext::pkix::constraints::name::GeneralSubtrees;
use x509_cert::ext::pkix::name::GeneralName;
use x509_cert::ext::pkix::{BasicConstraints, KeyUsage, NameConstraints};

use super::algorithms::Hash;
use super::certificate::{CertificateFault, Defect, Holder};
use super::{Certificate, Moment, Purpose};

const MOST_ISSUERS: usize = 8;
const MOST_SIGNATURES: usize = 100;
/// The extensions that may be critical.
const KNOWN: [ObjectIdentifier; 10] = [
    rfc5280::ID_CE_BASIC_CONSTRAINTS,
    rfc5280::ID_CE_KEY_USAGE,
    rfc5280::ID_CE_EXT_KEY_USAGE,
    rfc5280::ID_CE_SUBJECT_ALT_NAME,
    rfc5280::ID_CE_NAME_CONSTRAINTS,
    rfc5280::ID_CE_CERTIFICATE_POLICIES,
    rfc5280::ID_CE_POLICY_MAPPINGS,
    rfc5280::ID_CE_POLICY_CONSTRAINTS,
    rfc5280::ID_CE_INHIBIT_ANY_POLICY,
    rfc5280::ID_CE_CRL_DISTRIBUTION_POINTS,
];

fn is_signed_by(certificate: &Certificate, issuer: &Certificate) -> bool {
    let (algorithm, signature) =
        (certificate.parsed.signature_algorithm().oid, certificate.parsed.signature().raw_bytes());
    let body = Vec::<Any>::from_der(&certificate.der).ok().and_then(|parts| parts.first()?.to_der().ok());
    body.zip(issuer.key().ok().filter(|key| !key.is_weak())).is_some_and(|(body, key)| {
        [Hash::Sha256, Hash::Sha384, Hash::Sha512]
            .into_iter()
            .any(|hash| key.verifies(algorithm, hash, &body, signature))
    })
}

/// Whether a subject is within each subtree of its own form. Only the subject is reported, so no other name matters.
fn within(subject: &Certificate, trees: Option<&GeneralSubtrees>) -> [Vec<bool>; 2] {
    let name = subject.body().subject();
    let address = name.email_address().ok().flatten().map(|address| address.as_str().to_lowercase());
    let mut found = [Vec::new(), Vec::new()];
    for tree in trees.into_iter().flatten() {
        match (&tree.base, &address) {
            (GeneralName::DirectoryName(base), _) => {
                let [base, name] = [base, name]
                    .map(|name| name.iter_rdn().map(|part| part.to_string().to_lowercase()).collect::<Vec<_>>());
                found[0].push(name.starts_with(&base));
            }
            (GeneralName::Rfc822Name(base), Some(address)) => {
                let base = base.as_str().to_lowercase();
                found[1].push(
                    *address == base
                        || address.ends_with(&if base.starts_with('.') { base } else { format!("@{base}") }),
                );
            }
            _ => {}
        }
    }
    found
}

/// `below` starts with the signer. A certificate of version 1 has no extensions, and can issue only as a trusted root.
fn may_issue(issuer: &Certificate, below: &[&Certificate], purpose: Purpose, is_trusted: bool) -> der::Result<bool> {
    let body = issuer.body();
    let is_old_root = is_trusted && body.version() == x509_cert::Version::V1 && body.issuer() == body.subject();
    let is_authority = body.get_extension::<BasicConstraints>()?.map_or(is_old_root, |(_, limits)| {
        limits.ca && limits.path_len_constraint.is_none_or(|most| below.len() - 1 <= most.into())
    });
    let may_name = |(_, names): (bool, NameConstraints)| {
        below.iter().all(|subject| {
            within(subject, names.permitted_subtrees.as_ref())
                .iter()
                .all(|form| form.is_empty() || form.contains(&true))
                && !within(subject, names.excluded_subtrees.as_ref()).concat().contains(&true)
        })
    };
    Ok(is_authority
        && body.get_extension::<KeyUsage>()?.is_none_or(|(_, usage)| usage.key_cert_sign())
        && issuer.is_for(purpose) != Some(false)
        && body.get_extension()?.is_none_or(may_name))
}

struct Search<'a> {
    roots: &'a [Certificate],
    others: &'a [Certificate],
    purpose: Purpose,
    time: Moment,
    tried: usize,
    cause: CertificateFault,
}

impl<'a> Search<'a> {
    fn is_sound(&mut self, certificate: &Certificate, holder: Holder) -> bool {
        let unknown = certificate
            .body()
            .extensions()
            .into_iter()
            .flatten()
            .find(|one| one.critical && !KNOWN.contains(&one.extn_id));
        let sound = match unknown {
            Some(extension) => Err(Defect::UnknownCriticalExtension(extension.extn_id)),
            None => certificate.holds_at(self.time),
        };
        sound.map_err(|defect| self.cause = defect.of(holder)).is_ok()
    }

    fn leads_on(&mut self, path: &[&'a Certificate]) -> bool {
        let last = path[path.len() - 1];
        let all = self.roots.iter().map(|one| (one, true)).chain(self.others.iter().map(|one| (one, false)));
        let mut named = all.filter(|(one, _)| {
            one.body().subject() == last.body().issuer() && path.iter().all(|known| known.der != one.der)
        });
        named.any(|(issuer, is_trusted)| {
            self.tried += 1;
            path.len() <= MOST_ISSUERS
                && self.tried <= MOST_SIGNATURES
                && may_issue(issuer, path, self.purpose, is_trusted) == Ok(true)
                && is_signed_by(last, issuer)
                && (is_trusted || self.is_sound(issuer, Holder::Issuer) && self.leads_on(&[path, &[issuer]].concat()))
        })
    }
}

/// `others` are the certificates that came with the signature.
pub fn find(
    signer: &Certificate,
    [roots, others]: [&[Certificate]; 2],
    purpose: Purpose,
    time: Moment,
) -> Result<(), CertificateFault> {
    let cause = Defect::NoTrustedIssuer.of(Holder::Signer);
    let mut search = Search { roots, others, purpose, time, tried: 0, cause };
    let is_found = search.is_sound(signer, Holder::Signer)
        && (roots.iter().any(|root| root.der == signer.der) || search.leads_on(&[signer]));
    if is_found { Ok(()) } else { Err(search.cause) }
}
