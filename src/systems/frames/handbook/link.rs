//! The link of an eccentrically braced frame (39.3.2).

use crate::calc::unit::{IN, KIP, NONE, RAD};
use crate::calc::{Carried, Sheet, Unit, Value, max};
use crate::model::{Layout, Link, LinkRow};
use crate::provisions::basis;
use crate::provisions::handbook::links::{self, ARTICLE, DesignShare, LoadedLink};
use crate::provisions::handbook::materials;
use crate::provisions::handbook::width_thickness::{self, Class};
use crate::provisions::sdssb::ebf::links::LinkShears;
use crate::provisions::sdssb::ebf::stiffeners::StiffenedLink;
use crate::systems::frames::MarkUse;
use crate::systems::frames::link::{LinkDesign, LinkStrengths, STIFFENERS};
use crate::systems::frames::places::{LinkPlace, Place, Turned, greatest, unplaced};
use crate::systems::member;

/// A link whose strengths are known, and that waits for its design forces.
pub struct HandbookLink<'s> {
    sheet: &'s Sheet,
    strengths: LinkStrengths<'s>,
    /// The nominal shear strength with no axial force.
    v_n: Value<'s>,
    /// The expected yield strength.
    f_ye: Value<'s>,
}

pub fn open<'s>(sheet: &'s Sheet, link: &Link) -> HandbookLink<'s> {
    let row = &link.member;
    let bar = member::bar(sheet, row, |steel| materials::ductile(sheet, steel));
    sheet.heading("Nominal strengths");
    let nominal = links::nominal(sheet, &bar, row);
    let v_n = links::shear_strength(sheet, &nominal);
    let f_ye = materials::expected(sheet, bar.steel);
    let shears = LinkShears { at_yield: v_n, overstrength: links::overstrength(sheet, bar.steel, v_n) };
    let p_u = sheet.input("P_u", "Axial force", &row.p_u);
    HandbookLink { sheet, strengths: LinkStrengths { bar, nominal, p_u, shears }, v_n, f_ye }
}

impl LinkDesign for HandbookLink<'_> {
    fn strengths(&self) -> &LinkStrengths<'_> {
        &self.strengths
    }

    fn check(&self, link: &Link, used: &MarkUse<'_>, places: &[Place<LinkPlace>]) {
        let sheet = self.sheet;
        let row = &link.member;
        let LinkStrengths { bar, nominal, .. } = &self.strengths;
        let factors = basis::factors(sheet);

        sheet.heading("Strength under the design force");
        let loaded = self.under_design_forces(row, places);
        loaded.check(sheet, factors.general);

        sheet.heading("Width to thickness");
        width_thickness::check(sheet, bar, Class::Plastic, loaded.p_u);

        sheet.heading("Rotation");
        let rotation = self.rotation(row, used, places);
        links::check_rotation(sheet, nominal, rotation);

        sheet.heading(STIFFENERS);
        let stiffener_steel =
            sheet.scoped("st", || basis::named(sheet, link.stiffener_material.as_ref(), &row.stiffeners.material.cell));
        let stiffened =
            StiffenedLink { bar, row, link: *nominal, rotation, f_yst: stiffener_steel.f_y, phi: factors.fastener };
        links::check_stiffeners(sheet, &stiffened);

        sheet.heading("Bracing at the ends");
        links::check_lateral_support(sheet, &bar.section, row, self.f_ye);
        if used.bays.iter().any(|bay| bay.layout != Layout::InvertedV) {
            links::joint_at_column(sheet, rotation);
        }
    }
}

impl<'s> HandbookLink<'s> {
    /// The greatest of a quantity over the link's places. It is unknown if the link is in no bent.
    fn greatest(
        &self,
        name: &'static str,
        label: &'static str,
        unit: &'static Unit,
        places: &[Place<LinkPlace>],
        quantity: fn(&LinkPlace) -> Option<&Carried>,
    ) -> Value<'s> {
        greatest(self.sheet, name, label, unit, ARTICLE, places, quantity)
            .unwrap_or_else(|| self.sheet.unknown(unplaced("link"), unit))
    }

    fn under_design_forces(&self, row: &LinkRow, places: &[Place<LinkPlace>]) -> LoadedLink<'_, 's> {
        let LinkStrengths { bar, nominal, p_u, shears } = &self.strengths;
        let k_s = self.greatest("k_s", "Design force over the force at the mechanism", NONE, places, |place| {
            place.share.as_ref()
        });
        let share = DesignShare { k_s };
        let v_u = share.of_shear(self.sheet, row, shears.overstrength);
        let n_l = self.greatest("N_l", "Axial force at the mechanism", KIP, places, |place| Some(&place.axial));
        LoadedLink { bar, link: *nominal, v_n: self.v_n, v_u, p_u: share.of_axial_force(self.sheet, *p_u, n_l) }
    }

    /// The rotation from the sway of the bent, and no less than any rotation that is given.
    fn rotation(&self, row: &LinkRow, used: &MarkUse<'_>, places: &[Place<LinkPlace>]) -> Value<'s> {
        let sheet = self.sheet;
        let sway = self.greatest("delta", "Displacement of the bent", IN, places, |place| match &place.turned {
            Turned::With(sway) => Some(&sway.whole),
            Turned::By(_) => None,
        });
        let name = if row.rotation.is_given() { "gamma_m" } else { "gamma_p" };
        let from_sway = match used.bay() {
            Some(bay) => links::rotation_from_drift(sheet, &self.strengths.nominal, name, bay, sway),
            None => sheet.unknown(unplaced("link"), RAD),
        };
        if !row.rotation.is_given() {
            return from_sway;
        }
        let given = sheet.input("gamma_g", "Link rotation as given", &row.rotation);
        sheet.step("gamma_p", "Governing link rotation", max(from_sway, given), RAD, ARTICLE)
    }
}
