//! The filled tubes of a fuse bent as fibers: their first yield, and the pushover of the bent.

use std::f64::consts::PI;
use std::rc::Rc;

use super::parts::{Description, Flexural, LAYERS, Parts, Purpose, Strains};
use super::plane::{Ends, FREE, Lean, Plane};
use super::pushed::{self, Capacity};
use super::section::{ANALYSIS, FINE};
use crate::analysis::curvature;
use crate::analysis::fibers::Fibers;
use crate::analysis::frame::{HINGING, Node, Stock};
use crate::analysis::law::Law;
use crate::analysis::pushover::{Measure, Role};
use crate::calc::unit::{KIP_IN, PER_IN};
use crate::calc::{Gather, Sheet, StepName};
use crate::model::{Brace, Bridge, FuseBent, FuseBentRow, FuseLayout, Project};
use crate::provisions::fuses::bare_bent::FirstYield;
use crate::provisions::sdssb::computed::{self, Choice, Unsafe};
use crate::provisions::sdssb::fibers::{Drawing, Metal, Reductions};
use crate::provisions::sdssb::modeling::BOW;
use crate::provisions::sdssb::{damage, materials};
use crate::provisions::statics::frame::line_name;
use crate::real;
use crate::systems::frames::DuctileMembers;

/// The cap and the arms to the braces are this many times as stiff as a column.
const RIGID: f64 = 300.0;
const LEFT: usize = 0;
const RIGHT: usize = 1;

/// The yield moment of a column.
pub const M_Y: StepName = StepName::new("M_y");

/// The section of one column.
struct FilledTube {
    fibers: Fibers,
    shell: Metal,
    shear_area: f64,
}

fn filled_tube(gather: &Gather<'_>, row: &FuseBentRow, layers: u32) -> FilledTube {
    let scratch = gather.trial_sheet();
    let (e, f_y) = (materials::modulus(&scratch), scratch.input("F_y", "", &row.f_y));
    let strain_limit = damage::minimal_limit(&scratch, f_y, e);
    let shell = Metal::plastic(gather.number(e), gather.number(f_y), gather.number(strain_limit));
    let drawing = Drawing::tube(gather.cell(&row.d), gather.cell(&row.t));
    let fibers = drawing.fibers(&shell, Reductions::NONE, Some(gather.cell(&row.f_c)), layers);
    FilledTube { fibers, shell, shear_area: drawing.shear_area }
}

/// A column at first yield, as the fibers give it.
#[derive(Clone, Copy)]
struct YieldPoint {
    moment: f64,
    curvature: f64,
}

/// The first yield of a column, from its row or from its fibers.
pub fn yield_point<'s>(sheet: &'s Sheet, project: &Project, row: &FuseBentRow) -> FirstYield<'s> {
    let gather = Gather::new(sheet);
    let tube = filled_tube(&gather, row, FINE);
    let dead_load = gather.cell(&row.dead_load) / gather.cell(&row.columns);
    let under = |compression| {
        let found = curvature::first_yield(&tube.fibers, compression, [tube.shell.yield_strain(); 2]);
        found.map(|[curvature, moment]| YieldPoint { moment, curvature })
    };
    let found = gather.solve(|| {
        let (unloaded, loaded) = (under(0.0)?, under(dead_load)?);
        Ok(if loaded.curvature < unloaded.curvature { loaded } else { unloaded })
    });
    sheet.heading("First yield of a column");
    if found.is_ok() {
        sheet.note(
            "The shell and its concrete are analyzed as fibers with no axial force, and again under dead load. \
             The smaller yield curvature is used.",
        );
    }
    let moment = sheet.found("M_yf", "Yield moment from the fibers", found.map(|point| point.moment), KIP_IN, ANALYSIS);
    let curvature = found.map(|point| point.curvature);
    let curvature = sheet.found("phi_yf", "Yield curvature from the fibers", curvature, PER_IN, ANALYSIS);

    // The moment and the curvature are one point, so a row that gives one must give the other.
    let is_usable = row.m_y.is_given() == row.curvature.is_given();
    let unsafe_side = Unsafe::High;
    let m_y = Choice {
        name: M_Y.symbol(),
        label: "Yield moment of a column",
        unit: KIP_IN,
        tag: "M",
        cell: &row.m_y,
        unsafe_side,
    };
    let label = "Yield curvature of a column";
    let phi_y = Choice { name: "phi_y", label, unit: PER_IN, tag: "k", cell: &row.curvature, unsafe_side };
    FirstYield {
        moment: computed::choose(sheet, project, m_y, is_usable.then_some(moment)),
        curvature: computed::choose(sheet, project, phi_y, is_usable.then_some(curvature)),
    }
}

/// Two columns of a fuse bent and the braces between them, as numbers.
struct Portal {
    layout: FuseLayout,
    height: f64,
    diameter: f64,
    clear_spacing: f64,
    /// The number of tiers of braces.
    tiers: f64,
    /// On one column.
    dead_load: f64,
    brb: Option<usize>,
    /// The height above the footing of the lowest work point.
    eccentricity: f64,
    column: Flexural,
    /// The section of the cap, and of the arms from a column's axis to its face.
    rigid: Stock,
}

impl Portal {
    fn new(gather: &Gather<'_>, bent: &FuseBent, column: Flexural) -> Self {
        let (row, section) = (&bent.row, &column.stock.section);
        let (ea, ei) = (RIGID * section.axial_rigidity(), RIGID * section.flexural_rigidity());
        Self {
            layout: *row.layout,
            height: gather.cell(&row.h),
            diameter: gather.cell(&row.d),
            clear_spacing: gather.cell(&row.spacing),
            tiers: if *row.layout == FuseLayout::Box { gather.cell(&row.tiers) } else { 1.0 },
            dead_load: gather.cell(&row.dead_load) / gather.cell(&row.columns),
            brb: gather.need(bent.brb.ok_or_else(|| row.brb.cell.gap())),
            eccentricity: gather.cell(&row.eccentricity),
            column,
            rigid: Stock { section: Rc::new(Fibers::elastic([ea, ei], 0.0)), shear: Law::elastic(ea) },
        }
    }

    /// The lowest work point is far enough from the footing, and from the next tier, to be a joint of its own.
    fn is_eccentric(&self) -> bool {
        self.eccentricity > 0.005 * self.height && self.eccentricity < 0.995 * (self.height / self.tiers)
    }

    /// Adds a column that leans and is bowed. Returns the nodes on its axis at each level of the braces, from below.
    fn add_column(&self, plane: &mut Plane, line: usize) -> Vec<Node> {
        let (height, sign) = (self.height, plane.lean.sign());
        let mut heights: Vec<f64> =
            (0..=self.tiers as u32).map(|level| height * f64::from(level) / self.tiers).collect();
        if self.is_eccentric() {
            heights.insert(1, self.eccentricity);
        }
        let mut nodes = Vec::new();
        for y in heights {
            let leaning = line as f64 * (self.clear_spacing + self.diameter) + plane.offset(y);
            let x = leaning + sign * height / BOW * real::sin(PI * y / height);
            nodes.push(if nodes.is_empty() { Node::fixed([x, y]) } else { plane.frame.joint([x, y], FREE) });
        }
        let mut pieces = Vec::new();
        for pair in nodes.windows(2) {
            let bow = sign * real::squared(pair[1].y() - pair[0].y()) / (height * BOW);
            pieces.push(plane.frame.member([pair[0], pair[1]], &self.column.stock, HINGING, bow));
        }
        let strain = Measure::Strain(pieces[0].start..pieces[pieces.len() - 1].end);
        let (name, strains) = (format!("the column at {}", line_name(line)), self.column.strains);
        plane.watch(strain.clone(), strains.at_yield, Role::Note, format!("{name} yields at a fiber"));
        plane.watch(strain, strains.limit, Role::Limit, format!("{name} reaches its limit on strain"));
        plane.frame.load(nodes[nodes.len() - 1], self.dead_load);
        if self.is_eccentric() {
            nodes.remove(0);
        }
        nodes
    }

    /// The node at which a brace meets a column: on its inner face, or on its axis at an eccentric work point.
    fn work_point(&self, plane: &mut Plane, columns: &[Vec<Node>], line: usize, level: usize) -> Node {
        let axis = columns[line][level];
        let to_face = if line == LEFT { self.diameter / 2.0 } else { -self.diameter / 2.0 };
        let position = [axis.x() + to_face, axis.y()];
        if level == 0 {
            return if self.is_eccentric() { axis } else { Node::fixed(position) };
        }
        let face = plane.frame.joint(position, FREE);
        plane.frame.chain(&[axis, face], &self.rigid);
        face
    }

    fn add_brace(&self, plane: &mut Plane, parts: &mut Parts<'_, '_>, place: &str, ends: Ends) {
        if let Some(brb) = self.brb {
            plane.bar(parts, place, ends, Brace::Restrained(brb));
        }
    }

    fn build(&self, parts: &mut Parts<'_, '_>, lean: Lean) -> Plane {
        let mut plane = Plane::new(lean, self.height);
        let columns = [self.add_column(&mut plane, LEFT), self.add_column(&mut plane, RIGHT)];
        let top_level = columns[LEFT].len() - 1;
        let (left_top, right_top) = (columns[LEFT][top_level], columns[RIGHT][top_level]);
        let apex = plane.frame.joint([f64::midpoint(left_top.x(), right_top.x()), self.height], FREE);
        plane.frame.chain(&[left_top, apex, right_top], &self.rigid);

        if self.layout == FuseLayout::Chevron {
            let left_foot = self.work_point(&mut plane, &columns, LEFT, 0);
            let right_foot = self.work_point(&mut plane, &columns, RIGHT, 0);
            self.add_brace(&mut plane, parts, "the left", Ends { from: left_foot, to: apex });
            self.add_brace(&mut plane, parts, "the right", Ends { from: right_foot, to: apex });
        } else {
            // The braces zigzag up from the foot of the left column.
            for tier in 0..self.tiers as usize {
                let (foot_line, head_line) = if tier % 2 == 0 { (LEFT, RIGHT) } else { (RIGHT, LEFT) };
                let from = self.work_point(&mut plane, &columns, foot_line, tier);
                let to = self.work_point(&mut plane, &columns, head_line, tier + 1);
                self.add_brace(&mut plane, parts, &format!("tier {}", tier + 1), Ends { from, to });
            }
        }
        plane.push_at(&[left_top, right_top], 0.0);
        plane.limit_strength_loss_and_drift();
        plane
    }
}

fn column(parts: &mut Parts<'_, '_>, row: &FuseBentRow) -> Flexural {
    let FilledTube { fibers, shell, shear_area } = filled_tube(&parts.gather, row, 2 * LAYERS);
    let strains = Strains { at_yield: shell.yield_strain(), limit: shell.limit };
    parts.describe(Description {
        id: "Column".into(),
        model: "Filled tube, fibers".into(),
        area: 2.0 * shear_area,
        inertia: None,
        yield_stress: Some(shell.e * strains.at_yield),
        strain_limit: Some(strains.limit),
    });
    let shear = Law::elastic(materials::SHEAR_MODULUS * shell.e * shear_area);
    Flexural { id: "Column".into(), stock: Stock { section: Rc::new(fibers), shear }, is_ductile: false, strains }
}

pub fn push<'s>(sheet: &'s Sheet, bridge: &Bridge, members: &DuctileMembers<'_>, bent: &FuseBent) -> Capacity<'s> {
    let mut parts = Parts::new(sheet, bridge, members, Purpose::Pushover);
    let column = column(&mut parts, &bent.row);
    let portal = Portal::new(&parts.gather, bent, column);
    let leans = Lean::pushes(portal.layout == FuseLayout::Chevron);
    let planes = leans.iter().map(|lean| portal.build(&mut parts, *lean)).collect();
    let model = "Two columns carry their dead load, and are fixed by a rigid cap and footing. The braces run between their \
                 faces, or from a column's axis at any eccentricity. The forces are those of the whole bent.";
    pushed::run(&parts, planes, parts.gather.cell(&bent.row.columns) / 2.0, model)
}
