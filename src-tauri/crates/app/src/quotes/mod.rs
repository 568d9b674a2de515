//! Saved quotes: making and editing them, checking them with Adobe, their documents, and pricing one without saving it.

mod bases;
mod check;
mod document;
mod edit;
mod impact;
mod locks;
mod naming;
mod products;
mod record;
mod repricing;
mod undo;
mod unsaved;
mod validity;
mod view;
mod ways;
mod win;

pub(crate) use bases::OTHER_LISTS;
pub use document::Addressing;
pub use impact::Impact;
pub use naming::quote_id;
pub use products::ProductMatch;
pub(crate) use record::number;
pub(crate) use record::unreadable;
pub use undo::KeptPricing;
pub use unsaved::{QuoteRequest, UnsavedQuote};
pub use validity::QuoteState;
pub use view::{QuoteGist, QuoteSummary, QuoteView};
pub use ways::UnsavedAdvice;

use crate::{App, Result, store::Removable};

impl App {
    /// The quotes whose number, title, customer, products or codes hold every word; the latest first.
    pub fn list_quotes(&self, search: &str) -> Result<Vec<QuoteSummary>> {
        let validity = self.validity();
        self.store.read(|db| record::summaries(db, search, validity))
    }

    /// A quote with the figures that it was saved with.
    pub fn get_quote(&self, id: u32) -> Result<QuoteView> {
        self.quote_view(self.store.read(|db| record::one(db, id))?, Vec::new())
    }

    /// Removes a quote. [`App::restore_quote`] undoes it for a day.
    pub fn remove_quote(&self, id: u32) -> Result<()> {
        self.store.write(|db| Removable::Quote.remove(db, id))
    }

    /// Undoes a removal.
    pub fn restore_quote(&self, id: u32) -> Result<QuoteView> {
        self.store.write(|db| Removable::Quote.restore(db, id))?;
        self.get_quote(id)
    }
}
