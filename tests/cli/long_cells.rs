//! The limit on a cell's length.

use crate::support::Desk;

#[test]
fn a_cell_holds_2000_characters_in_every_kind_of_file() {
    let desk = Desk::new();
    for (length, exit) in [(2000, 0), (2001, 2)] {
        let rows = format!(
            "SKU|Description|Cost\n65304578CA01A12|Acrobat|365\n65304479CA01A12|{}|400\n",
            "é".repeat(length)
        );
        desk.workbook("list.xlsx", &[("Prices", &rows)]).write("list.csv", rows.replace('|', ","));
        for file in ["list.xlsx", "list.csv"] {
            let ran = desk.run(&format!("price {file} --currency EUR")).exits(exit);
            assert_eq!(
                ran.err.contains("row 3 that is longer than the limit of 2,000 characters"),
                exit == 2
            );
        }
    }
}
