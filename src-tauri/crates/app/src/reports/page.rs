use serde::Serialize;
use ts_rs::TS;

const LONGEST_PAGE: usize = 1_000;

/// The rows of a report that are in view.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct ReportPage<Row> {
    /// How many rows there are in all.
    pub total: usize,
    /// The first row's place among them.
    pub start: usize,
    pub rows: Vec<Row>,
}

impl<Row: Clone> ReportPage<Row> {
    pub(super) fn of<'a>(rows: impl ExactSizeIterator<Item = &'a Row>, start: usize, count: usize) -> Self
    where
        Row: 'a,
    {
        Self {
            total: rows.len(),
            start,
            rows: rows.skip(start).take(count.min(LONGEST_PAGE)).cloned().collect(),
        }
    }
}
