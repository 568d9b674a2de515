//! Many quotes in one table, to be looked over before they go out.

use std::collections::HashMap;

use pricedesk_core::{LastYear, Note};
use serde::Serialize;
use ts_rs::TS;

use super::{cause, latest, outdated};
use crate::{
    App, Date, Error, Result,
    customers::{
        record::{blank_ledger, map_some},
        warnings,
    },
    quotes::{Among, QuoteState, QuoteSum, QuoteSummary, listing::sums, record::quote_of, whole::WholeQuote},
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
    /// A newer list on which it costs more.
    pub dearer_list: Option<u32>,
    /// Why it cannot go to the customer as it is.
    pub refusal: Option<Note>,
}

impl App {
    /// The latest revision of each quote, beside last year's amount and with all that deserves a second look.
    pub fn review_quotes(&self, quotes: &[u32]) -> Result<Review> {
        let wanted =
            self.store.read(|db| quotes.iter().map(|id| quote_of(db, *id)).collect::<Result<Vec<_>>>())?;
        let mut summaries = self.quotes_among(Among::These(&wanted), "")?;
        summaries.reverse();
        let sums = sums(summaries.iter());
        let ids: Vec<_> = summaries.iter().filter_map(|summary| summary.gist.customer).collect();
        let (customers, _) = self.store.read(|db| map_some(db, &ids, self.today(), |it| (it.id, it)))?;
        let customers = HashMap::<_, _>::from_iter(customers);
        let (company, validity, no_sales) = (self.company()?, self.validity(), blank_ledger(""));
        let (lists, mut costs) = (self.lists()?, self.costs_by_quote(&summaries)?);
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
            let lapsed = main.lapsed(self.today()).filter(|_| summary.state.is_undecided());
            let costs = costs.remove(&summary.id).filter(|_| lapsed.is_none()).unwrap_or_default();
            let (dearer_list, dearer) = outdated::dearer_list(&summary, &costs).unzip();
            if summary.state.is_undecided() && lapsed.is_none() {
                warnings.extend(dearer.or_else(|| outdated::past_month(main, &lists, &costs, self.today())));
                warnings.extend(buyer.and_then(|it| outdated::changed_renewal(&quote, it, self.today())));
            }
            quotes.push(ReviewedQuote {
                dearer_list,
                list_name: main.list_name.clone(),
                last_year: main.figures.last_year(ledger),
                refusal: lapsed.or_else(|| refusal(&quote, summary.state, valid_until)),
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
