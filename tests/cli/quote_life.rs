//! `quotes send`, `revise`, `lose` and the options, and the list's filters and sums. A seat sells at 120.00.

use serde_json::{Value, from_value, json};

use crate::{
    shop::*,
    support::{Desk, fields},
};

fn save(desk: &Desk, seats: u32, flags: &str) {
    desk.json(&format!("quote north-2026-12-EUR-CA --line {ACROBAT}:{seats} --save {flags}"));
}

fn shown(quote: Value, names: &str) -> String {
    fields(&json!([quote]), names).concat()
}

fn listed(desk: &Desk, flags: &str) -> Vec<String> {
    fields(&desk.json(&format!("quotes {flags}"))["quotes"], "number state customer")
}

#[test]
fn a_quote_with_options_is_sent_revised_lost_and_won() {
    let (desk, ..) = shop();
    save(&desk, 2, "--for Moon");
    desk.json("quotes send 1");
    let added = desk.json(&format!("quotes add-option Q-0001 --name More --line {ACROBAT}:3"));
    assert_eq!(fields(&added["options"], "customer"), ["240.00", "360.00"]);
    assert_eq!(fields(&added["changes"], "message"), ["“More” is added."]);
    assert_eq!(listed(&desk, ""), ["Q-0001.2 open 240.00", "Q-0001 superseded 240.00"]);
    desk.run("quotes win Q-0001").exits(2).says("was revised after it was sent");
    desk.run("quotes show Q-0001").exits(0).says("Its latest revision is Q-0001.2.");
    desk.json("quotes export Q-0001 --out sent.xlsx");

    desk.json("quotes send Q-0001.2");
    assert_eq!(shown(desk.json("quotes revise Q-0001.2"), "number state"), "Q-0001.3 open");
    assert_eq!(desk.json("quotes lose Q-0001.3 --reason Price")["lost"]["reason"], "Price");
    desk.run("quotes win Q-0001.3").exits(2).says("Say which with --option.");
    desk.run("quotes win Q-0001.3 --option 3").exits(2).says("It has 1, 2 “More”.");
    assert_eq!(shown(desk.json("quotes win Q-0001.3 --option more"), "state customer"), "won 360.00");
    assert_eq!(listed(&desk, "--state won"), ["Q-0001.3 won 360.00"]);
    assert_eq!(shown(desk.json("quotes reopen Q-0001.3"), "state customer"), "open 240.00");
    desk.json("quotes rename-option Q-0001.3 2 Three");
    assert_eq!(fields(&desk.json("quotes remove-option Q-0001.3 1")["options"], "name"), ["Three"]);
}

#[test]
fn an_option_can_be_the_advisers_cheapest_way_and_holds_no_mistake() {
    let (desk, app, _) = shop();
    save(&desk, 2, "");
    desk.run("quotes add-option 1 --cheapest").exits(2).says("no cheaper way");
    desk.run("quotes add-option 1 --line Nothing:1").exits(2);
    stock(&app, "south 2026-12 EUR CA", 90);
    let options = &desk.json("quotes add-option 1 --cheapest")["options"];
    assert_eq!(fields(options, "list cost"), ["north-2026-12-EUR-CA 200.00", "south-2026-12-EUR-CA 180.00"]);
}

#[test]
fn the_list_filters_and_counts_each_quote_once_in_its_own_currency() {
    let (desk, app, _) = shop();
    app.save_customer(from_value(json!({"name": "Moon", "profile": {"owner": "Desk A"}})).unwrap()).unwrap();
    stock(&app, "west 2026-12 USD CA", 50);
    save(&desk, 2, "--buyer Moon --tax 19");
    desk.json("quotes send 1");
    desk.json("quotes add-option 1");
    save(&desk, 3, "--today 2026-12-05");
    desk.json(&format!("quote west-2026-12-USD-CA --line {ACROBAT}:1 --save --today 2026-12-09"));

    let sums = |flags| fields(&desk.json(&format!("quotes {flags}"))["sums"], "currency quotes customer");
    assert_eq!(sums(""), ["EUR 2 600.00", "USD 1 60.00"]);
    assert_eq!(sums("--from 2026-12-05 --to 2026-12-08"), ["EUR 1 360.00"]);
    assert!(sums("--state superseded").is_empty());
    let owned = desk.command().args(["quotes", "--owner", "desk a", "--format", "json"]).output().unwrap();
    let owned: Value = serde_json::from_slice(&owned.stdout).unwrap();
    assert_eq!(fields(&owned["quotes"], "number"), ["Q-0001.2", "Q-0001"]);
    desk.run("quotes --from 2026-12-05 --to 2026-12-01").exits(2).says("Swap them");

    desk.json("quotes note 2 =1+1");
    desk.json("quotes --out quotes.csv");
    let text = std::fs::read_to_string(desk.path("quotes.csv")).unwrap();
    let row = |number: &str| text.lines().find(|row| row.starts_with(&format!("{number},"))).unwrap();
    assert!(row("Q-0001.2").contains(",2,EUR,200.00,240.00,285.60,"), "{text}");
    assert!(row("Q-0001").contains(",1,EUR,,,,"), "{text}");
    assert!(row("Q-0002").ends_with("'=1+1"), "{text}");
}

#[test]
fn an_option_from_another_list_keeps_the_rule_that_its_quote_was_made_with() {
    let (desk, app, _) = shop();
    save(&desk, 2, "--markup 10");
    stock(&app, "south 2026-12 EUR CA", 90);
    desk.json("quotes add-option 1 --cheapest");
    let added = desk.json("quotes add-option 1 --list south-2026-12-EUR-CA");
    assert_eq!(fields(&added["options"], "customer"), ["220.00", "198.00", "198.00"]);
}

#[test]
fn an_option_at_other_rules_than_its_quote_says_so() {
    let (desk, app, _) = shop();
    save(&desk, 2, "--min-margin 20");
    stock(&app, "south 2026-12 EUR CA", 90);
    desk.run("quotes add-option 1 --cheapest")
        .exits(0)
        .says("markup of 20.00%, and the one that it came from 25.00%");
}

#[test]
fn a_later_last_day_makes_a_sent_quote_its_next_revision() {
    let (desk, ..) = shop();
    save(&desk, 2, "");
    desk.json("quotes send 1");
    assert_eq!(desk.json("quotes export 1 --valid-until 2027-02-01 --out later.xlsx")["number"], "Q-0001.2");
    desk.run("quotes reopen 1.2").exits(2).says("Q-0001.2 is not won or lost");
}
