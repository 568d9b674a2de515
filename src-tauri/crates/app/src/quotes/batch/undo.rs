//! Taking a batch back. A quote that has been edited, sent, won or lost since stays as it is.

use rusqlite::{Connection, OptionalExtension};
use serde::{Deserialize, Serialize};
use ts_rs::TS;
use twox_hash::XxHash3_128;

use super::{AT_ONCE, BatchId, Skipped, latest};
use crate::{
    App, Error, Result,
    quotes::{record::QuoteRecord, whole::WholeQuote},
    store::{self, Json, Removable},
};

/// What a batch did to one quote.
#[derive(Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Change {
    Made,
    Sent,
    /// With its options as they were before.
    Repriced(Vec<QuoteRecord>),
}

/// What a batch did to its quotes.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum BatchKind {
    #[default]
    Made,
    Sent,
    Repriced,
}

/// What an Undo came to.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, TS)]
pub struct UndoneBatch {
    pub kind: BatchKind,
    pub undone: usize,
    /// The quotes that stay as they are.
    pub kept: Vec<Skipped>,
}

/// One row of `batch_changes`.
struct Noted {
    quote: u32,
    fingerprint: String,
    change: Change,
}

impl App {
    /// Takes back a batch of the last day: this one, or else the latest.
    pub fn undo_batch(&self, batch: Option<&BatchId>) -> Result<UndoneBatch> {
        let found = self.store.write(|db| {
            forget_old(db)?;
            let query = "SELECT batch FROM batch_changes WHERE batch = coalesce(?, batch) ORDER BY rowid DESC LIMIT 1";
            Ok(db.query_row(query, [batch.map(|it| it.0.as_str())], |row| row.get(0)).optional()?)
        })?;
        let message = "There is no batch to undo. One can be undone once, and for a day.";
        self.take_back(&BatchId(found.ok_or_else(|| Error::input("batch-missing", message))?))
    }

    pub(super) fn take_back(&self, batch: &BatchId) -> Result<UndoneBatch> {
        let mut outcome = UndoneBatch::default();
        while let Some(sent) = self.store.write(|db| self.take_back_some(db, batch, &mut outcome))? {
            for id in sent {
                match self.unmark_sent(id) {
                    Ok(_) => outcome.undone += 1,
                    Err(error) => outcome.kept.push(self.skipped_quote(id, &error)),
                }
            }
        }
        Ok(outcome)
    }

    /// Gives the quotes whose mark as sent is to go, which takes a write of its own. Nothing once all is done.
    fn take_back_some(
        &self,
        db: &Connection,
        batch: &BatchId,
        outcome: &mut UndoneBatch,
    ) -> Result<Option<Vec<u32>>> {
        let (mut made, mut sent, some) = (Vec::new(), Vec::new(), take_noted(db, batch)?);
        if some.is_empty() {
            return Ok(None);
        }
        for noted in some.into_iter().flatten() {
            outcome.kind = match noted.change {
                Change::Made => BatchKind::Made,
                Change::Sent => BatchKind::Sent,
                Change::Repriced(_) => BatchKind::Repriced,
            };
            // One that has been removed since needs no undoing.
            let Ok(quote) = latest(db, noted.quote) else { continue };
            if let Some(why) = noted.why_kept(&quote) {
                let error =
                    Error::input("quote-changed", format!("It has been {why} since, and stays as it is."));
                outcome.kept.push(Skipped::quote(&quote, &error));
                continue;
            }
            match noted.change {
                Change::Made => made.push(quote.id()),
                Change::Sent => sent.push(quote.first().id),
                Change::Repriced(earlier) => {
                    let mut restored = quote.clone();
                    for (option, earlier) in restored.options.iter_mut().zip(earlier) {
                        *option = QuoteRecord { filing: option.filing.clone(), ..earlier };
                    }
                    self.store_change(db, quote, restored)?;
                    outcome.undone += 1;
                }
            }
        }
        if !made.is_empty() {
            Removable::Quote.remove_all(db, &made)?;
        }
        outcome.undone += made.len();
        Ok(Some(sent))
    }
}

impl Noted {
    fn why_kept(&self, quote: &WholeQuote) -> Option<&'static str> {
        let life = &quote.life;
        let is_annotated = life.follow_up.is_some() || !life.note.is_empty();
        if fingerprint(quote) == self.fingerprint {
            // A note outlasts a repricing and its Undo, but it would go with the quote.
            return (is_annotated && matches!(self.change, Change::Made))
                .then_some("given a note or a follow-up");
        }
        Some(if quote.first().won.is_some() {
            "won"
        } else if life.lost.is_some() {
            "lost"
        } else if quote.sending().is_some() {
            "sent"
        } else {
            "edited"
        })
    }
}

/// Notes a change that this write has made, with the quote as it is now stored.
pub(super) fn note(db: &Connection, batch: &BatchId, quote: u32, change: &Change) -> Result<()> {
    let values = (&batch.0, store::now(), quote, fingerprint(&latest(db, quote)?), Json(change));
    db.prepare_cached("INSERT INTO batch_changes VALUES (?, ?, ?, ?, ?)")?.execute(values)?;
    Ok(())
}

pub(super) fn forget_old(db: &Connection) -> Result<()> {
    db.execute("DELETE FROM batch_changes WHERE unixepoch(made_at) < unixepoch('now', '-1 day')", [])?;
    Ok(())
}

/// Takes the next rows of a batch out of the table. One that cannot be read gives nothing.
fn take_noted(db: &Connection, batch: &BatchId) -> Result<Vec<Option<Noted>>> {
    let mut take = db.prepare_cached(
        "DELETE FROM batch_changes WHERE rowid IN (SELECT rowid FROM batch_changes WHERE batch = ? LIMIT ?)
         RETURNING quote_id, fingerprint, change",
    )?;
    let rows = take.query_map((&batch.0, AT_ONCE as u32), |row| {
        Ok(Noted { quote: row.get(0)?, fingerprint: row.get(1)?, change: row.get::<_, Json<_>>(2)?.0 })
    })?;
    Ok(rows.map(store::if_readable).collect::<Result<_, _>>()?)
}

/// Differs once the quote has been edited, repriced, sent, won or lost. Its note and follow-up are no part of it.
pub(super) fn fingerprint(quote: &WholeQuote) -> String {
    let options = quote.options.iter().map(|option| {
        let QuoteRecord { id, uid, list, won, draft, basis, check, filing, .. } = option;
        (id, uid, list, won, draft, basis, check, &filing.name, filing.revision)
    });
    digest(&(options.collect::<Vec<_>>(), &quote.life.sendings, &quote.life.lost))
}

pub(super) fn digest(value: &impl Serialize) -> String {
    format!("{:032x}", XxHash3_128::oneshot(&serde_json::to_vec(value).unwrap_or_default()))
}
