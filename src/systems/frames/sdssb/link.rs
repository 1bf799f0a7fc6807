//! The link of an eccentrically braced frame (5.3.3 and 5.3.4).

use crate::calc::unit::{IN, KIP, RAD};
use crate::calc::{Cite, Rule, Sheet, Value, max};
use crate::catalog::Axis;
use crate::documents::sdssb;
use crate::model::{Layout, Link, Number, Project};
use crate::provisions::questions;
use crate::provisions::sdssb::damage::{self, Class};
use crate::provisions::sdssb::ebf::links;
use crate::provisions::sdssb::ebf::stiffeners::StiffenedLink;
use crate::provisions::sdssb::modeling::{self, AxialLoad};
use crate::provisions::sdssb::{design_basis, hinge_bracing, materials, width_thickness};
use crate::systems::frames::MarkUse;
use crate::systems::frames::link::{LinkDesign, LinkStrengths, STIFFENERS};
use crate::systems::frames::places::{LinkPlace, Place, Turned, greatest, unplaced};
use crate::systems::member;

const ROTATION: Cite = sdssb("5.3.3");
const IN_A_FRAME: Rule = Rule::new("link-frame", "Place in a frame", sdssb("5.3.1"));

/// A link whose overstrength is known, and that waits for the displacements of its frames.
pub struct SdssbLink<'s> {
    sheet: &'s Sheet,
    strengths: LinkStrengths<'s>,
}

pub fn open<'s>(sheet: &'s Sheet, project: &Project, link: &Link, used: &MarkUse<'_>) -> SdssbLink<'s> {
    let row = &link.member;
    let bar = member::bar(sheet, row, |steel| materials::ductile(sheet, &row.material, steel.f_y, false));

    sheet.heading("Nominal strengths");
    let nominal = links::nominal(sheet, &bar, row, used.is_upright());

    sheet.heading("Width to thickness");
    width_thickness::link(sheet, &bar, nominal.rho);

    sheet.heading("Overstrength");
    let p_u = sheet.input("P_u", "Axial force", &row.p_u);
    let shears = nominal.overstrength(sheet, &bar, p_u, design_basis::overstrength(sheet, project));
    SdssbLink { sheet, strengths: LinkStrengths { bar, nominal, p_u, shears } }
}

impl LinkDesign for SdssbLink<'_> {
    fn strengths(&self) -> &LinkStrengths<'_> {
        &self.strengths
    }

    fn check(&self, link: &Link, used: &MarkUse<'_>, places: &[Place<LinkPlace>]) {
        let sheet = self.sheet;
        let row = &link.member;
        let LinkStrengths { bar, nominal, p_u, .. } = &self.strengths;

        sheet.heading("Rotation");
        let rotation = self.rotation(&row.rotation, used, places);
        nominal.check_rotation(sheet, rotation);

        sheet.heading("Length and stiffness");
        let n_l = greatest(sheet, "N_l", "Axial force from the frame", KIP, sdssb("5.3.2"), places, |place| {
            Some(&place.axial)
        });
        let load =
            AxialLoad { p_u: links::axial_force(sheet, bar, *p_u, n_l), p_y: modeling::specified_yield(sheet, bar) };
        nominal.check_length(sheet, row, load);
        modeling::flexural_stiffness(sheet, bar, Axis::X, load);

        sheet.heading(STIFFENERS);
        let stiffener_steel = sheet.scoped("st", || {
            sheet.quietly(|| materials::named(sheet, link.stiffener_material.as_ref(), &row.stiffeners.material.cell))
        });
        let phi = design_basis::factors(sheet).fastener;
        StiffenedLink { bar, row, link: *nominal, rotation, f_yst: stiffener_steel.f_y, phi }.check(sheet);

        sheet.heading("Bracing at the ends");
        hinge_bracing::of_link(sheet, bar, row, nominal.e);

        sheet.heading("Plastic region");
        nominal.plastic_region(sheet);
        damage::check(sheet, &row.material, bar.steel, Class::Ductile, &row.strains);

        sheet.heading("Load path");
        check_in_a_frame(sheet, used);
    }
}

impl<'s> SdssbLink<'s> {
    /// The inelastic rotation that is given, or else the rotation from the link's frames.
    fn rotation(&self, cell: &Number, used: &MarkUse<'_>, places: &[Place<LinkPlace>]) -> Value<'s> {
        let sheet = self.sheet;
        let name = if cell.is_given() { "gamma_m" } else { "gamma_p" };
        let from_frames = self.rotation_from_frames(name, used, places);
        let given = sheet.input("gamma_p", "Inelastic rotation", cell);
        let Some(from_frames) = from_frames else { return given };
        if !cell.is_given() {
            return from_frames;
        }
        // While the rotation from the frames is unknown, the given rotation may be the lesser.
        if given.below(from_frames).holds() != Some(false) {
            sheet.ask(questions::LINK_ROTATION);
        }
        given
    }

    /// The greatest rotation in any frame, as a step called `name`.
    ///
    /// A frame gives either its plastic displacement, or a rotation that its own analysis has found.
    fn rotation_from_frames(
        &self,
        name: &'static str,
        used: &MarkUse<'_>,
        places: &[Place<LinkPlace>],
    ) -> Option<Value<'s>> {
        let sheet = self.sheet;
        let delta_p =
            greatest(sheet, "Delta_p", "Plastic displacement", IN, ROTATION, places, |place| match &place.turned {
                Turned::With(sway) => sway.plastic.as_ref(),
                Turned::By(_) => None,
            });
        let has_both = delta_p.is_some() && places.iter().any(|place| matches!(place.demands.turned, Turned::By(_)));

        let mut from_drift = None;
        if let (Some(bay), Some(delta_p)) = (used.bay(), delta_p) {
            let name = if has_both { "gamma_d" } else { name };
            from_drift = Some(self.strengths.nominal.rotation_from_drift(sheet, name, bay, delta_p));
        }
        let analyzed_name = if has_both { "gamma_f" } else { name };
        let label = "Link rotation from the frame's analysis";
        let analyzed = greatest(sheet, analyzed_name, label, RAD, ROTATION, places, |place| match &place.turned {
            Turned::By(rotation) => Some(rotation),
            Turned::With(_) => None,
        });
        if let (Some(from_drift), Some(analyzed)) = (from_drift, analyzed) {
            Some(sheet.step(name, "Greatest link rotation in any frame", max(from_drift, analyzed), RAD, ROTATION))
        } else {
            from_drift.or(analyzed)
        }
    }
}

/// A link must be in a frame. One that is not at midspan ends at a column, which puts a question.
fn check_in_a_frame(sheet: &Sheet, used: &MarkUse<'_>) {
    let names = used.names();
    if names.is_empty() {
        sheet.check(IN_A_FRAME).lacks(unplaced("link"));
    } else {
        sheet.check(IN_A_FRAME).finds(true, format!("The link is in {}.", names.join("; ")));
    }
    if used.bays.iter().any(|bay| bay.layout != Layout::InvertedV) {
        sheet.ask(questions::LINK_TO_COLUMN);
    }
}
