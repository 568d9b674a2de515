use std::fmt::Write;

use pricedesk_core::Currency;
use rust_xlsxwriter::utility::column_number_to_name;

/// A column's heading, and how its cells look and follow one another.
#[derive(Debug, Clone)]
pub struct Column {
    pub(super) heading: String,
    pub(super) kind: Kind,
    pub(super) number_format: Option<String>,
    pub(super) formula: Option<Template>,
    pub(super) summed: bool,
    pub(super) accented: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    General,
    Text,
    Money(Currency),
    Percent,
    Integer,
    Date,
}

impl Column {
    fn new(heading: impl Into<String>, kind: Kind) -> Self {
        let heading = heading.into();
        Self { heading, kind, number_format: None, formula: None, summed: false, accented: false }
    }

    /// Cells of any kind, shown as they come.
    pub fn general(heading: impl Into<String>) -> Self {
        Self::new(heading, Kind::General)
    }

    /// Names and ids, which stay text when they are edited.
    pub fn text(heading: impl Into<String>) -> Self {
        Self::new(heading, Kind::Text)
    }

    /// Amounts in one currency.
    pub fn money(heading: impl Into<String>, currency: Currency) -> Self {
        Self::new(heading, Kind::Money(currency))
    }

    /// Percentages, to two places.
    pub fn percent(heading: impl Into<String>) -> Self {
        Self::new(heading, Kind::Percent)
    }

    /// Counts.
    pub fn integer(heading: impl Into<String>) -> Self {
        Self::new(heading, Kind::Integer)
    }

    /// Dates, shown as the reader's spreadsheet likes them.
    pub fn date(heading: impl Into<String>) -> Self {
        Self::new(heading, Kind::Date)
    }

    /// A live markup over the columns at `cost` and `customer`.
    pub fn markup(heading: impl Into<String>, cost: usize, customer: usize) -> Self {
        Self::share(heading, cost, customer, cost)
    }

    /// A live margin over the columns at `cost` and `customer`.
    pub fn margin(heading: impl Into<String>, cost: usize, customer: usize) -> Self {
        Self::share(heading, cost, customer, customer)
    }

    /// The inner ROUND undoes the float error of subtracting, which would tip an exact half the wrong way.
    fn share(heading: impl Into<String>, cost: usize, customer: usize, whole: usize) -> Self {
        let [cost, customer, whole] = [cost, customer, whole].map(|place| format!("{{{place}}}"));
        Self::percent(heading).formula(&format!(
            r#"IF(AND(COUNT({cost},{customer})=2,{whole}<>0),ROUND(ROUND({customer}-{cost},4)/{whole},4),"")"#
        ))
    }

    /// Makes the column's numbers live in a workbook: each is the stored result of this formula, in which
    /// `{n}` stands for the same row's cell in the column at `n`.
    pub fn formula(self, formula: &str) -> Self {
        Self { formula: Some(Template::new(formula)), ..self }
    }

    /// Shows numbers and dates in one of Excel's number formats.
    pub fn shown_as(self, number_format: &str) -> Self {
        Self { number_format: Some(number_format.into()), ..self }
    }

    /// Makes the column's total a live sum.
    pub fn summed(self) -> Self {
        Self { summed: true, ..self }
    }

    /// Sets the heading apart from its neighbours by colour.
    pub fn accented(self) -> Self {
        Self { accented: true, ..self }
    }
}

/// A formula cut at the places where the row's number goes.
#[derive(Debug, Clone)]
pub(super) struct Template(Vec<String>);

impl Template {
    fn new(formula: &str) -> Self {
        let mut pieces = Vec::new();
        let mut rest = formula;
        while let Some((before, place, after)) = next_reference(rest) {
            pieces.push(format!("{before}{}", column_number_to_name(place)));
            rest = after;
        }
        pieces.push(rest.into());
        Self(pieces)
    }

    /// Writes the formula for the row that a spreadsheet shows as `number`.
    pub(super) fn write(&self, number: u32, out: &mut String) {
        for (place, piece) in self.0.iter().enumerate() {
            if place > 0 {
                let _infallible = write!(out, "{number}");
            }
            out.push_str(piece);
        }
    }
}

fn next_reference(formula: &str) -> Option<(&str, u16, &str)> {
    let (before, rest) = formula.split_once('{')?;
    let (place, after) = rest.split_once('}')?;
    Some((before, place.parse().ok()?, after))
}
