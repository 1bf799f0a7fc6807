//! The tables that say how a package looks, and what it tells beside its calculations. No result depends on them.

use super::declare::{Range, columns, date, number, schedule, text};
use super::measures::LOAD_FACTOR;
use super::{Date, Field, Number, Required, Text};

/// The title block has room for this many of the firm's own fields.
pub const MOST_FIELDS: usize = 4;

columns! {
    struct TitleFieldRow {
        name: Required<Text> = text("name", "The field's label, such as Contract."),
        text: Field<Text> = text("text", "What the field holds. If blank, the field is left to be filled in by hand."),
    }
}

schedule!(TitleFieldRow, "package_fields", key_columns: 1, "Up to four more fields for the title block of every sheet.");

columns! {
    struct RevisionRow {
        revision: Required<Text> = text("revision", "The revision's number or letter. The latest revision comes last."),
        date: Field<Date> = date("date", "When the revision was issued."),
        description: Field<Text> = text("description", "What changed, or why the revision was issued."),
        by: Field<Text> = text("by", "Who made the revision."),
        checked: Field<Text> = text("checked", "Who checked the revision."),
    }
}

schedule!(RevisionRow, "package_revisions", key_columns: 1, "The table of revisions on the cover.");

columns! {
    struct PassageRow {
        heading: Field<Text> = text("heading", "Starts a section. If blank, the row continues the section before."),
        text: Field<Text> = text("text",
            "A paragraph, or several on lines of their own. The text is printed as written.",
        )
        .long(),
        file: Field<Text> = text("file", "A .txt file in the project's folder, or a PNG, JPEG or SVG figure up to two folders below it."),
        caption: Field<Text> = text("caption",
            "The caption that every figure needs. A screen reader says the caption too.",
        ),
        width: Number = number("width", LOAD_FACTOR, Range::Fraction,
            "Width of a figure, as a share of the width of the text. If blank, the full width.",
        ),
    }
}

schedule!(PassageRow, "package_text", key_columns: 1, "The engineer's own text and figures, printed in order before the design basis.");

/// A picture of the project's folder, and the cell that names it.
#[derive(Debug)]
pub struct Picture {
    pub file: Text,
    pub cell: super::Cell,
}

#[derive(Debug)]
pub struct Passage {
    pub row: PassageRow,
    /// The row's own paragraphs, and then the paragraphs of any text file.
    pub paragraphs: Vec<String>,
    pub figure: Option<Picture>,
}

#[derive(Debug, Default)]
pub struct Presentation {
    pub logo: Option<Picture>,
    pub fields: Vec<TitleFieldRow>,
    pub revisions: Vec<RevisionRow>,
    pub passages: Vec<Passage>,
}
