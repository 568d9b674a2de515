//! CSV and TSV.

use std::io::Read;

use csv::{ReaderBuilder, StringRecord};

use super::{
    encoding::decode_text,
    limits::{MAX_COLUMNS, MAX_RUN},
    refusal::Refusal,
    sink::{Sink, Stop},
};

/// On a tie the last wins: the rarer a character is in prose, the more its presence says. A tilde, which
/// Japanese has for "to", must win outright.
const DELIMITERS: [u8; 5] = *b"~,|;\t";
const SAMPLE_BYTES: usize = 32 * 1024;

pub(super) struct Delimited {
    text: String,
    pub(super) delimiter: u8,
}

impl Delimited {
    pub(super) fn open(bytes: Vec<u8>) -> Result<Self, Refusal> {
        let mut text = decode_text(bytes);
        let sample = &text[..text.floor_char_boundary(SAMPLE_BYTES)];
        if text.trim().is_empty() {
            return Err(Refusal::Empty);
        }
        if let Some(refusal) = other_kind_of_file(sample) {
            return Err(refusal);
        }
        let delimiter = match declared_delimiter(sample) {
            Some((delimiter, line_length)) => {
                text.drain(..line_length);
                delimiter
            }
            None => {
                DELIMITERS.into_iter().max_by_key(|delimiter| fitness(sample, *delimiter)).unwrap_or(b',')
            }
        };
        Ok(Self { text, delimiter })
    }

    pub(super) fn decode(&self, sink: &mut Sink) -> Result<(), Stop> {
        let bytes = self.text.as_bytes();
        let mut reader = dialect(self.delimiter).from_reader(bytes.take(MAX_RUN));
        let mut record = StringRecord::new();
        let (mut row, mut start) = (0u32, 0);
        while reader.read_record(&mut record).map_err(Refusal::damaged)? {
            if reader.get_ref().limit() == 0 {
                let wide = record.len() > MAX_COLUMNS;
                return Err(if wide { Refusal::TooManyColumns } else { Refusal::RunTooLong }.into());
            }
            reader.get_mut().set_limit(MAX_RUN);
            let end = reader.position().byte() as usize;
            let (blank_lines, line) = after_blank_lines(bytes, start, end);
            row = row.saturating_add(blank_lines);
            let unterminated = !matches!(line.last(), Some(b'\r' | b'\n'));
            let spans_lines = memchr::memchr2(b'\r', b'\n', record.as_slice().as_bytes()).is_some();
            if (unterminated || spans_lines) && !quotes_close(line, self.delimiter) {
                return Err(Refusal::OpenQuote(row.saturating_add(1)).into());
            }
            sink.put_line(row, record.iter().map(unguarded), unterminated)?;
            (row, start) = (row.saturating_add(1), end);
        }
        // Blank lines alone can use up the allowance, and the rows below them would be lost.
        if reader.get_ref().limit() == 0 { Err(Refusal::TooManyRows.into()) } else { Ok(()) }
    }
}

fn dialect(delimiter: u8) -> ReaderBuilder {
    let mut dialect = ReaderBuilder::new();
    dialect.delimiter(delimiter).has_headers(false).flexible(true).buffer_capacity(64 * 1024);
    dialect
}

fn other_kind_of_file(sample: &str) -> Option<Refusal> {
    let opening: String = sample.trim_start().chars().take(16).collect::<String>().to_lowercase();
    let control = sample.bytes().filter(|byte| *byte < b' ' && !b"\t\r\n\x0b\x0c\x1a".contains(byte)).count();
    if opening.starts_with("%pdf") {
        Some(Refusal::Unrecognised("a PDF document"))
    } else if ["<!doctype", "<html", "<table", "<?xml", "<meta"].iter().any(|tag| opening.starts_with(tag)) {
        Some(Refusal::Markup)
    } else {
        (control * 50 > sample.len()).then_some(Refusal::Unrecognised("not a spreadsheet"))
    }
}

/// Excel's "sep=;" line, which it does not show as a row: the delimiter and the line's length.
fn declared_delimiter(sample: &str) -> Option<(u8, usize)> {
    match sample.as_bytes() {
        [b's', b'e', b'p', b'=', delimiter, b'\r', b'\n', ..] => Some((*delimiter, 7)),
        [b's', b'e', b'p', b'=', delimiter, b'\r' | b'\n', ..] => Some((*delimiter, 6)),
        _ => None,
    }
}

/// How well `delimiter` splits the sample into fields that show no sign of another delimiter.
fn fitness(sample: &str, delimiter: u8) -> usize {
    let worth = |field: &str| {
        let is_prose_or_number = |(at, _): (usize, &str)| {
            let digit = |c: char| c.is_ascii_digit();
            field[at + 1..].starts_with(' ')
                || (field[..at].ends_with(digit) && field[at + 1..].starts_with(digit))
        };
        if field.contains(['\t', ';', '|']) || !field.match_indices(',').all(is_prose_or_number) {
            0
        } else if field.starts_with(' ') {
            1
        } else {
            3
        }
    };
    let records = dialect(delimiter).from_reader(sample.as_bytes()).into_records().map_while(Result::ok);
    records.filter(|record| record.len() > 1).map(|record| record.iter().map(worth).sum::<usize>()).sum()
}

/// The library skips blank lines, which a spreadsheet counts. Gives their number and the record that follows.
fn after_blank_lines(bytes: &[u8], start: usize, end: usize) -> (u32, &[u8]) {
    let (mut blank_lines, mut at) = (0u32, start);
    while at < end && matches!(bytes[at], b'\r' | b'\n') {
        let second_half = bytes[at] == b'\n' && at > 0 && bytes[at - 1] == b'\r';
        blank_lines += u32::from(!second_half);
        at += 1;
    }
    (blank_lines, &bytes[at..end])
}

/// Whether each quoted field ends as it should. One that does not has swallowed the rows below it.
fn quotes_close(mut line: &[u8], delimiter: u8) -> bool {
    loop {
        if let [b'"', rest @ ..] = line {
            line = rest;
            loop {
                let Some(quote) = memchr::memchr(b'"', line) else { return false };
                match &line[quote + 1..] {
                    [b'"', rest @ ..] => line = rest,
                    rest => {
                        line = rest;
                        break;
                    }
                }
            }
            if line.first().is_some_and(|next| *next != delimiter && !next.is_ascii_whitespace()) {
                return false;
            }
        }
        match memchr::memchr(delimiter, line) {
            Some(at) => line = &line[at + 1..],
            None => return true,
        }
    }
}

/// Text without the apostrophe that keeps it from being a formula, or the `="…"` that keeps its zeros.
#[inline]
fn unguarded(field: &str) -> &str {
    match field.as_bytes() {
        [b'\'', b'=' | b'+' | b'-' | b'@' | b'\t' | b'\r', ..] => &field[1..],
        [b'=', b'"', inner @ .., b'"'] if !inner.contains(&b'"') => &field[2..field.len() - 1],
        // The library takes a quotation mark after a space as text.
        [b' ', b'"', .., b'"'] => &field[2..field.len() - 1],
        _ => field,
    }
}
