//! Customers: typed in, imported or synced from Adobe; their coming renewals and their orders.

mod account;
pub(crate) mod cards;
mod detail;
mod directory;
mod export;
mod import;
mod listing;
mod merge;
mod orders;
pub(crate) mod record;
mod renewals;
mod separation;
mod sync;
mod upgrades;

pub(crate) use account::read_account;
pub use detail::{CustomerAccount, CustomerDetail, SubscriptionOutlook};
pub(crate) use directory::{Identity, identify, name_key};
pub use import::{CustomerImport, ImportEffect, UndoneImport};
pub use listing::{CustomerPage, CustomerQuery, CustomerSummary, ListedCustomer};
pub use merge::CustomerChange;
pub use orders::{CurrencyTotal, OrderHistory, OrderLineView, OrderView};
use pricedesk_core::{Customer, CustomerId, Statement, StatementSource};
pub use record::UnreadableCustomer;
pub(crate) use record::{CustomerRecord, unreadable};
pub(crate) use renewals::{Occasion, RenewalsMemo, warnings};
pub use renewals::{
    OpenRenewal, Renewal, RenewalFilter, RenewalKey, RenewalPage, RenewalQuery, RenewalSpan, Renewals,
};
pub(crate) use separation::customers_for;
pub use sync::CustomerSync;
pub use upgrades::{UpgradeChoices, UpgradeTarget};

use crate::{
    App, Error, Result,
    store::{RecordKind, Removable},
};

impl App {
    /// Every customer, by name.
    pub fn customers(&self) -> Result<Vec<Customer>> {
        Ok(self.customer_records()?.into_iter().map(|record| record.customer).collect())
    }

    /// The customers that [`App::customers`] leaves out because their records are damaged.
    pub fn unreadable_customers(&self) -> Result<Vec<UnreadableCustomer>> {
        if self.unreadable_records(Some(RecordKind::Customer))?.is_empty() {
            return Ok(Vec::new());
        }
        self.store.read(|db| Ok(record::map_all(db, self.today(), drop)?.1))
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
        if customer.adobe_id != shown.adobe_id
            && let Some(other) = self.other_with_adobe_id(db, &customer, demo)?
        {
            let message =
                message!("{other} has this Adobe id already. Edit that customer, or give another id.");
            return Err(Error::input("customer-exists", message));
        }
        if let Some(statement) = Statement::of_change(&shown, &customer, StatementSource::Typed, self.today())
        {
            record::add_statement(db, id, &statement)?;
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
            let CustomerRecord { customer, demo, .. } = match record::one(db, id, self.today()) {
                // A damaged customer comes back as they were: named among the unreadable ones.
                Err(error) if error.code == "record-unreadable" => return Ok(()),
                restored => restored?,
            };
            let Some(other) = self.other_with_adobe_id(db, &customer, demo)? else { return Ok(()) };
            let message = message!(
                "{other} has been added since, with the same Adobe id. Remove that customer to get {} back.",
                customer.name
            );
            Err(Error::input("customer-exists", message))
        })
    }

    /// The name of another customer who has this one's Adobe id.
    fn other_with_adobe_id(
        &self,
        db: &rusqlite::Connection,
        customer: &Customer,
        demo: bool,
    ) -> Result<Option<String>> {
        if customer.adobe_id.is_none() {
            return Ok(None);
        }
        let is_other =
            |card: &cards::Card| Some(card.id) != customer.id && card.adobe_id == customer.adobe_id;
        Ok(cards::fitting(db, demo, self.today(), is_other)?
            .into_iter()
            .next()
            .map(|other| other.customer.name))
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
