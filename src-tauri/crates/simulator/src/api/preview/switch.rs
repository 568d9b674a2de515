//! `PREVIEW_SWITCH`: seats moved to a dearer product during a term.

use super::{
    Preview,
    pricing::Terms,
    request::PreviewRequest,
    wanted::{Wanted, unknown_subscription},
};
use crate::{
    Offer, Subscription,
    api::{Refusal, order_json::Line},
    data::{OfferId, product_in},
    ordering::{
        Period,
        levels::{Levels, Volume},
    },
};

impl<'a> Preview<'a> {
    /// The line that is charged, and the one that is credited.
    pub(super) fn switch(&self, request: &'a PreviewRequest) -> Result<Vec<Line<'a>>, Refusal> {
        let (customer, today) = (self.customer, self.data.today);
        let ([line], [cancelling]) = (&request.line_items[..], &request.cancelling_items[..]) else {
            return Err(Refusal::new(400, "2152", "Only one item supported for switch."));
        };
        if cancelling.reference != line.number {
            return Err(Refusal::new(400, "2153", "Line item and cancelling line item mismatch."));
        }
        if Some(cancelling.quantity) != line.quantity {
            let message = "Switch plan error: Requested quantity and cancel quantity must be equal.";
            return Err(Refusal::new(400, "2149", message));
        }
        let held = customer.active().find(|held| held.id == cancelling.subscription_id);
        let held = held.filter(|held| held.deployment == line.deployment_id);
        let held = held.ok_or_else(|| unknown_subscription(cancelling.number))?;
        let new = self.wanted(line, None)?;
        self.check_switch(held, &new)?;

        // The seats are not new, so they reach no higher level.
        let levels = Levels::in_term(customer, Volume::default(), today);
        let period = Period::to_anniversary(today, customer);
        let terms = Terms { customer, levels, start: today, period, code_day: today };
        let old = Wanted {
            number: cancelling.number,
            offer_id: &held.offer_id,
            code: None,
            subscription: Some(held),
            ..new
        };
        let (charged, credited) = (self.price(&new, &terms)?, self.price(&old, &terms)?);
        let total = |line: &Line| line.charge.as_ref().map(|charge| charge.total);
        if total(&charged) < total(&credited) {
            return Err(unsupported());
        }
        Ok(vec![charged, Line { cancelled_for: Some(line.number), status: "", ..credited }])
    }

    fn check_switch(&self, held: &Subscription, new: &Wanted) -> Result<(), Refusal> {
        if self.customer.renewal_date.is_some_and(|day| self.data.today < day) {
            return Err(Refusal::new(400, "3131", "Early renewal in progress. Invalid order type."));
        }
        if new.quantity > held.quantity {
            let message =
                "Requested quantity must be less than or equal to the active subscription quantity.";
            return Err(Refusal::new(400, "2151", message));
        }
        let barred = |offer: &Offer| offer.is_credit_pack() || offer.is_sign();
        if held.growth_minimum.or(new.growth_minimum).is_some()
            || product_in(&self.offers, &held.offer_id).is_some_and(barred)
        {
            return Err(unsupported());
        }
        let allowed = self.data.switch_paths.iter().any(|path| {
            held.is_to(&path.from)
                && OfferId(&path.to).product() == OfferId(new.offer_id).product()
                && (path.partial || new.quantity == held.quantity)
        });
        allowed.then_some(()).ok_or(Refusal::new(400, "2150", "Switch path validity check failed."))
    }
}

fn unsupported() -> Refusal {
    Refusal::new(400, "2154", "Upgrade not supported")
}
