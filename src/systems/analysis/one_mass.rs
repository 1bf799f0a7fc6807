//! The deck as one mass on its supports, for the capacity spectrum method.

use super::piers::Described;
use super::whole::{DIRECTIONS, Model};
use crate::calc::unit::{IN, KIP, KIP_PER_IN, NONE};
use crate::calc::{Blocked, Sheet, Value, max, min};
use crate::model::{Hazard, Support};
use crate::provisions::nchrp::capacity_spectrum::{self, Bridge, Pier};
use crate::provisions::nchrp::isolation::{self, Deck};
use crate::provisions::spectrum::On;
use crate::provisions::statics::springs;

/// An isolated bridge with its lower-bound properties.
pub struct Isolated<'s> {
    /// For each support with isolators, their secant stiffness each way, and their greater deformation.
    pub supports: Vec<Option<([Value<'s>; 2], Value<'s>)>>,
    /// The shorter period and the lesser damping of the two directions.
    pub period: Value<'s>,
    pub damping: Value<'s>,
}

/// `weight` is that of the superstructure. The upper bound is worked only for `design`.
pub fn isolate<'s>(
    model: &Model<'_, 's>,
    hazard: Hazard<'_>,
    [weight, g]: [Value<'s>; 2],
    design: bool,
) -> Isolated<'s> {
    let sheet = model.sheet;
    sheet.heading(if design { "The isolators" } else { "The isolators in the functional earthquake" });
    let spectrum = On::of_hazard(sheet, hazard);
    let bounds = |(support, described): (&Support, &Described<'s>)| {
        let row = &model.bridge.deck.isolators[support.isolator?];
        sheet.scoped(&described.tag, || {
            let count = sheet.input("n", format!("Isolators at {}", *support.row.id), &support.row.girders);
            Some(isolation::bounds(sheet, row, count))
        })
    };
    let bounds: Vec<_> = model.supports().map(bounds).collect();
    let solve = |bound: usize, way: usize| {
        let ((direction, tag), which) = (DIRECTIONS[way], ["Lower", "Upper"][bound]);
        sheet.heading(format!(
            "{which}-bound properties, {direction}{}",
            if design { "" } else { ", in the functional earthquake" }
        ));
        let acts = |(described, bounds): (&Described<'s>, &Option<[[Value<'s>; 3]; 2]>)| {
            Some(isolation::Support {
                tag: described.tag.clone(),
                stiffness: described.stiffness[way]?,
                isolators: bounds.map(|both| both[bound]),
            })
        };
        let deck = Deck { supports: model.described.iter().zip(&bounds).filter_map(acts).collect(), weight, g };
        sheet.scoped(&format!("{tag}{}", &which[..1].to_lowercase()), || {
            let response = deck.solve(sheet, spectrum);
            if design && bound == 0 {
                isolation::check_period(sheet, direction, response.period);
            }
            response
        })
    };
    let lower = [solve(0, 0), solve(0, 1)];
    if design {
        (0..2).for_each(|way| _ = solve(1, way));
    }
    // A support with isolators acts both ways, so those of each direction come in the same order.
    let mut each =
        lower.each_ref().map(|response| response.supports.iter().filter_map(|(own, force)| Some(((*own)?, *force))));
    let mut next = || {
        let [across, along] = each.each_mut().map(|rest| rest.next().expect("each has its response"));
        ([across.1 / across.0, along.1 / along.0], max(across.0, along.0))
    };
    Isolated {
        supports: bounds.iter().map(|bounds| bounds.map(|_| next())).collect(),
        period: min(lower[0].period, lower[1].period),
        damping: min(lower[0].damping, lower[1].damping),
    }
}

/// The stiffness, strength and capacity of what yields at a support, if anything does, and whether that is steel.
fn yielding<'s>(
    model: &Model<'_, 's>,
    support: &Support,
    described: &Described<'s>,
    way: usize,
) -> Option<([Value<'s>; 3], bool)> {
    let (sheet, row) = (model.sheet, &support.row);
    let bent = [support.bent, support.bent_along][way]
        .filter(|bent| *model.bridge.bents[*bent].row.system != crate::model::System::Elastic);
    if let Some(bent) = bent {
        let names = [
            ("K_p", "Stiffness of its bent", KIP_PER_IN),
            ("V_p", "Its strength", KIP),
            ("Delta_p", "Its capacity", IN),
        ];
        let [stiffness, strength, capacity] =
            std::array::from_fn(|at| match &model.sources.bents[bent].elastic_plastic {
                Some(all) => sheet.carry(names[at].0, names[at].1, &all[at]),
                None => sheet.unknown(model.bridge.project.methods.pushover.cell.gap(), names[at].2),
            });
        let count = [&row.bents, &row.bents_along][way];
        let count = count.is_given().then(|| sheet.input("n_b", "Bents", count));
        let [stiffness, strength] = [stiffness, strength].map(|one| count.map_or(one, |count| count * one));
        let series = springs::in_series(sheet, stiffness, described.rest[way]);
        return Some(([series, strength, capacity], true));
    }
    Some((capacity_spectrum::concrete_pier(sheet, support, way)?, false))
}

/// `moments` are Σwφ/Σw and Σwφ²/Σw in each direction, and `weight` is that of the whole model.
pub fn conventional<'s>(
    model: &Model<'_, 's>,
    moments: Result<[[f64; 2]; 2], Blocked<'s>>,
    [weight, g]: [Value<'s>; 2],
) {
    let (sheet, project): (&'s Sheet, _) = (model.sheet, &model.bridge.project);
    for (way, (direction, tag)) in DIRECTIONS.into_iter().enumerate() {
        sheet.heading(format!("Capacity spectrum, {direction}"));
        let inapplicable = |why| sheet.check(capacity_spectrum::CAPACITY).of(direction).not_applicable(why);
        let acting = || {
            model
                .supports()
                .filter(|(_, described)| described.stiffness[way].is_some() && !(way == 0 && described.breaks))
        };
        if acting().any(|(support, _)| support.is_abutment()) {
            inapplicable("An abutment holds the deck in this direction.");
            continue;
        }
        if way == 0 && acting().any(|(support, _)| model.has_ductile_frame(support)) {
            inapplicable("The cross frames yield, and not the piers.");
            continue;
        }
        sheet.scoped(&format!("{tag}c"), || {
            let mut capacities = Vec::new();
            let mut pier = |(support, described): (&Support, &Described<'s>)| {
                let found = sheet.scoped(&described.tag, || {
                    let ([stiffness, strength, capacity], is_steel) = yielding(model, support, described, way)?;
                    capacities.push(capacity);
                    Some((stiffness, [strength, capacity_spectrum::efficiency(sheet, is_steel)]))
                });
                let stiffness = found.map(|(stiffness, _)| stiffness).or(described.stiffness[way]).expect("it acts");
                Pier { tag: described.tag.clone(), stiffness, yields: found.map(|(_, yields)| yields) }
            };
            let piers: Vec<Pier<'s>> = acting().map(&mut pier).collect();
            if capacities.is_empty() {
                return inapplicable("No pier yields in this direction.");
            }
            let names = [("phi_m", "Mean of the deck's shape, by weight"), ("phi_q", "Mean of its square")];
            let moments =
                [0, 1].map(|at| sheet.found(names[at], moments.map(|all| all[way][at]), NONE, super::whole::SPINE));
            let bridge = Bridge { piers, weight, g, alphas: capacity_spectrum::alphas(sheet, moments) };
            Bridge::check(sheet, direction, bridge.displacement(sheet, On::of(sheet, project)), &capacities);
            if let Some(hazard) = project.functional_hazard() {
                sheet.heading(format!("Capacity spectrum, {direction}, in the functional earthquake"));
                sheet.scoped("F", || {
                    bridge.check_functional(sheet, direction, bridge.displacement(sheet, On::of_hazard(sheet, hazard)))
                });
            }
        });
    }
}
