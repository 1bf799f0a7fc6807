//! A link.

use crate::calc::unit::{IN, KIP, NONE, RAD};
use crate::calc::{Sheet, Value, max};
use crate::model::{Layout, Link};
use crate::provisions::basis;
use crate::provisions::handbook::links::{self, ARTICLE};
use crate::provisions::handbook::materials;
use crate::provisions::handbook::width_thickness::{self, Class};
use crate::provisions::sdssb::ebf::stiffeners::Stiffened;
use crate::systems::frames::MarkUse;
use crate::systems::frames::link::DuctileLink;
use crate::systems::frames::places::{LinkPlace, Place, Turned, greatest, unplaced};
use crate::systems::member;

/// Its nominal shear strength, and its expected yield strength.
pub type Strengths<'s> = [Value<'s>; 2];

pub fn open<'s>(sheet: &'s Sheet, Link { member: row, .. }: &Link) -> DuctileLink<'s> {
    let bar = member::bar(sheet, row, |steel| materials::ductile(sheet, steel));
    sheet.heading("Nominal strengths");
    let link = links::of(sheet, &bar, row);
    let (v_n, f_ye) = (links::nominal(sheet, &link), materials::expected(sheet, bar.steel));
    let shear = links::overstrength(sheet, bar.steel, v_n);
    DuctileLink {
        id: row.id.value.clone(),
        v_o: sheet.export(shear, KIP),
        e: sheet.export(link.e, IN),
        bar,
        link,
        p_u: sheet.input("P_u", "Axial force", &row.p_u),
        shear,
        yields: v_n,
        handbook: Some([v_n, f_ye]),
    }
}

pub fn close<'s>(
    sheet: &'s Sheet,
    (opened, [v_n, f_ye]): (&DuctileLink<'s>, Strengths<'s>),
    Link { member: row, stiffener_material }: &Link,
    used: &MarkUse<'_>,
    places: &[Place<LinkPlace>],
) {
    let (DuctileLink { bar, link, .. }, factors) = (opened, basis::factors(sheet));
    sheet.heading("Strength under the design force");
    let worst = |name, label, unit, pick: fn(&LinkPlace) -> Option<&crate::calc::Carried>| {
        greatest(sheet, name, label, unit, ARTICLE, places, pick)
            .unwrap_or_else(|| sheet.unknown(unplaced("link"), unit))
    };
    let share = worst("k_s", "Design force over the mechanism's", NONE, |place| place.share.as_ref());
    let v_u = links::design_shear(sheet, row, share, opened.shear);
    let framed = worst("N_l", "Axial force at the mechanism", KIP, |place| Some(&place.axial));
    let p_u = links::design_axial(sheet, opened.p_u, share, framed);
    links::strength(sheet, (bar, link), [factors.general, v_n], [v_u, p_u]);
    sheet.heading("Width to thickness");
    width_thickness::check(sheet, bar, Class::Plastic, p_u);

    sheet.heading("Rotation");
    let sway = worst("delta", "Displacement of the bent", IN, |place| match &place.turned {
        Turned::With(sway) => Some(&sway.whole),
        Turned::By(_) => None,
    });
    let rotation = used.bay().map_or(sheet.unknown(unplaced("link"), RAD), |bay| {
        links::rotation_from_drift(sheet, link, if row.rotation.is_given() { "gamma_m" } else { "gamma_p" }, bay, sway)
    });
    let rotation = match row.rotation.is_given() {
        true => sheet.step(
            "gamma_p",
            "The greater of that and the row's",
            max(rotation, sheet.input("gamma_g", "Rotation as given", &row.rotation)),
            RAD,
            ARTICLE,
        ),
        false => rotation,
    };
    links::rotation(sheet, link, rotation);
    sheet.heading("Stiffeners");
    let steel = sheet.scoped("st", || basis::named(sheet, stiffener_material.as_ref(), &row.stiffeners.material.cell));
    links::stiffeners(sheet, &Stiffened { bar, row, link: *link, rotation, f_yst: steel.f_y, phi: factors.fastener });
    sheet.heading("Bracing at the ends");
    links::lateral_support(sheet, bar, row, f_ye);
    if used.bays.iter().any(|bay| bay.layout != Layout::InvertedV) {
        links::joint_at_column(sheet, rotation);
    }
}
