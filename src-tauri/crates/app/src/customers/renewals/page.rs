use std::collections::HashMap;

use serde::Serialize;
use ts_rs::TS;

use super::{Renewal, RenewalFilter, RenewalKey, Renewals};
use crate::{App, Date, Page, Result, store::Memo};

/// The renewals that were last found, so that scrolling prices none again.
pub(crate) type RenewalsMemo = Memo<(RenewalFilter, Date), Renewals>;

/// The renewals in view, with what holds for all that are found.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct RenewalPage {
    #[serde(flatten)]
    pub page: Page<Renewal>,
    /// Without its rows.
    pub all: Renewals,
    /// Those that are neither won nor lost, which is what "Select all" takes.
    pub open: Vec<OpenRenewal>,
}

/// A renewal that can be selected.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
pub struct OpenRenewal {
    #[serde(flatten)]
    pub key: RenewalKey,
    pub quote: Option<u32>,
}

impl App {
    /// Up to `count` of the renewals that [`App::find_renewals`] finds, from `start`. Those in `first` lead, in
    /// that order.
    pub fn renewal_page(
        &self,
        filter: &RenewalFilter,
        first: &[RenewalKey],
        start: usize,
        count: usize,
    ) -> Result<RenewalPage> {
        let found =
            self.renewals.get(&self.store, (filter.clone(), self.today()), || self.find_renewals(filter))?;
        let places: HashMap<_, _> = first.iter().copied().zip(0..).collect();
        let mut rows: Vec<_> = found.rows.iter().collect();
        rows.sort_by_cached_key(|row| places.get(&row.key()).copied().unwrap_or(first.len()));
        let open = rows.iter().filter(|row| row.is_open());
        Ok(RenewalPage {
            open: open.map(|row| OpenRenewal { key: row.key(), quote: row.quote }).collect(),
            page: Page::of(rows.into_iter(), start, count).cloned(),
            all: Renewals {
                rows: Vec::new(),
                other_currencies: found.other_currencies.clone(),
                owners: found.owners.clone(),
                ..*found
            },
        })
    }
}
