use calamine::{Reader, Xlsx, open_workbook};
use serde_json::json;

use crate::*;

#[test]
fn the_claim_names_order_customer_and_product_and_keeps_the_resellers_secrets() {
    let desk = Desk::new();
    desk.win("Paper Lantern", ACROBAT, 20);
    desk.win("Too Cheap", ACROBAT, 4);
    desk.win("Forgotten", ACROBAT, 3);
    desk.win_from(
        desk.south,
        json!({"customer_name": "Elsewhere", "lines": [{"product": ACROBAT, "quantity": "5"}]}),
    );
    let lines = [
        format!("PO-1,Paper Lantern,{ACROBAT}02A12,{YEAR},22,90.00,1980.00"),
        format!("PO-2,Too Cheap,{ACROBAT}01A12,{YEAR},4,99.00,396.00"),
        format!("PO-3,=Nobody,{ACROBAT}01A12,{YEAR},1,100.00,100.00"),
        format!("PO-4,Elsewhere,{ACROBAT}01A12,{YEAR},5,100.00,500.00"),
    ];
    let out = desk.folder.path().join("claim.xlsx");
    desk.check_as("R-1000", &lines).save(&out).unwrap();

    let sheets = open_workbook::<Xlsx<_>, _>(&out).unwrap().worksheets();
    let rows = sheets.iter().flat_map(|(_, sheet)| sheet.rows());
    let text: String =
        rows.map(|row| row.iter().map(|cell| format!("{cell}|")).collect::<String>() + "\n").collect();
    for wanted in [
        "To|North|",
        "Invoice|R-1000|",
        "3|PO-1|Paper Lantern|Acrobat Pro|65304578CA02A12|1980|1800|180|Seats: 22 billed, 20 agreed.|",
        "5|PO-3|=Nobody|65304578CA01A12|65304578CA01A12|100|0|100|",
        "Total|||||2080|1800|280|",
        "Please also check row 6 (PO-4, Elsewhere",
    ] {
        assert!(text.contains(wanted), "{wanted} is not in:\n{text}");
    }
    // The customer pays 108.00 a seat, and 2,160.00 in all.
    for secret in ["108", "2160", "argin", "Bill on", "South", "Too Cheap", "Forgotten"] {
        assert!(!text.contains(secret), "{secret} is in:\n{text}");
    }
}
