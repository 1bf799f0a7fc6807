//! Equation 1, with SDSSB 3.1.3: the force on one end of a span, and how far its ductile panels drift.

use super::device::FittedDevice;
use crate::calc::unit::{GRAVITY, IN, KIP, KIP_PER_IN, NONE, SECOND};
use crate::calc::{Cite, Rule, Sheet, Value, max, method, min, sqrt};
use crate::documents::{diaphragms, sdssb};
use crate::model::{Number, Project};
use crate::provisions::sdssb::displacements::{self, MagnifierNames};
use crate::provisions::spectrum::{self, Spectrum};
use crate::provisions::{questions, readings};

const DUCTILITY: Rule = Rule::new("device-ductility", "Ductility of the panel", diaphragms("2"));

/// The cells that describe a span, of girders or a truss.
pub struct SpanCells<'a> {
    pub weight: &'a Number,
    pub ductility: &'a Number,
    pub substructure_stiffness: &'a Number,
}

/// A span on its substructure, with the design spectrum.
#[derive(Clone, Copy)]
pub struct Span<'s> {
    pub weight: Value<'s>,
    pub g: Value<'s>,
    /// The ductility capacity of a panel.
    pub mu: Value<'s>,
    /// The local ductility of SDSSB 3.1.3.
    pub local_ductility: Value<'s>,
    pub spectrum: Spectrum<'s>,
    /// The stiffness of the substructure at one end.
    k_sub: Value<'s>,
}

/// The steps of the paper that find the forces on one end, which differ between girders and trusses.
pub struct ForceSteps {
    pub elastic: Cite,
    pub inelastic: Cite,
}

impl<'s> Span<'s> {
    pub fn of(sheet: &'s Sheet, project: &'s Project, cells: SpanCells<'_>) -> Self {
        let mu = sheet.input("mu", "Ductility capacity of a panel", cells.ductility);
        sheet.ask_if(questions::HIGH_DUCTILITY, "The ductility is more than is allowed without proof", [mu.above(4.0)]);
        Self {
            weight: sheet.input("W", "Weight of the span", cells.weight),
            g: spectrum::gravity(sheet),
            mu,
            local_ductility: displacements::assumed_ductility(sheet),
            spectrum: Spectrum::of(sheet, project),
            k_sub: sheet.input("K_SUB", "Stiffness of the substructure", cells.substructure_stiffness),
        }
    }

    /// `k_ded` is the stiffness of one end of the span, without its substructure.
    pub fn respond(&self, sheet: &'s Sheet, k_ded: Value<'s>, steps: ForceSteps) -> Response<'s> {
        sheet.rely_on(readings::SPAN_MODEL);
        let Self { weight, g, mu, k_sub, spectrum, .. } = *self;
        let k_e = k_ded * k_sub / (k_ded + k_sub);
        let k_e = sheet.step("K_e", "Stiffness of one end with its substructure", k_e, KIP_PER_IN, method("Statics"));
        let period = 2.0 * sheet.pi() * sqrt(weight / (2.0 * g * k_e));
        let period = sheet.step("T_e", "Period of the span on its substructure", period, SECOND, method("Dynamics"));
        let s_a = spectrum.acceleration(period);
        let s_a = sheet.step("S_a", "Spectral acceleration of the span", s_a, GRAVITY, steps.elastic);
        let v_e = sheet.step("V_e", "Elastic force on one end", s_a * weight / 2.0, KIP, steps.elastic);
        let r = (mu + k_ded / k_sub) / (1.0 + k_ded / k_sub);
        let r = sheet.step("R", "Response modification factor", r, NONE, diaphragms("Eq. 1"));
        let v_inel = sheet.step("V_inel", "Inelastic force on one end", v_e / r, KIP, steps.inelastic);
        Response { span: *self, period, k_e, v_e, v_inel }
    }
}

/// The response of one end of a span to the design earthquake.
#[derive(Clone, Copy)]
pub struct Response<'s> {
    span: Span<'s>,
    pub period: Value<'s>,
    /// The stiffness of the end in series with its substructure.
    k_e: Value<'s>,
    /// The elastic force.
    v_e: Value<'s>,
    /// The inelastic force.
    pub v_inel: Value<'s>,
}

/// An end with two load paths, of which only one has yielded.
pub struct PartlyYielded<'s> {
    pub yielded_strength: Value<'s>,
    pub elastic_stiffness: Value<'s>,
}

impl<'s> Response<'s> {
    /// The drift of an end that yields at `strength`, which is then the only force on its substructure. An end with
    /// two load paths may drift further in one of its `partly_yielded` states.
    pub fn drift(
        &self,
        sheet: &'s Sheet,
        strength: Value<'s>,
        partly_yielded: &[PartlyYielded<'s>],
        cite: Cite,
    ) -> Value<'s> {
        let Span { spectrum, local_ductility, k_sub, .. } = self.span;
        let r_d = displacements::magnifier(sheet, spectrum, MagnifierNames::USUAL, self.period, local_ductility);
        let delta_d = sheet.step("Delta_D", "Displacement of the deck", r_d * self.v_e / self.k_e, IN, sdssb("3.1.3"));
        let mut drift = max(delta_d - min(strength, self.v_e) / k_sub, 0.0);
        for state in partly_yielded {
            drift = max(drift, (delta_d - state.yielded_strength / k_sub) / (1.0 + state.elastic_stiffness / k_sub));
        }
        sheet.step("delta_max", "Drift of the panels", drift, IN, cite)
    }
}

/// The drift at which a panel with this device and this stiffness yields.
pub fn yield_drift<'s>(sheet: &'s Sheet, device: &FittedDevice<'s>, stiffness: Value<'s>) -> Value<'s> {
    sheet.step("delta_y", "Drift at which the panel yields", device.lateral_strength / stiffness, IN, method("Statics"))
}

pub struct PanelDuctility<'s> {
    pub drift: Value<'s>,
    pub yield_drift: Value<'s>,
    /// The ductility that the panel can reach.
    pub capacity: Value<'s>,
}

impl<'s> PanelDuctility<'s> {
    /// Holds a panel to its own capacity, and to the limit of SDSSB.
    pub fn check(&self, sheet: &'s Sheet) {
        let mu_d = self.drift / self.yield_drift;
        let mu_d = sheet.step("mu_D", "Ductility demand on the panel", mu_d, NONE, DUCTILITY.cite);
        sheet.check(DUCTILITY).at_most(mu_d, self.capacity);
        displacements::significant_damage(sheet, mu_d);
    }
}
