//! The provisions: a folder for each document, and a file for each article or close group.
//!
//! For a reader who knows no Rust, docs/reading-the-code.md is the key to the notation.
//!
//! A provision writes its steps and checks on the sheet that it is given, and does not know which component calls it.

pub mod aashto;
pub mod basis;
pub mod diaphragms;
pub mod elements;
pub mod equilibrium;
pub mod fuses;
pub mod given_values;
pub mod handbook;
pub mod nchrp;
pub mod questions;
pub mod readings;
pub mod registry;
pub mod sdc;
pub mod sdssb;
pub mod spectrum;
pub mod statics;

#[cfg(test)]
mod tests;

use crate::calc::Value;
use crate::catalog::Section;
use elements::Element;

/// The properties of a steel, on a sheet.
#[derive(Clone, Copy)]
pub struct Steel<'s> {
    pub e: Value<'s>,
    pub g: Value<'s>,
    pub f_y: Value<'s>,
    pub f_u: Value<'s>,
    pub r_y: Value<'s>,
    /// The strengths from which resistances are worked, as the basis defines them. Under SDSSB they are expected
    /// strengths.
    pub f_ye: Value<'s>,
    pub f_ue: Value<'s>,
}

/// A prismatic steel member, on a sheet.
pub struct Bar<'s> {
    pub section: Section<'s>,
    pub steel: Steel<'s>,
    pub elements: Vec<Element<'s>>,
}
