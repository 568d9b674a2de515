//! A distributor's price list, read as it comes.

mod columns;
mod currency;
mod duplicates;
pub(crate) mod fields;
mod letterhead;
mod month;
mod offers;
mod period;
mod placeholders;
mod recognise;
mod sender_words;
mod shape;
mod superseded;

use pricedesk_core::{Attribute, AttributeBuilder, Currency, Note, Origin, PriceList};

pub use self::currency::conflict as currency_conflict;
pub(crate) use self::currency::of_column as currencies_of_column;
pub use self::letterhead::{Letterhead, Likeness, period_in_name};
use self::{
    currency::Signs,
    fields::SCHEMA,
    offers::{Conventions, Offers},
};
use crate::{
    Error, Result,
    mapping::{Choices, Halt, Layout, Report, Survey, Table},
    read::{MAX_ROWS, Workbook},
};

/// How many rows pass between two reports of progress.
const PROGRESS_STEP: usize = 2_000;

/// Told the number of rows read so far. An error from it ends the reading.
pub type Progress<'a> = &'a dyn Fn(usize) -> Result<()>;

/// A workbook whose price tables have been found.
pub struct ListReader {
    book: Workbook,
    survey: Survey,
    currency: Option<Currency>,
}

/// A price list, with what could not be read and what is worth a second look.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct ListReading {
    pub list: PriceList,
    pub report: Report,
    pub notes: Vec<Note>,
}

impl ListReader {
    /// Finds the tables and their columns. `currency` is the user's word; `layouts` are earlier files' choices.
    pub fn new(
        mut book: Workbook,
        choices: &Choices,
        currency: Option<Currency>,
        layouts: &[Layout],
    ) -> Result<Self> {
        let mut survey = Survey::new(&mut book, &SCHEMA, choices, layouts)?;
        for table in &mut survey.tables {
            recognise::prices(&mut table.header, &table.head, currency, choices.price_per);
            recognise::by_values(table);
        }
        Ok(Self { book, survey, currency })
    }

    /// The tables and their columns.
    pub fn survey(&self) -> &Survey {
        &self.survey
    }

    /// Reads every offer. The other columns become attributes if `with_attributes` is set.
    pub fn read(&mut self, with_attributes: bool, progress: Progress<'_>) -> Result<ListReading, Halt> {
        let Self { book, survey, currency } = self;
        let between_currencies = |table: &Table| currency::question(&table.header, &table.head);
        if let Some(question) = survey
            .used()
            .filter(|_| currency.is_none())
            .find_map(between_currencies)
            .or_else(|| survey.question())
        {
            return Err(question.into());
        }
        let mut parts: Vec<Offers<'_>> = Vec::new();
        for table in survey.used() {
            let before: usize = parts.iter().map(|part| part.offers.len()).sum();
            let start =
                |conventions| Offers::new(table, &survey.choices, *currency, conventions, with_attributes);
            let part = read_table(book, table, start, &|rows| progress(before + rows))?;
            if before + part.offers.len() > MAX_ROWS as usize {
                let message = "The sheets together have more than the limit of 1,000,000 rows. Read them one at a time.";
                return Err(Error::new("file-over-limit", message).into());
            }
            parts.push(part);
        }

        let mut report = Report::default();
        parts.iter_mut().for_each(|part| report.append(std::mem::take(&mut part.report)));
        let signs: Vec<&Signs<'_>> = parts.iter().map(|part| &part.signs).collect();
        if parts.iter().all(|part| part.offers.is_empty()) {
            currency::check_choice(&signs)?;
            let hidden = parts.iter().find_map(Offers::hidden_note);
            let excuse = hidden.map_or_else(|| report.excuse(), |note| message!("{note}"));
            return Err(Error::new("list-empty", message!("The file holds no offer. {excuse}")).into());
        }
        let (currency, mut notes) = currency::settle(&signs, currency::on_other_sheets(survey))?;
        notes.extend(parts.iter().filter_map(Offers::hidden_note));
        notes.extend(placeholders::blank(&mut parts));
        let periods = match period::settle(&mut parts, survey.choices.price_per) {
            Ok(settled) => settled,
            // Of a monthly and a yearly sheet for the same offers, the user first chooses one.
            Err(question) => return Err(duplicates::check(&parts).err().unwrap_or(question).into()),
        };
        notes.extend(periods.notes);
        notes.extend(parts.iter_mut().filter_map(superseded::remove));
        notes.extend(duplicates::check(&parts)?);
        notes.extend(survey.notes());
        let month = month::guess(survey, book.path());
        let list = PriceList { month, ..join(parts, currency) };
        if survey.choices.price_per.is_some() {
            survey
                .tables
                .iter_mut()
                .for_each(|table| table.header.layout.price_per_needs_hint = periods.has_hint);
        }
        Ok(ListReading { list, report, notes })
    }
}

/// Streams a table with the conventions that its first rows suggest, and again in the rare case that they mislead.
fn read_table<'a>(
    book: &mut Workbook,
    table: &'a Table,
    start: impl Fn(Conventions) -> Offers<'a>,
    progress: Progress<'_>,
) -> Result<Offers<'a>, Halt> {
    let mut sample = start(Conventions::default());
    table.head.iter().for_each(|row| sample.add(row));
    let guess = sample.conventions().unwrap_or_default();
    let mut stream = |conventions| {
        let (mut offers, mut rows) = (start(conventions), 0);
        book.stream(table.index, |row| {
            offers.add(row);
            rows += 1;
            if rows % PROGRESS_STEP == 1 { progress(rows - 1) } else { Ok(()) }
        })?;
        offers.question.take().map_or(Ok(offers), |question| Err(Halt::Ask(question)))
    };
    let offers = stream(guess)?;
    match offers.conventions()? {
        settled if settled == guess => Ok(offers),
        settled => {
            drop(offers);
            stream(settled)
        }
    }
}

fn join(parts: Vec<Offers<'_>>, currency: Currency) -> PriceList {
    let mut list = PriceList { origin: Origin::Distributor, ..PriceList::new(currency, Vec::new()) };
    let mut attributes: Vec<AttributeBuilder> = Vec::new();
    for part in parts {
        if list.offers.is_empty() {
            (list.offers, attributes) = (part.offers, part.attributes);
            continue;
        }
        for attribute in part.attributes.into_iter().filter_map(AttributeBuilder::finish) {
            append(&mut attributes, &attribute, list.offers.len());
        }
        list.offers.extend(part.offers);
    }
    for price in list.offers.iter_mut().flat_map(|offer| [&mut offer.list_price, &mut offer.street]).flatten()
    {
        if price.decimal().scale() != currency.places() {
            *price = currency.pad(*price);
        }
    }
    list.attributes = attributes.into_iter().filter_map(AttributeBuilder::finish).collect();
    list
}

fn append(attributes: &mut Vec<AttributeBuilder>, attribute: &Attribute, first_row: usize) {
    let place = columns::attribute_named(attributes, &attribute.name);
    for row in 0..attribute.rows.len() {
        attributes[place].set(first_row + row, attribute.get(row));
    }
}
