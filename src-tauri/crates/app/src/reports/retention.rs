//! The renewals that were kept and lost. One counts on its anniversary, whenever it was decided.

use std::{collections::HashMap, sync::Arc};

use pricedesk_core::{
    CustomerId, Entry, Note, Paid, RenewalOutcome, is_same_anniversary,
    report::{DecidedRenewal, Retention, Valuation},
};
use serde::Serialize;
use ts_rs::TS;

use super::{
    ReportSpan, demo_note,
    earnings::customer_of,
    renewal_quotes::{RenewalQuotes, key, latest_lost},
};
use crate::{
    App, Date, Page, Result,
    customers::{CustomerRecord, record},
    handover::Sold,
    quotes::{self, Among, QuoteSummary},
    store::{self, Text},
};

/// The renewals of a period that are decided.
pub struct RetentionReport {
    pub summary: RetentionSummary,
    /// The lost ones first, and each kind by anniversary.
    pub renewals: Vec<DecidedRenewal>,
}

/// A period's renewals at a glance.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct RetentionSummary {
    #[serde(flatten)]
    pub retention: Retention,
    pub demo: bool,
    pub notes: Vec<Note>,
}

/// The renewals found so far, and their places by customer.
#[derive(Default)]
struct Decided {
    renewals: Vec<DecidedRenewal>,
    places: HashMap<String, Vec<usize>>,
}

impl App {
    /// The renewals whose anniversary is in the period, and that were won, settled, or quoted and lost.
    pub fn retention(&self, span: ReportSpan) -> Result<Arc<RetentionReport>> {
        self.reports.retention.get(&self.store, (span, self.today()), || {
            let demo = self.has_only_demo()?;
            let (mut decided, quotes) = (Decided::default(), self.renewal_quotes(Among::Renewals, demo)?);
            self.renewed_between(span.from, span.to, demo)?.iter().for_each(|sold| decided.add_sale(sold));
            let (settled, mut notes) = self.settled_in(span, demo)?;
            settled.iter().for_each(|record| decided.add_settlements(record, span, &quotes));
            quotes.lost_in(span).for_each(|(quote, day)| decided.add_lost_quote(quote, day));

            let mut renewals = decided.renewals;
            renewals.sort_by_cached_key(|it| (it.kept, it.anniversary, it.name.to_lowercase(), it.customer));
            notes.extend(demo.then(demo_note));
            let summary = RetentionSummary { retention: Retention::of(&renewals), demo, notes };
            Ok(RetentionReport { summary, renewals })
        })
    }

    /// The customers with a renewal that was settled without a quote, and a note for each who cannot be read.
    /// One who was lost and then removed still counts as lost.
    fn settled_in(&self, span: ReportSpan, demo: bool) -> Result<(Vec<CustomerRecord>, Vec<Note>)> {
        self.store.read(|db| {
            let mut query = db.prepare_cached(
                "SELECT DISTINCT customer_id FROM settlements JOIN customers ON id = customer_id
                 WHERE anniversary BETWEEN ? AND ? AND demo = ?",
            )?;
            let (mut records, mut notes) = (Vec::new(), Vec::new());
            for id in
                query.query_map((Text(span.from), Text(span.to), demo), |row| row.get(0).map(CustomerId))?
            {
                match record::even_if_removed(db, id?, self.today()) {
                    Err(error) if error.code == store::UNREADABLE => {
                        notes.push(Note::warning(store::UNREADABLE, message!("{error}")));
                    }
                    found => records.extend(found?),
                }
            }
            Ok((records, notes))
        })
    }
}

impl RetentionReport {
    /// Up to `count` of the renewals, from `start`.
    pub fn page(&self, start: usize, count: usize) -> Page<DecidedRenewal> {
        Page::of(self.renewals.iter(), start, count).cloned()
    }
}

impl Decided {
    fn place(&self, key: &str, anniversary: Date) -> Option<usize> {
        let mut places = self.places.get(key)?.iter().copied();
        places.find(|place| is_same_anniversary(self.renewals[*place].anniversary, anniversary))
    }

    /// Adds a renewal that is not there yet. It is found by name too, for a quote in which the name was only typed.
    fn add(&mut self, renewal: DecidedRenewal) {
        let own = key(renewal.customer, &renewal.name);
        if self.place(&own, renewal.anniversary).is_none() {
            for key in [own, key(None, &renewal.name)] {
                self.places.entry(key).or_default().push(self.renewals.len());
            }
            self.renewals.push(renewal);
        }
    }

    /// An early renewal of some seats and the sale of the rest are one renewal.
    fn add_sale(&mut self, sold: &Sold) {
        let (customer, anniversary) = (sold.buyer.as_ref().map(|it| it.id), sold.sale.renews());
        let renewal = DecidedRenewal {
            quotes: vec![sold.number.clone()],
            amounts: sold.sale.paid().collect(),
            valuation: Valuation::Sold,
            ..unvalued(customer, &customer_of(sold).name, anniversary.unwrap_or(sold.sale.date), true)
        };
        match self.place(&key(customer, &renewal.name), renewal.anniversary) {
            Some(place) if customer.is_some() => {
                let first = &mut self.renewals[place];
                first.quotes.extend(renewal.quotes);
                renewal.amounts.iter().for_each(|paid| paid.add_to(&mut first.amounts));
            }
            // Nothing says that two sales without a stored customer are for one renewal.
            Some(_) => self.renewals.push(renewal),
            None => self.add(renewal),
        }
    }

    fn add_settlements(&mut self, record: &CustomerRecord, span: ReportSpan, quotes: &RenewalQuotes) {
        for entry in record.ledger.standing() {
            let Entry::Settlement(settlement) = entry else { continue };
            let (day, kept) = (settlement.anniversary, settlement.outcome == RenewalOutcome::Renewed);
            if !span.holds(day) {
                continue;
            }
            let mut renewal = unvalued(Some(record.id), &record.customer.name, day, kept);
            if let Some(quote) = latest_lost(&quotes.of(record.id, day)).filter(|_| !kept) {
                renewal = as_quoted(renewal, quote);
            }
            let last_year = record.ledger.paid_until(day);
            if renewal.amounts.is_empty() && !last_year.is_empty() {
                (renewal.amounts, renewal.valuation) = (last_year, Valuation::LastYear);
            }
            self.add(renewal);
        }
    }

    fn add_lost_quote(&mut self, quote: &QuoteSummary, anniversary: Date) {
        let renewal = unvalued(quote.gist.customer, &quote.gist.customer_name, anniversary, false);
        self.add(as_quoted(renewal, quote));
    }
}

fn unvalued(customer: Option<CustomerId>, name: &str, anniversary: Date, kept: bool) -> DecidedRenewal {
    DecidedRenewal {
        customer,
        name: name.into(),
        anniversary,
        kept,
        quotes: Vec::new(),
        amounts: Vec::new(),
        valuation: Valuation::Unknown,
        reason: String::new(),
    }
}

fn as_quoted(renewal: DecidedRenewal, quote: &QuoteSummary) -> DecidedRenewal {
    let amounts = quotes::amounts(&quote.gist).unwrap_or_default().into_iter();
    let amounts: Vec<_> = amounts.map(|(currency, amount)| Paid { currency, amount }).collect();
    DecidedRenewal {
        quotes: vec![quote.number.clone()],
        valuation: if amounts.is_empty() { Valuation::Unknown } else { Valuation::Quoted },
        amounts,
        reason: quote.lost.as_ref().map(|loss| loss.reason.clone()).unwrap_or_default(),
        ..renewal
    }
}
