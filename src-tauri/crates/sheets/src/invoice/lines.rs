//! One row of an invoice as a line.

use jiff::civil::Date;
use pricedesk_core::{
    Currency, Decimal, Money,
    invoice::{Form, Line, Party, Stated},
};

use super::{adobe::OwnColumns, fields::*, rows::Kind};
use crate::{
    Error, Result,
    mapping::{Field, Header},
    read::{Cell, DateOrder, DecimalMark, Row, is_among, words},
};

const REFUND_WORDS: &str =
    "credit return refund cancellation gutschrift storno retoure ruckgabe avoir abono reso";

pub(super) fn unreadable(row: Row<'_>, heading: &str, fault: impl std::fmt::Display) -> Error {
    let message = format!(
        "Row {}, column “{heading}”: {fault}. Correct the cell, or download the invoice again.",
        row.number
    );
    Error::new("invoice-unreadable", message).at(row.number, heading)
}

/// The two days of a cell such as "14.12.2026 - 13.12.2027". Nothing for a term such as "12 months".
pub(super) fn both_days(cell: Cell<'_>) -> Option<[Cell<'_>; 2]> {
    let Cell::Text(text) = cell else { return None };
    let is_day = |part: &str| {
        [DateOrder::DayFirst, DateOrder::MonthFirst]
            .iter()
            .any(|order| matches!(Cell::Text(part).date(*order), Ok(Some(_))))
    };
    let parted = [" - ", "–", "—", " bis ", " to ", " au ", " al ", " t/m ", "-"].into_iter();
    let mut parts =
        parted.filter_map(|mark| text.split_once(mark)).map(|(from, to)| [from.trim(), to.trim()]);
    parts.find(|parts| parts.iter().all(|part| is_day(part))).map(|parts| parts.map(Cell::Text))
}

/// The number without the marks between thousands that a spreadsheet may have given it.
fn order_number(text: String) -> String {
    let groups: Vec<_> = text.split([' ', ',', '.', '\'']).collect();
    let is_grouped = groups.iter().skip(1).all(|group| group.len() == 3);
    let digits = groups.concat();
    if is_grouped && digits.bytes().all(|byte| byte.is_ascii_digit()) { digits } else { text }
}

/// Reads rows, once it is settled how the table is written.
pub(super) struct LineReader<'a> {
    pub(super) header: &'a Header,
    pub(super) own: OwnColumns,
    pub(super) form: Form,
    /// The decimal marks of the amounts and of the quantities.
    pub(super) marks: [DecimalMark; 2],
    pub(super) order: DateOrder,
    pub(super) currency: Currency,
}

impl LineReader<'_> {
    pub(super) fn line(&self, kind: Kind, row: Row<'_>) -> Result<Line> {
        let at = |field: &Field| self.header.column(field);
        let text = |column: Option<usize>| {
            // A line break or a no-break space must not make two customers of one name.
            let text = column.map_or(Cell::Empty, |column| row.shown(column)).text();
            text.split_whitespace().collect::<Vec<_>>().join(" ")
        };
        let seats = self.quantity(row, kind)?;
        let [start, end] = self.days(row)?;
        let own = self.own;
        let mut line = Line {
            row: row.number,
            order: order_number(text(at(&ORDER))),
            reference: order_number(text(at(&REFERENCE))),
            item: text(own.item),
            invoice_number: text(at(&INVOICE_NUMBER)),
            charge_type: text(at(&CHARGE_TYPE)),
            reseller: Party { id: text(own.reseller_id), name: text(own.reseller_name) },
            customer: Party { id: text(at(&ADOBE_ID)), name: text(at(&CUSTOMER)) },
            customer_number: text(at(&CUSTOMER_NUMBER)),
            offer_id: text(at(&OFFER_ID)).parse().ok().filter(|_| kind == Kind::Line),
            product: text(at(&PRODUCT)),
            quantity: seats.map(i32::unsigned_abs),
            unit_price: self.money(row, at(&UNIT_PRICE).filter(|_| kind == Kind::Line))?,
            amount: self.amount(row)?,
            order_date: self.date(row, at(&ORDER_DATE))?,
            start,
            end,
            tax: self.money(row, own.tax)?,
            stated: Stated {
                order_total: self.money(row, own.order_total)?,
                sub_total: self.money(row, own.sub_total)?,
                tax_total: self.money(row, own.tax_total)?,
                grand_total: self.money(row, own.grand_total)?,
            },
            form: self.form,
        };
        if self.form == Form::Adobe {
            return Ok(line);
        }
        if line.order.is_empty() {
            line.order = std::mem::take(&mut line.reference);
        }
        if kind == Kind::Adjustment && line.product.is_empty() {
            let label = row
                .cells()
                .find(|cell| matches!(cell, Cell::Text(text) if text.contains(char::is_alphabetic)));
            line.product = label.map(Cell::excerpt).unwrap_or_default();
        }
        // The amount is after the discount, and the unit price before it.
        if text(at(&DISCOUNT)).contains(|c: char| ('1'..='9').contains(&c)) {
            line.unit_price = None;
        }
        // Suppliers put a credit's minus on the amount, on the quantity, or nowhere.
        let is_refund = line.amount < Money::ZERO
            || seats.is_some_and(|seats| seats < 0)
            || words(&line.charge_type).iter().any(|word| is_among(word, REFUND_WORDS));
        set_direction(&mut line, is_refund);
        Ok(line)
    }

    pub(super) fn amount(&self, row: Row<'_>) -> Result<Money> {
        let column = self.header.column(&AMOUNT);
        self.money(row, column)?.ok_or_else(|| self.refusal(row, column, "the line has no amount"))
    }

    fn refusal(&self, row: Row<'_>, column: Option<usize>, fault: impl std::fmt::Display) -> Error {
        let name = |column| match self.header.heading(column) {
            "" => self.header.reference(column),
            heading => heading.to_owned(),
        };
        unreadable(row, &column.map(name).unwrap_or_default(), fault)
    }

    /// A number that `convert` takes; otherwise the cell is refused for its `fault`.
    fn number<T>(
        &self,
        (row, column, mark): (Row<'_>, Option<usize>, DecimalMark),
        fault: &'static str,
        convert: impl Fn(Decimal) -> Option<T>,
    ) -> Result<Option<T>> {
        let cell = column.map_or(Cell::Empty, |column| row.cell(column));
        let number = cell.number(mark).map_err(|cause| self.refusal(row, column, cause))?;
        number
            .map(|it| convert(it).ok_or_else(|| self.refusal(row, column, cell.unreadable(fault))))
            .transpose()
    }

    fn money(&self, row: Row<'_>, column: Option<usize>) -> Result<Option<Money>> {
        self.number((row, column, self.marks[0]), "is too large for an amount", |number| {
            Some(self.currency.pad(Money::new(number)?))
        })
    }

    fn quantity(&self, row: Row<'_>, kind: Kind) -> Result<Option<i32>> {
        let column = self.header.column(&QUANTITY).filter(|_| kind == Kind::Line);
        let may_be_negative = self.form == Form::Supplier;
        let whole = |number: Decimal| {
            i32::try_from(number).ok().filter(|seats| number.is_integer() && (may_be_negative || *seats >= 0))
        };
        let fault =
            if may_be_negative { "is not a whole quantity" } else { "is not a whole quantity of 0 or more" };
        self.number((row, column, self.marks[1]), fault, whole)
    }

    fn days(&self, row: Row<'_>) -> Result<[Option<Date>; 2]> {
        let [start, end, term] = [&START, &END, &TERM].map(|field| self.header.column(field));
        match term.and_then(|column| both_days(row.shown(column))).filter(|_| start.is_none()) {
            Some([from, to]) => Ok([self.day(row, term, from)?, self.day(row, term, to)?]),
            None => Ok([self.date(row, start)?, self.date(row, end)?]),
        }
    }

    fn date(&self, row: Row<'_>, column: Option<usize>) -> Result<Option<Date>> {
        self.day(row, column, column.map_or(Cell::Empty, |column| row.shown(column)))
    }

    fn day(&self, row: Row<'_>, column: Option<usize>, cell: Cell<'_>) -> Result<Option<Date>> {
        cell.date(self.order).map_err(|cause| self.refusal(row, column, cause))
    }
}

/// Gives a supplier's line the sign and the type that Adobe would give it.
pub(super) fn set_direction(line: &mut Line, is_refund: bool) {
    let signed = |amount: Money| if is_refund { -amount.abs() } else { amount };
    (line.amount, line.unit_price) = (signed(line.amount), line.unit_price.map(signed));
    // A credit for a product, but for no seats of it, is a rebate.
    let is_for_seats = line.offer_id.is_some() && (line.quantity.is_some() || !is_refund);
    line.charge_type = match (is_for_seats, is_refund) {
        (true, true) => "Return",
        (true, false) => "Invoice",
        (false, true) => "Credit",
        (false, false) => "Debit",
    }
    .into();
}
