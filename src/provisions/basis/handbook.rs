//! The Handbook as a basis: specified strengths, and design forces reduced by R.

use super::{Articles, Caveat, Rules};
use crate::calc::{Sheet, Value};
use crate::documents::handbook;
use crate::model::{Material, System};
use crate::provisions::Steel;
use crate::provisions::handbook::{materials, r_factor};
use crate::provisions::sdssb::design_basis::Factors;
use crate::provisions::sdssb::gussets::flexure::FoldClearance;

pub struct Handbook;

impl Rules for Handbook {
    fn steel<'s>(&self, sheet: &'s Sheet, material: &Material) -> Steel<'s> {
        materials::specified(sheet, material)
    }

    fn for_resistance<'s>(&self, steel: Steel<'s>) -> Steel<'s> {
        Steel { f_ye: steel.f_y, f_ue: steel.f_u, ..steel }
    }

    /// The Handbook requires no clearance. A plate that is not free to fold must still resist the brace's moment.
    fn check_fold_clearance<'s>(&self, _: &'s Sheet, _: FoldClearance<'s>) {}

    /// The Handbook has no list of steels for members that stay elastic.
    fn admit_protected(&self, _: &Sheet, _: &Material) {}

    fn factors<'s>(&self, sheet: &'s Sheet) -> Factors<'s> {
        materials::factors(sheet)
    }

    /// The Handbook has no general equation to cite.
    fn state_strength_requirement(&self, _: &Sheet) {}

    fn articles(&self, system: System) -> Articles {
        match system {
            System::Mf => Articles {
                general: handbook("39.2.1"),
                demand: handbook("39.2.2"),
                apex: handbook("39.2.2"),
                column: handbook("39.2.3"),
                beam: handbook("39.2.2"),
                joint_demand: handbook("39.2.2"),
                joint: handbook("39.2.4"),
                brace_demand: handbook("39.2.2"),
                brace_connection: handbook("39.2.2"),
            },
            System::Ebf => all_in(handbook("39.3.2")),
            System::Cbf | System::Brb | System::Decf | System::Elastic => all_in(handbook("39.3.1")),
        }
    }

    fn abutment_force<'s>(&self, sheet: &'s Sheet, elastic_force: Value<'s>) -> Value<'s> {
        r_factor::at_abutment(sheet, elastic_force)
    }

    fn designs_bents_by_displacement(&self) -> bool {
        false
    }

    fn caveat(&self) -> Option<Caveat> {
        Some(Caveat {
            notice: "Moment frames and braced bents are held to the rules of 2000 (Handbook, chapter 39). \
                     An OK on this basis does not show that they meet SDSSB.",
            purpose: "Older practice: for review only",
            warning: "MF, CBF and EBF bents are held to the rules of 2000, and not to SDSSB.",
            warning_cite: handbook("39.1.2"),
        })
    }
}

/// One article covers every part of a braced bent.
fn all_in(article: crate::calc::Cite) -> Articles {
    Articles {
        general: article,
        demand: article,
        apex: article,
        column: article,
        beam: article,
        joint_demand: article,
        joint: article,
        brace_demand: article,
        brace_connection: article,
    }
}
