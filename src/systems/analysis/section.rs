//! A moment-curvature analysis that has a row of its own.

use super::parts;
use crate::analysis::Solved;
use crate::analysis::curvature::{self, Bending, Limits};
use crate::analysis::fibers::{Fibers, Figure};
use crate::calc::unit::{KIP_IN, KIP_IN2, NONE, PER_IN};
use crate::calc::{Blocked, Cite, Curve, Gather, Plot, Sheet, Value, method, min};
use crate::catalog::Axis;
use crate::documents::sdssb;
use crate::model::{CurvatureRow, Member};
use crate::provisions::aashto::slender;
use crate::provisions::elements::Plate;
use crate::provisions::fuses::tube::CRUSHING;
use crate::provisions::sdssb::damage::{self, Class};
use crate::provisions::sdssb::fibers::{self, Drawing, Metal, Reductions};
use crate::provisions::sdssb::width_thickness::ColumnNotes;
use crate::provisions::{Bar, equilibrium, questions, readings};
use crate::systems::member;

pub const ANALYSIS: Cite = method("Fiber analysis");
/// Layers in the depth of the section.
pub const FINE: u32 = 40;

/// A section under its axial force, as numbers.
struct LoadedSection {
    drawing: Drawing,
    axis: Axis,
    metal: Metal,
    reductions: Reductions,
    /// The strength of any concrete.
    fill: Option<f64>,
    compression: f64,
}

impl LoadedSection {
    fn fibers(&self, drawing: &Drawing) -> Fibers {
        drawing.fibers(&self.metal, self.reductions, self.fill, FINE)
    }

    /// The strain at which the compression face yields. The web of an I does not reach that face about x.
    fn compression_yield_strain(&self) -> f64 {
        let Reductions { flanges, webs } = self.reductions;
        let is_flange_alone = self.axis == Axis::X && self.drawing.hollow.is_none();
        let q = if is_flange_alone { flanges } else { flanges.min(webs) };
        q * self.metal.yield_strain()
    }

    fn bend(&self, fibers: &Fibers) -> Solved<Bending> {
        let mut limits = Limits { steel: self.metal.limit, concrete: None };
        if let (Some(_), Some(hollow)) = (self.fill, self.drawing.hollow) {
            let top_of_fill = match hollow {
                Figure::Plate { to, .. } => to,
                Figure::Ring { outer, .. } => outer,
            };
            limits.concrete = Some([top_of_fill, CRUSHING]);
        }
        let (at_bottom, at_top) = (self.metal.yield_strain(), self.compression_yield_strain());
        curvature::bend(fibers, self.compression, [at_bottom, at_top], limits)
    }
}

/// Slender plates take the section's factor Q in compression.
fn reductions<'s>(gather: &Gather<'s>, bar: &Bar<'s>) -> Reductions {
    let slender::Reduction { q, slender_plates } = slender::with_elements(gather.sheet, bar);
    let mut reductions = Reductions::NONE;
    for plate in &slender_plates {
        if matches!(plate, Plate::Web | Plate::BoxWeb | Plate::RoundWall) {
            reductions.webs = gather.number(q);
        } else {
            reductions.flanges = gather.number(q);
        }
    }
    if !slender_plates.is_empty() {
        gather.sheet.rely_on(readings::SLENDER_FIBERS);
    }
    reductions
}

/// The points of a moment-curvature curve that are printed.
#[derive(Clone, Copy)]
struct KeyPoints {
    phi_y: f64,
    m_y: f64,
    phi_u: f64,
    m_u: f64,
    /// The moment of an elastic-plastic line with the same area as the curve.
    m_ip: f64,
}

fn key_points(bending: &Bending) -> KeyPoints {
    let [phi_y, m_y] = bending.first_yield;
    let [phi_u, m_u] = bending.curve.0[bending.curve.0.len() - 1];
    KeyPoints { phi_y, m_y, phi_u, m_u, m_ip: bending.curve.plastic_level(m_y / phi_y, phi_u) }
}

fn plot(sheet: &Sheet, bending: &Bending) {
    let KeyPoints { phi_y, m_y, phi_u, m_ip, .. } = key_points(bending);
    let idealized = vec![[0.0, 0.0], [m_ip * phi_y / m_y, m_ip], [phi_u, m_ip]];
    sheet.draw(Plot {
        title: "Moment against curvature".into(),
        axes: [("Curvature", PER_IN), ("Moment", KIP_IN)],
        curves: vec![
            Curve { name: "Fibers", points: bending.curve.0.clone() },
            Curve { name: "Idealized", points: idealized },
        ],
        marks: vec![("phi_y", phi_y), ("phi_u", phi_u)],
        points: Vec::new(),
    });
}

/// Prints the key points of the curve, and returns the curvature at the limit on strain.
fn print_key_points<'s>(sheet: &'s Sheet, bending: Result<&Bending, Blocked<'s>>) -> Value<'s> {
    let points = bending.map(key_points);
    let step = |name, label: &'static str, number, unit| sheet.found(name, label, number, unit, ANALYSIS);
    let m_y = step("M_y", "Moment at first yield", points.map(|points| points.m_y), KIP_IN);
    let phi_y = step("phi_y", "Curvature at first yield", points.map(|points| points.phi_y), PER_IN);
    sheet.step("EI_y", "Secant stiffness at first yield", m_y / phi_y, KIP_IN2, ANALYSIS);

    let is_crushed = bending.is_ok_and(|bending| bending.is_crushed);
    let label = if is_crushed { "Moment at the concrete's limit on strain" } else { "Moment at the limit on strain" };
    step("M_u", label, points.map(|points| points.m_u), KIP_IN);
    let phi_u = step("phi_u", "Curvature at the limit on strain", points.map(|points| points.phi_u), PER_IN);
    sheet.step("mu_phi", "Curvature ductility", phi_u / phi_y, NONE, ANALYSIS);
    step("M_ip", "Idealized plastic moment, of equal area", points.map(|points| points.m_ip), KIP_IN);
    phi_u
}

/// Bends the section, and returns its curvature capacity. `is_assumed` if the steel's curve is not from tests.
fn curvature_capacity<'s>(gather: &Gather<'s>, section: &LoadedSection, is_assumed: bool) -> Value<'s> {
    let (sheet, fibers) = (gather.sheet, section.fibers(&section.drawing));
    let solved = gather.solve(|| section.bend(&fibers));
    let bending = solved.as_ref().map_err(|blocked| *blocked);
    sheet.heading(format!("Bending about {}", section.axis.name()));
    if let Ok(bending) = bending {
        sheet.remark("Plane sections stay plane, shear is neglected, and the steel follows Eq. A-1", sdssb("3.1.2"));
        if section.fill.is_some() {
            sheet.note(
                "The concrete takes no tension. It follows a parabola to its strength at a strain of 0.002, \
                 and holds that strength up to 0.02.",
            );
        }
        if is_assumed {
            sheet.ask(questions::ASSUMED_CURVE);
        }
        plot(sheet, bending);
    }
    let phi_u = print_key_points(sheet, bending);
    let squash_load = fibers.axial_rigidity() * section.metal.yield_strain();
    equilibrium::check(sheet, equilibrium::FIBERS, bending.map(|bending| bending.imbalance / squash_load), ANALYSIS);
    if fibers.is_symmetric() {
        return phi_u;
    }
    let reversed = gather.solve(|| section.bend(&section.fibers(&section.drawing.reversed())));
    let reversed = reversed.map(|bending| key_points(&bending).phi_u);
    let reversed = sheet.found("phi_ur", "Limit on curvature in reversed bending", reversed, PER_IN, ANALYSIS);
    sheet.step("phi_C", "Governing limit on curvature", min(phi_u, reversed), PER_IN, ANALYSIS)
}

pub fn evaluate(sheet: &Sheet, row: &Member<CurvatureRow>) {
    let (bar, gather) = (member::bar(sheet, row, |_| {}), Gather::new(sheet));
    sheet.heading("The fibers");
    let axis = parts::bending_axis(&gather, &row.stock, &row.axis);
    let reductions = reductions(&gather, &bar);
    let steel = damage::modeled(sheet, &row.material, bar.steel, Class::Ductile);
    for value in [steel.hardening, steel.ultimate, bar.section.a_g, bar.section.i(axis), bar.section.d] {
        sheet.keep(value);
    }
    let p = sheet.input("P", "Axial compression", &row.p);
    let metal = Metal::of(&gather, steel);
    let compression = gather.printed(p);
    let mut fill = None;
    if row.f_c.is_given() {
        fill = Some(gather.printed(sheet.input("f_c", "Strength of the concrete", &row.f_c)));
    }
    let drawing = Drawing::of(&gather, &bar.section, axis).expect("the reader admits only sections that can be drawn");
    let section = LoadedSection { drawing, axis, metal, reductions, fill, compression };

    let capacity = curvature_capacity(&gather, &section, steel.is_assumed);
    let notes = ColumnNotes { is_h_pile: row.stock.is_h_pile(), filled: fill.is_some(), axis: Some(axis) };
    fibers::check_curvature(sheet, &bar, notes, &row.curvature, capacity, p);
}
