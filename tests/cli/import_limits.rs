//! Files past the limits are refused by name, by a program that may use little memory.

use std::{
    fs::{self, File},
    io::{Read, Write},
    process::Command,
};

use zip::{ZipArchive, ZipWriter, write::SimpleFileOptions};

use crate::support::{Desk, Ran};

const SHEET: &str = "xl/worksheets/sheet1.xml";

/// Prices a file with at most 400 MB of data, where the system can set such a limit.
fn refused(desk: &Desk, file: &str) -> Ran {
    if cfg!(windows) {
        return desk.run(&format!("price --currency EUR {file}")).exits(2);
    }
    let mut shell = Command::new("sh");
    shell.args(["-c", r#"ulimit -d 400000 && exec "$@""#, "sh", env!("CARGO_BIN_EXE_pricedesk-cli")]);
    shell.args(["price", "--currency", "EUR", "--data-dir"]).arg(desk.path("data")).arg(desk.path(file));
    Ran::from(shell.output().unwrap()).exits(2)
}

/// A small workbook whose sheet has been rewritten.
fn tampered(change: impl Fn(String) -> String) -> Desk {
    let desk = Desk::new();
    desk.workbook("sound.xlsx", &[("Prices", "SKU|Cost\n65304578CA01A12|#365")]);
    let mut sound = ZipArchive::new(File::open(desk.path("sound.xlsx")).unwrap()).unwrap();
    let mut out = ZipWriter::new(File::create(desk.path("list.xlsx")).unwrap());
    for place in 0..sound.len() {
        let (mut part, mut text) = (sound.by_index(place).unwrap(), String::new());
        part.read_to_string(&mut text).unwrap();
        let name = String::from_utf8(part.name_raw().to_vec()).unwrap();
        out.start_file(&name, SimpleFileOptions::default()).unwrap();
        out.write_all(if name == SHEET { change(text) } else { text }.as_bytes()).unwrap();
    }
    out.finish().unwrap();
    desk
}

/// Makes the archive's table of contents say that the sheet unpacks to `size` bytes.
fn declare(desk: &Desk, size: u32) {
    let mut bytes = fs::read(desk.path("list.xlsx")).unwrap();
    let name = bytes.windows(SHEET.len()).rposition(|window| window == SHEET.as_bytes()).unwrap();
    // The name follows an entry's 46 bytes, and the size starts at its 24th.
    bytes[name - 22..name - 18].copy_from_slice(&size.to_le_bytes());
    desk.write("list.xlsx", bytes);
}

#[test]
fn a_file_over_200_mb_is_refused() {
    let desk = Desk::new();
    File::create(desk.path("list.csv")).unwrap().set_len(201 << 20).unwrap();
    refused(&desk, "list.csv").says("200 MB");
}

#[test]
fn a_small_file_that_unpacks_to_gigabytes_is_refused() {
    let desk = tampered(|sheet| sheet);
    declare(&desk, 3 << 30);
    refused(&desk, "list.xlsx").says("1 GB");
}

#[test]
fn a_part_that_hides_its_size_is_refused() {
    let desk =
        tampered(|sheet| sheet.replace("<sheetData>", &format!("<sheetData>{}", "<!---->".repeat(100_000))));
    declare(&desk, 1000);
    refused(&desk, "list.xlsx").says("unpacks");
}

#[test]
fn a_sheet_is_judged_by_the_cells_it_uses_not_by_those_it_claims() {
    let claiming = tampered(|sheet| sheet.replace(r#"ref="A1:B2""#, r#"ref="A1:XFD1048576""#));
    assert_eq!(claiming.json("price list.xlsx --currency EUR")["rows"][0]["cost"], "365.00");
    let long = tampered(|sheet| {
        sheet
            .replace(r#"2""#, r#"1000001""#)
            .replace(r#"spans="1:1000001""#, "")
            .replace("A1:B1000001", "A1:B2")
    });
    refused(&long, "list.xlsx").says("1,000,000 rows");
    let wide = tampered(|sheet| sheet.replace(r#"r="B2""#, r#"r="ALM2""#));
    refused(&wide, "list.xlsx").says("1,000 columns");
}

#[test]
fn a_text_file_with_too_many_rows_or_columns_is_refused() {
    let desk = Desk::new();
    desk.write("wide.csv", format!("SKU,Cost{}\n65304578CA01A12,365\n", ",x".repeat(999)));
    refused(&desk, "wide.csv").says("1,000 columns");
    desk.write("long.csv", format!("SKU,Cost\n{}65304578CA01A12,365\n", "\n".repeat(1_000_000)));
    refused(&desk, "long.csv").says("1,000,000 rows");
}

#[test]
fn a_formula_without_a_stored_result_is_not_a_blank_price() {
    for formula in ["<f>1+1</f>", "<f>1+1</f><v/>", r#"<f t="shared" si="0"/><v></v>"#] {
        refused(&tampered(|sheet| sheet.replace("<v>365</v>", formula)), "list.xlsx")
            .says("without a stored result");
    }
}
