use serde_json::{Value, json};

use crate::support::{Desk, note_codes};

const LIST: &str = "Part Number,Product Family,Partner Price,Estimated Street Price,Currency
65304578CA02A12,Acrobat Pro,365.00,455.88,USD
65305158CA01A12,Photoshop,380.00,455.88,USD
65305184CA01A12,Illustrator,n/a,455.88,USD
";

fn desk() -> Desk {
    let promotion = |code, end, kind, value: Value| {
        json!({
            "code": code, "category": "STANDARD", "status": "ACTIVE", "startDate": "2026-01-01T00:00:00Z", "endDate": end,
            "qualification": { "baseOfferIds": ["65304578CA01A12"] },
            "outcomes": [{ "type": kind, "discountValues": [value] }],
        })
    };
    let reply = json!({ "flexDiscounts": [
        promotion("BLACK_FRIDAY_10", "2026-12-01T07:59:59Z", "PERCENTAGE_DISCOUNT", json!({ "value": 10 })),
        promotion("FIFTY_OFF", "2026-12-31T23:59:59Z", "FIXED_DISCOUNT", json!({ "country": "US", "currency": "USD", "value": 50 })),
    ]});
    let desk = Desk::new();
    desk.write("list.csv", LIST).write("codes.json", reply.to_string());
    desk
}

const WITH_CODES: &str = "price list.csv --markup 20 --country US --promotions codes.json";

#[test]
fn json_holds_standard_and_promotional_figures_as_strings() {
    let table = desk().json(&format!("{WITH_CODES} --code black_friday_10"));
    assert_eq!((&table["currency"], &table["notes"]), (&json!("USD"), &json!([])));
    assert_eq!(
        table["rows"][0],
        json!({
            "offer_id": "65304578CA02A12", "product": "Acrobat Pro", "level": "02", "street": "455.88",
            "cost": "365.00", "customer": "438.00", "markup": "20.00", "margin": "16.67",
            "promo": { "code": "BLACK_FRIDAY_10", "cost": "328.50", "customer": "394.20", "markup": "20.00", "margin": "16.67" },
            "notes": [],
        })
    );
    assert_eq!(table["rows"][1]["promo"], Value::Null);
    assert_eq!(note_codes(&table["rows"][1]), ["above-street", "promo-not-covered"]);
    assert_eq!(
        (&table["rows"][2]["cost"], note_codes(&table["rows"][2])[0]),
        (&Value::Null, "price-missing")
    );
}

#[test]
fn an_expired_code_leaves_standard_prices_and_says_so() {
    let table = desk().json(&format!("{WITH_CODES} --code BLACK_FRIDAY_10 --today 2026-12-02"));
    assert_eq!((&table["rows"][0]["customer"], &table["rows"][0]["promo"]), (&json!("438.00"), &Value::Null));
    assert_eq!(
        (note_codes(&table), note_codes(&table["rows"][0])),
        (vec!["promo-expired"], vec!["promo-expired"])
    );
}

#[test]
fn the_best_code_is_chosen_for_each_row() {
    let table = desk().json(&format!("{WITH_CODES} --best-code"));
    assert_eq!(
        (&table["rows"][0]["promo"]["code"], &table["rows"][0]["promo"]["cost"]),
        (&json!("FIFTY_OFF"), &json!("315.00"))
    );
    assert_eq!(table["rows"][1]["promo"], Value::Null);
}

#[test]
fn every_pricing_flag_takes_effect() {
    let desk = desk();
    for (flags, expected) in [
        ("", "455.88"),
        ("--margin 20", "456.25"),
        ("--off-street 5", "433.09"),
        ("--markup -10", "328.50"),
        ("--markup 20 --uplift 10", "481.80"),
        ("--markup 30 --cap-at-street", "455.88"),
        ("--markup 1 --min-margin 8", "396.74"),
        ("--markup 20 --ending x.99", "438.99"),
        ("--markup 20 --sell-currency EUR --rate 0.92", "402.96"),
    ] {
        assert_eq!(desk.json(&format!("price list.csv {flags}"))["rows"][0]["customer"], expected, "{flags}");
    }
    let kept = desk.json(&format!("{WITH_CODES} --code BLACK_FRIDAY_10 --pass-on none"));
    assert_eq!(kept["rows"][0]["promo"]["margin"], "25.00");
}

#[test]
fn stored_rules_hold_unless_flags_replace_them() {
    use pricedesk_app::core::{Policy, Rule, Scope, ScopedRule};
    let desk = desk();
    let mut policy =
        Policy { uplift: "10".parse().unwrap(), ..Policy::with_rule(Rule::Markup("20".parse().unwrap())) };
    policy.set_rule(ScopedRule {
        customer: None,
        scope: Scope::Family("Photoshop".into()),
        rule: Rule::Markup("5".parse().unwrap()),
    });
    pricedesk_app::App::new(Some(desk.path("data")), None).unwrap().set_policy(policy).unwrap();

    let prices = |flags| {
        let table = desk.json(&format!("price list.csv {flags}"));
        [0, 1].map(|row| table["rows"][row]["customer"].as_str().unwrap().to_owned())
    };
    assert_eq!(prices(""), ["481.80", "438.90"]);
    assert_eq!(prices("--uplift 0"), ["438.00", "399.00"]);
    assert_eq!(prices("--markup 10"), ["441.65", "459.80"]);
}

#[test]
fn the_table_shows_only_the_rows_that_a_search_finds() {
    let ran = desk().run("price list.csv --markup 20 --search ACROBAT").exits(0);
    let cells: Vec<Vec<_>> = ran
        .out
        .lines()
        .map(|line| line.split("  ").map(str::trim).filter(|cell| !cell.is_empty()).collect())
        .collect();
    assert_eq!(
        cells[1..],
        [["65304578CA02A12", "Acrobat Pro", "10–49", "455.88", "365.00", "438.00", "20.00%", "16.67%"]]
    );
}

#[test]
fn the_demo_is_marked_and_its_codes_are_live_on_any_date() {
    let desk = Desk::new();
    for today in ["2024-02-29", "2026-12-31", "2041-01-01"] {
        let table = desk.json(&format!("price demo --code SAVE_10 --country US --today {today}"));
        assert!(note_codes(&table).contains(&"demo"));
        let rows = table["rows"].as_array().unwrap();
        assert!(rows.len() > 200 && rows.iter().all(|row| row["promo"]["code"] == "SAVE_10"));
    }
    desk.write("list.csv", LIST).run("price list.csv --code SAVE_10").exits(2).says("not known");
}

#[test]
fn bad_input_is_named_and_nothing_is_written() {
    let desk = desk();
    desk.write("empty.csv", "")
        .write("cut.json", r#"{"flexDiscounts": [{"code": "A"#)
        .write("picture.csv", b"\x89PNG\r\n\x1a\n\0\0\0");
    for (line, cause) in [
        ("price nowhere.csv", "no such file"),
        ("price empty.csv", "empty"),
        ("price picture.csv", "picture.csv"),
        ("price list.csv --promotions nowhere.json", "no such file"),
        ("price list.csv --promotions cut.json", "cut.json"),
        ("price list.csv --promotions codes.json --code BLACKFRIDAY10", "Did you mean BLACK_FRIDAY_10?"),
        ("price list.csv --margin 100", "below 100%"),
        ("price list.csv --min-margin 250", "below 100%"),
        ("price list.csv --markup 1,5", "not a percentage"),
        ("price list.csv --markup 5 --margin 5", "cannot be used with"),
        ("price list.csv --currency EUR", "USD"),
        ("price demo --currency EUR", "is in USD"),
        ("price list.csv --sell-currency EUR", "--rate"),
        ("price list.csv --rate 0.9", "--sell-currency"),
    ] {
        let ran = desk.run(&format!("{line} --out table.xlsx")).exits(2).says(cause);
        assert!(ran.out.is_empty() && !desk.path("table.xlsx").exists(), "{line}");
    }
}
