//! Winning a quote, and taking the win back. Nothing is sent to Adobe.

use pricedesk_core::{Customer, Sale};
use rusqlite::Connection;

use super::{QuoteView, life::Life, number::number, record, whole::WholeQuote};
use crate::{
    App, Date, Error, Result,
    sales::{self, Buyer, Win, WinPreview},
};

impl App {
    /// What winning the quote would change, and what has to be confirmed. Stores nothing.
    pub fn preview_win(&self, id: u32) -> Result<WinPreview> {
        let (quote, mut preview) = self.store.read(|db| {
            let quote = WholeQuote::of(db, id)?;
            let preview = self.win_of(db, &quote, id)?.preview;
            Ok((quote, preview))
        })?;
        let option = &quote.options[quote.place_of(id)?];
        preview.notes.extend(option.lapsed(self.today()).or(self.dearer_when_ordered(option)?));
        Ok(preview)
    }

    /// Marks the quote as won with this option and records its sale, whatever [`App::preview_win`] asks.
    /// A typed name becomes a customer.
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

    /// The same, also where the quote has been removed. Gives the sale's uid, for [`App::restore_sale`].
    pub fn take_back_sale(&self, quote: u32) -> Result<Option<String>> {
        self.store.write(|db| self.take_back_in(db, record::quote_of(db, quote)?))
    }

    pub(super) fn take_back_in(&self, db: &Connection, quote: u32) -> Result<Option<String>> {
        let reopened =
            db.execute("UPDATE quotes SET won = NULL WHERE quote_id = ? AND won NOT NULL", [quote])? > 0;
        if reopened {
            let life = Life::of(db, quote)?;
            Life { chosen: None, last_chosen: life.chosen, ..life }.put(db, quote)?;
        }
        let sale = sales::take_back(db, quote, self.today())?;
        if sale.is_some() || reopened {
            return Ok(sale);
        }
        let message = message!("Quote {} is not won, so there is nothing to take back.", number(db, quote)?);
        Err(Error::input("quote-not-won", message))
    }

    /// Undoes [`App::take_back_win`]: the sale counts again from its own day. Refused where the quote has changed since.
    pub fn restore_win(&self, quote: u32) -> Result<QuoteView> {
        self.restore_sale(quote, None)
    }

    /// The same for the sale with this uid, which is not the last if the quote was won and reopened again meanwhile.
    pub fn restore_sale(&self, quote: u32, uid: Option<&str>) -> Result<QuoteView> {
        let won = self.store.write(|db| {
            let mut whole = WholeQuote::of(db, quote)?.editable()?;
            let restored = sales::of_quote(db, whole.id(), uid)?.and_then(|(sale, customer)| {
                let as_sold = whole.options.iter().filter(|option| {
                    Sale::of(&option.figures, sale.date).agrees_with(&sale)
                        && (option.draft.customer, whole.revision()) == (customer, sale.revision.max(1))
                });
                // Two options may have the same figures.
                let chosen = as_sold.min_by_key(|option| Some(option.id) != whole.life.last_chosen)?.id;
                Some((sale, chosen))
            });
            let Some((sale, chosen)) = restored else {
                let message =
                    message!("Quote {} has changed since it was won. Mark it as won again.", whole.number());
                return Err(Error::input("quote-changed", message));
            };
            sales::reinstate(db, &sale)?;
            whole.mark_won(chosen, sale.date);
            whole.put(db)?;
            whole.in_context(db)
        })?;
        self.quote_view(&won, quote, Vec::new())
    }

    fn win(&self, id: u32, check: fn(&Win) -> Result<()>) -> Result<QuoteView> {
        let won = self.store.write(|db| {
            let mut quote = WholeQuote::of(db, id)?;
            let win = self.win_of(db, &quote, id)?;
            check(&win)?;
            // Only the link changes, so that the quote keeps its figures if it is opened again.
            if let Some(Customer { id, name, .. }) =
                win.store(db)?.filter(|it| it.id != quote.first().draft.customer)
            {
                for option in &mut quote.options {
                    option.draft.customer = id;
                    (option.basis.customer.id, option.basis.customer.name) = (id, name.clone());
                }
            }
            quote.mark_won(id, self.today());
            quote.put(db)?;
            quote.in_context(db)
        })?;
        self.quote_view(&won, id, Vec::new())
    }

    fn win_of(&self, db: &Connection, quote: &WholeQuote, id: u32) -> Result<Win> {
        let record = &quote.options[quote.place_of(id)?];
        record.require_open()?;
        record.figures.require_prices()?;
        let known = self.buyer_of(record)?;
        let sale = Sale {
            quote: quote.id(),
            number: record.filing.number.clone(),
            revision: quote.revision(),
            customer_name: known.name.clone(),
            supplier: self.supplier_of_list(record.list)?.or(record.basis.supplier),
            ..Sale::of(&record.figures, self.today())
        };
        let mut win = Win::new(db, sale, &Buyer { known: &known, demo: record.demo })?;
        self.name_changes(win.preview.changes.iter_mut(), record.demo)?;
        Ok(win)
    }
}

impl WholeQuote {
    /// A customer who had said no may still buy, so the win takes the place of a loss.
    fn mark_won(&mut self, chosen: u32, day: Date) {
        (self.life.chosen, self.life.lost) = (Some(chosen), None);
        self.options.iter_mut().for_each(|option| option.won = Some(day));
    }
}
