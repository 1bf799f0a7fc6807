//! Appendix B: the effective properties of a laced or battened section. Steps of one part carry the subscript `i`.
//!
//! The section is two channels that are laced across the y axis, or four angles that are laced across both axes.

mod bars;

use crate::calc::unit::{IN, IN2, IN3, IN4};
use crate::calc::{Cite, Gap, Sheet, Value, method, min};
use crate::catalog::{self, Axes, Axis, Profile, Section, Wall, rolled, welded};
use crate::documents::sdssb;
use crate::model::{Laced, LacedRow, Toes};
use crate::provisions::Steel;
use bars::{Bars, Faces};

const GEOMETRY: Cite = method("Geometry");

/// The effective section of Appendix B.
pub fn section<'s>(sheet: &'s Sheet, laced: &Laced, steel: Steel<'s>) -> Section<'s> {
    let row = &laced.row;
    let part = Part::of(sheet, laced);
    let count = if part.is_channel() { 2.0 } else { 4.0 };
    let a_g = sheet.step("A_g", "Gross area", count * part.section.a_g, IN2, sdssb("Eq. B.1-1"));
    let bars = Bars::of(sheet, row, steel, part.one_side());
    let width = sheet.input("B", "Width between the backs of the parts", &row.width);
    let setback = sheet.input("g_r", "Distance from the back of a part to its rivet line", &row.setback);
    let toes = if part.is_channel() { row.toes.needed() } else { Ok(Toes::In) };
    let member = LacedMember { part, a_g, bars, setback, toes };

    let about_y = member.across_lacing(sheet, Axis::Y, width);
    let about_x = if part.is_channel() { member.channels_about_x(sheet) } else { member.angles_about_x(sheet, row) };
    let j = member.torsional_constant(sheet, width, about_y.faces, &about_x);
    let b_f = if member.toes == Ok(Toes::Out) {
        sheet.property("B_o", "Overall width", width + 2.0 * part.section.b_f, IN, GEOMETRY)
    } else {
        width
    };
    let lacing = member.lacing(sheet, row, &about_x, &about_y);
    let radii = welded::radii(sheet, a_g, Axes { x: about_x.inertia, y: about_y.inertia });
    Section {
        profile: Profile::Laced(lacing),
        j: sheet.step("J", "Effective torsional constant", j, IN4, sdssb("Eq. B.4-1")),
        s_x: sheet.property(
            "S_x",
            "Elastic section modulus about x",
            2.0 * about_x.inertia / about_x.depth,
            IN3,
            GEOMETRY,
        ),
        s_y: sheet.property("S_y", "Elastic section modulus about y", 2.0 * about_y.inertia / b_f, IN3, GEOMETRY),
        welded: false,
        d: about_x.depth,
        b_f,
        a_g,
        i_x: about_x.inertia,
        i_y: about_y.inertia,
        z_x: about_x.plastic_modulus,
        z_y: about_y.plastic_modulus,
        r_x: radii.x,
        r_y: radii.y,
        c_w: None,
        monosymmetry: None,
        ..part.section
    }
}

/// One of the channels or angles that the lacing joins.
#[derive(Clone, Copy)]
struct Part<'s> {
    section: Section<'s>,
    /// The clear depth of a channel's web. An angle has none.
    web: Option<Value<'s>>,
    /// From the back of the part to its centroid.
    centroid: Value<'s>,
    /// The least radius of gyration.
    r_i: Value<'s>,
}

/// The parts on one side of the lacing, taken together: one channel, or two angles.
#[derive(Clone, Copy)]
struct Side<'s> {
    area: Value<'s>,
    /// About the parts' own axes.
    inertia: Value<'s>,
}

impl<'s> Part<'s> {
    fn of(sheet: &'s Sheet, laced: &Laced) -> Self {
        let section = sheet.scoped("i", || rolled(sheet, laced.part, Wall::Tabulated));
        match section.profile {
            Profile::Channel { h, x } => Self { section, web: Some(h), centroid: x, r_i: section.r_y },
            Profile::Angle { x, r_z, .. } => Self { section, web: None, centroid: x, r_i: r_z },
            _ => unreachable!("the reader admits only channels and angles"),
        }
    }

    fn is_channel(&self) -> bool {
        self.web.is_some()
    }

    fn one_side(&self) -> Side<'s> {
        let Section { a_g, i_y, .. } = self.section;
        if self.is_channel() { Side { area: a_g, inertia: i_y } } else { Side { area: 2.0 * a_g, inertia: 2.0 * i_y } }
    }
}

/// The parts and the bars that join them.
struct LacedMember<'s> {
    part: Part<'s>,
    a_g: Value<'s>,
    bars: Bars<'s>,
    /// From the back of a part to its line of rivets.
    setback: Value<'s>,
    toes: Result<Toes, Gap>,
}

/// The effective properties about an axis that lacing crosses.
#[derive(Clone, Copy)]
struct LacedAxis<'s> {
    faces: Faces<'s>,
    /// The distance between the centroids of the parts.
    separation: Value<'s>,
    inertia: Value<'s>,
    plastic_modulus: Value<'s>,
}

/// The properties about x, an axis that lacing crosses only in a section of four angles.
struct AboutX<'s> {
    depth: Value<'s>,
    inertia: Value<'s>,
    plastic_modulus: Value<'s>,
    /// The thickness of a side of the box: a channel's web, or the plate that is equivalent to the lacing.
    wall: Value<'s>,
    laced: Option<LacedAxis<'s>>,
}

impl<'s> LacedMember<'s> {
    /// The distance between two lines, each of which is `inset` from the back of its part.
    fn between(&self, sheet: &'s Sheet, between_backs: Value<'s>, inset: Value<'s>) -> Value<'s> {
        match &self.toes {
            Ok(Toes::In) => between_backs - 2.0 * inset,
            Ok(Toes::Out) => between_backs + 2.0 * inset,
            Err(gap) => sheet.unknown(gap.clone(), IN),
        }
    }

    /// B.2.1 and B.3.1.
    fn across_lacing(&self, sheet: &'s Sheet, axis: Axis, between_backs: Value<'s>) -> LacedAxis<'s> {
        let between_rivets = self.between(sheet, between_backs, self.setback);
        let faces = sheet.scoped(axis.name(), || self.bars.faces(sheet, between_rivets));
        let h = self.between(sheet, between_backs, self.part.centroid);
        let h =
            sheet.scoped(axis.name(), || sheet.step("h_c", "Distance between centroids of the parts", h, IN, GEOMETRY));

        let inertia = 2.0 * self.bars.side.inertia + faces.beta_m * self.a_g * (h / 2.0).squared();
        let label = format!("Effective moment of inertia about {}", axis.name());
        let inertia = sheet.step(axis.pick("I_x", "I_y"), label, inertia, IN4, sdssb("Eq. B.2.1-1"));
        let z = faces.beta_m * self.a_g * h / 2.0;
        let label = format!("Effective plastic modulus about {}", axis.name());
        let plastic_modulus = sheet.step(axis.pick("Z_x", "Z_y"), label, z, IN3, sdssb("Eq. B.3.1-1"));
        LacedAxis { faces, separation: h, inertia, plastic_modulus }
    }

    /// B.2.2 and B.3.2.
    fn channels_about_x(&self, sheet: &'s Sheet) -> AboutX<'s> {
        let channel = self.part.section;
        AboutX {
            depth: channel.d,
            inertia: sheet.step("I_x", "Moment of inertia about x", 2.0 * channel.i_x, IN4, sdssb("Eq. B.2.2-1")),
            plastic_modulus: sheet.step("Z_x", "Plastic modulus about x", 2.0 * channel.z_x, IN3, sdssb("Eq. B.3.2-1")),
            wall: channel.t_w,
            laced: None,
        }
    }

    fn angles_about_x(&self, sheet: &'s Sheet, row: &LacedRow) -> AboutX<'s> {
        let depth = sheet.input("d", "Depth between the backs of the angles", &row.depth);
        let laced = self.across_lacing(sheet, Axis::X, depth);
        AboutX {
            depth,
            inertia: laced.inertia,
            plastic_modulus: laced.plastic_modulus,
            wall: laced.faces.thickness,
            laced: Some(laced),
        }
    }

    /// The formula of Eq. B.4-1, for a box whose laced faces are equivalent plates.
    fn torsional_constant(
        &self,
        sheet: &'s Sheet,
        width: Value<'s>,
        top_and_bottom: Faces<'s>,
        about_x: &AboutX<'s>,
    ) -> Value<'s> {
        let part = self.part.section;
        let b_m =
            sheet.property("b_m", "Mean width of the box", self.between(sheet, width, part.t_w / 2.0), IN, GEOMETRY);
        let d_m = sheet.property("d_m", "Mean depth of the box", about_x.depth - part.t_f, IN, GEOMETRY);
        4.0 * (b_m * d_m).squared() / (2.0 * b_m / top_and_bottom.thickness + 2.0 * d_m / about_x.wall)
    }

    /// What the rules for built-up members need to know of the lacing.
    fn lacing(
        &self,
        sheet: &'s Sheet,
        row: &LacedRow,
        about_x: &AboutX<'s>,
        about_y: &LacedAxis<'s>,
    ) -> catalog::Lacing<'s> {
        let crookedness = if row.crookedness.is_given() {
            sheet.input("delta_a", "Out-of-straightness in a panel", &row.crookedness) / self.bars.a
        } else {
            sheet.number(0.001)
        };
        let mut lacing = catalog::Lacing {
            web: self.part.web,
            flange: self.part.section.b_f,
            centroid: self.part.centroid,
            panel: self.bars.a,
            panels: self.bars.panels,
            r_i: self.part.r_i,
            separations: [about_x.laced.map(|laced| laced.separation), Some(about_y.separation)],
            r_f: self.part.section.r_y,
            crookedness,
            transfer: about_y.faces.transfer,
            in_shear: about_y.faces.transfer,
        };
        if let Some(sides) = about_x.laced {
            lacing.transfer = min(about_y.faces.transfer, sides.faces.transfer);
            lacing.in_shear = sides.faces.transfer;
        }
        lacing
    }
}
