use pricedesk_app::{Job, connections::ConnectionDraft, fetch::PriceListFetch};

use crate::support::*;

#[tokio::test]
async fn a_renamed_connection_stays_the_same_supplier_and_replaces_its_list() {
    let (desk, job) = (Desk::connected(|data| data), Job::default());
    let first = desk.app.fetch_price_list(&prices("Adobe"), &job).await.unwrap().list;
    desk.app
        .save_connection(&ConnectionDraft { name: "Head office".into(), ..edit(adobe(&desk.vendor)) })
        .unwrap();
    assert_eq!(desk.app.lists().unwrap()[0].source_name, "Head office");

    let again = desk.app.fetch_price_list(&prices("head office"), &job).await.unwrap().list;
    assert_eq!((again.id, again.supplier, &*again.supplier_name), (first.id, first.supplier, "Head office"));
    assert_eq!((desk.app.lists().unwrap().len(), desk.app.usual_pair(again.id).unwrap()), (1, None));

    desk.app.save_connection(&adobe(&desk.vendor)).unwrap();
    let other = desk.app.fetch_price_list(&prices("Adobe"), &job).await.unwrap().list;
    assert_ne!((other.id, other.supplier), (first.id, first.supplier));
}

#[tokio::test]
async fn a_fetch_says_when_a_later_month_is_stored() {
    let (desk, job) = (Desk::new(|data| data), Job::default());
    let mut superseded = Vec::new();
    for month in ["2026-10", "2026-12", "2026-11", "2026-12"] {
        let request = PriceListFetch { month: month.parse().unwrap(), ..prices("demo") };
        superseded.push(desk.app.fetch_price_list(&request, &job).await.unwrap().superseded);
    }
    assert_eq!(superseded, [false, false, true, false]);
}

#[tokio::test]
async fn a_change_that_a_later_one_has_overtaken_is_not_undone() {
    let (desk, job) = (Desk::connected(|data| data), Job::default());
    let first = desk.app.fetch_price_list(&prices("Adobe"), &job).await.unwrap();
    let second = desk.app.fetch_price_list(&prices("Adobe"), &job).await.unwrap();
    assert_eq!(desk.app.undo_list_change(Some(first.change)).unwrap_err().code, "list-changed");
    assert_eq!(desk.app.undo_list_change(Some(second.change)).unwrap().restored.as_ref(), Some(&first.list));
    assert_eq!(desk.app.undo_list_change(Some(second.change)).unwrap_err().code, "nothing-to-undo");
    assert_eq!(desk.app.load_list(first.list.id).unwrap().offers.len(), 250);
}
