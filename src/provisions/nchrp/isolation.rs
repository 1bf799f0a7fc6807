//! Article C5.4.1.2: an isolated deck, as one mass on the secant stiffness of its isolators and what is under them.

use super::capacity_spectrum::{DISPLACEMENTS, MOST_DAMPING};
use super::elastic::{self, divisors};
use crate::calc::unit::{GRAVITY, IN, KIP, KIP_IN, KIP_PER_IN, NONE, SECOND};
use crate::calc::{Cite, Rule, Sheet, Unknown, Value, max, method, min, sum};
use crate::documents::nchrp;
use crate::model::IsolatorRow;
use crate::provisions::readings;
use crate::provisions::spectrum::On;

pub const ARTICLE: Cite = nchrp("C5.4.1.2");
const PERIOD: Rule = Rule::new("isolated-period", "A linear analysis suits the isolators", nchrp("C5.1.2"));

/// What is counted on in isolators that hardly yield.
const LEAST_DAMPING: f64 = 0.02;

/// A mode whose period is more than this share of the deck's is one of the isolators, and has their damping.
pub const ISOLATED_MODES: f64 = 0.8;

/// The properties of a support's isolators as [`Support`] takes them, at their lower bound and at their upper.
pub fn bounds<'s>(sheet: &'s Sheet, row: &IsolatorRow, count: Value<'s>) -> [[Value<'s>; 3]; 2] {
    let (q_d, k_d) = (
        sheet.input("Q_d", "Characteristic strength of one", &row.q_d),
        sheet.input("K_d", "Its second slope", &row.k_d),
    );
    let d_y = sheet.input("d_y", "Its yield displacement", &row.at_yield);
    let factors = [
        ("lambda_min", "Factor to the lower bound", &row.lower_factor),
        ("lambda_max", "Factor to the upper bound", &row.factor),
    ];
    factors
        .map(|(name, label, cell)| sheet.input(name, label, cell))
        .map(|factor| [factor * count * q_d, factor * count * k_d, d_y])
}

/// A support in one direction.
#[derive(Clone)]
pub struct Support<'s> {
    /// The subscript of its steps.
    pub tag: String,
    /// Of all but its isolators.
    pub stiffness: Value<'s>,
    /// The characteristic strength and second slope of all its isolators, and their yield displacement.
    pub isolators: Option<[Value<'s>; 3]>,
}

pub struct Deck<'s> {
    pub supports: Vec<Support<'s>>,
    pub weight: Value<'s>,
    pub g: Value<'s>,
}

pub struct Response<'s> {
    pub displacement: Value<'s>,
    pub period: Value<'s>,
    pub damping: Value<'s>,
    /// For each support, the deformation of any isolators, and the force.
    pub supports: Vec<(Option<Value<'s>>, Value<'s>)>,
}

impl<'s> Deck<'s> {
    /// The displacement in the response is that which the spectrum gives, if the deck has moved by `trial`.
    fn respond(&self, spectrum: On<'s, '_>, trial: Value<'s>) -> Response<'s> {
        let (sheet, loop_) = (trial.sheet(), method("Bilinear loop"));
        let mut energies = Vec::new();
        let mut work = |Support { stiffness: k_s, isolators, .. }: &Support<'s>| {
            let own = isolators.map(|[q_d, k_d, d_y]| {
                let own = max((*k_s * trial - q_d) / (*k_s + k_d), *k_s * trial / (*k_s + k_d + q_d / d_y));
                let own = sheet.step("d", "Deformation of the isolators", own, IN, loop_);
                energies.push(4.0 * q_d * max(own - d_y, 0.0));
                own
            });
            let force =
                isolators.zip(own).map_or(*k_s * trial, |([q_d, k_d, d_y], own)| k_d * own + q_d * min(own / d_y, 1.0));
            (own, sheet.step("V", "Force on the support", force, KIP, loop_))
        };
        let supports: Vec<_> =
            self.supports.iter().map(|support| sheet.scoped(&support.tag, || work(support))).collect();
        let stiffness = sum(sheet, supports.iter().map(|(_, force)| *force)) / trial;
        let stiffness = sheet.step("K_eff", "Secant stiffness", stiffness, KIP_PER_IN, ARTICLE);
        let period = sheet.step(
            "T_eff",
            "Secant period",
            elastic::period(self.weight, self.g, stiffness),
            SECOND,
            nchrp("Eq. C5.4.1.2-3"),
        );
        let energy = sheet.step("E_d", "Area of the loops", sum(sheet, energies), KIP_IN, loop_);
        let damping = min(max(energy / (2.0 * sheet.pi() * stiffness * trial.squared()), LEAST_DAMPING), MOST_DAMPING);
        let damping = sheet.step("xi_eff", "Their damping", damping, NONE, ARTICLE);
        let b = sheet.step("B", "Its divisor", divisors(damping)[1], NONE, nchrp("Eq. C5.4.1-4"));
        let c_c = sheet.step(
            "C_c",
            "Reduced spectral acceleration",
            spectrum.acceleration(period) / b,
            GRAVITY,
            nchrp("Eq. C5.4.1.2-5"),
        );
        let displacement = c_c * self.g * (period / (2.0 * sheet.pi())).squared();
        Response {
            displacement: sheet.step("Delta", "Displacement of the deck", displacement, IN, nchrp("Eq. C5.4.1.2-4")),
            period,
            damping,
            supports,
        }
    }

    pub fn solve(&self, sheet: &'s Sheet, spectrum: On<'s, '_>) -> Response<'s> {
        sheet.rely_on(readings::ISOLATOR_DAMPING);
        let own =
            self.supports.iter().flat_map(|one| [one.stiffness].into_iter().chain(one.isolators.into_iter().flatten()));
        let given: Vec<_> = [spectrum.s_ds, spectrum.s_d1, self.weight, self.g].into_iter().chain(own).collect();
        let unknown = Unknown {
            name: "Delta_s",
            label: "Solved: the displacement that these lines return",
            unit: IN,
            cite: ARTICLE,
            between: DISPLACEMENTS,
            otherwise: "no displacement of the isolators meets the reduced spectrum",
        };
        let found = sheet.solve_among(unknown, &given, |copies, trial| {
            let mut rest = copies[4..].iter().copied();
            let mut next = || rest.next().expect("each value has its copy");
            let supports = self.supports.iter().map(|one| Support {
                tag: String::new(),
                stiffness: next(),
                isolators: one.isolators.map(|_| [next(), next(), next()]),
            });
            let copy = Deck { supports: supports.collect(), weight: copies[2], g: copies[3] };
            trial - copy.respond(spectrum.on_trial(copies[0], copies[1]), trial).displacement
        });
        self.respond(spectrum, found)
    }
}

pub fn check_period<'s>(sheet: &'s Sheet, direction: &'static str, period: Value<'s>) {
    let limit = sheet.lookup("T_max", "Longest period without a time history", 3.0, SECOND, PERIOD.cite.unconfirmed());
    sheet.check(PERIOD).of(direction).without_ratio().at_most(period, limit);
}
