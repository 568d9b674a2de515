use serde::Serialize;
use ts_rs::TS;

use super::{Field, Survey};
use crate::read::{Row, Visibility, column_letter};

const ROWS_SHOWN: usize = 12;

/// A file's table and the meaning of its columns, for the user to check.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct MappingView {
    pub fields: Vec<Field>,
    /// Every sheet that holds something.
    pub sheets: Vec<SheetChoice>,
    /// The sheet that `columns` and `rows` are of.
    pub sheet: String,
    /// The first row of the headings; 0 where there are none.
    pub header_row: u32,
    pub columns: Vec<MappedColumn>,
    /// The first rows below the headings.
    pub rows: Vec<SampleRow>,
    /// The first rows of the sheet, to choose the headings from.
    pub top_rows: Vec<SampleRow>,
    /// Whether choices made for an earlier file with these headings are in use.
    pub remembered: bool,
}

/// A sheet, and whether it is read.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct SheetChoice {
    pub name: String,
    pub used: bool,
}

/// A column of the file.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct MappedColumn {
    pub letter: String,
    pub heading: String,
    /// What names it in a choice.
    pub reference: String,
    /// The key of the field that it stands for.
    pub field: Option<&'static str>,
    /// Whether the sheet hides it.
    pub hidden: bool,
}

/// A row of the file, as text.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct SampleRow {
    pub number: u32,
    pub cells: Vec<String>,
    /// Whether it is left out for being hidden.
    pub hidden: bool,
}

impl Survey {
    /// The table that needs the user's attention, or else the first that is read.
    pub fn view(&self) -> Option<MappingView> {
        let table = self.used().min_by_key(|table| table.header.question(self.schema).is_none())?;
        let header = &table.header;
        let sample = |row: Row<'_>| SampleRow {
            number: row.number,
            cells: (0..row.len().max(header.headings.len()))
                .map(|column| {
                    // A value that is merged across columns shows once, as it does in the sheet.
                    let repeats = row.span(column).start < column;
                    if repeats { String::new() } else { row.shown(column).excerpt() }
                })
                .collect(),
            hidden: row.visibility == Visibility::Hidden,
        };
        let column = |column| MappedColumn {
            letter: column_letter(column),
            heading: header.heading(column).to_owned(),
            reference: header.reference(column),
            field: header.field_at(column),
            hidden: header.hidden.contains(&column),
        };
        Some(MappingView {
            fields: self.schema.fields.to_vec(),
            sheets: self
                .tables
                .iter()
                .map(|it| SheetChoice { name: it.sheet.name.clone(), used: it.used })
                .collect(),
            sheet: table.sheet.name.clone(),
            header_row: header.first_row,
            columns: (0..header.headings.len()).map(column).collect(),
            rows: table.body().take(ROWS_SHOWN).map(sample).collect(),
            top_rows: table.head.iter().take(table.titles().count() + ROWS_SHOWN).map(sample).collect(),
            remembered: header.is_remembered,
        })
    }
}
