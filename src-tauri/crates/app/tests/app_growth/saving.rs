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
