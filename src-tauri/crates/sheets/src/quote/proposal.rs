//! A quote as the customer sees it. Nothing here has a field for a cost, a margin, a rule, a supplier or a note.

use jiff::civil::Date;
use pricedesk_core::{Currency, Decimal, Language, Money, Percent, Reduction};

use super::{DocumentLine, Paper, Period, QuoteDocument, Saving, Seller, TaxLine};
use crate::words::Words;

/// All that the PDF, the workbook and the e-mail of a quote say. Empty text is left out.
#[derive(Debug, Clone)]
pub struct Proposal {
    pub seller: Seller,
    pub recipient: Recipient,
    pub number: String,
    /// From the second on.
    pub revision: Option<u32>,
    pub date: Date,
    pub valid_until: Date,
    pub subject: String,
    /// Words to the customer, above the lines.
    pub message: String,
    /// One, or those that the customer chooses from.
    pub options: Vec<Alternative>,
    /// What is said about the tax, such as why there is none.
    pub tax_note: String,
    pub terms: String,
    /// Marks every page as made up.
    pub demo: bool,
    pub paper: Paper,
    pub language: Language,
    /// The locale for numbers and dates, such as `de-CH`.
    pub locale: String,
}

/// Whom a quote is for.
#[derive(Debug, Clone, Default)]
pub struct Recipient {
    pub name: String,
    pub contact: String,
    /// In the lines of an envelope.
    pub address: String,
    pub email: String,
    pub number: String,
    pub vat_id: String,
}

/// One option of a quote.
#[derive(Debug, Clone, Default)]
pub struct Alternative {
    pub name: String,
    pub occasion: Option<Occasion>,
    /// One for each currency.
    pub sections: Vec<Section>,
    pub commitment: Option<CommitmentTerms>,
    /// Whether the order runs for more or less than a year.
    pub odd_term: bool,
    /// The yearly rise that the sums over three years assume.
    pub price_rise: Option<Percent>,
}

/// A kind of order that the lines alone do not explain.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Occasion {
    Upgrade { licences: u32 },
    EarlyRenewal { ordered: Date },
}

/// The lines in one currency, with their sums.
#[derive(Debug, Clone)]
pub struct Section {
    pub currency: Currency,
    pub lines: Vec<Line>,
    /// The sum of the lines.
    pub subtotal: Money,
    pub discount: Option<Reduction>,
    /// After the discount, before tax.
    pub net: Money,
    pub tax: Option<TaxLine>,
    pub total: Money,
    /// What promotions have taken off the lines.
    pub saving: Option<Money>,
    /// The full term after this one, before tax.
    pub next_year: Option<Money>,
    /// This order and the next two renewals, before tax.
    pub three_years: Option<Money>,
}

/// A product or a service.
#[derive(Debug, Clone)]
pub struct Line {
    pub product: String,
    pub offer_id: String,
    pub quantity: Decimal,
    pub span: Option<Span>,
    /// For the span, after any promotion.
    pub unit_price: Money,
    pub discount: Option<Reduction>,
    /// After the discount.
    pub amount: Money,
    pub saving: Option<Saving>,
    /// The line over the full term after this one. Only the workbook has room for it.
    pub next_year: Option<Money>,
}

/// The time that a line pays for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Span {
    Days(Period),
    Once,
    Yearly,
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

impl Proposal {
    pub(super) fn words(&self) -> Words {
        Words::new(self.language, &self.locale)
    }

    pub(super) fn sections(&self) -> impl Iterator<Item = &Section> {
        self.options.iter().flat_map(|option| &option.sections)
    }
}

impl From<QuoteDocument> for Proposal {
    fn from(quote: QuoteDocument) -> Self {
        let section = Section {
            currency: quote.currency,
            lines: quote.lines.into_iter().map(Line::from).collect(),
            subtotal: quote.subtotal,
            discount: None,
            net: quote.subtotal,
            tax: quote.tax,
            total: quote.total,
            saving: quote.saving,
            next_year: quote.next_year,
            three_years: None,
        };
        Self {
            seller: quote.seller,
            recipient: Recipient { name: quote.customer, ..Recipient::default() },
            number: quote.number,
            revision: None,
            date: quote.date,
            valid_until: quote.valid_until,
            subject: quote.subject,
            message: quote.message,
            options: vec![Alternative { sections: vec![section], ..Alternative::default() }],
            tax_note: String::new(),
            terms: quote.terms,
            demo: quote.demo,
            paper: quote.paper,
            language: Language::En,
            locale: quote.locale,
        }
    }
}

impl From<DocumentLine> for Line {
    fn from(line: DocumentLine) -> Self {
        Self {
            product: line.product,
            offer_id: line.offer_id,
            quantity: line.quantity.into(),
            span: line.period.map(Span::Days),
            unit_price: line.unit_price,
            discount: None,
            amount: line.amount,
            saving: line.saving,
            next_year: line.next_year,
        }
    }
}
