use jiff::{ToSpan, civil::Date};
use rust_decimal::Decimal;

use super::{QuoteDraft, QuoteKind, QuotePeriod};
use crate::{
    Currency, Customer, EARLY_DAYS, Money, Note, Precision, Segment, is_in_late_window, last_late_day,
    round_to,
};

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
    pub(super) fn new(
        draft: &QuoteDraft,
        customer: &Customer,
        segment: Option<Segment>,
        date: Date,
    ) -> Result<Self, Note> {
        let kind = draft.kind;
        let anniversary = draft.anniversary.or_else(|| match kind {
            QuoteKind::Order | QuoteKind::Upgrade => customer.next_anniversary(date),
            QuoteKind::Renewal => customer.renewal_day(date),
        });
        let is_late =
            |day| is_in_late_window(day, date) || (day < date && customer.renewal_day(date) == Some(day));
        let full_year =
            |from: Date| Self { period: QuotePeriod::new(from, year_after(from)), prorated: false };
        if let Some(far) = anniversary.filter(|day| *day > year_after(date)) {
            check_far(far, draft, customer, segment, date)?;
        }
        match (anniversary, kind) {
            (Some(late), QuoteKind::Renewal) if is_late(late) => Ok(full_year(late)),
            (Some(past), _) if past < date => Err(Note::warning(
                "anniversary-past",
                message!(
                    "The anniversary {past} is before the order date, {date}. Give the customer's next anniversary."
                ),
            )),
            (Some(anniversary), QuoteKind::Renewal) => Ok(full_year(anniversary)),
            (None, QuoteKind::Renewal) => Ok(Self { period: None, prorated: false }),
            (Some(anniversary), _) if anniversary > date => {
                Ok(Self { period: QuotePeriod::spanning(date, anniversary), prorated: true })
            }
            (None, QuoteKind::Upgrade) => Err(Note::warning(
                "anniversary-missing",
                message!("An upgrade is charged until the anniversary, which is not known.").advise(
                    "Give it with --anniversary, or name the customer with --buyer.",
                    "Give it, or choose a customer.",
                ),
            )),
            // A first order, or one on the anniversary itself, when a new term begins.
            _ => Ok(full_year(date)),
        }
    }

    /// What to know about an order for more than a year.
    pub(super) fn long_note(self, customer: &Customer, date: Date) -> Option<Note> {
        let period = self.period.filter(|period| self.prorated && period.anniversary > year_after(date))?;
        let (code, why) = match customer.renewed_early_for() {
            Some(day) if date <= day => (
                "renewal-under-way",
                message!("After the early renewal, Adobe may refuse other orders until {day}."),
            ),
            _ => (
                "term-extended",
                "Only a first term can be longer than a year, so check the anniversary.".into(),
            ),
        };
        let message = message!(
            "This runs to {}, and is priced as a part year plus whole years. That is an estimate. {why}",
            period.to
        );
        Some(Note::warning(code, message))
    }

    /// What to know about a renewal that is ordered on `date`, after its term began.
    pub(super) fn late_note(self, date: Date) -> Option<Note> {
        let from = self.period.map(|period| period.from).filter(|from| *from < date)?;
        let last = last_late_day(from);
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

/// Refuses an anniversary over a year away, unless a longer first term or an early renewal explains it.
fn check_far(
    far: Date,
    draft: &QuoteDraft,
    customer: &Customer,
    segment: Option<Segment>,
    date: Date,
) -> Result<(), Note> {
    let longest = Customer::longest_term_years(segment);
    // A little over a year is also what an early renewal leaves, and that is priced otherwise.
    let is_unmistakable = far > year_after(date).saturating_add(EARLY_DAYS.days());
    let is_explained = draft.extended_term
        || customer.extended_term
        || customer
            .renewed_early_for()
            .is_some_and(|day| day <= year_after(date) && customer.anniversary == Some(far))
        || (draft.anniversary.is_some() && draft.kind == QuoteKind::Order && is_unmistakable);
    let message = if far > date.saturating_add(longest.years()) {
        message!(
            "The anniversary {far} is more than {longest} years after the order date, {date}, and no term is longer. Give the customer's next anniversary."
        )
    } else if is_explained {
        return Ok(());
    } else {
        message!("The anniversary {far} is more than a year after the order date, {date}.").advise(
            "Give the customer's next anniversary, or add --extended-term.",
            "Give the customer's next anniversary, or mark the first term as extended.",
        )
    };
    Err(Note::warning("anniversary-far", message))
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

    /// The same where it may be longer than a year.
    fn spanning(from: Date, anniversary: Date) -> Option<Self> {
        let period = Self::new(from, anniversary)?;
        let (part, years) = period.split();
        let days = u32::try_from(anniversary.since(from).ok()?.get_days()).ok()?;
        Some(if years == 0 { period } else { Self { days, year_days: part.year_days, ..period } })
    }

    /// The part year at its start, and the whole years after that. A period of up to a year is all one part.
    pub(super) fn split(self) -> (Self, u32) {
        let before = |years: i16| self.anniversary.saturating_sub(years.years());
        let years = (1..).take_while(|years| before(*years) >= self.from).last();
        let years = years.filter(|_| self.anniversary > year_after(self.from));
        let split =
            |years: i16| Some((Self::new(self.from, before(years))?, u32::from(years.unsigned_abs())));
        years.and_then(split).unwrap_or((self, 0))
    }
}

/// What a line is charged for: one year, or the days of a period.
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
        let each = self.daily(unit).zip(self.period).map_or(unit.0, |(daily, period)| {
            let (part, years) = period.split();
            daily * Decimal::from(part.days) + unit.0 * Decimal::from(years)
        });
        self.currency.round(each * Decimal::from(quantity))
    }

    /// The customer's price for one unit, rounded so that the line multiplies out on paper.
    pub(crate) fn unit_price(self, unit: Money) -> Money {
        let prorate = |period: QuotePeriod| {
            let (part, years) = period.split();
            unit.0 * Decimal::from(part.days) / Decimal::from(part.year_days) + unit.0 * Decimal::from(years)
        };
        Precision::of(unit, self.currency).round(self.period.map_or(unit.0, prorate), self.currency)
    }

    /// The customer's price for the line.
    pub(crate) fn price(self, unit: Money, quantity: u32) -> Money {
        self.currency.round(self.unit_price(unit).0 * Decimal::from(quantity))
    }
}
