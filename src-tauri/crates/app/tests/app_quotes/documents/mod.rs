//! What goes to a customer, read back with Poppler, calamine and mailparse.

mod addresses;
mod contents;
mod currency;
mod mail;
mod secrets;
mod sums;
mod warnings;

use std::{path::PathBuf, process::Command};

use calamine::{Data, Reader, Xlsx, open_workbook};
use pricedesk_app::{
    App,
    company::Company,
    core::{CustomerId, Offer, Policy, PriceList, QuoteDraft, Rule},
    handover::{AccountsLayout, SaleSelection},
    lists::{ListSource, NewList},
    quotes::QuoteView,
};
use serde_json::{Value, from_value, json};
use tempfile::TempDir;

use super::TODAY;

/// Each product with its cost at every level. At 25% markup they sell for 982.10, 301.55 and 104.15.
const PRODUCTS: [(&str, &str, &str); 3] = [
    ("65304579CA", "All Apps", "785.68"),
    ("65304578CA", "Acrobat Pro", "241.24"),
    ("65304479CA", "Express", "83.32"),
];

/// A reseller in Munich with one list in euros, and one customer.
struct Office {
    app: App,
    list: u32,
    customer: CustomerId,
    folder: TempDir,
}

impl Office {
    fn new() -> Self {
        let folder = TempDir::new().unwrap();
        let app = App::new(Some(folder.path().join("data")), Some(TODAY)).unwrap();
        let offers = PRODUCTS.iter().flat_map(|(id, name, cost)| {
            ["01", "02", "03", "04", "12", "13", "14"]
                .map(|level| Offer::new(format!("{id}{level}A12").parse().unwrap(), *name, cost.parse().ok()))
        });
        let list = PriceList {
            month: "2026-12".parse().ok(),
            ..PriceList::new("EUR".parse().unwrap(), offers.collect())
        };
        let list = app
            .store_list(&list, &NewList::new("Northwind list", ListSource::File, "northwind.csv"))
            .unwrap();
        app.rename_supplier(list.supplier, "Northwind Distribution").unwrap();
        app.set_policy(Policy::with_rule(Rule::Markup("25".parse().unwrap()))).unwrap();
        let company = Company {
            name: "Beispiel Lizenzen GmbH".into(),
            tax_id: "DE111111111".into(),
            ..Company::default()
        };
        app.set_company(&company).unwrap();
        let customer = json!({"name": "Musterwerk AG", "country": "DE", "profile": {
            "number": "K-1001", "contact": "Einkauf Software", "email": "einkauf@musterwerk.example", "vat_id": "DE222222222",
            "address": {"street": "Musterweg 5", "postcode": "80331", "city": "München"},
            "language": "de", "tax": {"kind": "rate", "rate": "19"}, "owner": "Desk Zebra", "notes": "Pays tardily",
        }});
        let customer = app.save_customer(from_value(customer).unwrap()).unwrap();
        Self { app, list: list.id, customer, folder }
    }

    /// Twenty All Apps and half a day's training, with these fields besides or instead.
    fn draft(&self, fields: Value) -> QuoteDraft {
        let mut draft = json!({
            "customer": self.customer,
            "lines": [{"product": "All Apps", "quantity": "20"}],
            "own_lines": [{"text": "Onboarding", "quantity": "0.5", "unit_price": "1200", "unit_cost": "713.46"}],
        });
        draft.as_object_mut().unwrap().extend(fields.as_object().unwrap().clone());
        from_value(draft).unwrap()
    }

    fn quote(&self, fields: Value) -> u32 {
        self.app.create_quote(self.list, self.draft(fields)).unwrap().id
    }

    fn add_option(&self, quote: u32, name: &str, fields: Value) -> u32 {
        self.edit(self.app.add_option(quote, name).unwrap().id, fields).id
    }

    fn edit(&self, option: u32, fields: Value) -> QuoteView {
        let mut draft = serde_json::to_value(self.app.get_quote(option).unwrap().draft).unwrap();
        draft.as_object_mut().unwrap().extend(fields.as_object().unwrap().clone());
        self.app.save_quote(option, from_value(draft).unwrap()).unwrap()
    }

    fn add_customer(&self, customer: Value) -> CustomerId {
        self.app.save_customer(from_value(customer).unwrap()).unwrap()
    }

    /// The invoice lines of a won quote, in Xero's layout.
    fn invoice(&self, id: u32) -> String {
        let path = self.folder.path().join("invoice.csv");
        let tax_types = json!([{"case": {"kind": "rate", "rate": "19"}, "name": "USt"}]);
        let accounts = from_value(json!({"account_code": "200", "tax_types": tax_types}));
        self.app.set_accounts_settings(accounts.unwrap()).unwrap();
        self.app.export_invoices(SaleSelection::Quote { id }, AccountsLayout::Xero, &path).unwrap();
        std::fs::read_to_string(path).unwrap().replace('\u{a0}', " ")
    }

    fn export(&self, quote: u32, name: &str) -> PathBuf {
        let path = self.folder.path().join(name);
        self.app.export_quote(quote, &path, Some("en-US".into())).unwrap();
        path
    }

    /// The PDF's text as it is laid out.
    fn layout(&self, quote: u32) -> String {
        let output =
            Command::new("pdftotext").arg("-layout").arg(self.export(quote, "quote.pdf")).arg("-").output();
        String::from_utf8(output.unwrap().stdout).unwrap()
    }

    /// The PDF's text, with every run of spaces as one.
    fn text(&self, quote: u32) -> String {
        self.layout(quote).split_whitespace().collect::<Vec<_>>().join(" ")
    }

    fn cells(&self, quote: u32) -> Vec<Vec<Data>> {
        let mut book: Xlsx<_> = open_workbook(self.export(quote, "quote.xlsx")).unwrap();
        book.worksheet_range_at(0).unwrap().unwrap().rows().map(<[Data]>::to_vec).collect()
    }
}

#[track_caller]
fn assert_holds(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "“{part}” is not in: {text}");
    }
}
