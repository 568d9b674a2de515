use std::{mem, ops::Range, sync::mpsc::SyncSender};

use jiff::civil::Date;

use super::{
    limits::{MAX_CELL, MAX_COLUMNS, MAX_ROWS, MAX_UNPACKED},
    look::{Look, Visibility},
    markup::Place,
    refusal::Refusal,
    rows::{Line, Merged, Rows, Slot},
};

/// Small enough to stay in the processor's cache on its way to the other thread.
const BATCH_BYTES: usize = 256 * 1024;

/// A cell as a decoder found it.
#[derive(Debug, Clone, Copy)]
pub(super) enum Value<'a> {
    Text(&'a str),
    Error(&'a str),
    Number(f64),
    Date(Date),
    Bool(bool),
}

/// Why a decoder ends early.
pub(super) enum Stop {
    /// The reader has all the rows that it wants.
    Enough,
    Refused(Refusal),
}

impl From<Refusal> for Stop {
    fn from(refusal: Refusal) -> Self {
        Self::Refused(refusal)
    }
}

/// A merged cell that reaches into rows still to come.
struct Reaching {
    merged: Merged,
    last_row: u32,
    /// Its text, which each batch of rows needs a copy of.
    text: String,
}

/// Where every decoder puts its cells, and so the one place that holds them to the limits.
pub(super) struct Sink {
    rows: Rows,
    most_rows: usize,
    batches: Option<SyncSender<Rows>>,
    /// Repeated rows and shared text make far more than their file's size.
    bytes_sent: usize,
    /// That of the row whose cells are being put.
    pub(super) visibility: Visibility,
    /// From left to right.
    reaching: Vec<Reaching>,
}

impl Sink {
    pub(super) fn keeping(most_rows: usize) -> Self {
        Self {
            rows: Rows::default(),
            most_rows,
            batches: None,
            bytes_sent: 0,
            visibility: Visibility::Shown,
            reaching: Vec::new(),
        }
    }

    pub(super) fn sending(batches: SyncSender<Rows>) -> Self {
        Self { batches: Some(batches), ..Self::keeping(usize::MAX) }
    }

    pub(super) fn hide_columns(&mut self, columns: Range<usize>) {
        self.rows.hidden_columns.resize(MAX_COLUMNS, false);
        if let Some(hidden) = self.rows.hidden_columns.get_mut(columns.start..columns.end.min(MAX_COLUMNS)) {
            hidden.fill(true);
        }
    }

    /// Puts a value at a row and a column, both counted from 0. A merged cell ends at `merged_to`.
    #[inline]
    pub(super) fn put(
        &mut self,
        row: u32,
        column: usize,
        value: Value<'_>,
        look: Look,
        merged_to: Option<Place>,
    ) -> Result<(), Stop> {
        let value = match value {
            Value::Text(text) => match trim(text) {
                "" => return Ok(()),
                text => Value::Text(text),
            },
            value => value,
        };
        if column >= MAX_COLUMNS {
            return Err(Refusal::TooManyColumns.into());
        }
        let first_slot = match self.rows.lines.last() {
            Some(line) if line.number - 1 == row => line.first_slot,
            _ => self.begin(row, false)?,
        };
        if matches!(value, Value::Text(text) | Value::Error(text) if is_too_long(text)) {
            return Err(Refusal::CellTooLong(row + 1).into());
        }
        let slot = match value {
            Value::Text(text) => self.keep(narrowed(text).as_deref().unwrap_or(text), Slot::Text)?,
            Value::Error(text) => self.keep(text, Slot::Error)?,
            Value::Number(float) => Slot::Number(float),
            Value::Date(date) => Slot::Date(date),
            Value::Bool(truth) => Slot::Bool(truth),
        };
        let slots = &mut self.rows.slots;
        match slots.get_mut(first_slot + column) {
            Some(earlier) => *earlier = slot,
            None => {
                slots.resize(first_slot + column, Slot::Empty);
                slots.push(slot);
            }
        }
        if look != Look::default() {
            self.rows.looks.resize(self.rows.slots.len(), Look::default());
            self.rows.looks[first_slot + column] = look;
        }
        if let Some((last_row, last_column)) = merged_to {
            let columns = column..(last_column as usize).saturating_add(1).min(MAX_COLUMNS);
            self.merge(Merged { columns, slot, look, from_above: false }, last_row);
        }
        Ok(())
    }

    fn merge(&mut self, merged: Merged, last_row: u32) {
        let Rows { lines, merged: all, text, .. } = &mut self.rows;
        let first = lines.last().map_or(0, |line| line.first_merged);
        let starts = |other: &Merged| other.columns.start;
        // Merged cells do not overlap, unless the file is damaged.
        let Err(place) = all[first..].binary_search_by_key(&starts(&merged), starts) else { return };
        all.insert(first + place, merged.clone());
        let text = match merged.slot {
            Slot::Text(start, end) | Slot::Error(start, end) => text[start as usize..end as usize].to_owned(),
            _ => String::new(),
        };
        let place = self.reaching.partition_point(|other| starts(&other.merged) < starts(&merged));
        self.reaching.insert(place, Reaching { merged, last_row, text });
    }

    /// Carries the merged cells of earlier rows into the row that has just begun.
    fn carry_down(&mut self, row: u32) -> Result<(), Refusal> {
        let mut reaching = mem::take(&mut self.reaching);
        reaching.retain(|cell| cell.last_row >= row);
        for Reaching { merged, text, .. } in &reaching {
            let slot = match merged.slot {
                Slot::Text(..) => self.keep(text, Slot::Text)?,
                Slot::Error(..) => self.keep(text, Slot::Error)?,
                slot => slot,
            };
            self.rows.merged.push(Merged { slot, from_above: true, ..merged.clone() });
        }
        self.reaching = reaching;
        Ok(())
    }

    /// Puts a text file's row. The number of its fields, empty ones included, shows whether it is whole.
    pub(super) fn put_line<'a>(
        &mut self,
        row: u32,
        fields: impl Iterator<Item = &'a str> + Clone,
        unterminated: bool,
    ) -> Result<(), Stop> {
        let mut fields = fields.map(trim);
        if fields.clone().all(str::is_empty) {
            return Ok(());
        }
        self.begin(row, unterminated)?;
        for field in fields.by_ref().take(MAX_COLUMNS) {
            let slot = match field {
                "" => Slot::Empty,
                _ if is_too_long(field) => return Err(Refusal::CellTooLong(row + 1).into()),
                _ => self.keep(narrowed(field).as_deref().unwrap_or(field), Slot::Text)?,
            };
            self.rows.slots.push(slot);
        }
        if fields.all(str::is_empty) { Ok(()) } else { Err(Refusal::TooManyColumns.into()) }
    }

    /// Sends the last batch, or gives the rows that were kept.
    pub(super) fn finish(mut self) -> Rows {
        // A reader that has left needs no last batch.
        let _ = self.send();
        self.rows
    }

    fn bytes_held(&self) -> usize {
        let Rows { text, slots, looks, merged, .. } = &self.rows;
        text.len() + size_of_val(&slots[..]) + size_of_val(&looks[..]) + size_of_val(&merged[..])
    }

    fn make_room(&self, more: usize) -> Result<(), Refusal> {
        let fits = (self.bytes_sent + self.bytes_held() + more) as u64 <= MAX_UNPACKED;
        if fits { Ok(()) } else { Err(Refusal::UnpacksTooLarge) }
    }

    fn begin(&mut self, row: u32, unterminated: bool) -> Result<usize, Stop> {
        if row >= MAX_ROWS {
            return Err(Refusal::TooManyRows.into());
        }
        if self.rows.len() >= self.most_rows {
            return Err(Stop::Enough);
        }
        self.make_room(0)?;
        if self.bytes_held() >= BATCH_BYTES {
            self.send()?;
        }
        let first_slot = self.rows.slots.len();
        let (first_merged, visibility) = (self.rows.merged.len(), self.visibility);
        self.rows.lines.push(Line { number: row + 1, first_slot, first_merged, unterminated, visibility });
        self.carry_down(row)?;
        Ok(first_slot)
    }

    #[inline]
    fn keep(&mut self, text: &str, slot: fn(u32, u32) -> Slot) -> Result<Slot, Refusal> {
        self.make_room(text.len())?;
        let start = self.rows.text.len();
        self.rows.text.push_str(text);
        Ok(slot(start as u32, self.rows.text.len() as u32))
    }

    fn send(&mut self) -> Result<(), Stop> {
        let Some(batches) = &self.batches else { return Ok(()) };
        self.bytes_sent += self.bytes_held();
        let next = Rows {
            text: String::with_capacity(self.rows.text.capacity()),
            slots: Vec::with_capacity(self.rows.slots.capacity()),
            ..Rows::default()
        };
        batches.send(mem::replace(&mut self.rows, next)).map_err(|_| Stop::Enough)
    }
}

#[inline]
fn is_too_long(cell: &str) -> bool {
    cell.len() > MAX_CELL && cell.chars().count() > MAX_CELL
}

/// Removes surrounding spaces, and the invisible marks that come with text copied from the web.
#[inline]
fn trim(text: &str) -> &str {
    match text.as_bytes() {
        [] => text,
        [first, .., last] if first.is_ascii_graphic() && last.is_ascii_graphic() => text,
        _ => text.trim_matches(|c: char| {
            c.is_whitespace()
                || matches!(c, '\0' | '\u{1a}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}')
        }),
    }
}

/// A number, date, id or code typed in Japanese full-width forms, in ASCII. Text with any other letter stays as it is.
#[inline]
fn narrowed(text: &str) -> Option<String> {
    let narrow = |c: char| match c {
        '！'..='～' => char::from_u32(u32::from(c) - 0xFEE0),
        c => c.is_ascii().then_some(c),
    };
    if text.is_ascii() { None } else { text.chars().map(narrow).collect() }
}
