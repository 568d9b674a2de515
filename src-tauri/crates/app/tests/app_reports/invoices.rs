use pricedesk_app::{Job, Result, billing::InvoiceRequest, core::invoice::Report};

use crate::{app, list, store};

const HEADINGS: &str = "Order Number,SKU,Quantity,Product Price,Ext Price,Charge Start Date,Charge End Date,Charge Type,Currency";

/// Checks an invoice against December's list, which has its one offer at 400.00.
async fn check(invoice: &str) -> Result<Report> {
    let (app, folder) = app();
    let december = store(&app, &list("202612", &[("65305191CA01A12", "InDesign", "400.00")]));
    let path = folder.path().join("invoice.csv");
    std::fs::write(&path, invoice).unwrap();
    app.invoice_report(InvoiceRequest { path, list: Some(december), connection: None }, &Job::default()).await
}

#[tokio::test]
async fn another_months_prices_raise_one_warning_and_no_problems() {
    let report = check(&format!(
        "{HEADINGS}\n\
         1,65305191CA01A12,2,350.00,700.00,2024-03-10,2025-03-09,INVOICE,USD\n\
         2,65305191CA01A12,2,350.00,710.00,2024-03-10,2025-03-09,INVOICE,USD\n\
         3,65305191CA01A12,2,450.00,900.00,2026-12-10,2027-12-09,INVOICE,USD\n"
    ))
    .await
    .unwrap();
    // The second line does not multiply out, and the third is of the list's own month.
    let problems: Vec<_> =
        report.problems.iter().map(|it| (it.row, it.expected.unwrap().to_string())).collect();
    assert_eq!(problems, [(3, "700.00".into()), (4, "800.00".into())]);
    let opening =
        "The months differ: the price list is for 2026-12, and 2 of 3 lines were ordered in 2024-03.";
    assert!(report.notes[0].message.starts_with(opening), "{:?}", report.notes);
}

#[tokio::test]
async fn the_lists_own_month_raises_no_warning() {
    let line = "1,65305191CA01A12,2,400.00,800.00,2026-12-10,2027-12-09,INVOICE,USD";
    let report = check(&format!("{HEADINGS}\n{line}\n")).await.unwrap();
    assert!(report.notes.iter().all(|note| note.code != "months-differ"));
}

#[tokio::test]
async fn every_missing_column_is_named_at_once() {
    let error = check("Order Number,SKU,Quantity,Product Price,Ext Price,Charge Type\n1,A,1,1,1,INVOICE\n")
        .await
        .unwrap_err();
    assert!(
        error.message.contains("columns “Charge Start Date”, “Charge End Date” and “Currency”"),
        "{error}"
    );
}

#[tokio::test]
async fn a_no_break_space_makes_no_second_customer() {
    let line = "65305191CA01A12,1,400.00,400.00,2026-12-10,2027-12-09,INVOICE,USD";
    let invoice = format!("{HEADINGS},Ship To Name\n1,{line},Moon Cheese\n2,{line},Moon\u{a0}Cheese\n");
    assert_eq!(check(&invoice).await.unwrap().customers.len(), 1);
}

#[tokio::test]
async fn an_order_number_loses_its_marks_between_thousands() {
    for (written, order) in [("\"9,200,100\"", "9200100"), ("9\u{a0}200", "9200"), ("PO 123", "PO 123")] {
        let line = "65305191CA01A12,1,400.00,400.00,2026-12-10,2027-12-09,INVOICE,USD";
        assert_eq!(
            check(&format!("{HEADINGS}\n{written},{line}\n")).await.unwrap().lines[0].line.order,
            order
        );
    }
}
