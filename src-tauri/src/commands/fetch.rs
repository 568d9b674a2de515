use pricedesk_app::fetch::{
    self, CodeLookup, FetchedList, FetchedPromotions, LastFetch, PriceListFetch, PromotionsFetch, Region,
};

commands! {
    async fn fetch_price_list(app, request: PriceListFetch; job) -> FetchedList {
        app.fetch_price_list(&request, &job).await
    }
    async fn fetch_promotions(app, request: PromotionsFetch; job) -> FetchedPromotions {
        app.fetch_promotions(&request, &job).await
    }
    async fn look_up_code(app, code: String) -> CodeLookup { app.look_up_code_anywhere(&code).await }
    fn last_fetch(app) -> LastFetch { app.last_fetch() }
    fn regions(_app) -> Vec<Region> { Ok(fetch::regions()) }
}
