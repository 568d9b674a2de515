//! HTTP clients for Adobe's VIP Marketplace and AppXite, and readers of their saved replies.
//!
//! Both clients only read and preview. Their errors are sentences for the user and never hold a secret.

#[macro_use(message)]
extern crate pricedesk_core as _;

mod adobe;
mod appxite;
mod error;
mod http;
mod promotions;
mod saved;
mod wire;

pub use adobe::{Adobe, AdobeAccount, Api, PriceFilters, PriceListQuery, new_customer_id};
pub use appxite::{AppXite, AppXiteAccount};
pub use error::{Blame, Error, Refusal};
pub use http::{Endpoint, MOST_ITEMS, MOST_PAGES, MOST_REPLY_BYTES, Options, Progress, ProxyAddress, Route};
pub use promotions::PromotionQuery;
pub use saved::{read_order_and_customer, read_price_list, read_price_list_with_notes, read_promotions};
pub use wire::{
    account::{Account, Holdings},
    price_list::ListWithNotes,
};
