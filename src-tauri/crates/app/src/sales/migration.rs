//! Turns each won quote of format 1 into a sale.
//!
//! Format 1 wrote a win into the customer's record, so the record has the seats already. A quote holds its customer
//! as they were before, and the first won quote's becomes the opening of the ledger. Wherever the sales then
//! give something else than the record, a statement says what the record says. So no seat changes.

use std::collections::BTreeMap;

use jiff::ToSpan;
use pricedesk_core::{
    Customer, CustomerId, Entry, Ledger, Sale, Statement, StatementSource, Subscription, SupplierId,
};
use rusqlite::{Connection, OptionalExtension, Row};
use serde::Deserialize;

use super::record;
use crate::{
    Date, Result, customers,
    store::{Json, Text},
};

struct WonQuote {
    sale: Sale,
    demo: bool,
    basis: Basis,
}

/// As much of a quote's basis as is needed here.
#[derive(Deserialize)]
struct Basis {
    date: Date,
    customer: Customer,
}

pub(crate) fn record_won_quotes(db: &Connection) -> Result<()> {
    let mut query = db.prepare(
        "SELECT id, demo, won, basis, figures, gist,
                (SELECT supplier_id FROM lists WHERE lists.id = list_id) AS supplier,
                (SELECT max(id) FROM quotes AS other WHERE other.created <= quotes.won) AS newest
         FROM quotes WHERE won NOT NULL ORDER BY id",
    )?;
    let mut by_customer = BTreeMap::<_, Vec<_>>::new();
    // A damaged quote gives no sale. Its seats stay in the customer's record.
    for won in query.query_map([], |row| Ok(read(row).ok()))? {
        won?.into_iter().for_each(|won| by_customer.entry(won.basis.customer.id).or_default().push(won));
    }
    for (customer, quotes) in by_customer {
        let stored = "SELECT details FROM customers WHERE id = ?";
        let stored = db.query_row(stored, [customer.map(|id| id.0)], |row| Ok(row.get(0).ok())).optional()?;
        match customer.zip(stored.flatten()) {
            Some((id, Json(stored))) => rebuild(db, id, stored, quotes)?,
            None => quotes.iter().try_for_each(|won| record::add(db, &won.sale, customer, won.demo))?,
        }
    }
    Ok(())
}

fn read(row: &Row) -> rusqlite::Result<WonQuote> {
    let (Json(figures), Text(won), Json::<serde_json::Value>(gist)) =
        (row.get("figures")?, row.get("won")?, row.get("gist")?);
    let sale = Sale {
        uid: customers::record::new_uid(),
        quote: row.get("id")?,
        newest_quote: row.get::<_, Option<u32>>("newest")?.unwrap_or_default(),
        customer_name: gist["customer_name"].as_str().unwrap_or_default().into(),
        supplier: row.get::<_, Option<u32>>("supplier")?.map(SupplierId),
        ..Sale::of(&figures, won)
    };
    Ok(WonQuote { sale, demo: row.get("demo")?, basis: row.get::<_, Json<_>>("basis")?.0 })
}

fn rebuild(db: &Connection, id: CustomerId, stored: Customer, mut quotes: Vec<WonQuote>) -> Result<()> {
    // Format 1 kept only the day of a win. Within a day, the quote that knew of fewer seats came first.
    quotes.sort_by_key(|won| {
        let known = &won.basis.customer;
        let seats: u64 = known.subscriptions.iter().map(|held| u64::from(held.quantity)).sum();
        (won.sale.date, seats, known.renewed.is_some())
    });
    let Some(first) = quotes.first() else { return Ok(()) };
    let mut ledger = Ledger { opening: first.basis.customer.clone(), entries: Vec::new() };
    let (mut last_win, demo) = (first.sale.date, first.demo);
    for WonQuote { sale, basis, .. } in quotes {
        if basis.date > last_win {
            agree_with(&mut ledger, basis.customer, basis.date);
        }
        last_win = sale.date;
        ledger.entries.push(Entry::Sale(sale.into()));
    }
    // A record that is a year ahead was stored after the anniversary had passed.
    let by_sales = ledger.on(last_win).customer.anniversary;
    let passed =
        stored.anniversary.map(|next| next.saturating_sub(1.year())).filter(|day| Some(*day) >= by_sales);
    let day = passed.filter(|_| by_sales.is_some()).map_or(last_win, |day| day.saturating_add(1.day()));
    agree_with(&mut ledger, stored, day);

    db.execute("UPDATE customers SET details = ? WHERE id = ?", (Json(&ledger.opening), id.0))?;
    ledger.entries.iter().try_for_each(|entry| match entry {
        Entry::Statement(statement) => customers::record::add_statement(db, id, statement),
        Entry::Sale(sale) => record::add(db, sale, Some(id), demo),
        Entry::Settlement(_) => Ok(()),
    })
}

/// Adds the statements, if any are needed, by which the ledger gives `recorded` on `day`.
fn agree_with(ledger: &mut Ledger, mut recorded: Customer, day: Date) {
    recorded.roll_forward(day);
    state_before_wins(ledger, &recorded, day);
    let by_sales = ledger.on(day).customer;
    let statement = Statement::of_change(&by_sales, &recorded, StatementSource::Upgraded, day);
    ledger.entries.extend(statement.map(|statement| Entry::Statement(statement.into())));
}

/// Format 1 does not tell whether a customer changed between a quote and its win, or after the win. Where the record
/// has room for the wins' seats, the change is put before them, so that taking a win back takes its seats away.
fn state_before_wins(ledger: &mut Ledger, recorded: &Customer, day: Date) {
    let first = ledger.entries.iter().rposition(|entry| entry.sale().is_none()).map_or(0, |place| place + 1);
    let Some(won_on) = ledger.entries.get(first).and_then(Entry::sale).map(|sale| sale.date) else { return };
    let by_sales = ledger.on(day).customer;
    let wins = ledger.entries.split_off(first);
    let before = ledger.on(won_on).customer;
    let mut changed = before.clone();
    let is_same_term = before.anniversary.is_none() || before.anniversary == by_sales.anniversary;
    for held in recorded.subscriptions.iter().filter(|_| is_same_term) {
        let product = held.offer_id.product();
        let seats = |customer: &Customer| customer.subscription(&product).map_or(0, |it| it.quantity);
        let ordered = seats(&by_sales).saturating_sub(seats(&before));
        let is_wiped = ordered > 0 && held.quantity <= seats(&before);
        let quantity = held.quantity.saturating_sub(ordered);
        if is_wiped || quantity == 0 || recorded.subscription(&product) != Some(held) {
            continue;
        }
        match changed.subscriptions.iter_mut().find(|it| it.offer_id.product() == product) {
            Some(known) => known.quantity = quantity,
            // A won renewal has set every product that it lacks not to renew.
            None if by_sales.renewed.is_some() => changed.subscriptions.push(Subscription {
                quantity,
                renews: true,
                renewal_quantity: None,
                ..held.clone()
            }),
            None => changed.subscriptions.push(Subscription { quantity, ..held.clone() }),
        }
    }
    let statement = Statement::of_change(&before, &changed, StatementSource::Upgraded, won_on);
    ledger.entries.extend(statement.map(|statement| Entry::Statement(statement.into())));
    ledger.entries.extend(wins);
}
