//! Which lines bill which sales, among those of one customer and one product.

use jiff::civil::Date;

use super::{
    agreed::{Agreed, Bill, days_apart},
    returned,
};
use crate::{Currency, Money};

/// A sale within so many days of a charge is likelier than one of last month, whose invoice may not have been checked.
const CLOSE_DAYS: u32 = 10;

/// Lines and sales that belong together. Where a line could be for either of two sales, both are here, and their sums
/// are compared.
#[derive(Debug)]
pub(super) struct Pairing<'a, 'b> {
    pub(super) bills: Vec<Bill<'a>>,
    /// Never empty.
    pub(super) agreed: Vec<&'b Agreed<'a>>,
}

impl<'a> Pairing<'a, '_> {
    /// The seats billed, less those taken back.
    pub(super) fn seats_billed(&self, currency: Currency) -> i64 {
        self.bills.iter().map(|bill| self.seats_of(bill, currency)).sum()
    }

    /// The lines' sum, where they are for one sale alone.
    pub(super) fn amount_billed(&self) -> Option<Money> {
        (self.agreed.len() == 1).then(|| self.bills.iter().map(|bill| bill.amount).sum())
    }

    /// The most days that one of its refunds, or else one of its charges, is for.
    pub(super) fn days_of(&self, refunds: bool) -> Option<u32> {
        self.bills.iter().filter(|bill| bill.is_refund() == refunds).filter_map(Bill::days).max()
    }

    pub(super) fn first_day_charged(&self) -> Option<Date> {
        self.charges().filter_map(|bill| bill.first().start).min()
    }

    /// Fewer than none for a line that takes seats back, and none for one that lowers the price.
    pub(super) fn seats_of(&self, bill: &Bill<'_>, currency: Currency) -> i64 {
        let (first, seats) = (self.agreed[0], i64::from(bill.seats));
        match bill.is_refund() == first.credit {
            true if returned::is_top_up(bill, first, currency) => 0,
            true => seats,
            false => -returned::seats(bill, first, currency),
        }
    }

    /// The lines and what is due, once credits have undone what earlier invoices billed.
    pub(super) fn corrected(&self, currency: Currency) -> (Vec<Bill<'a>>, Vec<Agreed<'a>>) {
        let mut agreed: Vec<Agreed<'a>> = self.agreed.iter().copied().cloned().collect();
        let mut bills = self.bills.clone();
        // Lines that cancel one another correct nothing else.
        if bills.iter().map(|bill| bill.amount).sum::<Money>() != Money::ZERO {
            bills.retain(|bill| {
                let back = -self.seats_of(bill, currency);
                match agreed.iter_mut().find(|it| (1..=it.past.billed_before()).contains(&back)) {
                    Some(earlier) => {
                        earlier.past.undo(back);
                        false
                    }
                    None => true,
                }
            });
        }
        let here = (bills.iter().map(|bill| self.seats_of(bill, currency)).sum(), self.amount_billed());
        agreed.iter_mut().for_each(|it| it.past.bring_cancellations_forward(here));
        (bills, agreed)
    }

    pub(super) fn seats_due(&self) -> i64 {
        self.agreed.iter().map(|agreed| agreed.seats_due()).sum()
    }
}

/// The pairings that have a line, and the lines that no sale accounts for.
pub(super) fn pair<'a, 'b>(
    bills: Vec<Bill<'a>>,
    sales: &[&'b Agreed<'a>],
    currency: Currency,
) -> (Vec<Pairing<'a, 'b>>, Vec<Bill<'a>>) {
    let mut pool = Pool {
        sales,
        leaders: (0..sales.len()).collect(),
        seats_left: sales.iter().map(|sale| sale.seats_due()).collect(),
        taken: vec![Vec::new(); sales.len()],
    };
    let is_whole = |bill: &Bill<'_>, sale: &Agreed<'_>| i64::from(bill.seats) == sale.seats_due();
    let is_exact = |bill: &Bill<'_>, sale: &Agreed<'_>| {
        is_whole(bill, sale) && sale.cost_due(currency) == Some(bill.amount)
    };
    let (mut rest, mut unsold) = (bills, Vec::new());
    // A line with an order number has the first claim on its sale.
    rest.sort_by_key(|bill| bill.ordered.is_empty());
    rest.retain(|bill| !pool.place_alone(bill, u32::MAX, is_exact));
    rest.retain(|bill| !pool.place_alone(bill, CLOSE_DAYS, is_whole));
    rest.sort_by_key(Bill::is_refund);
    for bill in rest {
        match pool.likeliest(&bill)[..] {
            [] => unsold.push(bill),
            ref places => pool.place(bill, places),
        }
    }
    let Pool { leaders, taken, .. } = pool;
    let pairing = |(leader, mut bills): (usize, Vec<Bill<'a>>)| {
        bills.sort_by_key(|bill| bill.lines[0].0);
        let members = sales.iter().zip(&leaders).filter(|(_, own)| **own == leader);
        Pairing { bills, agreed: members.map(|(sale, _)| *sale).collect() }
    };
    (taken.into_iter().enumerate().filter(|(_, bills)| !bills.is_empty()).map(pairing).collect(), unsold)
}

/// The sales, with the lines that each has got so far. Sales that share a line have one leader, which holds it.
struct Pool<'a, 'b, 'c> {
    sales: &'c [&'b Agreed<'a>],
    leaders: Vec<usize>,
    seats_left: Vec<i64>,
    taken: Vec<Vec<Bill<'a>>>,
}

impl<'a> Pool<'a, '_, '_> {
    /// The sales that a line can be for: those of its order number, or else those of its days.
    fn possible(&self, bill: &Bill<'_>, credit: bool) -> Vec<usize> {
        let of_kind = || (0..self.sales.len()).filter(|place| self.sales[*place].credit == credit);
        let is_ordered =
            |place: &usize| self.sales[*place].source.is_some_and(|(_, it, _)| bill.ordered.contains(&it));
        let is_near = |place: &usize| self.sales[*place].is_near(bill);
        let ordered: Vec<usize> = of_kind().filter(is_ordered).collect();
        // A standing order has the same number year after year.
        let both: Vec<usize> = ordered.iter().copied().filter(is_near).collect();
        let near = of_kind().filter(is_near).collect();
        // A credit may be for the days that were billed beyond the term.
        let beyond = bill.days().filter(|days| bill.is_refund() && *days < 364).map_or(0, |_| 2);
        let is_due = |place: &usize| {
            self.sales[*place].end.is_none_or(|end| bill.day <= end || days_apart(bill.day, end) <= beyond)
        };
        let due = ordered.into_iter().filter(is_due).collect();
        [both, due, near].into_iter().find(|places| !places.is_empty()).unwrap_or_default()
    }

    /// Gives the line the nearest sale that has none yet and `fits` it. One within `close` days comes before any other.
    fn place_alone(
        &mut self,
        bill: &Bill<'a>,
        close: u32,
        fits: impl Fn(&Bill<'_>, &Agreed<'_>) -> bool,
    ) -> bool {
        let mut free = self.possible(bill, bill.is_refund());
        free.retain(|place| self.taken[*place].is_empty());
        narrow(&mut free, |place| self.sales[*place].distance(bill) <= close);
        free.retain(|place| fits(bill, self.sales[*place]));
        let nearest = free.into_iter().min_by_key(|place| self.sales[*place].distance(bill));
        nearest.map(|place| self.place(bill.clone(), &[place])).is_some()
    }

    /// The sales for a line that fits none exactly: all that still have seats, unless its day or seats tell.
    fn likeliest(&self, bill: &Bill<'_>) -> Vec<usize> {
        let mut places = self.possible(bill, bill.is_refund());
        // A charge takes back an upgrade's credit, as a credit does a charge.
        let takes_back = places.is_empty();
        if takes_back {
            places = self.possible(bill, !bill.is_refund());
            let is_credited =
                |place: &usize| self.sales[*place].past.earlier().any(|it| it.amount == Some(-bill.amount));
            places.retain(|place| bill.is_refund() || is_credited(place));
        }
        let left = |place: &usize| self.seats_left[self.leaders[*place]];
        let is_billed = |place: &usize| left(place) < i64::from(self.sales[*place].seats);
        narrow(&mut places, |place| self.sales[*place].distance(bill) <= CLOSE_DAYS);
        narrow(&mut places, |place| if takes_back { is_billed(place) } else { left(place) > 0 });
        if !takes_back && places.iter().map(left).sum::<i64>() == i64::from(bill.seats) {
            return places;
        }
        narrow(&mut places, |place| self.sales[*place].distance(bill) == 0);
        narrow(&mut places, |place| left(place).abs() == i64::from(bill.seats));
        places
    }

    fn place(&mut self, bill: Bill<'a>, places: &[usize]) {
        let leader = self.leaders[places[0]];
        for place in places {
            let other = self.leaders[*place];
            if other != leader {
                let bills = std::mem::take(&mut self.taken[other]);
                self.taken[leader].extend(bills);
                self.seats_left[leader] += std::mem::take(&mut self.seats_left[other]);
                self.leaders.iter_mut().filter(|own| **own == other).for_each(|own| *own = leader);
            }
        }
        let sign = if bill.is_refund() == self.sales[leader].credit { 1 } else { -1 };
        self.seats_left[leader] -= sign * i64::from(bill.seats);
        self.taken[leader].push(bill);
    }
}

/// Keeps those that are `wanted`, if any are.
fn narrow(places: &mut Vec<usize>, wanted: impl Fn(&usize) -> bool) {
    if places.iter().any(&wanted) {
        places.retain(wanted);
    }
}
