//! Puts a catalog shape on a sheet.

use super::section::Monosymmetry;
use super::shapes::Shape;
use super::{Axis, Family, Flange, Profile, Section, hollow};
use crate::calc::unit::{IN, IN2, IN3, IN4, IN6, NONE};
use crate::calc::{Cite, Sheet, Unit, method};
use crate::documents::aisc;

const TABLES: Cite = aisc("Shapes v15");
const HISTORIC: Cite = aisc("historic shapes");
const DERIVED: Cite = method("From its dimensions");
const WHOLE_WALL: Cite = method("Geometry, whole wall");

/// Whether a step with this citation is a dimension or property of a catalog shape.
pub fn is_of_shape(cite: Cite) -> bool {
    [TABLES, HISTORIC, DERIVED, WHOLE_WALL].contains(&cite)
}

/// The wall with which a tube is designed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Wall {
    /// 0.93 of the nominal wall, as in the tables.
    Tabulated,
    Nominal,
}

/// The dimensions and properties of a shape. Only those that a step uses are printed.
pub fn rolled<'s>(sheet: &'s Sheet, shape: &Shape, wall: Wall) -> Section<'s> {
    match shape.t_nominal {
        Some(t) if wall == Wall::Nominal => tabulate(sheet, &with_wall(shape, t), WHOLE_WALL),
        _ => tabulate(sheet, shape, if shape.editions.is_empty() { TABLES } else { HISTORIC }),
    }
}

/// A tube worked out afresh for another wall, with corners of outside radius 2t as in the tables.
pub(super) fn with_wall(shape: &Shape, t: f64) -> Shape {
    let Shape { d, b, family, .. } = *shape;
    let radius = if family == Family::Round { d / 2.0 } else { 2.0 * t };
    let (x, y) = (hollow::bending(d, b, t, radius), hollow::bending(b, d, t, radius));
    Shape {
        name: String::new(),
        editions: String::new(),
        derived: String::new(),
        area: x.area,
        tw: t,
        tf: t,
        flat_d: Some(d - 3.0 * t),
        flat_b: Some(b - 3.0 * t),
        ix: x.inertia,
        zx: x.plastic_modulus,
        sx: 2.0 * x.inertia / d,
        rx: (x.inertia / x.area).sqrt(),
        iy: y.inertia,
        zy: y.plastic_modulus,
        sy: 2.0 * y.inertia / b,
        ry: (y.inertia / y.area).sqrt(),
        j: if family == Family::Round { 2.0 * x.inertia } else { hollow::torsion(d, b, t, radius) },
        ..*shape
    }
}

fn tabulate<'s>(sheet: &'s Sheet, shape: &Shape, source: Cite) -> Section<'s> {
    let look = |name: &'static str, label, value: f64, unit: &'static Unit| {
        let is_derived =
            !shape.derived.is_empty() && shape.derived.split(' ').any(|column| column == name.replace('_', ""));
        sheet.lookup(name, label, value, unit, if is_derived { DERIVED } else { source })
    };
    // A property that the table lacks for this family becomes undefined, and can then pass no check.
    let optional = |name, label, value: Option<f64>, unit| look(name, label, value.unwrap_or(f64::NAN), unit);

    let a_g = look("A_g", "Gross area", shape.area, IN2);
    let ((depth, depth_label), (width, width_label)) = match shape.family {
        Family::I | Family::Channel | Family::Tee => (("d", "Depth"), ("b_f", "Flange width")),
        Family::Angle => (("b_l", "Length of the long leg"), ("b_s", "Length of the short leg")),
        Family::DoubleAngle => (("d", "Length of the back-to-back legs"), ("b_o", "Length of an outstanding leg")),
        Family::Box => (("d", "Overall depth"), ("B", "Overall width")),
        Family::Round => (("D", "Outside diameter"), ("", "")),
    };
    let d = look(depth, depth_label, shape.d, IN);
    let b_f = if shape.family == Family::Round { d } else { look(width, width_label, shape.b, IN) };
    let (t_w, t_f) = match shape.family {
        Family::I | Family::Channel | Family::Tee => {
            (look("t_w", "Web thickness", shape.tw, IN), look("t_f", "Flange thickness", shape.tf, IN))
        }
        Family::Angle | Family::DoubleAngle => [look("t", "Leg thickness", shape.tw, IN); 2].into(),
        Family::Box | Family::Round => [look("t", "Design wall thickness", shape.tw, IN); 2].into(),
    };
    let i_x = look("I_x", "Moment of inertia about x", shape.ix, IN4);
    let i_y = look("I_y", "Moment of inertia about y", shape.iy, IN4);
    let s_x = look("S_x", "Elastic modulus about x", shape.sx, IN3);
    let s_y = look("S_y", "Elastic modulus about y", shape.sy, IN3);
    let z_x = look("Z_x", "Plastic modulus about x", shape.zx, IN3);
    let z_y = look("Z_y", "Plastic modulus about y", shape.zy, IN3);
    let r_x = look("r_x", "Radius of gyration about x", shape.rx, IN);
    let r_y = look("r_y", "Radius of gyration about y", shape.ry, IN);
    let j = look("J", "Torsional constant", shape.j, IN4);
    let warps = matches!(shape.family, Family::I | Family::Channel);
    let c_w = warps.then(|| optional("C_w", "Warping constant", shape.cw, IN6));
    let symmetric_about = match shape.family {
        Family::Channel => Some(Axis::X),
        Family::Tee | Family::DoubleAngle => Some(Axis::Y),
        _ => None,
    };
    let monosymmetry = symmetric_about.map(|axis| Monosymmetry {
        axis,
        r_o: optional("r_o", "Polar radius of gyration about shear center", shape.ro, IN),
        h: optional("H", "Flexural constant", shape.h, NONE),
    });

    let flat_d = || optional("h", "Clear depth of web", shape.flat_d, IN);
    let x = |label| optional("x_c", label, shape.x, IN);
    let y = |label| optional("y_c", label, shape.y, IN);
    let r_z = || optional("r_z", "Least radius of gyration of one angle", shape.rz, IN);
    let profile = match shape.family {
        Family::I => {
            let h = flat_d();
            let web = sheet.property("D", "Depth between flanges", d - 2.0 * t_f, IN, method("Geometry"));
            let d_c = sheet.property("D_c", "Depth of web in compression", web / 2.0, IN, method("Geometry"));
            Profile::I { top: Flange { b: b_f, t: t_f, s: s_x, d_c, d_cp: d_c }, bottom: None, web, h }
        }
        Family::Channel => Profile::Channel { h: flat_d(), x: x("Centroid from back of web") },
        Family::Tee => Profile::Tee { y: y("Centroid from face of flange") },
        Family::Angle => Profile::Angle { x: x("Centroid from long leg"), y: y("Centroid from short leg"), r_z: r_z() },
        Family::DoubleAngle => Profile::DoubleAngle {
            x: x("Centroid of one angle from its back"),
            y: y("Centroid from outstanding legs"),
            gap: optional("s_L", "Separation of the angles", shape.gap, IN),
            r_z: r_z(),
            r_ib: optional("r_ib", "Radius of gyration of one angle, parallel to y", shape.rib, IN),
        },
        Family::Box => {
            Profile::Box { h: flat_d(), b: optional("b", "Clear width of flange", shape.flat_b, IN), stiffeners: None }
        }
        Family::Round => Profile::Round,
    };
    Section {
        profile,
        welded: false,
        d,
        b_f,
        t_w,
        t_f,
        a_g,
        i_x,
        i_y,
        s_x,
        s_y,
        z_x,
        z_y,
        r_x,
        r_y,
        j,
        c_w,
        monosymmetry,
    }
}
