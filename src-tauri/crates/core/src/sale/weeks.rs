//! Tells without a replay whether a customer may renew between two days, whatever the year.

use jiff::{ToSpan, civil::Date};

use super::{Entry, Ledger};

/// Some of the 53 weeks of every year, as one bit each.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Weeks(pub u64);

impl Weeks {
    fn of(days: impl Iterator<Item = Date>) -> Self {
        Self(days.fold(0, |weeks, day| weeks | 1 << (day.day_of_year() / 7)))
    }

    /// The weeks of these days. A leap day shifts the rest of its year, so they reach a little further.
    pub fn between(first: Date, last: Date) -> Self {
        let (first, last) = (first.saturating_sub(2.days()), last.saturating_add(2.days()));
        Self::of(first.series(1.day()).take(2 * 366).take_while(|day| *day <= last))
    }

    /// The weeks of the renewals that are overdue today, or due by the `last` day.
    pub fn due_by(today: Date, last: Date) -> Self {
        Self::between(today.saturating_sub(crate::LATE_DAYS.days()), last)
    }

    /// Whether both have a week in common.
    pub fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }
}

impl Ledger {
    /// The weeks of every anniversary that the customer was ever said to have. Any renewal falls in one of them.
    pub fn renewal_weeks(&self) -> Weeks {
        let named = self.entries.iter().map(|entry| match entry {
            Entry::Statement(statement) => statement.says.dates(),
            Entry::Sale(sale) => (sale.term.map(|term| term.anniversary), sale.renews()),
            Entry::Settlement(settlement) => (Some(settlement.anniversary), None),
        });
        Weeks::of(named.chain([self.opening.dates()]).flat_map(|(one, other)| [one, other]).flatten())
    }
}
