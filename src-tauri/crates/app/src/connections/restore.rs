//! A backup holds no secrets, only their names in the keychain, and every edit of a connection changes that name.

use super::{Record, record};
use crate::{App, Result};

impl App {
    /// Runs a restore. Each connection that it brings back gets today's secrets, or is marked as needing them.
    pub(crate) fn keeping_secrets<T>(&self, restore: impl FnOnce() -> Result<T>) -> Result<T> {
        // The store that is about to be replaced may be damaged.
        let before = self.store.read(|db| record::all(db)).unwrap_or_default();
        let restored = restore()?;
        if let Err(error) = self.find_secrets(&before) {
            tracing::warn!(code = error.code, "the restored connections could not be checked");
        }
        Ok(restored)
    }

    fn find_secrets(&self, before: &[Record]) -> Result<()> {
        for restored in self.store.read(|db| record::all(db))? {
            // Secrets belong to an account: those for another address or client id would not work.
            let same =
                before.iter().find(|old| old.is_named(&restored.name) && old.service == restored.service);
            let found = match same {
                Some(same) => Record { markets: restored.markets.clone(), ..same.clone() },
                None => {
                    let secrets_lost = !matches!(self.connections.vault.get(&restored), Ok(Some(_)));
                    Record { secrets_lost, ..restored.clone() }
                }
            };
            if found != restored {
                self.store.write(|db| record::replace(db, Some(&restored.name), Some(&found)))?;
            }
        }
        Ok(())
    }
}
