use std::{borrow::Cow, fmt};

use jiff::civil::Date;
use pricedesk_core::{Decimal, Money, Percent};

/// One value of a table. Text is never taken for a number or a formula.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub enum Cell<'a> {
    #[default]
    Blank,
    Text(Cow<'a, str>),
    Number(Decimal),
    Percent(Percent),
    Date(Date),
}

impl fmt::Display for Cell<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Blank => Ok(()),
            Self::Text(text) => f.write_str(text),
            Self::Number(number) => write!(f, "{number}"),
            Self::Percent(percent) => write!(f, "{percent}%"),
            Self::Date(date) => write!(f, "{date}"),
        }
    }
}

/// Takes the cells of one row, from left to right. Cells left out at the end are blank.
#[derive(Debug)]
pub struct Row<'a> {
    pub(super) cells: Vec<Cell<'a>>,
}

impl<'a> Row<'a> {
    /// Adds the next cell.
    pub fn push(&mut self, cell: impl Into<Cell<'a>>) -> &mut Self {
        self.cells.push(cell.into());
        self
    }
}

impl<'a> From<&'a str> for Cell<'a> {
    fn from(text: &'a str) -> Self {
        Self::Text(Cow::Borrowed(text))
    }
}

impl<'a> From<Cow<'a, str>> for Cell<'a> {
    fn from(text: Cow<'a, str>) -> Self {
        Self::Text(text)
    }
}

impl From<String> for Cell<'_> {
    fn from(text: String) -> Self {
        Self::Text(Cow::Owned(text))
    }
}

impl From<Decimal> for Cell<'_> {
    fn from(number: Decimal) -> Self {
        Self::Number(number)
    }
}

impl From<Money> for Cell<'_> {
    fn from(amount: Money) -> Self {
        Self::Number(amount.decimal())
    }
}

impl From<u32> for Cell<'_> {
    fn from(count: u32) -> Self {
        Self::Number(count.into())
    }
}

impl From<Percent> for Cell<'_> {
    fn from(percent: Percent) -> Self {
        Self::Percent(percent)
    }
}

impl From<Date> for Cell<'_> {
    fn from(date: Date) -> Self {
        Self::Date(date)
    }
}

impl<'a, T: Into<Cell<'a>>> From<Option<T>> for Cell<'a> {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Blank, Into::into)
    }
}
