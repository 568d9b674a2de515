use std::collections::HashMap;

use serde::Serialize;
use ts_rs::TS;

use super::{Renewal, RenewalFilter, RenewalKey, Renewals};
use crate::{App, Date, Look, Page, Reach, Result, store::Memo};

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
        self.with_quoted_margins(found.page(first, start, count))
    }

    fn with_quoted_margins(&self, mut shown: RenewalPage) -> Result<RenewalPage> {
        let differs = |row: &Renewal| row.quoted.is_some_and(|it| Some(it.amount) != row.totals.customer);
        let quotes = shown.page.rows.iter().filter(|row| differs(row)).filter_map(|row| row.quote);
        let margins = self.margins_when_billed(&Vec::from_iter(quotes))?;
        for row in &mut shown.page.rows {
            row.quoted_margin = row.quote.and_then(|id| margins.get(&id)).copied();
        }
        Ok(shown)
    }

    /// The same, or at first just the soonest renewals, where those are what the page begins with.
    pub fn look_at_renewals(
        &self,
        filter: &RenewalFilter,
        first: &[RenewalKey],
        start: usize,
        count: usize,
        reach: Reach,
    ) -> Result<Look<RenewalPage>> {
        let (from, last) = filter.days(self.today())?;
        let is_kept = self.renewals.holds(&self.store, &(filter.clone(), self.today()));
        match self.horizon(reach, from.unwrap_or(self.today()), is_kept)? {
            Some(horizon) if horizon < last && start == 0 && first.is_empty() => {
                let soonest = RenewalFilter { month: None, from, to: Some(horizon), ..filter.clone() };
                self.with_quoted_margins(self.find_renewals(&soonest)?.page(first, start, count))
                    .map(Look::part)
            }
            _ => self.renewal_page(filter, first, start, count).map(Look::whole),
        }
    }
}

impl Renewals {
    fn page(&self, first: &[RenewalKey], start: usize, count: usize) -> RenewalPage {
        let places: HashMap<_, _> = first.iter().copied().zip(0..).collect();
        let mut rows: Vec<_> = self.rows.iter().collect();
        rows.sort_by_cached_key(|row| places.get(&row.key()).copied().unwrap_or(first.len()));
        let open = rows.iter().filter(|row| row.is_open());
        RenewalPage {
            open: open.map(|row| OpenRenewal { key: row.key(), quote: row.quote }).collect(),
            page: Page::of(rows.into_iter(), start, count).cloned(),
            all: Renewals {
                rows: Vec::new(),
                other_currencies: self.other_currencies.clone(),
                owners: self.owners.clone(),
                ..*self
            },
        }
    }
}
