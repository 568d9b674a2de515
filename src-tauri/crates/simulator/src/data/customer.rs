//! A customer's account.

use jiff::civil::{Date, date};

use super::{OfferId, Order, OrderLine, Promotion};

/// The resellers' ids and names.
pub(crate) const RESELLERS: [(&str, &str); 2] =
    [("5005000001", "Example Software Supply"), ("5005000002", "Example Public Sector IT")];

/// A customer: commercial, in the United States and billed in dollars unless the fields say otherwise.
#[derive(Clone, Debug)]
pub struct Customer {
    /// Adobe's customer number.
    pub id: String,
    /// The company's name.
    pub name: String,
    /// The reseller that lists the customer.
    pub reseller_id: String,
    /// `COM`, `EDU` or `GOV`.
    pub segment: String,
    /// Two letters.
    pub country: String,
    /// The currency of renewals and past orders.
    pub currency: String,
    /// The licence level, such as `02`.
    pub level: Option<String>,
    /// The tier for transactions, such as `T2`.
    pub tier: Option<String>,
    /// A high-volume code, which selects rows of the price list.
    pub discount_code: Option<String>,
    /// The end of the current term. A customer who has never ordered has none.
    pub anniversary: Option<Date>,
    /// A three-year commitment.
    pub commitment: Option<Commitment>,
    /// What the customer holds.
    pub subscriptions: Vec<Subscription>,
    /// Past orders, which also tell the codes used and the products once owned.
    pub orders: Vec<Order>,
}

/// A three-year commitment.
#[derive(Clone, Debug)]
pub struct Commitment {
    /// Only `COMMITTED` and `ACTIVE` lock prices.
    pub status: String,
    /// The day that decides the locked prices.
    pub start: Date,
    /// The last day.
    pub end: Date,
    /// Licences committed to, or 0.
    pub licences: u32,
    /// Transactions committed to, or 0.
    pub transactions: u32,
}

/// Seats of one product.
#[derive(Clone, Debug)]
pub struct Subscription {
    /// Adobe's subscription id.
    pub id: String,
    /// The product's offer at the base level.
    pub offer_id: String,
    /// Seats held now.
    pub quantity: u32,
    /// Seats that renew by themselves; 0 turns that off.
    pub renewal_quantity: u32,
    /// The code chosen for the renewal.
    pub code: Option<String>,
    /// Whether Adobe has withdrawn the product.
    pub retired: bool,
}

impl Customer {
    /// A customer who has never ordered.
    pub fn new(id: &str, name: &str) -> Self {
        Self {
            id: id.to_owned(),
            name: name.to_owned(),
            reseller_id: RESELLERS[0].0.to_owned(),
            segment: "COM".to_owned(),
            country: "US".to_owned(),
            currency: "USD".to_owned(),
            level: None,
            tier: None,
            discount_code: None,
            anniversary: None,
            commitment: None,
            subscriptions: Vec::new(),
            orders: Vec::new(),
        }
    }

    /// Sets the licence level.
    pub fn level(mut self, level: &str) -> Self {
        self.level = Some(level.to_owned());
        self
    }

    /// Sets the end of the current term.
    pub fn anniversary(mut self, anniversary: Date) -> Self {
        self.anniversary = Some(anniversary);
        self
    }

    /// Commits to so many licences.
    pub fn commitment(mut self, start: Date, end: Date, licences: u32) -> Self {
        let status = "COMMITTED".to_owned();
        self.commitment = Some(Commitment { status, start, end, licences, transactions: 0 });
        self
    }

    /// Adds a subscription.
    pub fn subscribed(mut self, subscription: Subscription) -> Self {
        self.subscriptions.push(subscription);
        self
    }

    /// Adds an order to the history.
    pub fn ordered(mut self, order: Order) -> Self {
        self.orders.push(order);
        self
    }

    /// Adds an order of one seat that used this code.
    pub fn redeemed(self, code: &str, offer_id: &str, day: Date) -> Self {
        let order = self.next_order("NEW", day).line(offer_id, 1, Some(code));
        self.ordered(order)
    }

    /// Adds an order of one seat, long ago.
    pub fn once_owned(self, offer_id: &str) -> Self {
        let order = self.next_order("NEW", date(2020, 1, 15)).line(offer_id, 1, None);
        self.ordered(order)
    }

    pub(crate) fn next_order(&self, order_type: &str, day: Date) -> Order {
        let tail = self.id.get(3..).unwrap_or(&self.id);
        Order::new(&format!("9{tail}{:02}", self.orders.len() + 1), order_type, day)
    }

    /// The commitment, if it locks prices on that day.
    pub(crate) fn commitment_on(&self, day: Date) -> Option<&Commitment> {
        self.commitment.as_ref().filter(|commitment| {
            matches!(commitment.status.as_str(), "COMMITTED" | "ACTIVE") && day <= commitment.end
        })
    }

    pub(crate) fn purchases(&self) -> impl Iterator<Item = (&Order, &OrderLine)> {
        (self.orders.iter())
            .filter(|order| order.is_complete() && order.order_type != "RETURN")
            .flat_map(|order| order.lines.iter().map(move |line| (order, line)))
    }

    pub(crate) fn subscription_to(&self, offer_id: &str) -> Option<&Subscription> {
        let product = OfferId(offer_id).product();
        self.subscriptions.iter().find(|held| OfferId(&held.offer_id).product() == product)
    }

    pub(crate) fn has_owned(&self, offer_id: &str) -> bool {
        let product = OfferId(offer_id).product();
        self.subscription_to(offer_id).is_some()
            || self.purchases().any(|(_, line)| OfferId(&line.offer_id).product() == product)
    }

    pub(crate) fn first_use_of(&self, promotion: &Promotion) -> Option<&Order> {
        self.purchases()
            .filter(|(_, line)| line.code.as_ref().is_some_and(|code| promotion.answers_to(code)))
            .map(|(order, _)| order)
            .min_by_key(|order| order.date)
    }

    /// Whether the customer used this reusable promotion in time and still has it on that day.
    pub(crate) fn holds(&self, promotion: &Promotion, day: Date) -> bool {
        promotion.is_locked_on(day)
            && self.first_use_of(promotion).is_some_and(|order| order.date <= promotion.end)
    }
}

impl Subscription {
    /// A subscription whose seats all renew.
    pub fn new(id: &str, offer_id: &str, quantity: u32) -> Self {
        Self {
            id: id.to_owned(),
            offer_id: offer_id.to_owned(),
            quantity,
            renewal_quantity: quantity,
            code: None,
            retired: false,
        }
    }

    /// Chooses a code for the renewal.
    pub fn opted_into(mut self, code: &str) -> Self {
        self.code = Some(code.to_owned());
        self
    }

    /// Renews so many seats; 0 turns automatic renewal off.
    pub fn renewing(mut self, quantity: u32) -> Self {
        self.renewal_quantity = quantity;
        self
    }

    /// Marks the product as withdrawn: its renewal line has status 1004.
    pub fn retired(mut self) -> Self {
        self.retired = true;
        self
    }
}
