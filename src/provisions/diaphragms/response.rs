//! Equation 1, with SDSSB 3.1.3: the force on one end of a span, and how far its ductile panels drift.

use crate::calc::unit::{GRAVITY, IN, KIP, KIP_PER_IN, NONE, SECOND};
use crate::calc::{Cite, Rule, Sheet, Value, largest, max, method, min, sqrt};
use crate::documents::{diaphragms, sdssb};
use crate::model::{Number, Project};
use crate::provisions::sdssb::displacements;
use crate::provisions::spectrum::{self, Spectrum};
use crate::provisions::{questions, readings};

const DUCTILITY: Rule = Rule::new("device-ductility", "Ductility of the panel", diaphragms("2"));

/// What a span is, apart from its panels.
#[derive(Clone, Copy)]
pub struct Span<'s> {
    pub weight: Value<'s>,
    pub g: Value<'s>,
    pub mu: Value<'s>,
    /// The local ductility of SDSSB 3.1.3.
    pub local: Value<'s>,
    pub spectrum: Spectrum<'s>,
    k_sub: Value<'s>,
}

impl<'s> Span<'s> {
    pub fn of(sheet: &'s Sheet, project: &'s Project, [weight, ductility, k_sub]: [&Number; 3]) -> Self {
        let mu = sheet.input("mu", "Ductility capacity of a panel", ductility);
        sheet.ask_if(questions::HIGH_DUCTILITY, "More than is allowed without proof", [mu.above(4.0)]);
        Self {
            weight: sheet.input("W", "Weight of the span", weight),
            g: spectrum::gravity(sheet),
            mu,
            local: displacements::assumed_ductility(sheet),
            spectrum: Spectrum::of(sheet, project),
            k_sub: sheet.input("K_SUB", "Stiffness of the substructure", k_sub),
        }
    }

    /// `k_ded` is the stiffness of one end. The citations are of the steps that find its elastic and inelastic force.
    pub fn respond(&self, sheet: &'s Sheet, k_ded: Value<'s>, [elastic, inelastic]: [Cite; 2]) -> Response<'s> {
        sheet.rely_on(readings::SPAN_MODEL);
        let Self { weight, g, mu, k_sub, .. } = *self;
        let k_e = sheet.step(
            "K_e",
            "One end, with its substructure",
            k_ded * k_sub / (k_ded + k_sub),
            KIP_PER_IN,
            method("Statics"),
        );
        let period = sheet.step(
            "T_e",
            "Period on those",
            2.0 * sheet.pi() * sqrt(weight / (2.0 * g * k_e)),
            SECOND,
            method("Dynamics"),
        );
        let s_a =
            sheet.step("S_a", "Spectral acceleration there", self.spectrum.acceleration(period), GRAVITY, elastic);
        let v_e = sheet.step("V_e", "Elastic force on one end", s_a * weight / 2.0, KIP, elastic);
        let r = sheet.step(
            "R",
            "Response modification factor",
            (mu + k_ded / k_sub) / (1.0 + k_ded / k_sub),
            NONE,
            diaphragms("Eq. 1"),
        );
        Response {
            span: *self,
            period,
            k_e,
            v_e,
            v_inel: sheet.step("V_inel", "Inelastic force on one end", v_e / r, KIP, inelastic),
        }
    }
}

#[derive(Clone, Copy)]
pub struct Response<'s> {
    span: Span<'s>,
    pub period: Value<'s>,
    k_e: Value<'s>,
    v_e: Value<'s>,
    pub v_inel: Value<'s>,
}

impl<'s> Response<'s> {
    /// The drift of an end that yields at `strength`, which is all that moves its substructure. Where it has two
    /// paths, each of `partly` is the strength of one that has yielded and the stiffness of the other, which has not.
    pub fn drift(&self, sheet: &'s Sheet, strength: Value<'s>, partly: &[[Value<'s>; 2]], cite: Cite) -> Value<'s> {
        let Span { spectrum, local, k_sub, .. } = self.span;
        let r_d = displacements::magnifier(sheet, spectrum, displacements::MagnifierNames::USUAL, self.period, local);
        let deck = sheet.step("Delta_D", "Displacement of the deck", r_d * self.v_e / self.k_e, IN, sdssb("3.1.3"));
        let partly = partly.iter().map(|[yielded, elastic]| (deck - *yielded / k_sub) / (1.0 + *elastic / k_sub));
        let drift = largest(max(deck - min(strength, self.v_e) / k_sub, 0.0), partly);
        sheet.step("delta_max", "Drift of the panels", drift, IN, cite)
    }
}

/// Holds a panel to its own capacity, and to the limit of SDSSB.
pub fn ductility<'s>(sheet: &'s Sheet, [drift, strength, stiffness]: [Value<'s>; 3], mu: Value<'s>) {
    let at_yield =
        sheet.step("delta_y", "Drift at which the panel yields", strength / stiffness, IN, method("Statics"));
    let demand = sheet.step("mu_D", "Its ductility demand", drift / at_yield, NONE, DUCTILITY.cite);
    sheet.check(DUCTILITY).at_most(demand, mu);
    displacements::significant_damage(sheet, demand);
}
