//! An invoice from Adobe or another supplier, checked line by line and held against the sales.

mod bill_on;
mod charge;
mod check;
mod line;
mod line_check;
mod months;
mod orders;
mod prices;
mod report;
mod sales;
mod stated;
mod totals;

pub use check::{Evidence, check};
pub use line::{Form, Invoice, Line, Party, Stated, SumRow};
pub use report::{CheckedLine, Finding, PartyTotal, Problem, Report, Subject, Terms};
pub use sales::{Account, BilledSeats, Eves, OtherInvoice, Purchase, Records, SalesCheck};
