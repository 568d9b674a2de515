//! What only some quotes have: lines in further currencies, a commitment, a word on the kind of order.

use jiff::civil::Date;
use pricedesk_core::{Currency, Money};

use super::{DocumentLine, Period, QuoteDocument, TaxLine};

/// The further parts of a [`QuoteDocument`]. Like that, it has no field for a cost.
#[derive(Debug, Clone, Default)]
pub struct Supplement {
    pub occasion: Option<Occasion>,
    /// A global customer's lines in other currencies than the document's.
    pub abroad: Vec<Section>,
    pub commitment: Option<CommitmentTerms>,
}

/// A kind of order that the lines alone do not explain.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Occasion {
    Upgrade { licences: u32 },
    EarlyRenewal { ordered: Date },
}

/// The lines in one currency, with their sums. The fields mean what they do in a [`QuoteDocument`].
#[derive(Debug, Clone)]
pub struct Section {
    pub currency: Currency,
    pub lines: Vec<DocumentLine>,
    pub subtotal: Money,
    pub saving: Option<Money>,
    pub tax: Option<TaxLine>,
    pub total: Money,
    pub next_year: Option<Money>,
}

/// A three-year commitment that the quote asks the customer to make.
#[derive(Debug, Clone)]
pub struct CommitmentTerms {
    pub licences: u32,
    pub term: Period,
    pub prices: Vec<LockedLine>,
}

/// The customer's price for one unit and a year, for as long as the commitment runs.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct LockedLine {
    pub product: String,
    pub currency: Currency,
    pub unit_price: Money,
}

impl Supplement {
    /// The document's own lines, then those abroad.
    pub(super) fn sections(&self, quote: &QuoteDocument) -> Vec<Section> {
        let QuoteDocument { currency, subtotal, saving, total, next_year, .. } = *quote;
        let (lines, tax) = (quote.lines.clone(), quote.tax.clone());
        let own = Section { currency, lines, subtotal, saving, tax, total, next_year };
        std::iter::once(own).chain(self.abroad.iter().cloned()).collect()
    }
}
