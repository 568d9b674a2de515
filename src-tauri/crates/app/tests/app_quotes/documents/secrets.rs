//! Nothing of the reseller's own is in a customer's file, shown or hidden.

use std::{fs, io::Read, path::Path, process::Command};

use pricedesk_app::{
    Job,
    export::ExportRequest,
    table::{TableQuery, TableView},
};
use serde_json::json;
use zip::ZipArchive;

use super::{Office, assert_holds};

/// The costs of a seat, of 20, of the day, of half of it and of all; the profit; the supplier, the notes and the owner.
const SECRETS: [&str; 14] = [
    "785.68",
    "15713.6",
    "713.46",
    "356.73",
    "16070.33",
    "4171.67",
    "northwind",
    "tardily",
    "zebra",
    "haggle",
    "cost",
    "markup",
    "profit",
    "supplier",
];

/// All parts of the archive, which also hold what no cell shows.
fn unpacked(workbook: &Path) -> String {
    let (mut archive, mut text) =
        (ZipArchive::new(fs::File::open(workbook).unwrap()).unwrap(), String::new());
    for place in 0..archive.len() {
        archive.by_index(place).unwrap().read_to_string(&mut text).unwrap();
    }
    text
}

/// The text, the properties, the structure for screen readers, and any attached files.
fn all_of(pdf: &Path) -> String {
    let output = |command: &mut Command| String::from_utf8(command.output().unwrap().stdout).unwrap();
    assert_holds(&output(Command::new("pdfdetach").arg("-list").arg(pdf)), &["0 embedded files"]);
    let details =
        ["-custom", "-meta", "-struct-text"].map(|flag| output(Command::new("pdfinfo").arg(flag).arg(pdf)));
    output(Command::new("pdftotext").arg(pdf).arg("-")) + &details.concat()
}

#[test]
fn no_file_for_a_customer_holds_a_cost_a_margin_a_supplier_or_a_note() {
    let office = Office::new();
    let quote = office.quote(json!({"language": "en"}));
    office.add_option(quote, "Committed", json!({"commit": 20}));
    let view = office.app.set_quote_note(quote, "They will haggle").unwrap();
    assert_holds(
        &format!("{view:?}").to_lowercase(),
        &["785.68", "356.73", "16070.33", "4171.67", "northwind", "haggle"],
    );

    let eml = fs::read(office.export(quote, "quote.eml")).unwrap();
    let mail = mailparse::parse_mail(&eml).unwrap();
    let attached = office.folder.path().join("attached.pdf");
    fs::write(&attached, mail.subparts[1].get_body_raw().unwrap()).unwrap();
    let headers: String = mail.headers.iter().map(|header| header.get_value()).collect();

    let view = TableView { customer: Some(office.customer), ..TableView::default() };
    let table = office.app.table(&TableQuery { list: office.list, view }).unwrap();
    let request = ExportRequest {
        path: office.folder.path().join("list.xlsx"),
        customer_copy: true,
        ..ExportRequest::default()
    };
    office.app.export_table(&table, &request, &Job::default()).unwrap();

    for (file, text) in [
        ("PDF", all_of(&office.export(quote, "quote.pdf"))),
        ("workbook", unpacked(&office.export(quote, "quote.xlsx"))),
        ("e-mail", headers + &mail.subparts[0].get_body().unwrap() + &all_of(&attached)),
        ("price list", unpacked(&request.path)),
    ] {
        // A workbook's page has margins too, and the range of its filter is a hidden name.
        let text = text.to_lowercase().replace(',', "").replace("pagemargins", "");
        let text = text.replace(r#"_filterdatabase" localsheetid="0" hidden="1""#, "");
        assert_holds(&text, &["982.1", "musterwerk"]);
        for secret in SECRETS.into_iter().chain(["margin", "20.61%", "hidden"]) {
            assert!(!text.contains(secret), "the {file} has “{secret}”");
        }
    }
}
