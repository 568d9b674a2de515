//! Gathers from the store what a draft is priced on.

use std::sync::Arc;

use pricedesk_core::{Customer, Policy, QuoteBasis, QuoteDraft, RowSource};

use crate::{
    App, Result,
    lists::{ListSummary, LoadedList},
};

/// How many stored lists are searched for a product that the list in use lacks. Each has to be loaded.
pub(crate) const OTHER_LISTS: usize = 6;

impl App {
    /// A basis for today, without a customer or rows.
    pub(super) fn blank_basis(&self, list: &LoadedList, policy: Policy) -> Result<QuoteBasis> {
        let mut basis = QuoteBasis::new(list, policy, self.today());
        basis.uncounted = self.uncounted_products()?;
        Ok(basis)
    }

    /// A basis for each draft, from today's rules and promotions.
    pub(crate) fn new_bases(
        &self,
        list: &LoadedList,
        drafts: impl Iterator<Item = (QuoteDraft, Option<Customer>)>,
    ) -> Result<Vec<(QuoteDraft, QuoteBasis)>> {
        let blank = self.blank_basis(list, self.policy_for(list)?)?;
        let known = self.promotions(list.demo)?;
        let mut bases: Vec<_> =
            drafts.map(|(draft, customer)| (draft, blank.clone().for_customer(customer))).collect();
        bases.iter_mut().for_each(|(draft, basis)| basis.take_promotions(draft, &known));
        let mut parts: Vec<_> = bases.iter_mut().map(|(draft, basis)| (&*draft, basis)).collect();
        self.take_rows(list, None, &mut parts)?;
        Ok(bases)
    }

    /// Copies the rows that the drafts need: from `list`, from `locked` or else the stored 3YC lists, and for
    /// subscriptions that are in neither, from older lists.
    pub(super) fn take_rows(
        &self,
        list: &LoadedList,
        locked: Option<Arc<LoadedList>>,
        parts: &mut [(&QuoteDraft, &mut QuoteBasis)],
    ) -> Result<()> {
        take(list, RowSource::List, parts);
        let committed = parts.iter().any(|(_, basis)| basis.customer.commitment.is_some());
        let unlisted = |parts: &[(&QuoteDraft, &mut QuoteBasis)]| {
            parts.iter().any(|(draft, basis)| !basis.unlisted_subscriptions(draft).is_empty())
        };
        if let Some(locked) = &locked {
            take(locked, RowSource::Locked, parts);
        }
        let wants_locks = committed && locked.is_none();
        if !wants_locks && !unlisted(parts) {
            return Ok(());
        }
        let mut others = self.lists()?;
        others.retain(|other| is_same_market(other, list) && agree(other.segment, list.segment));
        let (locks, mut standard): (Vec<_>, Vec<_>) = others.into_iter().partition(is_three_year);
        if wants_locks {
            // A segment's latest 3YC list holds every earlier window too.
            let mut covered = Vec::new();
            for other in locks.iter().take(OTHER_LISTS) {
                if !covered.contains(&other.segment) {
                    take(&*self.load_list(other.id)?, RowSource::Locked, parts);
                    covered.extend((!other.filtered).then_some(other.segment));
                }
            }
        }
        standard.retain(|other| list.stored.as_ref().is_none_or(|own| own.id != other.id));
        for other in standard.iter().take(OTHER_LISTS) {
            if unlisted(parts) {
                take(&*self.load_list(other.id)?, RowSource::Earlier, parts);
            }
        }
        Ok(())
    }
}

fn take(list: &LoadedList, source: RowSource, parts: &mut [(&QuoteDraft, &mut QuoteBasis)]) {
    let catalogue = list.catalogue();
    for (draft, basis) in parts {
        if source != RowSource::Locked || basis.customer.commitment.is_some() {
            basis.take_rows(draft, &catalogue, source);
        }
    }
}

fn is_same_market(other: &ListSummary, list: &LoadedList) -> bool {
    other.demo == list.demo
        && agree(Some(other.supplier), list.supplier)
        && other.currency == list.currency
        && agree(other.region.as_ref(), list.region.as_ref())
}

fn is_three_year(list: &ListSummary) -> bool {
    list.list_type.as_deref().is_some_and(|kind| kind.eq_ignore_ascii_case("3YC"))
}

/// Whether two facts are the same, where both are known.
fn agree<T: PartialEq>(one: Option<T>, other: Option<T>) -> bool {
    one.zip(other).is_none_or(|(one, other)| one == other)
}
