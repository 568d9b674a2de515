//! Checks a customer that was typed in.

use jiff::{ToSpan, civil::Date};

use super::{
    Commitment, Customer, Goods, HIGH_GROWTH_MINIMUMS, Profile, Subscription, TaxKind, is_same_anniversary,
};
use crate::{Invalid, Message, Money, Percent};

impl Customer {
    /// Checks what a user typed in.
    pub fn validate(&self, today: Date) -> Result<(), Invalid> {
        let fault = self
            .fault_in_details()
            .or_else(|| fault_in_profile(&self.profile))
            .or_else(|| self.fault_in_dates(today))
            .or_else(|| self.fault_in_commitments())
            .or_else(|| self.subscriptions.iter().find_map(fault_in_subscription));
        fault.map_or(Ok(()), |fault| Err(Invalid::new("invalid-customer", fault)))
    }

    fn fault_in_details(&self) -> Option<Message> {
        let misplaced = |goods| {
            self.standing(goods).level.filter(|level| Goods::at(*level).is_some_and(|at| at != goods))
        };
        Some(if self.name.trim().is_empty() {
            "The customer has no name. Type the company's name.".into()
        } else if let Some(level) = misplaced(Goods::Licences) {
            message!("{level} is a tier for transactions. Choose a licence level, such as 01 or 12.")
        } else if let Some(level) = misplaced(Goods::Consumables) {
            message!("{level} is a licence level. Choose a tier for transactions, such as T1.")
        } else if self.used_codes.iter().any(|used| used.code.trim().is_empty()) {
            "A used code is empty. Type the code, or remove it.".into()
        } else {
            return None;
        })
    }

    fn fault_in_dates(&self, today: Date) -> Option<Message> {
        let anniversary = self.anniversary?;
        let early = self.renewed_early_for();
        let longest = Self::longest_term_years(self.segment);
        Some(match early {
            Some(day) if !is_same_anniversary(day.saturating_add(1.year()), anniversary) => message!(
                "After an early renewal, the anniversary is a year after the renewal date, {day}. Check both dates."
            ),
            _ if anniversary > today.saturating_add(longest.years()) && self.extended_term => message!(
                "The anniversary {anniversary} is more than {longest} years away, Adobe's longest first term. Check its year."
            ),
            _ if early.unwrap_or(anniversary) > today.saturating_add(1.year()) && !self.extended_term => {
                message!(
                    "The anniversary {anniversary} is more than a year away. Give the next day on which the customer renews, or say that they renewed early or have a longer first term."
                )
            }
            _ => return None,
        })
    }

    fn fault_in_commitments(&self) -> Option<Message> {
        let mut all =
            [&self.commitment, &self.commitment_request, &self.recommitment_request].into_iter().flatten();
        all.any(Commitment::ends_before_it_starts)
            .then(|| "The commitment ends before it starts. Check its dates.".into())
    }
}

fn fault_in_profile(profile: &Profile) -> Option<Message> {
    let rate = profile.tax.as_ref().filter(|tax| tax.kind == TaxKind::Rate).map(|tax| tax.rate);
    Some(match rate {
        Some(None) => "The customer's tax has no rate. Give one, or choose another treatment.".into(),
        Some(Some(rate)) if !(Percent::ZERO..=Percent::WHOLE).contains(&rate) => {
            message!("{} is not a tax rate. Give 0% to 100%.", rate.worded())
        }
        _ => {
            let last = profile.last_prices.iter().find(|last| last.unit_price < Money::ZERO)?;
            message!(
                "Last year's price of {} is below 0. Correct it, or leave it blank.",
                last.product.as_str()
            )
        }
    })
}

fn fault_in_subscription(held: &Subscription) -> Option<Message> {
    let name = held.label();
    Some(if held.quantity == 0 && held.renewing() == 0 && held.renewed_quantity == 0 {
        message!("The subscription to {name} has no licences. Give a quantity of 1 or more, or remove it.")
    } else if let Some(minimum) = held.high_growth.filter(|it| !HIGH_GROWTH_MINIMUMS.contains(it)) {
        message!("{name} cannot have a high-growth minimum of {minimum}. Choose 100, 250 or 500.")
    } else if held.deployment_id().is_some_and(|id| id.trim().is_empty()) {
        message!("The deployment of {name} has no id. Give Adobe's id, or any name.")
    } else {
        return None;
    })
}
