//! Joins beam-to-column connections and splices to their members.

use super::marks::Linker;
use super::members::Members;
use crate::catalog::Family;
use crate::input::fault::Faults;
use crate::model::*;

fn check_bolts(bolts: &BoltGroup, faults: &mut Faults) {
    if bolts.holes.value == Some(Holes::None) && bolts.diameter.is_given() {
        faults.at(&bolts.holes.cell, "a bolted connection has holes", "Write `drilled` or `punched`.");
    }
    if bolts.hole.value.zip(bolts.diameter.value).is_some_and(|(hole, bolt)| hole < bolt) {
        faults.at(&bolts.hole.cell, "the hole is smaller than the bolt", "Check both diameters, and their units.");
    }
}

/// An I with equal flanges, or a box of plates or HSS.
fn is_flanged(stock: &Stock) -> bool {
    match stock {
        Stock::Laced(_) => false,
        Stock::Welded(row) if !row.has_equal_flanges() => false,
        _ => matches!(stock.family(), Family::I | Family::Box),
    }
}

pub fn joints(linker: &mut Linker<'_>, (beams, columns): (&[Member<BeamRow>], &[Member<ColumnRow>])) -> Vec<Joint> {
    linker.read(
        |row: &ConnectionRow| &row.id,
        |linker, row| {
            let (beam, column) = (linker.find(&row.beam), linker.find(&row.column));
            let (material, faults) = (linker.plate(&row.material), &mut *linker.faults);
            check_bolts(&row.bolts, faults);
            let (beam, column) = beam.zip(column)?;
            let is_mf = *columns[column].member.system == System::Mf;
            let attached = if *row.attached == Attached::Beam { &beams[beam].stock } else { &columns[column].stock };
            let is_round_column = *row.attached == Attached::Column && attached.family() == Family::Round;
            if !(is_flanged(attached) || is_round_column && *row.kind == ConnectionType::Welded) {
                let cause = format!(
                    "this type is worked for an I with equal flanges or a box, but {} is neither",
                    attached.name()
                );
                faults.at(&row.kind.cell, cause, "Remove this row, and give the connection's strengths in `beams`.");
            }
            if *row.attached == Attached::Column && !is_mf {
                faults.at(&row.attached.cell, "only in a moment frame does a column end under a beam", "Write `beam`.");
            }
            if *row.kind == ConnectionType::Angles {
                if is_mf || beams[beam].connection.value == Some(BeamConnection::Moment) {
                    faults.at(&row.kind.cell, "double angles carry no moment", "Write `end plate` or `welded`.");
                } else if attached.family() != Family::I {
                    faults.at(&row.kind.cell, "double angles are bolted to the web of an I", "Write another type.");
                }
            } else if beams[beam].connection.value == Some(BeamConnection::Simple) {
                let cause = "this type carries moment, but `beams` calls the connection simple";
                faults.at(&row.kind.cell, cause, "Write `double angles` here, or `moment` in `beams`.");
            }
            Some(Joint { row, beam, column, material })
        },
    )
}

pub fn splices(linker: &mut Linker<'_>, (braces, beams, columns): Members<'_>) -> Vec<Splice> {
    linker.read(
        |row: &SpliceRow| &row.id,
        |linker, row| {
            let (other, material) = (linker.stock(&row.other_section), linker.plate(&row.material));
            check_bolts(&row.bolts, linker.faults);
            let (member, stock) = match linker.find_among(&row.member)? {
                (at, 0) => (Spliced::Brace(at), &braces[at].stock),
                (at, 1) => (Spliced::Beam(at), &beams[at].stock),
                (at, _) => (Spliced::Column(at), &columns[at].stock),
            };
            let faults = &mut *linker.faults;
            let is_laced = |stock: &Stock| matches!(stock, Stock::Laced(_));
            if other
                .as_ref()
                .is_some_and(|other| other.family() != stock.family() || is_laced(other) != is_laced(stock))
            {
                let cause = format!("the section is not of the same family of shapes as {}", stock.name());
                faults.at(&row.other_section.cell, cause, "Remove this row, and check the splice separately.");
            }
            let has_parts = is_flanged(stock) || stock.family() == Family::Channel;
            if row.part.value.is_some_and(|part| (part == Part::Whole) == has_parts) && *row.kind == SpliceType::Bolted
            {
                let fix = if has_parts { "Write `flange` or `web`." } else { "Write `whole`." };
                faults.at(&row.part.cell, format!("{} is not spliced by this part", stock.name()), fix);
            }
            Some(Splice { row, member, other, material })
        },
    )
}
