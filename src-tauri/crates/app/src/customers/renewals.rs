use std::collections::BTreeMap;

use pricedesk_core::{
    Currency, Customer, CustomerId, Figures, Money, Note, Percent, Quote, QuoteDraft, QuoteKind, QuoteTotals,
    Severity,
};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::CustomerRecord;
use crate::{App, Date, Error, Result, lists::LoadedList, quotes::QuoteView};

/// Which renewals to show.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, TS)]
pub struct RenewalQuery {
    /// The list to price them from.
    pub list: u32,
    pub within_days: u32,
    /// Only those with less margin than this, or with a margin that is not known.
    pub margin_below: Option<Percent>,
}

/// The renewals that are due, the soonest first.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct Renewals {
    pub rows: Vec<Renewal>,
    /// How many are due whatever their margin.
    pub due: usize,
    /// How many rows have no price, and so are not in the sums.
    pub unpriced: usize,
    pub cost: Option<Money>,
    pub customer: Option<Money>,
    pub margin: Option<Percent>,
    pub currency: Currency,
}

/// What one customer's next renewal comes to at today's prices.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct Renewal {
    pub customer: CustomerId,
    pub name: String,
    #[ts(type = "string")]
    pub anniversary: Date,
    pub days_left: u32,
    /// The level that the renewing quantity reaches, as the trade says it.
    pub level_label: Option<String>,
    pub currency: Currency,
    pub totals: QuoteTotals,
    pub warnings: Vec<Note>,
    /// The latest quote for this renewal.
    pub quote: Option<u32>,
    pub won: bool,
}

impl App {
    /// The renewals due within so many days, each priced from the list for its customer's segment.
    pub fn renewals(&self, query: &RenewalQuery) -> Result<Renewals> {
        let list = self.load_list(query.list)?;
        let priced = self.price_renewals(&list, &self.customers_due(query.within_days, list.demo)?)?;
        let due = priced.len();
        let thin = |row: &Renewal| {
            row.totals.margin.zip(query.margin_below).is_none_or(|(margin, limit)| margin < limit)
        };
        let mut rows: Vec<_> = priced.into_iter().map(|(renewal, _)| renewal).filter(thin).collect();
        rows.sort_by_cached_key(|row| (row.anniversary, row.name.to_lowercase()));
        let known = || rows.iter().filter_map(|row| row.totals.cost.zip(row.totals.customer));
        let (cost, customer) = known().reduce(|sum, row| (sum.0 + row.0, sum.1 + row.1)).unzip();
        let (currency, _) = self.policy()?.conversion(list.currency)?;
        Ok(Renewals {
            due,
            unpriced: rows.len() - known().count(),
            cost,
            customer,
            margin: Figures { cost, customer }.margin(),
            currency,
            rows,
        })
    }

    /// Saves a quote for all that the customer renews.
    pub fn quote_renewal(&self, customer: CustomerId, list: u32) -> Result<QuoteView> {
        let customer = self.customer_record(customer)?.customer;
        let draft = QuoteDraft { title: "Renewal".into(), ..customer.renewal_draft() };
        if draft.lines.is_empty() {
            let message =
                format!("{} has no subscription that renews. Add one, or sync the customer.", customer.name);
            return Err(Error::input("nothing-to-renew", message));
        }
        self.create_quote(list, draft)
    }

    /// The customers whose anniversary is at most so many days away. The demo's count on a demo list only.
    pub(crate) fn customers_due(&self, within_days: u32, demo: bool) -> Result<Vec<CustomerRecord>> {
        let mut records = self.customer_records()?;
        records.retain(|record| {
            (demo || !record.demo) && self.days_left(&record.customer).is_some_and(|days| days <= within_days)
        });
        Ok(records)
    }

    fn days_left(&self, customer: &Customer) -> Option<u32> {
        customer.anniversary?.since(self.today()).ok()?.get_days().try_into().ok()
    }

    pub(super) fn price_renewals(
        &self,
        list: &LoadedList,
        records: &[CustomerRecord],
    ) -> Result<Vec<(Renewal, Quote)>> {
        let (known, quotes, lists) = (self.promotions(list.demo)?, self.list_quotes("")?, self.lists()?);
        let mut by_list = BTreeMap::<_, Vec<_>>::new();
        for record in records {
            let other =
                self.list_for_customer(&lists, list, record.customer.supplier, record.customer.segment);
            by_list.entry(other).or_default().push(record);
        }
        let mut priced = Vec::new();
        for (other, records) in by_list {
            let other = other.map(|id| self.load_list(id)).transpose()?;
            let drafts =
                records.iter().map(|record| (record.customer.renewal_draft(), Some(record.customer.clone())));
            for ((draft, basis), record) in
                self.new_bases(other.as_deref().unwrap_or(list), drafts)?.into_iter().zip(records)
            {
                let customer = &record.customer;
                let Some((anniversary, days_left)) =
                    customer.anniversary.zip(self.days_left(customer)).filter(|_| !draft.lines.is_empty())
                else {
                    continue;
                };
                let quote = basis.price(&draft, &known, None)?;
                let quoted = quotes.iter().find(|saved| {
                    (saved.gist.customer, saved.gist.kind, saved.gist.starts)
                        == (customer.id, QuoteKind::Renewal, Some(anniversary))
                });
                let renewal = Renewal {
                    customer: record.id,
                    name: customer.name.clone(),
                    anniversary,
                    days_left,
                    level_label: quote.level.map(|level| level.label()),
                    currency: quote.currency,
                    totals: quote.totals,
                    warnings: warnings(&quote),
                    quote: quoted.map(|saved| saved.id),
                    won: customer.renewed.is_some(),
                };
                priced.push((renewal, quote));
            }
        }
        Ok(priced)
    }
}

/// The quote's warnings, each said once, with the products that it is about.
fn warnings(quote: &Quote) -> Vec<Note> {
    let mut of_lines: Vec<(&Note, Vec<&str>)> = Vec::new();
    for line in &quote.lines {
        for note in line.fault.iter().chain(&line.notes) {
            match of_lines.iter_mut().find(|(same, _)| *same == note) {
                Some((_, products)) => products.push(&line.product),
                None => of_lines.push((note, vec![&line.product])),
            }
        }
    }
    let named = of_lines.into_iter().map(|(note, products)| Note {
        message: format!("{}: {}", products.join(", "), note.message),
        ..note.clone()
    });
    quote.notes.iter().cloned().chain(named).filter(|note| note.severity == Severity::Warning).collect()
}
