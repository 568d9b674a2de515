//! Finding a quote or its customer by what a user calls it.

use pricedesk_core::CustomerId;

use super::{QuoteView, number, record};
use crate::{App, Error, Result};

impl QuoteView {
    /// The id of the option with this name, or at this place, counted from 1.
    pub fn option_named(&self, name: &str) -> Result<u32> {
        let wanted = name.trim().to_lowercase();
        let named = self.options.iter().find(|it| !wanted.is_empty() && it.name.to_lowercase() == wanted);
        let placed = || self.options.get(wanted.parse::<usize>().ok()?.checked_sub(1)?);
        named.or_else(placed).map(|option| option.id).ok_or_else(|| {
            let message =
                message!("Quote {} has no option “{name}”. It has {}.", self.number, self.option_list());
            Error::input("option-missing", message)
        })
    }

    /// The id of its only option. Where there are several, the user has to choose.
    pub fn only_option(&self) -> Result<u32> {
        if self.options.len() == 1 {
            return Ok(self.id);
        }
        let message = message!("Quote {} has several options: {}.", self.number, self.option_list());
        Err(Error::input("option-needed", message.advise("Say which with --option.", "Choose one.")))
    }

    fn option_list(&self) -> String {
        let listed = self.options.iter().zip(1..).map(|(option, place)| match option.name.as_str() {
            "" => format!("{place}"),
            name => format!("{place} “{name}”"),
        });
        listed.collect::<Vec<_>>().join(", ")
    }
}

impl App {
    /// The id of the revision with this number, written as `Q-0007`, `7` or `Q-0007.2`. As on the customer's copy,
    /// a number without a revision means the first.
    pub fn quote_numbered(&self, number: &str) -> Result<u32> {
        let (quote, wanted) = number::split_revision(number);
        self.store.read(|db| {
            let quote = number::find(db, quote)?;
            let revisions = record::revisions(db, quote)?;
            let (latest, _) = *revisions.last().ok_or_else(|| record::missing(db, quote))?;
            let quote = number::number(db, quote)?;
            revisions.iter().find(|(revision, _)| *revision == wanted).map(|(_, id)| *id).ok_or_else(|| {
                let latest = number::revision_number(&quote, latest);
                let message = message!("Quote {quote} has no revision {wanted}. The latest is {latest}.");
                Error::input("quote-missing", message)
            })
        })
    }

    /// The stored customer with this name, Adobe id or number. A `demo` quote is for the demo's customers only.
    pub fn buyer_named(&self, name: &str, demo: bool) -> Result<CustomerId> {
        let wanted = name.trim().to_lowercase();
        let mut fitting = self.customer_records()?;
        fitting.retain(|record| {
            let customer = &record.customer;
            let names = [Some(customer.name.clone()), customer.adobe_id.clone(), Some(number_of(record))];
            record.may_meet(demo) && names.iter().flatten().any(|name| name.to_lowercase() == wanted)
        });
        match &fitting[..] {
            [only] => Ok(only.id),
            [] => {
                let message = format!(
                    "No stored customer has the name or number “{name}”. Check it, or add the customer."
                );
                Err(Error::input("customer-missing", message))
            }
            several => {
                let choices = several
                    .iter()
                    .map(|record| record.customer.adobe_id.clone().unwrap_or_else(|| number_of(record)));
                let choices = choices.collect::<Vec<_>>().join(", ");
                let message = format!("“{name}” fits {} customers. Give a number: {choices}.", several.len());
                Err(Error::input("customer-ambiguous", message))
            }
        }
    }
}

/// The reseller's own number for the customer, or else Pricedesk's.
fn number_of(record: &crate::customers::CustomerRecord) -> String {
    Some(record.customer.profile.number.clone())
        .filter(|own| !own.is_empty())
        .unwrap_or_else(|| record.id.0.to_string())
}
