//! `POST /v3/pricelist`, and what the older version shares with it.

use std::{borrow::Cow, collections::BTreeMap};

use axum::{Json, body::Bytes, extract::State};
use jiff::civil::Date;
use serde::Deserialize;
use serde_json::Value;

use super::{
    Answer, Heading, Refusal, Vendor,
    offer_json::{DEFAULT, OF_PRODUCT, OF_ROW, attributes},
    paging::{Limits, Page},
    query::Params,
    refusal::read_body,
};
use crate::{
    Data, Offer,
    calendar::{read_date, read_month},
    data::{ListType, OfferId, segment_letters},
};

const LIMITS: Limits = Limits { default: 20, largest: 100, strict: false };

pub(super) type Filters = Option<BTreeMap<String, Option<String>>>;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
struct ListRequest {
    region: String,
    market_segment: String,
    currency: String,
    price_list_month: String,
    price_list_type: Option<String>,
    filters: Filters,
    include_offer_attributes: Option<Vec<String>>,
}

pub(super) async fn fetch(State(vendor): Vendor, params: Params, body: Bytes) -> Answer {
    let request: ListRequest = read_body(&body)?;
    let heading = Heading {
        region: &request.region,
        segment: &request.market_segment,
        currency: &request.currency,
        month: month(&request.price_list_month)?,
        list_type: request.price_list_type.as_deref().unwrap_or("STANDARD"),
    };
    let (known, mut names) = (all_attributes(), DEFAULT.to_vec());
    for name in request.include_offer_attributes.iter().flatten() {
        names.push(known.iter().find(|known| *known == name).ok_or_else(|| invalid_request(name))?);
    }
    let offers = heading.offers(&vendor.data)?;
    let rows = heading.filtered(&offers, &request.filters, &["offerId"])?;
    Ok(Json(heading.reply(&page(&rows, &params, &LIMITS)?, &names)))
}

/// The list in one page, with every attribute.
pub(crate) fn whole_reply(heading: &Heading, offers: &[Offer]) -> Value {
    heading.reply(&Page::whole(heading.rows(offers)), &all_attributes())
}

impl Heading<'_> {
    pub(super) fn offers<'a>(&self, data: &'a Data) -> Result<Cow<'a, [Offer]>, Refusal> {
        ListType::named(self.list_type).ok_or_else(|| invalid_request(self.list_type))?;
        segment_letters(self.segment).ok_or(Refusal::new(
            400,
            "1160",
            "Invalid Market Segment for Partner",
        ))?;
        if !data.sells_to(self.region, self.currency) {
            return Err(Refusal::new(400, "1161", "Invalid Currency/Region for Partner"));
        }
        Ok(data.offers(self.segment, self.currency, self.month))
    }

    fn rows<'a>(&self, offers: &'a [Offer]) -> Vec<&'a Offer> {
        let list = ListType::named(self.list_type);
        offers.iter().filter(|offer| list.is_some_and(|list| offer.is_in(list, self.segment))).collect()
    }

    /// The rows that pass every filter. The versions differ in `id_filters`, their names for an id.
    pub(super) fn filtered<'a>(
        &self,
        offers: &'a [Offer],
        filters: &Filters,
        id_filters: &[&str],
    ) -> Result<Vec<&'a Offer>, Refusal> {
        let mut rows = self.rows(offers);
        if rows.is_empty() {
            return Err(not_found());
        }
        for (name, value) in filters.iter().flatten() {
            let value = value.as_deref().unwrap_or_default();
            let date = read_date(value);
            let passes: &dyn Fn(&Offer) -> bool = match name.as_str() {
                "productFamily" => &|row| row.name == value,
                "discountCode" => &|row| row.discount_code.as_deref() == Some(value),
                "firstOrderDate" | "lastOrderDate" if date.is_none() && !value.is_empty() => {
                    return Err(invalid_request(name));
                }
                "firstOrderDate" => &|row| Some(self.order_dates(row).0) > date,
                "lastOrderDate" => &|row| Some(self.order_dates(row).1) >= date,
                other if !id_filters.contains(&other) => return Err(invalid_request(name)),
                "sku" => &|row| OfferId(&row.id).sku() == value,
                _ => &|row| row.id == value,
            };
            rows.retain(|row| value.is_empty() || passes(row));
        }
        Ok(rows)
    }

    /// The fields with which both versions begin.
    pub(super) fn json(&self) -> Value {
        serde_json::json!({
            "priceListMonth": self.month.strftime("%Y%m").to_string(),
            "marketSegment": self.segment,
            "region": self.region,
            "currency": self.currency,
        })
    }

    fn reply(&self, page: &Page<Offer>, names: &[&str]) -> Value {
        let mut reply = self.json();
        reply["priceListType"] = self.list_type.into();
        let offers = page.json("offers", |offer| attributes(offer, self, names));
        if let (Some(reply), Value::Object(offers)) = (reply.as_object_mut(), offers) {
            reply.extend(offers);
        }
        reply
    }
}

/// An offset past the end looks like a list that does not exist.
pub(super) fn page<'a>(
    rows: &[&'a Offer],
    params: &Params,
    limits: &Limits,
) -> Result<Page<'a, Offer>, Refusal> {
    params.allow(&[])?;
    let page = Page::cut(rows, params, limits)?;
    if page.offset > 0 && page.offset >= rows.len() && page.items.is_empty() {
        return Err(not_found());
    }
    Ok(page)
}

pub(super) fn month(text: &str) -> Result<Date, Refusal> {
    read_month(text).ok_or_else(|| invalid_request("priceListMonth"))
}

pub(super) fn invalid_request(cause: &str) -> Refusal {
    Refusal::new(400, "5122", "Invalid Request").detail(cause)
}

fn not_found() -> Refusal {
    Refusal::new(404, "1162", "Price List not found")
}

fn all_attributes() -> Vec<&'static str> {
    [&DEFAULT[..], &OF_PRODUCT, &OF_ROW].concat()
}
