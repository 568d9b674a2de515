//! What a customer may see. Everything is withheld unless it is named here.

use pricedesk_core::{Money, Offer};

use super::columns::attribute;
use crate::{
    Error, Result,
    table::{Column, Table},
};

impl Table {
    /// Refuses a table in which a customer price is the cost for want of a rule.
    pub fn check_customer_copy(&self) -> Result<()> {
        let rows = match self.rows_at_cost() {
            0 => return Ok(()),
            1 => "1 row has".into(),
            many => message!("{many} rows have"),
        };
        let message = message!(
            "A customer's copy would show your cost: {rows} no street price and no pricing rule. \
         Set a markup or a margin first."
        );
        Err(Error::input("at-cost", message))
    }
}

pub(super) fn may_show(table: &Table, column: &Column) -> bool {
    use Column::*;
    match column {
        OfferId | Product | Family | Level | Segment | DiscountCode | FirstOrderDate | LastOrderDate
        | Change | ChangeDate | Street | Customer | PromoCode | PromoCustomer => true,
        Cost | Markup | Margin | PromoCost | PromoMarkup | PromoMargin | Notes | OtherCost(_) | Cheapest => {
            false
        }
        Attribute(_) => attribute(table, column).is_some_and(|column| column.only_describes()),
    }
}

/// The id of a column's heading in the catalogue. A list's own column keeps the heading that it came with.
pub(super) fn heading_id(column: &Column) -> Option<&'static str> {
    Some(match column {
        Column::OfferId => "offer-id",
        Column::Product => "product",
        Column::Family => "family",
        Column::Level => "level",
        Column::Segment => "segment",
        Column::DiscountCode => "volume-code",
        Column::FirstOrderDate => "first-order-date",
        Column::LastOrderDate => "last-order-date",
        Column::Change => "change",
        Column::ChangeDate => "change-date",
        Column::Street => "street-price",
        Column::Customer => "customer-price",
        Column::PromoCode => "promo-code",
        Column::PromoCustomer => "promo-price",
        _ => return None,
    })
}

/// A customer price as the customer gets it: blank where it is 0 only because the list says "on request".
pub fn offered_price(offer: &Offer, price: Option<Money>) -> Option<Money> {
    price.filter(|price| *price != Money::ZERO || !offer.is_on_request())
}
