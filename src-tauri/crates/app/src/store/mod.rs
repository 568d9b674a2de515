//! The SQLite file that holds everything but secrets. The window and the command line may share it.

mod columns;
mod failure;
mod migrations;

use std::{
    fs,
    path::{Path, PathBuf},
    time::Duration,
};

pub(crate) use columns::{Json, Text};
use parking_lot::Mutex;
use rusqlite::{Connection, Transaction, TransactionBehavior};

use crate::Result;

/// How long to wait for another process that is writing.
const PATIENCE: Duration = Duration::from_secs(30);

pub(crate) struct Store {
    path: PathBuf,
    /// A connection for each use at a time, so that a long import does not hold up the grid.
    idle: Mutex<Vec<Connection>>,
}

impl Store {
    pub(crate) fn new(data_dir: &Path) -> Self {
        Self { path: data_dir.join("pricedesk.db"), idle: Mutex::default() }
    }

    /// Runs queries that all see the same moment.
    pub(crate) fn read<T>(&self, work: impl FnOnce(&Transaction) -> Result<T>) -> Result<T> {
        self.transact(TransactionBehavior::Deferred, work)
    }

    /// Runs changes that are on the disk when this returns `Ok`, and nowhere otherwise. Do not nest writes.
    pub(crate) fn write<T>(&self, work: impl FnOnce(&Transaction) -> Result<T>) -> Result<T> {
        self.transact(TransactionBehavior::Immediate, work)
    }

    fn transact<T>(
        &self,
        behavior: TransactionBehavior,
        work: impl FnOnce(&Transaction) -> Result<T>,
    ) -> Result<T> {
        let idle = self.idle.lock().pop();
        let mut connection = idle.map_or_else(|| self.connect(), Ok)?;
        let result = connection.transaction_with_behavior(behavior).map_err(Into::into).and_then(|db| {
            let value = work(&db)?;
            db.commit()?;
            Ok(value)
        });
        self.idle.lock().push(connection);
        result
    }

    fn connect(&self) -> Result<Connection> {
        if let Some(folder) = self.path.parent() {
            fs::create_dir_all(folder).map_err(|error| failure::folder(folder, &error))?;
        }
        let mut connection = Connection::open(&self.path)?;
        connection.busy_timeout(PATIENCE)?;
        migrations::run(&mut connection)?;
        connection.execute_batch(
            "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON;",
        )?;
        Ok(connection)
    }
}

/// The moment to note beside a stored record.
pub(crate) fn now() -> String {
    format!("{:.0}", jiff::Timestamp::now())
}
