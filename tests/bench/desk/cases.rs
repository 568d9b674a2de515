//! Desks on which one thing alone grows, further than on the whole desk.

use pricedesk_app::{
    core::QuoteDraft,
    customers::{CustomerQuery, RenewalFilter},
    import::Choices,
};
use serde_json::json;

use crate::{
    Fallible,
    jobs::require,
    screens::{ROWS, list_of, order},
    stopwatch::{Stopwatch, given},
};

pub fn many_rules(watch: &mut Stopwatch) -> Fallible {
    let list = list_of(&watch.app, 12)?;
    let pair = watch.app.usual_pair(list)?.ok_or("The desk has no earlier list.")?;
    let year = RenewalFilter { list: Some(list), within_days: Some(365), ..Default::default() };
    watch.screen("5,000 rules: 500 renewals", |app| app.renewal_page(&year, &[], 0, ROWS))?;
    watch.screen("5,000 rules: renewals hit", |app| app.change_impacts(&*app.changes(pair)?))?;
    watch.screen("5,000 rules: all of them", |app| app.rule_overview(Some(list)))?;

    watch.app.create_quote(list, QuoteDraft { lines: order().lines[..1].into(), ..order() })?;
    let stored = "SELECT length(draft) + length(basis) + length(figures) FROM quotes";
    let bytes =
        rusqlite::Connection::open(watch.file("pricedesk.db"))?.query_row(stored, [], |row| row.get(0))?;
    watch.size("5,000 rules: a stored quote of one line", bytes);
    Ok(())
}

pub fn many_customers(watch: &mut Stopwatch) -> Fallible {
    let month = RenewalFilter { within_days: Some(30), ..Default::default() };
    watch.screen("50,000 customers: the list", |app| {
        app.customer_page(&CustomerQuery::default(), 0, ROWS, None)
    })?;
    watch.screen("50,000 customers: a save", |app| {
        app.save_customer(given(json!({"name": "Yew", "adobe_id": "P1"})))
    })?;
    if !watch.wants_jobs() {
        return Ok(());
    }
    watch.job("50,000 customers: pricing 30 days' renewals", |app| app.renewal_page(&month, &[], 0, ROWS))?;
    let file = watch.file("customers.csv");
    let count = watch.app.export_customers(false, &file)?;
    let imported = watch.job("50,000 customers: importing them again", |app| {
        app.import_customers_file(&file, &Choices::default())
    })?;
    require(imported.updated == count, "Not every customer was recognised.")
}
