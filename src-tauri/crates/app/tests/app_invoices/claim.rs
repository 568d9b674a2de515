use calamine::{Reader, Xlsx, open_workbook};
use pricedesk_app::billing::InvoiceRequest;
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

#[test]
fn the_claim_compares_prices_for_the_same_days_and_names_its_currency() {
    let desk = Desk::new();
    // 0.90 a day for the 77 days to 1 March, billed at 1.00.
    desk.win(desk.holder("Moon Cheese", "2027-03-01"), PHOTOSHOP, 10);
    let line = format!("1,Moon Cheese,{PHOTOSHOP}02A12,2026-12-14,2027-02-28,10,77.00,770.00");
    let out = desk.folder.path().join("claim.csv");
    desk.check_as("R-1000", &[line]).save(&out).unwrap();
    let claim = std::fs::read_to_string(out).unwrap();
    for wanted in ["Price of a seat: 77.00 billed, 69.30 agreed.", "All amounts are in EUR"] {
        assert!(claim.contains(wanted), "{wanted} is not in:\n{claim}");
    }
}

#[tokio::test]
async fn a_wrong_total_alone_is_worth_a_claim() {
    let desk = Desk::new();
    let text = format!("{HEADINGS}\n1,Nova,{ACROBAT}01A12,{YEAR},5,100,500,EUR\nTotal,,,,,,,600,\n");
    let request = InvoiceRequest { path: desk.write("bill.csv", &text), list: None, connection: None };
    let view = desk.app.view_invoice(request, &InvoiceOptions::default(), &Job::default()).await.unwrap();
    assert_eq!(view.summary.unwrap().claims, 1);
}
