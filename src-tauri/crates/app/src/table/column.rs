use pricedesk_core::SupplierId;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

/// A column of the price table.
#[derive(Debug, Clone, PartialEq, Eq, Hash, Serialize, Deserialize, TS)]
#[serde(rename_all = "snake_case")]
#[ts(rename = "TableColumn")]
pub enum Column {
    OfferId,
    Product,
    Family,
    Level,
    Segment,
    DiscountCode,
    FirstOrderDate,
    LastOrderDate,
    Change,
    ChangeDate,
    Street,
    Cost,
    Customer,
    Markup,
    Margin,
    PromoCode,
    PromoCost,
    PromoCustomer,
    PromoMarkup,
    PromoMargin,
    Notes,
    /// One of the list's further columns, by its heading.
    Attribute(String),
    /// The cost at another supplier.
    OtherCost(SupplierId),
    /// The supplier with the lowest cost.
    Cheapest,
}
