//! What the provisions need from the basis that governs a sheet.
//!
//! No method of [`Rules`] has a default, so a new basis must answer every one.

mod handbook;
mod sdssb;

use super::Steel;
use super::sdssb::design_basis::Factors;
use super::sdssb::gussets::flexure::FoldClearance;
use super::sdssb::materials;
use crate::calc::{Cite, Sheet, Value};
use crate::model::{Basis, Cell, Material, Project, System};

pub trait Rules {
    /// A steel, with the strengths from which this basis works resistances.
    fn steel<'s>(&self, sheet: &'s Sheet, material: &Material) -> Steel<'s>;

    /// A `steel` that has its expected strengths, given instead the strengths from which this basis works resistances.
    fn for_resistance<'s>(&self, steel: Steel<'s>) -> Steel<'s>;

    /// Checks any rule that a brace stop short of the line about which its gusset folds.
    fn check_fold_clearance<'s>(&self, sheet: &'s Sheet, clearance: FoldClearance<'s>);

    /// Checks that a steel is allowed in a member that stays elastic.
    fn admit_protected(&self, sheet: &Sheet, material: &Material);

    fn factors<'s>(&self, sheet: &'s Sheet) -> Factors<'s>;

    /// Cites any general requirement of the basis that a member's design strengths meet their demands.
    fn state_strength_requirement(&self, sheet: &Sheet);

    fn articles(&self, system: System) -> Articles;

    /// The design force on the connections at an abutment where nothing yields, from the elastic force.
    fn abutment_force<'s>(&self, sheet: &'s Sheet, elastic_force: Value<'s>) -> Value<'s>;

    /// Whether a ductile bent is designed by its displacement demand and capacity, and not by a reduced force.
    fn designs_bents_by_displacement(&self) -> bool;

    /// What a package must say of a basis that is not the specification.
    fn caveat(&self) -> Option<Caveat>;
}

/// The articles that call for each part of a system's capacity design.
#[derive(Clone, Copy)]
pub struct Articles {
    pub general: Cite,
    /// For the forces in the members that stay elastic.
    pub demand: Cite,
    /// For the unbalanced force at an apex.
    pub apex: Cite,
    pub column: Cite,
    pub beam: Cite,
    /// For the forces on a beam-to-column connection.
    pub joint_demand: Cite,
    /// For the strength of a beam-to-column connection.
    pub joint: Cite,
    /// For the forces on a brace's connection.
    pub brace_demand: Cite,
    /// For the strength of a brace's connection.
    pub brace_connection: Cite,
}

/// What a package says of a basis that is not the specification.
pub struct Caveat {
    /// The paragraph on the cover and in the summary.
    pub notice: &'static str,
    /// The package's purpose in every title block, in place of "Final".
    pub purpose: &'static str,
    /// The warning on the project's sheet.
    pub warning: &'static str,
    pub warning_cite: Cite,
}

fn rules(basis: Basis) -> &'static dyn Rules {
    match basis {
        Basis::Sdssb => &sdssb::Sdssb,
        Basis::Handbook => &handbook::Handbook,
    }
}

/// The rules that govern a sheet.
pub fn of(sheet: &Sheet) -> &'static dyn Rules {
    rules(sheet.codes().basis)
}

/// The rules that a project asks for.
pub fn of_project(project: &Project) -> &'static dyn Rules {
    rules(project.basis())
}

pub fn steel<'s>(sheet: &'s Sheet, material: &Material) -> Steel<'s> {
    of(sheet).steel(sheet, material)
}

/// The steel that a cell names, which is unknown while the cell is blank.
pub fn named<'s>(sheet: &'s Sheet, material: Option<&Material>, cell: &Cell) -> Steel<'s> {
    match material {
        Some(material) => steel(sheet, material),
        None => materials::named(sheet, None, cell),
    }
}

pub fn admit_protected(sheet: &Sheet, material: &Material) {
    of(sheet).admit_protected(sheet, material);
}

pub fn factors(sheet: &Sheet) -> Factors<'_> {
    of(sheet).factors(sheet)
}

pub fn articles(sheet: &Sheet, system: System) -> Articles {
    of(sheet).articles(system)
}
