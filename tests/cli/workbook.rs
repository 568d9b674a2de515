//! Workbooks written and read without Pricedesk's own code.

use calamine::{Reader, Xlsx, open_workbook};
use rust_xlsxwriter::{ExcelDateTime, Format, Formula, Workbook, Worksheet};

use crate::support::Desk;

impl Desk {
    /// Writes sheets whose rows are lines and whose cells are split at `|`.
    ///
    /// `#3.5` is a number, `@2026-01-31` a date, `=1+1→2` a formula with its result, and anything else text.
    pub fn workbook(&self, name: &str, sheets: &[(&str, &str)]) -> &Self {
        self.formatted_workbook(name, sheets, |_| {})
    }

    /// The same, with each sheet's cells merged, hidden or formatted by `prepare` before they are written.
    pub fn formatted_workbook(
        &self,
        name: &str,
        sheets: &[(&str, &str)],
        prepare: impl Fn(&mut Worksheet),
    ) -> &Self {
        let (mut book, date) = (Workbook::new(), Format::new().set_num_format("m/d/yyyy"));
        for (title, rows) in sheets {
            let sheet = book.add_worksheet().set_name(*title).unwrap();
            prepare(sheet);
            for (row, line) in (0..).zip(rows.lines()) {
                for (column, cell) in (0..).zip(line.split('|')).filter(|(_, cell)| !cell.is_empty()) {
                    if let Some(number) = cell.strip_prefix('#') {
                        sheet.write_number(row, column, number.parse::<f64>().unwrap())
                    } else if let Some(day) = cell.strip_prefix('@') {
                        sheet.write_datetime_with_format(
                            row,
                            column,
                            ExcelDateTime::parse_from_str(day).unwrap(),
                            &date,
                        )
                    } else if let Some((formula, result)) = cell.split_once('→') {
                        sheet.write_formula(row, column, Formula::new(formula).set_result(result))
                    } else {
                        sheet.write_string(row, column, cell)
                    }
                    .unwrap();
                }
            }
        }
        book.save(self.path(name)).unwrap();
        self
    }

    /// A sheet's rows, each with its cells joined by `|`.
    pub fn sheet(&self, name: &str, place: usize) -> Vec<String> {
        let mut book: Xlsx<_> = open_workbook(self.path(name)).unwrap();
        let range = book.worksheet_range_at(place).unwrap().unwrap();
        let shown = |cell: &calamine::Data| match cell {
            calamine::Data::DateTime(moment) => {
                let (year, month, day, ..) = moment.to_ymd_hms_milli();
                format!("{year}-{month:02}-{day:02}")
            }
            other => other.to_string(),
        };
        range.rows().map(|row| row.iter().map(shown).collect::<Vec<_>>().join("|")).collect()
    }
}
