//! A further column of a list, read as numbers so that it can be sorted.

use pricedesk_core::Decimal;

use crate::read::{DecimalMark, Written};

/// Each value as a number, by the decimal mark that suits the column. Nothing for a column that is mostly text.
pub fn column_as_numbers(values: &[String]) -> Option<Vec<Option<Decimal>>> {
    let written: Vec<_> =
        values.iter().map(|value| Written::parse(value.trim_end_matches('%').trim())).collect();
    let numbers = || written.iter().flatten();
    if numbers().count() * 2 < values.len() {
        return None;
    }
    // Where both marks fit every value, as with 1.200 and 950, the one mark in sight groups thousands.
    let fit = |mark: &DecimalMark| {
        let read = || numbers().filter_map(|number| number.value(*mark));
        (read().count(), read().filter(|number| number.scale() == 0).count())
    };
    let mut marks = [DecimalMark::Point, DecimalMark::Comma];
    marks.sort_by_key(|mark| std::cmp::Reverse(fit(mark)));
    let read = |number: &Option<Written<'_>>| marks.iter().find_map(|mark| number.as_ref()?.value(*mark));
    Some(written.iter().map(read).collect())
}
