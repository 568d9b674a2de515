//! Copies of the store: made, listed and thinned out.

use std::{
    fs,
    path::{Path, PathBuf},
    time::Duration,
};

use jiff::{Timestamp, civil::DateTime, tz::Offset};
use pricedesk_sheets::write::Draft;
use rusqlite::Connection;
use serde::Serialize;
use ts_rs::TS;

use super::{Store, failure, migrations};
use crate::{Error, Result, backup::unreadable_in};

const KEPT_OF_EACH_REASON: usize = 5;
const STAMP: &str = "%Y%m%d-%H%M%S%.3f";
const DAY: Duration = Duration::from_secs(24 * 60 * 60);

/// A backup in the data folder.
#[derive(Debug, Clone, Serialize, TS)]
pub struct Backup {
    pub path: PathBuf,
    /// An ISO timestamp.
    pub made_at: String,
    pub reason: BackupReason,
    pub bytes: u64,
}

/// Why a backup was made.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum BackupReason {
    Daily,
    Manual,
    BeforeUpgrade,
    BeforeRestore,
    /// Before a colleague's file was imported.
    BeforeShare,
}

impl BackupReason {
    /// The reason as it stands in a backup's file name.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Daily => "daily",
            Self::Manual => "manual",
            Self::BeforeUpgrade => "before-upgrade",
            Self::BeforeRestore => "before-restore",
            Self::BeforeShare => "before-share",
        }
    }
}

impl Store {
    /// The backups in the data folder, the latest first.
    pub(crate) fn backups(&self) -> Vec<Backup> {
        let entries = fs::read_dir(self.backup_folder()).into_iter().flatten().flatten();
        let mut backups: Vec<_> = entries.filter_map(|entry| described(entry.path())).collect();
        backups.sort_by(|one, other| other.made_at.cmp(&one.made_at));
        backups
    }

    /// Makes a backup at `path`, or in the data folder, and returns where it is.
    pub(crate) fn back_up(&self, path: Option<&Path>) -> Result<PathBuf> {
        self.with_connection(|connection| match path {
            Some(path) if self.is_own_file(path) => Err(Error::input(
                "backup-in-place",
                "That is the data file itself. Choose another name for the backup.",
            )
            .in_file(path)),
            Some(path) => copy(connection, path).map(|()| path.to_owned()),
            None => self.keep_backup(connection, BackupReason::Manual),
        })
    }

    /// Makes a backup in the data folder, and returns where it is.
    pub(crate) fn back_up_for(&self, reason: BackupReason) -> Result<PathBuf> {
        self.with_connection(|connection| self.keep_backup(connection, reason))
    }

    /// Makes today's backup, unless there is one or nothing has been stored yet.
    pub(crate) fn back_up_daily(&self) -> Result<()> {
        let today = Timestamp::now().strftime("%F").to_string();
        if self
            .backups()
            .iter()
            .any(|backup| backup.reason == BackupReason::Daily && backup.made_at.starts_with(&today))
        {
            return Ok(());
        }
        self.with_connection(|connection| {
            if connection.query_row("SELECT EXISTS (SELECT 1 FROM sqlite_sequence)", [], |row| row.get(0))? {
                self.keep_backup(connection, BackupReason::Daily)?;
            }
            Ok(())
        })
    }

    pub(super) fn keep_backup(&self, connection: &Connection, reason: BackupReason) -> Result<PathBuf> {
        let folder = self.backup_folder();
        fs::create_dir_all(&folder).map_err(|error| failure::folder(&folder, &error))?;
        let path = folder.join(format!("{}_{}.db", Timestamp::now().strftime(STAMP), reason.as_str()));
        copy(connection, &path)?;
        tracing::info!(reason = reason.as_str(), "made a backup");
        self.thin_out(reason);
        Ok(path)
    }

    /// The backup to restore where none is named: the latest sound one, or else the latest.
    pub(crate) fn default_backup(&self) -> Option<Backup> {
        let backups = self.backups();
        backups.iter().find(|backup| self.is_sound(backup)).or(backups.first()).cloned()
    }

    /// Whether a backup is whole, and every record in it can be read.
    pub(crate) fn is_sound(&self, backup: &Backup) -> bool {
        let unreadable = || {
            let mut contents = self.open_backup(&backup.path)?;
            if migrations::version(&contents, self.migrations)? < self.migrations.len() {
                contents = self.private_copy(Some(&backup.path))?;
            }
            unreadable_in(&contents, None)
        };
        unreadable().is_ok_and(|records| records.is_empty())
    }

    /// Removes the oldest backups but for the last sound one, and what a crash left of unfinished ones.
    fn thin_out(&self, reason: BackupReason) {
        let mut backups = self.backups();
        backups.retain(|backup| backup.reason == reason);
        let too_many = backups.len() > KEPT_OF_EACH_REASON;
        let last_sound = too_many.then(|| backups.iter().position(|backup| self.is_sound(backup))).flatten();
        let numbered = backups.into_iter().enumerate().skip(KEPT_OF_EACH_REASON);
        let surplus = numbered.filter(|(place, _)| Some(*place) != last_sound).map(|(_, backup)| backup);
        let abandoned = fs::read_dir(self.backup_folder()).into_iter().flatten().flatten().filter(|entry| {
            let age = entry
                .metadata()
                .and_then(|file| file.modified())
                .ok()
                .and_then(|moment| moment.elapsed().ok());
            entry.file_name().to_string_lossy().starts_with(".pricedesk-") && age > Some(DAY)
        });
        for path in surplus.map(|backup| backup.path).chain(abandoned.map(|entry| entry.path())) {
            if let Err(error) = fs::remove_file(path) {
                tracing::warn!(%error, "an old backup could not be removed");
            }
        }
    }

    pub(crate) fn is_own_file(&self, path: &Path) -> bool {
        fs::canonicalize(path).is_ok_and(|path| fs::canonicalize(self.path()).is_ok_and(|own| own == path))
    }

    fn backup_folder(&self) -> PathBuf {
        self.folder.join("backups")
    }
}

/// Reads every page on the way, so a file that SQLite finds damaged gives no backup.
pub(super) fn copy(connection: &Connection, path: &Path) -> Result<()> {
    let draft = Draft::new(path)?;
    connection.execute("VACUUM INTO ?", [draft.path().to_string_lossy()])?;
    Ok(draft.commit()?)
}

fn described(path: PathBuf) -> Option<Backup> {
    use BackupReason::*;
    let (stamp, reason) = path.file_name()?.to_str()?.strip_suffix(".db")?.split_once('_')?;
    let made_at = Offset::UTC.to_timestamp(DateTime::strptime(STAMP, stamp).ok()?).ok()?;
    let reason = [Daily, Manual, BeforeUpgrade, BeforeRestore, BeforeShare]
        .into_iter()
        .find(|known| known.as_str() == reason)?;
    Some(Backup { made_at: format!("{made_at:.3}"), reason, bytes: path.metadata().ok()?.len(), path })
}
