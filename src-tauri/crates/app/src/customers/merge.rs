//! Merges customers that were read from a file or from Adobe into the stored ones.

use std::collections::HashSet;

use pricedesk_core::{
    Contradiction, Customer, CustomerId, Entry, Extent, Holdings, Ledger, Message, Note, SeatChange,
    StatementSource, Subscription, seat_changes,
};
use rusqlite::Connection;
use serde::Serialize;
use ts_rs::TS;

use super::{
    directory::{Identity, identify, name_key},
    record,
};
use crate::{Date, Job, Result};

const CUSTOMERS_PER_REPORT: usize = 1_000;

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
    /// The place of the statement among the customer's entries; nothing where there is no news.
    entered: Option<usize>,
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
        job: &Job,
    ) -> Result<Self> {
        let (mut stored, damaged) = record::everyone(db, today)?;
        stored.retain(|record| record.may_meet(demo));
        let known: Vec<_> = stored.iter().map(|record| &record.customer).collect();
        let identities = identify(&known, &read.iter().map(|it| it.0).collect::<Vec<_>>());
        let ledgers = stored.into_iter().map(|record| record.ledger).collect();
        let mut merge = Self { steps: Vec::new(), notes: Vec::new(), ledgers, demo };
        let damaged: HashSet<_> = damaged.iter().map(|it| name_key(&it.name)).collect();
        for ((customer, extent), identity) in read.iter().zip(identities) {
            // A second record beside the damaged one would lack its sales.
            let place = if damaged.contains(&name_key(&customer.name)) {
                let message = message!(
                    "The record of {} is damaged, so that customer is left out. Restore a backup, or remove the record and import again.",
                    customer.name
                );
                merge.notes.push(Note::warning("customer-damaged", message));
                None
            } else {
                merge.place_of(customer, identity)
            };
            let step = place.map(|place| merge.step(place, customer, *extent, source, today));
            merge.steps.push(step);
            if merge.steps.len().is_multiple_of(CUSTOMERS_PER_REPORT) || merge.steps.len() == read.len() {
                job.report(merge.steps.len(), Some(read.len()));
                job.check()?;
            }
        }
        Ok(merge)
    }

    /// The place of the customer's ledger, which is after the last for a new one.
    fn place_of(&mut self, Customer { name, adobe_id, .. }: &Customer, identity: Identity) -> Option<usize> {
        match identity {
            Identity::Stored(place) => Some(place),
            Identity::New => Some(self.ledgers.len()),
            Identity::Repeats(first) => self.steps[first].as_ref().map(|step| step.place),
            Identity::Likely(place) => {
                let message = message!(
                    "Several customers are called {name}. The stored one is taken for the one with Adobe ID {}. If that is wrong, undo this, type their Adobe ID, and try again.",
                    adobe_id.as_deref().unwrap_or_default()
                );
                self.notes.push(Note::warning("customer-namesakes", message));
                Some(place)
            }
            Identity::Unclear => {
                let message = message!(
                    "Several customers are called {name}, so that one is left out. Give their Adobe ID in the file."
                );
                self.notes.push(Note::warning("customer-ambiguous", message));
                None
            }
        }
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
        let entered = ledger.take_in(source, read, extent, today);
        let Holdings { customer: after, contradictions } =
            if entered.is_some() { ledger.on(today) } else { before.clone() };
        let new = contradictions.iter().filter(|it| !before.contradictions.contains(it));
        self.notes.extend(new.map(|it| contradiction_note(&after.name, it)));
        if entered.is_some() || extent == Extent::Doubtful {
            let old_term = read.due_date().filter(|day| *day < today && ledger.closing(*day).is_some());
            let why = match (old_term, extent) {
                (Some(day), _) => message!(
                    "it still has the anniversary {day}, whose renewal is settled. If these are today's seats, give the next anniversary with them"
                ),
                (_, Extent::Doubtful) => "one of the customer's rows cannot be read".into(),
                _ => "it tells nothing new of that product".into(),
            };
            let passed_over = seats_passed_over(read, &after, today).into_iter();
            self.notes.extend(passed_over.map(|seats| passed_over_note(&after.name, &seats, &why)));
        }
        Step { place, entered, added, change: change(&before.customer, &after, added), after }
    }

    /// Stores the news, and gives the id of each customer that was read.
    pub(super) fn store(&mut self, db: &Connection, import: Option<u32>) -> Result<Vec<Option<CustomerId>>> {
        let mut store = |step: &Step| -> Result<CustomerId> {
            let Ledger { opening, entries } = &mut self.ledgers[step.place];
            let id = opening.id.map_or_else(|| record::add(db, opening, self.demo, import), Ok)?;
            opening.id = Some(id);
            if let Some(place) = step.entered
                && let Entry::Statement(statement) = &entries[place]
            {
                record::put_statement(db, id, place, statement, import)?;
            }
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
        ("commitment", commitments(before) != commitments(after)),
        ("special terms", special_terms(before) != special_terms(after)),
        ("usual supplier", before.supplier != after.supplier),
        ("contact or billing details", before.profile != after.profile),
    ];
    let details: Vec<_> = details.into_iter().filter(|it| it.1 && !added).map(|it| it.0.to_owned()).collect();
    let changed = added || !seats.is_empty() || !renewing.is_empty() || !details.is_empty();
    changed.then(|| CustomerChange { name: after.name.clone(), added, seats, renewing, details })
}

fn commitments(it: &Customer) -> impl PartialEq {
    (&it.commitment, &it.commitment_request, &it.recommitment_request)
}

fn special_terms(it: &Customer) -> impl PartialEq {
    let offers = Vec::from_iter(it.subscriptions.iter().filter_map(|held| held.high_growth));
    (&it.linked_membership, &it.sub_segments, it.large_agency, it.left, it.extended_term, offers)
}

/// The products of which `read` gives other seats than the customer holds `after` it.
fn seats_passed_over(read: &Customer, after: &Customer, today: Date) -> Vec<SeatChange> {
    let mut read = read.clone();
    read.roll_forward(today);
    let mut changes = seat_changes(&read.subscriptions, &after.subscriptions, |held| held.quantity);
    changes.retain(|change| change.before > 0);
    changes
}

fn passed_over_note(
    customer: &str,
    SeatChange { name, before, after, .. }: &SeatChange,
    why: &Message,
) -> Note {
    Note::info(
        "seats-kept",
        message!("This gives {customer} {before} of {name}. They keep {after}, as {why}."),
    )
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
        contradiction.number
    );
    Note::warning("sale-contradicted", message)
}
