use std::{fmt::Display, path::Path};

use crate::Error;

/// Why a file is not read. The messages read on from the file's name.
#[derive(Debug, thiserror::Error)]
pub(super) enum Refusal {
    #[error("does not exist. Check the name and the folder.")]
    Missing,
    #[error("is a folder. Choose a file in it.")]
    Folder,
    #[error("cannot be opened: {0}. Check that you may read it and that no other program has locked it.")]
    Inaccessible(String),
    #[error("is empty. Save or download it again.")]
    Empty,
    #[error("is {0}. Pricedesk reads XLSX, XLS, ODS, CSV and TSV: save it as one of these.")]
    Unrecognised(&'static str),
    #[error(
        "is a web page or an XML document, whatever its name says. Open it in your spreadsheet program and save it as XLSX."
    )]
    Markup,
    #[error("is protected by a password. Open it in your spreadsheet program and save a copy without one.")]
    Password,
    #[error("is damaged or cut short ({0}). Download it again, or open it and save a new copy.")]
    Damaged(String),
    #[error(
        "has a quotation mark in row {0} that is never closed, so the rows from there cannot be told apart. \
         Remove the mark, or download the file again if it was cut short."
    )]
    OpenQuote(u32),
    #[error("is larger than the limit of 200 MB. Split it into smaller files.")]
    FileTooLarge,
    #[error("unpacks to more than the limit of 1 GB. Split it into smaller files.")]
    UnpacksTooLarge,
    #[error(
        "unpacks to more than it declares, so it is damaged or hides a size past the limit of 1 GB. \
         Download it again, or open it and save a new copy."
    )]
    HidesItsSize,
    #[error(
        "has more distinct text or styles than the limit of 256 MB unpacked. Split it into smaller files."
    )]
    PartTooLarge,
    #[error("has a cell or a line longer than the limit of 8 MB. Shorten it, or save the file again.")]
    RunTooLong,
    #[error("has a cell in row {0} that is longer than the limit of 2,000 characters. Shorten it.")]
    CellTooLong(u32),
    #[error("has more than the limit of 1,000,000 rows. Delete the rows below the list, or split the file.")]
    TooManyRows,
    #[error("has more than the limit of 1,000 columns. Delete the columns to the right of the list.")]
    TooManyColumns,
    #[error("has cells too far apart for the XLS limit of 8,000,000 cells. Save it as XLSX.")]
    TooSparse,
}

impl Refusal {
    pub(super) fn damaged(cause: impl Display) -> Self {
        Self::Damaged(cause.to_string().chars().filter(|c| !c.is_control()).take(120).collect())
    }

    fn code(&self) -> &'static str {
        match self {
            Self::Missing => "file-missing",
            Self::Folder | Self::Inaccessible(_) => "file-unreadable",
            Self::Empty => "file-empty",
            Self::Unrecognised(_) | Self::Markup => "file-unrecognised",
            Self::Password => "file-password",
            Self::Damaged(_) | Self::OpenQuote(_) | Self::HidesItsSize => "file-damaged",
            _ => "file-over-limit",
        }
    }

    pub(super) fn about(self, path: &Path) -> Error {
        let name = path.file_name().unwrap_or(path.as_os_str());
        // Where the file is not found, its folder is half of the answer.
        let name = if matches!(self, Self::Missing) { path.as_os_str() } else { name };
        Error::new(self.code(), format!("“{}” {self}", name.display())).in_file(path)
    }
}
