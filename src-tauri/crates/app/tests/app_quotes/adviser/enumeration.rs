//! The cheapest way by trying them all, in whole cents. It uses nothing of Pricedesk's.

use jiff::ToSpan;
use pricedesk_app::Date;

use super::{
    TODAY,
    random::{ACROBAT, ASSISTANT, Case, Code, Discount, Market, Prices, band},
};

/// No level begins above this many seats.
const MOST_EXTRA: i64 = 100;

/// One combination of all the choices but the codes.
struct Choice<'a> {
    prices: &'a Prices,
    /// Those that the next renewals start from.
    later_prices: &'a Prices,
    /// The codes that hold on the day of the order.
    codes: &'a [&'a Code],
    lines: &'a [(usize, i64)],
    commit: Option<i64>,
    /// The place of Acrobat's high-growth offer among the prices.
    high_growth: Option<usize>,
}

#[derive(Clone, Copy)]
struct Calendar {
    /// The days that an order in mid-term pays for.
    days: Option<i64>,
    renewals: [Date; 2],
}

fn calendar(case: &Case) -> Calendar {
    let (days, next) = match case.anniversary {
        Some(anniversary) if !case.renewal => (Some((anniversary - TODAY).get_days().into()), anniversary),
        start => (None, start.unwrap_or(TODAY) + 1.year()),
    };
    Calendar { days, renewals: [next, next + 1.year()] }
}

/// The least cost over three years.
pub fn least_cost(market: &Market, case: &Case) -> i64 {
    let (mut costs, calendar) = (Vec::new(), calendar(case));
    for (december, january) in &market.lists {
        for (day, more_seats) in order_days(case) {
            let prices_on = |day: Date| january.as_ref().filter(|_| day.year() == 2027).unwrap_or(december);
            // Within 30 days of the anniversary, a commitment for the automatic renewal begins today.
            let locks_on =
                if Some(day) == case.anniversary && day <= TODAY + 30.days() { TODAY } else { day };
            let codes: Vec<_> =
                market.codes.iter().filter(|code| code.start <= day && day <= code.end).collect();
            for (lines, high_growth, least) in quantities(case, more_seats) {
                let total = counted(&lines) + if case.renewal { 0 } else { case.counted_held() };
                let minimums =
                    [10, 50, 100, total].into_iter().filter(|it| (least.max(10)..=total).contains(it));
                for commit in minimums.map(Some).chain(high_growth.is_none().then_some(None)) {
                    let prices = prices_on(if commit.is_some() { locks_on } else { day });
                    let due = case.anniversary.filter(|_| case.renewal && commit.is_none());
                    let later_prices = due.map_or(prices, prices_on);
                    let choice =
                        Choice { prices, later_prices, codes: &codes, lines: &lines, commit, high_growth };
                    costs.extend(choice.cost(case, calendar, market.rise));
                }
            }
        }
    }
    costs.into_iter().min().unwrap()
}

/// Each day on which the order can be placed, and whether it can then be for more seats than asked.
fn order_days(case: &Case) -> Vec<(Date, bool)> {
    let Some(anniversary) = case.anniversary.filter(|_| case.renewal) else { return vec![(TODAY, true)] };
    let early = (1..=30).map(|days| anniversary - days.days()).filter(|day| *day >= TODAY);
    early.map(|day| (day, false)).chain([(anniversary, TODAY + 3.days() <= anniversary)]).collect()
}

type Lines = Vec<(usize, i64)>;

/// The lines with any number of further seats on any one of them; and with each high-growth offer and its minimum.
fn quantities(case: &Case, more_seats: bool) -> Vec<(Lines, Option<usize>, i64)> {
    let mut all = vec![(case.lines.clone(), None, 0)];
    for (place, (product, seats)) in case.lines.iter().copied().enumerate() {
        let with = |seats: i64| {
            let mut lines = case.lines.clone();
            lines[place].1 = seats;
            lines
        };
        all.extend((1..=MOST_EXTRA).filter(|_| more_seats).map(|extra| (with(seats + extra), None, 0)));
        for (offer, least, most_held) in [(7, 100, 50), (8, 250, 125), (9, 500, 250)] {
            if product == ACROBAT && case.held[ACROBAT] <= most_held && (more_seats || seats >= least) {
                all.push((with(seats.max(least)), Some(offer), least));
            }
        }
    }
    all
}

fn counted(lines: &[(usize, i64)]) -> i64 {
    lines.iter().filter(|(product, _)| *product != ASSISTANT).map(|(_, seats)| seats).sum()
}

fn rounded(amount: i64, divisor: i64) -> i64 {
    (2 * amount + divisor) / (2 * divisor)
}

impl Choice<'_> {
    /// Nothing where a price is missing.
    fn cost(&self, case: &Case, Calendar { days, renewals }: Calendar, rise: i64) -> Option<i64> {
        let held = if case.renewal { 0 } else { case.counted_held() };
        let (ordered, minimum) = (counted(self.lines), self.commit.unwrap_or(0));
        let offer =
            |seats: i64| if self.commit.is_some() { band(seats.max(minimum)) + 3 } else { band(seats) };
        let now = if band(held) > band(ordered.max(minimum)) { band(held) } else { offer(ordered) };
        let later = offer(ordered + held);
        let risen =
            |price: i64| if self.commit.is_some() { price } else { rounded(price * (100 + rise), 100) };

        let mut total = 0;
        for (product, seats) in self.lines.iter().copied() {
            let price = |prices: &Prices, offer: usize| {
                prices[product][self.high_growth.filter(|_| product == ACROBAT).unwrap_or(offer)]
            };
            let (first, second) = (price(self.prices, now)?, risen(price(self.later_prices, later)?));
            let with = |code: Option<&Code>| {
                let kept = |year: usize| code.filter(|code| code.lock_end >= Some(renewals[year]));
                let first = discounted(first, code);
                // Adobe rounds the daily price to nine places of a dollar.
                let prorated = |days| rounded(rounded(first * 10_000_000, 365) * days * seats, 10_000_000);
                days.map_or(first * seats, prorated)
                    + (discounted(second, kept(0)) + discounted(risen(second), kept(1))) * seats
            };
            let usable = self
                .codes
                .iter()
                .filter(|code| code.products.contains(&product) && !(code.intro && case.held[product] > 0));
            total += usable.map(|code| with(Some(code))).fold(with(None), i64::min);
        }
        Some(total)
    }
}

fn discounted(price: i64, code: Option<&Code>) -> i64 {
    match code.map(|code| code.discount) {
        None => price,
        Some(Discount::Percent(percent)) => rounded(price * (100 - percent), 100),
        Some(Discount::Amount(amount)) => (price - amount).max(0),
        Some(Discount::Price(fixed)) => fixed,
    }
}
