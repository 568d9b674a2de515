//! Adding, testing, changing and removing connections.

use pricedesk_core::Note;
use pricedesk_partner::Route;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{
    Client, Connection, Record, SecretKind, Secrets, Service, Target, is_demo, record,
    secrets::{Sealed, needed},
};
use crate::{App, Error, Result, suppliers};

const LONGEST_NAME: usize = 60;

/// A connection as the user typed it.
#[derive(Debug, Clone, Deserialize, TS)]
pub struct ConnectionDraft {
    pub name: String,
    /// The connection that this one replaces, when editing.
    pub previous_name: Option<String>,
    pub service: Service,
    /// A secret that is left out stays as it was, unless the hosts change.
    pub secrets: Secrets,
    /// Holds the secrets in memory until the app closes, for a system without a keychain.
    pub session_only: bool,
}

/// What is left to say about a removed connection.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct RemovedConnection {
    pub name: String,
    pub notes: Vec<Note>,
}

impl ConnectionDraft {
    fn checked_name(&self) -> Result<String> {
        let name = self.name.trim();
        let fault = if name.is_empty() {
            "The connection has no name. Give it one, such as Adobe.".to_owned()
        } else if is_demo(name) {
            "The name demo belongs to the built-in connection. Choose another.".to_owned()
        } else if name.chars().count() > LONGEST_NAME || name.contains(char::is_control) {
            format!("A connection's name is one line of up to {LONGEST_NAME} characters. Shorten it.")
        } else {
            return Ok(name.to_owned());
        };
        Err(Error::input("invalid-name", fault))
    }

    fn lacks_a_secret(&self) -> bool {
        SecretKind::of(&self.service).iter().any(|kind| self.secrets.get(*kind).is_none())
    }

    /// The typed secrets, made whole from the `old` ones if those were entered for the same hosts.
    fn seal(&self, old: Option<Sealed>) -> Result<Sealed> {
        let hosts = self.service.hosts()?;
        if old.as_ref().is_some_and(|old| old.hosts != hosts) {
            return Err(needed(
                "The address has changed, and Pricedesk sends secrets only to the host that they were entered for. \
                 Enter them again.",
            ));
        }
        let old = old.map(|old| old.secrets).unwrap_or_default();
        let secrets = Secrets::gather(&self.service, |kind| {
            self.secrets.require(kind).or_else(|_| old.require(kind)).map(Some)
        })?;
        Ok(Sealed { hosts, secrets })
    }
}

impl App {
    /// Adds or changes a connection. Nothing is sent to the service. It blocks while the keychain asks the user.
    pub fn save_connection(&self, draft: &ConnectionDraft) -> Result<Connection> {
        let vault = &self.connections.vault;
        let previous = self.previous_of(draft)?;
        let record = Record {
            name: draft.checked_name()?,
            service: draft.service.tidied()?,
            key: format!("connection-{}", uuid::Uuid::new_v4()),
            session_only: draft.session_only,
            secrets_lost: false,
            markets: previous.as_ref().map(|previous| previous.markets.clone()).unwrap_or_default(),
        };
        let old = previous.as_ref().filter(|_| draft.lacks_a_secret()).map(|previous| vault.get(previous));
        let sealed = draft.seal(old.transpose()?.flatten())?;
        // Making the client checks that each value can be sent.
        Client::new(&record.service, &sealed.secrets, Route::Direct)?;

        self.store_connection(draft.previous_name.as_deref(), &record, Some(&sealed))?;
        if let Some(Err(error)) = previous.map(|previous| self.forget_secrets(&previous)) {
            tracing::warn!("A connection's earlier secrets are still in the keychain. {error}");
        }
        Ok(self.connection_view(&record))
    }

    /// Makes one call with a connection as typed, and says how it went. Saves nothing.
    pub async fn test_connection(&self, draft: &ConnectionDraft) -> Result<String> {
        if let Some(name) = draft.previous_name.clone().filter(|name| is_demo(name)) {
            self.client(&Target::Saved(name)).await?.check().await?;
            return Ok("The demo connection works. Its data is made up.".into());
        }
        let old = match self.previous_of(draft)?.filter(|_| draft.lacks_a_secret()) {
            Some(previous) => self.sealed_secrets(&previous).await?,
            None => None,
        };
        let service = draft.service.tidied()?;
        let route = self.route(&self.stored_proxy()?).await?;
        Client::new(&service, &draft.seal(old)?.secrets, route)?.check().await?;
        Ok(format!("{} accepted the credentials.", service.vendor()))
    }

    /// Removes a connection and its secrets. What was fetched through it stays.
    /// [`App::restore_connection`] undoes it until the app closes.
    pub fn remove_connection(&self, name: &str) -> Result<RemovedConnection> {
        let record = self.editable_connection(name)?;
        let sealed = self.connections.vault.get(&record).ok().flatten();
        self.store.write(|db| record::replace(db, Some(name), None))?;
        let left_behind = self.forget_secrets(&record).err().map(|_| {
            let advice = format!(
                "The keychain could not be reached, so the secrets are still in it. Delete Pricedesk's entry {} there.",
                record.key
            );
            Note::warning("secrets-left", advice)
        });
        let removed =
            RemovedConnection { name: record.name.clone(), notes: left_behind.into_iter().collect() };
        self.connections.removed.lock().push((record, sealed));
        Ok(removed)
    }

    /// Undoes a removal, secrets included.
    pub fn restore_connection(&self, name: &str) -> Result<Connection> {
        let mut removed = self.connections.removed.lock();
        let (record, sealed) =
            removed.iter().rfind(|(record, _)| record.is_named(name)).cloned().ok_or_else(|| {
                Error::input(
                    "connection-unknown",
                    format!("“{name}” can no longer be brought back. Add it again."),
                )
            })?;
        self.store_connection(None, &record, sealed.as_ref())?;
        removed.retain(|(other, _)| other.key != record.key);
        Ok(self.connection_view(&record))
    }

    fn previous_of(&self, draft: &ConnectionDraft) -> Result<Option<Record>> {
        draft.previous_name.as_deref().map(|name| self.editable_connection(name)).transpose()
    }

    /// Stores the secrets and the record, or neither.
    fn store_connection(
        &self,
        replaced: Option<&str>,
        record: &Record,
        sealed: Option<&Sealed>,
    ) -> Result<()> {
        let vault = &self.connections.vault;
        sealed.map(|sealed| vault.put(record, sealed)).transpose()?;
        self.store
            .write(|db| {
                record::replace(db, replaced, Some(record))?;
                replaced.map_or(Ok(()), |old| suppliers::record::follow_connection(db, old, &record.name))
            })
            .inspect_err(|_| drop(vault.delete(record)))
    }

    fn forget_secrets(&self, record: &Record) -> Result<()> {
        self.connections.clients.lock().remove(&record.key);
        self.connections.vault.delete(record)
    }
}
