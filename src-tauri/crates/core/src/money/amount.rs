use std::{fmt, iter::Sum, ops, str::FromStr};

use rust_decimal::Decimal;
use ts_rs::TS;

use super::{digits, in_range, plain_decimal};
use crate::Invalid;

/// An exact amount. It prints with the places it was given; [`Currency::round`](crate::Currency::round) sets them.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash, TS)]
#[ts(type = "string")]
pub struct Money(pub(crate) Decimal);

impl Money {
    /// Nothing, without decimal places.
    pub const ZERO: Self = Self(Decimal::ZERO);

    /// The amount, unless it is too large to calculate with (10¹⁸ and more).
    pub fn new(amount: Decimal) -> Option<Self> {
        in_range(amount).then_some(Self(amount))
    }

    /// The number, for arithmetic that ends in [`Currency::round`](crate::Currency::round).
    pub fn decimal(self) -> Decimal {
        self.0
    }

    /// The amount without its sign.
    pub fn abs(self) -> Self {
        Self(self.0.abs())
    }
}

impl FromStr for Money {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        plain_decimal(text).map(Self).ok_or_else(|| {
            Invalid::new("invalid-amount", format!("“{text}” is not an amount. Write it like 1234.56."))
        })
    }
}

impl fmt::Display for Money {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // Not forwarded: a precision in the caller's format would truncate.
        write!(f, "{}", if self.0.is_zero() { self.0.abs() } else { self.0 })
    }
}

travels_as_text!(Money);

impl ops::Add for Money {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let same_places = digits(self.0).zip(digits(other.0)).filter(|_| self.0.scale() == other.0.scale());
        if let Some(sum) = same_places.and_then(|(one, other)| one.checked_add(other)) {
            return Self(Decimal::new(sum, self.0.scale()));
        }
        let mut sum = self.0 + other.0;
        // Adding zero would otherwise drop the zero's places.
        sum.rescale(self.0.scale().max(other.0.scale()));
        Self(sum)
    }
}

impl ops::Sub for Money {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl ops::Neg for Money {
    type Output = Self;

    fn neg(self) -> Self {
        // A zero has no sign, which a spreadsheet would show.
        if self.0.is_zero() { self } else { Self(-self.0) }
    }
}

impl Sum for Money {
    fn sum<I: Iterator<Item = Self>>(amounts: I) -> Self {
        amounts.fold(Self::ZERO, ops::Add::add)
    }
}
