//! The Handlebars templates. `{{value}}` always becomes a whole Typst string literal, so users' text is never markup.
//! `{{{value}}}` is kept for numbers, and for math that this program wrote.

use std::fmt::Write;
use std::sync::Arc;

use handlebars::Handlebars;

use super::fonts::{self, Fonts};

/// A word wider than this many ems may be broken anywhere, so that it cannot cross the edge of a column.
const LONGEST_WORD: f32 = 8.5;

macro_rules! templates {
    ($($variant:ident = $file:literal,)*) => {
        #[derive(Clone, Copy, Debug)]
        pub enum Template { $($variant,)* }

        const SOURCES: &[(&str, &str)] = &[$(($file, include_str!(concat!("../../../templates/", $file))),)*];
    };
}

templates! {
    Front = "front.typ.hbs",
    Narrative = "narrative.typ.hbs",
    Basis = "basis.typ.hbs",
    Component = "component.typ.hbs",
    Tabulated = "tabulated.typ.hbs",
    Articles = "articles.typ.hbs",
    Symbols = "symbols.typ.hbs",
    Record = "record.typ.hbs",
    TitleBlocks = "title-blocks.typ.hbs",
    InventoryFront = "inventory-front.typ.hbs",
    InventoryTable = "inventory-table.typ.hbs",
    InventoryFeet = "inventory-feet.typ.hbs",
    Selftest = "selftest.typ.hbs",
    Signature = "signature.typ.hbs",
}

/// What the templates import or include.
const SHARED: [(&str, &str); 3] = [
    ("style.typ", include_str!("../../../templates/style.typ")),
    ("drawing.typ", include_str!("../../../templates/drawing.typ")),
    ("drawing.typ.hbs", include_str!("../../../templates/drawing.typ.hbs")),
];

/// The name and text of each file.
pub(super) fn all() -> impl Iterator<Item = (&'static str, &'static str)> {
    SHARED.iter().chain(SOURCES).copied()
}

/// The templates that a user may replace.
pub fn of_package() -> impl Iterator<Item = (&'static str, &'static str)> {
    all().take(SHARED.len() + Template::TitleBlocks as usize + 1)
}

pub(super) fn registry(fonts: Arc<Fonts>) -> Handlebars<'static> {
    let mut registry = Handlebars::new();
    registry.set_strict_mode(true);
    registry.register_escape_fn(move |text| literal(text, &fonts));
    registry
}

pub(super) fn describe(error: &handlebars::TemplateError) -> String {
    format!("{}{}", error.pos().map(|(line, _)| format!("line {line}: ")).unwrap_or_default(), error.reason())
}

impl Template {
    pub fn name(self) -> &'static str {
        SOURCES[self as usize].0
    }
}

/// The text as a Typst string. A character that cannot be printed is shown by its number.
fn literal(text: &str, fonts: &Fonts) -> String {
    let mut out = String::with_capacity(text.len() + 2);
    out.push('"');
    for word in text.split_inclusive(' ') {
        let too_long = word.len() > 5
            && word
                .trim_matches([' ', '(', ')', ',', ';', ':'])
                .split('-')
                .any(|part| part.chars().map(fonts::width).sum::<f32>() > LONGEST_WORD);
        for (index, c) in word.chars().enumerate() {
            // Not before an accent, which would part it from its letter.
            if too_long && index > 0 && c != ' ' && !matches!(c, '\u{300}'..='\u{36f}') && index % 4 == 0 {
                out.push('\u{200b}');
            }
            match c {
                '"' | '\\' => out.extend(['\\', c]),
                _ if fonts.can_print(c) => out.push(c),
                _ => drop(write!(out, "\u{200b}[U+{:04X}]", u32::from(c))),
            }
        }
    }
    out.push('"');
    out
}
