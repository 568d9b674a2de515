//! One connection makes all of this process's changes. SQLite can then tell them from another process's.

use rusqlite::Connection;

use super::Store;
use crate::Result;

/// Differs after any change to the store.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Version {
    /// Moves when another connection writes.
    outside: i64,
    /// The rows that this process has changed.
    own: u64,
}

impl Store {
    pub(super) fn with_writer<T>(&self, work: impl FnOnce(&mut Connection) -> Result<T>) -> Result<T> {
        let mut writer = self.writer.lock();
        let link = writer.take().filter(|link| self.is_current(link)).map_or_else(|| self.take_link(), Ok)?;
        self.work_on(writer.insert(link), work)
    }

    pub(crate) fn outside_version(&self) -> Option<i64> {
        self.version().map(|version| version.outside)
    }

    /// Nothing during a write. Never opens the store: it is asked all the time, and opening may mean an upgrade that fails.
    pub(super) fn version(&self) -> Option<Version> {
        let mut writer = self.writer.try_lock()?;
        if !writer.as_ref().is_some_and(|link| self.is_current(link)) {
            *writer = self.idle_link().or(writer.take());
        }
        let connection = &writer.as_ref()?.connection;
        let version: i64 = connection.query_row("PRAGMA data_version", [], |row| row.get(0)).ok()?;
        // Another file in the store's place is a change too.
        let outside = version.wrapping_add_unsigned(self.file_id().unwrap_or(0));
        Some(Version { outside, own: connection.total_changes() })
    }
}
