//! `today`, and its calendar.

use std::fs;

use crate::support::{Desk, fields, note_codes};

fn desk() -> Desk {
    let desk = Desk::new();
    desk.write(
        "list.csv",
        "SKU,Product,Cost,Street,Currency\n65304578CA01A12,Acrobat Pro,100.00,120.00,USD\n",
    );
    desk.json("import list.csv --supplier North --month 2026-11");
    let customers = "Customer,Anniversary,SKU,Seats,Owner\nPaper Lantern,2026-11-26,65304578CA01A12,4,MK\n\
                     Moon Cheese,2027-02-01,65304578CA01A12,2,MK\nTin Whistle,2027-02-28,65304578CA01A12,3,TS\n";
    desk.write("customers.csv", customers).json("import-customers customers.csv");
    desk
}

#[test]
fn the_list_is_printed_by_urgency_for_everyone_or_one_owner() {
    let desk = desk();
    let rows = &desk.json("today")["rows"];
    assert_eq!(
        fields(rows, "urgency kind day title"),
        [
            "now missing-list 2026-12-01 North has no list for 2026-12",
            "now overdue-renewal 2026-12-10 The renewal of Paper Lantern is overdue",
            "later unquoted-renewal 2027-02-01 2 renewals in 2027-02 have no quote",
        ]
    );
    assert_eq!(fields(&rows[2]["amounts"], "amount currency"), ["600.00 USD"]);
    assert_eq!(fields(&rows[2]["members"], "name"), ["Moon Cheese", "Tin Whistle"]);
    assert!(desk.run("today").exits(0).out.contains("480.00 USD"));
    assert_eq!(fields(&desk.json("today --owner ts")["rows"], "name"), ["North", "Tin Whistle"]);
    desk.run("today --owner JB").exits(2).says("Choose one of: MK, TS.");
}

#[test]
fn the_deadlines_are_saved_as_a_calendar() {
    let desk = desk();
    assert_eq!(desk.json("today --out deadlines.ics")["events"], 4);
    let calendar = fs::read_to_string(desk.path("deadlines.ics")).unwrap();
    let days: Vec<_> = calendar.lines().filter_map(|line| line.strip_prefix("DTSTART;VALUE=DATE:")).collect();
    assert_eq!(days, ["20261210", "20270129", "20270225", "20271123"]);
    desk.run("today --out deadlines.txt").exits(2).says("End it in .ics.");
    assert_eq!(note_codes(&Desk::new().json("today")), ["nothing-due"]);
}
