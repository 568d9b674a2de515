//! OpenDocument spreadsheets. Read here as a stream, because calamine expands repeated rows in memory.

use std::{
    io::{BufRead, BufReader},
    ops::Range,
};

use quick_xml::{
    Reader, XmlVersion,
    escape::resolve_predefined_entity,
    events::{BytesStart, Event},
};

use super::{
    archive::{Archive, small_part},
    limits::{MAX_COLUMNS, MAX_ROWS, MAX_RUN, MAX_UNPACKED},
    look::{Look, Visibility},
    ods_styles::Styles,
    refusal::Refusal,
    sink::{Sink, Stop, Value},
    workbook::Sheet,
};
use crate::currency;

pub(super) const CONTENT: &str = "content.xml";

fn content(archive: &mut Archive) -> Result<Reader<impl BufRead>, Refusal> {
    let mut xml = Reader::from_reader(BufReader::new(archive.by_name(CONTENT).map_err(Refusal::damaged)?));
    xml.config_mut().expand_empty_elements = true;
    Ok(xml)
}

fn next<'a>(xml: &mut Reader<impl BufRead>, buffer: &'a mut Vec<u8>) -> Result<Event<'a>, Refusal> {
    buffer.clear();
    match xml.read_event_into(buffer).map_err(Refusal::damaged)? {
        Event::Eof => Err(Refusal::damaged("it ends in the middle of a sheet")),
        event => Ok(event),
    }
}

fn attribute(tag: &BytesStart<'_>, name: &str) -> Option<String> {
    let attribute = tag.try_get_attribute(name).ok()??;
    Some(attribute.normalized_value(XmlVersion::Implicit1_0).ok()?.into_owned())
}

/// A count too large to parse is past every limit.
fn count(text: &str) -> u32 {
    text.parse().unwrap_or(u32::MAX)
}

pub(super) fn sheets(archive: &mut Archive) -> Result<(Vec<Sheet>, Styles), Refusal> {
    let (mut sheets, mut styles) = (Vec::new(), Styles::named_in(&small_part(archive, "styles.xml")));
    let (mut xml, mut buffer) = (content(archive)?, Vec::new());
    loop {
        match next(&mut xml, &mut buffer)? {
            Event::Start(tag) => match tag.name().0 {
                "office:text" | "office:presentation" | "office:drawing" => {
                    return Err(Refusal::Unrecognised("a document, not a spreadsheet"));
                }
                "table:table" => sheets.push(Sheet {
                    name: attribute(&tag, "table:name").unwrap_or_default(),
                    hidden: attribute(&tag, "table:style-name")
                        .is_some_and(|style| styles.hides_sheet(&style)),
                }),
                _ => styles.observe(&tag),
            },
            Event::End(tag) if tag.name().0 == "office:spreadsheet" => return Ok((sheets, styles)),
            _ => {}
        }
    }
}

pub(super) fn decode(
    archive: &mut Archive,
    styles: &Styles,
    sheet: usize,
    sink: &mut Sink,
) -> Result<(), Stop> {
    let (mut xml, mut buffer) = (content(archive)?, Vec::new());
    for _ in 0..=sheet {
        while !matches!(next(&mut xml, &mut buffer)?, Event::Start(tag) if tag.name().0 == "table:table") {}
    }
    // Whether the cells of each column are struck through, unless they have a style of their own.
    let mut struck_columns: Vec<bool> = Vec::new();
    let mut row = 0u32;
    let mut groups = 0usize;
    loop {
        match next(&mut xml, &mut buffer)? {
            Event::Start(tag) if tag.name().0 == "table:table-column" => {
                let repeats = attribute(&tag, "table:number-columns-repeated").map_or(1, |text| count(&text));
                let first = struck_columns.len();
                let struck = default_strike(&tag, styles).unwrap_or(false);
                struck_columns.resize(first.saturating_add(repeats as usize).min(MAX_COLUMNS), struck);
                if attribute(&tag, "table:visibility").is_some_and(|it| it != "visible") {
                    sink.hide_columns(first..struck_columns.len());
                }
            }
            Event::Start(tag) if tag.name().0 == "table:table-row-group" => groups += 1,
            Event::End(tag) if tag.name().0 == "table:table-row-group" => groups = groups.saturating_sub(1),
            Event::Start(tag) if tag.name().0 == "table:table-row" => {
                let repeats = attribute(&tag, "table:number-rows-repeated").map_or(1, |text| count(&text));
                sink.visibility = match attribute(&tag, "table:visibility").as_deref() {
                    Some("collapse") if groups == 0 => Visibility::Hidden,
                    Some("collapse" | "filter") => Visibility::Folded,
                    _ => Visibility::Shown,
                };
                let struck_row = default_strike(&tag, styles);
                let cells = read_row(&mut xml, &mut buffer, styles)?;
                let rows = row..row.saturating_add(repeats);
                row = rows.end;
                if cells.is_empty() {
                    continue;
                }
                if rows.end > MAX_ROWS {
                    return Err(Refusal::TooManyRows.into());
                }
                let width = cells.last().map_or(0, |(columns, _)| columns.end) * size_of::<Value>();
                let text: usize = cells.iter().map(|(columns, cell)| columns.len() * cell.text.len()).sum();
                if (width + text) as u64 * u64::from(repeats) > MAX_UNPACKED {
                    return Err(Refusal::UnpacksTooLarge.into());
                }
                for row in rows {
                    for (columns, cell) in &cells {
                        for column in columns.clone() {
                            let struck = cell.struck.or(struck_row).or(struck_columns.get(column).copied());
                            let look = Look { struck: struck.unwrap_or(false), ..cell.look() };
                            let last = (cell.spans != (0, 0)).then(|| {
                                (
                                    row.saturating_add(cell.spans.0),
                                    (column as u32).saturating_add(cell.spans.1),
                                )
                            });
                            sink.put(row, column, cell.value(), look, last)?;
                        }
                    }
                }
            }
            Event::End(tag) if tag.name().0 == "table:table" => return Ok(()),
            _ => {}
        }
    }
}

/// Whether a row or a column strikes its cells through; nothing where it has no style for them.
fn default_strike(tag: &BytesStart<'_>, styles: &Styles) -> Option<bool> {
    attribute(tag, "table:default-cell-style-name").map(|style| styles.strikes(&style))
}

#[derive(Default)]
struct OdsCell {
    typed: Option<Value<'static>>,
    failed: bool,
    text: String,
    /// How many further rows and columns are merged into it.
    spans: (u32, u32),
    /// Nothing where it has no style of its own.
    struck: Option<bool>,
    currency: Option<&'static str>,
}

impl OdsCell {
    /// A number's text is the number as its format shows it.
    fn look(&self) -> Look {
        if !matches!(self.typed, Some(Value::Number(_))) {
            return Look::default();
        }
        let shown = Look::of_shown(&self.text);
        // The cell's currency tells which dollar it is, but programs also fill it in from their own settings.
        let fits = |code: &&str| {
            shown.sign.is_none_or(|sign| currency::meanings(sign).iter().any(|it| it.as_str() == *code))
        };
        Look { sign: self.currency.filter(fits).or(shown.sign), ..shown }
    }

    fn value(&self) -> Value<'_> {
        if self.failed { Value::Error(&self.text) } else { self.typed.unwrap_or(Value::Text(&self.text)) }
    }
}

/// The cells of a row that hold a value, each with the columns that it fills.
fn read_row(
    xml: &mut Reader<impl BufRead>,
    buffer: &mut Vec<u8>,
    styles: &Styles,
) -> Result<Vec<(Range<usize>, OdsCell)>, Refusal> {
    let (mut cells, mut column) = (Vec::new(), 0usize);
    loop {
        match next(xml, buffer)? {
            Event::Start(tag) if matches!(tag.name().0, "table:table-cell" | "table:covered-table-cell") => {
                let (mut cell, repeats) = read_attributes(&tag, styles)?;
                read_text(xml, buffer, &mut cell.text)?;
                let columns = column..column.saturating_add(repeats as usize);
                column = columns.end;
                if !columns.is_empty() && (cell.typed.is_some() || !cell.text.trim().is_empty()) {
                    if columns.end > MAX_COLUMNS {
                        return Err(Refusal::TooManyColumns);
                    }
                    cells.push((columns, cell));
                }
            }
            Event::End(tag) if tag.name().0 == "table:table-row" => return Ok(cells),
            _ => {}
        }
    }
}

fn read_attributes(tag: &BytesStart<'_>, styles: &Styles) -> Result<(OdsCell, u32), Refusal> {
    let (mut cell, mut repeats) = (OdsCell::default(), 1);
    for attribute in tag.attributes().with_checks(false) {
        let attribute = attribute.map_err(Refusal::damaged)?;
        let value = attribute.value.as_ref();
        match attribute.key.0 {
            "table:number-columns-repeated" => repeats = count(value),
            "table:number-rows-spanned" => cell.spans.0 = count(value).saturating_sub(1),
            "table:number-columns-spanned" => cell.spans.1 = count(value).saturating_sub(1),
            "table:style-name" => cell.struck = Some(styles.strikes(value)),
            "office:currency" => cell.currency = currency::known_sign(value),
            "office:value" => cell.typed = value.parse().ok().map(Value::Number),
            "office:date-value" => {
                cell.typed = value.get(..10).and_then(|day| day.parse().ok()).map(Value::Date)
            }
            "office:boolean-value" => cell.typed = Some(Value::Bool(value == "true")),
            "calcext:value-type" => cell.failed = value == "error",
            _ => {}
        }
    }
    Ok((cell, repeats))
}

/// Reads to the end of a cell. Only its own paragraphs are its text: a comment or a shape has others.
fn read_text(xml: &mut Reader<impl BufRead>, buffer: &mut Vec<u8>, text: &mut String) -> Result<(), Refusal> {
    let (mut depth, mut in_paragraph) = (0usize, false);
    loop {
        match next(xml, buffer)? {
            Event::Start(tag) => {
                if depth == 0 {
                    in_paragraph = tag.name().0 == "text:p";
                }
                depth += 1;
                match tag.name().0 {
                    _ if !in_paragraph => {}
                    "text:p" | "text:line-break" if !text.is_empty() => text.push('\n'),
                    "text:tab" => text.push('\t'),
                    "text:s" => {
                        let spaces = attribute(&tag, "text:c").map_or(1, |text| count(&text).min(1_000));
                        text.extend((0..spaces).map(|_| ' '));
                    }
                    _ => {}
                }
            }
            Event::End(_) if depth == 0 => return Ok(()),
            Event::End(_) => {
                depth -= 1;
                in_paragraph &= depth > 0;
            }
            Event::Text(part) if in_paragraph => text.push_str(&part),
            Event::CData(part) if in_paragraph => text.push_str(&part),
            Event::GeneralRef(entity) if in_paragraph => match entity.resolve_char_ref() {
                Ok(Some(c)) => text.push(c),
                _ => text.push_str(resolve_predefined_entity(&entity).unwrap_or_default()),
            },
            _ => {}
        }
        if text.len() as u64 > MAX_RUN {
            return Err(Refusal::RunTooLong);
        }
    }
}
