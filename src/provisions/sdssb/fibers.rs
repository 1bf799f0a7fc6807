//! Article 3.1.2: a section as fibers of its steel, and the limit on curvature that they give.

use std::f64::consts::PI;

use super::damage::Modeled;
use super::modeling::AxialLoad;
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
    /// Stress against strain by Eq. A-1, from yield to the tensile strength.
    pub curve: Polyline,
    /// The strain that the member may reach.
    pub limit: f64,
}

impl Metal {
    pub fn of(gather: &Gather<'_>, modeled: Modeled<'_>) -> Self {
        let e = gather.number(modeled.steel.e);
        let f_ye = gather.number(modeled.steel.f_ye);
        let f_ue = gather.number(modeled.steel.f_ue).max(f_ye);
        // Each strain is kept beyond the one before it.
        let epsilon_sh = gather.number(modeled.hardening).max(1.01 * f_ye / e);
        let epsilon_ue = gather.number(modeled.ultimate).max(1.01 * epsilon_sh);
        let curve = Polyline(vec![[f_ye / e, f_ye], [epsilon_sh, f_ye], [epsilon_ue, f_ue]]);
        Self { e, curve, limit: gather.number(modeled.limit) }
    }

    /// A steel that does not harden.
    pub fn plastic(e: f64, f_y: f64, limit: f64) -> Self {
        Self { e, limit, curve: Polyline(vec![[f_y / e, f_y]]) }
    }

    pub fn yield_strain(&self) -> f64 {
        let [strain, _] = self.curve.0[0];
        strain
    }

    /// The steel with its stress in compression multiplied by `q`.
    fn law(&self, q: f64) -> Law {
        Law::yielding(self.e, &self.curve, q)
    }
}

/// The factors on the stress of slender plates in compression.
#[derive(Clone, Copy)]
pub struct Reductions {
    pub flanges: f64,
    /// For webs, and for the wall of a round tube.
    pub webs: f64,
}

impl Reductions {
    pub const NONE: Self = Self { flanges: 1.0, webs: 1.0 };
}

/// What a piece of a section is. Its number is the position of its stress-strain law in the solver's list.
#[derive(Clone, Copy)]
enum Part {
    Flange = 0,
    /// A web, or the wall of a round tube.
    Web = 1,
    Concrete = 2,
}

/// One plate or ring of steel.
#[derive(Clone, Copy)]
struct Piece {
    figure: Figure,
    part: Part,
}

/// A plate of this width, between two heights above the axis of bending.
fn plate(part: Part, width: f64, from: f64, to: f64) -> Piece {
    Piece { figure: Figure::Plate { width, from, to }, part }
}

/// A plate that is centered on the axis of bending.
fn centered(part: Part, width: f64, depth: f64) -> Piece {
    plate(part, width, -depth / 2.0, depth / 2.0)
}

/// A plate of a strut, whose plates all take the same reduction. The two heights may come in either order.
fn strut_plate(width: f64, one_edge: f64, other_edge: f64) -> Piece {
    plate(Part::Flange, width, one_edge.min(other_edge), one_edge.max(other_edge))
}

/// The dimensions of a section, as numbers. The legs of an angle are `d` and `b_f`, and its thickness is `t_w`.
#[derive(Clone, Copy)]
struct Sizes {
    d: f64,
    b_f: f64,
    t_w: f64,
    t_f: f64,
}

impl Sizes {
    fn of(gather: &Gather<'_>, section: &Section<'_>) -> Self {
        Self {
            d: gather.number(section.d),
            b_f: gather.number(section.b_f),
            t_w: gather.number(section.t_w),
            t_f: gather.number(section.t_f),
        }
    }
}

/// The width and thickness of a flange, or of any other wall.
#[derive(Clone, Copy)]
struct Wall {
    b: f64,
    t: f64,
}

/// The plates of a section, across the axis about which it bends.
pub struct Drawing {
    steel: Vec<Piece>,
    /// The inside of a tube.
    pub hollow: Option<Figure>,
    pub shear_area: f64,
    /// The plates are scaled to have this area and this inertia.
    area: f64,
    inertia: f64,
}

/// A section before it is scaled to its tabulated properties.
struct Plates {
    steel: Vec<Piece>,
    hollow: Option<Figure>,
    shear_area: f64,
}

fn round_tube(diameter: f64, wall: f64, area: f64) -> Plates {
    let (outer, inner) = (diameter / 2.0, diameter / 2.0 - wall);
    Plates {
        steel: vec![Piece { figure: Figure::Ring { outer, inner }, part: Part::Web }],
        hollow: Some(Figure::Ring { outer: inner, inner: 0.0 }),
        shear_area: area / 2.0,
    }
}

fn i_section(sizes: Sizes, top: Wall, bottom: Wall, axis: Axis) -> Plates {
    let Sizes { d, t_w, .. } = sizes;
    match axis {
        Axis::X => Plates {
            steel: vec![
                plate(Part::Flange, bottom.b, 0.0, bottom.t),
                plate(Part::Web, t_w, bottom.t, d - top.t),
                plate(Part::Flange, top.b, d - top.t, d),
            ],
            hollow: None,
            shear_area: d * t_w,
        },
        Axis::Y => Plates {
            steel: vec![
                centered(Part::Flange, top.t, top.b),
                centered(Part::Flange, bottom.t, bottom.b),
                centered(Part::Web, d - top.t - bottom.t, t_w),
            ],
            hollow: None,
            shear_area: (top.b * top.t + bottom.b * bottom.t) / 1.2,
        },
    }
}

fn box_section(sizes: Sizes, axis: Axis) -> Plates {
    let (flanges, webs) = (Wall { b: sizes.b_f, t: sizes.t_f }, Wall { b: sizes.d, t: sizes.t_w });
    // The faces are the walls that are parallel to the axis of bending, and the sides join them.
    let (face, face_part) = (axis.pick(flanges, webs), axis.pick(Part::Flange, Part::Web));
    let (side, side_part) = (axis.pick(webs, flanges), axis.pick(Part::Web, Part::Flange));
    let (half_depth, clear_depth) = (side.b / 2.0, side.b - 2.0 * face.t);
    Plates {
        steel: vec![
            plate(face_part, face.b, -half_depth, face.t - half_depth),
            centered(side_part, 2.0 * side.t, clear_depth),
            plate(face_part, face.b, half_depth - face.t, half_depth),
        ],
        hollow: Some(centered(Part::Concrete, face.b - 2.0 * side.t, clear_depth).figure),
        shear_area: 2.0 * side.b * side.t,
    }
}

fn tee(sizes: Sizes, axis: Axis) -> Vec<Piece> {
    let Sizes { d, b_f, t_w, t_f } = sizes;
    match axis {
        Axis::X => vec![strut_plate(t_w, 0.0, d - t_f), strut_plate(b_f, d - t_f, d)],
        Axis::Y => vec![strut_plate(t_f, -b_f / 2.0, b_f / 2.0), strut_plate(d - t_f, -t_w / 2.0, t_w / 2.0)],
    }
}

fn channel(sizes: Sizes, axis: Axis) -> Vec<Piece> {
    let Sizes { d, b_f, t_w, t_f } = sizes;
    match axis {
        Axis::X => vec![strut_plate(b_f, 0.0, t_f), strut_plate(t_w, t_f, d - t_f), strut_plate(b_f, d - t_f, d)],
        Axis::Y => vec![strut_plate(d, 0.0, t_w), strut_plate(2.0 * t_f, t_w, b_f)],
    }
}

fn double_angle(sizes: Sizes, gap: f64, axis: Axis) -> Vec<Piece> {
    let (Sizes { d, b_f: b, t_w: t, .. }, back) = (sizes, gap / 2.0);
    match axis {
        Axis::X => vec![strut_plate(2.0 * t, 0.0, d - t), strut_plate(2.0 * b, d - t, d)],
        Axis::Y => vec![
            strut_plate(d, back, back + t),
            strut_plate(t, back + t, back + b),
            strut_plate(d, -back, -(back + t)),
            strut_plate(t, -(back + t), -(back + b)),
        ],
    }
}

/// About the weak principal axis. Each leg is a line from the heel, projected square to that axis.
fn single_angle(sizes: Sizes) -> Vec<Piece> {
    let Sizes { d, b_f: b, t_w: t, .. } = sizes;
    // The second moments and the product of inertia of the two lines, about their centroid.
    let i_d = real::powi(d, 3) / 3.0 - real::powi(d, 4) / (4.0 * (d + b));
    let i_b = real::powi(b, 3) / 3.0 - real::powi(b, 4) / (4.0 * (d + b));
    let product = -real::squared(d * b) / (4.0 * (d + b));
    let (sin, cos) = real::sin_cos(0.5 * real::atan2(-2.0 * product, i_d - i_b));
    vec![strut_plate(t / sin, 0.0, d * sin), strut_plate(t / cos, 0.0, b * cos)]
}

/// Two thin chords, one on each side of the axis at the radius of gyration `r`.
fn two_chords(r: f64) -> Vec<Piece> {
    vec![strut_plate(1.0, 0.8 * r, 1.2 * r), strut_plate(1.0, -0.8 * r, -1.2 * r)]
}

impl Drawing {
    fn scaled(plates: Plates, area: f64, inertia: f64) -> Self {
        Self { steel: plates.steel, hollow: plates.hollow, shear_area: plates.shear_area, area, inertia }
    }

    /// An I, a box or a round tube. No other section is drawn for bending.
    pub fn of(gather: &Gather<'_>, section: &Section<'_>, axis: Axis) -> Option<Self> {
        let plates = match section.profile {
            Profile::Round => {
                round_tube(gather.number(section.d), gather.number(section.t_w), gather.number(section.a_g))
            }
            Profile::I { top, bottom, .. } => {
                let (sizes, bottom) = (Sizes::of(gather, section), bottom.unwrap_or(top));
                let top = Wall { b: gather.number(top.b), t: gather.number(top.t) };
                let bottom = Wall { b: gather.number(bottom.b), t: gather.number(bottom.t) };
                i_section(sizes, top, bottom, axis)
            }
            Profile::Box { .. } => box_section(Sizes::of(gather, section), axis),
            _ => return None,
        };
        Some(Self::scaled(plates, gather.number(section.a_g), gather.number(section.i(axis))))
    }

    /// A round tube of this outside diameter and wall thickness.
    pub fn tube(diameter: f64, wall: f64) -> Self {
        let (outer, inner) = (diameter / 2.0, diameter / 2.0 - wall);
        let area = PI * (outer * outer - inner * inner);
        Self::scaled(round_tube(diameter, wall, area), area, area * (outer * outer + inner * inner) / 4.0)
    }

    /// Any section, as it buckles. A single angle does so about its weak principal axis. A laced member is two chords.
    pub fn of_strut(gather: &Gather<'_>, section: &Section<'_>, axis: Axis) -> Self {
        if let Some(drawing) = Self::of(gather, section, axis) {
            return drawing;
        }
        let area = gather.number(section.a_g);
        let mut inertia = gather.number(section.i(axis));
        let steel = match section.profile {
            Profile::Tee { .. } => tee(Sizes::of(gather, section), axis),
            Profile::Channel { .. } => channel(Sizes::of(gather, section), axis),
            Profile::DoubleAngle { gap, .. } => double_angle(Sizes::of(gather, section), gather.number(gap), axis),
            Profile::Angle { r_z, .. } => {
                let legs = single_angle(Sizes::of(gather, section));
                inertia = area * real::squared(gather.number(r_z));
                legs
            }
            _ => two_chords((inertia / area).sqrt()),
        };
        Self { steel, hollow: None, area, inertia, shear_area: area / 2.0 }
    }

    /// The section turned over, so that its other face is in compression.
    pub fn reversed(&self) -> Self {
        let turned = |piece: &Piece| match piece.figure {
            Figure::Plate { width, from, to } => plate(piece.part, width, -to, -from),
            Figure::Ring { .. } => *piece,
        };
        Self { steel: self.steel.iter().map(turned).collect(), ..*self }
    }

    /// `fill` is the strength of any concrete in the hollow.
    pub fn fibers(&self, metal: &Metal, reductions: Reductions, fill: Option<f64>, layers: u32) -> Fibers {
        let mut outline = Outline {
            steel: self.steel.iter().map(|piece| (piece.figure, piece.part as usize)).collect(),
            fill: None,
            laws: vec![metal.law(reductions.flanges), metal.law(reductions.webs)],
            area: self.area,
            inertia: self.inertia,
        };
        if let Some(strength) = fill {
            outline.fill = self.hollow.map(|hollow| (hollow, Part::Concrete as usize));
            outline.laws.push(Law::Concrete { strength });
        }
        Fibers::new(outline, layers)
    }
}

/// Holds any `demand` to the curvature `capacity` under this `compression`. Only a ductile member's plates reach it.
pub fn check_curvature<'s>(
    sheet: &'s Sheet,
    bar: &Bar<'s>,
    notes: ColumnNotes,
    demand: &Number,
    capacity: Value<'s>,
    compression: Value<'s>,
) {
    if !demand.is_given() {
        return sheet.remark(
            "The limit on strain holds only for a section whose plates are those of a ductile member",
            sdssb("4.2"),
        );
    }
    sheet.check(CURVATURE).at_most(sheet.input("phi_D", "Curvature demand", demand), capacity);
    sheet.heading("Width to thickness, on which the limit on curvature rests");
    let load = AxialLoad { p_u: max(compression, 0.0), p_y: bar.steel.f_y * bar.section.a_g };
    let c_a = width_thickness::axial_share(sheet, load, None);
    width_thickness::ductile_column(sheet, bar, notes, c_a);
}
