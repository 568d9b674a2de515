use pricedesk_simulator::{Fault, Promotion};
use serde_json::json;

use crate::{
    support::{Desk, note_codes},
    vendor::*,
};

#[test]
fn a_code_from_the_second_page_prices_a_fetched_list_offline() {
    for through in [adobe, appxite] {
        let codes = (1..=50).map(|number| Promotion::percent(&format!("OTHER_{number}"), "5"));
        let vendor = serve(|data| data.with_promotions(codes.chain([Promotion::percent("WANTED", "10")])));
        let desk = Desk::new();
        json(&desk, &format!("{PRICES} {} --name december", adobe(&vendor)));
        assert_eq!(
            json(&desk, &format!("{PROMOTIONS} {}", through(&vendor)))["promotions"][50]["code"],
            "WANTED"
        );
        drop(vendor);
        let row = &desk.json("price december --code wanted --country US")["rows"][0];
        assert_eq!([&row["street"], &row["cost"], &row["promo"]["cost"]], ["455.88", "365.00", "328.50"]);
    }
}

#[test]
fn a_dropped_connection_costs_no_row() {
    let (desk, vendor) = (Desk::new(), serve(|data| data.with_numbered_offers(250)));
    vendor.inject(Fault::drop_connection().nth(2));
    json(&desk, &format!("{PRICES} {} --name december --parallel 1", adobe(&vendor)));
    assert_eq!(desk.json("price december")["rows"].as_array().unwrap().len(), 250);
    assert_eq!(vendor.peak_in_flight(), 1);
}

#[test]
fn a_failing_service_exits_3_and_stores_nothing() {
    let (desk, vendor) = (Desk::new(), serve(|data| data.with_countries(["NO"])));
    vendor.inject(Fault::reply(504, json!({"error_code": "504001"})).on("pricelist").always());
    run_with(&desk, &format!("{PRICES} {}", adobe(&vendor)), &[])
        .exits(3)
        .says("Adobe did not answer in time");
    run_with(&desk, &format!("{PROMOTIONS} {}", appxite(&vendor)), &[])
        .exits(3)
        .says("not offered to you in this country");
    assert_eq!([&desk.json("lists")["lists"], &desk.json("promotions")["promotions"]], [&json!([]); 2]);
}

#[test]
fn bad_usage_exits_2_before_any_call() {
    let (desk, vendor) = (Desk::new(), serve(|data| data));
    let adobe = adobe(&vendor);
    for (line, words) in [
        (PRICES.to_owned(), "--connection NAME"),
        (format!("{PRICES} --connection nowhere"), "choose one of: demo"),
        (format!("{PRICES} {adobe} --connection demo"), "cannot be used with"),
        (format!("{PRICES} --adobe-url {0}/v3 --token-url {0}", vendor.url()), "Give only its root"),
        (format!("{PRICES} {}", appxite(&vendor)), "AppXite serves only promotions"),
        (format!("{PRICES} {adobe} --type a/b"), "not a list type"),
        (format!("{PRICES} {adobe} --name demo"), "belongs to the built-in list"),
        (
            format!("{PROMOTIONS} {adobe} --start-date 2026-02-01 --end-date 2026-01-01"),
            "before the start date",
        ),
    ] {
        run_with(&desk, &line, &[]).exits(2).says(words);
    }
    let unset = [("PRICEDESK_CLIENT_SECRET", "")];
    run_with(&desk, &format!("{PRICES} {adobe}"), &unset).exits(2).says("PRICEDESK_CLIENT_SECRET is not set");
    assert!(vendor.calls().is_empty());
}

#[test]
fn a_call_to_this_computer_goes_through_no_proxy() {
    let (vendor, proxy) = (serve(|data| data), serve(|data| data));
    let url = proxy.url();
    let variables = [
        ("HTTP_PROXY", &*url),
        ("http_proxy", &url),
        ("ALL_PROXY", &url),
        ("NO_PROXY", ""),
        ("no_proxy", ""),
    ];
    run_with(&Desk::new(), &format!("{PRICES} {}", adobe(&vendor)), &variables).exits(0);
    assert!(proxy.calls().is_empty());
}

#[test]
fn an_unknown_code_is_looked_up_where_a_connection_is_given() {
    let vendor = serve(|data| {
        data.with_countries(["US"]).with_promotions([Promotion::percent("CLOSED", "10").closed()])
    });
    let (desk, adobe) = (Desk::new(), adobe(&vendor));
    json(&desk, &format!("{PRICES} {adobe} --name december"));
    desk.run("price december --code closed --country US").exits(2).says("promo-unknown");
    run_with(&desk, &format!("price december --code other --country US {adobe}"), &[])
        .exits(2)
        .says("promo-unknown");

    let abroad = json(&desk, &format!("price december --code closed --country DE {adobe}"));
    assert!(note_codes(&abroad).contains(&"promotions-not-offered") && abroad["rows"][0]["cost"] == "365.00");
    let priced = json(&desk, &format!("price december --code closed --country US {adobe}"));
    assert_eq!(priced["rows"][0]["promo"]["cost"], "328.50");
}

#[test]
fn stored_lists_are_shown_renamed_and_removed() {
    let desk = Desk::new();
    desk.json(&format!("{PRICES} --connection demo --name first"));
    desk.run("lists rename FIRST second").exits(0);
    let list = &desk.json("lists")["lists"][0];
    assert_eq!([&list["name"], &list["month"], &list["source_name"]], ["second", "2026-12", "demo"]);
    desk.run("lists remove first").exits(2).says("No stored list is named “first”");
    desk.run("lists remove second").exits(0);
    assert_eq!(desk.json("lists")["lists"], json!([]));
}

#[test]
fn stored_promotions_are_imported_shown_and_removed() {
    let desk = Desk::new();
    let values = json!([{"country": "DE", "currency": "EUR", "value": 20}]);
    let promotion =
        json!({"code": "OFF", "outcomes": [{"type": "FIXED_DISCOUNT", "discountValues": values}]});
    desk.write("reply.json", json!({"flexDiscounts": [promotion]}).to_string());
    desk.run("promotions import reply.json").exits(0);
    assert!(desk.run("promotions").exits(0).out.contains("20.00 EUR off"));
    desk.run("promotions remove off").exits(0);
    desk.run("promotions remove off").exits(2).says("No stored promotion");
}
