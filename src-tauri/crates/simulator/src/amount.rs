//! Amounts as whole billionths, the finest unit in Adobe's proration.

use serde_json::Value;

const PLACES: u32 = 9;
const ONE: i128 = 10_i128.pow(PLACES);

/// A price or a percentage. Never negative.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Amount(i128);

impl Amount {
    /// Reads a figure that a test or the demo spells out, such as `"365.00"`.
    ///
    /// # Panics
    /// If it is not a plain decimal of at most nine places. No request reaches this.
    #[track_caller]
    pub fn of(text: &str) -> Self {
        let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
        let width = PLACES as usize;
        match format!("{whole}{fraction:0<width$}").parse() {
            Ok(billionths) if billionths >= 0 && fraction.len() <= width => Self(billionths),
            _ => panic!("{text:?} is not an amount such as 365.00"),
        }
    }

    pub(crate) fn hundredths(count: i64) -> Self {
        Self(i128::from(count) * (ONE / 100))
    }

    pub(crate) fn plus(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }

    /// The difference, not below zero.
    pub(crate) fn less(self, other: Self) -> Self {
        Self((self.0 - other.0).max(0))
    }

    pub(crate) fn times(self, factor: i64) -> Self {
        Self(self.0 * i128::from(factor))
    }

    /// The quotient to nine places.
    pub(crate) fn over(self, divisor: i64) -> Self {
        Self(nearest(self.0, i128::from(divisor)))
    }

    /// What is left after `percent` off, rounded once.
    pub(crate) fn less_percent(self, percent: Self, places: u32) -> Self {
        let kept = (100 * ONE - percent.0).max(0);
        Self(nearest(self.0 * kept, 100 * ONE * step(places)) * step(places))
    }

    pub(crate) fn rounded(self, places: u32) -> Self {
        Self(nearest(self.0, step(places)) * step(places))
    }

    /// As a price list writes it: `365.00`.
    pub(crate) fn text(self, places: u32) -> String {
        let Self(billionths) = self.rounded(places);
        let whole = billionths / ONE;
        match places as usize {
            0 => whole.to_string(),
            width => format!("{whole}.{:0width$}", billionths % ONE / step(places)),
        }
    }

    /// As an order or a promotion writes it: a JSON number, exact up to fifteen digits.
    pub(crate) fn number(self) -> Value {
        let text = self.text(PLACES);
        let shortest = text.trim_end_matches('0').trim_end_matches('.');
        shortest.parse().map_or(Value::Null, Value::Number)
    }
}

/// The decimal places of a currency's minor unit.
pub(crate) fn places(currency: &str) -> u32 {
    if matches!(currency, "JPY" | "KRW") { 0 } else { 2 }
}

fn step(places: u32) -> i128 {
    10_i128.pow(PLACES - places)
}

/// Divides, rounding a half up.
fn nearest(dividend: i128, divisor: i128) -> i128 {
    (2 * dividend + divisor) / (2 * divisor)
}
