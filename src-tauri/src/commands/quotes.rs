use std::path::PathBuf;

use pricedesk_app::{
    core::{CustomerId, QuoteDraft, UncountedProduct},
    quotes::{ProductMatch, QuoteSummary, QuoteView},
};

commands! {
    fn list_quotes(app, search: String) -> Vec<QuoteSummary> { app.list_quotes(&search) }
    fn get_quote(app, id: u32) -> QuoteView { app.get_quote(id) }
    fn create_quote(app, list: u32, draft: QuoteDraft) -> QuoteView { app.create_quote(list, draft) }
    fn save_quote(app, id: u32, draft: QuoteDraft) -> QuoteView { app.save_quote(id, draft) }
    fn paste_quote_lines(app, id: u32, text: String) -> QuoteView { app.paste_quote_lines(id, &text) }
    fn duplicate_quote(app, id: u32) -> QuoteView { app.duplicate_quote(id) }
    fn reprice_quote(app, id: u32, list: Option<u32>) -> QuoteView { app.reprice_quote(id, list) }
    fn win_quote(app, id: u32) -> QuoteView { app.win_quote(id) }
    fn export_expired_quote(app, id: u32, path: PathBuf, locale: Option<String>) -> () {
        app.export_expired_quote(id, &path, locale)
    }
    fn remove_quote(app, id: u32) -> () { app.remove_quote(id) }
    fn restore_quote(app, id: u32) -> QuoteView { app.restore_quote(id) }
    async fn preview_order(app, id: u32, connection: Option<String>) -> QuoteView {
        app.preview_order(id, connection).await
    }
    fn search_products(app, list: u32, text: String, customer: Option<CustomerId>) -> Vec<ProductMatch> {
        app.search_products(list, &text, customer)
    }
    fn uncounted_products(app) -> Vec<UncountedProduct> { app.uncounted_products() }
    fn set_uncounted_products(app, products: Option<Vec<UncountedProduct>>) -> Vec<UncountedProduct> {
        app.set_uncounted_products(products)
    }
}
