//! The user's pricing rules: storing them, overruling them for one run, and the rows that each decides.

mod families;
mod overview;
mod policy;

pub use families::FamilyElsewhere;
pub use overview::{RuleOverview, RulePage, RuleView};
pub use policy::PolicyOverrides;
pub(crate) use policy::{put, stored};
