//! Saved quotes: making and editing them, checking them with Adobe, and pricing one without saving it.

mod bases;
mod check;
mod edit;
mod impact;
mod products;
mod record;
mod unsaved;
mod view;
mod win;

pub(crate) use bases::OTHER_LISTS;
pub use impact::Impact;
pub use products::ProductMatch;
pub use unsaved::{QuoteRequest, UnsavedQuote};
pub use view::{QuoteGist, QuoteSummary, QuoteView};

use crate::{App, Result, store};

impl App {
    /// The quotes whose number, title, customer, products or codes hold every word; the latest first.
    pub fn list_quotes(&self, search: &str) -> Result<Vec<QuoteSummary>> {
        self.store.read(|db| record::summaries(db, search))
    }

    /// A quote with the figures that it was saved with.
    pub fn get_quote(&self, id: u32) -> Result<QuoteView> {
        self.quote_view(self.store.read(|db| record::one(db, id))?, Vec::new())
    }

    /// Removes a quote. [`App::restore_quote`] undoes it for a day.
    pub fn remove_quote(&self, id: u32) -> Result<()> {
        self.store.write(|db| {
            db.execute("DELETE FROM quotes WHERE unixepoch(removed_at) < unixepoch('now', '-1 day')", [])?;
            db.execute("UPDATE quotes SET removed_at = ? WHERE id = ?", (store::now(), id))?;
            Ok(())
        })
    }

    /// Undoes a removal.
    pub fn restore_quote(&self, id: u32) -> Result<QuoteView> {
        self.store.write(|db| Ok(db.execute("UPDATE quotes SET removed_at = NULL WHERE id = ?", [id])?))?;
        self.get_quote(id)
    }
}
