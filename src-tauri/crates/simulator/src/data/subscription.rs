//! What a customer holds.

use super::OfferId;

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
    /// The minimum of the high-growth offer that it renews at: 100, 250 or 500.
    pub growth_minimum: Option<u32>,
    /// Seats renewed early.
    pub renewed: u32,
    /// Whether it ended at the last anniversary.
    pub lapsed: bool,
    /// The id of its deployment; nothing in the customer's own country.
    pub deployment: Option<String>,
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
            growth_minimum: None,
            renewed: 0,
            lapsed: false,
            deployment: None,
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

    /// Puts it on the high-growth offer with this minimum.
    pub fn high_growth(mut self, minimum: u32) -> Self {
        self.growth_minimum = Some(minimum);
        self
    }

    /// Marks so many seats as renewed early. See [`Customer::renewed_early`](crate::Customer::renewed_early).
    pub fn renewed(mut self, quantity: u32) -> Self {
        self.renewed = quantity;
        self
    }

    /// Marks it as ended at the last anniversary: it has status 1004, and can be renewed late for 14 days.
    pub fn lapsed(mut self) -> Self {
        self.lapsed = true;
        self.renewing(0)
    }

    /// Places it in one of the customer's deployments.
    pub fn deployed(mut self, deployment: &str) -> Self {
        self.deployment = Some(deployment.to_owned());
        self
    }

    pub(crate) fn is_to(&self, offer_id: &str) -> bool {
        OfferId(&self.offer_id).product() == OfferId(offer_id).product()
    }

    /// The seats that the automatic renewal will order. A high-growth offer renews its minimum at least.
    pub(crate) fn left_to_renew(&self) -> u32 {
        match self.renewal_quantity {
            0 => 0,
            seats => seats.max(self.growth_minimum.unwrap_or(0)).saturating_sub(self.renewed),
        }
    }

    /// The high-growth offer of this term. With fewer seats than its minimum, it is only chosen for the next.
    pub(crate) fn growth_in_force(&self) -> Option<u32> {
        self.growth_minimum.filter(|minimum| self.quantity >= *minimum)
    }
}
