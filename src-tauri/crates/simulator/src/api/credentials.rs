//! The made-up credentials, Adobe's token service, and the headers that every call to Adobe needs.

use std::{
    collections::HashMap,
    sync::atomic::{AtomicU64, Ordering::SeqCst},
};

use axum::{
    Form, Json,
    extract::{Request, State, rejection::FormRejection},
    http::{HeaderMap, StatusCode},
    middleware::Next,
    response::Response,
};
use serde_json::{Value, json};

use super::{Refusal, Vendor};

/// The only Adobe client id that the simulator knows.
pub const CLIENT_ID: &str = "simulator-client-id";
/// The secret that goes with [`CLIENT_ID`].
pub const CLIENT_SECRET: &str = "simulator-client-secret";
/// The only AppXite subscription key that the simulator knows.
pub const APPXITE_KEY: &str = "simulator-subscription-key";
/// The token that goes with [`APPXITE_KEY`].
pub const APPXITE_TOKEN: &str = "simulator-appxite-token";
/// A platform address for AppXite's `X-Referer`. Any other passes too.
pub const APPXITE_REFERER: &str = "https://portal.example";

const TOKEN_PREFIX: &str = "simulator-access-token-";
const SCOPES: [&str; 3] = ["openid", "AdobeID", "read_organizations"];

/// Tokens are numbered; those above `expired` and up to `issued` work.
#[derive(Default)]
pub(crate) struct Tokens {
    issued: AtomicU64,
    expired: AtomicU64,
}

impl Tokens {
    pub fn expire(&self) {
        self.expired.store(self.issued.load(SeqCst), SeqCst);
    }

    fn issue(&self) -> String {
        format!("{TOKEN_PREFIX}{}", self.issued.fetch_add(1, SeqCst) + 1)
    }

    fn accept(&self, token: &str) -> bool {
        let number = token.strip_prefix(TOKEN_PREFIX).and_then(|number| number.parse::<u64>().ok());
        number.is_some_and(|number| self.expired.load(SeqCst) < number && number <= self.issued.load(SeqCst))
    }
}

pub(super) async fn issue_token(
    State(vendor): Vendor,
    form: Result<Form<HashMap<String, String>>, FormRejection>,
) -> (StatusCode, Json<Value>) {
    let fields = form.map(|Form(fields)| fields).unwrap_or_default();
    let field = |name: &str| fields.get(name).map_or("", String::as_str);
    let (error, description) = if field("grant_type") != "client_credentials" {
        ("unsupported_grant_type", "grant_type must be client_credentials, in a form")
    } else if field("client_id") != CLIENT_ID {
        ("invalid_client", "invalid client_id parameter")
    } else if field("client_secret") != CLIENT_SECRET {
        ("invalid_client", "invalid client_secret parameter")
    } else if !SCOPES.iter().all(|scope| field("scope").split(',').any(|asked| asked == *scope)) {
        ("invalid_scope", "a required scope is missing")
    } else {
        let token = vendor.tokens.issue();
        let reply = json!({"access_token": token, "token_type": "bearer", "expires_in": 86_399});
        return (StatusCode::OK, Json(reply));
    };
    (StatusCode::BAD_REQUEST, Json(json!({"error": error, "error_description": description})))
}

pub(super) async fn check_headers(
    State(vendor): Vendor,
    request: Request,
    next: Next,
) -> Result<Response, Refusal> {
    let headers = request.headers();
    if header(headers, "x-api-key") != Some(CLIENT_ID) {
        return Err(Refusal::new(403, "4115", "Api Key is invalid or missing"));
    }
    let token = bearer(headers).ok_or(Refusal::new(403, "4117", "Authorization token is missing"))?;
    if !vendor.tokens.accept(token) {
        return Err(Refusal::new(401, "4116", "Authorization token is invalid"));
    }
    if header(headers, "x-correlation-id").is_none() {
        return Err(Refusal::new(400, "4119", "Correlation ID is Invalid or Missing"));
    }
    for name in ["Accept", "Content-Type"] {
        if !header(headers, name).is_some_and(|kind| kind.starts_with("application/json")) {
            return Err(Refusal::invalid(name));
        }
    }
    Ok(next.run(request).await)
}

/// A header's text, unless it is missing or empty.
pub(super) fn header<'a>(headers: &'a HeaderMap, name: &str) -> Option<&'a str> {
    headers.get(name)?.to_str().ok().filter(|text| !text.is_empty())
}

pub(super) fn bearer(headers: &HeaderMap) -> Option<&str> {
    header(headers, "authorization")?.strip_prefix("Bearer ")
}
