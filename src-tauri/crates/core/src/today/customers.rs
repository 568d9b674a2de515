//! A customer's tasks: their renewals, and the deadlines that Adobe sets them.

use jiff::{ToSpan, civil::Date};

use super::{DeclinedQuote, Task, TaskAction, TaskKind, WaitingQuote, kind::MONTHS_IN_VIEW, task::Subject};
use crate::{
    Commitment, Currency, Customer, CustomerId, DAYS_TO_COMPLY, Entry, LATE_DAYS, Ledger, Policy, PriceList,
    QuoteBasis, RenewalOutcome, Sale, Subscription, UncountedProduct, Weeks, is_same_anniversary,
    last_late_day,
};

/// How many days before the anniversary Adobe last takes a change to an automatic renewal.
pub(super) const DAYS_TO_CHANGE: i32 = 3;

/// How many days after an order Adobe still takes it back.
const DAYS_TO_RETURN: i32 = 14;

/// What a stored customer's tasks are worked out from.
#[derive(Debug, Clone, Copy)]
pub struct CustomerFacts<'a> {
    pub id: CustomerId,
    pub uid: &'a str,
    /// As they stand today.
    pub customer: &'a Customer,
    pub ledger: &'a Ledger,
    /// The latest first.
    pub quotes: &'a [WaitingQuote],
    /// The latest first.
    pub declined: &'a [DeclinedQuote],
    pub uncounted: &'a [UncountedProduct],
    pub today: Date,
}

impl CustomerFacts<'_> {
    /// The tasks of their renewals and commitments, those that are still far off included.
    pub fn tasks(&self) -> Vec<Task> {
        let customer = self.customer;
        if customer.left {
            return Vec::new();
        }
        let mut tasks = Vec::from_iter(self.overdue());
        for anniversary in [customer.renewed_early_for(), customer.anniversary].into_iter().flatten() {
            match self.ledger.closing(anniversary) {
                Some(closing) => tasks.extend(self.changed(anniversary, closing)),
                None if self.is_open(anniversary) => match self.declined(anniversary) {
                    Some(task) => tasks.push(task),
                    None => tasks
                        .extend(self.unquoted(anniversary).into_iter().chain([self.automatic(anniversary)])),
                },
                None => {}
            }
        }
        tasks.extend(customer.commitment_request.as_ref().and_then(|request| self.minimum_to_reach(request)));
        tasks.extend(self.commitment_end());
        tasks.retain(|task| task.days_left >= 0);
        tasks
    }

    /// Whether seats renew on a coming anniversary that is neither won nor lost.
    fn is_open(&self, anniversary: Date) -> bool {
        let customer = self.customer;
        // Seats that were renewed early count for the first of the coming days only.
        let is_first = customer.due_date() == Some(anniversary);
        let renews = |held: &Subscription| {
            customer.seats_after(held, anniversary) > if is_first { held.renewed_quantity } else { 0 }
        };
        customer.renewed.is_none_or(|won| won.anniversary != anniversary)
            && customer.subscriptions.iter().any(renews)
    }

    fn overdue(&self) -> Option<Task> {
        let anniversary = self.customer.overdue.as_ref()?.anniversary;
        let day = last_late_day(anniversary);
        let task = self.of_renewal(TaskKind::OverdueRenewal, "late", anniversary, day).worded(
            message!("The renewal of {} is overdue", self.customer.name),
            message!("It was due on {anniversary}. Adobe takes it until {day}."),
        );
        self.ledger.closing(anniversary).is_none().then_some(task)
    }

    fn unquoted(&self, anniversary: Date) -> Option<Task> {
        let task = self.of_renewal(TaskKind::UnquotedRenewal, "unquoted", anniversary, anniversary).worded(
            message!("The renewal of {} has no quote", self.customer.name),
            message!("The anniversary is {anniversary}."),
        );
        self.quote_for(anniversary).is_none().then_some(task)
    }

    fn automatic(&self, anniversary: Date) -> Task {
        let day = anniversary.saturating_sub(DAYS_TO_CHANGE.days());
        self.of_renewal(TaskKind::AutomaticRenewal, "automatic", anniversary, day).worded(
            message!("{} renews automatically on {anniversary}", self.customer.name),
            message!("Get their answer: Adobe takes changes until {day}."),
        )
    }

    /// A lost quote ends no subscription, so the user has to say whether the customer leaves.
    fn declined(&self, anniversary: Date) -> Option<Task> {
        let lost = self.declined.iter().find(|quote| is_same_anniversary(quote.anniversary, anniversary))?;
        if self.quote_for(anniversary).is_some_and(|quote| self.today <= quote.last_day) {
            return None;
        }
        let day = anniversary.saturating_sub(DAYS_TO_CHANGE.days());
        let task = self.of_renewal(TaskKind::DeclinedRenewal, "automatic", anniversary, day).worded(
            message!("{} declined {}, but still renews", self.customer.name, lost.number),
            message!("Adobe bills it on {anniversary}. Mark the renewal as lost, or quote it again."),
        );
        Some(Task {
            action: TaskAction::LoseRenewal,
            amounts: lost.amounts.clone(),
            stage: "/declined",
            ..task
        })
    }

    /// Pricedesk changes nothing at Adobe, where a renewal goes ahead as it stood whatever was agreed here.
    fn changed(&self, anniversary: Date, closing: &Entry) -> Option<Task> {
        let (name, day) = (&self.customer.name, anniversary.saturating_sub(DAYS_TO_CHANGE.days()));
        let differs = |sale: &Sale| {
            self.customer.subscriptions.iter().any(|held| held.renewing() != held.active())
                || sale.lines.iter().any(|line| line.code.is_some())
        };
        let (stage, title, detail) = match closing {
            Entry::Settlement(it) if it.outcome == RenewalOutcome::Lost => (
                "/lost",
                message!("Turn off the automatic renewal of {name}"),
                message!("It is lost. Turn it off by {day}, or Adobe bills it on {anniversary}."),
            ),
            Entry::Sale(sale) if !sale.early && differs(sale) => (
                "/won",
                message!("Change the automatic renewal of {name}"),
                message!("It was won with other seats or a code. Adobe takes changes until {day}."),
            ),
            _ => return None,
        };
        let task = self.of_renewal(TaskKind::ChangedRenewal, "automatic", anniversary, day);
        let amounts =
            closing.sale().map_or_else(|| self.ledger.paid_until(anniversary), |it| it.paid().collect());
        Some(Task { action: self.open_customer(), amounts, stage, ..task }.worded(title, detail))
    }

    fn minimum_to_reach(&self, request: &Commitment) -> Option<Task> {
        let start = request.start.filter(|_| request.is_accepted())?;
        let day = start.saturating_add(DAYS_TO_COMPLY.days());
        let detail = match request.licences {
            Some(minimum) => {
                let missing = minimum.checked_sub(self.counted_seats()).filter(|missing| *missing > 0)?;
                message!("They accepted {minimum} licences. Order {missing} more by {day}, or it lapses.")
            }
            None => message!("They accepted {} transactions. Order them by {day}.", request.consumables?),
        };
        let (label, action) =
            (format!("reach-{}", start.year()), TaskAction::QuoteSeats { customer: self.id });
        let task = self.subject().task(TaskKind::CommitmentToReach, &label, day, action);
        Some(task.worded(message!("{} has not reached their commitment", self.customer.name), detail))
    }

    /// Only the last one counts: a recommitment that is accepted takes over by itself.
    fn commitment_end(&self) -> Option<Task> {
        let day = self.customer.commitments(self.customer.anniversary).pop()?.end?;
        let label = format!("commitment-{}", day.year());
        let task = self.subject().task(TaskKind::CommitmentEnd, &label, day, self.open_customer());
        Some(task.worded(
            message!("The commitment of {} ends on {day}", self.customer.name),
            "Its level and locked prices end with it. Offer a new one.".into(),
        ))
    }

    /// The seats that count toward a commitment. A subscription's own name tells, so no list is needed.
    fn counted_seats(&self) -> u32 {
        let blank =
            QuoteBasis::new(&PriceList::new(Currency::USD, Vec::new()), Policy::default(), self.today);
        let mut basis = blank.for_customer(Some(self.customer.clone()));
        basis.uncounted = self.uncounted.to_vec();
        basis.counted_seats(Subscription::active)
    }

    /// A task that leads to the renewal's quote, or makes one.
    fn of_renewal(&self, kind: TaskKind, label: &str, anniversary: Date, day: Date) -> Task {
        let quote = self.quote_for(anniversary);
        let action = match quote {
            Some(quote) => TaskAction::OpenQuote { quote: quote.id },
            None => TaskAction::QuoteRenewal { customer: self.id },
        };
        let task = self.subject().task(kind, &format!("{label}-{}", anniversary.year()), day, action);
        let amounts = quote.map(|quote| quote.amounts.clone()).unwrap_or_default();
        Task { anniversary: Some(anniversary), amounts, ..task }
    }

    fn quote_for(&self, anniversary: Date) -> Option<&WaitingQuote> {
        self.quotes.iter().find(|quote| quote.renews.is_some_and(|day| is_same_anniversary(day, anniversary)))
    }

    fn open_customer(&self) -> TaskAction {
        TaskAction::OpenCustomer { customer: self.id }
    }

    fn subject(&self) -> Subject<'_> {
        Subject { uid: self.uid, name: &self.customer.name, customer: Some(self.id), today: self.today }
    }
}

/// The last day to return a sale's order, unless that has passed. `name` is the customer's, or else the quote's.
pub fn return_task(sale: &Sale, customer: Option<CustomerId>, name: &str, today: Date) -> Option<Task> {
    let ordered = day_of_order(sale);
    let day = ordered.saturating_add(DAYS_TO_RETURN.days());
    if day < today || sale.lines.is_empty() {
        return None;
    }
    let action = match customer {
        Some(customer) => TaskAction::OpenCustomer { customer },
        None => TaskAction::OpenQuote { quote: sale.quote },
    };
    let task =
        Subject { uid: &sale.uid, name, customer, today }.task(TaskKind::Return, "return", day, action);
    Some(Task { amounts: sale.paid().collect(), ..task }.worded(
        message!("The order of {name} can be returned until {day}"),
        message!("Counted from an order on {ordered}. Check that the seats are right."),
    ))
}

/// Nothing is ordered before it is won, and a renewal not before its anniversary unless it is an early one.
fn day_of_order(sale: &Sale) -> Date {
    sale.date.max(sale.renews().filter(|_| !sale.early).unwrap_or(sale.order_date))
}

/// The last day on which the customer may have a task that is not about a renewal. With a commitment, that
/// is the calendar's last day.
pub fn last_deadline(customer: &Customer, ledger: &Ledger) -> Option<Date> {
    // A commitment's days can follow from the anniversary, which moves on.
    if customer.commitment.is_some()
        || customer.commitment_request.is_some()
        || customer.recommitment_request.is_some()
    {
        return Some(Date::MAX);
    }
    let orders = ledger.entries.iter().filter_map(Entry::sale).map(day_of_order);
    orders.max().map(|day| day.saturating_add(DAYS_TO_RETURN.days()))
}

/// The weeks of the renewals that may have a task on today's list.
pub fn weeks_in_view(today: Date) -> Weeks {
    let last = today.saturating_add(MONTHS_IN_VIEW.months()).last_of_month();
    Weeks::between(today.saturating_sub(LATE_DAYS.days()), last)
}
