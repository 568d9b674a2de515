//! XLSX and XLS, through calamine.

use std::collections::HashMap;

use calamine::{
    Data, DataRef, ExcelDateTime, Reader, SheetType, SheetVisible, Style, Xls, XlsError, XlsOptions, Xlsx,
    XlsxError,
};
use jiff::civil::Date;

use super::{
    archive::{Archive, Source, small_part},
    look::Look,
    markup::{self, Markup, attribute},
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

/// The markup of an XLSX workbook's sheets by their names, from that of its parts.
pub(super) fn markup_of_sheets(
    archive: &mut Archive,
    mut parts: HashMap<String, Markup>,
) -> HashMap<String, Markup> {
    let has_filtered_table = parts.iter().any(|(name, part)| name.contains("tables/") && part.filters);
    let mut pairs = |part: &str, element: &str, [key, value]: [&str; 2]| -> HashMap<String, String> {
        let xml = small_part(archive, part);
        let start = format!("<{}{element} ", markup::prefix_of(&xml, element).unwrap_or_default());
        let tags = markup::tags(&xml, start.as_bytes());
        tags.filter_map(|tag| attribute(&tag, key).zip(attribute(&tag, value))).collect()
    };
    let targets = pairs("workbook.xml.rels", "Relationship", ["Id", "Target"]);
    let of_sheet = |(sheet, id): (String, String)| {
        let target = targets.get(&id)?.to_lowercase();
        let from_root = target.trim_start_matches('/');
        let mut markup = parts.remove(&format!("xl/{target}")).or_else(|| parts.remove(from_root))?;
        if has_filtered_table {
            markup.allow_for_filtered_table();
        }
        Some((sheet, markup))
    };
    pairs("workbook.xml", "sheet", ["name", "id"]).into_iter().filter_map(of_sheet).collect()
}

fn look_of(style: &Style) -> Look {
    // The built-in accounting formats show the currency of whoever opens the file. The library spells them with a $.
    let format = style.number_format.as_ref();
    let format =
        format.filter(|it| !(matches!(it.format_id, Some(42 | 44)) && it.format_code.starts_with("_($*")));
    Look {
        struck: style.font.as_ref().is_some_and(|font| font.strikethrough),
        ..format.map(|format| Look::of_format(&format.format_code)).unwrap_or_default()
    }
}

pub(super) fn decode_xlsx(
    workbook: &mut Xlsx<Source>,
    sheet: &str,
    markup: &Markup,
    sink: &mut Sink,
) -> Result<(), Stop> {
    let mut cells = workbook.worksheet_cells_reader(sheet).map_err(Refusal::damaged)?;
    let looks: Vec<Look> = cells.styles().iter().map(look_of).collect();
    markup.hidden_columns.iter().for_each(|columns| sink.hide_columns(columns.clone()));
    while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(Refusal::damaged)? {
        let place @ (row, column) = cell.get_position();
        let error;
        let value = match cell.get_value() {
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
            DataRef::Empty if markup.lacks_result(place) => Value::Error("formula without a stored result"),
            DataRef::Empty => continue,
        };
        sink.visibility = markup.visibility(row);
        let (look, last) = (looks.get(style).copied().unwrap_or_default(), markup.merged_to(place));
        sink.put(row, column as usize, value, look, last)?;
    }
    Ok(())
}

pub(super) fn decode_xls(workbook: &mut Xls<Source>, sheet: &str, sink: &mut Sink) -> Result<(), Stop> {
    let range = workbook.worksheet_range(sheet).map_err(Refusal::damaged)?;
    let (top, left) = range.start().unwrap_or_default();
    let merges = workbook.merge_cells_by_sheet_name(sheet).map_err(Refusal::damaged)?;
    let merges: HashMap<_, _> = merges.iter().map(|merge| (merge.start, merge.end)).collect();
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
        let place = (top + row as u32, left + column as u32);
        sink.put(place.0, place.1 as usize, value, Look::default(), merges.get(&place).copied())?;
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
