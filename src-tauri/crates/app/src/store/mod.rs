//! The SQLite file that holds everything but secrets. The window and the command line may share it.

mod backups;
mod columns;
mod failure;
mod journal;
mod link;
mod memo;
mod migrations;
mod numbers;
mod parallel;
mod removal;
#[cfg(test)]
mod removal_tests;
mod restore;
mod unreadable;
#[cfg(test)]
mod upgrade_tests;
mod writer;

use std::{
    fs::{self, File},
    path::{Path, PathBuf},
    sync::atomic::{AtomicBool, Ordering},
    time::Duration,
};

pub use backups::{Backup, BackupReason};
pub(crate) use columns::{Json, Text, json};
use link::Link;
pub(crate) use memo::Memo;
pub(crate) use numbers::{last_id, use_ids_up_to};
pub(crate) use parallel::in_parallel;
use parking_lot::Mutex;
pub(crate) use removal::Removable;
pub use restore::Restored;
use rusqlite::{Connection, Transaction, TransactionBehavior};
pub use unreadable::{RecordKind, UnreadableRecord};
pub(crate) use unreadable::{UNREADABLE, if_readable, readable, unreadable, unreadable_names};

use crate::{Error, Result};

/// How long to wait for another process that is writing.
const PATIENCE: Duration = Duration::from_secs(30);

const FILE_NAME: &str = "pricedesk.db";

pub(crate) struct Store {
    folder: PathBuf,
    migrations: migrations::Migrations,
    /// A connection for each use at a time, so that a long import does not hold up the grid.
    idle: Mutex<Vec<Link>>,
    writer: Mutex<Option<Link>>,
    written: AtomicBool,
    /// Ends every write, and brings what is derived from the records up to date.
    tidy: fn(&Connection) -> Result<()>,
}

impl Store {
    pub(crate) fn new(data_dir: &Path) -> Self {
        let (folder, migrations) = (data_dir.to_owned(), migrations::MIGRATIONS);
        Self {
            folder,
            migrations,
            idle: Mutex::default(),
            writer: Mutex::default(),
            written: AtomicBool::new(false),
            tidy: |_| Ok(()),
        }
    }

    pub(crate) fn tidied_by(self, tidy: fn(&Connection) -> Result<()>) -> Self {
        Self { tidy, ..self }
    }

    /// Runs queries that all see the same moment.
    pub(crate) fn read<T>(&self, work: impl FnOnce(&Transaction) -> Result<T>) -> Result<T> {
        self.transact(TransactionBehavior::Deferred, work)
    }

    /// Runs changes that are on the disk when this returns `Ok`, and nowhere otherwise. Do not nest writes.
    pub(crate) fn write<T>(&self, work: impl FnOnce(&Transaction) -> Result<T>) -> Result<T> {
        self.transact(TransactionBehavior::Immediate, |db| {
            work(db).and_then(|value| (self.tidy)(db).map(|()| value))
        })
        .inspect(|_| self.written.store(true, Ordering::Relaxed))
    }

    /// Runs `work`, which can ask whether nothing has been stored since it began. So a long job can work its
    /// result out in a read, and need not do so again in its write.
    pub(crate) fn watching<T>(&self, work: impl FnOnce(&dyn Fn() -> bool) -> Result<T>) -> Result<T> {
        self.with_connection(|connection| {
            let version = || connection.query_row("PRAGMA data_version", [], |row| row.get::<_, i64>(0));
            let first = version()?;
            work(&|| version().is_ok_and(|now| now == first))
        })
    }

    /// Whether this process has changed the store.
    pub(crate) fn was_written(&self) -> bool {
        self.written.load(Ordering::Relaxed)
    }

    fn transact<T>(
        &self,
        behavior: TransactionBehavior,
        work: impl FnOnce(&Transaction) -> Result<T>,
    ) -> Result<T> {
        let transact = |connection: &mut Connection| {
            let db = connection.transaction_with_behavior(behavior)?;
            let value = work(&db)?;
            db.commit()?;
            Ok(value)
        };
        match behavior {
            TransactionBehavior::Deferred => self.with_connection(transact),
            _ => self.with_writer(transact).map_err(|error| self.with_advice(error)),
        }
    }

    fn with_connection<T>(&self, work: impl FnOnce(&mut Connection) -> Result<T>) -> Result<T> {
        let result = self.take_link().and_then(|mut link| {
            let result = self.work_on(&mut link, work);
            self.idle.lock().push(link);
            result
        });
        result.map_err(|error| self.with_advice(error))
    }

    fn with_advice(&self, error: Error) -> Error {
        if error == failure::damaged() { self.offer_backup(error) } else { error }
    }

    fn connect(&self) -> Result<Link> {
        let _alone = self.lock()?;
        let mut connection = Connection::open(self.path())?;
        connection.busy_timeout(PATIENCE)?;
        match migrations::version(&connection, self.migrations)? {
            version if version == self.migrations.len() => {}
            // A file that was deleted or cut to nothing looks new, but a new store has no backups.
            0 if !self.backups().is_empty() => return Err(failure::damaged()),
            0 => migrations::run(&mut connection, self.migrations)?,
            _ => {
                self.keep_backup(&connection, BackupReason::BeforeUpgrade)?;
                migrations::run(&mut connection, self.migrations).map_err(failure::of_upgrade)?;
            }
        }
        self.choose_journal(&connection)?;
        connection.execute_batch("PRAGMA foreign_keys = ON")?;
        Ok(Link { connection, file: self.file_id() })
    }

    /// Keeps other processes from creating, upgrading or replacing the store while the file is held.
    fn lock(&self) -> Result<File> {
        let lock = || {
            fs::create_dir_all(&self.folder)?;
            let file = File::options()
                .create(true)
                .write(true)
                .truncate(false)
                .open(self.folder.join("pricedesk.lock"))?;
            file.lock().map(|()| file)
        };
        lock().map_err(|error| failure::folder(&self.folder, &error))
    }

    fn offer_backup(&self, damaged: Error) -> Error {
        let advice = match self.default_backup() {
            Some(last) => {
                let day = last.made_at.get(..10).unwrap_or_default();
                let day = day.parse().map_or_else(|_| day.into(), |day: crate::Date| message!("{day}"));
                message!("Restore the last backup, of {day},")
                    .advise("in Settings or with “pricedesk-cli restore”.", "in Settings.")
            }
            None => message!("There is no backup here: restore one of your own, or start afresh,")
                .advise("in Settings or with “pricedesk-cli restore --empty”.", "in Settings."),
        };
        let message = message!("{damaged} {advice} The damaged file is set aside, not overwritten.");
        damaged.reworded(message).in_file(self.path())
    }

    fn path(&self) -> PathBuf {
        self.folder.join(FILE_NAME)
    }
}

/// The moment to note beside a stored record.
pub(crate) fn now() -> String {
    format!("{:.0}", jiff::Timestamp::now())
}

/// Gives an empty database the tables of an earlier format.
#[cfg(test)]
pub(crate) fn create_format(connection: &mut Connection, version: usize) -> Result<()> {
    migrations::run(connection, &migrations::MIGRATIONS[..version])
}
