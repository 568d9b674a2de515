use secrecy::{ExposeSecret, SecretString};

use crate::{Error, Result};

/// Where secrets are kept. Calls may block, as the system may first ask the user to unlock it.
pub trait Keychain: Send + Sync {
    /// The entry's secret, if there is such an entry.
    fn get(&self, entry: &str) -> Result<Option<SecretString>>;
    /// Creates or overwrites an entry.
    fn set(&self, entry: &str, secret: &str) -> Result<()>;
    /// Deletes an entry, and tells whether there was one.
    fn delete(&self, entry: &str) -> Result<bool>;
    /// The most characters that one entry takes.
    fn longest_entry(&self) -> usize;
}

/// The Secret Service, the macOS Keychain or the Windows Credential Manager.
pub struct SystemKeychain;

const SERVICE: &str = "Pricedesk";

impl SystemKeychain {
    /// Does `work` on an entry; nothing where the entry does not exist.
    fn with<T>(entry: &str, work: impl FnOnce(keyring::Entry) -> keyring::Result<T>) -> Result<Option<T>> {
        let cause = match open(entry).and_then(work) {
            Ok(value) => return Ok(Some(value)),
            Err(keyring::Error::NoEntry) => return Ok(None),
            Err(keyring::Error::NoDefaultStore) => "none is running".to_owned(),
            Err(error) => error.to_string(),
        };
        Err(Error::service(
            "keychain-unavailable",
            format!(
                "The system's keychain cannot be used ({cause}), and Pricedesk never writes a secret to a file. \
                 Start or unlock the keychain and try again."
            ),
        ))
    }
}

/// Connects afresh each time. `keyring` would remember for good that no Secret Service ran at its first call.
#[cfg(target_os = "linux")]
fn open(entry: &str) -> keyring::Result<keyring::Entry> {
    use keyring_core::api::CredentialStoreApi;
    let store = zbus_secret_service_keyring_store::Store::new().or(Err(keyring::Error::NoDefaultStore))?;
    Ok(keyring::Entry { inner: store.build(SERVICE, entry, None)? })
}

#[cfg(not(target_os = "linux"))]
fn open(entry: &str) -> keyring::Result<keyring::Entry> {
    keyring::Entry::new(SERVICE, entry)
}

impl Keychain for SystemKeychain {
    fn get(&self, entry: &str) -> Result<Option<SecretString>> {
        Self::with(entry, |entry| entry.get_password().map(Into::into))
    }

    fn set(&self, entry: &str, secret: &str) -> Result<()> {
        Self::with(entry, |entry| entry.set_password(secret)).map(drop)
    }

    fn delete(&self, entry: &str) -> Result<bool> {
        Ok(Self::with(entry, |entry| entry.delete_credential())?.is_some())
    }

    fn longest_entry(&self) -> usize {
        // Windows takes 2,560 bytes of UTF-16, and a client has checked that secrets are ASCII.
        if cfg!(windows) { 1_200 } else { usize::MAX }
    }
}

fn part_name(key: &str, part: usize) -> String {
    if part == 0 { key.to_owned() } else { format!("{key}.{part}") }
}

/// Secrets of any length, in as many entries as they need.
impl dyn Keychain {
    /// `key` must be new, so that no part of an earlier, longer secret is left behind this one.
    pub(super) fn put_whole(&self, key: &str, secret: &SecretString) -> Result<()> {
        let letters: Vec<char> = secret.expose_secret().chars().collect();
        let mut parts = letters.chunks(self.longest_entry().max(1)).enumerate();
        parts
            .try_for_each(|(part, letters)| self.set(&part_name(key, part), &String::from_iter(letters)))
            .inspect_err(|_| drop(self.delete_whole(key)))
    }

    pub(super) fn get_whole(&self, key: &str) -> Result<Option<SecretString>> {
        let parts = (0..).map_while(|part| self.get(&part_name(key, part)).transpose());
        let parts = parts.collect::<Result<Vec<_>>>()?;
        let whole: String = parts.iter().map(ExposeSecret::expose_secret).collect();
        Ok((!parts.is_empty()).then(|| whole.into()))
    }

    pub(super) fn delete_whole(&self, key: &str) -> Result<()> {
        let mut part = 0;
        while self.delete(&part_name(key, part))? {
            part += 1;
        }
        Ok(())
    }
}
