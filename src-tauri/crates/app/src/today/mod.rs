//! Today: the short list of what needs the reseller, and its deadlines as a calendar.

mod book;
mod calendar;
mod done;

use std::collections::{BTreeSet, HashMap};

use pricedesk_core::{
    Note, Paid,
    today::{self, Task, TaskAction, TaskRow},
};
use serde::Serialize;
use ts_rs::TS;

use crate::{App, Date, Look, Reach, Result, customers::Occasion, store::Memo};

/// The list that was last worked out, by its day and its owner.
pub(crate) type TodayMemo = Memo<(Date, Option<String>), TodaysTasks>;

/// What needs the reseller today.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct TodaysTasks {
    /// By urgency, and then by money.
    pub rows: Vec<TaskRow>,
    /// The keys of the tasks that would be on the list, had they not been ticked off.
    pub done: Vec<String>,
    /// The owners of all customers, to choose from.
    pub owners: Vec<String>,
    /// Whether the tasks are the demo's, which they are while nothing real is stored.
    pub demo: bool,
    /// Whether there is neither a customer nor a quote yet.
    pub is_blank: bool,
    /// The list to quote a renewal from.
    pub list: Option<u32>,
    pub notes: Vec<Note>,
}

impl App {
    /// Whether Today has anything to go on. It reads no record, so the window can ask before it first paints.
    pub fn has_customers_or_quotes(&self) -> Result<bool> {
        self.store.read(|db| book::has_customers_or_quotes(db, book::is_demo(db)?))
    }

    /// Today's list: everyone's, or that of one owner's customers.
    pub fn todays_tasks(&self, owner: Option<&str>) -> Result<TodaysTasks> {
        let key = (self.today(), owner.map(String::from));
        Ok(TodaysTasks::clone(&*self.tasks.get(&self.store, key, || self.work_out_tasks(owner, None))?))
    }

    /// The same, or at first just its rows of the renewals that are overdue or all but due.
    pub fn look_at_today(&self, owner: Option<&str>, reach: Reach) -> Result<Look<TodaysTasks>> {
        let is_kept = self.tasks.holds(&self.store, &(self.today(), owner.map(String::from)));
        match self.horizon(reach, self.today(), is_kept)? {
            None => self.todays_tasks(owner).map(Look::whole),
            horizon => self.work_out_tasks(owner, horizon).map(Look::part),
        }
    }

    fn work_out_tasks(&self, owner: Option<&str>, horizon: Option<Date>) -> Result<TodaysTasks> {
        let book = self.book(owner, book::Sight::up_to(horizon))?;
        let mut tasks = self.dated_tasks(&book)?;
        tasks.retain(|task| task.is_shown(self.today()));
        let mut notes = Vec::new();
        // A fault in the pricing rules costs the figures, and must not hide a deadline.
        let mut note = |error: crate::Error| {
            notes.push(Note::warning(&error.code, message!("Some amounts and margins are missing. {error}")));
        };
        if horizon.is_some() {
            tasks.retain(|task| task.kind.is_imminent());
        } else {
            tasks.extend(self.missing_lists(&book, &tasks)?);
            tasks.extend(self.thin_margins(&book).map_err(&mut note).unwrap_or_default());
        }
        let ticked = self.done_tasks()?;
        let (done, mut tasks): (Vec<_>, Vec<_>) =
            tasks.into_iter().partition(|task| ticked.contains_key(&task.key()));
        self.price_unquoted(&book, &mut tasks).unwrap_or_else(&mut note);
        notes.dedup();
        Ok(TodaysTasks {
            rows: today::rows(tasks),
            done: done.iter().map(Task::key).collect(),
            is_blank: !self.has_customers_or_quotes()?,
            list: self.list_for_renewals()?,
            owners: book.owners,
            demo: book.demo,
            notes,
        })
    }

    /// Gives the renewals that have no quote the amounts that the list of renewals shows.
    fn price_unquoted(&self, book: &book::Book, tasks: &mut [Task]) -> Result<()> {
        let is_unquoted = |task: &Task| matches!(task.action, TaskAction::QuoteRenewal { .. });
        let records: HashMap<_, _> = book.customers.iter().map(|record| (record.id, record)).collect();
        let unquoted = tasks.iter().filter(|task| is_unquoted(task));
        let unquoted: BTreeSet<_> = unquoted.filter_map(|task| task.customer.zip(task.anniversary)).collect();
        if unquoted.is_empty() {
            return Ok(());
        }
        let occasion = |(id, anniversary)| Some(Occasion { record: records.get(&id)?, anniversary });
        let occasions: Vec<_> = unquoted.into_iter().filter_map(occasion).collect();
        let renewals = self.renewals_on(&*self.list_to_renew_from(None)?, &occasions)?;
        let renewals: HashMap<_, _> =
            renewals.iter().map(|row| ((Some(row.customer), Some(row.anniversary)), row)).collect();
        for task in tasks.iter_mut().filter(|task| is_unquoted(task)) {
            let Some(row) = renewals.get(&(task.customer, task.anniversary)) else { continue };
            let others = row.other_totals.iter().map(|other| (other.currency, other.totals.customer));
            let all = [(row.currency, row.totals.customer)].into_iter().chain(others);
            let known: Option<_> =
                all.map(|(currency, amount)| Some(Paid { currency, amount: amount? })).collect();
            task.amounts = known.unwrap_or_default();
        }
        Ok(())
    }
}
