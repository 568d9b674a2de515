//! The vendors' endpoints.

mod accounts;
mod appxite;
pub(crate) mod credentials;
pub(crate) mod flex_discounts;
mod heading;
mod history;
mod offer_json;
mod order_json;
mod paging;
mod preview;
pub(crate) mod price_list;
mod price_list_v1;
mod query;
mod refusal;
mod switch_paths;

use std::sync::Arc;

use axum::{
    Json, Router,
    extract::State,
    middleware::from_fn_with_state,
    routing::{get, post},
};
use parking_lot::Mutex;

pub(crate) use heading::Heading;
pub(crate) use query::Paging;
pub(crate) use refusal::Refusal;

use crate::Data;

pub(crate) const TOKEN_PATH: &str = "/ims/token/v3";

/// What the endpoints answer from.
pub(crate) struct VendorState {
    pub data: Data,
    pub tokens: credentials::Tokens,
    pub refuse_codes_in_reply: Mutex<bool>,
}

type Vendor = State<Arc<VendorState>>;
type Answer = Result<Json<serde_json::Value>, Refusal>;

pub(crate) fn routes(vendor: Arc<VendorState>) -> Router {
    Router::new()
        .route("/v3/pricelist", post(price_list::fetch))
        .route("/v1/pricelist", post(price_list_v1::fetch))
        .route("/v3/flex-discounts", get(flex_discounts::list))
        .route("/v3/resellers", get(accounts::resellers))
        .route("/v3/resellers/{id}/customers", get(accounts::customers))
        .route("/v3/customers/{id}", get(accounts::customer))
        .route("/v3/customers/{id}/subscriptions", get(accounts::subscriptions))
        .route("/v3/customers/{id}/deployments", get(accounts::deployments))
        .route("/v3/offer-switch-paths", get(switch_paths::list))
        .route("/v3/customers/{id}/flex-discounts", get(flex_discounts::held))
        .route("/v3/customers/{id}/orders", get(history::orders).post(preview::preview))
        .route("/v3/customers/{id}/orders/{order}", get(history::order))
        .route("/partnerservice/ping", get(async || "pong"))
        .route_layer(from_fn_with_state(Arc::clone(&vendor), credentials::check_headers))
        .route(TOKEN_PATH, post(credentials::issue_token))
        .route("/adobe/get-flexible-discounts", get(appxite::list))
        .with_state(vendor)
}
