//! AppXite's proxy for Adobe's promotions.

use pricedesk_core::Promotion;
use reqwest::header::HeaderMap;
use secrecy::{ExposeSecret, SecretString};

use crate::{
    Endpoint, Error, Options, Progress, PromotionQuery, Route,
    http::{Listing, Service, Transport, header, silently},
    promotions,
};

const PATH: [&str; 2] = ["adobe", "get-flexible-discounts"];

/// A client for AppXite. Dropping a call's future cancels it.
#[derive(Clone)]
pub struct AppXite {
    transport: Transport,
    headers: HeaderMap,
}

/// Where AppXite is, and who calls.
#[derive(Debug, Clone)]
pub struct AppXiteAccount {
    /// The API's root.
    pub url: String,
    /// The address of the user's AppXite platform.
    pub referer: String,
    /// Sandbox or Production.
    pub environment: Option<String>,
    /// The language of the replies, such as en-US.
    pub language: Option<String>,
    pub subscription_key: SecretString,
    pub token: SecretString,
}

impl AppXite {
    /// Checks the account's form. Nothing is sent until the first call.
    pub fn new(account: &AppXiteAccount, options: Options) -> Result<Self, Error> {
        Self::routed(account, options, Route::System)
    }

    /// The same, on another route than the system's.
    pub fn routed(account: &AppXiteAccount, options: Options, route: Route) -> Result<Self, Error> {
        let root = Endpoint::root(&account.url)?;
        let (key, token) =
            (account.subscription_key.expose_secret().trim(), account.token.expose_secret().trim());
        // Portals show the token with the word in front, and it gets copied along.
        let token = token.strip_prefix("Bearer ").unwrap_or(token).trim();
        header("token", token)?;
        let bearer = format!("Bearer {token}");
        let mut headers = HeaderMap::new();
        for (name, what, value) in [
            ("ocp-apim-subscription-key", "subscription key", Some(key)),
            ("authorization", "token", Some(bearer.as_str())),
            ("api-version", "API version", Some("1.0")),
            ("x-referer", "platform's address", Some(account.referer.trim())),
            ("environment", "environment", account.environment.as_deref()),
            ("accept-language", "language", account.language.as_deref()),
        ] {
            if let Some(value) = value {
                headers.insert(name, header(what, value)?);
            }
        }
        let transport = Transport::new(Service::AppXite, root, options, route)?;
        transport.secrets.add(key);
        transport.secrets.add(token);
        Ok(Self { transport, headers })
    }

    /// Makes the smallest call that needs the credentials.
    pub async fn check(&self) -> Result<(), Error> {
        let query = [("market-segment", "COM"), ("country", "US"), ("limit", "1")];
        match self.get(query.map(|(name, value)| (name, value.to_owned())).into()).await {
            // Only a caller who got in is told that the country is not theirs.
            Err(error) if matches!(error.vendor_code(), "1178" | "1160") => Ok(()),
            reply => {
                let listing = Listing::new(&self.transport, &["flexDiscounts"], 1, &silently);
                listing.read(reply?).map(drop)
            }
        }
    }

    /// Every promotion that the query matches.
    pub async fn promotions(
        &self,
        query: &PromotionQuery,
        progress: Progress<'_>,
    ) -> Result<Vec<Promotion>, Error> {
        if query.id.is_some() {
            return Err(Error::input(
                "invalid-filter",
                "AppXite cannot find a promotion by its id. Give its code.",
            ));
        }
        promotions::fetch(&self.transport, query, progress, |query| self.get(query)).await
    }

    async fn get(&self, query: Vec<(&'static str, String)>) -> Result<String, Error> {
        let url = self.transport.endpoint.url(&PATH, &query);
        self.transport.send(|client| client.get(url.clone()).headers(self.headers.clone())).await
    }
}
