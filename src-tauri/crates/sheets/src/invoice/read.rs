use std::path::Path;

use pricedesk_core::{
    Currency, Money,
    invoice::{Form, Invoice, Line, SumRow},
};

use super::{
    adobe::{self, OwnColumns},
    currency,
    fields::*,
    lines::{LineReader, both_days, set_direction},
    rows::{self, GROSS_WORDS, Kind, NET_WORDS, TAX_WORDS},
    title,
};
use crate::{
    Error, Result,
    mapping::{
        Choices, Field, Halt, Header, Layout, Question, Survey, Table, Topic, listed, settle_date_orders,
        settle_decimal_marks,
    },
    price_list::Letterhead,
    read::{Cell, Convention, DateOrder, DecimalMark, Row, Votes, Workbook, is_among, words},
};

/// Reads an invoice that leaves nothing open.
pub fn read(path: &Path) -> Result<Invoice> {
    let mut reader = InvoiceReader::new(Workbook::open(path)?, &Choices::default(), &[])?;
    reader.read(None).map_err(|halt| Error::from(halt).in_file(path))
}

/// A workbook in which the table of an invoice has been found.
pub struct InvoiceReader {
    book: Workbook,
    survey: Survey,
}

impl InvoiceReader {
    /// Finds the table and its columns. `layouts` are earlier files' choices.
    pub fn new(mut book: Workbook, choices: &Choices, layouts: &[Layout]) -> Result<Self> {
        let mut survey = Survey::new(&mut book, &SCHEMA, choices, layouts)?;
        // Adobe's workbook may have a sheet of sums beside its lines.
        let adobes = survey.used().find(|table| adobe::is_form(&table.header)).map(|table| table.index);
        for table in &mut survey.tables {
            table.used &= adobes.is_none_or(|index| index == table.index);
            match adobe::is_form(&table.header) {
                true => adobe::place_columns(&mut table.header),
                false => judge_by_wording(&mut table.header),
            }
        }
        Ok(Self { book, survey })
    }

    /// The same file with other layouts.
    pub fn with_layouts(self, layouts: &[Layout]) -> Result<Self> {
        Self::new(self.book, &self.survey.choices, layouts)
    }

    /// The tables and their columns.
    pub fn survey(&self) -> &Survey {
        &self.survey
    }

    /// What the file shows of its sender.
    pub fn letterhead(&self) -> Letterhead {
        Letterhead::of_survey(self.book.path(), &self.survey)
    }

    /// Whose way of writing it follows.
    pub fn form(&self) -> Form {
        if self.survey.used().any(|table| adobe::is_form(&table.header)) {
            Form::Adobe
        } else {
            Form::Supplier
        }
    }

    /// Reads every line. One cell that cannot be read refuses the file: a total without its line would mislead.
    pub fn read(&mut self, currency: Option<Currency>) -> Result<Invoice, Halt> {
        let (form, choices) = (self.form(), &self.survey.choices);
        let table = the_table(&self.survey)?;
        let header = &table.header;
        let own = match form {
            Form::Adobe => adobe::own_columns(header)?,
            Form::Supplier => OwnColumns::default(),
        };
        require_columns(&self.survey, header)?;
        let all = self.book.rows(table.index)?;
        let sorted = rows::sorted(header, &all, form);
        let of_lines: Vec<Row<'_>> = sorted.iter().filter(|it| it.0 == Kind::Line).map(|it| it.1).collect();
        if of_lines.is_empty() {
            let message =
                "The invoice has headings and no lines. Check that it is the right file, and all of it.";
            return Err(Error::new("invoice-empty", message).into());
        }
        for row in &of_lines {
            table.check_shape(header, *row).map_err(|unread| {
                let message = message!("{}. Download the invoice again.", unread.worded());
                Error::new("invoice-unreadable", message).at(unread.row, unread.column)
            })?;
        }

        let columns =
            |fields: &[&Field]| -> Vec<usize> { fields.iter().filter_map(|it| header.column(it)).collect() };
        let mut with_money = columns(&[&UNIT_PRICE, &AMOUNT]);
        with_money.extend([own.tax, own.order_total, own.sub_total, own.grand_total].into_iter().flatten());
        let amounts: Votes<DecimalMark> = votes(cells(sorted.iter().map(|it| it.1), &with_money));
        let (chosen, layout) = (choices.decimal_mark, &header.layout);
        // Adobe's forms leave nothing open, so one that does has been spoilt and is refused.
        let halt = |halt: Halt, columns: &[usize], example: Option<String>| match (form, halt) {
            (Form::Adobe, Halt::Ask(_)) => Halt::Fail(adobe::unclear(header, &of_lines, columns, example)),
            (_, halt) => halt,
        };
        let currency = currency::settle(table, &of_lines, currency)
            .map_err(|it| halt(it, &columns(&[&CURRENCY]), None))?;
        let [mark] = settle_decimal_marks([&amounts], chosen, layout.decimal_mark, currency.places() == 0)
            .map_err(|it| halt(it.into(), &with_money, amounts.decide().err().map(|open| open.example)))?;
        let seats = votes(cells(of_lines.iter().copied(), &columns(&[&QUANTITY])));
        let [seats_mark] = settle_decimal_marks([&seats], chosen, Some(mark), true)?;
        let (with_days, terms) = (columns(&[&START, &END, &ORDER_DATE]), columns(&[&TERM]));
        let in_terms = cells(of_lines.iter().copied(), &terms).filter_map(both_days).flatten();
        let days: Votes<DateOrder> = votes(cells(of_lines.iter().copied(), &with_days).chain(in_terms));
        let [order] = settle_date_orders([&days], choices.date_order, layout.date_order)
            .map_err(|it| halt(it.into(), &with_days, days.decide().err().map(|open| open.example)))?;

        let reader = LineReader { header, own, form, marks: [mark, seats_mark], order, currency };
        Ok(invoice(table, &reader, &sorted)?)
    }
}

fn cells<'a>(rows: impl Iterator<Item = Row<'a>>, columns: &[usize]) -> impl Iterator<Item = Cell<'a>> {
    rows.flat_map(move |row| columns.iter().map(move |column| row.cell(*column)))
}

fn votes<'a, C: Convention>(cells: impl Iterator<Item = Cell<'a>>) -> Votes<C> {
    let mut votes = Votes::default();
    cells.for_each(|cell| votes.observe(cell));
    votes
}

/// A heading's gist leaves out "VAT" and "VIP", which here tell columns apart.
fn judge_by_wording(header: &mut Header) {
    let says = |header: &Header, column: usize, wanted: &str| {
        words(header.heading(column)).iter().any(|word| is_among(word, wanted))
    };
    let is_net = |header: &Header, column: usize| {
        !says(header, column, GROSS_WORDS)
            && (!says(header, column, TAX_WORDS) || says(header, column, NET_WORDS))
    };
    for field in [&AMOUNT, &UNIT_PRICE] {
        header.prefer(field, is_net);
        if !header.is_chosen(field) && header.column(field).is_some_and(|column| !is_net(header, column)) {
            header.set(field, None);
        }
    }
    let mut free = (0..header.headings.len()).filter(|column| header.field_at(*column).is_none());
    let vip = free.find(|it| says(header, *it, "vip adobe") && says(header, *it, "id nr no number nummer"));
    if !header.is_chosen(&ADOBE_ID) && vip.is_some() {
        header.set(&ADOBE_ID, vip);
    }
}

/// An invoice is one table, since its rows are named by their numbers.
fn the_table(survey: &Survey) -> Result<&Table, Question> {
    let used: Vec<&Table> = survey.used().collect();
    let names = || used.iter().map(|table| table.sheet.name.as_str());
    match used[..] {
        [only] => Ok(only),
        _ => {
            let cause = format!("Sheets {} could each be the invoice.", listed(names()));
            Err(Question::new(Topic::Sheet, cause, names()))
        }
    }
}

/// Asks for the first column that is in doubt, and names the others that are missing.
fn require_columns(survey: &Survey, header: &Header) -> Result<(), Halt> {
    let Some(question) = survey.question() else { return Ok(()) };
    let lacks =
        |field: &&Field| field.required && header.column(field).is_none() && header.rivals(field).is_empty();
    let missing: Vec<&Field> = SCHEMA.fields.iter().filter(lacks).collect();
    let names = listed(missing.iter().map(|field| field.key));
    if missing.contains(&&QUANTITY) && missing.contains(&&AMOUNT) && survey.choices.columns.is_empty() {
        let cause = message!(
            "The file is not an invoice, or its headings are new: no column is recognised as {names}."
        );
        let message = cause.advise(
            "If it is one, name them, as in --column \"amount=HEADING\".",
            "If it is one, choose its columns.",
        );
        return Err(Error::new("not-an-invoice", message).into());
    }
    Err(Halt::Ask(match missing.len() {
        0 | 1 => question,
        _ => Question::new(
            question.topic,
            format!("{} Missing are {names}.", question.cause),
            question.answers,
        ),
    }))
}

fn invoice(table: &Table, reader: &LineReader<'_>, sorted: &[(Kind, Row<'_>)]) -> Result<Invoice> {
    let (mut lines, mut sums, mut tax) = (Vec::<Line>::with_capacity(sorted.len()), Vec::new(), Money::ZERO);
    let mut customer = String::new();
    for (kind, row) in sorted.iter().copied() {
        match kind {
            Kind::Customer => customer = rows::customer_named(row).unwrap_or_default(),
            Kind::Tax => tax = tax + reader.amount(row)?,
            Kind::Sum => sums.push(SumRow { row: row.number, amount: reader.amount(row)?, tax }),
            Kind::Line | Kind::Adjustment => {
                let mut line = reader.line(kind, row)?;
                if let Some(above) = lines.last().filter(|it| it.row + 1 == line.row && kind == Kind::Line) {
                    carry_on(&mut line, above);
                }
                if kind == Kind::Line && line.customer.name.is_empty() {
                    line.customer.name.clone_from(&customer);
                }
                lines.push(line);
            }
        }
    }
    let is_unsigned = lines.iter().all(|line| line.amount >= Money::ZERO);
    if reader.form == Form::Supplier && is_unsigned && title::is_credit_note(table) {
        lines.iter_mut().for_each(|line| set_direction(line, true));
        sums.iter_mut().for_each(|sum| (sum.amount, sum.tax) = (-sum.amount.abs(), -sum.tax.abs()));
    }
    let mut numbers = lines.iter().map(|line| &line.invoice_number).filter(|number| !number.is_empty());
    let number = match numbers.next() {
        Some(first) => numbers.all(|other| other == first).then(|| first.clone()),
        None => title::number(table),
    };
    let (number, replaces) = (number.unwrap_or_default(), title::replaced(table).unwrap_or_default());
    Ok(Invoice { currency: reader.currency, lines, number, replaces, sums })
}

/// A supplier may name the customer and the order on the first of their lines only.
fn carry_on(line: &mut Line, above: &Line) {
    let is_unnamed = line.customer == Default::default() && line.customer_number.is_empty();
    if line.form == Form::Supplier && is_unnamed && (line.order.is_empty() || line.order == above.order) {
        (line.customer, line.customer_number) = (above.customer.clone(), above.customer_number.clone());
        (line.order, line.reference) = (above.order.clone(), above.reference.clone());
    }
}
