use pricedesk_core::{Month, Percent, SupplierId};
use serde::Deserialize;
use ts_rs::TS;

use crate::{
    Date, Result,
    customers::name_key,
    span::{days_after, require_in_order},
};

const USUAL_DAYS_AHEAD: u32 = 90;

/// Which renewals to find. Left empty, it finds the overdue ones and those of the next 90 days.
#[derive(Debug, Clone, Default, PartialEq, Eq, Deserialize, TS)]
#[serde(default)]
#[ts(optional_fields = nullable)]
pub struct RenewalFilter {
    /// The list to price them from; without one, the latest that is in force.
    pub list: Option<u32>,
    /// In place of the days below.
    pub month: Option<Month>,
    #[ts(as = "Option<String>")]
    pub from: Option<Date>,
    #[ts(as = "Option<String>")]
    pub to: Option<Date>,
    /// In place of the 90.
    pub within_days: Option<u32>,
    /// Who looks after the customer, in any letter case. Empty for the customers of nobody.
    pub owner: Option<String>,
    pub supplier: Option<SupplierId>,
    /// Only those with less margin than this, or with a margin that is not known.
    pub margin_below: Option<Percent>,
}

impl RenewalFilter {
    /// The first anniversary, if there is one, and the last.
    pub(super) fn days(&self, today: Date) -> Result<(Option<Date>, Date)> {
        if let Some(month) = self.month {
            return Ok((Some(month.first_day()), month.first_day().last_of_month()));
        }
        let first = self.from.map_or(today, |from| from.max(today));
        let last = self.to.unwrap_or(days_after(first, self.within_days.unwrap_or(USUAL_DAYS_AHEAD)));
        if let Some(from) = self.from {
            require_in_order(from, last)?;
        }
        Ok((self.from, last))
    }

    pub(super) fn admits_owner(&self, owner: &str) -> bool {
        self.owner.as_ref().is_none_or(|wanted| name_key(wanted) == name_key(owner))
    }

    pub(super) fn admits_margin(&self, margin: Option<Percent>) -> bool {
        margin.zip(self.margin_below).is_none_or(|(margin, limit)| margin < limit)
    }
}
