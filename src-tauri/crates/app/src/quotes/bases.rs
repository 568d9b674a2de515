//! Gathers from the store what a draft is priced on. Every quote's basis, saved or not, is assembled here.

use std::sync::Arc;

use pricedesk_core::{Customer, Policy, Promotion, QuoteBasis, QuoteDraft, RowSource};

use crate::{
    App, Result,
    lists::{ListSummary, LoadedList},
};

/// How many stored lists are searched for a product that the list in use lacks. Each has to be loaded.
pub(crate) const OTHER_LISTS: usize = 6;

/// What a basis is copied from.
pub(super) struct Sources<'a> {
    pub(super) list: &'a LoadedList,
    /// In place of the stored 3YC lists.
    pub(super) locked: Option<Arc<LoadedList>>,
    pub(super) policy: Policy,
    /// Whether the policy's rules stand in for the stored ones. They are then copied whole, as the store could
    /// not give them for a product that is added later.
    pub(super) own_rules: bool,
    pub(super) promotions: Vec<Promotion>,
}

impl App {
    /// A list with today's stored rules and promotions.
    pub(super) fn sources<'a>(&self, list: &'a LoadedList) -> Result<Sources<'a>> {
        let (policy, promotions) = (self.policy_for(list)?, self.promotions(list.demo)?);
        Ok(Sources { list, locked: None, policy, own_rules: false, promotions })
    }

    /// A basis for each draft, from today's rules and promotions.
    pub(crate) fn new_bases(
        &self,
        list: &LoadedList,
        drafts: impl Iterator<Item = (QuoteDraft, Option<Customer>)>,
    ) -> Result<Vec<(QuoteDraft, QuoteBasis)>> {
        let sources = self.sources(list)?;
        let blank = self.blank_basis(&sources)?;
        let mut bases: Vec<_> =
            drafts.map(|(draft, customer)| (draft, blank.clone().for_customer(customer))).collect();
        let mut parts: Vec<_> = bases.iter_mut().map(|(draft, basis)| (&*draft, basis)).collect();
        self.assemble(&sources, &mut parts)?;
        Ok(bases)
    }

    /// A basis for one draft.
    pub(super) fn new_basis(
        &self,
        sources: &Sources,
        draft: &QuoteDraft,
        customer: Option<Customer>,
    ) -> Result<QuoteBasis> {
        let mut basis = self.blank_basis(sources)?.for_customer(customer);
        self.assemble(sources, &mut [(draft, &mut basis)])?;
        Ok(basis)
    }

    /// Copies into each basis the rows, rules and promotions that its draft needs and that it lacks.
    pub(super) fn assemble(
        &self,
        sources: &Sources,
        parts: &mut [(&QuoteDraft, &mut QuoteBasis)],
    ) -> Result<()> {
        self.take_rows(sources.list, sources.locked.clone(), parts)?;
        for (draft, basis) in parts {
            basis.take_rules(draft, &sources.policy);
            basis.take_promotions(draft, &sources.promotions);
        }
        Ok(())
    }

    /// A new quote's draft, with the company's tax unless it has its own.
    pub(super) fn with_usual_tax(&self, draft: QuoteDraft) -> Result<QuoteDraft> {
        Ok(QuoteDraft { tax: draft.tax.or(self.company()?.tax), ..draft })
    }

    /// A basis for today, without a customer or rows.
    fn blank_basis(&self, sources: &Sources) -> Result<QuoteBasis> {
        let mut basis = QuoteBasis::new(sources.list, sources.policy.clone(), self.today());
        basis.uncounted = self.uncounted_products()?;
        Ok(if sources.own_rules { basis } else { basis.without_rules() })
    }

    /// Copies the rows that the drafts need: from `list`, from `locked` or else the stored 3YC lists, and for
    /// subscriptions that are in neither, from older lists.
    fn take_rows(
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
