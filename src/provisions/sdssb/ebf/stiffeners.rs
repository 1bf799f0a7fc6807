//! Articles 5.3.4.5 and 5.3.4.6: the stiffeners of a link, and their welds.

use super::links::NominalLink;
use crate::calc::unit::{IN, IN2, KIP, NONE};
use crate::calc::{Cite, Rule, Sheet, Value, max, min, sqrt};
use crate::catalog::{Profile, Section};
use crate::documents::sdssb;
use crate::model::LinkRow;
use crate::provisions::aashto::fasteners;
use crate::provisions::{Bar, readings};

const I_SHAPE: Cite = sdssb("5.3.4.5");
const BOX: Cite = sdssb("5.3.4.6");
const WELD_STRENGTH: Cite = sdssb("2.6.4");

/// A link, with what the design of its stiffeners needs.
pub struct StiffenedLink<'a, 's> {
    pub bar: &'a Bar<'s>,
    pub row: &'a LinkRow,
    pub link: NominalLink<'s>,
    pub rotation: Value<'s>,
    /// The specified yield strength of the stiffeners.
    pub f_yst: Value<'s>,
    /// The resistance factor of the stiffeners' welds.
    pub phi: Value<'s>,
}

/// The lengths of web between stiffeners.
#[derive(Clone, Copy)]
pub struct WebPanels<'s> {
    widest: Value<'s>,
    /// From an end of the link to the first intermediate stiffener.
    first: Value<'s>,
}

/// Where a document states its limits on the spacing of stiffeners in an I.
#[derive(Clone, Copy)]
pub struct SpacingArticles {
    pub general: Cite,
    pub widest_panel: Cite,
    pub first_panel: Cite,
}

/// The cross section of one stiffener.
#[derive(Clone, Copy)]
pub struct StiffenerSize<'s> {
    pub width: Value<'s>,
    pub thickness: Value<'s>,
}

/// Where a document states its rules for the welds of a stiffener.
#[derive(Clone, Copy)]
pub struct WeldArticles {
    /// For the force in a weld, and the check.
    pub demand: Cite,
    pub strength: Cite,
}

impl<'s> StiffenedLink<'_, 's> {
    pub fn check(&self, sheet: &'s Sheet) {
        match self.bar.section.profile {
            Profile::Box { b, .. } => self.check_box(sheet, b),
            _ => self.check_i_shape(sheet),
        }
    }

    /// 5.3.4.5.
    fn check_i_shape(&self, sheet: &'s Sheet) {
        let Section { b_f, t_w, .. } = self.bar.section;
        self.check_end_stiffeners(sheet, I_SHAPE);
        let panels = self.web_panels(sheet, I_SHAPE);
        let articles = SpacingArticles {
            general: I_SHAPE,
            widest_panel: sdssb("Eq. 5.3.4.5-1"),
            first_panel: sdssb("Eq. 5.3.4.5-2"),
        };
        self.check_spacing_in_i(sheet, panels, articles);

        let size = self.size(sheet);
        let sides = sheet.input("n_s", "Sides of the web with stiffeners", &self.row.stiffeners.sides);
        let both_sides = Rule::new("link-stiffener-sides", "Stiffeners on both sides", I_SHAPE);
        sheet.check(both_sides).without_ratio().at_most(2.0, sides);
        size.check_width(sheet, (b_f - 2.0 * t_w) / 2.0, I_SHAPE);
        let t_req = max(0.75 * t_w, sheet.constant(0.375, IN));
        size.check_thickness(
            sheet,
            sheet.step("t_req", "Required thickness of a stiffener", t_req, IN, I_SHAPE),
            I_SHAPE,
        );

        let welds = self.welds(sheet, size, WeldArticles { demand: I_SHAPE, strength: WELD_STRENGTH });
        welds.check_to_web(sheet);
        welds.check_stop_short_of_flanges(sheet);
        welds.check_to_flanges(sheet);
    }

    /// 5.3.4.6. `b` is the inside width of the box.
    fn check_box(&self, sheet: &'s Sheet, b: Value<'s>) {
        self.check_end_stiffeners(sheet, BOX);
        let panels = self.web_panels(sheet, BOX);
        self.check_spacing_in_box(sheet, panels);

        let size = self.size(sheet);
        size.check_width(sheet, b / 2.0, BOX);
        let t_req = max(0.75 * self.bar.section.t_w, sheet.constant(0.5, IN));
        size.check_thickness(sheet, sheet.step("t_req", "Required thickness of a stiffener", t_req, IN, BOX), BOX);

        self.welds(sheet, size, WeldArticles { demand: BOX, strength: WELD_STRENGTH }).check_to_web(sheet);
    }

    pub fn check_end_stiffeners(&self, sheet: &'s Sheet, cite: Cite) {
        sheet.check(Rule::new("link-end-stiffeners", "Stiffeners at the ends of the link", cite)).requires(
            self.row.stiffeners.at_ends.needed(),
            "There are full-depth stiffeners at the braces.",
            "There are no full-depth stiffeners at the braces.",
        );
    }

    pub fn web_panels(&self, sheet: &'s Sheet, cite: Cite) -> WebPanels<'s> {
        let given = &self.row.stiffeners;
        let d_o = sheet.input("d_o", "Spacing of stiffeners", &given.spacing);
        if !given.end_spacing.is_given() {
            return WebPanels { widest: d_o, first: d_o };
        }
        let d_e = sheet.input("d_e", "Distance from the link's end to the first stiffener", &given.end_spacing);
        WebPanels { widest: sheet.property("d_w", "Widest panel of the web", max(d_o, d_e), IN, cite), first: d_e }
    }

    pub fn check_spacing_in_i(&self, sheet: &'s Sheet, panels: WebPanels<'s>, articles: SpacingArticles) {
        let Section { d, b_f, t_w, .. } = self.bar.section;
        let rho = self.link.rho;
        let cite = articles.general;
        let check = sheet.check(Rule::new("link-stiffener-spacing", "Spacing of stiffeners", cite));
        match sheet.decide(rho.below(2.6), "Stiffeners are needed throughout", "The link yields in flexure", cite) {
            Some(true) => {
                sheet.rely_on(readings::STIFFENER_SPACING);
                let gamma = min(max(self.rotation, 0.02), 0.08);
                let limit = 22.0 * t_w * ((0.08 - gamma) / 0.06) + 30.0 * t_w - d / 5.0;
                let limit = sheet.step("d_o_max", "Greatest spacing of stiffeners", limit, IN, articles.widest_panel);
                check.at_most(panels.widest, limit);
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
            let label = "Greatest distance to the first stiffener";
            check.at_most(panels.first, sheet.step("d_e_max", label, 1.5 * b_f, IN, articles.first_panel));
        }
    }

    fn check_spacing_in_box(&self, sheet: &'s Sheet, panels: WebPanels<'s>) {
        let Bar { section, steel, elements } = self.bar;
        let check = sheet.check(Rule::new("link-stiffener-spacing", "Spacing of stiffeners", BOX));
        let Some(yields_in_shear) = self.link.rho.at_most(1.6).holds() else { return check.blocked_by(self.link.rho) };
        if !yields_in_shear {
            return check.not_applicable("A box that yields in flexure needs no intermediate stiffeners.");
        }
        // The elements of a box are its flange and then its web.
        let web = &elements[1];
        let slender = web.ratio.at_least(0.64 * sqrt(steel.e / steel.f_y));
        match sheet.decide(slender, "The webs need stiffeners", "The webs are stocky", BOX) {
            Some(true) => {
                let limit = 20.0 * section.t_w - (section.d - 2.0 * section.t_f) / 8.0;
                let limit = sheet.step("d_o_max", "Greatest spacing of stiffeners", limit, IN, sdssb("Eq. 5.3.4.6-1"));
                check.at_most(panels.widest, limit);
            }
            Some(false) => check.not_applicable("Stocky webs need no intermediate stiffeners."),
            None => check.blocked_by(slender.unknown(NONE)),
        }
    }

    pub fn size(&self, sheet: &'s Sheet) -> StiffenerSize<'s> {
        StiffenerSize {
            width: sheet.input("b_st", "Width of a stiffener", &self.row.stiffeners.width),
            thickness: sheet.input("t_st", "Thickness of a stiffener", &self.row.stiffeners.thickness),
        }
    }

    /// The force that the welds of one stiffener are designed for, and what those welds have in common.
    pub fn welds(&self, sheet: &'s Sheet, size: StiffenerSize<'s>, articles: WeldArticles) -> StiffenerWelds<'_, 's> {
        let a_st = sheet.step("A_st", "Area of one stiffener", size.width * size.thickness, IN2, articles.demand);
        let p_st = sheet.step("P_st", "Yield force of one stiffener", self.f_yst * a_st, KIP, articles.demand);
        sheet.rely_on(readings::FASTENER_STRENGTH);
        let f_exx = sheet.input("F_exx", "Electrode strength", &self.row.stiffeners.electrode);
        let gap = sheet.input("g_w", "Gap at each end of the web weld", &self.row.stiffeners.web_gap);
        StiffenerWelds { link: self, articles, width: size.width, p_st, f_exx, gap }
    }
}

impl<'s> StiffenerSize<'s> {
    /// `required` is the formula for the least width.
    pub fn check_width(self, sheet: &'s Sheet, required: Value<'s>, cite: Cite) {
        let b_req = sheet.step("b_req", "Required width of each stiffener", required, IN, cite);
        let rule = Rule::new("link-stiffener-width", "Width of stiffeners", cite);
        sheet.check(rule).without_ratio().at_most(b_req, self.width);
    }

    /// `t_req` is the step that gives the least thickness.
    pub fn check_thickness(self, sheet: &'s Sheet, t_req: Value<'s>, cite: Cite) {
        let rule = Rule::new("link-stiffener-thickness", "Thickness of stiffeners", cite);
        sheet.check(rule).without_ratio().at_most(t_req, self.thickness);
    }
}

/// The fillet welds on both faces of one stiffener.
pub struct StiffenerWelds<'a, 's> {
    link: &'a StiffenedLink<'a, 's>,
    articles: WeldArticles,
    /// The width of the stiffener.
    width: Value<'s>,
    /// The yield force of the stiffener.
    p_st: Value<'s>,
    f_exx: Value<'s>,
    /// How far the web weld stops short at each end.
    gap: Value<'s>,
}

impl<'s> StiffenerWelds<'_, 's> {
    pub fn check_to_web(&self, sheet: &'s Sheet) {
        let strength = sheet.scoped("ww", || self.strength_on_web(sheet));
        let rule = Rule::new("link-web-welds", "Stiffener welds to the web", self.articles.demand);
        sheet.check(rule).at_most(self.p_st, strength);
    }

    fn strength_on_web(&self, sheet: &'s Sheet) -> Value<'s> {
        let StiffenedLink { bar, row, link, phi, .. } = *self.link;
        let size = sheet.input("w", "Size of the fillets on the web", &row.stiffeners.web_weld);
        let per_length = fasteners::fillet(sheet, phi, size, self.f_exx);
        // The gap is measured from the toe of a rolled shape's fillet.
        let clear_depth = if let Profile::I { h, .. } = bar.section.profile { h } else { link.web };
        let length = max(clear_depth - 2.0 * self.gap, 0.0);
        let length = sheet.step("L", "Length of each fillet on the web", length, IN, self.articles.demand);
        let label = "Design strength of both fillets on the web";
        sheet.step("R", label, 2.0 * length * per_length, KIP, self.articles.strength)
    }

    fn check_stop_short_of_flanges(&self, sheet: &'s Sheet) {
        let cite = self.articles.demand;
        let t_w = self.link.bar.section.t_w;
        let g_req = sheet.step("g_req", "Required gap at each end of the web weld", 3.0 * t_w, IN, cite);
        let rule = Rule::new("link-weld-gap", "Web welds stop short of the flanges", cite);
        sheet.check(rule).without_ratio().at_most(g_req, self.gap);
    }

    pub fn check_to_flanges(&self, sheet: &'s Sheet) {
        let cite = self.articles.demand;
        let strength = sheet.scoped("wf", || self.strength_on_flange(sheet));
        let p_sf = sheet.step("P_sf", "Force on the stiffener welds at a flange", self.p_st / 4.0, KIP, cite);
        let rule = Rule::new("link-stiffener-flange-welds", "Stiffener welds to the flanges", cite);
        sheet.check(rule).at_most(p_sf, strength);
    }

    fn strength_on_flange(&self, sheet: &'s Sheet) -> Value<'s> {
        let given = &self.link.row.stiffeners;
        let size = sheet.input("w", "Size of the fillets on a flange", &given.flange_weld);
        let per_length = fasteners::fillet(sheet, self.link.phi, size, self.f_exx);
        let length = sheet.input("L", "Length of each fillet on a flange", &given.flange_weld_length);
        let length =
            sheet.provided(length.at_most(self.width), length, "the weld is longer than the stiffener is wide");
        let label = "Design strength of both fillets on a flange";
        sheet.step("R", label, 2.0 * length * per_length, KIP, self.articles.strength)
    }
}
