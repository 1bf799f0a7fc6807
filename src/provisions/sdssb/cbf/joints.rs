//! Articles 5.2.2.2, 5.2.8.1 and 7.1: the demands on a beam's connections to the columns, and the strengths stated for them.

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
    /// There is none on a simple connection, and it is not known whether there is while the beam's row does not say.
    pub moment: Result<Option<T>, Gap>,
}

/// What meets the beam at its ends.
pub struct Meeting<'s> {
    pub articles: Articles,
    pub connection: Result<BeamConnection, Gap>,
    /// The horizontal and vertical forces of any braces.
    pub braces: Option<(Value<'s>, Value<'s>)>,
    /// The moment and shear of a link that ends at the column.
    pub link: Option<[Value<'s>; 2]>,
    /// Of a chord, whose work is axial: its design strengths.
    pub chord: Option<Strengths<'s>>,
}

/// That on a connection that has one. `own` is the beam's, and `link` the moment and shear of any link that ends there.
pub fn joint_moment<'s>(
    sheet: &'s Sheet,
    (connection, link): (BeamConnection, Option<[Value<'s>; 2]>),
    own: impl FnOnce() -> Value<'s>,
    cite: crate::calc::Cite,
) -> Option<Value<'s>> {
    let moment = match (connection, link) {
        (BeamConnection::Simple, None) => return None,
        (BeamConnection::Simple, Some(_)) => {
            sheet.out_of_range("a link that ends at a column needs a moment connection", KIP_IN)
        }
        (BeamConnection::Moment, _) => own(),
    };
    Some(sheet.step("M_uj", "Moment on the connection", link.map_or(moment, |[own, _]| max(moment, own)), KIP_IN, cite))
}

/// Fye Z of a column in the plane of its bent, which may limit the moment on a connection.
pub fn column_moment<'s>(sheet: &'s Sheet, bar: &Bar<'s>, row: &ColumnRow, cite: Cite) -> Value<'s> {
    let moment = match row.axis.needed() {
        Ok(axis) => bar.steel.f_ye * bar.section.z(axis),
        Err(gap) => sheet.unknown(gap, KIP_IN),
    };
    sheet.step("M_pe", "Plastic moment in plane of bent", moment, KIP_IN, cite)
}

/// `columns` gives ΣFye Z at the joint, unless the beam is to develop its own strength whatever that is.
pub fn demands<'s>(
    sheet: &'s Sheet,
    bar: &Bar<'s>,
    (span, forces): (Value<'s>, Forces<'s>),
    Meeting { articles, connection, braces, link, chord }: Meeting<'s>,
    columns: impl FnOnce() -> Option<Value<'s>>,
) -> Demands<Value<'s>> {
    let cite = if braces.is_some() { articles.joint_demand } else { sdssb("7.1") };
    sheet.rely_on(readings::BEAM_STRENGTH);
    let m_pe =
        sheet.property("M_pe", "Expected plastic moment of the beam", bar.steel.f_ye * bar.section.z_x, KIP_IN, cite);
    let (mut shear, mut axial) = (2.0 * m_pe / span + forces.shear, max(forces.compression, forces.tension));
    axial = largest(axial, chord.into_iter().flat_map(|chord| [chord.compression, chord.tension]).flatten());
    if let Some((horizontal, vertical)) = braces {
        (shear, axial) = (shear + vertical, axial + horizontal);
    }
    let shear = link.map_or(shear, |[_, own]| max(shear, own + forces.shear));
    let shear = sheet.step("V_uj", "Shear on the connection", shear, KIP, cite);
    let axial = sheet.step("N_uj", "Axial force on the connection", axial, KIP, cite);
    let own = || columns().map_or(m_pe, |columns| min(m_pe, columns));
    let moment = connection.map(|connection| joint_moment(sheet, (connection, link), own, cite));
    Demands { shear, axial, moment }
}

/// Against the strengths in the beam's own row.
pub fn stated<'s>(
    sheet: &'s Sheet,
    row: &BeamRow,
    article: Cite,
    Demands { shear, axial, moment }: Demands<Value<'s>>,
) {
    let in_shear = sheet.check(Rule::new("joint-shear", "Connection to column, shear", article));
    in_shear.at_most(shear, sheet.input("V_rj", "Design shear strength", &row.connection_shear));
    let along = sheet.check(Rule::new("joint-axial", "Connection to column, axial force", article));
    along.at_most(axial, sheet.input("N_rj", "Design axial strength", &row.connection_axial));
    let in_flexure = sheet.check(Rule::new("joint-moment", "Connection to column, moment", article));
    match moment {
        Ok(None) => in_flexure.not_applicable("It is a simple connection."),
        Ok(Some(moment)) => {
            in_flexure.at_most(moment, sheet.input("M_rj", "Design flexural strength", &row.connection_moment));
            sheet.ask_about(questions::PANEL_ZONE, moment);
        }
        Err(gap) => in_flexure.lacks(gap),
    }
    sheet.ask_about(questions::JOINT_FORCES, shear + axial);
}
