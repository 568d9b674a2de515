//! A plain client that sends what Adobe asks for, so that a test can leave one thing out.

use std::sync::atomic::{AtomicU64, Ordering};

use jiff::civil::{Date, date};
use pricedesk_simulator::{CLIENT_ID, CLIENT_SECRET, Data, Offer, Simulator};
use reqwest::{Method, RequestBuilder, redirect::Policy};
use serde_json::{Value, json};

pub const TODAY: Date = date(2026, 3, 16);
pub const ACROBAT: &str = "65304578CA01A12";
pub const PHOTOSHOP: &str = "65305162CA01A12";

pub struct Client {
    pub simulator: Simulator,
    pub http: reqwest::Client,
    token: String,
    calls: AtomicU64,
}

impl Client {
    pub async fn to(data: Data) -> Self {
        let http = reqwest::Client::builder().no_proxy().redirect(Policy::none()).build().unwrap();
        let simulator = Simulator::start(data).unwrap();
        let mut client = Self { simulator, http, token: String::new(), calls: AtomicU64::new(0) };
        client.sign_in().await;
        client
    }

    pub async fn sign_in(&mut self) {
        let (_, reply) = self.ask_for_token(CLIENT_SECRET, "openid,AdobeID,read_organizations").await;
        self.token = reply["access_token"].as_str().unwrap().to_owned();
    }

    pub async fn ask_for_token(&self, secret: &str, scope: &str) -> (u16, Value) {
        let form = [
            ("grant_type", "client_credentials"),
            ("client_id", CLIENT_ID),
            ("client_secret", secret),
            ("scope", scope),
        ];
        send(self.http.post(self.simulator.token_url()).form(&form)).await
    }

    /// A call with good headers but for `changes`; an empty value leaves that header out.
    pub fn request(&self, method: Method, path: &str, changes: &[(&str, &str)]) -> RequestBuilder {
        let id = self.calls.fetch_add(1, Ordering::SeqCst).to_string();
        let bearer = format!("Bearer {}", self.token);
        let headers = [
            ("authorization", bearer.as_str()),
            ("x-api-key", CLIENT_ID),
            ("accept", "application/json"),
            ("content-type", "application/json"),
            ("x-request-id", &id),
            ("x-correlation-id", &id),
        ];
        with_headers(self.http.request(method, self.simulator.url() + path), &headers, changes)
    }

    pub async fn get(&self, path: &str) -> (u16, Value) {
        send(self.request(Method::GET, path, &[])).await
    }

    pub async fn post(&self, path: &str, body: &Value) -> (u16, Value) {
        send(self.request(Method::POST, path, &[]).body(body.to_string())).await
    }

    /// The v3 list for March 2026 in North America, with these fields added or replaced.
    pub async fn list(&self, query: &str, fields: Value) -> (u16, Value) {
        let body =
            json!({"region": "NA", "marketSegment": "COM", "currency": "USD", "priceListMonth": "202603"});
        self.post(&format!("/v3/pricelist?{query}"), &merged(body, fields)).await
    }

    pub async fn order(&self, customer: &str, body: Value) -> (u16, Value) {
        self.post(&format!("/v3/customers/{customer}/orders?fetch-price=true"), &body).await
    }

    /// Previews lines of offer, quantity and code (or ""), numbered from 1.
    pub async fn preview(&self, customer: &str, lines: &[(&str, i64, &str)]) -> (u16, Value) {
        let lines = (1..).zip(lines).map(|(number, (offer, quantity, code))| {
            let codes: Vec<_> = code.split_terminator(',').collect();
            json!({"extLineItemNumber": number, "offerId": offer, "quantity": quantity, "flexDiscountCodes": codes})
        });
        let body =
            json!({"orderType": "PREVIEW", "currencyCode": "USD", "lineItems": lines.collect::<Value>()});
        self.order(customer, body).await
    }
}

pub fn with_headers(
    request: RequestBuilder,
    headers: &[(&str, &str)],
    changes: &[(&str, &str)],
) -> RequestBuilder {
    let kept = headers.iter().filter(|(name, _)| changes.iter().all(|(changed, _)| changed != name));
    let sent = kept.chain(changes).filter(|(_, value)| !value.is_empty());
    sent.fold(request, |request, (name, value)| request.header(*name, *value))
}

pub async fn send(request: RequestBuilder) -> (u16, Value) {
    let response = request.send().await.unwrap();
    (response.status().as_u16(), response.json().await.unwrap_or_default())
}

pub fn merged(mut body: Value, fields: Value) -> Value {
    body.as_object_mut().unwrap().extend(fields.as_object().unwrap().clone());
    body
}

/// A refusal as "400 2141".
pub fn refusal((status, body): (u16, Value)) -> String {
    format!("{status} {}", body["code"].as_str().unwrap_or("without a code"))
}

/// One field, named by a JSON pointer, of each item; text without its quotes.
pub fn each(items: &Value, pointer: &str) -> Vec<String> {
    let text = |value: &Value| value.as_str().map_or_else(|| value.to_string(), str::to_owned);
    let items = items.as_array().unwrap_or_else(|| panic!("not a list: {items}"));
    items.iter().map(|item| text(item.pointer(pointer).unwrap_or(&Value::Null))).collect()
}

/// A product at every licence level, at one price.
pub fn at_all_levels(base: &str, name: &str, price: &str) -> Vec<Offer> {
    let id = |level| format!("{}{level}A12", &base[..10]);
    ["01", "02", "03", "04", "12", "13", "14"].map(|level| Offer::new(&id(level), name, price)).into()
}

pub fn two_products() -> Vec<Offer> {
    [at_all_levels(ACROBAT, "Acrobat Pro", "365.00"), at_all_levels(PHOTOSHOP, "Photoshop", "365.00")]
        .concat()
}

/// A renewal of lines of offer, quantity and subscription (or ""); without lines, the automatic one.
pub fn renewal_of(lines: &[(&str, u32, &str)]) -> Value {
    let lines = (1..).zip(lines).map(|(number, (offer, quantity, held))| {
        let held = Some(held).filter(|held| !held.is_empty());
        json!({"extLineItemNumber": number, "offerId": offer, "quantity": quantity, "subscriptionId": held})
    });
    json!({"orderType": "PREVIEW_RENEWAL", "lineItems": lines.collect::<Value>()})
}

/// A preview's lines as "5 × 01A12 = 1825", or its refusal.
pub fn outcome((status, reply): (u16, Value)) -> String {
    if status != 200 {
        return refusal((status, reply));
    }
    let line = |line: &Value| {
        let level = &line["offerId"].as_str().unwrap()[10..];
        format!("{} × {level} = {}", line["quantity"], line["pricing"]["lineItemPartnerPrice"])
    };
    reply["lineItems"].as_array().unwrap().iter().map(line).collect::<Vec<_>>().join(", ")
}
