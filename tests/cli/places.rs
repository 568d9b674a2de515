//! Workbooks show every place of a dinar, and of a transaction's price.

use std::fs;

use crate::{office, support::Desk};

#[test]
fn libreoffice_shows_three_and_four_places() {
    let desk = Desk::new();
    desk.write(
        "list.csv",
        "SKU,Product,Cost,Currency\n70000001CA01A12,Acrobat,365.00,USD\n70000002CAT4A12,Sign,1.2345,USD\n",
    );
    desk.run("price list.csv --markup 10 --sell-currency KWD --rate 0.30712 --out table.xlsx").exits(0);
    desk.run("quote list.csv --markup 20 --line Sign:6000 --out quote.xlsx").exits(0);
    let folder = office::convert(&desk, &["table.xlsx", "quote.xlsx"], office::CSV, "shown", true);
    // 1.2345 × 0.30712 = 0.37913964, and 6,000 × 1.4814 = 8,888.40.
    for (name, figures) in [
        ("table.csv", ["KWD 112.099,KWD 123.309,10.00%", "KWD 0.3791,"]),
        ("quote.csv", ["$1.4814,", "$8,888.40"]),
    ] {
        let shown = fs::read_to_string(folder.join(name)).unwrap();
        assert!(figures.iter().all(|figure| shown.contains(figure)), "{shown}");
    }
}
