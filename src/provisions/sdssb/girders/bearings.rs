//! Articles 6.4 and 6.10: isolators and bearings.

use crate::calc::unit::KIP;
use crate::calc::{Cite, Rule, Sheet, Value, max, method};
use crate::documents::sdssb;
use crate::model::{BearingRow, CrossFrameRow, Direction, IsolatorRow, Number, SupportRow};
use crate::provisions::sdssb::protected::acting;
use crate::provisions::{questions, readings};

pub const ASSEMBLY: Cite = sdssb("6.10.1");
const LATERAL: Rule = Rule::new("bearing-shear", "Lateral force", sdssb("6.10.2"));
const UPLIFT: Rule = Rule::new("bearing-uplift", "Uplift", ASSEMBLY);
const VERTICAL: Rule = Rule::new("bearing-compression", "Compression", ASSEMBLY);
const TRAVEL: Rule = Rule::new("bearing-travel", "Movement along the bridge", ASSEMBLY);
const ISOLATOR: Rule = Rule::new("isolator-displacement", "Displacement capacity", sdssb("6.4.2"));

/// One isolator in the design earthquake.
#[derive(Clone, Copy)]
pub struct IsolatorResponse<T> {
    /// The most that the isolator can transfer.
    pub force: T,
    pub displacement: T,
}

/// Checks an isolator's displacement. Its force is the greater of the maker's figure and that of its bilinear loop.
pub fn isolator<'s>(sheet: &'s Sheet, row: &IsolatorRow, displacement: Value<'s>) -> IsolatorResponse<Value<'s>> {
    let capacity = sheet.input("Delta_C", "Displacement capacity of the isolator", &row.capacity);
    sheet.check(ISOLATOR).at_most(displacement, capacity);
    sheet.ask(questions::ISOLATOR_DESIGN);
    let force = if row.force.is_given() {
        let stated = sheet.input("F_m", "Greatest isolator force, as the maker states", &row.force);
        let has_loop = row.q_d.is_given() || row.k_d.is_given();
        if has_loop { max(stated, loop_force(sheet, row, displacement)) } else { stated }
    } else {
        loop_force(sheet, row, displacement)
    };
    let force = sheet.step("F_max", "Greatest force on one isolator", force, KIP, sdssb("6.4.3"));
    IsolatorResponse { force, displacement }
}

fn loop_force<'s>(sheet: &'s Sheet, row: &IsolatorRow, displacement: Value<'s>) -> Value<'s> {
    let q_d = sheet.input("Q_d", "Characteristic strength", &row.q_d);
    let k_d = sheet.input("K_d", "Stiffness after yield", &row.k_d);
    let factor = sheet.input("lambda_max", "Factor to upper-bound properties", &row.factor);
    let force = factor * (q_d + k_d * displacement);
    sheet.step("F_b", "Isolator force at the displacement demand", force, KIP, method("Bilinear loop"))
}

/// What the superstructure puts on the bearings of one support.
pub struct DeckLoads<'s> {
    pub girders: Value<'s>,
    /// The force across the bridge.
    pub force: Value<'s>,
    /// The height of that force above the bearings.
    pub height: Value<'s>,
    pub dead_load: Value<'s>,
}

/// The reactions of one girder. Compression is positive, so a negative `least` is uplift.
#[derive(Clone, Copy)]
pub struct Reactions<T> {
    pub greatest: T,
    pub least: T,
}

/// The two girders at the ends of the braced bays resist the overturning, as a couple.
pub fn reactions<'s>(
    sheet: &'s Sheet,
    support: &SupportRow,
    frame: Option<&CrossFrameRow>,
    loads: DeckLoads<'s>,
) -> Reactions<Value<'s>> {
    sheet.rely_on(readings::REACTIONS);
    let reaction = |name, label, formula| sheet.step(name, label, formula, KIP, method("Statics"));
    let bays = match frame {
        Some(frame) => sheet.input("n_b", "Number of braced bays", &frame.bays),
        None => loads.girders - 1.0,
    };
    let spacing = sheet.input("S", "Spacing of girders", &support.spacing);
    let couple = reaction("R_e", "Girder reaction from overturning", loads.force * loads.height / (bays * spacing));
    let dead = reaction("R_dl", "Girder reaction from dead load", loads.dead_load / loads.girders);
    Reactions {
        greatest: reaction("R_max", "Greatest girder reaction", dead + couple),
        least: reaction("R_min", "Least girder reaction", dead - couple),
    }
}

pub fn uplift<'s>(sheet: &'s Sheet, force: Value<'s>, strength: &Number) {
    match acting(force) {
        Some(force) => sheet.check(UPLIFT).at_most(force, sheet.input("T_r", "Design strength in tension", strength)),
        None => sheet.check(UPLIFT).not_applicable("The girder does not lift."),
    }
}

/// What a bearing does with the force on its support in one direction.
pub enum LateralShare<'s> {
    /// The force on one bearing.
    Resists(Value<'s>),
    LeftToKeys,
    Slides,
}

/// Checks a bearing for its share of the force in one direction, and returns that share if it has one.
pub fn lateral<'s>(
    sheet: &'s Sheet,
    direction: Direction,
    share: LateralShare<'s>,
    strength: &Number,
) -> Option<Value<'s>> {
    let way = direction.phrase();
    let check = sheet.check(LATERAL).of(way);
    match share {
        LateralShare::Resists(force) => sheet.scoped(direction.subscript(), || {
            let force = sheet.step("V_u", format!("Force on one bearing, {way}"), force, KIP, LATERAL.cite);
            check.at_most(force, sheet.input("V_r", format!("Design strength of a bearing, {way}"), strength));
            Some(force)
        }),
        LateralShare::LeftToKeys => {
            check.not_applicable("Shear keys take the force.");
            None
        }
        LateralShare::Slides => {
            check.not_applicable("The bearing slides or shears freely.");
            None
        }
    }
}

pub fn compression<'s>(sheet: &'s Sheet, row: &BearingRow, reaction: Value<'s>) {
    sheet.check(VERTICAL).at_most(reaction, sheet.input("P_r", "Design strength in compression", &row.vertical));
}

pub fn travel<'s>(sheet: &'s Sheet, row: &BearingRow, demand: Value<'s>) {
    sheet.check(TRAVEL).at_most(demand, sheet.input("Delta_C", "Displacement capacity of the bearing", &row.travel));
}
