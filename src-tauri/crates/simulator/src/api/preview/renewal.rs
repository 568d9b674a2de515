//! `PREVIEW_RENEWAL`: without lines the automatic renewal, with lines an early or a late one.

use jiff::civil::Date;

use super::{
    Preview,
    pricing::Terms,
    request::{RequestLine, at_line},
    wanted::{Wanted, out_of_range, unknown_subscription},
};
use crate::{
    Customer, Subscription,
    api::{Refusal, order_json::Line},
    data::Window,
    ordering::{
        Period, complying,
        levels::{Levels, Volume},
        renewal_code,
    },
};

/// The one currency in which the automatic renewal is priced.
pub(super) fn automatic_currency(customer: &Customer, with_prices: bool) -> Result<&str, Refusal> {
    let renewing = customer.active().filter(|held| held.left_to_renew() > 0);
    let mut currencies = renewing.map(|held| customer.currency_of(held));
    let first = currencies.next().unwrap_or(&customer.currency);
    match with_prices && currencies.any(|other| other != first) {
        true => Err(Refusal::new(400, "2148", "Invalid pricing request for multiple currencies.")),
        false => Ok(first),
    }
}

impl<'a> Preview<'a> {
    pub(super) fn automatic_renewal(&self) -> Result<Vec<Line<'a>>, Refusal> {
        let customer = self.customer;
        let start = customer.renews_on().unwrap_or(self.data.today);
        let renewing = customer.active().filter(|held| held.left_to_renew() > 0);
        let lines = (1..).zip(renewing).map(|(number, held)| Wanted {
            number,
            offer_id: &held.offer_id,
            quantity: held.left_to_renew(),
            code: renewal_code(self.data, customer, held),
            subscription: Some(held),
            deployment: held.deployment.as_ref().and_then(|id| customer.deployment(id)),
            growth_minimum: held.growth_minimum,
        });
        let lines: Vec<_> = lines.collect();
        if lines.is_empty() && customer.active().any(|held| held.renewed > 0) {
            return Err(Refusal::new(400, "2164", "All subscriptions are already renewed."));
        }
        if lines.is_empty() {
            let message = "Please review the renewal settings. Auto-renewal needs to be turned on for at least 1 quantity";
            return Err(Refusal::new(400, "2136", message));
        }
        let volume = self.volume(&lines) + self.volume_held(|held| held.renewed);
        self.price_renewal(&lines, volume, start, start)
    }

    pub(super) fn manual_renewal(&self, lines: &'a [RequestLine]) -> Result<Vec<Line<'a>>, Refusal> {
        let today = self.data.today;
        let wanted = |line| self.wanted(line, self.renewed_by(line)?);
        let lines = lines.iter().map(wanted).collect::<Result<Vec<_>, _>>()?;
        let window = self.customer.window_on(today);
        let (start, done) = match window.ok_or(Refusal::new(400, "3122", "Not within Renewal Window"))? {
            Window::Early(start) => {
                self.check_early(&lines)?;
                (start, self.volume_held(|held| held.renewed))
            }
            Window::Late(start) => {
                check_late(&lines)?;
                // What is active after the anniversary has renewed by itself.
                (start, self.volume_held(|held| held.quantity))
            }
        };
        let still_to_come = |held: &Subscription| {
            let ordered = lines.iter().filter(|line| line.subscription.is_some_and(|own| own.id == held.id));
            let left = if start > today { held.left_to_renew() } else { 0 };
            left.saturating_sub(ordered.map(|line| line.quantity).sum())
        };
        let volume = self.volume(&lines) + done;
        self.check_minimum(volume + self.volume_held(still_to_come), start)?;
        // All currencies share one level, though a preview prices only one of them.
        let abroad = |held: &Subscription| self.customer.currency_of(held) != self.currency;
        let is_global = !self.customer.deployments.is_empty();
        let abroad = self.volume_held(|held| if is_global && abroad(held) { still_to_come(held) } else { 0 });
        self.price_renewal(&lines, volume + abroad, start, today)
    }

    /// The subscription that a line names. Only a product that the customer does not hold needs none.
    fn renewed_by(&self, line: &RequestLine) -> Result<Option<&'a Subscription>, Refusal> {
        let mut of_product = self.customer.subscriptions.iter().filter(|held| held.is_to(&line.offer_id));
        match &line.subscription_id {
            Some(id) => of_product
                .find(|held| held.id == *id)
                .map(Some)
                .ok_or_else(|| unknown_subscription(line.number)),
            None if of_product.any(|held| held.deployment == line.deployment_id) => {
                Err(Refusal::missing("subscriptionId"))
            }
            None => Ok(None),
        }
    }

    /// One early order renews seats that are held, or adds to what is wholly renewed, but does not do both.
    fn check_early(&self, lines: &[Wanted]) -> Result<(), Refusal> {
        let committed = self.customer.commitment_on(self.data.today).is_some();
        if self.customer.is_in_last_committed_term(self.data.today) {
            return Err(Refusal::new(
                400,
                "3133",
                "Early renewal is not allowed for customers in final 3YC term.",
            ));
        }
        if let Some(line) = lines.iter().find(|line| line.is_retired() && !committed) {
            return Err(at_line(line.number, "3132", "Ineligible product for orderType."));
        }
        let unrenewed =
            |line: &Wanted| line.subscription.map_or(0, |held| held.quantity.saturating_sub(held.renewed));
        let renews_held_seats = lines.iter().any(|line| unrenewed(line) > 0);
        let lapsed = |line: &Wanted| line.subscription.is_some_and(|held| held.lapsed);
        match lines.iter().find(|line| lapsed(line) || (renews_held_seats && line.quantity > unrenewed(line)))
        {
            Some(line) => Err(not_for_renewal(line)),
            None => Ok(()),
        }
    }

    fn check_minimum(&self, next_term: Volume, start: Date) -> Result<(), Refusal> {
        let Some(made) = self.customer.commitment_on(start) else { return Ok(()) };
        if next_term.licences < made.licences.into() || next_term.transactions < made.transactions.into() {
            let message = "Update could not be performed because it would create an invalid renewal order";
            return Err(Refusal::new(400, "3120", message).detail("Below the minimum commit quantity"));
        }
        Ok(())
    }

    fn price_renewal(
        &self,
        lines: &[Wanted<'a>],
        volume: Volume,
        start: Date,
        order_day: Date,
    ) -> Result<Vec<Line<'a>>, Refusal> {
        let committed = complying(self.customer, volume, order_day);
        let customer = committed.as_ref().unwrap_or(self.customer);
        let levels = Levels::at_renewal(customer, volume, start);
        let terms = Terms { customer, levels, start, period: Period::year_from(start), code_day: order_day };
        for line in lines {
            if line.growth_minimum != line.subscription.and_then(|held| held.growth_minimum) {
                self.check_new_growth(line, &terms)?;
            }
        }
        lines.iter().map(|line| self.price(line, &terms)).collect()
    }
}

/// A late order renews what has lapsed, with no more seats than it had.
fn check_late(lines: &[Wanted]) -> Result<(), Refusal> {
    for line in lines {
        let held = line.subscription.filter(|held| held.lapsed).ok_or_else(|| not_for_renewal(line))?;
        if line.quantity > held.quantity {
            return Err(out_of_range(line.number));
        }
    }
    Ok(())
}

fn not_for_renewal(line: &Wanted) -> Refusal {
    at_line(line.number, "3121", "Subscription Not allowed for Renewal.")
}
