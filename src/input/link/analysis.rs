//! Joins components to the frames and joints that they name in the analysis exports.

use std::collections::HashMap;

use crate::catalog::nearest;
use crate::input::contents::Contents;
use crate::input::export::{self, Gathering, Kind, Sought};
use crate::input::fault::{Faults, did_you_mean, quoted};
use crate::input::unused::Unused;
use crate::model::declare::Schedule;
use crate::model::{Analysis, BeamRow, Bent, ColumnRow, Field, LoadCase, Member, Movement, Number, Text};

/// A real project has far fewer load cases. Each case adds to the memory that every station takes.
const MOST_CASES: usize = 100;

type Components<'a> = (&'a [Bent], &'a [Member<BeamRow>], &'a [Member<ColumnRow>]);

/// Two sources for one demand would leave it unclear which was meant.
fn refuse_both(list: &Field<Text>, typed: &[&Number], faults: &mut Faults) {
    for number in typed.iter().filter(|number| number.is_given() && list.is_given()) {
        let cause = format!("the value is given, but `{}` takes it from an export", list.cell.column.name);
        faults.at(&number.cell, cause, "Clear one of the two cells.");
    }
}

fn check_components((bents, _, columns): Components<'_>, faults: &mut Faults) {
    for column in columns {
        refuse_both(&column.imported.frames, &[&column.p_dl, &column.m_ux, &column.m_uy, &column.v_u], faults);
    }
    bents.iter().for_each(|bent| check_movement(&bent.row.movement, Some(&bent.row.joints), faults));
}

pub fn check_movement(
    Movement { demand, elastic, r_d, .. }: &Movement,
    joints: Option<&Field<Text>>,
    faults: &mut Faults,
) {
    joints.into_iter().for_each(|joints| refuse_both(joints, &[demand, elastic], faults));
    if demand.is_given() && elastic.is_given() {
        faults.at(
            &demand.cell,
            "a value is given here, but so is `elastic displacement`",
            "Clear one of the two cells.",
        );
    } else if r_d.is_given() && demand.is_given() && !joints.is_some_and(Field::is_given) {
        let cause = "the factor magnifies only an `elastic displacement` or that of `joints`";
        faults.at(&r_d.cell, cause, "Clear the cell, and give a `displacement demand` that is magnified already.");
    }
}

/// Only the folder's own files are ever read, so a path is refused rather than followed.
fn check_cases(cases: &[LoadCase], contents: &Contents<'_>, faults: &mut Faults) {
    let exports = || contents.results.iter().map(|results| &*results.file.name);
    let mut seen = HashMap::new();
    for case in cases {
        let identity = (case.title().to_ascii_lowercase(), case.file.value.as_deref().map(str::to_ascii_lowercase));
        if let Some(first) = seen.insert(identity, &case.name.cell) {
            let cause = format!("{} is chosen already, at {}", quoted(&case.title()), first.origin());
            faults.at(&case.name.cell, cause, "Keep one row.");
        }
        for name in export::files(case).filter(|name| !exports().any(|known| known.eq_ignore_ascii_case(name))) {
            let cause = match name.contains(['/', '\\', ':']) {
                true => "is a path, and only files in the project's own folder are read",
                false => "is not an analysis export in the project's folder",
            };
            let fix = format!(
                "{}Put the export beside the tables, and give its name alone.",
                did_you_mean(nearest(name, exports()))
            );
            faults.at(&case.file.cell, format!("{} {cause}", quoted(name)), fix);
        }
    }
    if let Some(case) = cases.get(MOST_CASES) {
        faults.at(
            &case.name.cell,
            format!("there are more than {MOST_CASES} cases"),
            "Envelope the cases in the analysis.",
        );
    }
}

pub fn resolve(contents: &mut Contents<'_>, components: Components<'_>, faults: &mut Faults) -> Analysis {
    let (bents, beams, columns) = components;
    check_components(components, faults);
    let before = faults.errors.len();
    let mut analysis = Analysis { cases: contents.tables.rows(faults), places: HashMap::new() };
    if let Some(gathered) = contents.gathered {
        return Analysis { places: gathered.places.clone(), ..analysis };
    }
    check_cases(&analysis.cases, contents, faults);
    let readable =
        faults.errors.len() == before && !contents.tables.is_hidden(LoadCase::table()) && !contents.tables.in_doubt;

    let members = beams.iter().map(|beam| (&beam.member.id, &beam.imported.frames));
    let members = members.chain(columns.iter().map(|column| (&column.member.id, &column.imported.frames)));
    let joints = bents.iter().map(|bent| (&bent.row.id, &bent.row.joints));
    let mut used = Vec::new();
    for (kind, lists) in [(Kind::Forces, members.collect::<Vec<_>>()), (Kind::Displacements, joints.collect())] {
        let (mut owners, mut sought) = (Vec::new(), Vec::new());
        for (id, list) in lists {
            // A blank name is kept, and then reported as absent.
            for name in list.value.iter().flat_map(|list| list.trim_end_matches([',', ';']).split([',', ';'])) {
                owners.push(id);
                sought.push(Sought { name: name.trim(), cell: &list.cell });
            }
        }
        let Some(first) = sought.first().filter(|_| readable) else { continue };
        let named = format!("the cell names a {}, but", kind.object());
        if !contents.results.iter().flat_map(|results| &results.exports).any(|export| export.kind == kind) {
            let cause = format!("{named} the folder has no exported table of {}", kind.title());
            faults.at(first.cell, cause, "Export that table to a workbook or a CSV file in the project's folder.");
            continue;
        }
        if !analysis.cases.iter().any(|case| kind.needs(case)) {
            faults.at(first.cell, format!("{named} `load_cases` chooses no case for it"), "Add a row for each case.");
            continue;
        }
        let mut gathering = Gathering::new(kind, &analysis.cases, &sought);
        for results in &mut contents.results {
            for export in results.exports.iter().filter(|export| export.kind == kind) {
                if gathering.read(&results.file.name, export, &mut results.source, faults) {
                    used.push(export.part.name.clone());
                    contents.used.push(results.file.name.clone());
                }
            }
        }
        for (id, places) in owners.into_iter().zip(gathering.finish(faults)) {
            analysis.places.entry(id.value.clone()).or_default().extend(places);
        }
    }
    let exports = contents.results.iter().flat_map(|results| &results.exports);
    let idle = exports.filter(|export| !used.contains(&export.part.name));
    faults.unused.extend(idle.map(|export| Unused::Export { part: export.part.name.clone(), kind: export.kind }));
    if let Some(case) = analysis.cases.first().filter(|_| analysis.places.is_empty() && faults.errors.is_empty()) {
        let origin = case.name.cell.origin();
        faults.warn(format!("{origin}: the cases are not used, since no component has `frames` or `joints`."));
    }
    analysis
}
