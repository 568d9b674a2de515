//! A rule knows a family by its name, and each supplier has names of its own. Offer IDs tell which are the same.

use std::collections::{BTreeMap, HashSet};

use pricedesk_core::{Offer, ProductId, same_family};
use serde::Serialize;
use ts_rs::TS;

use crate::{App, Result};

/// A supplier who has products of a family under other names.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct FamilyElsewhere {
    pub supplier: String,
    /// Their families that hold products of this one, and of no other.
    pub families: Vec<String>,
    /// How many of its products they file together with others, so that no family's rule is right for them.
    pub mixed: usize,
}

impl App {
    /// The suppliers whose list a rule for this family would miss, wholly or in part. The family is that of `list`, or
    /// else of the first other supplier who has one of that name.
    pub fn family_elsewhere(&self, list: u32, family: &str) -> Result<Vec<FamilyElsewhere>> {
        let is_named = |offer: &Offer| same_family(offer.family(), family);
        let ids = std::iter::once(list).chain(self.other_suppliers_lists(list)?.into_iter().map(|it| it.id));
        let mut lists = ids.map(|id| self.load_list(id)).collect::<Result<Vec<_>>>()?;
        let Some(home) = lists.iter().position(|list| list.offers.iter().any(is_named)) else {
            return Ok(Vec::new());
        };
        let (mut inside, mut outside) = (HashSet::new(), HashSet::new());
        for offer in &lists.remove(home).offers {
            if is_named(offer) { &mut inside } else { &mut outside }.insert(offer.id.product());
        }
        let mut found = Vec::new();
        for theirs in &lists {
            let mut families = BTreeMap::<&str, HashSet<ProductId>>::new();
            for offer in theirs.offers.iter().filter(|offer| !is_named(offer)) {
                families.entry(offer.family()).or_default().insert(offer.id.product());
            }
            families.retain(|_, products| !products.is_disjoint(&inside));
            if families.is_empty() {
                continue;
            }
            let (pure, mixed): (Vec<_>, Vec<_>) =
                families.into_iter().partition(|(_, products)| products.is_disjoint(&outside));
            found.push(FamilyElsewhere {
                supplier: theirs.stored.as_ref().map(|it| it.supplier_name.clone()).unwrap_or_default(),
                families: pure.into_iter().map(|(name, _)| name.into()).collect(),
                mixed: mixed.iter().map(|(_, products)| products.intersection(&inside).count()).sum(),
            });
        }
        Ok(found)
    }
}
