//! A global customer's lines in other currencies than the list's. They share the level, and nothing else.

use super::{DraftLine, QuoteBasis, QuoteDraft};
use crate::{Currency, Customer, Deployment, Note};

impl Customer {
    /// The customer's deployment with this id.
    pub fn deployment(&self, id: &str) -> Option<&Deployment> {
        self.subscriptions.iter().filter_map(|held| held.deployment.as_ref()).find(|it| it.id == id)
    }

    /// The currency that a line has to be bought in; nothing where any list will do.
    pub fn currency_of(&self, line: &DraftLine) -> Option<Currency> {
        let is_global = || self.subscriptions.iter().any(|held| held.deployment.is_some());
        let of_deployment = line.deployment.as_deref().and_then(|id| self.deployment(id)?.currency);
        of_deployment.or(self.home_currency.filter(|_| is_global()))
    }
}

impl QuoteBasis {
    /// The currencies other than the list's that the draft needs a basis in.
    pub fn currencies_abroad(&self, draft: &QuoteDraft) -> Vec<Currency> {
        let mut currencies = Vec::new();
        for currency in draft.lines.iter().filter_map(|line| self.customer.currency_of(line)) {
            if currency != self.currency && !currencies.contains(&currency) {
                currencies.push(currency);
            }
        }
        currencies
    }

    /// The warning for lines at home that are priced from a list which may be meant for a deployment.
    pub(super) fn home_currency_note(&self, draft: &QuoteDraft) -> Option<Note> {
        let mut deployments = self.customer.subscriptions.iter().filter_map(|held| held.deployment.as_ref());
        let is_doubtful = deployments.any(|deployment| deployment.currency == Some(self.currency))
            && draft.lines.iter().any(|line| self.customer.currency_of(line).is_none());
        is_doubtful.then(|| {
            let message = message!(
                "The lines outside any deployment are priced in {} too. If the customer pays for them in another currency, give it in their details.",
                self.currency
            );
            Note::warning("home-currency-unknown", message)
        })
    }

    /// This basis and those in other currencies.
    pub(super) fn markets(&self) -> impl Iterator<Item = &Self> {
        std::iter::once(self).chain(&self.abroad)
    }

    /// The basis that prices the line, or the currency that there is none in.
    pub(super) fn market_of(&self, line: &DraftLine) -> Result<&Self, Currency> {
        let Some(currency) = self.customer.currency_of(line) else { return Ok(self) };
        self.markets().find(|basis| basis.currency == currency).ok_or(currency)
    }
}
