use std::process::Command;

use calamine::{Data, Reader, Xlsx, open_workbook};
use pricedesk_sheets::quote::QuoteDocument;

use crate::support::*;

/// The rows without their blank cells, and how many formulas the sheet has.
fn read(document: &QuoteDocument) -> (Vec<Vec<Data>>, usize) {
    let file = written(document, "quote.xlsx");
    let mut book: Xlsx<_> = open_workbook(&file.path).unwrap();
    assert_eq!(book.sheet_names(), ["Quote"]);
    let formulas = book.worksheet_formula("Quote").unwrap().used_cells().count();
    let cells = book.worksheet_range("Quote").unwrap();
    let filled = |row: &[Data]| row.iter().filter(|cell| **cell != Data::Empty).cloned().collect();
    (cells.rows().map(filled).collect(), formulas)
}

fn text(text: &str) -> Data {
    Data::String(text.into())
}

#[test]
fn prices_are_numbers_ids_are_text_and_dates_are_dates() {
    let (rows, _) = read(&sample());
    let line = rows.iter().find(|row| row.first() == Some(&text("Acrobat Pro for teams"))).unwrap();
    assert_eq!(line[1], text("65304578CA02A12"));
    // 16 March 2026 is 46,097 days after Excel's day 0.
    assert!(matches!(line[2], Data::DateTime(day) if day.as_f64() == 46_097.0), "{line:?}");
    let [quantity, unit, amount, saving, next_year] = [10.0, 97.2, 972.0, 108.0, 4380.0].map(Data::Float);
    assert_eq!(line[4..], [quantity, unit, amount, text("SAVE_10"), saving, next_year]);
    for (label, amount) in [("Subtotal", 1196.88), ("VAT 7.5%", 89.77), ("Total", 1286.65)] {
        assert!(rows.contains(&vec![text(label), Data::Float(amount)]), "{label} in {rows:?}");
    }
}

#[test]
fn text_that_looks_like_a_formula_stays_text() {
    let mut quote = QuoteDocument { customer: "=1+1".into(), terms: "=2+2".into(), ..sample() };
    quote.lines[0].product = "@SUM(A1)".into();
    let (rows, formulas) = read(&quote);
    assert_eq!(formulas, 0);
    assert!(["=1+1", "=2+2", "@SUM(A1)"].iter().all(|typed| rows.concat().contains(&text(typed))));
}

#[test]
fn a_spreadsheet_prints_it_on_one_page_with_nothing_cut_off() {
    let file = written(&QuoteDocument { demo: true, ..sample() }, "quote.xlsx");
    let folder = file.folder.path();
    let address = folder.display().to_string().replace('\\', "/");
    let profile = format!("-env:UserInstallation=file:///{}/profile", address.trim_start_matches('/'));
    output(
        Command::new("soffice")
            .args(["--headless", &profile, "--convert-to", "pdf", "--outdir"])
            .args([folder, &file.path])
            .env("LC_ALL", "C"),
    );
    let pages = pages(&file.path.with_extension("pdf"));
    assert_eq!(pages.len(), 1);
    assert_holds(&pages[0], &["Quote Q-0007", "Demo", "$1,286.65", "$4,380.00", "Payment within 30 days."]);
    assert!(!pages[0].contains("##"));
}
