use foldhash::HashMap;

use super::{CustomerId, Scope, ScopedRule, rule::plain_family};
use crate::{Offer, ProductId};

/// Finds the most specific rule for an offer, as its place among the policy's rules.
#[derive(Debug, Clone, Default)]
pub(super) struct RuleBook {
    customer: Shelf,
    everyone: Shelf,
}

#[derive(Debug, Clone, Default)]
struct Shelf {
    products: HashMap<ProductId, usize>,
    families: HashMap<String, usize>,
    all: Option<usize>,
}

impl RuleBook {
    pub(super) fn new(rules: &[ScopedRule], customer: Option<CustomerId>) -> Self {
        let mut book = Self::default();
        for (place, rule) in rules.iter().enumerate() {
            let shelf = match rule.customer {
                None => &mut book.everyone,
                chosen if chosen == customer => &mut book.customer,
                Some(_) => continue,
            };
            match &rule.scope {
                Scope::All => shelf.all = Some(place),
                Scope::Family(family) => drop(shelf.families.insert(plain_family(family), place)),
                Scope::Product(product) => drop(shelf.products.insert(product.clone(), place)),
            }
        }
        book
    }

    pub(super) fn find(&self, offer: &Offer) -> Option<usize> {
        self.customer.find(offer).or_else(|| self.everyone.find(offer))
    }
}

impl Shelf {
    fn find(&self, offer: &Offer) -> Option<usize> {
        let by_product =
            if self.products.is_empty() { None } else { self.products.get(&offer.id.product()).copied() };
        let by_family = || {
            if self.families.is_empty() {
                None
            } else {
                self.families.get(&plain_family(offer.family())).copied()
            }
        };
        by_product.or_else(by_family).or(self.all)
    }
}
