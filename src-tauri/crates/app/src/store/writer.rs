//! One connection makes all of this process's changes. SQLite can then tell them from another process's.

use rusqlite::Connection;

use super::Store;
use crate::Result;

impl Store {
    pub(super) fn with_writer<T>(&self, work: impl FnOnce(&mut Connection) -> Result<T>) -> Result<T> {
        let mut writer = self.writer.lock();
        let connection = writer.take().map_or_else(|| self.take_connection(), Ok)?;
        work(writer.insert(connection))
    }

    /// Never opens the store: it is asked all the time, and opening may mean an upgrade that fails.
    pub(crate) fn outside_version(&self) -> Option<i64> {
        let mut writer = self.writer.try_lock()?;
        if writer.is_none() {
            *writer = self.idle.lock().pop();
        }
        writer.as_ref()?.query_row("PRAGMA data_version", [], |row| row.get(0)).ok()
    }
}
