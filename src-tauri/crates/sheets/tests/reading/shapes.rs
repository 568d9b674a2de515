//! Random lists in combinations of the shapes that distributors give them, read back as yearly prices.

use std::{collections::BTreeMap, path::Path};

use fastrand::Rng;
use pricedesk_sheets::{
    mapping::{Choices, Halt, PricePer, Topic},
    price_list::ListReader,
    read::Workbook,
};
use rust_xlsxwriter::Format;

use super::{HEADINGS, NOTATIONS, as_text, written};

const LEVEL_NAMES: [[&str; 4]; 3] = [
    ["1-9", "10-49", "50-99", "100+"],
    ["Level 1", "Level 2", "Level 3", "Level 4"],
    ["L1", "L2", "L3", "L4"],
];

#[derive(Debug, Clone, Copy, PartialEq)]
enum Levels {
    InTheId,
    InAColumn,
    Across,
}

/// Where the file says that prices are a month's.
#[derive(Debug, Clone, Copy, PartialEq)]
enum Months {
    Nowhere,
    Heading,
    BesideYears,
    Title,
    BillingColumn,
    /// Only by a hint, which is worth a question.
    Name,
}

/// Where the file names its currency.
#[derive(Debug, Clone, Copy, PartialEq)]
enum Euros {
    Column,
    Heading,
    BesidePounds,
    Format,
}

#[derive(Debug)]
struct Shape {
    levels: Levels,
    months: Months,
    euros: Euros,
    is_workbook: bool,
    two_rows: bool,
    merged: bool,
    hidden_column: bool,
    hidden_row: bool,
    struck_row: bool,
}

/// A column of prices.
#[derive(Clone)]
struct Prices {
    headings: [String; 2],
    is_street: bool,
    level: Option<usize>,
    monthly: bool,
    /// Prices that must not be read: pounds, or last year's.
    is_other: bool,
}

/// The rows of a sheet, and what a workbook does to them.
#[derive(Debug, Default)]
struct Sheet {
    rows: Vec<Vec<String>>,
    merges: Vec<(usize, usize, usize, usize)>,
    hidden_rows: Vec<usize>,
    struck_rows: Vec<usize>,
    /// The first column of prices.
    first_price: usize,
}

fn random_shape(random: &mut Rng) -> Shape {
    use Months::*;
    let is_workbook = random.u8(..3) == 0;
    let euros = [Euros::Column, Euros::Heading, Euros::BesidePounds, Euros::Format];
    Shape {
        levels: random.choice([Levels::InTheId, Levels::InAColumn, Levels::Across]).unwrap(),
        months: random.choice([Nowhere, Nowhere, Heading, BesideYears, Title, BillingColumn, Name]).unwrap(),
        euros: euros[random.usize(..3 + usize::from(is_workbook))],
        is_workbook,
        two_rows: random.bool(),
        merged: is_workbook && random.bool(),
        hidden_column: is_workbook && random.bool(),
        hidden_row: is_workbook && random.bool(),
        struck_row: is_workbook && random.bool(),
    }
}

fn price_columns(random: &mut Rng, shape: &Shape, level_names: [&str; 4]) -> Vec<Prices> {
    let mut columns = Vec::new();
    let mut periods = match shape.months {
        Months::Heading => vec![(true, random.choice(["Monthly", "per month"]).unwrap())],
        Months::BesideYears => vec![(true, "Monthly"), (false, "Annual")],
        months => vec![(months == Months::Title, "")],
    };
    let mut currencies = match shape.euros {
        Euros::Heading => vec!["EUR"],
        Euros::BesidePounds => vec!["GBP", "EUR"],
        _ => vec![""],
    };
    random.shuffle(&mut periods);
    random.shuffle(&mut currencies);
    let levels = if shape.levels == Levels::Across { (0..4).map(Some).collect() } else { vec![None] };
    let names = [["Partner Price", "Reseller Price", "Cost"], ["MSRP", "ESP", "Street Price"]];
    for (is_street, names) in [false, true].into_iter().zip(names) {
        let name = random.choice(names).unwrap();
        for ((monthly, period), currency) in
            periods.iter().flat_map(|it| currencies.iter().map(move |other| (it, other)))
        {
            for level in &levels {
                let detail = format!("{} {period} {currency}", level.map_or("", |level| level_names[level]));
                let headings = [name.into(), detail.trim().into()];
                columns.push(Prices {
                    headings,
                    is_street,
                    level: *level,
                    monthly: *monthly,
                    is_other: *currency == "GBP",
                });
            }
        }
    }
    if shape.hidden_column {
        columns.insert(0, Prices { is_other: true, ..columns[0].clone() });
    }
    columns
}

fn add_headings(sheet: &mut Sheet, shape: &Shape, plain: &[&str], prices: &[Prices]) {
    let top = sheet.rows.len();
    let plain = plain.iter().map(|heading| heading.to_string());
    if !shape.two_rows || prices[0].headings[1].is_empty() {
        return sheet.rows.push(plain.chain(prices.iter().map(|it| it.headings.join(" "))).collect());
    }
    let (mut upper, mut lower): (Vec<_>, Vec<_>) = plain.map(|heading| (heading, String::new())).unzip();
    sheet.merges.extend((0..upper.len()).map(|column| (top, column, top + 1, column)));
    for group in prices.chunk_by(|one, other| one.is_street == other.is_street) {
        sheet.merges.push((top, upper.len(), top, upper.len() + group.len() - 1));
        upper.push(group[0].headings[0].clone());
        lower.extend(group.iter().map(|column| column.headings[1].clone()));
        upper.resize(lower.len(), String::new());
    }
    sheet.rows.extend([upper, lower]);
}

/// A sheet, and each offer's name and yearly cost and street price.
fn random_sheet(random: &mut Rng, shape: &Shape) -> (Sheet, BTreeMap<String, [String; 3]>) {
    let level_names = random.choice(LEVEL_NAMES).unwrap();
    let prices = price_columns(random, shape, level_names);
    let notation = NOTATIONS[if shape.is_workbook { 0 } else { random.usize(..4) }];
    let optional = [
        ("Level", shape.levels == Levels::InAColumn),
        ("Billing Frequency", shape.months == Months::BillingColumn),
        ("Currency", shape.euros == Euros::Column),
    ];
    let mut plain = vec![random.choice(HEADINGS[0]).copied().unwrap(), "Product"];
    plain.extend(optional.iter().filter(|(_, present)| *present).map(|(heading, _)| heading));
    let (mut sheet, mut meant) = (Sheet { first_price: plain.len(), ..Sheet::default() }, BTreeMap::new());
    if shape.months == Months::Title || random.bool() {
        let title =
            if shape.months == Months::Title { "Prices per user per month" } else { "Monthly price list" };
        sheet.merges.push((0, 0, 0, plain.len() + prices.len() - 1));
        sheet.rows.push(vec![title.into()]);
    }
    add_headings(&mut sheet, shape, &plain, &prices);

    for product in 0..random.usize(1..6) {
        let by_month =
            matches!(shape.months, Months::BillingColumn | Months::Name) && (product == 0 || random.bool());
        let name = format!(
            "Editor {product}{}",
            if by_month && shape.months == Months::Name { " (monthly)" } else { "" }
        );
        let (base, short_id) = (random.u64(500..40_000), format!("{}CA", 65_300_000 + product));
        let month =
            |level: usize, is_street: bool| base - 7 * level as u64 + if is_street { base / 5 } else { 0 };
        let id = |level: usize| format!("{short_id}0{}A12", level + 1);
        let row = |own: usize, stale: u64| -> Vec<String> {
            let id = if shape.levels == Levels::InTheId { id(own) } else { short_id.clone() };
            let cells =
                [level_names[own], if by_month { "1m" } else { "1y" }, "EUR"].into_iter().zip(optional);
            let price = |column: &Prices| {
                let cents = month(column.level.unwrap_or(own), column.is_street)
                    - stale
                    - 99 * u64::from(column.is_other);
                // Paying by the month costs more where a list offers both.
                let extra = 50 * u64::from(shape.months == Months::BesideYears);
                written(if column.monthly || by_month { cents + extra } else { cents * 12 }, notation)
            };
            let cells = cells.filter(|(_, (_, present))| *present).map(|(cell, _)| cell.to_owned());
            [id, name.clone()].into_iter().chain(cells).chain(prices.iter().map(price)).collect()
        };
        for (wanted, rows) in
            [(shape.hidden_row, &mut sheet.hidden_rows), (shape.struck_row, &mut sheet.struck_rows)]
        {
            if wanted && random.bool() {
                rows.push(sheet.rows.len());
                sheet.rows.push(row(0, 33));
            }
        }
        let (first, count) = (sheet.rows.len(), if shape.levels == Levels::Across { 1 } else { 4 });
        sheet.rows.extend((0..count).map(|level| row(level, 0)));
        sheet.merges.push((first, 1, first + count - 1, 1));
        for level in 0..4 {
            let [cost, street] =
                [false, true].map(|is_street| written(month(level, is_street) * 12, NOTATIONS[0]));
            meant.insert(id(level), [name.clone(), cost, street]);
        }
    }
    (sheet, meant)
}

fn as_workbook(sheet: &Sheet, shape: &Shape) -> Vec<u8> {
    let mut book = rust_xlsxwriter::Workbook::new();
    let page = book.add_worksheet();
    let merges = sheet
        .merges
        .iter()
        .filter(|(top, left, bottom, right)| shape.merged && (top, left) != (bottom, right));
    for &(top, left, bottom, right) in merges.clone() {
        page.merge_range(top as u32, left as u16, bottom as u32, right as u16, "", &Format::new()).unwrap();
    }
    for (row, cells) in sheet.rows.iter().enumerate() {
        let mut format = Format::new().set_num_format(if shape.euros == Euros::Format {
            "0.00 [$€-407]"
        } else {
            "0.00"
        });
        if sheet.struck_rows.contains(&row) {
            format = format.set_font_strikethrough();
        }
        for (column, cell) in cells.iter().enumerate().filter(|(_, cell)| !cell.is_empty()) {
            if merges
                .clone()
                .any(|(top, left, bottom, _)| (top + 1..=*bottom).contains(&row) && *left == column)
            {
                continue;
            }
            match cell.parse::<f64>() {
                Ok(number) => page.write_number_with_format(row as u32, column as u16, number, &format),
                Err(_) => page.write_string_with_format(row as u32, column as u16, cell, &format),
            }
            .unwrap();
        }
    }
    for row in &sheet.hidden_rows {
        page.set_row_hidden(*row as u32).unwrap();
    }
    if shape.hidden_column {
        page.set_column_hidden(sheet.first_price as u16).unwrap();
    }
    book.save_to_buffer().unwrap()
}

#[test]
fn any_combination_of_shapes_gives_the_yearly_prices_or_names_the_flag_that_does() {
    const LISTS: u64 = 300;
    let mut asked = 0;
    for seed in 0..LISTS {
        let random = &mut Rng::with_seed(seed);
        let shape = random_shape(random);
        let (sheet, meant) = random_sheet(random, &shape);
        let bytes =
            if shape.is_workbook { as_workbook(&sheet, &shape) } else { as_text(random, &sheet.rows) };
        let case = format!("seed {seed}: {shape:?} {sheet:?}");

        let (mut choices, mut currency) = (Choices::default(), None);
        let reading = loop {
            let book = Workbook::from_bytes(Path::new("list"), bytes.clone()).expect(&case);
            let question =
                match ListReader::new(book, &choices, currency, &[]).expect(&case).read(true, &|_| Ok(())) {
                    Ok(reading) => break reading,
                    Err(Halt::Ask(question)) => question,
                    Err(Halt::Fail(error)) => panic!("{error} {case}"),
                };
            let flag = match question.topic {
                Topic::Currency if shape.euros == Euros::BesidePounds && currency.is_none() => {
                    currency = "EUR".parse().ok();
                    "--currency"
                }
                Topic::PricePer if shape.months == Months::Name && choices.price_per.is_none() => {
                    choices.price_per = Some(PricePer::Month);
                    "--price-per"
                }
                _ => panic!("{question:?} {case}"),
            };
            assert!(question.into_error().message.contains(flag), "{case}");
        };
        asked += u64::from(currency.is_some() || choices.price_per.is_some());

        let read = reading.list.offers.iter().map(|offer| {
            let [cost, street] =
                [offer.list_price, offer.street].map(|price| price.expect(&case).to_string());
            (offer.id.to_string(), [offer.product.to_string(), cost, street])
        });
        assert_eq!(read.collect::<Vec<_>>(), Vec::from_iter(meant), "{case}");
        assert_eq!((reading.list.currency.as_str(), reading.report.count), ("EUR", 0), "{case}");
    }
    assert!((1..LISTS / 2).contains(&asked), "{asked} of {LISTS} lists raised a question");
}

#[test]
fn a_layout_that_names_only_the_top_row_of_headings_still_fits_its_file() {
    let stored =
        r#"{"signature": "sku|product|cost", "columns": {"cost": 3}, "sheets": [], "currency": "EUR"}"#;
    let layouts = [serde_json::from_str(stored).unwrap()];
    let rows = ["SKU|Product|Cost", "||Old|New", "30001001CA01A12|Editor|170|200"];
    let sheet = Sheet {
        rows: rows.map(|row| row.split('|').map(String::from).collect()).into(),
        merges: vec![(0, 0, 1, 0), (0, 1, 1, 1), (0, 2, 0, 3)],
        ..Sheet::default()
    };
    let shape = Shape {
        merged: true,
        hidden_column: false,
        euros: Euros::Column,
        ..random_shape(&mut Rng::with_seed(0))
    };
    let book = Workbook::from_bytes(Path::new("list"), as_workbook(&sheet, &shape)).unwrap();
    let list = ListReader::new(book, &Choices::default(), None, &layouts)
        .unwrap()
        .read(true, &|_| Ok(()))
        .unwrap()
        .list;
    assert_eq!((list.currency.as_str(), list.offers[0].list_price), ("EUR", "200".parse().ok()));
}
