//! Headings that stand in two or three rows, such as "Partner Price" over "Monthly" and "Annual".

use super::{Content, Period, Schema, field::Gist, level_in, period_in, period_of_title};
use crate::read::{Cell, Row, Rows};

const MOST_ROWS: usize = 3;

/// The rows of headings that `found` is one of, from the top.
pub(super) fn around<'a>(found: Row<'a>, head: &'a Rows, schema: &Schema) -> Vec<Row<'a>> {
    let numbered = |number: u32| head.iter().find(|row| row.number == number);
    let (mut rows, mut top, mut bottom) = (vec![found], found, found);
    while rows.len() < MOST_ROWS
        && let Some(below) = numbered(bottom.number + 1)
        && divides(below, found, head, schema)
    {
        rows.push(below);
        bottom = below;
    }
    while rows.len() < MOST_ROWS
        && let Some(above) = numbered(top.number - 1)
        && groups(above, top, &|column| holds_amounts(head, bottom, column), schema)
    {
        rows.insert(0, above);
        top = above;
    }
    rows
}

fn holds_amounts(head: &Rows, below: Row<'_>, column: usize) -> bool {
    Content::Amount.fills(head.iter().filter(|row| row.number > below.number).map(|row| row.shown(column)))
}

fn first_filled(row: Row<'_>) -> usize {
    row.cells().position(|cell| !cell.is_empty()).unwrap_or(0)
}

fn filled(row: Row<'_>) -> impl Iterator<Item = usize> {
    (0..row.len()).filter(move |column| !row.cell(*column).is_unknown())
}

/// Whether a row holds neither an offer id nor a price.
pub(super) fn has_only_words(row: Row<'_>) -> bool {
    // "100+" reads as a number too.
    let is_price = |cell: Cell<'_>| Content::Amount.fits(cell) && level_in(&cell.text()).is_none();
    !row.cells().any(|cell| Content::OfferId.fits(cell) || is_price(cell))
}

/// Whether `row` holds the subheadings of the headings above it, rather than the table's first entry.
fn divides(row: Row<'_>, headings: Row<'_>, head: &Rows, schema: &Schema) -> bool {
    let left = first_filled(headings);
    if row.continues_above(left) {
        return true;
    }
    if !has_only_words(row) {
        return false;
    }
    let over_prices: Vec<usize> = filled(row).filter(|column| holds_amounts(head, row, *column)).collect();
    over_prices.iter().any(|column| schema.heads_prices(&row.cell(*column).text()))
        || (over_prices.len() >= 2 && row.cell(left).is_empty())
}

/// Whether `row` names groups of the headings below it, rather than being the last line of a title.
fn groups(row: Row<'_>, headings: Row<'_>, is_priced: &dyn Fn(usize) -> bool, schema: &Schema) -> bool {
    if (0..headings.len()).any(|column| headings.continues_above(column)) {
        return true;
    }
    let spans_prices = |column: usize| row.span(column).len() > 1 && row.span(column).all(is_priced);
    let heads = |column: usize| is_priced(column) && schema.heads_prices(&row.cell(column).text());
    let is_label = |column: usize| row.cell(column).text().ends_with(':');
    // As a part of the headings, "Monthly price list" would make the prices a month's.
    let is_title = |column: usize| {
        let text = row.cell(column).text();
        period_in(&text) == Period::Month && period_of_title(&text) == Period::Unsaid
    };
    let clear = filled(row).filter(|column| heads(*column)).count();
    has_only_words(row)
        && !filled(row).any(|column| is_label(column) || is_title(column))
        && (filled(row).any(spans_prices) || clear >= 2 || (clear == 1 && filled(row).count() == 1))
}

/// A row's headings, each in all the columns that it is merged across.
pub(super) fn line(row: Row<'_>, width: usize) -> Vec<String> {
    (0..width).map(|column| tidy(row.shown(column))).collect()
}

pub(super) fn tidy(cell: Cell<'_>) -> String {
    cell.excerpt().split_whitespace().collect::<Vec<_>>().join(" ")
}

/// Lets a heading that is not merged stand for all the priced columns of its group, wherever it stands over them.
pub(super) fn spread(lines: &mut [Vec<String>], is_priced: impl Fn(usize) -> bool) {
    for place in (1..lines.len()).rev() {
        let (upper, lower) = lines.split_at_mut(place);
        let line = &mut upper[place - 1];
        let below = |column: usize| {
            let parts: Vec<&str> =
                lower.iter().filter_map(|line| line.get(column)).map(String::as_str).collect();
            Some(parts.join(" ").trim().to_owned()).filter(|text| !text.is_empty() && is_priced(column))
        };
        let subheadings: Vec<Option<String>> = (0..line.len()).map(below).collect();
        spread_left(line, &subheadings);
        for column in 1..line.len() {
            if line[column].is_empty() && subheadings[column - 1].is_some() && subheadings[column].is_some() {
                line[column] = line[column - 1].clone();
            }
        }
    }
}

/// Carries a centred heading back to the start of its group, which is where the subheadings start over.
fn spread_left(line: &mut [String], subheadings: &[Option<String>]) {
    let mut start = 0;
    for (column, subheading) in subheadings.iter().enumerate() {
        if subheading.is_none() {
            start = column + 1;
        } else if subheadings[start..column].contains(subheading) {
            start = column;
        } else if !line[column].is_empty() && line[start..column].iter().all(String::is_empty) {
            let is_bare =
                |earlier: &usize| subheadings[*earlier].as_ref().is_some_and(|it| Gist::of(it).is_bare);
            for earlier in (start..column).rev().take_while(is_bare) {
                line[earlier] = line[column].clone();
            }
        } else if !line[column].is_empty() && line[column] != line[column - 1] {
            start = column;
        }
    }
}
