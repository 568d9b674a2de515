//! The quotes and renewals that a new list hits, a page at a time.

use serde::Serialize;
use ts_rs::TS;

use super::ListPair;
use crate::{App, Date, Look, Page, Reach, Result, quotes::Impact, store::Memo};

/// A first look prices so many of the latest quotes.
const QUOTES_AT_FIRST: usize = 40;

/// What was last found, so that scrolling prices nothing again.
pub(crate) type ImpactsMemo = Memo<(ListPair, Date), Vec<Impact>>;

/// The rows in view: the quotes, the latest first, and then the renewals.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct ImpactPage {
    #[serde(flatten)]
    pub page: Page<Impact>,
    /// How many of all the rows are quotes.
    pub quotes: usize,
}

impl App {
    /// Up to `count` of what [`App::change_impacts`] finds, from `start`; or at first just the latest quotes.
    pub fn look_at_impacts(
        &self,
        pair: ListPair,
        start: usize,
        count: usize,
        reach: Reach,
    ) -> Result<Look<ImpactPage>> {
        let (old, new, key) = (self.load_list(pair.old)?, self.load_list(pair.new)?, (pair, self.today()));
        let page = |all: &[Impact]| ImpactPage {
            page: Page::of(all.iter(), start, count).cloned(),
            quotes: all.iter().filter(|impact| impact.quote.is_some()).count(),
        };
        if start == 0 && self.horizon(reach, self.today(), self.impacts.holds(&self.store, &key))?.is_some() {
            let waiting = self.quotes_in_mind(new.demo)?;
            let latest = Vec::from_iter(waiting.iter().take(QUOTES_AT_FIRST).map(|quote| quote.id));
            return Ok(Look::part(page(&self.quotes_hit(&old, &new, &latest, &[])?)));
        }
        Ok(Look::whole(page(&self.impacts.get(&self.store, key, || self.quote_impacts(&old, &new))?)))
    }
}
