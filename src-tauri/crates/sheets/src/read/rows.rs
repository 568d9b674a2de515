use std::ops::Range;

use jiff::civil::Date;

use super::{Cell, Look, Visibility, number};

/// A cell as it is kept. Text lies in its [`Rows`], so that no cell needs an allocation.
#[derive(Debug, Clone, Copy)]
pub(super) enum Slot {
    Empty,
    Text(u32, u32),
    Error(u32, u32),
    Number(f64),
    Date(Date),
    Bool(bool),
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Line {
    pub(super) number: u32,
    pub(super) first_slot: usize,
    pub(super) first_merged: usize,
    pub(super) unterminated: bool,
    pub(super) visibility: Visibility,
}

/// The part of a merged cell that lies in one row.
#[derive(Debug, Clone)]
pub(super) struct Merged {
    pub(super) columns: Range<usize>,
    pub(super) slot: Slot,
    pub(super) look: Look,
    /// Whether the cell starts in an earlier row.
    pub(super) from_above: bool,
}

/// Rows of one sheet, in order. Blank rows are left out.
#[derive(Debug, Clone, Default)]
pub struct Rows {
    pub(super) text: String,
    pub(super) slots: Vec<Slot>,
    pub(super) lines: Vec<Line>,
    /// The look of each slot, as far as the last one that has any.
    pub(super) looks: Vec<Look>,
    /// Row by row, from left to right.
    pub(super) merged: Vec<Merged>,
    pub(super) hidden_columns: Vec<bool>,
}

/// One row that holds a value.
#[derive(Debug, Clone, Copy)]
pub struct Row<'a> {
    /// The number that a spreadsheet shows, from 1.
    pub number: u32,
    /// Whether a text file ends in this row without a line end, as it would if it had been cut short.
    pub unterminated: bool,
    pub(crate) visibility: Visibility,
    text: &'a str,
    slots: &'a [Slot],
    looks: &'a [Look],
    merged: &'a [Merged],
}

impl Rows {
    /// How many rows there are.
    pub fn len(&self) -> usize {
        self.lines.len()
    }

    /// Whether no row holds a value.
    pub fn is_empty(&self) -> bool {
        self.lines.is_empty()
    }

    /// The row at `index` among these rows, which is not its number in the sheet.
    pub fn get(&self, index: usize) -> Option<Row<'_>> {
        let line = self.lines.get(index)?;
        let next = self.lines.get(index + 1);
        let end = next.map_or(self.slots.len(), |next| next.first_slot);
        Some(Row {
            number: line.number,
            unterminated: line.unterminated,
            visibility: line.visibility,
            text: &self.text,
            slots: &self.slots[line.first_slot..end],
            looks: self.looks.get(line.first_slot..end.min(self.looks.len())).unwrap_or_default(),
            merged: &self.merged[line.first_merged..next.map_or(self.merged.len(), |next| next.first_merged)],
        })
    }

    /// Whether the sheet hides this column.
    pub(crate) fn hides(&self, column: usize) -> bool {
        self.hidden_columns.get(column) == Some(&true)
    }

    /// Each row in turn.
    pub fn iter(&self) -> impl Iterator<Item = Row<'_>> + Clone {
        (0..self.len()).filter_map(|index| self.get(index))
    }
}

impl<'a> Row<'a> {
    /// The number of cells, up to the last value. In a text file, all the fields that are written.
    pub fn len(self) -> usize {
        self.slots.len()
    }

    /// Whether the row has no cells.
    pub fn is_empty(self) -> bool {
        self.slots.is_empty()
    }

    /// The cell in `column`, counted from 0. Past the row's end it is empty.
    #[inline]
    pub fn cell(self, column: usize) -> Cell<'a> {
        self.value(self.slots.get(column))
    }

    /// What a person sees in `column`: a merged cell's value in each place that it covers.
    #[inline]
    pub(crate) fn shown(self, column: usize) -> Cell<'a> {
        self.value(self.merged_at(column).map(|merged| &merged.slot).or(self.slots.get(column)))
    }

    /// The look of what is shown in `column`.
    #[inline]
    pub(crate) fn look(self, column: usize) -> Look {
        self.merged_at(column)
            .map(|merged| &merged.look)
            .or(self.looks.get(column))
            .copied()
            .unwrap_or_default()
    }

    /// Whether a merged cell reaches down into `column` from an earlier row.
    pub(crate) fn continues_above(self, column: usize) -> bool {
        self.merged_at(column).is_some_and(|merged| merged.from_above)
    }

    /// The columns that the cell in `column` is merged across; its own, if it is not.
    pub(crate) fn span(self, column: usize) -> Range<usize> {
        self.merged_at(column).map_or(column..column.saturating_add(1), |merged| merged.columns.clone())
    }

    #[inline]
    fn merged_at(self, column: usize) -> Option<&'a Merged> {
        // Nearly every row has none, and this runs for each cell that is read.
        if self.merged.is_empty() {
            return None;
        }
        let after = self.merged.partition_point(|merged| merged.columns.start <= column);
        self.merged[..after].last().filter(|merged| merged.columns.contains(&column))
    }

    #[inline]
    fn value(self, slot: Option<&Slot>) -> Cell<'a> {
        match slot {
            None | Some(Slot::Empty) => Cell::Empty,
            Some(&Slot::Text(start, end)) => Cell::Text(&self.text[start as usize..end as usize]),
            Some(&Slot::Error(start, end)) => Cell::Error(&self.text[start as usize..end as usize]),
            Some(&Slot::Number(float)) => {
                number::from_float(float).map_or(Cell::Error("#NUM!"), Cell::Number)
            }
            Some(&Slot::Date(date)) => Cell::Date(date),
            Some(&Slot::Bool(truth)) => Cell::Bool(truth),
        }
    }

    /// Each cell in turn, from column A.
    pub fn cells(self) -> impl Iterator<Item = Cell<'a>> + Clone {
        (0..self.len()).map(move |column| self.cell(column))
    }
}
