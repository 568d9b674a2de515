//! The columns and header lines that the sheets share.

use pricedesk_core::{Currency, Money, Note, report::Earned};
use pricedesk_sheets::write::{Cell, Column, Sheet};

use crate::reports::ReportSpan;

/// The currency, if there is just one.
pub(super) fn only(mut currencies: impl Iterator<Item = Currency>) -> Option<Currency> {
    currencies.next().filter(|first| currencies.all(|other| other == *first))
}

/// Without one currency, amounts carry no sign: each row names its own.
pub(super) fn amount(heading: &str, currency: Option<Currency>) -> Column {
    match currency {
        Some(currency) => Column::money(heading, currency),
        None => Column::general(heading).shown_as("#,##0.00#"),
    }
}

/// Adds the columns for [`cells`]. The profit and the margin are live, so they follow a cost that is typed over.
pub(super) fn with_earned(mut columns: Vec<Column>, currency: Option<Currency>) -> Vec<Column> {
    let [revenue, uncosted, cost, profit] =
        [1, 2, 3, 4].map(|place| format!("{{{}}}", columns.len() + place));
    let costed = format!("ROUND({revenue}-{uncosted},4)");
    columns.push(Column::text("Currency"));
    columns.extend(["Revenue", "Without a cost", "Cost"].map(|heading| amount(heading, currency).summed()));
    columns.push(amount("Profit", currency).summed().formula(&format!("ROUND({costed}-{cost},4)")));
    columns
        .push(Column::percent("Margin").formula(&format!(r#"IF({costed}=0,"",ROUND({profit}/{costed},4))"#)));
    columns
}

pub(super) fn cells<'a>(earned: &Earned) -> [Cell<'a>; 6] {
    let Earned { currency, customer, uncosted, cost, profit, margin } = *earned;
    let uncosted = Some(uncosted).filter(|amount| *amount != Money::ZERO);
    [currency.to_string().into(), customer.into(), uncosted.into(), cost.into(), profit.into(), margin.into()]
}

pub(super) fn in_span(sheet: Sheet<'_>, span: ReportSpan) -> Sheet<'_> {
    sheet.fact("From", span.from).fact("To", span.to)
}

pub(super) fn noted<'a>(sheet: Sheet<'a>, notes: &[Note]) -> Sheet<'a> {
    notes.iter().fold(sheet, |sheet, note| sheet.remark(note.message.as_str()))
}
