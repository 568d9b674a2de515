//! Edits made on the same copy of a record, by two processes.

use std::thread;

use pricedesk_app::{
    App,
    company::Company,
    core::{Customer, DraftLine, Policy, QuoteDraft, Subscription},
    edits::Edit,
};
use pricedesk_simulator::Data;
use serde_json::{Value, from_value, json};
use tempfile::TempDir;

use super::{Desk, TODAY};

fn open(folder: &TempDir) -> App {
    App::new(Some(folder.path().into()), Some(TODAY)).unwrap()
}

fn edit<T: Clone>(before: &T, change: impl FnOnce(&mut T)) -> Edit<T> {
    let mut after = before.clone();
    change(&mut after);
    Edit { before: Some(before.clone()), after, cautious: false }
}

#[test]
fn the_examples_shared_with_the_window_merge_as_stated() {
    let examples: Vec<Value> =
        serde_json::from_str(include_str!("../../../../../tests/merges.json")).unwrap();
    assert!(!examples.is_empty());
    for example in examples {
        let edit = Edit::new(example["before"].clone(), example["after"].clone());
        assert_eq!(edit.clone().apply(&example["stored"]).unwrap(), example["merged"], "{}", example["name"]);
        let refused = Edit { cautious: true, ..edit }.apply(&example["stored"]).is_err();
        assert_eq!(refused, example["clash"] == true, "{}", example["name"]);
    }
}

#[tokio::test]
async fn an_edit_from_before_a_repricing_brings_no_old_date_back_and_drops_no_line() {
    let desk = Desk::new(TODAY, Data::demo(TODAY)).await;
    let draft = QuoteDraft { order_date: TODAY.yesterday().ok(), ..QuoteDraft::default() };
    let opened = desk.app.create_quote(desk.list, draft).unwrap();
    let add = |product| {
        edit(&opened.draft, |it| it.lines.push(DraftLine { number: 1, ..DraftLine::new(product, 2) }))
    };

    desk.app.reprice_quote(opened.id, None).unwrap();
    open(&desk.folder).edit_quote(opened.id, add("Photoshop")).unwrap();
    desk.app.edit_quote(opened.id, add("Illustrator")).unwrap();
    let saved = desk.app.edit_quote(opened.id, edit(&opened.draft, |it| it.title = "Spring".into())).unwrap();

    assert_eq!((saved.draft.title.as_str(), saved.draft.order_date), ("Spring", None));
    let lines: Vec<_> = saved.draft.lines.iter().map(|line| (line.number, line.product.as_str())).collect();
    assert_eq!(lines, [(1, "Photoshop"), (2, "Illustrator")]);
}

#[test]
fn a_customer_keeps_both_edits_and_a_cautious_one_names_its_clash() {
    let folder = TempDir::new().unwrap();
    let (window, other) = (open(&folder), open(&folder));
    let held = |offer: &str, seats| Subscription::new(offer.parse().unwrap(), seats);
    let subscriptions = vec![held("11112222CA01A12", 3)];
    window.save_customer(Customer { name: "Alder".into(), subscriptions, ..Customer::default() }).unwrap();
    let opened = window.customers().unwrap().remove(0);

    let imported = vec![held("11112222CA01A12", 8), held("33334444CA01A12", 2)];
    other.save_customer(Customer { subscriptions: imported.clone(), ..opened.clone() }).unwrap();
    let cautious = |edit| window.edit_customer(Edit { cautious: true, ..edit });
    cautious(edit(&opened, |it| it.name = "Alder Ltd".into())).unwrap();
    let clash = cautious(edit(&opened, |it| it.subscriptions[0].quantity = 4)).unwrap_err();

    assert_eq!(clash.code, "edit-clash");
    assert!(clash.message.contains("quantity (now 8)"), "{clash}");
    let stored = other.customers().unwrap().remove(0);
    assert_eq!((stored.name.as_str(), stored.subscriptions), ("Alder Ltd", imported));
}

#[test]
fn edits_at_the_same_moment_all_hold() {
    let folder = TempDir::new().unwrap();
    thread::scope(|threads| {
        for to in ["EUR", "CHF", "SEK", "GBP", "NOK", "DKK"] {
            let app = open(&folder);
            let rate = from_value(json!({"from": "USD", "to": to, "rate": "2"})).unwrap();
            threads
                .spawn(move || app.edit_policy(edit(&Policy::default(), |it| it.rates.push(rate))).unwrap());
        }
    });
    assert_eq!(open(&folder).policy().unwrap().rates.len(), 6);
}

#[test]
fn a_refused_edit_of_the_company_leaves_the_others() {
    let folder = TempDir::new().unwrap();
    let (app, blank) = (open(&folder), Company::default());
    app.edit_company(edit(&blank, |it| it.name = "Birch".into())).unwrap();
    let refusal = app.edit_company(edit(&blank, |it| it.valid_days = 0)).unwrap_err();
    assert_eq!((refusal.code.as_str(), refusal.column.as_deref()), ("invalid-company", Some("valid_days")));
    let stored = app.edit_company(edit(&blank, |it| it.phone = "12".into())).unwrap();
    assert_eq!(stored, Company { name: "Birch".into(), phone: "12".into(), ..blank });
}

#[test]
fn only_what_another_process_stores_changes_the_outside_version() {
    let folder = TempDir::new().unwrap();
    let (window, other) = (open(&folder), open(&folder));
    assert_eq!(window.outside_version(), None);
    window.policy().unwrap();
    let first = window.outside_version().unwrap();

    window.set_preference("own", &json!(1)).unwrap();
    other.policy().unwrap();
    assert_eq!(window.outside_version(), Some(first));

    other.set_preference("other", &json!(1)).unwrap();
    window.set_preference("own", &json!(2)).unwrap();
    assert_ne!(window.outside_version().unwrap(), first);
}

#[tokio::test]
async fn a_removed_promotion_does_not_come_back_beside_its_successor() {
    let desk = Desk::new(TODAY, Data::demo(TODAY)).await;
    let app = &desk.app;
    let old = app.known_promotions(false).unwrap().remove(0);
    app.remove_promotion(old.id.unwrap()).unwrap();
    let successor = app.save_promotion(None, &old.terms).unwrap();
    assert_eq!(app.restore_promotion(old.id.unwrap()).unwrap_err().code, "promo-exists");
    app.remove_promotion(successor).unwrap();
    app.restore_promotion(old.id.unwrap()).unwrap();
}
