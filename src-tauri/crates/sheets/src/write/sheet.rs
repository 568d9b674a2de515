use std::ops::Range;

use super::{Cell, Column, Row};
use crate::words::Words;

type Fill<'a> = Box<dyn Fn(usize, &mut Row<'a>) + Sync + 'a>;

/// A table to write: a header block, headings, rows, and perhaps totals and remarks.
pub struct Sheet<'a> {
    pub(super) name: String,
    pub(super) title: Option<String>,
    pub(super) facts: Vec<(String, Cell<'a>)>,
    pub(super) columns: Vec<Column>,
    pub(super) rows: usize,
    fill: Fill<'a>,
    pub(super) totals: Vec<Cell<'a>>,
    pub(super) remarks: Vec<String>,
    pub(super) page_number: String,
}

impl<'a> Sheet<'a> {
    /// A table of `rows` rows. `fill` gives the cells of the row at a place, and is called from several threads.
    pub fn new(
        name: impl Into<String>,
        columns: Vec<Column>,
        rows: usize,
        fill: impl Fn(usize, &mut Row<'a>) + Sync + 'a,
    ) -> Self {
        Self {
            name: name.into(),
            title: None,
            facts: Vec::new(),
            columns,
            rows,
            fill: Box::new(fill),
            totals: Vec::new(),
            remarks: Vec::new(),
            page_number: "Page &P of &N".into(),
        }
    }

    /// Heads the header block.
    pub fn title(self, title: impl Into<String>) -> Self {
        Self { title: Some(title.into()), ..self }
    }

    /// Numbers the printed pages in a customer's language.
    pub fn paged_in(self, words: &Words) -> Self {
        Self { page_number: words.workbook_page(), ..self }
    }

    /// Adds a line to the header block, unless its value is blank.
    pub fn fact(mut self, label: impl Into<String>, value: impl Into<Cell<'a>>) -> Self {
        let value = value.into();
        if value != Cell::Blank {
            self.facts.push((label.into(), value));
        }
        self
    }

    /// Ends the table with a row of totals.
    pub fn totals(self, cells: impl IntoIterator<Item = Cell<'a>>) -> Self {
        Self { totals: cells.into_iter().take(self.columns.len()).collect(), ..self }
    }

    /// Adds a line below the table.
    pub fn remark(mut self, remark: impl Into<String>) -> Self {
        self.remarks.push(remark.into());
        self
    }

    /// The headings and the rows as plain text, without the columns in which no row has a value.
    pub fn as_text(&self) -> (Vec<&str>, Vec<Vec<String>>) {
        let cells = self.cells(0..self.rows);
        let rows = || cells.chunks(self.width());
        let filled: Vec<_> = (0..self.columns.len())
            .filter(|place| self.rows == 0 || rows().any(|row| row[*place] != Cell::Blank))
            .collect();
        let headings = filled.iter().map(|place| self.columns[*place].heading.as_str()).collect();
        (headings, rows().map(|row| filled.iter().map(|place| row[*place].to_string()).collect()).collect())
    }

    pub(super) fn has_header_block(&self) -> bool {
        self.title.is_some() || !self.facts.is_empty()
    }

    /// Cells in a row; never 0, so that a run of cells can always be cut into rows.
    pub(super) fn width(&self) -> usize {
        self.columns.len().max(1)
    }

    /// The cells of these rows, one row after another, each exactly [`width`](Self::width) long.
    pub(super) fn cells(&self, places: Range<usize>) -> Vec<Cell<'a>> {
        let mut row = Row { cells: Vec::with_capacity(places.len() * self.width()) };
        for place in places {
            let end = row.cells.len() + self.width();
            (self.fill)(place, &mut row);
            row.cells.resize(end, Cell::Blank);
        }
        row.cells
    }
}
