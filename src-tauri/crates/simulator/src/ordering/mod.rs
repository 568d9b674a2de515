//! How Adobe prices an order: the level, the row, the code and the days.

mod codes;
pub(crate) mod levels;

use jiff::civil::Date;

pub(crate) use codes::{promotional_price, renewal_code};

use crate::{
    Amount, Customer, Offer,
    amount::places,
    calendar::{days_between, term_around},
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

/// The part of a year that an order pays for.
#[derive(Clone, Copy)]
pub(crate) struct Period {
    pub days: i64,
    year: i64,
}

impl Period {
    /// From `day` to the customer's next anniversary; a whole year for a first order.
    pub fn rest_of_term(day: Date, customer: &Customer) -> Self {
        let (start, end) = term_around(day, customer.anniversary.unwrap_or(day));
        let year = days_between(start, end);
        // A year from 29 February is a day shorter than the year before its end, and is whole all the same.
        let days = if customer.anniversary.is_some() { days_between(day, end).min(year) } else { year };
        Self { days, year }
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
        let unit = if row.prorated && period.days < period.year {
            discounted.over(period.year).times(period.days)
        } else {
            discounted
        };
        Self {
            list: row.price,
            discounted,
            net: unit.rounded(3),
            total: unit.times(quantity.into()).rounded(places(currency)),
            days: row.prorated.then_some(period.days),
        }
    }
}
