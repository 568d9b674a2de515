//! A connection follows its file when another process sets that aside as damaged. What it saved then would be lost.

use rusqlite::Connection;

use super::{Store, failure};
use crate::Result;

/// A connection, and the file that it was opened on.
pub(super) struct Link {
    pub(super) connection: Connection,
    /// See [`Store::file_id`].
    pub(super) file: Option<u64>,
}

impl Store {
    /// A connection to the file that is the store now.
    pub(super) fn take_link(&self) -> Result<Link> {
        self.idle_link().map_or_else(|| self.connect(), Ok)
    }

    pub(super) fn idle_link(&self) -> Option<Link> {
        let mut idle = self.idle.lock();
        idle.retain(|link| self.is_current(link));
        idle.pop()
    }

    /// Does the work, and refuses its result if the file was replaced meanwhile.
    pub(super) fn work_on<T>(
        &self,
        link: &mut Link,
        work: impl FnOnce(&mut Connection) -> Result<T>,
    ) -> Result<T> {
        let result = work(&mut link.connection);
        if self.is_current(link) { result } else { Err(failure::replaced()) }
    }

    pub(super) fn is_current(&self, link: &Link) -> bool {
        link.file == self.file_id()
    }

    /// Tells the store's file from another that has taken its name. Nothing where there is no file.
    #[cfg(unix)]
    pub(super) fn file_id(&self) -> Option<u64> {
        use std::os::unix::fs::MetadataExt;
        std::fs::metadata(self.path()).ok().map(|file| file.ino())
    }

    /// Windows lets no one move or delete a file that SQLite has open.
    #[cfg(not(unix))]
    pub(super) fn file_id(&self) -> Option<u64> {
        None
    }
}
