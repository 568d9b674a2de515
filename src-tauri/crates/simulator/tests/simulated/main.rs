//! The simulator itself: as strict as the vendors' pages, and true to their printed figures.

mod accounts;
mod client;
mod commitments;
mod demo;
mod faults;
mod gate;
mod groups;
mod manual_renewals;
mod previews;
mod price_lists;
mod program;
mod promotions;
mod renewals;
mod switches;
