use std::{fs::File, io, io::BufWriter, io::Write, ops::Range};

use jiff::civil::{Date, date};
use pricedesk_core::Decimal;
use rust_xlsxwriter::{
    DocProperties, Format, Formula, IgnoreError, Workbook, Worksheet, XlsxError, utility::cell_range,
};

use super::{Advance, Cell, Column, Sheet, Stop, chunks::in_chunks, column::Kind, look};
use crate::{Error, contain::contain};

/// A sheet with more cells than this goes through a temporary file, which bounds the memory it takes.
const CELLS_IN_MEMORY: usize = 100_000;
/// Several times faster than the usual level, for a file that is about a fifth larger.
const QUICK_COMPRESSION: u8 = 2;

pub(super) fn write(file: &mut File, sheets: &[Sheet<'_>], advance: Advance<'_>) -> Result<(), Stop> {
    // The library panics when its temporary file cannot be written.
    contain(|| assemble(file, sheets, advance)).unwrap_or_else(|| Err(no_temporary_space()))
}

fn assemble(file: &mut File, sheets: &[Sheet<'_>], advance: Advance<'_>) -> Result<(), Stop> {
    let mut workbook = Workbook::new();
    if let Some(title) = sheets.first().and_then(|sheet| sheet.title.as_deref()) {
        workbook.set_properties(&DocProperties::new().set_title(title.replace(char::is_control, " ")));
    }
    for sheet in sheets {
        let worksheet = if sheet.rows.saturating_mul(sheet.width()) > CELLS_IN_MEMORY {
            workbook.set_zip_compression_level(QUICK_COMPRESSION);
            workbook.add_worksheet_with_constant_memory().map_err(|_| no_temporary_space())?
        } else {
            workbook.add_worksheet()
        };
        let longest = vec![0; sheet.width()];
        Page { worksheet, sheet, row: 0, longest }.write(advance)?;
    }
    let mut out = BufWriter::with_capacity(1 << 16, Fused { file, fault: None });
    workbook.save_to_writer(&mut out)?;
    out.flush()?;
    out.get_mut().fault.take().map_or(Ok(()), |fault| Err(fault.into()))
}

/// Keeps the first fault for afterwards: the zip writer would print it a second time as it is dropped.
struct Fused<'a> {
    file: &'a mut File,
    fault: Option<io::Error>,
}

impl Write for Fused<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.fault.is_none() {
            self.fault = self.file.write_all(bytes).err();
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// A cell, and the formula that gives it.
type Entry<'a> = (Cell<'a>, Option<Formula>);

/// The cells of some rows of a body that begins in row `first`. Their formulas are made here, beside the one writer.
fn with_formulas<'a>(sheet: &Sheet<'a>, places: Range<usize>, first: u32) -> Vec<Entry<'a>> {
    let (start, mut text) = (places.start, String::new());
    let entry = |(place, cell): (usize, Cell<'a>)| {
        let (row, column) = (start + place / sheet.width(), &sheet.columns[place % sheet.width()]);
        let formula = formula_of(column, &cell, first + row as u32, &mut text);
        (cell, formula)
    };
    sheet.cells(places).into_iter().enumerate().map(entry).collect()
}

/// The column's formula for this row, counted from 0. `text` is room to write it in.
fn formula_of(column: &Column, cell: &Cell<'_>, row: u32, text: &mut String) -> Option<Formula> {
    text.clear();
    column.formula.as_ref()?.write(row + 1, text);
    giving(cell, text)
}

/// Only a number is written as a formula's result.
fn giving(cell: &Cell<'_>, formula: &str) -> Option<Formula> {
    figure(cell).map(|result| Formula::new(formula).set_result(result.to_string()))
}

/// One sheet, written from the top down.
struct Page<'w, 'a> {
    worksheet: &'w mut Worksheet,
    sheet: &'w Sheet<'a>,
    /// The next row to write, from 0.
    row: u32,
    longest: Vec<usize>,
}

impl Page<'_, '_> {
    fn write(mut self, advance: Advance<'_>) -> Result<(), Stop> {
        let sheet = self.sheet;
        self.worksheet.set_name(sheet_name(&sheet.name))?;
        self.header_block()?;
        let headings = self.row;
        self.headings()?;
        let formats: Vec<_> = sheet.columns.iter().map(look::body).collect();
        for (place, format) in (0..).zip(&formats) {
            self.worksheet.set_column_format(place, format)?;
        }
        in_chunks(
            sheet.rows,
            |places| with_formulas(sheet, places, headings + 1),
            |cells, rows| {
                let mut cells = cells.into_iter();
                (0..rows).try_for_each(|_| self.body_row(cells.by_ref().take(sheet.width()), &formats))?;
                advance(rows)
            },
        )?;
        let last = self.row - 1;
        self.totals(headings + 1)?;
        for remark in &sheet.remarks {
            self.row += 1;
            self.worksheet.write_string_with_format(self.row, 0, remark, &look::label())?;
        }
        Ok(self.finish(headings, last)?)
    }

    fn header_block(&mut self) -> Result<(), XlsxError> {
        let sheet = self.sheet;
        if let Some(title) = &sheet.title {
            self.worksheet.set_row_height(0, look::TITLE_HEIGHT)?;
            self.worksheet.write_string_with_format(0, 0, title, &look::title())?;
            self.row += 1;
        }
        for (label, value) in &sheet.facts {
            self.worksheet.write_string_with_format(self.row, 0, label, &look::label())?;
            self.measure(0, &label.as_str().into());
            let format = look::fitted(&look::fact(), value, None).unwrap_or_else(look::fact);
            self.value(1, value, Some(&format))?;
            // Text runs on into the empty cells beside it.
            if !matches!(value, Cell::Text(_)) {
                self.measure(1, value);
            }
            self.row += 1;
        }
        if sheet.has_header_block() {
            self.worksheet.set_row_height(self.row, 8)?;
            self.row += 1;
        }
        Ok(())
    }

    fn headings(&mut self) -> Result<(), XlsxError> {
        self.worksheet.set_row_height(self.row, look::HEADING_HEIGHT)?;
        for (place, column) in (0..=u16::MAX).zip(&self.sheet.columns) {
            self.worksheet.write_string_with_format(
                self.row,
                place,
                &column.heading,
                &look::heading(column),
            )?;
        }
        self.row += 1;
        Ok(())
    }

    fn body_row<'c>(
        &mut self,
        cells: impl Iterator<Item = Entry<'c>>,
        formats: &[Format],
    ) -> Result<(), Stop> {
        let sheet = self.sheet;
        for (place, (((cell, formula), column), format)) in (0..).zip(cells.zip(&sheet.columns).zip(formats))
        {
            // Most cells take their column's format, which spares looking one up for each.
            let format = look::fitted(format, &cell, Some(column));
            self.cell(place, &cell, formula, format.as_ref()).map_err(|error| match error {
                XlsxError::MaxStringLengthExceeded => text_too_long(self.row + 1, column),
                other => other.into(),
            })?;
        }
        self.row += 1;
        Ok(())
    }

    fn totals(&mut self, first: u32) -> Result<(), XlsxError> {
        let sheet = self.sheet;
        if sheet.totals.is_empty() {
            return Ok(());
        }
        for (place, column) in (0..).zip(&sheet.columns) {
            let cell = sheet.totals.get(usize::from(place)).unwrap_or(&Cell::Blank);
            let formula = if column.summed && sheet.rows > 0 {
                giving(cell, &format!("SUM({})", cell_range(first, place, self.row - 1, place)))
            } else {
                formula_of(column, cell, self.row, &mut String::new())
            };
            self.cell(place, cell, formula, Some(&look::total(column)))?;
        }
        self.row += 1;
        Ok(())
    }

    fn cell(
        &mut self,
        place: u16,
        cell: &Cell<'_>,
        formula: Option<Formula>,
        format: Option<&Format>,
    ) -> Result<(), XlsxError> {
        self.measure(place, cell);
        let Some(formula) = formula else { return self.value(place, cell, format) };
        match format {
            Some(format) => self.worksheet.write_formula_with_format(self.row, place, formula, format),
            None => self.worksheet.write_formula(self.row, place, formula),
        }
        .map(drop)
    }

    fn value(&mut self, place: u16, cell: &Cell<'_>, format: Option<&Format>) -> Result<(), XlsxError> {
        let (worksheet, row) = (&mut *self.worksheet, self.row);
        let number = match cell {
            Cell::Date(day) => serial_number(*day),
            other => figure(other).map(float),
        };
        let text = match cell {
            Cell::Text(text) => text.to_string(),
            Cell::Date(day) if number.is_none() => day.to_string(),
            _ => String::new(),
        };
        match (number, format) {
            (Some(number), Some(format)) => worksheet.write_number_with_format(row, place, number, format),
            (Some(number), None) => worksheet.write_number(row, place, number),
            (None, Some(format)) => worksheet.write_string_with_format(row, place, text, format),
            (None, None) => worksheet.write_string(row, place, text),
        }
        .map(drop)
    }

    fn measure(&mut self, place: u16, cell: &Cell<'_>) {
        if let Some(longest) = self.longest.get_mut(usize::from(place)) {
            *longest = look::characters(cell).max(*longest);
        }
    }

    fn finish(self, headings: u32, last: u32) -> Result<(), XlsxError> {
        let Self { worksheet, sheet, longest, .. } = self;
        for (place, (column, longest)) in (0..).zip(sheet.columns.iter().zip(longest)) {
            worksheet.set_column_width(place, look::width(column, longest))?;
            if column.kind == Kind::Text && last > headings {
                worksheet.ignore_error_range(
                    headings + 1,
                    place,
                    last,
                    place,
                    IgnoreError::NumberStoredAsText,
                )?;
            }
        }
        worksheet.autofilter(headings, 0, last, sheet.width() as u16 - 1)?;
        worksheet.set_freeze_panes(headings + 1, 0)?.set_repeat_rows(headings, headings)?;
        worksheet.set_landscape().set_print_fit_to_pages(1, 0).set_margins(0.5, 0.5, 0.6, 0.7, 0.3, 0.3);
        worksheet.set_footer(format!("&L&8&A&R&8{}", sheet.page_number));
        Ok(())
    }
}

/// The number that a spreadsheet holds for a cell: 0.2 for 20%.
fn figure(cell: &Cell<'_>) -> Option<Decimal> {
    match cell {
        Cell::Number(number) => Some(*number),
        Cell::Percent(percent) => Some(percent.fraction()),
        _ => None,
    }
}

/// The float nearest to a decimal, which prints as that decimal again: one division of two exact floats.
fn float(number: Decimal) -> f64 {
    number.mantissa() as f64 / 10_i128.pow(number.scale()) as f64
}

/// Excel's day count; nothing before March 1900, where spreadsheets disagree on it.
fn serial_number(day: Date) -> Option<f64> {
    (day >= date(1900, 3, 1)).then(|| (day.duration_since(date(1899, 12, 30)).as_hours() / 24) as f64)
}

/// The name without what Excel forbids in one.
fn sheet_name(name: &str) -> String {
    let allowed = name.chars().filter(|letter| !letter.is_control() && !r"[]:*?/\".contains(*letter));
    let name: String = allowed.take(31).collect();
    Some(name.trim_matches('\'')).filter(|name| !name.is_empty()).unwrap_or("Sheet").into()
}

fn no_temporary_space() -> Stop {
    let message = format!(
        "A workbook this large needs room in the temporary folder “{}”, which is full or cannot be written to. \
         Free some space there, or export as CSV.",
        std::env::temp_dir().display()
    );
    Stop::Refused(Error::new("disk-full", message))
}

fn text_too_long(row: u32, column: &Column) -> Stop {
    let message = format!(
        "The text in row {row} of “{}” is longer than the 32,767 characters that a workbook's cell holds. Export as CSV.",
        column.heading
    );
    Stop::Refused(Error::new("text-too-long", message).at(row, &column.heading))
}

impl From<XlsxError> for Stop {
    fn from(error: XlsxError) -> Self {
        let message = match error {
            XlsxError::IoError(error) => return Self::Io(error),
            XlsxError::RowColumnLimitError => {
                "The table is larger than the 1,048,576 rows and 16,384 columns of a workbook. Export as CSV."
                    .into()
            }
            other => format!("The workbook could not be made: {other} Export as CSV."),
        };
        Self::Refused(Error::new("workbook-limit", message))
    }
}
