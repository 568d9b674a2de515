//! The currency of an invoice.

use pricedesk_core::Currency;

use super::{
    fields::{AMOUNT, CURRENCY, UNIT_PRICE},
    lines::unreadable,
};
use crate::{
    Error,
    currency::{meanings, mentions},
    mapping::{Halt, Question, Table, Topic},
    price_list::currencies_of_column,
    read::Row,
};

/// The currency that the lines name, else the headings, the amounts or the title, else the user.
pub(super) fn settle(table: &Table, lines: &[Row<'_>], chosen: Option<Currency>) -> Result<Currency, Halt> {
    let header = &table.header;
    let in_column = |field| currencies_of_column(header, &table.head, header.column(field)?);
    let in_title = || {
        let signs = table.captions().flat_map(|line| -> Vec<_> {
            mentions(&line).into_iter().map(|(_, sign)| meanings(sign)).collect()
        });
        signs.reduce(|one, other| if one == other { one } else { Vec::new() })
    };
    let possible = in_lines(table, lines)?
        .or_else(|| in_column(&AMOUNT))
        .or_else(|| in_column(&UNIT_PRICE))
        .or_else(in_title)
        .unwrap_or_default();
    let said = [chosen, header.layout.currency].into_iter().flatten();
    let mut said = said.filter(|currency| possible.is_empty() || possible.contains(currency));
    let cause = match (&possible[..], said.next()) {
        ([only], _) => return Ok(*only),
        (_, Some(currency)) => return Ok(currency),
        ([], None) => "The invoice does not say which currency it is in.",
        _ => "The invoice's currency sign stands for several currencies.",
    };
    Err(Question::new(Topic::Currency, cause, possible).into())
}

/// What the column of currencies can mean. Refuses two currencies.
fn in_lines(table: &Table, lines: &[Row<'_>]) -> Result<Option<Vec<Currency>>, Error> {
    let Some(column) = table.header.column(&CURRENCY) else { return Ok(None) };
    let mut first: Option<Vec<Currency>> = None;
    for row in lines.iter().filter(|row| !row.shown(column).is_empty()) {
        let (cell, heading) = (row.shown(column), table.header.reference(column));
        let possible = meanings(&cell.text());
        let Some(own) = possible.first() else {
            return Err(unreadable(*row, &heading, cell.unreadable("is not a currency code such as EUR")));
        };
        let known = first.get_or_insert_with(|| possible.clone());
        if let Some(other) = known.first().filter(|_| !known.iter().any(|it| possible.contains(it))) {
            let message = format!(
                "Row {}, column “{heading}”: this line is in {own} and the first in {other}, so they have no total. Check each currency in a file of its own.",
                row.number
            );
            return Err(Error::new("invoice-currencies", message).at(row.number, heading));
        }
        known.retain(|currency| possible.contains(currency));
    }
    Ok(first)
}
