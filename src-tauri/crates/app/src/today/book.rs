//! Reads the customers, quotes and lists once, and asks `core` for their tasks.

use std::collections::{BTreeMap, HashMap, HashSet};

use pricedesk_core::{
    CustomerId, Entry, Month, Sale, Weeks, last_late_day,
    today::{CustomerFacts, DeclinedQuote, SupplierFacts, Task, WaitingQuote, return_task, weeks_in_view},
};
use rusqlite::Connection;

use crate::{
    App, Date, Error, Result,
    customers::{CustomerRecord, cards, name_key},
    quotes::{self, Among, is_three_year},
    store::{self, Json},
};

/// The customers and the waiting quotes of everyone, or of one owner.
pub(super) struct Book {
    pub(super) demo: bool,
    /// Of all customers, whoever was asked for.
    pub(super) owners: Vec<String>,
    pub(super) customers: Vec<CustomerRecord>,
    /// By their stored customer, the latest first.
    quotes: BTreeMap<Option<CustomerId>, Vec<WaitingQuote>>,
    declined: HashMap<CustomerId, Vec<DeclinedQuote>>,
    is_everyones: bool,
}

/// Whose records a [`Book`] needs.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Sight {
    /// The customers who renew by this day, and only their quotes for renewals.
    RenewingBy(Date),
    /// Without the customers whose tasks are all too far off for today's list.
    InView,
    All,
}

impl Sight {
    pub(super) fn up_to(horizon: Option<Date>) -> Self {
        horizon.map_or(Self::InView, Self::RenewingBy)
    }
}

impl App {
    pub(super) fn book(&self, owner: Option<&str>, sight: Sight) -> Result<Book> {
        let (today, demo) = (self.today(), self.store.read(|db| is_demo(db))?);
        let mut cards = self.store.read(|db| cards::among(db, demo))?;
        let owners = cards::owners(&cards);
        let (mut waiting, lost) = match sight {
            Sight::RenewingBy(last) => {
                let weeks = Weeks::due_by(today, last);
                cards.retain(|card| card.renewal_weeks.meets(weeks));
                self.unwon_quotes(Among::RenewalsOf(&Vec::from_iter(cards.iter().map(|it| it.id))), demo)?
            }
            _ => self.unwon_quotes(Among::Open, demo)?,
        };
        if let Some(owner) = owner {
            let wanted = name_key(owner);
            if !owners.contains_key(&wanted) {
                return Err(unknown_owner(owner, owners.into_values().collect()));
            }
            cards.retain(|card| name_key(&card.owner) == wanted);
            let theirs: HashSet<_> = cards.iter().map(|card| Some(card.id)).collect();
            waiting.retain(|quote| theirs.contains(&quote.customer));
        }
        let is_alive = |quote: &&WaitingQuote| today <= quote.last_day || !quote.tasks(today).is_empty();
        let renewal_quotes = waiting.iter().filter(|quote| quote.renews.is_some()).filter(is_alive);
        let (quoted, weeks): (HashSet<_>, _) =
            (renewal_quotes.filter_map(|it| it.customer).collect(), weeks_in_view(today));
        let wanted = cards.iter().filter(|card| {
            sight != Sight::InView
                || card.renewal_weeks.meets(weeks)
                || card.last_deadline >= Some(today)
                || quoted.contains(&card.id)
        });
        let customers = self.store.read(|db| cards::records(db, wanted, today))?;

        let ledgers: HashMap<_, _> = customers.iter().map(|record| (record.id, &record.ledger)).collect();
        let mut quotes = BTreeMap::<_, Vec<_>>::new();
        for quote in waiting {
            // Once a renewal is won or lost, its other quotes wait for nothing.
            let ledger = quote.customer.and_then(|id| ledgers.get(&id));
            if ledger.zip(quote.renews).is_none_or(|(ledger, day)| ledger.closing(day).is_none()) {
                quotes.entry(quote.customer).or_default().push(quote);
            }
        }
        let mut declined = HashMap::<_, Vec<_>>::new();
        for quote in lost {
            declined.entry(quote.customer).or_default().push(quote);
        }
        let owners = owners.into_values().collect();
        Ok(Book { demo, owners, customers, quotes, declined, is_everyones: owner.is_none() })
    }

    /// The quotes that may yet be ordered: a valid one for an order, and the latest for a renewal that is still open.
    /// With a `horizon`, only those of the customers who renew by then.
    pub(crate) fn quotes_in_play(&self, horizon: Option<Date>) -> Result<Vec<WaitingQuote>> {
        let mut renewals = HashSet::new();
        let is_in_play = |quote: &WaitingQuote| match quote.customer.zip(quote.renews) {
            Some((customer, day)) => self.today() <= last_late_day(day) && renewals.insert((customer, day)),
            None => self.today() <= quote.last_day,
        };
        Ok(self
            .book(None, Sight::up_to(horizon))?
            .quotes
            .into_values()
            .flatten()
            .filter(is_in_play)
            .collect())
    }

    /// The tasks that follow from dates alone, those that are still far off included.
    pub(super) fn dated_tasks(&self, book: &Book) -> Result<Vec<Task>> {
        let (today, uncounted, mut tasks) = (self.today(), self.uncounted_products()?, Vec::new());
        for CustomerRecord { id, uid, customer, ledger, .. } in &book.customers {
            let quotes = book.quotes.get(&Some(*id)).map_or(&[][..], Vec::as_slice);
            let declined = book.declined.get(id).map_or(&[][..], Vec::as_slice);
            let facts = CustomerFacts {
                id: *id,
                uid,
                customer,
                ledger,
                quotes,
                declined,
                uncounted: &uncounted,
                today,
            };
            tasks.extend(facts.tasks());
            let sales = ledger.standing().filter_map(Entry::sale);
            tasks.extend(sales.filter_map(|sale| return_task(sale, Some(*id), &customer.name, today)));
        }
        tasks.extend(book.quotes.values().flatten().flat_map(|quote| quote.tasks(today)));
        if book.is_everyones {
            let sales = self.store.read(|db| sales_to_nobody(db, book.demo))?;
            tasks
                .extend(sales.iter().filter_map(|it| return_task(it, None, &quotes::sold_number(it), today)));
        }
        Ok(tasks)
    }

    pub(super) fn thin_margins(&self, book: &Book) -> Result<Vec<Task>> {
        let (today, least) = (self.today(), self.policy()?.min_margin);
        let valid: Vec<_> = book.quotes.values().flatten().filter(|quote| today <= quote.last_day).collect();
        let costs = self.new_costs(&valid)?.into_iter();
        // A quote counts once, however many of its options are hit.
        let tasks =
            costs.filter_map(|(quote, cost)| Some((quote.id, quote.margin_task(&cost, least, today)?)));
        Ok(BTreeMap::from_iter(tasks).into_values().collect())
    }

    /// `shown` are the customers' tasks, which tell whose renewals are near.
    pub(super) fn missing_lists(&self, book: &Book, shown: &[Task]) -> Result<Vec<Task>> {
        let renewing: HashSet<_> = shown.iter().filter_map(|it| it.anniversary.and(it.customer)).collect();
        let renewing = book.customers.iter().filter(|record| renewing.contains(&record.id));
        let needed: HashSet<_> = renewing.filter_map(|record| record.customer.supplier).collect();
        let (lists, this_month) = (self.lists()?, Month::of(self.today()));
        let task = |supplier: &crate::suppliers::Supplier| {
            let own =
                lists.iter().filter(|it| it.supplier == supplier.id && !it.filtered && !is_three_year(it));
            let latest =
                own.filter_map(|it| it.month_in_effect()).filter(|month| *month <= this_month).max()?;
            let (id, name, connection) = (supplier.id, &supplier.name, supplier.connection.as_deref());
            SupplierFacts { id, name, connection, latest, has_renewals: needed.contains(&id) }
                .task(self.today())
        };
        Ok(self.suppliers()?.iter().filter(|supplier| !supplier.demo).filter_map(task).collect())
    }
}

fn unknown_owner(owner: &str, owners: Vec<String>) -> Error {
    let advice = if owners.is_empty() {
        "Give your customers an owner first.".into()
    } else {
        message!("Choose one of: {}.", owners.join(", "))
    };
    Error::input("owner-missing", message!("No customer has the owner “{owner}”. {advice}"))
}

/// The sales of quotes that named no customer, which no ledger holds.
fn sales_to_nobody(db: &Connection, demo: bool) -> Result<Vec<Sale>> {
    let mut query = db.prepare_cached(
        "SELECT details FROM sales WHERE customer_id IS NULL AND taken_back IS NULL AND demo = ?
         AND EXISTS (SELECT 1 FROM quotes WHERE id = sales.quote_id AND removed_at IS NULL)",
    )?;
    store::readable(query.query_map([demo], |row| Ok(row.get::<_, Json<Sale>>(0)?.0))?)
}

/// Whether the demo's records stand in, as there is no real list, customer or quote.
pub(super) fn is_demo(db: &Connection) -> Result<bool> {
    Ok(!(has_customers_or_quotes(db, false)? || has_any(db, "lists", false)?) && has_any(db, "lists", true)?)
}

pub(super) fn has_customers_or_quotes(db: &Connection, demo: bool) -> Result<bool> {
    Ok(has_any(db, "customers", demo)? || has_any(db, "quotes", demo)?)
}

fn has_any(db: &Connection, table: &str, demo: bool) -> Result<bool> {
    let query = format!("SELECT EXISTS (SELECT 1 FROM {table} WHERE demo = ? AND removed_at IS NULL)");
    Ok(db.query_row(&query, [demo], |row| row.get(0))?)
}
