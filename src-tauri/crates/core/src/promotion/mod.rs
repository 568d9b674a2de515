//! Adobe's flexible discounts: their terms, who may use them, and finding one by its code.

mod buyer;
mod eligibility;
mod hours;
mod lookup;
mod terms;

pub use buyer::{Buyer, CodeUse, History};
pub use eligibility::Refusal;
pub(crate) use eligibility::{Candidate, Effect};
pub use hours::Hours;
pub use lookup::{nearest_codes, promotions_with_code, same_code};
pub use terms::{Category, FixedValue, Outcome, Phase, Promotion};
