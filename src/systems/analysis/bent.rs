//! A steel bent as a plane frame: its stiffness for the model of the whole, and its pushover.

use std::rc::Rc;

use super::history::Bilinear;
use super::parts::{self, Flexural, Parts};
use super::plane::{FREE, Level, Plane, Top};
use super::pushed::{self, Capacity};
use crate::analysis::fibers::Fibers;
use crate::analysis::flexibility;
use crate::analysis::frame::{Node, STUB, Stock};
use crate::calc::unit::{IN, KIP, KIP_IN_PER_RAD, KIP_PER_IN, NONE};
use crate::calc::{Carried, Cite, Gap, Sheet, Value, method};
use crate::documents::sdssb;
use crate::model::{Attached, Base, Bent, Bridge, Joint, Layout, Panel, Shaken, System};
use crate::provisions::basis;
use crate::provisions::sdssb::materials;
use crate::provisions::sdssb::modeling::BOW;
use crate::provisions::statics::diagonals::Point;
use crate::provisions::statics::frame::{bay_name, column_name};
use crate::provisions::statics::springs;
use crate::real;
use crate::systems::frames::{DuctileMembers, bent};

const FRAME: Cite = method("Frame analysis");

/// What the analyses of a bent found.
#[derive(Default)]
pub struct Modeled<'s> {
    /// Its stiffness in sway and in roll about its elastic center, and the depth of that below the cap.
    pub springs: Option<[Carried; 3]>,
    /// Against a force at the deck, if it stands alone.
    pub stiffness: Option<Value<'s>>,
    pub capacity: Option<Capacity<'s>>,
    /// For the capacity spectrum method: its stiffness, its strength and its capacity.
    pub elastic_plastic: Option<[Carried; 3]>,
    /// For an oscillator.
    pub bilinear: Option<Bilinear>,
}

fn running(sizes: impl Iterator<Item = f64>) -> Vec<f64> {
    sizes.fold(vec![0.0], |mut all, size| {
        all.push(all[all.len() - 1] + size);
        all
    })
}

/// EI of the largest cover plates at the top of a column, and their length.
fn cover_plates(parts: &Parts<'_, '_>, mark: usize, made: &Flexural) -> [f64; 2] {
    let rows =
        parts.bridge.joints.iter().filter(|joint| joint.column == mark && *joint.row.attached == Attached::Column);
    let plates = rows.filter_map(|Joint { row, .. }| {
        let cells = [&row.cover.width, &row.cover.thickness, &row.cover.length];
        cells.iter().any(|cell| cell.is_given()).then(|| cells.map(|cell| parts.gather.cell(cell)))
    });
    let modulus = parts.gather.number(materials::modulus(&parts.bridge.project.specification().trial_sheet()));
    let added = plates.map(|[width, thickness, length]| {
        [2.0 * modulus * width * thickness * real::squared(made.stock.section.faces[1] + thickness / 2.0), length]
    });
    added.max_by(|a, b| (a[0] * a[1]).total_cmp(&(b[0] * b[1]))).unwrap_or_default()
}

/// A column of a moment frame is elastic beyond its clear height. `depths` are those of the beams at its foot and top.
///
/// A soft joint would overstate the capacity, and a stiff one understate the demand. So the pushover does not let it
/// bend, and the elastic model does.
fn column(
    plane: &mut Plane,
    parts: &mut Parts<'_, '_>,
    (place, mark): (&str, usize),
    mut ends: [Node; 2],
    depths: [f64; 2],
) {
    let (made, height) = (parts.column(mark), ends[1].at[1] - ends[0].at[1]);
    if !made.is_ductile {
        plane.flexural(place, ends, &made, height / BOW);
        return;
    }
    let spare = (height - parts.gather.cell(&parts.bridge.columns[mark].hinge.clear_height)).max(0.0);
    let ([axial, flexural], [cover, covered]) =
        (made.stock.section.rigidity, if parts.is_elastic { [0.0; 2] } else { cover_plates(parts, mark, &made) });
    let in_joint = if parts.is_elastic { flexural } else { 100.0 * flexural };
    let (foot, base) = ((depths[0] / 2.0).min(spare / 2.0), ends[0].at);
    let top = (depths[1] / 2.0).min(spare - foot);
    let covered = covered.min(spare - foot - top);
    let stubs = [
        (0, foot, in_joint),
        (1, height - top, in_joint),
        (1, height - top - covered, flexural + cover),
        (1, height - spare + foot, flexural),
    ];
    for (end, up, flexural) in stubs {
        if (base[1] + up - ends[end].at[1]).abs() > 0.002 * height {
            let face = plane.frame.inner([base[0] + plane.point(0.0, up)[0], base[1] + up]);
            let elastic =
                Stock { section: Rc::new(Fibers::elastic([axial, flexural], 0.0)), shear: made.stock.shear.clone() };
            plane.frame.member([ends[end], face], &elastic, STUB, 0.0);
            ends[end] = face;
        }
    }
    plane.hinging(place, ends, &made, (height - spare) / BOW);
}

/// The frame, and the tops of its columns.
fn build(parts: &mut Parts<'_, '_>, Bent { row, tiers }: &Bent, way: f64) -> (Plane, Vec<Node>) {
    let Some(first) = tiers.first() else {
        parts.gather.lack(Gap::Input { table: "panels", column: "bent", row: "".into() });
        return (Plane::new(way, 1.0), Vec::new());
    };
    let bridge = parts.bridge;
    let xs = running(first.iter().map(|panel| parts.gather.cell(&panel.row.width)));
    let ys = running(tiers.iter().map(|tier| parts.gather.cell(&tier[0].row.height)));
    let marks: Vec<Vec<Option<usize>>> = tiers
        .iter()
        .map(|tier| (0..xs.len()).map(|line| parts.gather.need(bent::column(tier, line))).collect())
        .collect();
    let mut plane = Plane::new(way, ys[tiers.len()]);
    let mut joint = |level: usize, line: usize| {
        let is_pinned = || {
            marks[0][line].and_then(|mark| parts.gather.need(bridge.columns[mark].hinge.base.needed()))
                == Some(Base::Pinned)
        };
        let at = plane.point(xs[line], ys[level]);
        plane.frame.joint(at, if level == 0 { [false, false, is_pinned()] } else { FREE })
    };
    let joints: Vec<Vec<Node>> =
        (0..ys.len()).map(|level| (0..xs.len()).map(|line| joint(level, line)).collect()).collect();

    let link_of = |parts: &Parts<'_, '_>, panel: &Panel| {
        let has_one = *row.system == System::Ebf && panel.layout() != Layout::Open;
        has_one.then(|| parts.gather.need(panel.link.ok_or_else(|| panel.row.link.cell.gap()))).flatten()
    };
    let mut levels: Vec<Vec<Level>> = Vec::new();
    for (level, nodes) in joints.iter().enumerate() {
        let mut beams = Vec::new();
        for (bay, ends) in nodes.windows(2).map(|pair| [pair[0], pair[1]]).enumerate() {
            let (below, above) =
                (level.checked_sub(1).map(|tier| &tiers[tier][bay]), tiers.get(level).map(|tier| &tier[bay]));
            let is = |panel: Option<&Panel>, layout| panel.is_some_and(|panel| panel.layout() == layout);
            let beam = below
                .map(|panel| panel.beam.ok_or_else(|| panel.row.beam.cell.gap()))
                .or(above.and_then(|panel| panel.bottom_beam).map(Ok));
            let Some(beam) = beam else {
                let mut ground = Level::between(ends);
                ground.points.push((Point::Middle, Node::fixed([f64::midpoint(ends[0].at[0], ends[1].at[0]), 0.0])));
                beams.push(ground);
                continue;
            };
            let link = below.and_then(|panel| Some((link_of(parts, panel)?, panel.layout())));
            let has_apex = is(below, Layout::InvertedV) || is(above, Layout::V);
            let (made, weight) =
                plane.top(parts, Top { name: bay_name(level, bay), ends, beam, link, has_apex, held: None });
            // The columns' forces hold the beam's load already.
            ends.into_iter().for_each(|end| plane.frame.load(end, -weight / 2.0));
            beams.push(made);
        }
        levels.push(beams);
    }
    for (tier, panels) in tiers.iter().enumerate() {
        for (line, mark) in marks[tier].iter().enumerate().filter_map(|(line, mark)| Some((line, (*mark)?))) {
            let ends = [joints[tier][line], joints[tier + 1][line]];
            let depth = |tier: usize| {
                let beside = tiers[tier][line.saturating_sub(1)..(line + 1).min(panels.len())].iter();
                beside.filter_map(|panel| Some(bridge.beams[panel.beam?].stock.depth())).fold(0.0, f64::max)
            };
            column(
                &mut plane,
                parts,
                (&column_name(tier, line), mark),
                ends,
                [tier.checked_sub(1).map_or(0.0, depth), depth(tier)],
            );
            let force = parts::dead_load(&parts.gather, bridge, mark);
            plane.frame.load(ends[1], force);
            plane.frame.load(ends[0], -force);
        }
        for (bay, panel) in panels.iter().enumerate().filter(|(_, panel)| panel.layout() != Layout::Open) {
            if let Some(brace) = parts.gather.need(panel.brace.ok_or_else(|| panel.row.brace.cell.gap())) {
                plane.braces(
                    parts,
                    (&panel.bay(), &bay_name(tier + 1, bay)),
                    brace,
                    [&levels[tier][bay], &levels[tier + 1][bay]],
                );
            }
        }
    }
    let tops = joints[tiers.len()].clone();
    plane.finish(&tops, parts.gather.cell(&row.load_height), true);
    (plane, tops)
}

/// It is its own mirror image, so one push serves for both ways.
fn is_symmetric(bent: &Bent) -> bool {
    let mirrored = |layout| match layout {
        Layout::Rising => Layout::Falling,
        Layout::Falling => Layout::Rising,
        other => other,
    };
    bent.tiers.iter().all(|tier| {
        let of = |panel: &Panel| (panel.brace, panel.link, panel.beam, panel.bottom_beam, panel.row.width.value);
        tier.iter()
            .zip(tier.iter().rev())
            .all(|(one, other)| of(one) == of(other) && one.layout() == mirrored(other.layout()))
            && (0..=tier.len()).all(|line| bent::column(tier, line).ok() == bent::column(tier, tier.len() - line).ok())
    })
}

fn springs<'s>(sheet: &'s Sheet, sources: (&Bridge, &DuctileMembers<'_>), bent: &Bent) -> [Value<'s>; 3] {
    let mut parts = Parts::new(sheet, sources, true);
    let (plane, tops) = build(&mut parts, bent, 0.0);
    let found = parts.gather.solve(|| flexibility(&plane.frame, [&plane.frame.sway, &Plane::roll(&tops)]));
    sheet.heading("Elastic model");
    if found.is_ok() {
        sheet.remark(
            "A plane frame on the work points, under its permanent load and with its second-order effects",
            sdssb("3.2.5"),
        );
        parts.print();
    }
    let found = found.map(|[[sway, both], [_, roll]]| [1.0 / (sway - both * both / roll), 1.0 / roll, both / roll]);
    let names = [
        ("K_b", "Stiffness in sway, at its elastic center", KIP_PER_IN),
        ("K_r", "Stiffness in roll", KIP_IN_PER_RAD),
        ("h_e", "Depth of that center below the cap", IN),
    ];
    std::array::from_fn(|at| sheet.found((names[at].0, names[at].1), found.map(|all| all[at]), names[at].2, FRAME))
}

pub fn model<'s>(sheet: &'s Sheet, bridge: &Bridge, members: &DuctileMembers<'_>, at: usize) -> Modeled<'s> {
    let (sources, bent) = ((bridge, members), &bridge.bents[at]);
    let (methods, row, mut modeled) = (&bridge.project.methods, &bent.row, Modeled::default());
    let is_ductile = *row.system != System::Elastic && basis::of(sheet).designs_bents_by_displacement();
    if bridge.has_model() && bridge.deck.supports.iter().any(|support| support.stands_on(at)) {
        let [sway, roll, depth] = springs(sheet, sources, bent);
        modeled.springs =
            Some([sheet.export(sway, KIP_PER_IN), sheet.export(roll, KIP_IN_PER_RAD), sheet.export(depth, IN)]);
    } else if methods.demand.is_given()
        && is_ductile
        && !row.movement.period.is_given()
        && !row.movement.stiffness.is_given()
        && row.movement.weight.is_given()
    {
        let [sway, roll, depth] = springs(sheet, sources, bent);
        let height = sheet.input("h_d", "Height of the load above the cap", &row.load_height);
        modeled.stiffness = Some(springs::at_height(sheet, springs::FrameSprings { sway, roll, depth }, height));
    }
    if methods.pushes() && is_ductile {
        let mut parts = Parts::new(sheet, sources, false);
        let ways = [1.0, -1.0][..if is_symmetric(bent) { 1 } else { 2 }]
            .iter()
            .map(|way| build(&mut parts, bent, *way).0)
            .collect();
        let model = "A plane frame on the work points carries the permanent load, and is then pushed at the superstructure's \
                     center of mass. Its displacement is the mean of the columns' tops. Braces are pinned.";
        let capacity = pushed::run(&parts, ways, 1.0, model);
        let limit = || sheet.export(capacity.limit[0], IN);
        if methods.capacity_spectrum.value == Some(true) && modeled.springs.is_some() {
            let [stiffness, strength] = capacity.elastic_plastic();
            modeled.elastic_plastic = Some([sheet.export(stiffness, KIP_PER_IN), sheet.export(strength, KIP), limit()]);
        }
        if bridge.studies.oscillators.iter().any(|one| matches!(one.bent, Some(Shaken::Bent(shaken)) if shaken == at)) {
            let [stiffness, strength, hardening] = capacity.bilinear();
            let (stiffness, strength) = (sheet.export(stiffness, KIP_PER_IN), sheet.export(strength, KIP));
            modeled.bilinear = Some(Bilinear { stiffness, strength, hardening: Some(sheet.export(hardening, NONE)) });
        }
        modeled.capacity = Some(capacity);
    }
    modeled
}
