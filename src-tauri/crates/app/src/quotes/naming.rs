//! Finding a quote or its customer by what a user calls it.

use pricedesk_core::CustomerId;

use super::{QuoteView, number, record};
use crate::{
    App, Error, Result,
    customers::cards::{self, Card},
};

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

const MOST_SUGGESTED: usize = 3;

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
        let all = self.store.read(|db| cards::among(db, demo))?;
        let mut fitting = Vec::from_iter(&all);
        fitting.retain(|card| {
            let names = [Some(card.name.clone()), card.adobe_id.clone(), Some(number_of(card))];
            names.iter().flatten().any(|name| name.to_lowercase() == wanted)
        });
        match &fitting[..] {
            [only] => Ok(only.id),
            [] => {
                let alike = all.iter().filter(|card| card.name.to_lowercase().contains(&wanted));
                let alike = Vec::from_iter(alike.take(MOST_SUGGESTED).map(|card| format!("“{}”", card.name)));
                let advice = match alike.join(" or ") {
                    names if names.is_empty() => "Check it, or add the customer.".into(),
                    names => format!("Did you mean {names}?"),
                };
                let message = format!("No stored customer has the name or number “{name}”. {advice}");
                Err(Error::input("customer-missing", message))
            }
            several => {
                let choices =
                    several.iter().map(|card| card.adobe_id.clone().unwrap_or_else(|| number_of(card)));
                let choices = choices.collect::<Vec<_>>().join(", ");
                let message = format!("“{name}” fits {} customers. Give a number: {choices}.", several.len());
                Err(Error::input("customer-ambiguous", message))
            }
        }
    }
}

/// The reseller's own number for the customer, or else Pricedesk's.
fn number_of(card: &Card) -> String {
    Some(card.number.clone()).filter(|own| !own.is_empty()).unwrap_or_else(|| card.id.0.to_string())
}
