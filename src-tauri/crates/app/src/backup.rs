//! Backing up and restoring everything that is stored. Secrets stay in the keychain and are in no backup.

use std::path::{Path, PathBuf};

pub use crate::store::{Backup, BackupReason, Restored};
use crate::{App, Error, Result};

impl App {
    /// The backups in the data folder, the latest first.
    pub fn backups(&self) -> Vec<Backup> {
        self.store.backups()
    }

    /// Makes a backup at `path`, or in the data folder, and returns where it is.
    pub fn back_up(&self, path: Option<&Path>) -> Result<PathBuf> {
        self.store.back_up(path)
    }

    /// Makes today's backup if there is none yet. A failure is logged: it must not stop the user's work.
    pub fn back_up_daily(&self) {
        if let Err(error) = self.store.back_up_daily() {
            tracing::warn!(code = error.code, "the daily backup failed");
        }
    }

    /// Whether anything has been stored through this `App`.
    pub fn has_stored(&self) -> bool {
        self.store.was_written()
    }

    /// Replaces everything with a backup, by default the latest. What was there is kept.
    pub fn restore(&self, backup: Option<&Path>) -> Result<Restored> {
        let latest = || self.backups().into_iter().next().map(|backup| backup.path);
        let path = backup.map(Path::to_owned).or_else(latest).ok_or_else(|| {
            Error::input(
                "backup-missing",
                "The data folder holds no backup. Name a backup's file, or start afresh.",
            )
        })?;
        self.store.restore(Some(&path))
    }

    /// Replaces everything with an empty store. What was there is kept.
    pub fn start_afresh(&self) -> Result<Restored> {
        self.store.restore(None)
    }
}
