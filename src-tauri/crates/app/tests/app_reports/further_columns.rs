use pricedesk_app::{
    core::AttributeBuilder,
    table::{Column, Sort, TableQuery, TableView},
};

use crate::{app, list, store};

#[test]
fn a_further_column_of_numbers_sorts_by_size_whatever_its_decimal_mark() {
    let (app, _folder) = app();
    for rising in [
        &["-3", "9", "10", "100", ""][..],
        &["9.5", "10.25", "1,200.00", "n/a"],
        &["9,5", "10,25", "1.200,00", "ask"],
        &["950", "1.200", "11.000"],
        &["0.125", "1.125", "2"],
        &["8,00 €", "75,50 €", "1 000,00 €"],
        &["5 %", "12,5 %"],
        &["10 users", "9 users", "Site"],
    ] {
        let mut list = list("", &vec![("A", "Sign", "1"); rising.len()]);
        let mut column = AttributeBuilder::new("Stock");
        rising.iter().rev().enumerate().for_each(|(row, value)| column.set(row, value));
        list.attributes.extend(column.finish());
        let sort = Some(Sort { column: Column::Attribute("Stock".into()), descending: false });
        let table = app.table(&TableQuery {
            list: store(&app, &list),
            view: TableView { sort, ..TableView::default() },
        });
        let table = table.unwrap();
        assert_eq!(Vec::from_iter(table.order.iter().map(|row| table.row(*row).attributes.concat())), rising);
    }
}

#[test]
fn costs_with_different_places_sort_by_size() {
    let (app, _folder) = app();
    let offers =
        [("70000001CAT1A12", "Sign", "2.50"), ("70000001CAT4A12", "Sign", "1.4449"), ("B", "Stock", "30")];
    let view =
        TableView { sort: Some(Sort { column: Column::Cost, descending: false }), ..TableView::default() };
    assert_eq!(
        app.table(&TableQuery { list: store(&app, &list("", &offers)), view }).unwrap().order,
        [1, 0, 2]
    );
}
