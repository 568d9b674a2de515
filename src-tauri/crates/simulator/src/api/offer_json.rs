//! An offer's attributes, as both versions of the price list name them.

use serde_json::Value;

use super::Heading;
use crate::{
    Offer,
    amount::places,
    calendar::{add_days, add_months},
    data::{Change, OfferId},
    ordering::levels,
};

/// What v3 sends unasked.
pub(super) const DEFAULT: [&str; 6] =
    ["offerId", "productFamily", "discountCode", "firstOrderDate", "lastOrderDate", "partnerPrice"];

/// The rest that describes the product, at any level.
#[rustfmt::skip]
pub(super) const OF_PRODUCT: [&str; 11] = [
    "productType", "productTypeDetail", "additionalDetail", "operatingSystem", "language", "version",
    "users", "metric", "bridge", "upcEanCode", "gtinCode",
];

/// The rest that describes one row.
#[rustfmt::skip]
pub(super) const OF_ROW: [&str; 10] = [
    "estimatedStreetPrice", "levelDetails", "acdIndicator", "acdEffectiveDate", "acdDescription",
    "estimatedShipDate", "publicAnnounceDate", "rmaRequestDeadline", "pool", "duration",
];

/// An object of these attributes; null where the offer has no value.
pub(super) fn attributes(offer: &Offer, list: &Heading, names: &[&str]) -> Value {
    names.iter().map(|name| (*name, attribute(offer, list, name))).collect()
}

fn attribute(offer: &Offer, list: &Heading, name: &str) -> Option<String> {
    let id = OfferId(&offer.id);
    let (first, last) = list.order_dates(offer);
    let stamp = |date| format!("{date}T00:00:00.000Z");
    let by_kind = |transaction: &str, enterprise: &str, team: &str| match id.is_consumable() {
        true => transaction.to_owned(),
        false if offer.is_enterprise() => enterprise.to_owned(),
        false => team.to_owned(),
    };
    Some(match name {
        "offerId" => offer.id.clone(),
        "productFamily" => offer.name.clone(),
        "discountCode" => offer.discount_code.clone()?,
        "firstOrderDate" | "estimatedShipDate" => stamp(first),
        "lastOrderDate" => stamp(last),
        "publicAnnounceDate" => stamp(add_months(first, -1)),
        "rmaRequestDeadline" => stamp(add_days(last, 14)),
        "partnerPrice" => offer.price.text(places(list.currency)),
        "estimatedStreetPrice" => offer.street.text(places(list.currency)),
        "productType" => by_kind("Transaction New", "Enterprise Hosted Subscription New", "Subscription New"),
        "productTypeDetail" if offer.prorated => "Annual".into(),
        "productTypeDetail" => "No Proration".into(),
        "additionalDetail" => offer.detail.clone()?,
        "operatingSystem" => by_kind("Other", "Multiple Platforms", "Multiple Platforms"),
        "language" => language(list.region).into(),
        "version" => "ALL".into(),
        "users" => by_kind("Per Transaction", "1 User", "1 User"),
        "metric" => by_kind("Transaction", "User", "User"),
        "bridge" => by_kind("Standard", "Enterprise", "Standard"),
        "upcEanCode" => format!("0000{}", id.sku()),
        "gtinCode" => format!("00000{}", id.sku()),
        "levelDetails" => levels::details(id),
        "acdIndicator" => change_words(offer.change?).0.into(),
        "acdDescription" => change_words(offer.change?).1.into(),
        "acdEffectiveDate" => offer.change.map(|_| stamp(list.month))?,
        "pool" => "Application".into(),
        "duration" => "12 Months".into(),
        _ => return None,
    })
}

fn change_words(change: Change) -> (&'static str, &'static str) {
    match change {
        Change::Added => ("Add", "New part number"),
        Change::Repriced => ("Change", "Price change"),
        Change::Deleted => ("Delete", "End of sale"),
    }
}

fn language(region: &str) -> &'static str {
    match region {
        "JP" => "Japanese",
        "AP" => "Multi Asian Languages",
        "WE" | "EE" => "Multi European Languages",
        "PA" => "Multi Language Australia",
        "LA" | "MX" => "Multi Latin American Languages",
        _ => "Multi NorthAmerican Language",
    }
}
