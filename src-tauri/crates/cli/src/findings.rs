use pricedesk_app::{Result, core::Note};
use serde::Serialize;

use crate::output::{self, Format, Rows};

/// A table of what needs a second look, which at best is empty.
pub struct Findings {
    rows: Rows,
    any: bool,
}

impl Findings {
    pub fn new(headings: impl IntoIterator<Item = &'static str>) -> Self {
        Self { rows: Rows::new(headings), any: false }
    }

    pub fn push(&mut self, row: impl Into<Vec<String>>) {
        self.rows.push(row);
        self.any = true;
    }

    /// Prints the JSON; or the table, unless it is empty and for people, and then the sentence that sums it up.
    pub fn show(self, format: Format, json: &impl Serialize, notes: &[Note], sentence: &str) -> Result<()> {
        if format == Format::Json || (format == Format::Table && !self.any) {
            return output::done(format, json, notes, sentence);
        }
        output::show(format, json, notes, || self.rows)?;
        output::say(sentence);
        Ok(())
    }
}
