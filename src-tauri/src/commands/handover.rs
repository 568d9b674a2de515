use std::path::PathBuf;

use pricedesk_app::{
    core::Note,
    handover::{AccountsLayout, AccountsSettings, InvoicePreview, OrderSummary, SaleSelection},
};

commands! {
    fn export_order(app, id: u32, number: String, path: PathBuf) -> Vec<Note> { app.export_order(id, &number, &path) }
    fn order_summary(app, id: u32) -> OrderSummary { app.order_summary(id) }
    fn accounts_settings(app) -> AccountsSettings { app.accounts_settings() }
    fn set_accounts_settings(app, accounts: AccountsSettings) -> AccountsSettings { app.set_accounts_settings(accounts) }
    fn preview_invoices(app, selection: SaleSelection) -> InvoicePreview { app.preview_invoices(selection) }
    fn export_invoices(app, selection: SaleSelection, layout: AccountsLayout, path: PathBuf) -> InvoicePreview {
        app.export_invoices(selection, layout, &path)
    }
}
