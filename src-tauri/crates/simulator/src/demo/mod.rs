//! The demo's offers, promotions and customers. The product names are Adobe's; every id, price,
//! code and company is made up.

mod account;
mod customers;
mod offers;
mod products;
mod promotions;
mod switch_paths;

use jiff::civil::Date;

use self::{customers::customers, offers::offers, promotions::promotions, switch_paths::switch_paths};
use crate::{
    Data,
    api::{Heading, flex_discounts, price_list},
    data::Offers,
};

impl Data {
    /// The demo: a list for any month, and promotions and customers dated around `today`.
    pub fn demo(today: Date) -> Self {
        let mut data = Self::empty(today)
            .with_promotions(promotions(today))
            .with_customers(customers(today))
            .with_switch_paths(switch_paths());
        data.offers = Offers::Made(offers);
        data
    }
}

/// A whole v3 price list for North America, commercial, in dollars, with every attribute.
///
/// `list_type` is `STANDARD` or `3YC`; any other gives a list without offers.
pub fn price_list_reply(month: Date, list_type: &str) -> String {
    market_list_reply(month, list_type, ["NA", "COM", "USD"])
}

/// The same for any region, segment and currency, and for `STD-LGA` too.
pub fn market_list_reply(month: Date, list_type: &str, [region, segment, currency]: [&str; 3]) -> String {
    let heading = Heading { region, segment, currency, month: month.first_of_month(), list_type };
    let offers = offers(heading.segment, heading.currency, month);
    price_list::whole_reply(&heading, &offers).to_string()
}

/// Every listed promotion for commercial customers, in one reply: reusable and expired ones too.
pub fn promotions_reply(today: Date) -> String {
    flex_discounts::whole_reply(&promotions(today), "COM", today).to_string()
}
