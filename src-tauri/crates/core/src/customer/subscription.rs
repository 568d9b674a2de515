use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::OfferId;

/// A product that a customer holds.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct Subscription {
    /// Adobe's subscription id.
    pub adobe_id: Option<String>,
    /// An offer of the product. Its level means nothing: Adobe always gives the base level.
    pub offer_id: OfferId,
    /// The product's name, kept for the day it leaves the price list; may be empty.
    pub name: String,
    pub quantity: u32,
    /// Whether it renews at the anniversary.
    pub renews: bool,
    /// The quantity to renew, where it is not the present one.
    pub renewal_quantity: Option<u32>,
    /// The promo code chosen for the next renewal.
    pub opted_code: Option<String>,
}

impl Subscription {
    /// A subscription that renews as it is.
    pub fn new(offer_id: OfferId, quantity: u32) -> Self {
        Self {
            adobe_id: None,
            offer_id,
            name: String::new(),
            quantity,
            renews: true,
            renewal_quantity: None,
            opted_code: None,
        }
    }

    /// The quantity that renews: 0 where the subscription ends.
    pub fn renewing(&self) -> u32 {
        if self.renews { self.renewal_quantity.unwrap_or(self.quantity) } else { 0 }
    }

    /// The product's name, or its id where the name is not known.
    pub fn label(&self) -> &str {
        if self.name.is_empty() { self.offer_id.as_str() } else { &self.name }
    }
}
