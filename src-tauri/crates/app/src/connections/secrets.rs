use secrecy::{ExposeSecret, SecretString};
use serde::Deserialize;
use serde_json::json;
use ts_rs::TS;

use super::Service;
use crate::{Error, Result};

/// The variable that holds Adobe's client id, which is no secret.
pub const CLIENT_ID_VARIABLE: &str = "PRICEDESK_CLIENT_ID";

/// A connection's secrets on their way in. The type cannot be serialised, so no reply can hold it.
#[derive(Debug, Clone, Default, Deserialize, TS)]
#[serde(default)]
#[ts(rename = "ConnectionSecrets")]
pub struct Secrets {
    #[ts(type = "string | null")]
    pub client_secret: Option<SecretString>,
    #[ts(type = "string | null")]
    pub appxite_key: Option<SecretString>,
    #[ts(type = "string | null")]
    pub appxite_token: Option<SecretString>,
}

/// One of the secrets that a service needs.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SecretKind {
    ClientSecret,
    AppXiteKey,
    AppXiteToken,
}

impl SecretKind {
    /// The secrets that this service needs.
    pub fn of(service: &Service) -> &'static [Self] {
        match service {
            Service::Adobe { .. } => &[Self::ClientSecret],
            Service::AppXite { .. } => &[Self::AppXiteKey, Self::AppXiteToken],
        }
    }

    /// What the vendor calls it.
    pub fn label(self) -> &'static str {
        match self {
            Self::ClientSecret => "client secret",
            Self::AppXiteKey => "subscription key",
            Self::AppXiteToken => "token",
        }
    }

    /// The environment variable that scripts put it in.
    pub fn variable(self) -> &'static str {
        match self {
            Self::ClientSecret => "PRICEDESK_CLIENT_SECRET",
            Self::AppXiteKey => "PRICEDESK_APPXITE_KEY",
            Self::AppXiteToken => "PRICEDESK_APPXITE_TOKEN",
        }
    }
}

impl Secrets {
    /// This secret, unless it is missing or blank.
    pub fn get(&self, kind: SecretKind) -> Option<&SecretString> {
        let secret = match kind {
            SecretKind::ClientSecret => &self.client_secret,
            SecretKind::AppXiteKey => &self.appxite_key,
            SecretKind::AppXiteToken => &self.appxite_token,
        };
        secret.as_ref().filter(|secret| !secret.expose_secret().trim().is_empty())
    }

    /// The secrets that `service` needs and no others, each from `find`.
    pub fn gather<E>(
        service: &Service,
        mut find: impl FnMut(SecretKind) -> Result<Option<SecretString>, E>,
    ) -> Result<Self, E> {
        let mut secret = |kind| -> Result<_, E> {
            let found = if SecretKind::of(service).contains(&kind) { find(kind)? } else { None };
            Ok(found.map(|secret| secret.expose_secret().trim().into()))
        };
        Ok(Self {
            client_secret: secret(SecretKind::ClientSecret)?,
            appxite_key: secret(SecretKind::AppXiteKey)?,
            appxite_token: secret(SecretKind::AppXiteToken)?,
        })
    }

    pub(super) fn require(&self, kind: SecretKind) -> Result<SecretString> {
        self.get(kind).cloned().ok_or_else(|| needed(format!("Enter the {}.", kind.label())))
    }
}

pub(super) fn needed(message: impl Into<String>) -> Error {
    Error::input("secrets-needed", message)
}

/// Secrets with the hosts that they were entered for. The hosts are kept in the keychain too, so that
/// neither an edit nor a restored store can send the secrets elsewhere.
#[derive(Clone, Deserialize)]
pub(super) struct Sealed {
    pub hosts: Vec<String>,
    pub secrets: Secrets,
}

impl Sealed {
    pub fn to_json(&self) -> SecretString {
        let text = |kind| self.secrets.get(kind).map(ExposeSecret::expose_secret);
        let secrets = json!({
            "client_secret": text(SecretKind::ClientSecret),
            "appxite_key": text(SecretKind::AppXiteKey),
            "appxite_token": text(SecretKind::AppXiteToken),
        });
        json!({"hosts": self.hosts, "secrets": secrets}).to_string().into()
    }

    /// Nothing for a damaged entry: the parser's complaint would quote it.
    pub fn from_json(json: &SecretString) -> Option<Self> {
        serde_json::from_str(json.expose_secret()).ok()
    }
}
