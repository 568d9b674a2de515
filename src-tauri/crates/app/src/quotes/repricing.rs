//! Pricing a saved quote afresh: from which list, for which customer and in which currency.

use std::sync::Arc;

use pricedesk_core::{
    Customer, Month, Movement, Policy, QuoteDraft, SupplierId, is_in_early_window, message,
};

use super::{
    QuoteView,
    record::{self, NO_LIST, QuoteRecord},
    whole::WholeQuote,
};
use crate::{App, Date, Error, Result, lists::LoadedList};

impl App {
    /// Prices the quote afresh, from today's rules and customer and from `list` or its own, and says what moved.
    /// It keeps its currency. All its options are repriced, each from its own supplier.
    pub fn reprice_quote(&self, id: u32, list: Option<u32>) -> Result<QuoteView> {
        self.change_whole(id, |_, quote| {
            let (asked, mut moved) = (quote.place_of(id)?, Vec::new());
            for (place, list) in self.lists_for_options(quote, asked, list)?.into_iter().enumerate() {
                let outcome = quote.options[place].change(|option| self.reprice_option(option, list));
                let lines = outcome.map_err(|error| quote.in_option(place, error))?;
                if place == asked {
                    moved = lines;
                }
            }
            Ok((id, moved))
        })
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
            if supplier.is_none() || supplier == served {
                Ok(list)
            } else {
                self.newer_list_for_quote(option.id)
            }
        };
        quote.options.iter().zip(suppliers).map(choose).collect()
    }

    pub(super) fn reprice_option(
        &self,
        record: &mut QuoteRecord,
        list: Option<u32>,
    ) -> Result<Vec<Movement>> {
        let unless_past = |day: Option<Date>| day.filter(|day| *day >= self.today());
        let draft = QuoteDraft {
            order_date: unless_past(record.draft.order_date).or(self.early_today(record)),
            valid_until: unless_past(record.draft.valid_until),
            ..record.draft.clone()
        };
        let list = list.map_or_else(|| self.own_list(record), |id| self.load_list(id))?;
        self.reprice(record, list, draft, self.current_customer(record)?)
    }

    /// Today, where the quote is an early renewal and can still be one.
    pub(super) fn early_today(&self, record: &QuoteRecord) -> Option<Date> {
        let term = record.figures.period.filter(|_| record.figures.early)?;
        Some(self.today()).filter(|today| is_in_early_window(term.from, *today))
    }

    /// The list that has taken the place of the quote's own by today, if there is one.
    pub fn newer_list_for_quote(&self, id: u32) -> Result<Option<u32>> {
        let own = self.store.read(|db| record::one(db, id))?.list;
        let Some(own) = self.lists()?.into_iter().find(|list| list.id == own) else { return Ok(None) };
        Ok(self.list_superseding(&own, Month::of(self.today()))?.map(|list| list.id))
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
        mut customer: Option<Customer>,
    ) -> Result<Vec<Movement>> {
        if let Some(customer) = customer.as_mut().filter(|_| draft.customer == record.draft.customer) {
            customer.keep_term_of(&record.figures, self.today());
        }
        let draft = self.handed_to(draft, customer.as_ref(), record)?;
        let fresh = self.priced_today(list, draft, customer, Some(record))?;
        let moved = fresh.figures.moved_since(&record.figures);
        *record = QuoteRecord { id: record.id, uid: record.uid.clone(), created: record.created, ..fresh };
        Ok(moved)
    }

    /// A quote that is not stored yet, from `list` or the one for the customer's segment, in the currency of the
    /// `earlier` quote that it comes from.
    pub(super) fn priced_today(
        &self,
        list: Arc<LoadedList>,
        mut draft: QuoteDraft,
        customer: Option<Customer>,
        earlier: Option<&QuoteRecord>,
    ) -> Result<QuoteRecord> {
        self.check_customer_for_prices(draft.customer, list.demo)?;
        let stored = self.lists()?;
        let other =
            customer.as_ref().and_then(|customer| self.list_for_customer(&stored, &list, None, customer));
        let list = other.map_or(Ok(list), |id| self.load_list(id))?;
        // A list that is chosen outright overrules the supplier that the draft named.
        draft.supplier = draft.supplier.and(list.supplier);
        let mut sources = self.sources(&list)?;
        if let Some(earlier) = earlier.filter(|earlier| !earlier.draft.is_empty()) {
            keep_currency(&mut sources.policy, earlier, &draft, &list)?;
        }
        let mut basis = self.new_basis(&sources, &draft, customer)?;
        if let Some(earlier) = earlier.filter(|earlier| earlier.draft.customer.or(draft.customer).is_none()) {
            // Knowing a stranger's commitment is not knowing what they own.
            basis.history_known = earlier.basis.history_known;
        }
        let figures = basis.price(&draft, &sources.promotions, None)?;
        Ok(QuoteRecord::new(&list, draft, basis, figures))
    }

    /// Today's list of the customer's usual supplier and segment, unless `list` is that or there is none.
    pub(super) fn usual_list(
        &self,
        list: Arc<LoadedList>,
        customer: Option<&Customer>,
    ) -> Result<Arc<LoadedList>> {
        let Some(customer) = customer else { return Ok(list) };
        // A file that the user names is an offer to be priced, whoever the customer usually buys from.
        let supplier = customer.supplier.filter(|_| list.stored.is_some());
        let other = self.list_for_customer(&self.lists()?, &list, supplier, customer);
        other.map_or(Ok(list), |id| self.load_list(id))
    }

    /// The quote's customer as stored today, or else as the quote remembers them: one who has been removed, or whom
    /// only Adobe or the command line described. Their currency stays the one that the quote was made with.
    pub(super) fn current_customer(&self, record: &QuoteRecord) -> Result<Option<Customer>> {
        let mut stored = self.customer_if_any(record.draft.customer)?.map(|found| found.customer);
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
                let message =
                    message!("Quote {number} was priced from the file “{file}”. Choose a stored list.");
                Err(Error::input("list-missing", message))
            }
            id => self.load_list(id),
        }
    }
}

/// Makes the policy sell in the quote's currency, which its typed prices are in and its customer has seen.
/// Today's exchange rate holds, and without one the quote's own.
fn keep_currency(
    policy: &mut Policy,
    quote: &QuoteRecord,
    draft: &QuoteDraft,
    list: &LoadedList,
) -> Result<()> {
    let QuoteRecord { basis, .. } = quote;
    // Not the figures' currency, which for a global customer may be a deployment's.
    let (from, to) = (list.currency, basis.policy_for(&quote.draft).conversion(basis.currency)?.0);
    let usual = basis.policy.sell_currency.unwrap_or(basis.currency);
    for kept in basis.policy.rates.iter().filter(|it| it.from == from && [to, usual].contains(&it.to)) {
        if policy.rates.iter().all(|today| (today.from, today.to) != (from, kept.to)) {
            policy.rates.push(*kept);
        }
    }
    let leads_to =
        |currency| from == currency || policy.rates.iter().any(|it| (it.from, it.to) == (from, currency));
    let has_own_rate = draft.exchange_rate.is_some_and(|own| (own.from, own.to) == (from, to));
    if leads_to(to) || has_own_rate {
        // The company's currency of the time stays behind the customer's and the draft's, to fall back on.
        policy.sell_currency = Some(if leads_to(usual) { usual } else { to });
        return Ok(());
    }
    let message = message!(
        "Quote {} is in {to}, and “{}” is in {from}. Set an exchange rate from {from} to {to}, or choose a list in {to}.",
        quote.number(),
        list.name
    );
    Err(Error::input("rate-missing", message))
}
