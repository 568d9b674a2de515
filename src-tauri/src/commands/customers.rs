use std::path::PathBuf;

use pricedesk_app::{
    core::{Customer, CustomerId},
    customers::{CustomerDetail, CustomerSummary, CustomerSync, OrderHistory, RenewalQuery, Renewals},
    quotes::QuoteView,
};

commands! {
    fn list_customers(app) -> Vec<CustomerSummary> { app.list_customers() }
    fn get_customer(app, id: CustomerId, list: Option<u32>) -> CustomerDetail { app.get_customer(id, list) }
    fn save_customer(app, customer: Customer) -> CustomerId { app.save_customer(customer) }
    fn remove_customer(app, id: CustomerId) -> () { app.remove_customer(id) }
    fn restore_customer(app, id: CustomerId) -> () { app.restore_customer(id) }
    async fn sync_customers(app, connection: String; job) -> CustomerSync {
        app.sync_customers(&connection, &job).await
    }
    async fn sync_customer(app, id: CustomerId) -> CustomerSync { app.sync_customer(id).await }
    fn renewals(app, query: RenewalQuery) -> Renewals { app.renewals(&query) }
    fn quote_renewal(app, customer: CustomerId, list: u32) -> QuoteView { app.quote_renewal(customer, list) }
    fn order_history(app, customer: CustomerId) -> OrderHistory { app.order_history(customer) }
    fn export_orders(app, customer: CustomerId, path: PathBuf) -> () { app.export_orders(customer, &path) }
}
