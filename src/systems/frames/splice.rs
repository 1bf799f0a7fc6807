//! A splice or a change of section in a brace, beam or column.

use super::brace::PlasticRegions;
use super::column::SpliceDemand;
use crate::calc::unit::NONE;
use crate::calc::{Carried, Gap, Rule, Sheet, Value};
use crate::catalog::Axis;
use crate::documents::sdssb;
use crate::model::{Bridge, Member, MemberColumns, Part, Splice, SpliceType, Spliced as Which, Stock, Text};
use crate::provisions::basis;
use crate::provisions::handbook::{materials, members};
use crate::provisions::sdssb::connections::bolts::Bolts;
use crate::provisions::sdssb::connections::splice_position::{self, OUTSIDE, Position};
use crate::provisions::sdssb::connections::splices::{self, Spliced};
use crate::provisions::sdssb::design_basis;
use crate::systems::member;

const OTHER: Rule = Rule::new("splice-other-piece", "The piece beyond the splice", sdssb("7.1"));
const PARTS: Rule = Rule::new("splice-parts", "Every part is spliced", sdssb("7.1"));

/// The plastic regions of a ductile member.
#[derive(Clone, Copy)]
pub enum Regions<'a> {
    /// At an end and at the center, with the length between work points that they lie in.
    Brace(&'a PlasticRegions, Option<f64>),
    Column(&'a Carried),
}

/// `braced` is the stress and height of a braced frame's column on the `handbook` basis.
pub fn evaluate(
    sheet: &Sheet,
    bridge: &Bridge,
    splice: &Splice,
    regions: Option<Regions<'_>>,
    braced: Option<&SpliceDemand>,
) {
    let row = &splice.row;
    let (stock, material, bends_about_y) = match splice.member {
        Which::Brace(at) => (&bridge.braces[at].stock, &bridge.braces[at].material, false),
        Which::Beam(at) => (&bridge.beams[at].stock, &bridge.beams[at].material, false),
        Which::Column(at) => {
            let column = &bridge.columns[at];
            (&column.stock, &column.material, column.axis.value != Some(Axis::X) || column.m_uy.value != Some(0.0))
        }
    };
    sheet.heading(format!("The member (subscript m): {}", stock.name()));
    let bar = member::borrowed(sheet, "m", stock, material);
    let other = splice.other.as_ref().map(|other| member::borrowed(sheet, "o", other, material).section);
    splice.other.iter().for_each(|other| has_a_row(sheet, bridge, splice, other));
    let factors = basis::factors(sheet);
    let omega = regions.map(|_| design_basis::overstrength(sheet, &bridge.project));
    let yields = match splice.member {
        Which::Brace(at) => bridge.braces[at].member.is_ductile_brace(),
        Which::Column(at) => *bridge.columns[at].member.system == crate::model::System::Mf,
        Which::Beam(_) => false,
    };
    let stress = match braced {
        Some(SpliceDemand { stress: own, height }) => {
            let position = sheet.input("x", "From the nearer end to its middle", &row.position);
            members::splice_position(
                sheet,
                position,
                sheet.carry("H_t", "Height of the column's tallest tier", height),
            );
            let own = sheet.carry("f_u", "Stress from the column's forces", own);
            members::splice_stress(sheet, &bar, other.as_ref(), own)
        }
        None if basis::is_handbook(sheet) && yields => materials::expected_as(
            sheet,
            crate::calc::Caption { name: "F_o", label: "Expected yield strength of the member" },
            bar.steel,
        ),
        None => splices::stress(sheet, bar.steel, factors, omega),
    };
    if let Some(other) = other.as_ref().filter(|_| regions.is_some()) {
        sheet.heading("Change of section (subscript o)");
        splices::transition(sheet, [&bar.section, other]);
    }
    let (sections, is_brace) =
        ([bar.section].into_iter().chain(other).collect(), matches!(splice.member, Which::Brace(_)));
    let spliced = Spliced {
        row,
        sections,
        steel: bar.steel,
        factors,
        stress,
        in_shear: braced.map(|_| bar.steel.f_y),
        is_ductile: regions.is_some(),
        is_brace,
        bends_about_y,
    };

    let mut reach = None;
    if *row.kind == SpliceType::Welded {
        sheet.heading("Weld");
        spliced.welded(sheet);
    } else {
        sheet.heading("Plates and bolts");
        let plate = sheet.quietly(|| basis::named(sheet, splice.material.as_ref(), &row.material.cell));
        splice.material.iter().for_each(|material| basis::admit_protected(sheet, material));
        let bolts = Bolts::of(sheet, &row.bolts, factors);
        let sizes = spliced.reach(sheet, &bolts);
        reach = Some(sizes[2]);
        if let Some(part) = parts(sheet, bridge, splice) {
            spliced.bolted(sheet, (&bolts, sizes), part, plate);
        }
    }
    if let Some(regions) = regions {
        sheet.heading("Position");
        position(sheet, bridge, splice, regions, reach);
    }
}

/// The piece beyond the splice is a member too.
fn has_a_row(sheet: &Sheet, bridge: &Bridge, splice: &Splice, other: &Stock) {
    fn like<'a, R>(
        members: &'a [Member<R>],
        at: usize,
        other: &Stock,
        shared: fn(&R) -> &MemberColumns,
    ) -> Option<&'a Text> {
        let (own, system) = (&members[at], |member: &Member<R>| *shared(member).system);
        let found = members.iter().find(|member| {
            (member.stock.name(), member.material.name(), system(member))
                == (other.name(), own.material.name(), system(own))
        });
        found.map(|member| &shared(member).id.value)
    }
    let (table, found) = match splice.member {
        Which::Brace(at) => ("braces", like(&bridge.braces, at, other, |row| &row.member)),
        Which::Beam(at) => ("beams", like(&bridge.beams, at, other, |row| &row.member)),
        Which::Column(at) => ("columns", like(&bridge.columns, at, other, |row| &row.member)),
    };
    let check = sheet.check(OTHER);
    match found {
        Some(id) => check.finds(true, format!("It is worked as {id}.")),
        None => check
            .noting(format!("{} needs a row, with the member's steel and system.", other.name()))
            .lacks(Gap::Input { table, column: "section", row: "".into() }),
    }
}

fn parts(sheet: &Sheet, bridge: &Bridge, splice: &Splice) -> Option<Part> {
    let (row, check) = (&splice.row, sheet.check(PARTS));
    let (wanted, name) = match row.part.needed() {
        Ok(Part::Flange) => (Part::Web, "webs"),
        Ok(Part::Web) => (Part::Flange, "flanges"),
        Ok(Part::Whole) => (Part::Whole, "parts"),
        Err(gap) => {
            check.lacks(gap);
            return None;
        }
    };
    let is_mate = |other: &&Splice| {
        (other.member, other.row.position.value, other.row.part.value)
            == (splice.member, row.position.value, Some(wanted))
            && *other.row.kind == SpliceType::Bolted
    };
    match bridge.splices.iter().find(is_mate) {
        Some(other) => check.finds(true, format!("The {name} are joined by {}.", *other.row.id)),
        None => check.noting(format!("The {name} need a row at the same position.")).lacks(Gap::Input {
            table: "splices",
            column: "part",
            row: "".into(),
        }),
    }
    row.part.value
}

/// `reach` is how far any plates run to each side.
fn position<'s>(sheet: &'s Sheet, bridge: &Bridge, splice: &Splice, regions: Regions<'_>, reach: Option<Value<'s>>) {
    let position = Position::of(sheet, &splice.row, reach);
    let (region, near) = match (regions, splice.member) {
        (Regions::Brace(PlasticRegions { end, center }, segment), Which::Brace(at)) => {
            let clear = splice_position::clear_length(sheet, &bridge.braces[at], segment);
            position.clears_center(sheet, clear, sheet.carry("L_pc", "Central plastic region", center));
            (end, position.near_edge())
        }
        (Regions::Column(region), Which::Column(at)) => {
            (region, position.near_edge_in_column(sheet, &bridge.columns[at]))
        }
        _ => {
            return sheet
                .check(OUTSIDE)
                .blocked_by(sheet.out_of_range("the member has no plastic regions of this kind", NONE));
        }
    };
    splice_position::clears_end(sheet, near, sheet.carry("L_pr", "Plastic region at the end", region));
}
