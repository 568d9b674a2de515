//! Gathers from the store what a draft is priced on. Every quote's basis, saved or not, is assembled here.

use std::sync::Arc;

use pricedesk_core::{
    Currency, Customer, Ledger, Policy, PriceList, Promotion, QuoteBasis, QuoteDraft, QuoteKind, RowSource,
    RuleIndex,
};

use rayon::prelude::*;

use crate::{
    App, Result,
    lists::{ListSummary, LoadedList},
};

/// How many stored lists are searched for a product that the list in use lacks. Each has to be loaded.
pub(crate) const OTHER_LISTS: usize = 6;

/// So many bases share one look at the stored lists.
const BASES_AT_ONCE: usize = 64;

/// What a basis is copied from.
pub(crate) struct Sources<'a> {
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

    /// What `work` makes of a basis for each draft, in their order. The bases are for figures alone, and so lack last
    /// year's prices. Each lives only briefly, so that thousands take no more memory than a few.
    pub(crate) fn map_bases<Item: Send, T: Send>(
        &self,
        list: &LoadedList,
        items: Vec<Item>,
        draft_of: impl Fn(&Item) -> (QuoteDraft, Customer) + Sync,
        work: impl Fn(Item, &QuoteDraft, &QuoteBasis) -> Result<T> + Sync,
    ) -> Result<Vec<T>> {
        let sources = self.sources(list)?;
        let (blank, no_sales) = (self.blank_basis(&sources)?, Ledger::default());
        let work_on = |items: Vec<Item>| -> Result<Vec<T>> {
            let first_basis = |(draft, customer)| (draft, blank.clone().for_customer(Some(customer)));
            let mut bases: Vec<_> = items.iter().map(&draft_of).map(first_basis).collect();
            bases.iter_mut().for_each(|(_, basis)| basis.take_last_prices(&no_sales));
            let mut parts: Vec<_> = bases.iter_mut().map(|(draft, basis)| (&*draft, basis)).collect();
            self.assemble(&sources, &mut parts)?;
            items.into_iter().zip(bases).map(|(item, (draft, basis))| work(item, &draft, &basis)).collect()
        };
        let done: Vec<_> = items.into_par_iter().chunks(BASES_AT_ONCE).map(work_on).collect::<Result<_>>()?;
        Ok(done.into_iter().flatten().collect())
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
    pub(crate) fn assemble(
        &self,
        sources: &Sources,
        parts: &mut [(&QuoteDraft, &mut QuoteBasis)],
    ) -> Result<()> {
        self.assemble_market(sources, parts)?;
        for (draft, basis) in parts {
            for currency in basis.currencies_abroad(draft) {
                self.assemble_abroad(sources, draft, basis, currency)?;
            }
            let has_prices = draft.kind == QuoteKind::Renewal && basis.has_last_prices();
            if draft.kind != QuoteKind::Order
                && !has_prices
                && let Some(record) = self.customer_if_any(basis.customer.id)?
            {
                match draft.kind {
                    QuoteKind::Upgrade => basis.take_prices_paid(draft, &record.ledger),
                    _ => basis.take_last_prices(&record.ledger),
                }
            }
        }
        Ok(())
    }

    /// The same for the list's currency alone.
    fn assemble_market(&self, sources: &Sources, parts: &mut [(&QuoteDraft, &mut QuoteBasis)]) -> Result<()> {
        self.take_rows(sources.list, sources.locked.clone(), parts)?;
        self.take_locked_prices(sources.list, parts)?;
        self.take_later_prices(sources.list, parts)?;
        let rules = RuleIndex::new(&sources.policy.rules);
        for (draft, basis) in parts {
            basis.take_indexed_rules(draft, &sources.policy, &rules);
            basis.take_promotions(draft, &sources.promotions);
            self.take_upgrade_paths(draft, basis, sources.list.demo)?;
        }
        Ok(())
    }

    /// The same for a global customer's lines in another currency, which are sold in that currency too.
    fn assemble_abroad(
        &self,
        home: &Sources,
        draft: &QuoteDraft,
        basis: &mut QuoteBasis,
        currency: Currency,
    ) -> Result<()> {
        let list = match self.list_in_currency(&self.lists()?, home.list, currency, basis.customer.segment) {
            Some(id) => self.load_list(id)?,
            None => Arc::new(LoadedList::unstored("", home.list.demo, PriceList::new(currency, Vec::new()))),
        };
        let uplift = if list.supplier == home.list.supplier {
            home.policy.uplift
        } else {
            self.policy_for(&list)?.uplift
        };
        let policy = Policy { sell_currency: None, uplift, ..home.policy.clone() };
        let sources =
            Sources { list: &list, locked: None, policy, own_rules: home.own_rules, promotions: Vec::new() };
        let mut abroad = match basis.abroad.iter().position(|other| other.currency == currency) {
            Some(place) => basis.abroad.remove(place),
            None => self.blank_basis(&sources)?.for_customer(Some(basis.customer.clone())),
        };
        self.assemble_market(&sources, &mut [(draft, &mut abroad)])?;
        basis.abroad.push(abroad);
        Ok(())
    }

    /// A basis for today, without a customer or rows.
    pub(crate) fn blank_basis(&self, sources: &Sources) -> Result<QuoteBasis> {
        let policy = if sources.own_rules { sources.policy.clone() } else { sources.policy.without_rules() };
        let mut basis = QuoteBasis::new(sources.list, policy, self.today());
        basis.supplier = sources.list.supplier;
        basis.language = self.company()?.language;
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
        let committed = parts.iter().any(|(draft, basis)| may_be_locked(draft, &basis.customer));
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
        if source != RowSource::Locked || may_be_locked(draft, &basis.customer) {
            basis.take_rows(draft, &catalogue, source);
        }
    }
}

/// Whether the draft may fall under a commitment.
pub(super) fn may_be_locked(draft: &QuoteDraft, customer: &Customer) -> bool {
    let commitments = [&customer.commitment, &customer.commitment_request, &customer.recommitment_request];
    draft.commit.is_some() || commitments.iter().any(|commitment| commitment.is_some())
}

pub(super) fn is_same_market(other: &ListSummary, list: &LoadedList) -> bool {
    other.demo == list.demo
        && agree(Some(other.supplier), list.supplier)
        && other.currency == list.currency
        && agree(other.region.as_ref(), list.region.as_ref())
}

pub(crate) fn is_three_year(list: &ListSummary) -> bool {
    list.list_type.as_deref().is_some_and(|kind| kind.eq_ignore_ascii_case("3YC"))
}

/// Whether two facts are the same, where both are known.
pub(super) fn agree<T: PartialEq>(one: Option<T>, other: Option<T>) -> bool {
    one.zip(other).is_none_or(|(one, other)| one == other)
}
