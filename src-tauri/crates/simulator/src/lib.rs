//! Adobe's VIP Marketplace and AppXite's promotions proxy as an HTTP server on loopback.
//!
//! The demo connection and the tests talk to it through the real client. It shares no code with
//! the rest of Pricedesk and does its own arithmetic, so a test against it compares two
//! implementations.
//!
//! ```no_run
//! use pricedesk_simulator::{Data, Fault, Simulator};
//!
//! let simulator = Simulator::start(Data::demo(jiff::civil::date(2026, 3, 2)))?;
//! simulator.inject(Fault::drop_connection().on("/v3/pricelist").nth(2));
//! println!("{}", simulator.url());
//! # Ok::<(), std::io::Error>(())
//! ```

mod amount;
mod api;
mod calendar;
mod data;
pub mod demo;
mod ordering;
mod server;

pub use amount::Amount;
pub use api::credentials::{APPXITE_KEY, APPXITE_REFERER, APPXITE_TOKEN, CLIENT_ID, CLIENT_SECRET};
pub use data::{
    Commitment, Customer, Data, Deployment, Offer, Order, OrderLine, Outcome, Promotion, Subscription,
    SwitchPath,
};
pub use server::{Call, Fault, Simulator};
