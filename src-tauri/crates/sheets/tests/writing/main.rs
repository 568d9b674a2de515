//! The table writer, read back by other libraries.

mod delimited;
mod files;
mod workbook;

use std::{fs::File, io::Read, path::Path};

use jiff::civil::date;
use pricedesk_core::{Currency, Money, Percent};
use pricedesk_sheets::write::{Cell, Column, Sheet};

fn money(text: &str) -> Money {
    text.parse().unwrap()
}

fn percent(text: &str) -> Percent {
    text.parse().unwrap()
}

/// Two order lines, the second without a price.
fn order() -> Sheet<'static> {
    let columns = vec![
        Column::text("Offer ID"),
        Column::integer("Quantity").summed(),
        Column::money("Cost", Currency::USD),
        Column::money("Customer price", Currency::USD),
        Column::margin("Margin", 2, 3),
        Column::date("From"),
    ];
    Sheet::new("Order", columns, 2, |place, row| {
        if place == 0 {
            row.push("00123").push(10).push(money("365.00")).push(money("438.00"));
            row.push(percent("16.67")).push(date(2026, 12, 4));
        } else {
            row.push("Unpriced").push(2).push(None::<Money>);
        }
    })
}

fn order_with_header_block() -> Sheet<'static> {
    order()
        .title("Order history")
        .fact("Date", date(2026, 12, 25))
        .fact("Code", None::<&str>)
        .totals([Cell::from("Total"), 12.into()])
        .remark("Prices exclude tax.")
}

fn names<'a>(names: &'a [&str]) -> Sheet<'a> {
    Sheet::new("Names", vec![Column::text("Name"), Column::integer("Place")], names.len(), |place, row| {
        row.push(names[place]).push(place as u32);
    })
}

fn numbered(rows: usize, columns: usize) -> Sheet<'static> {
    Sheet::new("Numbers", vec![Column::integer("Number"); columns], rows, |place, row| {
        row.push(place as u32);
    })
}

fn part(workbook: &Path, name: &str) -> String {
    let mut text = String::new();
    let mut archive = zip::ZipArchive::new(File::open(workbook).unwrap()).unwrap();
    archive.by_name(name).unwrap().read_to_string(&mut text).unwrap();
    text
}
