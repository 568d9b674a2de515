//! SQLite's write-ahead log needs memory that all its users share, which a network folder does not give.
//! There the store keeps a rollback journal, which needs only file locks.

use std::{fs, path::Path};

use rusqlite::Connection;

use super::{Store, failure};
use crate::Result;

/// Lies in a data folder that has been reached over a network, so that the computer which holds it takes care too.
const MARK: &str = "on-a-network";

impl Store {
    /// Leaving the write-ahead log moves all that it holds into the store first.
    pub(super) fn choose_journal(&self, connection: &Connection) -> Result<()> {
        let mark = self.folder.join(MARK);
        if !mark.exists() && is_on_a_network(&self.folder) {
            let words =
                "While this file is here, Pricedesk saves in the way that is safe on a network folder.\n";
            fs::write(&mark, words).map_err(|error| failure::folder(&self.folder, &error))?;
        }
        Ok(connection.execute_batch(if mark.exists() {
            // A write that spilled into the file would lock out the reads that it makes itself.
            "PRAGMA journal_mode = DELETE; PRAGMA synchronous = EXTRA; PRAGMA cache_spill = OFF;"
        } else {
            "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL;"
        })?)
    }
}

/// A mapped drive and a redirected folder both resolve to their share.
#[cfg(windows)]
fn is_on_a_network(folder: &Path) -> bool {
    use std::path::{Component, Prefix};
    // Some shares cannot be resolved, and every local disk can.
    fs::canonicalize(folder).map_or(true, |path| match path.components().next() {
        Some(Component::Prefix(start)) => matches!(start.kind(), Prefix::VerbatimUNC(..) | Prefix::UNC(..)),
        _ => false,
    })
}

#[cfg(target_os = "macos")]
fn is_on_a_network(folder: &Path) -> bool {
    const MNT_LOCAL: u32 = 0x1000;
    rustix::fs::statfs(folder).is_ok_and(|system| system.f_flags & MNT_LOCAL == 0)
}

#[cfg(target_os = "linux")]
fn is_on_a_network(folder: &Path) -> bool {
    // From linux/magic.h: NFS, SMB, CIFS, SMB2, 9P, AFS, Ceph, and FUSE, which sshfs and cloud drives use.
    const KINDS: [u32; 8] =
        [0x6969, 0x517B, 0xFF53_4D42, 0xFE53_4D42, 0x0102_1997, 0x5346_414F, 0x00C3_6400, 0x6573_5546];
    rustix::fs::statfs(folder).is_ok_and(|system| KINDS.contains(&(system.f_type as u32)))
}
