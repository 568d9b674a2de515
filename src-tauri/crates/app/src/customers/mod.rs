//! Customers: typed in, imported or synced from Adobe; their coming renewals and their orders.

mod detail;
mod import;
mod orders;
mod record;
mod renewals;
mod sync;

pub use detail::{CustomerDetail, CustomerSummary, SubscriptionOutlook};
pub use import::CustomerImport;
pub use orders::{CurrencyTotal, OrderHistory, OrderLineView, OrderView};
use pricedesk_core::{Customer, CustomerId};
pub(crate) use record::{CustomerRecord, unreadable};
pub use renewals::{Renewal, RenewalQuery, Renewals};
pub use sync::CustomerSync;
pub(crate) use sync::read_account;

use crate::{App, Error, Result, store::Removable};

impl App {
    /// Every customer, by name.
    pub fn customers(&self) -> Result<Vec<Customer>> {
        Ok(self.customer_records()?.into_iter().map(|record| record.customer).collect())
    }

    /// Adds a customer without an id, or changes the one with its id.
    pub fn save_customer(&self, customer: Customer) -> Result<CustomerId> {
        self.store.write(|db| self.save_customer_in(db, customer))
    }

    /// The customer as shown today, within a write that is under way.
    pub(crate) fn customer_in(&self, db: &rusqlite::Connection, id: CustomerId) -> Result<Customer> {
        Ok(record::one(db, id, self.today())?.customer)
    }

    /// [`App::save_customer`] within a write that is under way.
    pub(crate) fn save_customer_in(
        &self,
        db: &rusqlite::Connection,
        customer: Customer,
    ) -> Result<CustomerId> {
        let adobe_id =
            customer.adobe_id.as_deref().map(str::trim).filter(|id| !id.is_empty()).map(String::from);
        let customer = Customer { name: customer.name.trim().into(), adobe_id, ..customer };
        customer.validate(self.today())?;
        let all = record::all(db, self.today())?;
        let demo =
            customer.id.map(|id| record::one(db, id, self.today())).transpose()?.is_some_and(|old| old.demo);
        let mut others = all.iter().filter(|other| other.demo == demo && other.customer.id != customer.id);
        match others.find(|other| customer.adobe_id.is_some() && other.customer.adobe_id == customer.adobe_id)
        {
            Some(other) => Err(Error::input(
                "customer-exists",
                format!(
                    "{} has this Adobe id already. Edit that customer, or give another id.",
                    other.customer.name
                ),
            )),
            None => record::put(db, &customer),
        }
    }

    /// Removes a customer, whose quotes stay as they are. [`App::restore_customer`] undoes it for a day.
    pub fn remove_customer(&self, id: CustomerId) -> Result<()> {
        self.store.write(|db| Removable::Customer.remove(db, id.0))
    }

    /// Undoes a removal.
    pub fn restore_customer(&self, id: CustomerId) -> Result<()> {
        self.store.write(|db| {
            Removable::Customer.restore(db, id.0)?;
            record::one(db, id, self.today()).map(drop)
        })
    }

    pub(crate) fn customer_records(&self) -> Result<Vec<CustomerRecord>> {
        self.store.read(|db| record::all(db, self.today()))
    }

    pub(crate) fn customer_record(&self, id: CustomerId) -> Result<CustomerRecord> {
        self.store.read(|db| record::one(db, id, self.today()))
    }

    /// The customer, unless there is none or it has been removed.
    pub(crate) fn customer_if_any(&self, id: Option<CustomerId>) -> Result<Option<CustomerRecord>> {
        id.map_or(Ok(None), |id| self.store.read(|db| record::find(db, id, self.today())))
    }

    /// Changes a customer within a write that is under way. One that has been removed is left alone.
    pub(crate) fn change_customer(
        &self,
        db: &rusqlite::Connection,
        id: CustomerId,
        change: impl FnOnce(&mut Customer),
    ) -> Result<()> {
        let Some(mut found) = record::find(db, id, self.today())? else { return Ok(()) };
        change(&mut found.customer);
        record::put(db, &found.customer).map(drop)
    }
}
