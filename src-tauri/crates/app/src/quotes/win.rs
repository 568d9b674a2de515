//! Winning a quote, and taking the win back. Nothing is sent to Adobe.

use pricedesk_core::{Customer, Sale};
use rusqlite::Connection;

use super::{
    QuoteView,
    edit::still_open,
    record::{self, QuoteRecord, number},
};
use crate::{
    App, Error, Result,
    sales::{self, Buyer, Win, WinPreview},
};

impl App {
    /// What winning the quote would change, and what has to be confirmed. Stores nothing.
    pub fn preview_win(&self, id: u32) -> Result<WinPreview> {
        self.store.read(|db| Ok(self.win_of(db, &record::one(db, id)?)?.preview))
    }

    /// Marks the quote as won and records its sale, whatever [`App::preview_win`] asks. A typed name becomes a customer.
    pub fn win_quote(&self, id: u32) -> Result<QuoteView> {
        self.win(id, |_| Ok(()))
    }

    /// The same, unless the win raises a question, such as that it would end newer seats. That is `win-differs`.
    pub fn win_or_ask(&self, id: u32) -> Result<QuoteView> {
        self.win(id, Win::require_no_question)
    }

    /// Takes the sale back, and opens the quote again with its figures. A customer that the win made stays.
    pub fn take_back_win(&self, quote: u32) -> Result<QuoteView> {
        self.take_back_sale(quote)?;
        self.get_quote(quote)
    }

    /// The same, also where the quote has been removed.
    pub fn take_back_sale(&self, quote: u32) -> Result<()> {
        self.store.write(|db| {
            let reopened =
                db.execute("UPDATE quotes SET won = NULL WHERE id = ? AND won NOT NULL", [quote])? > 0;
            if sales::take_back(db, quote, self.today())? || reopened {
                return Ok(());
            }
            let message = message!("Quote {} is not won, so there is nothing to take back.", number(quote));
            Err(Error::input("quote-not-won", message))
        })
    }

    /// Undoes [`App::take_back_win`]: the sale counts again from its own day. Refused where the quote has changed since.
    pub fn restore_win(&self, quote: u32) -> Result<QuoteView> {
        let record = self.store.write(|db| {
            let mut record = still_open(record::one(db, quote)?)?;
            let is_unchanged = |sale: &Sale, customer| {
                let now = Sale::of(&record.figures, sale.date);
                (&now.lines, now.term, now.totals, record.draft.customer)
                    == (&sale.lines, sale.term, sale.totals, customer)
            };
            let Some(sale) = sales::reinstate(db, quote, is_unchanged)? else {
                let message =
                    message!("Quote {} has changed since it was won. Mark it as won again.", number(quote));
                return Err(Error::input("quote-changed", message));
            };
            record.won = Some(sale.date);
            record.put(db)?;
            Ok(record)
        })?;
        self.quote_view(record, Vec::new())
    }

    fn win(&self, id: u32, check: fn(&Win) -> Result<()>) -> Result<QuoteView> {
        let record = self.store.write(|db| {
            let mut record = record::one(db, id)?;
            let win = self.win_of(db, &record)?;
            check(&win)?;
            // Only the link changes, so that the quote keeps its figures if it is opened again.
            if let Some(Customer { id, name, .. }) =
                win.store(db)?.filter(|it| it.id != record.draft.customer)
            {
                record.draft.customer = id;
                (record.basis.customer.id, record.basis.customer.name) = (id, name);
            }
            record.won = Some(self.today());
            record.put(db)?;
            Ok(record)
        })?;
        self.quote_view(record, Vec::new())
    }

    fn win_of(&self, db: &Connection, record: &QuoteRecord) -> Result<Win> {
        let record = still_open(record.clone())?;
        record.figures.require_prices()?;
        let name = record.customer_name().to_owned();
        let sale = Sale {
            quote: record.id,
            customer_name: name.clone(),
            supplier: self.supplier_of_list(record.list)?,
            ..Sale::of(&record.figures, self.today())
        };
        let known = &record.basis.customer;
        let country = known.country.or(record.draft.country);
        let known = Customer { id: record.draft.customer, name, country, ..known.clone() };
        let mut win = Win::new(db, sale, &Buyer { known: &known, demo: record.demo })?;
        self.name_changes(win.preview.changes.iter_mut(), record.demo)?;
        Ok(win)
    }
}
