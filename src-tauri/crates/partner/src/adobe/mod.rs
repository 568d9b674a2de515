//! Adobe's VIP Marketplace API. Every call only reads or previews.

mod accounts;
mod preview;
mod price_list;
mod token;

use std::sync::Arc;

use pricedesk_core::Promotion;
use reqwest::header::{AUTHORIZATION, CONTENT_TYPE, HeaderValue};
use secrecy::{ExposeSecret, SecretString};
use serde_json::Value;

pub use preview::new_customer_id;
pub use price_list::{Api, PriceFilters, PriceListQuery};
use token::{Token, Tokens};

use crate::{
    Endpoint, Error, Options, Progress, PromotionQuery, Route,
    http::{Service, Transport, header},
    promotions,
};

/// A client for Adobe. Clones share one token; dropping a call's future cancels it.
#[derive(Clone)]
pub struct Adobe {
    transport: Transport,
    api_key: HeaderValue,
    tokens: Arc<Tokens>,
}

/// Where Adobe is, and who calls.
#[derive(Debug, Clone)]
pub struct AdobeAccount {
    /// The API's root.
    pub url: String,
    pub token_url: String,
    pub client_id: String,
    pub client_secret: SecretString,
}

impl Adobe {
    /// Checks the account's form. Nothing is sent until the first call.
    pub fn new(account: &AdobeAccount, options: Options) -> Result<Self, Error> {
        Self::routed(account, options, Route::System)
    }

    /// The same, on another route than the system's.
    pub fn routed(account: &AdobeAccount, options: Options, route: Route) -> Result<Self, Error> {
        let (root, token_url) = (Endpoint::root(&account.url)?, Endpoint::parse(&account.token_url)?);
        let (client_id, client_secret) =
            (account.client_id.trim(), account.client_secret.expose_secret().trim());
        let api_key = header("client id", client_id)?;
        header("client secret", client_secret)?;
        let transport = Transport::new(Service::Adobe, root, options, route)?;
        let tokens = Tokens::new(transport.beside(Service::Token, token_url)?, client_id, client_secret);
        Ok(Self { transport, api_key, tokens: Arc::new(tokens) })
    }

    /// The same client with another number of pages in flight.
    pub fn with_parallel(mut self, pages: usize) -> Self {
        self.transport.options.parallel = pages;
        self
    }

    /// Signs in and makes the smallest call that needs the credentials.
    pub async fn check(&self) -> Result<(), Error> {
        self.call(&["partnerservice", "ping"], &[], None).await.map(drop)
    }

    /// Every promotion that the query matches.
    pub async fn promotions(
        &self,
        query: &PromotionQuery,
        progress: Progress<'_>,
    ) -> Result<Vec<Promotion>, Error> {
        promotions::fetch(&self.transport, query, progress, |query| async move {
            self.call(&["v3", "flex-discounts"], &query, None).await
        })
        .await
    }

    /// A GET, or with a body a POST. After a 401 it gets one new token and tries once more.
    async fn call(
        &self,
        path: &[&str],
        query: &[(&str, String)],
        body: Option<&Value>,
    ) -> Result<String, Error> {
        let url = self.transport.endpoint.url(path, query);
        let send = |token: Token| {
            let url = url.clone();
            self.transport.send(move |client| {
                let request = match body {
                    Some(body) => client.post(url.clone()).body(body.to_string()),
                    None => client.get(url.clone()),
                };
                request
                    .header(AUTHORIZATION, token.authorization.clone())
                    .header("X-Api-Key", self.api_key.clone())
                    .header(CONTENT_TYPE, "application/json")
            })
        };
        let token = self.tokens.get(None).await?;
        match send(token.clone()).await {
            Err(error) if error.status() == Some(401) => send(self.tokens.get(Some(&token)).await?).await,
            reply => reply,
        }
    }
}

fn page_query(offset: usize, limit: usize) -> Vec<(&'static str, String)> {
    vec![("offset", offset.to_string()), ("limit", limit.to_string())]
}

/// An id as a part of a path. Anything but an id's characters could make it another path.
fn path_id<'a>(what: &str, id: &'a str) -> Result<&'a str, Error> {
    let id = id.trim();
    if id.is_empty() || !id.chars().all(|letter| letter.is_ascii_alphanumeric() || "-_".contains(letter)) {
        let advice = format!("“{id}” is not an Adobe {what} id. Give its letters and digits only.");
        return Err(Error::input("invalid-id", advice));
    }
    Ok(id)
}
