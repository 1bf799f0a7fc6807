//! What every member needs from the document that governs its sheet: SDSSB, or on request the Handbook.

use super::sdssb::design_basis::{self, Factors};
use super::sdssb::frame::Articles;
use super::sdssb::materials;
use super::{Steel, handbook};
use crate::calc::Sheet;
use crate::model::{Cell, Material, System};

pub fn is_handbook(sheet: &Sheet) -> bool {
    sheet.is_under(handbook::DOCUMENT.name)
}

pub fn steel<'s>(sheet: &'s Sheet, material: &Material) -> Steel<'s> {
    if is_handbook(sheet) { handbook::materials::specified(sheet, material) } else { materials::steel(sheet, material) }
}

/// The steel that a cell names, which is unknown while the cell is blank.
pub fn named<'s>(sheet: &'s Sheet, material: Option<&Material>, cell: &Cell) -> Steel<'s> {
    material.map_or_else(|| materials::named(sheet, None, cell), |material| steel(sheet, material))
}

/// The Handbook has no list of steels for what stays elastic.
pub fn admit_protected(sheet: &Sheet, material: &Material) {
    if !is_handbook(sheet) {
        materials::protected(sheet, material);
    }
}

pub fn factors(sheet: &Sheet) -> Factors<'_> {
    if is_handbook(sheet) { handbook::materials::factors(sheet) } else { design_basis::factors(sheet) }
}

pub fn articles(sheet: &Sheet, system: System) -> Articles {
    if is_handbook(sheet) { handbook::articles(system) } else { Articles::of(system) }
}
