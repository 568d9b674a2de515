//! Replies that someone saved to a file.

use std::borrow::Cow;

use pricedesk_core::{Currency, Customer, Note, Order, PriceList, Promotion};

use crate::{
    Error, ListWithNotes,
    wire::{Object, Unreadable, account, order, price_list::ListBuilder, promotion},
};

/// Reads a saved v3 or v1 price list reply. `currency` serves only where the reply names none.
pub fn read_price_list(json: &[u8], currency: Option<Currency>) -> Result<PriceList, Error> {
    read_price_list_with_notes(json, currency).map(|read| read.list)
}

/// As [`read_price_list`], with a note where the reply is only one page of its list or has unreadable values.
pub fn read_price_list_with_notes(json: &[u8], currency: Option<Currency>) -> Result<ListWithNotes, Error> {
    let unreadable = |fault| unreadable("price list", fault);
    let json = decode(json);
    let reply = Object::parse(&json).map_err(unreadable)?;
    let array = ["offers", "products"].into_iter().find(|name| reply.has(name));
    let items = reply.items(array.ok_or_else(|| unreadable(foreign(&reply, "offers")))?);
    if items.is_empty() {
        return Err(Error::input("list-empty", "This price list reply holds no offers. Save a full reply."));
    }
    let currency = reply.value("currency").map_err(unreadable)?.or(currency).ok_or_else(|| {
        Error::input("currency-needed", "This price list does not name its currency. Say which one it is in.")
    })?;
    let mut builder = ListBuilder::new(&reply, currency);
    items.iter().try_for_each(|item| builder.add(item.get())).map_err(unreadable)?;

    let mut read = builder.finish();
    let held = read.list.offers.len();
    let total = ["totalCount", "totalItemCount"].iter().find_map(|name| reply.value::<usize>(name).ok()?);
    if let Some(total) = total.filter(|total| held < *total) {
        read.notes.push(Note::warning(
            "list-partial",
            message!("This reply holds {held} of its list's {total} offers. Fetch the list to get them all."),
        ));
    }
    Ok(read)
}

/// Reads a saved promotions reply from Adobe or AppXite.
pub fn read_promotions(json: &[u8]) -> Result<Vec<Promotion>, Error> {
    let read = || {
        let json = decode(json);
        let reply = Object::parse(&json)?;
        if !reply.has("flexDiscounts") {
            return Err(foreign(&reply, "flexDiscounts"));
        }
        reply.items("flexDiscounts").iter().map(|item| promotion::read(item.get())).collect()
    };
    read().map_err(|fault| unreadable("promotions", fault))
}

/// What a reply gives as an order, and as a customer with one subscription: the fuzzer's way past HTTP.
#[doc(hidden)]
pub fn read_order_and_customer(json: &str) -> (Option<Order>, Option<Customer>) {
    let subscriptions = account::holdings(&[json.to_owned()]).unwrap_or_default().subscriptions;
    (order::read(json).ok(), account::customer(json, "").ok().map(|read| Customer { subscriptions, ..read }))
}

/// Windows tools save with a byte order mark, and PowerShell in UTF-16.
fn decode(bytes: &[u8]) -> Cow<'_, str> {
    let (text, _, malformed) = encoding_rs::UTF_8.decode(bytes);
    if malformed { encoding_rs::WINDOWS_1252.decode(bytes).0 } else { text }
}

fn foreign(reply: &Object, wanted: &str) -> Unreadable {
    let error = ["error", "message"].iter().find_map(|name| reply.text(name));
    Unreadable(match error {
        _ if reply.has("flexDiscounts") => "it holds promotions".into(),
        _ if reply.has("offers") => "it holds a price list".into(),
        Some(error) => format!("it holds the error “{error}”"),
        None => format!("it has no “{wanted}”"),
    })
}

fn unreadable(kind: &str, fault: Unreadable) -> Error {
    Error::input(
        "reply-unreadable",
        format!("This file cannot be read as a {kind} reply: {fault}. Save the service's whole reply again."),
    )
}
