use jiff::{ToSpan, civil::Date};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{
    Commitment, Goods, LinkedMembership, LockedPrice, OverdueRenewal, Profile, Redemption, SubSegment,
    Subscription, is_in_late_window,
};
use crate::{Country, Currency, CustomerId, Level, ProductId, Segment, SupplierId};

/// A customer, typed in or read from Adobe. Every part may be unknown.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct Customer {
    /// Nothing until the customer is stored.
    pub id: Option<CustomerId>,
    pub name: String,
    /// Adobe's customer id.
    pub adobe_id: Option<String>,
    pub profile: Profile,
    pub country: Option<Country>,
    pub segment: Option<Segment>,
    /// What kind of education customer it is; empty where that is not known.
    pub sub_segments: Vec<SubSegment>,
    /// A large government agency, which has its own price list and the levels 06 to 09.
    pub large_agency: bool,
    pub linked_membership: Option<LinkedMembership>,
    /// What a global customer pays in for the subscriptions that are in no deployment.
    pub home_currency: Option<Currency>,
    /// Whether they have gone to another reseller, or closed their account. Nothing of theirs renews then.
    pub left: bool,
    /// The supplier that the customer's licences are usually bought from.
    pub supplier: Option<SupplierId>,
    pub licences: Standing,
    pub consumables: Standing,
    /// The day on which all subscriptions renew; nothing before the first order.
    #[ts(type = "string | null")]
    pub anniversary: Option<Date>,
    /// After an early renewal, which moves the anniversary on at once: the day on which the other seats renew.
    #[ts(type = "string | null")]
    pub renewal_date: Option<Date>,
    /// Whether the first term is longer than a year, so that the anniversary may be further away.
    pub extended_term: bool,
    pub commitment: Option<Commitment>,
    /// A commitment that has been asked for. Once accepted, it holds from the order that reaches its minimum.
    pub commitment_request: Option<Commitment>,
    /// The commitment that takes over when the present one ends, once it is accepted.
    pub recommitment_request: Option<Commitment>,
    /// The supplier's prices at the start of a commitment, kept so that they outlive its list.
    pub locked_prices: Vec<LockedPrice>,
    pub subscriptions: Vec<Subscription>,
    /// Products that the customer had and has no more.
    pub once_owned: Vec<ProductId>,
    pub used_codes: Vec<Redemption>,
    /// A renewal that is won and takes effect at the anniversary.
    pub renewed: Option<Renewed>,
    /// The renewal before `anniversary`, while it is still open. Like `renewed`, it is worked out and cannot be typed.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[ts(optional)]
    pub overdue: Option<OverdueRenewal>,
}

/// Where a customer stands for licences, or for consumables.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct Standing {
    pub level: Option<Level>,
    /// Adobe's high-volume code, which selects rows of a price list. Not a promo code.
    pub discount_code: Option<String>,
}

/// The levels that a won renewal gives from its anniversary on.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct Renewed {
    #[ts(type = "string")]
    pub anniversary: Date,
    pub licences: Option<Level>,
    pub consumables: Option<Level>,
}

impl Customer {
    /// The customer's level and discount code for these goods.
    pub fn standing(&self, goods: Goods) -> &Standing {
        match goods {
            Goods::Licences => &self.licences,
            Goods::Consumables => &self.consumables,
        }
    }

    /// The customer's subscription to this product.
    pub fn subscription(&self, product: &ProductId) -> Option<&Subscription> {
        self.subscriptions.iter().find(|held| held.offer_id.product() == *product)
    }

    /// The customer's subscription to this product in a deployment, or at home.
    pub fn subscription_in(&self, product: &ProductId, deployment: Option<&str>) -> Option<&Subscription> {
        self.subscriptions
            .iter()
            .find(|held| held.offer_id.product() == *product && held.deployment_id() == deployment)
    }

    /// Makes one subscription of a file's several rows for it, as Adobe has it.
    pub(crate) fn join_rows(&mut self) {
        for row in std::mem::take(&mut self.subscriptions) {
            let is_same = |held: &&mut Subscription| {
                held.is_like(&row) && held.lapsed == row.lapsed && row.adobe_id.is_none()
            };
            let Some(held) = self.subscriptions.iter_mut().find(is_same) else {
                self.subscriptions.push(row);
                continue;
            };
            let renewing = held.renewing().saturating_add(row.renewing());
            held.quantity = held.quantity.saturating_add(row.quantity);
            held.renewed_quantity = held.renewed_quantity.saturating_add(row.renewed_quantity);
            held.renews = renewing > 0;
            held.renewal_quantity = Some(renewing).filter(|seats| ![0, held.quantity].contains(seats));
        }
    }

    /// The first anniversary that is not before `day`.
    pub fn next_anniversary(&self, day: Date) -> Option<Date> {
        let known = self.anniversary?;
        let behind = (day.year() - known.year()).max(0);
        (behind..=behind + 1)
            .filter_map(|years| known.checked_add(years.years()).ok())
            .find(|next| *next >= day)
    }

    /// Moves a past anniversary on, and lets the renewal that has happened take effect.
    pub fn roll_forward(&mut self, today: Date) {
        if let Some(day) = self.renewed_early_for().filter(|day| *day < today) {
            self.renew(day, today);
        }
        if let Some(day) = self.anniversary.filter(|anniversary| *anniversary < today) {
            self.renew(day, today);
            self.anniversary = self.next_anniversary(today);
            self.extended_term = false;
        }
    }

    fn renew(&mut self, day: Date, today: Date) {
        if let Some(renewed) = self.renewed.take() {
            self.licences.level = renewed.licences.or(self.licences.level);
            self.consumables.level = renewed.consumables.or(self.consumables.level);
        }
        for held in std::mem::take(&mut self.subscriptions) {
            match self.seats_after(&held, day) {
                0 if held.lapsed && is_in_late_window(day, today) => self.subscriptions.push(held),
                0 => self.once_owned.push(held.offer_id.product()),
                quantity => self.subscriptions.push(Subscription {
                    quantity,
                    renewal_quantity: None,
                    opted_code: None,
                    renewed_quantity: 0,
                    high_growth: self.high_growth_on(&held, day),
                    ..held
                }),
            }
        }
        self.renewal_date = None;
        self.once_owned.sort();
        self.once_owned.dedup();
    }

    /// The seats that a subscription has after the renewal on `day`, those that were renewed early included.
    pub fn seats_after(&self, held: &Subscription, day: Date) -> u32 {
        let renewing = match held.renewing() {
            0 => 0,
            seats => seats.max(self.high_growth_on(held, day).unwrap_or_default()),
        };
        renewing.max(held.renewed_quantity)
    }
}
