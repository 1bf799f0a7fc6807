//! The fonts that are compiled in, any of the user's own, and what they can print.

use std::sync::LazyLock;

use typst::foundations::Bytes;
use typst::layout::Abs;
use typst::text::{Font, FontBook, FontInstance, FontVariant, FontVariations};
use typst::utils::LazyHash;

use crate::input::{Fault, File};

const FILES: [&[u8]; 4] = [
    include_bytes!("../../../fonts/LibertinusSerif-Regular.otf"),
    include_bytes!("../../../fonts/LibertinusSerif-Bold.otf"),
    include_bytes!("../../../fonts/LibertinusSerif-Italic.otf"),
    include_bytes!("../../../fonts/NewCMMath-Book.otf"),
];

static FONTS: LazyLock<Vec<Font>> =
    LazyLock::new(|| FILES.iter().map(|file| Font::new(Bytes::new(*file), 0).expect("a built-in font")).collect());

/// The bold face, which is the widest.
static BOLD: LazyLock<FontInstance> =
    LazyLock::new(|| FONTS[1].clone().instantiate(FontVariant::default(), Abs::pt(10.0), &FontVariations::default()));

/// The user's fonts come last, so they are used only for what the others lack, or where a template names them.
pub struct Fonts {
    pub(super) all: Vec<Font>,
    pub(super) book: LazyHash<FontBook>,
}

impl Fonts {
    pub(super) fn with(files: Vec<File>) -> Result<Self, Fault> {
        let mut all = FONTS.clone();
        for File { name, bytes } in files {
            let before = all.len();
            all.extend(Font::iter(Bytes::new(bytes)));
            if all.len() == before {
                return Err(Fault::new(name, "it cannot be read as a font", "Use a TrueType or OpenType file."));
            }
        }
        Ok(Self { book: LazyHash::new(FontBook::from_fonts(&all)), all })
    }

    /// PDF/A refuses a character that no font has, and one that has no agreed meaning.
    pub fn can_print(&self, c: char) -> bool {
        let private = matches!(c, '\u{e000}'..='\u{f8ff}' | '\u{feff}' | '\u{fff0}'..='\u{ffff}' | '\u{f0000}'..);
        matches!(c, ' '..='~')
            || (!c.is_control() && !private && self.all.iter().any(|font| font.info().coverage.contains(c.into())))
    }
}

/// The most that a character takes up, in ems.
pub fn width(c: char) -> f32 {
    static ASCII: LazyLock<[f32; 128]> = LazyLock::new(|| std::array::from_fn(|code| measure(char::from(code as u8))));
    ASCII.get(c as usize).copied().unwrap_or_else(|| measure(c))
}

fn measure(c: char) -> f32 {
    let advance = BOLD.ttf().glyph_index(c).and_then(|glyph| BOLD.x_advance(glyph.0));
    advance.map_or(1.5, |advance| advance.get() as f32)
}

/// The text, cut short with an ellipsis if it could be wider than `ems`.
pub fn fit(text: &str, ems: f32) -> String {
    if text.chars().map(width).sum::<f32>() <= ems {
        return text.into();
    }
    let mut used = width('…');
    let fitting = text.chars().take_while(|c| {
        used += width(*c);
        used <= ems
    });
    fitting.chain(['…']).collect()
}

/// The text, cut short in its middle, since long ids often differ only at their ends.
pub fn fit_id(text: &str, ems: f32) -> String {
    if fit(text, ems) == text {
        return text.into();
    }
    let end = fit(&text.chars().rev().collect::<String>(), 0.5 * ems + width('…'));
    let end: String = end.trim_end_matches('…').chars().rev().collect();
    fit(text, ems - end.chars().map(width).sum::<f32>()) + &end
}
