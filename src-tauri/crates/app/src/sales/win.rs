//! Who a won quote is sold to, what that changes, and what the user must be asked first.

use pricedesk_core::{
    Customer, CustomerId, Entry, Ledger, Message, Month, Note, QuoteKind, RenewalOutcome, Sale, SeatChange,
    is_same_anniversary,
};
use rusqlite::Connection;
use serde::Serialize;
use ts_rs::TS;

use super::record;
use crate::{
    Date, Error, Result,
    customers::{self, CustomerRecord, cards, name_key},
    quotes,
};

/// What winning a quote would do.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, TS)]
pub struct WinPreview {
    /// Whether the customer is not stored yet, or has been removed.
    pub adds_customer: bool,
    /// For a renewal, the day from which the seats count.
    #[ts(type = "string | null")]
    pub renews: Option<Date>,
    /// For an early renewal, whether further seats are still due at the anniversary.
    pub leaves_rest: bool,
    pub changes: Vec<SeatChange>,
    /// Why the win has to be confirmed.
    pub questions: Vec<Note>,
    /// What else is worth knowing.
    pub notes: Vec<Note>,
}

/// Who a quote is for.
pub(crate) struct Buyer<'a> {
    /// The customer as the quote knows them. A typed name has no id.
    pub(crate) known: &'a Customer,
    pub(crate) demo: bool,
}

/// A sale that is about to be recorded.
pub(crate) struct Win {
    sale: Sale,
    /// Nothing where the quote names nobody. Its opening has no id where the customer is to be made.
    ledger: Option<Ledger>,
    demo: bool,
    pub(crate) preview: WinPreview,
}

impl Win {
    /// Works the win out. It writes nothing.
    pub(crate) fn new(db: &Connection, sale: Sale, buyer: &Buyer) -> Result<Self> {
        let newest_quote = db.query_row("SELECT max(id) FROM quote_lives", [], |row| row.get(0))?;
        let only_lapsed = buyer.known.subscriptions.iter().any(|held| held.lapsed)
            && sale.renews().is_some_and(|anniversary| anniversary < sale.order_date);
        let mut sale = Sale { uid: customers::record::new_uid(), newest_quote, only_lapsed, ..sale };
        let stored = stored_buyer(db, buyer, sale.date)?;
        let adds_customer = stored.is_none() && !buyer.known.name.is_empty();
        let ledger = match stored {
            Some(stored) => Some(stored.ledger),
            None if adds_customer => Some(removed_or_new(db, buyer, sale.date)?),
            None => None,
        };
        let mut preview = WinPreview { adds_customer, renews: sale.renews(), ..WinPreview::default() };
        preview.notes.extend(days_passed(&sale, sale.date).map(|said| {
            let cli = "To count from today, reopen the quote and reprice it.";
            Note::info("days-passed", said.advise(cli, "To count from today, reprice it first."))
        }));
        if let Some(ledger) = &ledger {
            let due = sale.renews().map_or(sale.date, |anniversary| anniversary.min(sale.date));
            sale.leaves_rest = ledger.on(due).customer.has_seats_due_after(&sale);
            sale.owner = ledger.on(sale.date).customer.profile.owner;
            preview.leaves_rest = sale.leaves_rest;
            preview.changes = ledger.effect_of(&sale);
            preview.questions = questions(ledger, &sale, buyer.known)?;
        }
        Ok(Self { sale, ledger, demo: buyer.demo, preview })
    }

    /// Refuses a win that has to be confirmed, with the difference that it would make.
    pub(crate) fn require_no_question(&self) -> Result<()> {
        let WinPreview { questions, changes, .. } = &self.preview;
        if questions.is_empty() {
            return Ok(());
        }
        let reasons = questions.iter().map(|question| message!("{question}"));
        let seats =
            changes.iter().map(|it| message!("{} would go from {} to {}.", it.name, it.before, it.after));
        let said = Message::join(reasons.chain(seats), " ")
            .advise("Change the quote, or win it anyway with --yes.", "Change the quote, or win it anyway.");
        Err(Error::input("win-differs", said))
    }

    /// Records the sale, and gives the customer that it went to.
    pub(crate) fn store(self, db: &Connection) -> Result<Option<Customer>> {
        let mut customer = self.ledger.map(|ledger| ledger.on(self.sale.date).customer);
        if let Some(customer) = &mut customer {
            let id = customer.id.map_or_else(|| customers::record::add(db, customer, self.demo, None), Ok)?;
            db.execute("UPDATE customers SET removed_at = NULL WHERE id = ?", [id.0])?;
            customer.id = Some(id);
        }
        record::add(db, &self.sale, customer.as_ref().and_then(|customer| customer.id), self.demo)?;
        record::inherit_purchase_order(db, &self.sale)?;
        Ok(customer)
    }
}

/// The quote's own customer, or else the only one with that name.
fn stored_buyer(db: &Connection, buyer: &Buyer, today: Date) -> Result<Option<CustomerRecord>> {
    if let Some(linked) =
        buyer.known.id.map(|id| customers::record::find(db, id, today)).transpose()?.flatten()
    {
        return linked.for_prices(buyer.demo).map(Some);
    }
    let (name, adobe_id) = (name_key(&buyer.known.name), &buyer.known.adobe_id);
    let mut namesakes = cards::fitting(db, buyer.demo, today, |card| match (adobe_id, &card.adobe_id) {
        (Some(one), Some(other)) => one == other,
        _ => name_key(&card.name) == name,
    })?;
    if namesakes.len() > 1 {
        let message =
            message!("Several customers are called {}. Choose one of them in the quote.", buyer.known.name);
        return Err(Error::input("customer-ambiguous", message));
    }
    Ok(namesakes.pop())
}

/// A customer who buys again comes back with all that was known of them.
fn removed_or_new(db: &Connection, buyer: &Buyer, today: Date) -> Result<Ledger> {
    let removed = |id: CustomerId| customers::record::even_if_removed(db, id, today);
    match buyer.known.id.map(removed).transpose()?.flatten() {
        Some(record) => Ok(record.for_prices(buyer.demo)?.ledger),
        None => Ok(Ledger { opening: Customer { id: None, ..buyer.known.clone() }, entries: Vec::new() }),
    }
}

fn questions(ledger: &Ledger, sale: &Sale, known: &Customer) -> Result<Vec<Note>> {
    if let Some((line, left)) = ledger.lacks_seats_for(sale).filter(|_| known.id.is_some()) {
        let message = message!(
            "The customer now has {left} of {} to upgrade, and this quote is for {}. Reprice it and lower the seats.",
            line.product,
            line.quantity
        );
        return Err(Error::input("seats-gone", message));
    }
    let mut questions = Vec::new();
    if ledger.ends_newer_seats(sale, known) {
        let message =
            "The customer has gained seats since this renewal was quoted, and it does not renew them all.";
        questions.push(Note::warning("ends-newer-seats", message));
    }
    if ledger.may_hold_already(sale, known) {
        let message = match sale.kind {
            QuoteKind::Renewal => {
                "Some seats have been renewed early since this was quoted. Winning adds them again."
            }
            _ => "The customer has gained this order's seats since it was quoted. Winning adds them again.",
        };
        questions.push(Note::warning("seats-held-already", message));
    }
    let is_committed = |customer: &Customer| customer.commitment_on(sale.order_date).is_some();
    if known.id.is_some() && is_committed(known) && !is_committed(&ledger.on(sale.date).customer) {
        let message =
            "This quote is priced under a commitment that the customer no longer has. Reprice it first.";
        questions.push(Note::warning("commitment-gone", message));
    }
    questions.extend(outdated_prices(sale));
    let Some(anniversary) = sale.renews() else { return Ok(questions) };
    let is_later = |day: &Date| *day > anniversary && !is_same_anniversary(*day, anniversary);
    if let Some(later) = ledger.standing().filter_map(Entry::closes).find(is_later) {
        let message = message!(
            "This quote renews the term from {anniversary}, and the later renewal of {later} is settled already. Take that back first."
        );
        return Err(Error::input("renewal-closed", message));
    }
    match ledger.closing(anniversary) {
        Some(Entry::Sale(first)) => {
            let total =
                |sale: &Sale| message!("{} {}", sale.totals.customer.unwrap_or_default(), sale.currency);
            let message = message!(
                "This renewal was won already, with {} at {}. This quote, at {}, would count in its place.",
                quotes::sold_number(first),
                total(first),
                total(sale)
            );
            questions.push(Note::warning("replaces-sale", message));
        }
        Some(Entry::Settlement(it)) if it.outcome == RenewalOutcome::Lost => {
            questions.push(Note::warning("renewal-lost", "This renewal is marked as lost."));
        }
        _ => {}
    }
    let customer = ledger.on(sale.date).customer;
    let is_own = |day| customer.own_anniversary(day).is_some();
    let skipped = |own: &Date| *own < anniversary && !is_same_anniversary(*own, anniversary);
    if let Some(own) = customer.due_date().filter(|own| !is_own(anniversary) || skipped(own)) {
        let message =
            message!("The customer's anniversary is {own}. This renewal would move it to {anniversary}.");
        questions.push(Note::warning("moves-anniversary", message));
    }
    Ok(questions)
}

/// The question where a sale counts on the prices of a day that has passed.
fn outdated_prices(sale: &Sale) -> Option<Note> {
    let locks_on = sale.locked_prices.iter().find(|price| price.agreed).map(|price| price.start);
    let begins = sale
        .commitment
        .as_ref()
        .and_then(|commitment| commitment.start)
        .filter(|start| *start >= sale.order_date);
    let message = match sale.renews() {
        _ if begins.is_some() && locks_on.is_some_and(|day| Month::of(day) < Month::of(sale.date)) => {
            message!(
                "This quote locks the prices of {} for three years. Unless the customer accepted the commitment in that month, reprice it first.",
                Month::of(sale.order_date)
            )
        }
        Some(anniversary) if sale.early && Month::of(sale.order_date) < Month::of(sale.date) => message!(
            "This renewal is priced for an order on {}, ahead of {anniversary}. Unless it was ordered in that month, reprice it first.",
            sale.order_date
        ),
        _ => return None,
    };
    Some(Note::warning("prices-passed", message))
}

/// Says so where an order's term is quoted from before the day on which it is `ordered`.
pub(crate) fn days_passed(sale: &Sale, ordered: Date) -> Option<Message> {
    let term = sale.term.filter(|term| sale.kind != QuoteKind::Renewal && term.from < ordered)?;
    Some(match sale.prorated_from() {
        Some(_) if term.to < ordered => message!(
            "It is priced for the term that ended on {}, in which Adobe takes no more orders.",
            term.to
        ),
        Some(from) => message!(
            "It charges the days from {from}, and your supplier bills from the day of the order. The sale keeps the amounts as quoted."
        ),
        None => message!(
            "Its term runs from {}, so the anniversary is recorded as {}. Adobe counts from the day of the order.",
            term.from,
            term.anniversary
        ),
    })
}
