use pricedesk_core::{
    Catalogue, Currency, CustomerId, Figures, Movement, Percent, QuoteBasis, QuoteDraft, QuoteTotals,
};
use serde::Serialize;
use ts_rs::TS;

use super::record::{self, number};
use crate::{App, Date, Result, lists::LoadedList};

const RENEWALS_WITHIN_DAYS: u32 = 90;

/// What another list does to an open quote or a coming renewal.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct Impact {
    /// Nothing for a renewal.
    pub quote: Option<u32>,
    pub customer: Option<CustomerId>,
    /// The quote's number, or "Renewal".
    pub name: String,
    pub customer_name: String,
    /// The day of the quote, or the anniversary.
    #[ts(type = "string")]
    pub date: Date,
    pub currency: Currency,
    pub before: QuoteTotals,
    pub after: QuoteTotals,
    /// The margin that is left at the new cost if the customer price stays.
    pub margin_at_old_price: Option<Percent>,
    pub moved: Vec<Movement>,
}

impl App {
    /// The open quotes, and the renewals of the next 90 days, that come out differently on the two lists.
    /// No quote is changed.
    pub fn quote_impacts(&self, old: &LoadedList, new: &LoadedList) -> Result<Vec<Impact>> {
        let catalogues = [Catalogue::new(old), Catalogue::new(new)];
        let mut impacts = Vec::new();
        let on_new_list = |list| new.stored.as_ref().is_some_and(|stored| stored.id == list);
        for saved in self.store.read(|db| record::open(db))? {
            if saved.demo == new.demo && saved.basis.currency == new.currency && !on_new_list(saved.list) {
                let named = |impact| Impact {
                    quote: Some(saved.id),
                    name: number(saved.id),
                    customer_name: saved.customer_name().into(),
                    date: saved.basis.date,
                    ..impact
                };
                impacts.extend(impact(&saved.draft, &saved.basis, &catalogues)?.map(named));
            }
        }
        let due = self.customers_due(RENEWALS_WITHIN_DAYS, new.demo)?.into_iter();
        let mut renewals = Vec::new();
        for (draft, basis) in
            self.new_bases(new, due.map(|record| (record.customer.renewal_draft(), Some(record.customer))))?
        {
            renewals.extend(impact(&draft, &basis, &catalogues)?);
        }
        renewals.sort_by_key(|impact| impact.date);
        impacts.append(&mut renewals);
        Ok(impacts)
    }
}

/// The draft on both lists, named as a renewal; nothing where no line moves.
fn impact(draft: &QuoteDraft, basis: &QuoteBasis, [old, new]: &[Catalogue; 2]) -> Result<Option<Impact>> {
    let price = |catalogue| basis.on_list(draft, catalogue).price(draft, &[], None);
    let (before, after) = (price(old)?, price(new)?);
    let moved = after.moved_since(&before);
    Ok((!moved.is_empty()).then(|| Impact {
        quote: None,
        customer: draft.customer,
        name: "Renewal".into(),
        customer_name: basis.customer.name.clone(),
        date: after.period.map_or(after.date, |period| period.from),
        currency: after.currency,
        margin_at_old_price: Figures { cost: after.totals.cost, customer: before.totals.customer }.margin(),
        before: before.totals,
        after: after.totals,
        moved,
    }))
}
