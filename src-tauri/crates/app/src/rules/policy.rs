//! The user's pricing rules: stored, and overruled for one run by the command line's flags.

use pricedesk_core::{
    Currency, CustomerId, Ending, ExchangeRate, Message, PassOn, Percent, Policy, Rate, Rule, Scope,
    ScopedRule,
};
use rusqlite::Connection;

use crate::{App, Error, Result, edits::Edit, lists::LoadedList, settings};

const KEY: &str = "policy";

impl App {
    /// The stored pricing rules.
    pub fn policy(&self) -> Result<Policy> {
        self.store.read(|db| stored(db))
    }

    /// Replaces the stored pricing rules, unless the new ones are not valid.
    pub fn set_policy(&self, policy: Policy) -> Result<Policy> {
        self.edit_policy(Edit::whole(policy))
    }

    /// Saves what the edit changed, unless the result is not valid.
    pub fn edit_policy(&self, edit: Edit<Policy>) -> Result<Policy> {
        self.store_policy(|stored| edit.apply(&stored))
    }

    /// Sets or removes the rule for everything that has no other.
    pub fn set_default_rule(&self, rule: Option<Rule>) -> Result<Policy> {
        self.change_policy(|policy| match rule {
            Some(rule) => policy.set_rule(ScopedRule { customer: None, scope: Scope::All, rule }),
            None => policy.rules.retain(|rule| !rule.is_default()),
        })
    }

    /// Changes the stored pricing rules in one step, unless the result is not valid.
    pub fn change_policy(&self, change: impl FnOnce(&mut Policy)) -> Result<Policy> {
        self.store_policy(|mut policy| {
            change(&mut policy);
            Ok(policy)
        })
    }

    /// The policy for a quote from `list`, with these overrides in it. Where only the buyer has another currency
    /// than the list, a rate among them is left to the quote.
    pub fn policy_for_quote(
        &self,
        list: &LoadedList,
        buyer: Option<CustomerId>,
        overrides: &PolicyOverrides,
    ) -> Result<Policy> {
        let stored = self.policy_for(list)?;
        let is_foreign = |currency: Option<Currency>| currency.is_some_and(|it| it != list.currency);
        let buyers = self.customer_if_any(buyer)?.and_then(|record| record.customer.profile.currency);
        let is_for_buyer =
            is_foreign(buyers) && overrides.sell_currency.is_none() && !is_foreign(stored.sell_currency);
        PolicyOverrides { rate: overrides.rate.filter(|_| !is_for_buyer), ..overrides.clone() }
            .apply(stored, list.currency)
    }

    fn store_policy(&self, next: impl FnOnce(Policy) -> Result<Policy>) -> Result<Policy> {
        self.store.write(|db| {
            let policy = next(stored(db)?)?;
            put(db, &policy).map(|()| policy)
        })
    }
}

pub(crate) fn stored(db: &Connection) -> Result<Policy> {
    settings::get(db, KEY)
}

/// Stores the pricing rules, unless they are not valid.
pub(crate) fn put(db: &Connection, policy: &Policy) -> Result<()> {
    policy.validate()?;
    settings::set(db, KEY, policy)
}

/// Settings that stand in for the stored ones. A rule replaces every stored rule.
#[derive(Debug, Clone, Default)]
pub struct PolicyOverrides {
    pub rule: Option<Rule>,
    pub uplift: Option<Percent>,
    pub min_margin: Option<Percent>,
    pub cap_at_street: bool,
    pub ending: Option<Ending>,
    pub sell_currency: Option<Currency>,
    pub rate: Option<Rate>,
    pub pass_on: Option<PassOn>,
}

impl PolicyOverrides {
    /// The policy for a list in the currency `from`.
    pub fn apply(&self, stored: Policy, from: Currency) -> Result<Policy> {
        let mut policy = Policy {
            rules: self.rule.map_or(stored.rules, |rule| Policy::with_rule(rule).rules),
            uplift: self.uplift.unwrap_or(stored.uplift),
            sell_currency: self.sell_currency.or(stored.sell_currency),
            rates: stored.rates,
            ending: self.ending.or(stored.ending),
            cap_at_street: self.cap_at_street || stored.cap_at_street,
            min_margin: self.min_margin.or(stored.min_margin),
            pass_on: self.pass_on.unwrap_or(stored.pass_on),
        };
        let to = policy.sell_currency.unwrap_or(from);
        match self.rate {
            Some(rate) if to != from => {
                policy.rates.retain(|kept| (kept.from, kept.to) != (from, to));
                policy.rates.push(ExchangeRate { from, to, rate });
            }
            Some(rate) if rate != Rate::ONE => {
                let message = Message::default().advise(
                    message!("--rate has nothing to convert: the list is in {from}. Name another currency with --sell-currency."),
                    message!("The rate has nothing to convert: the list is in {from}."),
                );
                return Err(Error::input("invalid-rate", message));
            }
            _ => {}
        }
        policy.validate()?;
        policy.conversion(from).map_err(|missing| {
            Error::input(
                missing.code,
                message!("There is no exchange rate from {from} to {to}.")
                    .advise("Give it with --rate.", "Add it in Settings."),
            )
        })?;
        Ok(policy)
    }
}
