//! Many quotes in one table, to be looked over before they go out.

use std::collections::{HashMap, HashSet};

use pricedesk_core::{LastYear, Note};
use serde::Serialize;
use ts_rs::TS;

use super::{cause, latest};
use crate::{
    App, Date, Error, Result,
    customers::{record::blank_ledger, warnings},
    quotes::{QuoteState, QuoteSum, QuoteSummary, listing::sums, record::quote_of, whole::WholeQuote},
    store::UNREADABLE,
};

/// The quotes as they are now, in the order of their numbers. Those that have been removed are left out.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct Review {
    pub quotes: Vec<ReviewedQuote>,
    pub sums: Vec<QuoteSum>,
}

/// One row of a [`Review`]. Its figures are those of the chosen or first option.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct ReviewedQuote {
    pub summary: QuoteSummary,
    pub list_name: String,
    #[ts(type = "string")]
    pub valid_until: Date,
    pub last_year: Option<LastYear>,
    pub warnings: Vec<Note>,
    /// Why it cannot go to the customer as it is.
    pub refusal: Option<Note>,
}

impl App {
    /// The latest revision of each quote, beside last year's amount and with all that deserves a second look.
    pub fn review_quotes(&self, quotes: &[u32]) -> Result<Review> {
        let wanted: HashSet<u32> =
            self.store.read(|db| quotes.iter().map(|id| quote_of(db, *id)).collect())?;
        let mut summaries = self.list_quotes("")?;
        summaries.retain(|summary| wanted.contains(&summary.quote));
        summaries.reverse();
        let sums = sums(summaries.iter());
        let customers: HashMap<_, _> = self.customer_records()?.into_iter().map(|it| (it.id, it)).collect();
        let (company, validity, no_sales) = (self.company()?, self.validity(), blank_ledger(""));
        let mut quotes = Vec::new();
        for summary in summaries {
            let quote = match self.store.read(|db| latest(db, summary.quote)) {
                Ok(quote) => quote,
                // The list of quotes names the damaged ones.
                Err(error) if error.code == UNREADABLE => continue,
                Err(error) => return Err(error),
            };
            let (main, valid_until) = (quote.main(), quote.last_day(validity));
            let buyer = main.draft.customer.and_then(|id| customers.get(&id));
            let ledger = buyer.map_or(&no_sales, |buyer| &buyer.ledger);
            let todays =
                buyer.filter(|_| main.draft.addressee.is_none()).map(|it| &it.customer.profile.email);
            let mut warnings: Vec<_> = quote.options.iter().flat_map(|it| warnings(&it.figures)).collect();
            warnings.extend(company.tax_warnings(&main.draft, &main.basis.customer, &main.figures));
            warnings
                .extend(todays.unwrap_or(&main.figures.addressee.email).trim().is_empty().then(no_recipient));
            quotes.push(ReviewedQuote {
                list_name: main.list_name.clone(),
                last_year: main.figures.last_year(ledger),
                refusal: refusal(&quote, summary.state, valid_until),
                summary,
                valid_until,
                warnings,
            });
        }
        Ok(Review { quotes, sums })
    }
}

fn no_recipient() -> Note {
    Note::warning("email-missing", "It has no e-mail address, so its draft has no recipient.")
}

fn refusal(quote: &WholeQuote, state: QuoteState, valid_until: Date) -> Option<Note> {
    let expired = || {
        let message = message!("It was valid until {valid_until}. Reprice it, or give it a later day.");
        (state == QuoteState::Expired).then(|| Error::input("quote-expired", message))
    };
    quote.require_fit_for_customer().err().or_else(expired).as_ref().map(cause)
}
