use std::path::PathBuf;

use pricedesk_app::core::Promotion;

commands! {
    fn import_promotions(app, path: PathBuf) -> usize { app.import_promotions(&path) }
    fn save_promotion(app, id: Option<u32>, terms: Promotion) -> u32 { app.save_promotion(id, &terms) }
    fn remove_promotion(app, id: u32) -> () { app.remove_promotion(id) }
    fn restore_promotion(app, id: u32) -> () { app.restore_promotion(id) }
}
