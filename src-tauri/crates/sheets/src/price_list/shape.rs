//! Rows of a text file in which a price may be another column's, or only a part of itself.

use super::fields::{COST, FAMILY, PRODUCT, STREET};
use crate::{
    mapping::{Content, Field, Header, Table, UnreadRow},
    read::{Cell, DecimalMark, Row},
};

/// What the rows so far have looked like.
#[derive(Default)]
pub(super) struct Shapes {
    name: Option<usize>,
    /// Each column of prices, and whether figures belong in the column after it.
    prices: Vec<(usize, bool)>,
    /// The fewest characters that a price at the end of a line has had after its whole part.
    shortest_tail: Option<usize>,
}

impl Shapes {
    pub(super) fn begin_table(&mut self, table: &Table, header: &Header) {
        let columns = |field: &Field| header.column(field).into_iter().chain(header.shared(field).to_vec());
        let prices: Vec<usize> = columns(&COST).chain(columns(&STREET)).collect();
        let figures_follow = |column: usize| {
            let rows = || table.body().filter(|row| Content::Amount.fits(row.cell(column)));
            let whole = || rows().filter(|row| halves(*row, column).is_none());
            let plain = rows().filter_map(|row| halves(row, column)).filter(|(_, rest)| !rest.contains('.'));
            prices.contains(&(column + 1))
                || Content::Amount.fills(whole().map(|row| row.cell(column + 1)))
                || plain.count() > whole().count()
        };
        // Some lists repeat their headings on every page.
        if !self.prices.iter().map(|(column, _)| column).eq(&prices) {
            self.prices = prices.iter().map(|column| (*column, figures_follow(*column))).collect();
        }
        self.name = [PRODUCT, FAMILY].iter().filter_map(|field| header.column(field)).min();
    }

    /// Refuses such a row. `offers` is the number read before it.
    pub(super) fn check(
        &mut self,
        table: &Table,
        header: &Header,
        row: Row<'_>,
        offers: usize,
    ) -> Result<(), UnreadRow> {
        table.check_shape(header, row)?;
        if let Some(name) =
            self.name.filter(|name| table.is_short(header, row) && Content::Amount.fits(row.cell(*name)))
        {
            let reason = "the row lacks a field, so its values stand under the wrong headings";
            return Err(table.unread(header, row, name, reason));
        }
        for (column, figures_follow) in self.prices.iter().filter(|_| table.is_comma_separated) {
            if let Some((start, rest)) = halves(row, *column)
                && (!figures_follow || is_no_neighbour(start, rest))
            {
                let reason = format!(
                    "“{start},{rest}” seems to be one price without quotation marks, which its comma splits in two"
                );
                return Err(table.unread(header, row, *column, reason));
            }
        }
        let last = row.len().saturating_sub(1);
        if let (true, Cell::Text(price)) =
            (self.prices.iter().any(|(column, _)| *column == last), row.cell(last))
            && price.contains(|c: char| c.is_ascii_digit())
        {
            let tail = price.rfind(['.', ',']).map_or(0, |mark| price.len() - mark);
            let shortest = *self.shortest_tail.get_or_insert(tail);
            if row.unterminated && offers >= 2 && tail < shortest.min(".00".len()) {
                return Err(table.cut_short(header, row));
            }
            self.shortest_tail = Some(shortest.min(tail));
        }
        Ok(())
    }
}

/// The cell in `column` and the next, if with a comma between them they would be one price: 1,240.00 or 365,50.
fn halves(row: Row<'_>, column: usize) -> Option<(&str, &str)> {
    let (Cell::Text(start), Cell::Text(rest)) = (row.cell(column), row.cell(column + 1)) else { return None };
    let is_digit = |c: char| c.is_ascii_digit();
    if start.len() > 12 || !start.ends_with(is_digit) || start.as_bytes().iter().rev().nth(2) == Some(&b'.') {
        return None;
    }
    let digits = rest.find(|c| !is_digit(c)).unwrap_or(rest.len());
    // "100+" is a level's quantities.
    let may_join =
        !start.contains(',') && !rest.ends_with('+') && (digits == 3 || (digits == 2 && !rest.contains('.')));
    (may_join && Content::Amount.fits(Cell::Text(&format!("{start},{rest}")))).then_some((start, rest))
}

/// Whether two figures are too unlike to be a price and the one beside it, as 1 and 240.00 are.
fn is_no_neighbour(start: &str, rest: &str) -> bool {
    let value = |text| Cell::Text(text).number(DecimalMark::Point).ok().flatten();
    // A year's price is twelve times a month's, and a street price somewhat more.
    let is_far_above = value(start)
        .zip(value(rest))
        .is_some_and(|(start, rest)| !start.is_zero() && rest / start > 20.into());
    rest.contains('.') && (rest.starts_with('0') || is_far_above)
}
