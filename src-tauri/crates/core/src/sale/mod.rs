//! Sales and statements, and what a customer holds by them.
//!
//! Nothing overwrites a customer. Their [`Ledger`] keeps what was said about them and what was sold to them, in the
//! order in which it became known, and [`Ledger::on`] works out the rest. So any entry can be taken out again.

mod agreed;
mod difference;
mod holdings;
mod invoicing;
mod ledger;
mod news;
mod profile_facts;
mod repeats;
mod restating;
mod seats;
mod statement;
mod weeks;
mod yearly;

pub use agreed::{Paid, Sale, SaleLine};
pub use difference::{SeatChange, seat_changes};
pub use holdings::{Contradiction, Holdings};
pub use invoicing::{InvoiceRow, InvoiceWords, Revenue, SaleInvoice};
pub use ledger::{Entry, Ledger, RenewalOutcome, RenewalState, Settlement};
pub use news::Extent;
pub use statement::{Statement, StatementSource};
pub use weeks::Weeks;
