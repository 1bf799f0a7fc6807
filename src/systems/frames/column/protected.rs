//! A capacity-protected column.

use super::forces::{self, ColumnForces};
use super::{FinishedColumn, Footing};
use crate::calc::unit::{KIP, KIP_IN, NONE};
use crate::calc::{Cite, Sheet, Value, max};
use crate::catalog::Axis;
use crate::model::{Base, Bridge, ColumnRow, Directions, Member};
use crate::provisions::sdssb::built_up;
use crate::provisions::sdssb::connections::footings::{self, BracesAtBase};
use crate::provisions::sdssb::effective_length::{self, Framing, Lengths};
use crate::provisions::sdssb::protected::{Forces, Protected};
use crate::provisions::{Bar, basis};
use crate::systems::frames::out_of_plane::ColumnPlaces;
use crate::systems::frames::rules;
use crate::systems::member;

/// Checks a column for the greatest forces at any of its places.
pub fn evaluate(
    sheet: &Sheet,
    bridge: &Bridge,
    column: &Member<ColumnRow>,
    places: ColumnPlaces<'_>,
    has_moment_connection: bool,
) -> FinishedColumn {
    let rules = rules::of(sheet);
    let bar = member::bar(sheet, column, |_| basis::admit_protected(sheet, &column.material));
    let articles = basis::articles(sheet, *column.member.system);
    let mut plastic_moment = None;
    if has_moment_connection && let Some(moment) = rules.column_moment_limiting_beam(sheet, &bar, column, articles) {
        plastic_moment = Some(sheet.export(moment, KIP_IN));
    }
    let loading = forces::of(sheet, bridge, column, &bar, places);
    let forces = loading.design;
    rules.check_column_p_delta(sheet, column, loading.permanent.greatest);
    let ColumnLengths { lengths, l_b, tallest_tier } = check_lengths(sheet, bridge, column, &bar, places, forces);

    sheet.heading("Width to thickness");
    let factors = basis::factors(sheet);
    rules.check_column_width_thickness(sheet, &bar, column, factors, forces);
    // A column that bends about y in its bent takes the force along the bridge along its depth.
    let mut shear = forces.shear;
    if column.axis.value == Some(Axis::Y)
        && let Some(along) = loading.along_bridge
    {
        shear = sheet.step("V_uL", "Governing shear along the depth", max(shear, along.shear), KIP, articles.demand);
    }
    Protected { article: articles.column, bar: &bar, row: &column.strength, factors, lengths, l_b, has_gussets: false }
        .check(sheet, Forces { shear, ..forces });
    rules.check_protected_strains(sheet, &column.material, bar.steel, &column.member.strains);

    let is_spliced = bridge.splices.iter().any(|splice| *splice.row.member == *column.member.id);
    let spliced = if is_spliced { rules.column_splice_demand(sheet, &bar, forces, tallest_tier) } else { None };
    let base = footing(sheet, column, places, loading, articles.demand);
    FinishedColumn { plastic_moment, base, hinge: None, spliced }
}

struct ColumnLengths<'s> {
    lengths: Lengths<'s>,
    /// The unbraced length in flexure.
    l_b: Value<'s>,
    /// The height of the tallest tier in which the column stands, if any height is known.
    tallest_tier: Option<Value<'s>>,
}

/// Works the effective lengths, checks the slenderness, and compares the lengths with those of the frame.
fn check_lengths<'s>(
    sheet: &'s Sheet,
    bridge: &Bridge,
    column: &ColumnRow,
    bar: &Bar<'s>,
    places: ColumnPlaces<'_>,
    forces: Forces<'s>,
) -> ColumnLengths<'s> {
    sheet.heading("Length and slenderness");
    let spacing = sheet.input("a", "Spacing of connectors", &column.member.connector_spacing);
    let framing = Framing { existing: bridge.project.is_existing(), ..Framing::default() };
    let lengths = effective_length::of(sheet, &column.member, &bar.section, framing, spacing);
    let l_b = effective_length::in_flexure(sheet, &column.strength.lb, lengths.spans.y.l, &lengths);
    rules::of(sheet).check_column_slenderness(sheet, bar, &lengths, l_b, forces);
    if let Some(parts) = lengths.parts {
        parts.check(sheet);
    }
    built_up::hold_to_length(sheet, &bar.section, lengths.spans.y.l);

    let heights = places.in_bents.iter().map(|place| &place.demands.height).filter(|height| height.known().is_some());
    let mut tallest_tier = None;
    if let Some(height) = heights.max_by(forces::by_size) {
        let height = sheet.carry("H_t", "Height of the column's tallest tier", height);
        let l_b_if_bent = if forces.moments.any() { Some(l_b) } else { None };
        effective_length::hold_to_frame(sheet, &lengths, height, l_b_if_bent);
        tallest_tier = Some(height);
    }
    places.question_length_out_of_plane(sheet, column, &lengths, None);
    effective_length::ask_if_concentric(sheet, &lengths);
    ColumnLengths { lengths, l_b, tallest_tier }
}

/// The loads on the column's anchors, if it has any.
fn footing<'s>(
    sheet: &'s Sheet,
    column: &ColumnRow,
    places: ColumnPlaces<'_>,
    loading: ColumnForces<'s>,
    cite: Cite,
) -> Option<Footing> {
    let uplift = places.greatest_force(sheet, "T_b", "Uplift from the braces at the base", cite, |place| {
        Some(&place.base.as_ref()?.uplift)
    })?;
    let shear = places.greatest_force(sheet, "V_b", "Shear from the braces at the base", cite, |place| {
        Some(&place.base.as_ref()?.shear)
    })?;
    let moments = base_moments(sheet, column, loading.design);
    let base = footings::with_braces(loading.design, loading.permanent.least, BracesAtBase { uplift, shear });
    Some(Footing::export(sheet, footings::of_column(sheet, base, moments, loading.along_bridge)))
}

/// The column's moments about its own axes, as moments across and along the bridge at its base.
fn base_moments<'s>(sheet: &'s Sheet, column: &ColumnRow, forces: Forces<'s>) -> Directions<Option<Value<'s>>> {
    if column.hinge.base.value == Some(Base::Pinned) {
        return Directions { across: None, along: None };
    }
    match column.axis.needed() {
        Ok(in_plane) => Directions { across: forces.moments[in_plane], along: forces.moments[in_plane.other()] },
        Err(gap) => {
            let unknown = |moment: Value<'s>| sheet.unknown(gap.clone(), NONE) * moment;
            Directions { across: forces.moments.x.map(unknown), along: forces.moments.y.map(unknown) }
        }
    }
}
