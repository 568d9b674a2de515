//! Which of an invoice's rows are lines, and which are totals, tax or remarks.

use pricedesk_core::invoice::Form;

use super::fields::*;
use crate::{
    mapping::{Content, Field, Header, is_total},
    read::{Cell, Row, Rows, is_among, normalize_header, words},
};

pub(super) const TAX_WORDS: &str =
    "vat tax taxes gst mwst mw ust umsatzsteuer mehrwertsteuer steuer tva iva btw moms mva alv 消費税";
pub(super) const NET_WORDS: &str =
    "net netto excl exkl ex excluding ohne before ht hors nettobetrag nettosumme warenwert";
pub(super) const GROSS_WORDS: &str = "gross brutto incl inkl including ttc bruttobetrag bruttosumme";
const SUM_WORDS: &str = "nettobetrag nettosumme warenwert rechnungsbetrag rechnungssumme gesamtbetrag endbetrag endsumme \
                         zahlbetrag bruttobetrag bruttosumme gutschriftsbetrag due payable balance net netto brutto gross";
const CARRY_WORDS: &str = "ubertrag uebertrag carried brought";

/// What a row stands for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    /// So many of something.
    Line,
    /// Freight, a fee or a rebate.
    Adjustment,
    Tax,
    /// The first total below some lines. Any further one only adds tax to it.
    Sum,
    /// Names the customer of the lines below it, where no column does.
    Customer,
}

/// The rows below the headings that count, in their order.
pub(super) fn sorted<'a>(header: &Header, rows: &'a Rows, form: Form) -> Vec<(Kind, Row<'a>)> {
    let mut sorted: Vec<(Kind, Row<'a>)> = Vec::new();
    // Below the tax stand payments and terms, which are no charges.
    let (mut is_summed, mut is_taxed) = (true, false);
    for row in rows.iter().filter(|row| row.number > header.row) {
        let kind = match form {
            Form::Adobe => is_adobes_line(header, row).then_some(Kind::Line),
            Form::Supplier => kind(header, row),
        };
        match kind {
            Some(Kind::Line) => (is_summed, is_taxed) = (false, false),
            Some(Kind::Adjustment) if !is_taxed => is_summed = false,
            Some(Kind::Tax) => is_taxed = true,
            Some(Kind::Customer) => {}
            Some(Kind::Sum) if !is_summed && (is_taxed || !says(row, GROSS_WORDS)) => is_summed = true,
            _ => continue,
        }
        sorted.extend(kind.map(|kind| (kind, row)));
    }
    sorted
}

fn cell<'a>(header: &Header, row: Row<'a>, field: &Field) -> Cell<'a> {
    header.column(field).map_or(Cell::Empty, |column| row.cell(column))
}

fn is_adobes_line(header: &Header, row: Row<'_>) -> bool {
    let fields = [&ORDER, &OFFER_ID, &CHARGE_TYPE, &UNIT_PRICE];
    fields.into_iter().filter(|field| !cell(header, row, field).is_empty()).count() > 1
        && !cell(header, row, &OFFER_ID).text().eq_ignore_ascii_case("SKU")
}

fn labels(row: Row<'_>) -> impl Iterator<Item = &str> {
    row.cells().filter_map(|cell| match cell {
        Cell::Text(text) if !Content::Amount.fits(cell) && !crate::currency::is_sign(text) => Some(text),
        _ => None,
    })
}

/// The name in a row such as "Endkunde: Moon Cheese", which may be in the next cell.
pub(super) fn customer_named(row: Row<'_>) -> Option<String> {
    let mut texts = labels(row);
    let (label, rest) = texts.next()?.split_once(':')?;
    let name = [rest].into_iter().chain(texts).map(str::trim).find(|text| !text.is_empty())?;
    is_among(&normalize_header(label), CUSTOMER.headings).then(|| name.to_owned())
}

fn says(row: Row<'_>, wanted: &str) -> bool {
    labels(row).flat_map(words).any(|word| is_among(&word, wanted))
}

fn kind(header: &Header, row: Row<'_>) -> Option<Kind> {
    let is_number = |field| Content::Amount.fits(cell(header, row, field));
    let id = header.column(&OFFER_ID).map_or(Cell::Empty, |column| row.shown(column));
    if Content::OfferId.fits(id) {
        return Some(Kind::Line);
    }
    if header.column(&CUSTOMER).is_none() && !is_number(&AMOUNT) && customer_named(row).is_some() {
        return Some(Kind::Customer);
    }
    let is_sum = labels(row).any(is_total) || says(row, SUM_WORDS) || labels(row).next().is_none();
    let is_priced = is_number(&QUANTITY) && is_number(&UNIT_PRICE);
    let is_tax = says(row, TAX_WORDS);
    if is_priced && !id.is_empty() {
        Some(Kind::Line)
    } else if !is_number(&AMOUNT) || says(row, CARRY_WORDS) {
        None
    } else if is_sum && (!is_tax || says(row, NET_WORDS) || says(row, GROSS_WORDS)) {
        Some(if is_priced && labels(row).count() > 1 { Kind::Adjustment } else { Kind::Sum })
    } else if is_number(&QUANTITY) && !id.is_empty() {
        Some(Kind::Line)
    } else {
        Some(if is_tax { Kind::Tax } else { Kind::Adjustment })
    }
}
