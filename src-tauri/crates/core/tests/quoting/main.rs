//! Quotes, customers and orders.

mod codes;
mod commitments;
mod counting;
mod customers;
mod descriptions;
mod groups;
mod high_growth;
mod levels;
mod manual_renewals;
mod mistakes;
mod new_commitments;
mod own_lines;
mod paste;
mod paste_doubts;
mod previews;
mod programme;
mod proration;
mod support;
mod three_years;
mod totals;
mod upgrades;
mod warnings;
