use std::path::{Path, PathBuf};

use pricedesk_core::{Invalid, Message, Parts, message::Argument};

/// A file that could not be read or written, with the place where that helps.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    /// A stable name for programs, such as `file-missing`.
    pub code: &'static str,
    /// A whole sentence that names the cause, its place, and what to do.
    pub message: String,
    pub parts: Parts,
    pub file: Option<PathBuf>,
    /// The row number that a spreadsheet shows.
    pub row: Option<u32>,
    /// The column's heading or letter.
    pub column: Option<String>,
}

/// The result of reading or writing a file.
pub type Result<T, E = Error> = std::result::Result<T, E>;

impl Error {
    /// An error with its code and its sentence.
    pub fn new(code: &'static str, message: impl Into<Message>) -> Self {
        let Message { text: message, parts } = message.into();
        Self { code, message, parts, file: None, row: None, column: None }
    }

    /// Names the file.
    pub fn in_file(self, file: &Path) -> Self {
        Self { file: Some(file.to_owned()), ..self }
    }

    /// Names the cell.
    pub fn at(self, row: u32, column: impl Into<String>) -> Self {
        Self { row: Some(row), column: Some(column.into()), ..self }
    }
}

impl From<Invalid> for Error {
    fn from(invalid: Invalid) -> Self {
        Self::new(invalid.code, message!("{invalid}"))
    }
}

impl Argument for Error {
    fn add_to(&self, message: &mut Message) {
        message.push(&self.message, &self.parts);
    }
}
