//! The promotions in the order in which they are shown, and the names of their products.

use pricedesk_core::{Phase, ProductId};
use serde::Serialize;
use ts_rs::TS;

use super::KnownPromotion;
use crate::{App, Result, lists::LoadedList};

/// A promotion, and where today falls in its life.
#[derive(Debug, Clone, Serialize, TS)]
pub struct ListedPromotion {
    #[serde(flatten)]
    pub known: KnownPromotion,
    pub phase: Phase,
}

impl App {
    /// The promotions for a real or a demo list: the live ones first, and within each phase by their end.
    pub fn listed_promotions(&self, demo: bool) -> Result<Vec<ListedPromotion>> {
        let today = self.today();
        let known = self.known_promotions(demo)?.into_iter();
        let mut listed: Vec<_> =
            known.map(|known| ListedPromotion { phase: known.terms.phase(today), known }).collect();
        listed.sort_by_cached_key(|ListedPromotion { known, phase }| {
            (
                *phase != Phase::Live,
                *phase as u8,
                known.terms.end.is_none(),
                known.terms.end,
                known.terms.code.clone(),
            )
        });
        Ok(listed)
    }

    /// Each product's name in a list, with what tells it from its namesakes; nothing for one that the list lacks.
    pub fn product_names(&self, list: u32, products: &[ProductId]) -> Result<Vec<Option<String>>> {
        let list = self.load_list(list)?;
        Ok(names(&list, products))
    }
}

pub(super) fn names(list: &LoadedList, products: &[ProductId]) -> Vec<Option<String>> {
    let catalogue = list.catalogue();
    let name = |(row, _)| list.descriptions().product_line(list, row).into_owned();
    products.iter().map(|id| catalogue.offers(id).next().map(name)).collect()
}
