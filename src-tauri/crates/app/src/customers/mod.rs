//! Customers: typed in, imported or synced from Adobe; their coming renewals and their orders.

mod account;
mod detail;
mod import;
mod merge;
mod orders;
pub(crate) mod record;
mod renewals;
mod separation;
mod sync;
mod upgrades;

pub(crate) use account::read_account;
pub use detail::{CustomerAccount, CustomerDetail, CustomerSummary, SubscriptionOutlook};
pub use import::{CustomerImport, ImportEffect, UndoneImport};
pub use merge::CustomerChange;
pub(crate) use merge::name_key;
pub use orders::{CurrencyTotal, OrderHistory, OrderLineView, OrderView};
use pricedesk_core::{Customer, CustomerId, Statement, StatementSource};
pub use record::UnreadableCustomer;
pub(crate) use record::{CustomerRecord, unreadable};
pub use renewals::{Renewal, RenewalQuery, RenewalSpan, Renewals};
pub(crate) use separation::customers_for;
pub use sync::CustomerSync;
pub use upgrades::{UpgradeChoices, UpgradeTarget};

use crate::{App, Error, Result, store::Removable};

impl App {
    /// Every customer, by name.
    pub fn customers(&self) -> Result<Vec<Customer>> {
        Ok(self.customer_records()?.into_iter().map(|record| record.customer).collect())
    }

    /// The customers that [`App::customers`] leaves out because their records are damaged.
    pub fn unreadable_customers(&self) -> Result<Vec<UnreadableCustomer>> {
        self.store.read(|db| Ok(record::everyone(db, self.today())?.1))
    }

    /// Adds a customer without an id, or changes the one with its id. Only what differs from today's is stated.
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
        let stored = customer.id.map(|id| record::one(db, id, self.today())).transpose()?;
        let demo = stored.as_ref().is_some_and(|stored| stored.demo);
        let (id, shown) = match stored {
            Some(stored) => (stored.id, stored.customer),
            None => {
                let opening = record::blank_ledger(&customer.name).opening;
                (record::add(db, &opening, demo, None)?, opening)
            }
        };
        if customer.adobe_id.is_some() && customer.adobe_id != shown.adobe_id {
            let others = customers_for(db, demo, self.today())?;
            if let Some(other) = others.iter().find(|other| other.customer.adobe_id == customer.adobe_id) {
                let message = message!(
                    "{} has this Adobe id already. Edit that customer, or give another id.",
                    other.customer.name
                );
                return Err(Error::input("customer-exists", message));
            }
        }
        if let Some(statement) = Statement::of_change(&shown, &customer, StatementSource::Typed, self.today())
        {
            record::add_statement(db, id, &statement, None)?;
        }
        Ok(id)
    }

    /// Removes a customer, whose quotes stay as they are. [`App::restore_customer`] undoes it for a day.
    pub fn remove_customer(&self, id: CustomerId) -> Result<()> {
        self.store.write(|db| Removable::Customer.remove(db, id.0))
    }

    /// Undoes a removal.
    pub fn restore_customer(&self, id: CustomerId) -> Result<()> {
        self.store.write(|db| {
            Removable::Customer.restore(db, id.0)?;
            match record::one(db, id, self.today()) {
                // A damaged customer comes back as they were: named among the unreadable ones.
                Err(error) if error.code == "record-unreadable" => Ok(()),
                restored => restored.map(drop),
            }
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
}
