//! Pricing drafts today, one or many. Those from the same list share the work of reading it and the rules.

use std::sync::Arc;

use pricedesk_core::{Customer, Policy, QuoteBasis, QuoteDraft};
use rayon::prelude::*;

use super::record::QuoteRecord;
use crate::{
    App, Error, Result,
    lists::{ListSummary, LoadedList},
};

/// A draft, with what it is to be priced from.
pub(super) struct ToPrice<'a> {
    /// Another takes its place, if this is not for the customer's segment, or comes too late for their renewal.
    pub(super) list: Arc<LoadedList>,
    pub(super) draft: QuoteDraft,
    pub(super) customer: Option<Customer>,
    /// The quote that it comes from, whose currency it keeps.
    pub(super) earlier: Option<&'a QuoteRecord>,
}

impl App {
    /// A quote that is not stored yet.
    pub(super) fn priced(&self, wanted: ToPrice) -> Result<QuoteRecord> {
        self.all_priced(vec![Ok(wanted)])?.remove(0)
    }

    /// The same, from its parts.
    pub(super) fn priced_today(
        &self,
        list: Arc<LoadedList>,
        draft: QuoteDraft,
        customer: Option<Customer>,
        earlier: Option<&QuoteRecord>,
    ) -> Result<QuoteRecord> {
        self.priced(ToPrice { list, draft, customer, earlier })
    }

    /// A quote or an error for each draft, in their order. Only what concerns them all fails the whole.
    pub(super) fn all_priced(&self, wanted: Vec<Result<ToPrice>>) -> Result<Vec<Result<QuoteRecord>>> {
        let stored = self.lists()?;
        let (mut priced, mut by_list) = (Vec::new(), Vec::<Vec<(usize, ToPrice)>>::new());
        for (place, wanted) in wanted.into_iter().enumerate() {
            match wanted.and_then(|wanted| self.on_fitting_list(&stored, wanted)) {
                Ok(wanted) => {
                    match by_list.iter_mut().find(|all| Arc::ptr_eq(&all[0].1.list, &wanted.list)) {
                        Some(all) => all.push((place, wanted)),
                        None => by_list.push(vec![(place, wanted)]),
                    }
                }
                Err(error) => priced.push((place, Err(error))),
            }
        }
        for wanted in by_list {
            let list = wanted[0].1.list.clone();
            priced.extend(self.priced_from(&list, wanted)?);
        }
        priced.sort_by_key(|(place, _)| *place);
        Ok(priced.into_iter().map(|(_, outcome)| outcome).collect())
    }

    fn on_fitting_list<'a>(&self, stored: &[ListSummary], mut wanted: ToPrice<'a>) -> Result<ToPrice<'a>> {
        self.check_customer_for_prices(wanted.draft.customer, wanted.list.demo)?;
        let customer = wanted.customer.as_ref();
        let theirs = customer.and_then(|it| self.list_for_customer(stored, &wanted.list, None, it));
        if let Some(id) = self.list_that_bills(stored, (&wanted.list, theirs), &wanted.draft, customer) {
            wanted.list = self.load_list(id)?;
        }
        // A list that is chosen outright overrules the supplier that the draft named.
        wanted.draft.supplier = wanted.draft.supplier.and(wanted.list.supplier);
        Ok(wanted)
    }

    fn priced_from(
        &self,
        list: &LoadedList,
        wanted: Vec<(usize, ToPrice)>,
    ) -> Result<Vec<(usize, Result<QuoteRecord>)>> {
        let sources = self.sources(list)?;
        let blank = self.blank_basis(&sources)?;
        let (mut priced, mut ready) = (Vec::new(), Vec::new());
        for (place, mut wanted) in wanted {
            match wanted.first_basis(&blank) {
                Ok(basis) => ready.push((place, wanted, basis)),
                Err(error) => priced.push((place, Err(error))),
            }
        }
        let mut parts: Vec<_> = ready.iter_mut().map(|(_, wanted, basis)| (&wanted.draft, basis)).collect();
        self.assemble(&sources, &mut parts)?;
        priced.par_extend(ready.into_par_iter().map(|(place, ToPrice { draft, earlier, .. }, mut basis)| {
            if let Some(earlier) = earlier.filter(|it| it.draft.customer.or(draft.customer).is_none()) {
                // Knowing a stranger's commitment is not knowing what they own.
                basis.history_known = earlier.basis.history_known;
            }
            let figures = basis.price(&draft, &sources.promotions, None).map_err(Error::from);
            (place, figures.map(|figures| QuoteRecord::new(list, draft, basis, figures)))
        }));
        Ok(priced)
    }
}

impl ToPrice<'_> {
    /// A basis with the customer and the currency, and without rows yet.
    fn first_basis(&mut self, blank: &QuoteBasis) -> Result<QuoteBasis> {
        let mut basis = blank.clone().for_customer(self.customer.take());
        if let Some(earlier) = self.earlier.filter(|earlier| !earlier.draft.is_empty()) {
            keep_currency(&mut basis.policy, earlier, &self.draft, &self.list)?;
        }
        Ok(basis)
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
