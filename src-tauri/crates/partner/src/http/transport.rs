use std::{fmt, time::Duration};

use pricedesk_core::Message;
use reqwest::{Client, ClientBuilder, RequestBuilder, Response, header::RETRY_AFTER, redirect::Policy};
use uuid::Uuid;

use super::{Endpoint, Route, secrets::Secrets};
use crate::{Error, Refusal, wire::Unreadable};

/// The longest reply that is read.
pub const MOST_REPLY_BYTES: usize = 64 * 1024 * 1024;
const RETRIES: u32 = 3;
const LONGEST_WAIT: Duration = Duration::from_secs(60);

/// How a client paces its calls.
#[derive(Debug, Clone, Copy)]
pub struct Options {
    /// Pages in flight at once, after the first.
    pub parallel: usize,
    /// How long one call may take, its reply included.
    pub timeout: Duration,
    /// The wait before the first retry; it doubles with each further one.
    pub back_off: Duration,
}

impl Default for Options {
    fn default() -> Self {
        Self { parallel: 8, timeout: Duration::from_secs(60), back_off: Duration::from_millis(300) }
    }
}

/// Who is called, for the sentences about it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Service {
    Adobe,
    Token,
    AppXite,
}

impl Service {
    pub fn unreadable(self, fault: Unreadable) -> Error {
        Error::service(
            "reply-unreadable",
            format!(
                "The reply from {self} cannot be read: {fault}. Check the connection's address, and try again."
            ),
        )
    }
}

impl fmt::Display for Service {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Adobe => "Adobe",
            Self::Token => "Adobe's sign-in service",
            Self::AppXite => "AppXite",
        })
    }
}

/// Sends calls to one service, and tries again where that can help.
#[derive(Clone)]
pub(crate) struct Transport {
    pub service: Service,
    pub endpoint: Endpoint,
    pub options: Options,
    pub secrets: Secrets,
    route: Route,
    client: Client,
}

/// One try that failed.
struct Failure {
    error: Error,
    answered: bool,
    passing: bool,
    retry_after: Option<Duration>,
}

impl Transport {
    pub fn new(service: Service, endpoint: Endpoint, options: Options, route: Route) -> Result<Self, Error> {
        let client = client_for(&endpoint, &route)?;
        Ok(Self { service, options, client, route, endpoint, secrets: Secrets::default() })
    }

    /// The transport for a second service of the same connection.
    pub fn beside(&self, service: Service, endpoint: Endpoint) -> Result<Self, Error> {
        // A new client would read the system's certificates again.
        let kind = |endpoint: &Endpoint| (endpoint.is_loopback(), endpoint.is_plain());
        let alike = kind(&endpoint) == kind(&self.endpoint);
        let client = if alike { self.client.clone() } else { client_for(&endpoint, &self.route)? };
        Ok(Self { service, endpoint, client, ..self.clone() })
    }

    /// The body of a successful reply to the call that `build` makes.
    pub async fn send(&self, build: impl Fn(&Client) -> RequestBuilder) -> Result<String, Error> {
        let mut correlation_id = Uuid::new_v4();
        let mut retries = 0;
        loop {
            let request = build(&self.client)
                .timeout(self.options.timeout)
                .header("Accept", "application/json")
                .header("X-Request-Id", Uuid::new_v4().to_string())
                .header("X-Correlation-Id", correlation_id.to_string());
            let failure = match self.try_once(request).await {
                Ok(body) => return Ok(body),
                Err(failure) => failure,
            };
            tracing::warn!(service = %self.service, %correlation_id, retries, "{}", failure.error);
            if !failure.passing || retries == RETRIES {
                return Err(failure.error);
            }
            let wait = failure.retry_after.unwrap_or_default().max(self.options.back_off * (1 << retries));
            if wait > LONGEST_WAIT {
                let Message { text: message, parts } =
                    message!("{} It asks for a pause of {} seconds.", failure.error, wait.as_secs());
                return Err(Error { message, parts, ..failure.error });
            }
            // Adobe replays its stored reply, errors included, to an id that it has answered.
            if failure.answered {
                correlation_id = Uuid::new_v4();
            }
            retries += 1;
            tokio::time::sleep(wait).await;
        }
    }

    async fn try_once(&self, request: RequestBuilder) -> Result<String, Failure> {
        let mut response = request.send().await.map_err(|error| self.broken(&error, false))?;
        let mut body = Vec::new();
        while let Some(chunk) = response.chunk().await.map_err(|error| self.broken(&error, true))? {
            if body.len() + chunk.len() > MOST_REPLY_BYTES {
                let message = format!(
                    "The reply from {} passed Pricedesk's limit of {} MB. Check the connection's address, or ask \
                     for less.",
                    self.service,
                    MOST_REPLY_BYTES >> 20
                );
                let error = Error::service("reply-too-large", message);
                return Err(Failure { error, answered: true, passing: false, retry_after: None });
            }
            body.extend_from_slice(&chunk);
        }
        let body = encoding_rs::UTF_8.decode_with_bom_removal(&body).0.into_owned();
        match Refusal::read(response.status().as_u16(), &body, &self.secrets) {
            None => Ok(body),
            Some(refusal) => Err(Failure {
                passing: refusal.is_passing(),
                error: refusal.into_error(self.service),
                answered: true,
                retry_after: retry_after(&response),
            }),
        }
    }

    fn broken(&self, error: &reqwest::Error, answered: bool) -> Failure {
        let service = self.service;
        let causes = std::iter::successors(Some(error as &dyn std::error::Error), |error| error.source());
        let causes: Vec<_> = causes.map(ToString::to_string).collect();
        if let Some(error) = self.route.failure(&causes, &self.endpoint) {
            // A wrong password that is tried again and again gets the user's account locked.
            return Failure {
                passing: error.code == "service-unreachable",
                error,
                answered,
                retry_after: None,
            };
        }
        let error = if error.is_timeout() {
            Error::service("service-timeout", format!("{service} did not answer in time. Try again later."))
        } else {
            let cause = self.secrets.scrub(causes.last().map_or("", String::as_str));
            let what = if error.is_connect() { "cannot be reached" } else { "dropped the connection" };
            Error::service(
                "service-unreachable",
                format!(
                    "{service} {what} at {}. Check your network, your proxy and the connection's address. ({cause})",
                    self.endpoint.origin()
                ),
            )
        };
        Failure { error, answered, passing: true, retry_after: None }
    }
}

fn client_for(endpoint: &Endpoint, route: &Route) -> Result<Client, Error> {
    let builder = Client::builder()
        .redirect(Policy::none())
        .connect_timeout(Duration::from_secs(15))
        .user_agent(concat!("Pricedesk/", env!("CARGO_PKG_VERSION")));
    // Needing no roots, the demo works on a system that has none.
    let builder = if endpoint.is_plain() { builder.tls_certs_only([]) } else { builder };
    route.apply(builder, endpoint).and_then(ClientBuilder::build).map_err(|error| {
        Error::service(
            "service-unreachable",
            format!(
                "Secure connections cannot be set up. Check the system's certificates and proxy. ({error})"
            ),
        )
    })
}

/// `Retry-After`, which is a number of seconds or a time.
fn retry_after(response: &Response) -> Option<Duration> {
    let value = response.headers().get(RETRY_AFTER)?.to_str().ok()?.trim();
    value
        .parse()
        .map(Duration::from_secs)
        .ok()
        .or_else(|| httpdate::parse_http_date(value).ok()?.duration_since(std::time::SystemTime::now()).ok())
}
