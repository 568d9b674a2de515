//! The draft of a renewal quote, for one customer or for one of a batch.

use pricedesk_core::{Currency, Customer, CustomerId, QuoteDraft, is_same_anniversary};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::Renewal;
use crate::{
    App, Date, Error, Result,
    customers::CustomerRecord,
    quotes::{QuoteView, RENEWAL_TITLE, last_day_to_renew},
};

/// Names one renewal.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize, TS)]
pub struct RenewalKey {
    pub customer: CustomerId,
    #[ts(type = "string")]
    pub anniversary: Date,
}

impl Renewal {
    /// What names it.
    pub fn key(&self) -> RenewalKey {
        RenewalKey { customer: self.customer, anniversary: self.anniversary }
    }

    /// Whether it is neither won nor lost.
    pub fn is_open(&self) -> bool {
        !self.won && self.state != pricedesk_core::RenewalState::Lost
    }
}

impl App {
    /// Saves a quote for all that the customer renews. An overdue renewal comes before the next.
    pub fn quote_renewal(&self, customer: CustomerId, mut list: u32) -> Result<QuoteView> {
        let prices = self.load_list(list)?;
        let record = self.customer_record(customer)?.for_prices(prices.demo)?;
        let mut draft = next_renewal(&record.customer)?;
        if let Some(day) = record.customer.renewal_day(self.today()) {
            draft =
                record.with_yearly_lines(draft, day, self.policy()?.sell_currency.unwrap_or(prices.currency));
            list = self.list_for_renewal(&self.lists()?, &prices, &record.customer, day).unwrap_or(list);
        }
        self.create_quote(list, draft)
    }
}

impl CustomerRecord {
    /// The draft of a renewal, with the own lines that renew too. `usual` is the currency of a customer without one.
    pub(crate) fn with_yearly_lines(
        &self,
        draft: QuoteDraft,
        anniversary: Date,
        usual: Currency,
    ) -> QuoteDraft {
        let own_lines =
            self.ledger.yearly_lines(anniversary, self.customer.quote_currency().unwrap_or(usual));
        let mut draft = QuoteDraft { own_lines, ..draft };
        draft.number_lines();
        draft
    }

    /// The draft of the renewal on `anniversary`, valid until that day. Once it has passed, the draft holds for as
    /// long as Adobe takes a late renewal.
    pub(crate) fn renewal_until(&self, anniversary: Date, today: Date) -> Result<QuoteDraft> {
        let renewed = self.customer.renewed.is_some_and(|it| it.anniversary == anniversary);
        if self.ledger.closing(anniversary).is_some() || (renewed && today <= anniversary) {
            let message = message!("The renewal of {anniversary} is won or settled already.");
            return Err(Error::input("renewal-closed", message));
        }
        let draft = next_renewal(&self.customer)?;
        let message = match self.customer.renewal_day(today) {
            Some(day) if is_same_anniversary(day, anniversary) => {
                return Ok(QuoteDraft { valid_until: Some(last_day_to_renew(day, today)), ..draft });
            }
            Some(day) if day < anniversary => {
                message!("The renewal of {day} comes before that of {anniversary}. Quote that one.")
            }
            _ => message!("Nothing renews on {anniversary} any more. Look at the renewals again."),
        };
        Err(Error::input("renewal-missing", message))
    }
}

fn next_renewal(customer: &Customer) -> Result<QuoteDraft> {
    let draft = QuoteDraft { title: RENEWAL_TITLE.into(), ..customer.renewal_draft() };
    let name = &customer.name;
    let message = if customer.left {
        message!("{name} has left, so nothing of theirs renews. If they are back, sync or edit them.")
    } else if draft.lines.is_empty() {
        message!("{name} has no subscription that renews. Add one, or sync the customer.")
    } else {
        return Ok(draft);
    };
    Err(Error::input("nothing-to-renew", message))
}
