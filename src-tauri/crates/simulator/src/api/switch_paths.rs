//! `GET /v3/offer-switch-paths`.

use axum::{Json, extract::State};
use serde_json::{Value, json};

use super::{
    Answer, Refusal, Vendor,
    paging::{Limits, Page},
    query::Params,
};
use crate::{
    Data,
    data::{OfferId, segment_letters},
};

const LIMITS: Limits = Limits { default: 20, largest: 50, strict: false };
const PARAMETERS: [&str; 6] =
    ["market-segment", "country", "offer-id", "subscription-id", "customer-id", "language"];

pub(super) async fn list(State(vendor): Vendor, params: Params) -> Answer {
    params.allow(&PARAMETERS)?;
    let data = &vendor.data;
    let (segment, source) = asked(data, &params)?;
    let mut sources: Vec<_> = (data.switch_paths.iter().map(|path| &path.from))
        .filter(|from| OfferId(from).segment() == segment)
        .filter(|from| source.is_none_or(|source| OfferId(source).product() == OfferId(from).product()))
        .collect();
    sources.sort();
    sources.dedup();
    Ok(Json(Page::cut(&sources, &params, &LIMITS)?.json("productUpgrades", |from| {
        let targets = (1..).zip(data.switch_paths.iter().filter(|path| path.from == *from));
        let targets = targets.map(|(sequence, path)| {
            let switch_type = if path.partial { "PARTIAL_ALLOWED" } else { "FULL_ONLY" };
            json!({"targetBaseOfferId": path.to, "sequence": sequence, "switchType": switch_type})
        });
        json!({"sourceBaseOfferId": from, "targetList": targets.collect::<Value>()})
    })))
}

/// The segment, and the offer to upgrade from if there is one. A subscription tells both.
fn asked<'a>(data: &'a Data, params: &'a Params) -> Result<(&'a str, Option<&'a str>), Refusal> {
    let required = |name| params.text(name).ok_or_else(|| Refusal::missing(name));
    if let Some(subscription) = params.text("subscription-id") {
        let found = data.customer(required("customer-id")?).and_then(|customer| {
            let held = customer.active().find(|held| held.id == subscription)?;
            Some((customer.segment.as_str(), Some(held.offer_id.as_str())))
        });
        return found.ok_or(Refusal::new(404, "3115", "Invalid Customer or Subscription ID"));
    }
    let (segment, _) = (required("market-segment")?, required("country")?);
    segment_letters(segment).ok_or_else(|| Refusal::invalid("market-segment"))?;
    Ok((segment, params.text("offer-id")))
}
