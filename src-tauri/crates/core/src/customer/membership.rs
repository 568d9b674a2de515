//! The groups and kinds of customer that Adobe has rules of their own for.

use serde::{Deserialize, Serialize};
use ts_rs::TS;

/// A group of customers whose seats are pooled for the level.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct LinkedMembership {
    /// Adobe's id of the group.
    pub id: Option<String>,
    /// May be empty.
    pub name: String,
}

/// A part of the education segment. Some offers are for one part only.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum SubSegment {
    K12,
    HigherEducation,
    NonProfit,
}

impl SubSegment {
    /// Reads Adobe's `K_12`, `HIGHER_ED` and `NON_PROFIT`, and the ways in which lists and people write them.
    pub fn read(text: &str) -> Option<Self> {
        let letters: String = text.to_lowercase().matches(char::is_alphanumeric).collect();
        match letters.as_str() {
            "k12" => Some(Self::K12),
            "hed" | "highered" | "highereducation" => Some(Self::HigherEducation),
            "nonprofit" => Some(Self::NonProfit),
            _ => None,
        }
    }

    /// The sub-segment in words.
    pub fn name(self) -> &'static str {
        match self {
            Self::K12 => "K-12",
            Self::HigherEducation => "Higher education",
            Self::NonProfit => "Non-profit",
        }
    }
}
