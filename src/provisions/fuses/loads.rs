//! Article 3.3.2: a column under Strength I, III and V.

use super::tube::{ColumnForces, Tube};
use crate::calc::unit::{KIP, KIP_IN};
use crate::calc::{Cite, Gap, Rule, Sheet, Value, abs, max, sqrt, sum};
use crate::documents::fuses;
use crate::model::declare::Options;
use crate::model::{Directions, FuseBent, LoadKind};
use crate::provisions::readings;

const ARTICLE: Cite = fuses("3.3.2");
const LOADS: Rule = Rule::new("fuse-loads", "Forces of permanent, live and wind loads", ARTICLE);

/// The unfactored forces that one load case puts on the governing column.
struct Load<'a, 's> {
    name: &'a str,
    kind: LoadKind,
    compression: Value<'s>,
    moment: Directions<Value<'s>>,
    shear: Directions<Value<'s>>,
}

/// A load with its load factors.
#[derive(Clone, Copy)]
struct Factored<'a, 's> {
    load: &'a Load<'a, 's>,
    maximum: f64,
    minimum: f64,
}

impl<'a, 's> Factored<'a, 's> {
    /// A live or wind load, which has one factor.
    fn transient(load: &'a Load<'a, 's>, factor: f64) -> Self {
        Self { load, maximum: factor, minimum: factor }
    }
}

/// Reads every row of one kind of load.
fn read<'a, 's>(sheet: &'s Sheet, bent: &'a FuseBent, kind: LoadKind) -> Vec<Load<'a, 's>> {
    let rows: Vec<_> = bent.loads.iter().filter(|row| *row.load == kind).collect();
    let mut loads = Vec::new();
    for (row, number) in rows.iter().copied().zip(1..) {
        let suffix = if rows.len() == 1 { kind.name().to_owned() } else { format!("{}{number}", kind.name()) };
        let name: &str = &row.case;
        loads.push(sheet.scoped(&suffix, || Load {
            name,
            kind,
            compression: sheet.input("P", format!("{name}: compression"), &row.p),
            moment: Directions {
                across: sheet.input("M_T", format!("{name}: moment across the bridge"), &row.m_t),
                along: sheet.input("M_L", format!("{name}: moment along the bridge"), &row.m_l),
            },
            shear: Directions {
                across: sheet.input("V_T", format!("{name}: shear across the bridge"), &row.v_t),
                along: sheet.input("V_L", format!("{name}: shear along the bridge"), &row.v_l),
            },
        }));
    }
    loads
}

/// The absolute value, which is written out only where the effect is negative.
fn magnitude(effect: Value<'_>) -> Value<'_> {
    if effect.below(0.0).holds() == Some(true) { abs(effect) } else { effect }
}

/// The sign of the axial force that is sought.
const COMPRESSION: f64 = 1.0;
const TENSION: f64 = -1.0;

/// The factored axial force that goes furthest toward `sign`. Compression is positive in the result.
fn axial_force<'s>(sheet: &'s Sheet, loads: &[Factored<'_, 's>], sign: f64) -> Value<'s> {
    let mut terms = Vec::new();
    for factored in loads {
        let p = factored.load.compression;
        let adds = p.known().is_none_or(|p| p * sign >= 0.0);
        match factored.load.kind {
            // A permanent load takes whichever factor is worse.
            LoadKind::Dc | LoadKind::Dw if adds => terms.push(factored.maximum * p),
            LoadKind::Dc | LoadKind::Dw => terms.push(factored.minimum * p),
            // A live load that would relieve the column is left off.
            LoadKind::Ll if adds => terms.push(factored.maximum * p),
            LoadKind::Ll => {}
            // Wind blows either way.
            LoadKind::Ws => terms.push(sign * factored.maximum * magnitude(p)),
        }
    }
    sum(sheet, terms)
}

/// The resultant of one `effect`, the moment or the shear. The loads add in each direction whatever their signs.
fn resultant<'s>(
    sheet: &'s Sheet,
    loads: &[Factored<'_, 's>],
    effect: impl Fn(&Load<'_, 's>) -> Directions<Value<'s>>,
) -> Value<'s> {
    let across = sum(sheet, loads.iter().map(|factored| factored.maximum * magnitude(effect(factored.load).across)));
    let along = sum(sheet, loads.iter().map(|factored| factored.maximum * magnitude(effect(factored.load).along)));
    sqrt(across.squared() + along.squared())
}

fn combine<'s>(sheet: &'s Sheet, loads: &[Factored<'_, 's>]) -> ColumnForces<'s> {
    let p_uc = max(axial_force(sheet, loads, COMPRESSION), 0.0);
    let p_ut = max(-axial_force(sheet, loads, TENSION), 0.0);
    let m_u = resultant(sheet, loads, |load| load.moment);
    let v_u = resultant(sheet, loads, |load| load.shear);
    ColumnForces {
        compression: sheet.step("P_uc", "Greatest factored compression", p_uc, KIP, ARTICLE),
        tension: sheet.step("P_ut", "Greatest factored tension", p_ut, KIP, ARTICLE),
        moment: sheet.step("M_u", "Resultant factored moment", m_u, KIP_IN, ARTICLE),
        shear: sheet.step("V_u", "Resultant factored shear", v_u, KIP, ARTICLE),
    }
}

/// Checks the column for each case of one limit state. A case lists the transient loads that join the permanent loads.
fn check_limit_state<'a, 's>(
    sheet: &'s Sheet,
    tube: &Tube<'s>,
    limit_state: &str,
    permanent: &[Factored<'a, 's>],
    cases: &[Vec<Factored<'a, 's>>],
) {
    for (transient, number) in cases.iter().zip(1..) {
        let names: Vec<&str> = transient.iter().map(|factored| factored.load.name).collect();
        sheet.heading(format!("Strength {limit_state}, case {number}: {}", names.join(" with ")));
        sheet.scoped(&format!("{limit_state}{number}"), || {
            let forces = combine(sheet, &[permanent, transient].concat());
            tube.check(sheet, &format!("strength {limit_state} case {number}"), ARTICLE, forces);
        });
    }
}

pub fn check<'s>(sheet: &'s Sheet, bent: &FuseBent, tube: &Tube<'s>) {
    sheet.heading("Other loads");
    let mut absent = Vec::new();
    for kind in LoadKind::VALUES {
        if bent.loads.iter().all(|row| *row.load != *kind) {
            absent.push(kind.name());
        }
    }
    if !absent.is_empty() {
        let gap = Gap::Input { table: "fuse_loads", column: "load", row: bent.row.id.value.clone() };
        sheet.check(LOADS).noting(format!("The bent needs rows of {}.", absent.join(", "))).lacks(gap);
        return;
    }
    sheet.check(LOADS).finds(true, "There are permanent, live and wind loads.");
    sheet.rely_on(readings::LOAD_FACTORS);
    let dc = read(sheet, bent, LoadKind::Dc);
    let dw = read(sheet, bent, LoadKind::Dw);
    let live_loads = read(sheet, bent, LoadKind::Ll);
    let wind_loads = read(sheet, bent, LoadKind::Ws);

    let permanent = [
        Factored { load: &dc[0], maximum: 1.25, minimum: 0.9 },
        Factored { load: &dw[0], maximum: 1.5, minimum: 0.65 },
    ];
    let strength_i: Vec<_> = live_loads.iter().map(|live| vec![Factored::transient(live, 1.75)]).collect();
    let strength_iii: Vec<_> = wind_loads.iter().map(|wind| vec![Factored::transient(wind, 1.4)]).collect();
    let mut strength_v = Vec::new();
    for live in &live_loads {
        for wind in &wind_loads {
            strength_v.push(vec![Factored::transient(live, 1.35), Factored::transient(wind, 0.4)]);
        }
    }
    check_limit_state(sheet, tube, "I", &permanent, &strength_i);
    check_limit_state(sheet, tube, "III", &permanent, &strength_iii);
    check_limit_state(sheet, tube, "V", &permanent, &strength_v);
}
