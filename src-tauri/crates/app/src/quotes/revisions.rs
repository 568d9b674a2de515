//! What was sent is kept as it was. Every change to a quote passes through here, and the first one after a
//! sending copies the quote aside and gives it its next revision, in the same write.

use pricedesk_core::{Movement, Note, Sale};
use rusqlite::Connection;
use serde::Serialize;
use ts_rs::TS;

use super::{
    QuoteView, differences,
    number::revision_number,
    record::{self, QuoteRecord},
    whole::WholeQuote,
};
use crate::{App, Date, Error, Result, store::UNREADABLE};

/// One revision of a quote.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct QuoteRevision {
    /// The id of its first option.
    pub id: u32,
    pub number: String,
    #[ts(type = "string | null")]
    pub sent: Option<Date>,
}

/// A revision with what is known of the others, all read at one moment.
pub(super) struct QuoteInContext {
    pub(super) quote: WholeQuote,
    pub(super) revisions: Vec<QuoteRevision>,
    /// Since the revision before it.
    pub(super) changes: Vec<Note>,
}

impl App {
    /// Starts the next revision of a sent quote with today's details of the customer. No figure changes.
    /// One that is not sent needs none.
    pub fn revise_quote(&self, id: u32) -> Result<QuoteView> {
        let quote = self.store.write(|db| {
            let mut quote = WholeQuote::of(db, id)?.editable()?;
            if quote.sending().is_some() {
                let sent = quote.clone();
                quote.life.revised_on_request = true;
                if let Some(today) = self.customer_if_any(quote.first().draft.customer)? {
                    for option in &mut quote.options {
                        option.basis.readdress(&today.customer, &option.draft, &mut option.figures);
                    }
                }
                self.supersede(db, sent, &mut quote)?;
            }
            quote.in_context(db)
        })?;
        self.quote_view(&quote, id, Vec::new())
    }

    /// Undoes [`App::mark_sent`] for this revision. Changes made since stay, and no longer make another revision.
    pub fn take_back_sending(&self, id: u32, revision: u32) -> Result<QuoteView> {
        let quote = self.store.write(|db| {
            let mut quote = WholeQuote::of(db, id)?.editable()?;
            let number = |revision| revision_number(&quote.first().filing.number, revision);
            let refusal = match quote.life.sendings.last().map(|last| last.revision) {
                Some(last) if last == revision => None,
                Some(last) if last > revision => {
                    Some(message!("Quote {} has been sent since. Take that back first.", number(last)))
                }
                _ => Some(message!("Quote {} is not marked as sent.", number(revision))),
            };
            if let Some(message) = refusal {
                return Err(Error::input("quote-not-sent", message));
            }
            quote.life.sendings.pop();
            self.store.note_sent(quote.id(), revision, false)?;
            if quote.revision() != revision {
                record::delete_copies(db, quote.id(), revision)?;
                quote.life.revised_on_request = false;
                quote.set_revision(revision.max(self.store.last_sent(quote.id()).saturating_add(1)));
            }
            quote.put(db)?;
            quote.in_context(db)
        })?;
        self.quote_view(&quote, id, Vec::new())
    }

    /// Changes an open or sent quote in one write. `change` says which option to show, and which lines it moved.
    pub(super) fn change_whole(
        &self,
        id: u32,
        change: impl FnOnce(&Connection, &mut WholeQuote) -> Result<(u32, Vec<Movement>)>,
    ) -> Result<QuoteView> {
        let (quote, shown, moved) = self.store.write(|db| {
            let before = WholeQuote::of(db, id)?.editable()?;
            let mut quote = before.clone();
            let (shown, moved) = change(db, &mut quote)?;
            Ok((self.store_change(db, before, quote)?.in_context(db)?, shown, moved))
        })?;
        self.quote_view(&quote, shown, moved)
    }

    pub(super) fn store_change(
        &self,
        db: &Connection,
        before: WholeQuote,
        mut quote: WholeQuote,
    ) -> Result<WholeQuote> {
        if before.sending().is_some() {
            if quote.is_same_as(&before) {
                return Ok(before);
            }
            self.supersede(db, before, &mut quote)?;
            return Ok(quote);
        }
        let undone =
            quote.previous(db)?.filter(|sent| !quote.life.revised_on_request && quote.is_same_as(sent));
        let revision = match undone {
            // It is again what the customer holds, as after an Undo, so there is no revision to tell them of.
            Some(sent) => {
                record::delete_copies(db, sent.id(), sent.revision())?;
                sent.revision()
            }
            // A restored backup may not know that this revision has been sent since.
            None => quote.revision().max(self.store.last_sent(quote.id()).saturating_add(1)),
        };
        quote.set_revision(revision);
        quote.put(db)?;
        Ok(quote)
    }

    /// Stores `quote` as the next revision, and a copy of the `sent` one.
    fn supersede(&self, db: &Connection, sent: WholeQuote, quote: &mut WholeQuote) -> Result<()> {
        quote.set_revision(sent.revision().max(self.store.last_sent(sent.id())).saturating_add(1));
        quote.put(db)?;
        for mut copy in sent.options {
            copy.filing.copy_of = Some(copy.id);
            (copy.id, copy.uid) = (record::next_further_id(db)?, record::new_uid());
            copy.put(db)?;
        }
        Ok(())
    }
}

impl WholeQuote {
    pub(super) fn in_context(self, db: &Connection) -> Result<QuoteInContext> {
        let named = |(revision, id)| QuoteRevision {
            id,
            number: revision_number(&self.first().filing.number, revision),
            sent: self.life.sending_of(revision).map(|sending| sending.date),
        };
        let revisions = record::revisions(db, self.id())?.into_iter().map(named).collect();
        let changes = self.previous(db)?.map(|sent| differences::between(&sent, &self)).unwrap_or_default();
        Ok(QuoteInContext { quote: self, revisions, changes })
    }

    /// Whether both say the same, and are priced on the same. Hints and notes, which follow today's promotions, aside.
    pub(super) fn is_same_as(&self, other: &Self) -> bool {
        self.options.len() == other.options.len()
            && self.options.iter().zip(&other.options).all(|(one, other)| is_same_option(one, other))
    }

    /// The revision that was sent before this one.
    fn previous(&self, db: &Connection) -> Result<Option<Self>> {
        let earlier = self.life.sendings.iter().rfind(|sending| sending.revision < self.revision());
        match earlier.map(|sending| Self::at(db, self.id(), sending.revision)).transpose() {
            // A damaged copy must not keep the quote itself from opening.
            Err(error) if error.code == UNREADABLE => Ok(None),
            found => found,
        }
    }

    fn set_revision(&mut self, revision: u32) {
        self.options.iter_mut().for_each(|option| option.filing.revision = revision);
    }
}

fn is_same_option(one: &QuoteRecord, other: &QuoteRecord) -> bool {
    let agreed = |option: &QuoteRecord| Sale::of(&option.figures, option.basis.date);
    (one.origin(), &one.filing.name, one.list, one.checked())
        == (other.origin(), &other.filing.name, other.list, other.checked())
        && one.draft == other.draft
        && one.basis.customer == other.basis.customer
        && one.figures.three_years == other.figures.three_years
        && agreed(one) == agreed(other)
}
