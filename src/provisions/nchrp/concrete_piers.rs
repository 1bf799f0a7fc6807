//! Articles C5.3.3.2 and C5.4.1: the stiffness and strength of concrete piers, from the numbers in their rows.

use super::capacity_spectrum::{Hysteresis, YieldingPier};
use crate::calc::unit::{KIP, KIP_IN2, KIP_PER_IN, NONE};
use crate::calc::{Sheet, Value, method};
use crate::documents::nchrp;
use crate::model::{Base, Direction, Support, SupportRow};
use crate::provisions::sdc::concrete;

/// The section of one concrete column.
pub struct CrackedColumn<'s> {
    /// The flexural strength.
    pub m_n: Value<'s>,
    /// The effective depth.
    pub depth: Value<'s>,
    /// The yield strength of the bars.
    pub f_y: Value<'s>,
    /// The modulus of the bars.
    pub e: Value<'s>,
}

/// Article C5.3.3.2: the strength over the yield curvature.
pub fn cracked_stiffness<'s>(sheet: &'s Sheet, column: CrackedColumn<'s>) -> Value<'s> {
    let cite = nchrp("C5.3.3.2");
    let epsilon_y = sheet.step("epsilon_y", "Yield strain of the bars", column.f_y / column.e, NONE, cite);
    let yield_curvature = 2.0 * epsilon_y / column.depth;
    sheet.step("EI_eff", "Stiffness of a cracked column", column.m_n / yield_curvature, KIP_IN2, cite)
}

/// Concrete columns at their plastic moments. Columns that can hinge at neither end do not yield.
pub fn columns<'s>(sheet: &'s Sheet, support: &Support, direction: Direction) -> Option<YieldingPier<'s>> {
    let columns = &support.row.substructure;
    let hinges_at_top = match direction {
        Direction::Across => columns.columns.value > Some(1.0),
        Direction::Along => support.is_integral(),
    };
    let hinges_at_base = columns.base.value != Some(Base::Pinned);
    if !hinges_at_top && !hinges_at_base {
        return None;
    }
    let has_own_moment = direction == Direction::Along && columns.m_p_along.is_given();
    let moment = if has_own_moment { &columns.m_p_along } else { &columns.m_p };

    let hinges = concrete::hinges(sheet, f64::from(hinges_at_top) + f64::from(hinges_at_base));
    let count = sheet.input("n_c", "Number of columns", &columns.columns);
    let moment = sheet.input("M_p", "Plastic moment of one column", moment);
    let height = sheet.input("H", "Clear height of the columns", &columns.height);
    let strength = concrete::HingingColumns { count, hinges, moment, height }.shear();
    Some(with_strength(sheet, &support.row, direction, strength))
}

/// A pier wall at its shear strength.
pub fn wall<'s>(sheet: &'s Sheet, row: &SupportRow, direction: Direction) -> YieldingPier<'s> {
    let strength = match direction {
        Direction::Across => &row.substructure.wall_shear,
        Direction::Along => &row.substructure.shear_along,
    };
    with_strength(sheet, row, direction, sheet.input("V_w", "Shear strength of the wall", strength))
}

/// The row gives the yield displacement and the displacement capacity.
fn with_strength<'s>(
    sheet: &'s Sheet,
    row: &SupportRow,
    direction: Direction,
    strength: Value<'s>,
) -> YieldingPier<'s> {
    let (at_yield, capacity) = match direction {
        Direction::Across => (&row.movement.at_yield, &row.movement.capacity),
        Direction::Along => (&row.yield_along, &row.capacity_along),
    };
    let statics = method("Statics");
    let strength = sheet.step("V_p", format!("Lateral strength of {}", *row.id), strength, KIP, statics);
    let at_yield = sheet.input("Delta_y", "Yield displacement of the pier", at_yield);
    let stiffness = sheet.step("K", "Stiffness of the pier", strength / at_yield, KIP_PER_IN, statics);
    let capacity = sheet.input("Delta_p", "Displacement capacity of the pier", capacity);
    YieldingPier { stiffness, strength, capacity, hysteresis: Hysteresis::Concrete }
}
