//! The templates and fonts that a document is made with: the built-in ones, and any of the user's own.

use std::sync::{Arc, LazyLock};

use handlebars::Handlebars;
use typst::foundations::Bytes;
use typst::syntax::{FileId, Source};

use super::fonts::Fonts;
use super::{templates, world};
use crate::catalog::nearest;
use crate::input::{Fault, File};
use crate::report::sha256;

/// What the user asks of a package's form.
#[derive(Default)]
pub struct Look {
    /// Templates in place of the built-in ones, and any files that those read.
    pub templates: Vec<File>,
    pub fonts: Vec<File>,
    pub tagged: bool,
    pub keeps_source: bool,
}

pub struct Press {
    pub(super) registry: Handlebars<'static>,
    pub(super) sources: Vec<Source>,
    pub(super) files: Vec<(FileId, Bytes)>,
    pub fonts: Arc<Fonts>,
    pub tagged: bool,
    pub keeps_source: bool,
    /// The name and SHA-256 of each of the user's templates, and of each font.
    pub own: [Vec<(String, String)>; 2],
}

const FRESH: &str = "Mend it, or start again from a copy that `seiscalc templates` writes.";

impl Press {
    pub fn standard() -> &'static Self {
        static STANDARD: LazyLock<Press> =
            LazyLock::new(|| Press::new(Look::default()).expect("the built-in files are tested"));
        &STANDARD
    }

    pub fn new(look: Look) -> Result<Self, Fault> {
        let own = [&look.templates, &look.fonts]
            .map(|files| files.iter().map(|file| (file.name.to_string(), sha256(&file.bytes))).collect());
        let fonts = Arc::new(Fonts::with(look.fonts)?);
        let mut press = Self {
            registry: templates::registry(fonts.clone()),
            sources: Vec::new(),
            files: Vec::new(),
            fonts,
            tagged: look.tagged,
            keeps_source: look.keeps_source,
            own,
        };
        templates::all().try_for_each(|(name, text)| press.take(name, text.as_bytes()))?;
        for file in &look.templates {
            if file.name.ends_with(".hbs") && templates::of_package().all(|(name, _)| *name != *file.name) {
                let hint = nearest(&file.name, templates::of_package().map(|(name, _)| name));
                let fix = hint.map_or("`seiscalc templates` writes every template that there is.".into(), |name| {
                    format!("Did you mean {name}?")
                });
                return Err(Fault::new(&file.name, "no template has this name", fix));
            }
            press.take(&file.name, &file.bytes)?;
        }
        Ok(press)
    }

    fn take(&mut self, name: &str, bytes: &[u8]) -> Result<(), Fault> {
        let fault = |cause: String| Fault::new(name, cause, FRESH);
        let text = || {
            let text =
                str::from_utf8(bytes).map_err(|_| Fault::new(name, "it is not UTF-8 text", "Save it as UTF-8."))?;
            Ok::<_, Fault>(text.trim_start_matches('\u{feff}').replace("\r\n", "\n"))
        };
        if name.ends_with(".hbs") {
            return self
                .registry
                .register_template_string(name, text()?)
                .map_err(|error| fault(templates::describe(&error)));
        }
        let id = world::file(name).ok_or_else(|| fault("Typst cannot take this name".into()))?;
        if name.ends_with(".typ") {
            self.sources.retain(|source| source.id() != id);
            self.sources.push(Source::new(id, text()?));
        } else {
            self.files.push((id, Bytes::new(bytes.to_vec())));
        }
        Ok(())
    }

    /// A text that tells presses apart, and that is empty for the standard press.
    pub fn fingerprint(&self) -> String {
        match (self.is_own(), self.tagged, self.keeps_source) {
            (false, false, false) => String::new(),
            all => sha256(format!("{all:?} {:?}", self.own).as_bytes()),
        }
    }

    pub fn is_own(&self) -> bool {
        self.own.iter().any(|files| !files.is_empty())
    }

    /// The user's part in a failure to typeset, if they can have any.
    pub fn blame(&self, error: &str) -> Option<Fault> {
        match self.own.each_ref().map(Vec::is_empty) {
            [false, _] => Some(Fault::new("--templates", error, FRESH)),
            [_, false] => Some(Fault::new("--fonts", error, "Use a font that may be embedded.")),
            _ => None,
        }
    }
}
