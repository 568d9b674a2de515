//! `GET /v3/flex-discounts`, and the reusable ones that a customer holds.

use axum::{
    Json,
    extract::{Path, State},
};
use jiff::civil::Date;
use serde_json::{Value, json};

use super::{
    Answer, Refusal, Vendor, accounts,
    paging::{Page, UP_TO_FIFTY, links},
    query::{Params, passes},
};
use crate::{
    Amount, Data, Outcome, Promotion,
    calendar::{end_of_day, start_of_day},
    data::segment_letters,
};

const REUSABLE: &str = "include-eligible-reusable-discounts";
const FILTERS: [&str; 6] =
    ["categories", "offer-ids", "flex-discount-code", "start-date", "end-date", REUSABLE];

pub(super) async fn list(State(vendor): Vendor, params: Params) -> Answer {
    search(&vendor.data, &params).map(Json)
}

pub(super) async fn held(State(vendor): Vendor, Path(id): Path<String>, params: Params) -> Answer {
    params.allow(&[])?;
    let data = &vendor.data;
    let customer = accounts::find(data, &id)?;
    let held: Vec<_> = data.promotions.iter().filter(|own| customer.holds(own, data.today)).collect();
    let page = Page::cut(&held, &params, &UP_TO_FIFTY)?;
    Ok(Json(page.json("flexDiscounts", |own| open_form(own, &customer.segment, data.today))))
}

/// Every open promotion of a segment, in one page.
pub(crate) fn whole_reply(promotions: &[Promotion], segment: &str, today: Date) -> Value {
    let listed = promotions.iter().filter(|own| !own.closed && own.is_for(segment));
    Page::whole(listed.collect()).json("flexDiscounts", |own| open_form(own, segment, today))
}

pub(super) fn search(data: &Data, params: &Params) -> Result<Value, Refusal> {
    params.allow(&[&FILTERS[..], &["market-segment", "country", "flex-discount-id"]].concat())?;
    let required = |name| params.text(name).ok_or_else(|| Refusal::missing(name));
    let (segment, country) = (required("market-segment")?, required("country")?);
    segment_letters(segment).ok_or_else(|| Refusal::invalid("market-segment"))?;
    if !(2..=3).contains(&country.len()) {
        return Err(Refusal::invalid("country"));
    }
    if !data.sells_in(country) {
        return Err(Refusal::new(400, "1178", "Invalid Country for Partner"));
    }

    let found = matching(data, params, segment)?;
    if found.iter().any(|promotion| promotion.spent) {
        let message = "This Flexible Discount is for one-time use and is no longer available.";
        return Err(Refusal::new(400, "2142", message));
    }
    let mut reply = Page::cut(&found, params, &UP_TO_FIFTY)?.json("flexDiscounts", |own| match own.closed {
        true => closed_form(own, segment),
        false => open_form(own, segment, data.today),
    });
    let query = params.uri.split_once('?').map_or("", |(_, query)| query);
    reply["links"] = links(&format!("/v3/flex-discounts?{query}"));
    Ok(reply)
}

fn matching<'a>(data: &'a Data, params: &Params, segment: &str) -> Result<Vec<&'a Promotion>, Refusal> {
    let (id, code) = (params.text("flex-discount-id"), params.text("flex-discount-code"));
    if id.is_some() && FILTERS.iter().any(|name| params.text(name).is_some()) {
        return Err(Refusal::invalid("flex-discount-id"));
    }
    let (categories, offer_ids) = (params.list("categories"), params.list("offer-ids"));
    if !categories.iter().all(|name| ["STANDARD", "INTRO"].contains(name)) {
        return Err(Refusal::invalid("categories"));
    }
    let (from, until) = (params.date("start-date")?, params.date("end-date")?);
    let with_reusable = params.flag(REUSABLE)? || id.is_some();

    let wanted = |own: &&Promotion| {
        let last_day = own.lock_end.filter(|_| with_reusable).unwrap_or(own.end);
        own.is_for(segment)
            && code.map_or(!own.closed, |code| own.answers_to(code))
            && id.is_none_or(|id| own.id() == id)
            && passes(&categories, category(own))
            && (offer_ids.is_empty() || offer_ids.iter().any(|id| own.covers(id)))
            && (with_reusable || status(own, data.today) != "REUSABLE")
            && from.is_none_or(|from| from <= last_day)
            && until.is_none_or(|until| own.start <= until)
    };
    Ok(data.promotions.iter().filter(wanted).collect())
}

fn category(promotion: &Promotion) -> &'static str {
    if promotion.intro { "INTRO" } else { "STANDARD" }
}

/// One that has not begun is `ACTIVE` too.
fn status(promotion: &Promotion, today: Date) -> &'static str {
    match today <= promotion.end {
        true => "ACTIVE",
        false if promotion.is_locked_on(today) => "REUSABLE",
        false => "EXPIRED",
    }
}

fn open_form(promotion: &Promotion, segment: &str, today: Date) -> Value {
    let mut form = terms(promotion, segment);
    form["id"] = promotion.id().into();
    form["category"] = category(promotion).into();
    form["name"] = promotion.name.as_str().into();
    form["description"] = promotion.description.as_str().into();
    form["startDate"] = start_of_day(promotion.start).into();
    form["endDate"] = end_of_day(promotion.end).into();
    form["status"] = status(promotion, today).into();
    if let Some(last) = promotion.lock_end {
        form["discountLockEndDate"] = end_of_day(last).into();
    }
    form
}

fn closed_form(promotion: &Promotion, segment: &str) -> Value {
    let mut form = terms(promotion, segment);
    form["codeExpiryDate"] = end_of_day(promotion.end).into();
    form
}

fn terms(promotion: &Promotion, segment: &str) -> Value {
    let by_country = |values: &[(String, String, Amount)]| -> Value {
        (values.iter())
            .map(|(country, currency, value)| json!({"country": country, "currency": currency, "value": value.number()}))
            .collect()
    };
    let (kind, values) = match &promotion.outcome {
        Outcome::Percent(percent) => ("PERCENTAGE_DISCOUNT", json!([{"value": percent.number()}])),
        Outcome::FixedDiscount(values) => ("FIXED_DISCOUNT", by_country(values)),
        Outcome::FixedPrice(values) => ("FIXED_PRICE", by_country(values)),
    };
    json!({
        "code": promotion.code,
        "qualification": {"baseOfferIds": promotion.offer_ids_in(segment).collect::<Vec<_>>()},
        "outcomes": [{"type": kind, "discountValues": values}],
    })
}
