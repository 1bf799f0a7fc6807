//! Articles 39.1.4 and 39.1.5: the steel, and the resistance factors that go with specified strengths.

use crate::calc::unit::{KSI, NONE};
use crate::calc::{Caption, Sheet, Value};
use crate::documents::{aisc, handbook};
use crate::model::Material;
use crate::provisions::sdssb::design_basis::Factors;
use crate::provisions::sdssb::materials;
use crate::provisions::{Steel, questions, readings};

/// A steel whose resistances are worked from its specified strengths.
pub fn specified<'s>(sheet: &'s Sheet, material: &Material) -> Steel<'s> {
    sheet.rely_on(readings::SPECIFIED_STRENGTHS);
    let steel = sheet.quietly(|| materials::steel(sheet, material));
    Steel { f_ye: steel.f_y, f_ue: steel.f_u, ..steel }
}

pub fn expected<'s>(sheet: &'s Sheet, steel: Steel<'s>) -> Value<'s> {
    expected_as(sheet, Caption { name: "F_ye", label: "Expected yield strength" }, steel)
}

/// Eq. 39.3: the expected yield strength, under the caller's caption.
pub fn expected_as<'s>(sheet: &'s Sheet, caption: Caption, steel: Steel<'s>) -> Value<'s> {
    sheet.step(caption.name, caption.label, steel.r_y * steel.f_y, KSI, handbook("Eq. 39.3"))
}

/// 39.1.4: the steel of a member that yields.
pub fn ductile<'s>(sheet: &'s Sheet, steel: &Steel<'s>) {
    let is_usual = steel.f_y.below(0.8 * steel.f_u);
    sheet.decide(
        is_usual,
        "Yield ratio usual for a ductile steel",
        "Yield ratio high for a ductile steel",
        handbook("39.1.4"),
    );
    sheet.ask(questions::DISSIPATING_STEEL);
}

pub fn factors(sheet: &Sheet) -> Factors<'_> {
    let recalled = aisc("LRFD 1993").unconfirmed();
    let factor = |name, label, value, cite| sheet.lookup(name, label, value, NONE, cite);
    Factors {
        general: factor("phi", "Resistance factor", 0.9, handbook("Table 39.2")),
        compression: factor("phi_c", "Resistance factor, compression", 0.85, handbook("39.3.1")),
        fracture: factor("phi_u", "Resistance factor, fracture", 0.75, recalled),
        block_shear: factor("phi_bs", "Resistance factor, block shear", 0.75, recalled),
        fastener: factor("phi_f", "Resistance factor, bolts and welds", 0.75, recalled),
        cite: handbook("39.1.5"),
    }
}
