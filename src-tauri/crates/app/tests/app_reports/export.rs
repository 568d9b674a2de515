use std::{fs, sync::Arc};

use pricedesk_app::{
    App, Job,
    core::{Attribute, Rule},
    export::ExportRequest,
    table::{Column, Sort, Table, TableQuery, TableView},
};

use crate::{app, list, store};

fn attribute(name: &str) -> Column {
    Column::Attribute(name.into())
}

/// Three offers at 20% markup, the dearest first.
fn table(app: &App) -> Arc<Table> {
    let mut list =
        list("", &[("A", "=1+1", "10.00"), ("B", "<img src=x>", "1000.50"), ("C", "'; DROP TABLE", "20.00")]);
    let columns = [("Language", "English"), ("Net", "9"), ("Users", "1 at 9,50")];
    list.attributes = Vec::from(columns.map(|(name, value)| Attribute {
        name: name.into(),
        values: vec![value.into()],
        rows: vec![1],
    }));
    app.set_default_rule(Some(Rule::Markup("20".parse().unwrap()))).unwrap();
    let view =
        TableView { sort: Some(Sort { column: Column::Cost, descending: true }), ..TableView::default() };
    app.table(&TableQuery { list: store(app, &list), view }).unwrap()
}

/// The lines of a CSV export from its headings on.
fn exported(columns: Vec<Column>, customer_copy: bool) -> Vec<String> {
    let (app, folder) = app();
    let request = ExportRequest {
        path: folder.path().join("out.csv"),
        columns: Some(columns),
        customer_copy,
        decimal_comma: false,
    };
    assert_eq!(app.export_table(&table(&app), &request, &Job::default()).unwrap().rows, 3);
    let text = fs::read_to_string(request.path).unwrap();
    text.lines().skip(text.lines().count() - 4).map(String::from).collect()
}

#[test]
fn the_export_has_the_rows_order_and_columns_shown() {
    let columns =
        vec![Column::Margin, attribute("Net"), Column::PromoCost, attribute("Gone"), Column::OfferId];
    assert_eq!(exported(columns, false), ["Margin %,Net,Offer ID", "16.67,,B", "16.67,,C", "16.67,9,A"]);
}

#[test]
fn a_customers_copy_keeps_only_the_further_columns_that_describe_the_product() {
    let mut columns = vec![Column::Cost, Column::Customer, Column::Notes];
    columns.extend(["Language", "Net", "Users"].map(attribute));
    let (app, _folder) = app();
    assert_eq!(table(&app).customer_copy_plan(Some(&columns)).withheld, ["Cost", "Notes", "Net", "Users"]);
    assert_eq!(exported(columns, true), ["Customer price,Language", "1200.60,", "24.00,", "12.00,English"]);
}

#[test]
fn selected_rows_are_copied_in_the_users_decimal_mark_and_names_stay_text() {
    let (app, _folder) = app();
    let columns = [Column::Product, Column::Customer, Column::Markup];
    let copy = |ranges: &[_]| table(&app).clipboard_text(ranges, Some(&columns), true).unwrap();
    assert_eq!(
        copy(&[(0, 1), (2, 99)]),
        "Product\tCustomer price\tMarkup\n<img src=x>\t1200,60\t20,00%\n'=1+1\t12,00\t20,00%\n"
    );
    assert!(copy(&[(1, 2)]).ends_with("\n'; DROP TABLE\t24,00\t20,00%\n"));
}

#[test]
fn a_cancelled_export_writes_nothing() {
    let (app, folder) = app();
    let request = ExportRequest { path: folder.path().join("out.xlsx"), ..ExportRequest::default() };
    let job = Job::default();
    job.cancel();
    assert_eq!(app.export_table(&table(&app), &request, &job).unwrap_err().code, "cancelled");
    assert!(!request.path.exists());
}
