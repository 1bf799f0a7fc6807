//! No bytes make the readers or the parsers of units, numbers, dates and names panic.

use fastrand::Rng;

use super::exports::{CASES, COLUMN, FORCES};
use super::workbooks::saved;
use super::writers::{unzipped, xlsb, xlsx, zipped};
use super::*;
use crate::calc::unit::{IN, KIP_IN, NONE, RAD};
use crate::catalog::{historic, shapes, steels};
use crate::input::quantity::DecimalMark;

const PIECES: &str = "0|1|12|999|000|4294967296|1e308|e|E-|.|,|;|/|-|+| |\t|\n|\r|\"|'|’|″|(|)|[|]|^|²|½|·|%|°|#|=|:|t|x|X|×|in|ft|kip|m|sq|\
                      mar|th|W|WF|ST|2L|HSS|é|橋|\u{0}|\u{a0}|\u{feff}|\u{301}|İ|TABLE:|<|>|&";

fn text(rng: &mut Rng) -> String {
    let pieces: Vec<&str> = PIECES.split('|').collect();
    (0..rng.usize(..9)).map(|_| pieces[rng.usize(..pieces.len())]).collect()
}

fn mutate(bytes: &mut Vec<u8>, rng: &mut Rng) {
    for _ in 0..rng.usize(1..4) {
        let at = rng.usize(..=bytes.len());
        let end = (at + rng.usize(..12)).min(bytes.len());
        match rng.u8(..6) {
            0 => bytes.truncate(at.max(bytes.len() / 2)),
            1 => drop(bytes.splice(at..end, text(rng).into_bytes())),
            2 => drop(bytes.splice(at..at, bytes[at..end].to_vec())),
            3 => bytes[at..end].iter_mut().take(4).for_each(|byte| *byte = 0xff),
            _ => bytes[at..end].iter_mut().take(2).for_each(|byte| *byte = rng.u8(..)),
        }
    }
}

/// Whether the folder was read. A refusal must say why, and must not come from a panic that was caught.
fn survives(folder: &Folder, seed: u64) -> bool {
    let outcome = read(folder, &[]);
    match &outcome {
        Ok(input) => assert!(crate::systems::evaluate(&input.bridge).is_ok(), "seed {seed}"),
        Err(Refusal { faults, .. }) => {
            let explained = |fault: &Fault| !fault.fix.is_empty() && !fault.cause.ends_with("it is damaged");
            assert!(!faults.is_empty() && faults.iter().all(explained), "seed {seed}: {faults:?}");
        }
    }
    outcome.is_ok()
}

#[test]
fn no_text_makes_a_parser_panic() {
    let mut numbers = 0;
    for seed in 0..40_000 {
        let text = text(&mut Rng::with_seed(seed));
        for mark in [DecimalMark::Point, DecimalMark::Comma, DecimalMark::LikelyPoint, DecimalMark::Unknown] {
            let number = quantity::parse(&quantity::plain(&text), mark).map(|(number, _)| number);
            assert!(number.iter().all(|number| number.is_finite()), "{text:?}");
            numbers += usize::from(number.is_ok() && !quantity::has_one_separator(&text, mark));
        }
        for unit in [IN, KIP_IN, NONE, RAD] {
            assert!(units::factor(&text, unit).iter().all(|factor| factor.is_finite() && *factor > 0.0), "{text:?}");
        }
        assert!(date::parse(&text).is_err() || date::resembles(&text), "{text:?}");
        let _ = (
            shapes::find(&text),
            historic::find(&text),
            steels::find_old(&text),
            format!("{text}={text}").parse::<Override>(),
        );
    }
    assert!(numbers > 2000, "{numbers}");
}

#[test]
fn no_text_file_makes_the_reader_panic() {
    let mut read = 0;
    for seed in 0..3000 {
        let mut rng = Rng::with_seed(seed);
        let mut folder = match seed % 2 {
            0 => Folder::open(&repository("projects/existing-bent")).unwrap(),
            _ => folder(&[("columns.csv", COLUMN), ("load_cases.csv", CASES), ("forces.csv", FORCES)]),
        };
        let file = rng.usize(..folder.files.len());
        match seed % 11 {
            0 => folder.files[file].bytes = (0..rng.usize(..200)).map(|_| rng.u8(..)).collect(),
            _ => mutate(&mut folder.files[file].bytes, &mut rng),
        }
        read += usize::from(survives(&folder, seed));
    }
    assert!((100..2900).contains(&read), "{read}");
}

/// A zipped workbook is changed part by part as well, since a checksum stops nearly any change to the whole.
#[test]
fn no_workbook_makes_the_reader_panic() {
    let books = [xlsx(&[("columns", CLEAN)], |_| {}), xlsb("columns", CLEAN), saved("untidy.ods"), saved("untidy.xls")];
    let mut read = 0;
    for seed in 0..2400 {
        let (mut rng, mut bytes) = (Rng::with_seed(seed), books[seed as usize % 4].clone());
        if bytes.starts_with(b"PK") && rng.u8(..5) > 0 {
            let mut parts = unzipped(&bytes);
            parts.retain(|(name, _)| {
                !name.contains("theme") && !name.contains("Configurations") && !name.contains("Thumb")
            });
            let is_read = |name: &str| {
                ["sheet", "workbook", "shared", "xl/styles", "content"].iter().any(|word| name.contains(word))
            };
            let part = rng.choice(Vec::from_iter((0..parts.len()).filter(|part| is_read(&parts[*part].0)))).unwrap();
            mutate(&mut parts[part].1, &mut rng);
            bytes = zipped(parts);
        } else {
            mutate(&mut bytes, &mut rng);
        }
        let mut folder = with(vec![("b.xls", bytes)]);
        // The last two have a project table of their own.
        folder.files.drain(..usize::from(seed % 4 > 1));
        read += usize::from(survives(&folder, seed));
    }
    assert!((100..2300).contains(&read), "{read}");
}
