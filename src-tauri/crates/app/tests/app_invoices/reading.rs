use pricedesk_app::billing::{InvoiceRequest, InvoiceTable};
use serde_json::json;

use crate::*;

const GERMAN: &str = "North Distribution GmbH – Rechnung Nr. 2026-88412

Pos.;Bestellnummer;Endkunde;Hersteller-Nr.;Bezeichnung;Laufzeit;Menge;Einzelpreis;Gesamtpreis (EUR);MwSt. Betrag
1;PO-1;Total Media GmbH;65304578CA02A12;Acrobat Pro;14.12.2026 - 13.12.2027;20;90,00;1.800,00;342,00
2;;;65304479CA02A12;Photoshop;14.12.2026 - 28.02.2027;10;69,30;693,00;131,67
;;;;Zwischensumme;;;;2.493,00;
3;PO-2;Moon Cheese;CFQ7TTC0LH18;Office;14.12.2026 - 13.12.2027;2;50,00;100,00;19,00
4;;;;Bearbeitungsgebühr;;;;7,00;1,33
;;;;;;;Summe netto;2.600,00;
;;;;;;;MwSt. 19%;494,00;
;;;;;;;Gesamtbetrag;3.094,00;
;;;;;;;Bereits gezahlt;1.000,00;
Zahlbar in 14 Tagen ohne Abzug
";

#[test]
fn totals_tax_and_remarks_are_no_lines_and_a_wrong_total_is_flagged() {
    let desk = Desk::new();
    let checked = desk.check_file("88412.csv", GERMAN, json!({})).unwrap();
    let report = &checked.report;
    assert_eq!((checked.supplier.as_deref(), report.number.as_str()), (Some("North"), "2026-88412"));
    let lines: Vec<_> =
        report.lines.iter().map(|it| (it.line.row, it.line.customer.name.as_str(), it.days)).collect();
    let expected = [
        (4, "Total Media GmbH", Some(365)),
        (5, "Total Media GmbH", Some(77)),
        (7, "Moon Cheese", Some(365)),
        (8, "", None),
    ];
    assert_eq!(lines, expected);
    assert_eq!((report.total.to_string(), problems(report)), ("2600.00".into(), vec![]));

    let wrong = desk.check_file("88412.csv", &GERMAN.replace("2.600,00", "2.700,00"), json!({})).unwrap();
    assert_eq!(problems(&wrong.report), ["9 Total: 2700.00 2600.00"]);
    let error = desk.check_file("88412.csv", &GERMAN.replace("693,00", "siehe oben"), json!({})).unwrap_err();
    assert_eq!((error.row, error.column.as_deref()), (Some(5), Some("Gesamtpreis (EUR)")));
}

#[test]
fn what_is_open_is_asked_once_and_remembered_for_that_supplier() {
    let desk = Desk::new();
    let text =
        format!("Odběratel,Kód,Start,End,Počet,Částka\nNova,{ACROBAT}01A12,01/12/2026,01/12/2027,5,500.00\n");
    let code = |name: &str, options: &Value| desk.check_file(name, &text, options.clone()).unwrap_err().code;
    let mut options = json!({"supplier": "South"});
    assert_eq!(code("a.csv", &options), "not-an-invoice");
    options["choices"] = json!({"columns": {"quantity": "Počet", "customer": "A"}});
    assert_eq!(code("a.csv", &options), "column-needed");
    options["choices"]["columns"]["amount"] = "Částka".into();
    assert_eq!(code("a.csv", &options), "currency-needed");
    options["currency"] = "EUR".into();
    assert_eq!(code("a.csv", &options), "date-order-needed");
    options["choices"]["date_order"] = "day-first".into();
    desk.check_file("a.csv", &text, options).unwrap();

    let next = desk.check_file("b.csv", &text.replace("01/12", "02/01"), json!({})).unwrap();
    let line = &next.report.lines[0].line;
    assert_eq!((next.supplier.as_deref(), line.customer.name.as_str()), (Some("South"), "Nova"));
    assert_eq!(line.start.unwrap().to_string(), "2026-01-02");
    assert_eq!(code("b.csv", &json!({"supplier": "North"})), "not-an-invoice");
}

#[tokio::test]
async fn the_window_gets_a_summary_and_the_rows_that_it_asks_for() {
    let desk = Desk::new();
    let lines: String =
        (0..2000).map(|n| format!("{n},Buyer {n},{ACROBAT}01A12,{YEAR},5,100,501,EUR\n")).collect();
    let request = InvoiceRequest {
        path: desk.write("long.csv", &format!("{HEADINGS}\n{lines}")),
        list: None,
        connection: None,
    };
    let (options, job) = (InvoiceOptions::default(), Job::default());
    let view = desk.app.view_invoice(request.clone(), &options, &job).await.unwrap();
    assert!(serde_json::to_string(&view).unwrap().len() < 10_000);
    let summary = view.summary.unwrap();
    assert_eq!((summary.problems, summary.overcharged.to_string()), (2000, "2000.00".into()));
    let rows = desk.app.invoice_rows(summary.check, InvoiceTable::Problems, 1998, 50).unwrap();
    assert_eq!(
        rows.problems.iter().map(|it| it.subject.customer.as_str()).collect::<Vec<_>>(),
        ["Buyer 1998", "Buyer 1999"]
    );

    desk.app.view_invoice(request, &options, &job).await.unwrap();
    assert_eq!(
        desk.app.invoice_rows(summary.check, InvoiceTable::Lines, 0, 1).unwrap_err().code,
        "invoice-unchecked"
    );
}

#[test]
fn a_spoilt_form_of_adobes_is_refused_at_its_cell() {
    let desk = Desk::new();
    let text = format!(
        "Order Number,Ship To Customer ID,Charge Type,SKU,Charge Start Date,Charge End Date,Quantity,Product Price,\
         Ext Price,Currency\n9001,1005100001,INVOICE,{ACROBAT}01A12,{YEAR},1,100,100,EUR\n"
    );
    for (right, wrong, code, row, column) in [
        (YEAR, "01/12/2026,01/06/2027", "invoice-unreadable", 2, "Charge Start Date"),
        ("100,100", "1.240,1.240", "invoice-unreadable", 2, "Product Price"),
        ("EUR", "", "invoice-unreadable", 2, "Currency"),
        ("Product Price", "Each", "column-missing", 1, "Product Price"),
    ] {
        let error = desk.check_file("recon.csv", &text.replace(right, wrong), json!({})).unwrap_err();
        assert_eq!(error.code, code);
        assert_eq!((error.row, error.column.as_deref()), (Some(row), Some(column)));
    }
}
