//! What is for sale: offers, their levels, and the lists that hold them.

mod attributes;
mod description;
mod descriptive;
mod level;
mod mark;
mod market;
mod month;
mod offer;
mod offer_id;
mod period;
mod price_list;
mod supplier;

pub use attributes::{Attribute, AttributeBuilder};
pub use description::Descriptions;
pub(crate) use description::product_line;
pub use descriptive::describes_offers;
pub use level::{Level, LevelKind};
pub use mark::{Mark, MarkKind, Setting, described};
pub use market::{Country, Segment};
pub use month::Month;
pub use offer::{Change, Offer};
pub use offer_id::{OfferId, ProductId, high_growth_label};
pub use period::{is_prorated, twelve_months};
pub use price_list::{Origin, PriceList};
pub use supplier::SupplierId;
