use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{Customer, Subscription};
use crate::{Buyer, CodeUse, History, Order, Phase, ProductId, Promotion, same_code};

/// A promo code that a customer has used.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct Redemption {
    pub code: String,
    /// What it was used on; nothing stands for every product that the code covers.
    pub product: Option<ProductId>,
    #[ts(type = "string | null")]
    pub date: Option<Date>,
    /// Used on a switch order, so that it does not return by itself at renewal.
    pub on_switch: bool,
}

impl Redemption {
    fn is_for(&self, product: &ProductId) -> bool {
        self.product.as_ref().is_none_or(|used_on| used_on == product)
    }
}

impl Customer {
    /// The customer as a promotion sees them.
    pub fn buyer(&self) -> Buyer {
        let held = self.subscriptions.iter().map(|subscription| subscription.offer_id.product());
        let discounted = self.used_codes.iter().filter_map(|used| used.product.clone());
        let owned = held.chain(self.once_owned.iter().cloned()).chain(discounted).collect();
        let used = self.used_codes.iter().map(|used| CodeUse { code: used.code.clone(), date: used.date });
        Buyer { country: self.country, history: Some(History { owned, used: used.collect() }) }
    }

    /// Whether the customer has used `code` on this product.
    pub fn has_used(&self, code: &str, product: &ProductId) -> bool {
        self.used_codes.iter().any(|used| same_code(&used.code, code) && used.is_for(product))
    }

    /// Narrows each reusable promotion that has ended by `day` to the products that the customer used it on.
    pub fn narrow(&self, promotions: &mut [Promotion], day: Date) {
        for promotion in promotions.iter_mut().filter(|promotion| promotion.phase(day) == Phase::Locked) {
            let uses = self.used_codes.iter().filter(|used| promotion.was_used(&used.code, used.date));
            let products: Option<Vec<_>> = uses.map(|used| used.product.clone()).collect();
            let kept: Vec<_> =
                products.into_iter().flatten().filter(|product| promotion.covers(product)).collect();
            if !kept.is_empty() {
                promotion.products = kept;
            }
        }
    }

    /// The code that a subscription renews with on `day`: the one it opted into, else the reusable one used last.
    pub fn renewal_code(
        &self,
        subscription: &Subscription,
        known: &[Promotion],
        day: Date,
    ) -> Option<String> {
        if let Some(opted) = subscription.opted_code.as_ref().filter(|code| !code.trim().is_empty()) {
            return Some(opted.clone());
        }
        let product = subscription.offer_id.product();
        let uses = || self.used_codes.iter().filter(|used| used.is_for(&product));
        let still_locked = |used: &Redemption| {
            known.iter().any(|promotion| {
                promotion.was_used(&used.code, used.date)
                    && promotion.covers(&product)
                    && promotion.lock_end.is_some_and(|lock_end| day <= lock_end)
            })
        };
        let began_on_switch = |used: &Redemption| {
            let first =
                uses().filter(|other| same_code(&other.code, &used.code)).min_by_key(|other| other.date);
            first.is_some_and(|first| first.on_switch)
        };
        let last =
            uses().filter(|used| still_locked(used) && !began_on_switch(used)).max_by_key(|used| used.date);
        last.map(|used| used.code.clone())
    }

    /// Adds the products and codes of Adobe's completed orders to the customer's history.
    pub fn learn_from(&mut self, orders: &[Order]) {
        for order in orders.iter().filter(|order| order.is_complete() && !order.is_return()) {
            for line in &order.lines {
                let product = line.offer_id.product();
                if let Some(code) = line.applied_code() {
                    let on_switch = order.kind.eq_ignore_ascii_case("SWITCH");
                    self.redeem(Redemption {
                        code: code.into(),
                        product: Some(product.clone()),
                        date: order.date,
                        on_switch,
                    });
                }
                let held = self.subscription(&product).is_some();
                if !held && !self.once_owned.contains(&product) {
                    self.once_owned.push(product);
                }
            }
        }
    }

    /// Records the use of a code, once.
    pub fn redeem(&mut self, redemption: Redemption) {
        if !self.used_codes.contains(&redemption) {
            self.used_codes.push(redemption);
        }
    }
}
