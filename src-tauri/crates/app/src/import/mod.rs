//! Files coming in: price lists, saved replies and customers, with the choices that are remembered for them.

mod customers;
mod doubt;
mod lists;
pub(crate) mod memory;
mod placement;
mod preview;
mod reading;
mod sender;

use std::path::Path;

pub use customers::{CustomersPreview, ImportMode, ImportedCustomers};
pub use doubt::PriceDoubt;
pub use lists::{ImportRequest, ImportedList, OpenedFile};
pub use preview::ListPreview;
use pricedesk_core::{Currency, Note, Parts, PriceList, SupplierId};
use pricedesk_sheets::mapping::Halt;
pub use pricedesk_sheets::{
    mapping::{Choices, PricePer, Question, UnreadRow},
    read::{DateOrder, DecimalMark},
};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use self::reading::{Attempt, ListFile};
use crate::{App, Error, Job, Result, lists::file};

/// What the user says about a price list's file, where it cannot say so itself.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct ImportOptions {
    pub currency: Option<Currency>,
    pub choices: Choices,
    /// The supplier's name, stored or new. Without one, the supplier is recognised from the file.
    pub supplier: Option<String>,
    /// Uses costs that are hard to believe as they are.
    pub accept_prices: bool,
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
    Question {
        question: Question,
    },
    Fault {
        message: String,
        #[serde(default, skip_serializing_if = "Parts::is_left_out")]
        parts: Parts,
    },
}

impl From<Halt> for Obstacle {
    fn from(halt: Halt) -> Self {
        match halt {
            Halt::Ask(question) => Self::Question { question },
            Halt::Fail(error) => Self::Fault { message: error.message, parts: error.parts },
        }
    }
}

impl App {
    /// Reads a spreadsheet or a saved reply, with the choices remembered for its supplier. Stores nothing.
    pub fn read_list_file(&self, path: &Path, options: &ImportOptions) -> Result<ReadList> {
        Ok(self.read_list_and_supplier(path, options)?.0)
    }

    /// The same, with the file's supplier if that is a stored one.
    pub(crate) fn read_list_and_supplier(
        &self,
        path: &Path,
        options: &ImportOptions,
    ) -> Result<(ReadList, Option<SupplierId>)> {
        let file = ListFile::load(path)?;
        let imported = self.store.read(|db| file::with_hash(db, &file.hash))?;
        let Attempt { letterhead, sender, outcome, .. } =
            self.attempt_list(file, options, &Job::default())?;
        sender::check(&sender, &letterhead, false).map_err(|error| in_file(path, error))?;
        let mut reading = outcome.map_err(|halt| refusal(path, halt))?;
        let accept_prices =
            options.accept_prices || imported.iter().any(|(_, file)| file.options.accept_prices);
        let options = ImportOptions { accept_prices, ..options.clone() };
        let verdict =
            self.verdict_on(&reading.list, &sender, &options, imported.first().map(|(list, _)| list.id))?;
        if let Some(doubt) = verdict.doubt {
            return Err(in_file(path, doubt.into_error()));
        }
        reading.notes.extend(verdict.note.into_iter().chain(reading.report.notes()));
        Ok((ReadList { list: reading.list, notes: reading.notes }, sender.known().map(|known| known.id)))
    }
}

pub(crate) fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or(path.as_os_str()).to_string_lossy().into_owned()
}

/// An error that names its file, and for a question the flag that settles it.
fn refusal(path: &Path, halt: impl Into<Halt>) -> Error {
    in_file(path, pricedesk_sheets::Error::from(halt.into()).into())
}

/// The error with its file's name in front.
fn in_file(path: &Path, mut error: Error) -> Error {
    let name = format!("“{}”", file_name(path));
    if !error.message.starts_with(&name) {
        let message = message!("{name}: {error}");
        error = error.reworded(message);
    }
    error.in_file(path)
}
