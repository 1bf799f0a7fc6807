//! Properties of I, box and pipe sections welded from plates. The welds themselves are neglected.

use super::section::Monosymmetry;
use super::{Axes, Axis, Flange, Profile, Section, Stiffeners};
use crate::calc::unit::{IN, IN2, IN3, IN4, IN6, NONE};
use crate::calc::{Cite, Sheet, Value, max, method, min, sqrt};

const GEOMETRY: Cite = method("Geometry");

/// Overall depth, flange width, flange thickness and web thickness.
#[derive(Clone, Copy)]
pub struct Plates<'s> {
    pub d: Value<'s>,
    pub b_f: Value<'s>,
    pub t_f: Value<'s>,
    pub t_w: Value<'s>,
}

/// An I section with equal flanges.
pub fn i_section<'s>(sheet: &'s Sheet, plates: Plates<'s>) -> Section<'s> {
    let Plates { d, b_f, t_f, t_w } = plates;
    let find = |name, label, formula, unit| sheet.property(name, label, formula, unit, GEOMETRY);
    let web = find("D", "Depth between flanges", d - 2.0 * t_f, IN);
    let d_c = find("D_c", "Depth of web in compression", web / 2.0, IN);
    let a_g = find("A_g", "Gross area", 2.0 * b_f * t_f + web * t_w, IN2);
    let i_x = t_w * web.pow(3.0) / 12.0 + b_f * t_f * (t_f.squared() / 6.0 + (d - t_f).squared() / 2.0);
    let i_x = find("I_x", "Moment of inertia about x", i_x, IN4);
    let i_y = find("I_y", "Moment of inertia about y", (2.0 * t_f * b_f.pow(3.0) + web * t_w.pow(3.0)) / 12.0, IN4);
    let s_x = find("S_x", "Elastic modulus about x", 2.0 * i_x / d, IN3);
    let Axes { x: r_x, y: r_y } = radii(sheet, a_g, Axes { x: i_x, y: i_y });
    Section {
        profile: Profile::I { top: Flange { b: b_f, t: t_f, s: s_x, d_c, d_cp: d_c }, bottom: None, web, h: web },
        s_x,
        s_y: find("S_y", "Elastic modulus about y", 2.0 * i_y / b_f, IN3),
        z_x: find("Z_x", "Plastic modulus about x", b_f * t_f * (d - t_f) + t_w * web.squared() / 4.0, IN3),
        z_y: find("Z_y", "Plastic modulus about y", t_f * b_f.squared() / 2.0 + web * t_w.squared() / 4.0, IN3),
        j: find("J", "Torsional constant", (2.0 * b_f * t_f.pow(3.0) + web * t_w.pow(3.0)) / 3.0, IN4),
        c_w: Some(find("C_w", "Warping constant", i_y * (d - t_f).squared() / 4.0, IN6)),
        welded: true,
        d,
        b_f,
        t_f,
        t_w,
        a_g,
        i_x,
        i_y,
        r_x,
        r_y,
        monosymmetry: None,
    }
}

/// An I section whose bottom flange, `b_2` by `t_2`, differs from the top one.
pub fn unequal_i_section<'s>(sheet: &'s Sheet, plates: Plates<'s>, b_2: Value<'s>, t_2: Value<'s>) -> Section<'s> {
    let Plates { d, b_f: b_1, t_f: t_1, t_w } = plates;
    let find = |name, label, formula, unit| sheet.property(name, label, formula, unit, GEOMETRY);
    let web = find("D", "Depth between flanges", d - t_1 - t_2, IN);
    let a_1 = find("A_f1", "Area of top flange", b_1 * t_1, IN2);
    let a_2 = find("A_f2", "Area of bottom flange", b_2 * t_2, IN2);
    let a_w = find("A_w", "Area of web", web * t_w, IN2);
    let a_g = find("A_g", "Gross area", a_1 + a_w + a_2, IN2);
    let (y_1, y_w, y_2) = (t_1 / 2.0, t_1 + web / 2.0, d - t_2 / 2.0);
    let y_c = find("y_c", "Centroid from top", (a_1 * y_1 + a_w * y_w + a_2 * y_2) / a_g, IN);
    let part = |area: Value<'s>, depth: Value<'s>, y: Value<'s>| area * (depth.squared() / 12.0 + (y - y_c).squared());
    let i_x =
        find("I_x", "Moment of inertia about x", part(a_1, t_1, y_1) + part(a_w, web, y_w) + part(a_2, t_2, y_2), IN4);
    let i_1 = find("I_y1", "Moment of inertia of top flange about y", t_1 * b_1.pow(3.0) / 12.0, IN4);
    let i_2 = find("I_y2", "Moment of inertia of bottom flange about y", t_2 * b_2.pow(3.0) / 12.0, IN4);
    let i_y = find("I_y", "Moment of inertia about y", i_1 + i_2 + web * t_w.pow(3.0) / 12.0, IN4);

    let top_plate = FlangePlate { b: b_1, t: t_1, area: a_1, y: y_1 };
    let bottom_plate = FlangePlate { b: b_2, t: t_2, area: a_2, y: y_2 };
    let Plastic { y_p, z_x } = UnequalI { d, t_w, a_g, y_c, top: top_plate, bottom: bottom_plate }.plastic(sheet);

    let within_web = |depth: Value<'s>| min(max(depth, 0.0), web);
    let top = Flange {
        b: b_1,
        t: t_1,
        s: find("S_x1", "Elastic modulus to top flange", i_x / y_c, IN3),
        d_c: find("D_c1", "Depth of web above elastic neutral axis", within_web(y_c - t_1), IN),
        d_cp: find("D_cp1", "Depth of web above plastic neutral axis", within_web(y_p - t_1), IN),
    };
    let bottom = Flange {
        b: b_2,
        t: t_2,
        s: find("S_x2", "Elastic modulus to bottom flange", i_x / (d - y_c), IN3),
        d_c: find("D_c2", "Depth of web below elastic neutral axis", web - top.d_c, IN),
        d_cp: find("D_cp2", "Depth of web below plastic neutral axis", web - top.d_cp, IN),
    };

    let h_f = find("h_f", "Distance between flange centroids", d - (t_1 + t_2) / 2.0, IN);
    let y_o = find("y_o", "Shear center above centroid", y_c - y_1 - h_f * i_2 / (i_1 + i_2), IN);
    let r_o = find("r_o", "Polar radius of gyration about shear center", sqrt(y_o.squared() + (i_x + i_y) / a_g), IN);
    let h = find("H", "Flexural constant", 1.0 - (y_o / r_o).squared(), NONE);
    let j = (b_1 * t_1.pow(3.0) + b_2 * t_2.pow(3.0) + web * t_w.pow(3.0)) / 3.0;
    let Axes { x: r_x, y: r_y } = radii(sheet, a_g, Axes { x: i_x, y: i_y });
    Section {
        profile: Profile::I { top, bottom: Some(bottom), web, h: web },
        s_x: find("S_x", "Least elastic modulus about x", min(top.s, bottom.s), IN3),
        s_y: find("S_y", "Elastic modulus about y", 2.0 * i_y / max(b_1, b_2), IN3),
        z_x,
        z_y: find("Z_y", "Plastic modulus about y", (a_1 * b_1 + a_2 * b_2 + a_w * t_w) / 4.0, IN3),
        j: find("J", "Torsional constant", j, IN4),
        c_w: Some(find("C_w", "Warping constant", h_f.squared() * i_1 * i_2 / (i_1 + i_2), IN6)),
        monosymmetry: Some(Monosymmetry { axis: Axis::Y, r_o, h }),
        welded: true,
        d,
        b_f: b_1,
        t_f: t_1,
        t_w,
        a_g,
        i_x,
        i_y,
        r_x,
        r_y,
    }
}

/// A flange plate, whose centroid is `y` below the top of the section.
#[derive(Clone, Copy)]
struct FlangePlate<'s> {
    b: Value<'s>,
    t: Value<'s>,
    area: Value<'s>,
    y: Value<'s>,
}

/// An I section with unequal flanges, whose centroid is `y_c` below its top.
struct UnequalI<'s> {
    d: Value<'s>,
    t_w: Value<'s>,
    a_g: Value<'s>,
    y_c: Value<'s>,
    top: FlangePlate<'s>,
    bottom: FlangePlate<'s>,
}

/// The depth of the plastic neutral axis below the top, and the plastic modulus about x.
struct Plastic<'s> {
    y_p: Value<'s>,
    z_x: Value<'s>,
}

impl<'s> UnequalI<'s> {
    /// The plastic neutral axis lies in the top flange, in the bottom flange, or in the web.
    fn plastic(self, sheet: &'s Sheet) -> Plastic<'s> {
        let Self { d, t_w, a_g, y_c, top, bottom } = self;
        let FlangePlate { b: b_1, t: t_1, area: a_1, y: y_1 } = top;
        let FlangePlate { b: b_2, t: t_2, area: a_2, y: y_2 } = bottom;
        let (in_top, in_bottom) = (a_1.at_least(a_g / 2.0), a_2.at_least(a_g / 2.0));
        let y_p = sheet
            .cases("y_p", "Plastic neutral axis from top", IN)
            .when(in_top, a_g / (2.0 * b_1), GEOMETRY)
            .when(in_bottom, d - a_g / (2.0 * b_2), GEOMETRY)
            .otherwise(t_1 + (a_g / 2.0 - a_1) / t_w, GEOMETRY);
        let of_web = t_w * ((y_p - t_1).squared() + (d - t_2 - y_p).squared()) / 2.0;
        let z_x = sheet
            .cases("Z_x", "Plastic modulus about x", IN3)
            .when(in_top, a_g * (y_c - y_p) + b_1 * y_p.squared(), GEOMETRY)
            .when(in_bottom, a_g * (y_p - y_c) + b_2 * (d - y_p).squared(), GEOMETRY)
            .otherwise(a_1 * (y_p - y_1) + of_web + a_2 * (y_2 - y_p), GEOMETRY);

        Plastic { y_p, z_x }
    }
}

/// A box whose two webs are flush with the edges of its flanges.
pub fn box_section<'s>(sheet: &'s Sheet, plates: Plates<'s>, stiffeners: Option<Stiffeners<'s>>) -> Section<'s> {
    let Plates { d, b_f, t_f, t_w } = plates;
    let find = |name, label, formula, unit| sheet.property(name, label, formula, unit, GEOMETRY);
    let h = find("h", "Clear depth of web", d - 2.0 * t_f, IN);
    let b = find("b", "Clear width of flange", b_f - 2.0 * t_w, IN);
    let mut area = 2.0 * (b_f * t_f + h * t_w);
    let mut i = Axes { x: (b_f * d.pow(3.0) - b * h.pow(3.0)) / 12.0, y: (d * b_f.pow(3.0) - h * b.pow(3.0)) / 12.0 };
    let mut z = Axes { x: (b_f * d.squared() - b * h.squared()) / 4.0, y: (d * b_f.squared() - h * b.squared()) / 4.0 };
    if let Some(bars) = stiffeners {
        // The flanges lie along x, and the webs along y.
        for along in Axis::BOTH {
            let Some(count) = along.pick(bars.on_flange, bars.on_web) else { continue };
            let label = along.pick("Area of stiffeners on both flanges", "Area of stiffeners on both webs");
            let a_s = find(along.pick("A_sf", "A_sw"), label, 2.0 * count * bars.b * bars.t, IN2);
            area = area + a_s;
            // A wall's bars are all at one distance from the axis along that wall. Two bars are at its third points.
            let from_parallel_axis = (along.pick(h, b) - bars.b) / 2.0;
            let from_middle_of_wall = (count - 1.0) * along.pick(b, h) / 6.0;
            for axis in Axis::BOTH {
                let arm = if axis == along { from_parallel_axis } else { from_middle_of_wall };
                i[axis] = i[axis] + a_s * arm.squared();
                z[axis] = z[axis] + a_s * arm;
            }
        }
    }
    let a_g = find("A_g", "Gross area", area, IN2);
    let (i_x, i_y) =
        (find("I_x", "Moment of inertia about x", i.x, IN4), find("I_y", "Moment of inertia about y", i.y, IN4));
    let (across, down) = (b_f - t_w, d - t_f);
    let Axes { x: r_x, y: r_y } = radii(sheet, a_g, Axes { x: i_x, y: i_y });
    Section {
        profile: Profile::Box { h, b, stiffeners },
        s_x: find("S_x", "Elastic modulus about x", 2.0 * i_x / d, IN3),
        s_y: find("S_y", "Elastic modulus about y", 2.0 * i_y / b_f, IN3),
        z_x: find("Z_x", "Plastic modulus about x", z.x, IN3),
        z_y: find("Z_y", "Plastic modulus about y", z.y, IN3),
        j: find("J", "Torsional constant", 2.0 * across.squared() * down.squared() / (across / t_f + down / t_w), IN4),
        welded: true,
        d,
        b_f,
        t_f,
        t_w,
        a_g,
        i_x,
        i_y,
        r_x,
        r_y,
        c_w: None,
        monosymmetry: None,
    }
}

/// A pipe that is rolled from plate.
pub fn pipe<'s>(sheet: &'s Sheet, d: Value<'s>, t: Value<'s>) -> Section<'s> {
    let find = |name, label, formula, unit| sheet.property(name, label, formula, unit, GEOMETRY);
    let inside = find("D_i", "Inside diameter", d - 2.0 * t, IN);
    let a_g = find("A_g", "Gross area", sheet.pi() * (d - t) * t, IN2);
    let i = find("I", "Moment of inertia", sheet.pi() * (d.pow(4.0) - inside.pow(4.0)) / 64.0, IN4);
    let s = find("S", "Elastic modulus", 2.0 * i / d, IN3);
    let z = find("Z", "Plastic modulus", (d.pow(3.0) - inside.pow(3.0)) / 6.0, IN3);
    let r = find("r", "Radius of gyration", sqrt(i / a_g), IN);
    Section {
        profile: Profile::Round,
        j: find("J", "Torsional constant", 2.0 * i, IN4),
        welded: true,
        d,
        b_f: d,
        t_f: t,
        t_w: t,
        a_g,
        i_x: i,
        i_y: i,
        s_x: s,
        s_y: s,
        z_x: z,
        z_y: z,
        r_x: r,
        r_y: r,
        c_w: None,
        monosymmetry: None,
    }
}

/// The radii of gyration, from the gross area and the moments of inertia.
pub fn radii<'s>(sheet: &'s Sheet, a_g: Value<'s>, i: Axes<Value<'s>>) -> Axes<Value<'s>> {
    Axes {
        x: sheet.property("r_x", "Radius of gyration about x", sqrt(i.x / a_g), IN, GEOMETRY),
        y: sheet.property("r_y", "Radius of gyration about y", sqrt(i.y / a_g), IN, GEOMETRY),
    }
}
