use std::{
    io::Write,
    path::{Path, PathBuf},
    process::Command,
};

use jiff::civil::date;
use pricedesk_core::Money;
use pricedesk_sheets::quote::{self, DocumentLine, Paper, Period, QuoteDocument, Saving, Seller, TaxLine};
use tempfile::TempDir;

pub fn money(text: &str) -> Money {
    text.parse().unwrap()
}

/// Ten seats at 438.00 less 10%, for 90 of 365 days: 97.20 each.
pub fn line() -> DocumentLine {
    DocumentLine {
        product: "Acrobat Pro for teams".into(),
        offer_id: "65304578CA02A12".into(),
        quantity: 10,
        period: Some(Period { first: date(2026, 3, 16), last: date(2026, 6, 13) }),
        unit_price: money("97.20"),
        amount: money("972.00"),
        saving: Some(Saving { code: "SAVE_10".into(), amount: money("108.00") }),
        next_year: Some(money("4380.00")),
    }
}

pub fn sample() -> QuoteDocument {
    let second = DocumentLine {
        product: "Photoshop for teams".into(),
        offer_id: "65304479CA02A12".into(),
        quantity: 2,
        unit_price: money("112.44"),
        amount: money("224.88"),
        saving: None,
        next_year: Some(money("912.00")),
        ..line()
    };
    QuoteDocument {
        seller: Seller {
            name: "Example Licensing Ltd".into(),
            address: "1 Sample Street\nExampleton EX1 2AB".into(),
            contact: vec!["sales@licensing.example".into(), String::new()],
            tax_id: "EX123456789".into(),
            logo: None,
        },
        customer: "Fictional Studios".into(),
        subject: "More seats for the design team".into(),
        number: "Q-0007".into(),
        date: date(2026, 3, 16),
        valid_until: date(2026, 4, 15),
        currency: "USD".parse().unwrap(),
        lines: vec![line(), second],
        subtotal: money("1196.88"),
        saving: Some(money("108.00")),
        tax: Some(TaxLine { label: "VAT".into(), rate: "7.50".parse().unwrap(), amount: money("89.77") }),
        total: money("1286.65"),
        next_year: Some(money("5292.00")),
        message: "Thank you for your enquiry.".into(),
        terms: "Payment within 30 days.\nAdobe’s terms of use apply.".into(),
        demo: false,
        paper: Paper::A4,
        locale: "en-US".into(),
    }
}

/// A file in a folder that goes when this does.
pub struct Scratch {
    pub folder: TempDir,
    pub path: PathBuf,
}

pub fn scratch(name: &str) -> Scratch {
    let folder = TempDir::new().unwrap();
    Scratch { path: folder.path().join(name), folder }
}

pub fn written(document: &QuoteDocument, name: &str) -> Scratch {
    let file = scratch(name);
    quote::write(document, &file.path).unwrap();
    file
}

pub fn output(command: &mut Command) -> String {
    let output = command.output().unwrap_or_else(|error| panic!("{command:?} did not start: {error}"));
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// The text of each page, with every run of spaces as one.
pub fn pages(pdf: &Path) -> Vec<String> {
    let text = output(Command::new("pdftotext").arg("-layout").arg(pdf).arg("-"));
    text.split_terminator('\x0c').map(|page| page.split_whitespace().collect::<Vec<_>>().join(" ")).collect()
}

#[track_caller]
pub fn assert_holds(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "“{part}” is not in: {text}");
    }
}

/// A grey PNG picture.
pub fn picture(width: u32, height: u32) -> Vec<u8> {
    let mut bytes = Vec::new();
    let mut writer = png::Encoder::new(&mut bytes, width, height).write_header().unwrap();
    writer.stream_writer().unwrap().write_all(&vec![90; (width * height) as usize]).unwrap();
    writer.finish().unwrap();
    bytes
}
