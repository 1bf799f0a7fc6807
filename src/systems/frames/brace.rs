//! A ductile diagonal brace, and what every kind of brace passes to its frame and its gussets.

use super::MarkUse;
use super::places::unplaced;
use crate::calc::unit::{IN, IN2, KIP, KIP_IN, KSI, RAD};
use crate::calc::{Carried, Gap, Rule, Sheet, Value};
use crate::catalog::{Axis, Profile};
use crate::documents::sdssb;
use crate::model::{Bay, BraceRow, Layout, Location, Member, Project, System, Text};
use crate::provisions::aashto::compression;
use crate::provisions::sdssb::cbf::braces::{self, Hinge};
use crate::provisions::sdssb::damage::{self, Class};
use crate::provisions::sdssb::effective_length::{self, Framing};
use crate::provisions::sdssb::girders::cross_frames;
use crate::provisions::sdssb::width_thickness::{self, BraceNotes};
use crate::provisions::sdssb::{built_up, design_basis, materials, modeling, slenderness};
use crate::provisions::statics::diagonals::{self, BraceLine};
use crate::provisions::statics::overstrength::Overstrength;
use crate::provisions::{Bar, Steel, basis, questions};
use crate::systems::member;

const CROSSING: Rule = Rule::new("brace-crossing", "Attachment at the crossing", sdssb("3.3"));

pub struct Geometry {
    /// The angle to the horizontal, and the length between work points.
    pub theta: Carried,
    pub length: Carried,
    pub stiffness: Stiffness,
}

pub enum Stiffness {
    /// The gross area, and that which gives its stiffness in a cross frame.
    Areas { gross: Carried, effective: Option<Carried> },
    /// The axial stiffness and yield force of a buckling-restrained brace.
    Tested { axial: Carried, p_ye: Carried },
}

/// What a brace passes to its frame.
pub struct Delivery {
    pub id: Text,
    /// Present if it is in a frame.
    pub geometry: Option<Geometry>,
    /// Present if it is ductile.
    pub forces: Option<Overstrength<Carried>>,
}

/// What a brace passes to its gussets.
#[derive(Clone)]
pub struct ToGussets {
    pub system: System,
    pub forces: Overstrength<Carried>,
    pub moment: Option<Carried>,
    pub hinge: Option<Axis>,
    /// The length over which its hinges form, where the connection takes their shear.
    pub hinged_length: Option<Carried>,
    pub steel: BraceSteel,
}

/// The strengths of a brace's steel: specified yield, expected yield and expected tensile.
#[derive(Clone)]
pub struct BraceSteel {
    pub f_y: Carried,
    pub f_ye: Carried,
    pub f_ue: Carried,
}

/// The lengths of a brace's plastic regions.
pub struct PlasticRegions {
    pub end: Carried,
    pub center: Carried,
}

pub struct Worked {
    pub delivery: Delivery,
    pub connection: Option<ToGussets>,
    /// The lengths of its plastic regions at an end and at the center.
    pub regions: PlasticRegions,
    pub buckles: BraceBuckling,
}

pub struct BraceBuckling {
    /// The squash load, and the least elastic buckling load.
    pub squash_load: Carried,
    pub elastic_load: Carried,
    /// A single angle has none.
    pub axis: Option<Axis>,
    /// From a work point to the next, or to an attached crossing.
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
    (bar, row): (&Bar<'s>, &BraceRow),
    in_cross_frame: bool,
    BraceLine { length, theta }: BraceLine<'s>,
) -> Geometry {
    let effective = (in_cross_frame || row.gusset_length.is_given())
        .then(|| sheet.export(modeling::effective_area(sheet, &bar.section, row, length), IN2));
    let stiffness = Stiffness::Areas { gross: sheet.export(bar.section.a_g, IN2), effective };
    Geometry { theta: sheet.export(theta, RAD), length: sheet.export(length, IN), stiffness }
}

/// How the frame holds a brace whose length between work points is `length`, if it is in one.
pub fn framing<'s>(
    sheet: &'s Sheet,
    project: &Project,
    brace: &BraceRow,
    bay: Option<&Bay<'_>>,
    length: Option<Value<'s>>,
) -> Framing<'s> {
    let attached = match (brace.attached.needed(), bay.map(|bay| bay.layout.crosses())) {
        (Ok(true), Some(false)) => {
            let origin = brace.attached.cell.origin();
            sheet.warn(
                sdssb("3.3"),
                format!("{origin} says that it is attached at a crossing, but its panel is not an X. That is ignored."),
            );
            false
        }
        (Err(gap), Some(true)) => {
            sheet.check(CROSSING).lacks(gap);
            false
        }
        (attached, _) => attached == Ok(true),
    };
    let work_points =
        length.or_else(|| (attached && brace.member.length.is_given()).then(|| sheet.unknown(unplaced("brace"), IN)));
    Framing { work_points, attached, existing: project.is_existing() }
}

pub fn evaluate(sheet: &Sheet, project: &Project, brace: &Member<BraceRow>, used: &MarkUse<'_>) -> Worked {
    let system = *brace.member.system;
    let in_cross_frame = system == System::Decf;
    let bar = member::bar(sheet, brace, |steel| materials::ductile(sheet, &brace.material, steel.f_y, in_cross_frame));
    if in_cross_frame {
        cross_frames::angles(sheet, &bar.section, sdssb("6.3.4.3"));
        sheet.remark("The article repeats the rules of 5.2.5, which the steps below cite", sdssb("6.3.4.3"));
    }

    sheet.heading("Length and slenderness");
    let measured = used.bay().map(|bay| diagonals::geometry(sheet, bay, None));
    let framing = framing(sheet, project, brace, used.bay(), measured.map(|line| line.length));
    let Framing { work_points, attached, .. } = framing;
    let connectors = braces::connectors(sheet, brace);
    let lengths = effective_length::of(sheet, &brace.member, &bar.section, framing, connectors.spacing);
    if let Some(whole) = work_points {
        effective_length::hold_to_frame(sheet, &lengths, whole, None);
        effective_length::ask_if_lengthened(sheet, &lengths, whole);
    }
    slenderness::brace(sheet, lengths.slenderness.governing);
    let whole = work_points.filter(|length| length.known().is_some()).unwrap_or(lengths.l);
    built_up::hold_to_length(sheet, &bar.section, whole);
    modeling::crookedness(sheet, whole);
    let geometry = used
        .bay()
        .zip(measured)
        .map(|(bay, measured)| export_geometry(sheet, (&bar, brace), bay.tier.is_none(), measured));

    sheet.heading("Strength in compression");
    let buckling = compression::strength(sheet, "C_ne", &bar, &lengths.spans, lengths.slenderness);
    let hinge = braces::hinge(sheet, buckling.about_y);

    sheet.heading("Width to thickness");
    let notes = BraceNotes {
        is_h_pile: brace.stock.is_h_pile(),
        loaded_through_flange: !used.gussets.is_empty(),
        about_y: buckling.about_y,
    };
    width_thickness::ductile_brace(sheet, &bar, notes);

    sheet.heading("Overstrength forces");
    let omega = design_basis::overstrength(sheet, project);
    let strengths = braces::strengths(sheet, &bar, buckling.strength, omega);
    let forces = strengths.export(sheet);
    let connection = used.has_gussets().then(|| ToGussets {
        system,
        forces: forces.clone(),
        moment: Some(sheet.export(braces::overstrength_moment(sheet, &bar, hinge, omega), KIP_IN)),
        hinge: if let Hinge::About(axis) = hinge { Some(axis) } else { None },
        hinged_length: in_cross_frame.then(|| sheet.export(cross_frames::hinged_length(sheet, whole, attached), IN)),
        steel: export_steel(sheet, bar.steel),
    });

    sheet.heading("Connectors");
    match (bar.section.profile, lengths.parts) {
        (Profile::Laced(lacing), Some(parts)) => braces::laced_brace(sheet, &bar, lacing, (hinge, parts)),
        (_, Some(parts)) => {
            braces::built_up_brace(sheet, (&bar, brace), connectors, (hinge, parts));
            work_points
                .into_iter()
                .for_each(|whole| connectors.hold_to_frame(sheet, if attached { whole / 2.0 } else { whole }));
        }
        _ => {}
    }
    sheet.heading("Plastic regions");
    let [end, center] =
        braces::plastic_regions(sheet, &bar.section, whole, hinge, attached).map(|length| sheet.export(length, IN));
    damage::check(sheet, &brace.material, bar.steel, Class::DiagonalBrace, &brace.member.strains);

    sheet.heading("Load path");
    in_a_frame(sheet, system, used, strengths.compression);
    connected(sheet, system, used);
    Worked {
        delivery: Delivery { id: brace.member.id.value.clone(), geometry, forces: Some(forces) },
        connection,
        regions: PlasticRegions { end, center },
        buckles: BraceBuckling {
            squash_load: sheet.export(buckling.p_o, KIP),
            elastic_load: sheet.export(buckling.p_e, KIP),
            axis: if let Hinge::About(axis) = hinge { Some(axis) } else { None },
            segment: whole.known().map(|whole| if attached { whole / 2.0 } else { whole }),
        },
    }
}

/// A brace whose forces go nowhere has not been shown to be safe.
pub fn in_a_frame<'s>(sheet: &'s Sheet, system: System, used: &MarkUse<'_>, force: Value<'s>) {
    let check = sheet.check(Rule::new("brace-frame", "Place in a frame", basis::articles(sheet, system).general));
    let places = used.names();
    match (places.first(), force.known()) {
        (None, _) if system == System::Decf => check.blocked_by(
            sheet.unknown(Gap::Input { table: "cross_frames", column: "brace", row: "".into() }, KIP) + force,
        ),
        (None, _) => check.blocked_by(sheet.unknown(unplaced("brace"), KIP) + force),
        (Some(_), None) => check.blocked_by(force),
        (Some(_), Some(_)) => check.finds(true, format!("It is in {}.", places.join("; "))),
    }
}

pub fn connected(sheet: &Sheet, system: System, MarkUse { bays, gussets, .. }: &MarkUse<'_>) {
    let check =
        sheet.check(Rule::new("brace-connections", "Connections", basis::articles(sheet, system).brace_connection));
    let located = || gussets.iter().map(|gusset| gusset.row.support.location.value);
    let needs_apex = system != System::Ebf && bays.iter().any(|bay| bay.layout.has_apex());
    let absent = Gap::Input { table: "gussets", column: "brace", row: "".into() };
    if located().all(|at| at == Some(Location::Apex)) {
        check.noting("It needs a gusset at a corner or on an edge.").lacks(absent);
    } else if needs_apex && !located().any(|at| at == Some(Location::Apex)) {
        check.noting("It needs a gusset whose location is `apex`.").lacks(absent);
    } else {
        let ids: Vec<&str> = gussets.iter().map(|gusset| &**gusset.row.id).collect();
        check.finds(true, format!("Its connections are worked as {}.", ids.join(", ")));
        // Only the feet of an inverted V in the first tier, and its apex, meet no joint of a beam and a column.
        let at_joint = bays.iter().any(|bay| bay.tier.is_some_and(|tier| bay.layout != Layout::InvertedV || tier > 1));
        if at_joint && located().all(|at| at.is_some_and(|at| at != Location::Corner)) {
            sheet.ask(questions::EDGE_GUSSETS);
        }
    }
}
