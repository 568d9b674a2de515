//! Looks rules up by their customer and offers, so that thousands of rules need no pass over all for each.

use foldhash::HashMap;

use super::{CustomerId, Policy, Scope, ScopedRule, rule::plain_family};
use crate::{PriceList, ProductId};

/// The place of each rule among the rules that it was made from.
#[derive(Debug, Clone, Default)]
pub struct RuleIndex(HashMap<(Option<CustomerId>, Scope), usize>);

impl RuleIndex {
    /// Of rules that compete, the last is found.
    pub fn new(rules: &[ScopedRule]) -> Self {
        Self(rules.iter().enumerate().map(|(place, it)| ((it.customer, it.scope.plain()), place)).collect())
    }

    /// The place of the rule for just this customer and these offers.
    pub fn place(&self, customer: Option<CustomerId>, scope: &Scope) -> Option<usize> {
        self.0.get(&(customer, scope.plain())).copied()
    }

    /// How many of the rules are left once those that compete count as one.
    pub(super) fn distinct(&self) -> usize {
        self.0.len()
    }
}

impl Policy {
    /// For each rule, how many of the list's rows it decides for its own customer.
    pub fn rows_decided(&self, list: &PriceList) -> Vec<usize> {
        let mut products = HashMap::<ProductId, HashMap<String, usize>>::default();
        let mut families = HashMap::<String, usize>::default();
        for offer in &list.offers {
            let family = plain_family(offer.family());
            *products.entry(offer.id.product()).or_default().entry(family.clone()).or_default() += 1;
            *families.entry(family).or_default() += 1;
        }

        let all_rows = |rule: &ScopedRule| match &rule.scope {
            Scope::All => list.offers.len(),
            Scope::Family(family) => families.get(&plain_family(family)).copied().unwrap_or(0),
            Scope::Product(product) => products.get(product).map_or(0, |rows| rows.values().sum()),
        };
        let (index, mut rows) =
            (RuleIndex::new(&self.rules), Vec::from_iter(self.rules.iter().map(all_rows)));
        // Each rule takes its rows from the same customer's next wider one.
        let mut take = |wider: Option<usize>, count: usize| {
            if let Some(place) = wider {
                rows[place] = rows[place].saturating_sub(count);
            }
        };
        for rule @ ScopedRule { customer, scope, .. } in &self.rules {
            let for_all = index.place(*customer, &Scope::All);
            match scope {
                Scope::All => {}
                Scope::Family(_) => take(for_all, all_rows(rule)),
                Scope::Product(product) => {
                    for (family, count) in products.get(product).into_iter().flatten() {
                        take(index.place(*customer, &Scope::Family(family.clone())).or(for_all), *count);
                    }
                }
            }
        }
        rows
    }
}
