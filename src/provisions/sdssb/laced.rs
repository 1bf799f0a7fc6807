//! Appendix B: the effective properties of a laced or battened section. Steps of one part carry the subscript `i`.

use crate::calc::unit::{IN, IN2, IN3, IN4, KIP, KIP_IN, NONE, RAD};
use crate::calc::{Cite, Sheet, Value, atan, cos, least, method, min, sin, sqrt};
use crate::catalog::{self, Profile, Section, Wall, rolled, welded};
use crate::documents::{aashto, sdssb};
use crate::model::{Laced, Lacing, Toes};
use crate::provisions::aashto::compression;
use crate::provisions::{Steel, readings};

const GEOMETRY: Cite = method("Geometry");

/// What the laced faces have in common.
#[derive(Clone, Copy)]
struct Bars<'s> {
    kind: Lacing,
    steel: Steel<'s>,
    a: Value<'s>,
    /// The panels from the middle of the member to an end.
    m: Value<'s>,
    b: Value<'s>,
    t: Value<'s>,
    area: Value<'s>,
    hole: Value<'s>,
    /// The strength of the rivets at one end of a bar.
    rivets: Value<'s>,
    /// The area and own moment of inertia of the parts on one side.
    side: [Value<'s>; 2],
}

/// What two opposite faces give the section.
#[derive(Clone, Copy)]
struct Faces<'s> {
    beta_m: Value<'s>,
    thickness: Value<'s>,
    transfer: Value<'s>,
}

impl<'s> Bars<'s> {
    /// `h` is between the lines of rivets.
    fn faces(&self, sheet: &'s Sheet, h: Value<'s>) -> Faces<'s> {
        let h = sheet.property("h_l", "Between lines of rivets", h, IN, GEOMETRY);
        let ((transfer, shear, whole), [for_m, for_t]) = match self.kind {
            Lacing::Battens => (self.battened(sheet, h), ["Eq. B.2.1-2b", "Eq. B.4-5b"]),
            _ => (self.laced(sheet, h), ["Eq. B.2.1-2a", "Eq. B.4-5a"]),
        };
        let transfer = sheet.step("V_l", "Force passed to one side in a panel", transfer, KIP, sdssb(for_m));
        let beta_m = min(self.m * transfer / (self.steel.f_y * self.side[0]), 1.0);
        let beta_m = sheet.step("beta_m", "Reduction for moment of inertia", beta_m, NONE, sdssb(for_m));
        let beta_t = min(shear / (0.6 * self.steel.f_y * whole), 1.0);
        let beta_t = sheet.step("beta_t", "Reduction for torsion", beta_t, NONE, sdssb(for_t));
        let area = sheet.step("A_eq", "Area of the equivalent plate", beta_t * whole, IN2, sdssb("Eq. B.4-2"));
        Faces { beta_m, transfer, thickness: sheet.step("t_eq", "Its thickness", area / h, IN, sdssb("Eq. B.4-4")) }
    }

    /// The force along the member in one panel of two faces, the shear across one face, and its equivalent area.
    fn laced(&self, sheet: &'s Sheet, h: Value<'s>) -> (Value<'s>, Value<'s>, Value<'s>) {
        let (Self { steel, a, b, t, area, hole, rivets, .. }, single) = (*self, self.kind == Lacing::Single);
        let phi = atan(if single { a / (2.0 * h) } else { a / h });
        let phi = sheet.step("phi_l", "Slope of a bar", phi, RAD, GEOMETRY);
        let pair = sheet.scoped("bar", || {
            let slenderness = sqrt(sheet.number(12.0)) * h / (t * cos(phi));
            let slenderness = if single { slenderness } else { 0.7 * slenderness };
            let slenderness = sheet.step("KL_r", "Slenderness of a bar", slenderness, NONE, sdssb("B.2.1"));
            let p_e = compression::flexural(sheet, compression::FLEXURAL_BUCKLING, steel.e, area, slenderness);
            let p_o = sheet.step("P_o", "Its squash load", steel.f_y * area, KIP, aashto("6.9.4.1.1"));
            let tension = min(p_o, steel.f_u * (b - hole) * t);
            compression::column_curve(sheet, "P_nc", p_o, p_e)
                + sheet.step("P_nt", "Its strength in tension", tension, KIP, aashto("6.8.2.1"))
        });
        let diagonals = if single { area } else { 2.0 * area };
        let whole = 3.12 * diagonals * sin(phi) * cos(phi).squared();
        let whole = sheet.step("A_eq_o", "Equivalent plate at full integrity", whole, IN2, sdssb("Eq. B.4-3a"));
        (2.0 * sin(phi) * min(pair, rivets), cos(phi) * min(pair, rivets), whole)
    }

    fn battened(&self, sheet: &'s Sheet, h: Value<'s>) -> (Value<'s>, Value<'s>, Value<'s>) {
        let Self { steel, a, b, t, area, rivets, side, .. } = *self;
        let m_p =
            sheet.step("M_pb", "Plastic moment of a batten", steel.f_y * t * b.squared() / 4.0, KIP_IN, sdssb("B.2.1"));
        let i_b = sheet.step("I_b", "Its moment of inertia", t * b.pow(3.0) / 12.0, IN4, GEOMETRY);
        let one = least(0.6 * steel.f_y * area, [2.0 * m_p / h, rivets]);
        let one = sheet.step("V_b", "Shear strength of one batten", one, KIP, sdssb("B.2.1"));
        let whole = 74.88 / (2.0 * a * h / i_b + a.squared() / side[1]);
        (
            2.0 * one,
            one * h / a,
            sheet.step("A_eq_o", "Equivalent plate at full integrity", whole, IN2, sdssb("Eq. B.4-3b")),
        )
    }
}

fn bars<'s>(
    sheet: &'s Sheet,
    Laced { row, .. }: &Laced,
    steel: Steel<'s>,
    side: [Value<'s>; 2],
) -> (Bars<'s>, Value<'s>) {
    sheet.rely_on(readings::LACING);
    let (b, t) = (
        sheet.input("b_bar", "Width of a bar", &row.bar_width),
        sheet.input("t_bar", "Thickness of a bar", &row.bar_thickness),
    );
    let (count, d) = (
        sheet.input("n_r", "Rivets at one end", &row.rivets),
        sheet.input("d_r", "Their diameter", &row.rivet_diameter),
    );
    let rivets =
        count * sheet.pi() * d.squared() / 4.0 * 0.6 * sheet.input("F_ur", "Their strength", &row.rivet_strength);
    let panels = sheet.input("n_p", "Panels in the member", &row.panels);
    let hole = d + sheet.constant(0.0625, IN);
    let bars = Bars {
        kind: *row.lacing,
        steel,
        a: sheet.input("a", "Length of a panel", &row.panel),
        m: sheet.property("m", "Panels in half the member", panels / 2.0, NONE, sdssb("B.2.1")),
        area: sheet.property("A_bar", "Area of a bar", b * t, IN2, GEOMETRY),
        b: sheet.provided(b.above(hole), b, "the lacing is no wider than its rivet holes"),
        t,
        hole,
        rivets: sheet.property("R_l", "Strength of those rivets", rivets, KIP, sdssb("B.2.1")),
        side,
    };
    (bars, panels)
}

pub fn section<'s>(sheet: &'s Sheet, laced: &Laced, steel: Steel<'s>) -> Section<'s> {
    let (row, part) = (&laced.row, sheet.scoped("i", || rolled(sheet, laced.part, Wall::Tabulated)));
    let (web, centroid, r_i) = match part.profile {
        Profile::Channel { h, x } => (Some(h), x, part.r_y),
        Profile::Angle { x, r_z, .. } => (None, x, r_z),
        _ => unreachable!("the reader admits only channels and angles"),
    };
    let side = if web.is_some() { [part.a_g, part.i_y] } else { [2.0 * part.a_g, 2.0 * part.i_y] };
    let a_g =
        sheet.step("A_g", "Gross area", if web.is_some() { 2.0 } else { 4.0 } * part.a_g, IN2, sdssb("Eq. B.1-1"));
    let (bars, panels) = bars(sheet, laced, steel, side);
    let (width, setback) =
        (sheet.input("B", "Width between backs", &row.width), sheet.input("g_r", "Rivet line", &row.setback));
    let toes = if web.is_some() { row.toes.needed() } else { Ok(Toes::In) };
    // A distance between two lines, each this far from the back of its part.
    let apart = |backs: Value<'s>, inset: Value<'s>| match toes.clone() {
        Ok(Toes::In) => backs - 2.0 * inset,
        Ok(Toes::Out) => backs + 2.0 * inset,
        Err(gap) => sheet.unknown(gap, IN),
    };
    // The properties about an axis that the lacing crosses.
    let across = |suffix, (i, z), backs: Value<'s>| {
        let (faces, h) = sheet.scoped(suffix, || {
            (
                bars.faces(sheet, apart(backs, setback)),
                sheet.step("h_c", "Between centroids", apart(backs, centroid), IN, GEOMETRY),
            )
        });
        let inertia = 2.0 * side[1] + faces.beta_m * a_g * (h / 2.0).squared();
        let inertia = sheet.step(i, "Effective moment of inertia", inertia, IN4, sdssb("Eq. B.2.1-1"));
        (
            faces,
            h,
            inertia,
            sheet.step(z, "Effective plastic modulus", faces.beta_m * a_g * h / 2.0, IN3, sdssb("Eq. B.3.1-1")),
        )
    };
    let (faces, h_y, i_y, z_y) = across("y", ("I_y", "Z_y"), width);
    let (d, h_x, i_x, z_x, sides, [transfer, in_shear]) = if web.is_some() {
        let i_x = sheet.step("I_x", "Moment of inertia", 2.0 * part.i_x, IN4, sdssb("Eq. B.2.2-1"));
        let z_x = sheet.step("Z_x", "Plastic modulus", 2.0 * part.z_x, IN3, sdssb("Eq. B.3.2-1"));
        (part.d, None, i_x, z_x, part.t_w, [faces.transfer; 2])
    } else {
        let d = sheet.input("d", "Depth between backs", &row.depth);
        let (other, h, i_x, z_x) = across("x", ("I_x", "Z_x"), d);
        (d, Some(h), i_x, z_x, other.thickness, [min(faces.transfer, other.transfer), other.transfer])
    };
    let (wide, deep) = (apart(width, part.t_w / 2.0), d - part.t_f);
    let (wide, deep) = (
        sheet.property("b_m", "Mean width of the box", wide, IN, GEOMETRY),
        sheet.property("d_m", "Mean depth of the box", deep, IN, GEOMETRY),
    );
    let j = 4.0 * (wide * deep).squared() / (2.0 * wide / faces.thickness + 2.0 * deep / sides);
    let b_f = if toes == Ok(Toes::Out) {
        sheet.property("B_o", "Overall width", width + 2.0 * part.b_f, IN, GEOMETRY)
    } else {
        width
    };
    let crookedness = match row.crookedness.is_given() {
        true => sheet.input("delta_a", "Out-of-straightness in a panel", &row.crookedness) / bars.a,
        false => sheet.number(0.001),
    };
    let catalog::Axes { x: r_x, y: r_y } = welded::radii(sheet, a_g, catalog::Axes { x: i_x, y: i_y });
    let lacing = catalog::Lacing {
        web,
        flange: part.b_f,
        centroid,
        panel: bars.a,
        panels,
        r_i,
        separations: [h_x, Some(h_y)],
        r_f: part.r_y,
        crookedness,
        transfer,
        in_shear,
    };
    Section {
        profile: Profile::Laced(lacing),
        j: sheet.step("J", "Effective torsional constant", j, IN4, sdssb("Eq. B.4-1")),
        s_x: sheet.property("S_x", "Elastic modulus", 2.0 * i_x / d, IN3, GEOMETRY),
        s_y: sheet.property("S_y", "Elastic modulus", 2.0 * i_y / b_f, IN3, GEOMETRY),
        welded: false,
        d,
        b_f,
        a_g,
        i_x,
        i_y,
        z_x,
        z_y,
        r_x,
        r_y,
        c_w: None,
        monosymmetry: None,
        ..part
    }
}
