//! What the tests of Adobe's programme have in common.

use jiff::civil::Date;
use pricedesk_core::*;

use crate::support::*;

pub fn commitment(status: &str, start: Date, licences: u32) -> Option<Commitment> {
    Some(Commitment { status: status.into(), licences: Some(licences), ..Commitment::from_start(start) })
}

impl Case {
    /// For a customer with these seats, whose anniversary is in 90 days.
    pub fn holding(mut self, seats: &[(&str, u32)]) -> Self {
        self.customer().anniversary = Some(IN_90_DAYS);
        self.customer().subscriptions =
            seats.iter().map(|(product, seats)| holding(product, *seats)).collect();
        self
    }

    /// Quotes all that the customer renews.
    pub fn renewing(mut self) -> Self {
        self.draft = self.customer().renewal_draft();
        self
    }

    pub fn committing(mut self, licences: u32) -> Self {
        self.draft.commit = Some(licences);
        self
    }

    /// Gives an offer this list price, and adds it if it is new.
    pub fn listing(mut self, id: &str, name: &str, price: &str) -> Self {
        self.list.offers.retain(|offer| offer.id.as_str() != id);
        self.list.offers.push(offer(id, name, price));
        self
    }

    pub fn cost(&self) -> String {
        shown(self.quote().totals.cost)
    }

    /// The cost of each of the three years.
    pub fn yearly_costs(&self) -> [String; 3] {
        self.quote().three_years.unwrap().years.map(|year| year.cost.to_string())
    }

    /// The codes of all mistakes, in one text.
    pub fn mistakes(&self) -> String {
        codes(&self.quote().mistakes()).join(" ")
    }

    pub fn notes(&self, code: &str) -> bool {
        let quote = self.quote();
        quote.lines.iter().flat_map(|line| &line.notes).chain(&quote.notes).any(|note| note.code == code)
    }
}
