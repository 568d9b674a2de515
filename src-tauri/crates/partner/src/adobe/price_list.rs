use std::collections::HashSet;

use jiff::civil::Date;
use pricedesk_core::{Currency, Month, Note, Segment};
use serde_json::{Map, Value, json};

use super::{Adobe, page_query};
use crate::{
    Error, ListWithNotes, Progress,
    http::{Listing, Page, Service, is_past_the_end},
    wire::{Object, price_list::ListBuilder},
};

const PAGE_SIZE: usize = 100;

/// What v3 sends only when asked. Barcodes are apart: Adobe may refuse a request that names them.
const ATTRIBUTES: [&str; 19] = [
    "estimatedStreetPrice",
    "productType",
    "productTypeDetail",
    "additionalDetail",
    "operatingSystem",
    "language",
    "version",
    "users",
    "metric",
    "bridge",
    "acdIndicator",
    "acdEffectiveDate",
    "acdDescription",
    "levelDetails",
    "estimatedShipDate",
    "publicAnnounceDate",
    "rmaRequestDeadline",
    "pool",
    "duration",
];
const BARCODES: [&str; 2] = ["upcEanCode", "gtinCode"];

/// Which price list to fetch.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct PriceListQuery {
    pub region: String,
    pub segment: Segment,
    pub currency: Currency,
    pub month: Month,
    /// STANDARD, 3YC or STD-LGA.
    pub list_type: String,
    pub api: Api,
    /// Whether to ask for the UPC/EAN and GTIN codes too.
    pub barcodes: bool,
    pub filters: PriceFilters,
}

/// The two forms of Adobe's price list call.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Api {
    V3,
    V1,
}

/// Narrows a price list to the offers that match every filter given.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct PriceFilters {
    pub offer_id: Option<String>,
    /// The exact name, in its letter case.
    pub product_family: Option<String>,
    /// An offer id's first eight characters. Only v1 has this filter.
    pub sku: Option<String>,
    /// Offers first sold after this day.
    pub first_order_date: Option<Date>,
    /// Offers still sold on this day.
    pub last_order_date: Option<Date>,
    pub discount_code: Option<String>,
}

impl PriceListQuery {
    fn body(&self) -> Result<Value, Error> {
        let filters = &self.filters;
        if self.api == Api::V3 && filters.sku.is_some() {
            let advice = "Only the v1 price list filters by SKU. Filter by offer id, or choose v1.";
            return Err(Error::input("invalid-filter", advice));
        }
        let filters = [
            (if self.api == Api::V3 { "offerId" } else { "partNumber" }, filters.offer_id.clone()),
            ("productFamily", filters.product_family.clone()),
            ("sku", filters.sku.clone()),
            ("firstOrderDate", filters.first_order_date.map(|date| date.to_string())),
            ("lastOrderDate", filters.last_order_date.map(|date| date.to_string())),
            ("discountCode", filters.discount_code.clone()),
        ];
        let filters: Map<_, _> =
            filters.into_iter().filter_map(|(name, value)| Some((name.to_owned(), value?.into()))).collect();

        let mut body = json!({
            "region": self.region,
            "marketSegment": self.segment,
            "currency": self.currency,
            "priceListMonth": self.month.compact(),
            "filters": filters,
        });
        match self.api {
            Api::V3 => {
                let barcodes = BARCODES.into_iter().filter(|_| self.barcodes);
                body["priceListType"] = json!(self.list_type);
                body["includeOfferAttributes"] = ATTRIBUTES.into_iter().chain(barcodes).collect();
            }
            Api::V1 => {
                body["partnerType"] = json!("ALC");
                body["discountType"] = json!(self.list_type);
            }
        }
        Ok(body)
    }
}

/// What v1's `totalItemCount` and offsets count. Its document does not say.
#[derive(Clone, Copy, PartialEq)]
enum Counted {
    Products,
    Prices,
}

impl Adobe {
    /// The whole list, or an error: never a part of it.
    pub async fn price_list(
        &self,
        query: &PriceListQuery,
        progress: Progress<'_>,
    ) -> Result<ListWithNotes, Error> {
        let body = &query.body()?;
        let pages = match query.api {
            Api::V3 => {
                let listing = Listing::new(&self.transport, &["offers"], PAGE_SIZE, progress);
                let page = |offset, limit| async move {
                    self.call(&["v3", "pricelist"], &page_query(offset, limit), Some(body)).await
                };
                listing.fetch_all(page).await?
            }
            Api::V1 => self.v1_pages(body, progress).await?,
        };

        let read = || {
            let reply = Object::parse(&pages.body)?;
            let mut builder = ListBuilder::new(&reply, reply.value("currency")?.unwrap_or(query.currency));
            pages.items.iter().try_for_each(|item| builder.add(item))?;
            Ok(builder.finish())
        };
        let ListWithNotes { mut list, mut notes } =
            read().map_err(|fault| Service::Adobe.unreadable(fault))?;
        if list.offers.is_empty() {
            let advice = "Adobe has no offers for these choices. Check the month, the type and any filters.";
            return Err(Error::service("list-empty", advice));
        }
        list.region.get_or_insert_with(|| query.region.clone());
        list.segment.get_or_insert(query.segment);
        list.list_type.get_or_insert_with(|| query.list_type.clone());
        let month = *list.month.get_or_insert(query.month);
        if (month, list.currency) != (query.month, query.currency) {
            let (asked, sent) = (message!("{} in {}", query.month, query.currency), list.currency);
            let message = message!("You asked for {asked}, but Adobe sent the list for {month} in {sent}.");
            notes.push(Note::warning("list-differs", message));
        }
        Ok(ListWithNotes { list, notes })
    }

    /// v1 states no paging, so it is tried only where the reply is shorter than it counts.
    async fn v1_pages(&self, body: &Value, progress: Progress<'_>) -> Result<Page, Error> {
        let listing = Listing::new(&self.transport, &["products"], PAGE_SIZE, progress);
        let mut list = listing.read(self.call(&["v1", "pricelist"], &[], Some(body)).await?)?;
        let (products, prices) = (list.items.len(), prices_in(&list.items).len());
        let Some(total) = list.total.filter(|total| products < *total && prices != *total) else {
            progress(prices, Some(prices));
            return Ok(list);
        };

        // Products go first: counting them wrongly shows as an overlap, counting prices wrongly only as a gap.
        let mut readings = vec![Counted::Products];
        readings.extend((products < prices && prices < total).then_some(Counted::Prices));
        for counted in readings {
            let mut items = list.items.clone();
            let mut seen: HashSet<_> = prices_in(&items).into_iter().collect();
            let mut held = if counted == Counted::Products { products } else { prices };
            while held < total {
                progress(held, Some(total));
                let mut page =
                    match self.call(&["v1", "pricelist"], &page_query(held, PAGE_SIZE), Some(body)).await {
                        Err(error) if is_past_the_end(&error) || error.status() == Some(400) => break,
                        reply => listing.read(reply?)?,
                    };
                if page.total.is_some_and(|now| now != total) {
                    return Err(listing.changed());
                }
                let prices = prices_in(&page.items);
                if prices.is_empty() || prices.iter().any(|price| seen.contains(price)) {
                    break;
                }
                held += if counted == Counted::Products { page.items.len() } else { prices.len() };
                seen.extend(prices);
                items.append(&mut page.items);
            }
            if held == total {
                progress(total, Some(total));
                list.items = items;
                return Ok(list);
            }
        }
        Err(listing.short(total))
    }
}

/// Each price of these v1 products, as its JSON.
fn prices_in(products: &[String]) -> Vec<String> {
    let products = products.iter().filter_map(|product| Object::parse(product).ok());
    products.flat_map(|product| product.items("prices")).map(|price| price.get().to_owned()).collect()
}
