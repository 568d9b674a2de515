//! Readers for one column each. They count their column's votes as they go.

use std::sync::Arc;

use foldhash::HashSet;
use jiff::civil::Date;
use pricedesk_core::{AttributeBuilder, Money};

use crate::read::{Cell, DateOrder, DecimalMark, Unreadable, Votes, Written};

/// A column of prices.
#[derive(Default)]
pub(super) struct Prices {
    pub(super) mark: DecimalMark,
    pub(super) votes: Votes<DecimalMark>,
}

impl Prices {
    /// The price, and the currency sign beside it.
    pub(super) fn read<'a>(&mut self, cell: Cell<'a>) -> Result<(Option<Money>, &'a str), Unreadable> {
        let written = if let Cell::Text(text) = cell { Written::parse(text) } else { None };
        if let Some(written) = &written {
            self.votes.record(written.evidence(), cell);
        }
        let value = match written.and_then(|written| written.value(self.mark)) {
            None => cell.number(self.mark)?,
            value => value,
        };
        let price = match value {
            Some(value) if value.is_sign_negative() => {
                Err(cell.unreadable("is below zero, which a price cannot be"))
            }
            Some(value) => {
                Money::new(value).map(Some).ok_or_else(|| cell.unreadable("is too large for a price"))
            }
            None => Ok(None),
        };
        Ok((price?, written.map_or("", |written| written.symbol)))
    }
}

/// A column of dates.
#[derive(Default)]
pub(super) struct Dates {
    pub(super) order: DateOrder,
    pub(super) votes: Votes<DateOrder>,
    /// A list has few distinct dates, so each is parsed, and votes, once.
    known: foldhash::HashMap<Box<str>, Option<Date>>,
}

impl Dates {
    pub(super) fn new(order: DateOrder) -> Self {
        Self { order, ..Self::default() }
    }

    pub(super) fn read(&mut self, cell: Cell<'_>) -> Result<Option<Date>, Unreadable> {
        let Cell::Text(text) = cell else { return cell.date(self.order) };
        if let Some(date) = self.known.get(text) {
            return Ok(*date);
        }
        self.votes.observe(cell);
        let date = cell.date(self.order)?;
        self.known.insert(text.into(), date);
        Ok(date)
    }
}

/// Names that rows share instead of each holding a copy.
#[derive(Default)]
pub(super) struct Names(HashSet<Arc<str>>);

impl Names {
    pub(super) fn share(&mut self, name: &str) -> Arc<str> {
        self.0.get(name).cloned().unwrap_or_else(|| {
            let name = Arc::<str>::from(name);
            self.0.insert(name.clone());
            name
        })
    }

    /// The cell's text; nothing for an empty one.
    pub(super) fn read(&mut self, cell: Cell<'_>) -> Option<Arc<str>> {
        (!cell.is_empty()).then(|| self.share(&cell.text()))
    }
}

/// The place of the attribute with this name, which is added if it is new.
pub(super) fn attribute_named(attributes: &mut Vec<AttributeBuilder>, name: &str) -> usize {
    attributes.iter().position(|attribute| attribute.name().eq_ignore_ascii_case(name)).unwrap_or_else(|| {
        attributes.push(AttributeBuilder::new(name));
        attributes.len() - 1
    })
}
