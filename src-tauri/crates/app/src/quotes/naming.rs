//! Finding a quote or its customer by what a user calls it.

use pricedesk_core::CustomerId;

use crate::{App, Error, Result};

/// The id of the quote with this number, written as `Q-0007` or `7`.
pub fn quote_id(number: &str) -> Result<u32> {
    let written = number.trim().to_uppercase();
    written.strip_prefix("Q-").unwrap_or(&written).parse().map_err(|_| {
        Error::input(
            "quote-missing",
            format!("“{number}” is not a quote's number. Write it like Q-0007 or 7."),
        )
    })
}

impl App {
    /// The stored customer with this name, Adobe id or number. A `demo` quote is for the demo's customers only.
    pub fn buyer_named(&self, name: &str, demo: bool) -> Result<CustomerId> {
        let wanted = name.trim().to_lowercase();
        let mut fitting = self.customer_records()?;
        fitting.retain(|record| {
            let customer = &record.customer;
            let names =
                [Some(customer.name.clone()), customer.adobe_id.clone(), Some(record.id.0.to_string())];
            record.may_meet(demo) && names.iter().flatten().any(|name| name.to_lowercase() == wanted)
        });
        match &fitting[..] {
            [only] => Ok(only.id),
            [] => {
                let message = format!(
                    "No stored customer has the name or number “{name}”. Check it, or add the customer."
                );
                Err(Error::input("customer-missing", message))
            }
            several => {
                let choices = several.iter().map(|record| {
                    record.customer.adobe_id.clone().unwrap_or_else(|| record.id.0.to_string())
                });
                let choices = choices.collect::<Vec<_>>().join(", ");
                let message = format!("“{name}” fits {} customers. Give a number: {choices}.", several.len());
                Err(Error::input("customer-ambiguous", message))
            }
        }
    }
}
