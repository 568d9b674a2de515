use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::Customer;
use crate::{Currency, Money, OfferId, SupplierId};

/// A row of the supplier's list as it stood when a commitment began.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct LockedPrice {
    /// The start of the commitment that locks it.
    #[ts(type = "string")]
    pub start: Date,
    /// Nothing where the list was not a stored one.
    pub supplier: Option<SupplierId>,
    pub offer_id: OfferId,
    pub product: String,
    pub currency: Currency,
    /// For one unit and a full term, before any uplift.
    pub list_price: Money,
    pub street: Option<Money>,
    /// Whether a won quote promised it. Otherwise it is a copy from a list, and follows that list's corrections.
    #[serde(default)]
    pub agreed: bool,
}

impl LockedPrice {
    fn is_same_row(&self, other: &Self) -> bool {
        (self.start, self.supplier, self.currency, &self.offer_id)
            == (other.start, other.supplier, other.currency, &other.offer_id)
    }
}

impl Customer {
    /// Keeps these prices. One that was agreed stays as it is.
    pub fn keep_prices(&mut self, prices: &[LockedPrice]) {
        for price in prices {
            match self.locked_prices.iter_mut().find(|kept| kept.is_same_row(price)) {
                Some(kept) if kept.agreed => {}
                Some(kept) => kept.clone_from(price),
                None => self.locked_prices.push(price.clone()),
            }
        }
    }
}
