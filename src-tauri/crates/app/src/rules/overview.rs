//! The pricing rules as their editor sees them: each with its names, and the rows that it decides.

use std::collections::{BTreeSet, HashMap};

use pricedesk_core::{Offer, Policy, PriceList, Pricer, Scope, ScopedRule};
use serde::Serialize;
use ts_rs::TS;

use crate::{App, Result};

/// The stored rules, against one list.
#[derive(Debug, Clone, Serialize, TS)]
pub struct RuleOverview {
    /// Those for every customer first; within each customer, from the general to the specific.
    pub rules: Vec<RuleView>,
    /// How many of the list's rows no rule for every customer decides.
    pub undecided: usize,
}

/// One stored rule.
#[derive(Debug, Clone, Serialize, TS)]
pub struct RuleView {
    pub rule: ScopedRule,
    /// The name of the rule's product, where the list has it.
    pub product: Option<String>,
    /// The name of the rule's customer, unless that has been removed.
    pub customer: Option<String>,
    /// How many of the list's rows it decides, for its own customer.
    pub rows: usize,
}

impl App {
    /// The stored rules, with the rows that each decides in a stored list.
    pub fn rule_overview(&self, list: Option<u32>) -> Result<RuleOverview> {
        let policy = Policy { rules: self.policy()?.rules, ..Policy::default() };
        let list = list.map(|id| self.load_list(id)).transpose()?;
        let offers = list.as_ref().map_or(&[][..], |list| &list.offers);
        let rows = list.as_ref().map_or(Ok(Vec::new()), |list| decided_rows(list, &policy))?;
        let products: HashMap<_, _> =
            offers.iter().enumerate().rev().map(|(row, offer)| (offer.id.product(), row)).collect();
        let customers: HashMap<_, _> =
            self.customers()?.into_iter().map(|customer| (customer.id, customer.name)).collect();

        let view = |(place, rule): (usize, ScopedRule)| RuleView {
            product: match &rule.scope {
                Scope::Product(id) => products
                    .get(id)
                    .zip(list.as_ref())
                    .map(|(row, list)| list.descriptions().product_line(list, *row).into_owned()),
                _ => None,
            },
            customer: customers.get(&rule.customer).cloned(),
            rows: rows.get(place).copied().unwrap_or(0),
            rule,
        };
        let mut rules: Vec<_> = policy.rules.into_iter().enumerate().map(view).collect();
        rules.sort_by_cached_key(RuleView::standing);
        let decided: usize =
            rules.iter().filter(|view| view.rule.customer.is_none()).map(|view| view.rows).sum();
        Ok(RuleOverview { rules, undecided: offers.len() - decided })
    }

    /// Removes some rules and sets others in one step, and returns all that it took away.
    /// Removing `set` and setting those undoes it.
    pub fn change_rules(&self, remove: &[ScopedRule], set: Vec<ScopedRule>) -> Result<Vec<ScopedRule>> {
        let mut displaced = Vec::new();
        self.change_policy(|policy| {
            let goes =
                |rule: &mut ScopedRule| remove.iter().chain(&set).any(|other| other.competes_with(rule));
            displaced = policy.rules.extract_if(.., goes).collect();
            set.into_iter().for_each(|rule| policy.set_rule(rule));
        })?;
        Ok(displaced)
    }
}

impl RuleView {
    fn standing(&self) -> impl Ord + use<> {
        let (rank, subject) = match &self.rule.scope {
            Scope::All => (0, ""),
            Scope::Family(family) => (1, family.as_str()),
            Scope::Product(id) => (2, self.product.as_deref().unwrap_or(id.as_str())),
        };
        let customer = self.rule.customer.map(|id| (self.customer.as_deref().map(str::to_lowercase), id));
        (customer, rank, subject.to_lowercase())
    }
}

/// For each of the policy's rules, how many rows it decides.
fn decided_rows(list: &PriceList, policy: &Policy) -> Result<Vec<usize>> {
    // A rule sees only a row's product and family, so one row can stand for all that share them.
    let mut alike = HashMap::<_, (&Offer, usize)>::new();
    for offer in &list.offers {
        alike.entry((offer.id.product(), offer.family())).or_insert((offer, 0)).1 += 1;
    }
    let mut rows = vec![0; policy.rules.len()];
    for customer in policy.rules.iter().map(|rule| rule.customer).collect::<BTreeSet<_>>() {
        let pricer = Pricer::new(list, policy, customer)?;
        for (offer, count) in alike.values() {
            if let Some(place) =
                pricer.rule_for(offer).filter(|place| policy.rules[*place].customer == customer)
            {
                rows[place] += count;
            }
        }
    }
    Ok(rows)
}
