//! Adobe's summary invoice and reconciliation file, whose headings are fixed.

use super::{fields::*, lines::unreadable};
use crate::{
    Error, Result,
    header::name_columns,
    mapping::{Field, Header},
    read::{Row, normalize_header},
};

const REQUIRED: [(&Field, &str); 9] = [
    (&ORDER, "Order Number"),
    (&OFFER_ID, "SKU"),
    (&QUANTITY, "Quantity"),
    (&UNIT_PRICE, "Product Price"),
    (&AMOUNT, "Ext Price"),
    (&START, "Charge Start Date"),
    (&END, "Charge End Date"),
    (&CHARGE_TYPE, "Charge Type"),
    (&CURRENCY, "Currency"),
];
const OPTIONAL: [(&Field, &str); 6] = [
    (&ORDER_DATE, "Order Date"),
    (&INVOICE_NUMBER, "Invoice Number"),
    (&REFERENCE, "External Reference"),
    (&PRODUCT, "Product Description"),
    (&ADOBE_ID, "Ship To Customer ID"),
    (&CUSTOMER, "Ship To Name"),
];
/// Any supplier may have an Order Number, a SKU, a Quantity and a Currency.
const FEWEST_HEADINGS: usize = 6;

/// The columns that only Adobe's forms have.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct OwnColumns {
    pub(super) item: Option<usize>,
    pub(super) reseller_id: Option<usize>,
    pub(super) reseller_name: Option<usize>,
    /// The first column of its name is the line's. The second is its order's.
    pub(super) tax: Option<usize>,
    pub(super) order_total: Option<usize>,
    pub(super) sub_total: Option<usize>,
    pub(super) tax_total: Option<usize>,
    pub(super) grand_total: Option<usize>,
}

fn column(header: &Header, heading: &str) -> Option<usize> {
    let wanted = normalize_header(heading);
    header.headings.iter().position(|other| normalize_header(other) == wanted)
}

fn missing(header: &Header) -> Vec<&'static str> {
    let lacks =
        |(field, heading): &(&Field, &str)| column(header, heading).is_none() && !header.is_chosen(field);
    REQUIRED.into_iter().filter(lacks).map(|(_, heading)| heading).collect()
}

/// Whether these are Adobe's headings, or most of them. Once the user has a say, an incomplete set is a supplier's.
pub(super) fn is_form(header: &Header) -> bool {
    let found = REQUIRED.iter().filter(|(_, heading)| column(header, heading).is_some()).count();
    let has_say = SCHEMA.fields.iter().any(|field| header.is_chosen(field));
    let is_telling = ["Product Price", "Ship To Customer ID"].iter().any(|it| column(header, it).is_some());
    let is_most = found >= FEWEST_HEADINGS && is_telling;
    is_most && (!has_say || missing(header).is_empty())
}

/// Gives each field that the user has not placed the column with Adobe's heading for it, and no other.
pub(super) fn place_columns(header: &mut Header) {
    for field in SCHEMA.fields {
        if !header.is_chosen(field) {
            let heading = REQUIRED.iter().chain(&OPTIONAL).find(|(known, _)| known.key == field.key);
            header.set(field, heading.and_then(|(_, heading)| column(header, heading)));
        }
    }
}

/// Refuses a form that lacks columns, with all their names.
pub(super) fn own_columns(header: &Header) -> Result<OwnColumns> {
    let missing = missing(header);
    if let Some(first) = missing.first() {
        let cause = message!(
            "Row {} has no {}, which the check needs.",
            header.row.to_string(),
            name_columns(&missing)
        );
        let message = cause.advise(
            "Use the invoice as Adobe sent it, or name its columns with --column.",
            "Use the invoice as Adobe sent it, or choose its columns.",
        );
        return Err(Error::new("column-missing", message).at(header.row, *first));
    }
    let at = |heading| column(header, heading);
    Ok(OwnColumns {
        item: at("Line Item"),
        reseller_id: at("Reseller ID"),
        reseller_name: at("Reseller Name"),
        tax: at("Taxes"),
        order_total: at("Extended Price"),
        sub_total: at("Sub Total"),
        tax_total: at("Tax Total"),
        grand_total: at("Grand Total"),
    })
}

/// Refuses the cell in `columns` that is like `example` and can be read in two ways. Without one, the currency.
pub(super) fn unclear(
    header: &Header,
    lines: &[Row<'_>],
    columns: &[usize],
    example: Option<String>,
) -> Error {
    let fault = match &example {
        Some(example) => {
            format!("“{example}” can be read in two ways, and the other cells do not settle which")
        }
        None => "the cell has no currency code such as EUR".into(),
    };
    let mut places = lines.iter().flat_map(|row| columns.iter().map(move |column| (*row, *column)));
    match places.find(|(row, column)| example.as_ref().is_none_or(|it| row.cell(*column).excerpt() == *it)) {
        Some((row, column)) => unreadable(row, header.heading(column), fault),
        None => Error::new("invoice-unreadable", format!("Use the invoice as Adobe sent it: {fault}.")),
    }
}
