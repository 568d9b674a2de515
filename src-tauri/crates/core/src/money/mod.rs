//! Amounts, currencies, percentages and exchange rates.

mod amount;
mod currency;
mod percent;
mod rate;

pub use amount::Money;
pub use currency::Currency;
pub use percent::Percent;
pub use rate::{ExchangeRate, Rate};

use rust_decimal::{Decimal, RoundingStrategy};

/// Rounds half away from zero, and keeps trailing zeros so that the result prints with `places` digits.
pub fn round_to(value: Decimal, places: u32) -> Decimal {
    let mut rounded = value.round_dp_with_strategy(places, RoundingStrategy::MidpointAwayFromZero);
    rounded.rescale(places);
    if rounded.is_zero() {
        rounded.set_sign_positive(true);
    }
    rounded
}

/// Small enough that sums of a million amounts, or an amount times any quantity, cannot overflow.
const LARGEST: i64 = 1_000_000_000_000_000_000;

fn in_range(value: Decimal) -> bool {
    value.abs() < Decimal::from(LARGEST)
}

/// A number as programs write it: digits, a point, perhaps a sign or an exponent.
fn plain_decimal(text: &str) -> Option<Decimal> {
    let text = text.trim();
    // The library would read "1_0" as ten.
    if text.contains('_') || text.len() > 64 {
        return None;
    }
    let value = match text.split_once(['e', 'E']) {
        Some((_, exponent)) if exponent.len() > 3 => return None,
        Some(_) => Decimal::from_scientific(text),
        None => text.parse(),
    };
    value.ok().filter(|value| in_range(*value))
}
