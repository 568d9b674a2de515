use std::str::FromStr;

use ts_rs::TS;

use crate::{Invalid, text_type::capitals};

/// A two-letter ISO 3166 code.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, TS)]
#[ts(type = "string")]
pub struct Country([u8; 2]);

ascii_code!(Country);

impl Country {
    /// The country that gave out a VAT or tax ID, where its form tells.
    pub fn of_tax_id(id: &str) -> Option<Self> {
        const PREFIXES: &str =
            "AT BE BG CH CY CZ DE DK EE EL ES FI FR GB HR HU IE IT LT LU LV MT NL NO PL PT RO SE SI SK XI";
        let id: String = id.chars().filter(char::is_ascii_alphanumeric).collect();
        let id = id.to_ascii_uppercase();
        let (prefix, rest) = id.split_at_checked(2)?;
        // Up to two letters may follow the prefix, as in ATU12345678. More make it a word.
        if !rest.bytes().take(3).any(|byte| byte.is_ascii_digit()) {
            return None;
        }
        let is_japanese =
            id.len() == 14 && id.starts_with('T') && id.bytes().skip(1).all(|it| it.is_ascii_digit());
        let code = match prefix {
            _ if is_japanese => "JP",
            "EL" => "GR",
            "XI" => "GB",
            _ => PREFIXES.split(' ').find(|known| *known == prefix)?,
        };
        code.parse().ok()
    }
}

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
