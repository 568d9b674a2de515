//! Each target parses its input and uses what it read, so that an overflow further on shows too.

use std::{hint::black_box, path::Path};

use jiff::civil::{Date, date};
use pricedesk_app::{
    App, Job,
    share::{ShareAnswers, ShareSide},
};
use pricedesk_core::*;
use pricedesk_sheets::{
    customers::CustomerReader,
    mapping::Choices,
    price_list::ListReader,
    read::{Cell, DateOrder, DecimalMark, Workbook, normalize_header},
};

use crate::packed;

pub type Target = fn(&[u8]);

pub const ALL: [(&str, Target); 9] = [
    ("billing", |bytes| [bytes, &packed::xlsx(bytes)].into_iter().for_each(billing)),
    ("numbers", numbers),
    ("dates", dates),
    ("ids", ids),
    ("tables", tables),
    ("replies", replies),
    ("share", |bytes| [bytes, &packed::hand_over(bytes)].into_iter().for_each(hand_over)),
    ("sheets", |part| [packed::xlsx(part), packed::ods(part)].iter().for_each(|book| tables(book))),
    ("xls", tables),
];

const TODAY: Date = date(2026, 12, 1);

pub fn named(name: &str) -> Target {
    let found = ALL.into_iter().find(|(known, _)| *known == name);
    found.unwrap_or_else(|| panic!("name a target: {:?}", ALL.map(|(name, _)| name))).1
}

fn numbers(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    black_box((text.parse::<Money>().ok(), text.parse::<Percent>().ok(), text.parse::<Rate>().ok()));
    for mark in [DecimalMark::Point, DecimalMark::Comma] {
        if let Ok(Some(number)) = Cell::Text(text.trim()).number(mark) {
            black_box(Cell::Number(number).date(DateOrder::DayFirst).ok());
            price(&one_offer("65304578CA01A12", Money::new(number)), Vec::new());
        }
    }
}

fn dates(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    black_box(
        [DateOrder::DayFirst, DateOrder::MonthFirst].map(|order| Cell::Text(text.trim()).date(order).ok()),
    );
    black_box(text.parse::<Month>().map(|month| month.to_string()).ok());
}

fn ids(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    black_box((normalize_header(&text), pasted_lines(&text), text.parse::<Level>().map(Level::label).ok()));
    if let Ok(id) = text.parse::<OfferId>() {
        black_box((id.segment(), id.high_growth_minimum(), id.term_months(), id.at_level(Level::BASE)));
        price(&one_offer(&text, "365".parse().ok()), Vec::new());
    }
}

/// Any file as a price list and as a table of customers: delimiters, encodings, headings and cells.
fn tables(bytes: &[u8]) {
    let open = || Workbook::from_bytes(Path::new("prices"), bytes.to_vec()).ok();
    let choices = Choices::default();
    if let Some(mut reader) =
        open().and_then(|book| ListReader::new(book, &choices, Some(Currency::USD), &[]).ok())
    {
        black_box(reader.survey().view());
        if let Ok(reading) = reader.read(true, &|_| Ok(())) {
            price(&reading.list, Vec::new());
        }
    }
    if let Some(mut reader) = open().and_then(|book| CustomerReader::new(book, &choices, &[]).ok()) {
        black_box(reader.read(TODAY).ok());
    }
}

fn replies(bytes: &[u8]) {
    let list = one_offer("65304578CA01A12", "365".parse().ok());
    if let Ok(list) = pricedesk_partner::read_price_list(bytes, Some(Currency::USD)) {
        price(&list, Vec::new());
    }
    if let Ok(promotions) = pricedesk_partner::read_promotions(bytes) {
        price(&list, promotions);
    }
    let (order, mut customer) = pricedesk_partner::read_order_and_customer(&String::from_utf8_lossy(bytes));
    black_box(order.as_ref().map(Order::cost));
    customer.iter_mut().for_each(|customer| customer.roll_forward(TODAY));
    quote(&list, customer, order.as_ref(), &[]);
}

/// A desk that has sold 20 seats of the list's offer to each of the invoice's first customers.
fn sold_as_billed(read: &invoice::Invoice, list: &PriceList) -> invoice::Records {
    let mut draft = QuoteDraft { lines: vec![DraftLine::new("65304578CA", 20)], ..QuoteDraft::default() };
    draft.number_lines();
    let mut basis = QuoteBasis::new(list, policy(), TODAY);
    basis.take_rows(&draft, &Catalogue::new(list), RowSource::List);
    let sale = Sale::of(&basis.price(&draft, &[], None).unwrap(), TODAY);
    let names = read.lines.iter().take(3).map(|line| line.customer.name.clone());
    let accounts: Vec<_> = names.map(|name| invoice::Account { name, ..Default::default() }).collect();
    let purchase = |account| invoice::Purchase {
        sale: sale.clone(),
        quote: format!("Q-{account}"),
        order: None,
        account,
        counts: true,
    };
    let purchases = (0..accounts.len()).map(purchase).collect();
    invoice::Records {
        today: TODAY,
        supplier: None,
        month: read.month(),
        accounts,
        purchases,
        others: Vec::new(),
    }
}

/// A file as an invoice to check, and as a price file to check and fill.
fn billing(bytes: &[u8]) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("theirs.xlsx");
    std::fs::write(&path, bytes).unwrap();
    let list = one_offer("65304578CA01A12", "365".parse().ok());
    if let Ok(read) = pricedesk_sheets::invoice::read(&path) {
        let records = sold_as_billed(&read, &list);
        let evidence = invoice::Evidence {
            list: Some(&list),
            policy: policy(),
            records: Some(&records),
            ..Default::default()
        };
        black_box(invoice::check(&read, &evidence).ok().map(|report| report.claimed()));
    }
    if let Ok(source) = pricedesk_sheets::cloudblue::read(&path) {
        let settings = cloudblue::Settings { monthly_twelfth: true, ..Default::default() };
        black_box(cloudblue::check(&source.file, &settings.vocabulary, TODAY));
        if source.require_fillable().is_ok() {
            let pricer = cloudblue::FilePricer::new(&list, &policy(), &settings.prices).unwrap();
            let fill = cloudblue::fill(source.file.clone(), &list, &pricer, &settings, TODAY);
            black_box(
                pricedesk_sheets::cloudblue::write_filled(&source, &fill, &folder.path().join("out.xlsx"))
                    .ok(),
            );
        }
    }
}

/// A file from a colleague, imported into an empty store and then shown.
fn hand_over(bytes: &[u8]) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("theirs.desk");
    std::fs::write(&path, bytes).unwrap();
    let app = App::new(Some(folder.path().join("data")), Some(TODAY)).unwrap();
    let answers = ShareAnswers { others: Some(ShareSide::Theirs), ..ShareAnswers::default() };
    if app.import_share(&path, &answers, &Job::default()).is_err() {
        return;
    }
    for customer in app.list_customers().unwrap() {
        black_box(app.get_customer(customer.id, None).ok());
    }
    for quote in app.list_quotes("").unwrap() {
        black_box((app.quote_options(quote.id).ok(), app.preview_win(quote.id).ok()));
    }
    black_box(app.export_share(None, &path, &Job::default()).ok());
}

fn one_offer(id: &str, price: Option<Money>) -> PriceList {
    PriceList::new(Currency::USD, vec![Offer::new(id.parse().unwrap(), "Acrobat", price)])
}

fn policy() -> Policy {
    Policy::with_rule(Rule::Margin("99.5".parse().unwrap()))
}

fn price(list: &PriceList, promotions: Vec<Promotion>) {
    let buyer = Buyer { country: "US".parse().ok(), history: None };
    quote(list, None, None, &promotions);
    let pricer = Pricer::new(list, &policy(), None).unwrap().with_best_of(promotions, &buyer, TODAY);
    for offer in &list.offers {
        let price = pricer.price(offer);
        black_box((price.effective().markup(), pricer.notes(offer, &price), pricer.explain(offer)));
    }
}

fn quote(list: &PriceList, customer: Option<Customer>, preview: Option<&Order>, promotions: &[Promotion]) {
    let lines = list.offers.iter().take(3).map(|offer| DraftLine::new(offer.id.as_str(), 9_999)).collect();
    let mut draft = QuoteDraft { anniversary: Some(date(2027, 3, 1)), lines, ..QuoteDraft::default() };
    draft.number_lines();
    let mut basis = QuoteBasis::new(list, policy(), TODAY).for_customer(customer);
    basis.take_rows(&draft, &Catalogue::new(list), RowSource::List);
    black_box(basis.price(&draft, promotions, preview).ok());
}
