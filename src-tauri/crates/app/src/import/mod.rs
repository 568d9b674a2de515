//! Price lists from files.

use std::path::Path;

use pricedesk_core::{Currency, Note, PriceList};

use crate::{App, Error, Result};

/// What the user says about a file, where it cannot say so itself.
#[derive(Debug, Clone, Default)]
pub struct ImportOptions {
    pub currency: Option<Currency>,
}

/// A list as read from its file.
pub struct ReadList {
    pub list: PriceList,
    pub notes: Vec<Note>,
}

impl App {
    /// Reads a saved reply. Stores nothing.
    pub fn read_list_file(&self, path: &Path, options: &ImportOptions) -> Result<ReadList> {
        let bytes = std::fs::read(path).map_err(|error| Error::input("file-unreadable", error.to_string()))?;
        let read = pricedesk_partner::read_price_list_with_notes(&bytes, options.currency)?;
        Ok(ReadList { list: read.list, notes: read.notes })
    }
}
