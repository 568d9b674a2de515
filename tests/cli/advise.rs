//! `advise`.

use serde_json::Value;

use crate::support::{Desk, fields, note_codes};

const RENEWAL: &str = "--renewal --anniversary 2026-12-20 --line 65304578CA:46 --markup 10";

fn list(rows: &[(&str, &str)]) -> String {
    let row = |(level, cost): &(&str, &str)| format!("65304578CA{level}A12,Acrobat Pro,{cost},USD\n");
    format!("SKU,Product,Cost,Currency\n{}", rows.iter().map(row).collect::<String>())
}

fn desk() -> Desk {
    let desk = Desk::new();
    desk.write("north.csv", list(&[("02", "345.00"), ("03", "330.00"), ("12", "335.00"), ("13", "320.00")]));
    desk
}

fn three_years(advice: &Value) -> Vec<&str> {
    advice["ways"]
        .as_array()
        .unwrap()
        .iter()
        .map(|way| way["three_years"]["cost"].as_str().unwrap())
        .collect()
}

#[test]
fn the_ways_come_cheapest_first_with_the_way_as_asked_last() {
    let desk = desk();
    let advice = desk.json(&format!("advise north.csv {RENEWAL}"));
    let expected = ["false 12 46 15410.00 16951.00", "true 02 - 15870.00 17457.00"];
    assert_eq!(fields(&advice["ways"], "asked level commit cost customer"), expected);
    assert_eq!(three_years(&advice), ["46230.00", "47610.00"]);

    let risen = desk.json(&format!("advise north.csv {RENEWAL} --price-rise 5"));
    assert_eq!(three_years(&risen), ["46230.00", "48000.00", "50030.06"]);
    assert_eq!(fields(&risen["ways"][1]["lines"], "offer_id quantity code"), ["65304578CA13A12 50 -"]);
    assert_eq!(note_codes(&risen["ways"][1]), ["commit", "more-seats"]);

    let table =
        desk.run(&format!("advise north.csv {RENEWAL}")).exits(0).says("Way 1: The customer must keep 46");
    assert!(table.out.contains("Commit to 46 licences") && table.out.contains("As asked"), "{}", table.out);
}

#[test]
fn stored_suppliers_are_priced_with_the_same_flags_and_the_first_way_can_be_saved() {
    let desk = desk();
    desk.write("south.csv", list(&[("02", "300.00")]));
    desk.run("import north.csv --supplier North --name december").exits(0);
    desk.run("import south.csv --supplier South").exits(0);
    let advice = desk.json(&format!("advise december {RENEWAL} --save"));
    let expected = ["South - 13800.00 15180.00", "North 46 15410.00 16951.00", "North - 15870.00 17457.00"];
    assert_eq!(fields(&advice["ways"], "supplier commit cost customer"), expected);
    assert!(note_codes(&advice).contains(&"way-unpriced"));

    let saved = desk.json(&format!("quotes show {}", advice["number"].as_str().unwrap()));
    assert_eq!(
        (&saved["customer"], &saved["list"]),
        (&advice["ways"][0]["customer"], &advice["ways"][0]["list"])
    );
}

#[test]
fn the_seats_of_a_strangers_renewal_decide_which_high_growth_offers_are_open() {
    let desk = desk();
    let offers = "65304578CA14X12,Acrobat Pro,100.00,USD\n65304578CA14Y12,Acrobat Pro,90.00,USD\n";
    desk.write("growth.csv", list(&[("04", "300.00")]) + offers);
    let best = |flags| {
        fields(
            &desk.json(&format!("advise growth.csv --line 65304578CA:110 {flags}"))["ways"][0]["lines"],
            "offer_id quantity",
        )
    };
    assert_eq!(best(""), ["65304578CA14X12 110"]);
    assert_eq!(best("--renewal"), ["65304578CA14Y12 250"]);
}

#[test]
fn a_mistake_is_an_error_and_an_order_without_any_price_is_a_fault() {
    let desk = desk();
    desk.run("advise north.csv --line 65304578CA:2.5").exits(2).says("Line 1");
    desk.run(&format!("advise north.csv {RENEWAL} --price-rise 500")).exits(2);
    desk.write("gaps.csv", list(&[("06", "300.00")]));
    desk.run("advise gaps.csv --line 65304578CA:2").exits(1).says("has no price for Acrobat Pro at level 01");
}
