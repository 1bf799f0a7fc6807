//! A splice or a change of section in a brace, beam or column.

use super::brace::PlasticRegions;
use super::column::SpliceDemand;
use super::rules::{self, SpliceSetting};
use crate::calc::unit::NONE;
use crate::calc::{Carried, Gap, Rule, Sheet, Value};
use crate::catalog::Axis;
use crate::documents::sdssb;
use crate::model::{Bridge, Material, Member, MemberColumns, Part, Splice, SpliceType, Spliced, Stock, System, Text};
use crate::provisions::basis;
use crate::provisions::sdssb::connections::bolts::Bolts;
use crate::provisions::sdssb::connections::splices::{self, SplicedMember, position};
use crate::provisions::sdssb::design_basis;
use crate::systems::member;

const OTHER_PIECE: Rule = Rule::new("splice-other-piece", "The piece beyond the splice", sdssb("7.1"));
const PARTS: Rule = Rule::new("splice-parts", "Every part is spliced", sdssb("7.1"));

/// The plastic regions of a ductile member.
#[derive(Clone, Copy)]
pub enum Regions<'a> {
    Brace {
        lengths: &'a PlasticRegions,
        /// The length that the regions lie in: from a work point to the next, or to an attached crossing.
        segment: Option<f64>,
    },
    /// The length of the region at each hinge.
    Column(&'a Carried),
}

/// What the row of the spliced member says, whichever table that row is in.
struct MemberFacts<'a> {
    stock: &'a Stock,
    material: &'a Material,
    /// The member is a ductile brace, or the column of a moment frame.
    yields: bool,
    bends_about_y: bool,
}

pub fn evaluate(
    sheet: &Sheet,
    bridge: &Bridge,
    splice: &Splice,
    regions: Option<Regions<'_>>,
    from_column: Option<&SpliceDemand>,
) {
    let member = spliced_member(sheet, bridge, splice, regions.is_some(), from_column);
    if member.is_ductile
        && let Some(other) = &member.other_section
    {
        sheet.heading("Change of section (subscript o)");
        splices::check_transition(sheet, &member.section, other);
    }

    let mut half_plate = None;
    match *splice.row.kind {
        SpliceType::Welded => {
            sheet.heading("Weld");
            splices::check_welded(sheet, &member);
        }
        SpliceType::Bolted => {
            sheet.heading("Plates and bolts");
            let plate_steel =
                sheet.quietly(|| basis::named(sheet, splice.material.as_ref(), &splice.row.material.cell));
            if let Some(material) = &splice.material {
                basis::admit_protected(sheet, material);
            }
            let bolts = Bolts::of(sheet, &splice.row.bolts, member.factors);
            let lengths = splices::lengths(sheet, &splice.row, &bolts);
            half_plate = Some(lengths.half_plate);
            check_every_part_is_spliced(sheet, bridge, splice);
            if let Some(part) = splice.row.part.value {
                splices::check_bolted(sheet, &member, part, plate_steel, &bolts, lengths);
            }
        }
    }

    if let Some(regions) = regions {
        sheet.heading("Position");
        check_position(sheet, bridge, splice, regions, half_plate);
    }
}

/// The two pieces, and the stresses that the governing basis asks the splice to develop in them.
fn spliced_member<'a, 's>(
    sheet: &'s Sheet,
    bridge: &Bridge,
    splice: &'a Splice,
    is_ductile: bool,
    from_column: Option<&SpliceDemand>,
) -> SplicedMember<'a, 's> {
    let row = &splice.row;
    let MemberFacts { stock, material, yields, bends_about_y } = member_facts(bridge, splice.member);
    sheet.heading(format!("The member (subscript m): {}", stock.name()));
    let bar = member::borrowed(sheet, "m", stock, material);
    let mut other_section = None;
    if let Some(other) = &splice.other {
        other_section = Some(member::borrowed(sheet, "o", other, material).section);
        check_other_piece(sheet, bridge, splice, other);
    }
    let factors = basis::factors(sheet);
    let omega = if is_ductile { Some(design_basis::overstrength(sheet, &bridge.project)) } else { None };
    let setting =
        SpliceSetting { row, bar: &bar, other_section: other_section.as_ref(), factors, yields, omega, from_column };
    SplicedMember {
        row,
        section: bar.section,
        other_section,
        steel: bar.steel,
        factors,
        stresses: rules::of(sheet).splice_stresses(sheet, setting),
        is_ductile,
        is_brace: matches!(splice.member, Spliced::Brace(_)),
        bends_about_y,
    }
}

fn member_facts(bridge: &Bridge, member: Spliced) -> MemberFacts<'_> {
    match member {
        Spliced::Brace(mark) => {
            let brace = &bridge.braces[mark];
            let yields = brace.member.is_ductile_brace();
            MemberFacts { stock: &brace.stock, material: &brace.material, yields, bends_about_y: false }
        }
        Spliced::Beam(mark) => {
            let beam = &bridge.beams[mark];
            MemberFacts { stock: &beam.stock, material: &beam.material, yields: false, bends_about_y: false }
        }
        Spliced::Column(mark) => {
            let column = &bridge.columns[mark];
            let yields = *column.member.system == System::Mf;
            // A column is taken to bend about y unless its row shows that it does not.
            let bends_about_y = column.axis.value != Some(Axis::X) || column.m_uy.value != Some(0.0);
            MemberFacts { stock: &column.stock, material: &column.material, yields, bends_about_y }
        }
    }
}

/// The piece beyond the splice is a member too, and needs a row of its own.
fn check_other_piece(sheet: &Sheet, bridge: &Bridge, splice: &Splice, other: &Stock) {
    let (table, found) = match splice.member {
        Spliced::Brace(mark) => ("braces", mark_of_piece(&bridge.braces, mark, other, |row| &row.member)),
        Spliced::Beam(mark) => ("beams", mark_of_piece(&bridge.beams, mark, other, |row| &row.member)),
        Spliced::Column(mark) => ("columns", mark_of_piece(&bridge.columns, mark, other, |row| &row.member)),
    };
    let check = sheet.check(OTHER_PIECE);
    match found {
        Some(id) => check.finds(true, format!("The other piece is worked as {id}.")),
        None => check
            .noting(format!("{} needs a row, with the member's steel and system.", other.name()))
            .lacks(Gap::Input { table, column: "section", row: "".into() }),
    }
}

/// The id of a member of this `section`, with the steel and the system of the member numbered `spliced`.
fn mark_of_piece<'a, R>(
    members: &'a [Member<R>],
    spliced: usize,
    section: &Stock,
    columns: fn(&R) -> &MemberColumns,
) -> Option<&'a Text> {
    let spliced = &members[spliced];
    let piece = members.iter().find(|&member| {
        member.stock.name() == section.name()
            && member.material.name() == spliced.material.name()
            && *columns(member).system == *columns(spliced).system
    })?;
    Some(&columns(piece).id.value)
}

/// A row for the flanges needs a row for the webs at the same position, and the converse.
fn check_every_part_is_spliced(sheet: &Sheet, bridge: &Bridge, splice: &Splice) {
    let check = sheet.check(PARTS);
    let (other_part, name) = match splice.row.part.needed() {
        Ok(Part::Flange) => (Part::Web, "webs"),
        Ok(Part::Web) => (Part::Flange, "flanges"),
        Ok(Part::Whole) => (Part::Whole, "parts"),
        Err(gap) => return check.lacks(gap),
    };
    let mate = bridge.splices.iter().find(|other| {
        other.member == splice.member
            && other.row.position.value == splice.row.position.value
            && other.row.part.value == Some(other_part)
            && *other.row.kind == SpliceType::Bolted
    });
    match mate {
        Some(mate) => check.finds(true, format!("The {name} are joined by {}.", *mate.row.id)),
        None => {
            let gap = Gap::Input { table: "splices", column: "part", row: "".into() };
            check.noting(format!("The {name} need a row at the same position.")).lacks(gap);
        }
    }
}

/// The plates of a bolted splice run `half_plate` to each side of the joint.
fn check_position<'s>(
    sheet: &'s Sheet,
    bridge: &Bridge,
    splice: &Splice,
    regions: Regions<'_>,
    half_plate: Option<Value<'s>>,
) {
    let place = position::of(sheet, &splice.row, half_plate);
    let check_end = |near_edge, region: &Carried| {
        let l_pr = sheet.carry("L_pr", "Length of the plastic region at the end", region);
        position::check_clear_of_end(sheet, near_edge, l_pr);
    };
    match (regions, splice.member) {
        (Regions::Brace { lengths, segment }, Spliced::Brace(mark)) => {
            let l_cl = position::clear_length(sheet, &bridge.braces[mark], segment);
            let l_pc = sheet.carry("L_pc", "Length of the central plastic region", &lengths.center);
            position::check_clear_of_center(sheet, place, l_cl, l_pc);
            check_end(place.near_edge, &lengths.end);
        }
        (Regions::Column(region), Spliced::Column(mark)) => {
            check_end(position::near_edge_in_column(sheet, place, &bridge.columns[mark]), region);
        }
        _ => {
            let unknown = sheet.out_of_range("the member has no plastic regions of this kind", NONE);
            sheet.check(position::OUTSIDE).blocked_by(unknown);
        }
    }
}
