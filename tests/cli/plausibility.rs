//! Costs that are hard to believe raise a question before they are used.

use crate::support::{Desk, fields, note_codes};

/// A list of as many offers as there are costs, each with this street price, if any.
fn list(costs: &[&str], street: &str) -> String {
    let rows = costs
        .iter()
        .zip(100..)
        .map(|(cost, id)| format!("65304{id}CA01A12,Product {id},{cost},{street},EUR\n"));
    format!("SKU,Product,Cost,MSRP,Currency\n{}", rows.collect::<String>())
}

fn prices(desk: &Desk, list: &str) -> Vec<String> {
    fields(&desk.json(&format!("price {list}"))["rows"], "cost street")
}

fn after_november() -> Desk {
    let desk = Desk::new();
    desk.write("north-2026-11.csv", list(&["240.00", "360.00", "480.00"], ""))
        .json("import north-2026-11.csv");
    desk
}

#[test]
fn a_list_far_from_its_suppliers_previous_one_is_asked_about_and_not_stored() {
    for (costs, words, flag) in [
        (["21.00", "31.00", "40.00"], "about 12 times lower than", "--price-per month"),
        (["2880.00", "4320.00", "5900.00"], "about 12 times those", "--accept-prices"),
        (["24000", "36000", "49900"], "about 100 times those", "--accept-prices"),
        (["2.40", "3.60", "4.80"], "about 100 times lower than", "--accept-prices"),
        (["0.24", "0.36", "0.50"], "about 1000 times lower than", "--decimal-mark"),
        (["240000", "360000", "480000"], "about 1000 times those", "--decimal-mark"),
    ] {
        let desk = after_november();
        desk.write("north-2026-12.csv", list(&costs, ""));
        for command in ["import", "price"] {
            desk.run(&format!("{command} north-2026-12.csv"))
                .exits(2)
                .says(words)
                .says("“north-2026-11”")
                .says(flag);
        }
        assert_eq!(fields(&desk.json("lists")["lists"], "name"), ["north-2026-11"]);
        desk.json("import north-2026-12.csv --accept-prices");
        for again in ["import north-2026-12.csv", "price north-2026-12.csv"] {
            desk.json(again);
        }
    }
}

#[test]
fn a_steep_rise_or_another_suppliers_list_is_no_doubt() {
    let desk = after_november();
    desk.write("north-2026-12.csv", list(&["480.00", "700.00", "250.00"], ""));
    desk.write("south-2026-12.csv", list(&["20.00", "30.00", "40.00"], ""));
    for file in ["north-2026-12.csv", "south-2026-12.csv"] {
        assert_eq!(note_codes(&desk.json(&format!("import {file}"))), [""; 0]);
    }
}

#[test]
fn monthly_prices_are_asked_about_once_and_again_when_they_turn_yearly() {
    let desk = after_november();
    desk.write("north-2026-12.csv", list(&["20.50", "30.00", "40.00"], ""));
    desk.json("import north-2026-12.csv --price-per month");
    desk.write("north-2027-01.csv", list(&["21.00", "30.00", "40.00"], "")).json("import north-2027-01.csv");
    assert_eq!(
        [&prices(&desk, "north-2026-12")[0], &prices(&desk, "north-2027-01")[0]],
        ["246.00 -", "252.00 -"]
    );

    desk.write("north-2027-02.csv", list(&["255.00", "360.00", "480.00"], ""));
    desk.run("import north-2027-02.csv").exits(2).says("--price-per year");
    desk.json("import north-2027-02.csv --price-per year");
    assert_eq!(prices(&desk, "north-2027-02")[0], "255.00 -");
}

#[test]
fn a_months_cost_beside_a_years_street_price_is_asked_about_and_only_the_cost_is_multiplied() {
    let desk = Desk::new();
    desk.write("north.csv", list(&["30.25"], "420.00"));
    desk.run("price north.csv")
        .exits(2)
        .says("12 times lower than the street prices")
        .says("30.25 EUR against 420.00");
    assert_eq!(prices(&desk, "north.csv --price-per month"), ["363.00 420.00"]);
    assert_eq!(prices(&desk, "north.csv --price-per year"), ["30.25 420.00"]);
}

#[test]
fn costs_above_street_throughout_are_asked_about_once_for_a_supplier() {
    let desk = Desk::new();
    for month in ["north-2026-10", "north-2026-11", "north-2026-12", "south-2026-12"] {
        desk.write(&format!("{month}.csv"), format!("{month}\n{}", list(&["410.00", "450.00"], "400.00")));
    }
    desk.run("import north-2026-10.csv").exits(2).says("above the street prices").says("--column");
    desk.json("import north-2026-10.csv --accept-prices");
    for month in ["north-2026-11", "north-2026-12"] {
        assert_eq!(note_codes(&desk.json(&format!("import {month}.csv"))), ["prices-accepted"]);
    }
    desk.run("import south-2026-12.csv").exits(2).says("--accept-prices");
}

#[test]
fn a_whole_part_of_a_list_raises_the_question_and_a_single_row_a_warning() {
    let desk = Desk::new();
    desk.write("part.csv", list(&[&["360.00"; 40][..], &["30.00"; 10]].concat(), "420.00"));
    desk.run("import part.csv").exits(2).says("For 10 of 50 offers");
    desk.write("row.csv", list(&[&["360.00"; 40][..], &["36000.00", "430.00", "0"]].concat(), "420.00"));
    desk.run("import row.csv").exits(0).says("warning[prices-odd]").says("65304140CA01A12");
}

#[test]
fn a_transactions_small_cost_is_doubted_only_from_ten_times_off() {
    let desk = Desk::new();
    desk.write("north-2026-11.csv", list(&["0.50"], "")).json("import north-2026-11.csv");
    assert_eq!(prices(desk.write("north-2026-12.csv", list(&["4.50"], "")), "north-2026-12.csv"), ["4.50 -"]);
    desk.write("north-2026-12.csv", list(&["5.00"], "")).run("price north-2026-12.csv").exits(2);
}
