//! The tasks of a quote that waits for the customer's answer.

use jiff::{ToSpan, civil::Date};

use super::{Task, TaskAction, TaskKind, task::Subject};
use crate::{CustomerId, Figures, Message, Money, Month, Paid, Percent};

/// A quote that has been expired, and not followed up, for so many days has been given up.
const DAYS_UNTIL_FORGOTTEN: i32 = 60;

/// A quote that is neither won nor lost.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct WaitingQuote {
    pub id: u32,
    pub uid: String,
    pub number: String,
    /// Its number, and its customer if it names one.
    pub name: String,
    pub customer: Option<CustomerId>,
    /// The anniversary, if it is a renewal.
    pub renews: Option<Date>,
    pub sent: Option<Date>,
    pub last_day: Date,
    pub follow_up: Option<Date>,
    /// Empty while a price is unknown.
    pub amounts: Vec<Paid>,
}

/// A stored customer's renewal quote that was lost.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct DeclinedQuote {
    pub number: String,
    pub customer: CustomerId,
    pub anniversary: Date,
    /// Empty where a price is unknown.
    pub amounts: Vec<Paid>,
}

/// What a quote would cost on a newer list.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct NewCost {
    pub list: u32,
    pub list_name: String,
    pub month: Month,
    pub quoted_cost: Money,
    /// The new cost, and the customer price as quoted.
    pub figures: Figures,
}

impl WaitingQuote {
    /// Its follow-up and its last day, those that are still far off included.
    pub fn tasks(&self, today: Date) -> Vec<Task> {
        [self.follow_up_task(today), self.expiry(today)].into_iter().flatten().collect()
    }

    /// Whether its last day, its follow-up and its renewal are all so long past that it has been given up.
    pub fn is_forgotten(&self, today: Date) -> bool {
        let days = [self.follow_up, self.renews].into_iter().flatten();
        days.fold(self.last_day, Date::max).saturating_add(DAYS_UNTIL_FORGOTTEN.days()) < today
    }

    /// The task for a dearer list that leaves less than the `least` margin, or without one earns nothing.
    pub fn margin_task(&self, new: &NewCost, least: Option<Percent>, today: Date) -> Option<Task> {
        let (figures, list) = (new.figures, &new.list_name);
        let earns_nothing = figures.profit().is_some_and(|profit| profit <= Money::ZERO);
        let is_thin = least.map_or(earns_nothing, |least| figures.earns_less_than(least));
        if figures.cost? <= new.quoted_cost || !is_thin {
            return None;
        }
        let detail = match figures.margin().zip(least) {
            Some((margin, least)) => {
                message!("On “{list}” it earns {}, and your minimum is {}.", margin.worded(), least.worded())
            }
            None if figures.cost == figures.customer => message!("On “{list}” it earns nothing."),
            None => message!("On “{list}” it costs more than the customer pays."),
        };
        let action = TaskAction::Reprice { quotes: vec![self.id], list: new.list };
        let label = format!("margin-{}", figures.cost?);
        let task = self.task(TaskKind::ThinMargin, &label, new.month.first_day(), action, today);
        Some(task.worded(message!("A new list leaves too little margin on {}", self.name), detail))
    }

    fn follow_up_task(&self, today: Date) -> Option<Task> {
        let day = self.follow_up.filter(|_| !self.is_forgotten(today))?;
        let task = self.task(TaskKind::FollowUp, "follow-up", day, self.open(), today);
        Some(task.worded(message!("Follow up {}", self.name), self.standing(today)))
    }

    /// An expired quote stays only while its renewal is ahead, which would otherwise pass as quoted.
    fn expiry(&self, today: Date) -> Option<Task> {
        let title = match self.renews {
            _ if today <= self.last_day => message!("{} is about to expire", self.name),
            Some(day) if today <= day => message!("{} has expired before the renewal", self.name),
            _ => return None,
        };
        let task = self.task(TaskKind::ExpiringQuote, "expiry", self.last_day, self.open(), today);
        Some(task.worded(title, self.standing(today)))
    }

    fn standing(&self, today: Date) -> Message {
        let sent = self.sent.map_or_else(|| "Not sent yet.".into(), |day| message!("Sent on {day}."));
        if today <= self.last_day {
            message!("{sent} It is valid until {}.", self.last_day)
        } else {
            message!("{sent} It was valid until {}.", self.last_day)
        }
    }

    fn open(&self) -> TaskAction {
        TaskAction::OpenQuote { quote: self.id }
    }

    fn task(&self, kind: TaskKind, label: &str, day: Date, action: TaskAction, today: Date) -> Task {
        let subject = Subject { uid: &self.uid, name: &self.name, customer: self.customer, today };
        Task { amounts: self.amounts.clone(), ..subject.task(kind, label, day, action) }
    }
}
