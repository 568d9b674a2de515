//! Taking back what priced a quote afresh. Reversing the draft's change is not enough for that: the list, the rules
//! and the day that the quote stood on are gone from the store, so the window's undo stack keeps a copy.

use pricedesk_core::{Movement, QuoteDraft};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{QuoteView, options::share, record::QuoteRecord, whole::WholeQuote};
use crate::{App, Error, Result, edits::Edit};

/// A quote with all that it was priced on. Only [`App::restore_pricing`] reads it.
#[derive(Debug, Clone, Serialize, Deserialize, TS)]
pub struct KeptPricing(String);

impl App {
    /// The quote as it stands, to go back to after a repricing or a change of customer.
    pub fn keep_pricing(&self, id: u32) -> Result<KeptPricing> {
        let quote = self.store.read(|db| WholeQuote::of(db, id))?;
        serde_json::to_string(&quote.options).map(KeptPricing).map_err(|_| unusable(&quote))
    }

    /// Puts the quote back on the prices that were kept. `edit` reverses what the repricing did to the draft;
    /// whatever else has been edited since then stays.
    pub fn restore_pricing(&self, id: u32, kept: &KeptPricing, edit: Edit<QuoteDraft>) -> Result<QuoteView> {
        self.change_whole(id, |_, quote| {
            let mut kept: Vec<QuoteRecord> = serde_json::from_str(&kept.0).map_err(|_| unusable(quote))?;
            let mut earlier_of = |now: &QuoteRecord| {
                let is_it = |it: &QuoteRecord| (it.id, &it.uid, it.won) == (now.id, &now.uid, None);
                kept.iter().position(is_it).map(|place| kept.remove(place))
            };
            let place = quote.place_of(id)?;
            let earlier = earlier_of(&quote.options[place]).ok_or_else(|| unusable(quote))?;
            let draft = edit.apply(&quote.options[place].draft)?;
            let moved = self.put_back(&mut quote.options[place], earlier, draft.clone())?;
            for option in &mut quote.options {
                if let Some(earlier) = earlier_of(option)
                    .filter(|it| (&it.basis, it.checked()) != (&option.basis, option.checked()))
                {
                    let own = QuoteDraft { order_date: earlier.draft.order_date, ..option.draft.clone() };
                    self.put_back(option, earlier, share(&draft, &own))?;
                }
            }
            self.all_follow(quote, place)?;
            Ok((id, moved))
        })
    }

    fn put_back(
        &self,
        option: &mut QuoteRecord,
        earlier: QuoteRecord,
        draft: QuoteDraft,
    ) -> Result<Vec<Movement>> {
        option.change(|option| {
            *option = QuoteRecord { filing: option.filing.clone(), ..earlier };
            if draft == option.draft { Ok(Vec::new()) } else { self.edit(option, draft) }
        })
    }
}

fn unusable(quote: &WholeQuote) -> Error {
    let message =
        message!("The earlier prices of quote {} are no longer known. It stays as it is.", quote.number());
    Error::input("pricing-unusable", message)
}
