//! The quote, typeset with Typst. The template reads the text as data, so none of it can act as markup.

mod fonts;

use std::sync::{Arc, LazyLock};

use typst::{
    Library, LibraryExt, World,
    diag::{FileError, FileResult, SourceResult},
    foundations::{Bytes, Datetime, Duration, Smart},
    syntax::{FileId, Source},
    text::{Font, FontBook},
    utils::LazyHash,
};
use typst_kit::fonts::FontStore;
use typst_layout::PagedDocument;
use typst_pdf::PdfOptions;
use typst_svg::SvgOptions;

use super::{Proposal, wording::Wording};
use crate::{Error, Result};

static LIBRARY: LazyLock<LazyHash<Library>> = LazyLock::new(|| LazyHash::new(Library::default()));
static TEMPLATE: LazyLock<Source> = LazyLock::new(|| Source::detached(include_str!("quote.typ")));

/// What so many documents in a row have had no use for is forgotten. Typst would keep every page it ever laid out.
const DOCUMENTS_REMEMBERED: usize = 6;

/// Makes PDFs, from several threads if need be. While it lives, each reuses the fonts and the work of those before it.
#[derive(Default)]
pub struct Typesetter {
    fonts: fonts::Fonts,
}

impl Drop for Typesetter {
    fn drop(&mut self) {
        typst::comemo::evict(0);
    }
}

/// The first pages of a quote, to look at.
#[derive(Debug, Clone)]
pub struct Pictures {
    /// Each an SVG image, in which the letters are shapes.
    pub pages: Vec<String>,
    /// How many pages the whole quote has.
    pub count: usize,
}

pub(super) fn render(quote: &Proposal, typesetter: &Typesetter) -> Result<Vec<u8>> {
    let options = PdfOptions { creator: Smart::Custom(Some("Pricedesk".into())), ..PdfOptions::default() };
    typeset(quote, typesetter, |document| typst_pdf::pdf(document, &options))
}

/// At most `most` pages, just as the PDF has them.
pub fn pictures(quote: &Proposal, most: usize) -> Result<Pictures> {
    typeset(quote, &Typesetter::default(), |document| {
        let pages =
            document.pages().iter().take(most).map(|page| typst_svg::svg(page, &SvgOptions::default()));
        Ok(Pictures { pages: pages.collect(), count: document.pages().len() })
    })
}

fn typeset<T>(
    quote: &Proposal,
    typesetter: &Typesetter,
    export: impl FnOnce(&PagedDocument) -> SourceResult<T>,
) -> Result<T> {
    let logo = quote.seller.logo.as_ref();
    let data = serde_json::json!({
        "words": Wording::of(quote, &quote.words()),
        "language": quote.language.code(),
        "paper": quote.paper,
        "logo": logo.is_some(),
    })
    .to_string();
    let press = Press {
        fonts: typesetter.fonts.for_text(&data)?,
        data: Bytes::from_string(data),
        logo: logo.map(|logo| Bytes::new(logo.bytes().to_vec())),
    };
    let exported = typst::compile::<PagedDocument>(&press).output.and_then(|document| export(&document));
    typst::comemo::evict(DOCUMENTS_REMEMBERED);
    exported.map_err(|faults| {
        let cause = faults.first().map(|fault| fault.message.as_str()).unwrap_or_default();
        Error::new("pdf-failed", format!("The PDF could not be made: {cause}. Export to Excel instead."))
    })
}

/// All that the typesetter can reach: no disk, no network and no clock.
struct Press {
    fonts: Arc<FontStore>,
    data: Bytes,
    logo: Option<Bytes>,
}

impl World for Press {
    fn library(&self) -> &LazyHash<Library> {
        &LIBRARY
    }

    fn book(&self) -> &LazyHash<FontBook> {
        self.fonts.book()
    }

    fn main(&self) -> FileId {
        TEMPLATE.id()
    }

    fn source(&self, id: FileId) -> FileResult<Source> {
        (id == self.main()).then(|| TEMPLATE.clone()).ok_or(FileError::AccessDenied)
    }

    fn file(&self, id: FileId) -> FileResult<Bytes> {
        match id.vpath().get_without_slash() {
            "quote.json" => Ok(self.data.clone()),
            "logo" => self.logo.clone().ok_or(FileError::AccessDenied),
            _ => Err(FileError::AccessDenied),
        }
    }

    fn font(&self, index: usize) -> Option<Font> {
        self.fonts.font(index)
    }

    fn today(&self, _: Option<Duration>) -> Option<Datetime> {
        None
    }
}
