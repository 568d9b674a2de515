use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{Holdings, Paid, Sale, SaleLine, SeatChange, Statement, holdings::Replay, seat_changes};
use crate::{Customer, QuoteKind, Subscription, is_same_anniversary};

/// All that is known about one customer.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Ledger {
    /// The customer before the first entry.
    pub opening: Customer,
    /// In the order in which they were recorded.
    pub entries: Vec<Entry>,
}

/// Something that was said about a customer, or sold to them.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Entry {
    Statement(Box<Statement>),
    Sale(Box<Sale>),
    Settlement(Settlement),
}

/// The user's word on a renewal that has no won quote.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct Settlement {
    #[ts(type = "string")]
    pub date: Date,
    #[ts(type = "string")]
    pub anniversary: Date,
    pub outcome: RenewalOutcome,
}

/// How a renewal ended without a quote.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum RenewalOutcome {
    /// The subscriptions end at the anniversary.
    Lost,
    /// They renewed as they were.
    Renewed,
}

/// Where a renewal stands.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum RenewalState {
    Due,
    Quoted,
    /// The anniversary has passed, and Adobe still takes a late renewal.
    Overdue,
    Won,
    Lost,
}

impl Entry {
    /// The anniversary whose renewal this wins or settles.
    pub fn closes(&self) -> Option<Date> {
        match self {
            Self::Statement(_) => None,
            Self::Sale(sale) => sale.renews().filter(|_| !sale.leaves_rest),
            Self::Settlement(settlement) => Some(settlement.anniversary),
        }
    }

    /// The sale, if it is one.
    pub fn sale(&self) -> Option<&Sale> {
        match self {
            Self::Sale(sale) => Some(sale),
            _ => None,
        }
    }
}

impl Ledger {
    /// What the customer holds on `day`, by all that is known now.
    pub fn on(&self, day: Date) -> Holdings {
        let mut replay = Replay::new(self.opening.clone());
        self.standing().for_each(|entry| replay.enter(entry));
        replay.until(day)
    }

    /// The entries that count. Of several for one renewal, that is the last.
    pub fn standing(&self) -> impl Iterator<Item = &Entry> {
        let is_replaced = |place: usize, entry: &Entry| {
            entry.closes().is_some_and(|day| self.entries[place + 1..].iter().any(|later| closes(later, day)))
        };
        self.entries.iter().enumerate().filter(move |(place, it)| !is_replaced(*place, it)).map(|(_, it)| it)
    }

    /// The sale or the settlement that stands for this anniversary.
    pub fn closing(&self, anniversary: Date) -> Option<&Entry> {
        self.entries.iter().rfind(|entry| closes(entry, anniversary))
    }

    /// The customer on `day` if nothing had closed this renewal.
    pub fn without_closing(&self, anniversary: Date, day: Date) -> Customer {
        let entries = self.entries.iter().filter(|entry| !closes(entry, anniversary)).cloned().collect();
        Self { opening: self.opening.clone(), entries }.on(day).customer
    }

    /// The sales in whose place a later sale for the same renewal counts.
    pub fn replaced_sales(&self) -> impl Iterator<Item = &Sale> {
        self.entries.iter().filter_map(Entry::sale).filter(|sale| {
            let counting =
                sale.renews().filter(|_| !sale.leaves_rest).and_then(|day| self.closing(day)?.sale());
            counting.is_some_and(|counting| counting.uid != sale.uid)
        })
    }

    /// What was sold for the term that ends at `anniversary`. Seats that were added in mid-term say nothing about the
    /// year, so it is nothing unless the term's first sale is on record too.
    pub fn paid_until(&self, anniversary: Date) -> Vec<Paid> {
        let with_terms = self.standing().filter_map(Entry::sale).filter_map(|sale| Some((sale, sale.term?)));
        let sales: Vec<_> =
            with_terms.filter(|(_, term)| is_same_anniversary(term.anniversary, anniversary)).collect();
        let mut paid: Vec<Paid> = Vec::new();
        if sales.iter().any(|(_, term)| term.days >= term.year_days) {
            sales.iter().flat_map(|(sale, _)| sale.paid()).for_each(|part| part.add_to(&mut paid));
        }
        paid
    }

    /// The seats that `sale` would change: those held for an order, those of the new term for a renewal.
    pub fn effect_of(&self, sale: &Sale) -> Vec<SeatChange> {
        let mut with = self.clone();
        with.entries.push(Entry::Sale(Box::new(sale.clone())));
        let (before, after) = (self.on(sale.date).customer, with.on(sale.date).customer);
        let is_ahead = sale.kind == QuoteKind::Renewal && sale.renews().is_none_or(|day| day >= sale.date);
        let seats = if is_ahead { Subscription::renewing } else { |held: &Subscription| held.quantity };
        seat_changes(&before.subscriptions, &after.subscriptions, seats)
    }

    /// Whether a renewal would end seats that were added after its quote was written. `known` is the customer
    /// as the quote knows them.
    pub fn ends_newer_seats(&self, sale: &Sale, known: &Customer) -> bool {
        // The seats of a win that it would replace are no newer ones.
        let now = sale
            .renews()
            .map_or_else(|| self.on(sale.date).customer, |day| self.without_closing(day, sale.date));
        let since_priced = seat_changes(&known.subscriptions, &now.subscriptions, Subscription::renewing);
        let is_newer = |change: &SeatChange| {
            let ordered = self.standing().filter_map(Entry::sale).any(|order| {
                order.kind != QuoteKind::Renewal
                    && order.newest_quote >= sale.quote
                    && order.line_for(&change.product).is_some()
            });
            ordered || since_priced.iter().any(|it| it.product == change.product && it.after > it.before)
        };
        sale.kind == QuoteKind::Renewal
            && self.effect_of(sale).iter().any(|change| change.after < change.before && is_newer(change))
    }

    /// An upgrade's credit for more seats than the customer still has, with the seats that they have.
    pub fn lacks_seats_for<'a>(&self, sale: &'a Sale) -> Option<(&'a SaleLine, u32)> {
        let now = self.on(sale.date).customer;
        let credits = sale.lines.iter().filter(|line| line.credit);
        credits
            .map(|line| (line, line.seats_of(&now, Subscription::active)))
            .find(|(line, left)| *left < line.quantity)
    }

    /// Whether the customer has got a sale's seats in another way since it was quoted, so that winning it could count
    /// them twice: from a form, a file or Adobe, or by an early renewal. `known` is the customer as the quote knows them.
    pub fn may_hold_already(&self, sale: &Sale, known: &Customer) -> bool {
        if known.id.is_none() {
            return false;
        }
        if let Some(anniversary) = sale.renews() {
            let then = self.on(sale.date.min(anniversary)).customer;
            let renewed = |line: &SaleLine, customer| line.seats_of(customer, |held| held.renewed_quantity);
            let is_for_it = |day: Option<Date>| day.is_some_and(|day| is_same_anniversary(day, anniversary));
            return is_for_it(then.renewed_early_for())
                && is_for_it(known.due_date())
                && self.closing(anniversary).is_none()
                && sale.lines.iter().any(|line| renewed(line, &then) > renewed(line, known));
        }
        let now = self.on(sale.date).customer;
        let mut charged = sale.licensed().filter(|(_, line)| !line.credit && sale.kind != QuoteKind::Renewal);
        charged.any(|(offer, line)| {
            let seats = |customer| line.seats_of(customer, Subscription::active);
            let stated = self.statements().rfind(|statement| statement.states_seats(&offer.product()));
            stated.is_some_and(|stated| seats(&stated.says).min(seats(&now)) >= line.added_to(seats(known)))
        })
    }

    /// The sale that renews the seats which this quote's early renewal left, and so stands on it.
    pub fn completes(&self, quote: u32) -> Option<&Sale> {
        let mut later = self.entries.iter().filter_map(Entry::sale).skip_while(|sale| sale.quote != quote);
        let anniversary = later.next().filter(|sale| sale.leaves_rest)?.renews()?;
        later.find(|sale| {
            !sale.leaves_rest && sale.renews().is_some_and(|day| is_same_anniversary(day, anniversary))
        })
    }
}

fn closes(entry: &Entry, anniversary: Date) -> bool {
    entry.closes().is_some_and(|day| is_same_anniversary(day, anniversary))
}
