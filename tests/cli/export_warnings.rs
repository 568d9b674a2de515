//! What the command line says before a table or a quote goes to a customer.

use std::fs;

use serde_json::json;

use crate::support::{Desk, note_codes};

const LIST: &str = "Part Number,Product,Cost,Currency,First Order Date,Last Order Date
70000001CA01A12,Acrobat Pro,240.00,EUR,2026-01-01,2030-01-01
70000002CA01A12,Animate,300.00,EUR,2024-01-01,2026-06-30
70000003CA01A12,Term licence,0,EUR,2026-01-01,2030-01-01
";

fn desk() -> Desk {
    let promotion = |code, end| {
        json!({
            "code": code, "category": "STANDARD", "status": "ACTIVE", "startDate": "2026-01-01T00:00:00Z", "endDate": end,
            "outcomes": [{"type": "FIXED_DISCOUNT", "discountValues": [{"country": "DE", "currency": "EUR", "value": 400}]}],
        })
    };
    let codes = json!({"flexDiscounts": [promotion("BYGONE", "2026-06-01T00:00:00Z"), promotion("LAVISH", "2027-06-01T00:00:00Z")]});
    let desk = Desk::new();
    desk.write("list.csv", LIST).write("codes.json", codes.to_string());
    desk
}

#[test]
fn a_customers_copy_is_written_with_a_warning_for_each_doubt() {
    let desk = desk();
    for (flags, warning) in [
        ("--search acrobat --markup 0", "shows-cost"),
        ("--search acrobat --markup 9 --code LAVISH", "price-zero"),
        ("--search acrobat --markup 9 --code BYGONE", "code-unused"),
        ("--search animate --markup 9", "outside-order-dates"),
        ("--search term --markup 9", "price-on-request"),
    ] {
        let line = format!(
            "price list.csv --promotions codes.json --country DE --customer-copy --out copy.csv {flags}"
        );
        assert_eq!(note_codes(&desk.json(&line)).last(), Some(&warning), "{flags}");
        desk.run(&line).exits(0).says(warning);
        let copy = fs::read_to_string(desk.path("copy.csv")).unwrap();
        assert!(
            !copy.contains("BYGONE") && (warning != "price-on-request" || !copy.contains("0.00")),
            "{copy}"
        );
    }
    let sound = desk.json("price list.csv --search acrobat --markup 9 --customer-copy --out copy.csv");
    assert_eq!(note_codes(&sound), [""; 0]);
}

#[test]
fn a_quote_is_written_with_the_same_warnings() {
    let desk = desk();
    for (flags, warning) in [
        ("--line Acrobat:1 --markup 0", "shows-cost"),
        ("--line Acrobat:1:LAVISH --markup 9", "price-zero"),
        ("--line Acrobat:1:BYGONE --markup 9", "promo-expired"),
        ("--line Animate:1 --markup 9", "outside-order-dates"),
    ] {
        desk.run(&format!("quote list.csv --promotions codes.json --country DE --out quote.xlsx {flags}"))
            .exits(0)
            .says(warning);
    }
}

#[test]
fn a_price_on_request_writes_no_quote_until_its_cost_is_given() {
    let desk = desk();
    let quote = "quote list.csv --markup 10 --line 70000003CA:5 --out quote.xlsx";
    desk.run(quote).exits(1).says("on request").says("--cost");
    assert!(!desk.path("quote.xlsx").exists());
    for (cost, customer) in [("0", "0.00"), ("20", "110.00")] {
        assert_eq!(desk.json(&format!("{quote} --cost 70000003CA:{cost}"))["customer"], customer);
        fs::remove_file(desk.path("quote.xlsx")).unwrap();
    }
}
