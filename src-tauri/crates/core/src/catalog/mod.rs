//! What is for sale: offers, their levels, and the lists that hold them.

mod attributes;
mod level;
mod market;
mod month;
mod offer;
mod offer_id;
mod period;
mod price_list;

pub use attributes::{Attribute, AttributeBuilder};
pub use level::{Level, LevelKind};
pub use market::{Country, Segment};
pub use month::Month;
pub use offer::{Change, Offer};
pub use offer_id::{OfferId, ProductId};
pub use period::{is_prorated, twelve_months};
pub use price_list::{Origin, PriceList};
