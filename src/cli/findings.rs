//! What `verify` prints: each finding on a line of its own.

use serde_json::{Value, json};

use super::messages::plain;
use crate::archive::{FileState, Recomputed, Role, Signature, Trust, Verified};
use crate::inventory::packages::{Examined, Package};
use crate::report::package::words::{count, few};

/// The terminal lists this many differences and changes. The JSON has all.
const LISTED: usize = 20;

fn title(field: &str) -> &str {
    Role::ALL.into_iter().find(|role| role.field() == field).map_or(field, |role| role.title())
}

fn sheets(numbers: &[usize]) -> String {
    let numbers: Vec<String> = numbers.iter().map(ToString::to_string).collect();
    few(&numbers.iter().map(String::as_str).collect::<Vec<_>>(), 10)
}

fn state(state: FileState) -> &'static str {
    match state {
        FileState::Intact => "INTACT",
        FileState::Changed => "CHANGED",
        FileState::Missing => "MISSING",
        FileState::Added => "ADDED",
    }
}

fn signature(one: &Signature) -> Vec<String> {
    let kind = if one.is_timestamp { "Timestamp" } else { "Signature" };
    let Some(signer) = &one.signer else {
        return vec![format!("{kind} \"{}\": BROKEN: {}", title(&one.field), one.fault.as_deref().unwrap_or(""))];
    };
    let time = match (&one.timestamp, one.claimed_time) {
        (Some(stamp), _) => {
            let trust = if stamp.trusted { "trusted" } else { "not trusted" };
            format!("{}, by the timestamp of {}, which is {trust}", stamp.time.words(), stamp.authority.name)
        }
        (None, Some(time)) => format!("{}, by the signer's own clock", time.words()),
        (None, None) => "not stated".into(),
    };
    let trust = match &one.trust {
        Trust::Trusted => "trusted; revocation is not checked".into(),
        Trust::Unchecked => "not checked, so the name may be anyone's; use --trust".into(),
        Trust::Expired(cause) => format!("EXPIRED: {cause}. See --at"),
        Trust::Untrusted(cause) => format!("NONE: {cause}"),
    };
    vec![
        format!("{kind} \"{}\": intact", title(&one.field)),
        format!("  Signer: {}, issued by {}", signer.subject, signer.issuer),
        format!("  Time: {time}"),
        format!("  Trust: {trust}"),
    ]
}

fn abridged(lines: impl ExactSizeIterator<Item = String>) -> impl Iterator<Item = String> {
    let rest = lines.len().checked_sub(LISTED).filter(|rest| *rest > 0);
    lines
        .take(LISTED)
        .chain(rest.map(|rest| format!("and {rest} more, which --json lists")))
        .map(|line| format!("  {line}"))
}

fn evaluation(fresh: &Recomputed) -> Vec<String> {
    let how = if fresh.same_build { "DIFFERS, though this build made it" } else { "differs, as another version's may" };
    let head = match (&fresh.error, fresh.differences.len(), fresh.sheets_that_differ.as_deref()) {
        (Some(error), ..) => format!("{how}: the inputs are refused: {error}"),
        (_, 1.., _) => format!("{how}: {}", count(fresh.differences.len(), "value")),
        (.., Some([])) if fresh.same_bytes == Some(false) => {
            format!("{how}: the file is not the one that its inputs give")
        }
        (.., Some([])) => "gives the same results and the same sheets".into(),
        (.., Some(numbers)) => format!("{how}: sheets {} do not follow from the inputs", sheets(numbers)),
        (.., None) if fresh.own_look => {
            "gives the same results; the sheets have the firm's own look, so they were not compared".into()
        }
        (.., None) if fresh.same_build => "gives the same results; the sheets were not typeset again".into(),
        (.., None) => "gives the same results; another build typeset the sheets, so they were not compared".into(),
    };
    let each = fresh
        .differences
        .iter()
        .map(|one| format!("{} {}: {} -> {}", one.component, one.item, one.stored, one.fresh).trim_start().to_owned());
    [format!("Fresh evaluation: {head}")].into_iter().chain(abridged(each)).collect()
}

fn standing(found: &Verified) -> &'static str {
    let mut signers = found.signatures.iter().filter(|one| !one.is_timestamp);
    match () {
        () if !found.intact => "NOT INTACT",
        () if !found.signed => "intact, but NOT SIGNED",
        () if found.trusted => "intact, signed and trusted",
        () if signers.all(|one| one.trust == Trust::Unchecked) => "intact and signed; trust was not checked",
        () => "intact and signed, but NOT TRUSTED",
    }
}

fn package(Package { path, verified: found, .. }: &Package) -> String {
    let mut lines: Vec<String> = found.error.iter().map(|error| format!("Not checked in full: {error}")).collect();
    lines.extend(
        found.stated.iter().map(|stated| {
            format!("Bridge: {}, with the verdict {}, by {}", stated.name, stated.verdict, stated.program)
        }),
    );
    lines.extend(found.signatures.iter().flat_map(signature));
    if found.error.is_none() || !found.changes.is_empty() {
        lines.push(if found.changes.is_empty() { "Changes: none" } else { "Changes:" }.into());
    }
    lines.extend(abridged(found.changes.iter().map(|change| {
        let unsigned = if found.signatures.is_empty() { "Since it was built" } else { "Before it was signed" };
        let when = change.after.as_ref().map_or(unsigned.into(), |field| format!("After \"{}\"", title(field)));
        format!("{when}, {}{}", change.what, if change.allowed { "" } else { ": NOT ALLOWED" })
    })));
    let faulty: Vec<_> = found.files.iter().filter(|file| file.state != FileState::Intact).collect();
    match faulty.len() {
        0 if found.files.is_empty() => {}
        0 => lines.push(format!("Embedded files: all {} match the manifest", found.files.len())),
        _ => lines.push("Embedded files:".into()),
    }
    lines.extend(abridged(faulty.iter().map(|file| format!("{}: {}", file.name, state(file.state)))));
    lines.extend(found.changed_sheets.as_deref().map(|numbers| match numbers {
        [] => "Sheets: all match the manifest".into(),
        _ => format!("Sheets: CHANGED: {}", sheets(numbers)),
    }));
    lines.extend(found.evaluation.iter().flat_map(evaluation));
    let head = plain(&format!("{}: {}", path.display(), standing(found)));
    lines.iter().fold(head, |text, line| text + "\n  " + &plain(line)) + "\n"
}

pub fn text(found: &Examined) -> String {
    let mut text: String = found.packages.iter().map(package).collect();
    for other in &found.others {
        text += &(plain(&format!("{}: passed over, as it is not a package", other.display())) + "\n");
    }
    if found.packages.len() > 1 {
        let tally = |is: fn(&Verified) -> bool| found.packages.iter().filter(|one| is(&one.verified)).count();
        let (all, intact, signed, trusted) =
            (found.packages.len(), tally(|one| one.intact), tally(|one| one.signed), tally(|one| one.trusted));
        text += &format!("Of {all} packages: intact {intact}, signed {signed}, trusted {trusted}.\n");
    }
    text
}

pub fn json(found: &Examined) -> String {
    let package = |one: &Package| {
        let mut entry = json!({ "file": one.path.to_string_lossy() });
        if let (Some(entry), Value::Object(rest)) = (entry.as_object_mut(), json!(one.verified)) {
            entry.extend(rest);
        }
        entry
    };
    let whole = json!({
        "format": 1,
        "packages": found.packages.iter().map(package).collect::<Value>(),
        "passed_over": found.others.iter().map(|path| path.to_string_lossy()).collect::<Value>(),
        "unread": found.unread.iter().map(|fault| &*fault.place).collect::<Value>(),
    });
    format!("{whole:#}\n")
}
