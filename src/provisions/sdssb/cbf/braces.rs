//! Article 5.2.5: diagonal braces.

use crate::calc::unit::{IN, KIP, KIP_IN, NONE};
use crate::calc::{Cite, Condition, Rule, Sheet, Value, max};
use crate::catalog::{Axis, Lacing, Profile, Section};
use crate::documents::sdssb;
use crate::model::BraceRow;
use crate::provisions::sdssb::built_up::Parts;
use crate::provisions::sdssb::damage;
use crate::provisions::sdssb::design_basis::HARDENING;
use crate::provisions::statics::overstrength::Overstrength;
use crate::provisions::{Bar, questions, readings};

const BUILT_UP: Cite = sdssb("5.2.5.5");
const SPACING: Rule = Rule::new("connector-spacing", "Slenderness between connectors", BUILT_UP);
const COUNT: Rule = Rule::new("connector-count", "Number of connectors", BUILT_UP);
const MIDDLE: Rule = Rule::new("connector-position", "No connector in the middle quarter", BUILT_UP);
const STRENGTH: Rule = Rule::new("connector-strength", "Strength of connectors", BUILT_UP);

/// 5.2.5.2 to 5.2.5.4, given the expected compressive strength.
pub fn strengths<'s>(sheet: &'s Sheet, bar: &Bar<'s>, c_ne: Value<'s>, omega: Value<'s>) -> Overstrength<Value<'s>> {
    let force = |name, label, formula, article| sheet.step(name, label, formula, KIP, sdssb(article));
    let t_ne = force("T_ne", "Expected tensile strength", bar.steel.f_ye * bar.section.a_g, "5.2.5.4");
    let c_pb = force("C_pb", "Post-buckling strength", 0.3 * c_ne, "5.2.5.4");
    let t_ip = force("T_ip", "Idealized plastic tension", HARDENING * t_ne, "5.2.5.3");
    let c_ip = force("C_ip", "Idealized plastic compression", HARDENING * c_ne, "5.2.5.3");
    let c_pbp = force("C_pbp", "Idealized post-buckling force", HARDENING * c_pb, "5.2.5.3");
    Overstrength {
        tension: force("T_o", "Overstrength tension", omega * t_ip, "5.2.5.2"),
        compression: force("C_o", "Overstrength compression", omega * c_ip, "5.2.5.2"),
        lesser_compression: Some(force("C_pbo", "Overstrength post-buckling force", omega * c_pbp, "5.2.5.2")),
        lesser_tension: None,
        are_together: false,
    }
}

/// The axis about which a brace buckles and hinges.
#[derive(Clone, Copy)]
pub enum Hinge<'s> {
    About(Axis),
    /// A single angle buckles about neither geometric axis.
    Oblique,
    /// A value that is unknown for the same reasons as the axis.
    Unknown(Value<'s>),
}

pub fn hinge<'s>(sheet: &'s Sheet, about_y: Option<Condition<'s>>) -> Hinge<'s> {
    let Some(about_y) = about_y else { return Hinge::Oblique };
    match sheet.decide(about_y, "The brace buckles about y", "The brace buckles about x", sdssb("C7.3")) {
        Some(about_y) => Hinge::About(if about_y { Axis::Y } else { Axis::X }),
        None => Hinge::Unknown(about_y.unknown(NONE)),
    }
}

impl<'s> Hinge<'s> {
    /// Whichever of two values belongs to this axis, or the larger if neither does.
    pub fn pick(self, x: Value<'s>, y: Value<'s>) -> Value<'s> {
        match self {
            Self::About(axis) => axis.pick(x, y),
            Self::Oblique => max(x, y),
            Self::Unknown(unknown) => unknown * x,
        }
    }
}

/// The moment that the brace can deliver to its connections (5.2.2.3).
pub fn overstrength_moment<'s>(sheet: &'s Sheet, bar: &Bar<'s>, hinge: Hinge<'s>, omega: Value<'s>) -> Value<'s> {
    sheet.rely_on(readings::CRITICAL_FLEXURE);
    let z = hinge.pick(bar.section.z_x, bar.section.z_y);
    let m_ip = sheet.step("M_ip", "Idealized plastic moment", HARDENING * bar.steel.f_ye * z, KIP_IN, sdssb("2.6.6"));
    sheet.step("M_o", "Overstrength moment", omega * m_ip, KIP_IN, sdssb("2.6.3"))
}

/// The stitches of a double angle.
#[derive(Clone, Copy)]
pub struct Connectors<'s> {
    count: Value<'s>,
    clear: Value<'s>,
    pub spacing: Value<'s>,
}

pub fn connectors<'s>(sheet: &'s Sheet, row: &BraceRow) -> Connectors<'s> {
    let count = sheet.input("n_c", "Connectors in the clear length", &row.connectors);
    let clear = sheet.input("L_c", "Clear length", &row.clear_length);
    let given = &row.member.connector_spacing;
    let spacing = match given.is_given() {
        true => sheet.input("a", "Spacing of connectors", given),
        false => sheet.property("a", "Spacing of connectors", clear / (count + 1.0), IN, sdssb("5.2.5.5")),
    };
    Connectors { count, clear, spacing }
}

impl<'s> Connectors<'s> {
    /// `room` is the distance between the work points at the ends of the clear length.
    pub fn hold_to_frame(self, sheet: &'s Sheet, room: Value<'s>) {
        let conditions = [self.clear.below(0.5 * room), self.clear.above(room)];
        sheet.ask_if(questions::CLEAR_LENGTH, "Far from what the frame gives", conditions);
    }
}

/// The limit on the slenderness of a part over the length `gap`. `about_x` shears the connectors only of four angles.
fn spacing_of_parts<'s>(sheet: &'s Sheet, parts: Parts<'s>, gap: Value<'s>, hinge: Hinge<'s>, about_x: bool) {
    let part = parts.between_connectors(sheet, gap, SPACING.cite);
    let (label, limit) = match hinge {
        Hinge::About(Axis::X) if !about_x => ("Limit, connectors not sheared", 0.75 * parts.as_a_unit),
        Hinge::Unknown(unknown) => ("", unknown),
        _ => ("Limit, connectors sheared", 0.4 * parts.as_a_unit),
    };
    sheet.check(SPACING).at_most(part, sheet.step("lambda_a_max", label, limit, NONE, SPACING.cite));
}

/// 5.2.5.5, for a laced or battened brace.
pub fn laced_brace<'s>(sheet: &'s Sheet, bar: &Bar<'s>, lacing: Lacing<'s>, (hinge, parts): (Hinge<'s>, Parts<'s>)) {
    let cite = SPACING.cite;
    sheet.rely_on(readings::LACED_BRACE);
    spacing_of_parts(sheet, parts, lacing.panel, hinge, lacing.web.is_none());
    sheet
        .check(COUNT)
        .without_ratio()
        .at_most(2.0, sheet.step("n_c", "Connections within the length", lacing.panels - 1.0, NONE, cite));
    match lacing.panels.known() {
        Some(3.0) => sheet.check(MIDDLE).finds(true, "The middle panel is a third of the length."),
        Some(_) => sheet.check(MIDDLE).finds(false, "The lacing is connected within the middle quarter."),
        None => sheet.check(MIDDLE).blocked_by(lacing.panels),
    }
    let demand = sheet.step("T_a", "Tensile strength of one side", bar.steel.f_ye * bar.section.a_g / 2.0, KIP, cite);
    let strength = sheet.lookup("phi_f", "Resistance factor, fasteners", 0.9, NONE, sdssb("2.6.4"))
        * lacing.panels
        * lacing.transfer;
    sheet.check(STRENGTH).at_most(demand, sheet.step("V_rc", "Strength of all the lacing", strength, KIP, cite));
}

/// 5.2.5.5, for a double angle.
pub fn built_up_brace<'s>(
    sheet: &'s Sheet,
    (bar, row): (&Bar<'s>, &BraceRow),
    Connectors { count, clear, spacing }: Connectors<'s>,
    (hinge, parts): (Hinge<'s>, Parts<'s>),
) {
    let cite = sdssb("5.2.5.5");
    let count = match row.member.connector_spacing.is_given() {
        true => sheet.provided(
            ((count - 1.0) * spacing).below(clear),
            count,
            "the connectors do not fit within the clear length",
        ),
        false => count,
    };
    // A stated spacing may leave a longer gap between the last connector and the end connection.
    let longest = match row.member.connector_spacing.is_given() {
        true => sheet.step("a_max", "Longest gap", max(spacing, (clear - (count - 1.0) * spacing) / 2.0), IN, cite),
        false => spacing,
    };
    spacing_of_parts(sheet, parts, longest, hinge, false);
    sheet.check(COUNT).without_ratio().at_most(2.0, count);
    match count.known() {
        Some(0.0) => sheet.check(MIDDLE).not_applicable("There are no connectors."),
        Some(count) if count % 2.0 == 1.0 => {
            sheet.check(MIDDLE).finds(false, "With an odd number of evenly spaced connectors, one is at the middle.");
        }
        Some(_) => {
            let middle = sheet.step("L_m", "Middle quarter of the clear length", clear / 4.0, IN, cite);
            sheet.check(MIDDLE).without_ratio().at_most(middle, spacing);
        }
        None => sheet.check(MIDDLE).blocked_by(count),
    }
    let one = sheet.input("V_c", "Design strength of one connector", &row.connector_strength);
    let demand = sheet.step("T_a", "Tensile strength of one angle", bar.steel.f_ye * bar.section.a_g / 2.0, KIP, cite);
    sheet.check(STRENGTH).at_most(demand, sheet.step("V_rc", "Strength of all connectors", count * one, KIP, cite));
    sheet.ask(questions::EVEN_CONNECTORS);
}

/// 5.2.5.6, with what 4.4, 4.5 and 7.4 require of those regions. Returns their lengths at an end and at the center.
pub fn plastic_regions<'s>(
    sheet: &'s Sheet,
    section: &Section<'s>,
    l: Value<'s>,
    hinge: Hinge<'s>,
    attached: bool,
) -> [Value<'s>; 2] {
    let cite = sdssb("5.2.5.6");
    let center = if attached {
        sheet.rely_on(readings::CROSSING);
        sheet.step("L_pc", "At the center of each half", l / 8.0, IN, cite)
    } else {
        sheet.step("L_pc", "At the center of the brace", l / 4.0, IN, cite)
    };
    let width = match section.profile {
        Profile::DoubleAngle { gap, .. } => 2.0 * section.b_f + gap,
        Profile::I { top, bottom: Some(bottom), .. } => max(top.b, bottom.b),
        _ => section.b_f,
    };
    let label = if attached { "Beside each connection and the crossing" } else { "Beside each connection" };
    let end = sheet.step("L_pe", label, hinge.pick(section.d, width), IN, cite);
    damage::ask_of_plastic_regions(sheet, center);
    [end, center]
}
