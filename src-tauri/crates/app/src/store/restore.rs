//! Putting a backup in the store's place, without losing what was there.

use std::{
    fs,
    io::ErrorKind,
    path::{Path, PathBuf},
};

use rusqlite::{
    Connection, OpenFlags,
    backup::{Backup, StepResult},
};
use serde::Serialize;
use ts_rs::TS;

use super::{BackupReason, FILE_NAME, Store, backups, failure, migrations, numbers};
use crate::{Error, Result};

const UNUSABLE: &str = "is damaged, or is not a Pricedesk backup. Choose another.";

/// What became of the data that a restore replaced.
#[derive(Debug, Clone, Serialize, TS)]
pub struct Restored {
    /// A backup of it, or the folder that it was set aside in.
    pub earlier: PathBuf,
    /// Whether it was damaged.
    pub damaged: bool,
}

impl Store {
    /// Replaces everything with a backup's contents or, without one, with nothing.
    pub(crate) fn restore(&self, backup: Option<&Path>) -> Result<Restored> {
        let source = self.private_copy(backup)?;
        let replaced = self.with_connection(|live| {
            check(live)?;
            let earlier = self.keep_backup(live, BackupReason::BeforeRestore)?;
            numbers::carry_over(live, &source)?;
            transfer(&source, live).map(|()| earlier)
        });
        match replaced {
            Ok(earlier) => Ok(Restored { earlier, damaged: false }),
            Err(error) if error.code == failure::DAMAGED => {
                let mut writer = self.writer.lock();
                *writer = None;
                self.idle.lock().clear();
                let _alone = self.lock()?;
                let earlier = self.set_aside()?;
                backups::copy(&source, &self.path())?;
                Ok(Restored { earlier, damaged: true })
            }
            Err(error) => Err(error),
        }
    }

    /// A backup's contents, or none, in today's format. The backup's own file is neither upgraded nor needed again.
    pub(super) fn private_copy(&self, backup: Option<&Path>) -> Result<Connection> {
        let mut copy = Connection::open("")?;
        if let Some(path) = backup {
            transfer(&self.open_backup(path)?, &mut copy)?;
        }
        migrations::run(&mut copy, self.migrations).map_err(|error| {
            match (failure::of_upgrade(error), backup) {
                (error, Some(path)) if error.code == failure::DAMAGED => {
                    refusal(path, "backup-unusable", UNUSABLE)
                }
                (error, _) => error,
            }
        })?;
        Ok(copy)
    }

    pub(super) fn open_backup(&self, path: &Path) -> Result<Connection> {
        let refuse = |code, why| refusal(path, code, why);
        if !path.is_file() {
            return Err(refuse("file-missing", "was not found. Check the path."));
        }
        if self.is_own_file(path) {
            return Err(refuse("backup-in-place", "is the data file itself. Choose a backup."));
        }
        let open = || {
            let backup = Connection::open_with_flags(path, OpenFlags::SQLITE_OPEN_READ_ONLY)?;
            match migrations::version(&backup, self.migrations)? {
                0 => Err(failure::damaged()),
                _ => check(&backup).map(|()| backup),
            }
        };
        open().map_err(|error| match error.code.as_str() {
            "store-newer" => {
                refuse("store-newer", "was made by a newer Pricedesk. Update Pricedesk to restore it.")
            }
            _ => refuse("backup-unusable", UNUSABLE),
        })
    }

    /// Moves the store's files to a folder of their own.
    fn set_aside(&self) -> Result<PathBuf> {
        let aside =
            self.folder.join(format!("damaged-{}", jiff::Timestamp::now().strftime("%Y%m%d-%H%M%S%.3f")));
        fs::create_dir(&aside).map_err(|error| failure::folder(&self.folder, &error))?;
        // The store last: a journal left behind would be played into its successor.
        for name in ["-wal", "-shm", "-journal", ""].map(|suffix| format!("{FILE_NAME}{suffix}")) {
            match fs::rename(self.folder.join(&name), aside.join(&name)) {
                Err(error) if error.kind() != ErrorKind::NotFound => {
                    return Err(failure::folder(&self.folder, &error));
                }
                _ => {}
            }
        }
        tracing::warn!("set a damaged store aside");
        Ok(aside)
    }
}

fn refusal(backup: &Path, code: &str, why: &str) -> Error {
    Error::input(code, format!("“{}” {why} Nothing was changed.", backup.display())).in_file(backup)
}

fn check(connection: &Connection) -> Result<()> {
    let verdict: String = connection.query_row("PRAGMA integrity_check(1)", [], |row| row.get(0))?;
    if verdict == "ok" { Ok(()) } else { Err(failure::damaged()) }
}

/// Copies a whole database over another in one transaction.
fn transfer(from: &Connection, to: &mut Connection) -> Result<()> {
    match Backup::new(from, to)?.step(-1)? {
        StepResult::Done => Ok(()),
        _ => Err(Error::input("store-busy", "Another Pricedesk is using this data. Close it and try again.")),
    }
}
