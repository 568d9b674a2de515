//! Makes a short list of any number of tasks.

use std::{
    cmp::Reverse,
    collections::{BTreeMap, HashSet},
};

use serde::Serialize;
use ts_rs::TS;

use super::{Task, TaskAction, TaskKind, Urgency};
use crate::{Message, Money, Month, Paid};

/// How many of a row's tasks come with it. The others move up as these are done.
const MOST_MEMBERS: usize = 50;

/// How many of a row's tasks are named under its title.
const MOST_NAMED: usize = 2;

/// One task, or several of a kind as one.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct TaskRow {
    #[serde(flatten)]
    pub task: Task,
    pub urgency: Urgency,
    /// The [`Task::key`] of each task that it stands for.
    pub keys: Vec<String>,
    /// The soonest of several tasks. Empty in the row of a single one.
    pub members: Vec<Task>,
    /// How many of several tasks are not in the sums, for want of a price.
    pub unpriced: usize,
}

/// The rows by urgency, and then by money. A missing list leads its urgency, since the other work is priced on it.
pub fn rows(mut tasks: Vec<Task>) -> Vec<TaskRow> {
    drop_repeated_expiries(&mut tasks);
    let mut alike = BTreeMap::<_, Vec<_>>::new();
    for task in tasks {
        let month = (task.kind == TaskKind::UnquotedRenewal).then(|| Month::of(task.day));
        let list = task.action.repricing().map(|(_, list)| list);
        alike.entry((task.kind, month, list)).or_default().push(task);
    }
    let mut rows = Vec::new();
    for ((kind, month, list), mut tasks) in alike {
        tasks.sort_by_key(|task| (task.day, Reverse(stake(task))));
        // Two are as quickly read as their summary, unless one step serves both.
        let most_apart = if matches!(kind, TaskKind::UnquotedRenewal | TaskKind::ThinMargin) { 1 } else { 2 };
        if tasks.len() > most_apart {
            // The row keeps its id while its tasks come and go.
            let part = month.map(Month::compact).or(list.map(|id| id.to_string())).unwrap_or_default();
            rows.push(TaskRow::of_many(format!("{kind:?}{part}"), tasks));
        } else {
            rows.extend(tasks.into_iter().map(TaskRow::of_one));
        }
    }
    rows.sort_by_key(|TaskRow { urgency, task, .. }| {
        (*urgency, task.kind != TaskKind::MissingList, Reverse(stake(task)))
    });
    rows
}

/// A valid quote's last day needs no row of its own while another task leads to that quote.
fn drop_repeated_expiries(tasks: &mut Vec<Task>) {
    let quote = |task: &Task| match task.action {
        TaskAction::OpenQuote { quote } => Some(quote),
        _ => None,
    };
    let is_expiry = |task: &Task| task.kind == TaskKind::ExpiringQuote;
    let led_to: HashSet<_> = tasks.iter().filter(|task| !is_expiry(task)).filter_map(quote).collect();
    tasks.retain(|task| {
        !(is_expiry(task) && task.days_left >= 0 && quote(task).is_some_and(|it| led_to.contains(&it)))
    });
}

/// For ranking only: the largest amount, whatever its currency.
fn stake(task: &Task) -> Option<Money> {
    task.amounts.iter().map(|paid| paid.amount).max()
}

impl TaskRow {
    fn of_one(task: Task) -> Self {
        let (urgency, keys) = (task.kind.urgency(task.days_left), vec![task.key()]);
        Self { task, urgency, keys, members: Vec::new(), unpriced: 0 }
    }

    /// `members` are of one kind, the soonest first.
    fn of_many(id: String, mut members: Vec<Task>) -> Self {
        let first = &members[0];
        let (count, month) = (members.len(), Month::of(first.day));
        let named = Message::join(members.iter().take(MOST_NAMED).map(|task| &task.name), ", ");
        let detail =
            if count > MOST_NAMED { message!("{named} and {} more", count - MOST_NAMED) } else { named };
        let task = Task {
            id,
            name: String::new(),
            amounts: sums(&members),
            action: common_action(&members, month),
            customer: None,
            anniversary: None,
            ..first.clone()
        };
        let task = task.worded(first.kind.title_of_many(count, month), detail);
        let keys = members.iter().map(Task::key).collect();
        let unpriced = members.iter().filter(|it| it.amounts.is_empty() && !task.amounts.is_empty()).count();
        members.truncate(MOST_MEMBERS);
        Self { keys, members, unpriced, ..Self::of_one(task) }
    }
}

fn common_action(members: &[Task], month: Month) -> TaskAction {
    match (members[0].kind, members[0].action.repricing()) {
        (TaskKind::UnquotedRenewal, _) => TaskAction::QuoteRenewals {
            month,
            customers: members.iter().filter_map(|task| task.customer).collect(),
        },
        (TaskKind::OverdueRenewal, _) => TaskAction::ShowRenewals,
        (_, Some((_, list))) => {
            let quotes =
                members.iter().filter_map(|task| task.action.repricing()).flat_map(|(quotes, _)| quotes);
            TaskAction::Reprice { quotes: quotes.copied().collect(), list }
        }
        _ => TaskAction::ShowEach,
    }
}

fn sums(tasks: &[Task]) -> Vec<Paid> {
    let mut sums = Vec::new();
    tasks.iter().flat_map(|task| &task.amounts).for_each(|paid| paid.add_to(&mut sums));
    sums.sort_by_key(|paid| paid.currency);
    sums
}
