//! The filled tubes of a fuse bent as fibers: their first yield, and the pushover of the bent.

use std::rc::Rc;

use super::parts::{Flexural, LAYERS, Parts};
use super::plane::{FREE, Plane};
use super::pushed::{self, Capacity};
use super::section::{ANALYSIS, FINE};
use crate::analysis::curvature;
use crate::analysis::fibers::Fibers;
use crate::analysis::frame::{HINGING, Node, Stock};
use crate::analysis::law::Law;
use crate::analysis::pushover::{Measure, Role};
use crate::calc::unit::{KIP_IN, PER_IN};
use crate::calc::{Gather, Sheet, Value};
use crate::model::{Brace, Bridge, FuseBent, FuseBentRow, FuseLayout, Project};
use crate::provisions::sdssb::computed::{self, Choice, Unsafe};
use crate::provisions::sdssb::fibers::{Drawing, Metal};
use crate::provisions::sdssb::modeling::BOW;
use crate::provisions::sdssb::{damage, materials};
use crate::provisions::statics::frame::line_name;
use crate::real;
use crate::systems::frames::DuctileMembers;

/// The cap and the arms to the braces are this many times as stiff as a column.
const RIGID: f64 = 300.0;

fn tube(gather: &Gather<'_>, row: &FuseBentRow, layers: u32) -> (Fibers, Metal, Drawing) {
    let scratch = gather.trial_sheet();
    let (e, f_y) = (materials::modulus(&scratch), scratch.input("F_y", "", &row.f_y));
    let metal =
        Metal::plastic(gather.number(e), gather.number(f_y), gather.number(damage::minimal_limit(&scratch, f_y, e)));
    let drawing = Drawing::tube(gather.cell(&row.d), gather.cell(&row.t));
    (drawing.fibers(&metal, [1.0; 2], Some(gather.cell(&row.f_c)), layers), metal, drawing)
}

/// The moment and curvature of a column at first yield, from its row or from its fibers.
pub fn yield_point<'s>(sheet: &'s Sheet, project: &Project, row: &FuseBentRow) -> [Value<'s>; 2] {
    let gather = Gather::new(sheet);
    let (section, metal, _) = tube(&gather, row, FINE);
    let dead = gather.cell(&row.dead_load) / gather.cell(&row.columns);
    let found = gather.solve(|| {
        let [bare, loaded] =
            [0.0, dead].map(|force| curvature::first_yield(&section, force, [metal.yield_strain(); 2]));
        Ok(std::cmp::min_by(bare?, loaded?, |a, b| a[0].total_cmp(&b[0])))
    });
    sheet.heading("First yield of a column");
    if found.is_ok() {
        sheet.note("From fibers of the shell and its concrete, with no axial force or with the dead load, whichever yields at less curvature.");
    }
    let found = [
        sheet.found(("M_yf", "Moment, from the fibers"), found.map(|point| point[1]), KIP_IN, ANALYSIS),
        sheet.found(("phi_yf", "Curvature, from the fibers"), found.map(|point| point[0]), PER_IN, ANALYSIS),
    ];
    // The two are one point, so one that is given needs the other.
    let usable = |at: usize| Some(found[at]).filter(|_| row.m_y.is_given() == row.curvature.is_given());
    [
        computed::choose(
            sheet,
            project,
            Choice {
                name: "M_y",
                label: "Yield moment of a column",
                unit: KIP_IN,
                tag: "M",
                cell: &row.m_y,
                unsafe_side: Unsafe::High,
            },
            usable(0),
        ),
        computed::choose(
            sheet,
            project,
            Choice {
                name: "phi_y",
                label: "Yield curvature of a column",
                unit: PER_IN,
                tag: "k",
                cell: &row.curvature,
                unsafe_side: Unsafe::High,
            },
            usable(1),
        ),
    ]
}

fn build(parts: &mut Parts<'_, '_>, bent: &FuseBent, made: &Flexural, way: f64) -> Plane {
    let (row, gather) = (&bent.row, &parts.gather);
    let (height, diameter, clear) = (gather.cell(&row.h), gather.cell(&row.d), gather.cell(&row.spacing));
    let tiers = if *row.layout == FuseLayout::Box { gather.cell(&row.tiers) } else { 1.0 };
    let (weight, brace) = (
        gather.cell(&row.dead_load) / gather.cell(&row.columns),
        gather.need(bent.brb.ok_or_else(|| row.brb.cell.gap())),
    );
    let eccentricity = gather.cell(&row.eccentricity);
    let rigidity = made.stock.section.rigidity.map(|rigidity| RIGID * rigidity);
    let rigid = Stock { section: Rc::new(Fibers::elastic(rigidity, 0.0)), shear: Law::elastic(rigidity[0]) };

    let mut plane = Plane::new(way, height);
    let mut levels: Vec<f64> = (0..=tiers as u32).map(|level| height * f64::from(level) / tiers).collect();
    let is_eccentric = eccentricity > 0.005 * height && eccentricity < 0.995 * levels[1];
    levels.splice(1..1, is_eccentric.then_some(eccentricity));
    let lines = [0, 1].map(|line| {
        let at = |plane: &Plane, up: f64| {
            let [x, y] = plane.point(f64::from(line) * (clear + diameter), up);
            [x + way * height / BOW * real::sin(std::f64::consts::PI * up / height), y]
        };
        let mut nodes = vec![Node::fixed(at(&plane, 0.0))];
        levels[1..].iter().for_each(|up| nodes.push(plane.frame.joint(at(&plane, *up), FREE)));
        let piece = |pair: &[Node]| {
            let bow = way * real::squared(pair[1].at[1] - pair[0].at[1]) / (height * BOW);
            plane.frame.member([pair[0], pair[1]], &made.stock, HINGING, bow)
        };
        let whole = nodes.windows(2).map(piece).reduce(|all, one| all.start..one.end).unwrap_or_default();
        let name = format!("the column at {}", line_name(line as usize));
        plane.watch(Measure::Strain(whole.clone()), made.strains[0], Role::Note, format!("{name} yields at a fiber"));
        plane.watch(
            Measure::Strain(whole),
            made.strains[1],
            Role::Limit,
            format!("{name} reaches its limit on strain"),
        );
        plane.frame.load(nodes[nodes.len() - 1], weight);
        nodes.split_off(usize::from(is_eccentric))
    });
    let tops = lines.each_ref().map(|nodes| nodes[nodes.len() - 1]);
    let apex = plane.frame.joint([f64::midpoint(tops[0].at[0], tops[1].at[0]), height], FREE);
    plane.frame.chain(&[tops[0], apex, tops[1]], &rigid);
    let face = |plane: &mut Plane, line: usize, level: usize| {
        let axis = lines[line][level];
        let at = [axis.at[0] + if line == 0 { diameter } else { -diameter } / 2.0, axis.at[1]];
        if level == 0 {
            return if is_eccentric { axis } else { Node::fixed(at) };
        }
        let face = plane.frame.joint(at, FREE);
        plane.frame.chain(&[axis, face], &rigid);
        face
    };
    let braces: Vec<(String, [Node; 2])> = match *row.layout {
        FuseLayout::Chevron => [(0, "the left"), (1, "the right")]
            .map(|(line, name)| (name.into(), [face(&mut plane, line, 0), apex]))
            .into(),
        _ => (0..tiers as usize)
            .map(|tier| {
                (
                    format!("tier {}", tier + 1),
                    [face(&mut plane, tier % 2, tier), face(&mut plane, 1 - tier % 2, tier + 1)],
                )
            })
            .collect(),
    };
    for ((place, ends), brace) in braces.into_iter().zip(brace.into_iter().cycle()) {
        plane.bar(parts, &place, ends, Brace::Restrained(brace));
    }
    plane.finish(&tops, 0.0, false);
    plane
}

pub fn push<'s>(sheet: &'s Sheet, bridge: &Bridge, members: &DuctileMembers<'_>, bent: &FuseBent) -> Capacity<'s> {
    let (mut parts, row) = (Parts::new(sheet, (bridge, members), false), &bent.row);
    let (section, metal, drawing) = tube(&parts.gather, row, 2 * LAYERS);
    let (area, strains) = (2.0 * drawing.shear_area, [metal.yield_strain(), metal.limit]);
    parts.describe(
        "Column",
        "Filled tube, fibers".into(),
        [Some(area), None, Some(metal.e * strains[0]), Some(strains[1])],
    );
    let stock = Stock {
        section: Rc::new(section),
        shear: Law::elastic(materials::SHEAR_MODULUS * metal.e * drawing.shear_area),
    };
    let made = Flexural { id: "Column".into(), stock, is_ductile: false, strains };
    let ways = [1.0, -1.0][..if *row.layout == FuseLayout::Chevron { 1 } else { 2 }].iter();
    let ways = ways.map(|way| build(&mut parts, bent, &made, *way)).collect();
    let model = "Two columns carry their dead load, and are fixed by a rigid cap and footing. The braces run between their \
                 faces, or from a column's axis at any eccentricity. The forces are those of the whole bent.";
    pushed::run(&parts, ways, parts.gather.cell(&row.columns) / 2.0, model)
}
