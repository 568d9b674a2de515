//! A draft priced for the adviser, who tries many codes on its lines.

use super::{DraftLine, Quote, QuoteBasis, QuoteDraft, QuoteLine, calculation::Calculation, item::Item};
use crate::Invalid;

pub(crate) struct Trial<'a> {
    calculation: Calculation<'a>,
    pub(crate) quote: Quote,
}

impl QuoteBasis {
    /// Like [`QuoteBasis::price_briefly`], and keeps what the lines have in common.
    pub(crate) fn trial<'a>(&'a self, draft: &'a QuoteDraft) -> Result<Trial<'a>, Invalid> {
        let calculation = Calculation::new(self, draft, &[])?.briefly();
        Ok(Trial { quote: calculation.quote(None), calculation })
    }
}

impl Trial<'_> {
    /// The line at `place` with each of these codes in turn. A code moves no other line.
    /// The quote must have no mistake.
    pub(crate) fn with_codes(&self, place: usize, codes: &[Option<String>]) -> Vec<QuoteLine> {
        let calculation = &self.calculation;
        let Some(item) = calculation.sound_items().nth(place).filter(|_| !codes.is_empty()) else {
            return Vec::new();
        };
        let source =
            calculation.source(item, item.goods.and(self.quote.lines[place].level), calculation.start());
        let priced = |code: &Option<String>| {
            let line = DraftLine { code: code.clone(), ..item.line.clone() };
            let item = Item { line: &line, ..item.clone() };
            calculation.line(&item, &source, &calculation.code(&item))
        };
        codes.iter().map(priced).collect()
    }
}
