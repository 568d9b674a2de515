//! AppXite's proxy for Adobe's promotions.

use axum::{
    Json,
    extract::State,
    http::{HeaderMap, StatusCode},
};
use serde_json::{Value, json};

use super::{
    Vendor,
    credentials::{APPXITE_KEY, APPXITE_TOKEN, bearer, header},
    flex_discounts,
    query::Params,
};

/// AppXite's own complaints have an error status; Adobe's arrive inside a 200.
pub(super) async fn list(
    State(vendor): Vendor,
    headers: HeaderMap,
    params: Params,
) -> Result<Json<Value>, (StatusCode, Json<Value>)> {
    let refuse = |status, error| (status, Json(json!({"error": error})));
    check_access(&headers).map_err(|error| refuse(StatusCode::UNAUTHORIZED, error))?;
    let (segment, country) =
        check_request(&headers, &params).map_err(|error| refuse(StatusCode::BAD_REQUEST, error))?;
    Ok(Json(flex_discounts::search(&vendor.data, &params).unwrap_or_else(|refusal| {
        let error =
            format!("Failed to get flexible discounts for market segment {segment} and country {country}");
        json!({"error": error, "details": refusal.body()})
    })))
}

fn check_access(headers: &HeaderMap) -> Result<(), &'static str> {
    if header(headers, "ocp-apim-subscription-key") != Some(APPXITE_KEY) {
        return Err("The subscription key is invalid or missing");
    }
    if bearer(headers) != Some(APPXITE_TOKEN) {
        return Err("The bearer token is invalid or missing");
    }
    header(headers, "x-referer").map(drop).ok_or("The referrer is missing")
}

fn check_request<'a>(headers: &HeaderMap, params: &'a Params) -> Result<(&'a str, &'a str), &'static str> {
    if header(headers, "api-version") != Some("1.0") {
        return Err("Api-Version must be 1.0");
    }
    if !matches!(header(headers, "environment"), None | Some("Sandbox" | "Production")) {
        return Err("Environment must be Sandbox or Production");
    }
    let segment = params.text("market-segment").ok_or("Market segment (market-segment) is required")?;
    if segment.len() != 3 {
        return Err("Market segment must be exactly 3 characters (e.g., COM, EDU)");
    }
    let country = params.text("country").ok_or("Country (country) is required")?;
    if !(2..=3).contains(&country.len()) {
        return Err("Country must be 2 or 3 characters ISO 3166-1 alpha code");
    }
    Ok((segment, country))
}
