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
            self.store_demo_list(last_month, STANDARD)?;
        }
        self.store_demo_list(this_month, THREE_YEAR)?;
        self.store_demo_list(this_month, STANDARD)
    }

    /// This month's demo list, without storing it.
    pub(crate) fn demo_list(&self) -> Result<LoadedList> {
        Ok(LoadedList::unstored("Demo", true, price_list(self.today(), STANDARD)?))
    }

    /// This month's 3YC list of the demo, without storing it.
    pub(crate) fn demo_locked_list(&self) -> Result<LoadedList> {
        Ok(LoadedList::unstored("Demo 3YC", true, price_list(self.today(), THREE_YEAR)?))
    }

    /// The demo's promotions. They are dated from today, and so are never stored.
    pub(crate) fn demo_promotions(&self) -> Result<Vec<Promotion>> {
        Ok(pricedesk_partner::read_promotions(demo::promotions_reply(self.today()).as_bytes())?)
    }

    fn store_demo_list(&self, day: Date, list_type: &str) -> Result<ListSummary> {
        let kind = if list_type == STANDARD { String::new() } else { format!(" {list_type}") };
        let name = format!("Demo {}{kind}", Month::of(day));
        let new =
            NewList { demo: true, slot: Some(name.clone()), ..NewList::new(name, ListSource::Demo, "Demo") };
        self.store_list(&price_list(day, list_type)?, &new)
    }
}

fn price_list(day: Date, list_type: &str) -> Result<PriceList> {
    Ok(pricedesk_partner::read_price_list(
        demo::price_list_reply(day.first_of_month(), list_type).as_bytes(),
        None,
    )?)
}
