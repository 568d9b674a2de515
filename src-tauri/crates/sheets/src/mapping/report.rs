use pricedesk_core::{Message, Note, Parts};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

/// More rows than anyone would mend by hand.
const MOST_LISTED: usize = 1_000;
const MOST_NOTES: usize = 50;

/// A row that was left out, and why.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct UnreadRow {
    /// Nothing in a text file.
    pub sheet: Option<String>,
    /// The number that a spreadsheet shows.
    pub row: u32,
    /// The letter and the heading: `C (Partner Price)`.
    pub column: String,
    /// What is wrong, such as `“abc” is not a number`.
    pub reason: String,
    #[serde(default, skip_serializing_if = "Parts::is_left_out")]
    pub reason_parts: Parts,
}

/// The rows of a file that could not be read.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[ts(rename = "ImportReport")]
pub struct Report {
    /// The first thousand.
    pub rows: Vec<UnreadRow>,
    pub count: usize,
}

impl UnreadRow {
    /// The place and the reason, as a sentence without its full stop.
    pub fn describe(&self) -> String {
        self.worded().text
    }

    pub(crate) fn worded(&self) -> Message {
        let Self { sheet, row, column, reason, reason_parts } = self;
        let start = sheet.as_ref().map_or("Row".into(), |sheet| format!("Sheet “{sheet}”, row"));
        message!("{start} {}, column {column}: {}", row.to_string(), Message::of(reason, reason_parts))
    }
}

impl Report {
    pub(crate) fn add(&mut self, row: UnreadRow) {
        self.count += 1;
        if self.rows.len() < MOST_LISTED {
            self.rows.push(row);
        }
    }

    pub(crate) fn append(&mut self, other: Self) {
        self.count += other.count;
        self.rows.extend(other.rows);
        self.rows.truncate(MOST_LISTED);
    }

    /// A warning for each of the first rows, and one for all the rest.
    pub fn notes(&self) -> Vec<Note> {
        let listed =
            self.rows.iter().take(MOST_NOTES).map(|row| message!("{}. The row is left out.", row.worded()));
        let more = self.count.saturating_sub(MOST_NOTES);
        let rest = (more > 0).then(|| message!("Further rows that cannot be read and are left out: {more}."));
        listed.chain(rest).map(|message| Note::warning("row-unreadable", message)).collect()
    }

    /// The end of a sentence about a file in which nothing was read.
    pub(crate) fn excuse(&self) -> Message {
        match self.rows.first() {
            Some(first) => message!("{}. Check the columns, or mend the file.", first.worded()),
            None => {
                "It has no rows below its headings. Check that it is the right file, and all of it.".into()
            }
        }
    }
}
