use foldhash::HashMap;

use crate::{Candidate, ProductId};

/// Finds the promotions that cover a product, as their places among a pricer's candidates.
#[derive(Debug, Clone, Default)]
pub(super) struct Shortlist {
    for_all: Vec<usize>,
    by_product: HashMap<ProductId, Vec<usize>>,
}

impl Shortlist {
    pub(super) fn new(candidates: &[Candidate]) -> Self {
        let mut shortlist = Self::default();
        for (place, Candidate { promotion, .. }) in candidates.iter().enumerate() {
            if promotion.products.is_empty() {
                shortlist.for_all.push(place);
            }
            for product in &promotion.products {
                shortlist.by_product.entry(product.clone()).or_default().push(place);
            }
        }
        shortlist
    }

    /// In no particular order.
    pub(super) fn covering(&self, product: &ProductId) -> impl Iterator<Item = usize> + use<'_> {
        self.by_product.get(product).into_iter().flatten().chain(&self.for_all).copied()
    }
}
