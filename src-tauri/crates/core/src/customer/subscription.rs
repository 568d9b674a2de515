use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{Country, Currency, OfferId};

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
    /// The minimum of the high-growth offer that it renews at: 100, 250 or 500.
    #[serde(default)]
    pub high_growth: Option<u32>,
    /// The seats that are paid for in the coming term: renewed early, or ordered on the anniversary.
    #[serde(default)]
    pub renewed_quantity: u32,
    /// Nothing for one in the customer's own country.
    #[serde(default)]
    pub deployment: Option<Deployment>,
    /// Whether it ended at the last anniversary, and is open to a late renewal.
    #[serde(default)]
    pub lapsed: bool,
}

/// A global customer's site in another country.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct Deployment {
    /// Adobe's id, or any name that tells it from the customer's others.
    pub id: String,
    pub country: Option<Country>,
    pub currency: Option<Currency>,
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
            high_growth: None,
            renewed_quantity: 0,
            deployment: None,
            lapsed: false,
        }
    }

    /// The quantity that renews: 0 where the subscription ends.
    pub fn renewing(&self) -> u32 {
        if self.renews && !self.lapsed { self.renewal_quantity.unwrap_or(self.quantity) } else { 0 }
    }

    /// The seats that can be used today: none of one that has lapsed.
    pub fn active(&self) -> u32 {
        if self.lapsed { 0 } else { self.quantity }
    }

    /// Whether both are to one product, in one deployment.
    pub fn is_like(&self, other: &Self) -> bool {
        self.offer_id.product() == other.offer_id.product() && self.deployment_id() == other.deployment_id()
    }

    /// The id of its deployment; nothing at home.
    pub fn deployment_id(&self) -> Option<&str> {
        self.deployment.as_ref().map(|deployment| deployment.id.as_str())
    }

    /// The product's name, or its id where the name is not known.
    pub fn label(&self) -> &str {
        if self.name.is_empty() { self.offer_id.as_str() } else { &self.name }
    }
}
