//! Article 7.7: anchor rods, and the concrete around them.

use crate::calc::unit::{IN, IN2, KIP, KSI, NONE};
use crate::calc::{Cite, Rule, Sheet, Value, max, method, min, sqrt};
use crate::documents::{aashto, sdssb};
use crate::model::{AnchorRow, Head};
use crate::provisions::aashto::fasteners;
use crate::provisions::sdssb::design_basis::Factors;
use crate::provisions::sdssb::protected::acting;
use crate::provisions::{Steel, questions, readings};

const ARTICLE: Cite = sdssb("7.7");
const HEAD: Rule = Rule::new("anchor-head", "Headed rods", ARTICLE);
const WELDING: Rule = Rule::new("anchor-welding", "No welds on tempered rods", ARTICLE);
const TENSION: Rule = Rule::new("anchor-tension", "Rods in tension", ARTICLE);
const SHEAR: Rule = Rule::new("anchor-shear", "Shear", ARTICLE);
const BREAKOUT: Rule = Rule::new("anchor-breakout", "Rods yield before the concrete breaks out", ARTICLE);
const PULLOUT: Rule = Rule::new("anchor-pullout", "Rods yield before their heads pull through", ARTICLE);

/// What one anchorage must resist.
#[derive(Clone, Copy)]
pub struct Loads<'s> {
    pub uplift: Value<'s>,
    /// The least compression, which resists part of a moment.
    pub weight: Value<'s>,
    pub shear: Option<Value<'s>>,
    /// In the plane of the bent, and out of it.
    pub moments: [Option<Value<'s>>; 2],
    /// It holds the superstructure, and not a column.
    pub holds_deck: bool,
}

/// The rods in one direction.
#[derive(Clone, Copy)]
struct Run<'s> {
    count: Value<'s>,
    /// Absent where there is one.
    spacing: Option<Value<'s>>,
    edge: Value<'s>,
}

pub fn check<'s>(sheet: &'s Sheet, row: &AnchorRow, (steel, factors): (Steel<'s>, Factors<'s>), loads: Loads<'s>) {
    sheet.heading("The rods");
    let run = |suffix, what: &str, [count, spacing, edge]: [&crate::model::Number; 3]| {
        sheet.scoped(suffix, || Run {
            count: sheet.input("n", format!("Number of {what}"), count),
            spacing: (count.value != Some(1.0)).then(|| sheet.input("s", format!("Spacing of {what}"), spacing)),
            edge: sheet.input("c", format!("Edge distance of {what}"), edge),
        })
    };
    let runs = [
        run("r", "rows", [&row.rows, &row.row_spacing, &row.row_edge]),
        run("l", "lines", [&row.lines, &row.line_spacing, &row.line_edge]),
    ];
    let count = sheet.step("n", "Rods in all", runs[0].count * runs[1].count, NONE, method("Geometry"));
    let d = sheet.input("d", "Diameter of a rod", &row.diameter);
    let area = sheet.step("A_b", "Area of a rod", sheet.pi() * d.squared() / 4.0, IN2, method("Geometry"));
    let plain = match (row.tempered.needed(), row.welded.needed()) {
        (Ok(false), _) | (_, Ok(false)) => Ok(true),
        (tempered, welded) => tempered.and(welded).map(|_| false),
    };
    sheet.check(WELDING).requires(
        plain,
        "They are not both tempered and welded.",
        "Quenched and tempered rods are welded.",
    );

    sheet.heading("Strength");
    let (shear, r_n) = in_shear(sheet, row, (area * steel.f_ue, count, factors), loads.shear);
    let mut pull = loads.uplift / count;
    // The weight is counted against one moment only.
    let mut weight = acting(loads.weight);
    for (moment, at) in loads.moments.into_iter().zip([0, 1]).filter_map(|(moment, at)| Some((moment?, at))) {
        sheet.rely_on(readings::ANCHOR_MOMENT);
        let arm = match runs[at].spacing {
            Some(spacing) => (runs[at].count - 1.0) * spacing,
            None => sheet.out_of_range("a single row of rods is not counted on to resist a moment", IN),
        };
        let couple = weight.take().map_or(moment / arm, |weight| max(moment / arm - weight / 2.0, 0.0));
        pull = pull + couple / runs[1 - at].count;
    }
    let pull = sheet.step("T_u", "Tension on one rod", pull, KIP, method("Statics"));
    let head = sheet.check(HEAD);
    match row.head.needed() {
        Ok(Head::Hooked) if loads.holds_deck => head.finds(false, "Hooked rods may not anchor a superstructure."),
        Ok(Head::Hooked) => match pull.above(0.0).holds() {
            Some(pulled) => {
                head.requires(Ok(!pulled), "They are hooked, but carry no tension.", "Rods in tension must be headed.")
            }
            None => head.blocked_by(pull),
        },
        other => head.requires(other.map(|_| true), "They are headed.", ""),
    }
    let t_n = fasteners::bolt_tension(sheet, area * steel.f_ue, (shear, r_n), factors.fastener);
    match acting(pull) {
        Some(pull) => sheet
            .check(TENSION)
            .at_most(pull, sheet.step("T_r", "Design tensile strength", factors.fastener * t_n, KIP, sdssb("2.6.4"))),
        None => sheet.check(TENSION).not_applicable("They carry no tension."),
    }

    sheet.heading("The concrete");
    if [&row.fc, &row.embedment, &row.row_edge, &row.line_edge].iter().all(|cell| !cell.is_given()) {
        return sheet.ask(questions::THROUGH_STEEL);
    }
    let greatest =
        sheet.step("T_max", "Most that one rod can deliver", max(0.76 * steel.f_ue, steel.f_ye) * area, KIP, ARTICLE);
    concrete(sheet, row, runs, count, greatest);
}

/// The shear on one rod, and its nominal strength.
fn in_shear<'s>(
    sheet: &'s Sheet,
    row: &AnchorRow,
    (tensile, count, factors): (Value<'s>, Value<'s>, Factors<'s>),
    shear: Option<Value<'s>>,
) -> (Value<'s>, Value<'s>) {
    let r_n =
        sheet.property("R_n", "Shear strength of a rod", 0.48 * tensile, KIP, aashto("Eq. 6.13.2.12-1").unconfirmed());
    let none = sheet.constant(0.0, KIP);
    match shear {
        None => sheet.check(SHEAR).not_applicable("Shear keys take the lateral force."),
        Some(shear) if row.keyed.value == Some(true) => {
            sheet.check(SHEAR).at_most(shear, sheet.input("V_r", "Design strength of the lug", &row.lug_strength));
        }
        Some(shear) => {
            sheet.warn(ARTICLE, "The rods take the lateral force, which is meant to go to shear keys.".into());
            let each = sheet.step("V_ub", "Shear on one rod", shear / count, KIP, method("Statics"));
            sheet
                .check(SHEAR)
                .at_most(each, sheet.step("R_r", "Its design strength", factors.fastener * r_n, KIP, sdssb("2.6.4")));
            sheet.ask(questions::ANCHOR_SHEAR);
            return (each, r_n);
        }
    }
    (none, r_n)
}

fn concrete<'s>(sheet: &'s Sheet, row: &AnchorRow, runs: [Run<'s>; 2], count: Value<'s>, greatest: Value<'s>) {
    sheet.rely_on(readings::BREAKOUT);
    let (f_c, h) =
        (sheet.input("f_c", "Strength of concrete", &row.fc), sheet.input("h_e", "Embedment", &row.embedment));
    let stress = sheet.constant(2.0, KSI) * sqrt(1000.0 * f_c.numeric()) / 1000.0;
    let stress = sheet.step("v_c", "Stress on the failure surface", stress, KSI, ARTICLE);
    let [(rows, beyond_rows), (lines, beyond_lines)] = [(0, "r"), (1, "l")].map(|(at, suffix)| {
        let Run { count, spacing, edge } = runs[at];
        sheet.scoped(suffix, || {
            let beyond = sheet.step("r", "Reach of the cones beyond the rods", min(edge, h), IN, ARTICLE);
            let side = spacing.map_or(2.0 * beyond, |spacing| (count - 1.0) * min(spacing, h) + 2.0 * beyond);
            (sheet.step("b", "Side of the projected surface", side, IN, ARTICLE), beyond)
        })
    });
    let area = rows * lines - (4.0 - sheet.pi()) * beyond_rows * beyond_lines;
    let area = sheet.step("A_c", "Projected area, with its corners rounded", area, IN2, ARTICLE);
    let all = sheet.step("T_g", "Most that all the rods can deliver", count * greatest, KIP, ARTICLE);
    sheet.check(BREAKOUT).at_most(all, sheet.step("T_c", "Strength of the concrete", stress * area, KIP, ARTICLE));
    if row.head.value != Some(Head::Hooked) {
        let head = 8.0 * f_c * sheet.input("A_h", "Bearing area of a head", &row.head_area);
        let cite = crate::documents::aci("318-14 17.4.3.4").unconfirmed();
        sheet
            .check(PULLOUT)
            .at_most(greatest, sheet.step("T_p", "Strength of the concrete at a head", head, KIP, cite));
    }
}
