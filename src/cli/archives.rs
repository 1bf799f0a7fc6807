//! The commands `sign`, `verify` and `extract`.

use std::io::IsTerminal;
use std::path::Path;

use zeroize::Zeroizing;

use super::arguments::{Sign, Verify};
use super::{FAILS, NOT_EVALUATED, PASSES, all_cores, findings, messages};
use crate::archive::{Certificate, Depth, Key, Moment, Role, Roots, Signing};
use crate::calc::Verdict;
use crate::input::Fault;
use crate::inventory::packages::{self, Ready};
use crate::report::json::Coded;
use crate::report::package::words::count;
use crate::report::signature;

const PASSWORD: &str = "SEISCALC_KEY_PASSWORD";
/// The most bytes of a key, a list of certificates or a seal.
const MOST_BYTES: usize = 16 << 20;

fn read(path: &Path) -> Result<Vec<u8>, Fault> {
    let too_large = || {
        Fault::new(
            path.display(),
            format!("it is larger than {} MB", MOST_BYTES >> 20),
            "Check that it is the right file.",
        )
    };
    Some(packages::read_file(path, MOST_BYTES)?).filter(|bytes| bytes.len() <= MOST_BYTES).ok_or_else(too_large)
}

fn password(key: &Path) -> Result<Zeroizing<String>, Fault> {
    let fault = |cause: String| {
        Fault::new(key.display(), cause, format!("Run this in a terminal, or put the password in {PASSWORD}."))
    };
    let password = match std::env::var_os(PASSWORD) {
        Some(given) => given.into_string().map_err(|_| fault("its password is not Unicode text".into())),
        None if !std::io::stdin().is_terminal() => {
            Err(fault("there is no terminal at which to ask for its password".into()))
        }
        None => rpassword::prompt_password(format!("Password for {}: ", messages::plain(&key.display().to_string())))
            .map_err(|error| fault(format!("its password cannot be read: {error}"))),
    };
    password.map(Zeroizing::new)
}

/// What the signer should know before giving the password.
fn cautions(Ready { package, role, .. }: &Ready, is_chosen: bool) -> Vec<String> {
    let (stated, evaluation) = (package.verified.stated.as_ref(), package.verified.evaluation.as_ref());
    let has_verdict = |verdict| stated.is_some_and(|stated| stated.verdict == Coded::Known(verdict));
    let all = [
        (has_verdict(Verdict::Ng), "it is NOT OK: at least one check fails".into()),
        (
            has_verdict(Verdict::Incomplete),
            "it is INCOMPLETE: an input is missing, or a statement is not confirmed".into(),
        ),
        (stated.is_some_and(|stated| !stated.overrides.is_empty()), "it is a what-if run".into()),
        (
            evaluation.is_some_and(|fresh| !fresh.agrees()),
            "this version of seiscalc computes it differently. See `seiscalc verify`".into(),
        ),
        (
            package.verified.changes.iter().any(|change| change.after.is_none()),
            "another program has changed or marked it. See `seiscalc verify`".into(),
        ),
        (
            !is_chosen && *role != Role::Engineer,
            format!(
                "the engineer of record has signed, so you will sign as {}. Choose with --as",
                role.title().to_lowercase()
            ),
        ),
    ];
    all.into_iter()
        .filter(|(applies, _)| *applies)
        .map(|(_, caution): (_, String)| format!("{}: {caution}.", package.path.display()))
        .collect()
}

pub fn sign(request: Sign) -> Result<u8, Fault> {
    let Sign { path, key, out, role, seal, reason, location, tsa, jobs } = request;
    let (jobs, file) = (jobs.unwrap_or_else(all_cores), Zeroizing::new(read(&key)?));
    let picture = |path: &Path| {
        let bytes = read(path)?;
        signature::check_seal(&bytes).map_err(|cause| Fault::new(path.display(), cause, "Save the seal as a PNG."))?;
        Ok::<_, Fault>(bytes)
    };
    let (seal, mut ready, mut status) = (seal.as_deref().map(picture).transpose()?, Vec::new(), PASSES);
    for one in packages::prepare(&path, &out, role, jobs)? {
        match one {
            Ok(one) => {
                messages::complain_of("warning", &cautions(&one, role.is_some()));
                ready.push(one);
            }
            Err(fault) => {
                messages::error(&fault);
                status = NOT_EVALUATED;
            }
        }
    }
    if ready.is_empty() {
        return Ok(status);
    }
    let password = password(&key)?;
    let time = Moment::now();
    let key = Key::open(&key.display().to_string(), &file, &password, time)?;
    let (seal, reason, location) = (seal.as_deref(), reason.as_deref(), location.as_deref());
    let signing = Signing { key: &key, role: Role::Engineer, time, seal, reason, location, authority: tsa.as_ref() };
    // So a tree's run can be repeated after some of it failed, and nobody signs twice by accident.
    let own = key.certificate().identity().sha256;
    ready.retain(|Ready { package, .. }| {
        let mut signers = package.verified.signatures.iter().filter_map(|one| one.signer.as_ref());
        let is_done = role.is_none() && path.is_dir() && signers.any(|signer| signer.sha256 == own);
        let passed = format!("{}: you have signed it already. To sign it again, give --as.", package.path.display());
        messages::complain_of("warning", is_done.then_some(passed).as_slice());
        !is_done
    });
    for (Ready { role, out, .. }, result) in ready.iter().zip(packages::sign(&ready, &signing, jobs)?) {
        let (name, role) = (key.certificate().identity().name, role.title().to_lowercase());
        match result {
            Ok(()) => {
                messages::say(&(messages::plain(&format!("Signed by {name} as {role}: {}", out.display())) + "\n"))
            }
            Err(fault) => {
                messages::error(&fault);
                status = NOT_EVALUATED;
            }
        }
    }
    Ok(status)
}

pub fn verify(request: Verify) -> Result<u8, Fault> {
    let Verify { path, trust, at, quick, json, jobs } = request;
    let mut roots = Roots { certificates: Vec::new(), at };
    for file in &trust {
        let fault = || {
            Fault::new(
                file.display(),
                "it is not a certificate, or a list of them",
                "Give the issuer's or the signer's certificate, in PEM or DER.",
            )
        };
        roots.certificates.extend(Certificate::all_in(&read(file)?).ok_or_else(fault)?);
    }
    let depth = if quick { Depth::Results } else { Depth::Sheets };
    let found = packages::verify(&path, &roots, depth, jobs.unwrap_or_else(all_cores))?;
    found.unread.iter().for_each(messages::error);
    messages::say(&if json { findings::json(&found) } else { findings::text(&found) });
    let passes =
        found.packages.iter().all(|one| if trust.is_empty() { one.verified.intact } else { one.verified.trusted });
    Ok(match () {
        () if !found.unread.is_empty() => NOT_EVALUATED,
        () if passes => PASSES,
        () => FAILS,
    })
}

pub fn extract(path: &Path, out: &Path) -> Result<u8, Fault> {
    let (contents, is_intact) = packages::extract(path, out)?;
    if !is_intact {
        let caution = "these files match its manifest, but the package is not intact. See `seiscalc verify`";
        messages::complain_of("warning", &[format!("{}: {caution}.", path.display())]);
    }
    let command =
        ["seiscalc".into(), "build".into(), out.display().to_string()].into_iter().chain(contents.arguments());
    let command = command.map(|word| messages::quoted(&word));
    let (files, command) =
        (count(contents.folder.files.len(), "file"), messages::plain(&command.collect::<Vec<_>>().join(" ")));
    messages::say(&format!("Wrote {files}. To build the package again, run:\n  {command}\n"));
    Ok(if is_intact { PASSES } else { FAILS })
}
