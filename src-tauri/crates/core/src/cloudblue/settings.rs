use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{Mode, PriceRules, RECURRING};

/// What the user decides about price files, and keeps from month to month.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
#[ts(rename = "PriceFileSettings")]
pub struct Settings {
    pub mode: Mode,
    pub plan_id: Option<u32>,
    pub template_id: Option<u32>,
    pub vendor_id: String,
    pub prices: PriceRules,
    /// Whether filling gives a row billed by the month a twelfth of the yearly price.
    pub monthly_twelfth: bool,
    pub vocabulary: Vocabulary,
}

/// The values that the user's platform knows. CloudBlue publishes no full lists, so others only warn.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
#[ts(rename = "PriceFileVocabulary")]
pub struct Vocabulary {
    pub fee_types: Vec<String>,
    pub rating_attributes: Vec<String>,
    pub level_hints: Vec<String>,
    /// The rating attribute of a row under a three-year commitment.
    pub commitment_attribute: String,
    /// The rating attribute of a consumable's row.
    pub consumable_attribute: String,
}

impl Default for Vocabulary {
    fn default() -> Self {
        let words = |words: &str| words.split(' ').map(str::to_owned).collect();
        Self {
            fee_types: words(RECURRING),
            rating_attributes: words("MOQ_100 MOQ_250 MOQ_500 HVD18POS"),
            level_hints: words("01 02 03 04 12 13 14 T1 T2 T3 T4 T5 T6 T7 TA TB TC TD TE TF TG"),
            commitment_attribute: "3YC".into(),
            consumable_attribute: "CONSUMABLE".into(),
        }
    }
}
