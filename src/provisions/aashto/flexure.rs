//! Article 6.12.2.2: flexural strength, for every shape but an I bent about x, which has a file of its own.
//!
//! Earthquake moments reverse, so a section that is stronger one way takes the lesser strength.

use super::flexure_i::Bending;
use crate::calc::unit::{IN, IN3, KIP_IN, KSI, NONE};
use crate::calc::{Sheet, Value, least, max, min, sqrt};
use crate::catalog::{Axis, Flange, Profile, Section};
use crate::documents::aashto;
use crate::provisions::elements::Element;
use crate::provisions::{Bar, Steel};

/// The length between lateral supports, and the moment gradient factor over it.
#[derive(Clone, Copy)]
pub struct Unbraced<'s> {
    pub l_b: Value<'s>,
    pub c_b: Value<'s>,
}

fn name(axis: Axis) -> &'static str {
    axis.pick("M_nx", "M_ny")
}

pub(super) fn label(axis: Axis) -> &'static str {
    axis.pick("Nominal flexural strength about x", "Nominal flexural strength about y")
}

/// The expected nominal strength about an axis, unless AASHTO has no formula for it.
pub fn strength<'s>(sheet: &'s Sheet, bar: &Bar<'s>, axis: Axis, unbraced: Unbraced<'s>) -> Option<Value<'s>> {
    Some(match (bar.section.profile, axis) {
        (Profile::I { top, bottom, web, .. }, Axis::X) => i_section(sheet, bar, top, bottom, web, unbraced),
        (Profile::I { .. } | Profile::Channel { .. }, Axis::Y) => weak_axis(sheet, bar),
        (Profile::Channel { .. }, Axis::X) => channel(sheet, bar, unbraced)?,
        (Profile::Tee { y } | Profile::DoubleAngle { y, .. }, Axis::X) => tee(sheet, bar, y, unbraced.l_b),
        (Profile::Box { .. }, _) if bar.section.welded => welded_box(sheet, bar, axis, unbraced.l_b),
        (Profile::Box { .. }, _) => tube(sheet, bar, axis),
        (Profile::Laced(_), _) => laced(sheet, bar, axis, unbraced.l_b),
        (Profile::Round, _) => round(sheet, bar, axis),
        (Profile::Tee { .. } | Profile::DoubleAngle { .. }, Axis::Y) | (Profile::Angle { .. }, _) => return None,
    })
}

/// An I bent about x. `bottom` is given only if the flanges differ, and each flange is then put in compression in turn.
fn i_section<'s>(
    sheet: &'s Sheet,
    bar: &Bar<'s>,
    top: Flange<'s>,
    bottom: Option<Flange<'s>>,
    web: Value<'s>,
    unbraced: Unbraced<'s>,
) -> Value<'s> {
    let bending =
        |compression, tension, element| Bending { bar, web, compression, tension, element, unbraced }.strength(sheet);
    let Some(bottom) = bottom else {
        return bending(top, None, bar.elements[0]);
    };
    sheet.note("With the top flange in compression:");
    let sagging = sheet.scoped("top", || bending(top, Some(bottom), bar.elements[0]));
    sheet.note("With the bottom flange in compression:");
    let hogging = sheet.scoped("bot", || bending(bottom, Some(top), bar.elements[1]));
    sheet.step("M_nx", "Nominal flexural strength in the weaker sense", min(sagging, hogging), KIP_IN, aashto("6.10"))
}

/// An I (6.12.2.2.1) or a channel (6.12.2.2.5) bent about y.
fn weak_axis<'s>(sheet: &'s Sheet, bar: &Bar<'s>) -> Value<'s> {
    let (Section { s_y, z_y, .. }, Steel { e, f_ye, .. }) = (bar.section, bar.steel);
    let lambda = match bar.elements[..] {
        [top, bottom, _] => max(top.ratio, bottom.ratio),
        _ => bar.elements[0].ratio,
    };
    let is_channel = matches!(bar.section.profile, Profile::Channel { .. });
    let capped = |moment: Value<'s>| if is_channel { min(moment, 1.6 * f_ye * s_y) } else { moment };
    let cite = |equation| if is_channel { aashto("6.12.2.2.5").unconfirmed() } else { aashto(equation) };
    let root = sqrt(e / f_ye);
    let noncompact = (1.0 - (1.0 - s_y / z_y) * ((lambda - 0.38 * root) / (0.45 * root))) * f_ye * z_y;
    sheet
        .cases("M_ny", label(Axis::Y), KIP_IN)
        .when(lambda.at_most(0.38 * root), capped(f_ye * z_y), cite("Eq. 6.12.2.2.1-1"))
        .when(lambda.at_most(0.83 * root), capped(noncompact), cite("Eq. 6.12.2.2.1-2"))
        .out_of_range("the flanges are too slender for AASHTO's formula of weak-axis flexure")
}

/// 6.12.2.2.5: a channel bent about x.
fn channel<'s>(sheet: &'s Sheet, bar: &Bar<'s>, unbraced: Unbraced<'s>) -> Option<Value<'s>> {
    let Unbraced { l_b, c_b } = unbraced;
    let (Section { d, t_f, i_y, s_x, z_x, r_y, j, c_w, .. }, Steel { e, f_ye, .. }) = (bar.section, bar.steel);
    let (c_w, cite) = (c_w?, aashto("6.12.2.2.5").unconfirmed());
    let cause = "AASHTO's formulas for a channel in flexure need a compact flange and web";
    let m_p = sheet.provided(bar.elements[0].ratio.at_most(0.38 * sqrt(e / f_ye)), f_ye * z_x, cause);
    let m_p = sheet.provided(bar.elements[1].ratio.at_most(3.76 * sqrt(e / f_ye)), m_p, cause);
    let m_p = sheet.step("M_p", "Plastic moment", m_p, KIP_IN, cite);
    let l_p = sheet.step("L_p", "Unbraced length for full strength", 1.76 * r_y * sqrt(e / f_ye), IN, cite);
    let r_ts = sheet.property("r_ts", "Effective radius of gyration", sqrt(sqrt(i_y * c_w) / s_x), IN, cite);
    let h_o = sheet.property("h_o", "Distance between flange centroids", d - t_f, IN, cite);
    let c = sheet.property("c", "Torsional coefficient of a channel", h_o / 2.0 * sqrt(i_y / c_w), NONE, cite);
    let x = sheet.property("X", "Torsional term of lateral buckling", j * c / (s_x * h_o), NONE, cite);
    let l_r = 1.95 * r_ts * (e / (0.7 * f_ye)) * sqrt(x + sqrt(x.squared() + 6.76 * (0.7 * f_ye / e).squared()));
    let l_r = sheet.property("L_r", "Unbraced length for onset of yield", l_r, IN, cite);
    let f_cr = c_b * sheet.pi().squared() * e / (l_b / r_ts).squared() * sqrt(1.0 + 0.078 * x * (l_b / r_ts).squared());
    let f_cr = sheet.property("F_cr", "Elastic lateral-torsional buckling stress", f_cr, KSI, cite);
    let inelastic = c_b * (m_p - (m_p - 0.7 * f_ye * s_x) * ((l_b - l_p) / (l_r - l_p)));
    let cases = sheet.cases("M_nx", label(Axis::X), KIP_IN).when(l_b.at_most(l_p), m_p, cite);
    Some(cases.when(l_b.at_most(l_r), min(inelastic, m_p), cite).otherwise(min(f_cr * s_x, m_p), cite))
}

/// 6.12.2.2.4: a tee or a double angle bent about x.
/// The stem in compression governs yielding and lateral buckling. `y` is the centroid from the flange.
fn tee<'s>(sheet: &'s Sheet, bar: &Bar<'s>, y: Value<'s>, l_b: Value<'s>) -> Value<'s> {
    let (Section { d, i_x, i_y, s_x, j, .. }, Steel { e, g, f_ye, .. }) = (bar.section, bar.steel);
    let cite = aashto("6.12.2.2.4").unconfirmed();
    let flange = bar.elements[0].ratio;
    let stem = bar.elements[1].ratio;
    let root = sqrt(e / f_ye);
    let f_cr = sheet
        .cases("F_cr", "Critical stress at the tip of the stem", KSI)
        .when(stem.at_most(0.84 * root), f_ye, cite)
        .when(stem.at_most(1.03 * root), min(2.55 - 1.84 * stem * sqrt(f_ye / e), 1.0) * f_ye, cite)
        .otherwise(0.69 * e / stem.squared(), cite);
    let b = sheet.step("B", "Lateral buckling term, stem in compression", -2.3 * (d / l_b) * sqrt(i_y / j), NONE, cite);
    let m_ltb = sheet.pi() * sqrt(e * i_y * g * j) / l_b * (b + sqrt(1.0 + b.squared()));
    let m_ltb = sheet.step("M_ltb", "Lateral-torsional buckling strength", m_ltb, KIP_IN, cite);
    let m_flb = sheet
        .cases("M_flb", "Flange local buckling strength", KIP_IN)
        .when(flange.at_most(root), min(1.19 - 0.50 * flange * sqrt(f_ye / e), 1.0) * f_ye * (i_x / y), cite)
        .out_of_range("the flange is too slender for AASHTO's formulas for a tee in flexure");
    sheet.step("M_nx", label(Axis::X), least(f_cr * s_x, [m_ltb, m_flb]), KIP_IN, cite)
}

/// The walls of a box, by the part that each plays in bending about one axis.
struct Walls<'s> {
    flange: Element<'s>,
    web: Element<'s>,
}

fn walls<'s>(bar: &Bar<'s>, axis: Axis) -> Walls<'s> {
    let along_x = bar.elements[0];
    let along_y = bar.elements[1];
    match axis {
        Axis::X => Walls { flange: along_x, web: along_y },
        Axis::Y => Walls { flange: along_y, web: along_x },
    }
}

const SLENDER_WEB: &str = "the webs are too slender for AASHTO's formulas for a box in flexure";

/// A welded box is limited by lateral buckling (6.12.2.2.2), and by local buckling of its compression flange.
fn welded_box<'s>(sheet: &'s Sheet, bar: &Bar<'s>, axis: Axis, l_b: Value<'s>) -> Value<'s> {
    let Steel { e, f_ye, .. } = bar.steel;
    let Walls { flange, web } = walls(bar, axis);
    let properties = BoxProperties::of(&bar.section, axis);
    let m_ltb = sheet.scoped(axis.name(), || box_lateral(sheet, bar.steel, properties, l_b));
    let f_cb = sheet.scoped(axis.name(), || box_flange_buckling(sheet, bar.steel, flange.ratio));
    let m_n = sheet.provided(web.ratio.at_most(5.7 * sqrt(e / f_ye)), min(m_ltb, f_cb * properties.s), SLENDER_WEB);
    sheet.step(name(axis), label(axis), m_n, KIP_IN, aashto("6.12.2.2.2"))
}

/// 6.11.8.2.2, with no torsion: the buckling stress of a box's compression flange, whose slenderness is `lambda`.
fn box_flange_buckling<'s>(sheet: &'s Sheet, steel: Steel<'s>, lambda: Value<'s>) -> Value<'s> {
    let Steel { e, f_ye, .. } = steel;
    let cite = aashto("6.11.8.2.2").unconfirmed();
    let lambda_p = sheet.step("lambda_p", "Limit for a compact flange", 0.57 * sqrt(4.0 * e / f_ye), NONE, cite);
    let lambda_r = 0.95 * sqrt(4.0 * e / (0.7 * f_ye));
    let lambda_r = sheet.property("lambda_n", "Limit for a noncompact flange", lambda_r, NONE, cite);
    sheet
        .cases("F_cb", "Flange buckling stress", KSI)
        .when(lambda.at_most(lambda_p), f_ye, cite)
        .when(lambda.at_most(lambda_r), f_ye * (1.0 - 0.3 * ((lambda - lambda_p) / (lambda_r - lambda_p))), cite)
        .otherwise(0.9 * e * 4.0 / lambda.squared(), cite)
}

/// A laced member bends as a box of its effective properties, up to the stress at which a slender element buckles.
fn laced<'s>(sheet: &'s Sheet, bar: &Bar<'s>, axis: Axis, l_b: Value<'s>) -> Value<'s> {
    let section = &bar.section;
    sheet.rely_on(crate::provisions::readings::LACED_FLEXURE);
    let m_ltb = sheet.scoped(axis.name(), || box_lateral(sheet, bar.steel, BoxProperties::of(section, axis), l_b));
    let q = sheet.scoped(axis.name(), || super::slender::reduction(sheet, bar));
    let strength = least(m_ltb, [q * bar.steel.f_ye * section.s(axis), bar.steel.f_ye * section.z(axis)]);
    sheet.step(name(axis), label(axis), strength, KIP_IN, aashto("6.12.2.2.2"))
}

/// The properties of a box that set its lateral-torsional buckling.
#[derive(Clone, Copy)]
pub struct BoxProperties<'s> {
    /// The elastic section modulus about the axis of bending.
    pub s: Value<'s>,
    /// The moment of inertia about the other axis.
    pub i: Value<'s>,
    /// The torsional constant.
    pub j: Value<'s>,
}

impl<'s> BoxProperties<'s> {
    fn of(section: &Section<'s>, axis: Axis) -> Self {
        Self { s: section.s(axis), i: section.i(axis.other()), j: section.j }
    }
}

/// C6.12.2.2.2: the strength of a box against lateral-torsional buckling.
pub fn box_lateral<'s>(sheet: &'s Sheet, steel: Steel<'s>, properties: BoxProperties<'s>, l_b: Value<'s>) -> Value<'s> {
    let Steel { e, g, f_ye, .. } = steel;
    let BoxProperties { s, i, j } = properties;
    let cite = aashto("C6.12.2.2.2");
    let m_cr = sheet.step("M_cr", "Elastic buckling moment", sheet.pi() / l_b * sqrt(e * i * g * j), KIP_IN, cite);
    sheet
        .cases("M_ltb", "Lateral-torsional buckling strength", KIP_IN)
        .when(m_cr.at_least(0.5 * f_ye * s), f_ye * s * (1.0 - f_ye * s / (4.0 * m_cr)), cite)
        .out_of_range("the box is too long between supports for AASHTO's formula of inelastic lateral buckling")
}

/// 6.12.2.2.2: a square or rectangular HSS.
fn tube<'s>(sheet: &'s Sheet, bar: &Bar<'s>, axis: Axis) -> Value<'s> {
    let (section, Steel { e, f_ye, .. }) = (&bar.section, bar.steel);
    let Walls { flange, web } = walls(bar, axis);
    let s = section.s(axis);
    let depth = axis.pick(section.d, section.b_f);
    let (root, cite) = (sqrt(e / f_ye), aashto("6.12.2.2.2").unconfirmed());
    let m_n = sheet.scoped(axis.name(), || {
        let m_p = sheet.step("M_p", "Plastic moment", f_ye * section.z(axis), KIP_IN, cite);
        let Element { ratio: lambda, width: b, thickness: t, .. } = flange;
        let b_e = sheet.property(
            "b_e",
            "Effective flange width",
            min(1.92 * t * root * (1.0 - 0.38 / lambda * root), b),
            IN,
            cite,
        );
        // Both flanges lose the ineffective width, which keeps the section symmetrical and errs on the safe side.
        let s_eff = s - (b - b_e) * t * (t.squared() / 3.0 + (depth - t).squared()) / depth;
        let s_eff = sheet.property("S_eff", "Effective section modulus", s_eff, IN3, cite);
        let noncompact_flange = m_p - (m_p - f_ye * s) * (3.57 * lambda * sqrt(f_ye / e) - 4.0);
        let m_flb = sheet
            .cases("M_flb", "Flange local buckling strength", KIP_IN)
            .when(lambda.at_most(1.12 * root), m_p, cite)
            .when(lambda.at_most(1.40 * root), min(noncompact_flange, m_p), cite)
            .otherwise(f_ye * s_eff, cite);
        let noncompact_web = m_p - (m_p - f_ye * s) * (0.305 * web.ratio * sqrt(f_ye / e) - 0.738);
        let m_wlb = sheet
            .cases("M_wlb", "Web local buckling strength", KIP_IN)
            .when(web.ratio.at_most(2.42 * root), m_p, cite)
            .when(web.ratio.at_most(5.70 * root), min(noncompact_web, m_p), cite)
            .out_of_range(SLENDER_WEB);
        min(m_flb, m_wlb)
    });
    sheet.step(name(axis), label(axis), m_n, KIP_IN, cite)
}

/// 6.12.2.2.3: a round tube.
fn round<'s>(sheet: &'s Sheet, bar: &Bar<'s>, axis: Axis) -> Value<'s> {
    let (Steel { e, f_ye, .. }, lambda) = (bar.steel, bar.elements[0].ratio);
    let s = bar.section.s(axis);
    let m_p = f_ye * bar.section.z(axis);
    let cite = aashto("6.12.2.2.3").unconfirmed();
    sheet
        .cases(name(axis), label(axis), KIP_IN)
        .when(lambda.at_most(0.07 * (e / f_ye)), m_p, cite)
        .when(lambda.at_most(0.31 * (e / f_ye)), min((0.021 * e / lambda + f_ye) * s, m_p), cite)
        .when(lambda.at_most(0.45 * (e / f_ye)), 0.33 * e * s / lambda, cite)
        .out_of_range("a round tube with D/t above 0.45 E/Fye has no flexural strength in AASHTO")
}
