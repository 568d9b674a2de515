//! OpenDocument spreadsheets. Read here as a stream, because calamine expands repeated rows in memory.

use std::{
    collections::HashSet,
    io::{BufRead, BufReader},
};

use quick_xml::{
    Reader, XmlVersion,
    escape::resolve_predefined_entity,
    events::{BytesStart, Event},
};

use super::{
    archive::Archive,
    limits::{MAX_COLUMNS, MAX_ROWS, MAX_RUN, MAX_UNPACKED},
    refusal::Refusal,
    sink::{Sink, Stop, Value},
    workbook::Sheet,
};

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

pub(super) fn sheets(archive: &mut Archive) -> Result<Vec<Sheet>, Refusal> {
    let (mut xml, mut buffer) = (content(archive)?, Vec::new());
    let (mut sheets, mut hiding_styles, mut style) = (Vec::new(), HashSet::new(), None);
    loop {
        match next(&mut xml, &mut buffer)? {
            Event::Start(tag) => match tag.name().0 {
                "style:style" => style = attribute(&tag, "style:name"),
                "style:table-properties" if attribute(&tag, "table:display").as_deref() == Some("false") => {
                    hiding_styles.extend(style.take());
                }
                "office:text" | "office:presentation" | "office:drawing" => {
                    return Err(Refusal::Unrecognised("a document, not a spreadsheet"));
                }
                "table:table" => sheets.push(Sheet {
                    name: attribute(&tag, "table:name").unwrap_or_default(),
                    hidden: attribute(&tag, "table:style-name")
                        .is_some_and(|style| hiding_styles.contains(&style)),
                }),
                _ => {}
            },
            Event::End(tag) if tag.name().0 == "office:spreadsheet" => return Ok(sheets),
            _ => {}
        }
    }
}

pub(super) fn decode(archive: &mut Archive, sheet: usize, sink: &mut Sink) -> Result<(), Stop> {
    let (mut xml, mut buffer) = (content(archive)?, Vec::new());
    for _ in 0..=sheet {
        while !matches!(next(&mut xml, &mut buffer)?, Event::Start(tag) if tag.name().0 == "table:table") {}
    }
    let mut row = 0u32;
    loop {
        match next(&mut xml, &mut buffer)? {
            Event::Start(tag) if tag.name().0 == "table:table-row" => {
                let repeats = attribute(&tag, "table:number-rows-repeated").map_or(1, |text| count(&text));
                let cells = read_row(&mut xml, &mut buffer)?;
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
                        columns.clone().try_for_each(|column| sink.put(row, column, cell.value()))?;
                    }
                }
            }
            Event::End(tag) if tag.name().0 == "table:table" => return Ok(()),
            _ => {}
        }
    }
}

#[derive(Default)]
struct OdsCell {
    typed: Option<Value<'static>>,
    failed: bool,
    text: String,
}

impl OdsCell {
    fn value(&self) -> Value<'_> {
        if self.failed { Value::Error(&self.text) } else { self.typed.unwrap_or(Value::Text(&self.text)) }
    }
}

/// The cells of a row that hold a value, each with the columns that it fills.
fn read_row(
    xml: &mut Reader<impl BufRead>,
    buffer: &mut Vec<u8>,
) -> Result<Vec<(std::ops::Range<usize>, OdsCell)>, Refusal> {
    let (mut cells, mut column) = (Vec::new(), 0usize);
    loop {
        match next(xml, buffer)? {
            Event::Start(tag) if matches!(tag.name().0, "table:table-cell" | "table:covered-table-cell") => {
                let (mut cell, repeats) = read_attributes(&tag)?;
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

fn read_attributes(tag: &BytesStart<'_>) -> Result<(OdsCell, u32), Refusal> {
    let (mut cell, mut repeats) = (OdsCell::default(), 1);
    for attribute in tag.attributes().with_checks(false) {
        let attribute = attribute.map_err(Refusal::damaged)?;
        let value = attribute.value.as_ref();
        match attribute.key.0 {
            "table:number-columns-repeated" => repeats = count(value),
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
