use super::{QuoteView, edit::still_open, record};
use crate::{App, Result};

impl App {
    /// Marks the quote as won, and adds its licences and codes to the customer. Nothing is sent to Adobe.
    pub fn win_quote(&self, id: u32) -> Result<QuoteView> {
        let record = self.store.write(|db| {
            let mut record = still_open(record::one(db, id)?)?;
            record.figures.require_prices()?;
            if let Some(customer) = record.draft.customer {
                self.change_customer(db, customer, |customer| customer.record_won(&record.figures))?;
            }
            record.won = Some(self.today());
            record.put(db)?;
            Ok(record)
        })?;
        self.quote_view(record, Vec::new())
    }
}
