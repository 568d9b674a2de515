//! The renewals of the next twelve months, priced as in the list of renewals.

use pricedesk_core::{
    Note, RenewalState,
    report::{ComingRenewal, Earned, Forecast},
};
use serde::Serialize;
use ts_rs::TS;

use super::{ReportSpan, demo_note, some_of};
use crate::{
    App, Date, Look, Reach, Result,
    customers::{Renewal, RenewalSpan},
    quotes::Among,
};

/// What the next twelve months bring if every renewal goes ahead.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct ForecastReport {
    #[serde(flatten)]
    pub span: ReportSpan,
    /// One for each currency.
    pub totals: Vec<Forecast>,
    /// How many renewals have no price, and so are in no sum.
    pub unpriced: usize,
    pub demo: bool,
    pub notes: Vec<Note>,
}

impl App {
    /// The overdue and the coming renewals but for the lost ones: as agreed where won, and else at today's prices.
    pub fn forecast(&self) -> Result<ForecastReport> {
        let mut forecast = self.forecast_until(Forecast::last_day(self.today()))?;
        let damaged: Vec<_> = self.unreadable_customers()?.into_iter().map(|it| it.name).collect();
        if !damaged.is_empty() {
            let message =
                message!("Left out as damaged: {}. Restore a backup to get them back.", some_of(&damaged));
            forecast.notes.push(Note::warning(crate::store::UNREADABLE, message));
        }
        Ok(forecast)
    }

    /// The same, or at first that of the next few days.
    pub fn look_at_forecast(&self, reach: Reach) -> Result<Look<ForecastReport>> {
        match self.horizon(reach, self.today(), false)? {
            Some(horizon) => self.forecast_until(horizon).map(Look::part),
            None => self.forecast().map(Look::whole),
        }
    }

    fn forecast_until(&self, last: Date) -> Result<ForecastReport> {
        let (span, demo) = (ReportSpan { from: self.today(), to: last }, self.has_only_demo()?);
        let mut renewals = self.renewals_between(&RenewalSpan { to: Some(last), ..Default::default() })?.rows;
        let customers: Vec<_> = renewals.iter().map(|renewal| renewal.customer).collect();
        let quotes = self.renewal_quotes(Among::RenewalsOf(&customers), demo)?;
        renewals.retain(|it| {
            it.won || it.state != RenewalState::Lost && quotes.lost(it.customer, it.anniversary).is_none()
        });
        let (mut coming, mut unpriced) = (Vec::new(), Vec::new());
        for renewal in renewals {
            match parts(&renewal) {
                Some(parts) => coming.extend(parts),
                None => unpriced.push(renewal.name),
            }
        }
        let mut notes = Vec::from_iter(demo.then(demo_note));
        if !unpriced.is_empty() {
            let message = message!(
                "Left out for want of a price: {}. Import a list with their products.",
                some_of(&unpriced)
            );
            notes.push(Note::warning("renewal-unpriced", message));
        }
        let totals = Forecast::of(span.from, coming);
        Ok(ForecastReport { span, totals, unpriced: unpriced.len(), demo, notes })
    }
}

/// A part for each currency; nothing where a price is unknown.
fn parts(renewal: &Renewal) -> Option<Vec<ComingRenewal>> {
    let others = renewal.other_totals.iter().map(|other| (other.currency, &other.totals));
    let part = |(currency, totals)| {
        let earned = Earned::of_totals(currency, totals)?;
        Some(ComingRenewal { anniversary: renewal.anniversary, won: renewal.won, earned })
    };
    std::iter::once((renewal.currency, &renewal.totals)).chain(others).map(part).collect()
}
