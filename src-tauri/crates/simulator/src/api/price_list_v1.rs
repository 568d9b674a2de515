//! `POST /v1/pricelist`: the same rows, nested under their products.

use axum::{Json, body::Bytes, extract::State};
use serde::Deserialize;
use serde_json::Value;

use super::{
    Answer, Heading, Vendor,
    offer_json::{OF_PRODUCT, OF_ROW, attributes},
    paging::Limits,
    price_list::{Filters, invalid_request, month, page},
    query::Params,
    refusal::read_body,
};
use crate::{Offer, data::OfferId};

/// Adobe states no paging for this version, so the list comes whole unless a page is asked for.
const LIMITS: Limits = Limits { default: 100_000, largest: 100_000, strict: false };

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
struct ListRequest {
    region: String,
    partner_type: String,
    market_segment: String,
    currency: String,
    price_list_month: String,
    discount_type: Option<String>,
    filters: Filters,
}

pub(super) async fn fetch(State(vendor): Vendor, params: Params, body: Bytes) -> Answer {
    let request: ListRequest = read_body(&body)?;
    if request.partner_type != "ALC" {
        return Err(invalid_request("partnerType"));
    }
    let heading = Heading {
        region: &request.region,
        segment: &request.market_segment,
        currency: &request.currency,
        month: month(&request.price_list_month)?,
        list_type: request.discount_type.as_deref().unwrap_or("STANDARD"),
    };
    let offers = heading.offers(&vendor.data)?;
    let rows = heading.filtered(&offers, &request.filters, &["sku", "partNumber"])?;
    let page = page(&rows, &params, &LIMITS)?;

    let products =
        page.items.chunk_by(|a, b| OfferId(&a.id).sku() == OfferId(&b.id).sku() && a.name == b.name);
    let mut reply = heading.json();
    reply["partnerType"] = request.partner_type.as_str().into();
    reply["discountType"] = heading.list_type.into();
    reply["totalItemCount"] = page.total.to_string().into();
    reply["products"] = products.filter_map(|rows| product(rows, &heading)).collect();
    Ok(Json(reply))
}

fn product(rows: &[&Offer], heading: &Heading) -> Option<Value> {
    let first = rows.first()?;
    let mut product = attributes(first, heading, &OF_PRODUCT);
    product["sku"] = OfferId(&first.id).sku().into();
    product["productFamily"] = first.name.as_str().into();
    product["prices"] = rows.iter().map(|row| price(row, heading)).collect();
    Some(product)
}

fn price(row: &Offer, heading: &Heading) -> Value {
    let names = [&["partnerPrice", "discountCode", "firstOrderDate", "lastOrderDate"], &OF_ROW[..]];
    let mut price = attributes(row, heading, &names.concat());
    price["partNumber"] = row.id.as_str().into();
    price["acdIndicator"] = price["acdIndicator"].as_str().map(str::to_uppercase).into();
    price
}
