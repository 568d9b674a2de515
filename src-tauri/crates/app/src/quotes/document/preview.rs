//! The pages of a quote, to look at before it is exported.

use base64::{Engine, prelude::BASE64_STANDARD};
use pricedesk_sheets::quote::pictures;
use serde::Serialize;
use ts_rs::TS;

use crate::{App, Result};

/// A page is some hundred kilobytes, and all are made again after each edit.
const MOST_PAGES: usize = 12;

/// Pictures of the PDF's first pages.
#[derive(Debug, Clone, Serialize, TS)]
pub struct QuotePages {
    /// Each a `data:` URL of an image.
    pub pages: Vec<String>,
    /// How many pages the PDF has.
    pub count: usize,
}

impl App {
    /// The pages as an export would give them now. It fails where that would, except that the quote may have expired.
    pub fn quote_pages(&self, id: u32, locale: Option<String>) -> Result<QuotePages> {
        let pictures = pictures(&self.saved_proposal(id, locale)?, MOST_PAGES)?;
        let url = |svg| format!("data:image/svg+xml;base64,{}", BASE64_STANDARD.encode(svg));
        Ok(QuotePages { pages: pictures.pages.into_iter().map(url).collect(), count: pictures.count })
    }
}
