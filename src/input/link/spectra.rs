//! Reads the spectra that the project names.

use std::sync::Arc;

use crate::input::contents::Contents;
use crate::input::fault::{Faults, quoted};
use crate::input::folder::{self, Role};
use crate::input::source::{Part, Source};
use crate::input::{Fault, spectrum};
use crate::model::{Field, Number, Ordinates, Project, Spectra, Text};

pub fn resolve(project: &mut Project, contents: &mut Contents<'_>, faults: &mut Faults) {
    let Project { s_ds, s_d1, spectra, .. } = project;
    let Spectra {
        file,
        part,
        table,
        functional_s_ds,
        functional_s_d1,
        functional_file,
        functional_part,
        functional_table,
    } = spectra;
    table.0 = one([file, part], [s_ds, s_d1], contents, faults);
    functional_table.0 = one([functional_file, functional_part], [functional_s_ds, functional_s_d1], contents, faults);
}

/// Also fills the accelerations at 0.2 and 1.0 s, which then have the cell that names the spectrum.
fn one(
    [file, part]: [&Field<Text>; 2],
    corners: [&mut Number; 2],
    contents: &mut Contents<'_>,
    faults: &mut Faults,
) -> Option<Arc<Ordinates>> {
    let Some(name) = &file.value else {
        if part.is_given() {
            faults.at(
                &part.cell,
                format!("there is no `{}` to choose from", file.cell.column.name),
                "Name a spectrum, or clear this cell.",
            );
        }
        return None;
    };
    if let Some(given) = corners.iter().find(|corner| corner.is_given()) {
        faults.at(
            &given.cell,
            format!("a value is given here, but so is `{}`", file.cell.column.name),
            "Clear one of the two cells.",
        );
    }
    let found = find(name, [file, part], contents, faults);
    let ordinates = faults.keep(found)?;
    for (corner, period) in corners.into_iter().zip([0.2, 1.0]) {
        corner.value = ordinates.at(period);
        (corner.cell.row, corner.cell.position) = (file.cell.row.clone(), file.cell.position);
        if !corner.is_given() {
            faults.at(
                &file.cell,
                format!("{} has no acceleration at {period} s", ordinates.source),
                "Extend the spectrum.",
            );
        }
    }
    Some(Arc::new(ordinates))
}

/// The name is that of a file, with or without its extension, or of a sheet.
fn find(
    name: &str,
    [naming, choice]: [&Field<Text>; 2],
    contents: &mut Contents<'_>,
    faults: &mut Faults,
) -> Result<Ordinates, Fault> {
    let mut found = Vec::new();
    for file in contents.files.iter().filter(|file| matches!(Role::of(&file.name), Role::Text | Role::Workbook)) {
        let is_named = [&*file.name, folder::stem(&file.name)].iter().any(|own| own.eq_ignore_ascii_case(name));
        match Source::open(file) {
            Err(fault) if is_named => return Err(fault),
            Err(_) => {}
            Ok(source) => {
                let is_meant = |part: &Part| {
                    [Some(&*part.name), part.sheet.as_deref()]
                        .iter()
                        .flatten()
                        .any(|own: &&str| own.eq_ignore_ascii_case(name))
                };
                let parts = source.parts(file).into_iter().filter(|part| is_named || is_meant(part));
                found.extend(parts.map(|part| (file, part)));
            }
        }
    }
    let [(file, part)] = &found[..] else {
        let places: Vec<&str> = found.iter().map(|(_, part)| &*part.name).collect();
        return Err(match places.is_empty() {
            true => Fault::at(
                &naming.cell,
                format!("{} is no file or sheet in the project's folder", quoted(name)),
                "Name a .csv or .txt file, or a sheet, that is not one of the tables.",
            ),
            false => Fault::at(
                &naming.cell,
                format!("{} could be any of {}", quoted(name), places.join(", ")),
                "Write one of those names.",
            ),
        });
    };
    contents.take(&file.name, &part.name, faults);
    contents.spectrum_files.push(file.name.clone());
    spectrum::read(&mut Source::open(file)?, part, choice)
}
