//! Articles 39.3.1 and 39.3.2: the beams, gussets and column splices of braced frames, and the braces of an EBF.

use crate::calc::unit::{IN, KIP, KIP_IN, KSI};
use crate::calc::{Cite, Rule, Sheet, Value, largest, max, method};
use crate::catalog::{Axis, Section};
use crate::documents::handbook;
use crate::model::BeamRow;
use crate::provisions::sdssb::cbf::joints::{Demands, Meeting, joint_moment};
use crate::provisions::sdssb::design_basis::Factors;
use crate::provisions::sdssb::gussets::Connection;
use crate::provisions::sdssb::protected::{Forces, Strengths};
use crate::provisions::{Bar, questions, readings};

const CBF: Cite = handbook("39.3.1");
const EBF: Cite = handbook("39.3.2");
const APEX: Rule = Rule::new("apex-bracing", "Lateral bracing at the apex", CBF);
const POSITION: Rule = Rule::new("splice-middle-third", "In the middle third of the column", CBF);

pub fn apex_bracing<'s>(sheet: &'s Sheet, bar: &Bar<'s>, row: &BeamRow, flange: Value<'s>) {
    sheet.ask(questions::CONTINUOUS_BEAM);
    let force = sheet.step("P_br", "Lateral force at each flange", 0.02 * bar.steel.f_y * flange, KIP, CBF);
    match row.apex_braced.needed() {
        Ok(true) => sheet
            .check(APEX)
            .at_most(force, sheet.input("P_rb", "Strength of the lateral bracing", &row.lateral_brace_strength)),
        other => sheet.check(APEX).requires(other, "", "Both flanges must be braced."),
    }
}

/// What twists the beam of an EBF at its connections, and loads any bracing along it.
pub fn twist<'s>(sheet: &'s Sheet, bar: &Bar<'s>, flange: Value<'s>) {
    sheet.ask_about(
        questions::BEAM_TWIST,
        sheet.step("P_br", "Lateral force at each flange", 0.02 * bar.steel.f_y * flange, KIP, EBF),
    );
}

/// A connection takes the forces that reach it, and need not develop the beam.
pub fn joint<'s>(
    sheet: &'s Sheet,
    forces: Forces<'s>,
    Meeting { articles, connection, braces, link, .. }: Meeting<'s>,
) -> Demands<Value<'s>> {
    let (axial, cite) = (max(forces.compression, forces.tension), articles.joint_demand);
    let (shear, axial) =
        braces.map_or((forces.shear, axial), |braces| (forces.shear + braces.vertical, axial + braces.horizontal));
    let shear = link.map_or(shear, |link| max(shear, link.shear + forces.shear));
    let own = || forces.moments_in_tension[0].unwrap_or(sheet.constant(0.0, KIP_IN));
    let moment = connection.map(|connection| joint_moment(sheet, connection, link, own, cite));
    Demands {
        shear: sheet.step("V_uj", "Shear on the connection", shear, KIP, cite),
        axial: sheet.step("N_uj", "Axial force on the connection", axial, KIP, cite),
        moment,
    }
}

/// A brace of an EBF resists 1.25 times its link, where the rest of the frame resists 1.1 times.
pub fn for_brace<'s>(
    sheet: &'s Sheet,
    name: &'static str,
    force: Value<'s>,
    unit: &'static crate::calc::Unit,
) -> Value<'s> {
    sheet.step(name, "The same, with the link at 1.25 Ry Vn", force * 1.25 / 1.1, unit, EBF)
}

/// A connection develops the expected nominal strengths of its brace. Returns its tension, and the other strengths.
pub fn to_develop<'s>(
    sheet: &'s Sheet,
    (Bar { section, steel, .. }, factors): (&Bar<'s>, Factors<'s>),
    tension: Value<'s>,
    design: Strengths<'s>,
    cite: Cite,
) -> (Value<'s>, Strengths<'s>) {
    let tension = max(tension, steel.r_y * steel.f_y * section.a_g);
    let expected = |design: Option<Value<'s>>, phi| design.map(|design| steel.r_y * design / phi);
    let strengths = Strengths {
        compression: expected(design.compression, factors.compression),
        tension: None,
        about_x: expected(design.about_x, factors.general),
    };
    (sheet.step("T_j", "Tension or its expected strength", tension, KIP, cite), strengths)
}

pub fn rupture<'s>(sheet: &'s Sheet, connection: &Connection<'_, 's>, [tension, a_e]: [Value<'s>; 2], cite: Cite) {
    sheet.rely_on(readings::OLDER_CONNECTIONS);
    let strength = connection.factors.fracture * connection.brace_steel.f_ue * a_e;
    let strength = sheet.step("P_ru_b", "Design fracture strength of the brace", strength, KIP, cite);
    sheet.check(Rule::new("brace-fracture", "Net section of the brace", cite)).at_most(tension, strength);
}

/// The stress that a column's forces put on its whole section.
pub fn column_stress<'s>(sheet: &'s Sheet, section: &Section<'s>, forces: Forces<'s>) -> Value<'s> {
    let bending =
        [Axis::X, Axis::Y].into_iter().zip(forces.moments).filter_map(|(axis, moment)| Some(moment? / section.z(axis)));
    let stress = bending.fold(max(forces.compression, forces.tension) / section.a_g, |all, one| all + one);
    sheet.step("f_u", "Stress from its forces, for a splice", stress, KSI, method("Statics"))
}

/// The stress that a column's splice develops: its `own` from its forces, and no less than half of the expected yield.
pub fn splice_stress<'s>(
    sheet: &'s Sheet,
    Bar { section, steel, .. }: &Bar<'s>,
    other: Option<&Section<'s>>,
    own: Value<'s>,
) -> Value<'s> {
    // The splice is sized on the lighter piece, which the same forces stress more.
    let ratios =
        other.into_iter().flat_map(|other| [section.a_g / other.a_g, section.z_x / other.z_x, section.z_y / other.z_y]);
    let from_forces = largest(own, ratios.map(|ratio| own * ratio));
    sheet.step("F_o", "Stress that it develops", max(from_forces, 0.5 * steel.r_y * steel.f_y), KSI, CBF)
}

pub fn splice_position<'s>(sheet: &'s Sheet, position: Value<'s>, height: Value<'s>) {
    let position =
        sheet.provided(position.at_most(height / 2.0), position, "the position is not measured from the nearer end");
    let position = sheet.step("x_1", "From that end", position, IN, CBF);
    sheet
        .check(POSITION)
        .without_ratio()
        .at_most(sheet.step("x_min", "A third of the height", height / 3.0, IN, CBF), position);
}
