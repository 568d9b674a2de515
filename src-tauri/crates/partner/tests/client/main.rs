//! The clients against the simulator, and the readers against replies in the vendors' shapes.

mod accounts;
mod credentials;
mod orders;
mod paging;
mod previews;
mod price_lists;
mod promotions;
mod retries;
mod saved_lists;
mod saved_promotions;
mod support;
