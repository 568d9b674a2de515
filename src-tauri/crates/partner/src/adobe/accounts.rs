//! Resellers, customers, and what they hold and have ordered.

use jiff::civil::Date;
use pricedesk_core::{Customer, Deployment, Order, Promotion, Subscription, UpgradePath};

use super::{Adobe, page_query, path_id};
use crate::{
    Account, Error, Holdings,
    http::{Listing, Service, silently},
    promotions,
    wire::{Unreadable, account, order, promotion, switch_path},
};

const ACCOUNTS_A_PAGE: usize = 50;
const ORDERS_A_PAGE: usize = 100;
const DEPLOYMENTS_A_PAGE: usize = 100;
/// Adobe names no largest page, so this is its default.
const PATHS_A_PAGE: usize = 20;

impl Adobe {
    /// The partner's active resellers.
    pub async fn resellers(&self) -> Result<Vec<Account>, Error> {
        let items = self.list(&["v3", "resellers"], &[], &["accounts", "resellers"], ACCOUNTS_A_PAGE).await?;
        read_all(&items, |item| account::listed(item, "resellerId"))
    }

    /// A reseller's active customers.
    pub async fn customers(&self, reseller: &str) -> Result<Vec<Account>, Error> {
        let path = ["v3", "resellers", path_id("reseller", reseller)?, "customers"];
        let items = self.list(&path, &[], &["accounts", "customers"], ACCOUNTS_A_PAGE).await?;
        read_all(&items, |item| account::listed(item, "customerId"))
    }

    /// A customer's levels, anniversary and commitment, without subscriptions.
    pub async fn customer(&self, customer: &str) -> Result<Customer, Error> {
        let id = path_id("customer", customer)?;
        let reply = self.call(&["v3", "customers", id], &[], None).await?;
        account::customer(&reply, id).map_err(|fault| Service::Adobe.unreadable(fault))
    }

    /// A customer's subscriptions, without the inactive ones that cannot be renewed any more.
    pub async fn subscriptions(&self, customer: &str) -> Result<Vec<Subscription>, Error> {
        Ok(self.holdings(customer).await?.subscriptions)
    }

    /// The same, with their renewal dates and currency.
    pub async fn holdings(&self, customer: &str) -> Result<Holdings, Error> {
        let path = ["v3", "customers", path_id("customer", customer)?, "subscriptions"];
        // This call takes no parameters, so a short reply cannot be continued.
        let listing = Listing::new(&self.transport, &["items"], usize::MAX, &silently);
        let page = listing.read(self.call(&path, &[], None).await?)?;
        if let Some(total) = page.total.filter(|total| page.items.len() < *total) {
            return Err(listing.short(total));
        }
        account::holdings(&page.items).map_err(|fault| Service::Adobe.unreadable(fault))
    }

    /// A global customer's deployments, with their countries.
    pub async fn deployments(&self, customer: &str) -> Result<Vec<Deployment>, Error> {
        let path = ["v3", "customers", path_id("customer", customer)?, "deployments"];
        read_all(&self.list(&path, &[], &["items"], DEPLOYMENTS_A_PAGE).await?, account::deployment)
    }

    /// The upgrades that are open to one of a customer's subscriptions.
    pub async fn upgrade_paths(&self, customer: &str, subscription: &str) -> Result<Vec<UpgradePath>, Error> {
        let query = [
            ("customer-id", path_id("customer", customer)?.to_owned()),
            ("subscription-id", path_id("subscription", subscription)?.to_owned()),
        ];
        let items =
            self.list(&["v3", "offer-switch-paths"], &query, &["productUpgrades"], PATHS_A_PAGE).await?;
        Ok(read_all(&items, switch_path::read)?.concat())
    }

    /// The reusable promotions that a customer holds. Other used codes are in the order history.
    pub async fn customer_promotions(&self, customer: &str) -> Result<Vec<Promotion>, Error> {
        let path = ["v3", "customers", path_id("customer", customer)?, "flex-discounts"];
        read_all(&self.list(&path, &[], &["flexDiscounts"], promotions::PAGE_SIZE).await?, promotion::read)
    }

    /// One order, with its prices where Adobe has them.
    pub async fn order(&self, customer: &str, order: &str) -> Result<Order, Error> {
        let path = ["v3", "customers", path_id("customer", customer)?, "orders", path_id("order", order)?];
        let reply = self.call(&path, &[("fetch-price", "true".into())], None).await?;
        order::read(&reply).map_err(|fault| Service::Adobe.unreadable(fault))
    }

    /// A customer's orders from `since` on, or in the current term; the latest first.
    pub async fn orders(&self, customer: &str, since: Option<Date>) -> Result<Vec<Order>, Error> {
        let path = ["v3", "customers", path_id("customer", customer)?, "orders"];
        let mut query = vec![("fetch-price", "true".to_owned())];
        query.extend(since.map(|since| ("start-date", since.to_string())));
        read_all(&self.list(&path, &query, &["items"], ORDERS_A_PAGE).await?, order::read)
    }

    async fn list(
        &self,
        path: &[&str],
        query: &[(&'static str, String)],
        arrays: &[&str],
        page_size: usize,
    ) -> Result<Vec<String>, Error> {
        let page = |offset, limit| async move {
            let mut parameters = page_query(offset, limit);
            parameters.extend_from_slice(query);
            self.call(path, &parameters, None).await
        };
        Ok(Listing::new(&self.transport, arrays, page_size, &silently).fetch_all(page).await?.items)
    }
}

fn read_all<T>(items: &[String], read: impl Fn(&str) -> Result<T, Unreadable>) -> Result<Vec<T>, Error> {
    items.iter().map(|item| read(item).map_err(|fault| Service::Adobe.unreadable(fault))).collect()
}
