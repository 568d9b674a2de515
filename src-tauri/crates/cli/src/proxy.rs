//! `proxy`: how Pricedesk reaches Adobe and AppXite.

use clap::Subcommand;
use pricedesk_app::{
    Result,
    connections::{PROXY_PASSWORD_VARIABLE, ProxyDraft, ProxySetting},
};
use serde_json::json;

use crate::{Outcome, context::Context, output, saved_connections::ask_for_secret};

#[derive(Subcommand, Default)]
pub enum Proxy {
    /// Show the setting (the default)
    #[default]
    Show,
    /// Use this proxy
    ///
    /// With --user, the password is asked for, or read as a line of standard input, and kept in the keychain.
    /// Where there is none, set PRICEDESK_PROXY_PASSWORD for each command.
    Set {
        #[arg(value_name = "HOST:PORT")]
        address: String,
        /// The user name, if the proxy wants a login
        #[arg(long, value_name = "NAME")]
        user: Option<String>,
    },
    /// Use the proxy in HTTPS_PROXY or in the system's settings, if there is one
    System,
    /// Use no proxy
    None,
}

impl Proxy {
    pub fn run(self, Context { app, format }: &Context) -> Result<Outcome> {
        let save = |setting, password| app.set_proxy(&ProxyDraft { setting, password });
        let setting = match self {
            Self::Show => app.proxy()?,
            Self::System => save(ProxySetting::System, None)?,
            Self::None => save(ProxySetting::None, None)?,
            Self::Set { address, user } => {
                let asks = user.is_some() && std::env::var_os(PROXY_PASSWORD_VARIABLE).is_none();
                let password = asks.then(|| ask_for_secret("proxy's password")).flatten();
                save(
                    ProxySetting::Named { address, user: user.unwrap_or_default() },
                    password.map(Into::into),
                )?
            }
        };
        let sentence = match &setting {
            ProxySetting::System => "Pricedesk uses the system's proxy, if there is one.".into(),
            ProxySetting::None => "Pricedesk uses no proxy.".into(),
            ProxySetting::Named { address, user } if user.is_empty() => {
                format!("Pricedesk uses the proxy {address}.")
            }
            ProxySetting::Named { address, user } => {
                format!("Pricedesk uses the proxy {address}, as {user}.")
            }
        };
        output::done(*format, &json!({"proxy": setting}), &[], &sentence)?;
        Ok(Outcome::Done)
    }
}
