use std::collections::HashSet;

use futures_util::{StreamExt, stream};
use pricedesk_core::{
    Customer, CustomerId, Extent, Message, Note, Promotion, Statement, StatementSource, Subscription,
    same_code, seat_changes,
};
use pricedesk_partner::Adobe;
use rusqlite::Connection;
use serde::Serialize;
use ts_rs::TS;

use super::{
    CustomerRecord,
    account::{Account, read_account},
    cards::{self, Card},
    merge::Merge,
    record,
};
use crate::{
    App, Date, Error, Job, Result,
    connections::{DEMO, Service, Target},
    promotions::PromotionSource,
};

const CUSTOMERS_AT_A_TIME: usize = 4;

/// What a sync with Adobe did.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, TS)]
pub struct CustomerSync {
    pub added: usize,
    pub updated: usize,
    /// What could not be read, or differs from what was agreed.
    pub notes: Vec<Note>,
}

/// What a sync has read, before any of it is stored.
#[derive(Default)]
struct Reading {
    accounts: Vec<Account>,
    /// The ids of all of the connection's customers; nothing where a reseller's could not be listed.
    listed: Option<HashSet<String>>,
    notes: Vec<Note>,
}

/// Whether Adobe refused this one record, so that the others can still be read.
fn is_of_one_record(error: &pricedesk_partner::Error) -> bool {
    matches!(error.status(), Some(400 | 403 | 404))
}

async fn read_everyone(adobe: &Adobe, today: Date, job: &Job) -> Result<Reading> {
    let mut reading = Reading::default();
    let mut listed = Vec::new();
    for reseller in adobe.resellers().await? {
        match adobe.customers(&reseller.id).await {
            Ok(customers) => listed.extend(customers),
            Err(error) if is_of_one_record(&error) => reading.notes.push(Note::warning(
                "reseller-skipped",
                message!("The customers of {} ({}) were skipped. {error}", reseller.name, reseller.id),
            )),
            Err(error) => return Err(error.into()),
        }
    }
    reading.listed = reading.notes.is_empty().then(|| listed.iter().map(|it| it.id.clone()).collect());
    let total = listed.len();
    let read_one = |listed: pricedesk_partner::Account| async move {
        (read_account(adobe, &listed.id, today).await, listed)
    };
    let mut replies = stream::iter(listed).map(read_one).buffered(CUSTOMERS_AT_A_TIME).enumerate();
    while let Some((before, (reply, listed))) = replies.next().await {
        match reply {
            Ok(account) => reading.accounts.push(account),
            Err(error) if is_of_one_record(&error) => reading.notes.push(Note::warning(
                "customer-skipped",
                message!("{} ({}) was skipped. {error}", listed.name, listed.id),
            )),
            Err(error) => return Err(error.into()),
        }
        job.report(before + 1, Some(total));
    }
    Ok(reading)
}

/// Whether a stored promotion already gives the terms that a customer holds, in their segment and country.
fn stands_for(known: &Promotion, held: &Promotion) -> bool {
    same_code(&known.code, &held.code)
        && known.segment.is_none_or(|segment| Some(segment) == held.segment)
        && known.country.is_none_or(|country| Some(country) == held.country)
        && known.start.zip(held.end).is_none_or(|(start, end)| start <= end)
        && known.end.zip(held.start).is_none_or(|(end, start)| start <= end)
}

/// Adobe renews by its own record, so the user is told for as long as that differs from a won renewal.
fn renewal_note(at_adobe: &Customer, stored: &Customer) -> Option<Note> {
    stored.renewed.filter(|won| Some(won.anniversary) == at_adobe.anniversary)?;
    let changes = seat_changes(&stored.subscriptions, &at_adobe.subscriptions, Subscription::renewing);
    let seats: Vec<_> =
        changes.iter().map(|it| message!("{} of {}, not {}", it.after, it.name, it.before)).collect();
    let message = message!(
        "Adobe will renew other seats for {} than the won quote has: {}. Change them at Adobe to match the quote.",
        stored.name,
        Message::join(&seats, "; ")
    );
    (!seats.is_empty()).then(|| Note::warning("renewal-differs", message))
}

impl CustomerRecord {
    fn was_synced_through(&self, target: &Target) -> bool {
        self.connection.as_ref().is_some_and(|name| name.eq_ignore_ascii_case(&target.label()))
    }
}

impl App {
    /// Reads the customers of all of a connection's resellers. One that Adobe refuses is skipped, with a note.
    pub async fn sync_customers(&self, connection: &str, job: &Job) -> Result<CustomerSync> {
        let target = Target::Saved(connection.into());
        let read = async { read_everyone(&self.adobe(&target).await?, self.today(), job).await };
        self.store_reading(&target, job.run(read).await?)
    }

    /// Reads one customer again, through its own connection or the only one to Adobe.
    pub async fn sync_customer(&self, id: CustomerId) -> Result<CustomerSync> {
        let stored = self.customer_record(id)?;
        let adobe_id = stored.customer.adobe_id.clone().ok_or_else(|| {
            Error::input(
                "customer-not-at-adobe",
                message!("{} has no Adobe id. Add it, then sync again.", stored.customer.name),
            )
        })?;
        let target = self.adobe_target(stored.connection.as_deref(), stored.demo)?;
        match read_account(&self.adobe(&target).await?, &adobe_id, self.today()).await {
            Ok(account) => {
                self.store_reading(&target, Reading { accounts: vec![account], ..Reading::default() })
            }
            Err(error) if error.code == "customer-unknown" && stored.was_synced_through(&target) => {
                let note = self.store.write(|db| self.mark_as_left(db, &stored))?;
                Ok(CustomerSync { added: 0, updated: 1, notes: vec![note] })
            }
            Err(error) => Err(error.into()),
        }
    }

    /// The connection to ask: the demo's for demo data, else the preferred one, else the only one to Adobe.
    pub(crate) fn adobe_target(&self, preferred: Option<&str>, demo: bool) -> Result<Target> {
        if demo {
            return Ok(Target::Saved(DEMO.into()));
        }
        let mut usable = self.connections()?;
        usable.retain(|connection| !connection.demo && matches!(connection.service, Service::Adobe { .. }));
        let named = usable
            .iter()
            .find(|connection| preferred.is_some_and(|name| connection.name.eq_ignore_ascii_case(name)));
        match (named, usable.as_slice()) {
            (Some(connection), _) | (None, [connection]) => Ok(Target::Saved(connection.name.clone())),
            (None, []) => Err(Error::input(
                "connection-needed",
                "There is no connection to Adobe. Add one in Settings.",
            )),
            (None, _) => Err(Error::input(
                "connection-needed",
                "There are several connections to Adobe. Choose one, or sync the customers through it.",
            )),
        }
    }

    fn mark_as_left(&self, db: &Connection, stored: &CustomerRecord) -> Result<Note> {
        let left = Customer { left: true, ..stored.customer.clone() };
        if let Some(statement) =
            Statement::of_change(&stored.customer, &left, StatementSource::Synced, self.today())
        {
            record::add_statement(db, stored.id, &statement)?;
        }
        let message = message!(
            "Adobe no longer has {} among your customers. They are marked as left, and do not renew.",
            left.name
        );
        Ok(Note::warning("customer-left", message))
    }

    fn store_reading(&self, target: &Target, reading: Reading) -> Result<CustomerSync> {
        let Reading { mut accounts, listed, notes: skipped } = reading;
        let demo = target.is_demo();
        self.name_subscriptions(accounts.iter_mut().map(|account| &mut account.customer), demo)?;
        let known = self.promotions(demo)?;
        let mut held: Vec<Promotion> = Vec::new();
        for promotion in accounts.iter().flat_map(|account| &account.held) {
            if !known.iter().chain(&held).any(|other| stands_for(other, promotion)) {
                held.push(promotion.clone());
            }
        }
        self.store_promotions(&held, PromotionSource::Lookup, demo, None)?;
        let extent = |account: &Account| if account.has_subscriptions { Extent::All } else { Extent::Some };
        let read: Vec<_> = accounts.iter().map(|account| (&account.customer, extent(account))).collect();
        let is_gone = |card: &Card| {
            listed.as_ref().zip(card.adobe_id.as_ref()).is_some_and(|(listed, id)| !listed.contains(id))
        };
        let plan = |db: &Connection| {
            Merge::new(db, &read, StatementSource::Synced, demo, self.today(), &Job::default())
        };
        let (merge, (notes, gone)) = self.write_planned(plan, |db, merge| {
            let (ids, mut notes, mut gone) = (merge.store(db, None)?, Vec::new(), Vec::new());
            for ((account, step), id) in accounts.iter().zip(&merge.steps).zip(ids) {
                let Some((step, id)) = step.as_ref().zip(id) else { continue };
                record::note_sync(db, id, &target.label(), account.orders.as_deref())?;
                notes.extend(account.notes.iter().cloned());
                notes.extend(
                    renewal_note(&account.customer, &step.after).filter(|_| account.has_subscriptions),
                );
            }
            for stored in cards::fitting(db, demo, self.today(), is_gone)? {
                if !stored.customer.left && stored.was_synced_through(target) {
                    gone.push(self.mark_as_left(db, &stored)?);
                }
            }
            Ok((notes, gone))
        })?;
        let (added, updated) = merge.counts();
        Ok(CustomerSync { added, updated, notes: [merge.notes, notes, gone, skipped].concat() })
    }
}
