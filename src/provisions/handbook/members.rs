//! Articles 39.3.1 and 39.3.2: the beams, gussets and column splices of braced frames, and the braces of an EBF.

use crate::calc::unit::{IN, KIP, KIP_IN, KSI};
use crate::calc::{Cite, Rule, Sheet, Unit, Value, largest, max, method};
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
const POSITION: Rule = Rule::new("splice-middle-third", "Splice in the middle third of the column", CBF);

/// Both flanges of a beam are braced where a V meets it. `a_f` is the area of one flange.
pub fn apex_bracing<'s>(sheet: &'s Sheet, bar: &Bar<'s>, row: &BeamRow, a_f: Value<'s>) {
    sheet.ask(questions::CONTINUOUS_BEAM);
    let force = sheet.step("P_br", "Lateral force at each flange", 0.02 * bar.steel.f_y * a_f, KIP, CBF);
    match row.apex_braced.needed() {
        Ok(true) => sheet
            .check(APEX)
            .at_most(force, sheet.input("P_rb", "Strength of the lateral bracing", &row.lateral_brace_strength)),
        Ok(false) => sheet.check(APEX).finds(false, "Both flanges must be braced."),
        Err(gap) => sheet.check(APEX).lacks(gap),
    }
}

/// What twists the beam of an EBF at its connections, and loads any bracing along it.
pub fn twist<'s>(sheet: &'s Sheet, bar: &Bar<'s>, a_f: Value<'s>) {
    sheet.ask_about(
        questions::BEAM_TWIST,
        sheet.step("P_br", "Lateral force at each flange", 0.02 * bar.steel.f_y * a_f, KIP, EBF),
    );
}

/// A connection takes the forces that reach it, and need not develop the beam.
pub fn joint<'s>(sheet: &'s Sheet, forces: Forces<'s>, meeting: Meeting<'s>) -> Demands<Value<'s>> {
    let cite = meeting.articles.joint_demand;
    let mut shear = forces.shear;
    let mut axial = max(forces.compression, forces.tension);
    if let Some(braces) = meeting.braces {
        shear = shear + braces.vertical;
        axial = axial + braces.horizontal;
    }
    if let Some(link) = meeting.link {
        shear = max(shear, link.shear + forces.shear);
    }
    let beam_moment = || forces.moments_in_tension.x.unwrap_or(sheet.constant(0.0, KIP_IN));
    let moment = match meeting.connection {
        Ok(connection) => Ok(joint_moment(sheet, connection, meeting.link, beam_moment, cite)),
        Err(gap) => Err(gap),
    };
    Demands {
        shear: sheet.step("V_uj", "Shear on the connection", shear, KIP, cite),
        axial: sheet.step("N_uj", "Axial force on the connection", axial, KIP, cite),
        moment,
    }
}

/// A brace of an EBF resists 1.25 times its link, where the rest of the frame resists 1.1 times.
pub fn for_brace<'s>(sheet: &'s Sheet, name: &'static str, force: Value<'s>, unit: &'static Unit) -> Value<'s> {
    let effect = if unit.dimension == KIP.dimension { "force" } else { "moment" };
    sheet.step(name, format!("Brace {effect} with the link at 1.25 Ry Vn"), force * 1.25 / 1.1, unit, EBF)
}

/// The forces that a connection must carry to develop its brace.
pub struct Developed<'s> {
    pub tension: Value<'s>,
    /// The expected nominal strengths in compression and in flexure.
    pub strengths: Strengths<'s>,
}

/// A connection develops the expected nominal strengths of its brace, and no less than the brace's own `tension`.
pub fn to_develop<'s>(
    sheet: &'s Sheet,
    bar: &Bar<'s>,
    factors: Factors<'s>,
    tension: Value<'s>,
    design: Strengths<'s>,
    cite: Cite,
) -> Developed<'s> {
    let Bar { section, steel, .. } = bar;
    let tension = max(tension, steel.r_y * steel.f_y * section.a_g);
    Developed {
        tension: sheet.step("T_j", "Tension that the connection must develop", tension, KIP, cite),
        strengths: Strengths {
            compression: design.compression.map(|p_r| steel.r_y * p_r / factors.compression),
            tension: None,
            about_x: design.about_x.map(|m_r| steel.r_y * m_r / factors.general),
        },
    }
}

/// The brace does not fracture across its effective net area `a_e`.
pub fn rupture<'s>(sheet: &'s Sheet, connection: &Connection<'_, 's>, tension: Value<'s>, a_e: Value<'s>, cite: Cite) {
    sheet.rely_on(readings::OLDER_CONNECTIONS);
    let strength = connection.factors.fracture * connection.brace_steel.f_ue * a_e;
    let strength = sheet.step("P_ru_b", "Design fracture strength of the brace", strength, KIP, cite);
    sheet.check(Rule::new("brace-fracture", "Net section of the brace", cite)).at_most(tension, strength);
}

/// The stress that a column's forces put on its whole section.
pub fn column_stress<'s>(sheet: &'s Sheet, section: &Section<'s>, forces: Forces<'s>) -> Value<'s> {
    let mut stress = max(forces.compression, forces.tension) / section.a_g;
    for axis in Axis::BOTH {
        if let Some(moment) = forces.moments[axis] {
            stress = stress + moment / section.z(axis);
        }
    }
    sheet.step("f_u", "Stress from the column's forces, for a splice", stress, KSI, method("Statics"))
}

/// The stress that a column's splice develops: `f_u` from the column's forces, and no less than half of the expected
/// yield strength. `other` is the section beyond the splice, if it differs.
pub fn splice_stress<'s>(sheet: &'s Sheet, bar: &Bar<'s>, other: Option<&Section<'s>>, f_u: Value<'s>) -> Value<'s> {
    let Bar { section, steel, .. } = bar;
    let mut stress = f_u;
    if let Some(other) = other {
        // The splice is sized on the lighter piece, which the same forces stress more.
        let ratios = [section.a_g / other.a_g, section.z_x / other.z_x, section.z_y / other.z_y];
        stress = largest(f_u, ratios.map(|ratio| f_u * ratio));
    }
    sheet.step("F_o", "Stress that the splice develops", max(stress, 0.5 * steel.r_y * steel.f_y), KSI, CBF)
}

/// A column's splice lies in the middle third of its `height`.
pub fn splice_position<'s>(sheet: &'s Sheet, position: Value<'s>, height: Value<'s>) {
    let position =
        sheet.provided(position.at_most(height / 2.0), position, "the position is not measured from the nearer end");
    let position = sheet.step("x_1", "Distance of the splice from the nearer end", position, IN, CBF);
    sheet
        .check(POSITION)
        .without_ratio()
        .at_most(sheet.step("x_min", "One third of the column's height", height / 3.0, IN, CBF), position);
}
