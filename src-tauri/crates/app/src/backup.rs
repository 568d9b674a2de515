//! Backing up and restoring everything that is stored. Secrets stay in the keychain and are in no backup.

use std::{
    collections::HashMap,
    path::{Path, PathBuf},
};

use parking_lot::Mutex;
use pricedesk_core::Note;
use rusqlite::Connection;

pub use crate::store::{Backup, BackupReason, RecordKind, Restored, UnreadableRecord};
use crate::{App, Error, Result, customers, lists, promotions, quotes, settings, store, suppliers};

/// What the last look at each kind of record found. What this process stores can be read, so its own saves are no
/// reason to go through every record again.
#[derive(Default)]
pub(crate) struct Inspected(Mutex<HashMap<RecordKind, Finding>>);

#[derive(Clone, Copy, PartialEq, Eq)]
enum Finding {
    /// At this [`App::outside_version`].
    Sound(i64),
    /// It stays so, because a damaged record that is removed can come back.
    Damaged,
}

/// Names the records of one kind that cannot be read.
type Inspection = fn(&Connection) -> Result<Vec<String>>;

const INSPECTIONS: &[(RecordKind, Inspection)] = &[
    (RecordKind::List, lists::summary::unreadable),
    (RecordKind::Supplier, suppliers::record::unreadable),
    (RecordKind::Promotion, promotions::unreadable),
    (RecordKind::Customer, customers::unreadable),
    (RecordKind::Quote, quotes::unreadable),
    (RecordKind::Setting, settings::unreadable),
];

/// The records that cannot be read in a store or a backup: those of one kind, or all.
pub(crate) fn unreadable_in(db: &Connection, only: Option<RecordKind>) -> Result<Vec<UnreadableRecord>> {
    let mut records = Vec::new();
    for &(kind, inspect) in INSPECTIONS.iter().filter(|(kind, _)| only.is_none_or(|only| only == *kind)) {
        records.extend(inspect(db)?.into_iter().map(|name| UnreadableRecord { kind, name }));
    }
    Ok(records)
}

impl UnreadableRecord {
    /// The warning that names it.
    pub fn note(&self) -> Note {
        let error = store::unreadable(&self.name);
        Note::warning(&error.code, error.message)
    }
}

impl App {
    /// The backups in the data folder, the latest first.
    pub fn backups(&self) -> Vec<Backup> {
        self.store.backups()
    }

    /// The stored records that are damaged, and so are left out or refused: those of one kind, or all.
    pub fn unreadable_records(&self, kind: Option<RecordKind>) -> Result<Vec<UnreadableRecord>> {
        let mut records = Vec::new();
        for (kind, _) in INSPECTIONS.iter().filter(|(other, _)| kind.is_none_or(|kind| kind == *other)) {
            let sound = self.outside_version().map(Finding::Sound);
            if sound.is_some() && sound == self.inspected.0.lock().get(kind).copied() {
                continue;
            }
            let damaged = self.store.read(|db| unreadable_in(db, Some(*kind)))?;
            let mut findings = self.inspected.0.lock();
            if findings.get(kind) != Some(&Finding::Damaged) {
                findings.extend(
                    if damaged.is_empty() { sound } else { Some(Finding::Damaged) }.map(|it| (*kind, it)),
                );
            }
            records.extend(damaged);
        }
        Ok(records)
    }

    /// The latest backup in which every record can be read.
    pub fn last_sound_backup(&self) -> Option<Backup> {
        self.backups().into_iter().find(|backup| self.store.is_sound(backup))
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

    /// Replaces everything with a backup, by default the latest sound one. What was there is kept.
    pub fn restore(&self, backup: Option<&Path>) -> Result<Restored> {
        let latest = || self.store.default_backup().map(|backup| backup.path);
        let path = backup.map(Path::to_owned).or_else(latest).ok_or_else(|| {
            Error::input(
                "backup-missing",
                "The data folder holds no backup. Name a backup's file, or start afresh.",
            )
        })?;
        self.keeping_secrets(|| self.store.restore(Some(&path)))
    }

    /// Replaces everything with an empty store. What was there is kept.
    pub fn start_afresh(&self) -> Result<Restored> {
        self.store.restore(None)
    }
}
