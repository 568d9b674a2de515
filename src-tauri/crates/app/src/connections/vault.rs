use std::{collections::HashMap, sync::Arc};

use parking_lot::Mutex;

use super::{Keychain, SystemKeychain, record::Record, secrets::Sealed};
use crate::Result;

/// Each connection's secrets: in the keychain, or in memory until the app closes.
#[derive(Clone)]
pub(super) struct Vault {
    keychain: Arc<dyn Keychain>,
    session: Arc<Mutex<HashMap<String, Sealed>>>,
}

impl Default for Vault {
    fn default() -> Self {
        Self::new(Arc::new(SystemKeychain))
    }
}

impl Vault {
    pub fn new(keychain: Arc<dyn Keychain>) -> Self {
        Self { keychain, session: Arc::default() }
    }

    pub fn keychain(&self) -> &dyn Keychain {
        &*self.keychain
    }

    pub fn holds_for_session(&self, record: &Record) -> bool {
        self.session.lock().contains_key(&record.key)
    }

    pub fn get(&self, record: &Record) -> Result<Option<Sealed>> {
        if record.session_only {
            return Ok(self.session.lock().get(&record.key).cloned());
        }
        Ok(self.keychain.get_whole(&record.key)?.as_ref().and_then(Sealed::from_json))
    }

    pub fn put(&self, record: &Record, sealed: &Sealed) -> Result<()> {
        if record.session_only {
            self.session.lock().insert(record.key.clone(), sealed.clone());
            return Ok(());
        }
        self.keychain.put_whole(&record.key, &sealed.to_json())
    }

    pub fn delete(&self, record: &Record) -> Result<()> {
        if record.session_only {
            self.session.lock().remove(&record.key);
            return Ok(());
        }
        self.keychain.delete_whole(&record.key)
    }
}
