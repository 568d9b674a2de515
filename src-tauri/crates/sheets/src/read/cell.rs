use std::{borrow::Cow, fmt};

use jiff::civil::Date;
use rust_decimal::Decimal;

use super::{
    date::{self, DateOrder},
    number::{DecimalMark, Written},
};

/// One cell's value. In a text file every cell is text or empty.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Cell<'a> {
    Empty,
    /// Never empty, and without surrounding spaces.
    Text(&'a str),
    /// To the fifteen digits that a spreadsheet keeps, without trailing zeros.
    Number(Decimal),
    Date(Date),
    Bool(bool),
    /// A formula that failed, such as `#REF!`, or that has no stored result.
    Error(&'a str),
}

/// A cell that does not hold what its column should. It prints as `“abc” is not a number`.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("“{value}” {fault}")]
pub struct Unreadable {
    value: String,
    fault: &'static str,
}

/// How lists say that there is no value, in small letters.
const NO_VALUE: &[&str] = &[
    "n/a",
    "na",
    "#n/a",
    "n.a.",
    "n.a",
    "n/d",
    "n.v.",
    "n.v.t.",
    "k.a.",
    "#nv",
    "-",
    "--",
    "---",
    "–",
    "—",
    "null",
    "none",
    "nan",
    "tbd",
    "tba",
    "tbc",
    "poa",
    "p.o.a.",
    "call",
    "on request",
    "price on request",
    "upon request",
    "request",
    "call for price",
    "contact us",
    "contact sales",
    "ask",
    "quote",
    "?",
    "not available",
    "preis auf anfrage",
    "auf anfrage",
    "a.a.",
    "sur demande",
    "a consultar",
    "consultar",
    "su richiesta",
    "op aanvraag",
    "オープン",
];

impl<'a> Cell<'a> {
    /// Whether the cell holds nothing.
    pub fn is_empty(self) -> bool {
        matches!(self, Self::Empty)
    }

    /// Whether the cell is empty or says "n/a" in one of its spellings.
    pub fn is_unknown(self) -> bool {
        match self {
            Self::Empty => true,
            Self::Text(text) | Self::Error(text) => {
                NO_VALUE.iter().any(|word| word.eq_ignore_ascii_case(text))
            }
            _ => false,
        }
    }

    /// The value as text: a number with a point, a date as 2026-12-31.
    pub fn text(self) -> Cow<'a, str> {
        match self {
            Self::Empty => "".into(),
            Self::Text(text) | Self::Error(text) => text.into(),
            _ => self.to_string().into(),
        }
    }

    /// The number, with `mark` as the decimal mark of text. A blank or "n/a" is `None`.
    pub fn number(self, mark: DecimalMark) -> Result<Option<Decimal>, Unreadable> {
        match self {
            Self::Number(number) => Ok(Some(number)),
            Self::Text(text) if let Some(written) = Written::parse(text) => {
                written.value(mark).map(Some).ok_or_else(|| self.unreadable(mark.contradiction()))
            }
            _ if self.is_unknown() => Ok(None),
            _ => Err(self.unreadable("is not a number")),
        }
    }

    /// The date, with `order` for text such as 01/02/2026. A blank or "n/a" is `None`.
    pub fn date(self, order: DateOrder) -> Result<Option<Date>, Unreadable> {
        let date = match self {
            // Databases write zeros for a date that they do not have.
            Self::Number(number) if number.is_zero() => return Ok(None),
            Self::Text(text) if text.starts_with('0') && text.chars().all(|c| "0-./: ".contains(c)) => {
                return Ok(None);
            }
            Self::Date(date) => Some(date),
            Self::Number(number) => u32::try_from(number.trunc()).ok().and_then(date::from_number),
            Self::Text(text) => date::parse(text).and_then(|readings| readings.value(order)),
            _ => None,
        };
        match date {
            None if !self.is_unknown() => Err(self.unreadable("is not a date")),
            date => Ok(date),
        }
    }

    /// A complaint about this cell. `fault` reads on from the value: "is not a number".
    pub fn unreadable(self, fault: &'static str) -> Unreadable {
        Unreadable { value: self.excerpt(), fault }
    }

    /// The text, cut to a length that suits a message.
    pub fn excerpt(self) -> String {
        const LONGEST: usize = 80;
        let text = self.text();
        let mut excerpt: String =
            text.chars().take(LONGEST).map(|c| if c.is_control() { ' ' } else { c }).collect();
        if text.chars().nth(LONGEST).is_some() {
            excerpt.push('…');
        }
        excerpt
    }
}

impl fmt::Display for Cell<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Empty => Ok(()),
            Self::Text(text) | Self::Error(text) => f.write_str(text),
            Self::Number(number) => write!(f, "{number}"),
            Self::Date(date) => write!(f, "{date}"),
            Self::Bool(truth) => f.write_str(if *truth { "TRUE" } else { "FALSE" }),
        }
    }
}
