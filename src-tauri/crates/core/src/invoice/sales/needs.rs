//! The little that a check needs of the ledgers and the sales, so that a large desk need not be in memory.

use std::collections::BTreeMap;

use jiff::civil::Date;

use super::{
    Records,
    agreed::{NEAR_DAYS, days_apart},
    bill,
    directory::{Buyer, Directory},
    unsold,
};
use crate::{
    Customer, Ledger, Month, OfferId, Sale,
    invoice::{Invoice, Line},
};

/// What a customer held until each of the days from which the invoice charges them.
#[derive(Debug, Clone, Default)]
pub struct Eves {
    /// The customer's.
    pub(super) uid: String,
    held: BTreeMap<Date, Box<Customer>>,
}

impl Eves {
    /// Their anniversary, level and subscriptions before this day.
    pub(super) fn of(&self, day: Date) -> Customer {
        self.held.get(&day).map(|held| Customer::clone(held)).unwrap_or_default()
    }

    fn add(&mut self, ledger: &Ledger, day: Date) -> &Customer {
        self.held.entry(day).or_insert_with(|| {
            let Customer { anniversary, licences, subscriptions, .. } =
                ledger.on(day.yesterday().unwrap_or(day)).customer;
            Box::new(Customer { anniversary, licences, subscriptions, ..Customer::default() })
        })
    }
}

impl Records {
    /// The invoice's lines, by the place of the account that they are for.
    pub fn lines_by_account<'a>(&self, invoice: &'a Invoice) -> BTreeMap<usize, Vec<&'a Line>> {
        let (mut directory, mut lines) = (Directory::new(self), BTreeMap::<_, Vec<_>>::new());
        for line in &invoice.lines {
            if let (Buyer::Known(account), _) = directory.find(line) {
                lines.entry(account).or_default().push(line);
            }
        }
        lines
    }

    /// What these lines need of their customer's ledger.
    pub fn eves(&self, uid: String, ledger: &Ledger, lines: &[&Line]) -> Eves {
        let mut eves = Eves { uid, held: BTreeMap::new() };
        for line in lines {
            let bill = bill(0, line, Vec::new(), self);
            if let Some(anniversary) = unsold::anniversary_of(&bill, eves.add(ledger, bill.day), self.month) {
                eves.add(ledger, anniversary);
            }
        }
        eves
    }
}

impl Invoice {
    /// No line is taken to charge from an earlier day. `month` is the one whose sales it should bill.
    pub fn earliest_day(&self, month: Option<Month>, today: Date) -> Date {
        let days = self.lines.iter().filter_map(Line::first_day);
        days.chain(month.map(|month| month.first_day())).fold(today, Date::min)
    }
}

impl Sale {
    /// The sale with only what matters to an invoice that charges nothing before `earliest`.
    pub fn for_invoice(self, earliest: Date) -> Self {
        let last_day = self.term.map(|term| term.to.max(self.date).max(self.order_date));
        // A line without days may move back to an anniversary, and a sale may be near that.
        let is_over = last_day.is_some_and(|day| day < earliest && days_apart(day, earliest) > 2 * NEAR_DAYS);
        let mut lines = self.lines;
        // Another maker's product is checked once it has been sold, however long ago.
        lines.retain(|line| !is_over || !line.offer_id.as_ref().is_none_or(OfferId::is_adobe));
        lines.shrink_to_fit();
        let (own_lines, addressee, locked_prices) = Default::default();
        Self { lines, own_lines, addressee, locked_prices, ..self }
    }
}
