//! SDSSB as a basis: expected strengths, and capacity design from the overstrength of what yields.

use super::{Articles, Caveat, Rules};
use crate::calc::{Sheet, Value};
use crate::documents::sdssb;
use crate::model::{Material, System};
use crate::provisions::Steel;
use crate::provisions::sdssb::design_basis::{self, Factors};
use crate::provisions::sdssb::gussets::flexure::{self, FoldClearance};
use crate::provisions::sdssb::materials;

pub struct Sdssb;

impl Rules for Sdssb {
    fn steel<'s>(&self, sheet: &'s Sheet, material: &Material) -> Steel<'s> {
        materials::steel(sheet, material)
    }

    fn for_resistance<'s>(&self, steel: Steel<'s>) -> Steel<'s> {
        steel
    }

    fn check_fold_clearance<'s>(&self, sheet: &'s Sheet, clearance: FoldClearance<'s>) {
        flexure::check_clearance(sheet, clearance);
    }

    fn admit_protected(&self, sheet: &Sheet, material: &Material) {
        materials::protected(sheet, material);
    }

    fn factors<'s>(&self, sheet: &'s Sheet) -> Factors<'s> {
        design_basis::factors(sheet)
    }

    fn state_strength_requirement(&self, sheet: &Sheet) {
        sheet.remark("Each design strength must meet its demand", sdssb("Eq. 2.6.2-1"));
    }

    fn articles(&self, system: System) -> Articles {
        match system {
            System::Mf => Articles {
                general: sdssb("5.1.1"),
                demand: sdssb("5.1.2"),
                apex: sdssb("5.1.2"),
                column: sdssb("5.1.4.1"),
                beam: sdssb("5.1.5"),
                joint_demand: sdssb("5.1.2"),
                joint: sdssb("5.1.6"),
                brace_demand: sdssb("5.1.2"),
                brace_connection: sdssb("5.1.6"),
            },
            System::Cbf => Articles {
                general: sdssb("5.2.1"),
                demand: sdssb("5.2.2.1"),
                apex: sdssb("5.2.4"),
                column: sdssb("5.2.6"),
                beam: sdssb("5.2.7"),
                joint_demand: sdssb("5.2.2.2"),
                joint: sdssb("5.2.8.1"),
                brace_demand: sdssb("5.2.2.3"),
                brace_connection: sdssb("5.2.8.2"),
            },
            System::Ebf => Articles {
                general: sdssb("5.3.1"),
                demand: sdssb("5.3.2"),
                apex: sdssb("5.3.2"),
                column: sdssb("5.3.6"),
                beam: sdssb("5.3.7"),
                joint_demand: sdssb("5.3.2"),
                joint: sdssb("5.3.8.1"),
                brace_demand: sdssb("5.3.2"),
                brace_connection: sdssb("5.3.8.2"),
            },
            System::Brb => Articles {
                general: sdssb("5.4.1"),
                demand: sdssb("5.4.2"),
                apex: sdssb("5.4.5"),
                column: sdssb("5.4.2"),
                beam: sdssb("5.4.2"),
                joint_demand: sdssb("5.4.2"),
                joint: sdssb("7.2"),
                brace_demand: sdssb("5.4.2"),
                brace_connection: sdssb("5.4.2"),
            },
            System::Decf => Articles {
                general: sdssb("6.3.4.1"),
                demand: sdssb("6.3.4.2"),
                apex: sdssb("6.3.4.2"),
                column: sdssb("2.6.2"),
                beam: sdssb("6.3.4.4"),
                joint_demand: sdssb("7.1"),
                joint: sdssb("7.1"),
                brace_demand: sdssb("6.3.4.2"),
                brace_connection: sdssb("6.3.4.2"),
            },
            System::Elastic => Articles {
                general: sdssb("2.6.2"),
                demand: sdssb("2.6.2"),
                apex: sdssb("2.6.2"),
                column: sdssb("2.6.2"),
                beam: sdssb("2.6.2"),
                joint_demand: sdssb("7.1"),
                joint: sdssb("7.2"),
                brace_demand: sdssb("7.1"),
                brace_connection: sdssb("7.3"),
            },
        }
    }

    /// SDSSB has no response modification factor, so the elastic force is the design force.
    fn abutment_force<'s>(&self, _: &'s Sheet, elastic_force: Value<'s>) -> Value<'s> {
        elastic_force
    }

    fn designs_bents_by_displacement(&self) -> bool {
        true
    }

    fn caveat(&self) -> Option<Caveat> {
        None
    }
}
