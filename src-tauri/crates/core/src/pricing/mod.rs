//! From list price to customer price: the user's rules, the calculation, and its explanation.

mod explain;
mod notes;
mod policy;
mod price;
mod pricer;
mod rule;
mod rule_book;
mod rule_index;
mod shortlist;

pub use explain::{Explanation, Step};
pub use policy::{Ending, PassOn, Policy};
pub use price::{Figures, Limit, Price, PromoPrice};
pub use pricer::Pricer;
pub use rule::{CustomerId, Rule, Scope, ScopedRule, same_family};
pub use rule_index::RuleIndex;
