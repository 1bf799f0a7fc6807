//! Ground motions in the .AT2 form of the PEER databases, old and new.

use super::fault::quoted;
use super::{Fault, File, text};
use crate::model::Record;

/// How far down the line with NPTS and DT may be.
const HEADER_LINES: usize = 30;
/// An acceleration in g that is more than has ever been recorded.
const STRONGEST: f64 = 5.0;
/// How titles name a vertical component.
const VERTICAL: [&str; 12] = ["UP", "DWN", "DOWN", "UD", "V", "Z", "VER", "VERT", "VRT", "VERTICAL", "HNZ", "HLZ"];
const AGAIN: &str = "Download the record again.";

/// The numbers of a line. Fortran leaves no space before a minus sign that fills its field.
fn numbers(line: &str) -> impl Iterator<Item = &str> {
    line.split([' ', '\t', ',']).flat_map(|mut word| {
        std::iter::from_fn(move || {
            let bytes = word.as_bytes();
            let next = (1..bytes.len()).find(|at| bytes[*at] == b'-' && bytes[at - 1].is_ascii_digit());
            let (first, rest) = word.split_at(next.unwrap_or(word.len()));
            word = rest;
            (!first.is_empty()).then_some(first)
        })
    })
}

/// The number of points and the time step, from `NPTS= 2000, DT= .02 SEC` or `2000 .02 NPTS, DT`.
fn count_and_step(line: &str) -> Option<(usize, f64)> {
    let words = line.split(|c: char| c.is_whitespace() || matches!(c, ',' | '='));
    let mut found = words.filter_map(|word| word.trim_end_matches(char::is_alphabetic).parse::<f64>().ok());
    let (first, second) = (found.next()?, found.next()?);
    let (count, step) = if line.find("DT") < line.find("NPTS") { (second, first) } else { (first, second) };
    (count.fract() == 0.0 && (2.0..=1e7).contains(&count) && (1e-5..=0.1).contains(&step))
        .then_some((count as usize, step))
}

fn check_units(name: &str, header: &[String]) -> Result<(), Fault> {
    let has = |words: &[&str]| header.iter().any(|line| words.iter().any(|word| line.contains(word)));
    let in_g = header.iter().any(|line| {
        let words: Vec<&str> = line.split(|c: char| !c.is_alphanumeric()).collect();
        words.contains(&"G") && words.iter().any(|word| word.starts_with("UNIT"))
    });
    if has(&["VELOCITY TIME", "DISPLACEMENT TIME"]) || !in_g {
        let fix = "Use the record's .AT2 file, whose header has “ACCELERATION TIME SERIES IN UNITS OF G”.";
        return Err(Fault::new(name, "its header does not say that it holds accelerations in g", fix));
    }
    Ok(())
}

fn place(name: &str, row: usize) -> String {
    format!("{name} row {}", row + 1)
}

/// The `count` accelerations that follow the header, whose last line is `header_end`.
fn accelerations(file: &File, lines: &[&str], header_end: usize, count: usize) -> Result<Vec<f64>, Fault> {
    let name = &*file.name;
    let (mut values, mut last_word, mut word_before) = (Vec::new(), "", "");
    'lines: for (row, line) in lines.iter().enumerate().skip(header_end + 1) {
        let damaged = |cause: String| Err(Fault::new(place(name, row), cause, AGAIN));
        for word in numbers(line) {
            let is_complete = values.len() == count;
            let value = word.parse::<f64>().or_else(|_| word.replace(['D', 'd'], "E").parse());
            match value.ok().filter(|value| value.is_finite()) {
                None if is_complete && lines[row..].iter().any(|line| line.to_uppercase().contains("NPTS")) => {
                    let fix = "Give each a file of its own.";
                    return Err(Fault::new(place(name, row), "another record follows the first", fix));
                }
                None if is_complete => break 'lines,
                // The last line may be padded.
                Some(0.0) if is_complete => {}
                Some(_) if is_complete => {
                    return damaged(format!("it has more than the {count} values that NPTS gives"));
                }
                Some(value) if value.abs() <= STRONGEST => {
                    values.push(value);
                    (word_before, last_word) = (last_word, word);
                }
                Some(_) => return damaged(format!("{} is no ground acceleration in g", quoted(word))),
                None => {
                    let (word, read) = (quoted(word), values.len());
                    return damaged(format!(
                        "{word} is not a number, and only {read} of {count} values come before it"
                    ));
                }
            }
        }
    }
    if values.len() < count {
        let cause = format!("it is cut short: it has {} of the {count} values that NPTS gives", values.len());
        return Err(Fault::new(name, cause, AGAIN));
    }
    let exponent = |word: &str| word.find(['E', 'e', 'D', 'd']).map_or(0, |at| word.len() - at);
    if exponent(last_word) < exponent(word_before) && file.bytes.last().is_some_and(u8::is_ascii_graphic) {
        return Err(Fault::new(name, format!("it is cut short within its last value, {}", quoted(last_word)), AGAIN));
    }
    if values.iter().all(|value| *value == 0.0) {
        return Err(Fault::new(name, "all its values are zero", AGAIN));
    }
    Ok(values)
}

/// Refuses a record whose title or file name says that the component is vertical.
fn check_horizontal(name: &str, title: &str) -> Result<(), Fault> {
    let component =
        title.rsplit_once(',').and_then(|(_, last)| last.split_whitespace().next()).unwrap_or("").to_uppercase();
    let stem = super::folder::stem(name).to_uppercase();
    if VERTICAL.contains(&&*component) || ["-UP", "_UP", "DWN"].iter().any(|end| stem.ends_with(end)) {
        let fix = "Name only horizontal ones, or move it out of their folder.";
        return Err(Fault::new(name, "it is a vertical component", fix));
    }
    Ok(())
}

pub fn read(file: &File) -> Result<Record, Fault> {
    let name = &*file.name;
    let (text, _) = text::decode(name, &file.bytes).map_err(|fault| Fault { fix: AGAIN.into(), ..fault })?;
    let lines: Vec<&str> = text::body(&text).lines().collect();
    let header: Vec<String> = lines.iter().take(HEADER_LINES).map(|line| line.to_uppercase()).collect();
    let Some(header_end) = header.iter().position(|line| line.contains("NPTS") && line.contains("DT")) else {
        return Err(Fault::new(name, "no line of its header gives NPTS and DT", "Use a record in PEER's .AT2 form."));
    };
    let Some((count, step)) = count_and_step(&header[header_end]) else {
        let fix = "Write the number of points and a step of up to 0.1 s, as in “NPTS= 2000, DT= .02 SEC”.";
        return Err(Fault::new(place(name, header_end), "NPTS and DT cannot be read", fix));
    };
    check_units(name, &header[..=header_end])?;
    let accelerations = accelerations(file, &lines, header_end, count)?;
    let title = lines[usize::from(header_end > 1 && (header[0].contains("PEER") || header[0].contains("PACIFIC")))];
    check_horizontal(name, title)?;
    Ok(Record { name: file.name.clone(), title: title.trim().chars().take(120).collect(), step, accelerations })
}
