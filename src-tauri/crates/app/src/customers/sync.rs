use futures_util::{StreamExt, stream};
use jiff::ToSpan;
use pricedesk_core::{
    Customer, CustomerId, Extent, Message, Note, Order, Promotion, Redemption, StatementSource, Subscription,
    same_code, seat_changes,
};
use pricedesk_partner::Adobe;
use serde::Serialize;
use ts_rs::TS;

use super::{merge::Merge, record};
use crate::{
    App, Date, Error, Job, Result,
    connections::{DEMO, Service, Target},
    promotions::PromotionSource,
};

/// How far back orders are read: past the start of any commitment still in force.
const HISTORY_YEARS: i8 = 4;
const CUSTOMERS_AT_A_TIME: usize = 4;

/// What a sync with Adobe did.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, TS)]
pub struct CustomerSync {
    pub added: usize,
    pub updated: usize,
    /// What could not be read, or differs from what was agreed.
    pub notes: Vec<Note>,
}

/// All that Adobe says about one customer. A part that it did not give is nothing, with a note.
pub(crate) struct Account {
    pub(crate) customer: Customer,
    pub(crate) has_subscriptions: bool,
    pub(crate) orders: Option<Vec<Order>>,
    /// The reusable promotions that the customer holds.
    pub(crate) held: Vec<Promotion>,
    pub(crate) notes: Vec<Note>,
}

pub(crate) async fn read_account(
    adobe: &Adobe,
    id: &str,
    today: Date,
) -> Result<Account, pricedesk_partner::Error> {
    fn part<T>(
        read: Result<T, pricedesk_partner::Error>,
        what: &str,
        name: &str,
        notes: &mut Vec<Note>,
    ) -> Option<T> {
        let note = |error: pricedesk_partner::Error| {
            Note::warning("customer-incomplete", message!("The {what} of {name} could not be read. {error}"))
        };
        read.map_err(|error| notes.push(note(error))).ok()
    }
    let mut customer = adobe.customer(id).await?;
    let since = today.saturating_sub(HISTORY_YEARS.years());
    let (subscriptions, orders, held) =
        tokio::join!(adobe.subscriptions(id), adobe.orders(id, Some(since)), adobe.customer_promotions(id));
    let mut notes = Vec::new();
    let subscriptions = part(subscriptions, "subscriptions", &customer.name, &mut notes);
    let orders = part(orders, "orders", &customer.name, &mut notes);
    let held = part(held, "reusable codes", &customer.name, &mut notes).unwrap_or_default();
    let has_subscriptions = subscriptions.is_some();
    customer.subscriptions = subscriptions.unwrap_or_default();
    customer.learn_from(orders.as_deref().unwrap_or_default());
    for promotion in &held {
        if !customer.used_codes.iter().any(|used| same_code(&used.code, &promotion.code)) {
            customer.redeem(Redemption {
                code: promotion.code.clone(),
                product: None,
                date: None,
                on_switch: false,
            });
        }
    }
    Ok(Account { customer, has_subscriptions, orders, held, notes })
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

impl App {
    /// Reads the customers of all of a connection's resellers. One that Adobe refuses is skipped, with a note.
    pub async fn sync_customers(&self, connection: &str, job: &Job) -> Result<CustomerSync> {
        let target = Target::Saved(connection.into());
        let read = async {
            let adobe = self.adobe(&target).await?;
            let mut listed = Vec::new();
            for reseller in adobe.resellers().await? {
                listed.extend(adobe.customers(&reseller.id).await?);
            }
            let (total, today, adobe) = (listed.len(), self.today(), &adobe);
            let read_one = |listed: pricedesk_partner::Account| async move {
                (read_account(adobe, &listed.id, today).await, listed)
            };
            let mut replies = stream::iter(listed).map(read_one).buffered(CUSTOMERS_AT_A_TIME);
            let (mut accounts, mut skipped) = (Vec::new(), Vec::new());
            while let Some((reply, listed)) = replies.next().await {
                match reply {
                    Ok(account) => accounts.push(account),
                    Err(error) if matches!(error.status(), Some(400 | 404)) => {
                        skipped.push(Note::warning(
                            "customer-skipped",
                            message!("{} ({}) was skipped. {error}", listed.name, listed.id),
                        ));
                    }
                    Err(error) => return Err(error.into()),
                }
                job.report(accounts.len() + skipped.len(), Some(total));
            }
            Ok((accounts, skipped))
        };
        let (accounts, skipped) = job.run(read).await?;
        let mut sync = self.store_accounts(&target, accounts)?;
        sync.notes.extend(skipped);
        Ok(sync)
    }

    /// Reads one customer again, through its own connection or the only one to Adobe.
    pub async fn sync_customer(&self, id: CustomerId) -> Result<CustomerSync> {
        let stored = self.customer_record(id)?;
        let adobe_id = stored.customer.adobe_id.ok_or_else(|| {
            Error::input(
                "customer-not-at-adobe",
                message!("{} has no Adobe id. Add it, then sync again.", stored.customer.name),
            )
        })?;
        let target = self.adobe_target(stored.connection.as_deref(), stored.demo)?;
        let account = read_account(&self.adobe(&target).await?, &adobe_id, self.today()).await?;
        self.store_accounts(&target, vec![account])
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

    fn store_accounts(&self, target: &Target, mut accounts: Vec<Account>) -> Result<CustomerSync> {
        let demo = target.is_demo();
        self.name_subscriptions(accounts.iter_mut().map(|account| &mut account.customer), demo)?;
        let known = self.promotions(demo)?;
        let mut held: Vec<Promotion> = Vec::new();
        for promotion in accounts.iter().flat_map(|account| &account.held) {
            if !known.iter().chain(&held).any(|other| same_code(&other.code, &promotion.code)) {
                held.push(promotion.clone());
            }
        }
        self.store_promotions(&held, PromotionSource::Lookup, demo, None)?;
        self.store.write(|db| {
            let extent =
                |account: &Account| if account.has_subscriptions { Extent::All } else { Extent::Some };
            let read: Vec<_> = accounts.iter().map(|account| (&account.customer, extent(account))).collect();
            let mut merge = Merge::new(db, &read, StatementSource::Synced, demo, self.today())?;
            let ids = merge.store(db, None)?;
            let ((added, updated), mut notes) = (merge.counts(), merge.notes);
            for ((account, step), id) in accounts.iter().zip(merge.steps).zip(ids) {
                let Some((step, id)) = step.zip(id) else { continue };
                record::note_sync(db, id, &target.label(), account.orders.as_deref())?;
                notes.extend(account.notes.iter().cloned());
                notes.extend(
                    renewal_note(&account.customer, &step.after).filter(|_| account.has_subscriptions),
                );
            }
            Ok(CustomerSync { added, updated, notes })
        })
    }
}
