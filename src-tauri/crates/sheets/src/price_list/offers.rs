//! One sheet's rows, turned into offers.

use std::fmt::Write;

use pricedesk_core::{AttributeBuilder, Change, Currency, Level, Note, Offer, OfferId, is_prorated};

use super::{
    columns::{Dates, Names, Prices, attribute_named},
    currency::{self, Signs},
    fields::*,
    period::Periods,
    recognise,
    shape::Shapes,
};
use crate::{
    mapping::{
        Choices, Content, Header, Question, Report, Table, UnreadRow, is_product_id, is_total, level_in,
        level_of, settle_date_orders, settle_decimal_marks,
    },
    read::{Cell, DateOrder, DecimalMark, Row, Rows, Unreadable, Visibility, Written, column_letter},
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
    /// The cost and the street price, once for each level that has columns of its own.
    prices: Vec<(Option<Level>, [usize; 2])>,
    level: usize,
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
    pub(super) periods: Periods,
    /// The places of the offers whose rows are filtered away, in order.
    pub(super) folded: Vec<usize>,
    /// The numbers of the offers' rows that are left out for being hidden.
    hidden: Vec<u32>,
    /// What a further table on the sheet leaves open.
    pub(super) question: Option<Question>,
    /// The same until that table's first offer, as a row of subheadings may yet settle it.
    pending: Option<Question>,
    choices: &'a Choices,
    with_attributes: bool,
    has_adobe_ids: bool,
    header: Header,
    places: Places,
    prices: [Prices; 2],
    dates: [Dates; 3],
    names: Names,
    shapes: Shapes,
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
            periods: Periods::new(table),
            folded: Vec::new(),
            hidden: Vec::new(),
            question: None,
            pending: None,
            choices,
            with_attributes,
            has_adobe_ids: Content::OfferId.fills(table.cells(ids)),
            header: Header::default(),
            places: Places::default(),
            prices: conventions.marks.map(|mark| Prices { mark, ..Prices::default() }),
            dates: conventions.orders.map(Dates::new),
            names: Names::default(),
            shapes: Shapes::default(),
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

    /// A warning about the rows that are left out for being hidden.
    pub(super) fn hidden_note(&self) -> Option<Note> {
        let sheet = &self.table.sheet.name;
        let rows = match self.hidden[..] {
            [] => return None,
            [row] => message!("Row {} of sheet “{sheet}” is hidden, and is", row.to_string()),
            [row, ..] => message!(
                "{} rows of sheet “{sheet}” are hidden, from row {} on, and are",
                self.hidden.len(),
                row.to_string()
            ),
        };
        let message = message!("{rows} left out. To have hidden rows read, show them and save the file.");
        Some(Note::warning("rows-hidden", message))
    }

    fn begin_further_table(&mut self, mut header: Header) {
        let none = Rows::default();
        recognise::prices(&mut header, &none, self.signs.chosen, self.choices.price_per);
        self.pending = currency::question(&header, &none).or_else(|| header.question(&SCHEMA));
        self.begin_table(header);
    }

    fn begin_table(&mut self, header: Header) {
        self.signs.begin_table(&header);
        self.periods.begin_table(&header);
        self.shapes.begin_table(self.table, &header);
        let place = |field| header.column(&field).unwrap_or(NOWHERE);
        // These are read, and worth seeing as they are written too.
        let kept = [TYPE_DETAIL.key, PERIOD.key, LEVEL.key];
        let is_attribute = |column: &usize| {
            (self.with_attributes || pricedesk_core::describes_offers(header.heading(*column)))
                && header.field_at(*column).is_none_or(|field| kept.contains(&field))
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
            prices: price_columns(&header),
            level: place(LEVEL),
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
        // A heading that is merged across the table is no id, but one that is merged down holds for each of its rows.
        let column = self.places.id;
        let cell = if row.span(column).start == column { row.shown(column) } else { Cell::Empty };
        let id = cell.text().parse::<OfferId>().ok().filter(|_| !matches!(cell, Cell::Error(_)));
        if !id.as_ref().is_some_and(OfferId::is_adobe) && self.passes_over(row, cell) {
            return self.periods.remark(row);
        }
        let brings_no_price = |(_, [cost, _]): &(_, [usize; 2])| row.cell(*cost).is_empty();
        if row.continues_above(column) && self.places.prices.iter().all(brings_no_price) {
            return;
        }
        if row.visibility == Visibility::Hidden {
            return self.hidden.push(row.number);
        }
        if self.pending.is_some() && self.question.is_none() {
            self.question = self.pending.take();
        }
        let checked = match id {
            Some(id) => self.shapes.check(self.table, &self.header, row, self.offers.len()).map(|()| id),
            None => Err(self.unread(row, column, "the row has no offer id")),
        };
        if let Err(unread) = checked.and_then(|id| self.read_levels(row, id)) {
            self.report.add(unread);
        }
    }

    /// Whether a row without one of Adobe's ids is a heading, a total, a remark or the start of another table.
    fn passes_over(&mut self, row: Row<'_>, id: Cell<'_>) -> bool {
        if self.header.row != self.table.header.row
            && let Some(header) = self.header.divided_by(row, &SCHEMA)
        {
            self.begin_further_table(header);
            return true;
        }
        let text = id.text();
        let priced = self.places.prices.iter().any(|(_, [cost, _])| Content::Amount.fits(row.cell(*cost)));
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
            self.begin_further_table(header);
            return true;
        }
        // An id in another column is an offer that has slipped, which must not vanish.
        let slipped = row.cells().any(|cell| Content::OfferId.fits(cell));
        !slipped && (self.has_adobe_ids || id.is_empty() || alone || text.ends_with(':') || is_sum())
    }

    fn unread(&self, row: Row<'_>, column: usize, reason: impl ToString) -> UnreadRow {
        self.table.unread(&self.header, row, column, reason)
    }

    /// Reads the row's offer, or one for each level that has a column.
    fn read_levels(&mut self, row: Row<'_>, id: OfferId) -> Result<(), UnreadRow> {
        if let [(None, columns)] = self.places.prices[..] {
            let level = is_product_id(id.as_str()).then(|| level_of(row.shown(self.places.level))).flatten();
            return self.read(row, level.and_then(|level| at_level(&id, level)).unwrap_or(id), columns);
        }
        let mut outcome = Ok(());
        for place in 0..self.places.prices.len() {
            let (level, columns) = self.places.prices[place];
            // Many products have no three-year levels at all, which is not the same as an unknown price.
            if level.is_some_and(Level::is_committed) && row.shown(columns[0]).is_unknown() {
                continue;
            }
            let Some(id) = level.and_then(|level| at_level(&id, level)) else {
                return Err(self.unread(
                    row,
                    self.places.id,
                    "the id is not Adobe's, so it cannot have a price for each level",
                ));
            };
            outcome = outcome.and(self.read(row, id, columns));
        }
        outcome
    }

    fn read(
        &mut self,
        row: Row<'_>,
        id: OfferId,
        [cost, street_column]: [usize; 2],
    ) -> Result<(), UnreadRow> {
        let Self { table, header, places, prices: [costs, streets], dates, names, signs, periods, .. } = self;
        let at = |column: usize| {
            let (table, header) = (&**table, &*header);
            move |fault: Unreadable| table.unread(header, row, column, fault)
        };
        let (list_price, cost_sign) = costs.read(row.shown(cost)).map_err(at(cost))?;
        let (street, street_sign) = streets.read(row.shown(street_column)).map_err(at(street_column))?;
        let mut date =
            |which: usize| dates[which].read(row.shown(places.dates[which])).map_err(at(places.dates[which]));
        let (first_order_date, last_order_date, change_date) = (date(0)?, date(1)?, date(2)?);
        let format = |column| row.look(column).sign.filter(|_| matches!(row.shown(column), Cell::Number(_)));
        let admitted = signs.admit(
            row.shown(places.currency),
            [cost_sign, street_sign],
            [cost, street_column].map(format),
        );
        if !admitted.map_err(at(places.currency))? {
            return Ok(());
        }
        let (product, family) =
            match (names.read(row.shown(places.product)), names.read(row.shown(places.family))) {
                (Some(product), family) => (product, family),
                (None, family) => (family.unwrap_or_else(|| names.share(id.as_str())), None),
            };
        // Older lists have loyalty points under the heading that now holds the code.
        let code = row.shown(places.discount_code);
        let is_code =
            matches!(code, Cell::Text(text) if text.contains(char::is_alphabetic)) && !code.is_unknown();
        let offer = Offer {
            family,
            street,
            discount_code: is_code.then(|| names.share(&code.text())),
            annual: is_prorated(&row.shown(places.type_detail).text()),
            first_order_date,
            last_order_date,
            change: Change::read(&row.shown(places.change).text()),
            change_date,
            struck: [places.id, places.product, cost].iter().any(|column| row.look(*column).struck),
            ..Offer::new(id, product, list_price)
        };
        periods
            .record(&offer, row, cost)
            .map_err(|fault| at(header.column(&PERIOD).unwrap_or(cost))(fault))?;
        if row.visibility == Visibility::Folded {
            self.folded.push(self.offers.len());
        }
        self.keep_attributes(row);
        self.offers.push(offer);
        Ok(())
    }

    fn keep_attributes(&mut self, row: Row<'_>) {
        for (column, place) in &self.places.attributes {
            let value = match row.shown(*column) {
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

/// The columns of the cost and the street price. A lone street price stands beside the cost of every level.
fn price_columns(header: &Header) -> Vec<(Option<Level>, [usize; 2])> {
    let place = |field| header.column(&field).unwrap_or(NOWHERE);
    let level = |column: usize| level_in(header.heading(column));
    let street_beside = |cost: usize| match header.shared(&STREET) {
        [] => place(STREET),
        streets => streets.iter().copied().find(|street| level(*street) == level(cost)).unwrap_or(NOWHERE),
    };
    match header.shared(&COST) {
        [] => vec![(None, [COST, STREET].map(place))],
        costs => costs.iter().map(|cost| (level(*cost), [*cost, street_beside(*cost)])).collect(),
    }
}

/// The id of a product's yearly offer at a level, from any of its ids or their first ten characters.
fn at_level(id: &OfferId, level: Level) -> Option<OfferId> {
    if is_product_id(id.as_str()) {
        format!("{id}{level}A12").parse().ok()
    } else {
        id.is_adobe().then(|| id.at_level(level))
    }
}
