use rust_decimal::Decimal;

use super::{Currency, Money, round_to};

const FINE_PLACES: u32 = 4;

/// How far the price of one unit is rounded. A line's total is always rounded to the minor unit.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Precision {
    /// To the currency's minor unit.
    MinorUnit,
    /// To four places, for what is sold by the thousand: there a part of a cent adds up.
    Fine,
}

impl Precision {
    /// The precision that keeps an amount as it is written.
    pub fn of(amount: Money, currency: Currency) -> Self {
        let beyond = |amount: Decimal| amount.scale() > currency.places();
        if beyond(amount.0) && beyond(amount.0.normalize()) { Self::Fine } else { Self::MinorUnit }
    }

    /// The most decimal places that an amount keeps.
    pub fn places(self, currency: Currency) -> u32 {
        match self {
            Self::MinorUnit => currency.places(),
            Self::Fine => currency.places().max(FINE_PLACES),
        }
    }

    /// Rounds half away from zero. Zeros beyond the minor unit are left off.
    pub fn round(self, amount: Decimal, currency: Currency) -> Money {
        match self {
            Self::MinorUnit => currency.round(amount),
            Self::Fine => currency.pad(Money(round_to(amount, self.places(currency)))),
        }
    }
}
