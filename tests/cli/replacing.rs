//! When an import takes a stored list's place, and undoing it.

use std::process::Stdio;

use crate::support::{Desk, fields, note_codes};

fn list(cost: &str) -> String {
    format!(
        "SKU,Product,Cost,Currency,Pool\n65304578CA01A12,Acrobat,{cost},EUR,Pool {cost}\n65304479CA01A12,Stock,9.00,EUR,\n"
    )
}

/// Each stored list's name, month and first cost.
fn stored(desk: &Desk) -> Vec<String> {
    let app = pricedesk_app::App::new(Some(desk.path("data")), None).unwrap();
    let shown = |summary: pricedesk_app::lists::ListSummary| {
        let list = app.load_list(summary.id).unwrap();
        let cost = list.offers[0].list_price.unwrap();
        assert_eq!(
            (list.attributes[0].get(0), list.offers.len()),
            (&*format!("Pool {cost}"), summary.offer_count)
        );
        format!("{} {} {cost}", summary.name, summary.month.map_or("-".into(), |month| month.to_string()))
    };
    let mut lists: Vec<_> = app.lists().unwrap().into_iter().map(shown).collect();
    lists.sort();
    lists
}

#[test]
fn a_name_that_is_taken_replaces_aloud_and_each_step_can_be_undone() {
    let desk = Desk::new();
    desk.write("north.csv", list("100.00"))
        .write("south.csv", list("110.00"))
        .write("west.csv", list("120.00"));
    desk.json("import north.csv --name current --month 2026-11");
    desk.run("import south.csv --name Current --format json")
        .exits(0)
        .says("replaces “current”, the list of “North” in EUR for 2026-11")
        .says("lists undo");
    desk.json("import west.csv --name current");
    for expected in [&["current - 120.00"][..], &["current - 110.00"], &["current 2026-11 100.00"]] {
        assert_eq!(stored(&desk), expected);
        desk.json("lists undo");
    }
    assert_eq!(stored(&desk), [""; 0]);
    assert_eq!(desk.json("suppliers")["suppliers"], serde_json::json!([]));
    desk.run("lists undo").exits(2).says("nothing to undo");
}

#[test]
fn undoing_an_import_forgets_its_answers() {
    let desk = Desk::new();
    desk.write("north.csv", "SKU,Cost\n65304578CA01A12,100.00\n").json("import north.csv --currency SEK");
    desk.json("lists undo");
    desk.run("import north.csv").exits(2).says("--currency");
    assert_eq!(desk.json("import north.csv --currency NOK")["supplier_name"], "North");
}

#[test]
fn a_new_month_at_the_old_prices_is_a_new_list() {
    for imports in [
        ["north-2027-03.csv", "north-2027-04.csv"],
        ["north-march.csv", "north-april.csv"],
        ["north.csv --month 2027-03", "north.csv --month 2027-04"],
    ] {
        let desk = Desk::new();
        for import in [imports, imports].concat() {
            desk.write(import.split(' ').next().unwrap(), list("100.00")).json(&format!("import {import}"));
        }
        assert_eq!(stored(&desk).len(), 2, "{imports:?}");
    }
}

#[test]
fn a_copy_of_a_file_is_the_same_list() {
    let desk = Desk::new();
    for name in ["north-2026-12.csv", "north-2026-12(1).csv", "attachment.csv"] {
        let imported = desk.write(name, list("100.00")).json(&format!("import {name}"));
        assert_eq!(note_codes(&imported), [""; 0]);
    }
    assert_eq!(stored(&desk), ["north-2026-12 2026-12 100.00"]);
}

#[test]
fn a_mended_file_replaces_its_list_under_the_name_and_month_that_the_user_gave_it() {
    let desk = Desk::new();
    desk.write("north-2026-12.csv", list("100.00").replace("9.00", "nine")).json("import north-2026-12.csv");
    desk.json("lists rename north-2026-12 winter");
    desk.json("lists correct winter --month 2027-01");
    let mended =
        desk.write("north-2026-12.csv", list("101.00")).json("import north-2026-12.csv --today 2027-02-20");
    assert_eq!((note_codes(&mended), &mended["offer_count"]), (vec!["list-replaced"], &2.into()));
    assert_eq!(stored(&desk), ["winter 2027-01 101.00"]);
    desk.json("lists undo");
    assert_eq!(stored(&desk), ["winter 2027-01 100.00"]);
}

#[test]
fn a_file_without_a_month_is_mended_within_a_week_and_later_a_new_list() {
    let desk = Desk::new();
    for (cost, today) in [("100.00", "2026-12-01"), ("101.00", "2026-12-03"), ("105.00", "2026-12-29")] {
        desk.write("north.csv", list(cost)).json(&format!("import north.csv --today {today}"));
    }
    assert_eq!(stored(&desk), ["north (2) - 105.00", "north - 101.00"]);
}

#[test]
fn other_offers_or_another_file_for_the_same_month_replace_nothing() {
    let desk = Desk::new();
    desk.write("north-2026-11.csv", list("90.00")).json("import north-2026-11.csv");
    desk.write("north-2026-12.csv", list("100.00")).json("import north-2026-12.csv");
    let second = desk.write("north-2026-12-v2.csv", list("102.00")).json("import north-2026-12-v2.csv");
    assert_eq!(note_codes(&second), ["list-twin"]);
    assert_eq!(desk.json("compare north-2026-12-v2")["old_list"], "north-2026-11");
    desk.write("north-2026-12.csv", list("50.00").replace("6530", "3000")).json("import north-2026-12.csv");
    assert_eq!(stored(&desk).len(), 4);
}

#[test]
fn two_programs_that_import_one_file_at_once_make_one_list_of_one_supplier() {
    let desk = Desk::new();
    desk.write("north-2026-12.csv", list("100.00"));
    let start =
        |_| desk.command().args(["import", "north-2026-12.csv"]).stderr(Stdio::null()).spawn().unwrap();
    for mut program in [(); 4].map(start) {
        assert!(program.wait().unwrap().success());
    }
    assert_eq!(fields(&desk.json("suppliers")["suppliers"], "name list_count"), ["North 1"]);
}

#[test]
fn only_the_last_ten_changes_are_kept() {
    let desk = Desk::new();
    for round in 10..23 {
        desk.write("north.csv", list(&format!("{round}.00"))).json("import north.csv");
    }
    for _ in 0..10 {
        desk.json("lists undo");
    }
    desk.run("lists undo").exits(2).says("last 10");
    assert_eq!(stored(&desk), ["north - 12.00"]);
}

#[test]
fn undo_after_a_removal_or_a_renaming_takes_back_that_and_no_import() {
    let desk = Desk::new();
    desk.write("north.csv", list("100.00")).json("import north.csv");
    desk.write("south.csv", list("110.00")).json("import south.csv");
    desk.json("lists rename south polar");
    desk.json("lists remove north");
    for expected in [
        &["north - 100.00", "polar - 110.00"][..],
        &["north - 100.00", "south - 110.00"],
        &["north - 100.00"],
    ] {
        desk.json("lists undo");
        assert_eq!(stored(&desk), expected);
    }
}
