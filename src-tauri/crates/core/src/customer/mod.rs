//! Customers: where they stand on Adobe's levels, what they subscribe to, and which codes they have used.

mod account;
mod anniversary;
mod commitment;
mod history;
mod subscription;

pub use account::{Customer, Renewed, Standing};
pub use anniversary::{LATE_DAYS, OverdueRenewal, is_in_late_window, is_same_anniversary};
pub use commitment::{Commitment, Goods};
pub use history::Redemption;
pub use subscription::Subscription;
