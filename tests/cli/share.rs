//! `share`: two colleagues on the command line.

use crate::support::{Desk, fields};

const LIST: &str = "SKU,Product,Cost,Currency\n65304578CA01A12,Acrobat Pro,365.00,USD\n";
const CUSTOMERS: &str = "Customer,Anniversary,SKU,Seats\nLantern,2026-12-28,65304578CA01A12,8\nHarbour,2026-12-28,65304578CA01A12,3\n";
const THEIRS: &str = "--data-dir colleague";

#[test]
fn a_customer_goes_there_and_back_and_a_flag_settles_what_both_changed() {
    let desk = Desk::new();
    desk.write("list.csv", LIST).write("customers.csv", CUSTOMERS);
    for line in ["import list.csv", "import-customers customers.csv", "share prefix an"] {
        desk.run(line).exits(0);
    }
    desk.json("quote list --buyer Lantern --line 65304578CA:2 --markup 20 --save");
    desk.run("share export --out one.desk --buyer Lantern").exits(0).says("Customers: 1. Quotes: 1.");
    desk.run("share export --out none.desk --buyer Nobody").exits(2).says("customer-missing");

    let preview = desk.json(&format!("share import one.desk --preview {THEIRS}"));
    assert_eq!(
        fields(&preview["changes"], "kind name effect"),
        ["customer Lantern added", "quote AN-0001 Lantern added"]
    );
    desk.run(&format!("share import one.desk {THEIRS}")).exits(0).says("Records added: 2.").says("restore");
    desk.run(&format!("share import one.desk {THEIRS}")).exits(0).says("changes nothing");

    desk.run(&format!("quotes win AN-0001 {THEIRS}")).exits(0);
    desk.run("quotes lose AN-0001").exits(0);
    desk.run(&format!("share export --out back.desk {THEIRS}")).exits(0);
    let refused = desk.run("share import back.desk").exits(2).says("error[share-conflict]").says("--keep");
    assert!(refused.out.contains("It goes from lost on 2026-12-01 to won on 2026-12-01."), "{}", refused.out);
    assert_eq!(fields(&desk.json("quotes")["quotes"], "number state"), ["AN-0001 lost"]);

    let id = fields(&desk.run("share import back.desk --format json").exits(2).json()["questions"], "id")
        .remove(0);
    assert_eq!(desk.json(&format!("share import back.desk --theirs {id}"))["stored"], true);
    assert_eq!(fields(&desk.json("quotes")["quotes"], "number state"), ["AN-0001 won"]);
    desk.run("share import customers.csv").exits(2).says("share-damaged");
}
