//! Articles 39.1.2 and 39.3: the force for which a bent is designed.

use crate::calc::unit::{KIP, NONE};
use crate::calc::{Cite, Sheet, Value, method, min};
use crate::documents::handbook;
use crate::model::{BentRow, BracingClass, Project, System};
use crate::provisions::sdssb::displacements;
use crate::provisions::spectrum::On;
use crate::provisions::{questions, readings};

const ARTICLE: Cite = handbook("39.1.2");
const TABLE: Cite = handbook("Table 39.1");

/// A bent's elastic force, reduced by the response modification factor.
#[derive(Clone, Copy)]
pub struct Reduced<'s> {
    elastic: Value<'s>,
    pub r: Value<'s>,
    /// The design force.
    pub force: Value<'s>,
}

/// The force on a bent if it stayed elastic: as given, or else from the spectrum at the bent's period.
fn elastic_force<'s>(sheet: &'s Sheet, project: &Project, row: &BentRow) -> Value<'s> {
    let label = "Force if the bent stayed elastic";
    if row.elastic_force.is_given() || !row.movement.weight.is_given() {
        return sheet.input("Q_e", label, &row.elastic_force);
    }
    let period = displacements::period(sheet, &row.movement, None).expect("a bent that has a weight has a period");
    let acceleration = On::of(sheet, project).acceleration(period);
    let weight = sheet.input("W_t", "Tributary weight", &row.movement.weight);
    sheet.step("Q_e", label, acceleration * weight, KIP, ARTICLE)
}

/// Eq. 39.1.
pub fn reduce<'s>(sheet: &'s Sheet, project: &Project, row: &BentRow) -> Reduced<'s> {
    sheet.heading("The design force");
    sheet.rely_on(readings::R_FACTOR);
    let elastic = elastic_force(sheet, project, row);
    sheet.ask_about(questions::ELASTIC_FORCE, elastic);
    let factor = |label, value, cite| sheet.lookup("R", label, value, NONE, cite);
    let r = match (*row.system, row.class.needed()) {
        (System::Mf, _) => factor("Response modification, bent of several columns", 5.0, TABLE),
        (System::Ebf, _) => factor("Response modification, EBF", 4.0, handbook("39.3")),
        (_, Ok(BracingClass::Special)) => factor("Response modification, special CBF", 4.0, handbook("39.3")),
        (_, Ok(BracingClass::Ordinary)) => factor("Response modification, ordinary CBF", 2.0, handbook("39.3")),
        (_, Err(gap)) => sheet.unknown(gap, NONE),
    };
    Reduced { elastic, r, force: sheet.step("Q_s", "Design force", elastic / r, KIP, handbook("Eq. 39.1")) }
}

impl<'s> Reduced<'s> {
    /// What R comes to in a bent whose mechanism forms at `strength`, and the force on its connections.
    pub fn conclude(&self, sheet: &'s Sheet, strength: Value<'s>) {
        sheet.heading("What R asks of this bent");
        let omega = strength / self.force;
        let omega = sheet.step("Omega", "Top tier's mechanism strength over the design force", omega, NONE, ARTICLE);
        sheet.step("R_u", "Reduction left to ductility", self.r / omega, NONE, handbook("Eq. 39.2"));
        let r = sheet.lookup("R_c", "Response modification, connections to cap and foundation", 1.0, NONE, TABLE);
        let force = min(self.elastic / r, strength);
        sheet.step("Q_c", "Force on the connections to cap and foundation", force, KIP, handbook("39.1.5"));
    }

    /// The design force, as a share of the `strength` at which the mechanism of a tier forms. Tiers are counted from 0.
    pub fn share_of_mechanism(&self, sheet: &'s Sheet, tier: usize, strength: Value<'s>) -> Value<'s> {
        let label = format!("Design force over mechanism strength, tier {}", tier + 1);
        let share = self.force / strength;
        sheet.scoped(&format!("T{}", tier + 1), || sheet.step("k_s", label, share, NONE, method("Statics")))
    }
}

/// The force on what joins the superstructure to an abutment.
pub fn at_abutment<'s>(sheet: &'s Sheet, elastic: Value<'s>) -> Value<'s> {
    let r = sheet.lookup("R_a", "Response modification, connection to an abutment", 0.8, NONE, TABLE);
    sheet.step("Q_a", "Force on the connection to an abutment", elastic / r, KIP, handbook("Eq. 39.1"))
}
