//! Tables out: as a workbook, as CSV, or as text for the clipboard.
//!
//! Describe a table once as a [`Sheet`], then [`save`] it. Rows are asked for as they are written,
//! so a long table is never held in memory.

mod cell;
mod chunks;
mod column;
mod delimited;
mod draft;
pub(crate) mod look;
mod sheet;
mod workbook;

use std::{io::Write, path::Path};

pub use cell::{Cell, Row};
pub use column::Column;
pub use delimited::{Notation, clipboard, csv, guard};
pub use draft::{Draft, failure, save_bytes, sync_folder};
pub use sheet::Sheet;

use crate::{Error, Result};

/// The kinds of file that a table is saved as.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Format {
    Xlsx,
    Csv,
}

impl Format {
    /// The format that a file's name asks for.
    pub fn of(path: &Path) -> Result<Self> {
        Ok(if extension(path, &["xlsx", "csv"])? == "csv" { Self::Csv } else { Self::Xlsx })
    }
}

/// The one of `known` that the file's name ends in, whatever its letter case.
pub fn extension<'a>(path: &Path, known: &[&'a str]) -> Result<&'a str> {
    let given = path.extension().unwrap_or_default();
    known.iter().copied().find(|known| given.eq_ignore_ascii_case(known)).ok_or_else(|| {
        let message = format!(
            "The name “{}” does not end in a kind of file that can be written here. End it in .{}.",
            path.display(),
            known.join(" or .")
        );
        Error::new("unknown-extension", message).in_file(path)
    })
}

/// Saves sheets as the file's name asks. A failure leaves any earlier file whole.
pub fn save(path: &Path, sheets: &[Sheet<'_>]) -> Result<()> {
    save_with(path, sheets, Notation::Point, &|_, _| true)
}

/// Like [`save`], with a notation for CSV. `progress` hears the rows done and due, and cancels with `false`.
pub fn save_with(
    path: &Path,
    sheets: &[Sheet<'_>],
    notation: Notation,
    progress: &dyn Fn(usize, usize) -> bool,
) -> Result<()> {
    let format = Format::of(path)?;
    let mut draft = Draft::new(path)?;
    let total = sheets.iter().map(|sheet| sheet.rows).sum();
    let mut done = 0;
    let mut advance = |rows: usize| {
        done += rows;
        if progress(done, total) { Ok(()) } else { Err(Stop::Cancelled) }
    };
    let written = match format {
        Format::Xlsx => workbook::write(draft.file(), sheets, &mut advance),
        Format::Csv => delimited::write_file(draft.file(), sheets, notation, &mut advance),
    };
    // Packing a workbook takes a while, and a cancel during it still counts.
    match written.and_then(|()| Ok(draft.file().flush()?)).and_then(|()| advance(0)) {
        Ok(()) => draft.commit(),
        Err(Stop::Cancelled) => {
            Err(Error::new("cancelled", "The export was cancelled. Nothing was written."))
        }
        Err(Stop::Io(error)) => Err(failure(path, &error)),
        Err(Stop::Refused(error)) => Err(error.in_file(path)),
    }
}

/// Why writing ended early.
#[derive(Debug)]
enum Stop {
    Cancelled,
    Io(std::io::Error),
    Refused(Error),
}

impl From<std::io::Error> for Stop {
    fn from(error: std::io::Error) -> Self {
        Self::Io(error)
    }
}

/// Counts rows as written, and says whether to go on.
type Advance<'a> = &'a mut dyn FnMut(usize) -> Result<(), Stop>;
