//! The projects in `tests/cases/SYSTEM/CASE`, against values that were model-computed by separate scripts.
//! `tests/reference` writes all of them but `concentric-frames/braces`.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use serde_json::Value;

use crate::support::{Scratch, component, find, list, repository};

/// Declares a test `system::case` for each case, and `LISTED`, which names every case as `system/case`.
macro_rules! cases {
    ($($system:ident { $($case:ident)+ })+) => {
        const LISTED: &[&str] = &[$($(concat!(stringify!($system), "/", stringify!($case))),+),+];

        $(mod $system {
            $(#[test]
            fn $case() {
                super::assert_agrees(&super::folder_of(concat!(stringify!($system), "/", stringify!($case))));
            })+
        })+
    };
}

// A folder has a hyphen where its test has an underscore.
cases! {
    buckling_restrained {
        brb_bents brb_lugs brb_retained_force brb_tests brbs_at_a_fault brbs_far_fault brbs_near_fault
    }
    concentric_frames {
        beams_and_columns brace_limits brace_strengths braces elastic_bents frames
    }
    connections {
        anchors beam_moment_connections column_connections double_angle_connections given_values splices
    }
    design_criteria {
        category_concrete_standard category_steel_non_standard category_steel_standard category_unstated
        damage_ductility damage_strains
    }
    diaphragms {
        deck_trusses diaphragm_conditions diaphragm_devices diaphragm_limits diaphragm_trials truss_devices
    }
    eccentric_frames {
        eccentric_bents eccentric_gussets eccentric_permanent_forces link_stiffeners links
    }
    fuses {
        fuse_columns fuse_connections fuse_provided fuse_sizing
    }
    girder_bridges {
        cantilevers concrete_keys cross_frame_members ductile_frame_curve ductile_frame_shaking ductile_frame_skew
        ductile_frame_spacing ductile_frames elastic_frames end_diaphragms fuse_keys integral_caps isolators
        longitudinal_movements pipe_keys seats_and_restrainers studs supports_and_bearings systems_concrete
        systems_mixed systems_shielded towers
    }
    gussets {
        bolted_gussets brace_shear gusset_plates welded_gussets
    }
    handbook {
        box_piers box_piers_low_overstrength handbook_brace_joints handbook_braced_frames handbook_braces
        handbook_eccentric_frames handbook_links handbook_moment_frames
    }
    members {
        compound_buckling compression flexure_of_i_sections flexure_of_other_sections laced_members protected_limits
        shear_and_interaction
    }
    moment_frames {
        hinge_bracing hinge_proportions hinge_strengths moment_joints moment_mechanisms protected_walls
    }
}

/// The path of a listed case, from the root of the repository.
fn folder_of(listed: &str) -> String {
    format!("tests/cases/{}", listed.replace('_', "-"))
}

/// The rows of `id,name,value`. The program looks for no table in a subfolder, so the file changes no result.
fn expected_values(folder: &str) -> Vec<csv::StringRecord> {
    let path = repository(folder).join("expected/values.csv");
    let mut reader = csv::Reader::from_path(&path).unwrap_or_else(|error| panic!("{}: {error}", path.display()));
    let rows: Vec<_> = reader.records().map(Result::unwrap).collect();
    assert!(!rows.is_empty(), "{folder} has no expected values");
    rows
}

/// What the results hold for a name in an expected file: a step, `check:ID`, `ratio:ID`, or an article.
fn found(component: &Value, name: &str) -> Option<Value> {
    let check = |id| find(component, "checks", ("id", id));
    match name.split_once(':') {
        Some(("check", id)) => Some(check(id).map_or("absent".into(), |check| check["status"].clone())),
        Some((_, id)) => Some(check(id)?["ratio"].clone()),
        None if name.starts_with("SDSSB") => {
            let has = |status: &&str| {
                list(component, "checks").iter().any(|check| check["article"] == name && check["status"] == *status)
            };
            ["ng", "ok"].into_iter().find(has).map(Value::from)
        }
        None => Some(find(component, "steps", ("name", name))?["value"].clone()),
    }
}

fn assert_agrees(folder: &str) {
    let name = folder.rsplit('/').next().unwrap();
    let results = Scratch::new().copy(folder, name).check(name);
    let rows = expected_values(folder);
    let mut differences = Vec::new();
    for row in &rows {
        let found = found(component(&results, &row[0]), &row[1]).unwrap_or(Value::Null);
        let agrees = match (row[2].parse::<f64>(), found.as_f64()) {
            (Ok(expected), Some(found)) => (found - expected).abs() <= 5e-4 * expected.abs() + 1e-9,
            _ => found == row[2],
        };
        if !agrees {
            differences.push(format!("{} {}: expected {}, found {found}", &row[0], &row[1], &row[2]));
        }
    }
    let (differing, compared) = (differences.len(), rows.len());
    assert!(differences.is_empty(), "{folder}: {differing} of {compared} differ:\n{}", differences.join("\n"));
}

fn subfolders(folder: &Path) -> Vec<PathBuf> {
    fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).filter(|path| path.is_dir()).collect()
}

#[test]
fn every_folder_has_a_test_and_expected_values() {
    let listed: BTreeSet<PathBuf> = LISTED.iter().map(|case| repository(&folder_of(case))).collect();
    for system in subfolders(&repository("tests/cases")) {
        assert!(!system.join("project.csv").exists(), "move {} into the folder of a system", system.display());
        for case in subfolders(&system) {
            assert!(listed.contains(&case), "{} has no test: add it to `cases!` in {}", case.display(), file!());
        }
    }
    let values: usize = LISTED.iter().map(|case| expected_values(&folder_of(case)).len()).sum();
    assert!(values > 23_000, "only {values} values were found");
}
