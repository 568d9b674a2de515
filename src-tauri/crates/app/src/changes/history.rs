use pricedesk_core::{Currency, Money, Month, Offer, OfferId, Percent, PriceList, counterpart};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{App, Date, Result};

/// What tells one row of a list from the others.
#[derive(Debug, Clone, Deserialize, TS)]
pub struct OfferKey {
    pub offer_id: OfferId,
    pub discount_code: Option<String>,
    #[ts(type = "string | null")]
    pub first_order_date: Option<Date>,
    #[ts(type = "string | null")]
    pub last_order_date: Option<Date>,
}

/// An offer's cost in each stored month.
#[derive(Debug, Clone, Default, Serialize, TS)]
pub struct PriceHistory {
    /// The product's latest name; nothing where no list has the offer.
    pub product: Option<String>,
    pub currency: Option<Currency>,
    /// The oldest first.
    pub points: Vec<PricePoint>,
}

/// An offer's cost in one list.
#[derive(Debug, Clone, Serialize, TS)]
pub struct PricePoint {
    pub list: u32,
    pub name: String,
    pub month: Option<Month>,
    /// Whether the list has the offer at all.
    pub listed: bool,
    pub cost: Option<Money>,
    /// The change from the last cost known before it.
    pub percent: Option<Percent>,
}

impl App {
    /// An offer's cost in a stored list and in the lists like it.
    pub fn price_history(&self, list: u32, key: OfferKey) -> Result<PriceHistory> {
        let wanted = Offer {
            discount_code: key.discount_code.map(Into::into),
            first_order_date: key.first_order_date,
            last_order_date: key.last_order_date,
            ..Offer::new(key.offer_id, "", None)
        };
        let mut history = PriceHistory::default();
        let mut last_known = None;
        for summary in self.series(list)? {
            let currency = summary.currency;
            let rows = PriceList::new(currency, self.offers_with_id(summary.id, &wanted.id)?);
            let rows = PriceList { list_type: summary.list_type, ..rows };
            let row = counterpart(&wanted, &rows);
            let priced = row.filter(|row| !row.is_on_request());
            let cost = priced
                .and_then(|row| Some(row.precision(currency).round(row.list_price?.decimal(), currency)));
            let percent = cost.zip(last_known).and_then(|(cost, last)| Percent::of(cost - last, last));
            last_known = cost.or(last_known);
            history.product = row.map(|row| row.product.to_string()).or(history.product);
            history.currency = Some(currency);
            let (name, month, listed) = (summary.name, summary.month, row.is_some());
            history.points.push(PricePoint { list: summary.id, name, month, listed, cost, percent });
        }
        Ok(history)
    }
}
