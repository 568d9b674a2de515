//! What a customer may see. Everything is withheld unless it is named here.

use pricedesk_core::Attribute;

use super::columns::attribute;
use crate::{
    Error, Result,
    table::{Column, Table},
};

/// Further columns that only describe the product, in lower case and without spaces. A distributor's other
/// columns, and any free text, may hold a cost under any heading.
const DESCRIPTIVE: [&str; 16] = [
    "duration",
    "language",
    "leveldetail",
    "leveldetails",
    "marketsegment",
    "metric",
    "operatingsystem",
    "platform",
    "pool",
    "productdescription",
    "productfamily",
    "producttype",
    "producttypedetail",
    "segment",
    "users",
    "version",
];

impl Table {
    /// Refuses a table in which a customer price is the cost for want of a rule.
    pub fn check_customer_copy(&self) -> Result<()> {
        let rows = match self.rows_at_cost() {
            0 => return Ok(()),
            1 => "1 row has".to_owned(),
            many => format!("{many} rows have"),
        };
        let message = format!(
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
        Cost | Markup | Margin | PromoCost | PromoMarkup | PromoMargin | Notes => false,
        Attribute(_) => attribute(table, column).is_some_and(only_describes),
    }
}

fn only_describes(attribute: &Attribute) -> bool {
    let name: String = attribute.name.chars().filter(|letter| letter.is_alphanumeric()).collect();
    DESCRIPTIVE.contains(&name.to_lowercase().as_str())
        && !attribute.values.iter().any(|value| holds_amount(value))
}

/// Whether the text has a number with one or two decimal places, as a price would.
fn holds_amount(text: &str) -> bool {
    let digits = |from: &[u8]| from.iter().take_while(|byte| byte.is_ascii_digit()).count();
    let text = text.as_bytes();
    let mut marks =
        text.windows(2).enumerate().filter(|(_, pair)| matches!(pair, [b'0'..=b'9', b'.' | b',']));
    marks.any(|(place, _)| matches!(digits(&text[place + 2..]), 1 | 2))
}
