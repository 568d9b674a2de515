//! What differs between two ledgers of one customer, in words.

use std::collections::BTreeSet;

use pricedesk_core::{Customer, Entry, Ledger, Message, RenewalOutcome, Subscription, seat_changes};
use serde_json::Value;

use crate::{Date, quotes};

/// How much of a long text is shown.
const SHOWN_CHARACTERS: usize = 120;

/// What would change on `day` if `new` took the place of `old`. Nothing means that both come to the same.
pub(super) fn between(old: &Ledger, new: &Ledger, day: Date) -> Vec<Message> {
    let (was, now) = (old.on(day).customer, new.on(day).customer);
    let mut changes = Vec::new();
    for ((what, before), (_, after)) in details(&was).into_iter().zip(details(&now)) {
        if before != after {
            changes.push(message!("The {} goes from {before} to {after}.", Message::from(what)));
        }
    }
    let mut held = seat_changes(&was.subscriptions, &now.subscriptions, |held| held.quantity);
    let mut renewing = seat_changes(&was.subscriptions, &now.subscriptions, Subscription::renewing);
    renewing.retain(|change| !held.contains(change));
    // A spreadsheet may give only a product's id, whereas a sale has its name.
    let sold = || new.entries.iter().chain(&old.entries).filter_map(Entry::sale).flat_map(|sale| &sale.lines);
    for change in held.iter_mut().chain(&mut renewing) {
        let line =
            sold().find(|line| line.offer_id.as_ref().is_some_and(|id| id.product() == change.product));
        if let Some(line) = line {
            change.name.clone_from(&line.product);
        }
    }
    changes.extend(
        held.iter().map(|it| message!("The seats of {} go from {} to {}.", it.name, it.before, it.after)),
    );
    changes.extend(renewing.iter().map(|it| {
        message!("The seats of {} that will renew go from {} to {}.", it.name, it.before, it.after)
    }));
    let anniversaries: BTreeSet<_> =
        old.entries.iter().chain(&new.entries).filter_map(Entry::closes).collect();
    for anniversary in anniversaries {
        let (before, after) = (outcome(old, anniversary), outcome(new, anniversary));
        if before != after {
            changes.push(message!("The renewal of {anniversary} goes from {before} to {after}."));
        }
    }
    let others = [
        ("The usual supplier changes.", was.supplier != now.supplier),
        ("The tax changes.", was.profile.tax != now.profile.tax),
        ("The commitment changes.", was.commitment != now.commitment),
    ];
    changes.extend(others.into_iter().filter(|(_, differs)| *differs).map(|(said, _)| Message::from(said)));
    if changes.is_empty() && in_any_order(&was) != in_any_order(&now) {
        changes.push("Some details change.".into());
    }
    changes
}

fn details(customer: &Customer) -> Vec<(&'static str, Message)> {
    let Customer { profile, .. } = customer;
    let address = &profile.address;
    let address =
        [&address.street, &address.postcode, &address.city, &address.region].map(String::as_str).join(" ");
    let code = |code: Option<String>| text(&code.unwrap_or_default());
    vec![
        ("name", text(&customer.name)),
        ("Adobe ID", code(customer.adobe_id.clone())),
        ("customer number", text(&profile.number)),
        ("contact", text(&profile.contact)),
        ("e-mail address", text(&profile.email)),
        ("address", text(&address)),
        ("VAT ID", text(&profile.vat_id)),
        ("owner", text(&profile.owner)),
        ("note", text(&profile.notes)),
        ("country", code(customer.country.map(|it| it.to_string()))),
        ("segment", code(customer.segment.map(|it| it.to_string()))),
        ("currency", code(profile.currency.map(|it| it.to_string()))),
        ("level", code(customer.licences.level.map(|it| it.to_string()))),
        ("anniversary", customer.anniversary.map_or("none".into(), |day| message!("{day}"))),
    ]
}

fn text(typed: &str) -> Message {
    let line = typed.split_whitespace().collect::<Vec<_>>().join(" ");
    match line.char_indices().nth(SHOWN_CHARACTERS) {
        _ if line.is_empty() => "none".into(),
        Some((end, _)) => message!("“{}…”", line[..end].to_owned()),
        None => message!("“{line}”"),
    }
}

fn outcome(ledger: &Ledger, anniversary: Date) -> Message {
    match ledger.closing(anniversary) {
        Some(Entry::Sale(sale)) => {
            let total = sale.totals.customer.unwrap_or_default();
            message!("won with {} at {total} {}", quotes::sold_number(sale), sale.currency)
        }
        Some(Entry::Settlement(it)) if it.outcome == RenewalOutcome::Lost => "lost".into(),
        Some(_) => "renewed without a quote".into(),
        None => "open".into(),
    }
}

/// The order in which subscriptions and codes were entered means nothing.
fn in_any_order(customer: &Customer) -> Value {
    let mut value = serde_json::to_value(customer).unwrap_or_default();
    sort(&mut value);
    value
}

fn sort(value: &mut Value) {
    match value {
        Value::Array(items) => items.sort_by_cached_key(Value::to_string),
        Value::Object(fields) => fields.values_mut().for_each(sort),
        _ => {}
    }
}
