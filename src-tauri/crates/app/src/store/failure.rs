use std::{io, path::Path};

use rusqlite::ErrorCode;

use crate::Error;

const DISK_FULL: &str = "The disk is full, so nothing was saved. Free some space and try again.";

impl From<rusqlite::Error> for Error {
    fn from(error: rusqlite::Error) -> Self {
        tracing::error!(%error, "the store failed");
        if super::unreadable::is_about_contents(&error) {
            return super::unreadable("A stored record");
        }
        let (code, message) = match error.sqlite_error_code() {
            Some(ErrorCode::DiskFull) => ("disk-full", DISK_FULL.into()),
            Some(ErrorCode::ReadOnly | ErrorCode::CannotOpen | ErrorCode::PermissionDenied) => (
                "store-read-only",
                message!("Pricedesk cannot write to its data folder.")
                    .advise("Make the folder writable, or give another with --data-dir.", "Make the folder writable."),
            ),
            Some(ErrorCode::DatabaseBusy | ErrorCode::DatabaseLocked) => {
                ("store-busy", "Another Pricedesk is still writing to this data folder. Try again when it has finished.".into())
            }
            Some(ErrorCode::DatabaseCorrupt | ErrorCode::NotADatabase) => return damaged(),
            Some(ErrorCode::SystemIoFailure) => {
                ("store-io", "The disk failed or is full, so nothing was saved. Check the disk that holds the data folder.".into())
            }
            _ => ("store-failed", message!("Pricedesk could not use its data ({error}). Try again, or restore a backup.")),
        };
        Self::input(code, message)
    }
}

pub(super) const DAMAGED: &str = "store-damaged";

pub(super) fn damaged() -> Error {
    Error::input(DAMAGED, "Pricedesk's data file is damaged.")
}

/// Where neither the disk nor another program stops an upgrade, the data does. It is then restored like any damaged file.
pub(super) fn of_upgrade(error: Error) -> Error {
    let is_passing =
        ["disk-full", "store-read-only", "store-busy", "store-io"].contains(&error.code.as_str());
    if is_passing { error } else { damaged() }
}

pub(super) fn replaced() -> Error {
    Error::input(
        "store-replaced",
        "Another Pricedesk restored a backup at this moment, so the change was not saved. Make it again.",
    )
}

pub(super) fn folder(folder: &Path, error: &io::Error) -> Error {
    if error.kind() == io::ErrorKind::StorageFull {
        return Error::input("disk-full", DISK_FULL).in_file(folder);
    }
    let message = message!("Pricedesk cannot write to the folder {} ({error}).", folder.display())
        .advise("Make it writable, or give another with --data-dir.", "Make it writable.");
    Error::input("store-read-only", message).in_file(folder)
}
