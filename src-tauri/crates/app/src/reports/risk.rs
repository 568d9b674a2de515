//! The profit that a supplier's newest list takes from open quotes and the coming year's renewals, won or not, if their
//! prices stay.

use std::{cmp::Reverse, collections::HashMap, sync::Arc};

use pricedesk_core::{
    CustomerId, Note,
    report::{Exposure, Forecast, RiskTotal},
};
use serde::Serialize;
use ts_rs::TS;

use super::demo_note;
use crate::{
    App, Date, Error, Look, Page, Reach, Result,
    lists::{ListSummary, whole_lists},
    quotes::{Among, Impact},
};

/// What one new list puts at risk.
pub struct RiskReport {
    pub summary: RiskSummary,
    /// Those without a new cost first, and then the most at risk.
    pub rows: Vec<RiskRow>,
}

/// The same at a glance.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct RiskSummary {
    /// Nothing while no supplier has lists of two months.
    pub list: Option<ListAtRisk>,
    /// The lists to choose from, the latest first.
    pub lists: Vec<ListAtRisk>,
    pub totals: Vec<RiskTotal>,
    /// How many quotes and renewals the new list has no price for. They are in no sum.
    pub unpriced: usize,
    pub demo: bool,
    pub notes: Vec<Note>,
}

/// The rows in view, with what holds for all.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct RiskPage {
    #[serde(flatten)]
    pub page: Page<RiskRow>,
    pub summary: RiskSummary,
}

/// The newest list of a series, and the one before it.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct ListAtRisk {
    pub id: u32,
    pub name: String,
    pub old_id: u32,
    pub old_name: String,
}

/// An open quote, a won renewal that Adobe has yet to bill, or a renewal that has no quote.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct RiskRow {
    /// Nothing for a renewal.
    pub quote: Option<u32>,
    pub customer_id: Option<CustomerId>,
    /// The quote's number, or "Renewal".
    pub name: String,
    /// Whether its price is agreed.
    pub won: bool,
    pub customer_name: String,
    /// The anniversary, or the day of a quote for an order.
    #[ts(type = "string")]
    pub date: Date,
    #[serde(flatten)]
    pub exposure: Exposure,
}

impl App {
    /// What this list puts at risk; without one, the latest that follows another.
    pub fn risk(&self, list: Option<u32>) -> Result<Arc<RiskReport>> {
        self.reports.risk.get(&self.store, (list, self.today()), || self.work_out_risk(list, None))
    }

    /// A page of the same, or at first of the renewals of the next few days.
    pub fn look_at_risk(
        &self,
        list: Option<u32>,
        start: usize,
        count: usize,
        reach: Reach,
    ) -> Result<Look<RiskPage>> {
        let page = |report: &RiskReport| RiskPage {
            page: report.page(start, count),
            summary: report.summary.clone(),
        };
        let is_kept = self.reports.risk.holds(&self.store, &(list, self.today()));
        match self.horizon(reach, self.today(), is_kept)?.filter(|_| start == 0) {
            None => Ok(Look::whole(page(&*self.risk(list)?))),
            horizon => Ok(Look::part(page(&self.work_out_risk(list, horizon)?))),
        }
    }

    fn work_out_risk(&self, list: Option<u32>, horizon: Option<Date>) -> Result<RiskReport> {
        let demo = self.has_only_demo()?;
        let lists = newest_lists(&self.lists()?, demo);
        let chosen = lists.iter().find(|it| list.is_none_or(|id| id == it.id)).cloned();
        if list.is_some() && chosen.is_none() {
            let message =
                "That is not a supplier’s newest list, or no earlier one is stored. Choose another.";
            return Err(Error::input("no-earlier-list", message));
        }
        let rows = chosen.as_ref().map_or(Ok(Vec::new()), |list| self.rows_at_risk(list, demo, horizon))?;
        let summary = RiskSummary {
            list: chosen,
            lists,
            totals: RiskTotal::of(rows.iter().map(|row| row.exposure)),
            unpriced: rows.iter().filter(|row| row.exposure.at_risk.is_none()).count(),
            demo,
            notes: Vec::from_iter(demo.then(demo_note)),
        };
        Ok(RiskReport { summary, rows })
    }

    fn rows_at_risk(&self, list: &ListAtRisk, demo: bool, horizon: Option<Date>) -> Result<Vec<RiskRow>> {
        let (old, new) = (self.load_list(list.old_id)?, self.load_list(list.id)?);
        let last = horizon.unwrap_or(Forecast::last_day(self.today()));

        let mut open = self.quotes_in_play(horizon)?;
        open.retain(|quote| horizon.is_none_or(|last| quote.renews.is_some_and(|day| day <= last)));
        // An early renewal is ordered at once, so only the others take the prices of their anniversary.
        let sold = self.renewed_between(self.today(), last, demo)?;
        let sold: Vec<_> = sold.iter().filter(|sold| !sold.sale.early).map(|sold| sold.sale.quote).collect();
        let won = self.renewal_quotes(Among::These(&sold), demo)?;
        let won: Vec<_> = won.all().collect();
        // By number, which all options share: the anniversary of a renewal, and whether it is won.
        let mut counted = HashMap::new();
        counted.extend(open.iter().map(|it| (&it.number, (it.renews, false))));
        counted.extend(won.iter().map(|it| (&it.number, (it.gist.starts, true))));

        let (open_ids, won_ids) =
            (Vec::from_iter(open.iter().map(|it| it.id)), Vec::from_iter(won.iter().map(|it| it.id)));
        let (quotes, mut renewals) =
            (self.quotes_hit(&old, &new, &open_ids, &won_ids)?, self.renewals_hit(&old, &new, last)?);
        // A renewal that has been quoted is at risk through its quote, and must not count twice.
        let customers: Vec<_> = renewals.iter().filter_map(|renewal| renewal.customer).collect();
        let quoted = self.renewal_quotes(Among::RenewalsOf(&customers), demo)?;
        renewals.retain(|it| it.customer.is_some_and(|id| quoted.of(id, it.date).is_empty()));

        let row = |impact: Impact| {
            let Impact { quote, customer, name, customer_name, date, currency, before, after, .. } = impact;
            let (renews, won) = if quote.is_some() { *counted.get(&name)? } else { (None, false) };
            let (date, exposure) = (renews.unwrap_or(date), Exposure::of(currency, &before, &after)?);
            Some(RiskRow { quote, customer_id: customer, name, won, customer_name, date, exposure })
        };
        let mut rows: Vec<_> = quotes.into_iter().chain(renewals).filter_map(row).collect();
        rows.sort_by_key(|RiskRow { exposure, .. }| (exposure.currency, exposure.at_risk.map(Reverse)));
        Ok(rows)
    }
}

impl RiskReport {
    /// Up to `count` of the rows, from `start`.
    pub fn page(&self, start: usize, count: usize) -> Page<RiskRow> {
        Page::of(self.rows.iter(), start, count).cloned()
    }
}

/// `stored` has the latest first. A 3YC list is left aside: its prices are locked, and so put nothing at risk.
fn newest_lists(stored: &[ListSummary], demo: bool) -> Vec<ListAtRisk> {
    let with_previous = |list: &ListSummary| {
        let market = list.market();
        let mut series = whole_lists(stored, list.supplier, &market);
        series
            .next()
            .filter(|newest| newest.id == list.id && list.demo == demo && market.list_type != "3YC")?;
        let old = series.find(|other| list.month.is_none() || other.month != list.month)?;
        Some(ListAtRisk { id: list.id, name: list.name.clone(), old_id: old.id, old_name: old.name.clone() })
    };
    stored.iter().filter_map(with_previous).collect()
}
