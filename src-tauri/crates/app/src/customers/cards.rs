//! A card for each customer, with what they are found by. It holds only what no passing day changes.
//!
//! The store's triggers mark a card as stale whenever a row behind it changes, and every write ends by making the stale
//! ones again. A reader that meets a stale or a damaged card goes by the ledger, so it never sees an old one.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use pricedesk_core::{CustomerId, Weeks, today};
use rusqlite::{Connection, Row};

use super::{CustomerRecord, name_key, record};
use crate::{
    App, Date, Result,
    store::{self, Json, Text},
};

/// Any day will do for what a card holds. No anniversary is before this one, so none has to be passed.
const ANY_DAY: Date = Date::constant(1970, 1, 1);
/// So often a plan is made beside other work, before it is made within the write.
const PLANS_IN_PASSING: usize = 3;

/// What a customer who is not removed is found by.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Card {
    pub(crate) id: CustomerId,
    pub(crate) demo: bool,
    pub(crate) name: String,
    /// The reseller's own customer number. May be empty.
    pub(crate) number: String,
    pub(crate) adobe_id: Option<String>,
    /// Trimmed. May be empty.
    pub(crate) owner: String,
    pub(crate) renewal_weeks: Weeks,
    /// See [`today::last_deadline`].
    pub(crate) last_deadline: Option<Date>,
    /// The won quotes in whose place a later win counts.
    pub(crate) replaced: Vec<u32>,
}

impl Card {
    pub(crate) fn of(CustomerRecord { id, demo, customer, ledger, .. }: CustomerRecord) -> Self {
        Self {
            id,
            demo,
            owner: customer.profile.owner.trim().into(),
            renewal_weeks: ledger.renewal_weeks(),
            last_deadline: today::last_deadline(&customer, &ledger),
            name: customer.name,
            number: customer.profile.number,
            adobe_id: customer.adobe_id,
            replaced: ledger.replaced_sales().map(|sale| sale.quote).collect(),
        }
    }

    /// Whether they have a commitment, or have asked for one.
    pub(crate) fn is_committed(&self) -> bool {
        self.last_deadline == Some(Date::MAX)
    }

    fn read(row: &Row) -> rusqlite::Result<Self> {
        let (id, demo, name, number, adobe_id, owner, weeks, last_deadline, replaced) = row.try_into()?;
        Ok(Self {
            id: CustomerId(id),
            demo,
            name,
            number,
            adobe_id,
            owner,
            renewal_weeks: Weeks(weeks),
            last_deadline: Option::map(last_deadline, |Text(day)| day),
            replaced: Option::map_or(replaced, Vec::new(), |Json(quotes)| quotes),
        })
    }

    fn insert(&self, db: &Connection) -> Result<()> {
        let Self { id, demo, name, number, adobe_id, owner, renewal_weeks, last_deadline, replaced } = self;
        let (last_deadline, replaced) =
            (last_deadline.map(Text), (!replaced.is_empty()).then_some(Json(replaced)));
        let mut insert =
            db.prepare_cached("INSERT INTO customer_cards VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)")?;
        insert.execute((
            id.0,
            demo,
            name,
            number,
            adobe_id,
            owner,
            renewal_weeks.0,
            last_deadline,
            replaced,
        ))?;
        Ok(())
    }
}

/// Every customer's card, in the order of their ids.
pub(crate) fn all(db: &Connection) -> Result<Vec<Card>> {
    let (mut cards, mut stale) = (Vec::new(), stale(db)?);
    let is_stale: HashSet<_> = stale.iter().copied().collect();
    let mut query = db.prepare_cached("SELECT * FROM customer_cards ORDER BY id")?;
    let mut rows = query.query([])?;
    while let Some(row) = rows.next()? {
        match store::if_readable(Card::read(row))? {
            Some(card) if is_stale.contains(&card.id) => {}
            Some(card) => cards.push(card),
            None => stale.push(CustomerId(row.get(0)?)),
        }
    }
    if !stale.is_empty() {
        cards.extend(made(db, &stale)?);
        cards.sort_by_key(|card| card.id);
    }
    Ok(cards)
}

/// The cards of the demo's customers, or else of the real ones.
pub(crate) fn among(db: &Connection, demo: bool) -> Result<Vec<Card>> {
    let mut cards = all(db)?;
    cards.retain(|card| card.may_meet(demo));
    Ok(cards)
}

/// The customers of the demo, or else the real ones, whose card fits. Those who are damaged are left out.
pub(crate) fn fitting(
    db: &Connection,
    demo: bool,
    day: Date,
    fits: impl Fn(&Card) -> bool,
) -> Result<Vec<CustomerRecord>> {
    records(db, among(db, demo)?.iter().filter(|card| fits(card)), day)
}

/// The customers of these cards by name, but for those who are damaged.
pub(crate) fn records<'a>(
    db: &Connection,
    cards: impl Iterator<Item = &'a Card>,
    day: Date,
) -> Result<Vec<CustomerRecord>> {
    let ids: Vec<_> = cards.map(|card| card.id).collect();
    let (mut records, _) = record::map_some(db, &ids, day, |record| record)?;
    records.sort_by_cached_key(|record| record.customer.name.to_lowercase());
    Ok(records)
}

/// Each owner once, however they are spelled, by their [`name_key`].
pub(crate) fn owners(cards: &[Card]) -> BTreeMap<String, String> {
    let spellings: BTreeSet<_> = cards.iter().map(|card| &card.owner).filter(|it| !it.is_empty()).collect();
    spellings.into_iter().rev().map(|owner| (name_key(owner), owner.clone())).collect()
}

/// Makes the stale cards again. A damaged customer gets none.
pub(crate) fn refresh(db: &Connection) -> Result<()> {
    let stale = stale(db)?;
    if !stale.is_empty() {
        db.execute_batch(
            "DELETE FROM customer_cards WHERE id IN (SELECT customer_id FROM stale_cards); DELETE FROM stale_cards",
        )?;
        made(db, &stale)?.iter().try_for_each(|card| card.insert(db))?;
    }
    Ok(())
}

fn stale(db: &Connection) -> Result<Vec<CustomerId>> {
    let mut query =
        db.prepare_cached("SELECT DISTINCT customer_id FROM stale_cards WHERE customer_id NOT NULL")?;
    Ok(query.query_map([], |row| row.get(0).map(CustomerId))?.collect::<Result<_, _>>()?)
}

fn made(db: &Connection, ids: &[CustomerId]) -> Result<Vec<Card>> {
    Ok(record::map_some(db, ids, ANY_DAY, Card::of)?.0)
}

impl App {
    /// Makes a `plan` from the customers while others can still save, and then `write`s it. If a customer has changed
    /// in between, the plan is made again.
    pub(crate) fn write_planned<Plan, T>(
        &self,
        plan: impl Fn(&Connection) -> Result<Plan>,
        write: impl Fn(&Connection, &mut Plan) -> Result<T>,
    ) -> Result<(Plan, T)> {
        let stamp = |db: &Connection| -> Result<i64> {
            Ok(db.query_row("SELECT stamp FROM customers_stamp", [], |row| row.get(0))?)
        };
        for _ in 0..PLANS_IN_PASSING {
            let (seen, mut planned) = self.store.read(|db| Ok((stamp(db)?, plan(db)?)))?;
            let written =
                self.store.write(|db| (stamp(db)? == seen).then(|| write(db, &mut planned)).transpose())?;
            if let Some(value) = written {
                return Ok((planned, value));
            }
        }
        // Someone saves all the time. They wait this once, or the work would never end.
        self.store.write(|db| {
            let mut planned = plan(db)?;
            write(db, &mut planned).map(|value| (planned, value))
        })
    }
}
