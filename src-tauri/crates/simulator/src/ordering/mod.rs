//! How Adobe prices an order: the level, the row, the code and the days.

mod codes;
mod commitments;
pub(crate) mod growth;
pub(crate) mod levels;

use jiff::civil::Date;

pub(crate) use codes::{promotional_price, renewal_code};
pub(crate) use commitments::complying;

use crate::{
    Amount, Customer, Offer,
    amount::places,
    calendar::{add_months, days_between, term_around},
    data::OfferId,
};

/// The row that a customer pays for an offer: the one locked by a commitment, else the standard one.
pub(crate) fn row_for<'a>(
    offers: &'a [Offer],
    id: &str,
    customer: &Customer,
    day: Date,
) -> Option<&'a Offer> {
    let pick = |fits: &dyn Fn(&Offer) -> bool| {
        let with_code = |code: &Option<String>| {
            offers.iter().find(|row| row.id == id && row.discount_code == *code && fits(row))
        };
        with_code(&customer.discount_code).or_else(|| with_code(&None))
    };
    let locked = customer.commitment_on(day).and_then(|commitment| {
        let committed =
            if OfferId(id).is_consumable() { commitment.transactions } else { commitment.licences };
        let encloses = |(first, last): (Date, Date)| (first..=last).contains(&commitment.start);
        pick(&|row| committed > 0 && row.window.is_some_and(encloses))
    });
    locked.or_else(|| pick(&|row| row.window.is_none()))
}

/// The time that an order pays for: a part of a year, and in a longer term whole years after it.
#[derive(Clone, Copy)]
pub(crate) struct Period {
    /// All the days paid for.
    days: i64,
    part: i64,
    /// The length of the year that `part` is of.
    year: i64,
    further_years: i64,
}

impl Period {
    /// From `day` to the end of the yearly term around it; a whole year for a first order.
    pub fn rest_of_year(day: Date, customer: &Customer) -> Self {
        let Some(anniversary) = customer.anniversary else { return Self::year_from(day) };
        let (start, end) = term_around(day, anniversary);
        let year = days_between(start, end);
        let part = days_between(day, end).min(year);
        Self { days: part, part, year, further_years: 0 }
    }

    /// From `day` to the customer's anniversary, which an extended term or an early renewal puts over a year away.
    pub fn to_anniversary(day: Date, customer: &Customer) -> Self {
        let period = Self::rest_of_year(day, customer);
        let Some(anniversary) = customer.anniversary else { return period };
        match i64::from(anniversary.year() - term_around(day, anniversary).1.year()) {
            ..=0 => period,
            further_years => Self { days: days_between(day, anniversary), further_years, ..period },
        }
    }

    /// One whole term.
    pub fn year_from(day: Date) -> Self {
        let end = add_months(day, 12);
        // A year from 29 February is a day shorter than the year before its end, and is whole all the same.
        let year = days_between(add_months(end, -12), end);
        Self { days: year, part: year, year, further_years: 0 }
    }

    fn of(self, yearly: Amount) -> Amount {
        let part = if self.part < self.year { yearly.over(self.year).times(self.part) } else { yearly };
        part.plus(yearly.times(self.further_years))
    }
}

/// The figures of one priced line.
pub(crate) struct Charge {
    pub list: Amount,
    pub discounted: Amount,
    pub net: Amount,
    pub total: Amount,
    /// Absent for what is never prorated.
    pub days: Option<i64>,
}

impl Charge {
    pub fn new(
        row: &Offer,
        promotional: Option<Amount>,
        quantity: u32,
        period: Period,
        currency: &str,
    ) -> Self {
        let discounted = promotional.unwrap_or(row.price);
        let unit = if row.prorated { period.of(discounted) } else { discounted };
        Self {
            list: row.price,
            discounted,
            net: unit.rounded(3),
            total: unit.times(quantity.into()).rounded(places(currency)),
            days: row.prorated.then_some(period.days),
        }
    }
}
