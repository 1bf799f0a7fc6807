//! Article C5.4.1: a bridge whose piers yield, as one mass on their secant stiffness.

use super::elastic::{USUAL_DAMPING, long_period_divisor, short_period_divisor};
use crate::calc::unit::{GRAVITY, IN, KIP, NONE, SECOND};
use crate::calc::{Cite, Rule, Sheet, Unknown, Value, max, min, sqrt, sum};
use crate::documents::nchrp;
use crate::model::Direction;
use crate::provisions::readings;
use crate::provisions::spectrum::On;

pub const ARTICLE: Cite = nchrp("C5.4.1");
pub const CAPACITY: Rule = Rule::new("capacity-spectrum", "Displacement by the capacity spectrum", ARTICLE);
const FUNCTIONAL: Rule = Rule::new("functional-spectrum", "Functional displacement by the capacity spectrum", ARTICLE);

/// The most damping that is counted on.
pub const MOST_DAMPING: f64 = 0.3;
/// The least and greatest displacements, in inches, between which the answer is looked for.
pub const DISPLACEMENTS: [f64; 2] = [1e-4, 1000.0];

/// The material whose loops damp a pier.
#[derive(Clone, Copy)]
pub enum Hysteresis {
    Steel,
    Concrete,
}

/// A pier that yields in one direction, as an elastic-plastic spring.
pub struct YieldingPier<'s> {
    /// Against a force at the deck.
    pub stiffness: Value<'s>,
    pub strength: Value<'s>,
    /// The displacement capacity.
    pub capacity: Value<'s>,
    pub hysteresis: Hysteresis,
}

pub fn efficiency(sheet: &Sheet, hysteresis: Hysteresis) -> Value<'_> {
    match hysteresis {
        Hysteresis::Steel => sheet.lookup("eta", "Energy absorption efficiency of steel", 0.7, NONE, ARTICLE),
        Hysteresis::Concrete => sheet.lookup("eta", "Energy absorption efficiency of concrete", 0.35, NONE, ARTICLE),
    }
}

/// A support in one direction.
pub struct Pier<'s> {
    /// The subscript of its steps.
    pub tag: String,
    pub stiffness: Value<'s>,
    /// A pier that stays elastic has none.
    pub plastic: Option<Plastic<'s>>,
}

/// How a pier behaves once it yields.
#[derive(Clone, Copy)]
pub struct Plastic<'s> {
    pub strength: Value<'s>,
    /// η, the area of its loops over that of elastic-plastic loops.
    pub efficiency: Value<'s>,
}

/// The deflected shape φ of the deck, scaled to a greatest value of 1 and averaged by the weights w.
#[derive(Clone, Copy)]
pub struct DeckShape<T> {
    /// Σwφ/Σw.
    pub mean: T,
    /// Σwφ²/Σw.
    pub mean_square: T,
}

/// The factors between the deck and the one mass that stands for it.
#[derive(Clone, Copy)]
pub struct ShapeFactors<'s> {
    /// On displacement.
    pub alpha_1: Value<'s>,
    /// On force.
    pub alpha_2: Value<'s>,
}

pub fn shape_factors<'s>(sheet: &'s Sheet, shape: DeckShape<Value<'s>>) -> ShapeFactors<'s> {
    let DeckShape { mean, mean_square } = shape;
    ShapeFactors {
        alpha_1: sheet.step("alpha_1", "Factor on displacement", mean / mean_square, NONE, nchrp("Eq. C5.4.1-8")),
        alpha_2: sheet.step("alpha_2", "Factor on force", mean.squared() / mean_square, NONE, nchrp("Eq. C5.4.1-9")),
    }
}

pub struct Bridge<'s> {
    pub piers: Vec<Pier<'s>>,
    pub weight: Value<'s>,
    pub g: Value<'s>,
    pub factors: ShapeFactors<'s>,
}

/// A pier at a trial displacement.
struct PierResponse<'s> {
    force: Value<'s>,
    damping: Value<'s>,
}

/// The one mass at a trial displacement.
struct Response<'s> {
    /// The displacement that the reduced spectrum then gives.
    displacement: Value<'s>,
    /// The divisor of the spectrum for short periods.
    b_s: Value<'s>,
    /// The divisor of the spectrum for long periods.
    b_l: Value<'s>,
    /// The lateral force over the effective weight.
    c_c: Value<'s>,
}

impl<'s> Pier<'s> {
    fn respond(&self, trial: Value<'s>) -> PierResponse<'s> {
        let sheet = trial.sheet();
        let elastic_force = self.stiffness * trial;
        let Some(Plastic { strength, efficiency: eta }) = self.plastic else {
            let force = sheet.step("V", "Force on the support", elastic_force, KIP, ARTICLE);
            return PierResponse { force, damping: sheet.number(USUAL_DAMPING) };
        };
        let force = sheet.step("V", "Force on the support", min(elastic_force, strength), KIP, ARTICLE);
        let mu = sheet.step("mu", "Ductility of the pier", max(elastic_force / strength, 1.0), NONE, ARTICLE);
        let xi = USUAL_DAMPING + 2.0 / sheet.pi() * eta * (1.0 - 1.0 / mu);
        PierResponse { force, damping: sheet.step("xi", "Damping of the pier", xi, NONE, nchrp("Eq. C5.4.1-5")) }
    }
}

impl<'s> Bridge<'s> {
    fn respond(&self, spectrum: On<'s, '_>, trial: Value<'s>) -> Response<'s> {
        let sheet = trial.sheet();
        let mut piers = Vec::new();
        for pier in &self.piers {
            piers.push(sheet.scoped(&pier.tag, || pier.respond(trial)));
        }
        let total = sum(sheet, piers.iter().map(|pier| pier.force));
        let total = sheet.step("V", "Total force on the supports", total, KIP, ARTICLE);
        let xi = min(sum(sheet, piers.iter().map(|pier| pier.damping * pier.force)) / total, MOST_DAMPING);
        let xi = sheet.step("xi_eff", "Effective damping of the bridge", xi, NONE, ARTICLE);
        let c_c = total / (self.factors.alpha_2 * self.weight);
        let c_c = sheet.step("C_c", "Capacity coefficient", c_c, GRAVITY, ARTICLE);
        let period = 2.0 * sheet.pi() * sqrt(trial / (c_c * self.g));
        let period = sheet.step("T_eff", "Secant period", period, SECOND, nchrp("Eq. C5.4.1-1"));

        let divisor = |name, label, value| sheet.step(name, label, value, NONE, nchrp("Eq. C5.4.1-4"));
        let b_s = divisor("B_s", "Damping divisor for short periods", short_period_divisor(xi));
        let b_l = divisor("B_L", "Damping divisor for long periods", long_period_divisor(xi));
        let demand = |name, label, value, cite| sheet.step(name, label, value, GRAVITY, cite);
        let short = demand("C_ds", "Short-period demand", spectrum.plateau() / b_s, nchrp("Eq. C5.4.1-2"));
        let long = demand("C_dL", "Long-period demand", spectrum.falling(period) / b_l, nchrp("Eq. C5.4.1-3"));
        let c_d = demand("C_d", "Governing demand, which equals the capacity", min(short, long), ARTICLE);
        Response { displacement: trial * c_d / c_c, b_s, b_l, c_c }
    }

    /// The displacement of the one mass at which the reduced spectrum returns that same displacement.
    fn solve(&self, sheet: &'s Sheet, spectrum: On<'s, '_>) -> Value<'s> {
        let unknown = Unknown {
            name: "Delta_s",
            label: "Solved: the displacement at which demand meets capacity",
            unit: IN,
            cite: ARTICLE,
            between: DISPLACEMENTS,
            otherwise: "the capacity never meets the reduced spectrum",
        };
        let mut given = vec![spectrum.s_ds, spectrum.s_d1, self.weight, self.g, self.factors.alpha_2];
        for pier in &self.piers {
            given.push(pier.stiffness);
            if let Some(plastic) = pier.plastic {
                given.extend([plastic.strength, plastic.efficiency]);
            }
        }
        sheet.solve(unknown, &given, |copy, trial| {
            let spectrum = spectrum.on_trial(copy.of(spectrum.s_ds), copy.of(spectrum.s_d1));
            let piers = self.piers.iter().map(|pier| Pier {
                tag: String::new(),
                stiffness: copy.of(pier.stiffness),
                plastic: pier.plastic.map(|plastic| Plastic {
                    strength: copy.of(plastic.strength),
                    efficiency: copy.of(plastic.efficiency),
                }),
            });
            // A trial does not use the factor on displacement.
            let factors = ShapeFactors { alpha_1: trial.sheet().number(1.0), alpha_2: copy.of(self.factors.alpha_2) };
            let bridge = Bridge { piers: piers.collect(), weight: copy.of(self.weight), g: copy.of(self.g), factors };
            trial - bridge.respond(spectrum, trial).displacement
        })
    }

    /// The greatest displacement of the deck.
    pub fn displacement(&self, sheet: &'s Sheet, spectrum: On<'s, '_>) -> Value<'s> {
        sheet.rely_on(readings::SEVERAL_PIERS);
        let solved = self.solve(sheet, spectrum);
        let Response { displacement, b_s, b_l, c_c } = self.respond(spectrum, solved);
        let long = 2.0 * sheet.pi() * b_l * sqrt(c_c * solved / self.g) / sheet.constant(1.0, SECOND);
        sheet.step("S_1c", "Acceleration at 1 s that the bridge resists", long, GRAVITY, nchrp("Eq. C5.4.1-6"));
        let short = c_c * b_s;
        sheet.step("S_sc", "Short-period acceleration that the bridge resists", short, GRAVITY, nchrp("Eq. C5.4.1-7"));
        // A solution whose period is beyond the spectrum's table gives no displacement.
        let of_one_mass = if displacement.known().is_some() { solved } else { displacement };
        sheet.step("Delta", "Displacement of the deck", self.factors.alpha_1 * of_one_mass, IN, ARTICLE)
    }

    /// In the functional earthquake, no pier may go far beyond its yield displacement.
    pub fn check_functional(&self, sheet: &'s Sheet, direction: Direction, demand: Value<'s>) {
        let at_yield = self.piers.iter().filter_map(|pier| Some(pier.plastic?.strength / pier.stiffness));
        let limit = 1.3 * at_yield.reduce(min).expect("some pier yields");
        let limit = sheet.step("Delta_max", "Displacement limit, from the first pier to yield", limit, IN, ARTICLE);
        sheet.check(FUNCTIONAL).of(direction.phrase()).at_most(demand, limit);
    }
}

/// `capacities` are the displacement capacities of the piers that yield.
pub fn check<'s>(sheet: &'s Sheet, direction: Direction, demand: Value<'s>, capacities: &[Value<'s>]) {
    let least = capacities.iter().copied().reduce(min).expect("some pier yields");
    let least = sheet.step("Delta_C", "Least displacement capacity of a pier", least, IN, ARTICLE);
    sheet.check(CAPACITY).of(direction.phrase()).at_most(demand, least);
}

pub fn does_not_apply(sheet: &Sheet, direction: Direction, why: &'static str) {
    sheet.check(CAPACITY).of(direction.phrase()).not_applicable(why);
}
