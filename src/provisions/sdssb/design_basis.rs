//! Articles 2.6.3 to 2.6.6: overstrength and resistance factors.

use crate::calc::unit::NONE;
use crate::calc::{Cite, Sheet, Value};
use crate::documents::sdssb;
use crate::model::Project;

/// The ratio of the idealized plastic strength to the expected nominal strength (2.6.6).
pub const HARDENING: f64 = 1.17;

pub fn overstrength<'s>(sheet: &'s Sheet, project: &Project) -> Value<'s> {
    sheet.input("Omega", "Overstrength factor", &project.overstrength)
}

/// The resistance factors of 2.6.4. A factor is printed only if a step uses it.
#[derive(Clone, Copy)]
pub struct Factors<'s> {
    pub general: Value<'s>,
    pub compression: Value<'s>,
    pub fracture: Value<'s>,
    pub block_shear: Value<'s>,
    pub fastener: Value<'s>,
    /// The article that makes design strengths of nominal ones.
    pub cite: Cite,
}

pub fn factors(sheet: &Sheet) -> Factors<'_> {
    let factor = |name, label, value| sheet.lookup(name, label, value, NONE, sdssb("2.6.4"));
    let general = factor("phi", "Resistance factor", 1.0);
    Factors {
        general,
        compression: general,
        cite: sdssb("2.6.4"),
        fracture: factor("phi_u", "Resistance factor, fracture", 0.9),
        block_shear: factor("phi_bs", "Resistance factor, block shear", 0.9),
        fastener: factor("phi_f", "Resistance factor, bolts and welds", 0.9),
    }
}

pub fn connector_factor(sheet: &Sheet) -> Value<'_> {
    sheet.lookup("phi_sc", "Resistance factor, shear connectors", 0.95, NONE, sdssb("2.6.4"))
}
