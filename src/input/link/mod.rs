//! Resolves the names in the tables: sections, steels, other components, and the frames and joints of an analysis.

mod analysis;
mod bents;
mod confirmations;
mod connections;
mod deck;
mod devices;
mod frames;
mod gussets;
mod index;
mod library;
mod marks;
mod members;
pub mod presentation;
mod sections;
mod spans;
mod spectra;
mod studies;
mod supports;
mod yields;

use super::Override;
use super::contents::Contents;
use super::fault::Faults;
use crate::model::declare::Schedule;
use crate::model::*;
use marks::Linker;

pub fn bridge(contents: &mut Contents<'_>, overrides: &[Override], faults: &mut Faults) -> Option<Bridge> {
    let tables = &contents.tables;
    let mut project: Option<Project> =
        tables.get(Project::table()).and_then(|written| written.row(0, overrides, faults));
    let linker = &mut Linker::new(tables, faults);
    let braces = members::read(linker, |row: &BraceRow| &row.member, members::BRACES);
    let beams = members::read(linker, |row: &BeamRow| &row.member, members::BEAMS);
    let columns = members::read(linker, |row: &ColumnRow| &row.member, members::COLUMNS);
    braces.iter().for_each(|brace| members::check_brace(brace, linker.faults));
    columns.iter().for_each(|column| members::check_column(column, linker.faults));
    let links = members::links(linker);
    let tests = members::tests(linker);
    let brbs = members::brbs(linker);
    linker.has_analysis = project.as_ref().is_some_and(|project| project.methods.demand.is_given());
    let reserved = [PROJECT_ID, "all", ANALYSIS_ID];
    index::refuse_repeats(
        tables,
        &component_tables(),
        &reserved[..2 + usize::from(linker.has_analysis)],
        linker.faults,
    );
    let gussets = linker.read(|row: &GussetRow| &row.id, |linker, row| gussets::resolve(linker, row, &braces));
    let bents = bents::assemble(linker);
    let joints = connections::joints(linker, (&beams, &columns));
    let splices = connections::splices(linker, (&braces, &beams, &columns));
    let devices = devices::read(linker, (&braces, &beams), &links);
    let deck = deck::read(linker, &bents);
    devices::check_marks(&devices, (&bents, &deck), linker.faults);
    frames::check((&bents, &deck.cross_frames), (&braces, &beams, &columns), linker.faults);
    frames::check_shared_columns((&bents, &deck.supports), (&beams, &joints), linker.faults);
    let mut studies = studies::read(linker, &bents);
    let confirmations = confirmations::resolve(linker);
    let given_values = confirmations::given_values(linker);
    linker.check_unresolved();
    let analysis = analysis::resolve(contents, (&bents, &beams, &columns), faults);
    studies::records(&mut studies.oscillators, contents, faults);
    project.iter_mut().for_each(|project| spectra::resolve(project, contents, faults));
    let project = project?;
    Some(Bridge {
        project,
        bents,
        braces,
        links,
        brbs,
        tests,
        gussets,
        beams,
        columns,
        joints,
        splices,
        deck,
        devices,
        studies,
        analysis,
        given_values,
        confirmations,
    })
}
