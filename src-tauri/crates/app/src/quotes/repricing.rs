//! Pricing a saved quote afresh: from which list, for which customer and in which currency.

use std::sync::Arc;

use pricedesk_core::{
    Customer, Entry, Month, Movement, Note, QuoteDraft, SupplierId, is_in_early_window, message,
};

use super::{
    QuoteView, last_day_to_renew,
    pricing::ToPrice,
    record::{self, NO_LIST, QuoteRecord},
    waiting::stand_in,
    whole::WholeQuote,
};
use crate::{
    App, Date, Error, Result,
    lists::{ListSummary, LoadedList},
};

impl App {
    /// Prices the quote afresh, from today's rules and customer and from `list` or its own, and says what moved.
    /// It keeps its currency. All its options are repriced, each from its own supplier.
    pub fn reprice_quote(&self, id: u32, list: Option<u32>) -> Result<QuoteView> {
        let mut dropped = None;
        let mut view = self.change_whole(id, |_, quote| {
            let (asked, mut moved) = (quote.place_of(id)?, Vec::new());
            dropped = quote.own_rules_dropped();
            for (place, list) in self.lists_for_options(quote, asked, list)?.into_iter().enumerate() {
                let outcome = quote.options[place].change(|option| self.reprice_option(option, list));
                let lines = outcome.map_err(|error| quote.in_option(place, error))?;
                if place == asked {
                    moved = lines;
                }
            }
            Ok((id, moved))
        })?;
        view.quote.notes.extend(dropped);
        Ok(view)
    }

    /// The list to reprice each option from. `list` serves its own supplier's options; where it has none, the
    /// `asked` option and those of the same supplier move to it. The others take their supplier's list for today.
    fn lists_for_options(
        &self,
        quote: &WholeQuote,
        asked: usize,
        list: Option<u32>,
    ) -> Result<Vec<Option<u32>>> {
        let suppliers = quote.options.iter().map(|option| self.supplier_of_list(option.list));
        let suppliers = suppliers.collect::<Result<Vec<_>>>()?;
        let offered = list.map(|id| self.supplier_of_list(id)).transpose()?.flatten();
        let served =
            if suppliers.contains(&offered) && offered.is_some() { offered } else { suppliers[asked] };
        let choose = |(option, supplier): (&QuoteRecord, Option<SupplierId>)| {
            // Without a supplier, its own list has been removed.
            if supplier.is_none() || supplier == served { Ok(list) } else { self.newer_list(option) }
        };
        quote.options.iter().zip(suppliers).map(choose).collect()
    }

    pub(super) fn reprice_option(
        &self,
        record: &mut QuoteRecord,
        list: Option<u32>,
    ) -> Result<Vec<Movement>> {
        let fresh = self.priced(self.option_today(record, list)?)?;
        Ok(record.take_prices(fresh))
    }

    /// Moves a quote to another list with `reprice`. One that has rules of its own keeps them, to stay comparable.
    pub(super) fn keeping_own_rules(
        &self,
        record: &mut QuoteRecord,
        reprice: impl FnOnce(&mut QuoteRecord) -> Result<Vec<Movement>>,
    ) -> Result<Vec<Movement>> {
        let Some(own) = record.basis.own_policy().cloned() else { return reprice(record) };
        let before = record.figures.clone();
        reprice(record)?;
        record.basis.sell_by(&own);
        self.refigure(record)?;
        Ok(record.figures.moved_since(&before))
    }

    /// What the option is repriced from: `list` or its own, and its draft without the days that have passed.
    pub(super) fn option_today<'a>(&self, record: &'a QuoteRecord, list: Option<u32>) -> Result<ToPrice<'a>> {
        let unless_past = |day: Option<Date>| day.filter(|day| *day >= self.today());
        // The company's number of days would run past the last on which Adobe takes the order.
        let overdue =
            record.anniversary().filter(|day| *day < self.today() && record.draft.valid_until.is_some());
        let draft = QuoteDraft {
            order_date: unless_past(record.draft.order_date).or(self.early_today(record)),
            valid_until: unless_past(record.draft.valid_until)
                .or(overdue.map(|day| last_day_to_renew(day, self.today()))),
            ..record.draft.clone()
        };
        let list = list.map_or_else(|| self.own_list(record), |id| self.load_list(id))?;
        self.follow_on(record, list, draft, self.current_customer(record)?)
    }

    /// Today, where the quote is an early renewal and can still be one.
    pub(super) fn early_today(&self, record: &QuoteRecord) -> Option<Date> {
        let term = record.figures.period.filter(|_| record.figures.early)?;
        Some(self.today()).filter(|today| is_in_early_window(term.from, *today))
    }

    /// The list that has taken the place of the quote's own by today, if there is one.
    pub fn newer_list_for_quote(&self, id: u32) -> Result<Option<u32>> {
        self.newer_list(&self.store.read(|db| record::one(db, id))?)
    }

    pub(super) fn newer_list(&self, record: &QuoteRecord) -> Result<Option<u32>> {
        let lists = self.lists()?;
        let Some(own) = lists.iter().find(|list| list.id == record.list) else {
            return Ok(self.list_standing_in(&lists, record));
        };
        Ok(self.list_superseding(own, Month::of(self.today()))?.map(|list| list.id))
    }

    /// The supplier's list for today, where the quote's own was never stored here, as with a colleague's.
    pub(super) fn list_standing_in(&self, lists: &[ListSummary], record: &QuoteRecord) -> Option<u32> {
        if record.list != NO_LIST || record.demo {
            return None;
        }
        stand_in(lists, record, Month::of(self.today())).map(|list| list.id)
    }

    /// Reprices from the supplier that the draft now names.
    pub(super) fn change_supplier(
        &self,
        record: &mut QuoteRecord,
        draft: QuoteDraft,
    ) -> Result<Vec<Movement>> {
        let customer = self.current_customer(record)?;
        let list = self.list_for_draft(self.own_list(record)?, &draft, customer.as_ref())?;
        self.reprice(record, list, draft, customer)
    }

    pub(super) fn reprice(
        &self,
        record: &mut QuoteRecord,
        list: Arc<LoadedList>,
        draft: QuoteDraft,
        customer: Option<Customer>,
    ) -> Result<Vec<Movement>> {
        let fresh = self.priced(self.follow_on(record, list, draft, customer)?)?;
        Ok(record.take_prices(fresh))
    }

    /// What takes the place of `record`. A renewal stays one for the same term.
    fn follow_on<'a>(
        &self,
        record: &'a QuoteRecord,
        list: Arc<LoadedList>,
        draft: QuoteDraft,
        mut customer: Option<Customer>,
    ) -> Result<ToPrice<'a>> {
        if let Some(customer) = customer.as_mut().filter(|_| draft.customer == record.draft.customer) {
            customer.keep_term_of(&record.figures, self.today());
        }
        let draft = self.handed_to(draft, customer.as_ref(), record)?;
        Ok(ToPrice { list, draft, customer, earlier: Some(record) })
    }

    /// The quote's customer as stored today, or else as the quote remembers them: one who has been removed, or whom
    /// only Adobe or the command line described. Their currency stays the one that the quote was made with.
    pub(super) fn current_customer(&self, record: &QuoteRecord) -> Result<Option<Customer>> {
        let mut stored = self.customer_if_any(record.draft.customer)?.map(|found| {
            // A win would take the place of another quote's, whose seats and commitment then no longer count.
            let is_taken = |day: &Date| {
                // Once its term has begun, a won renewal's copy is for the next one.
                let is_same_term = record.won.is_none() || *day >= self.today();
                is_same_term && found.ledger.closing(*day).and_then(Entry::sale).is_some()
            };
            match record.anniversary().filter(is_taken) {
                Some(day) => {
                    Customer { id: Some(found.id), ..found.ledger.without_closing(day, self.today()) }
                }
                None => found.customer,
            }
        });
        if let Some(stored) = &mut stored {
            stored.profile.currency = record.basis.customer.profile.currency;
        }
        Ok(stored.or_else(|| Some(record.basis.customer.clone()).filter(|kept| *kept != Customer::default())))
    }

    fn own_list(&self, record: &QuoteRecord) -> Result<Arc<LoadedList>> {
        match record.list {
            NO_LIST if record.demo => Ok(Arc::new(self.demo_list()?)),
            NO_LIST => {
                let (number, file) = (record.number(), &record.list_name);
                let message = message!(
                    "Quote {number} was priced from “{file}”, which is not among your lists. Import a list of its supplier, or choose another."
                );
                Err(Error::input("list-missing", message))
            }
            id => self.load_list(id),
        }
    }
}

impl WholeQuote {
    /// What to say of repricing a quote that has rules of its own.
    pub(super) fn own_rules_dropped(&self) -> Option<Note> {
        let message =
            "It was made with a markup or margin of its own. Repriced, it follows your stored rules.";
        let has_own = self.options.iter().any(|option| option.basis.own_policy().is_some());
        has_own.then(|| Note::warning("own-rules-dropped", message))
    }
}

impl QuoteRecord {
    /// Stays the same option, with all else from `fresh`. Says what that moved.
    pub(super) fn take_prices(&mut self, fresh: Self) -> Vec<Movement> {
        let moved = fresh.figures.moved_since(&self.figures);
        let (uid, filing, amounts) = (self.uid.clone(), self.filing.clone(), self.amounts());
        *self = Self { id: self.id, uid, created: self.created, filing, ..fresh };
        self.remember_currencies(&amounts);
        moved
    }
}
