use std::sync::{Arc, LazyLock, OnceLock};

use typst::{
    Library, LibraryExt, World,
    diag::{FileError, FileResult, SourceResult},
    foundations::{Bytes, Datetime, Duration, Smart},
    syntax::{FileId, Source},
    text::{Font, FontBook},
    utils::LazyHash,
    visualize::{ExchangeFormat, RasterImage},
};
use typst_kit::fonts::FontStore;
use typst_layout::PagedDocument;
use typst_pdf::PdfOptions;
use typst_svg::SvgOptions;

use crate::{Fault, Manuscript, Pictures, fonts};

static LIBRARY: LazyLock<LazyHash<Library>> = LazyLock::new(|| LazyHash::new(Library::default()));

/// What so many documents in a row have had no use for is forgotten. Typst would keep every page it ever laid out.
const DOCUMENTS_REMEMBERED: usize = 6;

/// Makes documents from one template, on several threads if need be. While it lives, each reuses the fonts and the
/// work of those before it.
#[derive(Default)]
pub struct Typesetter {
    fonts: fonts::Fonts,
    template: OnceLock<Source>,
}

impl Drop for Typesetter {
    fn drop(&mut self) {
        typst::comemo::evict(0);
    }
}

impl Typesetter {
    pub fn pdf(&self, manuscript: Manuscript) -> Result<Vec<u8>, Fault> {
        let options =
            PdfOptions { creator: Smart::Custom(Some("Pricedesk".into())), ..PdfOptions::default() };
        self.typeset(manuscript, |document| typst_pdf::pdf(document, &options))
    }

    /// At most `most` pages, just as the PDF has them.
    pub fn pictures(&self, manuscript: Manuscript, most: usize) -> Result<Pictures, Fault> {
        self.typeset(manuscript, |document| {
            let pages =
                document.pages().iter().take(most).map(|page| typst_svg::svg(page, &SvgOptions::default()));
            Ok(Pictures { pages: pages.collect(), count: document.pages().len() })
        })
    }

    fn typeset<T>(
        &self,
        Manuscript { template, data, logo }: Manuscript,
        export: impl FnOnce(&PagedDocument) -> SourceResult<T>,
    ) -> Result<T, Fault> {
        let press = Press {
            template: self.template.get_or_init(|| Source::detached(template)).clone(),
            fonts: self.fonts.for_text(&data)?,
            data: Bytes::from_string(data),
            logo: logo.map(|logo| Bytes::new(logo.to_vec())),
        };
        let exported = typst::compile::<PagedDocument>(&press).output.and_then(|document| export(&document));
        typst::comemo::evict(DOCUMENTS_REMEMBERED);
        exported.map_err(|faults| {
            Fault::Other(faults.first().map(|it| it.message.to_string()).unwrap_or_default())
        })
    }
}

/// Decodes the picture as a document would.
pub fn is_damaged_picture(bytes: &[u8]) -> bool {
    ExchangeFormat::detect(bytes)
        .is_none_or(|format| RasterImage::plain(Bytes::new(bytes.to_vec()), format).is_err())
}

/// All that the typesetter can reach: no disk, no network and no clock.
struct Press {
    template: Source,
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
        self.template.id()
    }

    fn source(&self, id: FileId) -> FileResult<Source> {
        (id == self.main()).then(|| self.template.clone()).ok_or(FileError::AccessDenied)
    }

    fn file(&self, id: FileId) -> FileResult<Bytes> {
        match id.vpath().get_without_slash() {
            "data.json" => Ok(self.data.clone()),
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
