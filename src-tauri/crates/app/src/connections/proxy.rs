//! The proxy setting. The store has its address and user name; only the keychain has its password.

use pricedesk_partner::{ProxyAddress, Route};
use secrecy::{ExposeSecret, SecretString};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::secrets::needed;
use crate::{App, Error, Result, settings};

const SETTING: &str = "proxy";

/// The variable that scripts put the password in.
pub const PROXY_PASSWORD_VARIABLE: &str = "PRICEDESK_PROXY_PASSWORD";

/// How Pricedesk reaches Adobe and AppXite.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum ProxySetting {
    #[default]
    System,
    None,
    /// Without a `user`, no login is sent.
    Named {
        address: String,
        user: String,
    },
}

/// A setting on its way in. The type cannot be serialised, so no reply can hold the password.
#[derive(Debug, Clone, Deserialize, TS)]
pub struct ProxyDraft {
    pub setting: ProxySetting,
    /// Left out, it stays as it was, unless the address or the user changes.
    #[ts(type = "string | null")]
    pub password: Option<SecretString>,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct StoredProxy {
    setting: ProxySetting,
    /// Tells another process that the password is new.
    saves: u32,
}

impl ProxySetting {
    fn tidied(&self) -> Result<Self> {
        let Self::Named { address, user } = self else { return Ok(self.clone()) };
        if user.contains(|letter: char| letter == ':' || letter.is_control()) {
            let message = "A proxy's user name has no colon or line break. Give the password by itself.";
            return Err(Error::input("invalid-proxy-user", message));
        }
        Ok(Self::Named { address: ProxyAddress::parse(address)?.origin(), user: user.trim().into() })
    }

    /// The password's name in the keychain. It holds the address, so that neither an edit nor a restored store can
    /// send the password elsewhere.
    fn entry(&self) -> Option<String> {
        match self {
            Self::Named { address, user } if !user.is_empty() => Some(format!("proxy {user} at {address}")),
            _ => None,
        }
    }
}

impl App {
    /// The proxy setting, without its password.
    pub fn proxy(&self) -> Result<ProxySetting> {
        Ok(self.stored_proxy()?.setting)
    }

    /// Saves the setting, and its password in the keychain. It blocks while the keychain asks the user.
    pub fn set_proxy(&self, draft: &ProxyDraft) -> Result<ProxySetting> {
        let (setting, keychain) = (draft.setting.tidied()?, self.connections.vault.keychain());
        let password = draft.password.as_ref().map(ExposeSecret::expose_secret).filter(|it| !it.is_empty());
        match (setting.entry(), password) {
            (Some(entry), Some(password)) => keychain.set(&entry, password)?,
            (Some(entry), None) if from_environment().is_none() && keychain.get(&entry)?.is_none() => {
                return Err(needed("Enter the password for this proxy and user name."));
            }
            (None, Some(_)) if matches!(setting, ProxySetting::Named { .. }) => {
                return Err(Error::input(
                    "invalid-proxy-user",
                    "The password has no user name. Give both, or neither.",
                ));
            }
            _ => {}
        }
        let earlier = self.store.write(|db| {
            // A damaged setting is mended by saving a new one.
            let earlier: StoredProxy = settings::get(db, SETTING).unwrap_or_default();
            let saves = earlier.saves.wrapping_add(1);
            settings::set(db, SETTING, &StoredProxy { setting: setting.clone(), saves })?;
            Ok(earlier.setting.entry())
        })?;
        if let Some(Err(error)) =
            earlier.filter(|it| Some(it) != setting.entry().as_ref()).map(|it| keychain.delete(&it))
        {
            tracing::warn!("The earlier proxy's password is still in the keychain. {error}");
        }
        Ok(setting)
    }

    pub(super) fn stored_proxy(&self) -> Result<StoredProxy> {
        self.store.read(|db| settings::get(db, SETTING))
    }

    pub(super) async fn route(&self, StoredProxy { setting, .. }: &StoredProxy) -> Result<Route> {
        let (address, user) = match setting {
            ProxySetting::System => return Ok(Route::System),
            ProxySetting::None => return Ok(Route::Direct),
            ProxySetting::Named { address, user } => (address, user),
        };
        let proxy = ProxyAddress::parse(address)?;
        let Some(entry) = setting.entry() else { return Ok(Route::Through { proxy, login: None }) };
        let password = match from_environment() {
            None => self.ask_vault(move |vault| vault.keychain().get(&entry)).await?,
            given => given,
        };
        let password = password.ok_or_else(|| {
            let message = message!("The keychain no longer has the proxy's password. Enter it again")
                .advise("with “pricedesk-cli proxy set”.", "in Settings › Proxy.");
            Error::input("secrets-needed", message)
        })?;
        Ok(Route::Through { proxy, login: Some((user.clone(), password)) })
    }
}

fn from_environment() -> Option<SecretString> {
    std::env::var(PROXY_PASSWORD_VARIABLE).ok().filter(|password| !password.is_empty()).map(Into::into)
}
