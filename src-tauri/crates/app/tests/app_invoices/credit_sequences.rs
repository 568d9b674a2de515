//! An invoice and the credits that follow it, against a count of who held how many seats on which day.

use pricedesk_app::core::Decimal;

use crate::*;

const SOLD: i64 = 5;
/// What a seat costs for a fifth of the year, which has 73 days.
const AGREED: i64 = 20;
const FIFTHS: [&str; 5] = ["2026-12-14", "2027-02-25", "2027-05-09", "2027-07-21", "2027-10-02"];

/// So many seats from a fifth to the term's end, at a price for each fifth.
#[derive(Debug, Clone, Copy)]
struct Row {
    seats: i64,
    from: usize,
    price: i64,
}

impl Row {
    fn amount(self) -> i64 {
        self.seats * self.price * (5 - self.from as i64)
    }

    fn text(self) -> String {
        let Self { seats, from, price } = self;
        format!(
            "Q-0001,First,{ACROBAT}01A12,{},2027-12-13,{seats},{},{}",
            FIFTHS[from],
            price * 5,
            self.amount()
        )
    }
}

/// What has been paid, and the seats that are held in each fifth.
#[derive(Default)]
struct Account {
    paid: i64,
    held: [i64; 5],
}

impl Account {
    fn book(&mut self, row: Row, moves_seats: bool) {
        self.paid += row.amount();
        self.held[row.from..].iter_mut().filter(|_| moves_seats).for_each(|held| *held += row.seats);
    }

    fn owed(&self) -> Decimal {
        (self.paid - self.held.iter().map(|held| held.min(&SOLD) * AGREED).sum::<i64>()).max(0).into()
    }
}

fn claim(desk: &Desk, number: &str, row: Row) -> Decimal {
    desk.check_as(number, &[row.text()]).report.claimed()[2].decimal()
}

#[test]
fn what_is_claimed_is_what_has_been_paid_too_much() {
    let desk = Desk::new();
    desk.win("First", ACROBAT, SOLD as u32);
    let mut faults = Vec::new();
    for seed in 0..100 {
        let mut dice = fastrand::Rng::with_seed(seed);
        let (seats, from) = (dice.i64(3..=7), dice.usize(0..4).saturating_sub(dice.usize(0..3)));
        let invoice = Row { seats, from, price: AGREED + dice.i64(0..=6) };
        let (mut account, mut price) = (Account::default(), invoice.price);
        account.book(invoice, true);
        let mut expect = |holds: bool, what: String| faults.extend((!holds).then_some(what));
        let found = claim(&desk, "R-1000", invoice);
        expect(found == account.owed(), format!("{invoice:?}: claims {found}, not {}", account.owed()));

        let (mut checked, mut least) = (vec![("R-1000", invoice)], found);
        for number in &["G-1000", "G-2000", "G-3000"][..dice.usize(1..=3)] {
            let (held, is_even) = (account.held[4], account.held[from] == account.held[4]);
            if held == 0 {
                break;
            }
            let (credit, moves_seats) = match dice.u8(0..4) {
                0 | 1 if price > AGREED && is_even => {
                    let less = dice.i64(1..=price - AGREED);
                    price -= less;
                    (Row { seats: -held, from, price: less }, false)
                }
                0 => (Row { seats: -dice.i64(1..=held), from, price: price - dice.i64(1..=2) }, true),
                1 | 2 => (Row { seats: -dice.i64(1..=held), from, price }, true),
                _ => (Row { seats: -dice.i64(1..=held), from: dice.usize(from..5), price }, true),
            };
            account.book(credit, moves_seats);
            checked.push((number, credit));
            // The newest first, and then all the others again.
            let claims = Vec::from_iter(checked.iter().rev().map(|(number, row)| claim(&desk, number, *row)));
            let owed = account.owed();
            least = least.min(owed);
            // What a credit was short of may be named on it alone.
            let is_named = claims.last() == Some(&least) && claims.iter().sum::<Decimal>() >= owed;
            let is_right = is_named && claims.iter().all(|claim| *claim <= owed);
            expect(is_right, format!("{checked:?}: claims {claims:?} of {owed}"));
        }
        checked.iter().for_each(|(number, _)| assert_eq!(desk.app.forget_invoice(number).unwrap(), 1));
    }
    assert!(faults.is_empty(), "{} faults:\n{}", faults.len(), faults.join("\n"));
}

#[test]
fn the_claims_on_several_invoices_add_up_to_what_is_owed() {
    let desk = Desk::new();
    desk.win("First", ACROBAT, SOLD as u32);
    let mut faults = Vec::new();
    for seed in 0..100 {
        let mut dice = fastrand::Rng::with_seed(seed);
        // The price of each seat that is billed, the latest last.
        let (mut account, mut prices, mut checked) = (Account::default(), Vec::new(), Vec::new());
        for step in 0..dice.usize(3..=5) {
            let last = prices.last().copied().filter(|_| step > 1 && dice.u8(0..4) > 0);
            let alike = prices.iter().rev().take_while(|price| Some(**price) == last).count();
            let seats = match last {
                None => dice.i64(2..=SOLD),
                Some(_) => -dice.i64(1..=alike as i64),
            };
            let mut row = Row { seats, from: 0, price: last.unwrap_or(AGREED + dice.i64(0..=2) * 2) };
            let lowers = last.is_some_and(|price| price > AGREED) && dice.bool();
            if lowers {
                row = Row { seats: -(alike as i64), price: 1, ..row };
                prices.iter_mut().rev().take(alike).for_each(|price| *price -= 1);
            } else {
                prices.resize(prices.len().saturating_add_signed(seats as isize), row.price);
            }
            account.book(row, !lowers);
            checked.push((format!("R-100{step}"), row));
            claim(&desk, &checked[step].0, row);
        }
        let claims =
            Vec::from_iter(checked.iter().map(|(number, row)| (row.seats > 0, claim(&desk, number, *row))));
        let on_invoices: Decimal = claims.iter().filter(|(is_invoice, _)| *is_invoice).map(|it| it.1).sum();
        let owed = account.owed();
        if on_invoices != owed || claims.iter().any(|(_, claim)| *claim > owed) {
            faults.push(format!("{checked:?}: claims {claims:?} of {owed}"));
        }
        checked.iter().for_each(|(number, _)| assert_eq!(desk.app.forget_invoice(number).unwrap(), 1));
    }
    assert!(faults.is_empty(), "{} faults:\n{}", faults.len(), faults.join("\n"));
}
