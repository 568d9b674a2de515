//! Which column is which field, judged by its heading and its values.

use super::{
    Content, Field, Header, Question, Schema, Topic,
    field::{Fit, Gist},
    level_in, listed,
};
use crate::read::{Cell, Rows};

/// A table's columns, with the first rows as a witness.
struct Columns<'a> {
    header: &'a Header,
    head: &'a Rows,
    gists: &'a [Gist],
    /// Those that no field has taken yet.
    free: Vec<usize>,
}

impl Header {
    /// Gives the fields their columns: the user's first, then the others'.
    pub(super) fn assign(&mut self, schema: &Schema, head: &Rows) {
        let all = 0..self.headings.len();
        let gists: Vec<Gist> = all.clone().map(|column| self.gist(column, schema)).collect();
        let has_cents = |cell: Cell<'_>| cell.text().contains(['.', ',']);
        let is_priced = |column: &usize| {
            !self.hidden.contains(column)
                && Content::Amount.fills(self.cells(head, *column))
                && self.cells(head, *column).any(has_cents)
        };
        self.priced = all.clone().filter(is_priced).collect();
        let (chosen, open): (Vec<&Field>, Vec<&Field>) =
            schema.fields.iter().partition(|field| self.is_chosen(field));
        for field in chosen {
            let column = self.layout.columns.get(field.key).copied().flatten();
            self.set(field, column.filter(|column| all.contains(column)));
        }
        for field in open {
            let free = all.clone().filter(|column| self.field_at(*column).is_none()).collect();
            let columns = Columns { header: self, head, gists: &gists, free };
            let candidates = match field.content {
                Content::OfferId => Vec::from_iter(columns.of_ids(field)),
                Content::Amount => columns.of_amounts(field, schema),
                Content::Other => Vec::from_iter(columns.of_other(field)),
            };
            match candidates[..] {
                [] => {}
                [column] if field.content != Content::Amount || !self.hidden.contains(&column) => {
                    self.set(field, Some(column));
                }
                _ => drop(self.rivals.insert(field.key, candidates)),
            }
        }
    }

    /// That of the whole heading if it is known, else that of its clearest part: "Prices" over "Cost" is the cost.
    fn gist(&self, column: usize, schema: &Schema) -> Gist {
        let whole = Gist::of(self.heading(column));
        if schema.fit(&whole).is_some() {
            return whole;
        }
        let parts = self.parts(column).into_iter().rev().map(Gist::of);
        let known = parts.filter_map(|gist| Some((schema.fit(&gist)?.vague, gist)));
        known.min_by_key(|(vague, _)| *vague).map_or(whole, |(_, gist)| gist)
    }

    /// The first thing about the columns that the user must settle.
    pub(crate) fn question(&self, schema: &Schema) -> Option<Question> {
        let open = |field: &&Field| {
            self.column(field).is_none() && (field.required || !self.rivals(field).is_empty())
        };
        let field = schema.fields.iter().find(open)?;
        let (label, rivals) = (field.label.to_lowercase(), self.rivals(field));
        let likely =
            if rivals.is_empty() && field.content == Content::Amount { &self.priced } else { rivals };
        let likely = likely.iter().filter(|column| self.field_at(**column).is_none());
        let answers: Vec<String> = likely.map(|column| self.reference(*column)).collect();
        let headings: Vec<&String> = self.headings.iter().filter(|heading| !heading.is_empty()).collect();
        let cause = match rivals.iter().find(|column| self.hidden.contains(column)) {
            Some(hidden) => format!(
                "Column “{}” is headed like the {label}, but it is hidden and may be out of date.",
                self.reference(*hidden)
            ),
            None if !rivals.is_empty() => format!("Columns {} could each be the {label}.", listed(&answers)),
            None if headings.is_empty() => {
                format!("The table has no headings that tell which column is the {label}.")
            }
            None => {
                format!(
                    "No column is recognised as the {label} of a {}, among {}.",
                    schema.name,
                    listed(headings)
                )
            }
        };
        Some(Question::new(Topic::Column { field: field.key }, cause, answers))
    }
}

impl Columns<'_> {
    fn cells(&self, column: usize) -> impl Iterator<Item = Cell<'_>> {
        self.header.cells(self.head, column)
    }

    /// The free columns that are headed like the field: those that are shown first, and then the clearest.
    fn fitting(&self, field: &Field) -> Vec<(bool, Fit, usize)> {
        let rank = |column: &usize| {
            Some((self.header.hidden.contains(column), field.fit(&self.gists[*column])?, *column))
        };
        let mut fits: Vec<_> = self.free.iter().filter_map(rank).collect();
        fits.sort();
        fits
    }

    /// A distributor's own "SKU" often stands beside Adobe's id, under whatever heading.
    fn of_ids(&self, field: &Field) -> Option<usize> {
        let fits = self.fitting(field);
        let is_clearest = |column: usize| fits.iter().any(|fit| fit.2 == column && fit.1 == fits[0].1);
        let is_full = |column: usize| {
            self.cells(column).filter(|cell| !cell.is_empty()).count() * 2 >= self.cells(column).count()
        };
        let ordered = fits.iter().map(|fit| fit.2).chain(self.free.iter().copied());
        let adobes = ordered
            .filter(|it| Content::OfferId.fills(self.cells(*it)) && (is_clearest(*it) || is_full(*it)));
        // A whole id tells the level too, which its first ten characters in another column do not.
        let lacks_level = |column: &usize| self.cells(*column).any(|cell| super::is_product_id(&cell.text()));
        adobes.min_by_key(lacks_level).or(fits.first().map(|fit| fit.2))
    }

    /// All that could be the field. Between two columns of money, headings alone do not choose.
    fn of_amounts(&self, field: &Field, schema: &Schema) -> Vec<usize> {
        let holds_amounts = |column: usize| Content::Amount.fills(self.cells(column));
        let mut fits = self.fitting(field);
        if fits.iter().any(|fit| holds_amounts(fit.2)) {
            fits.retain(|fit| holds_amounts(fit.2) || self.cells(fit.2).all(Cell::is_unknown));
        }
        let best = fits.iter().find(|(hidden, ..)| !hidden).map(|fit| fit.1);
        let mut candidates: Vec<usize> =
            fits.iter().filter(|fit| !fit.0 && Some(fit.1) == best).map(|fit| fit.2).collect();
        if !field.required {
            return candidates;
        }
        let shown = || self.free.iter().copied().filter(|column| !self.header.hidden.contains(column));
        if best.is_none() {
            candidates.extend(shown().filter(|column| self.gists[*column].is_bare && holds_amounts(*column)));
        }
        let clearer = fits.iter().filter(|(hidden, fit, _)| *hidden && best.is_none_or(|best| *fit < best));
        let hidden: Vec<usize> = clearer.map(|fit| fit.2).collect();
        // A bare "Price" is the cost only where no unknown column holds prices too.
        if best.is_some_and(|fit| fit.vague) || (candidates.is_empty() && !hidden.is_empty()) {
            let is_unknown = |column: &usize| schema.fit(&self.gists[*column]).is_none();
            candidates
                .extend(shown().filter(|column| self.header.priced.contains(column)).filter(is_unknown));
        }
        [candidates, hidden].concat()
    }

    fn of_other(&self, field: &Field) -> Option<usize> {
        // "Level 2" heads that level's prices, not a column of levels.
        self.fitting(field)
            .into_iter()
            .map(|fit| fit.2)
            .find(|column| level_in(self.header.heading(*column)).is_none())
    }
}
