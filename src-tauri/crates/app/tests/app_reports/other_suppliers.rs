//! The other suppliers' cost beside the one in use.

use std::{fs, sync::Arc};

use pricedesk_app::{
    App, Job,
    core::{ExchangeRate, Policy, Rule},
    export::ExportRequest,
    import::{ImportOptions, ImportRequest},
    lists::ListSummary,
    table::{Column, Sort, Table, TableQuery, TableView},
};
use tempfile::TempDir;

use crate::app;

const IDS: [&str; 4] = ["70000001CA01A12", "70000002CA01A12", "70000003CA01A12", "1001"];

/// Imports a supplier's costs for those offers; a dash leaves one out.
fn import((app, folder): &(App, TempDir), supplier: &str, month: &str, costs: [&str; 4]) -> ListSummary {
    let rows = IDS.iter().zip(costs).filter(|(_, cost)| *cost != "-");
    let rows: Vec<_> = rows.map(|(id, cost)| format!("{id},Item {id} of {supplier},{cost},EUR\n")).collect();
    let path = folder.path().join(format!("{supplier} {month}.csv"));
    fs::write(&path, format!("SKU,Product,Cost,Currency\n{}", rows.concat())).unwrap();
    let options = ImportOptions { supplier: Some(supplier.into()), ..ImportOptions::default() };
    let request = ImportRequest { path, options, month: month.parse().ok(), ..ImportRequest::default() };
    app.import_list(&request, &Job::default()).unwrap().list
}

fn compared(app: &App, list: u32, sort: Option<Sort>) -> Arc<Table> {
    app.table(&TableQuery { list, view: TableView { other_suppliers: true, sort, ..TableView::default() } })
        .unwrap()
}

/// Each row's own cost and the others', the cheapest with a star.
fn costs(table: &Table) -> Vec<String> {
    let line = |row: &u32| {
        let row = table.row(*row);
        let others = row.other_costs.iter().map(|other| (other.cost, other.cheapest));
        let cells = [(row.cost, row.cheapest)].into_iter().chain(others).map(|(cost, cheapest)| {
            cost.map_or("-".into(), |cost| format!("{cost}{}", if cheapest { "*" } else { "" }))
        });
        cells.collect::<Vec<_>>().join(" ")
    };
    table.order.iter().map(line).collect()
}

#[test]
fn the_cheapest_follows_each_suppliers_uplift_and_the_selling_currency() {
    let desk @ (app, _) = &app();
    let own = import(desk, "North", "202612", ["100.00", "200.00", "0.00", "50.00"]);
    assert_eq!(
        (app.other_suppliers(own.id).unwrap(), &*costs(&compared(app, own.id, None))[0]),
        (vec![], "100.00")
    );

    let south = import(desk, "South", "202612", ["98.00", "200.00", "300.00", "40.00"]);
    assert_eq!(
        costs(&compared(app, own.id, None)),
        ["100.00 98.00*", "200.00 200.00", "0.00 300.00", "50.00 -"]
    );
    app.set_supplier_uplift(south.supplier, "5".parse().ok()).unwrap();
    assert_eq!(costs(&compared(app, own.id, None))[..2], ["100.00* 102.90", "200.00* 210.00"]);

    let (to, rate) = ("SEK".parse().unwrap(), "11".parse().unwrap());
    let rates = vec![ExchangeRate { from: own.currency, to, rate }];
    app.set_policy(Policy { sell_currency: Some(to), rates, ..Policy::default() }).unwrap();
    assert_eq!(costs(&compared(app, own.id, None))[0], "1100.00* 1131.90");
    app.remove_list(south.id).unwrap();
    assert_eq!(costs(&compared(app, own.id, None))[0], "1100.00");
}

#[test]
fn their_costs_sort_and_go_into_an_internal_copy_alone() {
    let desk @ (app, folder) = &app();
    let own = import(desk, "North", "202612", ["100.00", "200.00", "300.00", "-"]);
    let south = import(desk, "South", "202611", ["111.11", "0.00", "97.77", "-"]).supplier;
    app.set_default_rule(Some(Rule::Markup("10".parse().unwrap()))).unwrap();
    let table = compared(app, own.id, Some(Sort { column: Column::OtherCost(south), descending: false }));
    let exported = |customer_copy| {
        let columns = Some(vec![Column::OfferId, Column::OtherCost(south), Column::Cheapest]);
        let request = ExportRequest {
            path: folder.path().join("out.csv"),
            customer_copy,
            columns,
            decimal_comma: false,
        };
        app.export_table(&table, &request, &Job::default()).unwrap();
        fs::read_to_string(request.path).unwrap()
    };
    let expected = "Offer ID,Cost at South (November 2026),Cheapest\r\n\
                    70000003CA01A12,97.77,South\r\n70000001CA01A12,111.11,North\r\n70000002CA01A12,,\r\n";
    assert!(exported(false).ends_with(expected), "{}", exported(false));
    assert!(["South", "North", "97.77", "Cheapest"].iter().all(|secret| !exported(true).contains(secret)));
    assert_eq!(
        compared(app, own.id, Some(Sort { column: Column::Cheapest, descending: false })).order,
        [0, 2, 1]
    );
}

#[test]
fn more_suppliers_than_lists_in_memory_do_not_make_the_table_again() {
    let desk @ (app, _) = &app();
    let own = import(desk, "Own", "202612", ["100.00", "-", "-", "-"]);
    for number in 1..=6 {
        import(desk, &format!("Other {number}"), "202612", [&format!("10{number}.00"), "-", "-", "-"]);
    }
    let first = compared(app, own.id, None);
    assert_eq!(costs(&first), ["100.00* 101.00 102.00 103.00 104.00 105.00 106.00"]);
    assert!(Arc::ptr_eq(&first, &compared(app, own.id, None)));
}
