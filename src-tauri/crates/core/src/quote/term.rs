use jiff::{ToSpan, civil::Date};
use rust_decimal::Decimal;

use super::{QuoteDraft, QuoteKind, QuotePeriod};
use crate::{Currency, Customer, LATE_DAYS, Money, Note, Precision, is_in_late_window, round_to};

/// The days that an order pays for.
#[derive(Debug, Clone, Copy)]
pub(super) struct Term {
    /// Nothing for a renewal whose anniversary is not known.
    pub(super) period: Option<QuotePeriod>,
    /// Whether annual offers are charged for part of a year.
    pub(super) prorated: bool,
}

impl Term {
    /// The term of an order on `date`, or the mistake in its anniversary.
    pub(super) fn new(draft: &QuoteDraft, customer: &Customer, date: Date) -> Result<Self, Note> {
        let kind = draft.kind;
        let anniversary = draft.anniversary.or_else(|| match kind {
            QuoteKind::Order | QuoteKind::Upgrade => customer.next_anniversary(date),
            QuoteKind::Renewal => customer.renewal_day(date),
        });
        let is_late =
            |day| is_in_late_window(day, date) || (day < date && customer.renewal_day(date) == Some(day));
        let full_year =
            |from: Date| Self { period: QuotePeriod::new(from, year_after(from)), prorated: false };
        match (anniversary, kind) {
            (Some(late), QuoteKind::Renewal) if is_late(late) => Ok(full_year(late)),
            (Some(past), _) if past < date => Err(Note::warning(
                "anniversary-past",
                message!(
                    "The anniversary {past} is before the order date, {date}. Give the customer's next anniversary."
                ),
            )),
            (Some(far), _) if far > year_after(date) => Err(Note::warning(
                "anniversary-far",
                message!(
                    "The anniversary {far} is more than a year after the order date, {date}. Give the customer's next anniversary."
                ),
            )),
            (Some(anniversary), QuoteKind::Renewal) => Ok(full_year(anniversary)),
            (None, QuoteKind::Renewal) => Ok(Self { period: None, prorated: false }),
            (Some(anniversary), _) if anniversary > date => {
                Ok(Self { period: QuotePeriod::new(date, anniversary), prorated: true })
            }
            // A first order, or one on the anniversary itself, when a new term begins.
            _ => Ok(full_year(date)),
        }
    }

    /// What to know about a renewal that is ordered on `date`, after its term began.
    pub(super) fn late_note(self, date: Date) -> Option<Note> {
        let from = self.period.map(|period| period.from).filter(|from| *from < date)?;
        let last = from.saturating_add(LATE_DAYS.days());
        Some(if date <= last {
            let message = message!(
                "This renews the term from {from}. Adobe takes a late renewal until {last}, and more seats as a second order."
            );
            Note::info("renewal-late", message)
        } else {
            let message = message!(
                "This renews the term from {from}, which Adobe took only until {last}. For the next term, make a new quote."
            );
            Note::warning("renewal-too-late", message)
        })
    }
}

pub(super) fn year_after(date: Date) -> Date {
    date.saturating_add(1.year())
}

impl QuotePeriod {
    pub(crate) fn new(from: Date, anniversary: Date) -> Option<Self> {
        let days_since = |start: Date| u32::try_from(anniversary.since(start).ok()?.get_days()).ok();
        let year_days = days_since(anniversary.checked_sub(1.year()).ok()?)?;
        let days = days_since(from)?.min(year_days);
        Some(Self { from, to: anniversary.yesterday().ok()?, anniversary, days, year_days })
    }
}

/// The part of a year that a line is charged for: all of it, or the days of a period.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Share {
    pub(crate) period: Option<QuotePeriod>,
    pub(crate) currency: Currency,
}

impl Share {
    /// The cost of one unit for one day, to Adobe's nine places.
    pub(crate) fn daily(self, unit: Money) -> Option<Decimal> {
        self.period.map(|period| round_to(unit.0 / Decimal::from(period.year_days), 9))
    }

    /// The line's cost, rounded once.
    pub(crate) fn cost(self, unit: Money, quantity: u32) -> Money {
        let each = self
            .daily(unit)
            .zip(self.period)
            .map_or(unit.0, |(daily, period)| daily * Decimal::from(period.days));
        self.currency.round(each * Decimal::from(quantity))
    }

    /// The customer's price for one unit, rounded so that the line multiplies out on paper.
    pub(crate) fn unit_price(self, unit: Money) -> Money {
        let prorate =
            |period: QuotePeriod| unit.0 * Decimal::from(period.days) / Decimal::from(period.year_days);
        Precision::of(unit, self.currency).round(self.period.map_or(unit.0, prorate), self.currency)
    }

    /// The customer's price for the line.
    pub(crate) fn price(self, unit: Money, quantity: u32) -> Money {
        self.currency.round(self.unit_price(unit).0 * Decimal::from(quantity))
    }
}
