use std::{fmt, str::FromStr};

use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{Currency, plain_decimal};
use crate::Invalid;

/// What one unit of a currency costs in another. Always above 0.
#[derive(Clone, Copy, PartialEq, Eq, TS)]
#[ts(type = "string")]
pub struct Rate(Decimal);

impl Rate {
    /// No conversion.
    pub const ONE: Self = Self(Decimal::ONE);

    /// The number to multiply by.
    pub fn decimal(self) -> Decimal {
        self.0
    }
}

impl FromStr for Rate {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        let rate =
            plain_decimal(text).filter(|rate| *rate > Decimal::ZERO && *rate <= Decimal::from(1_000_000));
        rate.map(Self).ok_or_else(|| {
            Invalid::new(
                "invalid-rate",
                format!("“{text}” is not an exchange rate. Give a number above 0 and up to a million, such as 0.92."),
            )
        })
    }
}

impl fmt::Display for Rate {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.0)
    }
}

travels_as_text!(Rate);

/// A rate that the user keeps: one `from` costs `rate` of `to`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct ExchangeRate {
    pub from: Currency,
    pub to: Currency,
    pub rate: Rate,
}
