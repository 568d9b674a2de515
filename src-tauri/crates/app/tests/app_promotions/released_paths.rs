//! What has moved to its subject's folder is still reachable where the first release had it.

use std::any::TypeId;

use pricedesk_app::{policy, promotion_screen, promotions, rules};

#[test]
fn an_old_path_names_the_same_type_as_the_new_one() {
    fn same<Old: 'static, New: 'static>() {
        assert_eq!(TypeId::of::<Old>(), TypeId::of::<New>());
    }
    same::<policy::PolicyOverrides, rules::PolicyOverrides>();
    same::<promotion_screen::EmailSource, promotions::EmailSource>();
    same::<promotion_screen::EmailSources, promotions::EmailSources>();
    same::<promotion_screen::EmailTerms, promotions::EmailTerms>();
    same::<promotion_screen::ListedPromotion, promotions::ListedPromotion>();
    same::<promotion_screen::PromotionEffect, promotions::PromotionEffect>();
}
