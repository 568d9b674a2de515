//! Price lists: storing them, finding them again, and holding the ones in use in memory.

mod billing_month;
mod correct;
pub(crate) mod file;
mod index;
mod loaded;
mod offers;
mod save;
mod series;
pub(crate) mod summary;
mod undo;

use std::{path::Path, sync::Arc};

pub use correct::ListCorrection;
pub(crate) use correct::hand_over;
pub(crate) use file::SourceFile;
pub(crate) use index::{BATCH, TextField};
pub(crate) use loaded::ListCache;
pub use loaded::LoadedList;
pub(crate) use offers::offer_ids;
use pricedesk_core::Note;
pub(crate) use save::{Entry, fingerprint};
pub use save::{ListChange, NewList};
pub(crate) use series::{Market, in_force, whole_lists};
pub use summary::{ListSource, ListSummary};
pub use undo::UndoneChange;

use crate::{App, Error, Result, import::ImportOptions, store::Removable};

/// A list that a command line named, with what is worth saying about reading it.
pub struct OpenedList {
    pub list: Arc<LoadedList>,
    pub notes: Vec<Note>,
}

impl App {
    /// The stored lists, the latest month first.
    pub fn lists(&self) -> Result<Vec<ListSummary>> {
        self.store.read(|db| summary::all(db))
    }

    /// The stored list of this name, in any letter case.
    pub fn list_named(&self, name: &str) -> Result<Option<ListSummary>> {
        Ok(self.lists()?.into_iter().find(|list| list.is_named(name)))
    }

    /// Opens a file, a stored list by its name, or `demo`. Stores nothing.
    pub fn open_list(&self, name: &str, options: &ImportOptions) -> Result<OpenedList> {
        let path = Path::new(name);
        let list = if path.exists() && !path.is_dir() {
            let (read, supplier) = self.read_list_and_supplier(path, options)?;
            let name = path.file_name().unwrap_or_default().to_string_lossy();
            return Ok(OpenedList {
                list: Arc::new(LoadedList::unstored(&name, false, read.list).of_supplier(supplier)),
                notes: read.notes,
            });
        } else if name == "demo" {
            Arc::new(self.demo_list()?)
        } else if let Some(stored) = self.list_named(name)? {
            self.load_list(stored.id)?
        } else {
            let what = if path.is_dir() {
                "is a folder, not a file"
            } else {
                "was not found: there is no such file"
            };
            let message = format!(
                "“{name}” {what}, and no stored list has that name. Give a price list's path, a stored list's name, or demo."
            );
            return Err(Error::input("file-missing", message).in_file(path));
        };
        match options.currency {
            Some(asked) if asked != list.currency => Err(Error::input(
                "currency-conflict",
                message!("“{name}” is in {}, not {asked}.", list.currency)
                    .advise("Leave --currency out; to convert, use --sell-currency and --rate.", ""),
            )),
            _ => Ok(OpenedList { list, notes: Vec::new() }),
        }
    }

    /// Gives a list another name.
    pub fn rename_list(&self, id: u32, name: &str) -> Result<ListSummary> {
        self.store.write(|db| {
            let name = save::free_name(&summary::all(db)?, name, Some(id));
            db.execute("UPDATE lists SET name = ? WHERE id = ?", (name, id))?;
            summary::one(db, id)
        })
    }

    /// Removes a list. [`App::restore_list`] undoes it for a day.
    pub fn remove_list(&self, id: u32) -> Result<()> {
        self.store.write(|db| {
            self.keep_locked_prices(db, &summary::one(db, id)?)?;
            Removable::List.remove(db, id)?;
            undo::record_removal(db, id)
        })
    }

    /// Undoes a removal.
    pub fn restore_list(&self, id: u32) -> Result<ListSummary> {
        self.store.write(|db| undo::restore(db, id))
    }
}
