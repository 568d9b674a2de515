//! Which quotes were made for a renewal, and whether they have lost it.

use std::collections::BTreeMap;

use pricedesk_core::{CustomerId, QuoteKind, is_same_anniversary, report::Party};

use super::ReportSpan;
use crate::{
    App, Date, Result,
    quotes::{Among, QuoteState, QuoteSummary},
};

/// The saved quotes for renewals by whom they are for, the latest first.
pub(super) struct RenewalQuotes(BTreeMap<String, Vec<QuoteSummary>>);

impl App {
    pub(super) fn renewal_quotes(&self, among: Among, demo: bool) -> Result<RenewalQuotes> {
        let mut quotes = BTreeMap::<_, Vec<_>>::new();
        for quote in self.quotes_among(among, "")? {
            if quote.gist.kind == QuoteKind::Renewal && quote.demo == demo {
                quotes.entry(key(quote.gist.customer, &quote.gist.customer_name)).or_default().push(quote);
            }
        }
        Ok(RenewalQuotes(quotes))
    }
}

/// Tells customers apart: by their id, or else by the name that was typed.
pub(super) fn key(customer: Option<CustomerId>, name: &str) -> String {
    customer.map_or_else(|| Party::named(name), |id| Party::stored(id.0, name)).key
}

impl RenewalQuotes {
    pub(super) fn all(&self) -> impl Iterator<Item = &QuoteSummary> {
        self.0.values().flatten()
    }

    /// The quotes for one of a stored customer's renewals.
    pub(super) fn of(&self, customer: CustomerId, anniversary: Date) -> Vec<&QuoteSummary> {
        for_renewal(self.0.get(&key(Some(customer), "")).map_or(&[][..], Vec::as_slice), anniversary)
    }

    /// The quote with which a stored customer's renewal was lost.
    pub(super) fn lost(&self, customer: CustomerId, anniversary: Date) -> Option<&QuoteSummary> {
        last_word(&self.of(customer, anniversary))
    }

    /// The quotes with which the period's renewals were lost, each with its anniversary.
    pub(super) fn lost_in(&self, span: ReportSpan) -> impl Iterator<Item = (&QuoteSummary, Date)> {
        self.0.values().flat_map(move |quotes| {
            quotes.iter().filter_map(move |quote| {
                let day =
                    quote.gist.starts.filter(|day| quote.state == QuoteState::Lost && span.holds(*day))?;
                (last_word(&for_renewal(quotes, day))?.id == quote.id).then_some((quote, day))
            })
        })
    }
}

fn for_renewal(quotes: &[QuoteSummary], anniversary: Date) -> Vec<&QuoteSummary> {
    quotes
        .iter()
        .filter(|it| it.gist.starts.is_some_and(|day| is_same_anniversary(day, anniversary)))
        .collect()
}

/// The latest lost one of a renewal's quotes, unless another was won or may still be.
pub(crate) fn last_word<'a>(quotes: &[&'a QuoteSummary]) -> Option<&'a QuoteSummary> {
    let is_alive = |quote: &&QuoteSummary| !matches!(quote.state, QuoteState::Lost | QuoteState::Expired);
    if quotes.iter().any(is_alive) { None } else { latest_lost(quotes) }
}

pub(super) fn latest_lost<'a>(quotes: &[&'a QuoteSummary]) -> Option<&'a QuoteSummary> {
    quotes.iter().copied().find(|quote| quote.state == QuoteState::Lost)
}
