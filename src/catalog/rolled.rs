//! Puts a catalog shape on a sheet.

use super::section::Monosymmetry;
use super::shapes::Shape;
use super::welded::Plates;
use super::{Axis, Family, Flange, Profile, Section, hollow};
use crate::calc::unit::{IN, IN2, IN3, IN4, IN6, NONE};
use crate::calc::{Cite, Sheet, Unit, Value, method};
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

/// A shape's row of the tables, as it is put on a sheet.
#[derive(Clone, Copy)]
struct Row<'a, 's> {
    sheet: &'s Sheet,
    shape: &'a Shape,
    source: Cite,
}

impl<'s> Row<'_, 's> {
    fn look(self, name: &'static str, label: &'static str, value: f64, unit: &'static Unit) -> Value<'s> {
        let derived = &self.shape.derived;
        let is_derived = !derived.is_empty() && derived.split(' ').any(|column| column == name.replace('_', ""));
        self.sheet.lookup(name, label, value, unit, if is_derived { DERIVED } else { self.source })
    }

    /// A property that the table lacks for this family becomes undefined, and can then pass no check.
    fn optional(self, name: &'static str, label: &'static str, value: Option<f64>, unit: &'static Unit) -> Value<'s> {
        self.look(name, label, value.unwrap_or(f64::NAN), unit)
    }

    /// The depth, the width and the thicknesses, under the names that the shape's family gives them.
    fn plates(self) -> Plates<'s> {
        let shape = self.shape;
        let inches = |name, label, value| self.look(name, label, value, IN);
        let one_thickness = |d, b_f, label| {
            let t = inches("t", label, shape.tw);
            Plates { d, b_f, t_w: t, t_f: t }
        };
        match shape.family {
            Family::I | Family::Channel | Family::Tee => Plates {
                d: inches("d", "Depth", shape.d),
                b_f: inches("b_f", "Flange width", shape.b),
                t_w: inches("t_w", "Web thickness", shape.tw),
                t_f: inches("t_f", "Flange thickness", shape.tf),
            },
            Family::Angle => {
                let long = inches("b_l", "Length of the long leg", shape.d);
                one_thickness(long, inches("b_s", "Length of the short leg", shape.b), "Leg thickness")
            }
            Family::DoubleAngle => {
                let d = inches("d", "Length of the back-to-back legs", shape.d);
                one_thickness(d, inches("b_o", "Length of an outstanding leg", shape.b), "Leg thickness")
            }
            Family::Box => {
                let d = inches("d", "Overall depth", shape.d);
                one_thickness(d, inches("B", "Overall width", shape.b), "Design wall thickness")
            }
            Family::Round => {
                let d = inches("D", "Outside diameter", shape.d);
                one_thickness(d, d, "Design wall thickness")
            }
        }
    }

    /// The constants of flexural-torsional buckling, for a shape with one axis of symmetry.
    fn monosymmetry(self) -> Option<Monosymmetry<'s>> {
        let axis = match self.shape.family {
            Family::Channel => Axis::X,
            Family::Tee | Family::DoubleAngle => Axis::Y,
            _ => return None,
        };
        Some(Monosymmetry {
            axis,
            r_o: self.optional("r_o", "Polar radius of gyration about shear center", self.shape.ro, IN),
            h: self.optional("H", "Flexural constant", self.shape.h, NONE),
        })
    }

    /// The dimensions that only the shape's family has.
    fn profile(self, plates: Plates<'s>, s_x: Value<'s>) -> Profile<'s> {
        let Self { sheet, shape, .. } = self;
        let Plates { d, b_f, t_f, .. } = plates;
        let flat_d = || self.optional("h", "Clear depth of web", shape.flat_d, IN);
        let x = |label| self.optional("x_c", label, shape.x, IN);
        let y = |label| self.optional("y_c", label, shape.y, IN);
        let r_z = || self.optional("r_z", "Least radius of gyration of one angle", shape.rz, IN);
        match shape.family {
            Family::I => {
                let h = flat_d();
                let web = sheet.property("D", "Depth between flanges", d - 2.0 * t_f, IN, method("Geometry"));
                let d_c = sheet.property("D_c", "Depth of web in compression", web / 2.0, IN, method("Geometry"));
                Profile::I { top: Flange { b: b_f, t: t_f, s: s_x, d_c, d_cp: d_c }, bottom: None, web, h }
            }
            Family::Channel => Profile::Channel { h: flat_d(), x: x("Centroid from back of web") },
            Family::Tee => Profile::Tee { y: y("Centroid from face of flange") },
            Family::Angle => {
                Profile::Angle { x: x("Centroid from long leg"), y: y("Centroid from short leg"), r_z: r_z() }
            }
            Family::DoubleAngle => Profile::DoubleAngle {
                x: x("Centroid of one angle from its back"),
                y: y("Centroid from outstanding legs"),
                gap: self.optional("s_L", "Separation of the angles", shape.gap, IN),
                r_z: r_z(),
                r_ib: self.optional("r_ib", "Radius of gyration of one angle, parallel to y", shape.rib, IN),
            },
            Family::Box => Profile::Box {
                h: flat_d(),
                b: self.optional("b", "Clear width of flange", shape.flat_b, IN),
                stiffeners: None,
            },
            Family::Round => Profile::Round,
        }
    }
}

fn tabulate<'s>(sheet: &'s Sheet, shape: &Shape, source: Cite) -> Section<'s> {
    let row = Row { sheet, shape, source };
    let a_g = row.look("A_g", "Gross area", shape.area, IN2);
    let plates = row.plates();
    let i_x = row.look("I_x", "Moment of inertia about x", shape.ix, IN4);
    let i_y = row.look("I_y", "Moment of inertia about y", shape.iy, IN4);
    let s_x = row.look("S_x", "Elastic modulus about x", shape.sx, IN3);
    let s_y = row.look("S_y", "Elastic modulus about y", shape.sy, IN3);
    let z_x = row.look("Z_x", "Plastic modulus about x", shape.zx, IN3);
    let z_y = row.look("Z_y", "Plastic modulus about y", shape.zy, IN3);
    let r_x = row.look("r_x", "Radius of gyration about x", shape.rx, IN);
    let r_y = row.look("r_y", "Radius of gyration about y", shape.ry, IN);
    let j = row.look("J", "Torsional constant", shape.j, IN4);
    let c_w = match shape.family {
        Family::I | Family::Channel => Some(row.optional("C_w", "Warping constant", shape.cw, IN6)),
        _ => None,
    };
    let monosymmetry = row.monosymmetry();
    let Plates { d, b_f, t_w, t_f } = plates;
    Section {
        profile: row.profile(plates, s_x),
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
