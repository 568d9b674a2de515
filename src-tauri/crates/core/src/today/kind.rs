//! The kinds of task, and what differs between them.

use jiff::{ToSpan, civil::Date};
use serde::Serialize;
use ts_rs::TS;

use super::customers::DAYS_TO_CHANGE;
use crate::{LATE_DAYS, Message, Month};

/// How many months after this one Today looks ahead. No task of a renewal has a longer notice.
pub(super) const MONTHS_IN_VIEW: i32 = 2;

/// An [imminent](TaskKind::is_imminent) task's anniversary is at most so many days away.
pub const DAYS_IMMINENT: i32 = DAYS_TO_CHANGE + NOTICE_OF_AUTOMATIC;

const NOTICE_OF_AUTOMATIC: i32 = 7;

/// What a task is about. Among equal amounts, the list keeps this order.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum TaskKind {
    MissingList,
    OverdueRenewal,
    /// A renewal that was lost, or won with changes, so that Adobe's automatic one would be wrong.
    ChangedRenewal,
    /// A renewal whose quote was lost, and which is neither quoted again nor marked as lost.
    DeclinedRenewal,
    /// A renewal without an answer, which Adobe is about to make as it stands.
    AutomaticRenewal,
    UnquotedRenewal,
    ThinMargin,
    CommitmentToReach,
    CommitmentEnd,
    FollowUp,
    ExpiringQuote,
    Return,
}

/// How soon a task has to be done.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum Urgency {
    Now,
    Soon,
    Later,
}

impl TaskKind {
    /// Whether it is about a renewal that is overdue or all but due, and still has no answer.
    pub fn is_imminent(self) -> bool {
        matches!(self, Self::OverdueRenewal | Self::AutomaticRenewal)
    }

    /// The first day on which a task for `day` is on the list.
    pub(super) fn shown_from(self, day: Date) -> Date {
        let notice = match self {
            // Renewals are quoted a month at a time, so a month comes into view whole.
            Self::UnquotedRenewal => return day.first_of_month().saturating_sub(MONTHS_IN_VIEW.months()),
            Self::MissingList | Self::ThinMargin | Self::CommitmentToReach => return Date::MIN,
            Self::OverdueRenewal => LATE_DAYS,
            Self::CommitmentEnd => 60,
            Self::DeclinedRenewal => 50,
            Self::ChangedRenewal => 14,
            Self::AutomaticRenewal => NOTICE_OF_AUTOMATIC,
            Self::ExpiringQuote => 7,
            Self::Return => 3,
            Self::FollowUp => 0,
        };
        day.saturating_sub(notice.days())
    }

    pub(super) fn urgency(self, days_left: i32) -> Urgency {
        let (now, soon) = match self {
            Self::OverdueRenewal => return Urgency::Now,
            // These need the customer's answer before their day.
            Self::UnquotedRenewal | Self::CommitmentEnd | Self::CommitmentToReach => (10, 30),
            Self::DeclinedRenewal => (7, 30),
            // Few orders are returned, so the chance to do so must not crowd out the work.
            Self::Return => return Urgency::Soon,
            _ => (1, 14),
        };
        match days_left {
            days if days <= now => Urgency::Now,
            days if days <= soon => Urgency::Soon,
            _ => Urgency::Later,
        }
    }

    /// What a calendar calls the task's day. Nothing where that is no deadline.
    pub fn deadline(self) -> Option<&'static str> {
        Some(match self {
            Self::MissingList | Self::UnquotedRenewal | Self::ThinMargin => return None,
            Self::OverdueRenewal => "Last day to renew late",
            Self::AutomaticRenewal | Self::DeclinedRenewal | Self::ChangedRenewal => {
                "Last day to change the automatic renewal"
            }
            Self::CommitmentToReach => "Last day to reach the commitment",
            Self::CommitmentEnd => "Commitment ends",
            Self::FollowUp => "Follow up",
            Self::ExpiringQuote => "Quote's last day",
            Self::Return => "Last day to return the order",
        })
    }

    /// How many days before the deadline a calendar reminds of it.
    pub fn reminder_days(self) -> u32 {
        match self {
            Self::CommitmentEnd => 30,
            Self::CommitmentToReach | Self::AutomaticRenewal | Self::DeclinedRenewal => 7,
            _ => 1,
        }
    }

    /// The title of a row that stands for several tasks, the first of them in `month`.
    pub(super) fn title_of_many(self, count: usize, month: Month) -> Message {
        match self {
            Self::MissingList => message!("{count} suppliers have no list for {month}"),
            Self::OverdueRenewal => message!("{count} renewals are overdue"),
            Self::ChangedRenewal => message!("{count} automatic renewals have to be changed at Adobe"),
            Self::DeclinedRenewal => message!("{count} customers declined their quote, but still renew"),
            Self::AutomaticRenewal => {
                message!("{count} customers renew automatically, and have not answered")
            }
            Self::UnquotedRenewal => message!("{count} renewals in {month} have no quote"),
            Self::ThinMargin => message!("A new list leaves too little margin on {count} quotes"),
            Self::CommitmentToReach => message!("{count} commitments are not reached yet"),
            Self::CommitmentEnd => message!("{count} commitments are about to end"),
            Self::FollowUp => message!("{count} quotes are to be followed up"),
            Self::ExpiringQuote => message!("{count} quotes are running out"),
            Self::Return => message!("The time to return {count} orders is running out"),
        }
    }
}
