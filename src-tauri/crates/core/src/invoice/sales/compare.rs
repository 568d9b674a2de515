//! How the lines of a pairing differ from what was agreed.

use super::{
    agreed::{Agreed, Bill, days_apart, share},
    pairing::Pairing,
};
use crate::{
    Currency, Message, Money,
    invoice::{Finding, Line, Problem, Subject, Terms, charge::Charge},
    is_same_anniversary,
};

const MOST_ROWS_NAMED: usize = 20;

impl<'a> Pairing<'a, '_> {
    /// The lines that charge for the sale, as against those that take some of it back.
    pub(super) fn charges(&self) -> impl DoubleEndedIterator<Item = &Bill<'a>> {
        self.bills.iter().filter(|bill| bill.is_refund() == self.agreed[0].credit)
    }

    /// The numbers of the won quotes; nothing without a sale.
    pub(super) fn quotes(&self) -> Option<String> {
        let mut numbers: Vec<&str> =
            self.agreed.iter().filter_map(|agreed| Some(agreed.purchase()?.quote.as_str())).collect();
        numbers.dedup();
        (!numbers.is_empty()).then(|| numbers.join(", "))
    }

    /// The problem, with the place of the line that bears it. `source` says where the agreed figures come from.
    pub(super) fn problem(&self, source: &Message, currency: Currency) -> Option<(usize, Problem)> {
        if self.agreed.iter().all(|agreed| agreed.past.is_empty()) {
            return self.own_problem(source, currency);
        }
        let (bills, agreed) = self.corrected(currency);
        Pairing { bills, agreed: agreed.iter().collect() }.own_problem(source, currency)
    }

    fn own_problem(&self, source: &Message, currency: Currency) -> Option<(usize, Problem)> {
        let last = self.charges().next_back()?;
        let billed: Money = self.bills.iter().map(|bill| bill.amount).sum();
        let agreed: Option<Money> = self.agreed.iter().map(|agreed| agreed.cost_due(currency)).sum();
        let (seats, due) = (self.seats_billed(currency), self.seats_due());
        let is_settled = self.charges().count() < self.bills.len()
            && (billed == Money::ZERO || agreed.is_some_and(|it| self.allows(billed, it, due, currency)));
        if is_settled {
            return None;
        }
        let mut found = Vec::from_iter((seats != due).then(|| self.other_seats(seats, due)));
        let mut expected = agreed.filter(|_| due > 0).or((due == 0).then(|| currency.pad(Money::ZERO)));
        let mut prices = None;
        if due > 0 {
            found.extend(self.other_level());
            let for_seats = agreed.and_then(|agreed| share(agreed, seats, due, currency));
            let differs = |right: Money| !self.allows(billed, right, seats, currency);
            let for_days = self.cost_for_days_billed(seats, currency);
            let is_off = for_seats.is_some_and(differs)
                || for_days.is_some_and(|right| billed > right && differs(right));
            found.extend(self.charges().find_map(|bill| self.other_days(bill, is_off)));
            let explains = |kind| found.iter().any(|(finding, _)| *finding == kind);
            let by_days =
                explains(Finding::Days) && self.charges().all(|it| self.is_at_agreed_unit(it, currency));
            if is_off && !explains(Finding::Level) && !by_days {
                prices = self.prices(currency);
                let message = match prices {
                    Some((billed, agreed)) if Some(billed) == self.agreed[0].unit => {
                        message!(
                            "Not prorated: a seat is billed at {billed} for a year, and its days cost {agreed}."
                        )
                    }
                    Some((billed, listed)) if self.agreed[0].source.is_none() => {
                        message!("Price of a seat: {billed} billed, {listed} listed.")
                    }
                    Some((billed, agreed)) => message!("Price of a seat: {billed} billed, {agreed} agreed."),
                    None => "The amount is not the one agreed.".into(),
                };
                found.push((Finding::Price, message));
            }
            // Seats that are still to be billed must not hide that the others cost too much.
            if seats < due && is_off && for_seats.is_some_and(|right| billed > right) {
                found.rotate_left(1);
                expected = for_seats;
            }
            // Nor must fewer days.
            if let Some(less) = self.cost_for_days_billed(seats.min(due), currency)
                && (!by_days || seats > due)
            {
                expected = expected.map(|expected| expected.min(less));
            }
        }
        let (findings, reasons): (Vec<Finding>, Vec<Message>) = found.into_iter().unzip();
        let (place, line) = last.lines[last.lines.len() - 1];
        let rows = self.bills.iter().flat_map(|bill| &bill.lines).map(|(_, line)| line.row);
        let other_rows: Vec<u32> = rows.filter(|row| *row != line.row).take(MOST_ROWS_NAMED).collect();
        let mut subject = Subject { other_rows, ..Subject::of(line) };
        let credited = self.agreed.iter().find_map(|Agreed { past, .. }| {
            let (last, seats) = past.credited_later()?;
            Some(message!("{last} has taken back {} of the seats since.", count(seats)))
        });
        subject.credited = expected.and_then(|expected| self.repaid(billed, expected, currency));
        let billed = billed - subject.credited.unwrap_or_default();
        let reasons = reasons.into_iter().chain([source.clone()]).chain(subject.together());
        let message =
            Message::join(reasons.chain(subject.deducted()).chain(subject.credited.and(credited)), " ");
        let mut problem = Problem::new(line.row, *findings.first()?, billed, expected, message);
        problem.also = findings[1..].to_vec();
        if let Some((purchase, _, place)) = self.agreed[0].source.filter(|_| line.product.is_empty()) {
            subject.product.clone_from(&purchase.sale.lines[place].product);
        }
        let (quantity, start) = (u32::try_from(seats).ok(), last.first().start);
        let as_agreed = Terms { quantity: u32::try_from(due).ok(), ..self.agreed[0].terms() };
        problem.subject = Subject {
            quote: self.quotes(),
            as_billed: subject.as_billed.clone().map(|terms| Terms { quantity, start, ..terms }),
            as_agreed: Some(as_agreed),
            seat_prices: prices,
            billed_before: self.billed_before().filter(|_| seats > due),
            ..subject
        };
        Some((place, problem))
    }

    /// Part of a year is rounded: by the line, or for one seat first.
    fn allows(&self, billed: Money, agreed: Money, seats: i64, currency: Currency) -> bool {
        let is_part = |agreed: &&Agreed<'_>| {
            agreed.start.zip(agreed.end).is_some_and(|(start, end)| days_apart(start, end) < 364)
        };
        let lines = self.bills.iter().map(|bill| bill.lines.len()).sum::<usize>().max(self.agreed.len());
        let is_rounded =
            self.agreed.iter().any(is_part) || self.bills.iter().any(|bill| bill.lines.len() > 1);
        let slack = share(currency.minor_unit(), lines as i64, 1, currency).unwrap_or_default();
        let by_seat = share(agreed, 1, seats, currency).and_then(|each| share(each, seats, 1, currency));
        billed == agreed || (is_rounded && ((billed - agreed).abs() <= slack || by_seat == Some(billed)))
    }

    fn other_seats(&self, seats: i64, due: i64) -> (Finding, Message) {
        let whole: i64 = self.agreed.iter().map(|agreed| i64::from(agreed.seats)).sum();
        let is_whole = |bill: &Bill<'_>| i64::from(bill.seats) == whole;
        let finding =
            if seats > due && self.charges().all(is_whole) { Finding::Duplicate } else { Finding::Seats };
        let mut message = message!("Seats: {} billed, {} agreed.", count(seats), count(whole));
        if let Some((invoice, before)) = self.billed_before() {
            message = message!("{message} Invoice {invoice} has billed {before} already.");
        }
        (finding, message)
    }

    /// The last of the earlier invoices, and the seats that all of them have billed.
    pub(super) fn billed_before(&self) -> Option<(String, u32)> {
        let pasts = || self.agreed.iter().map(|agreed| &agreed.past).filter(|past| past.billed_before() > 0);
        Some((pasts().next()?.billed_by.to_owned(), count(pasts().map(|past| past.billed_before()).sum())))
    }

    fn other_level(&self) -> Option<(Finding, Message)> {
        let agreed = self.agreed[0].offer_id.level()?;
        let is_agreed = |level| self.agreed.iter().any(|agreed| agreed.offer_id.level() == Some(level));
        let mut levels = self.charges().filter_map(|bill| bill.first().offer_id.as_ref()?.level());
        let billed = levels.find(|level| !is_agreed(*level))?;
        Some((Finding::Level, message!("Level: {billed} billed, {agreed} agreed.")))
    }

    /// Other days matter where they change the amount, or end the term early.
    fn other_days(&self, bill: &Bill<'_>, amount_is_off: bool) -> Option<(Finding, Message)> {
        let (start, end) = bill.first().start.zip(bill.last().end)?;
        let terms = || self.agreed.iter().filter_map(|agreed| agreed.start.zip(agreed.end));
        let (from, to) = terms().next()?;
        // Some suppliers end a charge on the anniversary itself.
        let end = if to.tomorrow().ok() == Some(end) { to } else { end };
        let (billed, agreed) = (days_apart(start, end) + 1, days_apart(from, to) + 1);
        let is_alike = |(from, to)| {
            let days = days_apart(from, to) + 1;
            days == billed || (days.min(billed) >= 365 && days.abs_diff(billed) <= 1)
        };
        let ends_early = end < to && !is_same_anniversary(end, to);
        (!terms().any(is_alike) && (amount_is_off || ends_early)).then(|| {
            (Finding::Days, message!("Days: {billed} billed from {start}, {agreed} agreed from {from}."))
        })
    }

    fn is_at_agreed_unit(&self, bill: &Bill<'_>, currency: Currency) -> bool {
        let fits = |line: &Line, unit| {
            Charge::of(line, None, currency).is_ok_and(|charge| charge.gives(unit, line.amount.abs()))
        };
        let mut units = self.agreed.iter().filter_map(|agreed| agreed.unit);
        units.any(|unit| bill.lines.iter().all(|(_, line)| fits(line, unit)))
    }

    /// The price of a seat as billed and as agreed, for the same time, where they differ.
    fn prices(&self, currency: Currency) -> Option<(Money, Money)> {
        let agreed = self.agreed[0];
        let dearest = self.charges().find(|bill| !self.is_at_agreed_unit(bill, currency));
        let as_written = dearest.map(Bill::first).and_then(|line| {
            let unit = line.unit_price?.abs();
            Charge::of(line, None, currency).ok()?.gives(unit, line.amount.abs()).then_some(unit)
        });
        // A unit price may be for the days charged, and then only the amounts for one seat can be compared.
        let for_one_seat = || {
            let bill = dearest.or(self.charges().next())?;
            let billed = share(bill.amount.abs(), 1, bill.seats.into(), currency)?;
            Some((billed, share(agreed.cost?.abs(), 1, agreed.seats.into(), currency)?))
        };
        as_written.zip(agreed.unit).or_else(for_one_seat).filter(|(billed, agreed)| billed != agreed)
    }
}

fn count(seats: i64) -> u32 {
    u32::try_from(seats.max(0)).unwrap_or(u32::MAX)
}
