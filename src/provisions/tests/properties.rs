//! What holds whichever cell of an example is changed.

use std::collections::BTreeMap;

use crate::calc::Status;
use crate::testing::changed::{Cell, Tables, outcomes};
use crate::testing::{example_folders, repository, value};

fn examples() -> Vec<Tables> {
    let folders = example_folders().into_iter().filter(|path| !path.ends_with("workbook-bent"));
    folders.map(|path| Tables::open(&path)).collect()
}

fn is_analysed(tables: &Tables) -> bool {
    tables.cells().iter().any(|cell| cell.column == "demand analysis")
}

/// Where a device is sized, any change may bring another device. Where the demands are computed, it moves the periods.
fn designs() -> Vec<Tables> {
    let folders = example_folders().into_iter().filter(|path| !path.ends_with("workbook-bent"));
    let tables = folders.filter(|path| !path.to_string_lossy().ends_with("-sizing")).map(|path| Tables::open(&path));
    tables.filter(|tables| !is_analysed(tables)).collect()
}

fn is_lower(after: Option<f64>, before: Option<f64>) -> bool {
    after.zip(before).is_some_and(|(after, before)| after < before * (1.0 - 1e-9))
}

/// Columns that hold a demand. Those that also move the period, such as a weight or S_DS, are not among them.
const DEMANDS: &str = "overstrength factor, SD1, PGA, bents.load height, lateral force, displacement demand,
    elastic displacement, longitudinal demand, strain, Mux, Muy, Vu, Mdl, Vdl, w, Pdl, first-order moment,
    first-order drift, shear_connectors.tension, temperature movement, shortening, Qd, Kd, longitudinal shear strength,
    elastic force, girder reaction, wind force, Mex, Mey";

fn is_among(cell: &Cell<'_>, list: &str) -> bool {
    let mut names = list.split(',').map(str::trim);
    names.any(|name| name == cell.column || name.split_once('.') == Some((cell.table, cell.column)))
}

/// The exponents of Table C-1 grow with the axial force, so well inside that surface its sum can fall.
const SURFACE: &str = "yield-surface";

#[test]
fn more_demand_never_lowers_a_ratio_or_mends_a_failure() {
    let (mut lowered, mut raised) = (BTreeMap::new(), 0);
    for tables in designs() {
        let before = outcomes(&tables.with(&[]).unwrap());
        let demands = tables.cells().into_iter().filter(|cell| is_among(cell, DEMANDS));
        for (cell, number) in demands.filter_map(|cell| Some((cell, cell.number()?))) {
            let mut before = before.clone();
            for factor in [1.01, 1.1, 1.3, 1.7, 2.5, 4.0, 10.0] {
                let Some(after) = tables.with(&[(cell, &(number * factor).to_string())]) else { continue };
                let after = outcomes(&after);
                for (key, (status, ratio)) in &after {
                    let Some((was, earlier)) = before.get(key) else { continue };
                    raised += usize::from(is_lower(*earlier, *ratio));
                    let holds_down =
                        cell.column == "Pdl" && (key.1.starts_with("tension") || key.1.starts_with("anchor"));
                    // Eq. 39.11 allows a longer link as its shear grows against its axial force.
                    let lengthens = (cell.column, &*key.1) == ("elastic force", "link-length");
                    let fell = is_lower(*ratio, *earlier) && key.1 != SURFACE && !lengthens;
                    if !holds_down && (fell || (*was, *status) == (Status::Ng, Status::Ok)) {
                        let found = format!("{key:?} x{factor}: {was:?} {earlier:?} to {status:?} {ratio:?}");
                        lowered.insert((cell.table.to_owned(), cell.column.to_owned(), key.1.clone()), found);
                    }
                }
                before = after;
            }
        }
    }
    assert!(lowered.is_empty(), "{}", lowered.iter().map(|(k, v)| format!("{k:?} {v}\n")).collect::<String>());
    assert!(raised > 3000, "only {raised} ratios rose");
}

/// Cells whose blank describes another structure, in which some force is smaller: rods with no lug, an X that is not
/// attached, stitches that 4.8 then refuses, and a cross frame at one support fewer.
const DESCRIBE: &str = "shear lug, attached at crossing, project.status, supports.cross frame";
/// Its blank selects other rules.
const BASIS: &str = "basis";
/// Cells that place a component. Without one, a mark has a place fewer, and the check of that place is missing instead.
/// A device that is left blank is sized, and is missing until it is written in.
const PLACE: &str = "cross_frames.bottom chord, shear_keys.support, supports.longitudinal bent,
    fuse_bents.brb, diaphragms.link, diaphragms.plates, truss_panels.link, truss_panels.plates";

#[test]
fn removing_an_input_never_passes_a_check_or_lowers_a_ratio() {
    let (mut eased, mut blocked) = (BTreeMap::new(), 0);
    for tables in designs().into_iter().map(|tables| tables.without("confirmations")) {
        let before = outcomes(&tables.with(&[]).unwrap());
        for cell in tables.cells().into_iter().filter(|cell| !cell.text.is_empty() && cell.column != BASIS) {
            let Some(after) = tables.with(&[(cell, "")]) else { continue };
            let after = outcomes(&after);
            if is_among(&cell, PLACE) {
                let is_new = |key| before.get(key).is_none_or(|(was, _)| *was != Status::Missing);
                assert!(
                    after.iter().any(|(key, (status, _))| *status == Status::Missing && is_new(key)),
                    "{}",
                    cell.column
                );
                continue;
            }
            for (key, (status, ratio)) in after {
                blocked += usize::from(status == Status::Missing);
                let Some(&(was, earlier)) = before.get(&key) else { continue };
                let fell = is_lower(ratio, earlier) && key.1 != SURFACE && !is_among(&cell, DESCRIBE);
                if status == Status::Ok && (fell || !matches!(was, Status::Ok | Status::Na)) {
                    let found = format!("{key:?} {}: {was:?} {earlier:?} to {ratio:?}", cell.text);
                    eased.insert((cell.table.to_owned(), cell.column.to_owned()), found);
                }
            }
        }
    }
    assert!(eased.is_empty(), "{}", eased.iter().map(|(k, v)| format!("{k:?} {v}\n")).collect::<String>());
    assert!(blocked > 3000, "only {blocked} checks were blocked");
}

#[test]
fn removing_an_input_never_mends_what_fails() {
    let (mut mended, mut failing) = (BTreeMap::new(), 0);
    for tables in designs() {
        // Demands are doubled, and strengths and sizes are halved.
        let cells = tables.cells();
        let scaled = |cell: &Cell<'_>| {
            let is_size =
                ["strength", "thickness", "size", "area", "capacity"].iter().any(|end| cell.column.ends_with(end));
            let factor = if is_among(cell, DEMANDS) {
                2.0
            } else if is_size {
                0.5
            } else {
                return None;
            };
            Some((cell.number()? * factor).to_string())
        };
        let texts: Vec<_> = cells.iter().filter_map(|cell| Some((*cell, scaled(cell)?))).collect();
        let worse: Vec<_> = texts.iter().map(|(cell, text)| (*cell, &**text)).collect();
        let before = outcomes(&tables.with(&worse).unwrap());
        failing += before.values().filter(|(status, _)| *status == Status::Ng).count();
        for cell in cells
            .iter()
            .filter(|cell| !cell.text.is_empty() && ![DESCRIBE, PLACE, BASIS].iter().any(|list| is_among(cell, list)))
        {
            let Some(after) = tables.with(&[&[(*cell, "")], &worse[..]].concat()) else { continue };
            for (key, (status, _)) in outcomes(&after) {
                if status == Status::Ok && before.get(&key).is_some_and(|(was, _)| *was == Status::Ng) {
                    mended.insert((cell.table.to_owned(), cell.column.to_owned()), key);
                }
            }
        }
    }
    assert!(mended.is_empty(), "{mended:#?}");
    assert!(failing > 250, "only {failing} checks failed");
}

#[test]
fn an_analysis_that_lacks_an_input_gives_no_other_answer() {
    // Their blanks are defaults that the manual states, or describe another bridge.
    const DEFAULTS: &str =
        "demand analysis, pushover, capacity spectrum, cross frame, longitudinal bent, isolator, type, role,
        shear_keys.support, frames, Mdl, scale, oscillators.bent, bents.displacement capacity, moment_curvatures.fc,
        attached at crossing, bent count, K, Kx, Ky";
    let (mut changed, mut blocked) = (BTreeMap::new(), 0);
    let found = |evaluation: &crate::systems::Evaluation| -> BTreeMap<(String, String), f64> {
        let steps = evaluation.components.iter().flat_map(|one| one.calculation.steps().map(move |step| (one, step)));
        let is_found = |step: &crate::calc::Step| {
            step.cite().is_some_and(|cite| {
                ["Spine model", "Pushover", "Time history", "Fiber analysis"].contains(&cite.source.name())
            })
        };
        steps
            .filter(|(_, step)| is_found(step))
            .map(|(one, step)| ((one.id.to_string(), step.name.to_string()), step.value))
            .collect()
    };
    for tables in examples().into_iter().filter(is_analysed).map(|tables| tables.without("confirmations")) {
        let before = found(&tables.with(&[]).unwrap());
        for cell in tables.cells().into_iter().filter(|cell| !cell.text.is_empty() && !is_among(cell, DEFAULTS)) {
            let Some(after) = tables.with(&[(cell, "")]).as_ref().map(found) else { continue };
            blocked += usize::from(after.len() < before.len());
            let differs = |(key, value): &(&(String, String), &f64)| {
                before.get(*key).is_some_and(|was| (*was - **value).abs() > 1e-9 * was.abs())
            };
            changed.extend(
                after
                    .iter()
                    .find(differs)
                    .map(|(key, _)| ((cell.table.to_owned(), cell.column.to_owned()), key.clone())),
            );
        }
    }
    assert!(changed.is_empty(), "{changed:#?}");
    assert!(blocked > 150, "only {blocked} cells blocked an analysis");
}

#[test]
fn absurd_numbers_never_stop_the_evaluation_or_pass_a_check_on_no_number() {
    let mut evaluated = 0;
    for tables in examples() {
        for (cell, number) in tables.cells().into_iter().filter_map(|cell| Some((cell, cell.number()?))) {
            for factor in [0.0, 1e-3, 1e3] {
                let Some(evaluation) = tables.with(&[(cell, &(number * factor).to_string())]) else { continue };
                evaluated += 1;
                for (component, check) in evaluation.checks().filter(|(_, check)| check.status == Status::Ok) {
                    let sound = |number: f64| number.is_finite();
                    let sound = check.comparison.as_ref().is_none_or(|one| {
                        sound(one.demand)
                            && sound(one.capacity)
                            && one.ratio.is_none_or(|ratio| (0.0..=1.000_001).contains(&ratio))
                    });
                    assert!(sound, "{} of {} by {factor}: {} {check:?}", cell.column, cell.mark, component.id);
                }
            }
        }
    }
    assert!(evaluated > 1500, "only {evaluated} projects were read");
}

/// The greatest jump of a step as a cell goes through a range, over the step's whole change.
fn greatest_jump(project: &str, (mark, column): (&str, &str), [low, high]: [f64; 2], (id, step): (&str, &str)) -> f64 {
    let tables = Tables::open(&repository(project));
    let cell = tables.cell(mark, column);
    let at = |x: f64| {
        let evaluation = tables.with(&[(cell, &x.to_string())]).unwrap();
        (x, value(&evaluation.components.iter().find(|one| &*one.id == id).unwrap().calculation, step))
    };
    let points: Vec<_> = (0..=16).map(|i| at(low + (high - low) * f64::from(i) / 16.0)).collect();
    let change: f64 = points.windows(2).map(|pair| (pair[1].1 - pair[0].1).abs()).sum();
    // A jump stays in the half that changes more, while a slope dwindles.
    let narrow = |pair: &[(f64, f64)]| {
        let (a, b) = (0..16).fold((pair[0], pair[1]), |(a, b), _| {
            let middle = at((a.0 + b.0) / 2.0);
            if (middle.1 - a.1).abs() > (b.1 - middle.1).abs() { (a, middle) } else { (middle, b) }
        });
        (b.1 - a.1).abs()
    };
    assert!(change > 0.0, "{step} does not change");
    points.windows(2).map(narrow).fold(0.0, f64::max) / change
}

#[test]
fn piecewise_formulas_meet_where_those_of_the_source_do() {
    const EBF: &str = "projects/eccentric-bent";
    const MF: &str = "projects/moment-frame";
    for (project, cell, range, step) in [
        (EBF, ("Bent 5", "period"), [0.3, 1.3], ("Bent 5", "R_d")),
        (EBF, ("L2", "e"), [30.0, 130.0], ("L2", "gamma_max")),
        (EBF, ("L2", "e"), [30.0, 130.0], ("L2", "V_pe")),
        (EBF, ("L2", "Pu"), [0.0, 500.0], ("L2", "M_pe")),
        (EBF, ("L2", "Pu"), [300.0, 1000.0], ("L2", "e_max")),
        (EBF, ("Bent 5", "elastic displacement"), [0.7, 4.0], ("L2", "d_o_max")),
        (EBF, ("L2", "strain"), [0.0005, 0.2], ("L2", "f_s")),
        (MF, ("C1", "Pdl"), [200.0, 3000.0], ("C1", "alpha_p")),
        ("projects/brb-bent", ("fault distance (mi)", "fault distance"), [1.0, 30.0], ("BRB1", "k_r")),
        (MF, ("C1", "Pdl"), [200.0, 3000.0], ("C1", "lambda_ps_w")),
    ] {
        let jump = greatest_jump(project, cell, range, step);
        assert!(jump < 1e-4, "{step:?} jumps by {jump}");
    }
    // The source's limit for the web of a box link drops from 1.67 to 0.64 at one length.
    assert!(greatest_jump(EBF, ("L1", "e"), [30.0, 130.0], ("L1", "lambda_ps_w")) > 0.99);
}
