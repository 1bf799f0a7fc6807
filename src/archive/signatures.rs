//! Each signature of a PDF: what it covers, whether it holds, who made it, when, and whether they are trusted.

use std::time::Duration;

use lopdf::Dictionary;
use serde::Serialize;

use super::pdf::Pdf;
use super::pki::{Identity, Moment, Purpose, Roots, Signed, Token, Trust};
use super::{Outcome, fields};

const MOST_SIGNATURES: usize = 24;

#[derive(Debug, Serialize)]
pub struct Timestamp {
    pub time: Moment,
    pub authority: Identity,
    pub trusted: bool,
}

#[derive(Debug, Serialize)]
pub struct Signature {
    pub field: String,
    /// The field holds a timestamp of the whole document, and nobody's approval.
    pub is_timestamp: bool,
    pub intact: bool,
    /// Why the signature is not intact.
    pub fault: Option<String>,
    /// Absent unless the signature is intact.
    pub signer: Option<Identity>,
    /// The time of signing, by the signer's own clock.
    pub claimed_time: Option<Moment>,
    pub timestamp: Option<Timestamp>,
    #[serde(flatten)]
    pub trust: Trust,
    /// The length of the revision that is signed, if the signature covers a whole revision.
    pub signed_bytes: Option<usize>,
}

/// Where a signature's own value starts and ends, and where what it signs does.
pub fn range(pdf: &Pdf, signature: &Dictionary) -> Outcome<[usize; 3]> {
    let numbers = pdf.array(signature, "ByteRange").iter().map(|number| usize::try_from(number.as_i64().ok()?).ok());
    let Some([first, gap, resumes, rest]) =
        numbers.collect::<Option<Vec<_>>>().and_then(|all| <[usize; 4]>::try_from(all).ok())
    else {
        return Err("its byte range is not two spans".into());
    };
    let end = usize::saturating_add(resumes, rest);
    let signed = pdf.bytes().get(..end).ok_or("its byte range runs past the end of the file")?;
    let value = pdf.get(signature, "Contents").as_str().map_err(|_| "it has no value")?;
    let is_value =
        |left_out: &[u8]| left_out.eq_ignore_ascii_case(format!("<{}>", crate::report::hex(value)).as_bytes());
    let is_whole = first == 0
        && signed.get(gap..resumes).is_some_and(|left_out| left_out.len() == 2 * value.len() + 2 && is_value(left_out))
        && signed[resumes..].trim_ascii_end().ends_with(b"%%EOF");
    if is_whole { Ok([gap, resumes, end]) } else { Err("its byte range leaves part of the file out".into()) }
}

/// Reads a date such as `D:20260314093000-08'00'`.
fn date(text: &str) -> Option<Moment> {
    let (digits, zone) = text.strip_prefix("D:").unwrap_or(text).split_at_checked(14)?;
    let local = Moment::from_digits(digits)?.unix();
    let part = |at: usize| zone.get(at..at + 2).and_then(|digits| digits.parse::<u64>().ok()).unwrap_or(0);
    let offset = Duration::from_secs(3600 * part(1) + 60 * part(4));
    Moment::from_unix(if zone.starts_with('-') { local + offset } else { local.checked_sub(offset)? })
}

/// The signature itself, and the timestamp that it is or has.
fn check(pdf: &Pdf, signature: &Dictionary) -> Outcome<(Option<Signed>, Option<Token>)> {
    let [gap, resumes, end] = range(pdf, signature)?;
    let (value, signed) = (
        pdf.get(signature, "Contents").as_str().unwrap_or_default(),
        [&pdf.bytes()[..gap], &pdf.bytes()[resumes..end]],
    );
    match pdf.name(signature, "SubFilter") {
        b"ETSI.RFC3161" => Ok((None, Some(Token::check(value, &signed)?))),
        b"ETSI.CAdES.detached" | b"adbe.pkcs7.detached" => {
            let signed = Signed::check(value, Some(&signed))?;
            let token = signed.timestamp().map_err(|cause| format!("its timestamp is not sound: {cause}"))?;
            Ok((Some(signed), token))
        }
        other => Err(format!("seiscalc cannot check a signature of the kind {}", String::from_utf8_lossy(other))),
    }
}

/// The signatures, in the order in which they were made.
pub fn all(pdf: &Pdf, roots: &Roots) -> Outcome<Vec<Signature>> {
    let fields = fields::all(pdf).into_iter().filter_map(|field| Some((field.name, field.signature?)));
    let fields: Vec<(String, &Dictionary)> = fields.take(MOST_SIGNATURES + 1).collect();
    if fields.len() > MOST_SIGNATURES {
        return Err(format!("it has more than {MOST_SIGNATURES} signatures"));
    }
    let mut fields: Vec<_> =
        fields.into_iter().map(|(name, value)| (range(pdf, value).ok().map(|range| range[2]), name, value)).collect();
    fields.sort_by_key(|(end, ..)| end.unwrap_or(usize::MAX));
    // A trusted timestamp shows that every signature before it was made by then, so the last is taken first.
    let (mut proven, mut found) = (None::<Moment>, Vec::new());
    for (signed_bytes, field, value) in fields.into_iter().rev() {
        pdf.in_time()?;
        let checked = check(pdf, value);
        let (signed, token) =
            checked.as_ref().map_or((None, None), |(signed, token)| (signed.as_ref(), token.as_ref()));
        let of_token = token.map(|token| roots.judge(&token.signed, Purpose::Timestamps, Some(token.time), None));
        let timestamp = token.map(|token| Timestamp {
            time: token.time,
            authority: token.signed.signer.identity(),
            trusted: of_token == Some(Trust::Trusted),
        });
        proven = proven.into_iter().chain(timestamp.iter().filter(|stamp| stamp.trusted).map(|stamp| stamp.time)).min();
        let claimed_time = pdf.text(value, "M").as_deref().and_then(date).or_else(|| signed?.claimed_time());
        let trust = signed.map(|signed| roots.judge(signed, Purpose::Documents, proven, claimed_time)).or(of_token);
        found.push(Signature {
            field,
            is_timestamp: pdf.name(value, "SubFilter") == b"ETSI.RFC3161",
            intact: checked.is_ok(),
            signer: signed.or(token.map(|token| &token.signed)).map(|signed| signed.signer.identity()),
            trust: trust.unwrap_or(Trust::Untrusted("it is not intact".into())),
            fault: checked.as_ref().err().cloned(),
            claimed_time,
            timestamp,
            signed_bytes,
        });
    }
    found.reverse();
    Ok(found)
}
