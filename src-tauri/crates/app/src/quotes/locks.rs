//! The supplier's list for the month in which a commitment began: it has the locked prices.

use std::collections::BTreeSet;

use pricedesk_core::{Month, QuoteBasis, QuoteDraft, Statement, StatementSource};
use rusqlite::Connection;

use super::bases::{agree, is_same_market, is_three_year};
use crate::{
    App, Result,
    customers::{customers_for, record},
    lists::{ListSummary, LoadedList},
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

    /// Keeps with each customer the prices that they would lose with this list.
    pub(crate) fn keep_locked_prices(&self, db: &Connection, list: &ListSummary) -> Result<()> {
        let Some(month) = list.month.filter(|_| !is_three_year(list)) else { return Ok(()) };
        let mut loaded = None;
        for stored in customers_for(db, list.demo, self.today())? {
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
