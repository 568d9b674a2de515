use std::cmp::Reverse;

use pricedesk_core::{Currency, Note};

use super::{Choices, Content, Header, Layout, Question, Schema, UnreadRow, listed};
use crate::{
    Error, Result,
    read::{Cell, Format, Row, Rows, Sheet, Visibility, Workbook, column_letter},
};

/// Enough rows for any title, and for a column to show what it holds.
const HEAD_ROWS: usize = 200;

/// One sheet's table, as its first rows show it.
#[derive(Debug)]
pub(crate) struct Table {
    /// The sheet's place in its workbook.
    pub(crate) index: usize,
    pub(crate) sheet: Sheet,
    pub(crate) head: Rows,
    pub(crate) header: Header,
    pub(crate) used: bool,
    /// In a text file, the number of fields that most rows have.
    usual_width: Option<usize>,
    pub(crate) is_comma_separated: bool,
}

/// Where a workbook's tables are and what their columns mean, before any is read.
#[derive(Debug)]
pub struct Survey {
    pub(crate) schema: &'static Schema,
    pub(crate) choices: Choices,
    /// Every sheet that holds something.
    pub(crate) tables: Vec<Table>,
}

impl Survey {
    pub(crate) fn new(
        book: &mut Workbook,
        schema: &'static Schema,
        choices: &Choices,
        layouts: &[Layout],
    ) -> Result<Self> {
        let mut survey = Self { schema, choices: choices.clone(), tables: Vec::new() };
        for (index, sheet) in book.sheets().to_vec().into_iter().enumerate() {
            let head = book.head(index, HEAD_ROWS)?;
            if !head.is_empty() {
                let header = Header::find(&head, schema, choices, layouts);
                let usual_width = (book.format() == Format::Text).then(|| usual_width(&head, header.row));
                let is_comma_separated = book.is_comma_separated();
                survey.tables.push(Table {
                    index,
                    sheet,
                    head,
                    header,
                    used: false,
                    usual_width,
                    is_comma_separated,
                });
            }
        }
        survey.map().map_err(|error| error.in_file(book.path()))?;
        Ok(survey)
    }

    fn map(&mut self) -> Result<()> {
        let chosen = self.chosen_sheets()?;
        let size = |table: &&Table| {
            (!table.sheet.hidden, table.head.iter().map(Row::len).sum::<usize>(), Reverse(table.index))
        };
        let Some(largest) = self.tables.iter().max_by_key(size) else {
            return Err(Error::new(
                "file-empty",
                "The file is empty: no cell holds a value. Check that it is the right one.",
            ));
        };
        let (largest, signature) = (largest.index, largest.header.layout.signature.clone());
        for table in &mut self.tables {
            let same_headings = !signature.is_empty() && table.header.layout.signature == signature;
            let by_letter = chosen.contains(&table.index) || table.index == largest || same_headings;
            table.header.choose(&self.choices, by_letter);
            table.header.assign(self.schema, &table.head);
        }
        let complete = |hidden: bool| -> Vec<usize> {
            let fits = |table: &&Table| table.sheet.hidden == hidden && table.header.is_complete(self.schema);
            self.tables.iter().filter(fits).map(|table| table.index).collect()
        };
        let preferences = [chosen, self.remembered_sheets(), complete(false), complete(true), vec![largest]];
        let used = preferences.into_iter().find(|sheets| !sheets.is_empty()).unwrap_or_default();
        self.tables.iter_mut().for_each(|table| table.used = used.contains(&table.index));
        self.check_choices()
    }

    fn chosen_sheets(&self) -> Result<Vec<usize>> {
        let find = |wanted: &String| {
            let named =
                self.tables.iter().find(|table| table.sheet.name.to_lowercase() == wanted.to_lowercase());
            let numbered = || self.tables.iter().find(|table| wanted.parse() == Ok(table.index + 1));
            named.or_else(numbered).map(|table| table.index).ok_or_else(|| {
                let names: Vec<&str> = self.sheet_names().filter(|name| !name.is_empty()).collect();
                let cause = message!("The file has no sheet “{wanted}” with anything in it.");
                let message = if names.is_empty() {
                    cause.advise("Leave --sheet out.", "")
                } else {
                    message!("{cause} It has {}.", listed(names))
                };
                Error::new("sheet-missing", message)
            })
        };
        self.choices.sheets.iter().map(find).collect()
    }

    fn sheet_names(&self) -> impl Iterator<Item = &str> {
        self.tables.iter().map(|table| table.sheet.name.as_str())
    }

    /// Last time's choice holds only among the same sheets: "June" is not wanted once there is a "July".
    fn remembered_sheets(&self) -> Vec<usize> {
        let mut remembered = self.tables.iter().map(|table| &table.header.layout.sheets);
        let same =
            remembered.find(|sheets| sheets.iter().map(|(name, _)| name.as_str()).eq(self.sheet_names()));
        let marked = same.into_iter().flatten().zip(&self.tables);
        marked.filter(|((_, chosen), _)| *chosen).map(|(_, table)| table.index).collect()
    }

    fn check_choices(&self) -> Result<()> {
        if let Some(row) = self
            .choices
            .header_row
            .filter(|row| self.used().all(|table| !(table.header.first_row..=table.header.row).contains(row)))
        {
            let message = format!(
                "Row {row} is blank or too far down to hold the headings. Give their row, or 0 for none."
            );
            return Err(Error::new("header-row-missing", message));
        }
        for (key, reference) in &self.choices.columns {
            let keys = self.schema.fields.iter().map(|field| field.key);
            if !keys.clone().any(|known| known == key) {
                let message =
                    format!("A {} has no field “{key}”. Its fields are {}.", self.schema.name, listed(keys));
                return Err(Error::new("field-unknown", message));
            }
            if let Some(reference) = reference
                && self.used().all(|table| table.header.column_named(reference, true).is_none())
            {
                let columns = self.used().take(1).flat_map(|table| {
                    (0..table.header.headings.len()).map(|column| table.header.reference(column))
                });
                let message =
                    format!("The file has no column “{reference}”. Its columns are {}.", listed(columns));
                return Err(Error::new("column-missing", message));
            }
        }
        Ok(())
    }

    /// The tables that are to be read.
    pub(crate) fn used(&self) -> impl Iterator<Item = &Table> {
        self.tables.iter().filter(|table| table.used)
    }

    /// The first thing about the columns that the user must settle.
    pub(crate) fn question(&self) -> Option<Question> {
        self.used().find_map(|table| table.header.question(self.schema))
    }

    /// A warning for each sheet with offer ids that is left out without the user having said so.
    pub(crate) fn notes(&self) -> Vec<Note> {
        let has_offers = |table: &&Table| {
            (0..table.header.headings.len()).any(|column| Content::OfferId.fills(table.cells(column)))
        };
        let left_out = self.tables.iter().filter(|table| self.choices.sheets.is_empty() && !table.used);
        let note = |table: &Table| {
            let why = match table.header.is_complete(self.schema) {
                false => "its columns are not recognised",
                true if table.sheet.hidden => "it is hidden",
                true => "it was not chosen last time",
            };
            Note::warning(
                "sheet-left-out",
                format!("Sheet “{}” has offer ids but is left out: {why}.", table.sheet.name),
            )
        };
        left_out.filter(has_offers).map(note).collect()
    }

    /// What to remember of the user's choices, for each set of headings that they were made for.
    pub fn layouts(&self, currency: Option<Currency>) -> Vec<Layout> {
        if self.choices == Choices::default() && currency.is_none() {
            return Vec::new();
        }
        let sheets: Vec<_> = self.tables.iter().map(|table| (table.sheet.name.clone(), table.used)).collect();
        let layout = |old: &Layout| Layout {
            sheets: if self.choices.sheets.is_empty() { old.sheets.clone() } else { sheets.clone() },
            decimal_mark: self.choices.decimal_mark.or(old.decimal_mark),
            date_order: self.choices.date_order.or(old.date_order),
            price_per: self.choices.price_per.or(old.price_per),
            currency: currency.or(old.currency),
            ..old.clone()
        };
        self.used()
            .map(|table| &table.header.layout)
            .filter(|old| !old.signature.is_empty())
            .map(layout)
            .collect()
    }
}

impl Table {
    /// The first rows below the headings.
    pub(crate) fn body(&self) -> impl Iterator<Item = Row<'_>> {
        self.head.iter().filter(|row| row.number > self.header.row)
    }

    /// The first cells of a column.
    pub(crate) fn cells(&self, column: usize) -> impl Iterator<Item = Cell<'_>> {
        self.header.cells(&self.head, column)
    }

    /// The rows that are shown above the headings.
    pub(crate) fn titles(&self) -> impl Iterator<Item = Row<'_>> {
        self.head
            .iter()
            .filter(|row| row.number < self.header.first_row && row.visibility == Visibility::Shown)
    }

    /// The text of each title, and then the sheet's name.
    pub(crate) fn captions(&self) -> impl Iterator<Item = String> {
        let line = |row: Row<'_>| row.cells().map(Cell::text).collect::<Vec<_>>().join(" ");
        self.titles().map(line).chain([self.sheet.name.clone()])
    }

    /// Whether a text file's row has fewer fields than its headings and than most rows.
    pub(crate) fn is_short(&self, header: &Header, row: Row<'_>) -> bool {
        self.usual_width.is_some_and(|usual| {
            row.len() < header.width && (row.len() < usual || self.body().nth(1).is_none())
        })
    }

    /// Refuses a text file's row whose fields cannot be trusted to stand under their headings.
    pub(crate) fn check_shape(&self, header: &Header, row: Row<'_>) -> Result<(), UnreadRow> {
        let Some(usual) = self.usual_width else { return Ok(()) };
        let width = if header.row == 0 { usual } else { header.width };
        if row.len() > width && (row.len() > usual || row.cells().skip(width).any(|cell| !cell.is_empty())) {
            let reason = "the row has more fields than there are headings, so a separator must stand in one of its values";
            return Err(self.unread(header, row, width, reason));
        }
        if row.unterminated && self.is_short(header, row) {
            return Err(self.cut_short(header, row));
        }
        Ok(())
    }

    pub(crate) fn cut_short(&self, header: &Header, row: Row<'_>) -> UnreadRow {
        let reason = "the file ends in the middle of this row, so it seems to be cut short and later rows may be missing";
        self.unread(header, row, row.len().saturating_sub(1), reason)
    }

    pub(crate) fn unread(
        &self,
        header: &Header,
        row: Row<'_>,
        column: usize,
        reason: impl ToString,
    ) -> UnreadRow {
        let column = match header.heading(column) {
            "" => column_letter(column),
            heading => format!("{} ({heading})", column_letter(column)),
        };
        let sheet = Some(self.sheet.name.clone()).filter(|name| !name.is_empty());
        UnreadRow {
            sheet,
            row: row.number,
            column,
            reason: reason.to_string(),
            reason_parts: Default::default(),
        }
    }
}

/// The commonest number of fields, or the smaller of two as common. A cut-off row does not count if others do.
fn usual_width(head: &Rows, header_row: u32) -> usize {
    let rows = || head.iter().filter(|row| row.number > header_row && row.len() > 1);
    let count = |width: usize| rows().filter(|row| row.len() == width && !row.unterminated).count();
    rows().map(Row::len).max_by_key(|width| (count(*width), Reverse(*width))).unwrap_or(usize::MAX)
}
