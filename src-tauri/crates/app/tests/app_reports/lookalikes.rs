//! Two rows that differ in price never look the same once they have left the window.

use std::{collections::HashMap, fs, sync::Arc};

use fastrand::Rng;
use pricedesk_app::{
    Date, Job,
    core::{AttributeBuilder, Change, Currency, Offer, Policy, PriceList, Rule, Scope, ScopedRule},
    export::ExportRequest,
    lists::LoadedList,
    table::{Column, Table, TableInputs, TableView},
};

use crate::app;

const FURTHER: [(&str, [&str; 3]); 4] = [
    ("Language", ["English", "Deutsch", ""]),
    ("Users", ["1 User", "English", ""]),
    ("Remarks", ["Agreement 7", "Net 12.50", ""]),
    ("Metric", ["User", "at 9,50", ""]),
];

/// The first choice, or with the chance `varying` any: rows mostly agree, so that they differ in one thing alone.
fn pick<T: Copy>(random: &mut Rng, varying: f32, choices: &[T]) -> T {
    choices[if random.f32() < varying { random.usize(..choices.len()) } else { 0 }]
}

fn random_list(random: &mut Rng) -> PriceList {
    let varying = [0.03, 0.15, 0.6][random.usize(..3)];
    let mut columns = FURTHER.map(|(heading, _)| AttributeBuilder::new(heading));
    let offers = (0..random.usize(2..30)).map(|row| {
        for (column, (_, values)) in columns.iter_mut().zip(FURTHER) {
            column.set(row, pick(random, varying, &values));
        }
        let parts: [&[&str]; 5] = [
            &["70000001", "70000002"],
            &["CA", "CB", "CC", "CZ"],
            &["04", "14", "01", "T1", "99"],
            &["A", "X", "Y", "V"],
            &["12", "36", "01", "12-M"],
        ];
        let id = parts.map(|choices| pick(random, varying, choices)).concat();
        let days = [None, Some(Date::constant(2026, 1, 1)), Some(Date::constant(2027, 1, 1))];
        let name = pick(random, varying, &["Acrobat Pro", "ACROBAT  PRO", "Stock"]);
        Offer {
            family: pick(random, varying, &[None, Some("Documents")]).map(Into::into),
            street: pick(random, varying, &["900", "950"]).parse().ok(),
            discount_code: pick(random, varying, &[None, Some("HVD_A"), Some("HVD_B")]).map(Into::into),
            first_order_date: pick(random, varying, &days),
            last_order_date: pick(random, varying, &days),
            change: pick(random, varying, &[None, Some(Change::Delete), Some(Change::Add)]),
            ..Offer::new(id.parse().unwrap(), name, pick(random, 0.7, &["100", "200", "300"]).parse().ok())
        }
    });
    let offers = offers.collect();
    let attributes = columns.into_iter().filter_map(AttributeBuilder::finish).collect();
    PriceList { attributes, ..PriceList::new(Currency::USD, offers) }
}

/// Any columns but the prices, in any order. The window always sends the product or the offer id among them.
fn random_columns(random: &mut Rng) -> Vec<Column> {
    use Column::*;
    let mut columns =
        vec![OfferId, Product, Family, Level, Segment, DiscountCode, FirstOrderDate, LastOrderDate, Change];
    columns.extend(FURTHER.map(|(heading, _)| Attribute(heading.into())));
    let kept = if random.bool() { OfferId } else { Product };
    columns.retain(|column| *column == kept || random.u8(..3) == 0);
    random.shuffle(&mut columns);
    columns
}

#[test]
fn rows_that_differ_in_price_differ_in_words_too() {
    let (app, folder) = app();
    // With these, two products or families at one list price have different customer prices.
    let mut policy = Policy::with_rule(Rule::Markup("10".parse().unwrap()));
    for scope in [Scope::Product("70000002CA".parse().unwrap()), Scope::Family("Documents".into())] {
        policy.set_rule(ScopedRule { customer: None, scope, rule: Rule::Markup("25".parse().unwrap()) });
    }
    for seed in 0..400 {
        let random = &mut Rng::with_seed(seed);
        let list = Arc::new(LoadedList::unstored("List", false, random_list(random)));
        let inputs =
            TableInputs { policy: policy.clone(), ..app.table_inputs(&list, TableView::default()).unwrap() };
        let table = Table::new(list, inputs).unwrap();
        let (rows, columns) = (table.order.len(), random_columns(random));

        let customer_copy = random.bool();
        let path = folder.path().join("out.csv");
        let request =
            ExportRequest { path, customer_copy, columns: Some(columns.clone()), decimal_comma: false };
        app.export_table(&table, &request, &Job::default()).unwrap();
        let exported = fs::read_to_string(&request.path).unwrap();
        assert!(!customer_copy || !(exported.contains("12.50") || exported.contains("9,50")), "seed {seed}");

        for text in [exported, table.clipboard_text(&[(0, rows)], Some(&columns), false).unwrap()] {
            let mut prices = HashMap::new();
            for (line, row) in text.lines().skip(text.lines().count() - rows).zip(&table.order) {
                let priced = table.row(*row);
                let price = (priced.cost, priced.customer, priced.street);
                let looks = line.to_lowercase().replace(' ', "");
                assert_eq!(*prices.entry(looks).or_insert(price), price, "seed {seed}: “{line}” in\n{text}");
            }
        }
    }
}
