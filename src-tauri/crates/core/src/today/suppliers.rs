//! A supplier whose list for this month has not come.

use jiff::{ToSpan, civil::Date};

use super::{Task, TaskAction, TaskKind, task::Subject};
use crate::{Month, SupplierId};

/// After so many months without a list, a supplier from whom no renewal is due counts as no longer used.
const MONTHS_UNTIL_UNUSED: i32 = 2;

/// What tells whether a supplier's list is missing.
#[derive(Debug, Clone, Copy)]
pub struct SupplierFacts<'a> {
    pub id: SupplierId,
    pub name: &'a str,
    /// The connection that its lists are fetched through.
    pub connection: Option<&'a str>,
    /// The month of its list that is in force.
    pub latest: Month,
    /// Whether it is the usual supplier of a customer whose renewal is on the list.
    pub has_renewals: bool,
}

impl SupplierFacts<'_> {
    /// The task to get this month's list, if that is missing and the supplier is still used.
    pub fn task(&self, today: Date) -> Option<Task> {
        let (month, latest) = (Month::of(today), self.latest);
        let is_recent = month.first_day().saturating_sub(MONTHS_UNTIL_UNUSED.months()) <= latest.first_day();
        if latest >= month || !(is_recent || self.has_renewals) {
            return None;
        }
        let action = match self.connection {
            Some(connection) => TaskAction::FetchList { connection: connection.into() },
            None => TaskAction::ImportList,
        };
        let subject = Subject { uid: &self.id.0.to_string(), name: self.name, customer: None, today };
        Some(subject.task(TaskKind::MissingList, "list", month.first_day(), action).worded(
            message!("{} has no list for {month}", self.name),
            message!("Until it is here, quotes take the prices of {latest}."),
        ))
    }
}
