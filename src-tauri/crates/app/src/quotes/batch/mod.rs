//! Many quotes at once: making them for renewals, reviewing them, saving their files, marking and repricing them.
//!
//! A batch works through its quotes a hundred at a time, and prices them outside the write that stores them. So its
//! memory is bounded, and it never holds up a save. It notes what it did to each quote, for one Undo.

mod file_names;
mod files;
mod outdated;
mod pages;
mod renewals;
mod repricing;
mod review;
mod undo;

use std::{collections::HashSet, hash::Hash};

pub use files::{FileRequest, QuoteFiles, SavedFiles};
pub(crate) use pages::BatchTables;
pub use pages::{RepricingOutline, ReviewPage, UndecidedQuote};
use pricedesk_core::{CustomerId, Note};
pub use renewals::QuotedRenewals;
pub use repricing::{Repriced, Repricing, SeenRepricing};
pub use review::{Review, ReviewedQuote};
use rusqlite::Connection;
use serde::{Deserialize, Serialize};
use ts_rs::TS;
pub use undo::{BatchKind, UndoneBatch};

use self::undo::Change;
use super::{record, whole::WholeQuote};
use crate::{App, Error, Job, Result};

/// So many quotes are held in memory, and stored in one write.
const AT_ONCE: usize = 100;

/// Names a batch for [`App::undo_batch`].
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct BatchId(String);

/// A customer or a quote that a batch left out.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct Skipped {
    pub customer: Option<CustomerId>,
    pub quote: Option<u32>,
    /// The customer's, after the quote's number if there is one.
    pub name: String,
    pub cause: Note,
}

/// What a batch did to quotes that were there before.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct ChangedQuotes {
    pub batch: BatchId,
    pub changed: usize,
    pub skipped: Vec<Skipped>,
}

impl App {
    /// Marks each quote as sent, as [`App::mark_sent`] does. One that is marked already stays so after an Undo.
    pub fn mark_all_sent(&self, quotes: &[u32], job: &Job) -> Result<ChangedQuotes> {
        let (mut changed, mut skipped) = (0, Vec::new());
        let batch = self.run_batch(&each_once(quotes), 1, job, |batch, ids| {
            for id in ids {
                match self.mark_in_batch(batch, *id) {
                    Ok(is_new) => changed += usize::from(is_new),
                    Err(error) => skipped.push(self.skipped_quote(*id, &error)),
                }
            }
            Ok(())
        })?;
        Ok(ChangedQuotes { batch, changed, skipped })
    }

    fn mark_in_batch(&self, batch: &BatchId, id: u32) -> Result<bool> {
        let quote = self.store.read(|db| latest(db, id))?;
        if quote.sending().is_some() {
            return Ok(false);
        }
        self.mark_sent(quote.first().id)?;
        self.store.write(|db| undo::note(db, batch, quote.id(), &Change::Sent))?;
        Ok(true)
    }

    /// Does `step` for so many items at a time. If it fails or is cancelled, what it has done is taken back.
    fn run_batch<T>(
        &self,
        items: &[T],
        at_once: usize,
        job: &Job,
        mut step: impl FnMut(&BatchId, &[T]) -> Result<()>,
    ) -> Result<BatchId> {
        let batch = BatchId(record::new_uid());
        self.store.write(|db| undo::forget_old(db))?;
        if let Err(error) = in_steps(items, at_once, job, |some| step(&batch, some)) {
            self.take_back(&batch)?;
            return Err(error);
        }
        Ok(batch)
    }

    fn skipped_quote(&self, id: u32, error: &Error) -> Skipped {
        match self.store.read(|db| latest(db, id)) {
            Ok(quote) => Skipped::quote(&quote, error),
            // The error names a quote that is gone or damaged.
            Err(_) => Skipped { customer: None, quote: None, name: "A quote".into(), cause: cause(error) },
        }
    }
}

impl Skipped {
    fn quote(quote: &WholeQuote, error: &Error) -> Self {
        let first = quote.first();
        let name = format!("{} {}", quote.number(), first.customer_name()).trim_end().into();
        Self { customer: first.draft.customer, quote: Some(quote.id()), name, cause: cause(error) }
    }

    /// The cause, after the name.
    pub fn note(&self) -> Note {
        self.cause.reworded(message!("{}: {}", self.name, self.cause))
    }
}

fn cause(error: &Error) -> Note {
    Note::warning(&error.code, message!("{error}"))
}

/// The latest revision of the quote that has this option.
fn latest(db: &Connection, id: u32) -> Result<WholeQuote> {
    WholeQuote::of(db, record::quote_of(db, id)?)
}

/// Does `step` for so many items at a time, with progress and a chance to cancel around each.
fn in_steps<T>(
    items: &[T],
    at_once: usize,
    job: &Job,
    mut step: impl FnMut(&[T]) -> Result<()>,
) -> Result<()> {
    let mut done = 0;
    for some in items.chunks(at_once) {
        job.check()?;
        step(some)?;
        done += some.len();
        job.report(done, Some(items.len()));
    }
    job.check()
}

fn each_once<T: Copy + Eq + Hash>(items: &[T]) -> Vec<T> {
    let mut seen = HashSet::new();
    items.iter().copied().filter(|item| seen.insert(*item)).collect()
}
