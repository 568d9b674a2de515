//! Merges customers that were read from a file or from Adobe into the stored ones.

use std::collections::{HashMap, HashSet};

use pricedesk_core::{
    Contradiction, Customer, CustomerId, Entry, Extent, Holdings, Ledger, Message, Note, SeatChange,
    Statement, StatementSource, Subscription, seat_changes,
};
use rusqlite::Connection;
use serde::Serialize;
use ts_rs::TS;

use super::record;
use crate::{Date, Result, quotes};

/// What an import or a sync does to one customer.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct CustomerChange {
    pub name: String,
    pub added: bool,
    /// The seats held. A subscription that ends has 0 after.
    pub seats: Vec<SeatChange>,
    /// The seats that will renew, where they change otherwise than those held.
    pub renewing: Vec<SeatChange>,
    /// What else changes, such as `anniversary` or `level`.
    pub details: Vec<String>,
}

/// What is to be stored. Working it out changes nothing, so it also serves as the preview.
pub(super) struct Merge {
    /// One for each customer that was read; nothing where it cannot be told who is meant.
    pub(super) steps: Vec<Option<Step>>,
    pub(super) notes: Vec<Note>,
    ledgers: Vec<Ledger>,
    demo: bool,
}

pub(super) struct Step {
    /// The customer's place among the ledgers.
    place: usize,
    statement: Option<Statement>,
    pub(super) added: bool,
    /// Nothing where the customer stays as they are.
    pub(super) change: Option<CustomerChange>,
    pub(super) after: Customer,
}

impl Merge {
    pub(super) fn new(
        db: &Connection,
        read: &[(&Customer, Extent)],
        source: StatementSource,
        demo: bool,
        today: Date,
    ) -> Result<Self> {
        let (mut stored, damaged) = record::everyone(db, today)?;
        stored.retain(|record| record.may_meet(demo));
        let mut directory = Directory::new(stored.iter().map(|it| &it.customer), read.iter().map(|it| it.0));
        let ledgers = stored.into_iter().map(|record| record.ledger).collect();
        let mut merge = Self { steps: Vec::new(), notes: Vec::new(), ledgers, demo };
        let damaged: HashSet<_> = damaged.iter().map(|it| name_key(&it.name)).collect();
        for (customer, extent) in read {
            // A second record beside the damaged one would lack its sales.
            if damaged.contains(&name_key(&customer.name)) {
                let message = message!(
                    "The record of {} is damaged, so that customer is left out. Restore a backup, or remove the record and import again.",
                    customer.name
                );
                merge.notes.push(Note::warning("customer-damaged", message));
                merge.steps.push(None);
                continue;
            }
            let step = match directory.claim(customer, merge.ledgers.len()) {
                Some(place) => Some(merge.step(place, customer, *extent, source, today)),
                None => {
                    let message = message!(
                        "Several customers are called {}, so that one is left out. Give their Adobe ID in the file.",
                        customer.name
                    );
                    merge.notes.push(Note::warning("customer-ambiguous", message));
                    None
                }
            };
            merge.steps.push(step);
        }
        Ok(merge)
    }

    fn step(
        &mut self,
        place: usize,
        read: &Customer,
        extent: Extent,
        source: StatementSource,
        today: Date,
    ) -> Step {
        let added = place == self.ledgers.len();
        if added {
            self.ledgers.push(record::blank_ledger(&read.name));
        }
        let ledger = &mut self.ledgers[place];
        let before = ledger.on(today);
        let statement = ledger.statement(source, read, extent, today);
        ledger.entries.extend(statement.clone().map(|statement| Entry::Statement(statement.into())));
        let Holdings { customer: after, contradictions } = ledger.on(today);
        let new = contradictions.iter().filter(|it| !before.contradictions.contains(it));
        self.notes.extend(new.map(|it| contradiction_note(&after.name, it)));
        Step { place, statement, added, change: change(&before.customer, &after, added), after }
    }

    /// Stores the news, and gives the id of each customer that was read.
    pub(super) fn store(&mut self, db: &Connection, import: Option<u32>) -> Result<Vec<Option<CustomerId>>> {
        let mut store = |step: &Step| -> Result<CustomerId> {
            let opening = &mut self.ledgers[step.place].opening;
            let id = opening.id.map_or_else(|| record::add(db, opening, self.demo, import), Ok)?;
            opening.id = Some(id);
            step.statement.iter().try_for_each(|it| record::add_statement(db, id, it, import))?;
            Ok(id)
        };
        self.steps.iter().map(|step| step.as_ref().map(&mut store).transpose()).collect()
    }

    /// How many customers are new, and how many were known.
    pub(super) fn counts(&self) -> (usize, usize) {
        let count = |added| self.steps.iter().flatten().filter(|step| step.added == added).count();
        (count(true), count(false))
    }
}

/// Finds the stored customer that a read one stands for: by Adobe id, else by name. Two Adobe ids are never one customer.
struct Directory {
    by_id: HashMap<String, usize>,
    /// For each name, the customers without an Adobe id and those with one.
    by_name: HashMap<String, (Vec<usize>, Vec<usize>)>,
}

impl Directory {
    fn new<'a>(stored: impl Iterator<Item = &'a Customer>, read: impl Iterator<Item = &'a Customer>) -> Self {
        let read_ids: HashSet<_> = read.filter_map(|customer| customer.adobe_id.as_ref()).collect();
        let mut directory = Self { by_id: HashMap::new(), by_name: HashMap::new() };
        for (place, customer) in stored.enumerate() {
            let (without_id, with_id) = directory.by_name.entry(name_key(&customer.name)).or_default();
            match &customer.adobe_id {
                None => without_id.push(place),
                Some(id) => {
                    directory.by_id.insert(id.clone(), place);
                    // One that is read under their id is not also meant by a namesake.
                    with_id.extend((!read_ids.contains(id)).then_some(place));
                }
            }
        }
        directory
    }

    /// The customer's place, or `new` for an unknown one. Nothing where the name fits several.
    fn claim(&mut self, read: &Customer, new: usize) -> Option<usize> {
        let (without_id, with_id) = self.by_name.entry(name_key(&read.name)).or_default();
        let Some(id) = &read.adobe_id else {
            if without_id.is_empty() && with_id.is_empty() {
                without_id.push(new);
            }
            return match (without_id.as_slice(), with_id.as_slice()) {
                ([only], _) | ([], [only]) => Some(*only),
                _ => None,
            };
        };
        let namesake = || if without_id.len() == 1 { without_id.remove(0) } else { new };
        Some(*self.by_id.entry(id.clone()).or_insert_with(namesake))
    }
}

/// What two spellings of one name have in common.
pub(crate) fn name_key(name: &str) -> String {
    name.split_whitespace().collect::<Vec<_>>().join(" ").to_lowercase()
}

fn change(before: &Customer, after: &Customer, added: bool) -> Option<CustomerChange> {
    let seats = seat_changes(&before.subscriptions, &after.subscriptions, |held| held.quantity);
    let mut renewing = seat_changes(&before.subscriptions, &after.subscriptions, Subscription::renewing);
    renewing
        .retain(|change| !seats.iter().any(|it| it.product == change.product && it.after == change.after));
    let details = [
        ("name", before.name != after.name),
        ("Adobe ID", before.adobe_id != after.adobe_id),
        ("country", before.country != after.country),
        ("segment", before.segment != after.segment),
        ("level", (&before.licences, &before.consumables) != (&after.licences, &after.consumables)),
        ("anniversary", before.anniversary != after.anniversary),
        ("commitment", before.commitment != after.commitment),
    ];
    let details: Vec<_> = details.into_iter().filter(|it| it.1 && !added).map(|it| it.0.to_owned()).collect();
    let changed = added || !seats.is_empty() || !renewing.is_empty() || !details.is_empty();
    changed.then(|| CustomerChange { name: after.name.clone(), added, seats, renewing, details })
}

/// Gives both figures: the statement's, which stands, and the sale's.
pub(crate) fn contradiction_note(customer: &str, contradiction: &Contradiction) -> Note {
    let Contradiction { name, sold, stated, date, .. } = contradiction;
    let who = Message::from(match contradiction.source {
        StatementSource::Typed => "What was typed",
        StatementSource::Imported => "The file imported",
        StatementSource::Synced => "Adobe's record",
        StatementSource::Upgraded => "The customer's record",
    });
    let verb = Message::from(if contradiction.renewing { "renews" } else { "holds" });
    let message = message!(
        "{who} on {date} says that {customer} {verb} {stated} of {name}. With the won quote {} it is {sold}. The newer figure, {stated}, stands.",
        quotes::number(contradiction.quote)
    );
    Note::warning("sale-contradicted", message)
}
