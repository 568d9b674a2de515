//! A review and the table of a repricing as the window gets them: the rows in view, and what holds for all.

use std::collections::HashSet;

use parking_lot::Mutex;
use pricedesk_core::{Month, Paid};
use serde::Serialize;
use ts_rs::TS;

use super::{Repriced, Review, ReviewedQuote, SeenRepricing, Skipped};
use crate::{
    App, Date, Error, Job, Page, Result,
    quotes::{QuoteState, QuoteSum, record::new_uid},
    store::Memo,
};

/// The tables that were last worked out, so that scrolling works none out again.
#[derive(Default)]
pub(crate) struct BatchTables {
    review: Memo<(Vec<u32>, Date), Review>,
    /// With its name. It stays as it was shown, whatever is stored meanwhile.
    repricing: Mutex<(String, Vec<Repriced>)>,
}

/// The rows of a [`Review`] that are in view.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct ReviewPage {
    #[serde(flatten)]
    pub page: Page<ReviewedQuote>,
    pub sums: Vec<QuoteSum>,
    /// How many have a warning, or cannot go to the customer.
    pub warned: usize,
    /// How many cost more on a newer list, and the first such list.
    pub dearer: usize,
    pub dearer_list: Option<u32>,
    /// Those that can be ticked.
    pub undecided: Vec<UndecidedQuote>,
}

/// A quote whose customer has yet to answer.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
pub struct UndecidedQuote {
    pub quote: u32,
    pub state: QuoteState,
}

/// What repricing would do, without the rows.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct RepricingOutline {
    /// Names the table for [`App::repricing_page`].
    pub table: String,
    /// One for each row.
    pub seen: Vec<SeenRepricing>,
    /// How many would stay as they are.
    pub unchanged: usize,
    pub skipped: Vec<Skipped>,
}

impl App {
    /// Up to `count` rows of [`App::review_quotes`], from `start`.
    pub fn review_page(&self, quotes: &[u32], start: usize, count: usize) -> Result<ReviewPage> {
        let asked = (quotes.to_vec(), self.today());
        let review = self.batches.review.get(&self.store, asked, || self.review_quotes(quotes))?;
        let rows = || review.quotes.iter();
        let undecided = rows().map(|row| &row.summary).filter(|it| it.state.is_undecided());
        Ok(ReviewPage {
            page: Page::of(rows(), start, count).cloned(),
            sums: review.sums.clone(),
            warned: rows().filter(|row| row.refusal.is_some() || !row.warnings.is_empty()).count(),
            dearer: rows().filter(|row| row.dearer_list.is_some()).count(),
            dearer_list: rows().find_map(|row| row.dearer_list),
            undecided: undecided.map(|it| UndecidedQuote { quote: it.quote, state: it.state }).collect(),
        })
    }

    /// Like [`App::preview_repricing`], but keeps the rows, in the place of the last table's.
    pub fn outline_repricing(
        &self,
        quotes: &[u32],
        month: Option<Month>,
        job: &Job,
    ) -> Result<RepricingOutline> {
        let (all, table) = (self.preview_repricing(quotes, month, job)?, new_uid());
        let seen = all.quotes.iter().map(|row| row.seen.clone()).collect();
        let mut kept = self.batches.repricing.lock();
        // A job that has been given up must not replace the table of the one that followed it.
        job.check()?;
        *kept = (table.clone(), all.quotes);
        Ok(RepricingOutline { table, seen, unchanged: all.unchanged, skipped: all.skipped })
    }

    /// Up to `count` rows of that table, from `start`.
    pub fn repricing_page(&self, table: &str, start: usize, count: usize) -> Result<Page<Repriced>> {
        self.with_repriced(table, |rows| Page::of(rows.iter(), start, count).cloned())
    }

    /// The sum of the differences in these quotes' rows of that table, in each currency.
    pub fn repricing_difference(&self, table: &str, quotes: &[u32]) -> Result<Vec<Paid>> {
        let (quotes, mut sums) = (HashSet::<_>::from_iter(quotes), Vec::new());
        self.with_repriced(table, |rows| {
            for row in rows.iter().filter(|row| quotes.contains(&row.seen.quote)) {
                Paid { currency: row.currency, amount: row.difference.unwrap_or_default() }.add_to(&mut sums);
            }
            sums
        })
    }

    fn with_repriced<T>(&self, table: &str, read: impl FnOnce(&[Repriced]) -> T) -> Result<T> {
        let kept = self.batches.repricing.lock();
        if kept.0 != table {
            let message = "This table is out of date. Close it, and reprice again.";
            return Err(Error::input("table-replaced", message));
        }
        Ok(read(&kept.1))
    }
}
