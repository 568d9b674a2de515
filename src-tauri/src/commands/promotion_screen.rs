use pricedesk_app::{
    core::{Country, ProductId, Promotion},
    promotion_screen::{EmailTerms, ListedPromotion, PromotionEffect},
};

commands! {
    fn listed_promotions(app, demo: bool) -> Vec<ListedPromotion> { app.listed_promotions(demo) }
    fn promotion_effect(app, list: u32, terms: Promotion, country: Option<Country>) -> PromotionEffect {
        app.promotion_effect(list, terms, country)
    }
    fn product_names(app, list: u32, products: Vec<ProductId>) -> Vec<Option<String>> {
        app.product_names(list, &products)
    }
    fn read_promotion_email(app, text: String, list: Option<u32>) -> EmailTerms {
        app.read_promotion_email(&text, list)
    }
}
