//! Article 5.2.5.1: the plates that reinforce the net section of a brace.

use super::Connection;
use super::fasteners::base_metal;
use crate::calc::unit::{IN, IN2, KIP, KIP_PER_IN};
use crate::calc::{Cite, Rule, Sheet, Value, least, method};
use crate::catalog::Section;
use crate::documents::sdssb;
use crate::model::Material;
use crate::provisions::aashto::fasteners;
use crate::provisions::sdssb::materials;
use crate::provisions::{Steel, basis};

const ARTICLE: Cite = sdssb("5.2.5.1");
const STEEL: Rule = Rule::new("reinforcing-steel", "Yield strength of the reinforcement", ARTICLE);
const WELDS: Rule = Rule::new("reinforcing-welds", "Welds of the reinforcement", ARTICLE);

/// All the reinforcing plates together.
#[derive(Clone, Copy)]
pub struct Reinforcement<'s> {
    pub area: Value<'s>,
    /// From the plane of the connection to the centroids of the plates.
    pub offset: Value<'s>,
}

/// One reinforcing plate.
struct Plate<'s> {
    b: Value<'s>,
    t: Value<'s>,
    steel: Steel<'s>,
}

/// Checks the steel and the welds of any reinforcing plates on a `brace`.
pub fn check<'s>(
    sheet: &'s Sheet,
    connection: &Connection<'_, 's>,
    brace: &Section<'s>,
    material: Option<&Material>,
) -> Option<Reinforcement<'s>> {
    let given = &connection.row.reinforcement;
    let is_reinforced = match given.plates.value {
        Some(plates) => plates != 0.0,
        None => given.width.is_given() || given.thickness.is_given(),
    };
    if !is_reinforced {
        return None;
    }
    let n_p = sheet.input("n_p", "Number of reinforcing plates", &given.plates);
    let b = sheet.input("b", "Width of one reinforcing plate", &given.width);
    let t = sheet.input("t", "Thickness of one reinforcing plate", &given.thickness);
    let area = sheet.step("A", "Area of the reinforcement", n_p * b * t, IN2, ARTICLE);
    let offset = if connection.attachment.slotted && !given.offset.is_given() {
        // The plates lie on the two faces of the tube that are not slotted.
        let offset = (connection.attachment.depth + t) / 2.0;
        sheet.property("x", "Offset of the reinforcement", offset, IN, method("Geometry"))
    } else {
        sheet.input("x", "Offset of the reinforcement", &given.offset)
    };

    if let Some(material) = material {
        let steel = materials::steel(sheet, material);
        sheet.check(STEEL).without_ratio().at_most(connection.brace_steel.f_y, steel.f_y);
        check_welds(sheet, connection, brace, Plate { b, t, steel });
    } else {
        sheet.check(STEEL).lacks(given.material.cell.gap());
        sheet.check(WELDS).lacks(given.material.cell.gap());
    }
    Some(Reinforcement { area, offset })
}

/// Two fillets on each side of the reduced area develop the expected strength of a plate.
fn check_welds<'s>(sheet: &'s Sheet, connection: &Connection<'_, 's>, brace: &Section<'s>, plate: Plate<'s>) {
    let Connection { row, factors, brace_steel, pattern, .. } = *connection;
    let p_ye = plate.steel.f_ye * plate.b * plate.t;
    let p_ye = sheet.step("P_ye", "Expected strength of one reinforcing plate", p_ye, KIP, ARTICLE);

    let size = sheet.input("w", "Size of the reinforcement's welds", &row.reinforcement.weld_size);
    let l_w = sheet.input("L_w", "Length of one weld on each side of the net section", &row.reinforcement.weld_length);
    let q_w = fasteners::fillet(sheet, factors.fastener, size, pattern.electrode);
    let q_m = base_metal(basis::of(sheet).for_resistance(plate.steel), factors, plate.t);
    let q_m = sheet.step("q_m", "Shear strength of the reinforcing plate", q_m, KIP_PER_IN, sdssb("Eq. 7.5.6-1"));
    let thinner_wall = if brace.t_w.below(brace.t_f).holds() == Some(true) { brace.t_w } else { brace.t_f };
    let q_b = base_metal(brace_steel, factors, thinner_wall);
    let q_b = sheet.step("q_b", "Shear strength of the brace's wall", q_b, KIP_PER_IN, sdssb("Eq. 7.5.6-1"));
    let r_w = 2.0 * l_w * least(q_w, [q_m, q_b]);
    let r_w = sheet.step("R_w", "Strength of the two welds on one reinforcing plate", r_w, KIP, ARTICLE);
    sheet.check(WELDS).at_most(p_ye, r_w);
}
