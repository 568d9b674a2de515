//! The work on many records at once, in the order of a month.

use pricedesk_app::{
    App, Job,
    billing::{InvoiceOptions, InvoiceTable},
    customers::{Renewal, RenewalFilter},
    import::Choices,
    lists::{ListSource, NewList},
    quotes::{QuoteQuery, QuoteState, batch::FileRequest},
};
use serde_json::json;

use crate::{
    Fallible,
    making::{self, SUPPLIERS, Size},
    screens::{ROWS, list_of, this_year},
    stopwatch::{Stopwatch, given},
};

pub fn all(watch: &mut Stopwatch, size: Size) -> Fallible {
    if !watch.wants_jobs() {
        return Ok(());
    }
    let (list, job, sheet) = (list_of(&watch.app, 12)?, Job::default(), watch.file("export.xlsx"));
    watch.job("Look for damaged records", |app| app.unreadable_records(None))?;
    watch.job("The adviser on 30 days' renewals", |app| app.renewal_savings(list, 30))?;
    renewals(watch, list, size)?;
    repricing(watch, size)?;

    let (customers, calendar) = (watch.file("customers.csv"), watch.file("deadlines.ics"));
    watch.job("Export the customers", |app| app.export_customers(false, &customers))?;
    watch.job("Import them again", |app| app.import_customers_file(&customers, &Choices::default()))?;
    watch.job("Export the quotes", |app| app.export_quotes(&QuoteQuery::default(), &sheet, false))?;
    watch.job("Export the calendar", |app| app.export_calendar(None, &calendar))?;
    let report = given(
        json!({"path": sheet, "span": this_year(), "by": "customer", "list": list, "decimal_comma": false}),
    );
    watch.job("Export the reports", |app| app.export_report(&report, &job))?;
    let year = given(json!({"kind": "period", "from": this_year().from, "to": this_year().to}));
    watch.job("Export a year's invoice lines", |app| {
        app.export_invoices(year, given(json!("table")), &sheet)
    })?;

    let (prices, new) = (making::list(0, 12)?, NewList::new("Late", ListSource::Fetch, SUPPLIERS[1]));
    let stored = watch.job("Store a list", |app| app.store_list(&prices, &new))?;
    watch.job("Remove a list", |app| app.remove_list(stored.id))?;
    let backup = watch.file("backup.db");
    watch.job("Back up", |app| app.back_up(Some(&backup)))?;
    watch.memory("Memory: all of the above, in one process");

    invoice(watch, "Check a month's invoice", size.customers / 2)?;
    watch.memory("Memory: with a month's invoice");
    hand_over(watch)?;
    watch.memory("Memory: with handing everything over, and taking it in");
    Ok(())
}

/// Of a month, exactly one customer in twenty, so that both desks get the same share.
fn renewals(watch: &mut Stopwatch, list: u32, size: Size) -> Fallible {
    let (job, sheet) = (Job::default(), watch.file("renewals.xlsx"));
    let filter = RenewalFilter { list: Some(list), month: "2027-02".parse().ok(), ..Default::default() };
    watch.job("Export a month's renewals", |app| app.export_renewals(&filter, &sheet, false))?;
    let due = watch.app.find_renewals(&filter)?.rows;
    let keys: Vec<_> = due.iter().take(size.customers as usize / 20).map(Renewal::key).collect();
    let quoted = watch.job("Quote a month's renewals", |app| app.quote_renewals(&keys, Some(list), &job))?;
    require(quoted.made == size.customers as usize / 20, "Not every renewal was quoted.")?;

    watch.job("Review them", |app| app.review_page(&quoted.quotes, 0, ROWS))?;
    let files =
        FileRequest { quotes: quoted.quotes.clone(), folder: watch.file("out"), ..Default::default() };
    let saved = watch.job("Save their PDFs and e-mails", |app| app.save_quote_files(&files, &job))?;
    require(saved.saved.len() == quoted.made, "Not every quote was saved.")?;
    watch.job("Mark them as sent", |app| app.mark_all_sent(&quoted.quotes, &job)).map(drop)
}

/// The latest expired quotes, one for every five customers.
fn repricing(watch: &mut Stopwatch, size: Size) -> Fallible {
    let (job, count) = (Job::default(), size.customers as usize / 5);
    let expired =
        watch.app.find_quotes(&QuoteQuery { states: vec![QuoteState::Expired], ..Default::default() })?;
    let quotes: Vec<_> = expired.quotes.iter().take(count).map(|it| it.quote).collect();
    require(quotes.len() == count, "The desk has too few expired quotes.")?;
    let table = watch.job("Try repricing many quotes", |app| app.outline_repricing(&quotes, None, &job))?;
    let done = watch.job("Reprice them", |app| app.reprice_quotes(&table.seen, None, &job))?;
    require(done.changed > count / 2, "Too few quotes were repriced.")?;
    watch.job("Undo that", |app| app.undo_batch(Some(&done.batch))).map(drop)
}

/// A supplier's invoice with so many lines, up to the first rows of its problems.
pub fn invoice(watch: &mut Stopwatch, name: &str, lines: u32) -> Fallible {
    let mut text =
        String::from("End Customer,Part Number,Start Date,End Date,Qty,Unit Price,Line Total,Currency\n");
    for (line, customer) in (0..lines).zip(watch.app.list_customers()?.iter().cycle()) {
        let (offer, seats) = (making::product(line % 200) + "02A12", 1 + line % 9);
        text += &format!(
            "{},{offer},2026-11-01,2027-10-31,{seats},300.00,{}.00,USD\n",
            customer.name,
            300 * seats
        );
    }
    let (path, runtime) = (watch.file("invoice.csv"), tokio::runtime::Runtime::new()?);
    std::fs::write(&path, text)?;
    let options = InvoiceOptions { supplier: Some(SUPPLIERS[0].into()), ..Default::default() };
    let (_, rows) = watch.job(name, |app| {
        let view =
            runtime.block_on(app.view_invoice(given(json!({"path": path})), &options, &Job::default()))?;
        let rows =
            view.summary.as_ref().map(|it| app.invoice_rows(it.check, InvoiceTable::Problems, 0, ROWS));
        Ok((view, rows.transpose()?))
    })?;
    require(rows.is_some(), "The invoice was not checked.")
}

/// Everything goes to a colleague who has nothing yet.
fn hand_over(watch: &mut Stopwatch) -> Fallible {
    let (file, job, answers) = (watch.file("all.desk"), Job::default(), Default::default());
    watch.job("Hand everything over", |app| app.export_share(None, &file, &job))?;
    let colleague = App::new(Some(watch.file("colleague")), Some(making::TODAY))?;
    watch.job("Take it in", |_| colleague.import_share(&file, &answers, &job)).map(drop)
}

/// The time of work that was not done would mean nothing.
pub fn require(holds: bool, otherwise: &str) -> Fallible {
    if holds { Ok(()) } else { Err(otherwise.into()) }
}
