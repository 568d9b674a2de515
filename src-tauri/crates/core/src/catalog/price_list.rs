use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{Attribute, Month, Offer, Segment};
use crate::Currency;

/// Offers in one currency, in the order of their source. An offer id may repeat.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct PriceList {
    pub currency: Currency,
    pub origin: Origin,
    pub month: Option<Month>,
    pub region: Option<String>,
    pub segment: Option<Segment>,
    /// STANDARD, 3YC or STD-LGA, where the source says.
    pub list_type: Option<String>,
    pub offers: Vec<Offer>,
    /// The source's other columns, row for row with `offers`.
    pub attributes: Vec<Attribute>,
}

/// Whose prices a list holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum Origin {
    /// Adobe's own, from its API.
    Adobe,
    /// A spreadsheet's, so Adobe's fixed promotional amounts are only an estimate.
    Distributor,
}

impl PriceList {
    /// A list of Adobe's prices of which nothing else is known.
    pub fn new(currency: Currency, offers: Vec<Offer>) -> Self {
        Self {
            currency,
            origin: Origin::Adobe,
            month: None,
            region: None,
            segment: None,
            list_type: None,
            offers,
            attributes: Vec::new(),
        }
    }

    /// Takes the same figures to be in another currency. Nothing is converted.
    pub fn set_currency(&mut self, currency: Currency) {
        if currency != self.currency {
            self.currency = currency;
            let prices = self.offers.iter_mut().flat_map(|offer| [&mut offer.list_price, &mut offer.street]);
            prices.flatten().for_each(|price| *price = currency.pad(*price));
        }
    }
}
