//! Whose a file is, and what follows from that: its series, its uplift and what is remembered for it.

use crate::support::{Desk, fields, note_codes};

fn north(month: &str, cost: &str) -> String {
    format!(
        "Northwind Trading Ltd - Adobe price list {month}\n\nPart Number,Product,Currency,Partner Price\n\
         65304578CA01A12,Acrobat,EUR,{cost}\n65304479CA01A12,Photoshop,EUR,300.00\n"
    )
}

fn south(month: &str, cost: &str) -> String {
    format!(
        "Südsoft AG;;\nGültig: {month}, alle Preise netto;;\nHersteller-Nr.;Bezeichnung;HEK\n\
         65304578CA01A12;Acrobat;{cost} €\n65304479CA01A12;Photoshop;310,00 €\n"
    )
}

/// Two suppliers' two months, under file names that say nothing.
fn four_files() -> Desk {
    let desk = Desk::new();
    desk.write("a.csv", north("December 2026", "100.00")).write("b.csv", north("January 2027", "104.00"));
    desk.write("c.csv", south("Dezember 2026", "120,00")).write("d.csv", south("Januar 2027", "118,50"));
    desk
}

fn stored(desk: &Desk, names: &str) -> Vec<String> {
    let mut lists = fields(&desk.json("lists")["lists"], names);
    lists.sort();
    lists
}

fn plain(cost: &str) -> String {
    format!("SKU,Product,Cost,Currency\n65304578CA01A12,Acrobat,{cost},EUR\n")
}

fn cost(desk: &Desk, list: &str) -> String {
    fields(&desk.json(&format!("price {list}"))["rows"], "cost").remove(0)
}

#[test]
fn each_month_is_compared_with_its_own_suppliers_in_whatever_order_they_come() {
    let mut random = fastrand::Rng::with_seed(4);
    let mut order = ["a", "c", "b", "d"];
    for _ in 0..8 {
        let desk = four_files();
        for name in order {
            desk.json(&format!("import {name}.csv"));
        }
        assert_eq!(
            fields(&desk.json("suppliers")["suppliers"], "name list_count"),
            ["Northwind Trading Ltd 2", "Südsoft AG 2"],
            "{order:?}"
        );
        for (list, before, moved) in [("b", "a", "100.00 104.00"), ("d", "c", "120.00 118.50")] {
            let changes = desk.json(&format!("compare {list}"));
            assert_eq!(changes["old_list"], before);
            assert_eq!(fields(&changes["repriced"], "old_cost new_cost"), [moved]);
        }
        random.shuffle(&mut order);
    }
}

#[test]
fn a_file_is_compared_with_its_suppliers_stored_month_and_the_first_month_with_none() {
    let desk = four_files();
    desk.json("import a.csv");
    desk.json("import c.csv");
    assert_eq!(desk.json("compare b.csv")["old_list"], "a");
    desk.run("compare a").exits(2).says("No earlier list of the same supplier");
}

#[test]
fn files_with_the_same_headings_are_told_apart_by_name_or_title() {
    let boilerplate = |cost| format!("Adobe Inc. - VIP Marketplace channel prices\n{}", plain(cost));
    let addressed = |sender, cost| format!("Prepared for: Example Licensing Ltd\n{sender}\n{}", plain(cost));
    for files in [
        [
            ("north_2026-12", plain("1.00")),
            ("south_2026-12", plain("2.00")),
            ("North 2027-01 final", plain("3.00")),
        ],
        [
            ("north-dec", boilerplate("1.00")),
            ("south-dec", boilerplate("2.00")),
            ("north-jan", boilerplate("3.00")),
        ],
        [
            ("prices", addressed("Lizenz24 GmbH", "1.00")),
            ("prices (1)", addressed("Lizenz365 GmbH", "2.00")),
            ("prices (2)", addressed("Lizenz24 GmbH", "3.00")),
        ],
        [
            ("prices", addressed("North B.V.", "1.00")),
            ("prices (1)", addressed("South B.V.", "2.00")),
            ("whatever", addressed("North B.V.", "3.00")),
        ],
    ] {
        let desk = Desk::new();
        let suppliers = files.map(|(name, text)| {
            let file = format!("{name}.csv");
            let ran = desk.write(&file, text).command().args(["import", &file, "--format", "json"]).output();
            crate::support::Ran::from(ran.unwrap()).exits(0).json()["supplier"].clone()
        });
        assert!(suppliers[0] == suppliers[2] && suppliers[0] != suppliers[1], "{suppliers:?}");
    }
}

#[test]
fn an_uplift_is_its_suppliers_whatever_the_supplier_or_the_list_is_renamed_to() {
    let desk = four_files();
    desk.json("import a.csv --supplier North");
    desk.json("import c.csv --supplier South");
    desk.json("suppliers uplift north 2.5");
    desk.json("suppliers rename North Polar");
    desk.json("lists rename a winter");
    assert_eq!(desk.json("import b.csv")["supplier_name"], "Polar");
    // 100.00 and 104.00 times 1.025, stored or not.
    assert_eq!(
        ["winter", "b", "b.csv", "c"].map(|list| cost(&desk, list)),
        ["102.50", "106.60", "106.60", "120.00"]
    );
    assert_eq!(desk.json("quote b --line Acrobat:2 --markup 10")["cost"], "213.20");
    assert_eq!(cost(&desk, "b --uplift 0"), "104.00");
    desk.json("suppliers uplift Polar");
    assert_eq!(cost(&desk, "b"), "104.00");

    desk.run("suppliers rename South polar").exits(2).says("already a supplier");
    desk.run("suppliers uplift South -100").exits(2).says("leaves no cost");
    desk.run("suppliers uplift Nobody 1").exits(2).says("“Polar”, “South”");
}

#[test]
fn answers_are_remembered_for_their_supplier_alone() {
    let desk = Desk::new();
    let list = |cost| format!("SKU,Product,Cost\n65304578CA01A12,Acrobat,{cost}\n");
    desk.write("north-11.csv", list("10.00")).write("north-12.csv", list("11.00"));
    desk.write("south-12.csv", list("130.00"));
    desk.json("import north-11.csv --currency CHF --price-per month");
    assert_eq!(desk.json("import north-12.csv")["currency"], "CHF");
    assert_eq!(cost(&desk, "north-12"), "132.00");

    desk.run("import south-12.csv --supplier South").exits(2).says("--currency");
    // Known as another's by its name alone, it is read as the last with these headings was, but not in silence.
    let guessed = desk.json("import south-12.csv");
    assert!(note_codes(&guessed).contains(&"layout-borrowed"));
    assert_eq!(cost(&desk, "south-12"), "130.00");
}

#[test]
fn files_that_look_the_same_from_two_suppliers_are_asked_about() {
    let desk = Desk::new();
    for (cost, line) in
        [("1.00", "--supplier North --month 2026-11"), ("2.00", "--supplier South --month 2026-11")]
    {
        desk.write("pricelist.csv", plain(cost)).json(&format!("import pricelist.csv {line}"));
    }
    assert_eq!(desk.json("import pricelist.csv")["supplier_name"], "South");
    desk.write("pricelist.csv", plain("1.10"));
    desk.run("import pricelist.csv --month 2026-12")
        .exits(2)
        .says("“North” and of “South”")
        .says("--supplier");
    desk.json("import pricelist.csv --month 2026-12 --supplier north");
    assert_eq!(stored(&desk, "supplier_name month"), ["North 2026-11", "North 2026-12", "South 2026-11"]);
}

#[test]
fn a_suppliers_files_for_two_segments_are_two_series() {
    let desk = Desk::new();
    for (name, id) in
        [("com-2026-11", "CA"), ("edu-2026-11", "CB"), ("com-2026-12", "CA"), ("edu-2026-12", "CB")]
    {
        desk.write(&format!("{name}.csv"), plain("5.00").replace("CA01", &format!("{id}01")));
        desk.json(&format!("import {name}.csv"));
    }
    assert_eq!(fields(&desk.json("suppliers")["suppliers"], "list_count"), ["4"]);
    assert_eq!(desk.json("compare com-2026-12")["old_list"], "com-2026-11");
    assert_eq!(desk.json("compare edu-2026-12")["old_list"], "edu-2026-11");
}

#[test]
fn a_correction_needs_no_file_holds_for_the_next_one_and_can_be_undone() {
    let desk = Desk::new();
    let dollars = |cost| format!("SKU,Product,Cost\n65304578CA01A12,Acrobat,${cost}\n");
    desk.write("maple-a.csv", dollars("100.00")).json("import maple-a.csv");
    std::fs::remove_file(desk.path("maple-a.csv")).unwrap();
    let shown = "name supplier_name month currency";

    desk.json("lists correct maple-a --supplier Ottawa --month 2026-11 --currency CAD");
    assert_eq!(stored(&desk, shown), ["maple-a Ottawa 2026-11 CAD"]);
    desk.json("lists undo");
    assert_eq!(
        (stored(&desk, shown), cost(&desk, "maple-a")),
        (vec!["maple-a Maple - USD".into()], "100.00".into())
    );

    desk.json("lists correct maple-a --supplier Ottawa --month 2026-11 --currency CAD");
    desk.write("maple-2026-12.csv", dollars("101.00")).json("import maple-2026-12.csv");
    desk.write("maple-a.csv", dollars("100.00")).json("import maple-a.csv");
    assert_eq!(stored(&desk, shown), ["maple-2026-12 Ottawa 2026-12 CAD", "maple-a Ottawa 2026-11 CAD"]);
    assert_eq!(fields(&desk.json("suppliers")["suppliers"], "name"), ["Ottawa"]);
}

#[test]
fn the_demo_and_real_suppliers_never_meet() {
    let desk = four_files();
    desk.json("fetch prices --connection demo --region NA --segment COM --currency USD --name made-up");
    desk.run("import a.csv --supplier demo").exits(2).says("made-up");
    desk.run("lists correct made-up --supplier North").exits(2).says("made-up");
    desk.run("lists correct made-up --month 2020-01").exits(2).says("was fetched");
}

#[test]
fn a_price_file_from_an_old_month_warns() {
    let desk = four_files();
    let warnings = |list: &str, today: &str| {
        let flags = "--mode account --vendor-id VA-1 --effective 2027-01-01 --retail-markup 5 --out out.xlsx";
        let ran =
            desk.run(&format!("cloudblue export {list} {flags} --today {today} --format json")).exits(0);
        ran.err.lines().filter(|line| line.contains("list-old")).collect::<String>()
    };
    desk.json("import a.csv");
    desk.json("import d.csv");
    assert_eq!(warnings("a", "2026-12-20"), "");
    assert!(warnings("a", "2027-01-01").ends_with("December 2026. Open or fetch a newer list first."));
    desk.json("import b.csv");
    assert!(warnings("a", "2026-12-20").ends_with("“b” is newer: choose that list."));
    assert_eq!(warnings("b", "2026-12-20"), "");
}
