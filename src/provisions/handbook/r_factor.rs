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

#[derive(Clone, Copy)]
pub struct Reduced<'s> {
    elastic: Value<'s>,
    pub r: Value<'s>,
    pub force: Value<'s>,
}

pub fn reduce<'s>(sheet: &'s Sheet, project: &Project, row: &BentRow) -> Reduced<'s> {
    sheet.heading("The design force");
    sheet.rely_on(readings::R_FACTOR);
    let elastic = if row.elastic_force.is_given() || !row.movement.weight.is_given() {
        sheet.input("Q_e", "Force if it stayed elastic", &row.elastic_force)
    } else {
        let period = displacements::period(sheet, &row.movement, None).expect("it has a weight");
        let force =
            On::of(sheet, project).acceleration(period) * sheet.input("W_t", "Tributary weight", &row.movement.weight);
        sheet.step("Q_e", "Force if it stayed elastic", force, KIP, ARTICLE)
    };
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
        let omega = sheet.step(
            "Omega",
            "Mechanism of the top tier over the design force",
            strength / self.force,
            NONE,
            ARTICLE,
        );
        sheet.step("R_u", "Reduction left to ductility", self.r / omega, NONE, handbook("Eq. 39.2"));
        let r = sheet.lookup("R_c", "Response modification, connections to cap and foundation", 1.0, NONE, TABLE);
        sheet.step(
            "Q_c",
            "Force on those, or that of the mechanism",
            min(self.elastic / r, strength),
            KIP,
            handbook("39.1.5"),
        );
    }
}

/// The design force, as a share of the force at which the mechanism of a tier forms. Tiers are counted from 0.
pub fn design_share<'s>(sheet: &'s Sheet, tier: usize, design: Value<'s>, strength: Value<'s>) -> Value<'s> {
    let label = format!("Design force over the mechanism's, tier {}", tier + 1);
    sheet.scoped(&format!("T{}", tier + 1), || sheet.step("k_s", label, design / strength, NONE, method("Statics")))
}

/// The force on what joins the superstructure to an abutment.
pub fn at_abutment<'s>(sheet: &'s Sheet, elastic: Value<'s>) -> Value<'s> {
    let r = sheet.lookup("R_a", "Response modification, connection to an abutment", 0.8, NONE, TABLE);
    sheet.step("Q_a", "Force on that connection", elastic / r, KIP, handbook("Eq. 39.1"))
}
