//! What needs the reseller today: which tasks there are, from which day each shows, and how they make a short list.

mod customers;
mod kind;
mod quotes;
mod rows;
mod suppliers;
mod task;

pub use customers::{CustomerFacts, last_deadline, return_task, weeks_in_view};
pub use kind::{DAYS_IMMINENT, TaskKind, Urgency};
pub use quotes::{DeclinedQuote, NewCost, WaitingQuote};
pub use rows::{TaskRow, rows};
pub use suppliers::SupplierFacts;
pub use task::{Task, TaskAction};
