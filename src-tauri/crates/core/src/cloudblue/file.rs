use std::fmt;

use compact_str::CompactString;
use jiff::civil::Date;
use rust_decimal::Decimal;

use super::{Column, Mode};
use crate::Money;

/// What a cell holds.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub enum Entry {
    #[default]
    Blank,
    Text(CompactString),
    Number(Decimal),
    Date(Date),
}

impl Entry {
    /// Text without the spaces around it; blank where nothing else is left.
    pub fn text(text: &str) -> Self {
        match text.trim() {
            "" => Self::Blank,
            text => Self::Text(text.into()),
        }
    }

    /// Whether the cell is empty.
    pub fn is_blank(&self) -> bool {
        *self == Self::Blank
    }

    /// Whether the cell reads `word`, whatever its letter case. An empty word is a blank cell.
    pub(super) fn is(&self, word: &str) -> bool {
        match self {
            Self::Text(text) => text.eq_ignore_ascii_case(word.trim()),
            other => other.to_string() == word.trim(),
        }
    }

    /// A number, or text that is one in CloudBlue's spelling.
    pub(super) fn amount(&self) -> Option<Money> {
        match self {
            Self::Number(number) => Money::new(*number),
            Self::Text(text) => text.parse().ok(),
            Self::Blank | Self::Date(_) => None,
        }
    }

    /// A whole number of 0 or more.
    pub(super) fn whole(&self) -> Option<u64> {
        self.amount().map(Money::decimal).filter(Decimal::is_integer)?.try_into().ok()
    }

    /// A date, or text that is one in CloudBlue's spelling: month, day and a year of four digits.
    pub(super) fn date(&self) -> Option<Date> {
        match self {
            Self::Date(date) => Some(*date),
            Self::Text(text) => {
                Date::strptime("%m/%d/%Y", text.as_str()).ok().filter(|date| date.year() > 999)
            }
            Self::Blank | Self::Number(_) => None,
        }
    }
}

/// As CloudBlue spells it: a date is 12/4/2024.
impl fmt::Display for Entry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Blank => Ok(()),
            Self::Text(text) => f.write_str(text),
            Self::Number(number) => write!(f, "{}", number.normalize()),
            Self::Date(date) => write!(f, "{}/{}/{}", date.month(), date.day(), date.year()),
        }
    }
}

/// One price entry.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Row {
    /// The number that a spreadsheet shows.
    pub number: u32,
    cells: [Entry; Column::ALL.len()],
}

impl Row {
    /// A row of blank cells.
    pub fn new(number: u32) -> Self {
        Self { number, cells: Default::default() }
    }

    /// The cell in this column; blank where the file has no such column.
    pub fn get(&self, column: Column) -> &Entry {
        &self.cells[column as usize]
    }

    /// Puts an entry in a column.
    pub fn set(&mut self, column: Column, entry: Entry) {
        self.cells[column as usize] = entry;
    }

    pub(super) fn has(&self, column: Column) -> bool {
        !self.get(column).is_blank()
    }
}

/// A price file as it was read or built, right or wrong.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct PriceFile {
    /// The names of the workbook's other sheets.
    pub other_sheets: Vec<String>,
    /// The number of the row that holds the headings.
    pub header_row: u32,
    /// The headings from column A on, as written.
    pub headings: Vec<String>,
    pub rows: Vec<Row>,
}

impl PriceFile {
    /// A file with the mode's own headings in row 1.
    pub fn new(mode: Mode, rows: Vec<Row>) -> Self {
        let headings = mode.columns().map(|column| column.heading().to_owned()).collect();
        Self { other_sheets: Vec::new(), header_row: 1, headings, rows }
    }

    /// The columns that the headings name, from left to right.
    pub fn columns(&self) -> Vec<Column> {
        self.headings.iter().filter_map(|heading| Column::headed(heading)).collect()
    }

    /// The mode that the headings point to.
    pub fn mode(&self) -> Mode {
        Mode::nearest(&self.columns())
    }

    /// Where a column first stands, counted from 0.
    pub fn place_of(&self, column: Column) -> Option<usize> {
        self.headings.iter().position(|heading| Column::headed(heading) == Some(column))
    }
}
