//! Revenue, cost and profit of the sales that were won in a period: the same sales that go to the accounts.

use std::{
    cmp::Reverse,
    collections::HashMap,
    sync::{Arc, OnceLock},
};

use pricedesk_core::{
    Currency, Money, Note, SupplierId,
    report::{BookedSale, Earnings, EarningsRow, EarningsTotal, Grouping, MonthEarned, Party},
};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{ReportSpan, demo_note, some_of};
use crate::{App, Page, Result, handover::Sold, suppliers};

/// The sales of a period.
pub struct EarningsReport {
    pub summary: EarningsSummary,
    earnings: Earnings,
    /// For each grouping, once it has been asked for.
    rows: [OnceLock<Vec<EarningsRow>>; Grouping::ALL.len()],
}

/// A period's earnings at a glance.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct EarningsSummary {
    #[serde(flatten)]
    pub span: ReportSpan,
    /// One for each currency; none where nothing was sold.
    pub totals: Vec<EarningsTotal>,
    pub months: Vec<MonthEarned>,
    /// Whether the sales are made up.
    pub demo: bool,
    pub notes: Vec<Note>,
}

/// The rows to show.
#[derive(Debug, Clone, PartialEq, Eq, Deserialize, TS)]
pub struct EarningsQuery {
    pub by: Grouping,
    pub currency: Currency,
    /// Words that must all stand in a row's name or detail.
    pub search: String,
    pub order: EarningsOrder,
}

/// An order of rows. An unknown figure comes last in each.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum EarningsOrder {
    MostProfit,
    MostRevenue,
    LowestMargin,
    Name,
    /// By the day of the latest sale, the earliest first.
    Date,
}

impl App {
    /// What the sales that were won on these days earned. The demo's count only while there are no real ones.
    pub fn earnings(&self, span: ReportSpan) -> Result<Arc<EarningsReport>> {
        self.reports.earnings.get(&self.store, (span, self.today()), || {
            let sold = self.sold_between(span.from, span.to)?;
            let suppliers = self.store.read(|db| suppliers::record::all(db))?;
            let suppliers = suppliers.into_iter().map(|supplier| (supplier.id, supplier.name)).collect();
            let demo = sold.iter().any(|sold| sold.demo);
            let earnings = Earnings::new(sold.into_iter().map(|sold| booked(sold, &suppliers)).collect());
            let (totals, months) = rayon::join(|| earnings.totals(), || earnings.months(span.from, span.to));
            let notes = demo.then(demo_note).into_iter().chain(notes(&earnings, &totals)).collect();
            let summary = EarningsSummary { span, totals, months, demo, notes };
            Ok(EarningsReport { summary, earnings, rows: Default::default() })
        })
    }
}

impl EarningsReport {
    /// Every row of a grouping, currency by currency.
    pub fn rows(&self, by: Grouping) -> &[EarningsRow] {
        self.rows[by as usize].get_or_init(|| self.earnings.rows(by))
    }

    /// Up to `count` of the query's rows, from `start`.
    pub fn page(&self, query: &EarningsQuery, start: usize, count: usize) -> Page<EarningsRow> {
        let search = query.search.to_lowercase();
        let is_wanted = |row: &&EarningsRow| {
            let has = |word: &str| [&row.name, &row.detail].iter().any(|it| it.to_lowercase().contains(word));
            row.earned.currency == query.currency && search.split_whitespace().all(has)
        };
        let mut rows: Vec<_> = self.rows(query.by).iter().filter(is_wanted).collect();
        match query.order {
            EarningsOrder::MostProfit => rows.sort_by_key(|row| Reverse(row.earned.profit)),
            EarningsOrder::MostRevenue => rows.sort_by_key(|row| Reverse(row.earned.customer)),
            EarningsOrder::LowestMargin => {
                rows.sort_by_key(|row| (row.earned.margin.is_none(), row.earned.margin))
            }
            EarningsOrder::Name => rows.sort_by_cached_key(|row| row.name.to_lowercase()),
            EarningsOrder::Date => rows.sort_by_key(|row| row.last_sale),
        }
        Page::of(rows.into_iter(), start, count).cloned()
    }
}

/// Customers and suppliers go by their names of today. A sale stays with whoever looked after the customer when it was won.
fn booked(sold: Sold, suppliers: &HashMap<SupplierId, String>) -> BookedSale {
    let customer = customer_of(&sold);
    let Sold { sale, number, buyer, .. } = sold;
    let supplier = match sale.supplier.and_then(|id| suppliers.get_key_value(&id)) {
        Some((id, name)) => Party::stored(id.0, name),
        None => Party::none("Unknown supplier"),
    };
    let todays_owner = buyer.as_ref().map_or("", |buyer| buyer.owner.as_str());
    let owner = [sale.owner.as_str(), todays_owner].into_iter().find(|owner| !owner.trim().is_empty());
    let owner = owner.map_or_else(|| Party::none("No owner"), Party::named);
    BookedSale { sale, number, customer, supplier, owner }
}

pub(super) fn customer_of(sold: &Sold) -> Party {
    match (&sold.buyer, sold.sale.customer_name.trim()) {
        (Some(buyer), _) => Party::stored(buyer.id.0, &buyer.name).with_detail(&buyer.number),
        (None, "") => Party::none("No customer"),
        (None, typed) => Party::named(typed).with_detail("Not a stored customer"),
    }
}

fn notes(earnings: &Earnings, totals: &[EarningsTotal]) -> Vec<Note> {
    let uncosted = totals.iter().map(|total| total.earned).filter(|earned| earned.uncosted != Money::ZERO);
    let uncosted = uncosted.map(|earned| {
        let message = message!(
            "{} {} of the revenue has no cost on record, so the profit and the margin are those of the rest.",
            earned.uncosted,
            earned.currency
        );
        Note::info("margin-partial", message)
    });
    let unpriced = (!earnings.unpriced.is_empty()).then(|| {
        let message = message!(
            "Left out for want of a price: {}. Take the win back, price the quote, and win it again.",
            some_of(&earnings.unpriced)
        );
        Note::warning("sale-unpriced", message)
    });
    unpriced.into_iter().chain(uncosted).collect()
}
