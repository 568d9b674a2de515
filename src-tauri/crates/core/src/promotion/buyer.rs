use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{Country, ProductId};

/// Who a code is tried for.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Buyer {
    pub country: Option<Country>,
    /// Nothing while no customer is chosen.
    pub history: Option<History>,
}

/// What a customer's past orders mean for codes.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct History {
    /// Every product that the customer has or once had.
    pub owned: Vec<ProductId>,
    pub used: Vec<CodeUse>,
}

/// A code that a customer redeemed.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct CodeUse {
    pub code: String,
    /// The day of the order, where it is known.
    #[ts(type = "string | null")]
    pub date: Option<Date>,
}
