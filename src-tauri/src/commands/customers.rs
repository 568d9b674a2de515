use std::path::PathBuf;

use pricedesk_app::{
    core::{Customer, CustomerId, ProductId, RenewalOutcome},
    customers::{
        CustomerDetail, CustomerPage, CustomerQuery, CustomerSummary, CustomerSync, OrderHistory, RenewalKey,
        RenewalQuery, Renewals, UnreadableCustomer, UpgradeChoices,
    },
    quotes::QuoteView,
    sales::WinPreview,
    suppliers::Supplier,
};

commands! {
    fn list_customers(app) -> Vec<CustomerSummary> { app.list_customers() }
    fn customer_page(app, query: CustomerQuery, start: usize, count: usize, cursor: Option<CustomerId>) -> CustomerPage {
        app.customer_page(&query, start, count, cursor)
    }
    fn customer_summary(app, id: CustomerId) -> Option<CustomerSummary> { app.customer_summary(id) }
    fn suppliers_to_choose(app, customer: Option<CustomerId>) -> Vec<Supplier> { app.suppliers_to_choose(customer) }
    fn get_customer(app, id: CustomerId, list: Option<u32>) -> CustomerDetail { app.get_customer(id, list) }
    fn save_customer(app, customer: Customer) -> CustomerId { app.save_customer(customer) }
    fn email_fault(app, text: String) -> Option<String> { Ok(app.email_fault(&text)) }
    fn remove_customer(app, id: CustomerId) -> () { app.remove_customer(id) }
    fn restore_customer(app, id: CustomerId) -> () { app.restore_customer(id) }
    async fn sync_customers(app, connection: String; job) -> CustomerSync {
        app.sync_customers(&connection, &job).await
    }
    async fn sync_customer(app, id: CustomerId) -> CustomerSync { app.sync_customer(id).await }
    async fn upgrade_paths(app, customer: CustomerId, product: ProductId) -> UpgradeChoices {
        app.upgrade_paths(customer, &product).await
    }
    fn renewals(app, query: RenewalQuery) -> Renewals { app.renewals(&query) }
    fn quote_renewal(app, customer: CustomerId, list: u32) -> QuoteView { app.quote_renewal(customer, list) }
    fn unreadable_customers(app) -> Vec<UnreadableCustomer> { app.unreadable_customers() }
    fn preview_win(app, id: u32) -> WinPreview { app.preview_win(id) }
    fn win_or_ask(app, id: u32) -> QuoteView { app.win_or_ask(id) }
    fn take_back_win(app, id: u32) -> QuoteView { app.take_back_win(id) }
    fn restore_win(app, id: u32, sale: Option<String>) -> QuoteView { app.restore_sale(id, sale.as_deref()) }
    fn take_back_sale(app, quote: u32) -> Option<String> { app.take_back_sale(quote) }
    fn settle_renewal(app, renewal: RenewalKey, outcome: RenewalOutcome) -> () {
        app.settle_renewal(renewal.customer, renewal.anniversary, outcome)
    }
    fn reopen_renewal(app, renewal: RenewalKey) -> () { app.reopen_renewal(renewal.customer, renewal.anniversary) }
    fn export_customers(app, demo: bool, path: PathBuf) -> usize { app.export_customers(demo, &path) }
    fn order_history(app, customer: CustomerId) -> OrderHistory { app.order_history(customer) }
    fn export_orders(app, customer: CustomerId, path: PathBuf) -> () { app.export_orders(customer, &path) }
}
