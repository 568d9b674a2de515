use jiff::civil::Date;
use serde::Serialize;
use ts_rs::TS;

use super::TaskKind;
use crate::{CustomerId, Message, Month, Paid, Parts};

/// One thing to do.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct Task {
    /// Stays the same when the day moves. That of a deadline is unique beyond this computer.
    pub id: String,
    pub kind: TaskKind,
    /// The last day to do it, or else the day since which it is due.
    #[ts(type = "string")]
    pub day: Date,
    /// Negative once the day has passed.
    pub days_left: i32,
    /// The customer, the quote or the supplier.
    pub name: String,
    pub title: String,
    #[serde(default, skip_serializing_if = "Parts::is_left_out")]
    pub title_parts: Parts,
    pub detail: String,
    #[serde(default, skip_serializing_if = "Parts::is_left_out")]
    pub detail_parts: Parts,
    /// The customer price that is at stake before tax, in each currency. Empty where it is not known.
    pub amounts: Vec<Paid>,
    pub action: TaskAction,
    pub customer: Option<CustomerId>,
    /// The renewal that it is about.
    #[ts(type = "string | null")]
    pub anniversary: Option<Date>,
    /// Tells apart the tasks that one deadline can call for, such as to ask a customer and then to tell Adobe.
    #[serde(skip)]
    pub(super) stage: &'static str,
}

/// The next step.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum TaskAction {
    QuoteRenewal {
        customer: CustomerId,
    },
    QuoteRenewals {
        month: Month,
        /// Theirs alone: the month may have others that are quoted, overdue or ticked off.
        customers: Vec<CustomerId>,
    },
    /// Marks the task's renewal as lost.
    LoseRenewal,
    ShowRenewals,
    QuoteSeats {
        customer: CustomerId,
    },
    OpenCustomer {
        customer: CustomerId,
    },
    OpenQuote {
        quote: u32,
    },
    Reprice {
        quotes: Vec<u32>,
        list: u32,
    },
    ImportList,
    FetchList {
        connection: String,
    },
    /// The row's tasks have no step in common.
    ShowEach,
}

impl TaskAction {
    /// The quotes to reprice, and the list to do it from.
    pub(super) fn repricing(&self) -> Option<(&[u32], u32)> {
        match self {
            Self::Reprice { quotes, list } => Some((quotes, *list)),
            _ => None,
        }
    }
}

/// Whom or what tasks are about, on the day that they are worked out.
pub(super) struct Subject<'a> {
    pub(super) uid: &'a str,
    pub(super) name: &'a str,
    pub(super) customer: Option<CustomerId>,
    pub(super) today: Date,
}

impl Subject<'_> {
    /// A task without words. `label` tells it from the subject's others, and must not change: calendars know it.
    pub(super) fn task(&self, kind: TaskKind, label: &str, day: Date, action: TaskAction) -> Task {
        Task {
            id: format!("{label}-{}", self.uid),
            kind,
            day,
            days_left: day.since(self.today).map_or(0, |span| span.get_days()),
            name: self.name.into(),
            title: String::new(),
            title_parts: Parts::default(),
            detail: String::new(),
            detail_parts: Parts::default(),
            amounts: Vec::new(),
            action,
            customer: self.customer,
            anniversary: None,
            stage: "",
        }
    }
}

impl Task {
    /// Whether it is near enough to be on the list.
    pub fn is_shown(&self, today: Date) -> bool {
        self.kind.shown_from(self.day) <= today
    }

    /// Names the task on its day, so that one which was ticked off comes back when its day or its stage changes.
    pub fn key(&self) -> String {
        format!("{}/{}{}", self.id, self.day, self.stage)
    }

    pub(super) fn worded(self, title: Message, detail: Message) -> Self {
        Self {
            title: title.text,
            title_parts: title.parts,
            detail: detail.text,
            detail_parts: detail.parts,
            ..self
        }
    }
}
