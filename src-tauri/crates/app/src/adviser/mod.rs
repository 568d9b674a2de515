//! The adviser on the stored suppliers, rules and codes: for a quote, and for the renewals that are due.

mod outlets;
mod renewals;
mod supplies;

use pricedesk_core::{
    Money, Percent, QuoteDraft,
    adviser::{Advice, Way},
};
pub use renewals::RenewalSaving;
use serde::Deserialize;
pub(crate) use supplies::{Asked, Home, Terms};
use ts_rs::TS;

use crate::{App, Error, Result, settings};

const PRICE_RISE: &str = "price-rise";

/// A way that the user has picked from an [`Advice`].
#[derive(Debug, Clone, Deserialize, TS)]
pub struct ChosenWay {
    pub list: u32,
    /// The draft that the advice was for.
    pub asked: QuoteDraft,
    pub draft: QuoteDraft,
    /// The cost over three years that the user saw. The way is refused if that no longer holds.
    pub cost: Money,
}

impl ChosenWay {
    /// One of the advice's ways.
    pub fn new(advice: &Advice, way: &Way) -> Self {
        Self {
            list: way.list,
            asked: advice.draft.clone(),
            draft: way.draft.clone(),
            cost: way.three_years.cost,
        }
    }
}

impl App {
    /// The percentage by which list prices are taken to rise each year.
    pub fn price_rise(&self) -> Result<Percent> {
        self.store.read(|db| settings::get(db, PRICE_RISE))
    }

    /// Remembers that percentage.
    pub fn set_price_rise(&self, rise: Percent) -> Result<Percent> {
        if !(Percent::ZERO..=Percent::WHOLE).contains(&rise) {
            let message = message!("{} cannot be a yearly price rise. Give 0% to 100%.", rise.worded());
            return Err(Error::input("price-rise-invalid", message));
        }
        self.store.write(|db| settings::set(db, PRICE_RISE, &rise))?;
        Ok(rise)
    }
}
