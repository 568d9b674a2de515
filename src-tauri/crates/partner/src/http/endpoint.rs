use std::fmt;

use url::{Host, Url};

use crate::Error;

/// An address that credentials may be sent to: HTTPS, or plain HTTP to this computer.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Endpoint(Url);

impl Endpoint {
    /// An address with a path, such as the token service's.
    pub fn parse(text: &str) -> Result<Self, Error> {
        // The text stays out of these sentences: it may hold a password, or be a secret in the wrong field.
        let invalid = |message| Error::input("invalid-url", message);
        let url = Url::parse(text.trim()).ok().filter(|url| matches!(url.scheme(), "http" | "https"));
        let url = url.ok_or_else(|| {
            invalid("The address is not a web address. Write it like https://partners.adobe.io.")
        })?;
        if !url.username().is_empty() || url.password().is_some() || url.query().or(url.fragment()).is_some()
        {
            return Err(invalid(
                "The address holds a user name, a password, a ? or a #. Leave that part out.",
            ));
        }
        let endpoint = Self(url);
        if endpoint.is_plain() && !endpoint.is_loopback() {
            return Err(Error::input(
                "insecure-url",
                format!(
                    "{} is plain HTTP, which would show your credentials to the network. Use https://.",
                    endpoint.origin()
                ),
            ));
        }
        Ok(endpoint)
    }

    /// A service's root, without a path.
    pub fn root(text: &str) -> Result<Self, Error> {
        let endpoint = Self::parse(text)?;
        if endpoint.0.path() != "/" {
            let advice = format!("The address has a path. Give only its root: {}.", endpoint.origin());
            return Err(Error::input("invalid-url", advice));
        }
        Ok(endpoint)
    }

    /// The scheme, host and port: whoever gets what is sent here.
    pub fn origin(&self) -> String {
        self.0.origin().ascii_serialization()
    }

    pub(crate) fn is_plain(&self) -> bool {
        self.0.scheme() == "http"
    }

    pub(crate) fn is_loopback(&self) -> bool {
        match self.0.host() {
            Some(Host::Domain(name)) => name == "localhost",
            Some(Host::Ipv4(address)) => address.is_loopback(),
            Some(Host::Ipv6(address)) => address.is_loopback(),
            None => false,
        }
    }

    /// The address of a call. Segments and values are escaped, so each stays what it is.
    pub(crate) fn url(&self, segments: &[&str], query: &[(&str, String)]) -> Url {
        let mut url = self.0.clone();
        if let (Ok(mut path), false) = (url.path_segments_mut(), segments.is_empty()) {
            path.pop_if_empty().extend(segments);
        }
        if !query.is_empty() {
            url.query_pairs_mut().extend_pairs(query);
        }
        url
    }
}

impl fmt::Display for Endpoint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0.path() == "/" { f.write_str(&self.origin()) } else { self.0.fmt(f) }
    }
}
