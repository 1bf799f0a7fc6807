//! Article 3.3.2: a column under Strength I, III and V.

use super::tube::{Forces, Tube};
use crate::calc::unit::{KIP, KIP_IN};
use crate::calc::{Cite, Gap, Rule, Sheet, Value, abs, max, sqrt, sum};
use crate::documents::fuses;
use crate::model::declare::Options;
use crate::model::{FuseBent, FuseLoadRow, LoadKind};
use crate::provisions::readings;

const ARTICLE: Cite = fuses("3.3.2");
const LOADS: Rule = Rule::new("fuse-loads", "Forces of other loads", ARTICLE);

/// The compression, the two moments and the two shears of one row.
#[derive(Clone, Copy)]
struct Effects<'s> {
    kind: LoadKind,
    each: [Value<'s>; 5],
}

fn effects<'s>(sheet: &'s Sheet, row: &FuseLoadRow, suffix: &str) -> Effects<'s> {
    let cells = [
        ("P", "compression", &row.p),
        ("M_T", "moment across", &row.m_t),
        ("M_L", "moment along", &row.m_l),
        ("V_T", "shear across", &row.v_t),
        ("V_L", "shear along", &row.v_l),
    ];
    let each = sheet
        .scoped(suffix, || cells.map(|(name, what, cell)| sheet.input(name, format!("{}: {what}", *row.case), cell)));
    Effects { kind: *row.load, each }
}

fn magnitude(effect: Value<'_>) -> Value<'_> {
    if effect.below(0.0).holds() == Some(true) { abs(effect) } else { effect }
}

/// Each load comes with its greatest and least factor.
fn combine<'s>(sheet: &'s Sheet, loads: &[(Effects<'s>, [f64; 2])]) -> Forces<'s> {
    // A permanent load takes whichever factor is worse, a live load is there or not, and wind blows either way.
    let axial = |sense: f64| {
        let terms = loads.iter().filter_map(|&(Effects { kind, each: [p, ..] }, [most, least])| {
            let adds = p.known().is_none_or(|p| p * sense >= 0.0);
            match kind {
                LoadKind::Ws => Some(sense * most * magnitude(p)),
                LoadKind::Ll => adds.then(|| most * p),
                _ => Some(if adds { most } else { least } * p),
            }
        });
        sum(sheet, terms)
    };
    let resultant = |first: usize| {
        let [across, along] = [first, first + 1]
            .map(|at| sum(sheet, loads.iter().map(|(load, [most, _])| *most * magnitude(load.each[at]))));
        sqrt(across.squared() + along.squared())
    };
    Forces {
        compression: sheet.step("P_uc", "Greatest compression", max(axial(1.0), 0.0), KIP, ARTICLE),
        tension: sheet.step("P_ut", "Greatest tension", max(-axial(-1.0), 0.0), KIP, ARTICLE),
        moment: sheet.step("M_u", "Moment", resultant(1), KIP_IN, ARTICLE),
        shear: sheet.step("V_u", "Shear", resultant(3), KIP, ARTICLE),
    }
}

pub fn check<'s>(sheet: &'s Sheet, bent: &FuseBent, tube: &Tube<'s>) {
    sheet.heading("Other loads");
    let rows = |kind| bent.loads.iter().filter(move |row| *row.load == kind);
    let absent: Vec<&str> =
        LoadKind::VALUES.iter().filter(|kind| rows(**kind).next().is_none()).map(|kind| kind.name()).collect();
    if !absent.is_empty() {
        let gap = Gap::Input { table: "fuse_loads", column: "load", row: bent.row.id.value.clone() };
        return sheet.check(LOADS).noting(format!("It needs rows of {}.", absent.join(", "))).lacks(gap);
    }
    sheet.check(LOADS).finds(true, "There are permanent, live and wind loads.");
    sheet.rely_on(readings::LOAD_FACTORS);
    let [dc, dw, live, wind] = [LoadKind::Dc, LoadKind::Dw, LoadKind::Ll, LoadKind::Ws].map(|kind| {
        let suffix = |at: usize| {
            if rows(kind).count() == 1 { kind.name().to_owned() } else { format!("{}{}", kind.name(), at + 1) }
        };
        rows(kind).enumerate().map(|(at, row)| (&**row.case, effects(sheet, row, &suffix(at)))).collect::<Vec<_>>()
    });
    let (live, wind): (Vec<_>, Vec<_>) = (live.iter().map(Some).collect(), wind.iter().map(Some).collect());
    for (state, live, wind, [on_live, on_wind]) in [
        ("I", &live[..], &[None][..], [1.75, 0.0]),
        ("III", &[None], &wind, [0.0, 1.4]),
        ("V", &live, &wind, [1.35, 0.4]),
    ] {
        let pairs = live.iter().flat_map(|live| wind.iter().map(move |wind| [(*live, on_live), (*wind, on_wind)]));
        for (pair, number) in pairs.zip(1..) {
            let names: Vec<&str> = pair.iter().filter_map(|(load, _)| Some((*load)?.0)).collect();
            sheet.heading(format!("Strength {state}, case {number}: {}", names.join(" with ")));
            let transient = pair.into_iter().filter_map(|(load, factor)| Some((load?.1, [factor; 2])));
            let loads: Vec<_> = [(dc[0].1, [1.25, 0.9]), (dw[0].1, [1.5, 0.65])].into_iter().chain(transient).collect();
            let case = format!("strength {state} case {number}");
            sheet.scoped(&format!("{state}{number}"), || tube.check(sheet, (&case, ARTICLE), combine(sheet, &loads)));
        }
    }
}
