//! The way out of an office network.

use reqwest::ClientBuilder;
use secrecy::{ExposeSecret, SecretString};
use url::Url;

use super::Endpoint;
use crate::Error;

/// How calls reach a service.
#[derive(Debug, Clone, Default)]
pub enum Route {
    /// Through the proxy in `HTTPS_PROXY` or in the system's settings, if there is one.
    #[default]
    System,
    Direct,
    /// `login` is a user name and a password.
    Through {
        proxy: ProxyAddress,
        login: Option<(String, SecretString)>,
    },
}

/// A proxy's scheme, host and port.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct ProxyAddress(Url);

impl ProxyAddress {
    /// Takes `host:port`, an `http://` or `https://` address, and Windows's `http=…;https=…`.
    pub fn parse(text: &str) -> Result<Self, Error> {
        // The text stays out of these sentences: it may hold a password.
        let invalid = |message| Error::input("invalid-proxy", message);
        let mut by_protocol = text.split([';', ' ']).filter_map(|part| part.split_once('='));
        let secure = by_protocol.find(|(protocol, _)| protocol.eq_ignore_ascii_case("https"));
        let text = secure.map_or(text, |(_, address)| address).trim();
        let full = if text.contains("://") { text.to_owned() } else { format!("http://{text}") };
        let url = Url::parse(&full).ok().filter(|url| matches!(url.scheme(), "http" | "https"));
        let url = url.filter(|url| url.host_str().is_some_and(|host| !host.contains(['=', ';'])));
        let url =
            url.ok_or_else(|| invalid("This is not a proxy's address. Write it like proxy.example:8080."))?;
        if !url.username().is_empty() || url.password().is_some() {
            return Err(invalid("The address holds a user name or a password. Give those by themselves."));
        }
        if url.path() != "/" || url.query().is_some() {
            return Err(invalid(
                "This looks like a setup script (PAC), which Pricedesk does not run. Give the host and port that \
                 follow the word PROXY in it, or ask your IT department for them.",
            ));
        }
        Ok(Self(url))
    }

    /// The scheme, host and port: whoever gets the login.
    pub fn origin(&self) -> String {
        self.0.origin().ascii_serialization()
    }
}

impl Route {
    pub(super) fn apply(&self, builder: ClientBuilder, to: &Endpoint) -> reqwest::Result<ClientBuilder> {
        Ok(match self {
            // Plain HTTP is allowed to this computer only because it never leaves it.
            _ if to.is_plain() => builder.no_proxy(),
            Self::System if !to.is_loopback() => builder,
            Self::System | Self::Direct => builder.no_proxy(),
            Self::Through { proxy, login } => {
                let proxy = reqwest::Proxy::https(proxy.0.as_str())?;
                builder.proxy(match login {
                    Some((user, password)) => proxy.basic_auth(user, password.expose_secret()),
                    None => proxy,
                })
            }
        })
    }

    /// What to tell the user where it was the proxy that failed. The library names that only in its `causes`.
    pub(super) fn failure(&self, causes: &[String], to: &Endpoint) -> Option<Error> {
        let cause = causes.iter().find_map(|cause| cause.strip_prefix("tunnel error: "))?;
        let (proxy, has_login) = match self {
            Self::Through { proxy, login } => (format!("The proxy {}", proxy.origin()), login.is_some()),
            _ => ("Your system's proxy".to_owned(), false),
        };
        let (code, message) = match cause {
            "proxy authorization required" if has_login => (
                "proxy-login",
                message!(
                    "{proxy} refused the user name or password. It may take only a Windows login (NTLM or Kerberos), which Pricedesk cannot give. Check both"
                ),
            ),
            "proxy authorization required" => (
                "proxy-login",
                message!("{proxy} wants a login. Give its address, your user name and your password"),
            ),
            "unsuccessful" => (
                "proxy-refused",
                message!(
                    "{proxy} did not connect to {}. Ask your IT department to allow that address, or check the login",
                    to.origin()
                ),
            ),
            _ => ("service-unreachable", message!("{proxy} cannot be reached. Check its address")),
        };
        Some(Error::service(code, message.advise("with “pricedesk-cli proxy”.", "in Settings › Proxy.")))
    }
}
