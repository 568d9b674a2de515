use std::collections::BTreeMap;

use pricedesk_core::Currency;
use serde::{Deserialize, Serialize};

use super::{Content, PricePer, field::lasting_words};
use crate::read::{DateOrder, DecimalMark, Row, Rows};

/// What the user said about one file, kept for the next file with the same headings.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Layout {
    /// The headings, without what changes from month to month.
    pub signature: String,
    /// The columns that the user chose, from 0.
    pub(super) columns: BTreeMap<String, Option<usize>>,
    /// The subheadings and the hidden columns that those were chosen among, which the signature leaves out.
    pub(super) arrangement: Option<String>,
    /// Every sheet of the workbook, and whether it was chosen. Empty where the user chose none.
    pub(super) sheets: Vec<(String, bool)>,
    /// These four serve only where a file leaves the matter open.
    pub(crate) decimal_mark: Option<DecimalMark>,
    pub(crate) date_order: Option<DateOrder>,
    pub(crate) currency: Option<Currency>,
    pub(crate) price_per: Option<PricePer>,
    /// Whether `price_per` was about prices that hinted at a month, and so says nothing of a file without such a hint.
    pub(crate) price_per_needs_hint: bool,
}

impl Layout {
    /// A layout for these headings that says nothing yet.
    pub fn headed(signature: &str) -> Self {
        Self { signature: signature.into(), ..Self::default() }
    }

    /// The layout for files that are in `currency` where they do not say.
    pub fn in_currency(self, currency: Currency) -> Self {
        Self { currency: Some(currency), ..self }
    }

    /// The layout for a file that may be another supplier's. Whether its prices are a month's is asked afresh.
    pub fn lent(self) -> Self {
        Self { price_per: None, ..self }
    }
}

pub(super) fn signature(row: Row<'_>) -> String {
    let headings: Vec<String> = row.cells().map(|cell| lasting_words(&cell.text()).concat()).collect();
    headings.join("|").trim_end_matches('|').to_owned()
}

/// The signature of a table without headings: its width, and where its ids are. Empty if it has none.
pub(super) fn shape(head: &Rows) -> String {
    let width = head.iter().map(Row::len).max().unwrap_or(0);
    let ids = (0..width).find(|column| Content::OfferId.fills(head.iter().map(|row| row.cell(*column))));
    ids.map(|ids| format!("{width} columns without headings, ids in {ids}")).unwrap_or_default()
}

impl Layout {
    /// Forgets the chosen columns if the same places may now hold other things.
    pub(super) fn rearrange(&mut self, arrangement: String) {
        if self.arrangement.as_ref().is_some_and(|before| *before != arrangement) {
            self.columns.clear();
        }
        self.arrangement = Some(arrangement);
    }
}
