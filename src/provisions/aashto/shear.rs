//! Articles 6.10.9 and 6.12.1.2.3: the strength of a member in shear.

use crate::calc::unit::{KIP, KSI, NONE};
use crate::calc::{Sheet, Value, max, method, min, sqrt};
use crate::catalog::{Axis, Lacing, Profile, Section};
use crate::documents::{aashto, aisc};
use crate::provisions::{Bar, Steel};

const LABEL: &str = "Nominal shear strength";

/// Along the depth. `l_v` is the distance from greatest to zero shear, or more. Only a round tube needs it.
pub fn strength<'s>(sheet: &'s Sheet, bar: &Bar<'s>, l_v: Value<'s>) -> Value<'s> {
    stiffened(sheet, bar, l_v, None)
}

/// For the shear that goes with bending about an axis.
pub fn along<'s>(sheet: &'s Sheet, bar: &Bar<'s>, axis: Axis, l_v: Value<'s>) -> Value<'s> {
    let Section { b_f, t_f, .. } = bar.section;
    match (bar.section.profile, axis) {
        (Profile::I { .. }, Axis::Y) => plates(sheet, bar.steel, [b_f, b_f / 2.0, t_f], true, one_edge(sheet)),
        (Profile::Box { b, .. }, Axis::Y) => plates(sheet, bar.steel, [b, b, t_f], true, unstiffened(sheet)),
        _ => strength(sheet, bar, l_v),
    }
}

fn one_edge(sheet: &Sheet) -> Value<'_> {
    sheet.lookup("k", "Buckling coefficient, one edge held", 1.2, NONE, aisc("360-10 G2, G4").unconfirmed())
}

fn unstiffened(sheet: &Sheet) -> Value<'_> {
    sheet.lookup("k", "Buckling coefficient, unstiffened web", 5.0, NONE, aashto("6.10.9.2"))
}

/// With transverse stiffeners at `spacing`, if there are any. No tension field is counted on.
pub fn stiffened<'s>(sheet: &'s Sheet, bar: &Bar<'s>, l_v: Value<'s>, spacing: Option<Value<'s>>) -> Value<'s> {
    let Section { d, t_f, t_w, .. } = bar.section;
    let (depth, two_webs, is_web) = match bar.section.profile {
        Profile::I { web, .. } => (web, false, true),
        Profile::Channel { .. } => (d - 2.0 * t_f, false, true),
        Profile::Box { h, .. } => (h, true, true),
        Profile::Laced(Lacing { web: Some(_), .. }) => (d - 2.0 * t_f, true, true),
        Profile::Laced(Lacing { in_shear, panel, separations: [Some(h), _], .. }) => {
            return sheet.step("V_ne", "Shear strength of the lacing", in_shear * h / panel, KIP, method("Statics"));
        }
        Profile::Tee { .. } | Profile::Angle { .. } | Profile::Laced(_) => (d, false, false),
        Profile::DoubleAngle { .. } => (d, true, false),
        Profile::Round => return round(sheet, bar, l_v),
    };
    let k = match spacing {
        _ if !is_web => one_edge(sheet),
        Some(spacing) => sheet
            .cases("k", "Buckling coefficient", NONE)
            .when(spacing.at_most(3.0 * depth), 5.0 + 5.0 / (spacing / depth).squared(), aashto("Eq. 6.10.9.3.2-7"))
            .otherwise(5.0, aashto("6.10.9.1").unconfirmed()),
        None => unstiffened(sheet),
    };
    plates(sheet, bar.steel, [depth, depth, t_w], two_webs, k)
}

/// One or two plates of this depth and thickness, which are free to buckle over `free`.
fn plates<'s>(
    sheet: &'s Sheet,
    Steel { e, f_ye, .. }: Steel<'s>,
    [depth, free, t_w]: [Value<'s>; 3],
    two_webs: bool,
    k: Value<'s>,
) -> Value<'s> {
    let v_p = if two_webs { 0.58 * f_ye * 2.0 * depth * t_w } else { 0.58 * f_ye * depth * t_w };
    let v_p = sheet.step("V_p", "Plastic shear force", v_p, KIP, aashto("Eq. 6.10.9.2-2"));
    let (slenderness, root) = (free / t_w, sqrt(e * k / f_ye));
    let c = sheet
        .cases("C", "Buckling over yield strength", NONE)
        .when(slenderness.at_most(1.12 * root), 1.0, aashto("Eq. 6.10.9.3.2-4"))
        .when(slenderness.at_most(1.40 * root), 1.12 / slenderness * root, aashto("Eq. 6.10.9.3.2-5"))
        .otherwise(1.57 / slenderness.squared() * (e * k / f_ye), aashto("Eq. 6.10.9.3.2-6"));
    sheet.step("V_ne", LABEL, c * v_p, KIP, aashto("Eq. 6.10.9.2-1"))
}

fn round<'s>(sheet: &'s Sheet, bar: &Bar<'s>, l_v: Value<'s>) -> Value<'s> {
    let cite = aashto("6.12.1.2.3c").unconfirmed();
    let (Steel { e, f_ye, .. }, lambda) = (bar.steel, bar.elements[0].ratio);
    let short = 1.60 * e / (sqrt(l_v / bar.section.d) * lambda.pow(1.25));
    let short = sheet.step("F_v1", "Shear buckling, short tube", short, KSI, cite);
    let long = sheet.step("F_v2", "Shear buckling, long tube", 0.78 * e / lambda.pow(1.5), KSI, cite);
    let f_cv = sheet.step("F_cv", "Critical shear stress", min(max(short, long), 0.58 * f_ye), KSI, cite);
    sheet.step("V_ne", LABEL, 0.5 * f_cv * bar.section.a_g, KIP, cite)
}
