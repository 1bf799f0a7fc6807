//! Articles 5.2.2.2, 5.2.8.1 and 7.1: the demands on a beam's connections to the columns, and their stated strengths.

use crate::calc::unit::{KIP, KIP_IN};
use crate::calc::{Cite, Gap, Rule, Sheet, Value, largest, max, min};
use crate::documents::sdssb;
use crate::model::{BeamConnection, BeamRow, ColumnRow};
use crate::provisions::basis::Articles;
use crate::provisions::sdssb::protected::{Forces, Strengths};
use crate::provisions::{Bar, questions, readings};

/// What a beam puts on each of its connections.
#[derive(Clone)]
pub struct Demands<T> {
    pub shear: T,
    pub axial: T,
    /// Absent on a simple connection, and unknown while the beam's row does not give the type of connection.
    pub moment: Result<Option<T>, Gap>,
}

/// The components of the forces in the braces that meet a joint.
#[derive(Clone, Copy)]
pub struct BracesAtJoint<'s> {
    pub horizontal: Value<'s>,
    pub vertical: Value<'s>,
}

/// The forces at the end of a link that adjoins a column.
#[derive(Clone, Copy)]
pub struct LinkAtColumn<'s> {
    pub moment: Value<'s>,
    pub shear: Value<'s>,
}

/// What meets the beam at its ends.
pub struct Meeting<'s> {
    pub articles: Articles,
    pub connection: Result<BeamConnection, Gap>,
    pub braces: Option<BracesAtJoint<'s>>,
    pub link: Option<LinkAtColumn<'s>>,
    /// The beam's design strengths, if the beam is a chord, which works axially.
    pub chord: Option<Strengths<'s>>,
}

/// The moment on a connection: the greater of the beam's and any link's. A simple connection has none.
///
/// `beam_moment` is worked only for a moment connection.
pub fn joint_moment<'s>(
    sheet: &'s Sheet,
    connection: BeamConnection,
    link: Option<LinkAtColumn<'s>>,
    beam_moment: impl FnOnce() -> Value<'s>,
    cite: Cite,
) -> Option<Value<'s>> {
    let mut moment = match connection {
        BeamConnection::Simple if link.is_none() => return None,
        BeamConnection::Simple => sheet.out_of_range("a link that ends at a column needs a moment connection", KIP_IN),
        BeamConnection::Moment => beam_moment(),
    };
    if let Some(link) = link {
        moment = max(moment, link.moment);
    }
    Some(sheet.step("M_uj", "Moment on the connection", moment, KIP_IN, cite))
}

/// F_ye Z of a column in the plane of its bent, which may limit the moment on a connection.
pub fn column_moment<'s>(sheet: &'s Sheet, bar: &Bar<'s>, row: &ColumnRow, cite: Cite) -> Value<'s> {
    let moment = match row.axis.needed() {
        Ok(axis) => bar.steel.f_ye * bar.section.z(axis),
        Err(gap) => sheet.unknown(gap, KIP_IN),
    };
    sheet.step("M_pe", "Plastic moment in plane of bent", moment, KIP_IN, cite)
}

/// A connection resists the beam's plastic moment at each end, with the forces of whatever else meets the joint.
///
/// `column_moments` works Σ F_ye Z of the columns at the joint, or gives nothing if the columns set no limit.
pub fn demands<'s>(
    sheet: &'s Sheet,
    bar: &Bar<'s>,
    span: Value<'s>,
    forces: Forces<'s>,
    meeting: Meeting<'s>,
    column_moments: impl FnOnce() -> Option<Value<'s>>,
) -> Demands<Value<'s>> {
    let cite = if meeting.braces.is_some() { meeting.articles.joint_demand } else { sdssb("7.1") };
    sheet.rely_on(readings::BEAM_STRENGTH);
    let m_pe = bar.steel.f_ye * bar.section.z_x;
    let m_pe = sheet.property("M_pe", "Expected plastic moment of the beam", m_pe, KIP_IN, cite);

    let mut shear = 2.0 * m_pe / span + forces.shear;
    let mut axial = max(forces.compression, forces.tension);
    if let Some(chord) = meeting.chord {
        axial = largest(axial, chord.compression);
        axial = largest(axial, chord.tension);
    }
    if let Some(braces) = meeting.braces {
        shear = shear + braces.vertical;
        axial = axial + braces.horizontal;
    }
    if let Some(link) = meeting.link {
        shear = max(shear, link.shear + forces.shear);
    }
    let shear = sheet.step("V_uj", "Shear on the connection", shear, KIP, cite);
    let axial = sheet.step("N_uj", "Axial force on the connection", axial, KIP, cite);

    let beam_moment = || match column_moments() {
        Some(column_moments) => min(m_pe, column_moments),
        None => m_pe,
    };
    let moment = match meeting.connection {
        Ok(connection) => Ok(joint_moment(sheet, connection, meeting.link, beam_moment, cite)),
        Err(gap) => Err(gap),
    };
    Demands { shear, axial, moment }
}

/// Checks the demands against the strengths that the beam's row states for its connections.
pub fn stated<'s>(sheet: &'s Sheet, row: &BeamRow, article: Cite, demands: Demands<Value<'s>>) {
    let v_rj = sheet.input("V_rj", "Design shear strength of the connection", &row.connection_shear);
    sheet.check(Rule::new("joint-shear", "Connection to column, shear", article)).at_most(demands.shear, v_rj);
    let n_rj = sheet.input("N_rj", "Design axial strength of the connection", &row.connection_axial);
    sheet.check(Rule::new("joint-axial", "Connection to column, axial force", article)).at_most(demands.axial, n_rj);

    let flexure = sheet.check(Rule::new("joint-moment", "Connection to column, moment", article));
    match demands.moment {
        Ok(None) => flexure.not_applicable("The beam has simple connections."),
        Ok(Some(moment)) => {
            let m_rj = sheet.input("M_rj", "Design flexural strength of the connection", &row.connection_moment);
            flexure.at_most(moment, m_rj);
            sheet.ask_about(questions::PANEL_ZONE, moment);
        }
        Err(gap) => flexure.lacks(gap),
    }
    sheet.ask_about(questions::JOINT_FORCES, demands.shear + demands.axial);
}
