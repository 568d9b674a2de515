//! Files coming in: price lists, saved replies and customers, with the choices that are remembered for them.

mod customers;
mod lists;
mod memory;
mod reading;

use std::path::Path;

pub use customers::{CustomersPreview, ImportedCustomers};
pub use lists::{ImportRequest, ImportedList, ListPreview, OpenedFile};
use pricedesk_core::{Currency, Note, PriceList};
use pricedesk_sheets::mapping::Halt;
pub use pricedesk_sheets::{
    mapping::{Choices, PricePer, Question, UnreadRow},
    read::{DateOrder, DecimalMark},
};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use self::reading::ListFile;
use crate::{App, Error, Job, Result};

/// What the user says about a price list's file, where it cannot say so itself.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct ImportOptions {
    pub currency: Option<Currency>,
    pub choices: Choices,
    /// Leaves out the columns that prices do not depend on, which saves time where nobody will see them.
    #[serde(skip)]
    pub skip_attributes: bool,
}

/// A list as read from its file.
pub struct ReadList {
    pub list: PriceList,
    /// What is worth a second look, and the rows that could not be read.
    pub notes: Vec<Note>,
}

/// What keeps a file from being imported, as the window shows it.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[ts(rename = "ImportObstacle")]
pub enum Obstacle {
    Question { question: Question },
    Fault { message: String },
}

impl From<Halt> for Obstacle {
    fn from(halt: Halt) -> Self {
        match halt {
            Halt::Ask(question) => Self::Question { question },
            Halt::Fail(error) => {
                // The window has controls where the command line has flags.
                let sentences =
                    error.message.split_inclusive(". ").filter(|sentence| !sentence.contains(" --"));
                Self::Fault { message: sentences.collect::<String>().trim_end().to_owned() }
            }
        }
    }
}

impl App {
    /// Reads a spreadsheet or a saved reply, with the choices remembered for its layout. Stores nothing.
    pub fn read_list_file(&self, path: &Path, options: &ImportOptions) -> Result<ReadList> {
        let attempt = self.attempt_list(ListFile::load(path)?, options, &Job::default())?;
        let mut reading = attempt.outcome.map_err(|halt| refusal(path, halt))?;
        reading.notes.extend(reading.report.notes());
        Ok(ReadList { list: reading.list, notes: reading.notes })
    }
}

fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or(path.as_os_str()).to_string_lossy().into_owned()
}

/// An error that names its file, and for a question the flag that settles it.
fn refusal(path: &Path, halt: impl Into<Halt>) -> Error {
    let mut error = Error::from(match halt.into() {
        Halt::Ask(question) => question.into_error(),
        Halt::Fail(error) => error,
    });
    let name = format!("“{}”", file_name(path));
    if !error.message.starts_with(&name) {
        error.message = format!("{name}: {}", error.message);
    }
    error.in_file(path)
}
