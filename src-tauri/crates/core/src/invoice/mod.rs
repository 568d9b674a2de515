//! Adobe's invoice, checked line by line, with what to bill on.

mod bill_on;
mod charge;
mod check;
mod line;
mod line_check;
mod months;
mod orders;
mod prices;
mod report;
mod stated;
mod totals;

pub use check::{Evidence, check};
pub use line::{Invoice, Line, Party, Stated};
pub use report::{CheckedLine, Finding, PartyTotal, Problem, Report};
