use std::path::PathBuf;

use calamine::{Data, DataType, Reader, Xlsx, open_workbook};
use jiff::civil::date;
use pricedesk_sheets::write::{self, Column, Sheet};
use tempfile::TempDir;

use crate::{money, names, numbered, order, order_with_header_block, part};

fn saved(sheets: &[Sheet]) -> (TempDir, PathBuf) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("out.xlsx");
    write::save(&path, sheets).unwrap();
    (folder, path)
}

fn cells(sheet: Sheet) -> Vec<Vec<Data>> {
    let (_folder, path) = saved(&[sheet]);
    let mut workbook: Xlsx<_> = open_workbook(path).unwrap();
    workbook.worksheet_range_at(0).unwrap().unwrap().rows().map(<[Data]>::to_vec).collect()
}

fn serial(cell: &Data) -> f64 {
    cell.get_datetime().unwrap().as_f64()
}

#[test]
fn ids_are_text_prices_are_numbers_and_dates_are_dates() {
    let rows = cells(order());
    assert_eq!(rows[0][0], "Offer ID");
    assert_eq!(rows[1][0], "00123");
    assert_eq!(rows[1][1..5], [10.0, 365.0, 438.0, 0.1667].map(Data::Float));
    assert_eq!(serial(&rows[1][5]), 46360.0);
    assert_eq!(rows[2][2..], [const { Data::Empty }; 4]);
}

#[test]
fn formulas_are_live_and_hold_their_results() {
    let (_folder, path) = saved(&[order_with_header_block()]);
    let sheet = part(&path, "xl/worksheets/sheet1.xml");
    assert!(sheet.contains("ROUND(ROUND(D5-C5,4)/D5,4),\"\")</f><v>0.1667</v>"), "{sheet}");
    assert!(sheet.contains("<f>SUM(B5:B6)</f><v>12</v>"));
    assert_eq!(sheet.matches("<f>").count(), 2);
}

#[test]
fn the_headings_are_frozen_and_filtered_and_the_table_prints_one_page_wide() {
    let (_folder, path) = saved(&[order_with_header_block()]);
    let sheet = part(&path, "xl/worksheets/sheet1.xml");
    for expected in [r#"ySplit="4""#, r#"<autoFilter ref="A4:F6""#, r#"fitToPage="1""#, r#"fitToHeight="0""#]
    {
        assert!(sheet.contains(expected), "{expected} is not in {sheet}");
    }
    assert!(part(&path, "xl/styles.xml").contains("[$$-409]#,##0.00"));
}

#[test]
fn the_header_block_leaves_out_blank_facts() {
    let rows = cells(order_with_header_block());
    let first: Vec<_> = rows.iter().map(|row| row[0].to_string()).collect();
    assert_eq!(
        first,
        ["Order history", "Date", "", "Offer ID", "00123", "Unpriced", "Total", "", "Prices exclude tax."]
    );
    assert_eq!(serial(&rows[1][1]), 46381.0);
}

#[test]
fn text_stays_the_text_that_it_was() {
    let awkward = ["=1+1", "<img src=x>", "'; DROP TABLE", " padded ", "_x0041_", "bell\u{7}", "日本語"];
    let rows = cells(names(&awkward));
    assert_eq!(rows[1..].iter().map(|row| row[0].get_string().unwrap()).collect::<Vec<_>>(), awkward);
}

#[test]
fn a_general_column_keeps_each_kind_of_cell() {
    let rows = cells(Sheet::new("a/b: [c]", vec![Column::general("Theirs"); 4], 1, |_, row| {
        row.push("7")
            .push(money("374.64"))
            .push(date(2026, 12, 4))
            .push(date(1850, 1, 2))
            .push("one too many");
    }));
    assert_eq!(rows[1][..2], [Data::String("7".into()), Data::Float(374.64)]);
    assert_eq!(serial(&rows[1][2]), 46360.0);
    assert_eq!(rows[1][3..], [Data::String("1850-01-02".into())]);
}

#[test]
fn a_long_table_is_whole_in_order_and_formatted() {
    let (_folder, path) = saved(&[numbered(3000, 40), order()]);
    let mut workbook: Xlsx<_> = open_workbook(&path).unwrap();
    assert_eq!(workbook.sheet_names(), ["Numbers", "Order"]);
    let numbers = workbook.worksheet_range("Numbers").unwrap();
    assert!(numbers.rows().skip(1).map(|row| row[0].as_i64().unwrap()).eq(0..3000));
    assert!(part(&path, "xl/worksheets/sheet1.xml").contains(r#"<c r="A3001" s=""#));
    assert_eq!(serial(&workbook.worksheet_range("Order").unwrap()[(1, 5)]), 46360.0);
}

#[test]
fn text_too_long_for_a_cell_is_refused_with_its_place() {
    let folder = tempfile::tempdir().unwrap();
    let error =
        write::save(&folder.path().join("out.xlsx"), &[names(&["a", &"x".repeat(40_000)])]).unwrap_err();
    assert_eq!((error.code, error.row, error.column.as_deref()), ("text-too-long", Some(3), Some("Name")));
    assert_eq!(folder.path().read_dir().unwrap().count(), 0);
}
