use std::str::FromStr;

use ts_rs::TS;

use crate::{Invalid, text_type::capitals};

/// A two-letter ISO 3166 code.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, TS)]
#[ts(type = "string")]
pub struct Country([u8; 2]);

ascii_code!(Country);

impl FromStr for Country {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        capitals(text, u8::is_ascii_alphabetic).map(Self).ok_or_else(|| {
            Invalid::new(
                "invalid-country",
                format!("“{text}” is not a country. Use its two-letter code, such as US or DE."),
            )
        })
    }
}

/// A market segment: COM, EDU, GOV, or one that Adobe adds.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, TS)]
#[ts(type = "string")]
pub struct Segment([u8; 3]);

ascii_code!(Segment);

impl Segment {
    /// Businesses.
    pub const COMMERCIAL: Self = Self(*b"COM");
    /// Schools and universities.
    pub const EDUCATION: Self = Self(*b"EDU");
    /// Public bodies.
    pub const GOVERNMENT: Self = Self(*b"GOV");

    /// The segment in a word: "Education".
    pub fn name(&self) -> &str {
        match *self {
            Self::COMMERCIAL => "Commercial",
            Self::EDUCATION => "Education",
            Self::GOVERNMENT => "Government",
            _ => self.as_str(),
        }
    }
}

impl FromStr for Segment {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        capitals(text, u8::is_ascii_alphabetic).map(Self).ok_or_else(|| {
            Invalid::new("invalid-segment", format!("“{text}” is not a market segment. Use COM, EDU or GOV."))
        })
    }
}
