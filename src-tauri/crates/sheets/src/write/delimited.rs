use std::{
    borrow::Cow,
    io::{self, Write},
    ops::Range,
};

use pricedesk_core::Decimal;

use super::{Advance, Cell, Sheet, Stop, chunks::in_chunks, column::Kind};

/// Without it Excel reads a CSV file in the machine's legacy encoding.
const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();

/// The decimal mark that the reader's spreadsheet expects. With a comma, CSV fields are parted by semicolons.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Notation {
    Point,
    Comma,
}

/// Text that a spreadsheet would run as a formula, with an apostrophe before it; other text as it is.
pub fn guard(text: &str) -> Cow<'_, str> {
    // Some spreadsheets trim a field before they look at it.
    let runs = text.starts_with(['\t', '\r']) || text.trim_start().starts_with(['=', '+', '-', '@']);
    if runs { Cow::Owned(format!("'{text}")) } else { Cow::Borrowed(text) }
}

/// Writes the headings and the rows alone, for another program to read.
pub fn csv(out: &mut dyn Write, sheet: &Sheet<'_>) -> io::Result<()> {
    let dialect =
        Dialect { delimiter: b',', notation: Notation::Point, percent_sign: false, line_end: b"\n" };
    out.write_all(&dialect.headings(sheet))?;
    in_chunks(sheet.rows, |places| dialect.rows(sheet, places), |text, _| out.write_all(&text))?;
    out.flush()
}

/// The rows as a spreadsheet pastes them: parted by tabs, with a sign after each percentage.
pub fn clipboard(sheet: &Sheet<'_>, notation: Notation, with_headings: bool) -> String {
    let dialect = Dialect { delimiter: b'\t', notation, percent_sign: true, line_end: b"\n" };
    let mut text = if with_headings { dialect.headings(sheet) } else { Vec::new() };
    let Ok(()) = in_chunks::<_, std::convert::Infallible>(
        sheet.rows,
        |places| dialect.rows(sheet, places),
        |rows, _| {
            text.extend(rows);
            Ok(())
        },
    );
    String::from_utf8_lossy(&text).into_owned()
}

/// Writes whole sheets one under another, for a person to open.
pub(super) fn write_file(
    out: &mut dyn Write,
    sheets: &[Sheet<'_>],
    notation: Notation,
    advance: Advance<'_>,
) -> Result<(), Stop> {
    let delimiter = if notation == Notation::Comma { b';' } else { b',' };
    let dialect = Dialect { delimiter, notation, percent_sign: false, line_end: b"\r\n" };
    // Every line has as many fields as the widest, which strict readers insist on.
    let width = sheets.iter().map(|sheet| sheet.width().max(1 + usize::from(!sheet.facts.is_empty()))).max();
    let line = |mut cells: Vec<Cell<'_>>| {
        cells.resize(width.unwrap_or(1), Cell::Blank);
        let mut text = Vec::new();
        dialect.line(&cells, &mut text);
        text
    };
    out.write_all(BYTE_ORDER_MARK)?;
    for (place, sheet) in sheets.iter().enumerate() {
        let mut above = Vec::from_iter((place > 0).then(Vec::new));
        above.extend(sheet.title.as_deref().map(|title| vec![title.into()]));
        above.extend(sheet.facts.iter().map(|(label, value)| vec![label.as_str().into(), value.clone()]));
        above.extend(sheet.has_header_block().then(Vec::new));
        out.write_all(&above.into_iter().flat_map(line).collect::<Vec<_>>())?;
        out.write_all(&dialect.headings(sheet))?;
        in_chunks(
            sheet.rows,
            |places| dialect.rows(sheet, places),
            |text, rows| {
                out.write_all(&text)?;
                advance(rows)
            },
        )?;
        let totals = Some(sheet.totals.clone()).filter(|totals| !totals.is_empty());
        let below = totals.into_iter().chain(sheet.remarks.iter().map(|remark| vec![remark.as_str().into()]));
        out.write_all(&below.flat_map(line).collect::<Vec<_>>())?;
    }
    Ok(())
}

#[derive(Debug, Clone, Copy)]
struct Dialect {
    delimiter: u8,
    notation: Notation,
    /// Whether each percentage carries its sign; otherwise its heading does.
    percent_sign: bool,
    line_end: &'static [u8],
}

impl Dialect {
    fn headings(self, sheet: &Sheet<'_>) -> Vec<u8> {
        let headings = sheet.columns.iter().map(|column| match column.kind {
            Kind::Percent if !self.percent_sign && !column.heading.contains('%') => {
                format!("{} %", column.heading).into()
            }
            _ => Cell::from(column.heading.as_str()),
        });
        let mut text = Vec::new();
        self.line(&headings.collect::<Vec<_>>(), &mut text);
        text
    }

    fn rows(self, sheet: &Sheet<'_>, places: Range<usize>) -> Vec<u8> {
        let cells = sheet.cells(places);
        let mut text = Vec::with_capacity(cells.len() * 12);
        cells.chunks(sheet.width()).for_each(|row| self.line(row, &mut text));
        text
    }

    fn line(self, cells: &[Cell<'_>], out: &mut Vec<u8>) {
        for (place, cell) in cells.iter().enumerate() {
            if place > 0 {
                out.push(self.delimiter);
            }
            match cell {
                Cell::Blank => {}
                Cell::Text(text) => self.text(&guard(text), out),
                Cell::Number(number) => self.number(*number, out),
                Cell::Percent(percent) => {
                    self.number(percent.decimal(), out);
                    out.extend(self.percent_sign.then_some(b'%'));
                }
                Cell::Date(date) => drop(write!(out, "{date}")),
            }
        }
        out.extend_from_slice(self.line_end);
    }

    fn text(self, text: &str, out: &mut Vec<u8>) {
        // A spreadsheet set to another delimiter would start a new cell, and perhaps a formula, inside the text.
        let splits = |byte| match byte {
            b'"' | b'\n' | b'\r' | b'\t' => true,
            b',' | b';' => self.delimiter != b'\t',
            _ => false,
        };
        if !text.bytes().any(splits) {
            return out.extend_from_slice(text.as_bytes());
        }
        out.extend(format!("\"{}\"", text.replace('"', "\"\"")).bytes());
    }

    fn number(self, number: Decimal, out: &mut Vec<u8>) {
        match self.notation {
            Notation::Point => drop(write!(out, "{number}")),
            Notation::Comma => out.extend(number.to_string().replace('.', ",").bytes()),
        }
    }
}
