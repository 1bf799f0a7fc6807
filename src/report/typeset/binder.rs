//! Typesets the parts of one document, and binds their pages.

use serde_json::{Value, json};
use typst::foundations::{Bytes, Datetime, Smart};
use typst::layout::Point;
use typst::model::DocumentInfo;
use typst::syntax::{FileId, Source};
use typst_layout::{Page, PagedDocument};
use typst_pdf::{PdfOptions, PdfStandard, PdfStandards};

use super::world::{self, CompileError, World};
use super::{Press, Template, links, tags};
use crate::model::Date;
use crate::report::PROGRAM;

/// Typst keeps what it has laid out, to use again. This many parts after its last use, it is dropped.
const CACHE_AGE: usize = 2;

/// A template, as it was filled in.
type Kept = (Template, String);

/// The pages of a document, each with the subject for its title block.
pub struct Binder<'a> {
    press: &'a Press,
    pictures: Vec<(FileId, Bytes)>,
    pub pages: Vec<Page>,
    subjects: Vec<String>,
    /// How many times Typst has been run.
    runs: usize,
    /// The source of each part in order, if the press keeps sources.
    sources: Vec<Kept>,
}

impl<'a> Binder<'a> {
    pub fn new(press: &'a Press) -> Self {
        Self { press, pictures: Vec::new(), pages: Vec::new(), subjects: Vec::new(), runs: 0, sources: Vec::new() }
    }

    /// Lets the parts show a picture. Returns the name by which they do.
    pub fn picture(&mut self, bytes: &[u8]) -> String {
        let name = format!("picture-{}", self.pictures.len() + 1);
        self.pictures.extend(world::file(&name).map(|id| (id, Bytes::new(bytes.to_vec()))));
        name
    }

    fn compile(&mut self, text: String) -> Result<Vec<Page>, CompileError> {
        // Tags are told apart by the file that they are in.
        self.runs += 1;
        let id =
            world::file(&format!("part-{}.typ", if self.press.tagged { self.runs } else { 0 })).expect("a plain name");
        let pages = World { main: Source::new(id, text), press: self.press, pictures: &self.pictures }.compile();
        comemo::evict(CACHE_AGE);
        pages
    }

    /// Returns the pages, and the source if it is to be kept.
    fn typeset(&mut self, template: Template, data: &Value) -> Result<(Vec<Page>, Option<Kept>), String> {
        let text = self.press.registry.render(template.name(), data).map_err(|error| error.to_string())?;
        let kept = self.press.keeps_source.then(|| (template, text.clone()));
        Ok((self.compile(text).map_err(|error| format!("{}: {error}", template.name()))?, kept))
    }

    pub fn add(&mut self, subject: &str, template: Template, data: &Value) -> Result<(), String> {
        let (pages, source) = self.typeset(template, data)?;
        self.subjects.extend(pages.iter().map(|_| subject.to_owned()));
        self.pages.extend(pages);
        self.sources.extend(source);
        Ok(())
    }

    /// Puts a part before the rest. It lists their sheets, and so must know its own length: `data` is given that, and
    /// `estimate` is a first guess at it. `subject` is given the position of each of its pages.
    pub fn add_front(
        &mut self,
        subject: impl Fn(usize) -> String,
        (template, estimate): (Template, usize),
        data: impl Fn(usize) -> Value,
    ) -> Result<(), String> {
        let mut length = estimate;
        for _ in 0..4 {
            let (pages, source) = self.typeset(template, &data(length))?;
            if pages.len() == length {
                self.subjects.splice(..0, (0..length).map(subject));
                self.pages.splice(..0, pages);
                self.sources.splice(..0, source);
                return Ok(());
            }
            length = pages.len();
        }
        Err(format!("{}: its length does not settle", template.name()))
    }

    /// Draws the title block on every page, and joins the parts' links. The template makes one page of what all share,
    /// from `block`, and then one for each sheet.
    pub fn stamp(&mut self, template: Template, mut block: Value) -> Result<(), String> {
        let sheets =
            self.subjects.iter().zip(1..).map(|(subject, number)| json!({ "subject": subject, "number": number }));
        block["sheets"] = sheets.collect();
        block["total"] = self.pages.len().into();
        let (mut blocks, source) = self.typeset(template, &block)?;
        self.sources.extend(source);
        if blocks.len() != self.pages.len() + 1 {
            return Err(format!("{} title blocks were made for {} pages", blocks.len(), self.pages.len()));
        }
        links::resolve(&mut self.pages);
        blocks.iter_mut().for_each(|block| tags::remove(&mut block.frame));
        let shared = blocks.remove(0).frame;
        let artifacts = match self.press.tagged {
            true => self
                .compile(format!("#for _ in range({}) {{ page(pdf.artifact(kind: \"header\", box())) }}", blocks.len()))
                .map_err(|error| error.to_string())?,
            false => Vec::new(),
        };
        for ((page, block), index) in self.pages.iter_mut().zip(blocks).zip(0..) {
            let [start, end] = artifacts.get(index).map(|page| tags::of_artifact(&page.frame)).unwrap_or_default();
            start.into_iter().for_each(|tag| page.frame.push(Point::zero(), tag));
            page.frame.push_frame(Point::zero(), shared.clone());
            page.frame.push_frame(Point::zero(), block.frame);
            end.into_iter().for_each(|tag| page.frame.push(Point::zero(), tag));
            page.number = index as u64 + 1;
        }
        Ok(())
    }

    /// The files from which Typst makes the same pages, though without their title blocks, if the press keeps them.
    pub fn source_files(&self) -> Vec<(String, Vec<u8>)> {
        let Some((blocks, parts)) = self.sources.split_last() else { return Vec::new() };
        let named = |((template, text), number): (&Kept, u32)| {
            (format!("{number:03}-{}", template.name().trim_end_matches(".hbs")), text.clone().into_bytes())
        };
        let mut files: Vec<(String, Vec<u8>)> = parts.iter().zip(1..).map(named).collect();
        let whole: Vec<String> = files.iter().map(|(name, _)| format!("#include \"{name}\"\n")).collect();
        files.push(("package.typ".into(), whole.concat().into()));
        files.push((blocks.0.name().trim_end_matches(".hbs").into(), blocks.1.clone().into()));
        files.extend(self.press.sources.iter().map(|source| (world::name(source.id()), source.text().into())));
        files.extend(
            self.pictures.iter().chain(&self.press.files).map(|(id, bytes)| (world::name(*id), bytes.to_vec())),
        );
        files
    }

    /// PDF/A needs a date. Without one from the project it is 1 January 1970: the clock is never consulted.
    pub fn export(self, title: &str, date: Option<Date>) -> Result<Vec<u8>, String> {
        let Date { year, month, day } = date.unwrap_or(Date { year: 1970, month: 1, day: 1 });
        let info = DocumentInfo {
            title: Some(title.into()),
            date: Smart::Custom(Datetime::from_ymd(year, month, day)),
            ..DocumentInfo::default()
        };
        let standards: &[PdfStandard] =
            if self.press.tagged { &[PdfStandard::A_3a, PdfStandard::Ua_1] } else { &[PdfStandard::A_3b] };
        let options = PdfOptions {
            creator: Smart::Custom(Some(PROGRAM.into())),
            standards: PdfStandards::new(standards).map_err(|error| error.message().to_string())?,
            tagged: self.press.tagged,
            ..PdfOptions::default()
        };
        let document = PagedDocument::new(self.pages.into_iter().collect(), info);
        typst_pdf::pdf(&document, &options).map_err(|errors| world::describe(&errors))
    }

    /// Why a picture cannot be put in a PDF/A, if it cannot.
    pub fn check_picture(press: &'a Press, bytes: &[u8]) -> Result<(), String> {
        let mut binder = Self::new(press);
        let text = format!("= Picture\n#image({:?}, alt: \"Picture\", width: 1in, height: 1in)", binder.picture(bytes));
        let pages = binder.compile(text).map_err(|error| error.message);
        let exported = pages.and_then(|pages| Self { pages, ..binder }.export("Picture", None));
        exported.map(drop).map_err(|cause| format!("it cannot be put in a PDF/A ({cause})"))
    }
}
