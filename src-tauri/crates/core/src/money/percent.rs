use std::{fmt, str::FromStr};

use rust_decimal::Decimal;
use ts_rs::TS;

use super::{Money, digits, in_range, nearest, plain_decimal, round_to};
use crate::{Invalid, Message};

/// A percentage: "16.67" is 16.67%.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash, TS)]
#[ts(type = "string")]
pub struct Percent(Decimal);

impl Percent {
    /// 0%.
    pub const ZERO: Self = Self(Decimal::ZERO);
    /// 100%.
    pub const WHOLE: Self = Self(Decimal::ONE_HUNDRED);

    /// `part` as a share of `whole`, to two places; nothing where `whole` is 0.
    pub fn of(part: Money, whole: Money) -> Option<Self> {
        let hundredths = || nearest(digits(part.0)?.checked_mul(10_000)?, digits(whole.0)?);
        if let Some(hundredths) = hundredths().filter(|_| part.0.scale() == whole.0.scale()) {
            return Some(Self(Decimal::new(hundredths, 2)));
        }
        let share = part.0.checked_mul(Decimal::ONE_HUNDRED)?.checked_div(whole.0)?;
        in_range(share).then(|| Self(round_to(share, 2)))
    }

    /// The number before the sign: 20 for 20%.
    pub fn decimal(self) -> Decimal {
        self.0
    }

    /// The share of one: 0.2 for 20%.
    pub fn fraction(self) -> Decimal {
        self.0 * Decimal::new(1, 2)
    }

    /// The percentage for a sentence: "12.5%".
    pub fn spoken(self) -> String {
        self.worded().text
    }

    /// The same for a message.
    pub fn worded(self) -> Message {
        message!("{}%", self.0.normalize())
    }
}

impl FromStr for Percent {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        let number = text.trim().strip_suffix('%').unwrap_or(text);
        plain_decimal(number).map(Self).ok_or_else(|| {
            Invalid::new(
                "invalid-percent",
                format!("“{text}” is not a percentage. Write it like 20 or 12.5."),
            )
        })
    }
}

impl fmt::Display for Percent {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.0)
    }
}

travels_as_text!(Percent);
