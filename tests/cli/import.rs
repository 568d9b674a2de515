//! What `import` asks, reports and remembers.

use crate::support::{Desk, fields};

fn costs(desk: &Desk, list: &str) -> Vec<String> {
    fields(&desk.json(&format!("price {list}"))["rows"], "cost")
}

#[test]
fn a_column_that_cannot_decide_names_the_flag_that_settles_it() {
    let desk = Desk::new();
    desk.write("marks.csv", "SKU;Cost;Currency\n65304578CA01A12;1,234;EUR\n65305158CA01A12;2,500;EUR\n");
    desk.run("price marks.csv").exits(2).says("--decimal-mark");
    assert_eq!(costs(&desk, "marks.csv --decimal-mark point"), ["1234.00", "2500.00"]);
    assert_eq!(costs(&desk, "marks.csv --decimal-mark comma"), ["1.23", "2.50"]);

    desk.write("two.csv", "SKU,Partner Price,Reseller Price,Currency\n65304578CA01A12,300.00,310.00,EUR\n");
    desk.run("price two.csv").exits(2).says("--column");
    assert_eq!(costs(&desk, "two.csv --column cost=C"), ["310.00"]);

    desk.write("dates.csv", "SKU,Cost,Currency,First Order Date\n65304578CA01A12,300.00,EUR,01/02/2026\n");
    desk.run("price dates.csv").exits(2).says("--date-order");
    assert_eq!(costs(&desk, "dates.csv --date-order day-first"), ["300.00"]);

    desk.write("bare.csv", "SKU,Cost\n65304578CA01A12,300.00\n");
    desk.run("price bare.csv").exits(2).says("--currency");
}

#[test]
fn a_row_that_cannot_be_read_is_reported_and_an_unknown_price_is_not_zero() {
    let desk = Desk::new();
    let rows =
        "SKU|Cost\n65304578CA01A12|#365\n\n65305158CA01A12|12..5\n65305345CA01A12|n/a\n65305369CA01A12|";
    desk.workbook("list.xlsx", &[("Commercial", rows)]);
    let imported = desk.json("import list.xlsx --currency EUR");
    assert_eq!(fields(&imported["unread"], "sheet row column"), ["Commercial 4 B (Cost)"]);
    assert_eq!(costs(&desk, "list"), ["365.00", "-", "-"]);
    desk.run("price list.xlsx --currency EUR --format json").exits(0).says("is left out");
}

#[test]
fn every_sheet_with_prices_is_read_unless_one_is_named() {
    let desk = Desk::new();
    let sheets = [
        ("Notes", "Prices exclude tax."),
        ("Commercial", "SKU|Cost\n65304578CA01A12|#365"),
        ("Education", "For schools\nCost|SKU\n#120|65304578CB01A12"),
    ];
    desk.workbook("list.xlsx", &sheets);
    assert_eq!(costs(&desk, "list.xlsx --currency EUR"), ["365.00", "120.00"]);
    assert_eq!(costs(&desk, "list.xlsx --currency EUR --sheet education"), ["120.00"]);
    desk.run("price list.xlsx --currency EUR --sheet Government").exits(2).says("Commercial");
}

#[test]
fn a_mapping_is_remembered_for_its_layout_and_a_file_imported_twice_is_one_list() {
    let desk = Desk::new();
    desk.write("november.csv", "Ref;Thing;P1;P2\n65304578CA01A12;Acrobat;365,00;455,88\n");
    desk.write("december.csv", "Ref;Thing;P1;P2\n65304578CA01A12;Acrobat;380,00;475,00\n");
    desk.run("import december.csv --currency EUR").exits(2).says("--column");
    desk.json("import november.csv --currency EUR --column cost=P1 --column street=P2");
    for _ in 0..2 {
        desk.json("import december.csv");
    }
    assert_eq!(
        fields(&desk.json("price december")["rows"], "product cost street"),
        ["Acrobat 380.00 475.00"]
    );
    assert_eq!(fields(&desk.json("lists")["lists"], "name").len(), 2);
}

#[test]
fn awkward_names_come_back_from_the_store_as_they_were() {
    let desk = Desk::new();
    let names = ["=1+1", "<img src=x>", "'; DROP TABLE offers; --"];
    let rows: Vec<_> =
        names.iter().zip(1..).map(|(name, place)| format!("6530457{place}CA01A12|{name}|#365")).collect();
    desk.workbook("list.xlsx", &[("Prices", &format!("SKU|Product|Cost\n{}", rows.join("\n")))]);
    desk.json("import list.xlsx --currency EUR");
    assert_eq!(fields(&desk.json("price list")["rows"], "product"), names);
}

#[test]
fn customers_are_added_once_and_then_updated() {
    let desk = Desk::new();
    desk.write(
        "customers.csv",
        "Customer;Country;Anniversary;SKU;Seats\n\
         Paper Lantern;DE;15.03.2027;65304578CA01A12;12\n\
         Paper\u{a0}Lantern;DE;15.03.2027;65305158CA01A12;3\n\
         Moon Cheese;AT;20.01.2027;65304578CA01A12;many\n\
         Flying Teapot;CH;20.01.2027;65304578CA01A12;5\n",
    );
    let first = desk.json("import-customers customers.csv");
    assert_eq!(fields(&first["unread"], "row column"), ["4 E (Seats)"]);
    let again = desk.json("import-customers customers.csv");
    assert_eq!((&again["added"], &again["updated"]), (&0.into(), &first["added"]));

    let app = pricedesk_app::App::new(Some(desk.path("data")), crate::support::TODAY.parse().ok()).unwrap();
    let lantern = app.customers().unwrap().pop().unwrap();
    let seats: Vec<_> = lantern.subscriptions.iter().map(|held| held.quantity).collect();
    assert_eq!(
        (&*lantern.name, lantern.anniversary, seats),
        ("Paper Lantern", "2027-03-15".parse().ok(), vec![12, 3])
    );
}
