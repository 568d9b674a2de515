//! What becomes of a quote short of a win: sending, losing and reopening it, its follow-up and its note.

use jiff::ToSpan;
use rusqlite::Connection;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{QuoteView, record, whole::WholeQuote};
use crate::{
    App, Date, Error, Result,
    company::Stationery,
    store::{self, Json},
};

pub(super) const LONGEST_REASON: usize = 500;
pub(super) const LONGEST_NOTE: usize = 10_000;

/// A follow-up further away than this is a slip of the hand.
const MOST_FOLLOW_UP_YEARS: i32 = 10;

/// What all options and revisions of a quote share. None of it is on the customer's copy.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Life {
    /// The oldest first.
    pub(super) sendings: Vec<Sending>,
    /// Whether the current revision was asked for. It then stays even while it equals the one that was sent.
    pub(super) revised_on_request: bool,
    /// The option that was won.
    pub(super) chosen: Option<u32>,
    /// The option whose win was taken back last.
    pub(super) last_chosen: Option<u32>,
    pub(super) lost: Option<Loss>,
    pub(super) follow_up: Option<Date>,
    pub(super) note: String,
}

/// A revision that went to the customer.
#[derive(Debug, Clone, Copy, Serialize, Deserialize)]
pub(super) struct Sending {
    pub(super) revision: u32,
    pub(super) date: Date,
    /// As the customer read it, whatever becomes of the company's number of days.
    pub(super) valid_until: Date,
    /// Names the [`Stationery`] that it went out on.
    pub(super) stationery: Option<u64>,
}

/// When and why a quote was lost.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct Loss {
    #[ts(type = "string")]
    pub date: Date,
    /// May be empty.
    pub reason: String,
}

impl Life {
    pub(super) fn of(db: &Connection, quote: u32) -> Result<Self> {
        let mut query = db.prepare_cached("SELECT life FROM quote_lives WHERE id = ?")?;
        let found = store::if_readable(query.query_row([quote], |row| row.get::<_, Json<Self>>(0)))?;
        found.map(|json| json.0).ok_or_else(|| record::damaged(db, quote))
    }

    pub(super) fn put(&self, db: &Connection, quote: u32) -> Result<()> {
        let upsert = "INSERT INTO quote_lives VALUES (?1, ?2) ON CONFLICT (id) DO UPDATE SET life = ?2";
        db.prepare_cached(upsert)?.execute((quote, Json(self)))?;
        Ok(())
    }

    pub(super) fn sending_of(&self, revision: u32) -> Option<Sending> {
        self.sendings.iter().copied().find(|sending| sending.revision == revision)
    }
}

impl App {
    /// Notes that the quote went to the customer as it stands, so that the next change makes a revision.
    /// Pricedesk itself sends nothing. A second time changes nothing.
    pub fn mark_sent(&self, id: u32) -> Result<QuoteView> {
        self.change_life(id, |db| {
            let mut quote = WholeQuote::of(db, id)?.editable()?;
            if quote.sending().is_some() {
                return Ok(quote);
            }
            for (place, option) in quote.options.iter().enumerate() {
                option.figures.require_prices().map_err(|fault| quote.in_option(place, fault.into()))?;
            }
            let (revision, valid_until) = (quote.revision(), quote.last_day(self.validity()));
            if valid_until < self.today() {
                let message = message!(
                    "Quote {} was valid until {valid_until}. Reprice it, or give it a later day.",
                    quote.number()
                );
                return Err(Error::input("quote-expired", message));
            }
            let stationery = Stationery::keep(db)?;
            quote.life.sendings.push(Sending { revision, date: self.today(), valid_until, stationery });
            quote.life.revised_on_request = false;
            self.store.note_sent(quote.id(), revision, true)?;
            Ok(quote)
        })
    }

    /// Undoes [`App::mark_sent`] for the current revision.
    pub fn unmark_sent(&self, id: u32) -> Result<QuoteView> {
        self.take_back_sending(id, self.store.read(|db| record::revision_of(db, id))?.1)
    }

    /// Marks the quote as lost. A second time keeps the day, and takes the reason if there is one.
    pub fn lose_quote(&self, id: u32, reason: &str) -> Result<QuoteView> {
        let reason = limited(reason.trim(), "reason", LONGEST_REASON)?;
        self.change_life(id, |db| {
            let mut quote = WholeQuote::of(db, id)?;
            if quote.first().won.is_some() {
                let message = message!("Quote {} is won. Take the win back first.", quote.number());
                return Err(Error::input("quote-won", message));
            }
            quote.first().require_open()?;
            let loss = quote.life.lost.get_or_insert(Loss { date: self.today(), reason: String::new() });
            if !reason.is_empty() {
                loss.reason = reason;
            }
            Ok(quote)
        })
    }

    /// Takes back a loss, or a win with its sale. A quote that was sent is then a sent one again.
    pub fn reopen_quote(&self, id: u32) -> Result<QuoteView> {
        self.change_life(id, |db| {
            let mut quote = WholeQuote::of(db, id)?;
            quote.first().require_current()?;
            if quote.life.lost.take().is_some() {
                return Ok(quote);
            }
            if quote.first().won.is_none() {
                let message = message!(
                    "Quote {} is not won or lost, so there is nothing to take back.",
                    quote.number()
                );
                return Err(Error::input("quote-not-won", message));
            }
            self.take_back_in(db, quote.id())?;
            WholeQuote::of(db, id)
        })
    }

    /// Sets or clears the day on which to ask the customer. It makes no revision.
    pub fn set_follow_up(&self, id: u32, day: Option<Date>) -> Result<QuoteView> {
        let (today, span) = (self.today(), MOST_FOLLOW_UP_YEARS.years());
        let near = today.saturating_sub(span)..=today.saturating_add(span);
        if let Some(day) = day.filter(|day| !near.contains(day)) {
            let message = message!(
                "A follow-up on {day} is more than {MOST_FOLLOW_UP_YEARS} years away. Check the year."
            );
            return Err(Error::input("invalid-follow-up", message));
        }
        self.change_life(id, |db| {
            let mut quote = WholeQuote::of(db, id)?;
            quote.life.follow_up = day;
            Ok(quote)
        })
    }

    /// Sets the note that the customer never sees. It makes no revision.
    pub fn set_quote_note(&self, id: u32, note: &str) -> Result<QuoteView> {
        let note = limited(note, "note", LONGEST_NOTE)?;
        self.change_life(id, |db| {
            let mut quote = WholeQuote::of(db, id)?;
            quote.life.note = note;
            Ok(quote)
        })
    }

    /// Stores the life of the quote that `change` gives, in the write that read it.
    fn change_life(
        &self,
        id: u32,
        change: impl FnOnce(&Connection) -> Result<WholeQuote>,
    ) -> Result<QuoteView> {
        let quote = self.store.write(|db| {
            let quote = change(db)?;
            quote.life.put(db, quote.id())?;
            quote.in_context(db)
        })?;
        self.quote_view(&quote, id, Vec::new())
    }
}

/// The text, unless it has more than `most` characters.
pub(super) fn limited(text: &str, what: &str, most: usize) -> Result<String> {
    let length = text.chars().count();
    if length > most {
        let message = message!("The {what} has {length} characters, and may have {most}. Shorten it.");
        return Err(Error::input("text-too-long", message));
    }
    Ok(text.into())
}
