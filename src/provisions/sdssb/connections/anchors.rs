//! Article 7.7: anchor rods, and the concrete around them.

use crate::calc::unit::{IN, IN2, KIP, KSI, NONE};
use crate::calc::{Cite, Rule, Sheet, Value, max, method, min, sqrt};
use crate::documents::{aashto, aci, sdssb};
use crate::model::{AnchorRow, Direction, Directions, Head, Number};
use crate::provisions::aashto::fasteners::{self, ShearOnBolt};
use crate::provisions::sdssb::design_basis::Factors;
use crate::provisions::sdssb::protected::acting;
use crate::provisions::{Steel, questions, readings};

const ARTICLE: Cite = sdssb("7.7");
const DESIGN: Cite = sdssb("2.6.4");
const HEAD: Rule = Rule::new("anchor-head", "Headed rods", ARTICLE);
const WELDING: Rule = Rule::new("anchor-welding", "No welds on tempered rods", ARTICLE);
const TENSION: Rule = Rule::new("anchor-tension", "Rods in tension", ARTICLE);
const SHEAR: Rule = Rule::new("anchor-shear", "Anchorage in shear", ARTICLE);
const BREAKOUT: Rule = Rule::new("anchor-breakout", "Rods yield before the concrete breaks out", ARTICLE);
const PULLOUT: Rule = Rule::new("anchor-pullout", "Rods yield before their heads pull through", ARTICLE);

/// What one anchorage must resist.
#[derive(Clone, Copy)]
pub struct Loads<'s> {
    pub uplift: Value<'s>,
    /// The least compression, which resists part of a moment.
    pub weight: Value<'s>,
    /// Absent where shear keys take the lateral force.
    pub shear: Option<Value<'s>>,
    /// A moment across the bridge is in the plane of the bent.
    pub moments: Directions<Option<Value<'s>>>,
    /// The anchorage holds the superstructure, and not a column.
    pub holds_deck: bool,
}

/// The layout of the rods in one direction.
#[derive(Clone, Copy)]
struct Layout<'s> {
    count: Value<'s>,
    /// Absent where the count is one.
    spacing: Option<Value<'s>>,
    edge_distance: Value<'s>,
}

/// The cells that give a [`Layout`].
struct LayoutCells<'a> {
    count: &'a Number,
    spacing: &'a Number,
    edge_distance: &'a Number,
}

/// A rectangular group of rods.
#[derive(Clone, Copy)]
struct Rods<'s> {
    /// Rows are spaced across the bridge, and lines along the bridge.
    layout: Directions<Layout<'s>>,
    /// The number of rods in the group.
    count: Value<'s>,
    /// The area of one rod.
    area: Value<'s>,
    steel: Steel<'s>,
}

/// The concrete's failure surface in plan, measured in one direction.
struct Projection<'s> {
    side: Value<'s>,
    /// How far the surface reaches beyond the outer rods.
    reach: Value<'s>,
}

pub fn check<'s>(sheet: &'s Sheet, row: &AnchorRow, steel: Steel<'s>, factors: Factors<'s>, loads: Loads<'s>) {
    sheet.heading("The rods");
    let rods = rods(sheet, row, steel);
    check_welding(sheet, row);

    sheet.heading("Strength of the rods");
    let shear = check_shear(sheet, row, rods, factors, loads.shear);
    let t_u = tension_on_one_rod(sheet, rods, loads);
    check_heads(sheet, row, t_u, loads.holds_deck);
    let t_n = fasteners::bolt_tension(sheet, rods.area * steel.f_ue, shear, factors.fastener);
    if acting(t_u).is_some() {
        let t_r = sheet.step("T_r", "Design tensile strength of one rod", factors.fastener * t_n, KIP, DESIGN);
        sheet.check(TENSION).at_most(t_u, t_r);
    } else {
        sheet.check(TENSION).not_applicable("The rods carry no tension.");
    }

    sheet.heading("The concrete");
    let is_embedded = [&row.fc, &row.embedment, &row.row_edge, &row.line_edge].iter().any(|cell| cell.is_given());
    if is_embedded {
        check_concrete(sheet, row, rods);
    } else {
        sheet.ask(questions::THROUGH_STEEL);
    }
}

fn rods<'s>(sheet: &'s Sheet, row: &AnchorRow, steel: Steel<'s>) -> Rods<'s> {
    let rows = LayoutCells { count: &row.rows, spacing: &row.row_spacing, edge_distance: &row.row_edge };
    let rows = sheet.scoped("r", || layout(sheet, "rows", rows));
    let lines = LayoutCells { count: &row.lines, spacing: &row.line_spacing, edge_distance: &row.line_edge };
    let lines = sheet.scoped("l", || layout(sheet, "lines", lines));
    let count = sheet.step("n", "Number of rods", rows.count * lines.count, NONE, method("Geometry"));
    let d = sheet.input("d", "Diameter of a rod", &row.diameter);
    let area = sheet.step("A_b", "Area of a rod", sheet.pi() * d.squared() / 4.0, IN2, method("Geometry"));
    Rods { layout: Directions { across: rows, along: lines }, count, area, steel }
}

fn layout<'s>(sheet: &'s Sheet, rows_or_lines: &str, cells: LayoutCells<'_>) -> Layout<'s> {
    let count = sheet.input("n", format!("Number of {rows_or_lines}"), cells.count);
    let mut spacing = None;
    if cells.count.value != Some(1.0) {
        spacing = Some(sheet.input("s", format!("Spacing of {rows_or_lines}"), cells.spacing));
    }
    let edge_distance = sheet.input("c", format!("Edge distance of {rows_or_lines}"), cells.edge_distance);
    Layout { count, spacing, edge_distance }
}

/// Quenched and tempered rods may not be welded.
fn check_welding(sheet: &Sheet, row: &AnchorRow) {
    let check = sheet.check(WELDING);
    match (row.tempered.needed(), row.welded.needed()) {
        (Ok(false), _) | (_, Ok(false)) => check.finds(true, "The rods are not both tempered and welded."),
        (Ok(true), Ok(true)) => check.finds(false, "Quenched and tempered rods are welded."),
        (Err(gap), _) | (_, Err(gap)) => check.lacks(gap),
    }
}

/// Checks whatever takes the lateral force: shear keys, a lug, or the rods. Gives the shear that is left on one rod.
fn check_shear<'s>(
    sheet: &'s Sheet,
    row: &AnchorRow,
    rods: Rods<'s>,
    factors: Factors<'s>,
    shear: Option<Value<'s>>,
) -> ShearOnBolt<'s> {
    let r_n = 0.48 * (rods.area * rods.steel.f_ue);
    let cite = aashto("Eq. 6.13.2.12-1").unconfirmed();
    let r_n = sheet.property("R_n", "Nominal shear strength of one rod", r_n, KIP, cite);
    let no_shear = ShearOnBolt { force: sheet.constant(0.0, KIP), r_n };

    let Some(shear) = shear else {
        sheet.check(SHEAR).not_applicable("Shear keys take the lateral force.");
        return no_shear;
    };
    if row.keyed.value == Some(true) {
        let v_r = sheet.input("V_r", "Design strength of the shear lug", &row.lug_strength);
        sheet.check(SHEAR).at_most(shear, v_r);
        return no_shear;
    }
    sheet.warn(ARTICLE, "The rods take the lateral force, which is meant to go to shear keys.".into());
    let v_ub = sheet.step("V_ub", "Shear on one rod", shear / rods.count, KIP, method("Statics"));
    let r_r = sheet.step("R_r", "Design shear strength of one rod", factors.fastener * r_n, KIP, DESIGN);
    sheet.check(SHEAR).at_most(v_ub, r_r);
    sheet.ask(questions::ANCHOR_SHEAR);
    ShearOnBolt { force: v_ub, r_n }
}

/// A corner rod takes an equal share of the uplift, and a share of each moment as a couple between the outer rods.
fn tension_on_one_rod<'s>(sheet: &'s Sheet, rods: Rods<'s>, loads: Loads<'s>) -> Value<'s> {
    let mut tension = loads.uplift / rods.count;
    let mut unused_weight = acting(loads.weight);
    for direction in Direction::BOTH {
        let Some(moment) = loads.moments[direction] else { continue };
        sheet.rely_on(readings::ANCHOR_MOMENT);
        let layout = rods.layout[direction];
        let arm = match layout.spacing {
            Some(spacing) => (layout.count - 1.0) * spacing,
            None => sheet.out_of_range("a single row of rods is not counted on to resist a moment", IN),
        };
        let mut couple = moment / arm;
        // The weight is counted against the first moment only.
        if let Some(weight) = unused_weight {
            couple = max(couple - weight / 2.0, 0.0);
            unused_weight = None;
        }
        tension = tension + couple / rods.layout[direction.other()].count;
    }
    sheet.step("T_u", "Tension on one rod", tension, KIP, method("Statics"))
}

/// Rods must be headed if they anchor a superstructure, or carry tension.
fn check_heads<'s>(sheet: &'s Sheet, row: &AnchorRow, t_u: Value<'s>, holds_deck: bool) {
    let check = sheet.check(HEAD);
    match row.head.needed() {
        Ok(Head::Hooked) if holds_deck => check.finds(false, "Hooked rods may not anchor a superstructure."),
        Ok(Head::Hooked) => match t_u.above(0.0).holds() {
            Some(true) => check.finds(false, "Rods in tension must be headed."),
            Some(false) => check.finds(true, "The rods are hooked, but carry no tension."),
            None => check.blocked_by(t_u),
        },
        Ok(_) => check.finds(true, "The rods are headed."),
        Err(gap) => check.lacks(gap),
    }
}

/// The rods must yield before the concrete breaks out, and before their heads pull through the concrete.
fn check_concrete<'s>(sheet: &'s Sheet, row: &AnchorRow, rods: Rods<'s>) {
    let t_max = max(0.76 * rods.steel.f_ue, rods.steel.f_ye) * rods.area;
    let t_max = sheet.step("T_max", "Greatest tension that one rod can deliver", t_max, KIP, ARTICLE);

    sheet.rely_on(readings::BREAKOUT);
    let f_c = sheet.input("f_c", "Strength of concrete", &row.fc);
    let h_e = sheet.input("h_e", "Embedment", &row.embedment);
    // The stress is 2 √f'c in psi.
    let v_c = sheet.constant(2.0, KSI) * sqrt(1000.0 * f_c.numeric()) / 1000.0;
    let v_c = sheet.step("v_c", "Stress on the failure surface", v_c, KSI, ARTICLE);
    let across = sheet.scoped("r", || projection(sheet, rods.layout.across, h_e));
    let along = sheet.scoped("l", || projection(sheet, rods.layout.along, h_e));
    let a_c = across.side * along.side - (4.0 - sheet.pi()) * across.reach * along.reach;
    let a_c = sheet.step("A_c", "Projected area, with rounded corners", a_c, IN2, ARTICLE);
    let t_g = sheet.step("T_g", "Greatest tension that all the rods can deliver", rods.count * t_max, KIP, ARTICLE);
    let t_c = sheet.step("T_c", "Breakout strength of the concrete", v_c * a_c, KIP, ARTICLE);
    sheet.check(BREAKOUT).at_most(t_g, t_c);

    if row.head.value != Some(Head::Hooked) {
        let t_p = 8.0 * f_c * sheet.input("A_h", "Bearing area of a head", &row.head_area);
        let t_p = sheet.step("T_p", "Pullout strength of one head", t_p, KIP, aci("318-14 17.4.3.4").unconfirmed());
        sheet.check(PULLOUT).at_most(t_max, t_p);
    }
}

/// Cones at 45° stop at the edge of the concrete. A spacing counts only up to the embedment, `h_e`.
fn projection<'s>(sheet: &'s Sheet, layout: Layout<'s>, h_e: Value<'s>) -> Projection<'s> {
    let reach = sheet.step("r", "Reach of the cones beyond the rods", min(layout.edge_distance, h_e), IN, ARTICLE);
    let side = match layout.spacing {
        Some(spacing) => (layout.count - 1.0) * min(spacing, h_e) + 2.0 * reach,
        None => 2.0 * reach,
    };
    Projection { side: sheet.step("b", "Side of the projected surface", side, IN, ARTICLE), reach }
}
