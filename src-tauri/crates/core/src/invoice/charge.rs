//! The time and quantity that an invoice line charges for.

use jiff::{ToSpan, civil::Date};

use super::{Form, Line};
use crate::{Currency, Decimal, LevelKind, Message, Money, Offer, QuotePeriod, quote::Share};

/// No term is this long, and with it the amounts stay far from overflowing.
const MOST_YEARS: u32 = 10;

/// So many units for some whole years, after part of a year.
#[derive(Debug, Clone, Copy)]
pub(super) struct Charge {
    pub(super) quantity: u32,
    pub(super) currency: Currency,
    pub(super) years: u32,
    pub(super) part: Option<QuotePeriod>,
}

impl Charge {
    /// One whole term.
    pub(super) fn in_full(quantity: u32, currency: Currency) -> Self {
        Self { quantity, currency, years: 1, part: None }
    }

    /// What the line's dates and quantity charge for, or why they make no sense.
    pub(super) fn of(line: &Line, offer: Option<&Offer>, currency: Currency) -> Result<Self, Message> {
        let quantity = line.quantity.ok_or("The line has no Quantity, so it cannot be checked.")?;
        if line.form == Form::Supplier && line.start.zip(line.end).is_none() {
            return Ok(Self::in_full(quantity, currency));
        }
        let (start, end) =
            line.start.zip(line.end).ok_or("The line has no charge dates, so it cannot be checked.")?;
        let Some(anniversary) = end.tomorrow().ok().filter(|_| start <= end) else {
            return Err(message!("The charge ends on {end}, before it starts on {start}."));
        };
        if !is_prorated(line, offer) || is_year_from_leap_day(start, anniversary) {
            return Ok(Self::in_full(quantity, currency));
        }
        let years_before = |years: u32| anniversary.saturating_sub(i64::from(years).years());
        let years = (0..=MOST_YEARS).rfind(|years| years_before(*years) >= start).unwrap_or(0);
        if years == MOST_YEARS {
            return Err(message!("The charge runs from {start} to {end}, which is longer than any term."));
        }
        let part = QuotePeriod::new(start, years_before(years)).filter(|part| part.days > 0);
        Ok(Self { quantity, currency, years, part })
    }

    /// What Adobe charges at this full-term price; nothing where that is absurdly large.
    pub(super) fn cost(self, unit: Money) -> Option<Money> {
        self.amount(unit, Share::cost)
    }

    /// Whether `billed` will do for `expected`, at this full-term price.
    /// Adobe's own files cut the daily price short, which can cost a cent where that price is not a round one.
    pub(super) fn allows(self, unit: Money, billed: Money, expected: Money) -> bool {
        let minor_unit = self.currency.minor_unit();
        let is_cut = |part: QuotePeriod| {
            !(unit.decimal() % (minor_unit.decimal() * Decimal::from(part.year_days))).is_zero()
        };
        billed == expected || (self.part.is_some_and(is_cut) && (billed - expected).abs() <= minor_unit)
    }

    /// Whether `billed` is right at this full-term price, also where a supplier rounds one unit's share first.
    pub(super) fn gives(self, unit: Money, billed: Money) -> bool {
        let each = Self { quantity: 1, ..self }.cost(unit);
        self.cost(unit).is_some_and(|cost| self.allows(unit, billed, cost))
            || each.and_then(|each| Self::in_full(self.quantity, self.currency).cost(each)) == Some(billed)
    }

    /// What a customer pays at this full-term price.
    pub(super) fn customer(self, unit: Money) -> Option<Money> {
        self.amount(unit, Share::price)
    }

    fn amount(self, unit: Money, of: fn(Share, Money, u32) -> Money) -> Option<Money> {
        let Self { quantity, currency, years, part } = self;
        Money::new(unit.decimal().checked_mul(Decimal::from(quantity))?)?;
        let year = of(Share { period: None, currency }, unit, quantity);
        let rest =
            part.map_or(Money::ZERO, |part| of(Share { period: Some(part), currency }, unit, quantity));
        Some(currency.round(year.decimal() * Decimal::from(years)) + rest)
    }

    /// The arithmetic as a sentence: "10 × 365.00 for 90 of 365 days is 900.00."
    pub(super) fn working(self, unit: Money) -> Message {
        let time = match (self.part, self.years) {
            (None, 1) => Message::default(),
            (None, years) => message!(" for {years} years"),
            (Some(part), 0) => message!(" for {} of {} days", part.days, part.year_days),
            (Some(part), 1) => message!(" for {} of {} days and a year", part.days, part.year_days),
            (Some(part), years) => {
                message!(" for {} of {} days and {years} years", part.days, part.year_days)
            }
        };
        message!("{} × {unit}{time} is {}.", self.quantity, self.cost(unit).unwrap_or_default())
    }
}

/// The list knows best. Without its word, everything but a consumable is prorated.
fn is_prorated(line: &Line, offer: Option<&Offer>) -> bool {
    let ladder = line.offer_id.as_ref().and_then(|id| id.level()).map(|level| level.kind());
    let consumable = matches!(ladder, Some(LevelKind::Transactions | LevelKind::CommittedTransactions));
    offer.and_then(|offer| offer.annual).unwrap_or(!consumable)
}

/// A year after 29 February is 28 February or 1 March, as one counts.
fn is_year_from_leap_day(start: Date, anniversary: Date) -> bool {
    (start.month(), start.day()) == (2, 29) && matches!((anniversary - start).get_days(), 365 | 366)
}
