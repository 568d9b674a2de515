use std::{
    fs::File,
    io::{self, Read},
    path::Path,
};

use super::refusal::Refusal;
use crate::Result;

pub(super) const MEGABYTE: u64 = 1 << 20;
const MAX_FILE: u64 = 200 * MEGABYTE;
pub(super) const MAX_UNPACKED: u64 = 1024 * MEGABYTE;
/// The most characters in a cell. A workbook holds a repeated text once, and the store once for each row.
pub(super) const MAX_CELL: usize = 2_000;
/// The most that a decoder takes in at once for a cell, or for a line of a text file.
pub(super) const MAX_RUN: u64 = 8 * MEGABYTE;
/// The last row that may hold a value.
pub const MAX_ROWS: u32 = 1_000_000;
/// The most columns that a sheet may use.
pub const MAX_COLUMNS: usize = 1_000;

/// The bytes of a file that exists, is not empty and is within the size limit.
pub fn load(path: &Path) -> Result<Vec<u8>> {
    read_within_limit(path).map_err(|refusal| refusal.about(path))
}

fn read_within_limit(path: &Path) -> Result<Vec<u8>, Refusal> {
    if path.is_dir() {
        return Err(Refusal::Folder);
    }
    let refuse = |error: io::Error| match error.kind() {
        io::ErrorKind::NotFound => Refusal::Missing,
        _ => Refusal::Inaccessible(error.to_string()),
    };
    let file = File::open(path).map_err(refuse)?;
    let size = file.metadata().map_err(refuse)?.len();
    if size > MAX_FILE {
        return Err(Refusal::FileTooLarge);
    }
    let mut bytes = Vec::with_capacity(size as usize);
    // A pipe has no size to check beforehand.
    match file.take(MAX_FILE + 1).read_to_end(&mut bytes).map_err(refuse)? as u64 {
        0 => Err(Refusal::Empty),
        read if read > MAX_FILE => Err(Refusal::FileTooLarge),
        _ => Ok(bytes),
    }
}
