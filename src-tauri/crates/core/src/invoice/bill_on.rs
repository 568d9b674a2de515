//! An invoice's lines at the user's own prices.

use std::collections::BTreeMap;

use foldhash::HashMap;

use super::{Line, charge::Charge, prices::Basis};
use crate::{Buyer, Currency, CustomerId, Invalid, Money, Note, Policy, PriceList, Pricer};

/// Prices lines by the rules for everyone, or for the stored customer that a line names.
pub(super) struct Biller {
    everyone: Pricer,
    /// By Adobe's customer id. Each has that customer's own rules and no others.
    customers: BTreeMap<String, Pricer>,
}

impl Biller {
    pub(super) fn new(
        currency: Currency,
        policy: &Policy,
        customers: &BTreeMap<String, CustomerId>,
    ) -> Result<Self, Invalid> {
        let list = PriceList::new(currency, Vec::new());
        let mut rules = HashMap::<_, Vec<_>>::default();
        policy.rules.iter().for_each(|rule| rules.entry(rule.customer).or_default().push(rule.clone()));
        policy.validate()?;
        let pricer = |customer| {
            let rules = rules.get(&customer).cloned().unwrap_or_default();
            Pricer::new(&list, &Policy { rules, ..policy.without_rules() }, customer)
        };
        let with_own_rules = customers.iter().filter(|(_, id)| rules.contains_key(&Some(**id)));
        let own = with_own_rules.map(|(adobe_id, id)| Ok((adobe_id.clone(), pricer(Some(*id))?)));
        Ok(Self { everyone: pricer(None)?, customers: own.collect::<Result<_, Invalid>>()? })
    }

    pub(super) fn currency(&self) -> Currency {
        self.everyone.currency()
    }

    /// A credit or debit is passed on at cost: no rule says what it is worth to the customer.
    pub(super) fn adjustment(&self, line: &Line) -> Option<Money> {
        let cost = self.everyone.cost(line.amount.abs())?;
        Some(if line.amount < Money::ZERO { -cost } else { cost })
    }

    /// The customer's line for the unit price that Adobe should have billed.
    pub(super) fn line(
        &self,
        line: &Line,
        charge: Charge,
        basis: &Basis<'_>,
        notes: &mut Vec<Note>,
    ) -> Option<Money> {
        let own = self.customers.get(&line.customer.id).filter(|own| own.rule_for(&basis.offer).is_some());
        let pricer = own.unwrap_or(&self.everyone);
        let price = match basis.promotion.zip(line.priced_on()) {
            Some(((promotion, country), day)) => {
                let buyer = Buyer { country, history: None };
                pricer.clone().with_promotions(vec![promotion.clone()], &buyer, day).price(&basis.offer)
            }
            None => pricer.price(&basis.offer),
        };
        if price.reveals_cost() {
            notes
                .push(Note::info("no-rule", "No pricing rule covers this line, so it is billed on at cost."));
        }
        let Some(unit) = price.effective().customer else {
            let message = "Your rule gives no price here. An off-street rule needs a list with this offer's street price.";
            notes.push(Note::warning("bill-on-unknown", message));
            return None;
        };
        Charge { currency: self.currency(), ..charge }.customer(unit).map(|amount| line.signed(amount))
    }
}
