use pricedesk_core::{Currency, Month, Note, PriceList, Segment};
use pricedesk_partner::{self as partner, ListWithNotes, PriceListQuery};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{
    App, Date, Error, Job, Result,
    connections::{DEMO, Target, filled},
    lists::{ListChange, ListSource, ListSummary, NewList},
};

const STANDARD: &str = "STANDARD";

/// Which price list to fetch, and what to call it.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct PriceListFetch {
    /// The saved connection that the window fetches through.
    pub connection: String,
    /// Replaces the list of this name. Without one, the same fetch replaces its earlier result.
    pub name: Option<String>,
    pub region: String,
    pub segment: Segment,
    pub currency: Currency,
    pub month: Month,
    /// STANDARD, 3YC or STD-LGA.
    pub list_type: String,
    pub api: PriceApi,
    /// Whether to ask for the UPC/EAN and GTIN codes too.
    pub barcodes: bool,
    pub filters: PriceFilters,
}

/// The two forms of Adobe's price list call.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "lowercase")]
pub enum PriceApi {
    V3,
    V1,
}

/// Narrows a price list to the offers that match every filter given. A blank one is no filter.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct PriceFilters {
    pub offer_id: Option<String>,
    pub product_family: Option<String>,
    /// For v1 only.
    pub sku: Option<String>,
    #[ts(type = "string | null")]
    pub first_order_date: Option<Date>,
    #[ts(type = "string | null")]
    pub last_order_date: Option<Date>,
    pub discount_code: Option<String>,
}

/// A list that has been fetched and stored.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct FetchedList {
    pub list: ListSummary,
    /// Whether a later month of its series is stored, which should stay the list in use.
    pub superseded: bool,
    /// The list that it replaced.
    pub earlier: Option<ListSummary>,
    /// The number by which [`App::undo_list_change`] undoes the fetch.
    pub change: u32,
    pub notes: Vec<Note>,
}

impl PriceListFetch {
    fn query(&self) -> Result<PriceListQuery> {
        let filters = &self.filters;
        Ok(PriceListQuery {
            region: word(
                &self.region,
                "invalid-region",
                "a region. Use Adobe's code for it, such as NA or WE",
            )?,
            segment: self.segment,
            currency: self.currency,
            month: self.month,
            list_type: word(
                &self.list_type,
                "invalid-list-type",
                "a list type. Use STANDARD, 3YC or STD-LGA",
            )?,
            api: if self.api == PriceApi::V3 { partner::Api::V3 } else { partner::Api::V1 },
            barcodes: self.barcodes,
            filters: partner::PriceFilters {
                offer_id: filled(&filters.offer_id).map(|id| id.to_uppercase()),
                product_family: filled(&filters.product_family),
                sku: filled(&filters.sku),
                first_order_date: filters.first_order_date,
                last_order_date: filters.last_order_date,
                discount_code: filled(&filters.discount_code),
            },
        })
    }
}

/// One of Adobe's short codes, in capitals. Their sets are open, so only the form is checked.
fn word(text: &str, code: &str, what: &str) -> Result<String> {
    let word = text.trim().to_uppercase();
    if (2..=16).contains(&word.len())
        && word.chars().all(|letter| letter.is_ascii_alphanumeric() || "-_".contains(letter))
    {
        return Ok(word);
    }
    Err(Error::input(code, format!("“{text}” is not {what}.")))
}

impl App {
    /// Fetches a list through the request's connection and stores it. The choices are remembered.
    pub async fn fetch_price_list(&self, request: &PriceListFetch, job: &Job) -> Result<FetchedList> {
        self.remember_fetch(|last| last.prices = Some(request.clone()))?;
        self.fetch_price_list_from(&Target::Saved(request.connection.clone()), request, None, job).await
    }

    /// Fetches a list from `target` and stores it, with `parallel` pages in flight in place of the usual number.
    pub async fn fetch_price_list_from(
        &self,
        target: &Target,
        request: &PriceListFetch,
        parallel: Option<usize>,
        job: &Job,
    ) -> Result<FetchedList> {
        let query = request.query()?;
        let name = filled(&request.name);
        if name.as_deref().is_some_and(|name| name.eq_ignore_ascii_case(DEMO)) {
            return Err(Error::input(
                "list-name-taken",
                "The name demo belongs to the built-in list. Choose another.",
            ));
        }
        let fetch = async {
            let mut adobe = self.adobe(target).await?;
            if let Some(pages) = parallel {
                adobe = adobe.with_parallel(pages);
            }
            Ok(adobe.price_list(&query, &|done, total| job.report(done, total)).await?)
        };
        let ListWithNotes { list, notes } = job.run(fetch).await?;
        job.check()?;
        let ListChange { list, earlier, change } =
            self.store_list_undoably(&list, &new_list(target, &query, &list, name))?;
        let superseded = self.following_list(list.id)?.is_some();
        Ok(FetchedList { list, superseded, earlier, change, notes })
    }
}

fn new_list(target: &Target, query: &PriceListQuery, list: &PriceList, name: Option<String>) -> NewList {
    let partner::PriceFilters {
        offer_id,
        product_family,
        sku,
        first_order_date,
        last_order_date,
        discount_code,
    } = &query.filters;
    let filtered = query.filters != partner::PriceFilters::default();
    let month = list.month.unwrap_or(query.month);
    let kind = if query.list_type == STANDARD { String::new() } else { format!(" {}", query.list_type) };
    let title = format!("{} {} {} {month}{kind}", query.region, query.segment, list.currency);
    let filters = (offer_id, product_family, sku, first_order_date, last_order_date, discount_code);
    let slot = serde_json::json!([title, name, filters]).to_string();
    let own_name = format!(
        "{} {title}{}",
        if target.is_demo() { "Demo" } else { "Adobe" },
        if filtered { " (filtered)" } else { "" }
    );
    NewList {
        name_given: name.is_some(),
        demo: target.is_demo(),
        filtered,
        slot: Some(slot),
        ..NewList::new(name.unwrap_or(own_name), ListSource::Fetch, target.label())
    }
}
