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

const LABEL: &str = "Nominal flexural strength";

/// The length between lateral supports, and the moment gradient factor over it.
#[derive(Clone, Copy)]
pub struct Unbraced<'s> {
    pub l_b: Value<'s>,
    pub c_b: Value<'s>,
}

fn name(axis: Axis) -> &'static str {
    axis.pick("M_nx", "M_ny")
}

/// The expected nominal strength about an axis, unless AASHTO has no formula for it.
pub fn strength<'s>(sheet: &'s Sheet, bar: &Bar<'s>, axis: Axis, unbraced: Unbraced<'s>) -> Option<Value<'s>> {
    Some(match (bar.section.profile, axis) {
        (Profile::I { top, bottom, web, .. }, Axis::X) => i_section(sheet, bar, (top, bottom), web, unbraced),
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

fn i_section<'s>(
    sheet: &'s Sheet,
    bar: &Bar<'s>,
    (top, bottom): (Flange<'s>, Option<Flange<'s>>),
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
    sheet.step("M_nx", "Lesser of the two senses", min(sagging, hogging), KIP_IN, aashto("6.10"))
}

/// 6.12.2.2.1, and 6.12.2.2.5 for channels.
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
        .cases("M_ny", LABEL, KIP_IN)
        .when(lambda.at_most(0.38 * root), capped(f_ye * z_y), cite("Eq. 6.12.2.2.1-1"))
        .when(lambda.at_most(0.83 * root), capped(noncompact), cite("Eq. 6.12.2.2.1-2"))
        .out_of_range("the flanges are too slender for AASHTO's formula of weak-axis flexure")
}

/// 6.12.2.2.5.
fn channel<'s>(sheet: &'s Sheet, bar: &Bar<'s>, Unbraced { l_b, c_b }: Unbraced<'s>) -> Option<Value<'s>> {
    let (Section { d, t_f, i_y, s_x, z_x, r_y, j, c_w, .. }, Steel { e, f_ye, .. }) = (bar.section, bar.steel);
    let (c_w, cite) = (c_w?, aashto("6.12.2.2.5").unconfirmed());
    let cause = "AASHTO's formulas for a channel in flexure need a compact flange and web";
    let m_p = sheet.provided(bar.elements[0].ratio.at_most(0.38 * sqrt(e / f_ye)), f_ye * z_x, cause);
    let m_p = sheet.provided(bar.elements[1].ratio.at_most(3.76 * sqrt(e / f_ye)), m_p, cause);
    let m_p = sheet.step("M_p", "Plastic moment", m_p, KIP_IN, cite);
    let l_p = sheet.step("L_p", "Length for full strength", 1.76 * r_y * sqrt(e / f_ye), IN, cite);
    let r_ts = sheet.property("r_ts", "Effective radius of gyration", sqrt(sqrt(i_y * c_w) / s_x), IN, cite);
    let h_o = sheet.property("h_o", "Distance between flange centroids", d - t_f, IN, cite);
    let c = sheet.property("c", "Channel coefficient", h_o / 2.0 * sqrt(i_y / c_w), NONE, cite);
    let x = sheet.property("X", "Torsional term", j * c / (s_x * h_o), NONE, cite);
    let l_r = 1.95 * r_ts * (e / (0.7 * f_ye)) * sqrt(x + sqrt(x.squared() + 6.76 * (0.7 * f_ye / e).squared()));
    let l_r = sheet.property("L_r", "Length for onset of yield", l_r, IN, cite);
    let f_cr = c_b * sheet.pi().squared() * e / (l_b / r_ts).squared() * sqrt(1.0 + 0.078 * x * (l_b / r_ts).squared());
    let f_cr = sheet.property("F_cr", "Elastic buckling stress", f_cr, KSI, cite);
    let inelastic = c_b * (m_p - (m_p - 0.7 * f_ye * s_x) * ((l_b - l_p) / (l_r - l_p)));
    let cases = sheet.cases("M_nx", LABEL, KIP_IN).when(l_b.at_most(l_p), m_p, cite);
    Some(cases.when(l_b.at_most(l_r), min(inelastic, m_p), cite).otherwise(min(f_cr * s_x, m_p), cite))
}

/// 6.12.2.2.4. The stem in compression governs yielding and lateral buckling. `y` is the centroid from the flange.
fn tee<'s>(sheet: &'s Sheet, bar: &Bar<'s>, y: Value<'s>, l_b: Value<'s>) -> Value<'s> {
    let (Section { d, i_x, i_y, s_x, j, .. }, Steel { e, g, f_ye, .. }) = (bar.section, bar.steel);
    let cite = aashto("6.12.2.2.4").unconfirmed();
    let (flange, stem, root) = (bar.elements[0].ratio, bar.elements[1].ratio, sqrt(e / f_ye));
    let f_cr = sheet
        .cases("F_cr", "Stress at tip of stem", KSI)
        .when(stem.at_most(0.84 * root), f_ye, cite)
        .when(stem.at_most(1.03 * root), min(2.55 - 1.84 * stem * sqrt(f_ye / e), 1.0) * f_ye, cite)
        .otherwise(0.69 * e / stem.squared(), cite);
    let b = sheet.step("B", "Term for stem in compression", -2.3 * (d / l_b) * sqrt(i_y / j), NONE, cite);
    let m_ltb = sheet.pi() * sqrt(e * i_y * g * j) / l_b * (b + sqrt(1.0 + b.squared()));
    let m_ltb = sheet.step("M_ltb", "Lateral-torsional buckling", m_ltb, KIP_IN, cite);
    let m_flb = sheet
        .cases("M_flb", "Flange local buckling", KIP_IN)
        .when(flange.at_most(root), min(1.19 - 0.50 * flange * sqrt(f_ye / e), 1.0) * f_ye * (i_x / y), cite)
        .out_of_range("the flange is too slender for AASHTO's formulas for a tee in flexure");
    sheet.step("M_nx", LABEL, least(f_cr * s_x, [m_ltb, m_flb]), KIP_IN, cite)
}

/// The walls of a box that act as flanges, then those that act as webs, when it bends about an axis.
fn walls<'s>(bar: &Bar<'s>, axis: Axis) -> (Element<'s>, Element<'s>) {
    axis.pick((bar.elements[0], bar.elements[1]), (bar.elements[1], bar.elements[0]))
}

const SLENDER_WEB: &str = "the webs are too slender for AASHTO's formulas for a box in flexure";

/// Lateral buckling by 6.12.2.2.2, and local buckling of the flange by 6.11.8.2.2 with no torsion.
fn welded_box<'s>(sheet: &'s Sheet, bar: &Bar<'s>, axis: Axis, l_b: Value<'s>) -> Value<'s> {
    let (section, Steel { e, f_ye, .. }) = (&bar.section, bar.steel);
    let ((flange, web), s) = (walls(bar, axis), section.s(axis));
    let (m_ltb, f_cb) = sheet.scoped(axis.name(), || {
        let m_ltb = box_lateral(sheet, bar.steel, s, (section.i(axis.other()), section.j), l_b);
        let (lambda, cite) = (flange.ratio, aashto("6.11.8.2.2").unconfirmed());
        let lambda_p = sheet.step("lambda_p", "Limit for a compact flange", 0.57 * sqrt(4.0 * e / f_ye), NONE, cite);
        let lambda_r = sheet.property(
            "lambda_n",
            "Limit for a noncompact flange",
            0.95 * sqrt(4.0 * e / (0.7 * f_ye)),
            NONE,
            cite,
        );
        let f_cb = sheet
            .cases("F_cb", "Flange buckling stress", KSI)
            .when(lambda.at_most(lambda_p), f_ye, cite)
            .when(lambda.at_most(lambda_r), f_ye * (1.0 - 0.3 * ((lambda - lambda_p) / (lambda_r - lambda_p))), cite)
            .otherwise(0.9 * e * 4.0 / lambda.squared(), cite);
        (m_ltb, f_cb)
    });
    let m_n = sheet.provided(web.ratio.at_most(5.7 * sqrt(e / f_ye)), min(m_ltb, f_cb * s), SLENDER_WEB);
    sheet.step(name(axis), LABEL, m_n, KIP_IN, aashto("6.12.2.2.2"))
}

/// As a box with the effective properties, whose stress is held to that at which a slender element buckles.
fn laced<'s>(sheet: &'s Sheet, bar: &Bar<'s>, axis: Axis, l_b: Value<'s>) -> Value<'s> {
    let section = &bar.section;
    sheet.rely_on(crate::provisions::readings::LACED_FLEXURE);
    let (m_ltb, q) = sheet.scoped(axis.name(), || {
        (
            box_lateral(sheet, bar.steel, section.s(axis), (section.i(axis.other()), section.j), l_b),
            super::slender::reduction(sheet, bar),
        )
    });
    let strength = least(m_ltb, [q * bar.steel.f_ye * section.s(axis), bar.steel.f_ye * section.z(axis)]);
    sheet.step(name(axis), LABEL, strength, KIP_IN, aashto("6.12.2.2.2"))
}

/// C6.12.2.2.2. `i` is about the axis perpendicular to that of bending.
pub fn box_lateral<'s>(
    sheet: &'s Sheet,
    steel: Steel<'s>,
    s: Value<'s>,
    (i, j): (Value<'s>, Value<'s>),
    l_b: Value<'s>,
) -> Value<'s> {
    let (Steel { e, g, f_ye, .. }, cite) = (steel, aashto("C6.12.2.2.2"));
    let m_cr = sheet.step("M_cr", "Elastic buckling moment", sheet.pi() / l_b * sqrt(e * i * g * j), KIP_IN, cite);
    sheet
        .cases("M_ltb", "Lateral-torsional buckling", KIP_IN)
        .when(m_cr.at_least(0.5 * f_ye * s), f_ye * s * (1.0 - f_ye * s / (4.0 * m_cr)), cite)
        .out_of_range("the box is too long between supports for AASHTO's formula of inelastic lateral buckling")
}

/// 6.12.2.2.2, for square and rectangular HSS.
fn tube<'s>(sheet: &'s Sheet, bar: &Bar<'s>, axis: Axis) -> Value<'s> {
    let (section, Steel { e, f_ye, .. }) = (&bar.section, bar.steel);
    let ((flange, web), s, depth) = (walls(bar, axis), section.s(axis), axis.pick(section.d, section.b_f));
    let (root, cite) = (sqrt(e / f_ye), aashto("6.12.2.2.2").unconfirmed());
    let (m_flb, m_wlb) = sheet.scoped(axis.name(), || {
        let m_p = sheet.step("M_p", "Plastic moment", f_ye * section.z(axis), KIP_IN, cite);
        let reduced = |slope: f64, lambda: Value<'s>, offset: f64| {
            min(m_p - (m_p - f_ye * s) * (slope * lambda * sqrt(f_ye / e) - offset), m_p)
        };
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
        let m_flb = sheet
            .cases("M_flb", "Flange local buckling", KIP_IN)
            .when(lambda.at_most(1.12 * root), m_p, cite)
            .when(lambda.at_most(1.40 * root), reduced(3.57, lambda, 4.0), cite)
            .otherwise(f_ye * s_eff, cite);
        let m_wlb = sheet
            .cases("M_wlb", "Web local buckling", KIP_IN)
            .when(web.ratio.at_most(2.42 * root), m_p, cite)
            .when(web.ratio.at_most(5.70 * root), reduced(0.305, web.ratio, 0.738), cite)
            .out_of_range(SLENDER_WEB);
        (m_flb, m_wlb)
    });
    sheet.step(name(axis), LABEL, min(m_flb, m_wlb), KIP_IN, cite)
}

/// 6.12.2.2.3.
fn round<'s>(sheet: &'s Sheet, bar: &Bar<'s>, axis: Axis) -> Value<'s> {
    let (Steel { e, f_ye, .. }, lambda) = (bar.steel, bar.elements[0].ratio);
    let (s, m_p, cite) = (bar.section.s(axis), f_ye * bar.section.z(axis), aashto("6.12.2.2.3").unconfirmed());
    sheet
        .cases(name(axis), LABEL, KIP_IN)
        .when(lambda.at_most(0.07 * (e / f_ye)), m_p, cite)
        .when(lambda.at_most(0.31 * (e / f_ye)), min((0.021 * e / lambda + f_ye) * s, m_p), cite)
        .when(lambda.at_most(0.45 * (e / f_ye)), 0.33 * e * s / lambda, cite)
        .out_of_range("a round tube with D/t above 0.45 E/Fye has no flexural strength in AASHTO")
}
