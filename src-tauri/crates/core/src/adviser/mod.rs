//! The adviser: the ways to buy what a draft asks for, ranked by their cost over three years.
//!
//! A way is a draft on a supplier's basis, and is priced like any quote. So the adviser holds no arithmetic of its
//! own: it only decides which drafts are worth pricing, and which of them are worth showing.
//!
//! ```
//! use jiff::civil::date;
//! use pricedesk_core::{adviser::Question, *};
//!
//! let offer = |id: &str, cost: &str| Offer::new(id.parse().unwrap(), "Acrobat Pro", cost.parse().ok());
//! let list = PriceList::new(Currency::USD, vec![offer("65304578CA01A12", "420"), offer("65304578CA02A12", "365")]);
//! let mut draft = QuoteDraft { lines: vec![DraftLine::new("Acrobat", 9)], ..QuoteDraft::default() };
//! draft.number_lines();
//! let mut basis = QuoteBasis::new(&list, Policy::default(), date(2026, 12, 1));
//! basis.take_rows(&draft, &Catalogue::new(&list), RowSource::List);
//!
//! let question = Question { draft: &draft, codes: &[], price_rise: Percent::ZERO, today: basis.date };
//! let advice = question.advise(adviser::Supply::new(basis), Vec::new())?;
//! assert_eq!(advice.ways[0].changes[0].message, "Add 1 seat of Acrobat Pro");
//! assert_eq!(advice.ways[0].three_years.cost.to_string(), "10950.00");
//! # Ok::<(), Invalid>(())
//! ```

mod codes;
mod counter;
mod obstacles;
mod plans;
mod search;
mod selection;
mod way;
mod wording;

use jiff::civil::Date;
pub use way::{Advice, Way, WayLine};

use self::search::{Found, Search};
use crate::{Invalid, Note, Percent, ProductId, Promotion, Quote, QuoteBasis, QuoteDraft};

/// What the adviser is asked about.
#[derive(Debug, Clone, Copy)]
pub struct Question<'a> {
    /// Its lines have their numbers.
    pub draft: &'a QuoteDraft,
    /// The promotions that may be suggested to this customer.
    pub codes: &'a [Promotion],
    /// For a draft that has none of its own.
    pub price_rise: Percent,
    /// For a saved quote it can be after the day of pricing, when codes and deadlines have passed.
    pub today: Date,
}

/// One list that the draft could be bought from.
#[derive(Debug, Clone)]
pub struct Supply {
    /// The caller's number for the list. Its ways carry it.
    pub list: u32,
    pub list_name: String,
    pub supplier: String,
    /// Whether that is another supplier than the one that was asked for.
    pub other_supplier: bool,
    /// It sells in the same currency as the supply that was asked for.
    pub basis: QuoteBasis,
    pub holds: Holds,
    /// The day on which a renewal is ordered early, to get this list's prices or a code that ends.
    pub early: Option<Date>,
    /// What to know about every way from this list.
    pub notes: Vec<Note>,
}

/// Which ways a supply's prices hold for. Shortly before a renewal a new commitment locks today's list, while
/// without one the anniversary's applies.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Holds {
    Always,
    UnderNewCommitment,
    WithoutNewCommitment,
}

impl Supply {
    /// A list without a name, on the day that the draft asks for.
    pub fn new(basis: QuoteBasis) -> Self {
        let (list_name, supplier) = Default::default();
        Self {
            list: 0,
            list_name,
            supplier,
            other_supplier: false,
            basis,
            holds: Holds::Always,
            early: None,
            notes: Vec::new(),
        }
    }
}

impl Question<'_> {
    /// The draft as asked, on `asked`, and the ways on any supply that beat it. A draft with a mistake has no ways.
    pub fn advise(&self, asked: Supply, others: Vec<Supply>) -> Result<Advice, Invalid> {
        let price_rise =
            self.draft.price_rise.or(Some(self.price_rise).filter(|rise| *rise != Percent::ZERO));
        let draft = QuoteDraft { price_rise, ..self.draft.clone() };
        let quote = asked.basis.price_briefly(&draft, &[])?;
        let mut advice = Advice {
            currency: quote.currency,
            price_rise: price_rise.unwrap_or_default(),
            draft: self.draft.clone(),
            ways: Vec::new(),
            left_out: Vec::new(),
        };
        if draft.lines.is_empty() || !quote.mistakes().is_empty() {
            return Ok(advice);
        }
        let by_id = draft.with_product_ids(&quote);
        let mut supplies: Vec<_> = [asked].into_iter().chain(others).collect();
        let mut search = Search::new(&quote);
        for (place, supply) in supplies.iter_mut().enumerate() {
            search.try_supply(place, supply, if place == 0 { &draft } else { &by_id }, self)?;
        }

        let as_asked = Found::as_asked(&draft, &quote);
        for found in selection::worth_showing(search.found, as_asked) {
            advice.ways.extend(Way::of(found, &supplies, self, &quote)?);
        }
        advice.left_out = search.left_out;
        Ok(advice)
    }
}

impl QuoteDraft {
    /// The same with each product that `quote` found by name given by its id: in another supplier's list, the
    /// name could mean another product.
    pub fn with_product_ids(&self, quote: &Quote) -> Self {
        let mut draft = self.clone();
        for priced in &quote.lines {
            let line = draft.lines.iter_mut().find(|line| line.number == priced.number);
            let Some((line, offer)) = line.zip(priced.offer_id.as_ref()) else { continue };
            let text =
                if priced.credit { line.upgrade_from.get_or_insert_default() } else { &mut line.product };
            if text.parse::<ProductId>().ok() != Some(offer.product()) {
                *text = offer.product().to_string();
            }
        }
        draft
    }
}
