use std::collections::BTreeMap;

use super::{
    Choices, Content, Field, Layout, Schema,
    field::{Gist, lasting_words},
    layout, stack,
};
use crate::read::{Cell, Row, Rows, column_letter, normalize_header};

/// How far down a sheet its headings are looked for, in rows that hold something.
const DEEPEST_HEADER: usize = 100;

/// A table's headings, and the field that each column stands for.
#[derive(Debug, Clone, Default)]
pub(crate) struct Header {
    /// The last row of the headings; 0 where there are none.
    pub(crate) row: u32,
    /// Their first row, which is the same unless they stand in several.
    pub(crate) first_row: u32,
    /// What each of those rows has for each column.
    lines: Vec<Vec<String>>,
    /// One for each column; empty for a column without.
    pub(crate) headings: Vec<String>,
    /// The number of cells in the row of headings.
    pub(crate) width: usize,
    /// What is remembered for these headings, with the columns that the user has chosen now.
    pub(crate) layout: Layout,
    pub(crate) is_remembered: bool,
    pub(super) columns: BTreeMap<&'static str, usize>,
    /// The fields that more than one column could be, with those columns.
    pub(super) rivals: BTreeMap<&'static str, Vec<usize>>,
    /// The columns of a field that has several, such as a cost for each level.
    pub(super) shared: BTreeMap<&'static str, Vec<usize>>,
    /// The columns that the sheet hides.
    pub(crate) hidden: Vec<usize>,
    /// The columns that look like prices, whatever their headings.
    pub(super) priced: Vec<usize>,
}

impl Header {
    /// Finds the headings among a sheet's first rows. No column has a meaning yet.
    pub(super) fn find(head: &Rows, schema: &Schema, choices: &Choices, layouts: &[Layout]) -> Self {
        let candidates = || head.iter().take(DEEPEST_HEADER);
        let remembered = |row: Row<'_>| {
            let signature = (!layouts.is_empty()).then(|| layout::signature(row))?;
            layouts.iter().find(|layout| layout.signature == signature)
        };
        let row = match choices.header_row {
            Some(number) => head.iter().find(|row| row.number == number),
            None => candidates()
                .find(|row| remembered(*row).is_some() || names_required_fields(*row, schema, choices))
                .or_else(|| candidates().find(|row| fields_named(*row, schema, choices).len() >= 2))
                .or_else(|| by_shape(head)),
        };
        let mut header = row.map(Self::of).unwrap_or_default();
        let width = head.iter().filter(|row| row.number >= header.row).map(Row::len).max().unwrap_or(0);
        header.headings.resize(width, String::new());
        header.hidden = (0..width).filter(|column| head.hides(*column)).collect();
        match row.map(|row| stack::around(row, head, schema)) {
            Some(rows) if let [first, .., last] = rows[..] => {
                (header.first_row, header.row) = (first.number, last.number);
                let mut lines: Vec<_> = rows.iter().map(|row| stack::line(*row, width)).collect();
                stack::spread(&mut lines, |column| Content::Amount.fills(header.cells(head, column)));
                header.set_lines(lines);
            }
            Some(_) => {}
            None => header.layout.signature = layout::shape(head),
        }
        header.recall(layouts);
        header
    }

    /// Takes what was said about the last file with these headings.
    fn recall(&mut self, layouts: &[Layout]) {
        let signature = &self.layout.signature;
        if let Some(layout) =
            layouts.iter().find(|layout| layout.signature == *signature && !signature.is_empty())
        {
            (self.layout, self.is_remembered) = (layout.clone(), true);
        }
        let stacked = self.headings.iter().filter(|_| self.lines.len() > 1);
        let mut arrangement: Vec<String> = stacked.map(|heading| lasting_words(heading).concat()).collect();
        arrangement.extend(self.hidden.iter().map(|column| column_letter(*column)));
        self.layout.rearrange(arrangement.join("|"));
    }

    fn of(row: Row<'_>) -> Self {
        let layout = Layout { signature: layout::signature(row), ..Layout::default() };
        let mut header =
            Self { row: row.number, first_row: row.number, width: row.len(), layout, ..Self::default() };
        header.set_lines(vec![stack::line(row, row.span(row.len().saturating_sub(1)).end)]);
        header
    }

    fn set_lines(&mut self, lines: Vec<Vec<String>>) {
        let width = lines.iter().map(Vec::len).fold(self.headings.len(), usize::max);
        self.lines = lines;
        self.headings = (0..width).map(|column| self.parts(column).join(" ")).collect();
    }

    /// What stands over a column in each row of the headings, from the top.
    pub(super) fn parts(&self, column: usize) -> Vec<&str> {
        let parts = self.lines.iter().filter_map(|line| line.get(column)).map(String::as_str);
        let mut parts: Vec<&str> = parts.filter(|part| !part.is_empty()).collect();
        parts.dedup();
        parts
    }

    /// The first cells of a column, as they are shown.
    pub(crate) fn cells<'a>(
        &self,
        head: &'a Rows,
        column: usize,
    ) -> impl Iterator<Item = Cell<'a>> + use<'a> {
        let last = self.row;
        head.iter().filter(move |row| row.number > last).map(move |row| row.shown(column))
    }

    /// Whether `row` has these same headings.
    pub(crate) fn is_repeated_by(&self, row: Row<'_>) -> bool {
        self.row > 0 && layout::signature(row) == self.layout.signature
    }

    /// The header of a further table, if `row` repeats these headings or has others of the same kind.
    pub(crate) fn repeated_in(&self, row: Row<'_>, schema: &Schema, choices: &Choices) -> Option<Self> {
        let mut other = Self::of(row);
        if self.is_repeated_by(row) {
            let mut same = Self { row: row.number, ..self.clone() };
            if self.lines.len() == 1 {
                same.set_lines(other.lines);
            }
            return Some(same);
        }
        names_required_fields(row, schema, choices).then(|| {
            other.hidden = self.hidden.clone();
            other.choose(choices, false);
            other.assign(schema, &Rows::default());
            other
        })
    }

    /// The header of a further table, if `row` holds subheadings for the headings just above it.
    pub(crate) fn divided_by(&self, row: Row<'_>, schema: &Schema) -> Option<Self> {
        let heads_prices = |column: usize| schema.heads_prices(&row.cell(column).text());
        let amounts = schema.fields.iter().filter(|field| field.content == Content::Amount);
        let mut prices =
            amounts.flat_map(|field| self.column(field).into_iter().chain(self.rivals(field).to_vec()));
        if row.number != self.row + 1 || !stack::has_only_words(row) || !prices.any(heads_prices) {
            return None;
        }
        let width = row.len().max(self.headings.len());
        let mut lines = vec![self.lines.first()?.clone(), stack::line(row, width)];
        lines[0].resize(width, String::new());
        stack::spread(&mut lines, heads_prices);
        let mut header = Self { row: row.number, ..self.clone() };
        header.set_lines(lines);
        if header.headings != self.headings {
            header.layout.columns.clear();
            (header.columns, header.rivals, header.shared) = Default::default();
            header.assign(schema, &Rows::default());
        }
        Some(header)
    }

    /// Takes in the user's columns. A letter means something only on the sheets that the user had in mind.
    pub(super) fn choose(&mut self, choices: &Choices, by_letter: bool) {
        for (field, reference) in &choices.columns {
            let column = match reference {
                Some(reference) if let Some(column) = self.column_named(reference, by_letter) => Some(column),
                Some(_) => continue,
                None => None,
            };
            // What was remembered for this column gives way.
            self.layout.columns.retain(|other, held| {
                column.is_none() || *held != column || choices.columns.contains_key(other)
            });
            self.layout.columns.insert(field.clone(), column);
        }
    }

    pub(super) fn column_named(&self, reference: &str, by_letter: bool) -> Option<usize> {
        let (reference, normalized) = (reference.trim(), normalize_header(reference));
        let columns = || 0..self.headings.len();
        columns()
            .find(|column| self.headings[*column] == reference)
            .or_else(|| {
                columns().find(|column| {
                    !normalized.is_empty() && normalize_header(&self.headings[*column]) == normalized
                })
            })
            .or_else(|| columns().find(|column| self.parts(*column).contains(&reference)))
            .or_else(|| {
                columns().find(|column| by_letter && column_letter(*column).eq_ignore_ascii_case(reference))
            })
    }

    pub(crate) fn column(&self, field: &Field) -> Option<usize> {
        self.columns.get(field.key).copied()
    }

    pub(crate) fn field_at(&self, column: usize) -> Option<&'static str> {
        let own = self.columns.iter().find(|(_, held)| **held == column).map(|(field, _)| *field);
        own.or_else(|| self.shared.iter().find(|(_, held)| held.contains(&column)).map(|(field, _)| *field))
    }

    /// All of a field's columns, where it has several.
    pub(crate) fn shared(&self, field: &Field) -> &[usize] {
        self.shared.get(field.key).map_or(&[], Vec::as_slice)
    }

    pub(crate) fn share(&mut self, field: &Field, columns: Vec<usize>) {
        self.set(field, columns.first().copied());
        self.shared.insert(field.key, columns);
    }

    /// Keeps the rivals for a field that are `wanted`, if any are. A last one becomes its column.
    pub(crate) fn prefer(&mut self, field: &Field, wanted: impl Fn(&Self, usize) -> bool) {
        let rivals = self.rivals(field);
        // Only the user can tell why a column is hidden.
        if rivals.iter().any(|column| self.hidden.contains(column)) {
            return;
        }
        let kept: Vec<usize> = rivals.iter().copied().filter(|column| wanted(self, *column)).collect();
        match kept[..] {
            [] => {}
            [only] => self.set(field, Some(only)),
            _ => drop(self.rivals.insert(field.key, kept)),
        }
    }

    /// Whether two columns have one heading, apart from a level, a period or a currency.
    pub(crate) fn are_alike(&self, one: usize, other: usize) -> bool {
        Gist::of(self.heading(one)).price == Gist::of(self.heading(other)).price
    }

    pub(crate) fn rivals(&self, field: &Field) -> &[usize] {
        self.rivals.get(field.key).map_or(&[], Vec::as_slice)
    }

    /// Whether the user has said where the field is, or that it is nowhere.
    pub(crate) fn is_chosen(&self, field: &Field) -> bool {
        self.layout.columns.contains_key(field.key)
    }

    pub(crate) fn set(&mut self, field: &Field, column: Option<usize>) {
        self.rivals.remove(field.key);
        self.shared.remove(field.key);
        self.columns.remove(field.key);
        self.columns.extend(column.map(|column| (field.key, column)));
    }

    pub(crate) fn heading(&self, column: usize) -> &str {
        self.headings.get(column).map_or("", String::as_str)
    }

    /// What names this column and no other: its heading, or else its letter.
    pub(crate) fn reference(&self, column: usize) -> String {
        let heading = self.heading(column);
        let unique = self.headings.iter().filter(|other| *other == heading).count() == 1;
        if unique && !heading.is_empty() { heading.to_owned() } else { column_letter(column) }
    }

    /// Whether each required field has a column, or several to choose from.
    pub(super) fn is_complete(&self, schema: &Schema) -> bool {
        let mut required = schema.fields.iter().filter(|field| field.required);
        required.all(|field| self.column(field).is_some() || !self.rivals(field).is_empty())
    }
}

/// The fields that a row has a heading for, of those known or of those that the user named.
fn fields_named(row: Row<'_>, schema: &Schema, choices: &Choices) -> Vec<&'static Field> {
    if row.cells().any(|cell| Content::OfferId.fits(cell)) {
        return Vec::new();
    }
    let texts = || row.cells().filter_map(|cell| if let Cell::Text(text) = cell { Some(text) } else { None });
    let gists: Vec<Gist> = texts().map(Gist::of).collect();
    let named = |field: &&Field| {
        let chosen = choices.columns.get(field.key).and_then(Option::as_deref).map(normalize_header);
        gists.iter().any(|gist| field.fit(gist).is_some())
            || chosen.is_some_and(|chosen| texts().any(|text| normalize_header(text) == chosen))
    };
    schema.fields.iter().filter(named).collect()
}

fn names_required_fields(row: Row<'_>, schema: &Schema, choices: &Choices) -> bool {
    let named = fields_named(row, schema, choices);
    named.len() >= 2 && schema.fields.iter().all(|field| !field.required || named.contains(&field))
}

/// Unknown headings are the row of words above the first rows of figures.
fn by_shape(head: &Rows) -> Option<Row<'_>> {
    let filled = |row: Row<'_>| row.cells().filter(|cell| !cell.is_empty()).count();
    let has_figures =
        |row: Row<'_>| row.cells().any(|cell| Content::Amount.fits(cell) || Content::OfferId.fits(cell));
    let widest = head.iter().map(filled).max()?;
    let wide = |row: Row<'_>| filled(row) >= widest.min(2) && filled(row) * 2 >= widest;
    let rows: Vec<Row<'_>> = head.iter().filter(|row| wide(*row)).collect();
    // One row of figures alone may be a title's date or customer number.
    let data = (0..rows.len()).find(|place| rows[*place..].iter().take(2).all(|row| has_figures(*row)));
    match data {
        Some(place) => rows[..place].last().copied(),
        None => rows.iter().find(|row| filled(**row) == widest).copied(),
    }
}
