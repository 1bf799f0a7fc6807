//! Articles B.2.1 and B.4: the strength of lacing bars and battens, and the plate that is equivalent to them.

use super::{GEOMETRY, Side};
use crate::calc::unit::{IN, IN2, IN4, KIP, KIP_IN, NONE, RAD};
use crate::calc::{Cite, Sheet, Value, atan, cos, least, min, sin, sqrt};
use crate::documents::{aashto, sdssb};
use crate::model::{LacedRow, Lacing};
use crate::provisions::aashto::compression;
use crate::provisions::{Steel, readings};

const INERTIA: Cite = sdssb("B.2.1");

/// The lacing bars or battens, which are alike on every face.
#[derive(Clone, Copy)]
pub(super) struct Bars<'s> {
    kind: Lacing,
    steel: Steel<'s>,
    /// The length of a panel.
    pub a: Value<'s>,
    /// The number of panels in the member.
    pub panels: Value<'s>,
    /// The number of panels from the middle of the member to an end.
    m: Value<'s>,
    /// The width of a bar.
    b: Value<'s>,
    /// The thickness of a bar.
    t: Value<'s>,
    area: Value<'s>,
    /// The diameter of a rivet hole.
    hole: Value<'s>,
    /// The strength of the rivets at one end of a bar.
    rivets: Value<'s>,
    pub side: Side<'s>,
}

/// The strength and stiffness of one panel of lacing or battens.
struct Panel<'s> {
    /// The force along the member that two opposite faces pass to one side.
    transfer: Value<'s>,
    /// The shear across one face.
    shear: Value<'s>,
    /// The area of the plate that is equivalent to one face, before it is reduced.
    full_area: Value<'s>,
    /// The equation for β_m.
    inertia_equation: Cite,
    /// The equation for β_t.
    torsion_equation: Cite,
}

/// What two opposite faces give the section.
#[derive(Clone, Copy)]
pub(super) struct Faces<'s> {
    /// The reduction factor for the moment of inertia.
    pub beta_m: Value<'s>,
    /// The thickness of the plate that is equivalent to one face.
    pub thickness: Value<'s>,
    /// The force along the member that one panel passes to one side.
    pub transfer: Value<'s>,
}

impl<'s> Bars<'s> {
    pub(super) fn of(sheet: &'s Sheet, row: &LacedRow, steel: Steel<'s>, side: Side<'s>) -> Self {
        sheet.rely_on(readings::LACING);
        let b = sheet.input("b_bar", "Width of a bar", &row.bar_width);
        let t = sheet.input("t_bar", "Thickness of a bar", &row.bar_thickness);
        let n_r = sheet.input("n_r", "Rivets at one end of a bar", &row.rivets);
        let d_r = sheet.input("d_r", "Diameter of a rivet", &row.rivet_diameter);
        let f_ur = sheet.input("F_ur", "Tensile strength of the rivets", &row.rivet_strength);
        let rivets = n_r * sheet.pi() * d_r.squared() / 4.0 * 0.6 * f_ur;
        let panels = sheet.input("n_p", "Panels in the member", &row.panels);
        let hole = d_r + sheet.constant(0.0625, IN);
        Self {
            kind: *row.lacing,
            steel,
            a: sheet.input("a", "Length of a panel", &row.panel),
            panels,
            m: sheet.property("m", "Panels in half the member", panels / 2.0, NONE, INERTIA),
            area: sheet.property("A_bar", "Area of a bar", b * t, IN2, GEOMETRY),
            b: sheet.provided(b.above(hole), b, "the lacing is no wider than its rivet holes"),
            t,
            hole,
            rivets: sheet.property("R_l", "Shear strength of the rivets at one end of a bar", rivets, KIP, INERTIA),
            side,
        }
    }

    /// The reduction factors of B.2.1 and B.4, and the equivalent plate.
    pub(super) fn faces(&self, sheet: &'s Sheet, between_rivets: Value<'s>) -> Faces<'s> {
        let h = sheet.property("h_l", "Distance between lines of rivets", between_rivets, IN, GEOMETRY);
        let panel =
            if self.kind == Lacing::Battens { self.battened_panel(sheet, h) } else { self.laced_panel(sheet, h) };
        let transfer =
            sheet.step("V_l", "Force passed to one side in a panel", panel.transfer, KIP, panel.inertia_equation);
        let beta_m = min(self.m * transfer / (self.steel.f_y * self.side.area), 1.0);
        let beta_m = sheet.step("beta_m", "Reduction for moment of inertia", beta_m, NONE, panel.inertia_equation);
        let beta_t = min(panel.shear / (0.6 * self.steel.f_y * panel.full_area), 1.0);
        let beta_t = sheet.step("beta_t", "Reduction for torsion", beta_t, NONE, panel.torsion_equation);
        let a_eq =
            sheet.step("A_eq", "Area of the equivalent plate", beta_t * panel.full_area, IN2, sdssb("Eq. B.4-2"));
        let thickness = sheet.step("t_eq", "Thickness of the equivalent plate", a_eq / h, IN, sdssb("Eq. B.4-4"));
        Faces { beta_m, transfer, thickness }
    }

    /// `h` is the distance between the lines of rivets.
    fn laced_panel(&self, sheet: &'s Sheet, h: Value<'s>) -> Panel<'s> {
        let is_single = self.kind == Lacing::Single;
        let phi = atan(if is_single { self.a / (2.0 * h) } else { self.a / h });
        let phi = sheet.step("phi_l", "Slope of a bar", phi, RAD, GEOMETRY);
        let pair = sheet.scoped("bar", || self.pair_of_bars(sheet, h, phi));
        let a_d = if is_single { self.area } else { 2.0 * self.area };
        let full_area = 3.12 * a_d * sin(phi) * cos(phi).squared();
        Panel {
            transfer: 2.0 * sin(phi) * min(pair, self.rivets),
            shear: cos(phi) * min(pair, self.rivets),
            full_area: sheet.step(
                "A_eq_o",
                "Unreduced area of the equivalent plate",
                full_area,
                IN2,
                sdssb("Eq. B.4-3a"),
            ),
            inertia_equation: sdssb("Eq. B.2.1-2a"),
            torsion_equation: sdssb("Eq. B.4-5a"),
        }
    }

    /// The strength of one lacing bar in compression, and of one in tension, added together.
    fn pair_of_bars(&self, sheet: &'s Sheet, h: Value<'s>, phi: Value<'s>) -> Value<'s> {
        let Self { steel, b, t, area, hole, .. } = *self;
        let l_r = sqrt(sheet.number(12.0)) * h / (t * cos(phi));
        let kl_r = if self.kind == Lacing::Single { l_r } else { 0.7 * l_r };
        let kl_r = sheet.step("KL_r", "Slenderness of a bar", kl_r, NONE, INERTIA);
        let p_e = compression::flexural(sheet, compression::FLEXURAL_BUCKLING, steel.e, area, kl_r);
        let p_o = sheet.step("P_o", "Squash load of a bar", steel.f_y * area, KIP, aashto("6.9.4.1.1"));
        let p_nc = compression::column_curve(sheet, "P_nc", p_o, p_e);
        let p_nt = min(p_o, steel.f_u * (b - hole) * t);
        p_nc + sheet.step("P_nt", "Tensile strength of a bar", p_nt, KIP, aashto("6.8.2.1"))
    }

    /// `h` is the distance between the lines of rivets.
    fn battened_panel(&self, sheet: &'s Sheet, h: Value<'s>) -> Panel<'s> {
        let Self { steel, a, b, t, area, rivets, side, .. } = *self;
        let m_pb = sheet.step("M_pb", "Plastic moment of a batten", steel.f_y * t * b.squared() / 4.0, KIP_IN, INERTIA);
        let i_b = sheet.step("I_b", "Moment of inertia of a batten", t * b.pow(3.0) / 12.0, IN4, GEOMETRY);
        let v_b = least(0.6 * steel.f_y * area, [2.0 * m_pb / h, rivets]);
        let v_b = sheet.step("V_b", "Shear strength of one batten", v_b, KIP, INERTIA);
        let full_area = 74.88 / (2.0 * a * h / i_b + a.squared() / side.inertia);
        Panel {
            transfer: 2.0 * v_b,
            shear: v_b * h / a,
            full_area: sheet.step(
                "A_eq_o",
                "Unreduced area of the equivalent plate",
                full_area,
                IN2,
                sdssb("Eq. B.4-3b"),
            ),
            inertia_equation: sdssb("Eq. B.2.1-2b"),
            torsion_equation: sdssb("Eq. B.4-5b"),
        }
    }
}
