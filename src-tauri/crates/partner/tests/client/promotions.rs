use jiff::civil::date;
use pricedesk_partner::{AppXite, AppXiteAccount, Error, PromotionQuery};
use pricedesk_simulator::{Fault, Promotion, Simulator};
use serde_json::json;

use crate::support::*;

/// The codes that the query finds, which must be the same at Adobe and through AppXite.
async fn codes(vendor: &Simulator, query: &PromotionQuery) -> Result<Vec<String>, Error> {
    let direct = adobe(vendor).promotions(query, &unwatched).await;
    let proxied = appxite(vendor).promotions(query, &unwatched).await;
    assert_eq!(direct.as_ref().map_err(|error| error.code), proxied.as_ref().map_err(|error| error.code));
    direct.map(|promotions| promotions.into_iter().map(|promotion| promotion.code).collect())
}

fn by_code(code: &str) -> PromotionQuery {
    PromotionQuery { code: Some(code.into()), ..promotions_in("US") }
}

#[tokio::test]
async fn a_code_on_the_second_page_is_found() {
    let served: Vec<_> = (1..=51).map(|number| format!("CODE_{number}")).collect();
    let vendor = serve(|data| data.with_promotions(served.iter().map(|code| Promotion::percent(code, "10"))));
    assert_eq!(codes(&vendor, &promotions_in("US")).await.unwrap(), served);
}

#[tokio::test]
async fn a_promotion_knows_the_segment_and_country_that_it_was_fetched_for() {
    let vendor = serve(|data| data.with_promotions([Promotion::percent("TEN", "10")]));
    let found = adobe(&vendor).promotions(&promotions_in("DE"), &unwatched).await.unwrap();
    assert_eq!([shown(found[0].segment), shown(found[0].country)], ["COM", "DE"]);
}

#[tokio::test]
async fn reusable_promotions_past_their_end_come_unless_left_out() {
    let ended = Promotion::percent("STAY", "10").between(date(2026, 1, 1), date(2026, 6, 30));
    let vendor = serve(|data| data.with_promotions([ended.locked_until(date(2027, 12, 31))]));
    assert_eq!(codes(&vendor, &promotions_in("US")).await.unwrap(), ["STAY"]);
    assert!(
        codes(&vendor, &PromotionQuery { reusable: false, ..promotions_in("US") }).await.unwrap().is_empty()
    );
}

#[tokio::test]
async fn each_filter_narrows_the_list() {
    let vendor = serve(|data| {
        data.with_promotions([
            Promotion::percent("NOW", "10")
                .covering([ACROBAT])
                .between(date(2026, 11, 1), date(2026, 12, 31)),
            Promotion::percent("LATER", "10")
                .covering([PHOTOSHOP])
                .between(date(2027, 2, 1), date(2027, 3, 1))
                .intro(),
        ])
    });
    let all = promotions_in("US");
    for (query, code) in [
        (PromotionQuery { offer_ids: vec![ACROBAT.into()], ..all.clone() }, "NOW"),
        (PromotionQuery { categories: vec!["INTRO".into()], ..all.clone() }, "LATER"),
        (PromotionQuery { start_date: Some(date(2027, 1, 15)), ..all.clone() }, "LATER"),
        (PromotionQuery { end_date: Some(date(2027, 1, 15)), ..all.clone() }, "NOW"),
    ] {
        assert_eq!(codes(&vendor, &query).await.unwrap(), [code], "{query:?}");
    }
}

#[tokio::test]
async fn an_id_is_sent_with_no_other_filter() {
    let vendor = serve(|data| data);
    vendor.inject(Fault::reply(200, json!({"totalCount": 1, "flexDiscounts": [{"code": "ONE"}]})));
    let query = PromotionQuery { id: Some("id-1".into()), ..promotions_in("US") };
    assert_eq!(adobe(&vendor).promotions(&query, &unwatched).await.unwrap()[0].code, "ONE");
    assert_eq!(calls_to(&vendor, "flex")[0].query, "market-segment=COM&country=US&flex-discount-id=id-1");
    let both = PromotionQuery { code: Some("ONE".into()), ..query };
    assert_eq!(codes(&vendor, &both).await.unwrap_err().code, "invalid-filter");
}

#[tokio::test]
async fn a_closed_code_is_found_only_by_asking_for_it_whatever_it_holds() {
    let odd = "NEW YEAR&country=DE#%";
    let vendor = serve(|data| data.with_promotions([Promotion::percent(odd, "10").closed()]));
    assert!(codes(&vendor, &promotions_in("US")).await.unwrap().is_empty());
    assert_eq!(codes(&vendor, &by_code(odd)).await.unwrap(), [odd]);
    assert!(codes(&vendor, &by_code("OTHER")).await.unwrap().is_empty());
}

#[tokio::test]
async fn a_spent_code_says_so() {
    let vendor = serve(|data| data.with_promotions([Promotion::percent("ONCE", "10").closed().spent()]));
    assert_eq!(codes(&vendor, &by_code("ONCE")).await.unwrap_err().code, "promo-spent");
}

#[tokio::test]
async fn a_country_outside_the_contract_is_named_even_inside_a_200() {
    let vendor = serve(|data| data.with_countries(["NO"]));
    assert_eq!(codes(&vendor, &promotions_in("US")).await.unwrap_err().code, "promotions-not-offered");
    assert_eq!(calls_to(&vendor, "get-flexible-discounts")[0].status, Some(200));
}

#[tokio::test]
async fn appxites_own_error_is_quoted() {
    let vendor = serve(|data| data);
    vendor.inject(Fault::reply(400, json!({"error": "No country given"})));
    let error = appxite(&vendor).promotions(&promotions_in("US"), &unwatched).await.unwrap_err();
    assert!(
        error.message.starts_with("AppXite refused") && error.message.contains("No country given"),
        "{error}"
    );
}

#[tokio::test]
async fn appxite_gets_the_environment_and_language() {
    let vendor = serve(|data| data);
    let account = AppXiteAccount {
        environment: Some("Sandbox".into()),
        language: Some("fi".into()),
        ..appxite_account(&vendor)
    };
    AppXite::new(&account, quick()).unwrap().check().await.unwrap();
    let headers = &vendor.calls()[0].headers;
    assert_eq!([&headers["environment"], &headers["accept-language"]], ["Sandbox", "fi"]);
}
