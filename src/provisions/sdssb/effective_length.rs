//! Article 3.3: the effective length of a member, from its schedule.

use super::built_up::{self, Parts};
use crate::calc::unit::{IN, NONE};
use crate::calc::{Rule, Sheet, Value, largest, least, max};
use crate::catalog::{Axis, Profile, Section};
use crate::documents::sdssb;
use crate::model::{Base, ColumnRow, Ends, MemberColumns, Number};
use crate::provisions::aashto::effective_length::{self as aashto, AboutAxes, Slenderness, Span, Spans, Stitches};
use crate::provisions::questions;

const WORK_POINTS: Rule = Rule::new("work-point-length", "Length used with the factor for X-bracing", sdssb("3.3"));

/// What the frame tells about a member's length.
#[derive(Clone, Copy, Default)]
pub struct Framing<'s> {
    /// The distance between work points, where the member's kind takes that as its default length.
    pub work_points: Option<Value<'s>>,
    /// It is a continuous diagonal of an X, attached at the crossing.
    pub attached: bool,
    /// The bridge stands already, so that Appendix E may be applied.
    pub existing: bool,
}

#[derive(Clone, Copy)]
pub struct Lengths<'s> {
    /// The general unbraced length.
    pub l: Value<'s>,
    pub spans: Spans<'s>,
    pub slenderness: Slenderness<'s>,
    pub parts: Option<Parts<'s>>,
    /// The factor of 3.3, for a diagonal that is attached at a crossing.
    crossing: Option<f64>,
    /// It is a single angle that is taken as loaded through its centroid.
    concentric_angle: bool,
}

/// `spacing` is that of the connectors of a double angle.
pub fn of<'s>(
    sheet: &'s Sheet,
    member: &MemberColumns,
    section: &Section<'s>,
    framing: Framing<'s>,
    spacing: Value<'s>,
) -> Lengths<'s> {
    let single_angle = matches!(section.profile, Profile::Angle { .. });
    let l = match framing.work_points {
        Some(work_points) if !member.length.is_given() => work_points,
        _ => sheet.input("L", "Unbraced length", &member.length),
    };
    let crossing = framing.attached.then(|| if single_angle && section.has_equal_sides() { 0.425 } else { 0.5 });
    let k = match (member.k.is_given(), crossing, member.ends.value) {
        (false, Some(k), _) => sheet.lookup("K", "Length factor, X attached at crossing", k, NONE, sdssb("3.3")),
        (false, _, Some(ends)) => aashto::factor(sheet, ends, single_angle),
        _ => sheet.input("K", "Effective length factor", &member.k),
    };
    let or = |general, name, label, own: &Number| if own.is_given() { sheet.input(name, label, own) } else { general };
    let spans = Spans {
        x: Span { k: or(k, "K_x", "Length factor about x", &member.kx), l: or(l, "L_x", "Length about x", &member.lx) },
        y: Span { k: or(k, "K_y", "Length factor about y", &member.ky), l: or(l, "L_y", "Length about y", &member.ly) },
        z: Span {
            k: or(k, "K_z", "Length factor in twist", &member.kz),
            l: or(l, "L_z", "Length in twist", &member.lz),
        },
    };
    if let Some(work_points) = framing.work_points.filter(|_| framing.attached && !member.k.is_given()) {
        whole_diagonal(sheet, member, &spans, work_points);
    }

    let (mut concentric_angle, mut parts) = (false, None);
    let slenderness = if let Profile::Angle { r_z, .. } = section.profile {
        let own_factors = member.kx.is_given() || member.ky.is_given();
        let own_lengths = member.lx.is_given() || member.ly.is_given();
        let through_one_leg = matches!(member.ends.value, None | Some(Ends::Bolted | Ends::Welded));
        if member.k.is_given() || own_factors || framing.attached || !through_one_leg {
            concentric_angle = true;
            let same = !own_factors && !own_lengths;
            let effective = if same { k * l } else { max(spans.x.effective(), spans.y.effective()) };
            aashto::concentric_angle(sheet, effective, r_z)
        } else {
            let l = if own_lengths { max(spans.x.l, spans.y.l) } else { l };
            aashto::eccentric_angle(sheet, section, (l, r_z), member.connected_side.needed())
        }
    } else {
        let cite = sdssb("3.3");
        let mut axes = [
            sheet.step("KL_r_x", "Slenderness about x", spans.x.effective() / section.r_x, NONE, cite),
            sheet.step("KL_r_y", "Slenderness about y", spans.y.effective() / section.r_y, NONE, cite),
        ];
        let stitches = Stitches { spacing, kind: member.connector_type.needed() };
        parts = built_up::modify(sheet, section, &stitches, framing.existing, &mut axes);
        Slenderness {
            governing: sheet.step("KL_r", "Governing slenderness", max(axes[0], axes[1]), NONE, cite),
            axes: Some(AboutAxes { x: axes[0], y: axes[1] }),
        }
    };
    Lengths { l, spans, slenderness, parts, crossing, concentric_angle }
}

/// The unbraced length in flexure, which is `usual` unless sway or twist is free over more than that.
pub fn in_flexure<'s>(sheet: &'s Sheet, given: &Number, usual: Value<'s>, lengths: &Lengths<'s>) -> Value<'s> {
    const LABEL: &str = "Unbraced length in flexure";
    if given.is_given() {
        return sheet.input("L_b", LABEL, given);
    }
    let Spans { y, z, .. } = lengths.spans;
    let longer: Vec<Value<'s>> = [y.l, z.l].into_iter().filter(|l| l.above(usual).holds() == Some(true)).collect();
    if longer.is_empty() { usual } else { sheet.property("L_b", LABEL, largest(usual, longer), IN, sdssb("3.3")) }
}

/// Asks the engineer to stand behind any length or factor that is less than the frame alone would give.
/// `whole` is the member's length between work points, and `l_b` its unbraced length in flexure.
pub fn hold_to_frame<'s>(sheet: &'s Sheet, lengths: &Lengths<'s>, whole: Value<'s>, l_b: Option<Value<'s>>) {
    // The least factor of AASHTO 4.6.2.5 is 0.65, and 1% is allowed for rounding.
    let Spans { x, y, z } = lengths.spans;
    let conditions = [x, y, z].into_iter().flat_map(|span| match lengths.crossing {
        Some(k) => vec![span.effective().below(0.99 * (k * whole))],
        None => vec![span.l.below(0.99 * whole), span.k.below(0.65)],
    });
    let in_flexure = l_b.into_iter().flat_map(|l_b| [whole, y.l, z.l].map(|length| l_b.below(0.99 * length)));
    let conditions = conditions.chain(in_flexure);
    sheet.ask_if(questions::SHORTENED_LENGTH, "Less than the frame gives", conditions);
}

/// The same for a beam that braces meet at midspan, which they do not hold in the plane of its bent.
pub fn hold_to_span<'s>(sheet: &'s Sheet, lengths: &Lengths<'s>, span: Value<'s>) {
    sheet.ask_if(questions::APEX_LENGTH, "Less than the span", [lengths.spans.x.l.below(0.99 * span)]);
}

/// The same for a column that sways about `axis`.
pub fn hold_to_sway<'s>(sheet: &'s Sheet, row: &ColumnRow, lengths: &Lengths<'s>, axis: Axis, clear_height: Value<'s>) {
    let in_plane = axis.pick(lengths.spans.x, lengths.spans.y);
    let sways = if row.hinge.base.value == Some(Base::Pinned) { 2.0 * clear_height } else { clear_height };
    sheet.ask_if(
        questions::SWAY_FACTOR,
        "Less than a column that sways has",
        [in_plane.effective().below(0.99 * sways)],
    );
}

/// The same for a column out of the plane of its bent, where it is free over this `height`, perhaps as a cantilever.
pub fn hold_out_of_plane<'s>(
    sheet: &'s Sheet,
    row: &ColumnRow,
    lengths: &Lengths<'s>,
    height: Value<'s>,
    is_cantilever: bool,
) {
    let free = if is_cantilever { 2.0 * height } else { height };
    let Spans { x, y, .. } = lengths.spans;
    let spans = row.axis.value.map_or(vec![x, y], |axis| vec![axis.pick(y, x)]);
    let conditions = spans.into_iter().map(|span| span.effective().below(0.99 * free));
    sheet.ask_if(questions::OUT_OF_PLANE, "Less than the bent alone gives, out of its plane", conditions);
}

/// A brace's compression loads other components, so a length or factor that is too great is unsafe as well.
pub fn ask_if_lengthened<'s>(sheet: &'s Sheet, lengths: &Lengths<'s>, whole: Value<'s>) {
    let Spans { x, y, z } = lengths.spans;
    let conditions = [x, y, z].into_iter().flat_map(|span| match lengths.crossing {
        Some(k) => vec![span.effective().above(1.01 * (k * whole))],
        None => vec![span.l.above(1.01 * whole), span.k.above(1.0)],
    });
    sheet.ask_if(questions::LENGTHENED_BRACE, "More than the frame gives", conditions);
}

/// For a capacity-protected member, whose strength must not be overstated.
pub fn ask_if_concentric(sheet: &Sheet, lengths: &Lengths<'_>) {
    if lengths.concentric_angle {
        sheet.ask(questions::CONCENTRIC_ANGLE);
    }
}

/// The factors for X-bracing already count the support at the crossing, so they go with the whole diagonal.
fn whole_diagonal<'s>(sheet: &'s Sheet, member: &MemberColumns, spans: &Spans<'s>, work_points: Value<'s>) {
    let modes =
        [(&member.kx, &member.lx, spans.x), (&member.ky, &member.ly, spans.y), (&member.kz, &member.lz, spans.z)];
    let stated = |(k, l, _): &(&Number, &Number, Span<'s>)| !k.is_given() && (l.is_given() || member.length.is_given());
    let mut lengths: Vec<Value<'s>> = modes.into_iter().filter(stated).map(|(.., span)| span.l).collect();
    lengths.dedup_by_key(|length| length.known());
    if let Some((first, rest)) = lengths.split_first() {
        let used = sheet.step("L_min", "Least length given", least(*first, rest.iter().copied()), IN, sdssb("3.3"));
        let needed = sheet.step("L_req", "Whole diagonal, less 1% for rounding", 0.99 * work_points, IN, sdssb("3.3"));
        sheet.check(WORK_POINTS).without_ratio().at_most(needed, used);
    }
}
