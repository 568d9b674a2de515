use pricedesk_partner::Endpoint;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::Result;

/// What a connection leads to. It holds no secret.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Service {
    Adobe {
        url: String,
        token_url: String,
        client_id: String,
    },
    AppXite {
        url: String,
        /// The address of the user's AppXite platform.
        referer: String,
        /// Sandbox or Production.
        environment: Option<String>,
        /// The language of the replies, such as en-US.
        language: Option<String>,
    },
}

/// A service with its published addresses filled in.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct ServicePreset {
    pub label: String,
    pub service: Service,
}

impl Service {
    /// Adobe's production service, or its sandbox.
    pub fn adobe(sandbox: bool, client_id: &str) -> Self {
        let (api, sign_in) =
            if sandbox { ("partnersandbox-stage", "ims-na1-stg1") } else { ("partners", "ims-na1") };
        Self::Adobe {
            url: format!("https://{api}.adobe.io"),
            token_url: format!("https://{sign_in}.adobelogin.com/ims/token/v3"),
            client_id: client_id.to_owned(),
        }
    }

    /// AppXite's service, for the platform at `referer`.
    pub fn appxite(referer: &str) -> Self {
        Self::AppXite {
            url: "https://api.appxite.com".into(),
            referer: referer.into(),
            environment: None,
            language: None,
        }
    }

    /// The services that a new connection can start from.
    pub fn presets() -> Vec<ServicePreset> {
        [
            ("Adobe production", Self::adobe(false, "")),
            ("Adobe sandbox", Self::adobe(true, "")),
            ("AppXite", Self::appxite("")),
        ]
        .map(|(label, service)| ServicePreset { label: label.into(), service })
        .into()
    }

    /// Adobe or AppXite.
    pub fn vendor(&self) -> &'static str {
        match self {
            Self::Adobe { .. } => "Adobe",
            Self::AppXite { .. } => "AppXite",
        }
    }

    /// The API's root.
    pub fn url(&self) -> &str {
        let (Self::Adobe { url, .. } | Self::AppXite { url, .. }) = self;
        url
    }

    /// The service as typed, with its addresses checked and blank options left out.
    pub(super) fn tidied(&self) -> Result<Self> {
        let url = Endpoint::root(self.url())?.to_string();
        Ok(match self {
            Self::Adobe { token_url, client_id, .. } => Self::Adobe {
                url,
                token_url: Endpoint::parse(token_url)?.to_string(),
                client_id: client_id.trim().to_owned(),
            },
            Self::AppXite { referer, environment, language, .. } => Self::AppXite {
                url,
                referer: referer.trim().to_owned(),
                environment: filled(environment),
                language: filled(language),
            },
        })
    }

    /// The hosts that get this service's secrets, or a token made from them.
    pub(super) fn hosts(&self) -> Result<Vec<String>> {
        let mut hosts = vec![Endpoint::root(self.url())?.origin()];
        if let Self::Adobe { token_url, .. } = self {
            hosts.push(Endpoint::parse(token_url)?.origin());
        }
        Ok(hosts)
    }
}

/// What a form's field holds, unless it is blank.
pub(crate) fn filled(field: &Option<String>) -> Option<String> {
    field.as_deref().map(str::trim).filter(|text| !text.is_empty()).map(str::to_owned)
}
