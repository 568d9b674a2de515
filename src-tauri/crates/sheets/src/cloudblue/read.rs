use std::path::{Path, PathBuf};

use pricedesk_core::cloudblue::{Column, Entry, PriceFile, Row};

use crate::{
    Error, Result,
    header::find_header,
    read::{Cell, Format, Workbook},
};

/// A sheet with fewer of CloudBlue's headings than this is some other kind of file.
const FEWEST_HEADINGS: usize = 5;

/// A price file, and where it came from.
#[derive(Debug, Clone)]
pub struct Source {
    pub file: PriceFile,
    pub(super) path: PathBuf,
    pub(super) sheet: String,
}

/// Reads a price file of any mode. Faults in its headings and cells are left for the check to name.
pub fn read(path: &Path) -> Result<Source> {
    let wrong_kind = |why: &str| {
        let message = format!("“{}” is not a CloudBlue price file: {why}", path.display());
        Error::new("not-a-price-file", message).in_file(path)
    };
    let mut book = Workbook::open(path)?;
    if book.format() != Format::Xlsx {
        return Err(wrong_kind("CloudBlue takes only Excel workbooks. Save it as .xlsx."));
    }
    let header = find_header(&mut book, FEWEST_HEADINGS, |heading| Column::headed(heading).is_some())?;
    let header = header.ok_or_else(|| {
        wrong_kind(
            "row 1 has no headings such as “MPN” and “Fee type”. Choose a file exported from CloudBlue.",
        )
    })?;

    let mut other_sheets: Vec<_> = book.sheets().iter().map(|sheet| sheet.name.clone()).collect();
    let sheet = other_sheets.remove(header.sheet);
    let mut file =
        PriceFile { other_sheets, header_row: header.row, headings: header.headings, rows: Vec::new() };
    let places: Vec<_> =
        Column::ALL.into_iter().filter_map(|column| Some((column, file.place_of(column)?))).collect();
    for cells in book.rows(header.sheet)?.iter().filter(|cells| cells.number > header.row) {
        let mut row = Row::new(cells.number);
        for &(column, place) in &places {
            row.set(column, entry(cells.cell(place)));
        }
        if row != Row::new(cells.number) {
            file.rows.push(row);
        }
    }
    Ok(Source { file, path: path.to_owned(), sheet })
}

fn entry(cell: Cell<'_>) -> Entry {
    match cell {
        Cell::Number(number) => Entry::Number(number),
        Cell::Date(date) => Entry::Date(date),
        other => Entry::text(&other.text()),
    }
}

impl Source {
    /// Refuses a file that lacks a column which filling matches on or writes to.
    pub fn require_fillable(&self) -> Result<()> {
        let (mode, file) = (self.file.mode(), &self.file);
        let period =
            if mode.has(Column::BillingPeriod) { Column::BillingPeriod } else { Column::SubscriptionPeriod };
        let needed = [
            period,
            Column::Mpn,
            Column::FeeType,
            Column::LowerLimit,
            Column::RatingAttribute,
            Column::LevelHint,
            Column::EffectiveDate,
            Column::Currency,
        ];
        let missing = needed.into_iter().filter(|column| file.place_of(*column).is_none());
        let missing: Vec<_> = missing.map(|column| column.heading()).collect();
        let Some(first) = missing.first() else { return Ok(()) };
        let message = format!(
            "Row {} of “{}” has no {}, so its rows cannot be filled. Add what is missing, or export the file from CloudBlue again.",
            file.header_row,
            self.path.display(),
            crate::header::name_columns(&missing)
        );
        Err(Error::new("column-missing", message).in_file(&self.path).at(file.header_row, *first))
    }
}
