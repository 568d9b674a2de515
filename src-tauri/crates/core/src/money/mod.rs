//! Amounts, currencies, percentages and exchange rates.

mod amount;
mod currency;
mod percent;
mod precision;
mod rate;

pub use amount::Money;
pub use currency::Currency;
pub use percent::Percent;
pub use precision::Precision;
pub use rate::{ExchangeRate, Rate};

use rust_decimal::{Decimal, RoundingStrategy};

/// Rounds half away from zero, and keeps trailing zeros so that the result prints with `places` digits.
pub fn round_to(value: Decimal, places: u32) -> Decimal {
    let extra = value.scale().checked_sub(places).and_then(|extra| 10i64.checked_pow(extra));
    if let Some(digits) = digits(value).zip(extra).and_then(|(digits, extra)| nearest(digits, extra)) {
        return Decimal::new(digits, places);
    }
    let mut rounded = value.round_dp_with_strategy(places, RoundingStrategy::MidpointAwayFromZero);
    rounded.rescale(places);
    if rounded.is_zero() {
        rounded.set_sign_positive(true);
    }
    rounded
}

/// The number without its point, where that fits a machine word. Every real price does, and whole-number
/// arithmetic on it is several times quicker than the library's 96 bits.
#[inline]
fn digits(value: Decimal) -> Option<i64> {
    value.mantissa().try_into().ok()
}

/// The whole number nearest to a quotient, half away from zero.
#[inline]
fn nearest(dividend: i64, divisor: i64) -> Option<i64> {
    let (quotient, rest) = (dividend.checked_div(divisor)?, dividend % divisor);
    let rounds_away = rest.unsigned_abs() >= divisor.unsigned_abs().div_ceil(2);
    Some(if rounds_away { quotient + dividend.signum() * divisor.signum() } else { quotient })
}

/// Small enough that sums of a million amounts, or an amount times any quantity, cannot overflow.
const LARGEST: i64 = 1_000_000_000_000_000_000;

fn in_range(value: Decimal) -> bool {
    is_within(value, LARGEST)
}

/// Whether the number, without its sign, is below `limit`.
#[inline]
pub(crate) fn is_within(value: Decimal, limit: i64) -> bool {
    value.mantissa().abs() < limit.into() || value.abs() < Decimal::from(limit)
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
