//! A result that is kept until anything is stored, so that paging through it does not work it out again.

use std::sync::Arc;

use parking_lot::Mutex;

use super::{Store, writer::Version};
use crate::Result;

/// The last result, with what it was asked for.
pub(crate) struct Memo<K, V>(Mutex<Option<(K, Version, Arc<V>)>>);

impl<K, V> Default for Memo<K, V> {
    fn default() -> Self {
        Self(Mutex::new(None))
    }
}

impl<K: PartialEq, V> Memo<K, V> {
    /// Whether [`Memo::get`] would answer without any work, or any wait.
    pub(crate) fn holds(&self, store: &Store, key: &K) -> bool {
        let Some(last) = self.0.try_lock() else { return false };
        last.as_ref().is_some_and(|(kept, version, _)| kept == key && Some(*version) == store.version())
    }

    /// The kept result for `key`, or else that of `work`.
    pub(crate) fn get(&self, store: &Store, key: K, work: impl FnOnce() -> Result<V>) -> Result<Arc<V>> {
        // Held while working, so that callers who arrive together work once.
        let mut last = self.0.lock();
        // Taken before the work: a write during it then only makes the next caller work again.
        let Some(version) = store.version() else { return work().map(Arc::new) };
        let value = match last.take() {
            Some((kept_key, kept_version, value)) if kept_key == key && kept_version == version => value,
            _ => Arc::new(work()?),
        };
        *last = Some((key, version, value.clone()));
        Ok(value)
    }
}
