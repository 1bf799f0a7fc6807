//! Article 3.3: the effective length of a member, from its schedule.

use super::built_up::{self, Parts, Stitches};
use crate::calc::unit::{IN, NONE};
use crate::calc::{Cite, Rule, Sheet, Value, largest, least, max};
use crate::catalog::{Axes, Axis, Profile, Section};
use crate::documents::sdssb;
use crate::model::{Base, ColumnRow, Ends, MemberColumns, Number};
use crate::provisions::aashto::effective_length::{self as aashto, Slenderness, Span, Spans};
use crate::provisions::questions;

const ARTICLE: Cite = sdssb("3.3");
const WORK_POINTS: Rule = Rule::new("work-point-length", "Length used with the factor for X-bracing", ARTICLE);

/// The least design value of K in AASHTO 4.6.2.5.
const LEAST_FACTOR: f64 = 0.65;

/// What the frame tells about a member's length.
#[derive(Clone, Copy, Default)]
pub struct Framing<'s> {
    /// The distance between work points, where the member's kind takes that as its default length.
    pub work_points: Option<Value<'s>>,
    /// The member is a continuous diagonal of an X, attached at the crossing.
    pub attached: bool,
    /// The bridge stands already, so that Appendix E may be applied.
    pub existing: bool,
}

/// The unbraced lengths of a member, and the slenderness that they give.
#[derive(Clone, Copy)]
pub struct Lengths<'s> {
    /// The unbraced length of every mode of buckling that has no length of its own.
    pub l: Value<'s>,
    pub spans: Spans<'s>,
    pub slenderness: Slenderness<'s>,
    /// Present if the member is built up.
    pub parts: Option<Parts<'s>>,
    /// The length factor of 3.3, for a diagonal that is attached at a crossing.
    crossing_factor: Option<f64>,
    /// The member is a single angle that is taken as loaded through its centroid.
    is_concentric_angle: bool,
}

/// `connector_spacing` is used only for a double angle.
pub fn of<'s>(
    sheet: &'s Sheet,
    member: &MemberColumns,
    section: &Section<'s>,
    framing: Framing<'s>,
    connector_spacing: Value<'s>,
) -> Lengths<'s> {
    let l = match framing.work_points {
        Some(work_points) if !member.length.is_given() => work_points,
        _ => sheet.input("L", "Unbraced length", &member.length),
    };
    let crossing_factor = if framing.attached { Some(factor_at_crossing(section)) } else { None };
    let general = Span { k: length_factor(sheet, member, section, crossing_factor), l };
    let spans = spans_of_each_mode(sheet, member, general);
    if let Some(work_points) = framing.work_points
        && framing.attached
        && !member.k.is_given()
    {
        check_whole_diagonal(sheet, member, &spans, work_points);
    }

    if let Profile::Angle { r_z, .. } = section.profile {
        let is_concentric_angle = is_loaded_concentrically(member, framing);
        let slenderness = if is_concentric_angle {
            aashto::concentric_angle(sheet, effective_length_of_angle(member, general, &spans), r_z)
        } else {
            let longest = if has_length_about_an_axis(member) { max(spans.x.l, spans.y.l) } else { l };
            aashto::eccentric_angle(sheet, section, longest, r_z, member.connected_side.needed())
        };
        return Lengths { l, spans, slenderness, parts: None, crossing_factor, is_concentric_angle };
    }

    let mut axes = Axes {
        x: sheet.step("KL_r_x", "Slenderness about x", spans.x.effective() / section.r_x, NONE, ARTICLE),
        y: sheet.step("KL_r_y", "Slenderness about y", spans.y.effective() / section.r_y, NONE, ARTICLE),
    };
    let mut parts = None;
    let stitches = Stitches { spacing: connector_spacing, kind: member.connector_type.needed() };
    if let Some(built_up) = built_up::modify(sheet, section, stitches, framing.existing, axes) {
        axes = built_up.slenderness;
        parts = Some(built_up.parts);
    }
    let governing = sheet.step("KL_r", "Governing slenderness", max(axes.x, axes.y), NONE, ARTICLE);
    let slenderness = Slenderness { governing, axes: Some(axes) };
    Lengths { l, spans, slenderness, parts, crossing_factor, is_concentric_angle: false }
}

fn is_single_angle(section: &Section<'_>) -> bool {
    matches!(section.profile, Profile::Angle { .. })
}

/// The length factor of a diagonal of an X that is attached at the crossing.
fn factor_at_crossing(section: &Section<'_>) -> f64 {
    if is_single_angle(section) && section.has_equal_sides() { 0.425 } else { 0.5 }
}

/// K as it is given, or else for an attached crossing, or else for the end conditions.
fn length_factor<'s>(
    sheet: &'s Sheet,
    member: &MemberColumns,
    section: &Section<'s>,
    crossing_factor: Option<f64>,
) -> Value<'s> {
    if !member.k.is_given() {
        if let Some(k) = crossing_factor {
            return sheet.lookup("K", "Length factor, X attached at crossing", k, NONE, ARTICLE);
        }
        if let Some(ends) = member.ends.value {
            return aashto::factor(sheet, ends, is_single_angle(section));
        }
    }
    sheet.input("K", "Effective length factor", &member.k)
}

/// Each mode of buckling takes the `general` factor and length, unless the schedule gives it its own.
fn spans_of_each_mode<'s>(sheet: &'s Sheet, member: &MemberColumns, general: Span<'s>) -> Spans<'s> {
    let given_or =
        |name, label, cell: &Number, default| if cell.is_given() { sheet.input(name, label, cell) } else { default };
    Spans {
        x: Span {
            k: given_or("K_x", "Length factor about x", &member.kx, general.k),
            l: given_or("L_x", "Unbraced length about x", &member.lx, general.l),
        },
        y: Span {
            k: given_or("K_y", "Length factor about y", &member.ky, general.k),
            l: given_or("L_y", "Unbraced length about y", &member.ly, general.l),
        },
        z: Span {
            k: given_or("K_z", "Length factor in twist", &member.kz, general.k),
            l: given_or("L_z", "Unbraced length in twist", &member.lz, general.l),
        },
    }
}

fn has_factor_about_an_axis(member: &MemberColumns) -> bool {
    member.kx.is_given() || member.ky.is_given()
}

fn has_length_about_an_axis(member: &MemberColumns) -> bool {
    member.lx.is_given() || member.ly.is_given()
}

/// AASHTO 6.9.4.4 applies only to a single angle that is bolted or welded by one leg, and has no length factor.
fn is_loaded_concentrically(member: &MemberColumns, framing: Framing<'_>) -> bool {
    let through_one_leg = matches!(member.ends.value, None | Some(Ends::Bolted | Ends::Welded));
    member.k.is_given() || has_factor_about_an_axis(member) || framing.attached || !through_one_leg
}

/// A single angle buckles about its weakest axis, over the longer of its effective lengths.
fn effective_length_of_angle<'s>(member: &MemberColumns, general: Span<'s>, spans: &Spans<'s>) -> Value<'s> {
    if has_factor_about_an_axis(member) || has_length_about_an_axis(member) {
        max(spans.x.effective(), spans.y.effective())
    } else {
        general.effective()
    }
}

/// The factors for X-bracing already count the support at the crossing, so they go with the whole diagonal.
fn check_whole_diagonal<'s>(sheet: &'s Sheet, member: &MemberColumns, spans: &Spans<'s>, work_points: Value<'s>) {
    // The lengths that the schedule gives for the modes that take the factor for X-bracing.
    let mut given: Vec<Value<'s>> = Vec::new();
    if !member.kx.is_given() && (member.lx.is_given() || member.length.is_given()) {
        given.push(spans.x.l);
    }
    if !member.ky.is_given() && (member.ly.is_given() || member.length.is_given()) {
        given.push(spans.y.l);
    }
    if !member.kz.is_given() && (member.lz.is_given() || member.length.is_given()) {
        given.push(spans.z.l);
    }
    given.dedup_by_key(|length| length.known());
    let Some((first, rest)) = given.split_first() else { return };
    let l_min = sheet.step("L_min", "Least unbraced length given", least(*first, rest.iter().copied()), IN, ARTICLE);
    let l_req = sheet.step("L_req", "Whole diagonal, less 1% for rounding", 0.99 * work_points, IN, ARTICLE);
    sheet.check(WORK_POINTS).without_ratio().at_most(l_req, l_min);
}

/// The unbraced length in flexure, which is `usual` unless sway or twist is free over a greater length.
pub fn in_flexure<'s>(sheet: &'s Sheet, given: &Number, usual: Value<'s>, lengths: &Lengths<'s>) -> Value<'s> {
    const LABEL: &str = "Unbraced length in flexure";
    if given.is_given() {
        return sheet.input("L_b", LABEL, given);
    }
    let Spans { y, z, .. } = lengths.spans;
    let longer: Vec<Value<'s>> = [y.l, z.l].into_iter().filter(|l| l.above(usual).holds() == Some(true)).collect();
    if longer.is_empty() { usual } else { sheet.property("L_b", LABEL, largest(usual, longer), IN, ARTICLE) }
}

/// Asks the engineer to stand behind any length or factor that is less than the frame alone would give.
///
/// `whole` is the member's length between work points, and `l_b` its unbraced length in flexure. Here and below, 1% is
/// allowed for rounding.
pub fn hold_to_frame<'s>(sheet: &'s Sheet, lengths: &Lengths<'s>, whole: Value<'s>, l_b: Option<Value<'s>>) {
    let Spans { x, y, z } = lengths.spans;
    let mut shortened = Vec::new();
    for span in [x, y, z] {
        if let Some(k) = lengths.crossing_factor {
            shortened.push(span.effective().below(0.99 * (k * whole)));
        } else {
            shortened.push(span.l.below(0.99 * whole));
            shortened.push(span.k.below(LEAST_FACTOR));
        }
    }
    if let Some(l_b) = l_b {
        for length in [whole, y.l, z.l] {
            shortened.push(l_b.below(0.99 * length));
        }
    }
    sheet.ask_if(questions::SHORTENED_LENGTH, "A length or factor is less than the frame gives", shortened);
}

/// Asks about a shortened length in a beam that braces meet at midspan. They do not hold it in the plane of its bent.
pub fn hold_to_span<'s>(sheet: &'s Sheet, lengths: &Lengths<'s>, span: Value<'s>) {
    let shortened = lengths.spans.x.l.below(0.99 * span);
    sheet.ask_if(questions::APEX_LENGTH, "The unbraced length is less than the span", [shortened]);
}

/// Asks about a shortened effective length in a column that sways about `axis`.
pub fn hold_to_sway<'s>(sheet: &'s Sheet, row: &ColumnRow, lengths: &Lengths<'s>, axis: Axis, clear_height: Value<'s>) {
    let in_plane = axis.pick(lengths.spans.x, lengths.spans.y);
    let with_sway = if row.hinge.base.value == Some(Base::Pinned) { 2.0 * clear_height } else { clear_height };
    let shortened = in_plane.effective().below(0.99 * with_sway);
    sheet.ask_if(questions::SWAY_FACTOR, "The effective length is less than sway gives", [shortened]);
}

/// Asks about a shortened effective length in a column out of the plane of its bent, where it is free over `height`.
pub fn hold_out_of_plane<'s>(
    sheet: &'s Sheet,
    row: &ColumnRow,
    lengths: &Lengths<'s>,
    height: Value<'s>,
    is_cantilever: bool,
) {
    let free = if is_cantilever { 2.0 * height } else { height };
    let Spans { x, y, .. } = lengths.spans;
    let out_of_plane = match row.axis.value {
        Some(Axis::X) => vec![y],
        Some(Axis::Y) => vec![x],
        None => vec![x, y],
    };
    let shortened = out_of_plane.into_iter().map(|span| span.effective().below(0.99 * free));
    sheet.ask_if(questions::OUT_OF_PLANE, "The length out of plane is less than the bent gives", shortened);
}

/// A brace's compression loads other components, so a length or factor that is too great is unsafe as well.
pub fn ask_if_lengthened<'s>(sheet: &'s Sheet, lengths: &Lengths<'s>, whole: Value<'s>) {
    let Spans { x, y, z } = lengths.spans;
    let mut lengthened = Vec::new();
    for span in [x, y, z] {
        if let Some(k) = lengths.crossing_factor {
            lengthened.push(span.effective().above(1.01 * (k * whole)));
        } else {
            lengthened.push(span.l.above(1.01 * whole));
            lengthened.push(span.k.above(1.0));
        }
    }
    sheet.ask_if(questions::LENGTHENED_BRACE, "A length or factor is more than the frame gives", lengthened);
}

/// Asks whether a single angle is loaded through its centroid, where its strength must not be overstated.
pub fn ask_if_concentric(sheet: &Sheet, lengths: &Lengths<'_>) {
    if lengths.is_concentric_angle {
        sheet.ask(questions::CONCENTRIC_ANGLE);
    }
}
