use std::{cmp::Reverse, collections::BTreeMap};

use pricedesk_core::{Currency, CustomerId, Money, Note, QuoteDraft, adviser::Advice};
use serde::Serialize;
use ts_rs::TS;

use super::{Asked, Home};
use crate::{
    App, Date, Result, customers::CustomerRecord, lists::LoadedList, quotes::RENEWAL_TITLE, span::days_after,
};

/// So many customers are advised together. Each takes a basis for every supplier, which is kept no longer.
const AT_ONCE: usize = 200;

/// What the best way would save on a renewal, over three years.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct RenewalSaving {
    pub customer: CustomerId,
    #[ts(type = "string")]
    pub anniversary: Date,
    pub currency: Currency,
    /// How much less it costs.
    pub cost: Money,
    /// What that way does differently.
    pub changes: Vec<Note>,
}

impl App {
    /// The ways to buy a customer's next open renewal. Nothing where there is none to price from this list.
    pub fn advise_renewal(&self, customer: CustomerId, list: u32) -> Result<Option<Advice>> {
        let (record, list) = (self.customer_record(customer)?, self.load_list(list)?);
        let records = [record].into_iter().filter(|record| record.may_meet(list.demo));
        let asked = self.open_renewals(&records.collect::<Vec<_>>(), &list)?;
        Ok(self.advise_all(&asked, &self.terms(list.demo)?)?.pop())
    }

    /// The savings on the renewals that are overdue or at most so many days away, the largest first. Amounts in
    /// different currencies are not compared: those in the list's own come first.
    pub fn renewal_savings(&self, list: u32, within_days: u32) -> Result<Vec<RenewalSaving>> {
        let list = self.load_list(list)?;
        let terms = self.terms(list.demo)?;
        let mut savings = Vec::new();
        for records in self.customers_due(days_after(self.today(), within_days), list.demo)?.chunks(AT_ONCE) {
            let asked = self.open_renewals(records, &list)?;
            for (asked, advice) in asked.iter().zip(self.advise_all(&asked, &terms)?) {
                savings.extend(RenewalSaving::of(asked, &advice, self.today()));
            }
        }
        let usual = terms.policy.conversion(list.currency)?.0;
        savings.sort_by_key(|it| (it.currency != usual, it.currency, Reverse(it.cost), it.anniversary));
        Ok(savings)
    }

    /// Each customer's next renewal as it would be quoted, unless it is settled or nothing renews.
    fn open_renewals(&self, records: &[CustomerRecord], list: &LoadedList) -> Result<Vec<Asked>> {
        let (stored, mut by_list) = (self.lists()?, BTreeMap::<_, Vec<_>>::new());
        for CustomerRecord { customer, ledger, .. } in records {
            let is_open = |day: &Date| {
                ledger.closing(*day).is_none() && customer.renewed.is_none_or(|won| won.anniversary != *day)
            };
            let draft = QuoteDraft { title: RENEWAL_TITLE.into(), ..customer.renewal_draft() };
            if let Some(day) = customer.renewal_day(self.today()).filter(is_open)
                && !draft.lines.is_empty()
            {
                let theirs = self.list_for_renewal(&stored, list, customer, day);
                by_list.entry(theirs).or_default().push((draft, Some(customer.clone())));
            }
        }
        let mut asked = Vec::new();
        for (theirs, drafts) in by_list {
            let theirs = theirs.map(|id| self.load_list(id)).transpose()?;
            let list = theirs.as_deref().unwrap_or(list);
            let Some(home) = list.stored.as_ref().map(Home::stored) else { continue };
            for (draft, basis) in self.new_bases(list, drafts.into_iter())? {
                asked.push(Asked {
                    customer: Some(basis.customer.clone()),
                    draft,
                    basis,
                    home: home.clone(),
                });
            }
        }
        Ok(asked)
    }
}

impl RenewalSaving {
    fn of(asked: &Asked, advice: &Advice, today: Date) -> Option<Self> {
        let (customer, best) = (&asked.basis.customer, advice.best()?);
        Some(Self {
            customer: customer.id?,
            anniversary: customer.renewal_day(today)?,
            currency: advice.currency,
            cost: best.saving?.cost,
            changes: best.changes.clone(),
        })
    }
}
