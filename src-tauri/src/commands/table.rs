use pricedesk_app::{
    core::ProductId,
    table::{AvailablePromotion, ListFacets, OtherSupplier, PriceRow, RowDetail, TablePage, TableQuery},
};

commands! {
    fn table_page(app, query: TableQuery, start: usize, count: usize, cursor: Option<u32>) -> TablePage {
        app.table_page(&query, start, count, cursor)
    }
    fn row_detail(app, query: TableQuery, row: u32) -> RowDetail { app.row_detail(&query, row) }
    fn available_promotions(app, query: TableQuery) -> Vec<AvailablePromotion> { app.available_promotions(&query) }
    fn list_facets(app, list: u32) -> ListFacets { app.list_facets(list) }
    fn other_suppliers(app, list: u32) -> Vec<OtherSupplier> { app.other_suppliers(list) }
    fn find_products(app, list: u32, search: String, count: usize) -> Vec<PriceRow> {
        app.find_products(list, search, count)
    }
    fn set_favourites(app, products: Vec<ProductId>, favourite: bool) -> () {
        app.set_favourites(&products, favourite)
    }
}
