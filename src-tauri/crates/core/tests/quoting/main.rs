//! Quotes, customers and orders.

mod codes;
mod commitments;
mod customers;
mod descriptions;
mod levels;
mod mistakes;
mod paste;
mod paste_doubts;
mod previews;
mod proration;
mod support;
mod totals;
mod warnings;
