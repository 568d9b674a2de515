use std::str::FromStr;

use rust_decimal::Decimal;
use ts_rs::TS;

use super::{Money, round_to};
use crate::{Invalid, text_type::capitals};

/// A three-letter ISO 4217 code. Any is accepted: Adobe adds currencies.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, TS)]
#[ts(type = "string")]
pub struct Currency(
    [u8; 3],
    /// The places of the minor unit, looked up once because every price is rounded to them.
    u8,
);

ascii_code!(Currency);

impl Currency {
    /// The US dollar.
    pub const USD: Self = Self(*b"USD", 2);

    fn with_code(code: [u8; 3]) -> Self {
        let listed = str::from_utf8(&code).ok().and_then(iso_currency::Currency::from_code);
        Self(code, listed.and_then(|listed| listed.exponent()?.try_into().ok()).unwrap_or(2))
    }

    /// Decimal places of the minor unit, as ISO 4217 has them; two for a code that it lacks.
    pub fn places(self) -> u32 {
        self.1.into()
    }

    /// One cent, or one yen.
    pub fn minor_unit(self) -> Money {
        Money(Decimal::new(1, self.places()))
    }

    /// Rounds to the minor unit, half away from zero.
    pub fn round(self, amount: Decimal) -> Money {
        Money(round_to(amount, self.places()))
    }

    /// The same amount with at least the minor unit's places, and no other trailing zeros.
    pub fn pad(self, amount: Money) -> Money {
        let mut padded = amount.0.normalize();
        padded.rescale(padded.scale().max(self.places()));
        Money(padded)
    }
}

impl FromStr for Currency {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        capitals(text, u8::is_ascii_alphabetic).map(Self::with_code).ok_or_else(|| {
            Invalid::new(
                "invalid-currency",
                format!("“{text}” is not a currency. Use its three-letter code, such as USD or EUR."),
            )
        })
    }
}
