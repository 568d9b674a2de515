use std::time::{Duration, Instant};

use reqwest::header::HeaderValue;
use secrecy::{ExposeSecret, SecretString};
use tokio::sync::Mutex;

use crate::{
    Error,
    http::{Transport, header},
    wire::{Object, Unreadable},
};

/// Gets the access token and shares it between calls. It is held in memory only.
pub(super) struct Tokens {
    transport: Transport,
    client_id: String,
    client_secret: SecretString,
    current: Mutex<Option<Token>>,
}

#[derive(Clone)]
pub(super) struct Token {
    pub authorization: HeaderValue,
    /// Tells two tokens apart even where the service hands out the same text twice.
    serial: u64,
    issued: Instant,
    lifetime: Duration,
}

impl Tokens {
    pub fn new(transport: Transport, client_id: &str, client_secret: &str) -> Self {
        transport.secrets.add(client_secret);
        Self {
            transport,
            client_id: client_id.into(),
            client_secret: client_secret.into(),
            current: Mutex::default(),
        }
    }

    /// A token other than the `refused` one. Calls that meet the same refusal share one new token.
    pub async fn get(&self, refused: Option<&Token>) -> Result<Token, Error> {
        let mut current = self.current.lock().await;
        let usable = |token: &&Token| {
            token.issued.elapsed() < token.lifetime && refused.is_none_or(|old| old.serial != token.serial)
        };
        if let Some(token) = current.as_ref().filter(usable) {
            return Ok(token.clone());
        }
        let serial = current.as_ref().map_or(0, |token| token.serial + 1);
        Ok(current.insert(self.request(serial).await?).clone())
    }

    async fn request(&self, serial: u64) -> Result<Token, Error> {
        let form = [
            ("grant_type", "client_credentials"),
            ("client_id", &self.client_id),
            ("client_secret", self.client_secret.expose_secret()),
            ("scope", "openid,AdobeID,read_organizations"),
        ];
        let issued = Instant::now();
        let body = self
            .transport
            .send(|client| client.post(self.transport.endpoint.url(&[], &[])).form(&form))
            .await?;
        let read = || {
            let reply = Object::parse(&body)?;
            let token: String = reply.required("access_token")?;
            self.transport.secrets.add(&token);
            let authorization = header("token", &format!("Bearer {token}"))
                .map_err(|_| Unreadable("its token cannot be sent in a header".into()))?;
            // Renewed a little early, so that it does not run out on its way to Adobe.
            let lifetime =
                reply.value("expires_in").ok().flatten().map_or(Duration::MAX, Duration::from_secs);
            Ok(Token { authorization, serial, issued, lifetime: lifetime - lifetime / 20 })
        };
        read().map_err(|fault| self.transport.service.unreadable(fault))
    }
}
