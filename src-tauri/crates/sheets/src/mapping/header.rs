use std::collections::BTreeMap;

use super::{
    Choices, Content, Field, Layout, Question, Schema, Topic,
    field::{Fit, gist},
    layout, listed,
};
use crate::read::{Cell, Row, Rows, column_letter, normalize_header};

/// How far down a sheet its headings are looked for, in rows that hold something.
const DEEPEST_HEADER: usize = 100;

/// A table's headings, and the field that each column stands for.
#[derive(Debug, Clone, Default)]
pub(crate) struct Header {
    /// The row of the headings; 0 where there are none.
    pub(crate) row: u32,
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
        if let Some(layout) = row.and_then(remembered) {
            (header.layout, header.is_remembered) = (layout.clone(), true);
        }
        header
    }

    fn of(row: Row<'_>) -> Self {
        let tidy = |cell: Cell<'_>| cell.excerpt().split_whitespace().collect::<Vec<_>>().join(" ");
        let layout = Layout { signature: layout::signature(row), ..Layout::default() };
        Self {
            row: row.number,
            headings: row.cells().map(tidy).collect(),
            width: row.len(),
            layout,
            ..Self::default()
        }
    }

    /// Whether `row` has these same headings.
    pub(crate) fn is_repeated_by(&self, row: Row<'_>) -> bool {
        self.row > 0 && layout::signature(row) == self.layout.signature
    }

    /// The header of a further table, if `row` repeats these headings or has others of the same kind.
    pub(crate) fn repeated_in(&self, row: Row<'_>, schema: &Schema, choices: &Choices) -> Option<Self> {
        let mut other = Self::of(row);
        if self.is_repeated_by(row) {
            other.headings.resize(self.headings.len(), String::new());
            return Some(Self { row: other.row, headings: other.headings, ..self.clone() });
        }
        names_required_fields(row, schema, choices).then(|| {
            other.choose(choices, false);
            other.assign(schema, &Rows::default());
            other
        })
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
            .or_else(|| {
                columns().find(|column| by_letter && column_letter(*column).eq_ignore_ascii_case(reference))
            })
    }

    /// Gives the fields their columns: the user's first, then by heading, with the cells as a witness.
    pub(super) fn assign(&mut self, schema: &Schema, head: &Rows) {
        let gists: Vec<String> = self.headings.iter().map(|heading| gist(heading)).collect();
        let (chosen, open): (Vec<&Field>, Vec<&Field>) =
            schema.fields.iter().partition(|field| self.layout.columns.contains_key(field.key));
        for field in chosen {
            let column = self.layout.columns.get(field.key).copied().flatten();
            self.columns
                .extend(column.filter(|column| *column < gists.len()).map(|column| (field.key, column)));
        }
        let header_row = self.row;
        let cells = |column: usize| {
            head.iter().filter(move |row| row.number > header_row).map(move |row| row.cell(column))
        };
        for field in open {
            let free: Vec<usize> =
                (0..gists.len()).filter(|column| self.field_at(*column).is_none()).collect();
            let mut fits: Vec<(Fit, usize)> =
                free.iter().filter_map(|column| Some((field.fit(&gists[*column])?, *column))).collect();
            fits.sort();
            let best = fits.first().map(|(fit, _)| *fit);
            let mut candidates: Vec<usize> =
                fits.iter().filter(|(fit, _)| Some(*fit) == best).map(|(_, column)| *column).collect();
            match field.content {
                // A distributor's own "SKU" often stands beside Adobe's id, under whatever heading.
                Content::OfferId => {
                    let mut ordered = fits.iter().map(|(_, column)| *column).chain(free.iter().copied());
                    let is_full = |column: usize| {
                        cells(column).filter(|cell| !cell.is_empty()).count() * 2 >= cells(column).count()
                    };
                    let adobes = ordered.find(|column| {
                        Content::OfferId.fills(cells(*column))
                            && (candidates.contains(column) || is_full(*column))
                    });
                    candidates = adobes.or(candidates.first().copied()).into_iter().collect();
                }
                // A bare "Price" is the cost only where no unknown column holds prices too.
                Content::Amount if field.required && best.is_some_and(|fit| fit.vague) => {
                    let unknown =
                        |column: usize| schema.fields.iter().all(|field| field.fit(&gists[column]).is_none());
                    let priced =
                        |column: usize| Content::Amount.fills(cells(column)) && cells(column).any(has_cents);
                    candidates.extend(free.iter().filter(|column| unknown(**column) && priced(**column)));
                }
                Content::Amount => {}
                Content::Other => candidates.truncate(1),
            }
            match candidates[..] {
                [] => {}
                [column] => self.set(field, Some(column)),
                _ => drop(self.rivals.insert(field.key, candidates)),
            }
        }
    }

    pub(crate) fn column(&self, field: &Field) -> Option<usize> {
        self.columns.get(field.key).copied()
    }

    pub(crate) fn field_at(&self, column: usize) -> Option<&'static str> {
        self.columns.iter().find(|(_, held)| **held == column).map(|(field, _)| *field)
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

    /// The first thing about the columns that the user must settle.
    pub(crate) fn question(&self, schema: &Schema) -> Option<Question> {
        let open = |field: &&Field| {
            self.column(field).is_none() && (field.required || !self.rivals(field).is_empty())
        };
        let field = schema.fields.iter().find(open)?;
        let label = field.label.to_lowercase();
        let answers: Vec<String> = self.rivals(field).iter().map(|column| self.reference(*column)).collect();
        let headings: Vec<&String> = self.headings.iter().filter(|heading| !heading.is_empty()).collect();
        let cause = match (answers.is_empty(), headings.is_empty()) {
            (false, _) => format!("Columns {} could each be the {label}.", listed(&answers)),
            (true, true) => format!("The table has no headings that tell which column is the {label}."),
            (true, false) => format!(
                "No column is recognised as the {label} of a {}, among {}.",
                schema.name,
                listed(headings)
            ),
        };
        Some(Question::new(Topic::Column { field: field.key }, cause, answers))
    }
}

fn has_cents(cell: Cell<'_>) -> bool {
    cell.text().contains(['.', ','])
}

/// The fields that a row has a heading for, of those known or of those that the user named.
fn fields_named(row: Row<'_>, schema: &Schema, choices: &Choices) -> Vec<&'static Field> {
    if row.cells().any(|cell| Content::OfferId.fits(cell)) {
        return Vec::new();
    }
    let texts = || row.cells().filter_map(|cell| if let Cell::Text(text) = cell { Some(text) } else { None });
    let gists: Vec<String> = texts().map(gist).collect();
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
