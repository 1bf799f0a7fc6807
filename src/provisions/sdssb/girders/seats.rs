//! Articles 6.8 and 6.9.1, with SDC 7.2.5.4, 7.2.6 and 7.8.3: seats, and the restrainers across them.

use crate::calc::unit::{IN, KIP, NONE};
use crate::calc::{Rule, Sheet, Value, max, method, sqrt};
use crate::documents::{sdc, sdssb};
use crate::model::{RestrainerRow, SeatRow};
use crate::provisions::{questions, readings};

const WIDTH: Rule = Rule::new("seat-width", "Width of the seat", sdssb("6.8"));
const UNITS: Rule = Rule::new("restrainer-units", "Number of restrainer units", sdssb("6.9.1"));
const SLACK: Rule = Rule::new("restrainer-slack", "Slack for movement in service", sdssb("6.9.1"));
const ENGAGES: Rule = Rule::new("restrainer-travel", "Full strength before the girders leave the seat", sdssb("6.9.1"));
const ANCHORAGE: Rule = Rule::new("restrainer-anchorage", "Anchorage of a restrainer unit", sdssb("2.6.2"));

/// The width that must be left under a girder, in inches.
const BEARING: f64 = 4.0;

fn in_service<'s>(sheet: &'s Sheet, row: &SeatRow) -> Value<'s> {
    sheet.input("Delta_t", "Movement from temperature", &row.temperature)
        + sheet.input("Delta_s", "Movement from creep, shrinkage and prestress", &row.shortening)
}

#[derive(Clone, Copy)]
pub struct SeatWidth<T> {
    pub required: T,
    pub provided: T,
}

/// `own` is the support's displacement along the bridge, and `adjacent` is the displacement of the frame across the
/// joint. An abutment has no adjacent frame.
pub fn seat<'s>(sheet: &'s Sheet, row: &SeatRow, own: Value<'s>, adjacent: Option<Value<'s>>) -> SeatWidth<Value<'s>> {
    let (cite, least_width, opening) = match adjacent {
        None => (sdc("7.8.3").unconfirmed(), 30.0, own),
        Some(adjacent) => (sdc("7.2.5.4").unconfirmed(), 24.0, sqrt(own.squared() + adjacent.squared())),
    };
    let opening = sheet.step("Delta_eq", "Opening of the joint in the earthquake", opening, IN, cite);
    let required = max(in_service(sheet, row) + opening + sheet.constant(BEARING, IN), sheet.constant(least_width, IN));
    let required = sheet.step("N_req", "Seat width required", required, IN, cite);
    let provided = sheet.input("N", "Width of the seat", &row.width);
    sheet.check(WIDTH).at_most(required, provided);
    SeatWidth { required, provided }
}

pub fn restrainer<'s>(sheet: &'s Sheet, row: &RestrainerRow, seat: &SeatRow, omega: Value<'s>) {
    let cite = sdc("7.2.6").unconfirmed();
    sheet.rely_on(readings::RESTRAINERS);
    let least = sheet.lookup("n_min", "Least number of restrainer units", 2.0, NONE, cite);
    sheet
        .check(UNITS)
        .without_ratio()
        .at_most(least, sheet.input("n", "Restrainer units across the joint", &row.units));
    let slack = sheet.input("Delta_g", "Slack of the restrainer", &row.slack);
    sheet
        .check(SLACK)
        .without_ratio()
        .at_most(sheet.step("Delta_o", "Opening of the joint in service", in_service(sheet, seat), IN, cite), slack);
    let strength = sheet.input("T_ne", "Expected strength of a unit", &row.strength);
    let travel = slack + strength / sheet.input("k", "Stiffness of a unit", &row.stiffness);
    let travel = sheet.step("Delta_r", "Opening at the restrainer's full strength", travel, IN, method("Statics"));
    let room = sheet.input("N", "Width of the seat", &seat.width) - sheet.constant(BEARING, IN);
    sheet.check(ENGAGES).at_most(travel, sheet.step("Delta_max", "Opening that the seat allows", room, IN, cite));
    let force = sheet.step("T_o", "Overstrength of a unit", omega * strength, KIP, sdssb("2.6.3"));
    sheet.check(ANCHORAGE).at_most(force, sheet.input("T_r", "Design strength of a unit's anchorage", &row.anchorage));
    sheet.ask(questions::RESTRAINER_DETAILS);
}
