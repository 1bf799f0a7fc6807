//! Article 6.9.4.1: the strength of a member in compression.

use super::effective_length::{Slenderness, Spans};
use super::slender;
use crate::calc::unit::KIP;
use crate::calc::{Caption, Cite, Condition, Sheet, Value, min, sqrt};
use crate::catalog::{Axes, Axis, Monosymmetry, Section};
use crate::documents::aashto;
use crate::provisions::{Bar, Steel};

const FLEXURAL: Cite = aashto("Eq. 6.9.4.1.2-1");

/// The usual caption of a buckling load, where flexural buckling is the only mode.
pub const FLEXURAL_BUCKLING: Caption = Caption { name: "P_e", label: "Elastic flexural buckling load" };

/// A member's nominal strength in compression, and how the member buckles.
pub struct Compression<'s> {
    pub strength: Value<'s>,
    /// The squash load.
    pub p_o: Value<'s>,
    /// The least elastic buckling load.
    pub p_e: Value<'s>,
    /// Holds if the member deflects about y as it buckles, and fails if about x. A single angle does neither.
    pub about_y: Option<Condition<'s>>,
}

/// The mode of elastic buckling that governs a member.
struct Buckling<'s> {
    p_e: Value<'s>,
    /// Holds if the member deflects about y.
    about_y: Option<Condition<'s>>,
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
    let Buckling { p_e, about_y } = elastic_buckling(sheet, bar, spans, slenderness);
    Compression { strength: column_curve(sheet, name, p_o, p_e), p_o, p_e, about_y }
}

/// 6.9.4.1.1: the nominal strength, from the squash load and the elastic buckling load.
pub fn column_curve<'s>(sheet: &'s Sheet, name: &'static str, p_o: Value<'s>, p_e: Value<'s>) -> Value<'s> {
    sheet
        .cases(name, "Nominal compressive strength", KIP)
        .when((p_e / p_o).at_least(0.44), sheet.number(0.658).pow(p_o / p_e) * p_o, aashto("Eq. 6.9.4.1.1-1"))
        .otherwise(0.877 * p_e, aashto("Eq. 6.9.4.1.1-2"))
}

/// 6.9.4.1.2: the elastic flexural buckling load, at a `slenderness` of KL/r.
pub fn flexural<'s>(
    sheet: &'s Sheet,
    caption: Caption,
    e: Value<'s>,
    area: Value<'s>,
    slenderness: Value<'s>,
) -> Value<'s> {
    sheet.step(caption.name, caption.label, sheet.pi().squared() * e * area / slenderness.squared(), KIP, FLEXURAL)
}

/// The least elastic buckling load over the modes that the section has.
fn elastic_buckling<'s>(
    sheet: &'s Sheet,
    bar: &Bar<'s>,
    spans: &Spans<'s>,
    slenderness: Slenderness<'s>,
) -> Buckling<'s> {
    let Some(Axes { x, y }) = slenderness.axes else {
        let p_e = flexural(sheet, FLEXURAL_BUCKLING, bar.steel.e, bar.section.a_g, slenderness.governing);
        return Buckling { p_e, about_y: None };
    };
    match bar.section.monosymmetry {
        Some(symmetry) => singly_symmetric(sheet, bar, spans, symmetry, Axes { x, y }),
        None => {
            Buckling { p_e: doubly_symmetric(sheet, bar, spans, slenderness.governing), about_y: Some(y.at_least(x)) }
        }
    }
}

/// 6.9.4.1.3: flexure about the axis of symmetry is coupled with twist, and flexure about the other axis is not.
fn singly_symmetric<'s>(
    sheet: &'s Sheet,
    bar: &Bar<'s>,
    spans: &Spans<'s>,
    symmetry: Monosymmetry<'s>,
    slenderness: Axes<Value<'s>>,
) -> Buckling<'s> {
    let Bar { section, steel, .. } = bar;
    let about_x = Caption { name: "P_ex", label: "Flexural buckling load about x" };
    let p_ex = flexural(sheet, about_x, steel.e, section.a_g, slenderness.x);
    let about_y = Caption { name: "P_ey", label: "Flexural buckling load about y" };
    let p_ey = flexural(sheet, about_y, steel.e, section.a_g, slenderness.y);
    let p_ez = torsional_rigidity(sheet, section, *steel, spans) / symmetry.r_o.squared();
    let p_ez = sheet.step("P_ez", "Torsional buckling load", p_ez, KIP, aashto("Eq. 6.9.4.1.3-5").unconfirmed());
    let (p_es, h) = (symmetry.axis.pick(p_ex, p_ey), symmetry.h);
    let p_eft = (p_es + p_ez) / (2.0 * h) * (1.0 - sqrt(1.0 - 4.0 * p_es * p_ez * h / (p_es + p_ez).squared()));
    let p_eft =
        sheet.step("P_eft", "Flexural-torsional buckling load", p_eft, KIP, aashto("Eq. 6.9.4.1.3-2").unconfirmed());
    match symmetry.axis {
        Axis::X => Buckling { p_e: least_load(sheet, min(p_ey, p_eft)), about_y: Some(p_ey.at_most(p_eft)) },
        Axis::Y => Buckling { p_e: least_load(sheet, min(p_ex, p_eft)), about_y: Some(p_eft.at_most(p_ex)) },
    }
}

/// A doubly symmetric section buckles in flexure. An open one may twist first, if it is longer in twist than about y.
fn doubly_symmetric<'s>(sheet: &'s Sheet, bar: &Bar<'s>, spans: &Spans<'s>, slenderness: Value<'s>) -> Value<'s> {
    let flexural_load = |caption| flexural(sheet, caption, bar.steel.e, bar.section.a_g, slenderness);
    if bar.section.c_w.is_none() {
        return flexural_load(FLEXURAL_BUCKLING);
    }
    let twists = spans.z.effective().above(spans.y.effective());
    let cite = aashto("6.9.4.1.3").unconfirmed();
    if twists.holds().is_some() && spans.z.k.is(spans.y.k) && spans.z.l.is(spans.y.l) {
        sheet.remark("The effective lengths in twist and about y are equal, so torsional buckling cannot govern", cite);
        return flexural_load(FLEXURAL_BUCKLING);
    }
    match sheet.decide(twists, "Torsional buckling may govern", "Torsional buckling cannot govern", cite) {
        Some(true) => {
            let p_ef = flexural_load(Caption { name: "P_ef", ..FLEXURAL_BUCKLING });
            let p_ez = torsional(sheet, bar, spans);
            least_load(sheet, min(p_ef, p_ez))
        }
        Some(false) => flexural_load(FLEXURAL_BUCKLING),
        None => twists.unknown(KIP) * slenderness,
    }
}

fn least_load<'s>(sheet: &'s Sheet, formula: Value<'s>) -> Value<'s> {
    sheet.step("P_e", "Least elastic buckling load", formula, KIP, aashto("6.9.4.1.1"))
}

/// The torsional buckling load of a doubly symmetric section.
pub fn torsional<'s>(sheet: &'s Sheet, bar: &Bar<'s>, spans: &Spans<'s>) -> Value<'s> {
    let Section { a_g, i_x, i_y, .. } = bar.section;
    let p_ez = torsional_rigidity(sheet, &bar.section, bar.steel, spans) * (a_g / (i_x + i_y));
    sheet.step("P_ez", "Torsional buckling load", p_ez, KIP, aashto("Eq. 6.9.4.1.3-1").unconfirmed())
}

/// The resistance to twist: uniform torsion, with warping where the section has a warping constant.
fn torsional_rigidity<'s>(sheet: &'s Sheet, section: &Section<'s>, steel: Steel<'s>, spans: &Spans<'s>) -> Value<'s> {
    let uniform = steel.g * section.j;
    match section.c_w {
        Some(c_w) => sheet.pi().squared() * steel.e * c_w / spans.z.effective().squared() + uniform,
        None => uniform,
    }
}
