//! Article 3.1.2: a section as fibers of its steel, and the limit on curvature that they give.

use super::damage::Modeled;
use super::width_thickness::{self, ColumnNotes};
use crate::analysis::fibers::{Fibers, Figure, Outline};
use crate::analysis::law::{Law, Polyline};
use crate::calc::{Gather, Rule, Sheet, Value, max};
use crate::catalog::{Axis, Profile, Section};
use crate::documents::sdssb;
use crate::model::Number;
use crate::provisions::Bar;
use crate::real;

const CURVATURE: Rule = Rule::new("section-curvature", "Curvature", sdssb("2.5"));

/// A steel as numbers.
pub struct Metal {
    pub e: f64,
    /// Eq. A-1, from yield to the tensile strength.
    pub curve: Polyline,
    /// The strain that the member may reach.
    pub limit: f64,
}

impl Metal {
    pub fn of(gather: &Gather<'_>, Modeled { steel, hardening, ultimate, limit, .. }: Modeled<'_>) -> Self {
        let [e, f_ye, f_ue, hardening, ultimate, limit] =
            [steel.e, steel.f_ye, steel.f_ue, hardening, ultimate, limit].map(|one| gather.number(one));
        let hardening = hardening.max(1.01 * f_ye / e);
        Self {
            e,
            limit,
            curve: Polyline(vec![
                [f_ye / e, f_ye],
                [hardening, f_ye],
                [ultimate.max(1.01 * hardening), f_ue.max(f_ye)],
            ]),
        }
    }

    /// One that does not harden.
    pub fn plastic(e: f64, f_y: f64, limit: f64) -> Self {
        Self { e, limit, curve: Polyline(vec![[f_y / e, f_y]]) }
    }

    pub fn yield_strain(&self) -> f64 {
        self.curve.0[0][0]
    }

    /// Its stress in compression is multiplied by `q`.
    pub fn law(&self, q: f64) -> Law {
        Law::yielding(self.e, &self.curve, q)
    }
}

/// The plates of a section, across the axis about which it bends.
pub struct Drawing {
    /// Each with 0 if it is a flange, or 1 if it is a web or a round wall.
    steel: Vec<(Figure, usize)>,
    /// The inside of a tube.
    pub hollow: Option<Figure>,
    area: f64,
    inertia: f64,
    pub shear_area: f64,
}

impl Drawing {
    /// Of an I, a box or a round tube.
    pub fn of(gather: &Gather<'_>, section: &Section<'_>, axis: Axis) -> Option<Self> {
        let number = |value: Value<'_>| gather.number(value);
        let plate = |width: f64, from: f64, to: f64| Figure::Plate { width, from, to };
        let centered = |width: f64, depth: f64| plate(width, -depth / 2.0, depth / 2.0);
        let sizes = || [section.d, section.b_f, section.t_w, section.t_f].map(number);
        let (steel, hollow, shear_area) = match section.profile {
            Profile::Round => {
                let (outer, inner) = (number(section.d) / 2.0, number(section.d) / 2.0 - number(section.t_w));
                (
                    vec![(Figure::Ring { outer, inner }, 1)],
                    Some(Figure::Ring { outer: inner, inner: 0.0 }),
                    number(section.a_g) / 2.0,
                )
            }
            Profile::I { top, bottom, .. } => {
                let ([d, _, t_w, _], bottom) = (sizes(), bottom.unwrap_or(top));
                let [b_1, t_1, b_2, t_2] = [top.b, top.t, bottom.b, bottom.t].map(number);
                let about_x =
                    vec![(plate(b_2, 0.0, t_2), 0), (plate(t_w, t_2, d - t_1), 1), (plate(b_1, d - t_1, d), 0)];
                let about_y = vec![(centered(t_1, b_1), 0), (centered(t_2, b_2), 0), (centered(d - t_1 - t_2, t_w), 1)];
                (axis.pick(about_x, about_y), None, axis.pick(d * t_w, (b_1 * t_1 + b_2 * t_2) / 1.2))
            }
            Profile::Box { .. } => {
                let [d, b, t_w, t_f] = sizes();
                let (depth, width, end, side, [ends, sides]) =
                    axis.pick((d, b, t_f, t_w, [0, 1]), (b, d, t_w, t_f, [1, 0]));
                let (half, clear) = (depth / 2.0, depth - 2.0 * end);
                let walls = vec![
                    (plate(width, -half, end - half), ends),
                    (centered(2.0 * side, clear), sides),
                    (plate(width, half - end, half), ends),
                ];
                (walls, Some(centered(width - 2.0 * side, clear)), 2.0 * depth * side)
            }
            _ => return None,
        };
        Some(Self { steel, hollow, shear_area, area: number(section.a_g), inertia: number(section.i(axis)) })
    }

    pub fn tube(diameter: f64, wall: f64) -> Self {
        let (outer, inner) = (diameter / 2.0, diameter / 2.0 - wall);
        let area = std::f64::consts::PI * (outer * outer - inner * inner);
        Self {
            steel: vec![(Figure::Ring { outer, inner }, 1)],
            hollow: Some(Figure::Ring { outer: inner, inner: 0.0 }),
            inertia: area * (outer * outer + inner * inner) / 4.0,
            shear_area: area / 2.0,
            area,
        }
    }

    /// Of any section, as it buckles. A single angle does so about its weak principal axis, and a laced member is two chords.
    pub fn of_strut(gather: &Gather<'_>, section: &Section<'_>, axis: Axis) -> Self {
        if let Some(drawing) = Self::of(gather, section, axis) {
            return drawing;
        }
        let plate =
            |width: f64, one: f64, other: f64| (Figure::Plate { width, from: one.min(other), to: one.max(other) }, 0);
        let [area, mut inertia] = [section.a_g, section.i(axis)].map(|value| gather.number(value));
        let sizes = || [section.d, section.b_f, section.t_w, section.t_f].map(|value| gather.number(value));
        let steel = match (section.profile, axis) {
            (Profile::Tee { .. }, _) => {
                let [d, b, t_w, t_f] = sizes();
                axis.pick(
                    vec![plate(t_w, 0.0, d - t_f), plate(b, d - t_f, d)],
                    vec![plate(t_f, -b / 2.0, b / 2.0), plate(d - t_f, -t_w / 2.0, t_w / 2.0)],
                )
            }
            (Profile::Channel { .. }, _) => {
                let [d, b, t_w, t_f] = sizes();
                axis.pick(
                    vec![plate(b, 0.0, t_f), plate(t_w, t_f, d - t_f), plate(b, d - t_f, d)],
                    vec![plate(d, 0.0, t_w), plate(2.0 * t_f, t_w, b)],
                )
            }
            (Profile::DoubleAngle { gap, .. }, _) => {
                let ([d, b, t, _], back) = (sizes(), gather.number(gap) / 2.0);
                let side = |sign: f64| {
                    [plate(d, sign * back, sign * (back + t)), plate(t, sign * (back + t), sign * (back + b))]
                };
                axis.pick(vec![plate(2.0 * t, 0.0, d - t), plate(2.0 * b, d - t, d)], [side(1.0), side(-1.0)].concat())
            }
            (Profile::Angle { r_z, .. }, _) => {
                // Each leg is a line from the heel, which is projected on the direction in which they spread least.
                let [d, b, t, _] = sizes();
                let (spread, product) = (
                    |leg: f64| real::powi(leg, 3) / 3.0 - real::powi(leg, 4) / (4.0 * (d + b)),
                    -real::squared(d * b) / (4.0 * (d + b)),
                );
                let (sin, cos) = real::sin_cos(0.5 * real::atan2(-2.0 * product, spread(d) - spread(b)));
                inertia = area * real::squared(gather.number(r_z));
                vec![plate(t / sin, 0.0, d * sin), plate(t / cos, 0.0, b * cos)]
            }
            _ => [1.0, -1.0]
                .map(|sign| sign * (inertia / area).sqrt())
                .map(|radius| plate(1.0, 0.8 * radius, 1.2 * radius))
                .into(),
        };
        Self { steel, hollow: None, area, inertia, shear_area: area / 2.0 }
    }

    /// The same, turned over.
    pub fn reversed(&self) -> Self {
        let turn = |(figure, part): &(Figure, usize)| match *figure {
            Figure::Plate { width, from, to } => (Figure::Plate { width, from: -to, to: -from }, *part),
            ring => (ring, *part),
        };
        Self { steel: self.steel.iter().map(turn).collect(), ..*self }
    }

    /// `q` reduces the flanges and the webs in compression. `fill` is the strength of any concrete.
    pub fn fibers(&self, metal: &Metal, q: [f64; 2], fill: Option<f64>, layers: u32) -> Fibers {
        let concrete = fill.map(|strength| Law::Concrete { strength });
        let outline = Outline {
            steel: self.steel.clone(),
            fill: self.hollow.filter(|_| fill.is_some()).map(|figure| (figure, 2)),
            laws: q.into_iter().map(|q| metal.law(q)).chain(concrete).collect(),
            area: self.area,
            inertia: self.inertia,
        };
        Fibers::new(outline, layers)
    }
}

/// Holds any `demand` to the `limit` on curvature under this `compression`. Only a ductile member's plates reach it.
pub fn check_curvature<'s>(
    sheet: &'s Sheet,
    (bar, notes): (&Bar<'s>, ColumnNotes),
    demand: &Number,
    [limit, compression]: [Value<'s>; 2],
) {
    if !demand.is_given() {
        return sheet.remark(
            "The limit on strain holds only for a section whose plates are those of a ductile member",
            sdssb("4.2"),
        );
    }
    sheet.check(CURVATURE).at_most(sheet.input("phi_D", "Curvature demand", demand), limit);
    sheet.heading("Width to thickness, on which that limit rests");
    let load = super::modeling::AxialLoad { p_u: max(compression, 0.0), p_y: bar.steel.f_y * bar.section.a_g };
    let c_a = width_thickness::axial_share(sheet, load, None);
    width_thickness::ductile_column(sheet, bar, notes, c_a);
}
