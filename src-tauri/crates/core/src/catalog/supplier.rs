use serde::{Deserialize, Serialize};
use ts_rs::TS;

/// A stored supplier's number. It stays the same whatever the supplier is renamed to.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, TS)]
pub struct SupplierId(pub u32);
