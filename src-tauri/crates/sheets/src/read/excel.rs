//! XLSX and XLS, through calamine.

use calamine::{
    Data, DataRef, ExcelDateTime, Reader, SheetType, SheetVisible, Xls, XlsError, XlsOptions, Xlsx, XlsxError,
};
use jiff::civil::Date;

use super::{
    archive::Source,
    limits::{MAX_COLUMNS, MAX_ROWS},
    refusal::Refusal,
    sink::{Sink, Stop, Value},
    workbook::Sheet,
};

/// The library holds an XLS sheet as a full rectangle, at 32 bytes a cell.
const MAX_XLS_CELLS: usize = 8_000_000;

pub(super) fn open_xlsx(source: Source) -> Result<Xlsx<Source>, Refusal> {
    Xlsx::new(source).map_err(Refusal::damaged)
}

pub(super) fn open_xls(source: Source) -> Result<Xls<Source>, Refusal> {
    let mut options = XlsOptions::default();
    options.max_cells = MAX_XLS_CELLS;
    Xls::new_with_options(source.clone(), options).map_err(|error| match error {
        XlsError::Password => Refusal::Password,
        XlsError::CellLimitExceeded { .. } => Refusal::TooSparse,
        // An XLSX with a password is wrapped in the container of an XLS.
        _ if matches!(Xlsx::new(source), Err(XlsxError::Password)) => Refusal::Password,
        error => Refusal::damaged(error),
    })
}

pub(super) fn sheets(workbook: &impl Reader<Source>) -> Vec<Sheet> {
    let worksheets = workbook.sheets_metadata().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
    worksheets
        .map(|sheet| Sheet { name: sheet.name.clone(), hidden: sheet.visible != SheetVisible::Visible })
        .collect()
}

pub(super) fn decode_xlsx(workbook: &mut Xlsx<Source>, sheet: &str, sink: &mut Sink) -> Result<(), Stop> {
    let mut cells = workbook.worksheet_cells_reader(sheet).map_err(Refusal::damaged)?;
    // One formatted column or row stretches an ordinary sheet's claim in one direction, so only both count.
    let (last_row, last_column) = cells.dimensions().end;
    if last_row >= MAX_ROWS && last_column as usize >= MAX_COLUMNS {
        return Err(Refusal::ClaimsTooMuch.into());
    }
    while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(Refusal::damaged)? {
        let error;
        let value = match &cell.value {
            DataRef::SharedString(text) => Value::Text(text),
            DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
                Value::Text(text)
            }
            DataRef::Float(float) => Value::Number(*float),
            DataRef::Int(integer) => Value::Number(*integer as f64),
            DataRef::Bool(truth) => Value::Bool(*truth),
            DataRef::DateTime(moment) => date_or_number(moment),
            DataRef::Error(kind) => {
                error = kind.to_string();
                Value::Error(&error)
            }
            DataRef::Empty if cell.formula.is_some() => Value::Error("formula without a stored result"),
            DataRef::Empty => continue,
        };
        sink.put(cell.pos.0, cell.pos.1 as usize, value)?;
    }
    Ok(())
}

pub(super) fn decode_xls(workbook: &mut Xls<Source>, sheet: &str, sink: &mut Sink) -> Result<(), Stop> {
    let range = workbook.worksheet_range(sheet).map_err(Refusal::damaged)?;
    let (top, left) = range.start().unwrap_or_default();
    for (row, column, data) in range.used_cells() {
        let error;
        let value = match data {
            Data::String(text) | Data::DateTimeIso(text) | Data::DurationIso(text) => Value::Text(text),
            Data::Float(float) => Value::Number(*float),
            Data::Int(integer) => Value::Number(*integer as f64),
            Data::Bool(truth) => Value::Bool(*truth),
            Data::DateTime(moment) => date_or_number(moment),
            Data::Error(kind) => {
                error = kind.to_string();
                Value::Error(&error)
            }
            Data::Empty => continue,
        };
        sink.put(top + row as u32, left as usize + column, value)?;
    }
    Ok(())
}

/// The day of a date cell. A time of day, a duration, or a count beyond the calendar stays a number.
fn date_or_number(moment: &ExcelDateTime) -> Value<'static> {
    let date = (moment.is_datetime() && (1.0..2_958_466.0).contains(&moment.as_f64())).then(|| {
        let (year, month, day, ..) = moment.to_ymd_hms_milli();
        Date::new(year as i16, month as i8, day as i8).ok()
    });
    date.flatten().map_or(Value::Number(moment.as_f64()), Value::Date)
}
