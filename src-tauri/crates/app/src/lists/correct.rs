//! Putting right what a stored list was taken for. Its file is not needed.

use pricedesk_core::{Currency, Month, SupplierId};
use pricedesk_sheets::{mapping::Layout, price_list::Letterhead};
use rusqlite::Connection;
use serde::Deserialize;
use ts_rs::TS;

use super::{
    ListChange, ListSource, ListSummary, NewList, file, offers,
    save::{self, Entry},
    summary,
};
use crate::{
    App, Error, Result,
    suppliers::{Memories, Sender, record},
};

/// What to change about a stored list. What is left out stays.
#[derive(Debug, Clone, Default, PartialEq, Eq, Deserialize, TS)]
#[serde(default)]
pub struct ListCorrection {
    pub name: Option<String>,
    /// A supplier's name, stored or new.
    pub supplier: Option<String>,
    pub month: Option<Month>,
    /// The currency that the figures are in. Nothing is converted.
    pub currency: Option<Currency>,
}

impl App {
    /// Corrects a list. Later files that look like its own follow its new supplier and currency.
    pub fn correct_list(&self, id: u32, correction: &ListCorrection) -> Result<ListChange> {
        self.store.write(|db| {
            let (old, before) = (summary::one(db, id)?, Memories::now(db)?);
            let mut source = file::of(db, id)?;
            let mut list = offers::load(db, &old)?;
            list.month = correction.month.or(old.month);
            list.set_currency(correction.currency.unwrap_or(old.currency));
            if old.source != ListSource::File && (list.month, list.currency) != (old.month, old.currency) {
                let message = format!(
                    "“{}” was fetched for its month and currency, so they are not in doubt. Fetch the list that you need.",
                    old.name
                );
                return Err(Error::input("list-fetched", message));
            }

            let supplier = match correction.supplier.as_deref() {
                Some(name) if !record::one(db, old.supplier)?.is_named(name) => {
                    if old.demo {
                        let message = "The demo's made-up prices cannot become a real supplier's.";
                        return Err(Error::input("supplier-demo", message));
                    }
                    Sender::named(db, name)?.stored(db)?.id
                }
                _ => old.supplier,
            };
            if let Some(source) = &mut source {
                hand_over(db, &old, &source.letterhead, supplier)?;
                if list.currency != old.currency {
                    source.corrected_currency = Some(list.currency);
                    remember_currency(db, supplier, &source.letterhead, list.currency)?;
                }
            }

            let name = correction.name.as_deref().unwrap_or(&old.name);
            let new = NewList {
                demo: old.demo,
                filtered: old.filtered,
                slot: old.slot.clone(),
                ..NewList::new(name, old.source, &old.source_name)
            };
            // Hashing it afresh would rewrite every offer for a new name.
            let same_prices = (list.month, list.currency) == (old.month, old.currency);
            let fingerprint = if same_prices { old.fingerprint.clone() } else { save::fingerprint(&list) };
            let stored_at = old.stored_at.clone();
            Entry { list: &list, fingerprint, new: &new, supplier, file: source, stored_at }.write(db, Some(old), before)
        })
    }
}

/// Teaches the supplier that a list moves to how its file looks, and how to read it.
/// The one that it leaves forgets the look, unless another of its lists has it too.
pub(crate) fn hand_over(
    db: &Connection,
    list: &ListSummary,
    look: &Letterhead,
    to: SupplierId,
) -> Result<()> {
    if list.supplier == to {
        return Ok(());
    }
    let (mut giver, mut taker) = (record::one(db, list.supplier)?, record::one(db, to)?);
    taker.memory.learn_letterhead(look);
    if let Some(layout) = giver.memory.layout_of(look).filter(|_| taker.memory.layout_of(look).is_none()) {
        taker.memory.learn_layout(layout.clone());
    }
    let shares_it = |(other, source): &(ListSummary, file::SourceFile)| {
        other.id != list.id && other.supplier == giver.id && source.letterhead == *look
    };
    if !file::all(db)?.iter().any(shares_it) {
        giver.memory.letterheads.retain(|known| known != look);
    }
    record::put(db, &giver).and_then(|()| record::put(db, &taker))
}

fn remember_currency(db: &Connection, id: SupplierId, look: &Letterhead, currency: Currency) -> Result<()> {
    let mut supplier = record::one(db, id)?;
    let layout = supplier.memory.layout_of(look).cloned().unwrap_or_else(|| Layout::headed(&look.signature));
    supplier.memory.learn_layout(layout.in_currency(currency));
    record::put(db, &supplier)
}
