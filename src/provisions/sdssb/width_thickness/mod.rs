//! Article 4.2: limiting width-to-thickness ratios. The tables use the specified yield strength, not the expected.

mod ductile;
mod protected;

use crate::calc::unit::NONE;
use crate::calc::{Cite, Rule, Sheet, Value};
use crate::catalog::{Lacing, Profile};
use crate::documents::sdssb;
use crate::provisions::elements::Element;
use crate::provisions::{Bar, readings};
pub use ductile::{
    BraceNotes, ColumnNotes, PaneledWall, axial_share, ductile_brace, ductile_column, link, stiffened_wall, stiffener,
    suits_a_link,
};
pub use protected::{filled_tube, flexural, in_compression, protected};

const RULE: Rule = Rule::new("width-thickness", "Width to thickness", sdssb("4.2"));
const TABLE_3: Cite = sdssb("Table 4.2-3");

fn limit_label(element: &Element<'_>) -> String {
    format!("Limiting slenderness of {}", element.name)
}

/// Writes an element's limit as the step `name`.
fn limit<'s>(sheet: &'s Sheet, element: &Element<'s>, name: &'static str, formula: Value<'s>) -> Value<'s> {
    sheet.scoped(element.suffix, || sheet.property(name, limit_label(element), formula, NONE, element.plate.table()))
}

/// Checks an element against its limit. `relief` is any unknown that might raise the limit: while there is one, an
/// element that is too slender leaves the check missing, not failed.
fn check<'s>(sheet: &'s Sheet, element: &Element<'s>, limit: Value<'s>, relief: Option<Value<'s>>) {
    let check = sheet.check(RULE).of(element.name);
    let ratio = match element.stiffened {
        Some(wall) => wall.panel_ratio,
        None => element.ratio,
    };
    match relief {
        Some(unknown) if ratio.at_most(limit).holds() == Some(false) => check.blocked_by(unknown),
        _ => check.at_most(ratio, limit),
    }
}

fn note_channel(sheet: &Sheet, bar: &Bar<'_>) {
    if let Profile::Channel { .. } | Profile::Laced(Lacing { web: Some(_), .. }) = bar.section.profile {
        sheet.rely_on(readings::CHANNEL_WEB);
    }
}

/// A plate that is checked by itself, not as an element of a section.
#[derive(Clone, Copy)]
pub struct LonePlate<'s> {
    /// The width-to-thickness ratio.
    pub ratio: Value<'s>,
    pub e: Value<'s>,
    pub f_y: Value<'s>,
}
