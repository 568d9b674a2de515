//! After a win: the order for the supplier, and the invoice lines.

use std::{collections::HashMap, fs};

use pricedesk_app::App;
use serde_json::{from_value, json};

use crate::{office, shop::*, support::Desk};

const QUOTE: &str = "quote north-2026-12-EUR-CA --save";

pub type Record = HashMap<String, String>;

/// The rows of a CSV file, by their headings.
pub fn records(desk: &Desk, name: &str) -> Vec<Record> {
    csv::Reader::from_path(desk.path(name)).unwrap().deserialize().map(Result::unwrap).collect()
}

fn columns(desk: &Desk, name: &str, headings: &[&str]) -> Vec<String> {
    let row = |record: &Record| headings.iter().map(|it| record[*it].as_str()).collect::<Vec<_>>().join("|");
    records(desk, name).iter().map(row).collect()
}

/// Q-0001: a renewal of 5 seats at 120.00 and half a day at 800.00, less 3%, with 19% tax.
fn won_renewal() -> (Desk, App) {
    let (desk, app, _) = shop();
    let address = json!({"street": "Hof 2\nAm Kanal 7", "postcode": "01067", "city": "Dresden"});
    let customer = json!({
        "name": "Druckhaus", "adobe_id": "P1005000123", "country": "DE", "anniversary": "2026-12-20",
        "subscriptions": [{"offer_id": format!("{ACROBAT}01A12"), "name": "", "quantity": 5, "renews": true}],
        "profile": {"address": address, "email": "buy@druckhaus.example", "notes": "Pays late", "tax": {"rate": "19"}},
    });
    app.save_customer(from_value(customer).unwrap()).unwrap();
    desk.json(&format!("{QUOTE} --buyer Druckhaus --renewal --own =Setup():0.5:800 --discount 3"));
    desk.json("quotes win 1");
    (desk, app)
}

#[test]
fn the_order_has_the_costs_and_nothing_that_the_customer_pays() {
    let (desk, _) = won_renewal();
    desk.json("quotes export 1 --as order --out order.xlsx --purchase-order 0042");
    let folder = office::convert(&desk, &["order.xlsx"], "csv", "opened", true);
    let opened = fs::read_to_string(folder.join("order.csv")).unwrap();
    for wanted in
        ["0042", "Renewal", "P1005000123", "Hof 2, Am Kanal 7", "01067", "65304578CA01A12", "EUR,100,500"]
    {
        assert!(opened.contains(wanted), "{wanted} is not in {opened}");
    }
    for private in ["120", "600", "970", "Setup", "Pays late"] {
        assert!(!opened.contains(private), "{private} is in {opened}");
    }
}

#[test]
fn xeros_layout_asks_once_for_the_account_and_the_tax_type() {
    let (desk, _) = won_renewal();
    let export = |flags: &str| desk.run(&format!("quotes export 1 --as xero --out xero.csv {flags}"));
    export("").exits(2).says("--account-code");
    export("--account-code 200").exits(2).says("19% tax");
    assert!(!desk.path("xero.csv").exists());
    export("--tax-type USt --own-account-code 260 --date-order dmy --payment-days 14").exits(0);
    export("").exits(0);
    assert!(fs::read_to_string(desk.path("xero.csv")).unwrap().starts_with("*ContactName,EmailAddress,"));
    assert_eq!(
        columns(
            &desk,
            "xero.csv",
            &["*Description", "*Quantity", "*UnitAmount", "TaxAmount", "*AccountCode"]
        ),
        [
            "Acrobat Pro, 2026-12-20 – 2027-12-19|5|120.00|114.00|200",
            "'=Setup()|0.5|800.00|76.00|260",
            "Discount 3%: licences|1|-18.00|-3.42|200",
            "Discount 3%: services|1|-12.00|-2.28|260",
        ]
    );
    let heads = [
        "*ContactName",
        "POAddressLine2",
        "*InvoiceNumber",
        "*InvoiceDate",
        "*DueDate",
        "Total",
        "*TaxType",
        "Currency",
    ];
    assert_eq!(
        columns(&desk, "xero.csv", &heads),
        ["Druckhaus|Am Kanal 7|Q-0001|01/12/2026|15/12/2026|1154.30|USt|EUR"; 4]
    );
}

#[test]
fn a_period_has_the_sales_that_count_and_were_won_in_it() {
    let (desk, _) = won_renewal();
    desk.json(&format!("{QUOTE} --buyer Druckhaus --renewal"));
    for _ in 3..=5 {
        desk.json(&format!("{QUOTE} --line {PHOTOSHOP}:1 --for Atelier"));
    }
    for (number, day) in [(2, "02"), (3, "03"), (4, "03"), (5, "04")] {
        desk.json(&format!("quotes win {number} --yes --today 2026-12-{day}"));
    }
    desk.json("quotes reopen 4 --today 2026-12-04");
    let period = "accounts --from 2026-12-01 --to 2026-12-03 --out lines.csv --today 2026-12-04";
    desk.json(period);
    assert_eq!(
        columns(&desk, "lines.csv", &["Invoice", "Net", "Gross"]),
        ["Q-0002|600.00|714.00", "Q-0003|240.00|240.00"]
    );

    desk.run(&format!("{period} --as xero --tax-type USt")).exits(2).says("--tax-type none=NAME");
    desk.json(&format!("{period} --as xero --account-code 200 --tax-type 19.0=USt --tax-type none=Frei"));
    assert_eq!(columns(&desk, "lines.csv", &["*TaxType"]), ["USt", "Frei"]);
    desk.run("quotes export 1 --as accounts --out one.csv --today 2026-12-04").exits(2).says("sale-replaced");
    desk.run("quotes export 4 --as order --out one.csv").exits(2).says("quote-not-won");
    desk.run("accounts --from 2026-11-01 --to 2026-11-30 --out one.csv").exits(2).says("no-sales");
}

#[test]
fn an_upgrade_credits_what_was_paid_after_the_discount() {
    let (desk, _) = won_renewal();
    let upgrade = format!("{QUOTE} --buyer Druckhaus --upgrade {ACROBAT}:{PHOTOSHOP}:2 --today 2027-10-08");
    // 73 days are a fifth of the year, and a seat was sold for 116.40.
    assert_eq!(desk.json(&upgrade)["lines"][1]["customer"], "-46.56");
}

#[test]
fn the_order_is_in_the_suppliers_currency_whatever_the_customer_pays_in() {
    let (desk, ..) = shop();
    desk.json(&format!("{QUOTE} --line {ACROBAT}:5 --sell-currency JPY --rate 163.27 --uplift 2"));
    desk.json("quotes win 1");
    desk.json("quotes export 1 --as order --out order.csv");
    let order = fs::read_to_string(desk.path("order.csv")).unwrap();
    assert!(order.contains("EUR,102.00,510.00") && !order.contains("JPY"), "{order}");
}

#[test]
fn a_revised_quote_bills_the_option_that_was_chosen() {
    let (desk, ..) = shop();
    desk.json(&format!("{QUOTE} --line {ACROBAT}:5 --for Atelier"));
    desk.json("quotes send 1");
    desk.json(&format!("quotes add-option 1 --name More --line {ACROBAT}:7"));
    desk.json("quotes win 1.2 --option More");
    desk.run("quotes export 1 --as accounts --out lines.csv").exits(2).says("Use Q-0001.2.");
    desk.json("quotes export 1.2 --as accounts --out lines.csv");
    assert_eq!(columns(&desk, "lines.csv", &["Invoice", "Quantity", "Net"]), ["Q-0001.2|7|840.00"]);
}

#[test]
fn a_late_first_order_and_a_sale_without_the_usual_tax_are_named() {
    let (desk, app, _) = shop();
    desk.json(&format!("{QUOTE} --line {ACROBAT}:1"));
    desk.json("quotes win 1");
    let late = App::new(Some(app.data_dir().into()), "2026-12-24".parse().ok()).unwrap();
    let notes = late.export_order(1, "", &desk.path("order.csv")).unwrap();
    assert!(notes.iter().any(|note| note.message.contains("Adobe counts from the day of the order")));

    let notes =
        || app.preview_invoices(from_value(json!({"kind": "quote", "id": 1})).unwrap()).unwrap().notes;
    assert_eq!(notes(), []);
    let mut company = app.company().unwrap();
    company.tax = "19".parse().ok();
    app.set_company(&company).unwrap();
    assert!(notes()[0].message.starts_with("Q-0001 was quoted without tax, and you usually charge 19"));
}

#[test]
fn an_order_keeps_its_purchase_order_number_until_another_is_given() {
    let (desk, app) = won_renewal();
    let number = |flags: &str| {
        desk.json(&format!("quotes export 1 --as order --out order.csv {flags}"));
        let order = fs::read_to_string(desk.path("order.csv")).unwrap();
        let number = app.order_summary(1).unwrap().purchase_order;
        assert!(order.contains(&format!("Purchase order,{number},")), "{order}");
        number
    };
    assert_eq!(["", "--purchase-order PO-7", ""].map(number), ["Q-0001", "PO-7", "PO-7"]);
    desk.json("quotes reopen 1");
    desk.json("quotes win 1");
    assert_eq!(["", "--purchase-order PO-8"].map(number), ["PO-7", "PO-8"]);

    // The anniversary was 20 December.
    let late = App::new(Some(app.data_dir().into()), "2027-01-04".parse().ok()).unwrap();
    assert_eq!(late.export_order(1, "", &desk.path("order.csv")).unwrap()[0].code, "renewal-too-late");
}
