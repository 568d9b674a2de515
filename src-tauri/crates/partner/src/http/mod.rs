//! What every call shares: where it may go, its retries and limits, paging, and what a failure says.

mod endpoint;
mod paging;
mod proxy;
mod refusal;
mod secrets;
mod sentences;
mod transport;

pub use endpoint::Endpoint;
pub(crate) use paging::{Listing, Page, is_past_the_end, silently};
pub use paging::{MOST_ITEMS, MOST_PAGES, Progress};
pub use proxy::{ProxyAddress, Route};
pub(crate) use secrets::header;
pub(crate) use sentences::code_refusal;
pub use transport::{MOST_REPLY_BYTES, Options};
pub(crate) use transport::{Service, Transport};
