//! Finds the rows whose cells may not be under their headers. In a text file a stray delimiter shifts a row, and stray
//! quotation marks run rows together.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::Fault;
use super::fault::{Faults, quoted};
use super::line::Line;
use super::unused::Unused;

/// A fault if the cell in a column and the next could be one number that a comma has split.
pub fn split_number(source: &Arc<str>, line: &Line, column: usize) -> Option<Fault> {
    let (before, after) = (line.cell(column), line.cells.get(column + 1)?);
    let whole = before.trim_start_matches(['-', '+']);
    let splits = whole.parse::<u32>().is_ok() && after.starts_with(|c: char| c.is_ascii_digit());
    splits.then(|| {
        let cause = format!("{} may be one number that its comma has split", quoted(&format!("{before},{after}")));
        let fix = "Put such a number in quotation marks, and give each row as many cells as the header.";
        Fault::new(line.origin(source, column), cause, fix)
    })
}

/// Two ditto marks enclose the row between them.
fn swallowed_row(source: &Arc<str>, line: &Line, delimiter: u8, width: usize) -> Option<Fault> {
    let holds_a_row =
        |cell: &str| cell.contains('\n') && cell.bytes().filter(|byte| *byte == delimiter).count() + 1 >= width.max(2);
    let column = line.cells.iter().position(holds_a_row)?;
    let fix = "Remove any ditto marks, and write the cell on one line.";
    Some(Fault::new(line.origin(source, column), "quotation marks enclose what looks like another row", fix))
}

/// A sheet has no delimiter, and there a cell under no header is a remark. `ragged` rows may stop short.
pub fn check(
    (source, delimiter): (&Arc<str>, Option<u8>),
    header: &Line,
    lines: &[Line],
    ragged: bool,
    faults: &mut Faults,
) {
    let width = header.filled().last().map_or(0, |(at, _)| at + 1);
    let mut remarks = BTreeMap::new();
    for line in lines {
        faults.errors.extend(delimiter.and_then(|delimiter| swallowed_row(source, line, delimiter, width)));
        let mut strays = line.filled().filter(|&(at, _)| header.cell(at).is_empty()).peekable();
        match strays.peek() {
            Some(&(at, text)) if line.width() != header.width() => {
                let fix = "Give its column a header. If a comma split a cell, put that cell in quotation marks.";
                let cause = format!("{} is under no header", quoted(text));
                faults.errors.push(Fault::new(line.origin(source, at), cause, fix));
                continue;
            }
            Some(_) => strays.for_each(|(at, text)| _ = remarks.entry(at).or_insert((line.origin(source, at), text))),
            None => {}
        }
        let row = line.number + 1;
        if let Some(cells) = line.width().filter(|cells| *cells < width && !ragged) {
            let warning =
                format!("{source} row {row} has {cells} cells under {width} headers. The rest are taken as blank.");
            faults.warn(warning);
        } else if line.width() > header.width() {
            match (0..width).filter(|_| delimiter == Some(b',')).find_map(|column| split_number(source, line, column)) {
                Some(fault) => faults.errors.push(fault),
                None => faults.warn(format!(
                    "{source} row {row} has more cells than the header. A delimiter may have split one."
                )),
            }
        }
    }
    for (origin, text) in remarks.into_values() {
        faults.unused.push(Unused::UnderNoHeader { origin, text: text.into() });
    }
}
