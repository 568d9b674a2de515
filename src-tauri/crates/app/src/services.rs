//! The reseller's own services, kept so that a quote's own lines need not be typed each time.

use std::collections::HashSet;

use pricedesk_core::{Currency, Money, OwnLine};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{App, Error, Result, settings};

const KEY: &str = "services";
const MOST: usize = 500;

/// Something that the reseller sells beside Adobe's licences. A quote copies it, and does not follow later changes.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
#[ts(rename = "OwnService")]
pub struct Service {
    pub text: String,
    pub unit_price: Money,
    #[serde(default)]
    pub unit_cost: Option<Money>,
    /// Nothing where the amounts hold in any quote's currency.
    #[serde(default)]
    pub currency: Option<Currency>,
    /// Whether it is charged again each year.
    #[serde(default)]
    pub yearly: bool,
}

impl App {
    /// The catalogue, in the user's order.
    pub fn services(&self) -> Result<Vec<Service>> {
        self.store.read(|db| settings::get(db, KEY))
    }

    /// Replaces the catalogue, unless an entry is not valid.
    pub fn set_services(&self, mut services: Vec<Service>) -> Result<Vec<Service>> {
        services.iter_mut().for_each(|service| service.text = service.text.trim().into());
        validate(&services)?;
        self.store.write(|db| settings::set(db, KEY, &services))?;
        Ok(services)
    }
}

fn validate(services: &[Service]) -> Result<()> {
    let refuse = |message| Err(Error::input("invalid-service", message));
    if services.len() > MOST {
        return refuse(message!("The catalogue holds at most {MOST} services. Remove some."));
    }
    let mut seen = HashSet::new();
    for (service, place) in services.iter().zip(1u32..) {
        let line =
            OwnLine { unit_cost: service.unit_cost, ..OwnLine::new(&service.text, 1, service.unit_price) };
        if let Some(fault) = line.faults().first() {
            return refuse(message!("Service {place}: {fault}"));
        }
        if !seen.insert((service.text.to_lowercase(), service.currency)) {
            return refuse(message!(
                "“{}” is among your services already. Give one another text.",
                service.text
            ));
        }
    }
    Ok(())
}
