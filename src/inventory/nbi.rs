//! The National Bridge Inventory, in the comma-delimited form that FHWA publishes.

use std::collections::HashMap;
use std::fs::File;
use std::io::{BufRead, BufReader};
use std::path::Path;

use super::Row;
use crate::input::Fault;

const NUMBER: &str = "STRUCTURE_NUMBER_008";
const KIND: &str = "STRUCTURE_KIND_043A";
const COLUMNS: [&str; 11] = [
    NUMBER,
    KIND,
    "RECORD_TYPE_005A",
    "STATE_CODE_001",
    "YEAR_BUILT_027",
    "FACILITY_CARRIED_007",
    "FEATURES_DESC_006A",
    "LOCATION_009",
    "LAT_016",
    "LONG_017",
    "ADT_029",
];
const FIX: &str = "Use FHWA's comma-delimited file, with its header row.";

#[derive(Debug, PartialEq)]
pub struct Structure {
    pub number: String,
    pub state: String,
    /// The main span is of steel: kind 3, or 4 if continuous.
    pub steel: bool,
    pub year: Option<u32>,
    pub carries: String,
    pub crosses: String,
    pub location: String,
    /// The position, in degrees north and east.
    pub latitude: Option<f64>,
    pub longitude: Option<f64>,
    /// Average daily traffic.
    pub traffic: Option<u32>,
}

pub struct Register {
    pub structures: Vec<Structure>,
}

/// How a register and an inventory fit together.
pub struct Join<'a> {
    /// The structure that matches each row of the inventory.
    pub matches: Vec<Option<&'a Structure>>,
    /// The steel bridges that no project matches, the busiest first.
    pub unmatched: Vec<&'a Structure>,
    pub warnings: Vec<String>,
}

/// Degrees, minutes and hundredths of a second, run together. Zero means that it was not recorded.
fn degrees(text: &str) -> Option<f64> {
    let code: u32 = text.parse().ok().filter(|code| *code > 0)?;
    let (degrees, minutes, hundredths) = (code / 1_000_000, code / 10_000 % 100, code % 10_000);
    let value = f64::from(degrees) + f64::from(minutes) / 60.0 + f64::from(hundredths) / 360_000.0;
    (degrees <= 180 && minutes < 60 && hundredths <= 6000).then(|| (value * 1e6).round() / 1e6)
}

/// Splits a line whose text is in single or double quotes. FHWA does not escape an apostrophe, as in 'O'BRIEN CREEK',
/// so a quote closes a field only before a comma or the end of the line.
fn fields(line: &str) -> Vec<&str> {
    let (mut fields, mut rest) = (Vec::with_capacity(128), Some(line));
    while let Some(text) = rest {
        let quoted = [("'", "',"), ("\"", "\",")].into_iter().find_map(|(quote, close)| {
            let inner = text.strip_prefix(quote)?;
            inner
                .split_once(close)
                .map(|(field, rest)| (field, Some(rest)))
                .or_else(|| Some((inner.strip_suffix(quote)?, None)))
        });
        let plain = || text.split_once(',').map_or((text, None), |(field, rest)| (field, Some(rest)));
        let (field, after) = quoted.unwrap_or_else(plain);
        fields.push(field.trim());
        rest = after;
    }
    fields
}

/// A structure number without its spaces and punctuation.
fn key(number: &str) -> String {
    number.chars().filter(char::is_ascii_alphanumeric).map(|c| c.to_ascii_uppercase()).collect()
}

impl Register {
    pub fn read(path: &Path) -> Result<Self, Fault> {
        let file = File::open(path)
            .map_err(|error| Fault::new(path.display(), format!("it cannot be read: {error}"), "Check its path."))?;
        Self::parse(&path.display().to_string(), BufReader::new(file))
    }

    fn parse(name: &str, source: impl BufRead) -> Result<Self, Fault> {
        let (mut header, mut structures) = (None, Vec::new());
        for (line, number) in source.split(b'\n').zip(1..) {
            let line = line.map_err(|error| Fault::new(name, format!("it cannot be read: {error}"), FIX))?;
            let line =
                std::str::from_utf8(&line).map_or_else(|_| encoding_rs::WINDOWS_1252.decode(&line).0, Into::into);
            let line = line.trim_matches(['\u{feff}', '\r', '\u{1a}']);
            if line.trim_matches([',', ' ', '\t']).is_empty() {
                continue;
            }
            let cells = fields(line);
            let Some((width, positions)) = header else {
                let positions = COLUMNS.map(|column| cells.iter().position(|cell| cell.eq_ignore_ascii_case(column)));
                if let Some(absent) = positions[..2].iter().position(Option::is_none) {
                    return Err(Fault::new(
                        format!("{name} row {number}"),
                        format!("there is no column {}", COLUMNS[absent]),
                        FIX,
                    ));
                }
                header = Some((cells.len(), positions));
                continue;
            };
            if cells.len() != width {
                let cause = format!("it has {} cells under {width} headers", cells.len());
                return Err(Fault::new(
                    format!("{name} row {number}"),
                    cause,
                    "Mend its commas and quotes, or remove it.",
                ));
            }
            structures.extend(Structure::of(positions.map(|position| position.map_or("", |position| cells[position]))));
        }
        if structures.is_empty() {
            return Err(Fault::new(name, "it lists no bridges", FIX));
        }
        Ok(Self { structures })
    }

    /// A project is known by its bridge number, or by its folder's name if it gives none. A number that matches
    /// nothing is tried again without its leading zeros, which spreadsheets drop and some states add.
    pub fn join(&self, rows: &[&Row]) -> Join<'_> {
        let keys: Vec<String> = self.structures.iter().map(|structure| key(&structure.number)).collect();
        let mut index: HashMap<&str, Vec<usize>> = HashMap::new();
        keys.iter()
            .enumerate()
            .for_each(|(position, key)| index.entry(key.trim_start_matches('0')).or_default().push(position));
        let (mut taken, mut warnings, mut strangers) = (vec![false; keys.len()], Vec::new(), Vec::new());
        let mut find = |row: &'_ Row| {
            let folder = row.project.rsplit('/').next().unwrap_or("");
            let wanted = key(if row.bridge_number.is_empty() { folder } else { &row.bridge_number });
            let loose =
                index.get(wanted.trim_start_matches('0')).filter(|_| !wanted.is_empty()).map_or(&[][..], Vec::as_slice);
            let exact: Vec<usize> = loose.iter().copied().filter(|position| keys[*position] == wanted).collect();
            match if exact.is_empty() { loose } else { &exact } {
                [] => strangers.push(row.project.clone()),
                &[only] => {
                    taken[only] = true;
                    return Some(&self.structures[only]);
                }
                several => warnings.push(format!(
                    "{}: its number matches {} structures in the NBI file, so none is joined. Use one state's file.",
                    row.project,
                    several.len()
                )),
            }
            None
        };
        let matches = rows.iter().map(|row| find(row)).collect();
        if !strangers.is_empty() {
            let names: Vec<&str> = strangers.iter().map(String::as_str).collect();
            warnings.push(format!(
                "The NBI file has no structure number for {}.",
                crate::report::package::words::few(&names, 10)
            ));
        }
        let unmatched = self.structures.iter().zip(taken).filter(|(structure, taken)| structure.steel && !taken);
        let mut unmatched: Vec<&Structure> = unmatched.map(|(structure, _)| structure).collect();
        unmatched.sort_by_key(|structure| std::cmp::Reverse(structure.traffic));
        Join { matches, unmatched, warnings }
    }
}

impl Structure {
    /// Records of other types than 1 describe routes under a bridge, not the bridge.
    fn of(cells: [&str; COLUMNS.len()]) -> Option<Self> {
        let [number, kind, record, state, year, carries, crosses, location, latitude, longitude, traffic] = cells;
        // American Samoa is south of the equator, and Guam and the Northern Marianas are east of Greenwich.
        let (north, east) =
            (if state == "60" { -1.0 } else { 1.0 }, if matches!(state, "66" | "69") { 1.0 } else { -1.0 });
        matches!(record, "1" | "").then(|| Self {
            number: number.into(),
            state: state.into(),
            steel: matches!(kind, "3" | "4"),
            year: year.parse().ok().filter(|year| *year > 0),
            carries: carries.into(),
            crosses: crosses.into(),
            location: location.into(),
            latitude: degrees(latitude).map(|value| north * value),
            longitude: degrees(longitude).map(|value| east * value),
            traffic: traffic.parse().ok(),
        })
    }
}
