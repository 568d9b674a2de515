//! Customers: where they stand on Adobe's levels, what they subscribe to, and which codes they have used.

mod account;
mod anniversary;
mod commitment;
mod high_growth;
mod history;
mod lock;
mod membership;
mod profile;
mod subscription;
mod validation;

pub use account::{Customer, Renewed, Standing};
pub use anniversary::{
    EARLY_DAYS, LATE_DAYS, OverdueRenewal, is_in_early_window, is_in_late_window, is_same_anniversary,
    last_late_day,
};
pub(crate) use commitment::DAYS_TO_COMPLY;
pub use commitment::{Commitment, Goods, LEAST_COMMITTED_LICENCES};
pub use high_growth::{HIGH_GROWTH_MINIMUMS, has_high_growth_offers};
pub use history::Redemption;
pub use lock::LockedPrice;
pub use membership::{LinkedMembership, SubSegment};
pub use profile::{Address, LastPrice, Profile, TaxKind, TaxTreatment};
pub use subscription::{Deployment, Subscription};
