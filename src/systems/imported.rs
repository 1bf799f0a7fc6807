//! Puts on a member's sheet the forces that the engineer's analysis found in it.

use crate::calc::{Sheet, Value};
use crate::catalog::Axes;
use crate::model::{AxialSource, Effect, Imported};
use crate::provisions::questions;
use crate::provisions::sdc::combination::{Demands, Sense};
use crate::provisions::statics::frame::Axial;
use crate::provisions::statics::permanent::PermanentForce;

/// The forces in a member that come from the engineer, not from the statics of its frame.
#[derive(Clone, Copy)]
pub struct ImportedForces<'s> {
    /// The compression under the permanent load alone.
    pub permanent: PermanentForce<'s>,
    /// The axial forces with the earthquake. Absent if the braces alone are to give them.
    pub axial: Option<Axial<Value<'s>>>,
    pub moments: Axes<Value<'s>>,
    pub shear: Value<'s>,
}

/// The names that the member's sheet gives to the steps for the moments and the shear.
pub struct StepNames {
    pub moment_x: &'static str,
    pub moment_y: &'static str,
    pub shear: &'static str,
}

/// The greatest of each force. The shear along axis 3 and the torsion are only printed, for the engineer to judge.
pub fn forces<'s>(sheet: &'s Sheet, demands: &Demands<'_, 's>, row: &Imported, names: StepNames) -> ImportedForces<'s> {
    let permanent = demands.permanent_compression();
    let mut axial = None;
    if row.axial.value != Some(AxialSource::Braces) {
        axial = Some(Axial {
            compression: demands.greatest("P_ac", "Compression", Effect::P, Sense::Negative),
            tension: demands.greatest("P_at", "Tension", Effect::P, Sense::Positive),
        });
    }
    let moments = Axes {
        x: demands.greatest(names.moment_x, "Moment about x", Effect::M3, Sense::Either),
        y: demands.greatest(names.moment_y, "Moment about y", Effect::M2, Sense::Either),
    };
    let shear = demands.greatest(names.shear, "Shear", Effect::V2, Sense::Either);
    let cross_shear = demands.greatest("V_az", "Shear along axis 3", Effect::V3, Sense::Either);
    let torsion = demands.greatest("T_a", "Torsion", Effect::T, Sense::Either);
    sheet.ask_about(questions::ANALYSIS_MODEL, cross_shear * torsion);
    ImportedForces { permanent, axial, moments, shear }
}
