//! One sheet's rows, turned into offers.

use std::fmt::Write;

use pricedesk_core::{AttributeBuilder, Change, Currency, Offer, OfferId};

use super::{
    columns::{Dates, Names, Prices, attribute_named},
    currency::{self, Signs},
    fields::*,
};
use crate::{
    mapping::{
        Choices, Content, Header, Question, Report, Table, UnreadRow, is_total, settle_date_orders,
        settle_decimal_marks,
    },
    read::{Cell, DateOrder, DecimalMark, Row, Unreadable, Written, column_letter},
};

/// A field without a column reads from here, where every row is empty.
const NOWHERE: usize = usize::MAX;

/// How the cost and the street price are written, and the three dates.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Conventions {
    marks: [DecimalMark; 2],
    orders: [DateOrder; 3],
}

/// Where the fields are, looked up once instead of for each row.
#[derive(Default)]
struct Places {
    id: usize,
    product: usize,
    family: usize,
    prices: [usize; 2],
    dates: [usize; 3],
    currency: usize,
    discount_code: usize,
    type_detail: usize,
    change: usize,
    /// Each further column, and the place of its attribute.
    attributes: Vec<(usize, usize)>,
}

/// The offers of one sheet.
pub(super) struct Offers<'a> {
    pub(super) table: &'a Table,
    pub(super) offers: Vec<Offer>,
    pub(super) attributes: Vec<AttributeBuilder>,
    pub(super) report: Report,
    pub(super) signs: Signs<'a>,
    /// What a further table on the sheet leaves open.
    pub(super) question: Option<Question>,
    choices: &'a Choices,
    with_attributes: bool,
    has_adobe_ids: bool,
    header: Header,
    places: Places,
    prices: [Prices; 2],
    dates: [Dates; 3],
    names: Names,
    /// The fewest characters that a price at the end of a line has had after its whole part.
    shortest_tail: Option<usize>,
    scratch: String,
}

impl<'a> Offers<'a> {
    pub(super) fn new(
        table: &'a Table,
        choices: &'a Choices,
        currency: Option<Currency>,
        conventions: Conventions,
        with_attributes: bool,
    ) -> Self {
        let ids = table.header.column(&OFFER_ID).unwrap_or(NOWHERE);
        let mut offers = Self {
            table,
            offers: Vec::new(),
            attributes: Vec::new(),
            report: Report::default(),
            signs: Signs::new(table, currency),
            question: None,
            choices,
            with_attributes,
            has_adobe_ids: Content::OfferId.fills(table.cells(ids)),
            header: Header::default(),
            places: Places::default(),
            prices: conventions.marks.map(|mark| Prices { mark, ..Prices::default() }),
            dates: conventions.orders.map(Dates::new),
            names: Names::default(),
            shortest_tail: None,
            scratch: String::new(),
        };
        offers.begin_table(table.header.clone());
        offers
    }

    /// The conventions that the rows so far call for.
    pub(super) fn conventions(&self) -> Result<Conventions, Question> {
        let (choices, layout) = (self.choices, &self.table.header.layout);
        let prices = self.prices.each_ref().map(|column| &column.votes);
        let dates = self.dates.each_ref().map(|column| &column.votes);
        Ok(Conventions {
            marks: settle_decimal_marks(
                prices,
                choices.decimal_mark,
                layout.decimal_mark,
                self.signs.has_no_cents(),
            )?,
            orders: settle_date_orders(dates, choices.date_order, layout.date_order)?,
        })
    }

    fn begin_table(&mut self, mut header: Header) {
        currency::choose_columns(&mut header, self.signs.chosen);
        self.question = self.question.take().or_else(|| header.question(&SCHEMA));
        self.signs.begin_table(&header);
        let place = |field| header.column(&field).unwrap_or(NOWHERE);
        let is_attribute = |column: &usize| {
            (self.with_attributes || pricedesk_core::describes_offers(header.heading(*column)))
                && header.field_at(*column).is_none_or(|field| field == TYPE_DETAIL.key)
        };
        let attribute = |column| {
            let name = match (header.heading(column), header.reference(column)) {
                ("", _) => format!("Column {}", column_letter(column)),
                (heading, reference) if heading == reference => reference,
                (heading, letter) => format!("{heading} ({letter})"),
            };
            (column, attribute_named(&mut self.attributes, &name))
        };
        self.places = Places {
            id: place(OFFER_ID),
            product: place(PRODUCT),
            family: place(FAMILY),
            prices: [COST, STREET].map(place),
            dates: [FIRST_ORDER_DATE, LAST_ORDER_DATE, CHANGE_DATE].map(place),
            currency: place(CURRENCY),
            discount_code: place(DISCOUNT_CODE),
            type_detail: place(TYPE_DETAIL),
            change: place(CHANGE),
            attributes: (0..header.headings.len()).filter(is_attribute).map(attribute).collect(),
        };
        self.header = header;
    }

    /// Takes the sheet's next row, whatever it is.
    pub(super) fn add(&mut self, row: Row<'_>) {
        if row.number <= self.table.header.row {
            return;
        }
        let cell = row.cell(self.places.id);
        let id = cell.text().parse::<OfferId>().ok().filter(|_| !matches!(cell, Cell::Error(_)));
        if !id.as_ref().is_some_and(OfferId::is_adobe) && self.passes_over(row) {
            return;
        }
        let outcome = match id {
            Some(id) => self.read(row, id),
            None => Err(self.unread(row, self.places.id, "the row has no offer id")),
        };
        if let Err(unread) = outcome {
            self.report.add(unread);
        }
    }

    /// Whether a row without one of Adobe's ids is a heading, a total, a remark or the start of another table.
    fn passes_over(&mut self, row: Row<'_>) -> bool {
        let (id, cost) = (row.cell(self.places.id), row.cell(self.places.prices[0]));
        let text = id.text();
        let priced = Content::Amount.fits(cost);
        if text.contains(|c: char| c.is_ascii_digit()) && !text.contains([' ', ':', '@']) {
            return false;
        }
        let is_sum = || is_total(&text) || (id.is_empty() && row.cells().any(|cell| is_total(&cell.text())));
        if priced {
            let has_words =
                |cell: Cell<'_>| matches!(cell, Cell::Text(text) if Written::parse(text).is_none());
            let is_bare_sum = id.is_empty() && !row.cells().any(has_words);
            return is_bare_sum || is_sum();
        }
        let alone = row.cells().filter(|cell| !cell.is_empty()).count() == 1;
        if !alone && let Some(header) = self.header.repeated_in(row, &SCHEMA, self.choices) {
            self.begin_table(header);
            return true;
        }
        // An id in another column is an offer that has slipped, which must not vanish.
        let slipped = row.cells().any(|cell| Content::OfferId.fits(cell));
        !slipped && (self.has_adobe_ids || id.is_empty() || alone || text.ends_with(':') || is_sum())
    }

    fn unread(&self, row: Row<'_>, column: usize, reason: impl ToString) -> UnreadRow {
        self.table.unread(&self.header, row, column, reason)
    }

    fn read(&mut self, row: Row<'_>, id: OfferId) -> Result<(), UnreadRow> {
        self.check_shape(row)?;
        let Self { table, header, places, prices: [costs, streets], dates, names, signs, .. } = self;
        let at = |column: usize| {
            let (table, header) = (&**table, &*header);
            move |fault: Unreadable| table.unread(header, row, column, fault)
        };
        let (list_price, cost_sign) = costs.read(row.cell(places.prices[0])).map_err(at(places.prices[0]))?;
        let (street, street_sign) = streets.read(row.cell(places.prices[1])).map_err(at(places.prices[1]))?;
        let mut date =
            |which: usize| dates[which].read(row.cell(places.dates[which])).map_err(at(places.dates[which]));
        let (first_order_date, last_order_date, change_date) = (date(0)?, date(1)?, date(2)?);
        if !signs.admit(row.cell(places.currency), [cost_sign, street_sign]).map_err(at(places.currency))? {
            return Ok(());
        }
        let (product, family) =
            match (names.read(row.cell(places.product)), names.read(row.cell(places.family))) {
                (Some(product), family) => (product, family),
                (None, family) => (family.unwrap_or_else(|| names.share(id.as_str())), None),
            };
        // Older lists have loyalty points under the heading that now holds the code.
        let code = row.cell(places.discount_code);
        let is_code =
            matches!(code, Cell::Text(text) if text.contains(char::is_alphabetic)) && !code.is_unknown();
        let detail = row.cell(places.type_detail);
        let offer = Offer {
            family,
            street,
            discount_code: is_code.then(|| names.share(&code.text())),
            annual: pricedesk_core::is_prorated(&detail.text()),
            first_order_date,
            last_order_date,
            change: Change::read(&row.cell(places.change).text()),
            change_date,
            ..Offer::new(id, product, list_price)
        };
        self.keep_attributes(row);
        self.offers.push(offer);
        Ok(())
    }

    /// Refuses a text file's row in which a price may be another column's, or may have lost its last digits.
    fn check_shape(&mut self, row: Row<'_>) -> Result<(), UnreadRow> {
        self.table.check_shape(&self.header, row)?;
        let name = self.places.product.min(self.places.family);
        if self.table.is_short(&self.header, row) && Content::Amount.fits(row.cell(name)) {
            return Err(self.unread(
                row,
                name,
                "the row lacks a field, so its values stand under the wrong headings",
            ));
        }
        let last = row.len().saturating_sub(1);
        if let (true, Cell::Text(price)) = (self.places.prices.contains(&last), row.cell(last))
            && price.contains(|c: char| c.is_ascii_digit())
        {
            let tail = price.rfind(['.', ',']).map_or(0, |mark| price.len() - mark);
            let shortest = *self.shortest_tail.get_or_insert(tail);
            if row.unterminated && self.offers.len() >= 2 && tail < shortest.min(".00".len()) {
                return Err(self.table.cut_short(&self.header, row));
            }
            self.shortest_tail = Some(shortest.min(tail));
        }
        Ok(())
    }

    fn keep_attributes(&mut self, row: Row<'_>) {
        for (column, place) in &self.places.attributes {
            let value = match row.cell(*column) {
                Cell::Empty => continue,
                Cell::Text(text) => text,
                cell => {
                    self.scratch.clear();
                    // Writing to a string cannot fail.
                    let _ = write!(self.scratch, "{cell}");
                    &self.scratch
                }
            };
            self.attributes[*place].set(self.offers.len(), value);
        }
    }
}
