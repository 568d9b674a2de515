//! Results go to standard output; notes and errors to standard error.

use std::io::{self, BufWriter, ErrorKind, Write};

use clap::ValueEnum;
use comfy_table::{CellAlignment, Table, presets};
use pricedesk_app::{
    Error, Result,
    core::{Note, Severity},
};
use serde::Serialize;

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Format {
    Table,
    Csv,
    Json,
}

/// A result as rows of text, for `--format table` and `csv`.
pub struct Rows {
    headings: Vec<String>,
    rows: Vec<Vec<String>>,
}

impl Rows {
    pub fn new(headings: impl IntoIterator<Item = impl ToString>) -> Self {
        Self { headings: headings.into_iter().map(|heading| heading.to_string()).collect(), rows: Vec::new() }
    }

    pub fn push(&mut self, row: impl Into<Vec<String>>) {
        self.rows.push(row.into());
    }

    fn write_table(&self, out: &mut dyn Write) -> io::Result<()> {
        let mut table = Table::new();
        table.load_style(presets::NOTHING).set_header(self.headings.iter().map(|heading| harmless(heading)));
        table.add_rows(self.rows.iter().map(|row| row.iter().map(|cell| harmless(cell))));
        for (place, column) in table.column_iter_mut().enumerate() {
            column.set_padding((0, 2));
            let mut cells = self.rows.iter().filter_map(|row| row.get(place));
            if cells.all(|cell| cell.is_empty() || is_number(cell)) {
                column.set_cell_alignment(CellAlignment::Right);
            }
        }
        table.lines().try_for_each(|line| writeln!(out, "{}", line.trim_end()))
    }

    fn write_csv(&self, out: &mut dyn Write) -> io::Result<()> {
        let guarded = |cell: &String| {
            if is_number(cell) { cell.clone() } else { pricedesk_app::write::guard(cell).into_owned() }
        };
        // Through memory, so that a closed pipe keeps its kind of error.
        let mut csv = csv::WriterBuilder::new().flexible(true).from_writer(Vec::new());
        for row in [&self.headings].into_iter().chain(&self.rows) {
            csv.write_record(row.iter().map(guarded))?;
        }
        csv.flush()?;
        out.write_all(csv.get_ref())
    }
}

/// A value for a cell; blank where it is unknown.
pub fn cell(value: Option<impl ToString>) -> String {
    value.map(|value| value.to_string()).unwrap_or_default()
}

/// Prints a result in the chosen format. The notes go to standard error; beside JSON, which holds them, the warnings alone.
pub fn show(
    format: Format,
    json: &impl Serialize,
    notes: &[Note],
    rows: impl FnOnce() -> Rows,
) -> Result<()> {
    print(|out| match format {
        Format::Json => write_json(out, json),
        Format::Csv => rows().write_csv(out),
        Format::Table => rows().write_table(out),
    })?;
    if format == Format::Json {
        say_warnings(notes)
    } else {
        say_notes(notes)
    }
    Ok(())
}

/// Prints a sheet's headings and rows: as CSV if that is the format, else as a table.
pub fn sheet(format: Format, sheet: &pricedesk_app::write::Sheet<'_>) -> Result<()> {
    if format == Format::Csv {
        return print(|out| pricedesk_app::write::csv(out, sheet));
    }
    let (headings, rows) = sheet.as_text();
    print(|out| Rows { rows, ..Rows::new(headings) }.write_table(out))
}

/// Reports work that leaves no rows to show: as JSON, or as a sentence and notes on standard error.
pub fn done(format: Format, json: &impl Serialize, notes: &[Note], sentence: &str) -> Result<()> {
    if format == Format::Json {
        say_warnings(notes);
        return print(|out| write_json(out, json));
    }
    say_notes(notes);
    say(sentence);
    Ok(())
}

/// Writes to standard output. A reader that has had enough, like `head`, is no error.
pub fn print(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    match write(&mut out).and_then(|()| out.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(Error::input(
            "output",
            format!("The result could not be written to standard output: {error}."),
        )),
        _ => Ok(()),
    }
}

/// A script that takes only the rows from the JSON must not hide that some were left out.
pub fn say_warnings(notes: &[Note]) {
    say_notes(notes.iter().filter(|note| note.severity == Severity::Warning));
}

pub fn say_notes<'a>(notes: impl IntoIterator<Item = &'a Note>) {
    for note in notes {
        let kind = if note.severity == Severity::Warning { "warning" } else { "note" };
        say(&format!("{kind}[{}]: {}", note.code, note.message));
    }
}

/// Writes a line to standard error.
pub fn say(line: &str) {
    let _ = writeln!(io::stderr(), "{}", harmless(line));
}

pub fn write_json(out: &mut dyn Write, json: &impl Serialize) -> io::Result<()> {
    serde_json::to_writer_pretty(&mut *out, json)?;
    writeln!(out)
}

/// A vendor's text must not steer the terminal.
fn harmless(text: &str) -> String {
    let turns_text = |character| matches!(character, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    text.replace(char::is_control, " ").replace(turns_text, "")
}

fn is_number(cell: &str) -> bool {
    let digits = cell.strip_prefix('-').unwrap_or(cell).trim_end_matches('%');
    !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.')
}
