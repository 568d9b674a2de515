//! A quote as a whole: the options of one revision, and the life that they share.

use rusqlite::Connection;

use super::{
    life::{Life, Sending},
    record::{self, QuoteRecord},
    validity::Validity,
};
use crate::{Date, Error, Result};

/// One revision of a quote.
#[derive(Debug, Clone)]
pub(super) struct WholeQuote {
    pub(super) life: Life,
    /// Never empty, and in the order of their ids.
    pub(super) options: Vec<QuoteRecord>,
}

impl WholeQuote {
    /// The revision that has this option. For a removed option, the quote as it is now.
    pub(super) fn of(db: &Connection, id: u32) -> Result<Self> {
        let (quote, revision) = record::revision_of(db, id)?;
        Self::at(db, quote, revision)
    }

    pub(super) fn at(db: &Connection, quote: u32, revision: u32) -> Result<Self> {
        let options = record::options(db, quote, revision)?;
        if options.is_empty() {
            return Err(record::missing(db, quote));
        }
        Ok(Self { life: Life::of(db, quote)?, options })
    }

    /// The quote, unless it is won, lost or superseded.
    pub(super) fn editable(self) -> Result<Self> {
        self.first().require_open()?;
        let Some(loss) = &self.life.lost else { return Ok(self) };
        let message = message!("Quote {} was lost on {}. Reopen it first.", self.number(), loss.date);
        Err(Error::input("quote-lost", message))
    }

    pub(super) fn first(&self) -> &QuoteRecord {
        &self.options[0]
    }

    /// The option that stands for the quote: the chosen one, or else the first.
    pub(super) fn main(&self) -> &QuoteRecord {
        self.options.iter().find(|option| Some(option.id) == self.life.chosen).unwrap_or(self.first())
    }

    /// Where the option stands among the others.
    pub(super) fn place_of(&self, id: u32) -> Result<usize> {
        self.options.iter().position(|option| option.id == id).ok_or_else(|| {
            let message = message!("That option of {} has been removed. Choose another.", self.number());
            Error::input("option-missing", message)
        })
    }

    pub(super) fn id(&self) -> u32 {
        self.first().filing.quote
    }

    pub(super) fn revision(&self) -> u32 {
        self.first().filing.revision
    }

    pub(super) fn number(&self) -> String {
        self.first().number()
    }

    /// When this revision went to the customer.
    pub(super) fn sending(&self) -> Option<Sending> {
        self.life.sending_of(self.revision())
    }

    /// The last day on which every option holds.
    pub(super) fn last_day(&self, validity: Validity) -> Date {
        let of = |option: &QuoteRecord| validity.last_day(option.basis.date, option.draft.valid_until);
        let earliest = self.options.iter().map(of).fold(Date::MAX, Date::min);
        self.sending().map_or(earliest, |sending| sending.valid_until)
    }

    pub(super) fn put(&self, db: &Connection) -> Result<()> {
        self.life.put(db, self.id())?;
        self.options.iter().try_for_each(|option| option.put(db))?;
        let ids: Vec<_> = self.options.iter().map(|option| option.id).collect();
        record::remove_other_options(db, self.id(), &ids)
    }
}
