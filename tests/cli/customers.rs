//! `customers`, `renewals` and `import-customers`.

use crate::support::{Desk, fields};

const HEADINGS: &str = "Customer,Anniversary,SKU,Seats\n";

fn desk() -> Desk {
    let desk = Desk::new();
    let rows = "Paper Lantern,2026-11-26,65304578CA01A12,4\nPaper Lantern,2026-11-26,65305158CA01A12,1\n\
                Moon Cheese,2027-06-01,65304578CA01A12,2\n";
    desk.write("all.csv", format!("{HEADINGS}{rows}")).json("import-customers all.csv");
    desk
}

fn seats(desk: &Desk) -> Vec<String> {
    fields(&desk.json("customers")["customers"][1]["subscriptions"], "quantity renewal_quantity")
}

#[test]
fn renewals_are_listed_between_two_days_from_the_list_that_is_named() {
    let desk = desk();
    let listed = |flags: &str| {
        fields(&desk.json(&format!("renewals {flags}"))["renewals"], "name anniversary state currency cost")
    };
    assert_eq!(listed(""), ["Paper Lantern 2026-11-26 overdue - -"]);
    for (name, month, cost) in [("now", "2026-12", 100), ("next", "2027-01", 110)] {
        let rows =
            format!("65304578CA01A12,Acrobat Pro,{cost}.00,USD\n65305158CA01A12,Photoshop,300.00,USD\n");
        desk.write("list.csv", format!("SKU,Product,Cost,Currency\n{rows}"));
        desk.json(&format!("import list.csv --name {name} --month {month}"));
    }
    assert_eq!(listed(""), ["Paper Lantern 2026-11-26 overdue USD 700.00"]);
    assert_eq!(
        listed("--from 2026-12-01 --to 2027-06-01 --list next"),
        ["Moon Cheese 2027-06-01 due USD 220.00"]
    );
    assert_eq!(listed("--from 2028-05-01"), ["Moon Cheese 2028-06-01 due USD 200.00"]);
    desk.run("renewals --from 2027-02-01 --to 2027-01-01").exits(2).says("is after the last");
    desk.run("renewals --list other").exits(2).says("No stored list");
}

#[test]
fn an_import_is_shown_beforehand_ends_nothing_with_add_and_is_undone() {
    let desk = desk();
    desk.write("one.csv", format!("{HEADINGS}Paper Lantern,2026-11-26,65304578CA01A12,6\n"));
    let preview =
        desk.run("import-customers one.csv --preview --format csv").exits(0).says("Subscriptions to end: 1");
    assert!(preview.out.contains("Paper Lantern,ends,65305158CA01A12,1,0"), "{}", preview.out);
    assert_eq!(seats(&desk), ["4 4", "1 1"]);

    assert_eq!(desk.json("import-customers one.csv --add")["ended"], 0);
    assert_eq!(seats(&desk), ["6 6", "1 1"]);
    desk.run("import-customers one.csv").exits(0).says("Subscriptions ended: 1");
    assert_eq!(seats(&desk), ["6 6"]);

    for _ in 0..2 {
        desk.run("import-customers --undo").exits(0).says("one.csv is undone");
    }
    assert_eq!(seats(&desk), ["4 4", "1 1"]);
    assert_eq!(desk.json("import-customers --undo")["removed"], 2);
    desk.run("import-customers --undo").exits(2).says("nothing-to-undo");
}
