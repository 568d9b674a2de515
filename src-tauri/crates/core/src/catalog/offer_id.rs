use std::{fmt, str::FromStr};

use compact_str::CompactString;
use ts_rs::TS;

use super::{Level, Segment};
use crate::Invalid;

const PRODUCT_LENGTH: usize = 10;

/// An offer id, such as 65304578CA02A12. One of another shape is kept as written, and has no level.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash, TS)]
#[ts(type = "string")]
pub struct OfferId(CompactString);

/// A product at any level: the first ten characters of Adobe's offer id, or all of any other id.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash, TS)]
#[ts(type = "string")]
pub struct ProductId(CompactString);

fn is_adobe_shaped(id: &str) -> bool {
    let id = id.as_bytes();
    id.len() == 15
        && id.iter().all(u8::is_ascii_alphanumeric)
        && id[8..10].iter().all(u8::is_ascii_alphabetic)
        && id[13..].iter().all(u8::is_ascii_digit)
}

/// What stands in place of a level for a high-growth offer with this minimum.
pub fn high_growth_label(minimum: u32) -> String {
    format!("{minimum}+ HGO")
}

impl OfferId {
    /// The id as text.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// Whether the id has Adobe's fifteen-character shape.
    pub fn is_adobe(&self) -> bool {
        is_adobe_shaped(&self.0)
    }

    fn part(&self, range: std::ops::Range<usize>) -> Option<&str> {
        self.0.get(range).filter(|_| self.is_adobe())
    }

    /// The product that this offer sells.
    pub fn product(&self) -> ProductId {
        ProductId(
            self.part(0..PRODUCT_LENGTH).map_or_else(|| self.0.to_ascii_uppercase(), CompactString::new),
        )
    }

    /// The market segment, where the id names one.
    pub fn segment(&self) -> Option<Segment> {
        match self.part(8..10)? {
            "CA" => Some(Segment::COMMERCIAL),
            "CB" => Some(Segment::EDUCATION),
            "CC" => Some(Segment::GOVERNMENT),
            _ => None,
        }
    }

    /// The volume level.
    pub fn level(&self) -> Option<Level> {
        self.part(10..12)?.parse().ok()
    }

    /// The least quantity of a high-growth offer; nothing for an ordinary one.
    pub fn high_growth_minimum(&self) -> Option<u32> {
        match self.part(12..13)? {
            "X" => Some(100),
            "Y" => Some(250),
            "Z" => Some(500),
            _ => None,
        }
    }

    /// The quantities that the offer is for: "10–49", or "250+ HGO" for a high-growth offer.
    pub fn level_label(&self) -> Option<String> {
        self.high_growth_minimum().map(high_growth_label).or_else(|| self.level().map(Level::label))
    }

    /// The term in months.
    pub fn term_months(&self) -> Option<u32> {
        self.part(13..15)?.parse().ok()
    }

    /// The same offer at another level. An id without a level stays as it is.
    pub fn at_level(&self, level: Level) -> Self {
        let mut id = self.0.clone();
        if self.is_adobe() {
            id.replace_range(10..12, level.as_str());
        }
        Self(id)
    }

    /// The product's high-growth offer with this minimum, or with nothing its ordinary one.
    pub fn with_high_growth(&self, minimum: Option<u32>) -> Self {
        let mut id = self.0.clone();
        if self.is_adobe() && self.high_growth_minimum() != minimum {
            let letter = match minimum {
                Some(100) => "X",
                Some(250) => "Y",
                Some(500) => "Z",
                _ => "A",
            };
            id.replace_range(12..13, letter);
        }
        Self(id)
    }
}

impl FromStr for OfferId {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        let mut id = CompactString::new(text.trim());
        if id.is_empty() {
            return Err(Invalid::new(
                "invalid-offer-id",
                "The offer id is empty. Give one such as 65304578CA02A12.",
            ));
        }
        if is_adobe_shaped(&id) {
            id.make_ascii_uppercase();
        }
        Ok(Self(id))
    }
}

impl ProductId {
    /// The id as text.
    pub fn as_str(&self) -> &str {
        &self.0
    }
}

impl FromStr for ProductId {
    type Err = Invalid;

    /// Reads an offer id at any level, or its first ten characters.
    fn from_str(text: &str) -> Result<Self, Invalid> {
        Ok(text.parse::<OfferId>()?.product())
    }
}

impl fmt::Display for OfferId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl fmt::Display for ProductId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

travels_as_text!(OfferId);
travels_as_text!(ProductId);
