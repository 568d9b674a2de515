//! Holds a file's records to what an edit would have to meet, before any of them is used.

use std::{
    collections::{HashMap, HashSet},
    hash::Hash,
};

use pricedesk_core::{Customer, Message};

use super::{
    book::Item,
    file::{Sender, SentCustomer, SentQuote, SentSale},
    history::{Ids, Key},
    parcel::{ListedSale, Parcel},
};
use crate::Date;

const UID_LENGTH: usize = 32;
const LONGEST_SUPPLIER: usize = 300;
const LONGEST_PURCHASE_ORDER: usize = 100;

type Verdict = Result<(), Message>;

impl Parcel {
    /// Whether the records, each of which is valid by itself, fit together.
    pub(super) fn validate(&self) -> Verdict {
        let uids = self.customers.iter().flat_map(|it| &it.uids);
        let uids =
            uids.chain(self.quotes.iter().map(|it| &it.uid)).chain(self.sales.iter().map(|it| &it.uid));
        let are_told_apart = uids.clone().all(|uid| is_uid(uid))
            && self.customers.iter().all(|it| !it.uids.is_empty())
            && are_distinct(uids)
            && are_distinct(self.customers.iter().map(|it| it.id))
            && self.quotes.is_sorted_by(|one, other| one.id < other.id);
        require(are_told_apart, "Its records cannot be told apart.")?;

        let customers: HashSet<_> = self.customers.iter().map(|it| it.id).collect();
        let quotes: HashSet<_> = self.quotes.iter().map(|it| it.id).collect();
        let has_both = |it: &ListedSale| {
            quotes.contains(&it.quote) && it.customer.is_none_or(|id| customers.contains(&id))
        };
        require(self.sales.iter().all(has_both), "A sale lacks its quote or its customer.")?;
        let sales: HashMap<_, _> = self.sales.iter().map(|it| (&it.uid, it)).collect();
        for customer in &self.customers {
            let is_theirs = |uid| sales.get(uid).is_some_and(|sale| sale.customer == Some(customer.id));
            let has_sales = customer.sales.iter().all(is_theirs) && are_distinct(customer.sales.iter());
            require(has_sales, "One of their sales is missing.")
                .map_err(|fault| of_customer(customer.name.as_deref(), fault))?;
        }
        for quote in &self.quotes {
            let is_own = |uid| sales.get(uid).is_some_and(|sale| sale.quote == quote.id);
            require(quote.customer.is_none_or(|id| customers.contains(&id)), "Its customer is missing.")
                .and(require(quote.sale.as_ref().is_none_or(is_own), "Its sale is missing."))
                .map_err(|fault| message!("Quote {}: {fault}", quote.number.written()))?;
        }
        Ok(())
    }
}

impl Sender {
    pub(super) fn validate(&self) -> Verdict {
        let is_name = |name: &str| {
            !name.trim().is_empty() && name.len() <= LONGEST_SUPPLIER && !name.contains(char::is_control)
        };
        require(self.suppliers.iter().all(|it| is_name(&it.name)), "A supplier has no usable name.")?;
        let mut all = self.stationery.values();
        all.try_for_each(|it| {
            it.validate().map_err(|fault| message!("A sent quote's company details: {fault}"))
        })
    }
}

impl SentCustomer {
    pub(super) fn validate(&self) -> Verdict {
        let name = self.book.as_ref().map(|book| book.opening.name.as_str());
        self.validate_parts().map_err(|fault| of_customer(name, fault))
    }

    fn validate_parts(&self) -> Verdict {
        let scopes = self.rules.iter().map(|it| Key::rule(self.id, &it.scope));
        require(are_distinct(scopes), "Two rules are for the same products.")?;
        for rule in self.rules.iter().filter_map(|it| it.rule) {
            rule.validate().map_err(|fault| message!("{fault}"))?;
        }
        let Some(book) = &self.book else { return Ok(()) };
        let is_own = |ids: &Ids| !ids.is_empty() && ids.is_subset(&self.versions.seen);
        let has_ids = self.entry_ids.len() == book.items.len() && self.entry_ids.iter().all(is_own);
        require(has_ids, "Their entries cannot be told apart.")?;
        validate_customer(&book.opening)?;
        book.items.iter().try_for_each(|item| match item {
            Item::Statement(statement) => validate_customer(statement.says()),
            Item::Settlement(_) | Item::Sale(_) => Ok(()),
        })
    }
}

impl SentQuote {
    pub(super) fn validate(&self) -> Verdict {
        require(self.number.is_valid(), "A quote has no usable number.")?;
        let Some(contents) = &self.contents else { return Ok(()) };
        contents.validate().map_err(|fault| message!("Quote {}: {fault}", self.number.written()))
    }
}

impl SentSale {
    pub(super) fn validate(&self) -> Verdict {
        let is_short =
            self.purchase_order.as_ref().is_none_or(|it| it.chars().count() <= LONGEST_PURCHASE_ORDER);
        require(is_short, "A purchase order number is too long.")
    }
}

fn of_customer(name: Option<&str>, fault: Message) -> Message {
    message!("Customer “{}”: {fault}", name.unwrap_or_default())
}

/// As for a typed customer, but for what Adobe or a sale may leave: an empty subscription, or a far anniversary.
fn validate_customer(customer: &Customer) -> Verdict {
    let mut customer = Customer { anniversary: None, ..customer.clone() };
    customer.subscriptions.retain(|held| held.quantity > 0);
    customer.validate(Date::MAX).map_err(|fault| message!("{fault}"))
}

fn is_uid(text: &str) -> bool {
    text.len() == UID_LENGTH && text.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'a'..=b'f'))
}

fn are_distinct<T: Eq + Hash>(mut items: impl Iterator<Item = T>) -> bool {
    let mut seen = HashSet::new();
    items.all(|item| seen.insert(item))
}

fn require(holds: bool, fault: &'static str) -> Verdict {
    if holds { Ok(()) } else { Err(fault.into()) }
}
