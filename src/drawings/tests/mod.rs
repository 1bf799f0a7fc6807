//! Expected values come from the inputs, and from statics and arithmetic that are done here.

pub mod handles;

use std::path::PathBuf;

use super::free_body::{Action, Body, Figure};
use super::point::at;
use super::*;
use crate::calc::{Status, Verdict};
use crate::model::{Fastener, FuseLayout, System};
use crate::report::Detail;
use crate::testing::changed::Tables;
use crate::testing::{Evaluated, assert_close, case_folders, example_folders, folder, repository};

fn each_project(folders: Vec<PathBuf>) -> Vec<(String, Evaluated)> {
    folders.iter().map(|path| (path.display().to_string(), Evaluated::open(path))).collect()
}

fn example(name: &str) -> Evaluated {
    Evaluated::open(&repository("projects").join(name))
}

fn bridge(project: &Evaluated) -> &Bridge {
    &project.report(Detail::Full).input.bridge
}

fn drawings(project: &Evaluated, id: &str) -> Vec<Drawing> {
    let position = project.evaluation.components.iter().position(|one| &*one.id == id).unwrap();
    of(bridge(project), &project.evaluation).swap_remove(position)
}

fn view(project: &Evaluated, id: &str, title: &str) -> View {
    let drawing = drawings(project, id).into_iter().find(|drawing| drawing.title.starts_with(title));
    drawing.unwrap_or_else(|| panic!("{id} has no {title}")).views.swap_remove(0)
}

fn inked(view: &View, pen: Pen) -> Vec<&[Point]> {
    view.paths.iter().filter(|(own, _)| *own == pen).map(|(_, points)| &points[..]).collect()
}

fn bounds(points: &[Point]) -> Bounds {
    Bounds::of(points.iter().copied())
}

fn texts(view: &View) -> Vec<String> {
    let text = |label: &Label| label.lines.iter().map(|line| &*line.text).collect::<Vec<_>>().join("/");
    view.labels.iter().map(text).collect()
}

/// One of the three equations of equilibrium.
#[derive(Clone, Copy, Debug)]
enum Equation {
    Horizontal,
    Vertical,
    Moment,
}

/// The net force or moment on a body, as a share of the sum of its terms.
fn imbalance(body: &Body<'_>, equation: Equation) -> f64 {
    let terms = body.loads.iter().map(|load| match (load.action, equation) {
        (Action::Force { way, .. }, Equation::Horizontal) => way.x * load.value(),
        (Action::Force { way, .. }, Equation::Vertical) => way.y * load.value(),
        (Action::Force { way, .. }, Equation::Moment) => {
            let (force, arm) = (way * load.value(), load.at - body.loads[0].at);
            arm.x * force.y - arm.y * force.x
        }
        (Action::Moment { way, .. }, Equation::Moment) => way * load.value(),
        (Action::Moment { .. }, _) => 0.0,
    });
    terms.clone().sum::<f64>().abs() / terms.map(f64::abs).sum::<f64>().max(1.0)
}

/// Asserts that each of a project's free bodies balances, and returns how many there are.
fn assert_balanced(name: &str, project: &Evaluated) -> usize {
    let (bridge, mut count) = (bridge(project), 0);
    let members = Members::new(bridge, &project.evaluation);
    let mut check = |figure: &Figure<'_>, equations: &[Equation]| {
        for body in figure.cases.iter().flat_map(|case| &case.bodies) {
            for equation in equations {
                let left = imbalance(body, *equation);
                assert!(left < 1e-9, "{name}: {} leaves {left} of {equation:?}", figure.title);
            }
            count += 1;
        }
    };
    for kind in project.evaluation.components.chunk_by(|one, next| one.kind == next.kind) {
        for figure in (0..kind.len()).flat_map(|at| free_bodies(&members, kind[0].kind, at)) {
            // The figures' notes say which forces are left out.
            match &*figure.title {
                "Free body of one bay at its overstrength" => check(&figure, &[Equation::Horizontal]),
                "Free body of the apex" => check(&figure, &[Equation::Vertical]),
                _ => check(&figure, &[Equation::Horizontal, Equation::Vertical, Equation::Moment]),
            }
        }
    }
    count
}

#[test]
fn every_free_body_is_in_equilibrium() {
    let projects = [example_folders(), case_folders()].into_iter().flat_map(each_project);
    let count: usize = projects.map(|(name, project)| assert_balanced(&name, &project)).sum();
    assert!(count > 300, "{count}");
}

#[test]
fn every_example_has_all_of_its_drawings() {
    for (name, project) in each_project(example_folders()) {
        let (bridge, components) = (bridge(&project), &project.evaluation.components);
        for (component, drawings) in components.iter().zip(of(bridge, &project.evaluation)) {
            let titled = |title: &'static str| drawings.iter().filter(move |drawing| drawing.title.starts_with(title));
            // An elevation's second view is its key.
            let count =
                |title| titled(title).map(|one| if title == "Free bod" { one.views.len() } else { 1 }).sum::<usize>();
            let is_it = |id: &str| id == &*component.id;
            let expected = match component.kind {
                Kind::Brace | Kind::Beam | Kind::Column | Kind::Section | Kind::BoxPier => {
                    vec![("Cross section", 1)]
                }
                Kind::Link => vec![("Cross section", 1), ("The link", 1)],
                Kind::Gusset => vec![("Whitmore", 1)],
                Kind::Cap => vec![("Cross section", 1), ("Free bod", 2)],
                Kind::FuseBent => {
                    let bent = bridge.devices.fuse_bents.iter().find(|bent| is_it(&bent.row.id)).unwrap();
                    let sways = if *bent.row.layout == FuseLayout::Chevron { 1 } else { 2 };
                    vec![("Elevation", 1), ("Cross section", 1), ("Free bod", sways)]
                }
                Kind::DuctileDiaphragm | Kind::TrussPanel => vec![("The panel", 1), ("Free bod", 2)],
                Kind::CrossFrame => {
                    let frame = bridge.deck.cross_frames.iter().find(|frame| is_it(&frame.row.id)).unwrap();
                    vec![("Elevation", 1), ("Free bod", usize::from(frame.is_ductile()))]
                }
                Kind::Bent => {
                    let bent = bridge.bents.iter().find(|bent| is_it(&bent.row.id)).unwrap();
                    let figures = match *bent.row.system {
                        System::Cbf => 4,
                        System::Brb => 6,
                        System::Ebf => 2 + bent.tiers.len(),
                        System::Mf => bent.tiers.len(),
                        _ => 2,
                    };
                    vec![("Elevation", 1), ("Free bod", figures)]
                }
                _ => Vec::new(),
            };
            for (title, number) in expected {
                assert_eq!(count(title), number, "{name}: {title} of {}", component.id);
            }
            // A heading that is no longer written would send its drawing to the top of the sheet.
            let is_placed = |drawing: &Drawing| drawing.before > 0 || component.kind == Kind::BoxPier;
            assert!(drawings.iter().all(is_placed), "{name}: {}", component.id);
        }
    }
}

#[test]
fn a_member_is_labeled_with_its_greatest_ratio_and_its_verdict() {
    let mut failures = 0;
    for (name, project) in each_project(example_folders()) {
        let all = of(bridge(&project), &project.evaluation);
        let labels = all.iter().flatten().flat_map(|drawing| &drawing.views).flat_map(|view| &view.labels);
        for label in labels.filter(|label| label.names_a_member) {
            let checks = &project.component(&label.lines[0].text).checks;
            let fails = checks.iter().any(|check| check.status == Status::Ng);
            let counted = checks.iter().filter(|check| !fails || check.status == Status::Ng);
            assert_eq!(label.fails, fails, "{name}: {label:?}");
            match counted.filter_map(|check| check.ratio()).reduce(f64::max) {
                Some(ratio) => assert!((label.lines[1].text.parse::<f64>().unwrap() - ratio).abs() <= 0.01, "{name}"),
                None => assert_eq!(label.lines[1].text, if fails { "NOT OK" } else { "incomplete" }),
            }
            let is_incomplete = Verdict::of(checks) == Verdict::Incomplete;
            assert_eq!(label.lines.last().unwrap().text == "incomplete", is_incomplete, "{name}: {label:?}");
            failures += usize::from(fails);
        }
    }
    assert!(failures > 5);
}

#[test]
fn an_elevation_has_the_panels_and_plastic_regions_of_its_inputs() {
    // An inverted V under a V, 26 ft wide in tiers of 15 ft.
    let braced = view(&example("new-bent"), "Bent 2", "Elevation");
    let members = inked(&braced, Pen::Member);
    assert_eq!(members.len(), 4 + 2 + 4);
    for ends in [[at(0.0, 0.0), at(156.0, 180.0)], [at(156.0, 180.0), at(312.0, 360.0)]] {
        assert!(members.contains(&&ends[..]), "{ends:?}");
    }
    assert!(["26′-0″", "15′-0″"].iter().all(|size| texts(&braced).contains(&size.to_string())));
    // A quarter of each brace, and the tube's diameter at each of its ends.
    let lengths: Vec<f64> = inked(&braced, Pen::Open).iter().map(|band| (band[1] - band[0]).length()).collect();
    assert_eq!(lengths.len(), 4 * 3);
    assert_close(lengths[0], 156f64.hypot(180.0) / 4.0, 1e-9);
    assert_close(lengths[1], 7.5, 1e-9);

    // Links of 44 and 62 in., at the middle of 24 ft.
    let eccentric = view(&example("eccentric-bent"), "Bent 5", "Elevation");
    let links = inked(&eccentric, Pen::Open).into_iter().map(|band| [bounds(band).low.x, bounds(band).high.x]);
    assert_eq!(links.collect::<Vec<_>>(), [[122.0, 166.0], [113.0, 175.0]]);

    // Pinned columns hinge only at the top of their clear height of 174 in.
    let hinged = view(&example("moment-frame"), "Bent 2", "Elevation");
    let bands: Vec<_> = inked(&hinged, Pen::Open).into_iter().filter(|band| band.len() == 5).collect();
    assert_eq!(bands.len(), 2);
    assert_close(bounds(bands[0]).high.y, 174.0, 1e-9);
}

#[test]
fn bolts_and_the_whitmore_section_are_where_the_inputs_put_them() {
    // Five rows at 3 in., and two lines 4 in. apart, in a plate 11 in. wide.
    let gusset = view(&example("brb-bent"), "G1", "Whitmore");
    let bolts: Vec<Bounds> = inked(&gusset, Pen::Solid).into_iter().map(bounds).collect();
    let expected = [0.0, 3.0, 6.0, 9.0, 12.0].map(|x| [at(x, -2.0), at(x, 2.0)]).concat();
    assert_eq!(bolts.len(), expected.len());
    assert!(bolts.iter().zip(expected).all(|(bolt, center)| (bolt.center() - center).length() < 1e-9));
    assert_close(bolts[0].size().x, 1.0, 1e-9);
    let spread = inked(&gusset, Pen::Dashed)[1];
    assert_eq!(spread[0], at(12.0, 2.0));
    assert_close(spread[1].y, 2.0 + 12.0 / 3f64.sqrt(), 1e-9);
    assert_eq!(inked(&gusset, Pen::Heavy), [[at(0.0, -5.5), at(0.0, 5.5)]]);
}

/// The dashed lines of the spread take their ends from the sheet, and their starts from the brace's shape.
#[test]
fn every_spread_is_at_thirty_degrees() {
    let mut welded = 0;
    for (name, project) in [example_folders(), case_folders()].into_iter().flat_map(each_project) {
        let (bridge, evaluation) = (bridge(&project), &project.evaluation);
        let members = Members::new(bridge, evaluation);
        for (at, one) in bridge.gussets.iter().enumerate() {
            let Some(drawing) = gusset::of(members.sheet(Kind::Gusset, at), bridge, one) else { continue };
            for line in inked(&drawing.views[0], Pen::Dashed) {
                let slope = (line[1].y.abs() - line[0].y.abs()) / (line[0].x - line[1].x);
                assert!((slope.atan().to_degrees() - 30.0).abs() < 1e-6, "{name}: {}", *one.row.id);
            }
            welded += usize::from(*one.row.fastener == Fastener::Welded);
        }
    }
    assert!(welded > 10);
}

#[test]
fn a_link_has_the_fewest_stiffeners_that_its_spacings_allow() {
    assert_eq!(link::intermediate(60.0, 16.0, None).unwrap(), [15.0, 30.0, 45.0]);
    assert_eq!(link::intermediate(60.0, 20.0, Some(10.0)).unwrap(), [10.0, 30.0, 50.0]);
    assert_eq!(link::intermediate(60.0, 30.0, Some(30.0)).unwrap(), [30.0]);
    assert_eq!(link::intermediate(44.0, 7.33, None).unwrap().len(), 5);
    assert!(link::intermediate(60.0, 60.0, None).unwrap().is_empty());
    assert_eq!(link::intermediate(60.0, 40.0, Some(40.0)), None);
    assert_eq!(link::intermediate(60.0, 1e-9, None), None);
}

#[test]
fn a_section_has_the_size_of_its_shape() {
    let sections = "name,type,d (in),bf (in),tf (in),tw (in),bf2 (in),flange stiffeners,web stiffeners,\
                    stiffener width (in),stiffener thickness (in)\nU,I,40,12,1,0.5,18,,,,\nS,box,30,24,1,1,,2,1,4,0.5\n";
    let shapes = [
        ("W14X90", at(14.5, 14.0), 3),
        ("WT6X20", at(8.01, 5.97), 2),
        ("C12X25", at(3.05, 12.0), 3),
        ("L6X4X1/2", at(4.0, 6.0), 2),
        ("2L4X4X1/2X3/8", at(8.375, 4.0), 4),
        ("HSS8X6X1/2", at(6.0, 8.0), 4),
        ("Pipe8STD", at(8.625, 8.625), 1),
        ("U", at(18.0, 40.0), 3),
        ("S", at(24.0, 30.0), 4 + 2 * 2 + 2),
    ];
    let rows = shapes.iter().zip(0..).map(|((shape, ..), id)| format!("B{id},CBF,{shape},A709 Gr 50\n"));
    let braces = format!("id,system,section,material\n{}", rows.collect::<String>());
    let project = Evaluated::of(folder(&[("braces.csv", &braces), ("sections.csv", sections)]));
    for ((shape, size, plates), id) in shapes.into_iter().zip(0..) {
        let view = view(&project, &format!("B{id}"), "Cross section");
        let steel = inked(&view, Pen::Solid);
        assert_eq!(steel.len(), plates, "{shape}");
        assert!((bounds(&steel.concat()).size() - size).length() < 1e-9, "{shape}");
    }
}

#[test]
fn components_that_differ_only_in_their_ids_have_equal_drawings() {
    let project = example("brb-bent");
    assert!(view(&project, "G1", "Whitmore") == view(&project, "G2", "Whitmore"));
    let braces = "id,system,section,material\nA,CBF,W8X31,A992\nB,CBF,W8X31,A992\n";
    let project = Evaluated::of(folder(&[("braces.csv", braces)]));
    assert_eq!(drawings(&project, "A"), drawings(&project, "B"));
}

#[test]
fn lengths_are_in_feet_and_sixteenths() {
    let printed = [312.0, 222.0, 18.5, 100.0625, 11.99, 0.01].map(view::feet);
    assert_eq!(printed, ["26′-0″", "18′-6″", "1′-6 1/2″", "8′-4 1/16″", "1′-0″", "0.01″"]);
}

#[test]
fn a_blank_or_absurd_cell_leaves_only_free_bodies_that_balance() {
    let frames = ["existing-bent", "eccentric-bent", "moment-frame", "ductile-cross-frames"];
    for name in frames.into_iter().chain(["fuse-report", "ductile-diaphragms", "integral-cap"]) {
        let tables = Tables::open(&repository("projects").join(name));
        let frames = ["bents", "panels", "links", "gussets", "sections", "cross_frames"];
        let others = ["fuse_bents", "diaphragms", "integral_caps"];
        let shapes_a_drawing = |table| frames.contains(&table) || others.contains(&table);
        for cell in tables.cells().into_iter().filter(|cell| shapes_a_drawing(cell.table) && cell.number().is_some()) {
            for text in ["", "0.001", "9000"] {
                let folder = tables.folder(&[(cell, text)]);
                if crate::input::read(&folder, &[]).is_ok() {
                    let project = Evaluated::of(folder);
                    assert_balanced(&format!("{name}, {} = {text}", cell.column), &project);
                    of(bridge(&project), &project.evaluation);
                }
            }
        }
    }
}
