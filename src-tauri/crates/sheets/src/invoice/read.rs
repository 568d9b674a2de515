use std::path::Path;

use foldhash::HashMap;
use jiff::civil::Date;
use pricedesk_core::{
    Currency, Decimal, Money,
    invoice::{Invoice, Line, Party, Stated},
};

use crate::{
    Error, Result,
    header::{Header, find_header, name_columns},
    read::{Cell, Convention, DateOrder, DecimalMark, Row, Rows, Votes, Workbook, normalize_header},
};

const ORDER: &str = "Order Number";
const SKU: &str = "SKU";
const QUANTITY: &str = "Quantity";
const UNIT_PRICE: &str = "Product Price";
const AMOUNT: &str = "Ext Price";
const START: &str = "Charge Start Date";
const END: &str = "Charge End Date";
const CHARGE_TYPE: &str = "Charge Type";
const CURRENCY: &str = "Currency";
const ORDER_DATE: &str = "Order Date";
/// The first column of this name is the line's. The second is its order's.
const TAX: &str = "Taxes";
const ORDER_TOTAL: &str = "Extended Price";
const SUB_TOTAL: &str = "Sub Total";
const TAX_TOTAL: &str = "Tax Total";
const GRAND_TOTAL: &str = "Grand Total";
const ITEM: &str = "Line Item";
const INVOICE_NUMBER: &str = "Invoice Number";
const PRODUCT: &str = "Product Description";
const RESELLER: [&str; 2] = ["Reseller ID", "Reseller Name"];
const CUSTOMER: [&str; 2] = ["Ship To Customer ID", "Ship To Name"];

const OPTIONAL: [&str; 9] =
    [ORDER_DATE, TAX, ORDER_TOTAL, SUB_TOTAL, TAX_TOTAL, GRAND_TOTAL, ITEM, INVOICE_NUMBER, PRODUCT];
const REQUIRED: [&str; 9] = [ORDER, SKU, QUANTITY, UNIT_PRICE, AMOUNT, START, END, CHARGE_TYPE, CURRENCY];
/// A price list can have SKU, Quantity and Currency too.
const FEWEST_HEADINGS: usize = 5;

/// Reads either of Adobe's forms. One cell that cannot be read refuses the file: a total without its line would mislead.
pub fn read(path: &Path) -> Result<Invoice> {
    let mut book = Workbook::open(path)?;
    let required = REQUIRED.map(normalize_header);
    let header =
        find_header(&mut book, FEWEST_HEADINGS, |heading| required.contains(&normalize_header(heading)))?;
    let header = header.ok_or_else(|| {
        let message = format!(
            "“{}” is not an invoice from Adobe: no sheet has the {} in its first rows. Choose a summary invoice or a reconciliation file.",
            path.display(),
            name_columns(&REQUIRED)
        );
        Error::new("not-an-invoice", message).in_file(path)
    })?;
    let rows = book.rows(header.sheet)?;
    invoice(&header, &rows).map_err(|error| error.in_file(path))
}

fn invoice(header: &Header, rows: &Rows) -> Result<Invoice> {
    let columns = Columns::new(header)?;
    // The other rows are totals, remarks or the headings again.
    let is_line = |row: &Row<'_>| {
        let filled =
            [ORDER, SKU, CHARGE_TYPE].into_iter().filter(|heading| !columns.cell(*row, heading).is_empty());
        let priced = !columns.cell(*row, UNIT_PRICE).is_empty();
        row.number > header.row
            && filled.count() + usize::from(priced) > 1
            && !columns.text(*row, SKU).eq_ignore_ascii_case(SKU)
    };
    let rows: Vec<_> = rows.iter().filter(is_line).collect();
    let Some(first) = rows.first() else {
        let message = "The invoice has headings and no lines. Download it from Adobe again.";
        return Err(Error::new("invoice-empty", message));
    };
    let reader = LineReader {
        mark: columns.convention(&rows, &[UNIT_PRICE, AMOUNT, TAX, ORDER_TOTAL, SUB_TOTAL, GRAND_TOTAL])?,
        order: columns.convention(&rows, &[START, END, ORDER_DATE])?,
        currency: columns.currency(*first)?,
        columns,
    };
    let lines = rows.iter().map(|row| reader.line(*row)).collect::<Result<_>>()?;
    Ok(Invoice { currency: reader.currency, lines })
}

/// The number without the marks between thousands that a spreadsheet may have given it.
fn order_number(text: String) -> String {
    let groups: Vec<_> = text.split([' ', ',', '.', '\'']).collect();
    let is_grouped = groups.iter().skip(1).all(|group| group.len() == 3);
    let digits = groups.concat();
    if is_grouped && digits.bytes().all(|byte| byte.is_ascii_digit()) { digits } else { text }
}

fn unreadable(row: Row<'_>, heading: &str, fault: impl std::fmt::Display) -> Error {
    let message = format!(
        "Row {}, column “{heading}”: {fault}. Correct the cell, or download the invoice again.",
        row.number
    );
    Error::new("invoice-unreadable", message).at(row.number, heading)
}

/// Where each heading stands.
struct Columns(HashMap<&'static str, usize>);

impl Columns {
    fn new(header: &Header) -> Result<Self> {
        let found: Vec<_> = header.headings.iter().map(|heading| normalize_header(heading)).collect();
        let place =
            |heading| Some((heading, found.iter().position(|other| *other == normalize_header(heading))?));
        let places: HashMap<_, _> =
            REQUIRED.into_iter().chain(OPTIONAL).chain(RESELLER).chain(CUSTOMER).filter_map(place).collect();
        let missing: Vec<_> = REQUIRED.into_iter().filter(|heading| !places.contains_key(heading)).collect();
        let Some(first) = missing.first() else { return Ok(Self(places)) };
        let message = format!(
            "Row {} has no {}, which the check needs. Use the invoice as Adobe sent it.",
            header.row,
            name_columns(&missing)
        );
        Err(Error::new("column-missing", message).at(header.row, *first))
    }

    fn cell<'a>(&self, row: Row<'a>, heading: &str) -> Cell<'a> {
        self.0.get(heading).map_or(Cell::Empty, |place| row.cell(*place))
    }

    fn text(&self, row: Row<'_>, heading: &str) -> String {
        // A line break or a no-break space must not make two customers of one name.
        self.cell(row, heading).text().split_whitespace().collect::<Vec<_>>().join(" ")
    }

    fn currency(&self, row: Row<'_>) -> Result<Currency> {
        let cell = self.cell(row, CURRENCY);
        cell.text()
            .parse()
            .map_err(|_| unreadable(row, CURRENCY, cell.unreadable("is not a currency code such as EUR")))
    }

    /// How these columns write their numbers or dates, decided from all their cells together.
    fn convention<C: Convention>(&self, rows: &[Row<'_>], headings: &[&str]) -> Result<C> {
        let cells = || {
            rows.iter()
                .flat_map(|row| headings.iter().map(|heading| (*row, *heading, self.cell(*row, heading))))
        };
        let mut votes = Votes::<C>::default();
        cells().for_each(|(.., cell)| votes.observe(cell));
        votes.decide().map_err(|undecided| {
            let place = cells().find(|(.., cell)| cell.excerpt() == undecided.example);
            let fault = format!(
                "“{}” can be read in two ways, and the other cells do not settle which",
                undecided.example
            );
            match place {
                Some((row, heading, _)) => unreadable(row, heading, fault),
                None => {
                    Error::new("invoice-unreadable", format!("{fault}. Use the invoice as Adobe sent it."))
                }
            }
        })
    }
}

struct LineReader {
    columns: Columns,
    mark: DecimalMark,
    order: DateOrder,
    currency: Currency,
}

impl LineReader {
    fn line(&self, row: Row<'_>) -> Result<Line> {
        let currency = self.columns.currency(row)?;
        if currency != self.currency {
            let message = format!(
                "Row {}, column “{CURRENCY}”: this line is in {currency} and the first in {}, so they have no total. Check each currency in a file of its own.",
                row.number, self.currency
            );
            return Err(Error::new("invoice-currencies", message).at(row.number, CURRENCY));
        }
        let text = |heading| self.columns.text(row, heading);
        let party = |[id, name]: [&'static str; 2]| Party { id: text(id), name: text(name) };
        Ok(Line {
            row: row.number,
            order: order_number(text(ORDER)),
            item: text(ITEM),
            invoice_number: text(INVOICE_NUMBER),
            charge_type: text(CHARGE_TYPE),
            reseller: party(RESELLER),
            customer: party(CUSTOMER),
            offer_id: text(SKU).parse().ok(),
            product: text(PRODUCT),
            quantity: self.quantity(row)?,
            unit_price: self.money(row, UNIT_PRICE)?,
            amount: self
                .money(row, AMOUNT)?
                .ok_or_else(|| unreadable(row, AMOUNT, "the line has no amount"))?,
            order_date: self.date(row, ORDER_DATE)?,
            start: self.date(row, START)?,
            end: self.date(row, END)?,
            tax: self.money(row, TAX)?,
            stated: Stated {
                order_total: self.money(row, ORDER_TOTAL)?,
                sub_total: self.money(row, SUB_TOTAL)?,
                tax_total: self.money(row, TAX_TOTAL)?,
                grand_total: self.money(row, GRAND_TOTAL)?,
            },
        })
    }

    /// A number that `convert` takes; otherwise the cell is refused for its `fault`.
    fn number<T>(
        &self,
        row: Row<'_>,
        heading: &str,
        fault: &'static str,
        convert: impl Fn(Decimal) -> Option<T>,
    ) -> Result<Option<T>> {
        let cell = self.columns.cell(row, heading);
        let number = cell.number(self.mark).map_err(|cause| unreadable(row, heading, cause))?;
        number
            .map(|number| convert(number).ok_or_else(|| unreadable(row, heading, cell.unreadable(fault))))
            .transpose()
    }

    fn money(&self, row: Row<'_>, heading: &str) -> Result<Option<Money>> {
        self.number(row, heading, "is too large for an amount", |number| {
            Some(self.currency.pad(Money::new(number)?))
        })
    }

    fn quantity(&self, row: Row<'_>) -> Result<Option<u32>> {
        let whole = |number: Decimal| number.try_into().ok().filter(|_| number.is_integer());
        self.number(row, QUANTITY, "is not a whole quantity of 0 or more", whole)
    }

    fn date(&self, row: Row<'_>, heading: &str) -> Result<Option<Date>> {
        self.columns.cell(row, heading).date(self.order).map_err(|cause| unreadable(row, heading, cause))
    }
}
