//! Customers: where they stand on Adobe's levels, what they subscribe to, and which codes they have used.

mod account;
mod commitment;
mod history;
mod subscription;

pub use account::{Customer, Renewed, Standing};
pub use commitment::{Commitment, Goods};
pub use history::Redemption;
pub use subscription::Subscription;
