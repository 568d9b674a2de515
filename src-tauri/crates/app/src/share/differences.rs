//! What differs between two ledgers of one customer, in words.

use std::collections::{BTreeSet, HashMap};

use pricedesk_core::{
    Commitment, Customer, Entry, Ledger, Message, RenewalOutcome, Subscription, SupplierId, TaxKind,
    TaxTreatment, seat_changes,
};
use serde_json::Value;

use crate::{Date, quotes};

/// How much of a long text is shown.
const SHOWN_CHARACTERS: usize = 120;

type SupplierNames = HashMap<SupplierId, String>;

/// What would change on `day` if `new` took the place of `old`. Nothing means that both come to the same.
pub(super) fn between(old: &Ledger, new: &Ledger, day: Date, suppliers: &SupplierNames) -> Vec<Message> {
    let (was, now) = (old.on(day).customer, new.on(day).customer);
    let mut changes = Vec::new();
    for ((what, before), (_, after)) in details(&was, suppliers).into_iter().zip(details(&now, suppliers)) {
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
    let products: BTreeSet<_> =
        was.profile.last_prices.iter().chain(&now.profile.last_prices).map(|last| &last.product).collect();
    for product in products {
        let [before, after] = [&was, &now].map(|it| match it.profile.last_price(product) {
            Some(last) => message!("{}", last.unit_price),
            None => Message::from("none"),
        });
        if before != after {
            let held = now.subscription(product).map(|held| held.name.as_str());
            let name = held.filter(|name| !name.is_empty()).unwrap_or(product.as_str()).to_owned();
            changes.push(message!("Last year's price of {name} goes from {before} to {after}."));
        }
    }
    if changes.is_empty() && in_any_order(&was) != in_any_order(&now) {
        changes.push("Some details change.".into());
    }
    changes
}

fn details(customer: &Customer, suppliers: &SupplierNames) -> Vec<(&'static str, Message)> {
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
        ("language", code(profile.language.map(|it| it.to_string()))),
        ("usual supplier", code(customer.supplier.and_then(|id| suppliers.get(&id).cloned()))),
        ("tax", profile.tax.as_ref().map_or("the usual".into(), tax)),
        ("sentence about tax", code(profile.tax.as_ref().map(|it| it.sentence.clone()))),
        ("commitment", customer.commitment.as_ref().map_or("none".into(), commitment)),
    ]
}

fn tax(treatment: &TaxTreatment) -> Message {
    match (treatment.kind, treatment.rate) {
        (TaxKind::Rate, Some(rate)) => message!("{rate}%"),
        (TaxKind::Rate, None) => "the usual rate".into(),
        (TaxKind::ReverseCharge, _) => "reverse charge".into(),
        (TaxKind::None, _) => "none".into(),
    }
}

fn commitment(it: &Commitment) -> Message {
    let parts = [
        Some(message!("{}", it.status.to_lowercase())),
        it.licences.map(|least| message!("{least} licences")),
        it.consumables.map(|least| message!("{least} transactions")),
        it.start.map(|day| message!("starting {day}")),
        it.end.map(|day| message!("ending {day}")),
    ];
    message!("“{}”", Message::join(parts.into_iter().flatten(), ", "))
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
