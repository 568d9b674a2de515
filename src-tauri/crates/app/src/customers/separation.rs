//! Demo and real records never meet. Whatever pairs a customer with a list, a quote, a file or a connection asks here.

use pricedesk_core::{Customer, CustomerId};
use rusqlite::Connection;

use super::{CustomerRecord, cards::Card, record};
use crate::{App, Date, Error, Result, suppliers::Supplier};

fn may_meet(one_is_demo: bool, other_is_demo: bool) -> bool {
    one_is_demo == other_is_demo
}

/// The demo's customers, or else the real ones.
pub(crate) fn customers_for(db: &Connection, demo: bool, day: Date) -> Result<Vec<CustomerRecord>> {
    let mut records = record::all(db, day)?;
    records.retain(|record| record.may_meet(demo));
    Ok(records)
}

impl App {
    /// The suppliers to choose from for a stored customer, or else for a new customer or a file, which are real.
    pub fn suppliers_to_choose(&self, customer: Option<CustomerId>) -> Result<Vec<Supplier>> {
        let demo = self.customer_if_any(customer)?.is_some_and(|record| record.demo);
        let mut suppliers = self.suppliers()?;
        suppliers.retain(|supplier| may_meet(supplier.demo, demo));
        Ok(suppliers)
    }

    /// Refuses a stored customer who does not go with the demo's prices, or with real ones.
    pub(crate) fn check_customer_for_prices(&self, id: Option<CustomerId>, demo: bool) -> Result<()> {
        self.customer_for_prices(id, demo).map(drop)
    }

    /// The same, giving the customer unless there is none or they have been removed.
    pub(crate) fn customer_for_prices(&self, id: Option<CustomerId>, demo: bool) -> Result<Option<Customer>> {
        self.customer_if_any(id)?.map(|record| Ok(record.for_prices(demo)?.customer)).transpose()
    }
}

impl Card {
    /// As [`CustomerRecord::may_meet`].
    pub(crate) fn may_meet(&self, demo: bool) -> bool {
        may_meet(self.demo, demo)
    }
}

impl CustomerRecord {
    /// Whether the customer goes with a record that is the demo's, or is not.
    pub(crate) fn may_meet(&self, demo: bool) -> bool {
        may_meet(self.demo, demo)
    }

    /// The customer, for a quote at the demo's prices or at real ones.
    pub(crate) fn for_prices(self, demo: bool) -> Result<Self> {
        let name = &self.customer.name;
        let message = match demo {
            _ if self.may_meet(demo) => return Ok(self),
            true => message!(
                "{name} is a real customer, and the demo's prices are made up. Use one of your own lists."
            ),
            false => message!(
                "{name} is one of the demo's customers, and these prices are real. Choose one of your own customers."
            ),
        };
        Err(Error::input("demo-and-real", message))
    }
}
