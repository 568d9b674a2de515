//! A job reports its progress in the midst of its work. A save made at that moment, by another process, would fail
//! as busy if the job held the store.

use std::{
    fs,
    path::PathBuf,
    sync::{
        Arc, OnceLock,
        atomic::{AtomicU32, Ordering},
    },
};

use jiff::civil::date;
use pricedesk_app::{
    App, Job,
    customers::{Renewal, RenewalFilter},
    import::{Choices, ImportMode},
    share::ShareAnswers,
};

use crate::{Desk, TODAY, holder, order, product};

/// A job during which `work` is done, with a count from 1, at each report.
fn meanwhile(desk: &Desk, work: impl Fn(&App, u32) + Send + Sync + 'static) -> Job {
    let (other, count) = (desk.on(TODAY), AtomicU32::new(1));
    Job::new(move |_, _| work(&other, count.fetch_add(1, Ordering::Relaxed)))
}

fn file(desk: &Desk) -> PathBuf {
    let path = desk.folder.path().join("customers.csv");
    let row = |name| format!("{name},2028-01-15,{}01A12,9\n", product(0));
    fs::write(&path, format!("Customer,Anniversary,Offer ID,Seats\n{}{}", row("Elm"), row("Oak"))).unwrap();
    path
}

fn seats(app: &App) -> Vec<(String, u32)> {
    app.customers().unwrap().into_iter().map(|it| (it.name, it.subscriptions[0].quantity)).collect()
}

#[test]
fn a_quote_is_saved_during_an_import() {
    let desk = Desk::new();
    let list = desk.list;
    let job = meanwhile(&desk, move |app, _| drop(app.create_quote(list, order("Yew")).unwrap()));
    desk.app.import_customers_job(&file(&desk), &Choices::default(), ImportMode::Replace, &job).unwrap();
    assert_eq!(desk.app.list_quotes("").unwrap().len(), 1);
    assert_eq!(seats(&desk.app), [("Elm".into(), 9), ("Oak".into(), 9)]);
}

#[test]
fn a_customer_who_is_added_during_an_import_is_not_added_twice() {
    let desk = Desk::new();
    let job = meanwhile(&desk, |app, count| {
        if count == 1 {
            app.save_customer(holder("Oak", date(2028, 1, 15))).unwrap();
        }
    });
    let done =
        desk.app.import_customers_job(&file(&desk), &Choices::default(), ImportMode::Replace, &job).unwrap();
    assert_eq!((done.added, done.updated), (1, 1));
    assert_eq!(seats(&desk.app), [("Elm".into(), 9), ("Oak".into(), 9)]);
}

#[test]
fn a_cancelled_import_stores_nothing() {
    let (desk, own) = (Desk::new(), Arc::new(OnceLock::<Job>::new()));
    let inner = own.clone();
    let job = own.get_or_init(|| meanwhile(&desk, move |_, _| inner.wait().cancel()));
    let refusal = desk.app.import_customers_job(&file(&desk), &Choices::default(), ImportMode::Replace, job);
    assert_eq!((refusal.unwrap_err().code.as_str(), seats(&desk.app)), ("cancelled", Vec::new()));
}

#[test]
fn a_customer_is_saved_during_a_batch() {
    let desk = Desk::new();
    desk.add("Elm");
    let keys: Vec<_> =
        desk.app.find_renewals(&RenewalFilter::default()).unwrap().rows.iter().map(Renewal::key).collect();
    let job = meanwhile(&desk, |app, _| assert!(app.save_customer(holder("Oak", date(2028, 1, 15))).is_ok()));
    assert_eq!(desk.app.quote_renewals(&keys, None, &job).unwrap().made, 1);
    assert_eq!(seats(&desk.app), [("Elm".into(), 2), ("Oak".into(), 2)]);
}

/// A colleague's file with one customer, Elm, and one quote. So each attempt at it reports once.
fn colleagues_file() -> (Desk, PathBuf) {
    let colleague = Desk::new();
    colleague.add("Elm");
    colleague.app.create_quote(colleague.list, order("Yew")).unwrap();
    let path = colleague.folder.path().join("all.desk");
    colleague.app.export_share(None, &path, &Job::default()).unwrap();
    (colleague, path)
}

#[test]
fn what_is_saved_while_a_hand_over_is_taken_in_is_merged_with_it() {
    let (desk, (_colleague, file)) = (Desk::new(), colleagues_file());
    let list = desk.list;
    let job = meanwhile(&desk, move |app, count| match count {
        1 => drop(app.save_customer(holder("Elm", date(2028, 1, 15))).unwrap()),
        2 | 3 => drop(app.create_quote(list, order("Ash")).unwrap()),
        _ => {}
    });
    desk.app.import_share(&file, &ShareAnswers::default(), &job).unwrap();
    assert_eq!((seats(&desk.app), desk.app.list_quotes("").unwrap().len()), (vec![("Elm".into(), 2)], 3));
    assert_eq!(desk.app.backups().len(), 1);
}

#[test]
fn a_hand_over_gives_way_to_work_that_never_stops_saving() {
    let (desk, (_colleague, file)) = (Desk::new(), colleagues_file());
    let list = desk.list;
    let job = meanwhile(&desk, move |app, _| drop(app.create_quote(list, order("Ash")).unwrap()));
    let refusal = desk.app.import_share(&file, &ShareAnswers::default(), &job).unwrap_err();
    assert_eq!((refusal.code.as_str(), seats(&desk.app)), ("store-busy", Vec::new()));
    assert_eq!(desk.app.import_share(&file, &ShareAnswers::default(), &Job::default()).unwrap().added, 2);
}

#[test]
fn what_is_saved_while_a_hand_over_is_written_goes_with_the_next() {
    let (desk, colleague) = (Desk::new(), Desk::new());
    let (elm, file) = (desk.add("Elm"), desk.folder.path().join("all.desk"));
    desk.app.create_quote(desk.list, order("Yew")).unwrap();
    let job = meanwhile(&desk, move |app, count| {
        let mut customer = holder("Elm", date(2028, 1, 15));
        (customer.id, customer.subscriptions[0].quantity) = (Some(elm), 2 + count);
        app.save_customer(customer).unwrap();
    });
    for (job, expected) in [(job, 2), (Job::default(), 3)] {
        desk.app.export_share(None, &file, &job).unwrap();
        colleague.app.import_share(&file, &ShareAnswers::default(), &Job::default()).unwrap();
        assert_eq!(seats(&colleague.app), [("Elm".into(), expected)]);
    }
}

#[test]
fn two_hand_overs_at_once_name_the_same_versions() {
    let (desk, colleague) = (Desk::new(), Desk::new());
    let quote = desk.app.create_quote(desk.list, order("Yew")).unwrap().id;
    let [one, other] = ["one.desk", "other.desk"].map(|name| desk.folder.path().join(name));
    let first = other.clone();
    let job = meanwhile(&desk, move |app, _| drop(app.export_share(None, &first, &Job::default()).unwrap()));
    desk.app.export_share(None, &one, &job).unwrap();
    let take = |file| colleague.app.import_share(file, &ShareAnswers::default(), &Job::default()).unwrap();
    take(&other);
    desk.app.set_quote_note(quote, "Call on Monday").unwrap();
    desk.app.export_share(None, &one, &Job::default()).unwrap();
    assert_eq!(take(&one).changed, 1);
}
