//! The demo: made-up prices and promotions that need no account.

use pricedesk_core::{Month, PriceList, Promotion};
use pricedesk_simulator::demo;

use crate::{
    App, Date, Job, Result,
    connections::DEMO,
    lists::{ListSource, ListSummary, LoadedList, NewList},
};

const STANDARD: &str = "STANDARD";
const THREE_YEAR: &str = "3YC";

/// A region, a segment and a currency.
type Market = [&'static str; 3];

const HOME: Market = ["NA", "COM", "USD"];
/// The lists that the demo's schools, agencies and global customer are priced from, each with the end of its name.
const OTHER_MARKETS: [(&str, &str, Market); 4] = [
    (" EUR", STANDARD, ["WE", "COM", "EUR"]),
    (" large agencies", "STD-LGA", ["NA", "GOV", "USD"]),
    (" government", STANDARD, ["NA", "GOV", "USD"]),
    (" education", STANDARD, ["NA", "EDU", "USD"]),
];

impl App {
    /// Stores the demo's customers and its lists for last month and this month, and returns this month's.
    pub async fn start_demo(&self) -> Result<ListSummary> {
        let list = self.store_demo_lists()?;
        self.sync_customers(DEMO, &Job::default()).await?;
        Ok(list)
    }

    fn store_demo_lists(&self) -> Result<ListSummary> {
        let this_month = self.today().first_of_month();
        if let Ok(last_month) = this_month.yesterday() {
            self.store_demo_list(last_month, "", STANDARD, HOME)?;
        }
        for (suffix, list_type, market) in OTHER_MARKETS {
            self.store_demo_list(this_month, suffix, list_type, market)?;
        }
        self.store_demo_list(this_month, " 3YC", THREE_YEAR, HOME)?;
        self.store_demo_list(this_month, "", STANDARD, HOME)
    }

    /// This month's demo list, without storing it.
    pub(crate) fn demo_list(&self) -> Result<LoadedList> {
        Ok(LoadedList::unstored("Demo", true, price_list(self.today(), STANDARD, HOME)?))
    }

    /// This month's 3YC list of the demo, without storing it.
    pub(crate) fn demo_locked_list(&self) -> Result<LoadedList> {
        Ok(LoadedList::unstored("Demo 3YC", true, price_list(self.today(), THREE_YEAR, HOME)?))
    }

    /// The demo's promotions. They are dated from today, and so are never stored.
    pub(crate) fn demo_promotions(&self) -> Result<Vec<Promotion>> {
        Ok(pricedesk_partner::read_promotions(demo::promotions_reply(self.today()).as_bytes())?)
    }

    fn store_demo_list(
        &self,
        day: Date,
        suffix: &str,
        list_type: &str,
        market: Market,
    ) -> Result<ListSummary> {
        let name = format!("Demo {}{suffix}", Month::of(day));
        let new =
            NewList { demo: true, slot: Some(name.clone()), ..NewList::new(name, ListSource::Demo, "Demo") };
        self.store_list(&price_list(day, list_type, market)?, &new)
    }
}

fn price_list(day: Date, list_type: &str, market: Market) -> Result<PriceList> {
    Ok(pricedesk_partner::read_price_list(demo::market_list_reply(day, list_type, market).as_bytes(), None)?)
}
