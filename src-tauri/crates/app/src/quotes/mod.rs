//! Saved quotes: making and editing them, checking them with Adobe, their documents, and pricing one without saving it.

mod bases;
pub mod batch;
mod check;
mod differences;
mod document;
mod edit;
mod impact;
mod life;
mod listing;
mod locks;
mod naming;
mod number;
mod options;
mod packed;
mod particulars;
mod pricing;
mod products;
mod record;
mod repricing;
mod revisions;
mod row;
mod summaries;
mod undo;
mod unsaved;
mod validity;
mod view;
mod waiting;
mod ways;
mod whole;
mod win;

pub(crate) use bases::{OTHER_LISTS, is_three_year};
pub(crate) use document::RENEWAL_TITLE;
pub use document::{Addressing, DraftPart, MailDraft, QuotePages};
pub use impact::Impact;
pub use life::Loss;
pub(crate) use listing::amounts;
pub use listing::{QuoteListing, QuotePage, QuoteQuery, QuoteSum};

pub use number::sold_number;
pub(crate) use number::{GivenNumber, USUAL_PREFIX, number, prefix};
pub use options::QuoteOption;
pub(crate) use packed::{PackedQuote, Place, QuoteRows};
pub use products::ProductMatch;
pub(crate) use record::unreadable;
pub use revisions::QuoteRevision;
pub(crate) use summaries::Among;
pub use undo::KeptPricing;
pub use unsaved::{QuoteRequest, UnsavedQuote};
pub use validity::QuoteState;
pub(crate) use validity::last_day_to_renew;
pub use view::{QuoteGist, QuoteSummary, QuoteView};
pub use ways::UnsavedAdvice;

use self::whole::WholeQuote;
use crate::{App, Result, store::Removable};

impl App {
    /// A quote with the figures that it was saved with. For a removed option, the first that is left.
    pub fn get_quote(&self, id: u32) -> Result<QuoteView> {
        self.quote_view(&self.store.read(|db| WholeQuote::of(db, id)?.in_context(db))?, id, Vec::new())
    }

    /// Removes a quote with its options and revisions. [`App::restore_quote`] undoes it for a day.
    pub fn remove_quote(&self, id: u32) -> Result<()> {
        self.store.write(|db| Removable::Quote.remove(db, record::quote_of(db, id)?))
    }

    /// Undoes a removal.
    pub fn restore_quote(&self, id: u32) -> Result<QuoteView> {
        self.store.write(|db| Removable::Quote.restore(db, record::quote_of(db, id)?))?;
        self.get_quote(id)
    }
}
