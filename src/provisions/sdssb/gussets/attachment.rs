//! How each family of shape meets a gusset, and the pattern of its bolts or welds.

use crate::calc::unit::{IN, NONE};
use crate::calc::{Gap, Sheet, Value, method};
use crate::catalog::{Axis, Profile, Section};
use crate::documents::aashto;
use crate::model::{BrbRow, Fastener, GussetRow, Holes, Side};
use crate::provisions::aashto::{fasteners, tension};

/// The part of the brace that is fastened to one plate.
#[derive(Clone, Copy)]
pub struct Attachment<'s> {
    /// The geometric axis that lies in the plane of the plate. Bending about it is out of that plane.
    pub axis: Axis,
    /// The brace's size in the plane of the plate, and across it.
    pub width: Value<'s>,
    pub depth: Value<'s>,
    /// The thickness of the part that is drilled, slotted or welded.
    pub thickness: Value<'s>,
    /// The brace is fastened to both faces of the plate.
    pub both_faces: bool,
    /// The plate passes through a slot in a tube.
    pub slotted: bool,
    /// From the plane of the connection to the centroid of what it connects.
    pub eccentricity: Value<'s>,
}

/// An I and a tee are connected by their flanges, a channel by its web, a laced section by its sides,
/// and a double angle by the legs that are back
/// to back. `side` says which side of an unequal angle or box is parallel to the plate.
pub fn of<'s>(sheet: &'s Sheet, section: Section<'s>, plates: f64, side: Result<Side, Gap>) -> Attachment<'s> {
    let Section { d, b_f, t_f, t_w, profile, .. } = section;
    // While the side is unknown, so is every dimension that depends on it.
    let mut doubt = None;
    let axis = match (profile, side) {
        (Profile::I { .. } | Profile::Tee { .. }, _) => Axis::X,
        (Profile::Angle { .. } | Profile::Box { .. }, side) if !section.has_equal_sides() => match side {
            Ok(side) if (side == Side::Long) == (d.known() > b_f.known()) => Axis::Y,
            Ok(_) => Axis::X,
            Err(gap) => {
                doubt = Some(sheet.unknown(gap, IN));
                Axis::Y
            }
        },
        _ => Axis::Y,
    };
    let slotted = plates == 1.0 && matches!(profile, Profile::Box { .. } | Profile::Round);
    let (width, depth) = (doubt.unwrap_or(axis.pick(b_f, d)), doubt.unwrap_or(axis.pick(d, b_f)));
    let wall = if slotted { axis.other() } else { axis };
    let thickness = doubt.filter(|_| t_f.known() != t_w.known()).unwrap_or(wall.pick(t_f, t_w));
    let cite = aashto("Table 6.8.2.2-1").unconfirmed();
    let computed = |formula| sheet.property("x", "Eccentricity of the connection", formula, IN, cite);
    let eccentricity = match profile {
        Profile::I { .. } => {
            let stem = d / 2.0 - t_f;
            computed((b_f * t_f.squared() + t_w * stem * (d / 2.0 + t_f)) / (2.0 * (b_f * t_f + t_w * stem)))
        }
        Profile::Tee { y } => y,
        Profile::Channel { x, .. } | Profile::DoubleAngle { x, .. } => x,
        Profile::Angle { x, y, .. } => doubt.unwrap_or(axis.pick(y, x)),
        Profile::Box { .. } => computed(tension::box_eccentricity(tension::TubeSides { b: depth, h: width }, slotted)),
        Profile::Laced(lacing) => lacing.centroid,
        Profile::Round => computed(d / sheet.pi()),
    };
    let both_faces = slotted || matches!(profile, Profile::DoubleAngle { .. });
    Attachment { axis, width, depth, thickness, both_faces, slotted, eccentricity }
}

/// The flat lugs at the end of a buckling-restrained brace.
pub fn of_lugs<'s>(sheet: &'s Sheet, row: &BrbRow) -> Attachment<'s> {
    let (width, mut thickness) = (
        sheet.input("b", "Width of a lug", &row.end_width),
        sheet.input("t", "Thickness of a lug", &row.end_thickness),
    );
    if let Err(gap) = row.lugs.needed() {
        thickness = sheet.unknown(gap, NONE) * thickness;
    }
    let both_faces = row.lugs.value == Some(2.0);
    Attachment {
        axis: Axis::Y,
        width,
        depth: thickness,
        thickness,
        both_faces,
        slotted: false,
        eccentricity: thickness / 2.0,
    }
}

#[derive(Clone, Copy)]
pub struct Bolts<'s> {
    pub rows: Value<'s>,
    pub lines: Value<'s>,
    pub pitch: Value<'s>,
    /// Absent where there is one line.
    pub gage: Option<Value<'s>>,
    pub end: Value<'s>,
    pub brace_end: Value<'s>,
}

/// The bolts or welds through one plate.
#[derive(Clone, Copy)]
pub struct Pattern<'s> {
    pub bolts: Option<Bolts<'s>>,
    /// The diameters of a bolt and its hole. A bolted edge uses them too.
    pub diameter: Value<'s>,
    pub hole: Value<'s>,
    /// R_p, for the holes in the plate and the brace.
    pub r_p: Value<'s>,
    /// Along the brace, from the first fastener to the last.
    pub length: Value<'s>,
    /// Across the brace, between the outer lines. Absent where there is one line.
    pub width: Option<Value<'s>>,
    pub electrode: Value<'s>,
}

pub fn pattern<'s>(sheet: &'s Sheet, row: &GussetRow, attachment: &Attachment<'s>) -> Pattern<'s> {
    let (given, geometry) = (&row.bolts, method("Geometry"));
    let diameter = sheet.input("d_bolt", "Diameter of bolt", &given.diameter);
    let hole = fasteners::hole(sheet, diameter, &given.hole);
    let electrode = sheet.input("F_exx", "Electrode strength", &row.welds.electrode);
    if *row.fastener == Fastener::Welded {
        let length = sheet.input("L_j", "Length of each weld", &row.welds.length);
        let r_p = tension::hole_factor(sheet, Ok(Holes::None));
        return Pattern { bolts: None, diameter, hole, r_p, length, width: Some(attachment.width), electrode };
    }
    let rows = sheet.input("n_r", "Bolts in each line", &given.rows);
    let lines = sheet.input("n_l", "Lines of bolts", &given.lines);
    let clear = |size: Value<'s>, least: Value<'s>| {
        sheet.provided(size.above(least), size, "the bolt holes run into each other or an edge")
    };
    let pitch = clear(sheet.input("s", "Pitch", &given.pitch), hole);
    let gage = (lines.known() != Some(1.0)).then(|| clear(sheet.input("g", "Gage", &given.gage), hole));
    let end = clear(sheet.input("e", "End distance in the plate", &given.end_distance), hole / 2.0);
    let brace_end = clear(sheet.input("e_b", "End distance in the brace", &given.brace_end_distance), hole / 2.0);
    let length = sheet.step("L_j", "Length of the bolt group", (rows - 1.0) * pitch, IN, geometry);
    let width = gage.map(|gage| {
        let width = sheet.step("w_j", "Width of the bolt group", (lines - 1.0) * gage, IN, geometry);
        sheet.provided(
            (width + hole).below(attachment.width),
            width,
            "the bolts do not fit within the width of the brace",
        )
    });
    let r_p = tension::hole_factor(sheet, given.holes.needed());
    Pattern {
        bolts: Some(Bolts { rows, lines, pitch, gage, end, brace_end }),
        diameter,
        hole,
        r_p,
        length,
        width,
        electrode,
    }
}

impl<'s> Attachment<'s> {
    /// How many welds run along the brace on one plate.
    pub fn welds(&self, sheet: &'s Sheet) -> Value<'s> {
        sheet.lookup("n_w", "Welds on one plate", if self.both_faces { 4.0 } else { 2.0 }, NONE, method("Geometry"))
    }

    /// The thickness of brace through which one bolt passes.
    pub fn plies(&self) -> Value<'s> {
        if self.both_faces { 2.0 * self.thickness } else { self.thickness }
    }
}
