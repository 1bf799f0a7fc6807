//! Article C5.4.1.2: an isolated deck, as one mass on the secant stiffness of its isolators and what is under them.

use super::capacity_spectrum::{DISPLACEMENTS, MOST_DAMPING};
use super::elastic;
use crate::calc::unit::{GRAVITY, IN, KIP, KIP_IN, KIP_PER_IN, NONE, SECOND};
use crate::calc::{Cite, Rule, Sheet, Unknown, Value, max, method, min, sum};
use crate::documents::nchrp;
use crate::model::{Direction, IsolatorRow};
use crate::provisions::readings;
use crate::provisions::spectrum::On;

pub const ARTICLE: Cite = nchrp("C5.4.1.2");
const LOOP: Cite = method("Bilinear loop");
const PERIOD: Rule = Rule::new("isolated-period", "A linear analysis suits the isolators", nchrp("C5.1.2"));

/// The damping that is counted on in isolators that hardly yield.
const LEAST_DAMPING: f64 = 0.02;

/// A mode whose period is more than this share of the deck's is one of the isolators, and has their damping.
pub const ISOLATED_MODES: f64 = 0.8;

/// The bilinear loop of all the isolators of a support.
#[derive(Clone, Copy)]
pub struct Isolators<'s> {
    /// The characteristic strength.
    pub q_d: Value<'s>,
    /// The post-yield stiffness.
    pub k_d: Value<'s>,
    /// The yield displacement.
    pub d_y: Value<'s>,
}

#[derive(Clone, Copy)]
pub enum Bound {
    Lower,
    Upper,
}

/// The isolators of a support, at each bound of their properties.
#[derive(Clone, Copy)]
pub struct Bounds<'s> {
    lower: Isolators<'s>,
    upper: Isolators<'s>,
}

impl<'s> Bounds<'s> {
    pub fn at(self, bound: Bound) -> Isolators<'s> {
        match bound {
            Bound::Lower => self.lower,
            Bound::Upper => self.upper,
        }
    }
}

/// The properties of `count` like isolators.
pub fn bounds<'s>(sheet: &'s Sheet, row: &IsolatorRow, count: Value<'s>) -> Bounds<'s> {
    let q_d = sheet.input("Q_d", "Characteristic strength of one isolator", &row.q_d);
    let k_d = sheet.input("K_d", "Post-yield stiffness of one isolator", &row.k_d);
    let d_y = sheet.input("d_y", "Yield displacement of an isolator", &row.at_yield);
    let lambda_min = sheet.input("lambda_min", "Factor to the lower bound", &row.lower_factor);
    let lambda_max = sheet.input("lambda_max", "Factor to the upper bound", &row.factor);
    Bounds {
        lower: Isolators { q_d: lambda_min * count * q_d, k_d: lambda_min * count * k_d, d_y },
        upper: Isolators { q_d: lambda_max * count * q_d, k_d: lambda_max * count * k_d, d_y },
    }
}

/// A support in one direction.
pub struct Support<'s> {
    /// The subscript of its steps.
    pub tag: String,
    /// The stiffness of all but its isolators.
    pub stiffness: Value<'s>,
    pub isolators: Option<Isolators<'s>>,
}

pub struct Deck<'s> {
    pub supports: Vec<Support<'s>>,
    pub weight: Value<'s>,
    pub g: Value<'s>,
}

/// The isolators of a support, at a displacement of the deck.
pub struct IsolatorResponse<'s> {
    pub deformation: Value<'s>,
    force: Value<'s>,
    /// The area of one loop.
    energy: Value<'s>,
}

impl<'s> IsolatorResponse<'s> {
    pub fn secant_stiffness(&self) -> Value<'s> {
        self.force / self.deformation
    }
}

/// The deck at a trial displacement.
pub struct Response<'s> {
    /// The displacement that the reduced spectrum then gives.
    displacement: Value<'s>,
    pub period: Value<'s>,
    pub damping: Value<'s>,
    /// One for each support that has isolators.
    pub isolators: Vec<IsolatorResponse<'s>>,
}

impl<'s> Isolators<'s> {
    /// In series with a support of stiffness `k_s`, under a deck that has moved by `trial`.
    fn respond(self, k_s: Value<'s>, trial: Value<'s>) -> IsolatorResponse<'s> {
        let (sheet, Self { q_d, k_d, d_y }) = (trial.sheet(), self);
        let if_yielded = (k_s * trial - q_d) / (k_s + k_d);
        let if_elastic = k_s * trial / (k_s + k_d + q_d / d_y);
        let d = sheet.step("d", "Deformation of the isolators", max(if_yielded, if_elastic), IN, LOOP);
        let force = sheet.step("V", "Force on the support", k_d * d + q_d * min(d / d_y, 1.0), KIP, LOOP);
        IsolatorResponse { deformation: d, force, energy: 4.0 * q_d * max(d - d_y, 0.0) }
    }
}

impl<'s> Deck<'s> {
    fn respond(&self, spectrum: On<'s, '_>, trial: Value<'s>) -> Response<'s> {
        let sheet = trial.sheet();
        let (mut forces, mut isolators) = (Vec::new(), Vec::new());
        for support in &self.supports {
            sheet.scoped(&support.tag, || match support.isolators {
                Some(properties) => {
                    let response = properties.respond(support.stiffness, trial);
                    forces.push(response.force);
                    isolators.push(response);
                }
                None => forces.push(sheet.step("V", "Force on the support", support.stiffness * trial, KIP, LOOP)),
            });
        }
        let k_eff = sheet.step("K_eff", "Secant stiffness", sum(sheet, forces) / trial, KIP_PER_IN, ARTICLE);
        let period = elastic::period(self.weight, self.g, k_eff);
        let period = sheet.step("T_eff", "Secant period", period, SECOND, nchrp("Eq. C5.4.1.2-3"));

        let energy = sum(sheet, isolators.iter().map(|response| response.energy));
        let energy = sheet.step("E_d", "Energy dissipated in one cycle", energy, KIP_IN, LOOP);
        let damping = min(max(energy / (2.0 * sheet.pi() * k_eff * trial.squared()), LEAST_DAMPING), MOST_DAMPING);
        let damping = sheet.step("xi_eff", "Effective damping", damping, NONE, ARTICLE);
        let b = sheet.step("B", "Damping divisor", elastic::long_period_divisor(damping), NONE, nchrp("Eq. C5.4.1-4"));

        let c_c = spectrum.acceleration(period) / b;
        let c_c = sheet.step("C_c", "Reduced spectral acceleration", c_c, GRAVITY, nchrp("Eq. C5.4.1.2-5"));
        let displacement = c_c * self.g * (period / (2.0 * sheet.pi())).squared();
        let displacement = sheet.step("Delta", "Displacement of the deck", displacement, IN, nchrp("Eq. C5.4.1.2-4"));
        Response { displacement, period, damping, isolators }
    }

    /// The response at the displacement for which the reduced spectrum returns that same displacement.
    pub fn solve(&self, sheet: &'s Sheet, spectrum: On<'s, '_>) -> Response<'s> {
        sheet.rely_on(readings::ISOLATOR_DAMPING);
        let unknown = Unknown {
            name: "Delta_s",
            label: "Solved: the displacement that the reduced spectrum returns",
            unit: IN,
            cite: ARTICLE,
            between: DISPLACEMENTS,
            otherwise: "no displacement of the isolators meets the reduced spectrum",
        };
        let mut given = vec![spectrum.s_ds, spectrum.s_d1, self.weight, self.g];
        for support in &self.supports {
            given.push(support.stiffness);
            if let Some(Isolators { q_d, k_d, d_y }) = support.isolators {
                given.extend([q_d, k_d, d_y]);
            }
        }
        let solved = sheet.solve(unknown, &given, |copy, trial| {
            let spectrum = spectrum.on_trial(copy.of(spectrum.s_ds), copy.of(spectrum.s_d1));
            let supports = self.supports.iter().map(|support| Support {
                tag: String::new(),
                stiffness: copy.of(support.stiffness),
                isolators: support.isolators.map(|isolators| Isolators {
                    q_d: copy.of(isolators.q_d),
                    k_d: copy.of(isolators.k_d),
                    d_y: copy.of(isolators.d_y),
                }),
            });
            let deck = Deck { supports: supports.collect(), weight: copy.of(self.weight), g: copy.of(self.g) };
            trial - deck.respond(spectrum, trial).displacement
        });
        self.respond(spectrum, solved)
    }
}

pub fn check_period<'s>(sheet: &'s Sheet, direction: Direction, period: Value<'s>) {
    let limit = sheet.lookup("T_max", "Longest period without a time history", 3.0, SECOND, PERIOD.cite.unconfirmed());
    sheet.check(PERIOD).of(direction.phrase()).without_ratio().at_most(period, limit);
}
