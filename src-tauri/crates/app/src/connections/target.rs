use pricedesk_partner::{Adobe, Endpoint};

use super::{
    CLIENT_ID_VARIABLE, Client, Record, Secrets, Service, is_demo, record,
    secrets::{Sealed, needed},
    vault::Vault,
};
use crate::{App, Error, Result};

/// Where a call goes: a saved connection, or addresses whose secrets are in the environment.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Target {
    /// A connection's name, or `demo`.
    Saved(String),
    Adobe {
        url: String,
        token_url: String,
    },
    AppXite {
        url: String,
        referer: String,
    },
}

impl Target {
    /// Whether what comes from it is made up.
    pub fn is_demo(&self) -> bool {
        matches!(self, Self::Saved(name) if is_demo(name))
    }

    /// The connection's name or the service's host, to show beside what came from it.
    pub fn label(&self) -> String {
        match self {
            Self::Saved(name) => name.trim().to_owned(),
            Self::Adobe { url, .. } | Self::AppXite { url, .. } => {
                Endpoint::root(url).map(|root| root.origin()).unwrap_or_default()
            }
        }
    }
}

impl App {
    /// The Adobe client for a target. AppXite serves promotions only, and is refused.
    pub async fn adobe(&self, target: &Target) -> Result<Adobe> {
        match self.client(target).await? {
            Client::Adobe(adobe) => Ok(adobe),
            Client::AppXite(_) => Err(Error::input(
                "connection-not-adobe",
                "AppXite serves only promotions. Price lists, customers and previews need a connection to Adobe.",
            )),
        }
    }

    pub(crate) async fn client(&self, target: &Target) -> Result<Client> {
        let service = match target.clone() {
            Target::Saved(name) if is_demo(&name) => return self.connections.demo.client(self.today()),
            Target::Saved(name) => return self.saved_client(&name).await,
            Target::Adobe { url, token_url } => {
                // A wrong address is named before a missing variable.
                Endpoint::root(&url).and(Endpoint::parse(&token_url))?;
                Service::Adobe { url, token_url, client_id: variable(CLIENT_ID_VARIABLE)? }
            }
            Target::AppXite { url, referer } => {
                Service::AppXite { url, referer, environment: None, language: None }
            }
        }
        .tidied()?;
        let secrets =
            Secrets::gather(&service, |kind| variable(kind.variable()).map(|secret| Some(secret.into())))?;
        Client::new(&service, &secrets, self.route(&self.stored_proxy()?).await?)
    }

    async fn saved_client(&self, name: &str) -> Result<Client> {
        let record = self.store.read(|db| record::named(db, name))?;
        let kept = self.connections.clients.lock().get(&record.key).cloned();
        let proxy = self.stored_proxy()?;
        if let Some((.., client)) = kept.filter(|kept| (&kept.0, &kept.1) == (&record.service, &proxy)) {
            return Ok(client);
        }
        let hosts = record.service.hosts()?;
        let sealed =
            self.sealed_secrets(&record).await?.filter(|sealed| sealed.hosts == hosts).ok_or_else(|| {
                needed(format!(
                    "Pricedesk no longer has the secrets of “{}”. Edit the connection and enter them again.",
                    record.name
                ))
            })?;
        let client = Client::new(&record.service, &sealed.secrets, self.route(&proxy).await?)?;
        self.connections.clients.lock().insert(record.key, (record.service, proxy, client.clone()));
        Ok(client)
    }

    pub(super) async fn sealed_secrets(&self, record: &Record) -> Result<Option<Sealed>> {
        let record = record.clone();
        self.ask_vault(move |vault| vault.get(&record)).await
    }

    /// Asks on a thread of its own: the keychain may wait for the user, who must still be able to cancel.
    pub(super) async fn ask_vault<T: Send + 'static>(
        &self,
        question: impl FnOnce(&Vault) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        let vault = self.connections.vault.clone();
        let (reply, answer) = tokio::sync::oneshot::channel();
        std::thread::spawn(move || reply.send(question(&vault)).is_ok());
        answer.await.map_err(|_| {
            Error::service("keychain-unavailable", "The system's keychain did not answer. Try again.")
        })?
    }
}

fn variable(name: &str) -> Result<String> {
    let value = std::env::var(name).ok().filter(|value| !value.trim().is_empty());
    value.ok_or_else(|| {
        needed(format!("The environment variable {name} is not set. Set it, or use a saved connection."))
    })
}
