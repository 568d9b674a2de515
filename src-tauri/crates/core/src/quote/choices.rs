//! What an editor may offer for a quote, so that it need know no rule of the trade itself.

use jiff::{ToSpan, civil::Date};
use serde::Serialize;
use ts_rs::TS;

use super::{Quote, QuoteBasis, QuoteKind, QuoteLine};
use crate::{Commitment, EARLY_DAYS, LEAST_COMMITTED_LICENCES, Subscription};

/// The choices that are open to a quote's customer, as the quote knows them.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, TS)]
pub struct QuoteChoices {
    /// What may be upgraded. They also name the customer's deployments.
    pub subscriptions: Vec<Subscription>,
    /// The commitment that the customer has already when the quote's term begins.
    pub commitment: Option<Commitment>,
    /// The minimum that a new or raised commitment starts out with.
    pub least_commitment: u32,
    /// For a renewal that is still to come: the first day on which it can be ordered early.
    #[ts(type = "string | null")]
    pub early_from: Option<Date>,
    pub high_growth: Vec<HighGrowthChoice>,
}

/// The high-growth offers that the list has for a line, and that the customer may newly take.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct HighGrowthChoice {
    pub line: u32,
    /// In rising order.
    pub minimums: Vec<u32>,
}

impl QuoteBasis {
    /// The choices for a quote that was priced on this basis.
    pub fn choices(&self, quote: &Quote) -> QuoteChoices {
        let start = quote.period.map_or(self.date, |period| period.from);
        let commitment = self.customer.commitment_on(start);
        let is_committed = commitment.is_some() || quote.commitment.is_some();
        let lines = quote.lines.iter().filter(|_| is_committed && quote.kind != QuoteKind::Upgrade);
        let first_day = start.saturating_sub(EARLY_DAYS.days()).max(self.date);
        QuoteChoices {
            subscriptions: self.customer.subscriptions.clone(),
            least_commitment: commitment
                .as_ref()
                .and_then(|it| it.licences)
                .unwrap_or(LEAST_COMMITTED_LICENCES),
            commitment,
            early_from: (quote.kind == QuoteKind::Renewal && first_day < start).then_some(first_day),
            high_growth: lines.filter_map(|line| self.high_growth_choice(line)).collect(),
        }
    }

    fn high_growth_choice(&self, line: &QuoteLine) -> Option<HighGrowthChoice> {
        let product = line.offer_id.as_ref()?.product();
        let listed: Vec<_> =
            self.rows_of(&product).filter_map(|row| row.offer.id.high_growth_minimum()).collect();
        let mut minimums = self.customer.high_growth_choices();
        minimums.retain(|minimum| listed.contains(minimum));
        (!minimums.is_empty()).then_some(HighGrowthChoice { line: line.number, minimums })
    }
}
