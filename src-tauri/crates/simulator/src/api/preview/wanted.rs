//! The checks that a line passes in every kind of preview.

use super::{
    Preview,
    request::{RequestLine, at_line},
};
use crate::{
    Deployment, Subscription,
    api::Refusal,
    data::{OfferId, product_in},
    ordering::levels::Volume,
};

const MOST_TEAM_LICENCES: i64 = 10_000;
const MOST_ENTERPRISE_LICENCES: i64 = 200_000;

/// A line that has passed its checks and awaits its level and price.
pub(super) struct Wanted<'a> {
    pub number: i64,
    pub offer_id: &'a str,
    pub quantity: u32,
    pub code: Option<&'a str>,
    /// The subscription that it renews.
    pub subscription: Option<&'a Subscription>,
    pub deployment: Option<&'a Deployment>,
    /// The minimum of the high-growth offer that it is priced at.
    pub growth_minimum: Option<u32>,
}

impl Wanted<'_> {
    pub fn is_retired(&self) -> bool {
        self.subscription.is_some_and(|held| held.retired)
    }
}

impl<'a> Preview<'a> {
    pub(super) fn wanted(
        &self,
        line: &'a RequestLine,
        subscription: Option<&'a Subscription>,
    ) -> Result<Wanted<'a>, Refusal> {
        let id = OfferId(&line.offer_id);
        if id.segment() != self.customer.segment {
            return Err(ineligible(line.number, "INELIGIBLE_MARKET_SEGMENT"));
        }
        let offer = product_in(&self.offers, id.0).filter(|offer| offer.listed || subscription.is_some());
        let offer = offer.ok_or_else(|| unknown_offer(line.number))?;
        if offer.sub_segment().is_some_and(|only| Some(only) != self.customer.sub_segment.as_deref()) {
            return Err(ineligible(line.number, "INELIGIBLE_MARKET_SEGMENT"));
        }
        let large = offer.is_enterprise() || OfferId(&offer.id).is_consumable();
        let most = if large { MOST_ENTERPRISE_LICENCES } else { MOST_TEAM_LICENCES };
        let quantity = line.quantity.or(subscription.map(|held| held.quantity.into()));
        let quantity = quantity.ok_or_else(|| Refusal::missing("quantity"))?;
        let held = match subscription {
            Some(held) => held.renewed,
            None => self.held(line).map_or(0, |held| held.quantity),
        };
        let least = offer.least_quantity().saturating_sub(held).max(1);
        if !(least.into()..=most).contains(&quantity) {
            return Err(out_of_range(line.number));
        }
        Ok(Wanted {
            number: line.number,
            offer_id: &line.offer_id,
            quantity: quantity as u32,
            code: line.flex_discount_codes.first().map(String::as_str),
            subscription,
            deployment: self.deployment(line, subscription)?,
            growth_minimum: id.growth_minimum().or(subscription.and_then(|held| held.growth_minimum)),
        })
    }

    /// The subscription that a line adds to. A global customer has one in each deployment.
    pub(super) fn held(&self, line: &RequestLine) -> Option<&'a Subscription> {
        self.customer
            .active()
            .find(|held| held.is_to(&line.offer_id) && held.deployment == line.deployment_id)
    }

    fn deployment(
        &self,
        line: &RequestLine,
        subscription: Option<&Subscription>,
    ) -> Result<Option<&'a Deployment>, Refusal> {
        let customer = self.customer;
        let id = line.deployment_id.as_ref().or(subscription.and_then(|held| held.deployment.as_ref()));
        let deployment = id.and_then(|id| customer.deployment(id));
        let currency = deployment.map_or(&customer.currency, |deployment| &deployment.currency);
        let is_global = !customer.deployments.is_empty();
        if id.is_some() && !is_global {
            Err(at_line(line.number, "2139", "Deployment not allowed for this contract"))
        } else if id.is_some() && deployment.is_none() {
            Err(Refusal::new(404, "2138", "Invalid Deployment").detail(format!("Line Item: {}", line.number)))
        } else if is_global && currency != self.currency {
            Err(at_line(line.number, "2137", "Currency code not aligned"))
        } else {
            Ok(deployment)
        }
    }

    /// What the lines count toward a level.
    pub(super) fn volume(&self, lines: &[Wanted]) -> Volume {
        let living = lines.iter().filter(|line| !line.is_retired());
        Volume::of(&self.offers, living.map(|line| (line.offer_id, line.quantity)))
    }

    /// What so many seats of each of the customer's subscriptions count toward a level.
    pub(super) fn volume_held(&self, seats: impl Fn(&Subscription) -> u32) -> Volume {
        let living = self.customer.active().filter(|held| !held.retired);
        Volume::of(&self.offers, living.map(|held| (held.offer_id.as_str(), seats(held))))
    }
}

pub(super) fn unknown_offer(number: i64) -> Refusal {
    at_line(number, "2122", "Line item Offer ID is invalid")
}

pub(super) fn out_of_range(number: i64) -> Refusal {
    at_line(number, "2120", "Line item quantity out of range")
}

pub(super) fn ineligible(number: i64, reason: &str) -> Refusal {
    Refusal::new(400, "2129", "Customer is not eligible to purchase Offer ID")
        .detail(format!("Line Item: {number}, Reason: {reason}"))
}

pub(super) fn unknown_subscription(number: i64) -> Refusal {
    at_line(number, "3115", "Invalid Customer or Subscription ID")
}
