use pricedesk_app::{
    Job,
    changes::{ChangeOrder, ChangeQuery, ListPair, OfferKey},
    core::{DifferenceKind, PriceList},
    import::ImportRequest,
};

use crate::{app, list, store};

#[test]
fn the_usual_pair_is_a_list_and_the_month_before_it_of_the_same_kind() {
    let (app, _folder) = app();
    let month = |month| list(month, &[("A", month, "1")]);
    let [december, october, november] = ["202612", "202610", "202611"].map(|name| store(&app, &month(name)));
    let committed = store(&app, &PriceList { list_type: Some("3YC".into()), ..month("202611") });
    store(&app, &PriceList { currency: "EUR".parse().unwrap(), ..month("202611") });

    assert_eq!(app.usual_pair(december).unwrap(), Some(ListPair { old: november, new: december }));
    assert_eq!(app.usual_pair(october).unwrap(), Some(ListPair { old: october, new: november }));
    assert_eq!(app.usual_pair(committed).unwrap(), None);
}

#[test]
fn a_row_that_could_not_be_read_does_not_pass_for_a_removed_or_an_added_offer() {
    let (app, folder) = app();
    let import = |name: &str, cost: &str| {
        let path = folder.path().join(format!("{name}.csv"));
        let rows = format!("65304578CA01A12,Acrobat,100.50,EUR\n65304479CA01A12,Photoshop,{cost},EUR\n");
        std::fs::write(&path, format!("Offer ID,Product,Partner Price,Currency\n{rows}")).unwrap();
        app.import_list(&ImportRequest { path, ..ImportRequest::default() }, &Job::default()).unwrap().list.id
    };
    let (whole, torn) = (import("whole", "321.12"), import("torn", "3z1.12"));
    let notes = |old, new| {
        let notes = app.changes(ListPair { old, new }).unwrap().summary().notes;
        notes.into_iter().map(|note| note.message).collect::<String>()
    };
    let opening = "“torn” lacks 1 row that could not be read, which may show as";
    assert!(notes(whole, torn).starts_with(&format!("{opening} removed.")));
    assert!(notes(torn, whole).starts_with(&format!("{opening} added.")));
    assert_eq!(notes(whole, import("mended", "330.00")), "");
}

#[test]
fn differences_are_searched_ordered_and_paged() {
    let (app, _folder) = app();
    let month = |month, [a, b, c, d]: [&str; 4]| {
        store(
            &app,
            &list(month, &[("A", "Sign", a), ("B", "Stock", b), ("C", "Sign", c), ("D", "Sign Pro", d)]),
        )
    };
    let pair = ListPair { old: month("202611", ["10"; 4]), new: month("202612", ["", "11", "9", "15"]) };
    let all = ChangeQuery {
        kind: DifferenceKind::Repriced,
        family: None,
        search: String::new(),
        order: ChangeOrder::List,
    };
    let ids = |query: ChangeQuery, start| {
        let page = app.changes(pair).unwrap().page(&query, start, 10);
        page.rows.iter().map(|row| row.offer_id.as_str()).collect::<String>()
    };
    assert_eq!(ids(all.clone(), 1), "BCD");
    assert_eq!(ids(ChangeQuery { order: ChangeOrder::LargestRise, ..all.clone() }, 0), "DBCA");
    assert_eq!(ids(ChangeQuery { order: ChangeOrder::LargestFall, ..all.clone() }, 0), "CBDA");
    assert_eq!(ids(ChangeQuery { family: Some("Sign".into()), ..all.clone() }, 0), "AC");
    assert_eq!(ids(ChangeQuery { search: "PRO sign".into(), ..all }, 0), "D");
}

#[test]
fn an_offers_history_runs_over_the_stored_months_and_shows_its_gaps() {
    let (app, _folder) = app();
    let months = [("202612", "A", "110"), ("202609", "A", "100"), ("202610", "B", "1"), ("202611", "A", "")];
    let lists = months.map(|(month, id, cost)| store(&app, &list(month, &[(id, "Sign", cost)])));
    let key = OfferKey {
        offer_id: "A".parse().unwrap(),
        discount_code: None,
        first_order_date: None,
        last_order_date: None,
    };
    let history = app.price_history(lists[0], key).unwrap();
    let points =
        history.points.iter().map(|point| serde_json::json!([point.listed, point.cost, point.percent]));
    assert_eq!(
        points.collect::<serde_json::Value>(),
        serde_json::json!([
            [true, "100.00", null],
            [false, null, null],
            [true, null, null],
            [true, "110.00", "10.00"]
        ])
    );
}

#[test]
fn a_month_on_request_is_a_gap_in_the_history() {
    let (app, _folder) = app();
    let months = [("202610", "200"), ("202611", "0"), ("202612", "210")];
    let lists = months.map(|(month, cost)| store(&app, &list(month, &[("A", "Sign", cost)])));
    let key = serde_json::from_value(serde_json::json!({"offer_id": "A"})).unwrap();
    let points = app.price_history(lists[0], key).unwrap().points;
    let figures: Vec<_> = points.iter().map(|point| (point.cost, point.percent)).collect();
    assert_eq!(
        serde_json::json!(figures),
        serde_json::json!([["200.00", null], [null, null], ["210.00", "5.00"]])
    );
}
