//! The benchmark's floor: the two libraries alone read a workbook and write a table as wide as
//! Pricedesk's export, with no recognition, pricing, formats or formulas. `bare_copy IN OUT`

use std::{env, error::Error};

use calamine::{Data, Reader, Xlsx, open_workbook};
use rust_xlsxwriter::Workbook;

/// Part number, product and level; street; the price, for each of the eight figures; a text for the notes.
const COLUMNS: [usize; 13] = [5, 6, 16, 28, 29, 29, 29, 29, 29, 29, 29, 29, 12];

fn main() -> Result<(), Box<dyn Error>> {
    let [_, source, target] = &env::args().collect::<Vec<_>>()[..] else {
        return Err("usage: bare_copy IN OUT".into());
    };
    let range = open_workbook::<Xlsx<_>, _>(source)?.worksheet_range_at(0).ok_or("no sheet")??;
    let mut book = Workbook::new();
    let sheet = book.add_worksheet_with_constant_memory()?;
    for (number, row) in (0..).zip(range.rows()) {
        for (place, column) in (0..).zip(COLUMNS) {
            match &row[column] {
                Data::Float(figure) => sheet.write_number(number, place, *figure)?,
                Data::String(text) => sheet.write_string(number, place, text)?,
                _ => continue,
            };
        }
    }
    Ok(book.save(target)?)
}
