//! The two sides that are compared: what was agreed for one product, and what is billed for it.

use foldhash::HashMap;
use jiff::civil::Date;

use super::{
    Purchase, Records,
    past::{Past, Pasts},
};
use crate::{
    Currency, Decimal, Money, OfferId,
    invoice::{Line, Terms, charge::Charge},
};

/// How far a charge may start from a sale's day and still be taken for that sale's.
pub(super) const NEAR_DAYS: u32 = 45;

/// One line of a sale, or what a customer should be billed without a sale.
#[derive(Debug, Clone)]
pub(super) struct Agreed<'a> {
    /// The purchase, its place among the records', and the line's place in it.
    pub(super) source: Option<(&'a Purchase, usize, usize)>,
    pub(super) offer_id: OfferId,
    pub(super) seats: u32,
    /// Negative for an upgrade's credit. Nothing where it is not known in the invoice's currency.
    pub(super) cost: Option<Money>,
    pub(super) unit: Option<Money>,
    pub(super) credit: bool,
    pub(super) start: Option<Date>,
    pub(super) end: Option<Date>,
    pub(super) past: Past<'a>,
}

/// Every line of every sale.
pub(super) fn of<'a>(records: &'a Records, pasts: &Pasts<'a>, currency: Currency) -> Vec<Agreed<'a>> {
    let mut all = Vec::new();
    for (place, purchase) in records.purchases.iter().enumerate() {
        let sale = &purchase.sale;
        for (number, line) in sale.lines.iter().enumerate().filter(|(_, line)| line.quantity > 0) {
            let Some(offer_id) = line.offer_id.clone() else { continue };
            let is_comparable = line.currency.unwrap_or(sale.currency) == currency;
            let key = (sale.uid.clone(), number);
            all.push(Agreed {
                source: Some((purchase, place, number)),
                offer_id,
                seats: line.quantity,
                cost: line.cost.filter(|_| is_comparable),
                unit: line.unit_cost.filter(|_| is_comparable).map(Money::abs),
                credit: line.credit,
                start: sale.term.map(|term| term.from),
                end: sale.term.map(|term| term.to),
                past: pasts.get(&key).cloned().unwrap_or_default(),
            });
        }
    }
    all
}

pub(super) fn days_apart(one: Date, other: Date) -> u32 {
    (one - other).get_days().unsigned_abs()
}

/// `amount` for `part` of `whole` seats.
pub(super) fn share(amount: Money, part: i64, whole: i64, currency: Currency) -> Option<Money> {
    let exact = amount.decimal().checked_mul(Decimal::from(part))?.checked_div(Decimal::from(whole))?;
    Money::new(exact).map(|_| currency.round(exact))
}

impl<'a> Agreed<'a> {
    pub(super) fn purchase(&self) -> Option<&'a Purchase> {
        self.source.map(|(purchase, ..)| purchase)
    }

    /// The seats that no earlier invoice has billed.
    pub(super) fn seats_due(&self) -> i64 {
        (i64::from(self.seats) - self.past.billed_before()).max(0)
    }

    /// The cost of those.
    pub(super) fn cost_due(&self, currency: Currency) -> Option<Money> {
        share(self.cost?, self.seats_due(), self.seats.into(), currency)
    }

    /// What these seats cost for the days of a line, where those are fewer than the sale's.
    pub(super) fn cost_for_days_of(&self, line: &Line, seats: i64, currency: Currency) -> Option<Money> {
        let (start, end) = line.start.zip(line.end).filter(|_| !self.credit)?;
        let is_shorter = days_apart(start, end) < days_apart(self.start?, self.end?);
        let line = Line { quantity: u32::try_from(seats).ok(), ..line.clone() };
        Charge::of(&line, None, currency).ok().filter(|_| is_shorter)?.cost(self.unit?)
    }

    /// The days to the term's end, from this one or else from its start. A term that is not known has a year's.
    pub(super) fn days_from(&self, day: Option<Date>) -> u32 {
        let term =
            self.source.and(self.start.zip(self.end)).map_or(365, |(from, to)| days_apart(from, to) + 1);
        day.zip(self.end).map_or(term, |(from, to)| term.min(days_apart(from, to) + 1))
    }

    /// A credit's line with the days that earlier invoices have billed of the term, whichever it names itself.
    pub(super) fn as_billed(&self, credit: &Line) -> Line {
        Line { start: self.past.billed_from.max(self.start), end: self.end, ..credit.clone() }
    }

    /// What these seats cost for those days.
    pub(super) fn cost_as_billed(&self, credit: &Line, seats: i64, currency: Currency) -> Option<Money> {
        self.cost_for_line(&self.as_billed(credit), seats, currency)
    }

    /// What these seats cost for the bill's days, or else for the sale's.
    pub(super) fn cost_for(&self, bill: &Bill<'_>, seats: i64, currency: Currency) -> Option<Money> {
        self.cost_for_line(&bill.as_one_line(), seats, currency)
    }

    fn cost_for_line(&self, line: &Line, seats: i64, currency: Currency) -> Option<Money> {
        let in_full = || share(self.cost?, seats, self.seats.into(), currency);
        self.cost_for_days_of(line, seats, currency).or_else(in_full)
    }

    /// The days between the charge's start and the sale's, by the quote or by the win.
    pub(super) fn distance(&self, bill: &Bill<'_>) -> u32 {
        let days = self.start.into_iter().chain(self.purchase().map(Purchase::due));
        days.map(|day| days_apart(day, bill.day)).min().unwrap_or(0)
    }

    /// Whether the charge can be for this sale, going by its days.
    pub(super) fn is_near(&self, bill: &Bill<'_>) -> bool {
        let (first, last) = (bill.first(), bill.last());
        let is_before = last.end.zip(self.start).is_some_and(|(end, start)| end <= start);
        let is_after = first.start.zip(self.end).is_some_and(|(start, end)| start > end);
        // Seats that are added in mid-term may be billed for the whole term by mistake.
        let is_backdated = bill.seats == self.seats
            && last.end.zip(self.end).is_some_and(|(one, other)| days_apart(one, other) <= 1)
            && self.start.is_some_and(|start| bill.day < start);
        !is_before && !is_after && (self.distance(bill) <= NEAR_DAYS || is_backdated)
    }

    pub(super) fn terms(&self) -> Terms {
        let Self { unit, start, end, .. } = *self;
        Terms {
            offer_id: Some(self.offer_id.clone()),
            quantity: Some(self.seats),
            unit_price: unit,
            start,
            end,
        }
    }
}

/// One line of the invoice, or several that charge the same seats for days that follow on.
#[derive(Debug, Clone)]
pub(super) struct Bill<'a> {
    /// Never empty. Each with its place on the invoice.
    pub(super) lines: Vec<(usize, &'a Line)>,
    pub(super) seats: u32,
    pub(super) amount: Money,
    /// The day from which it charges, or else today.
    pub(super) day: Date,
    /// The places of the purchases whose order number it gives.
    pub(super) ordered: Vec<usize>,
}

impl<'a> Bill<'a> {
    pub(super) fn first(&self) -> &'a Line {
        self.lines[0].1
    }

    pub(super) fn last(&self) -> &'a Line {
        self.lines[self.lines.len() - 1].1
    }

    pub(super) fn days(&self) -> Option<u32> {
        Some(days_apart(self.first().start?, self.last().end?) + 1)
    }

    /// Its first line, with the days of all.
    pub(super) fn as_one_line(&self) -> Line {
        Line { end: self.last().end, ..self.first().clone() }
    }

    pub(super) fn is_refund(&self) -> bool {
        self.amount < Money::ZERO
    }

    /// Joins the lines that carry on from one another. All are for one customer and product.
    pub(super) fn joined(mut bills: Vec<Self>) -> Vec<Self> {
        bills.sort_by_key(|bill| bill.day);
        let mut joined: Vec<Self> = Vec::new();
        let mut open_ends = HashMap::<_, usize>::default();
        for bill in bills {
            let line = bill.first();
            let key = |day: Option<Date>| Some((day?, bill.seats, bill.is_refund(), &line.order));
            let (start, next) = (key(line.start), key(line.end.and_then(|end| end.tomorrow().ok())));
            // A whole year that follows on is the renewal, and no part of the sale before it.
            let is_part = line.days().is_some_and(|days| days < 365);
            let place = match start.filter(|_| is_part).and_then(|start| open_ends.remove(&start)) {
                Some(place) => {
                    joined[place].amount = joined[place].amount + bill.amount;
                    joined[place].lines.extend(bill.lines);
                    place
                }
                None => {
                    joined.push(bill);
                    joined.len() - 1
                }
            };
            open_ends.extend(next.map(|next| (next, place)));
        }
        joined
    }
}
