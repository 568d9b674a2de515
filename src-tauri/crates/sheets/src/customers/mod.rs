//! Customers and their subscriptions, from a table with a row for each subscription.

mod columns;
pub(crate) mod fields;
mod passed_over;
mod profile;
mod programme;
mod remarks;
mod row;
mod values;

use std::collections::BTreeSet;

use foldhash::HashMap;
use jiff::civil::Date;
use pricedesk_core::Customer;

pub use self::passed_over::PassedOver;
use self::{fields::*, row::RowReader};
use crate::{
    Error, Result,
    mapping::{
        Choices, Halt, Layout, Report, Survey, Table, is_total, settle_date_orders, settle_decimal_marks,
    },
    read::{Convention, Row, Rows, Votes, Workbook},
};

/// A workbook whose tables of customers have been found.
pub struct CustomerReader {
    book: Workbook,
    survey: Survey,
}

/// The customers of a file, and the rows that could not be read.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct CustomerReading {
    pub customers: Vec<Customer>,
    pub report: Report,
    /// The places of the customers with a row that could not be read. They may hold more than is listed.
    pub incomplete: BTreeSet<usize>,
    pub passed_over: PassedOver,
    /// The name that the file gives each customer's usual supplier; may be empty.
    pub suppliers: Vec<String>,
}

impl CustomerReader {
    /// Finds the tables and their columns. `layouts` are earlier files' choices.
    pub fn new(mut book: Workbook, choices: &Choices, layouts: &[Layout]) -> Result<Self> {
        let mut survey = Survey::new(&mut book, &SCHEMA, choices, layouts)?;
        survey.tables.iter_mut().for_each(columns::judge_by_values);
        Ok(Self { book, survey })
    }

    /// The tables and their columns.
    pub fn survey(&self) -> &Survey {
        &self.survey
    }

    /// Reads every customer. Rows with the same Adobe id, or else the same name, are one customer's.
    pub fn read(&mut self, today: Date) -> Result<CustomerReading, Halt> {
        if let Some(question) = self.survey.question() {
            return Err(question.into());
        }
        let mut gathered = Gathered::default();
        for table in self.survey.used() {
            gathered.add_table(table, &self.book.rows(table.index)?, &self.survey.choices, today)?;
        }
        let unread = gathered.unread.iter().map(|(name, id)| gathered.find(name.as_deref(), id.as_deref()));
        let incomplete: Vec<_> = unread.flatten().collect();
        let mut reading = gathered.reading;
        reading.incomplete.extend(incomplete);
        for (place, customer) in reading.customers.iter_mut().enumerate() {
            reading
                .incomplete
                .extend(gathered.unclear.contains(&customer.name.to_lowercase()).then_some(place));
            let is_global = customer.subscriptions.iter().any(|held| held.deployment.is_some());
            customer.home_currency = customer.home_currency.filter(|_| is_global);
        }
        if reading.customers.is_empty() {
            let message = message!("The file holds no customer. {}", reading.report.excuse());
            return Err(Error::new("customers-empty", message).into());
        }
        Ok(reading)
    }
}

#[derive(Default)]
struct Gathered {
    reading: CustomerReading,
    by_id: HashMap<String, usize>,
    by_name: HashMap<String, usize>,
    /// The name and the Adobe id of each row that could not be read. Its customer may first appear further down.
    unread: Vec<(Option<String>, Option<String>)>,
    /// The names, in lower case, of the rows that could be several customers'.
    unclear: BTreeSet<String>,
}

impl Gathered {
    fn add_table(&mut self, table: &Table, rows: &Rows, choices: &Choices, today: Date) -> Result<(), Halt> {
        let header = &table.header;
        let quantities = QUANTITIES.map(|it| votes(table, rows, header.column(&it)));
        let dates = DATES.map(|it| votes(table, rows, header.column(&it)));
        let marks = settle_decimal_marks(quantities.each_ref(), choices.decimal_mark, None, true)?;
        let (chosen, remembered) = (choices.date_order, header.layout.date_order);
        // Only the anniversary and the commitment's start are worth stopping the import for.
        let orders = match settle_date_orders(dates.each_ref(), chosen, remembered) {
            Ok(orders) => orders.map(Some),
            Err(_) => {
                let needed = settle_date_orders([&dates[0], &dates[1]], chosen, remembered)?;
                std::array::from_fn(|place| needed.get(place).copied())
            }
        };
        let prices = votes(table, rows, header.column(&LAST_PRICE));
        let price_mark =
            settle_decimal_marks([&prices], choices.decimal_mark, None, false).ok().map(|[mark]| mark);
        let reader =
            |row| RowReader { table, row, marks, orders, price_mark, passed_over: Default::default() };
        let shared_names =
            names_with_several_ids(rows.iter().filter(|row| row.number > header.row).map(reader));

        // A name that stands once for several subscriptions, as in merged cells, holds for the rows below it.
        let mut above = None;
        let is_full = |row: &Row<'_>| row.cells().filter(|cell| !cell.is_empty()).nth(1).is_some();
        let mut table_end =
            rows.iter().filter(|row| row.number > header.row).filter(is_full).last().map(|row| row.number);
        for row in rows.iter().filter(|row| row.number > header.row) {
            let reader = reader(row);
            let (name, adobe_id) = (reader.text(&NAME), reader.text(&ADOBE_ID));
            let is_sum = || name.as_deref().is_none_or(|name| name.split(' ').count() <= 2 && is_total(name));
            let has_more =
                [ADOBE_ID, OFFER_ID, ANNIVERSARY, COUNTRY, LEVEL].iter().any(|it| reader.text(it).is_some());
            let is_footnote = || {
                header.headings.len() > 1 && name.as_deref().is_some_and(|name| name.split(' ').count() > 6)
            };
            let is_remark = !reader.shows_a_customer() && remarks::is_remark(row);
            if header.is_repeated_by(row) || is_remark || (!has_more && (is_sum() || is_footnote())) {
                continue;
            }
            if table_end.is_some_and(|end| row.number > end + 1) {
                let column = row.cells().position(|cell| !cell.is_empty()).unwrap_or(0);
                let reason =
                    row.cell(column).unreadable("stands alone below the table, so it is taken for a remark");
                self.reading.report.add(table.unread(header, row, column, reason));
                continue;
            }
            table_end = table_end.map(|end| end.max(row.number));
            if let Some(name) = name.as_ref().map(|name| name.to_lowercase()).filter(|_| adobe_id.is_none())
                && shared_names.contains(&name)
            {
                let reason = reader
                    .cell(&NAME)
                    .unreadable("is the name of several customers, and the row has no Adobe ID");
                self.reading.report.add(reader.unread(&NAME, reason));
                self.unclear.insert(name);
                above = None;
                continue;
            }
            let place = match (&name, &adobe_id) {
                (None, None) => above,
                _ => self.find(name.as_deref(), adobe_id.as_deref()),
            };
            let known = place.map(|place| &self.reading.customers[place]);
            above = match reader.merged_into(known, today) {
                Ok(customer) => {
                    let place = self.keep(place, customer);
                    reader.fill_text(&mut self.reading.suppliers[place], &SUPPLIER);
                    reader.passed_over.take().into_iter().for_each(|cell| self.reading.passed_over.add(cell));
                    Some(place)
                }
                Err(unread) => {
                    self.reading.report.add(unread);
                    self.reading.incomplete.extend(place);
                    self.unread.push((name, adobe_id));
                    place
                }
            };
        }
        Ok(())
    }

    fn find(&self, name: Option<&str>, adobe_id: Option<&str>) -> Option<usize> {
        let namesake = name.and_then(|name| self.by_name.get(&name.to_lowercase())).copied();
        let unclaimed =
            |place: &usize| adobe_id.is_none() || self.reading.customers[*place].adobe_id.is_none();
        adobe_id.and_then(|id| self.by_id.get(id)).copied().or(namesake.filter(unclaimed))
    }

    fn keep(&mut self, place: Option<usize>, customer: Customer) -> usize {
        let customers = &mut self.reading.customers;
        let place = place.unwrap_or(customers.len());
        self.by_name.insert(customer.name.to_lowercase(), place);
        self.by_id.extend(customer.adobe_id.clone().map(|id| (id, place)));
        match customers.get_mut(place) {
            Some(known) => *known = customer,
            None => customers.push(customer),
        }
        self.reading.suppliers.resize(customers.len(), String::new());
        place
    }
}

/// The names, in lower case, that stand beside more than one Adobe id.
fn names_with_several_ids<'a>(rows: impl Iterator<Item = RowReader<'a>>) -> BTreeSet<String> {
    let mut first_ids = HashMap::default();
    let named = rows.filter_map(|row| Some((row.text(&ADOBE_ID)?, row.text(&NAME)?.to_lowercase())));
    named
        .filter(|(id, name)| first_ids.entry(name.clone()).or_insert_with(|| id.clone()) != id)
        .map(|it| it.1)
        .collect()
}

fn votes<C: Convention>(table: &Table, rows: &Rows, column: Option<usize>) -> Votes<C> {
    let mut votes = Votes::default();
    let body = rows.iter().filter(|row| row.number > table.header.row);
    body.filter_map(|row| Some(row.cell(column?))).for_each(|cell| votes.observe(cell));
    votes
}
