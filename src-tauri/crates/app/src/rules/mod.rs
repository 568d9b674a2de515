//! The user's pricing rules: storing them, overruling them for one run, and the rows that each decides.

mod overview;
mod policy;

pub use overview::{RuleOverview, RulePage, RuleView};
pub use policy::PolicyOverrides;
pub(crate) use policy::{put, stored};
