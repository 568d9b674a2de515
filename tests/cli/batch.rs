//! A month's renewals, and many repricings, in one command.

use std::fs;

use crate::{
    shop::{shop, stock},
    support::{Desk, fields},
};

/// Acrobat sells at 120. The last customer's product is in no list.
const CUSTOMERS: &str = "Customer,Anniversary,SKU,Seats,Owner
Atelier,2027-01-10,65304578CA01A12,1,Sales
Bakery,2027-02-10,65304578CA01A12,2,Sales
Cannery,2027-02-11,65304578CA01A12,3,Support
Dairy,2027-02-12,65309999CA01A12,1,Support
";

fn desk() -> Desk {
    let (desk, ..) = shop();
    desk.write("customers.csv", CUSTOMERS).run("import-customers customers.csv").exits(0);
    desk
}

#[test]
fn a_month_is_quoted_into_a_folder_and_a_second_run_changes_nothing() {
    let desk = desk();
    let line = "renewals --from 2027-02-01 --to 2027-02-28 --quote --out february --format json";
    let first = desk.run(line).exits(1).says("Dairy: Line 1").json();
    assert_eq!(fields(&first["renewals"], "name state"), ["Bakery quoted", "Cannery quoted", "Dairy due"]);
    let quotes = ["Q-0001 240.00 2027-02-10", "Q-0002 360.00 2027-02-11"];
    assert_eq!(fields(&first["quotes"], "number customer valid_until"), quotes);
    assert_eq!(fs::read_dir(desk.path("february")).unwrap().count(), 4);

    desk.write("february/Q-0001 Bakery.pdf", "signed");
    let second = desk.run(line).exits(1).says("Add --overwrite").json();
    assert_eq!((&second["made"], &second["quotes"]), (&0.into(), &first["quotes"]));
    assert_eq!(fs::read(desk.path("february/Q-0001 Bakery.pdf")).unwrap(), b"signed");

    desk.run("renewals --month 2027-02 --owner sales --out february --overwrite --mark-sent").exits(0);
    assert!(fs::read(desk.path("february/Q-0001 Bakery.pdf")).unwrap().starts_with(b"%PDF"));
    assert_eq!(fields(&desk.json("quotes")["quotes"], "state"), ["open", "sent"]);
}

#[test]
fn the_table_goes_to_a_file_and_a_wrong_flag_quotes_nothing() {
    let desk = desk();
    desk.run("renewals --owner Sales --supplier north --out due.csv").exits(0);
    let table = fs::read_to_string(desk.path("due.csv")).unwrap();
    assert!(table.contains("Bakery,Sales,north,2027-02-10,due,EUR,,200.00,240.00,16.67"), "{table}");
    assert!(!table.contains("Cannery"));

    desk.run("renewals --quote --out all.pdf").exits(2).says("End it in .xlsx or .csv");
    desk.run("renewals --quote --supplier west").exits(2).says("No supplier is named “west”");
    desk.run("renewals --quote --owner Sale").exits(0).says("There are: Sales, Support.");
    assert_eq!(fields(&desk.json("quotes")["quotes"], "number"), [""; 0]);
}

#[test]
fn many_quotes_are_repriced_only_with_apply_and_undone_in_one_step() {
    let desk = desk();
    desk.run("renewals --owner Sales --quote").exits(0);
    stock(&desk.window(), "north 2027-01 EUR CA", 110);
    let amounts = || fields(&desk.json("quotes")["quotes"], "customer");
    let table = desk.json("quotes reprice-many --month 2027-01");
    assert_eq!(fields(&table["quotes"], "number difference"), ["Q-0001 12.00", "Q-0002 24.00"]);
    assert_eq!(amounts(), ["240.00", "120.00"]);
    desk.run("quotes reprice-many --today 2027-01-02 --apply").exits(0).says("Repriced: 2.");
    assert_eq!(amounts(), ["264.00", "132.00"]);
    desk.run("quotes undo-batch").exits(0).says("Quotes back at their earlier prices: 2.");
    assert_eq!(amounts(), ["240.00", "120.00"]);
    desk.run("quotes undo-batch").exits(0).says("Renewal quotes removed: 2.");
}
