//! Taking back what priced a quote afresh. Reversing the draft's change is not enough for that: the list, the rules
//! and the day that the quote stood on are gone from the store, so the window's undo stack keeps a copy.

use pricedesk_core::QuoteDraft;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{
    QuoteView,
    record::{self, QuoteRecord, number},
};
use crate::{App, Error, Result, edits::Edit};

/// A quote with all that it was priced on. Only [`App::restore_pricing`] reads it.
#[derive(Debug, Clone, Serialize, Deserialize, TS)]
pub struct KeptPricing(String);

impl App {
    /// The quote as it stands, to go back to after a repricing or a change of customer.
    pub fn keep_pricing(&self, id: u32) -> Result<KeptPricing> {
        let record = self.store.read(|db| record::one(db, id))?;
        serde_json::to_string(&record).map(KeptPricing).map_err(|_| unusable(id))
    }

    /// Puts the quote back on the prices that were kept. `edit` reverses what the repricing did to the draft;
    /// whatever else has been edited since then stays.
    pub fn restore_pricing(&self, id: u32, kept: &KeptPricing, edit: Edit<QuoteDraft>) -> Result<QuoteView> {
        let earlier: QuoteRecord = serde_json::from_str(&kept.0).map_err(|_| unusable(id))?;
        self.change_quote(id, |record| {
            if (earlier.id, &earlier.uid, earlier.won) != (id, &record.uid, None) {
                return Err(unusable(id));
            }
            let draft = edit.apply(&record.draft)?;
            *record = earlier;
            if draft == record.draft { Ok(Vec::new()) } else { self.edit(record, draft) }
        })
    }
}

fn unusable(id: u32) -> Error {
    let message =
        message!("The earlier prices of quote {} are no longer known. It stays as it is.", number(id));
    Error::input("pricing-unusable", message)
}
