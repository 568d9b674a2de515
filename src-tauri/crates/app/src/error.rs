use std::path::PathBuf;

use pricedesk_core::{Invalid, Message, Parts, message::Argument};
use serde::Serialize;
use ts_rs::TS;

/// The one error that reaches the window and the command line.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS, thiserror::Error)]
#[error("{message}")]
#[ts(rename = "AppError")]
pub struct Error {
    /// A stable name for programs, such as `promo-unknown`.
    pub code: String,
    /// A whole sentence that names the cause, its place, and what to do.
    pub message: String,
    /// Boxed, since every `Result` is as large as its error.
    #[serde(default, skip_serializing_if = "Parts::is_empty")]
    pub parts: Box<Parts>,
    pub file: Option<String>,
    /// The row number that a spreadsheet shows.
    pub row: Option<u32>,
    pub column: Option<String>,
    #[serde(skip)]
    pub fault: Fault,
}

/// Where the cause of an error lies.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Fault {
    /// In what the user gave, or on the user's disk.
    Input,
    /// At Adobe, AppXite or the keychain.
    Service,
}

/// The result of a use case.
pub type Result<T, E = Error> = std::result::Result<T, E>;

impl Error {
    /// Something that the user can put right.
    pub fn input(code: impl Into<String>, message: impl Into<Message>) -> Self {
        let Message { text: message, parts } = message.into();
        Self {
            code: code.into(),
            message,
            parts: parts.into(),
            file: None,
            row: None,
            column: None,
            fault: Fault::Input,
        }
    }

    /// A failure of a service or of the keychain.
    pub fn service(code: impl Into<String>, message: impl Into<Message>) -> Self {
        Self { fault: Fault::Service, ..Self::input(code, message) }
    }

    /// The same error in other words, such as `message!("{error} Try again.")`.
    pub fn reworded(self, message: impl Into<Message>) -> Self {
        let Message { text: message, parts } = message.into();
        Self { message, parts: parts.into(), ..self }
    }

    /// Names the file.
    pub fn in_file(self, file: impl Into<PathBuf>) -> Self {
        Self { file: Some(file.into().display().to_string()), ..self }
    }
}

impl From<Invalid> for Error {
    fn from(invalid: Invalid) -> Self {
        Self::input(invalid.code, message!("{invalid}"))
    }
}

impl From<pricedesk_sheets::Error> for Error {
    fn from(error: pricedesk_sheets::Error) -> Self {
        let message = message!("{error}");
        let file = error.file.map(|file| file.display().to_string());
        Self { file, row: error.row, column: error.column, ..Self::input(error.code, message) }
    }
}

impl From<pricedesk_partner::Error> for Error {
    fn from(error: pricedesk_partner::Error) -> Self {
        match error.blame {
            pricedesk_partner::Blame::Input => Self::input(error.code, message!("{error}")),
            pricedesk_partner::Blame::Service => Self::service(error.code, message!("{error}")),
        }
    }
}

impl Argument for Error {
    fn add_to(&self, message: &mut Message) {
        message.push(&self.message, &self.parts);
    }
}
