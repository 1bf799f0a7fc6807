//! The examples that give properties and areas, not members, and so go straight to the provisions.

use crate::calc::unit::{IN, IN2, IN3, IN4, KIP, KIP_IN, KSI};
use crate::calc::{Caption, Sheet, method, sqrt};
use crate::catalog::bolts::BoltGrade;
use crate::model::Threads;
use crate::provisions::Steel;
use crate::provisions::aashto::fasteners::{self, Bolt, Ply};
use crate::provisions::aashto::interaction::{self, Sense};
use crate::provisions::aashto::tension::{self, Block};
use crate::provisions::aashto::{compression, effective_length, flexure};
use crate::provisions::sdssb::gussets::plate;

const E: f64 = 29_000.0;

pub fn laced_channels(sheet: &Sheet) {
    let at = |value, unit| sheet.constant(value, unit);
    let (e, f_y, a_g) = (at(E, KSI), at(33.0, KSI), at(19.8, IN2));
    let whole = 0.75 * at(568.81, IN) / at(5.41, IN);
    let slenderness = effective_length::loosely_connected(sheet, whole, at(12.0, IN), at(0.904, IN));
    let p_e = compression::flexural(sheet, compression::FLEXURAL_BUCKLING, e, a_g, slenderness);
    compression::column_curve(sheet, "P_n", f_y * a_g, p_e);
    let steel = Steel { e, g: 0.385 * e, f_y, f_u: f_y, r_y: sheet.number(1.0), f_ye: f_y, f_ue: f_y };
    flexure::box_lateral(
        sheet,
        steel,
        flexure::BoxProperties { s: at(79.1, IN3), i: at(553.5, IN4), j: at(865.9, IN4) },
        at(568.8, IN),
    );
}

pub fn truss_tie(sheet: &Sheet) {
    let at = |value, unit| sheet.constant(value, unit);
    let yielding = tension::yielding(sheet, at(33.0, KSI), at(21.16, IN2));
    tension::fracture(
        sheet,
        at(60.0, KSI),
        tension::NetSection { a_n: at(16.87, IN2), r_p: sheet.number(1.0), u: sheet.number(0.9) },
    );
    let flexure = at(204.0, KIP_IN) / at(12.0 * 135.3, KIP_IN);
    interaction::sum(
        sheet,
        Sense::Tension,
        interaction::AxialDemand { p_u: at(643.0, KIP), p_r: 0.95 * yielding },
        flexure,
    );
    let d = at(0.875, IN);
    let f_ub = fasteners::bolt_strength(sheet, Ok(BoltGrade::A325), d);
    fasteners::bolt_shear(sheet, Bolt { d, f_ub }, Ok(Threads::Excluded), 1.0, at(12.0, IN));
    let ply = Ply { t: at(0.4, IN), f_ue: at(60.0, KSI) };
    fasteners::bearing(sheet, Caption { name: "R_b", label: "Bearing strength" }, d, ply, at(1.25, IN));
}

/// Of an A36 plate.
fn block_shear(sheet: &Sheet, areas: [f64; 3]) {
    let [a_vg, a_vn, a_tn] = areas.map(|area| sheet.constant(area, IN2));
    let [f_y, f_u] = [36.0, 58.0].map(|stress| sheet.constant(stress, KSI));
    let e = sheet.constant(E, KSI);
    let steel = Steel { e, g: 0.385 * e, f_y, f_u, r_y: sheet.number(1.0), f_ye: f_y, f_ue: f_u };
    tension::block_shear(sheet, Block { a_vg, a_vn, a_tn: Some(a_tn) }, steel, sheet.number(1.0));
}

pub fn gusset(sheet: &Sheet) {
    block_shear(sheet, [24.8, 16.5, 12.4]);
    let at = |value, unit| sheet.constant(value, unit);
    let (t, f_y, area) = (at(0.75, IN), at(36.0, KSI), at(26.4, IN2));
    let in_web = at(50.0, KSI) * at(3.90, IN) * at(0.590, IN);
    let yielding = tension::yielding(sheet, f_y, at(30.9, IN) * t) + in_web;
    sheet.step("T", "Yielding of the plate and the web", yielding, KIP, method("Statics"));
    let slenderness = 0.5 * at(17.0, IN) / (t / sqrt(sheet.number(12.0)));
    let p_e = compression::flexural(sheet, compression::FLEXURAL_BUCKLING, at(E, KSI), area, slenderness);
    compression::column_curve(sheet, "P_n", f_y * area, p_e);
}

pub fn brace_connection(sheet: &Sheet) {
    block_shear(sheet, [39.0, 26.0, 7.0]);
    let (inches, f_u) = (|value| sheet.constant(value, IN), sheet.constant(65.0, KSI));
    plate::spread(sheet, Some(inches(3.0)), inches(18.0));
    for (name, l_c) in [("R_inner", 2.06), ("R_end", 1.03)] {
        let ply = Ply { t: inches(1.0), f_ue: f_u };
        fasteners::bearing(sheet, Caption { name, label: "Bearing strength" }, inches(0.875), ply, inches(l_c));
    }
}
