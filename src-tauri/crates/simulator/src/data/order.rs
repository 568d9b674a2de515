//! An order in a customer's history.

use jiff::civil::Date;

/// A past order. Its prices are worked out from the offers of its month.
#[derive(Clone, Debug)]
pub struct Order {
    /// Adobe's order number.
    pub id: String,
    /// `NEW`, `RENEWAL`, `RETURN` or `SWITCH`.
    pub order_type: String,
    /// The day it was placed.
    pub date: Date,
    /// Only a complete order, `1000`, has prices. One that was wholly returned is `1008`.
    pub status: String,
    /// The order that a return takes back, and whose prices it has.
    pub reference: Option<String>,
    /// What was ordered.
    pub lines: Vec<OrderLine>,
    /// What a switch took away.
    pub cancelled: Vec<OrderLine>,
}

/// One line of a past order.
#[derive(Clone, Debug)]
pub struct OrderLine {
    /// The offer, at the level that was charged.
    pub offer_id: String,
    /// Licences or transactions.
    pub quantity: u32,
    /// The promo code that applied.
    pub code: Option<String>,
}

impl Order {
    /// A complete order without lines.
    pub fn new(id: &str, order_type: &str, date: Date) -> Self {
        Self {
            id: id.to_owned(),
            order_type: order_type.to_owned(),
            date,
            status: "1000".to_owned(),
            reference: None,
            lines: Vec::new(),
            cancelled: Vec::new(),
        }
    }

    /// Adds a line.
    pub fn line(mut self, offer_id: &str, quantity: u32, code: Option<&str>) -> Self {
        let (offer_id, code) = (offer_id.to_owned(), code.map(str::to_owned));
        self.lines.push(OrderLine { offer_id, quantity, code });
        self
    }

    /// Adds the seats that a switch took away.
    pub fn cancelling(mut self, offer_id: &str, quantity: u32) -> Self {
        self.cancelled.push(OrderLine { offer_id: offer_id.to_owned(), quantity, code: None });
        self
    }

    pub(crate) fn is_complete(&self) -> bool {
        self.status == "1000"
    }
}
