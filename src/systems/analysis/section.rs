//! A moment-curvature analysis that has a row of its own.

use crate::analysis::curvature::{self, Bending, Limits};
use crate::analysis::fibers::Figure;
use crate::calc::unit::{KIP_IN, KIP_IN2, NONE, PER_IN};
use crate::calc::{Cite, Curve, Gather, Plot, Sheet, method, min};
use crate::catalog::{Axis, Family};
use crate::documents::sdssb;
use crate::model::{CurvatureRow, Member};
use crate::provisions::aashto::slender;
use crate::provisions::elements::Plate;
use crate::provisions::fuses::tube::CRUSHING;
use crate::provisions::sdssb::damage::{self, Class};
use crate::provisions::sdssb::fibers::{self, Drawing, Metal};
use crate::provisions::sdssb::width_thickness::ColumnNotes;
use crate::provisions::{equilibrium, questions, readings};
use crate::systems::member;

pub const ANALYSIS: Cite = method("Fiber analysis");
/// Layers in the depth of the section.
pub const FINE: u32 = 40;

fn plot(sheet: &Sheet, Bending { curve, first_yield, .. }: &Bending, plastic: f64) {
    let last = curve.0[curve.0.len() - 1];
    let idealized = vec![[0.0; 2], [plastic * first_yield[0] / first_yield[1], plastic], [last[0], plastic]];
    sheet.draw(Plot {
        title: "Moment against curvature".into(),
        axes: [("Curvature", PER_IN), ("Moment", KIP_IN)],
        curves: vec![Curve { name: "Fibers", points: curve.0.clone() }, Curve { name: "Idealized", points: idealized }],
        marks: vec![("phi_y", first_yield[0]), ("phi_u", last[0])],
        points: Vec::new(),
    });
}

pub fn evaluate(sheet: &Sheet, row: &Member<CurvatureRow>) {
    let (bar, gather) = (member::bar(sheet, row, |_| {}), Gather::new(sheet));
    sheet.heading("The fibers");
    let axis = if row.stock.family() == Family::Round { Some(Axis::X) } else { gather.need(row.axis.needed()) }
        .unwrap_or(Axis::X);
    let slender::Reduction { q, slender_plates: slender } = slender::with_elements(sheet, &bar);
    let is_web = |plate: &Plate<'_>| matches!(plate, Plate::Web | Plate::BoxWeb | Plate::RoundWall);
    let q = [false, true]
        .map(|of_web| if slender.iter().any(|plate| is_web(plate) == of_web) { gather.number(q) } else { 1.0 });
    if !slender.is_empty() {
        sheet.rely_on(readings::SLENDER_FIBERS);
    }
    let modeled = damage::modeled(sheet, &row.material, bar.steel, Class::Ductile);
    [modeled.hardening, modeled.ultimate, bar.section.a_g, bar.section.i(axis), bar.section.d]
        .into_iter()
        .for_each(|value| sheet.keep(value));
    let compression = sheet.input("P", "Axial compression", &row.p);
    let (metal, force) = (Metal::of(&gather, modeled), gather.printed(compression));
    let fill = row.f_c.is_given().then(|| gather.printed(sheet.input("f_c", "Strength of the concrete", &row.f_c)));
    let drawing = Drawing::of(&gather, &bar.section, axis).expect("the reader admits only sections that can be drawn");
    let section = drawing.fibers(&metal, q, fill, FINE);
    let top_of_fill = drawing.hollow.filter(|_| fill.is_some()).map(|hollow| match hollow {
        Figure::Plate { to, .. } => to,
        Figure::Ring { outer, .. } => outer,
    });
    let limits = Limits { steel: metal.limit, concrete: top_of_fill.map(|top| [top, CRUSHING]) };
    let yields = [
        metal.yield_strain(),
        q[0].min(q[1]).max(if axis == Axis::X && drawing.hollow.is_none() { q[0] } else { 0.0 }) * metal.yield_strain(),
    ];
    let found = gather.solve(|| curvature::bend(&section, force, yields, limits));
    let last = |found: &Bending| found.curve.0[found.curve.0.len() - 1];
    let plastic =
        |found: &Bending| found.curve.plastic_level(found.first_yield[1] / found.first_yield[0], last(found)[0]);

    sheet.heading(format!("Bending about {}", axis.name()));
    if let Ok(found) = &found {
        sheet.remark("Plane sections stay plane, shear is neglected, and the steel follows Eq. A-1", sdssb("3.1.2"));
        if fill.is_some() {
            sheet.note("The concrete takes no tension. It follows a parabola to its strength at a strain of 0.002, and holds that up to 0.02.");
        }
        if modeled.is_assumed {
            sheet.ask(questions::ASSUMED_CURVE);
        }
        plot(sheet, found, plastic(found));
    }
    let step = |names, unit, pick: &dyn Fn(&Bending) -> f64| {
        sheet.found(names, found.as_ref().map(pick).map_err(|blocked| *blocked), unit, ANALYSIS)
    };
    let m_y = step(("M_y", "Moment at first yield"), KIP_IN, &|found| found.first_yield[1]);
    let phi_y = step(("phi_y", "Curvature there"), PER_IN, &|found| found.first_yield[0]);
    sheet.step("EI_y", "Secant stiffness there", m_y / phi_y, KIP_IN2, ANALYSIS);
    let is_crushed = found.as_ref().is_ok_and(|found| found.is_crushed);
    step(
        ("M_u", if is_crushed { "Moment at the concrete's limit on strain" } else { "Moment at the limit on strain" }),
        KIP_IN,
        &|found| last(found)[1],
    );
    let phi_u = step(("phi_u", "Curvature there"), PER_IN, &|found| last(found)[0]);
    sheet.step("mu_phi", "Curvature ductility", phi_u / phi_y, NONE, ANALYSIS);
    step(("M_ip", "Idealized plastic moment, of equal area"), KIP_IN, &plastic);
    let squash = section.rigidity[0] * metal.yield_strain();
    let imbalance = found.as_ref().map(|found| found.imbalance / squash).map_err(|blocked| *blocked);
    equilibrium::check(sheet, equilibrium::FIBERS, imbalance, ANALYSIS);
    let reversed = (!section.is_symmetric()).then(|| {
        let found =
            gather.solve(|| curvature::bend(&drawing.reversed().fibers(&metal, q, fill, FINE), force, yields, limits));
        let found = sheet.found(
            ("phi_ur", "Limit on curvature when it bends the other way"),
            found.map(|found| last(&found)[0]),
            PER_IN,
            ANALYSIS,
        );
        sheet.step("phi_C", "The lesser of the two", min(phi_u, found), PER_IN, ANALYSIS)
    });
    let notes = ColumnNotes { is_h_pile: row.stock.is_h_pile(), filled: fill.is_some(), axis: Some(axis) };
    fibers::check_curvature(sheet, (&bar, notes), &row.curvature, [reversed.unwrap_or(phi_u), compression]);
}
