//! Moving seats to a dearer product during the term.

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::ProductId;

/// An upgrade that Adobe offers.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct UpgradePath {
    pub from: ProductId,
    pub to: ProductId,
    /// Whether some of the seats may stay behind.
    pub partial: bool,
}
