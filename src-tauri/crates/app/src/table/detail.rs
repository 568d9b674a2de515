use pricedesk_core::{Explanation, OfferId};
use serde::Serialize;
use ts_rs::TS;

use super::{PriceRow, TableQuery};
use crate::{App, Error, Result};

const MOST_LEVELS: usize = 60;

/// The selected row, explained.
#[derive(Debug, Clone, Serialize, TS)]
pub struct RowDetail {
    pub row: PriceRow,
    pub explanation: Explanation,
    /// The same product at every level, this row among them.
    pub levels: Vec<PriceRow>,
}

impl App {
    /// The working of the price at a place in the list.
    pub fn row_detail(&self, query: &TableQuery, row: u32) -> Result<RowDetail> {
        let (table, _) = self.shown_table(query)?;
        let offers = &table.list.offers;
        let offer = offers.get(row as usize).ok_or_else(|| {
            Error::input("row-missing", "That row is no longer in the list. Select another.")
        })?;
        let product = offer.id.product();
        let is_sibling = |id: &OfferId| id.as_str().starts_with(product.as_str()) && id.product() == product;
        let mut siblings: Vec<_> = (0..offers.len() as u32)
            .filter(|other| *other == row || is_sibling(&table.offer(*other).id))
            .collect();
        siblings.sort_by_key(|other| {
            (table.offer(*other).id.high_growth_minimum(), table.offer(*other).id.level())
        });
        let levels = siblings.into_iter().take(MOST_LEVELS).map(|other| table.row(other)).collect();
        Ok(RowDetail { row: table.row(row), explanation: table.pricer.explain(offer), levels })
    }
}
