//! The supplier's lists for other months: the one that a commitment locks, and the one that an early renewal escapes.

use std::collections::{BTreeMap, BTreeSet};

use pricedesk_core::{Month, QuoteBasis, QuoteDraft, QuoteKind, RowSource, Statement, StatementSource};
use rusqlite::Connection;

use super::bases::{agree, is_same_market, is_three_year};
use crate::{
    App, Result,
    customers::{
        cards::{self, Card},
        record,
    },
    lists::{ListSummary, LoadedList, Market, in_force, whole_lists},
};

impl App {
    /// Copies into each basis the prices that its customer's commitments lock, where their lists are at hand.
    pub(super) fn take_locked_prices(
        &self,
        list: &LoadedList,
        parts: &mut [(&QuoteDraft, &mut QuoteBasis)],
    ) -> Result<()> {
        let months: BTreeSet<_> =
            parts.iter().flat_map(|(_, basis)| basis.customer.lock_days()).map(Month::of).collect();
        if months.is_empty() {
            return Ok(());
        }
        let mut stored = self.lists()?;
        stored.retain(|other| {
            other.month.is_some_and(|month| months.contains(&month) && list.month != Some(month))
                && list.supplier.is_some()
                && is_same_market(other, list)
                && agree(other.segment, list.segment)
                && !is_three_year(other)
        });
        // The oldest first, so that a second list for a month has the last word.
        for other in stored.iter().rev() {
            take(&*self.load_list(other.id)?, parts);
        }
        take(list, parts);
        Ok(())
    }

    /// Copies for each early renewal the rows of the supplier's later list that holds on its anniversary.
    pub(super) fn take_later_prices(
        &self,
        list: &LoadedList,
        parts: &mut [(&QuoteDraft, &mut QuoteBasis)],
    ) -> Result<()> {
        let is_dated = |draft: &QuoteDraft| draft.kind == QuoteKind::Renewal && draft.order_date.is_some();
        let Some(supplier) = list.supplier.filter(|_| parts.iter().any(|(draft, _)| is_dated(draft))) else {
            return Ok(());
        };
        let (stored, market) = (self.lists()?, Market::of(list));
        let mut by_list = BTreeMap::<_, Vec<_>>::new();
        for (draft, basis) in parts.iter_mut().filter(|(draft, _)| is_dated(draft)) {
            let month = draft.anniversary.or(basis.customer.due_date()).map(Month::of);
            let later = month.and_then(|_| in_force(whole_lists(&stored, supplier, &market), month));
            if let Some(later) = later.filter(|later| list.month.is_some() && later.month > list.month) {
                by_list.entry(later.id).or_default().push((draft, basis));
            }
        }
        for (id, parts) in by_list {
            let later = self.load_list(id)?;
            let catalogue = later.catalogue();
            parts.into_iter().for_each(|(draft, basis)| basis.take_rows(draft, &catalogue, RowSource::Later));
        }
        Ok(())
    }

    /// Keeps with each customer the prices that they would lose with this list.
    pub(crate) fn keep_locked_prices(&self, db: &Connection, list: &ListSummary) -> Result<()> {
        let Some(month) = list.month.filter(|_| !is_three_year(list)) else { return Ok(()) };
        let mut loaded = None;
        for stored in cards::fitting(db, list.demo, self.today(), Card::is_committed)? {
            let mut customer = stored.customer.clone();
            for start in customer.lock_days().into_iter().filter(|start| Month::of(*start) == month) {
                let prices = match &loaded {
                    Some(prices) => prices,
                    None => loaded.insert(self.load_list(list.id)?),
                };
                customer.keep_prices_of(&prices.catalogue(), Some(list.supplier), start);
            }
            if let Some(kept) =
                Statement::of_change(&stored.customer, &customer, StatementSource::Typed, self.today())
            {
                record::add_statement(db, stored.id, &kept)?;
            }
        }
        Ok(())
    }
}

fn take(list: &LoadedList, parts: &mut [(&QuoteDraft, &mut QuoteBasis)]) {
    let catalogue = list.catalogue();
    for (_, basis) in parts {
        for start in
            basis.customer.lock_days().into_iter().filter(|start| list.month == Some(Month::of(*start)))
        {
            basis.take_locked_prices(&catalogue, start);
        }
    }
}
