//! Articles 6.10.9 and 6.12.1.2.3: the strength of a member in shear.

use crate::calc::unit::{KIP, KSI, NONE};
use crate::calc::{Sheet, Value, max, method, min, sqrt};
use crate::catalog::{Axis, Lacing, Profile, Section};
use crate::documents::{aashto, aisc};
use crate::provisions::{Bar, Steel};

const LABEL: &str = "Nominal shear strength";

/// The one or two like plates of a section that resist a shear.
struct ShearPlates<'s> {
    depth: Value<'s>,
    /// The width over which a plate is free to buckle.
    unsupported: Value<'s>,
    thickness: Value<'s>,
    is_pair: bool,
}

impl<'s> ShearPlates<'s> {
    fn single(depth: Value<'s>, thickness: Value<'s>) -> Self {
        Self { depth, unsupported: depth, thickness, is_pair: false }
    }

    fn pair(depth: Value<'s>, thickness: Value<'s>) -> Self {
        Self { is_pair: true, ..Self::single(depth, thickness) }
    }
}

/// The strength for shear along the depth. `l_v` is at least the distance from the greatest shear to zero shear, and
/// only a round tube needs it.
pub fn strength<'s>(sheet: &'s Sheet, bar: &Bar<'s>, l_v: Value<'s>) -> Value<'s> {
    stiffened(sheet, bar, l_v, None)
}

/// The strength for the shear that goes with bending about an axis.
pub fn along<'s>(sheet: &'s Sheet, bar: &Bar<'s>, axis: Axis, l_v: Value<'s>) -> Value<'s> {
    let Section { b_f, t_f, .. } = bar.section;
    match (bar.section.profile, axis) {
        (Profile::I { .. }, Axis::Y) => {
            let flanges = ShearPlates { unsupported: b_f / 2.0, ..ShearPlates::pair(b_f, t_f) };
            of_plates(sheet, bar.steel, flanges, k_one_edge(sheet))
        }
        (Profile::Box { b, .. }, Axis::Y) => {
            of_plates(sheet, bar.steel, ShearPlates::pair(b, t_f), k_unstiffened(sheet))
        }
        _ => strength(sheet, bar, l_v),
    }
}

/// The strength for shear along the depth, with any transverse stiffeners at `spacing`. No tension field is counted on.
pub fn stiffened<'s>(sheet: &'s Sheet, bar: &Bar<'s>, l_v: Value<'s>, spacing: Option<Value<'s>>) -> Value<'s> {
    let Section { d, t_f, t_w, .. } = bar.section;
    let webs = |plates: ShearPlates<'s>| {
        let k = k_web(sheet, plates.depth, spacing);
        of_plates(sheet, bar.steel, plates, k)
    };
    let outstanding = |plates: ShearPlates<'s>| of_plates(sheet, bar.steel, plates, k_one_edge(sheet));
    match bar.section.profile {
        Profile::I { web, .. } => webs(ShearPlates::single(web, t_w)),
        Profile::Channel { .. } => webs(ShearPlates::single(d - 2.0 * t_f, t_w)),
        Profile::Box { h, .. } => webs(ShearPlates::pair(h, t_w)),
        Profile::Laced(Lacing { web: Some(_), .. }) => webs(ShearPlates::pair(d - 2.0 * t_f, t_w)),
        Profile::Laced(Lacing { in_shear, panel, separations: [Some(h), _], .. }) => {
            sheet.step("V_ne", "Shear strength of the lacing", in_shear * h / panel, KIP, method("Statics"))
        }
        Profile::Tee { .. } | Profile::Angle { .. } | Profile::Laced(_) => outstanding(ShearPlates::single(d, t_w)),
        Profile::DoubleAngle { .. } => outstanding(ShearPlates::pair(d, t_w)),
        Profile::Round => round(sheet, bar, l_v),
    }
}

fn k_one_edge(sheet: &Sheet) -> Value<'_> {
    sheet.lookup("k", "Shear buckling coefficient, one edge held", 1.2, NONE, aisc("360-10 G2, G4").unconfirmed())
}

fn k_unstiffened(sheet: &Sheet) -> Value<'_> {
    sheet.lookup("k", "Shear buckling coefficient, unstiffened web", 5.0, NONE, aashto("6.10.9.2"))
}

fn k_web<'s>(sheet: &'s Sheet, depth: Value<'s>, spacing: Option<Value<'s>>) -> Value<'s> {
    let Some(spacing) = spacing else { return k_unstiffened(sheet) };
    sheet
        .cases("k", "Shear buckling coefficient", NONE)
        .when(spacing.at_most(3.0 * depth), 5.0 + 5.0 / (spacing / depth).squared(), aashto("Eq. 6.10.9.3.2-7"))
        .otherwise(5.0, aashto("6.10.9.1").unconfirmed())
}

/// 6.10.9.2: the strength of flat plates whose shear buckling coefficient is `k`.
fn of_plates<'s>(sheet: &'s Sheet, steel: Steel<'s>, plates: ShearPlates<'s>, k: Value<'s>) -> Value<'s> {
    let Steel { e, f_ye, .. } = steel;
    let ShearPlates { depth, unsupported, thickness, is_pair } = plates;
    let v_p = if is_pair { 0.58 * f_ye * 2.0 * depth * thickness } else { 0.58 * f_ye * depth * thickness };
    let v_p = sheet.step("V_p", "Plastic shear force", v_p, KIP, aashto("Eq. 6.10.9.2-2"));
    let slenderness = unsupported / thickness;
    let root = sqrt(e * k / f_ye);
    let c = sheet
        .cases("C", "Ratio of shear buckling to shear yield strength", NONE)
        .when(slenderness.at_most(1.12 * root), 1.0, aashto("Eq. 6.10.9.3.2-4"))
        .when(slenderness.at_most(1.40 * root), 1.12 / slenderness * root, aashto("Eq. 6.10.9.3.2-5"))
        .otherwise(1.57 / slenderness.squared() * (e * k / f_ye), aashto("Eq. 6.10.9.3.2-6"));
    sheet.step("V_ne", LABEL, c * v_p, KIP, aashto("Eq. 6.10.9.2-1"))
}

/// 6.12.1.2.3c: a round tube.
fn round<'s>(sheet: &'s Sheet, bar: &Bar<'s>, l_v: Value<'s>) -> Value<'s> {
    let cite = aashto("6.12.1.2.3c").unconfirmed();
    let (Steel { e, f_ye, .. }, lambda) = (bar.steel, bar.elements[0].ratio);
    let short = 1.60 * e / (sqrt(l_v / bar.section.d) * lambda.pow(1.25));
    let short = sheet.step("F_v1", "Shear buckling stress, short tube", short, KSI, cite);
    let long = sheet.step("F_v2", "Shear buckling stress, long tube", 0.78 * e / lambda.pow(1.5), KSI, cite);
    let f_cv = sheet.step("F_cv", "Critical shear stress", min(max(short, long), 0.58 * f_ye), KSI, cite);
    sheet.step("V_ne", LABEL, 0.5 * f_cv * bar.section.a_g, KIP, cite)
}
