//! What the reseller knows of a customer beside their licences: whom to write to, and how they are billed.

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{Currency, Language, Money, Percent, ProductId};

/// Any text may be empty.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct Profile {
    /// The reseller's own customer number.
    pub number: String,
    /// The person whom quotes are addressed to.
    pub contact: String,
    pub email: String,
    pub address: Address,
    pub vat_id: String,
    /// Who looks after the customer at the reseller.
    pub owner: String,
    /// For the reseller alone.
    pub notes: String,
    pub language: Option<Language>,
    /// What they are quoted in.
    pub currency: Option<Currency>,
    pub tax: Option<TaxTreatment>,
    /// What they paid before there was a sale on record.
    pub last_prices: Vec<LastPrice>,
}

/// A postal address, but for its country.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct Address {
    /// May have several lines.
    pub street: String,
    pub postcode: String,
    pub city: String,
    pub region: String,
}

/// How a customer is taxed.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct TaxTreatment {
    pub kind: TaxKind,
    /// For [`TaxKind::Rate`] only.
    pub rate: Option<Percent>,
    /// What the documents say about it. Empty for the usual sentence in their language.
    pub sentence: String,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum TaxKind {
    #[default]
    Rate,
    /// The customer accounts for the tax themselves.
    ReverseCharge,
    None,
}

/// The customer's price for one unit of a product in the last term.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct LastPrice {
    pub product: ProductId,
    pub unit_price: Money,
    /// Nothing where it was given without one.
    pub currency: Option<Currency>,
}

impl Profile {
    /// Last year's price of this product.
    pub fn last_price(&self, product: &ProductId) -> Option<&LastPrice> {
        self.last_prices.iter().find(|last| last.product == *product)
    }
}
