//! How each family of shape meets a gusset, and the pattern of its bolts or welds.

use crate::calc::unit::{IN, NONE};
use crate::calc::{Cite, Gap, Sheet, StepName, Value, method};
use crate::catalog::{Axis, Profile, Section};
use crate::documents::aashto;
use crate::model::{BrbRow, Fastener, GussetRow, Holes, Side};
use crate::provisions::aashto::fasteners;
use crate::provisions::aashto::tension::{self, TubeSides};
use crate::provisions::sdssb::connections::bolts::clear_of_holes;

const GEOMETRY: Cite = method("Geometry");

/// The length of the bolt group, or of each weld.
pub const L_J: StepName = StepName::new("L_j");
/// The number of welds on one plate.
pub const N_W: StepName = StepName::new("n_w");

/// The part of the brace that is fastened to one plate.
#[derive(Clone, Copy)]
pub struct Attachment<'s> {
    /// The geometric axis that lies in the plane of the plate. Bending about this axis is out of that plane.
    pub axis: Axis,
    /// The brace's size in the plane of the plate.
    pub width: Value<'s>,
    /// The brace's size at right angles to the plate.
    pub depth: Value<'s>,
    /// The thickness of the part that is drilled, slotted or welded.
    pub thickness: Value<'s>,
    /// The brace is fastened to both faces of the plate.
    pub both_faces: bool,
    /// The plate passes through a slot in a tube.
    pub slotted: bool,
    /// From the plane of the connection to the centroid of the connected section.
    pub eccentricity: Value<'s>,
}

impl<'s> Attachment<'s> {
    /// The number of welds that run along the brace on one plate.
    pub fn weld_count(&self, sheet: &'s Sheet) -> Value<'s> {
        sheet.lookup(N_W, "Number of welds on one plate", if self.both_faces { 4.0 } else { 2.0 }, NONE, GEOMETRY)
    }

    /// The thickness of brace through which one bolt passes.
    pub fn plies(&self) -> Value<'s> {
        if self.both_faces { 2.0 * self.thickness } else { self.thickness }
    }
}

/// The bolts through one plate.
#[derive(Clone, Copy)]
pub struct Bolts<'s> {
    /// The number of bolts in each line.
    pub rows: Value<'s>,
    /// The number of lines, which run along the brace.
    pub lines: Value<'s>,
    pub pitch: Value<'s>,
    /// Absent where there is one line.
    pub gage: Option<Value<'s>>,
    pub plate_end_distance: Value<'s>,
    pub brace_end_distance: Value<'s>,
}

/// The bolts or welds between the brace and one plate.
#[derive(Clone, Copy)]
pub struct Pattern<'s> {
    /// Absent where the brace is welded.
    pub bolts: Option<Bolts<'s>>,
    /// The diameter of a bolt.
    pub diameter: Value<'s>,
    /// The diameter of a hole, along the brace or along a bolted edge.
    pub hole: Value<'s>,
    /// R_p, for the holes in the plate and the brace.
    pub r_p: Value<'s>,
    /// Along the brace, from the first fastener to the last.
    pub length: Value<'s>,
    /// Across the brace, between the outer lines. Absent where there is one line.
    pub width: Option<Value<'s>>,
    /// F_exx, for every weld of the connection.
    pub electrode: Value<'s>,
}

/// An I and a tee are connected by their flanges, a channel by its web, a laced section by its sides, and a double
/// angle by the legs that are back to back. `side` says which side of an unequal angle or box is parallel to the plate.
pub fn of<'s>(sheet: &'s Sheet, section: Section<'s>, plates: f64, side: Result<Side, Gap>) -> Attachment<'s> {
    let Section { d, b_f, t_f, t_w, profile, .. } = section;
    let slotted = plates == 1.0 && matches!(profile, Profile::Box { .. } | Profile::Round);
    let both_faces = slotted || matches!(profile, Profile::DoubleAngle { .. });

    let known_axis = axis_in_plane(&section, side);
    let axis = known_axis.clone().unwrap_or(Axis::Y);
    let mut width = axis.pick(b_f, d);
    let mut depth = axis.pick(d, b_f);
    // A slot cuts the walls that cross the plate. Otherwise the fastened wall lies against the plate.
    let mut thickness = if slotted { axis.pick(t_w, t_f) } else { axis.pick(t_f, t_w) };
    let mut unknown_side = None;
    if let Err(gap) = known_axis {
        // While the side is unknown, so is every dimension that depends on the side.
        let unknown = sheet.unknown(gap, IN);
        unknown_side = Some(unknown);
        width = unknown;
        depth = unknown;
        if t_f.known() != t_w.known() {
            thickness = unknown;
        }
    }

    let cite = aashto("Table 6.8.2.2-1").unconfirmed();
    let write = |formula| sheet.property("x", "Eccentricity of the connection", formula, IN, cite);
    let eccentricity = match profile {
        // Each half of an I is a tee, connected by its flange.
        Profile::I { .. } => {
            let stem = d / 2.0 - t_f;
            write((b_f * t_f.squared() + t_w * stem * (d / 2.0 + t_f)) / (2.0 * (b_f * t_f + t_w * stem)))
        }
        Profile::Tee { y } => y,
        Profile::Channel { x, .. } | Profile::DoubleAngle { x, .. } => x,
        Profile::Angle { x, y, .. } => unknown_side.unwrap_or(axis.pick(y, x)),
        Profile::Box { .. } => write(tension::box_eccentricity(TubeSides { b: depth, h: width }, slotted)),
        Profile::Laced(lacing) => lacing.centroid,
        Profile::Round => write(d / sheet.pi()),
    };
    Attachment { axis, width, depth, thickness, both_faces, slotted, eccentricity }
}

/// The axis of the section that lies in the plane of the plate.
fn axis_in_plane(section: &Section<'_>, side: Result<Side, Gap>) -> Result<Axis, Gap> {
    match section.profile {
        Profile::I { .. } | Profile::Tee { .. } => Ok(Axis::X),
        Profile::Angle { .. } | Profile::Box { .. } if !section.has_equal_sides() => {
            let along_long_side = if section.d.known() > section.b_f.known() { Axis::Y } else { Axis::X };
            Ok(if side? == Side::Long { along_long_side } else { along_long_side.other() })
        }
        _ => Ok(Axis::Y),
    }
}

/// The flat lugs at the end of a buckling-restrained brace.
pub fn of_lugs<'s>(sheet: &'s Sheet, row: &BrbRow) -> Attachment<'s> {
    let width = sheet.input("b", "Width of a lug", &row.end_width);
    let mut thickness = sheet.input("t", "Thickness of a lug", &row.end_thickness);
    // While the number of lugs is unknown, so is the thickness that carries the force.
    if let Err(gap) = row.lugs.needed() {
        thickness = sheet.unknown(gap, NONE) * thickness;
    }
    Attachment {
        axis: Axis::Y,
        width,
        depth: thickness,
        thickness,
        both_faces: row.lugs.value == Some(2.0),
        slotted: false,
        eccentricity: thickness / 2.0,
    }
}

pub fn pattern<'s>(sheet: &'s Sheet, row: &GussetRow, attachment: &Attachment<'s>) -> Pattern<'s> {
    let diameter = sheet.input("d_bolt", "Diameter of bolt", &row.bolts.diameter);
    let hole = fasteners::hole(sheet, diameter, &row.bolts.hole);
    let electrode = sheet.input("F_exx", "Electrode strength", &row.welds.electrode);
    if *row.fastener == Fastener::Welded {
        let length = sheet.input(L_J, "Length of each weld", &row.welds.length);
        let r_p = tension::hole_factor(sheet, Ok(Holes::None));
        return Pattern { bolts: None, diameter, hole, r_p, length, width: Some(attachment.width), electrode };
    }

    let bolts = bolts(sheet, row, hole);
    let length = sheet.step(L_J, "Length of the bolt group", (bolts.rows - 1.0) * bolts.pitch, IN, GEOMETRY);
    let mut width = None;
    if let Some(gage) = bolts.gage {
        let w_j = sheet.step("w_j", "Width of the bolt group", (bolts.lines - 1.0) * gage, IN, GEOMETRY);
        let fits = (w_j + hole).below(attachment.width);
        width = Some(sheet.provided(fits, w_j, "the bolts do not fit within the width of the brace"));
    }
    let r_p = tension::hole_factor(sheet, row.bolts.holes.needed());
    Pattern { bolts: Some(bolts), diameter, hole, r_p, length, width, electrode }
}

fn bolts<'s>(sheet: &'s Sheet, row: &GussetRow, hole: Value<'s>) -> Bolts<'s> {
    let given = &row.bolts;
    let rows = sheet.input("n_r", "Bolts in each line", &given.rows);
    let lines = sheet.input("n_l", "Lines of bolts", &given.lines);
    let pitch = clear_of_holes(sheet, sheet.input("s", "Pitch of the bolts", &given.pitch), hole);
    let mut gage = None;
    if lines.known() != Some(1.0) {
        gage = Some(clear_of_holes(sheet, sheet.input("g", "Gage of the bolts", &given.gage), hole));
    }
    let e = sheet.input("e", "End distance in the plate", &given.end_distance);
    let plate_end_distance = clear_of_holes(sheet, e, hole / 2.0);
    let e_b = sheet.input("e_b", "End distance in the brace", &given.brace_end_distance);
    let brace_end_distance = clear_of_holes(sheet, e_b, hole / 2.0);
    Bolts { rows, lines, pitch, gage, plate_end_distance, brace_end_distance }
}
