//! `PREVIEW`: seats bought during a term.

use super::{Preview, pricing::Terms, request::RequestLine};
use crate::{
    api::{Refusal, order_json::Line},
    ordering::{
        Period, complying,
        levels::{LEAST_OF_AN_AGENCY, Levels},
    },
};

impl<'a> Preview<'a> {
    pub(super) fn order(&self, lines: &'a [RequestLine]) -> Result<Vec<Line<'a>>, Refusal> {
        let today = self.data.today;
        let mut wanted = lines.iter().map(|line| self.wanted(line, None)).collect::<Result<Vec<_>, _>>()?;
        let volume = self.volume(&wanted);
        let after = volume + self.volume_held(|held| held.quantity);
        let starts_alone = self.customer.level.is_none() && self.customer.linked_membership.is_none();
        if self.customer.is_agency() && starts_alone && after.licences < LEAST_OF_AN_AGENCY {
            return Err(Refusal::new(400, "1170", "Invalid quantity for Large Government Agency"));
        }
        let committed = complying(self.customer, after, today);
        let customer = committed.as_ref().unwrap_or(self.customer);
        let terms = Terms {
            customer,
            levels: Levels::in_term(customer, volume, today),
            start: today,
            period: Period::to_anniversary(today, customer),
            code_day: today,
        };
        for (line, wanted) in lines.iter().zip(&mut wanted) {
            // Added seats keep the price of the high-growth offer that the subscription has.
            match self.held(line).and_then(|held| held.growth_in_force()) {
                kept if kept >= wanted.growth_minimum => wanted.growth_minimum = kept,
                _ => self.check_new_growth(wanted, &terms)?,
            }
        }
        wanted.iter().map(|line| self.price(line, &terms)).collect()
    }
}
