//! Demo and real records never meet. Whatever pairs a customer with a list, a quote, a file or a connection asks here.

use pricedesk_core::CustomerId;
use rusqlite::Connection;

use super::{CustomerRecord, record};
use crate::{App, Date, Error, Result};

/// The demo's customers, or else the real ones.
pub(crate) fn customers_for(db: &Connection, demo: bool, day: Date) -> Result<Vec<CustomerRecord>> {
    let mut records = record::all(db, day)?;
    records.retain(|record| record.may_meet(demo));
    Ok(records)
}

impl App {
    /// Refuses a stored customer who does not go with the demo's prices, or with real ones.
    pub(crate) fn check_customer_for_prices(&self, id: Option<CustomerId>, demo: bool) -> Result<()> {
        self.customer_if_any(id)?.map_or(Ok(()), |record| record.for_prices(demo).map(drop))
    }
}

impl CustomerRecord {
    /// Whether the customer goes with a record that is the demo's, or is not.
    pub(crate) fn may_meet(&self, demo: bool) -> bool {
        self.demo == demo
    }

    /// The customer, for a quote at the demo's prices or at real ones.
    pub(crate) fn for_prices(self, demo: bool) -> Result<Self> {
        let name = &self.customer.name;
        let message = match demo {
            _ if self.may_meet(demo) => return Ok(self),
            true => message!(
                "{name} is a real customer, and the demo's prices are made up. Quote from one of your own lists."
            ),
            false => message!(
                "{name} is one of the demo's customers, and these prices are real. Choose one of your own customers."
            ),
        };
        Err(Error::input("demo-and-real", message))
    }
}
