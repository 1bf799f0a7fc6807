//! Article 6.9.4.1: the strength of a member in compression.

use super::effective_length::{AboutAxes, Slenderness, Spans};
use super::slender;
use crate::calc::unit::KIP;
use crate::calc::{Cite, Condition, Sheet, Value, min, sqrt};
use crate::catalog::{Axis, Section};
use crate::documents::aashto;
use crate::provisions::{Bar, Steel};

const FLEXURAL: Cite = aashto("Eq. 6.9.4.1.2-1");

pub struct Compression<'s> {
    pub strength: Value<'s>,
    /// The squash load, and the least elastic buckling load.
    pub loads: [Value<'s>; 2],
    /// Holds if the member deflects about y as it buckles, and fails if about x. A single angle does neither.
    pub about_y: Option<Condition<'s>>,
}

/// The expected nominal strength, as a step called `name`.
pub fn strength<'s>(
    sheet: &'s Sheet,
    name: &'static str,
    bar: &Bar<'s>,
    spans: &Spans<'s>,
    slenderness: Slenderness<'s>,
) -> Compression<'s> {
    let q = slender::reduction(sheet, bar);
    let p_o = sheet.step("P_o", "Squash load", q * bar.steel.f_ye * bar.section.a_g, KIP, aashto("6.9.4.1.1"));
    let (p_e, about_y) = elastic(sheet, bar, spans, slenderness);
    Compression { strength: column_curve(sheet, name, p_o, p_e), loads: [p_o, p_e], about_y }
}

pub fn column_curve<'s>(sheet: &'s Sheet, name: &'static str, p_o: Value<'s>, p_e: Value<'s>) -> Value<'s> {
    sheet
        .cases(name, "Nominal compressive strength", KIP)
        .when((p_e / p_o).at_least(0.44), sheet.number(0.658).pow(p_o / p_e) * p_o, aashto("Eq. 6.9.4.1.1-1"))
        .otherwise(0.877 * p_e, aashto("Eq. 6.9.4.1.1-2"))
}

pub fn flexural<'s>(
    sheet: &'s Sheet,
    (name, label): (&'static str, &'static str),
    e: Value<'s>,
    area: Value<'s>,
    slenderness: Value<'s>,
) -> Value<'s> {
    sheet.step(name, label, sheet.pi().squared() * e * area / slenderness.squared(), KIP, FLEXURAL)
}

/// The least elastic buckling load over the modes that the section has.
fn elastic<'s>(
    sheet: &'s Sheet,
    bar: &Bar<'s>,
    spans: &Spans<'s>,
    slenderness: Slenderness<'s>,
) -> (Value<'s>, Option<Condition<'s>>) {
    let Bar { section, steel, .. } = bar;
    let bending = |names, slenderness| flexural(sheet, names, steel.e, section.a_g, slenderness);
    let only_mode = || bending(("P_e", "Flexural buckling load"), slenderness.governing);
    let least = |a, b| sheet.step("P_e", "Least buckling load", min(a, b), KIP, aashto("6.9.4.1.1"));
    let Some(AboutAxes { x, y }) = slenderness.axes else {
        return (only_mode(), None);
    };

    if let Some(symmetry) = section.monosymmetry {
        let p_ex = bending(("P_ex", "Flexural buckling about x"), x);
        let p_ey = bending(("P_ey", "Flexural buckling about y"), y);
        let p_ez = twisting(sheet, section, *steel, spans) / symmetry.r_o.squared();
        let p_ez = sheet.step("P_ez", "Torsional buckling load", p_ez, KIP, aashto("Eq. 6.9.4.1.3-5").unconfirmed());
        let (p_es, h) = (symmetry.axis.pick(p_ex, p_ey), symmetry.h);
        let coupled = (p_es + p_ez) / (2.0 * h) * (1.0 - sqrt(1.0 - 4.0 * p_es * p_ez * h / (p_es + p_ez).squared()));
        let p_eft =
            sheet.step("P_eft", "Flexural-torsional buckling", coupled, KIP, aashto("Eq. 6.9.4.1.3-2").unconfirmed());
        return match symmetry.axis {
            Axis::X => (least(p_ey, p_eft), Some(p_ey.at_most(p_eft))),
            Axis::Y => (least(p_ex, p_eft), Some(p_eft.at_most(p_ex))),
        };
    }

    let about_y = Some(y.at_least(x));
    if section.c_w.is_none() {
        return (only_mode(), about_y);
    }
    let twists = spans.z.effective().above(spans.y.effective());
    let cite = aashto("6.9.4.1.3").unconfirmed();
    if twists.holds().is_some() && spans.z.k.is(spans.y.k) && spans.z.l.is(spans.y.l) {
        sheet.remark("Its effective length in twist is that about y, so torsional buckling cannot govern", cite);
        return (only_mode(), about_y);
    }
    let p_e = match sheet.decide(twists, "Torsional buckling may govern", "Torsional buckling cannot govern", cite) {
        Some(true) => {
            least(bending(("P_ef", "Flexural buckling load"), slenderness.governing), torsional(sheet, bar, spans))
        }
        Some(false) => only_mode(),
        None => twists.unknown(KIP) * slenderness.governing,
    };
    (p_e, about_y)
}

/// The torsional buckling load of a doubly symmetric section.
pub fn torsional<'s>(sheet: &'s Sheet, bar: &Bar<'s>, spans: &Spans<'s>) -> Value<'s> {
    let Section { a_g, i_x, i_y, .. } = bar.section;
    let p_ez = twisting(sheet, &bar.section, bar.steel, spans) * (a_g / (i_x + i_y));
    sheet.step("P_ez", "Torsional buckling load", p_ez, KIP, aashto("Eq. 6.9.4.1.3-1").unconfirmed())
}

fn twisting<'s>(sheet: &'s Sheet, section: &Section<'s>, steel: Steel<'s>, spans: &Spans<'s>) -> Value<'s> {
    let uniform = steel.g * section.j;
    section.c_w.map_or(uniform, |c_w| sheet.pi().squared() * steel.e * c_w / spans.z.effective().squared() + uniform)
}
