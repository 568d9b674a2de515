//! What a list says about the time that a price pays for.

use rust_decimal::Decimal;

use crate::Money;

/// A year's price from a month's; nothing if that is too large to calculate with.
pub fn twelve_months(monthly: Money) -> Option<Money> {
    Money::new(monthly.decimal().checked_mul(Decimal::from(12))?)
}

/// Whether an offer with this product type detail is prorated. Adobe has two values; any other text does not tell.
pub fn is_prorated(type_detail: &str) -> Option<bool> {
    if type_detail.trim().eq_ignore_ascii_case("annual") {
        return Some(true);
    }
    if type_detail.is_empty() {
        return None;
    }
    let letters: String = type_detail.to_lowercase().matches(char::is_alphabetic).collect();
    ["noprorat", "nonprorat", "notprorat"].iter().any(|denial| letters.contains(denial)).then_some(false)
}
