//! What every kind of brace has in common: its length in its frame, and what it passes to its frame and its gussets.

use super::MarkUse;
use super::places::{BracePlace, Place, unplaced};
use crate::calc::unit::{IN, IN2, KIP, KSI, RAD};
use crate::calc::{Carried, Gap, Rule, Sheet, Value};
use crate::catalog::{Axis, Section};
use crate::documents::sdssb;
use crate::model::{Bay, BraceRow, Layout, Location, Project, System, Text};
use crate::provisions::sdssb::cbf::braces::{self, Connectors};
use crate::provisions::sdssb::effective_length::{self, Framing, Lengths};
use crate::provisions::sdssb::modeling;
use crate::provisions::statics::diagonals::{self, BraceLine};
use crate::provisions::statics::overstrength::Overstrength;
use crate::provisions::{Steel, basis, questions};

const CROSSING: Rule = Rule::new("brace-crossing", "Attachment at the crossing", sdssb("3.3"));

/// A brace that yields and buckles, worked under one basis as far as its frame needs.
pub trait DuctileBrace {
    fn delivery(&self) -> &Delivery;

    /// Absent if the basis has no inelastic analysis of a brace.
    fn buckling(&self) -> Option<&BraceBuckling>;

    /// Absent if the basis defines no plastic regions in a brace.
    fn plastic_regions(&self) -> Option<&PlasticRegions>;

    /// Makes the checks that need forces from the frames. Returns the forces on the gussets, if there are any.
    fn close(&self, used: &MarkUse<'_>, places: &[Place<BracePlace>]) -> Option<ToGussets>;
}

/// What a brace passes to its frame.
pub struct Delivery {
    pub id: Text,
    /// Present if the brace is in a frame.
    pub geometry: Option<Geometry>,
    /// Present if the brace is ductile.
    pub forces: Option<Overstrength<Carried>>,
}

/// A brace as its frame sees it.
pub struct Geometry {
    /// The angle to the horizontal.
    pub theta: Carried,
    /// The length between work points.
    pub length: Carried,
    pub stiffness: Stiffness,
}

/// What a brace's axial stiffness is worked from.
pub enum Stiffness {
    /// A steel section.
    Areas {
        gross: Carried,
        /// The area that gives the stiffness of the brace with its connections, as in a cross frame.
        effective: Option<Carried>,
    },
    /// A buckling-restrained brace.
    Tested {
        /// The axial stiffness of the whole brace.
        axial: Carried,
        /// The yield force of the core.
        p_ye: Carried,
    },
}

/// What a brace passes to its gussets.
#[derive(Clone)]
pub struct ToGussets {
    pub system: System,
    pub forces: Overstrength<Carried>,
    pub moment: Option<Carried>,
    /// The axis about which the brace bends at its ends.
    pub hinge: Option<Axis>,
    /// The length over which the brace's hinges form, where the connection takes their shear.
    pub hinged_length: Option<Carried>,
    pub steel: BraceSteel,
}

/// The strengths of a brace's steel.
#[derive(Clone)]
pub struct BraceSteel {
    /// The specified yield strength.
    pub f_y: Carried,
    /// The expected yield strength.
    pub f_ye: Carried,
    /// The expected tensile strength.
    pub f_ue: Carried,
}

pub type PlasticRegions = braces::PlasticRegions<Carried>;

/// How a brace buckles, for an inelastic analysis.
pub struct BraceBuckling {
    pub squash_load: Carried,
    /// The least elastic buckling load.
    pub elastic_load: Carried,
    /// The axis of buckling. A single angle has none.
    pub axis: Option<Axis>,
    /// The length from a work point to the next, or to an attached crossing.
    pub segment: Option<f64>,
}

pub fn export_steel<'s>(sheet: &'s Sheet, steel: Steel<'s>) -> BraceSteel {
    BraceSteel {
        f_y: sheet.export(steel.f_y, KSI),
        f_ye: sheet.export(steel.f_ye, KSI),
        f_ue: sheet.export(steel.f_ue, KSI),
    }
}

pub fn export_geometry<'s>(
    sheet: &'s Sheet,
    section: &Section<'s>,
    row: &BraceRow,
    line: BraceLine<'s>,
    in_cross_frame: bool,
) -> Geometry {
    let mut effective = None;
    if in_cross_frame || row.gusset_length.is_given() {
        effective = Some(sheet.export(modeling::effective_area(sheet, section, row, line.length), IN2));
    }
    Geometry {
        theta: sheet.export(line.theta, RAD),
        length: sheet.export(line.length, IN),
        stiffness: Stiffness::Areas { gross: sheet.export(section.a_g, IN2), effective },
    }
}

/// How the frame holds a brace. A brace that is in no frame has no `line`.
pub fn framing<'s>(
    sheet: &'s Sheet,
    project: &Project,
    brace: &BraceRow,
    bay: Option<&Bay<'_>>,
    line: Option<BraceLine<'s>>,
) -> Framing<'s> {
    let attached = is_attached_at_crossing(sheet, brace, bay);
    let work_points = if let Some(line) = line {
        Some(line.length)
    } else if attached && brace.member.length.is_given() {
        // The length that is given must be compared with the whole diagonal, which only a frame can tell.
        Some(sheet.unknown(unplaced("brace"), IN))
    } else {
        None
    };
    Framing { work_points, attached, existing: project.is_existing() }
}

/// A brace of an X must say whether it is attached at the crossing. In any other layout it cannot be.
fn is_attached_at_crossing(sheet: &Sheet, brace: &BraceRow, bay: Option<&Bay<'_>>) -> bool {
    match brace.attached.needed() {
        Ok(true) if bay.is_some_and(|bay| !bay.layout.crosses()) => {
            let origin = brace.attached.cell.origin();
            let warning = format!(
                "{origin} says that the brace is attached at a crossing, but its panel is not an X. The cell is ignored."
            );
            sheet.warn(CROSSING.cite, warning);
            false
        }
        Ok(attached) => attached,
        Err(gap) => {
            if bay.is_some_and(|bay| bay.layout.crosses()) {
                sheet.check(CROSSING).lacks(gap);
            }
            false
        }
    }
}

/// The lengths of a ductile brace, from its frame and from its row.
pub struct FramedLengths<'s> {
    /// Absent if the brace is in no frame.
    pub line: Option<BraceLine<'s>>,
    pub framing: Framing<'s>,
    pub connectors: Connectors<'s>,
    pub lengths: Lengths<'s>,
}

impl<'s> FramedLengths<'s> {
    /// Works the lengths, and asks about any that is shorter or longer than the frame gives.
    pub fn of(
        sheet: &'s Sheet,
        project: &Project,
        brace: &BraceRow,
        section: &Section<'s>,
        used: &MarkUse<'_>,
    ) -> Self {
        let mut line = None;
        if let Some(bay) = used.bay() {
            line = Some(diagonals::geometry(sheet, bay, None));
        }
        let framing = framing(sheet, project, brace, used.bay(), line);
        let connectors = braces::connectors(sheet, brace);
        let lengths = effective_length::of(sheet, &brace.member, section, framing, connectors.spacing);
        if let Some(whole) = framing.work_points {
            effective_length::hold_to_frame(sheet, &lengths, whole, None);
            effective_length::ask_if_lengthened(sheet, &lengths, whole);
        }
        Self { line, framing, connectors, lengths }
    }
}

/// A brace whose forces go nowhere has not been shown to be safe.
pub fn check_in_a_frame<'s>(sheet: &'s Sheet, system: System, used: &MarkUse<'_>, force: Value<'s>) {
    let check = sheet.check(Rule::new("brace-frame", "Place in a frame", basis::articles(sheet, system).general));
    let places = used.names();
    if places.is_empty() {
        let unnamed = if system == System::Decf {
            Gap::Input { table: "cross_frames", column: "brace", row: "".into() }
        } else {
            unplaced("brace")
        };
        check.blocked_by(sheet.unknown(unnamed, KIP) + force);
    } else if force.known().is_none() {
        check.blocked_by(force);
    } else {
        check.finds(true, format!("The brace is in {}.", places.join("; ")));
    }
}

/// A brace needs a gusset at its end, and another at the apex if two braces meet at the middle of a beam.
pub fn check_connected(sheet: &Sheet, system: System, used: &MarkUse<'_>) {
    let article = basis::articles(sheet, system).brace_connection;
    let check = sheet.check(Rule::new("brace-connections", "Connections of the brace", article));
    let no_gusset = Gap::Input { table: "gussets", column: "brace", row: "".into() };
    let locations: Vec<Option<Location>> =
        used.gussets.iter().map(|gusset| gusset.row.support.location.value).collect();
    if locations.iter().all(|location| *location == Some(Location::Apex)) {
        return check.noting("The brace needs a gusset at a corner or on an edge.").lacks(no_gusset);
    }
    let needs_apex = system != System::Ebf && used.bays.iter().any(|bay| bay.layout.has_apex());
    if needs_apex && !locations.contains(&Some(Location::Apex)) {
        return check.noting("The brace needs a gusset whose location is `apex`.").lacks(no_gusset);
    }
    let ids: Vec<&str> = used.gussets.iter().map(|gusset| &**gusset.row.id).collect();
    check.finds(true, format!("The brace's connections are worked as {}.", ids.join(", ")));

    let may_have_corner_gusset = locations.contains(&Some(Location::Corner)) || locations.contains(&None);
    if used.bays.iter().any(ends_at_a_joint) && !may_have_corner_gusset {
        sheet.ask(questions::EDGE_GUSSETS);
    }
}

/// Every brace of a bent ends at a joint of a beam and a column, except in an inverted V in the first tier.
fn ends_at_a_joint(bay: &Bay<'_>) -> bool {
    bay.tier.is_some_and(|tier| bay.layout != Layout::InvertedV || tier > 1)
}
