//! Fetching price lists and promotions. A fetch stores all that it asked for, or nothing.

mod lookup;
mod prices;
mod promotions;
mod regions;

pub use lookup::CodeLookup;
pub use prices::{FetchedList, PriceApi, PriceFilters, PriceListFetch};
pub use promotions::{FetchedPromotions, PromotionFilters, PromotionsFetch};
pub use regions::{Region, regions};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{App, Result, settings};

const SETTING: &str = "last_fetch";

/// The choices that the window last fetched with.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct LastFetch {
    pub prices: Option<PriceListFetch>,
    pub promotions: Option<PromotionsFetch>,
}

impl App {
    /// The choices that the window last fetched with.
    pub fn last_fetch(&self) -> Result<LastFetch> {
        self.store.read(|db| settings::get(db, SETTING))
    }

    fn remember_fetch(&self, change: impl FnOnce(&mut LastFetch)) -> Result<()> {
        self.store.write(|db| {
            let mut last = settings::get(db, SETTING)?;
            change(&mut last);
            settings::set(db, SETTING, &last)
        })
    }
}
