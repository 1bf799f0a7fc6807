//! Articles 7.3, 7.5 and 7.6, with 5.2.5.1: a brace's connection to its gusset plates.
//!
//! Forces are per plate. Steps that belong to the brace carry the subscript `b`, and to its reinforcement `r`.

pub mod attachment;
pub mod brace_end;
pub mod demands;
mod edge_forces;
pub mod edges;
pub mod fasteners;
pub mod flexure;
pub mod free_edge;
pub mod lugs;
pub mod plate;
pub mod reinforcement;

use super::design_basis::Factors;
use crate::calc::Value;
use crate::model::GussetRow;
use crate::provisions::Steel;
use attachment::{Attachment, Pattern};

/// The plates, the end of the brace and the fasteners, from which every check of a connection starts.
#[derive(Clone, Copy)]
pub struct Connection<'a, 's> {
    pub row: &'a GussetRow,
    pub factors: Factors<'s>,
    /// The steel of the plate.
    pub steel: Steel<'s>,
    /// The thickness of one plate.
    pub t: Value<'s>,
    pub brace_steel: Steel<'s>,
    pub attachment: Attachment<'s>,
    pub pattern: Pattern<'s>,
    /// The brace is a ductile member, and not a capacity-protected one.
    pub is_ductile: bool,
}

impl Connection<'_, '_> {
    /// The brace lies between two plates, which share its forces.
    pub fn has_two_plates(&self) -> bool {
        *self.row.plates == 2.0
    }
}
