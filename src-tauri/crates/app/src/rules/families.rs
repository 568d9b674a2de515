//! A rule knows a family by its name, and each supplier has names of its own. Offer IDs tell which are the same.

use std::collections::{BTreeMap, HashSet};

use pricedesk_core::{Offer, ProductId};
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
    /// The other suppliers whose list a rule for this family of `list` would miss, wholly or in part.
    pub fn family_elsewhere(&self, list: u32, family: &str) -> Result<Vec<FamilyElsewhere>> {
        let is_named = |offer: &Offer| offer.family().trim().eq_ignore_ascii_case(family.trim());
        let (mut inside, mut outside) = (HashSet::new(), HashSet::new());
        for offer in &self.load_list(list)?.offers {
            if is_named(offer) { &mut inside } else { &mut outside }.insert(offer.id.product());
        }
        let mut found = Vec::new();
        for other in self.other_suppliers_lists(list)? {
            let theirs = self.load_list(other.id)?;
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
                supplier: other.supplier_name,
                families: pure.into_iter().map(|(name, _)| name.into()).collect(),
                mixed: mixed.iter().map(|(_, products)| products.intersection(&inside).count()).sum(),
            });
        }
        Ok(found)
    }
}
