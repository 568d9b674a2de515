use std::path::PathBuf;

use pricedesk_app::{
    core::{Country, ProductId, Promotion},
    promotions::{EmailTerms, ListedPromotion, PromotionEffect},
};

commands! {
    fn import_promotions(app, path: PathBuf) -> usize { app.import_promotions(&path) }
    fn save_promotion(app, id: Option<u32>, terms: Promotion) -> u32 { app.save_promotion(id, &terms) }
    fn remove_promotion(app, id: u32) -> () { app.remove_promotion(id) }
    fn restore_promotion(app, id: u32) -> () { app.restore_promotion(id) }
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
