use pricedesk_core::Promotion;
use pricedesk_partner::{
    Adobe, AdobeAccount, AppXite, AppXiteAccount, Options, Progress, PromotionQuery, Route,
};

use super::{SecretKind, Secrets, Service};
use crate::Result;

/// A client for either vendor.
#[derive(Clone)]
pub(crate) enum Client {
    Adobe(Adobe),
    AppXite(AppXite),
}

impl Client {
    pub(super) fn new(service: &Service, secrets: &Secrets, route: Route) -> Result<Self> {
        Ok(match service.clone() {
            Service::Adobe { url, token_url, client_id } => {
                let client_secret = secrets.require(SecretKind::ClientSecret)?;
                Self::Adobe(Adobe::routed(
                    &AdobeAccount { url, token_url, client_id, client_secret },
                    Options::default(),
                    route,
                )?)
            }
            Service::AppXite { url, referer, environment, language } => {
                let subscription_key = secrets.require(SecretKind::AppXiteKey)?;
                let token = secrets.require(SecretKind::AppXiteToken)?;
                let account = AppXiteAccount { url, referer, environment, language, subscription_key, token };
                Self::AppXite(AppXite::routed(&account, Options::default(), route)?)
            }
        })
    }

    pub(super) async fn check(&self) -> Result<()> {
        Ok(match self {
            Self::Adobe(adobe) => adobe.check().await,
            Self::AppXite(appxite) => appxite.check().await,
        }?)
    }

    pub(crate) async fn promotions(
        &self,
        query: &PromotionQuery,
        progress: Progress<'_>,
    ) -> Result<Vec<Promotion>> {
        Ok(match self {
            Self::Adobe(adobe) => adobe.promotions(query, progress).await,
            Self::AppXite(appxite) => appxite.promotions(query, progress).await,
        }?)
    }
}
