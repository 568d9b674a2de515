use pricedesk_app::table::{Column, Sort, TableQuery, TableView};

use crate::{app, list, store};

#[test]
fn sorting_again_keeps_the_search_and_breaks_ties_by_the_lists_order() {
    let (app, _folder) = app();
    let offers = [
        ("A", "Pro", "20"),
        ("B", "Pro", ""),
        ("C", "Standard", "5"),
        ("D", "Pro", "10"),
        ("E", "Pro", "20"),
    ];
    let list = store(&app, &list("", &offers));
    let order = |search: &str, descending: Option<bool>| {
        let sort = descending.map(|descending| Sort { column: Column::Cost, descending });
        let table = app
            .table(&TableQuery {
                list,
                view: TableView { search: search.into(), sort, ..TableView::default() },
            })
            .unwrap();
        table.order.iter().map(|row| table.offer(*row).id.as_str()).collect::<String>()
    };
    let in_turn =
        [order("pro", Some(false)), order("pro", Some(true)), order("pro", None), order("", Some(false))];
    assert_eq!(in_turn, ["DAEB", "AEDB", "ABDE", "CDAEB"]);
}
