//! Connections to Adobe and AppXite. The store has their addresses; only the keychain has their secrets.

mod client;
mod demo;
mod edit;
mod keychain;
mod proxy;
mod record;
mod restore;
mod secrets;
mod service;
mod target;
mod vault;

use std::{collections::HashMap, sync::Arc};

pub(crate) use client::Client;
pub use edit::{ConnectionDraft, RemovedConnection};
pub use keychain::{Keychain, SystemKeychain};
use parking_lot::Mutex;
use pricedesk_core::{Country, Segment};
pub use proxy::{PROXY_PASSWORD_VARIABLE, ProxyDraft, ProxySetting};
pub(crate) use record::Record;
pub use secrets::{CLIENT_ID_VARIABLE, SecretKind, Secrets};
use serde::Serialize;
pub(crate) use service::filled;
pub use service::{Service, ServicePreset};
pub use target::Target;
use ts_rs::TS;

use crate::{App, Error, Result};

/// The name of the connection that always exists, and leads to the simulator.
pub const DEMO: &str = "demo";

/// A connection as the user sees it.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct Connection {
    pub name: String,
    pub service: Service,
    /// Whether it is the built-in one, whose data is made up.
    pub demo: bool,
    pub secrets: SecretsPlace,
}

/// Where a connection's secrets are.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum SecretsPlace {
    Keychain,
    /// In memory, until the app closes.
    Session,
    /// They were held for an earlier session, or are gone since a restored backup was made. They have to be entered again.
    Missing,
}

/// What is held in memory about connections.
#[derive(Default)]
pub(crate) struct Connections {
    vault: vault::Vault,
    /// By the secrets' key. Keeping a client keeps its token, and spares the keychain.
    clients: Mutex<HashMap<String, (Service, proxy::StoredProxy, Client)>>,
    removed: Mutex<Vec<(Record, Option<secrets::Sealed>)>>,
    demo: demo::DemoServer,
}

impl App {
    /// Keeps secrets in `keychain` in place of the system's.
    pub fn with_keychain(mut self, keychain: Arc<dyn Keychain>) -> Self {
        self.connections.vault = vault::Vault::new(keychain);
        self
    }

    /// The demo connection, then the saved ones. The keychain is not asked, as that may prompt the user.
    pub fn connections(&self) -> Result<Vec<Connection>> {
        let saved = self.store.read(|db| record::all(db))?;
        Ok(std::iter::once(demo::view())
            .chain(saved.iter().map(|record| self.connection_view(record)))
            .collect())
    }

    /// The connection of this name, in any letter case.
    pub fn connection(&self, name: &str) -> Result<Connection> {
        Ok(if is_demo(name) { demo::view() } else { self.connection_view(&self.editable_connection(name)?) })
    }

    fn editable_connection(&self, name: &str) -> Result<Record> {
        if is_demo(name) {
            let advice = "The demo connection is built in and stays as it is. Add one under another name.";
            return Err(Error::input("connection-built-in", advice));
        }
        self.store.read(|db| record::named(db, name))
    }

    fn connection_view(&self, record: &Record) -> Connection {
        let secrets = match record.session_only {
            false if record.secrets_lost => SecretsPlace::Missing,
            false => SecretsPlace::Keychain,
            true if self.connections.vault.holds_for_session(record) => SecretsPlace::Session,
            true => SecretsPlace::Missing,
        };
        Connection { name: record.name.clone(), service: record.service.clone(), demo: false, secrets }
    }

    /// Notes that a saved connection serves this segment and country.
    pub(crate) fn remember_market(&self, target: &Target, market: (Segment, Country)) -> Result<()> {
        let Target::Saved(name) = target else { return Ok(()) };
        self.store.write(|db| {
            let saved = record::all(db)?.into_iter().find(|record| record.is_named(name));
            let Some(mut record) = saved.filter(|record| !record.markets.contains(&market)) else {
                return Ok(());
            };
            record.markets.push(market);
            record::replace(db, Some(name), Some(&record))
        })
    }

    /// Each saved connection with each segment and country that it has served.
    pub(crate) fn known_markets(&self) -> Result<Vec<(Target, Segment, Country)>> {
        let records = self.store.read(|db| record::all(db))?;
        let markets = records.iter().flat_map(|record| {
            record
                .markets
                .iter()
                .map(|(segment, country)| (Target::Saved(record.name.clone()), *segment, *country))
        });
        Ok(markets.collect())
    }
}

fn is_demo(name: &str) -> bool {
    name.trim().eq_ignore_ascii_case(DEMO)
}
