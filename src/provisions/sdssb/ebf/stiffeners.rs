//! Articles 5.3.4.5 and 5.3.4.6: the stiffeners of a link, and their welds.

use super::links::Link;
use crate::calc::unit::{IN, IN2, KIP, NONE};
use crate::calc::{Cite, Rule, Sheet, Value, max, min, sqrt};
use crate::catalog::{Profile, Section};
use crate::documents::sdssb;
use crate::model::LinkRow;
use crate::provisions::aashto::fasteners;
use crate::provisions::{Bar, readings};

pub struct Stiffened<'a, 's> {
    pub bar: &'a Bar<'s>,
    pub row: &'a LinkRow,
    pub link: Link<'s>,
    pub rotation: Value<'s>,
    /// The stiffeners' specified yield strength, and the resistance factor of their welds.
    pub f_yst: Value<'s>,
    pub phi: Value<'s>,
}

impl<'s> Stiffened<'_, 's> {
    pub fn check(&self, sheet: &'s Sheet) {
        let (given, Section { b_f, t_w, profile, .. }) = (&self.row.stiffeners, self.bar.section);
        let inside = if let Profile::Box { b, .. } = profile { Some(b) } else { None };
        let cite = sdssb(if inside.is_some() { "5.3.4.6" } else { "5.3.4.5" });
        let [widest, first] = self.spacings(sheet, cite);
        if inside.is_some() {
            self.box_spacing(sheet, widest, cite)
        } else {
            self.i_spacing(sheet, [widest, first], [cite, sdssb("Eq. 5.3.4.5-1"), sdssb("Eq. 5.3.4.5-2")])
        }

        let b_s = sheet.input("b_st", "Width of a stiffener", &given.width);
        let t_s = sheet.input("t_st", "Thickness of a stiffener", &given.thickness);
        if inside.is_none() {
            let sides = sheet.input("n_s", "Sides of the web with stiffeners", &given.sides);
            sheet
                .check(Rule::new("link-stiffener-sides", "Stiffeners on both sides", cite))
                .without_ratio()
                .at_most(2.0, sides);
        }
        let (width, floor) = inside.map_or(((b_f - 2.0 * t_w) / 2.0, 0.375), |b| (b / 2.0, 0.5));
        let width = sheet.step("b_req", "Width required of each", width, IN, cite);
        sheet.check(Rule::new("link-stiffener-width", "Width of stiffeners", cite)).without_ratio().at_most(width, b_s);
        let thickness = sheet.step("t_req", "Thickness required", max(0.75 * t_w, sheet.constant(floor, IN)), IN, cite);
        sheet
            .check(Rule::new("link-stiffener-thickness", "Thickness of stiffeners", cite))
            .without_ratio()
            .at_most(thickness, t_s);
        self.welds(sheet, [b_s, t_s], (inside.is_some(), true), cite);
    }

    /// Checks that there are stiffeners at the ends. Returns the widest panel between stiffeners, and the first.
    pub fn spacings(&self, sheet: &'s Sheet, cite: Cite) -> [Value<'s>; 2] {
        let given = &self.row.stiffeners;
        let ends = sheet.check(Rule::new("link-end-stiffeners", "Stiffeners at the ends", cite));
        ends.requires(given.at_ends.needed(), "There are full-depth stiffeners at the braces.", "There are none.");
        let spacing = sheet.input("d_o", "Spacing of stiffeners", &given.spacing);
        let given_first = given
            .end_spacing
            .is_given()
            .then(|| sheet.input("d_e", "From an end to the first stiffener", &given.end_spacing));
        let widest =
            given_first.map_or(spacing, |first| sheet.property("d_w", "Widest panel", max(spacing, first), IN, cite));
        [widest, given_first.unwrap_or(spacing)]
    }

    /// The citations are of the article, and of its limits on the two spacings.
    pub fn i_spacing(&self, sheet: &'s Sheet, [spacing, first]: [Value<'s>; 2], [cite, widest, nearest]: [Cite; 3]) {
        let (Section { d, b_f, t_w, .. }, rho) = (self.bar.section, self.link.rho);
        let check = sheet.check(Rule::new("link-stiffener-spacing", "Spacing of stiffeners", cite));
        match sheet.decide(rho.below(2.6), "Stiffeners are needed throughout", "The link yields in flexure", cite) {
            Some(true) => {
                sheet.rely_on(readings::STIFFENER_SPACING);
                let gamma = min(max(self.rotation, 0.02), 0.08);
                let limit = 22.0 * t_w * ((0.08 - gamma) / 0.06) + 30.0 * t_w - d / 5.0;
                check.at_most(spacing, sheet.step("d_o_max", "Greatest spacing", limit, IN, widest));
            }
            Some(false) => check.not_applicable("Only the stiffeners near the ends are required."),
            None => return check.blocked_by(rho),
        }
        let check = sheet.check(Rule::new("link-end-panel", "First stiffener from each end", cite));
        if rho.at_most(1.6).holds() == Some(true) {
            check.not_applicable("The link yields in shear.");
        } else if rho.above(5.0).holds() == Some(true) {
            check.not_applicable("The link is so long that it needs no intermediate stiffeners.");
        } else {
            check.at_most(first, sheet.step("d_e_max", "Greatest distance", 1.5 * b_f, IN, nearest));
        }
    }

    fn box_spacing(&self, sheet: &'s Sheet, spacing: Value<'s>, cite: Cite) {
        let (Bar { section, steel, elements }, rho) = (self.bar, self.link.rho);
        let check = sheet.check(Rule::new("link-stiffener-spacing", "Spacing of stiffeners", cite));
        let slender = elements[1].ratio.at_least(0.64 * sqrt(steel.e / steel.f_y));
        match rho.at_most(1.6).holds() {
            Some(false) => {
                return check.not_applicable("A box that yields in flexure needs no intermediate stiffeners.");
            }
            None => return check.blocked_by(rho),
            Some(true) => {}
        }
        match sheet.decide(slender, "The webs need stiffeners", "The webs are stocky", cite) {
            Some(true) => {
                let limit = 20.0 * section.t_w - (section.d - 2.0 * section.t_f) / 8.0;
                check.at_most(spacing, sheet.step("d_o_max", "Greatest spacing", limit, IN, sdssb("Eq. 5.3.4.6-1")));
            }
            Some(false) => check.not_applicable("Stocky webs need no intermediate stiffeners."),
            None => check.blocked_by(slender.unknown(NONE)),
        }
    }

    /// `needs_gap` holds the welds on the web short of the flanges.
    pub fn welds(
        &self,
        sheet: &'s Sheet,
        [width, thickness]: [Value<'s>; 2],
        (is_box, needs_gap): (bool, bool),
        cite: Cite,
    ) {
        let area = sheet.step("A_st", "Area of one stiffener", width * thickness, IN2, cite);
        let force = sheet.step("P_st", "Its yield force", self.f_yst * area, KIP, cite);
        let given = &self.row.stiffeners;
        sheet.rely_on(readings::FASTENER_STRENGTH);
        let electrode = sheet.input("F_exx", "Electrode strength", &given.electrode);
        let gap = sheet.input("g_w", "Gap at each end of the web weld", &given.web_gap);
        let strength = |suffix, label: &'static str, size, length: &dyn Fn() -> Value<'s>| {
            sheet.scoped(suffix, || {
                let fillet = fasteners::fillet(sheet, self.phi, sheet.input("w", label, size), electrode);
                sheet.step(
                    "R",
                    "Design strength of the two fillets",
                    2.0 * length() * fillet,
                    KIP,
                    if needs_gap { sdssb("2.6.4") } else { cite },
                )
            })
        };
        // The gap is measured from the toe of a rolled shape's fillet.
        let clear = if let Profile::I { h, .. } = self.bar.section.profile { h } else { self.link.web };
        let along_web = || sheet.step("L", "Length of each", max(clear - 2.0 * gap, 0.0), IN, cite);
        let web = strength("ww", "Size of the fillets on the web", &given.web_weld, &along_web);
        sheet.check(Rule::new("link-web-welds", "Welds to the web", cite)).at_most(force, web);
        if is_box {
            return;
        }
        if needs_gap {
            let needed = sheet.step("g_req", "Gap required", 3.0 * self.bar.section.t_w, IN, cite);
            sheet
                .check(Rule::new("link-weld-gap", "Web welds stop short of the flanges", cite))
                .without_ratio()
                .at_most(needed, gap);
        }
        let along_flange = || {
            let length = sheet.input("L", "Length of each", &given.flange_weld_length);
            sheet.provided(length.at_most(width), length, "the weld is longer than the stiffener is wide")
        };
        let flange = strength("wf", "Size of the fillets on a flange", &given.flange_weld, &along_flange);
        let quarter = sheet.step("P_sf", "Force at a flange", force / 4.0, KIP, cite);
        sheet.check(Rule::new("link-stiffener-flange-welds", "Welds to the flanges", cite)).at_most(quarter, flange);
    }
}
