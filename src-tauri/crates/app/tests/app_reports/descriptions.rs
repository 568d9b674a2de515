//! One description of an offer, in the table, its search and filters, a quote's search and Changes.

use pricedesk_app::{
    App,
    changes::ListPair,
    core::{AttributeBuilder, Change, Customer, CustomerId, PriceList, Segment, Subscription},
    table::{Column, Filter, TableQuery, TableView},
};

use crate::{app, list, store};

fn acrobats(month: &str, cost: &str) -> PriceList {
    let rows = [
        ("70000009CB14A12", "English"),
        ("70000001CA14A12", "English"),
        ("70000001CA14X12", "English"),
        ("70000001CA14A12", "English"),
        ("70000002CA14A12", "Polish"),
        ("70000003CC14A12", "Polish"),
    ];
    let mut offers = Vec::from(rows.map(|(id, _)| (id, "Acrobat Pro", cost)));
    offers.push(("70000004CA01A12", "Stock", cost));
    let mut list = list(month, &offers);
    list.offers[3].discount_code = Some("HVD_X".into());
    list.offers[5].change = Some(Change::Delete);
    let mut languages = AttributeBuilder::new("Language");
    rows.iter().enumerate().for_each(|(row, (_, language))| languages.set(row, language));
    languages.set(6, "Polish");
    PriceList { attributes: Vec::from_iter(languages.finish()), ..list }
}

fn copied(app: &App, list: u32, view: TableView) -> Vec<String> {
    let table = app.table(&TableQuery { list, view }).unwrap();
    let text = table.clipboard_text(&[(0, 99)], Some(&[Column::Product, Column::Level]), false).unwrap();
    text.lines().skip(1).map(String::from).collect()
}

#[test]
fn copied_rows_tell_what_the_screen_tells() {
    let (app, _folder) = app();
    assert_eq!(
        copied(&app, store(&app, &acrobats("", "10")), TableView::default()),
        [
            "Acrobat Pro · English · EDU\t100+ 3YC",
            "Acrobat Pro · English\t100+ 3YC",
            "Acrobat Pro · English\t100+ HGO",
            "Acrobat Pro · English · Code HVD_X\t100+ 3YC",
            "Acrobat Pro · Polish\t100+ 3YC",
            "Acrobat Pro · Polish · GOV · Withdrawn\t100+ 3YC",
            "Stock\t1–9",
        ]
    );
}

#[test]
fn the_search_knows_the_description_and_the_level_filter_high_growth() {
    let (app, _folder) = app();
    let list = store(&app, &acrobats("", "10"));
    let rows = |view| app.table(&TableQuery { list, view }).unwrap().order.clone();
    assert_eq!(rows(TableView { search: "acrobat polish".into(), ..TableView::default() }), [4, 5]);
    assert_eq!(rows(TableView { search: "acrobat edu".into(), ..TableView::default() }), [0]);
    let filtered = |filter| rows(TableView { filter, ..TableView::default() });
    assert_eq!(filtered(Filter { high_growth: vec![100], ..Filter::default() }), [2]);
    assert_eq!(
        filtered(Filter { levels: vec!["14".parse().unwrap()], ..Filter::default() }),
        [0, 1, 3, 4, 5]
    );
    assert_eq!(app.list_facets(list).unwrap().high_growth[0].label, "100+ HGO");
}

fn customer(app: &App, name: &str, segment: Segment, holds: &[&str]) -> Option<CustomerId> {
    let subscriptions = holds.iter().map(|id| Subscription::new(id.parse().unwrap(), 5)).collect();
    let customer =
        Customer { name: name.into(), segment: Some(segment), subscriptions, ..Customer::default() };
    Some(app.save_customer(customer).unwrap())
}

#[test]
fn a_quotes_search_tells_namesakes_apart_and_puts_the_customers_own_first() {
    let (app, _folder) = app();
    let list = store(&app, &acrobats("", "10"));
    let found = |customer| {
        let matches = app.search_products(list, "Acrobat Pro", customer).unwrap().into_iter();
        matches.map(|found| found.description.replace("Acrobat Pro · ", "")).collect::<Vec<_>>()
    };
    assert_eq!(found(None), ["English", "Polish", "English · EDU", "Polish · GOV"]);
    assert_eq!(found(customer(&app, "School", Segment::EDUCATION, &[]))[0], "English · EDU");
    assert_eq!(found(customer(&app, "Town", Segment::GOVERNMENT, &[]))[0], "Polish · GOV");
    assert_eq!(found(customer(&app, "Studio", Segment::COMMERCIAL, &["70000002CA01A12"]))[0], "Polish");
}

#[test]
fn a_table_viewed_as_a_customer_warns_of_other_segments() {
    let (app, _folder) = app();
    let view =
        TableView { customer: customer(&app, "Studio", Segment::COMMERCIAL, &[]), ..TableView::default() };
    let table = app.table(&TableQuery { list: store(&app, &acrobats("", "10")), view }).unwrap();
    let warned = |row: &u32| table.row(*row).notes.iter().any(|note| note.code == "other-segment");
    assert_eq!(Vec::from_iter((0..7).filter(warned)), [0, 5]);
    assert!(table.export_warnings(false)[0].message.starts_with("2 rows cannot be sold to this customer"));
}

#[test]
fn changes_are_described_by_the_list_that_has_them() {
    let (app, _folder) = app();
    let mut new = acrobats("202612", "11");
    new.offers[0].id = "70000008CB14A12".parse().unwrap();
    new.offers.swap(1, 2);
    let pair = ListPair { old: store(&app, &acrobats("202611", "10")), new: store(&app, &new) };
    let changes = app.changes(pair).unwrap();
    let rows = changes.sheet().as_text().1;
    let rows: Vec<_> =
        rows.iter().map(|row| [&row[0], &row[2], &row[3]].map(String::as_str).join("|")).collect();
    assert_eq!(rows[1], "Repriced|Acrobat Pro · English|100+ HGO");
    assert_eq!(rows[4], "Repriced|Acrobat Pro · Polish|100+ 3YC");
    assert_eq!(rows[6], "Removed|Acrobat Pro · English · EDU|100+ 3YC");
}
