use serde::Serialize;
use ts_rs::TS;

const LONGEST_PAGE: usize = 1_000;

/// The rows of a long table that are in view.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct Page<Row> {
    /// How many rows there are in all.
    pub total: usize,
    /// The first row's place among them.
    pub start: usize,
    pub rows: Vec<Row>,
}

impl<Row> Page<Row> {
    /// Up to `count` of the rows, from `start`.
    pub(crate) fn of(rows: impl ExactSizeIterator<Item = Row>, start: usize, count: usize) -> Self {
        Self { total: rows.len(), start, rows: rows.skip(start).take(count.min(LONGEST_PAGE)).collect() }
    }
}

impl<Row: Clone> Page<&Row> {
    pub(crate) fn cloned(self) -> Page<Row> {
        Page { total: self.total, start: self.start, rows: self.rows.into_iter().cloned().collect() }
    }
}

/// Whether the text, which is in small letters, holds every word of the search.
pub(crate) fn holds_words(text: &str, search: &str) -> bool {
    search.split_whitespace().all(|word| text.contains(word))
}
