//! Article 5.2.5: diagonal braces.

use crate::calc::unit::{IN, KIP, KIP_IN, NONE};
use crate::calc::{Cite, Condition, Rule, Sheet, StepName, Value, max};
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

/// The length of the plastic region where a brace buckles.
pub const L_PC: StepName = StepName::new("L_pc");
/// The length of the plastic region beside a connection.
pub const L_PE: StepName = StepName::new("L_pe");

/// 5.2.5.2 to 5.2.5.4. `c_ne` is the expected compressive strength, and `omega` the overstrength factor.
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
    /// Holds a value that is unknown for the same reasons as the axis.
    Unknown(Value<'s>),
}

/// `about_y` holds if the brace buckles about y. A single angle has no such condition.
pub fn hinge<'s>(sheet: &'s Sheet, about_y: Option<Condition<'s>>) -> Hinge<'s> {
    let Some(about_y) = about_y else { return Hinge::Oblique };
    match sheet.decide(about_y, "The brace buckles about y", "The brace buckles about x", sdssb("C7.3")) {
        Some(true) => Hinge::About(Axis::Y),
        Some(false) => Hinge::About(Axis::X),
        None => Hinge::Unknown(about_y.unknown(NONE)),
    }
}

impl<'s> Hinge<'s> {
    /// The value that belongs to the axis of the hinge, or the larger of the two for a single angle.
    pub fn pick(self, about_x: Value<'s>, about_y: Value<'s>) -> Value<'s> {
        match self {
            Self::About(axis) => axis.pick(about_x, about_y),
            Self::Oblique => max(about_x, about_y),
            Self::Unknown(unknown) => unknown * about_x,
        }
    }

    /// The geometric axis of the hinge, if there is one and it is known.
    pub fn axis(self) -> Option<Axis> {
        match self {
            Self::About(axis) => Some(axis),
            Self::Oblique | Self::Unknown(_) => None,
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
    /// The length of the brace between its end connections.
    clear_length: Value<'s>,
    pub spacing: Value<'s>,
}

pub fn connectors<'s>(sheet: &'s Sheet, row: &BraceRow) -> Connectors<'s> {
    let count = sheet.input("n_c", "Connectors in the clear length", &row.connectors);
    let clear_length = sheet.input("L_c", "Clear length", &row.clear_length);
    let spacing = if row.member.connector_spacing.is_given() {
        sheet.input("a", "Spacing of connectors", &row.member.connector_spacing)
    } else {
        sheet.property("a", "Spacing of connectors", clear_length / (count + 1.0), IN, BUILT_UP)
    };
    Connectors { count, clear_length, spacing }
}

impl<'s> Connectors<'s> {
    /// Asks about a clear length that is under half of the distance between its work points, or over all of it.
    pub fn hold_to_frame(self, sheet: &'s Sheet, between_work_points: Value<'s>) {
        let too_short = self.clear_length.below(0.5 * between_work_points);
        let too_long = self.clear_length.above(between_work_points);
        sheet.ask_if(questions::CLEAR_LENGTH, "The clear length is far from the frame's", [too_short, too_long]);
    }
}

/// 5.2.5.5: the slenderness of one part over the `gap` between connectors.
fn check_part_slenderness<'s>(
    sheet: &'s Sheet,
    parts: Parts<'s>,
    gap: Value<'s>,
    hinge: Hinge<'s>,
    has_four_angles: bool,
) {
    let slenderness = parts.between_connectors(sheet, gap, BUILT_UP);
    let limit = |label: &'static str, formula: Value<'s>| sheet.step("lambda_a_max", label, formula, NONE, BUILT_UP);
    // Buckling about x shears the connectors only in a section of four angles.
    let greatest = match hinge {
        Hinge::About(Axis::X) if !has_four_angles => {
            limit("Slenderness limit, connectors not sheared", 0.75 * parts.as_a_unit)
        }
        Hinge::About(_) | Hinge::Oblique => limit("Slenderness limit, connectors sheared", 0.4 * parts.as_a_unit),
        Hinge::Unknown(unknown) => limit("Slenderness limit between connectors", unknown),
    };
    sheet.check(SPACING).at_most(slenderness, greatest);
}

/// 5.2.5.5, for a laced or battened brace.
pub fn laced_brace<'s>(sheet: &'s Sheet, bar: &Bar<'s>, lacing: Lacing<'s>, hinge: Hinge<'s>, parts: Parts<'s>) {
    sheet.rely_on(readings::LACED_BRACE);
    let has_four_angles = lacing.web.is_none();
    check_part_slenderness(sheet, parts, lacing.panel, hinge, has_four_angles);

    let n_c = sheet.step("n_c", "Lacing connections within the length", lacing.panels - 1.0, NONE, BUILT_UP);
    sheet.check(COUNT).without_ratio().at_most(2.0, n_c);
    match lacing.panels.known() {
        Some(3.0) => sheet.check(MIDDLE).finds(true, "The middle panel is a third of the length."),
        Some(_) => sheet.check(MIDDLE).finds(false, "The lacing is connected within the middle quarter."),
        None => sheet.check(MIDDLE).blocked_by(lacing.panels),
    }

    let t_a = sheet.step("T_a", "Tensile strength of one side", bar.steel.f_ye * bar.section.a_g / 2.0, KIP, BUILT_UP);
    let phi = sheet.lookup("phi_f", "Resistance factor, fasteners", 0.9, NONE, sdssb("2.6.4"));
    let v_rc = sheet.step("V_rc", "Strength of all the lacing", phi * lacing.panels * lacing.transfer, KIP, BUILT_UP);
    sheet.check(STRENGTH).at_most(t_a, v_rc);
}

/// 5.2.5.5, for a double angle.
pub fn double_angle_brace<'s>(
    sheet: &'s Sheet,
    bar: &Bar<'s>,
    row: &BraceRow,
    connectors: Connectors<'s>,
    hinge: Hinge<'s>,
    parts: Parts<'s>,
) {
    let Connectors { mut count, clear_length, spacing } = connectors;
    let mut longest_gap = spacing;
    if row.member.connector_spacing.is_given() {
        let fit = ((count - 1.0) * spacing).below(clear_length);
        count = sheet.provided(fit, count, "the connectors do not fit within the clear length");
        // A stated spacing may leave a longer gap between the last connector and the end connection.
        let end_gap = (clear_length - (count - 1.0) * spacing) / 2.0;
        longest_gap = sheet.step("a_max", "Longest gap between connectors", max(spacing, end_gap), IN, BUILT_UP);
    }
    let has_four_angles = false;
    check_part_slenderness(sheet, parts, longest_gap, hinge, has_four_angles);

    sheet.check(COUNT).without_ratio().at_most(2.0, count);
    match count.known() {
        Some(0.0) => sheet.check(MIDDLE).not_applicable("There are no connectors."),
        Some(count) if count % 2.0 == 1.0 => {
            sheet.check(MIDDLE).finds(false, "With an odd number of evenly spaced connectors, one is at the middle.");
        }
        Some(_) => {
            let l_m = sheet.step("L_m", "Middle quarter of the clear length", clear_length / 4.0, IN, BUILT_UP);
            sheet.check(MIDDLE).without_ratio().at_most(l_m, spacing);
        }
        None => sheet.check(MIDDLE).blocked_by(count),
    }

    let v_c = sheet.input("V_c", "Design strength of one connector", &row.connector_strength);
    let t_a = sheet.step("T_a", "Tensile strength of one angle", bar.steel.f_ye * bar.section.a_g / 2.0, KIP, BUILT_UP);
    let v_rc = sheet.step("V_rc", "Strength of all connectors", count * v_c, KIP, BUILT_UP);
    sheet.check(STRENGTH).at_most(t_a, v_rc);
    sheet.ask(questions::EVEN_CONNECTORS);
}

/// The lengths of a brace's plastic regions.
pub struct PlasticRegions<T> {
    /// Beside each connection.
    pub end: T,
    pub center: T,
}

/// 5.2.5.6, with what 4.4, 4.5 and 7.4 require of plastic regions. `l` is the length of the whole brace.
pub fn plastic_regions<'s>(
    sheet: &'s Sheet,
    section: &Section<'s>,
    l: Value<'s>,
    hinge: Hinge<'s>,
    is_attached_at_crossing: bool,
) -> PlasticRegions<Value<'s>> {
    let region = |name, label, formula| sheet.step(name, label, formula, IN, sdssb("5.2.5.6"));
    let width = match section.profile {
        Profile::DoubleAngle { gap, .. } => 2.0 * section.b_f + gap,
        Profile::I { top, bottom: Some(bottom), .. } => max(top.b, bottom.b),
        _ => section.b_f,
    };
    let depth_in_plane = hinge.pick(section.d, width);
    let regions = if is_attached_at_crossing {
        sheet.rely_on(readings::CROSSING);
        PlasticRegions {
            center: region(L_PC, "Plastic region at the center of each half", l / 8.0),
            end: region(L_PE, "Plastic region at each connection and the crossing", depth_in_plane),
        }
    } else {
        PlasticRegions {
            center: region(L_PC, "Plastic region at the center of the brace", l / 4.0),
            end: region(L_PE, "Plastic region beside each connection", depth_in_plane),
        }
    };
    damage::ask_of_plastic_regions(sheet, regions.center);
    regions
}
