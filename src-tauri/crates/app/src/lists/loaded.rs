use std::{ops::Deref, sync::Arc};

use parking_lot::Mutex;
use pricedesk_core::{PriceList, SupplierId};

use super::{ListSummary, index::ListIndex, offers, summary};
use crate::{App, Result};

/// Enough for the list in use, its 3YC list, and the two being compared.
const LISTS_IN_MEMORY: usize = 4;
/// The adviser reads every supplier's list after each edit of a quote, so more are kept while they are small.
const OFFERS_IN_MEMORY: usize = 200_000;

/// A price list in memory. It dereferences to the [`PriceList`].
pub struct LoadedList {
    pub name: String,
    /// Whether the prices are made up.
    pub demo: bool,
    /// Nothing for a list that was read straight from a file.
    pub stored: Option<ListSummary>,
    /// Nothing for a file that is not recognised as a stored supplier's.
    pub supplier: Option<SupplierId>,
    list: PriceList,
    pub(crate) index: ListIndex,
}

impl LoadedList {
    /// A list that is not in the store.
    pub fn unstored(name: &str, demo: bool, list: PriceList) -> Self {
        Self { name: name.into(), demo, stored: None, supplier: None, list, index: ListIndex::default() }
    }

    /// The same list as one of this supplier's.
    pub(super) fn of_supplier(self, supplier: Option<SupplierId>) -> Self {
        Self { supplier, ..self }
    }
}

impl Deref for LoadedList {
    type Target = PriceList;

    fn deref(&self) -> &PriceList {
        &self.list
    }
}

/// The lists last used, the latest last.
#[derive(Default)]
pub(crate) struct ListCache(Mutex<Vec<Arc<LoadedList>>>);

impl App {
    /// A stored list: from memory, unless it has changed in the store.
    pub fn load_list(&self, id: u32) -> Result<Arc<LoadedList>> {
        self.store.read(|db| {
            let summary = summary::one(db, id)?;
            // Held while loading, so that callers who arrive together load it once.
            let mut recent = self.lists.0.lock();
            let loaded = match recent.iter().position(|list| list.stored.as_ref() == Some(&summary)) {
                Some(place) => recent.remove(place),
                None => {
                    let list = LoadedList::unstored(&summary.name, summary.demo, offers::load(db, &summary)?);
                    Arc::new(LoadedList { supplier: Some(summary.supplier), stored: Some(summary), ..list })
                }
            };
            recent.push(loaded.clone());
            let offers = |lists: &[Arc<LoadedList>]| lists.iter().map(|it| it.offers.len()).sum::<usize>();
            while recent.len() > LISTS_IN_MEMORY && offers(&recent) > OFFERS_IN_MEMORY {
                recent.remove(0);
            }
            Ok(loaded)
        })
    }
}
