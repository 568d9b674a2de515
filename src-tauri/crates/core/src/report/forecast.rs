//! What the renewals of the next twelve months come to, if all go ahead.

use std::{cmp::Reverse, collections::BTreeMap};

use jiff::{ToSpan, civil::Date};
use serde::Serialize;
use ts_rs::TS;

use super::{Earned, months};
use crate::{Currency, Money, Month};

/// The part of a renewal that is in one currency.
#[derive(Debug, Clone, Copy)]
pub struct ComingRenewal {
    pub anniversary: Date,
    pub won: bool,
    pub earned: Earned,
}

/// The coming renewals in one currency.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct Forecast {
    pub renewals: u32,
    #[serde(flatten)]
    pub earned: Earned,
    /// The part of the revenue that is won already.
    pub won: Money,
    pub months: Vec<ForecastMonth>,
}

/// The renewals of one month. The first month has the overdue ones too.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
pub struct ForecastMonth {
    pub month: Month,
    pub renewals: u32,
    #[serde(flatten)]
    pub earned: Earned,
    pub won: Money,
}

impl Forecast {
    /// The last day of the twelve months that begin today.
    pub fn last_day(today: Date) -> Date {
        today.saturating_add(1.year()).saturating_sub(1.day())
    }

    /// One for each currency, that of the most renewals first. Renewals after the last day are left out.
    pub fn of(today: Date, renewals: impl IntoIterator<Item = ComingRenewal>) -> Vec<Self> {
        let mut forecasts = BTreeMap::new();
        for renewal in renewals.into_iter().filter(|it| it.anniversary <= Self::last_day(today)) {
            let currency = renewal.earned.currency;
            let forecast = forecasts.entry(currency).or_insert_with(|| Self::blank(today, currency));
            forecast.add(Month::of(renewal.anniversary.max(today)), &renewal);
        }
        let mut forecasts: Vec<_> = forecasts.into_values().collect();
        forecasts.sort_by_key(|forecast| Reverse(forecast.renewals));
        forecasts
    }

    fn blank(today: Date, currency: Currency) -> Self {
        let earned = Earned::nothing(currency);
        let months = months::between(Month::of(today), Month::of(Self::last_day(today)));
        let months = months.map(|month| ForecastMonth { month, renewals: 0, earned, won: earned.customer });
        Self { renewals: 0, earned, won: earned.customer, months: months.collect() }
    }

    fn add(&mut self, month: Month, renewal: &ComingRenewal) {
        let Some(month) = self.months.iter_mut().find(|it| it.month == month) else { return };
        let won = if renewal.won { renewal.earned.customer } else { Money::ZERO };
        (month.renewals, month.won) = (month.renewals + 1, month.won + won);
        (self.renewals, self.won) = (self.renewals + 1, self.won + won);
        month.earned.add(&renewal.earned);
        self.earned.add(&renewal.earned);
    }
}
