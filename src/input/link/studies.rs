//! Joins moment-curvature analyses to their sections, and oscillators to their bents and records.

use std::collections::HashMap;
use std::sync::Arc;

use super::marks::Linker;
use super::members::refuse_unread;
use crate::catalog::{Family, nearest};
use crate::input::contents::Contents;
use crate::input::fault::{Faults, did_you_mean, quoted};
use crate::input::folder::{self, Role};
use crate::input::record;
use crate::model::*;

pub fn read(linker: &mut Linker<'_>, bents: &[Bent]) -> Studies {
    Studies {
        sections: linker.read(|row: &CurvatureRow| &row.id, section),
        oscillators: linker.read(|row: &OscillatorRow| &row.id, |linker, row| Some(oscillator(linker, row, bents))),
    }
}

fn section(linker: &mut Linker<'_>, row: CurvatureRow) -> Option<Member<CurvatureRow>> {
    let (stock, material) = linker.made_of(&row.section, &row.material)?;
    if matches!(stock, Stock::Laced(_)) || !matches!(stock.family(), Family::I | Family::Box | Family::Round) {
        let cause = format!("{} is not an I, a box or a round tube", quoted(&row.section));
        linker.faults.at(&row.section.cell, cause, "Name a section of one of those kinds.");
    } else if stock.family() == Family::I {
        refuse_unread([&row.f_c], "only a tube can be filled", linker.faults);
    }
    Some(Member { row, stock, material })
}

fn oscillator(linker: &mut Linker<'_>, row: OscillatorRow, bents: &[Bent]) -> Oscillator {
    let bent =
        linker.find_among(&row.bent).map(|(at, which)| if which == 0 { Shaken::Bent(at) } else { Shaken::Fuse(at) });
    if row.bent.is_given() {
        let own = [
            &row.period,
            &row.strength,
            &row.hardening,
            &row.fuse_stiffness,
            &row.fuse_strength,
            &row.fuse_hardening,
            &row.capacity,
        ];
        refuse_unread(own, "the `bent` gives this value", linker.faults);
    } else {
        refuse_unread([&row.weight], "a weight is used only with a `bent`", linker.faults);
    }
    if matches!(bent, Some(Shaken::Bent(at)) if *bents[at].row.system == System::Elastic) {
        linker.faults.at(&row.bent.cell, "that bent does not yield", "Name a ductile one.");
    }
    Oscillator { row, bent, records: Vec::new() }
}

/// Reads each record once, however many rows name it.
pub fn records(oscillators: &mut [Oscillator], contents: &mut Contents<'_>, faults: &mut Faults) {
    let mut read: HashMap<Text, Option<Arc<Record>>> = HashMap::new();
    let (files, unread) = (contents.files, contents.unread);
    let all = || files.iter().filter(|file| matches!(Role::of(&file.name), Role::Record));
    for Oscillator { row, records, .. } in oscillators {
        for written in row.record.split(';').map(str::trim).filter(|name| !name.is_empty()) {
            let is_meant = |name: &str| {
                folder::is_meant(written, name)
                    || name.rsplit_once('/').is_some_and(|(own, _)| folder::is_meant(written, own))
            };
            let before = faults.errors.len();
            faults.errors.extend(unread.iter().filter(|(name, _)| is_meant(name)).map(|(_, fault)| fault.clone()));
            if faults.errors.len() == before && !all().any(|file| is_meant(&file.name)) {
                let hint = did_you_mean(nearest(written, all().map(|file| &*file.name)));
                let fix = format!(
                    "{hint}Put the .AT2 file in the project's folder, or up to two folders below it, and give its path from there."
                );
                faults.at(
                    &row.record.cell,
                    format!("{} is no record, or folder of records, of this project", quoted(written)),
                    fix,
                );
            }
            for file in all().filter(|file| is_meant(&file.name)) {
                let record = read.entry(file.name.clone()).or_insert_with(|| {
                    contents.take(&file.name, &file.name, faults);
                    faults.keep(record::read(file)).map(Arc::new)
                });
                let Some(record) = record.clone() else { continue };
                if let Some(known) = records.iter().find(|known| known.accelerations == record.accelerations) {
                    let cause = format!(
                        "the cell names one record twice, as {} and {}",
                        quoted(&known.name),
                        quoted(&file.name)
                    );
                    faults.at(&row.record.cell, cause, "Name each record once.");
                }
                records.push(record);
            }
        }
        if row.record.split(';').all(|name| name.trim().is_empty()) {
            faults.at(&row.record.cell, "the cell names no record", "Give the path of an .AT2 file.");
        }
    }
}
