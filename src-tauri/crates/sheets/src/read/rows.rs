use jiff::civil::Date;

use super::{Cell, number};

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
    pub(super) unterminated: bool,
}

/// Rows of one sheet, in order. Blank rows are left out.
#[derive(Debug, Clone, Default)]
pub struct Rows {
    pub(super) text: String,
    pub(super) slots: Vec<Slot>,
    pub(super) lines: Vec<Line>,
}

/// One row that holds a value.
#[derive(Debug, Clone, Copy)]
pub struct Row<'a> {
    /// The number that a spreadsheet shows, from 1.
    pub number: u32,
    /// Whether a text file ends in this row without a line end, as it would if it had been cut short.
    pub unterminated: bool,
    text: &'a str,
    slots: &'a [Slot],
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
        let end = self.lines.get(index + 1).map_or(self.slots.len(), |next| next.first_slot);
        let slots = &self.slots[line.first_slot..end];
        Some(Row { number: line.number, unterminated: line.unterminated, text: &self.text, slots })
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
        match self.slots.get(column) {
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
