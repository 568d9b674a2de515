//! What changed from one price list to another, and what that does to the reseller.

mod history;
mod impacts;
mod page;
mod pair;
mod sheets;

use std::sync::Arc;

pub use history::{OfferKey, PriceHistory, PricePoint};
pub use impacts::ImpactPage;
pub(crate) use impacts::ImpactsMemo;
pub use page::{ChangeOrder, ChangePage, ChangeQuery, ChangeRow};
use parking_lot::Mutex;
use pricedesk_core::{Comparison, Currency, FamilyChange, Note, Tally};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{App, Date, Result, lists::LoadedList, quotes::Impact};

/// More than a chart can show. The others are found by searching, and all are in the export.
const FAMILIES_CHARTED: usize = 60;

/// Two stored lists to compare.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct ListPair {
    pub old: u32,
    pub new: u32,
}

/// Two lists, compared.
pub struct Changes {
    pub comparison: Comparison,
    old: Arc<LoadedList>,
    new: Arc<LoadedList>,
    today: Date,
    /// The rows of the last query, so that scrolling neither searches nor sorts.
    arranged: Mutex<Option<(ChangeQuery, Arc<[usize]>)>>,
}

/// A comparison at a glance.
#[derive(Debug, Clone, Serialize, TS)]
pub struct ChangeSummary {
    pub currency: Currency,
    pub tally: Tally,
    pub unchanged: usize,
    /// The families that moved most.
    pub families: Vec<FamilyChange>,
    /// In how many families something changed.
    pub family_count: usize,
    pub notes: Vec<Note>,
}

/// The stored lists last compared.
#[derive(Default)]
pub(crate) struct ChangesCache(Mutex<Option<Arc<Changes>>>);

impl App {
    /// Compares any two lists. Refuses lists in different currencies.
    pub fn compare(&self, old: Arc<LoadedList>, new: Arc<LoadedList>) -> Result<Changes> {
        let today = self.today();
        let mut comparison = Comparison::new(&old, &new, today)?;
        if old.demo || new.demo {
            comparison.notes.push(Note::info("demo", "Demo: these prices are made up."));
        }
        comparison.notes.extend(self.gaps(&old, "added")?);
        comparison.notes.extend(self.gaps(&new, "removed")?);
        Ok(Changes { comparison, old, new, today, arranged: Mutex::default() })
    }

    /// Why a stored list may lack offers that exist, which then show as `shown_as`.
    fn gaps(&self, list: &LoadedList, shown_as: &str) -> Result<Vec<Note>> {
        let (Some(stored), name) = (&list.stored, &list.name) else { return Ok(Vec::new()) };
        let mut notes = Vec::new();
        if stored.filtered {
            let message =
                format!("“{name}” was fetched with a filter: offers outside it show as {shown_as}.");
            notes.push(Note::warning("list-filtered", message));
        }
        let unread = self.unread_rows(stored.id)?;
        if unread > 0 {
            let rows = if unread == 1 { "row" } else { "rows" };
            let message = message!(
                "“{name}” lacks {unread} {rows} that could not be read, which may show as {shown_as}. \
                 Mend its file and open it again."
            );
            notes.push(Note::warning("list-incomplete", message));
        }
        Ok(notes)
    }

    /// Compares two stored lists, or gives the last comparison again while neither has changed.
    pub fn changes(&self, pair: ListPair) -> Result<Arc<Changes>> {
        let (old, new) = (self.load_list(pair.old)?, self.load_list(pair.new)?);
        // Held while comparing, so that callers who arrive together compare once.
        let mut last = self.changes.0.lock();
        let current = |last: &Arc<Changes>| {
            last.old.stored == old.stored && last.new.stored == new.stored && last.today == self.today()
        };
        let changes = match last.take().filter(current) {
            Some(changes) => changes,
            None => Arc::new(self.compare(old, new)?),
        };
        Ok(last.insert(changes).clone())
    }

    /// The open quotes and coming renewals whose figures differ between the two lists.
    pub fn change_impacts(&self, changes: &Changes) -> Result<Vec<Impact>> {
        self.quote_impacts(&changes.old, &changes.new)
    }
}

impl Changes {
    /// The counts, and the families for a chart.
    pub fn summary(&self) -> ChangeSummary {
        let Comparison { currency, unchanged, ref notes, .. } = self.comparison;
        let mut families = self.comparison.families();
        let family_count = families.len();
        families.truncate(FAMILIES_CHARTED);
        ChangeSummary {
            currency,
            tally: self.comparison.tally(),
            unchanged,
            families,
            family_count,
            notes: notes.clone(),
        }
    }
}
