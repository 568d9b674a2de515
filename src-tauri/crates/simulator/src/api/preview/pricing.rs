//! From a checked line to a priced one.

use jiff::civil::Date;

use super::{
    Preview,
    request::at_line,
    wanted::{Wanted, ineligible, out_of_range, unknown_offer},
};
use crate::{
    Amount, Customer, Offer,
    api::{Refusal, order_json::Line},
    ordering::{Charge, Period, growth, levels::Levels, promotional_price, row_for},
};

/// What all the lines of one preview are priced by.
pub(super) struct Terms<'t> {
    /// With the commitment that this order completes, if it does.
    pub customer: &'t Customer,
    pub levels: Levels<'t>,
    /// The first day that is paid for.
    pub start: Date,
    pub period: Period,
    /// The day on which codes must be valid.
    pub code_day: Date,
}

impl<'a> Preview<'a> {
    pub(super) fn price(&self, line: &Wanted<'a>, terms: &Terms) -> Result<Line<'a>, Refusal> {
        let offer_id = match line.growth_minimum {
            Some(minimum) => growth::offer_id(&self.offers, line.offer_id, minimum)
                .ok_or_else(|| unknown_offer(line.number))?
                .to_owned(),
            None => terms.levels.offer_id(line.offer_id),
        };
        let row = row_for(&self.offers, &offer_id, terms.customer, terms.start);
        if row.is_none() && !line.is_retired() {
            return Err(match self.customer.is_agency() {
                true => at_line(line.number, "1169", "This offer is not allowed for Large Government Agency"),
                false => unknown_offer(line.number),
            });
        }
        let promotional = match (row, line.code) {
            (Some(row), Some(code)) => self.promotional(line, row, code, terms.code_day)?,
            _ => None,
        };
        Ok(Line {
            subscription_id: line.subscription.map_or("", |held| &held.id),
            status: line.subscription.map_or("", |held| if held.retired { "1004" } else { "1000" }),
            code: line.code.map(|code| (code, promotional.is_some())),
            charge: row.map(|row| Charge::new(row, promotional, line.quantity, terms.period, self.currency)),
            deployment: line.deployment,
            ..Line::new(line.number, offer_id, line.quantity)
        })
    }

    /// Refuses a line that takes up a high-growth offer without the commitment or the seats for it.
    pub(super) fn check_new_growth(&self, line: &Wanted, terms: &Terms) -> Result<(), Refusal> {
        let Some(minimum) = line.growth_minimum else { return Ok(()) };
        if terms.customer.commitment_on(terms.start).is_none_or(|made| made.licences < minimum) {
            Err(ineligible(line.number, "THREE_YEAR_COMMIT"))
        } else if !growth::is_open_to(self.customer, minimum, &self.offers) {
            Err(ineligible(line.number, "Too many Acrobat licenses for this offer"))
        } else if line.quantity < minimum {
            Err(out_of_range(line.number))
        } else {
            Ok(())
        }
    }

    fn promotional(
        &self,
        line: &Wanted,
        row: &Offer,
        code: &str,
        day: Date,
    ) -> Result<Option<Amount>, Refusal> {
        let promotion = self.data.promotion(code, day);
        let country = line.deployment.map_or(&self.customer.country, |deployment| &deployment.country);
        let price = promotion
            .and_then(|own| promotional_price(own, row, self.customer, (country, self.currency), day));
        if price.is_some() || self.refuse_in_reply {
            return Ok(price);
        }
        let (code, message, reason) = match promotion {
            Some(_) => {
                ("2141", "Customer is not qualified for the Flexible Discount", "Invalid Flexible Discount")
            }
            None => ("2146", "Invalid Flexible Discount Code", "NOT_FOUND"),
        };
        Err(Refusal::new(400, code, message).detail(format!("Line Item: {}, Reason: {reason}", line.number)))
    }
}
