//! What a workbook shows beyond its values: merged, hidden, struck and formatted cells.

use rust_xlsxwriter::{FilterCondition, Format, Table, Worksheet};

use crate::{
    office,
    support::{Desk, note_codes},
};

const LIST: &str = "SKU|Product|Currency|Cost
30001001CA01A12|Editor|EUR|#200
30001002CA01A12|Painter|EUR|#310
30001003CA01A12|Cutter|EUR|#420";

fn merge(sheet: &mut Worksheet, ranges: &[(u32, u16, u32, u16)]) {
    for (top, left, bottom, right) in ranges {
        sheet.merge_range(*top, *left, *bottom, *right, "", &Format::new()).unwrap();
    }
}

fn show_as(sheet: &mut Worksheet, column: u16, format: &str) {
    sheet.set_column_format(column, &Format::new().set_num_format(format)).unwrap();
}

/// Writes a workbook of one sheet, and gives its name.
fn write(desk: &Desk, name: &str, table: &str, prepare: impl Fn(&mut Worksheet)) -> String {
    let file = format!("{name}.xlsx");
    desk.formatted_workbook(&file, &[("Prices", table)], prepare);
    file
}

/// Has LibreOffice save the workbooks in each format, and gives what makes a name into each copy's path.
fn copies(desk: &Desk, files: &[String], formats: &[&'static str]) -> Vec<(&'static str, &'static str)> {
    let files: Vec<&str> = files.iter().map(String::as_str).collect();
    formats.iter().for_each(|format| drop(office::convert(desk, &files, format, "saved", false)));
    [(".", "xlsx")].into_iter().chain(formats.iter().map(|format| ("saved", *format))).collect()
}

#[test]
fn a_merged_cell_holds_for_all_that_it_covers_in_every_format() {
    let desk = Desk::new();
    let down = "Example Distribution
SKU|Product|Currency|Cost
Design tools
30001001CA01A12|Editor|EUR|#200
30001001CA02A12|||#190
30001001CA12A12
30001002CA01A12|Painter|EUR|#310
|with brushes";
    let periods = "SKU|Product|Cost (EUR)||MSRP\n||Monthly|Annual|Monthly|Annual\n30001001CA01A12|Editor|#18|#200|#21|#240";
    let levels = "SKU|Product|Cost (EUR)\n||1-9|10-49|50-99|100+\n30001001CA|Editor|#200|#190|#180";
    let files = [
        write(&desk, "down", down, |sheet| {
            merge(
                sheet,
                &[
                    (0, 0, 0, 3),
                    (2, 0, 2, 3),
                    (3, 1, 5, 1),
                    (3, 2, 5, 2),
                    (4, 3, 5, 3),
                    (6, 0, 7, 0),
                    (6, 3, 7, 3),
                ],
            );
        }),
        write(&desk, "periods", periods, |sheet| {
            merge(sheet, &[(0, 0, 1, 0), (0, 1, 1, 1), (0, 2, 0, 3), (0, 4, 0, 5)])
        }),
        write(&desk, "levels", levels, |sheet| merge(sheet, &[(0, 2, 0, 5), (2, 4, 2, 5)])),
    ];
    for (folder, format) in copies(&desk, &files, &["ods", "xls", "xlsx"]) {
        let read = |name: &str, names| desk.priced(&format!("{folder}/{name}.{format}"), names);
        let rows = ["Editor 200.00", "Editor 190.00", "Editor 190.00", "Painter 310.00"];
        assert_eq!(read("down", "product cost"), rows, "{format}");
        assert_eq!(read("periods", "cost street"), ["200.00 240.00"], "{format}");
        let rows = [
            "30001001CA01A12 200.00",
            "30001001CA02A12 190.00",
            "30001001CA03A12 180.00",
            "30001001CA04A12 180.00",
        ];
        assert_eq!(read("levels", "offer_id cost"), rows, "{format}");
    }
}

#[test]
fn a_merged_cell_reaches_down_a_long_list() {
    let desk = Desk::new();
    let rows: String = (1..6_000).map(|number| format!("\n{}CA01A12||#200", 30_001_000 + number)).collect();
    let table = format!("SKU|Product|Cost EUR\n30001000CA01A12|Editor|#200{rows}");
    let file = write(&desk, "long", &table, |sheet| {
        merge(sheet, &[(1, 1, 6_000, 1)]);
        sheet.set_row_hidden(5_990).unwrap();
    });
    assert_eq!(desk.priced(&file, "product"), vec!["Editor"; 5_999]);
}

#[test]
fn what_is_hidden_by_hand_is_left_out_and_what_a_filter_or_a_group_hides_is_not() {
    let desk = Desk::new();
    let columns = |headings: &str| format!("SKU|Currency|{headings}\n30001001CA01A12|EUR|#170|#200");
    let hide_third = |sheet: &mut Worksheet| _ = sheet.set_column_hidden(2).unwrap();
    let filter = |sheet: &mut Worksheet| {
        let condition = FilterCondition::new().add_list_filter("Editor");
        sheet.autofilter(0, 0, 4, 3).unwrap().filter_column(1, &condition).unwrap();
    };
    let files = [
        write(&desk, "column", &columns("Cost|Reseller Price"), hide_third),
        write(&desk, "clearer", &columns("Partner Price|Price Jan 2027"), hide_third),
        write(&desk, "row", LIST, |sheet| _ = sheet.set_row_hidden(2).unwrap()),
        write(&desk, "filter", &format!("{LIST}\n30001001CA01A12|Editor, old|EUR|#170"), filter),
        write(&desk, "group", LIST, |sheet| _ = sheet.group_rows_collapsed(1, 2).unwrap()),
    ];
    for (folder, format) in copies(&desk, &files, &["ods", "xlsx"]) {
        let path = |name: &str| format!("{folder}/{name}.{format}");
        assert_eq!(desk.priced(&path("column"), "cost"), ["200.00"], "{format}");
        desk.run(&format!("price {}", path("clearer")))
            .exits(2)
            .says("hidden")
            .says("--column \"cost=Price Jan 2027\"");
        assert_eq!(desk.priced(&format!("{} --column cost=D", path("clearer")), "cost"), ["200.00"]);
        assert_eq!(desk.priced(&path("row"), "cost"), ["200.00", "420.00"], "{format}");
        assert!(note_codes(&desk.json(&format!("price {}", path("row")))).contains(&"rows-hidden"));
        for name in ["filter", "group"] {
            assert_eq!(desk.priced(&path(name), "cost"), ["200.00", "310.00", "420.00"], "{name} {format}");
        }
    }
}

#[test]
fn a_filter_without_a_condition_does_not_account_for_a_hidden_row() {
    let desk = Desk::new();
    let file = write(&desk, "table", LIST, |sheet| {
        sheet.add_table(0, 0, 3, 3, &Table::new()).unwrap().set_row_hidden(1).unwrap();
    });
    let buttons = write(&desk, "buttons", LIST, |sheet| {
        sheet.autofilter(0, 0, 3, 3).unwrap().set_row_hidden(1).unwrap();
    });
    for file in [file, buttons] {
        assert_eq!(desk.priced(&file, "cost"), ["310.00", "420.00"], "{file}");
    }
}

#[test]
fn a_remembered_column_is_not_used_once_the_sheet_hides_it() {
    let desk = Desk::new();
    let table = "SKU|Currency|Cost|Reseller Price\n30001001CA01A12|EUR|#170|#200";
    desk.json(&format!("import {} --column cost=C", write(&desk, "list-2026-11", table, |_| {})));
    assert_eq!(desk.priced(&write(&desk, "list-2026-12", table, |_| {}), "cost"), ["170.00"]);
    let hiding = write(&desk, "list-2027-01", table, |sheet| _ = sheet.set_column_hidden(2).unwrap());
    assert_eq!(desk.priced(&hiding, "cost"), ["200.00"]);
}

#[test]
fn a_struck_row_is_marked_and_gives_way_to_another_row_for_its_offer() {
    let desk = Desk::new();
    let table = format!("{LIST}\n30001003CA01A12|Cutter|EUR|#450")
        .replace("Cost", "Cost|Remarks")
        .replace("#450", "#450|new");
    let file = write(&desk, "struck", &table, |sheet| {
        let struck = Format::new().set_font_strikethrough();
        sheet.set_row_format(2, &struck).unwrap().set_row_format(3, &struck).unwrap();
    });
    let app = pricedesk_app::App::new(Some(desk.path("data")), None).unwrap();
    for (folder, format) in copies(&desk, &[file], &["ods", "xlsx"]) {
        let list = app
            .read_list_file(&desk.path(&format!("{folder}/struck.{format}")), &Default::default())
            .unwrap()
            .list;
        let read = list.offers.iter().enumerate().map(|(row, offer)| {
            format!("{} {} {}", offer.list_price.unwrap(), offer.struck, list.attributes[0].get(row))
        });
        assert_eq!(
            read.collect::<Vec<_>>(),
            ["200.00 false ", "310.00 true ", "450.00 false new"],
            "{format}"
        );
    }
}

#[test]
fn a_cells_format_names_the_currency_whatever_the_last_file_was_in() {
    let desk = Desk::new();
    let table = "SKU|Cost\n30001001CA01A12|#200";
    desk.json(&format!("import {} --currency EUR", write(&desk, "list", table, |_| {})));
    let formats = [
        ("[$£-809]#,##0.00", "GBP"),
        ("\"£\"#,##0.00;[Red]\\-\"£\"#,##0.00", "GBP"),
        ("_-[$CHF-807]\\ * #,##0.00_-", "CHF"),
        ("#,##0.00\\ \"zł\"", "PLN"),
        ("#,##0.00 [$USD]", "USD"),
        ("[$-809]#,##0.00\\ _£", "EUR"),
    ];
    let mut files: Vec<String> = (0..)
        .zip(formats)
        .map(|(place, (format, _))| {
            write(&desk, &format!("list{place}"), table, |sheet| show_as(sheet, 1, format))
        })
        .collect();
    files.push(write(&desk, "monthly", &table.replace("200", "17"), |sheet| {
        show_as(sheet, 1, "0.00 \"€/month\"")
    }));
    for (folder, extension) in copies(&desk, &files, &["ods", "xlsx"]) {
        for (place, (format, currency)) in formats.iter().enumerate() {
            assert_eq!(
                desk.json(&format!("price {folder}/list{place}.{extension}"))["currency"],
                *currency,
                "{format} {extension}"
            );
        }
        assert_eq!(desk.priced(&format!("{folder}/monthly.{extension}"), "cost"), ["204.00"]);
    }
    desk.run("price list0.xlsx --currency EUR").exits(2).says("£");
}

#[test]
fn a_bare_dollar_format_gives_way_to_the_user_and_a_sheet_of_notes_is_not_followed_in_silence() {
    let desk = Desk::new();
    let table = "SKU|Cost\n30001001CA01A12|#200";
    let file = write(&desk, "list", table, |sheet| show_as(sheet, 1, "\"$\"#,##0.00"));
    let priced = desk.json(&format!("price {file} --currency EUR"));
    assert_eq!((&priced["currency"], &priced["rows"][0]["cost"]), (&"EUR".into(), &"200.00".into()));
    assert!(note_codes(&priced).contains(&"currency-overruled"));

    desk.workbook("noted.xlsx", &[("Prices", table), ("Notes", "Adobe bills us in USD")]);
    assert!(note_codes(&desk.json("price noted.xlsx")).contains(&"currency-elsewhere"));
}

#[test]
fn formats_tell_columns_apart_and_are_asked_about_where_the_words_differ() {
    let desk = Desk::new();
    let two = write(&desk, "two", "SKU|Cost|Cost|MSRP\n30001001CA01A12|#170|#200|#240", |sheet| {
        [(1, "£0.00"), (2, "0.00 €"), (3, "0.00 €")]
            .into_iter()
            .for_each(|(column, format)| show_as(sheet, column, format));
    });
    desk.run(&format!("price {two}")).exits(2).says("--currency");
    assert_eq!(desk.priced(&format!("{two} --currency EUR"), "cost street"), ["200.00 240.00"]);
    assert_eq!(desk.priced(&format!("{two} --currency GBP"), "cost street"), ["170.00 -"]);

    let stale = write(&desk, "stale", LIST, |sheet| show_as(sheet, 3, "£0.00"));
    desk.run(&format!("price {stale}")).exits(2).says("--currency");
    assert_eq!(desk.priced(&format!("{stale} --currency EUR"), "cost").len(), 3);
}
