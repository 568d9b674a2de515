//! What the sales earned, which renewals were kept, and what is still to come. No sum mixes two currencies.

mod earned;
mod forecast;
mod grouping;
mod months;
mod retention;
mod risk;
mod shares;

pub use earned::Earned;
pub use forecast::{ComingRenewal, Forecast, ForecastMonth};
pub use grouping::{BookedSale, Earnings, EarningsRow, EarningsTotal, Grouping, MonthEarned, Party};
pub use retention::{DecidedRenewal, LossReason, RenewalTally, Retention, Valuation};
pub use risk::{Exposure, RiskTotal};
