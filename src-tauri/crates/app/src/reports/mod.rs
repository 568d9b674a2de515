//! Reports: what the sales earned, the renewals kept and lost, the coming year, and what a new list puts at risk.

mod earnings;
mod forecast;

mod renewal_quotes;
mod retention;
mod risk;
mod sheets;

pub use earnings::{EarningsOrder, EarningsQuery, EarningsReport, EarningsSummary};
pub use forecast::ForecastReport;

use pricedesk_core::{Message, Note};
pub(crate) use renewal_quotes::last_word;
pub use retention::{RetentionReport, RetentionSummary};
pub use risk::{ListAtRisk, RiskPage, RiskReport, RiskRow, RiskSummary};
use serde::{Deserialize, Serialize};
pub use sheets::ReportExport;
use ts_rs::TS;

use crate::{App, Date, Result, store::Memo};

/// The days that a report covers, both included.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct ReportSpan {
    #[ts(type = "string")]
    pub from: Date,
    #[ts(type = "string")]
    pub to: Date,
}

impl ReportSpan {
    fn holds(self, day: Date) -> bool {
        (self.from..=self.to).contains(&day)
    }
}

/// The reports last made. Each key holds the day too, since a customer's state follows the calendar.
#[derive(Default)]
pub(crate) struct ReportCache {
    earnings: Memo<(ReportSpan, Date), EarningsReport>,
    retention: Memo<(ReportSpan, Date), RetentionReport>,
    risk: Memo<(Option<u32>, Date), RiskReport>,
}

impl App {
    /// Whether all lists and customers are the demo's. As in the list of renewals, its customers count only then.
    fn has_only_demo(&self) -> Result<bool> {
        let query = "SELECT coalesce(min(demo), 0) FROM (
            SELECT demo FROM lists WHERE removed_at IS NULL UNION SELECT demo FROM customers WHERE removed_at IS NULL
        )";
        self.store.read(|db| Ok(db.query_row(query, [], |row| row.get(0))?))
    }
}

fn demo_note() -> Note {
    Note::warning("demo", "Demo: these figures are made up.")
}

/// The first few names, and how many more there are.
fn some_of(names: &[String]) -> Message {
    const MOST_NAMED: usize = 5;
    let named = names[..names.len().min(MOST_NAMED)].join(", ");
    match names.len().saturating_sub(MOST_NAMED) {
        0 => message!("{named}"),
        more => message!("{named} and {more} more"),
    }
}
