//! Article C5.4.1: a bridge whose piers yield, as one mass on their secant stiffness.

use super::elastic::{USUAL_DAMPING, divisors};
use crate::calc::unit::{GRAVITY, IN, KIP, KIP_PER_IN, NONE, SECOND};
use crate::calc::{Cite, Rule, Sheet, Unknown, Value, max, method, min, sqrt, sum};
use crate::documents::nchrp;
use crate::model::{Base, Support, SupportType};
use crate::provisions::readings;
use crate::provisions::sdc::concrete;
use crate::provisions::spectrum::On;

pub const ARTICLE: Cite = nchrp("C5.4.1");
pub const CAPACITY: Rule = Rule::new("capacity-spectrum", "Displacement by the capacity spectrum", ARTICLE);
const FUNCTIONAL: Rule = Rule::new("functional-spectrum", "The same in the functional earthquake", ARTICLE);

/// The most damping that is counted on.
pub const MOST_DAMPING: f64 = 0.3;
/// The displacements, in inches, among which the answer is looked for.
pub const DISPLACEMENTS: [f64; 2] = [1e-4, 1000.0];

pub fn efficiency(sheet: &Sheet, is_steel: bool) -> Value<'_> {
    let (label, eta) =
        if is_steel { ("Efficiency of steel's loops", 0.7) } else { ("Efficiency of concrete's loops", 0.35) };
    sheet.lookup("eta", label, eta, NONE, ARTICLE)
}

/// The stiffness, strength and capacity of concrete columns or a wall, unless nothing there can yield.
/// `way` is 0 across the bridge, and 1 along it.
pub fn concrete_pier<'s>(sheet: &'s Sheet, support: &Support, way: usize) -> Option<[Value<'s>; 3]> {
    let (row, given, statics) = (&support.row, &support.row.substructure, method("Statics"));
    let strength = match *row.kind {
        SupportType::Columns => {
            let moment = if way == 1 && given.m_p_along.is_given() { &given.m_p_along } else { &given.m_p };
            let has_top = if way == 0 { given.columns.value > Some(1.0) } else { support.is_integral() };
            let hinges = f64::from(has_top) + f64::from(given.base.value != Some(Base::Pinned));
            let hinges = concrete::hinges(sheet, Some(hinges).filter(|count| *count > 0.0)?);
            concrete::HingingColumns {
                count: sheet.input("n_c", "Number of columns", &given.columns),
                hinges,
                moment: sheet.input("M_p", "Plastic moment of a column", moment),
                height: sheet.input("H", "Clear height of the columns", &given.height),
            }
            .shear()
        }
        SupportType::Wall => {
            sheet.input("V_w", "Shear strength of the wall", [&given.wall_shear, &given.shear_along][way])
        }
        _ => return None,
    };
    let [at_yield, capacity] =
        [[&row.movement.at_yield, &row.movement.capacity], [&row.yield_along, &row.capacity_along]][way];
    let strength = sheet.step("V_p", format!("Strength of {}", *row.id), strength, KIP, statics);
    let at_yield = sheet.input("Delta_y", "Its yield displacement", at_yield);
    let stiffness = sheet.step("K", "Its stiffness", strength / at_yield, KIP_PER_IN, statics);
    Some([stiffness, strength, sheet.input("Delta_p", "Its capacity", capacity)])
}

/// A support in one direction.
#[derive(Clone)]
pub struct Pier<'s> {
    /// The subscript of its steps.
    pub tag: String,
    pub stiffness: Value<'s>,
    /// Its strength and the efficiency of its loops, unless it stays elastic.
    pub yields: Option<[Value<'s>; 2]>,
}

pub struct Bridge<'s> {
    pub piers: Vec<Pier<'s>>,
    pub weight: Value<'s>,
    pub g: Value<'s>,
    pub alphas: [Value<'s>; 2],
}

/// From the weights w and the shape φ, scaled to a greatest value of 1: Σwφ/Σw and Σwφ²/Σw.
pub fn alphas<'s>(sheet: &'s Sheet, [first, second]: [Value<'s>; 2]) -> [Value<'s>; 2] {
    [
        sheet.step("alpha_1", "Factor on displacement", first / second, NONE, nchrp("Eq. C5.4.1-8")),
        sheet.step("alpha_2", "Factor on force", first.squared() / second, NONE, nchrp("Eq. C5.4.1-9")),
    ]
}

impl<'s> Bridge<'s> {
    /// The displacement that the spectrum gives if the one mass has moved by `trial`, with its divisors and strength.
    fn respond(&self, spectrum: On<'s, '_>, trial: Value<'s>) -> [Value<'s>; 4] {
        let sheet = trial.sheet();
        let (mut forces, mut damped) = (Vec::new(), Vec::new());
        for Pier { tag, stiffness, yields } in &self.piers {
            sheet.scoped(tag, || {
                let force = yields.map_or(*stiffness * trial, |[strength, _]| min(*stiffness * trial, strength));
                let force = sheet.step("V", "Force on the support", force, KIP, ARTICLE);
                let damping = yields.map_or(sheet.number(USUAL_DAMPING), |[strength, eta]| {
                    let mu = sheet.step("mu", "Its ductility", max(*stiffness * trial / strength, 1.0), NONE, ARTICLE);
                    sheet.step(
                        "xi",
                        "Its damping",
                        USUAL_DAMPING + 2.0 / sheet.pi() * eta * (1.0 - 1.0 / mu),
                        NONE,
                        nchrp("Eq. C5.4.1-5"),
                    )
                });
                forces.push(force);
                damped.push(damping * force);
            });
        }
        let total = sheet.step("V", "Force on them all", sum(sheet, forces), KIP, ARTICLE);
        let xi =
            sheet.step("xi_eff", "Damping of the bridge", min(sum(sheet, damped) / total, MOST_DAMPING), NONE, ARTICLE);
        let c_c =
            sheet.step("C_c", "Capacity of the one mass", total / (self.alphas[1] * self.weight), GRAVITY, ARTICLE);
        let period = sheet.step(
            "T_eff",
            "Secant period",
            2.0 * sheet.pi() * sqrt(trial / (c_c * self.g)),
            SECOND,
            nchrp("Eq. C5.4.1-1"),
        );
        let [short, long] = divisors(xi);
        let b_s = sheet.step("B_s", "Divisor for short periods", short, NONE, nchrp("Eq. C5.4.1-4"));
        let b_l = sheet.step("B_L", "Divisor for long periods", long, NONE, nchrp("Eq. C5.4.1-4"));
        let level =
            sheet.step("C_ds", "Demand on the plateau", spectrum.plateau() / b_s, GRAVITY, nchrp("Eq. C5.4.1-2"));
        let falling =
            sheet.step("C_dL", "Demand beyond it", spectrum.falling(period) / b_l, GRAVITY, nchrp("Eq. C5.4.1-3"));
        let c_d = sheet.step("C_d", "The lesser, which equals the capacity", min(level, falling), GRAVITY, ARTICLE);
        [trial * c_d / c_c, b_s, b_l, c_c]
    }

    /// The greatest displacement of the deck.
    pub fn displacement(&self, sheet: &'s Sheet, spectrum: On<'s, '_>) -> Value<'s> {
        sheet.rely_on(readings::SEVERAL_PIERS);
        let of_piers =
            self.piers.iter().flat_map(|pier| [pier.stiffness].into_iter().chain(pier.yields.into_iter().flatten()));
        let given: Vec<_> =
            [spectrum.s_ds, spectrum.s_d1, self.weight, self.g, self.alphas[1]].into_iter().chain(of_piers).collect();
        let unknown = Unknown {
            name: "Delta_s",
            label: "Solved: the displacement at which demand meets capacity",
            unit: IN,
            cite: ARTICLE,
            between: DISPLACEMENTS,
            otherwise: "the capacity never meets the reduced spectrum",
        };
        let found = sheet.solve_among(unknown, &given, |copies, trial| {
            let mut rest = copies[5..].iter().copied();
            let mut next = || rest.next().expect("each value has its copy");
            let piers = self.piers.iter().map(|pier| Pier {
                tag: String::new(),
                stiffness: next(),
                yields: pier.yields.map(|_| [next(), next()]),
            });
            let copy = Bridge { piers: piers.collect(), weight: copies[2], g: copies[3], alphas: [copies[4]; 2] };
            trial - copy.respond(spectrum.on_trial(copies[0], copies[1]), trial)[0]
        });
        let [again, b_s, b_l, c_c] = self.respond(spectrum, found);
        let long = 2.0 * sheet.pi() * b_l * sqrt(c_c * found / self.g) / sheet.constant(1.0, SECOND);
        sheet.step("S_1c", "The acceleration at 1 s that this resists", long, GRAVITY, nchrp("Eq. C5.4.1-6"));
        sheet.step("S_sc", "That on the plateau", c_c * b_s, GRAVITY, nchrp("Eq. C5.4.1-7"));
        sheet.step(
            "Delta",
            "Displacement of the deck",
            self.alphas[0] * if again.known().is_some() { found } else { again },
            IN,
            ARTICLE,
        )
    }

    /// `capacities` are those of the piers that yield.
    pub fn check(sheet: &'s Sheet, direction: &'static str, demand: Value<'s>, capacities: &[Value<'s>]) {
        let least = capacities.iter().copied().reduce(min).expect("some pier yields");
        sheet
            .check(CAPACITY)
            .of(direction)
            .at_most(demand, sheet.step("Delta_C", "Least capacity of a pier", least, IN, ARTICLE));
    }

    pub fn check_functional(&self, sheet: &'s Sheet, direction: &'static str, demand: Value<'s>) {
        let yields = self.piers.iter().filter_map(|pier| Some(pier.yields?[0] / pier.stiffness));
        let limit = 1.3 * yields.reduce(min).expect("some pier yields");
        sheet
            .check(FUNCTIONAL)
            .of(direction)
            .at_most(demand, sheet.step("Delta_max", "Limit, from the first pier to yield", limit, IN, ARTICLE));
    }
}
