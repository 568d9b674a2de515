//! One price list, saved in every way that people save it.

use crate::{
    office,
    support::{Desk, fields},
};

const HEADINGS: &str = "Part Number|Product Description|Partner Price|Estimated Street Price";
const ROWS: [&str; 3] = [
    "65304578CA01A12|Acrobat Pro für Teams|365.00|455.88",
    "65305158CA01A12|Photoshop, all apps|1234.56|1500.00",
    "65305345CA02A12|FrameMaker|374.64|",
];
const PRICES: [&str; 3] = [
    "65304578CA01A12 Acrobat Pro für Teams 365.00 455.88",
    "65305158CA01A12 Photoshop, all apps 1234.56 1500.00",
    "65305345CA02A12 FrameMaker 374.64 -",
];

fn clean() -> String {
    format!("{HEADINGS}\n{}\n", ROWS.join("\n"))
}

/// The clean list with each of its five prices written another way.
fn priced(prices: [&str; 5]) -> String {
    let plain = ["365.00", "455.88", "1234.56", "1500.00", "374.64"];
    plain.iter().zip(prices).fold(clean(), |list, (plain, other)| list.replace(plain, other))
}

/// Cells split at `|` as a text file with this delimiter. `¶` is a line break inside a cell.
fn delimited(table: &str, delimiter: char) -> String {
    let quoted = |cell: &str| {
        if cell.contains([delimiter, '¶']) {
            format!("\"{}\"", cell.replace('¶', "\n"))
        } else {
            cell.into()
        }
    };
    let line =
        |row: &str| row.split('|').map(quoted).collect::<Vec<String>>().join(&delimiter.to_string()) + "\n";
    table.lines().map(line).collect()
}

#[track_caller]
fn reads_the_same(desk: &Desk, file: &str, currency: &str, way: &str) {
    let ran = desk.run(&format!("price {file} --currency {currency} --format json"));
    assert_eq!(ran.code, 0, "{way}: {}", ran.err);
    assert_eq!(fields(&ran.json()["rows"], "offer_id product cost street"), PRICES, "{way}");
    assert!(!ran.out.contains("unread"), "{way}: {}", ran.out);
}

#[test]
fn titles_blank_rows_headings_and_totals_change_nothing() {
    let [first, second, third] = ROWS;
    let desk = Desk::new();
    for table in [
        format!("Example Distribution\nPrices for December 2026|||\n\n|||\n{}", clean()),
        format!("{HEADINGS}\n{first}\n\n|||\n{second}\n{third}\n\n"),
        format!("{HEADINGS}\nDocument Cloud|||\n{first}\n|Creative Cloud||\n{second}\n{HEADINGS}\n{third}"),
        format!("{}Total||1974.20|1955.88\n|Sum|1974.20|\nAll prices exclude tax.", clean()),
        clean().replace(HEADINGS, "PART NUMBER| product  description |Partner¶Price|estimated_street_price"),
    ] {
        reads_the_same(desk.write("list.csv", delimited(&table, ';')), "list.csv", "EUR", &table);
        desk.workbook("list.xlsx", &[("Prices", &table.replace('¶', "\r"))]);
        reads_the_same(&desk, "list.xlsx", "EUR", &table);
    }
}

#[test]
fn every_usual_heading_is_recognised() {
    let desk = Desk::new();
    for headings in [
        "Offer ID|Product Family|DTP per Year /Per TXn|ESP per Year/Per Txn",
        "SKU|Description|Reseller Price|MSRP",
        "MPN|Description|Cost|SRP",
        "Herstellernummer|Bezeichnung|Händler-EK|ESP",
    ] {
        desk.write("list.csv", delimited(&clean().replace(HEADINGS, headings), ','));
        reads_the_same(&desk, "list.csv", "EUR", headings);
    }
}

#[test]
fn any_delimiter_encoding_and_line_end_reads_the_same() {
    type Encoder = fn(&str) -> Vec<u8>;
    let encodings: [(&str, Encoder); 5] = [
        ("UTF-8", |text| text.into()),
        ("UTF-8 with a BOM", |text| format!("\u{feff}{text}").into()),
        ("UTF-16 LE", |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect()),
        ("UTF-16 BE", |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_be_bytes).collect()),
        ("Windows-1252", |text| text.chars().map(|letter| letter as u8).collect()),
    ];
    let desk = Desk::new();
    for (encoding, encode) in encodings {
        for delimiter in [',', ';', '\t'] {
            for end in ["\n", "\r\n", "\r"] {
                desk.write("list.csv", encode(&delimited(&clean(), delimiter).replace('\n', end)));
                reads_the_same(&desk, "list.csv", "EUR", &format!("{encoding} {delimiter:?} {end:?}"));
            }
        }
    }
}

#[test]
fn prices_as_text_read_the_same_in_any_notation() {
    let desk = Desk::new();
    for (currency, prices) in [
        ("USD", ["365", "455.88", "1,234.56", "1,500", "374.64"]),
        ("EUR", ["365,00", "455,88", "1.234,56", "1.500", "374,64"]),
        ("EUR", ["365,00", "455,88", "1 234,56", "1\u{a0}500,00", "374,64"]),
        ("EUR", ["３６５", "４５５．８８", "１，２３４．５６", "１５００", "374.64"]),
        ("CHF", ["365.00", "455.88", "1'234.56", "1’500.00", "374.64"]),
        ("USD", ["$365.00", "$455.88", "$1,234.56", "$ 1,500.00", "$374.64"]),
        ("EUR", ["365,00 €", "455,88 €", "1.234,56 €", "1.500,00 €", "374,64 €"]),
    ] {
        for delimiter in [',', ';'] {
            desk.write("list.csv", delimited(&priced(prices), delimiter));
            reads_the_same(&desk, "list.csv", currency, prices[2]);
        }
        reads_the_same(
            desk.workbook("list.xlsx", &[("Prices", &priced(prices))]),
            "list.xlsx",
            currency,
            prices[2],
        );
    }
}

#[test]
fn numbers_formulas_and_stored_floats_read_the_same_whatever_the_extension() {
    let table = priced(["#365", "=400+55.88→455.88", "#1234.56", "=C2*0+1500→1500", "#374.63999999999999"]);
    let desk = Desk::new();
    desk.workbook("list.csv", &[("Notes", "Prices exclude tax."), ("Commercial", &table)]);
    reads_the_same(&desk, "list.csv", "EUR", "a workbook named as CSV");
    reads_the_same(
        desk.write("list.xlsx", delimited(&clean(), '\t')),
        "list.xlsx",
        "EUR",
        "TSV named as a workbook",
    );
}

#[test]
fn a_date_is_the_same_as_a_cell_a_serial_number_or_text() {
    let desk = Desk::new();
    let list = |date: &str| {
        format!("{HEADINGS}|ACD Indicator|ACD Effective Date\n{}||\n{}|Delete|{date}", ROWS[0], ROWS[1])
    };
    desk.workbook("old.xlsx", &[("Prices", &format!("{HEADINGS}\n{}\n{}", ROWS[0], ROWS[1]))]);
    for date in [
        "@2026-11-25",
        "#46351",
        "2026-11-25",
        "25.11.2026",
        "25/11/2026",
        "11/25/2026",
        "25-Nov-2026",
        "November 25, 2026",
    ] {
        desk.workbook("new.xlsx", &[("Prices", &list(date))]);
        let removed = |today: &str| {
            let changes = desk.json(&format!("compare old.xlsx new.xlsx --currency EUR --today {today}"));
            fields(&changes["removed"], "offer_id").len()
        };
        assert_eq!((removed("2026-11-24"), removed("2026-11-25")), (0, 1), "{date}");
    }
}

#[test]
fn libreoffice_saves_it_in_four_formats_with_the_same_prices() {
    let desk = Desk::new();
    let table = priced(["#365", "#455.88", "=1000+234.56→1234.56", "#1500", "#374.64"]);
    desk.workbook("list.xlsx", &[("Prices", &format!("December prices\n\n{table}"))]);
    for format in ["xlsx", "xls", "ods", office::CSV] {
        office::convert(&desk, &["list.xlsx"], format, "saved", true);
        let file = format!("saved/list.{}", format.split(':').next().unwrap());
        reads_the_same(&desk, &file, "EUR", format);
    }
}
