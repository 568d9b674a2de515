//! Writes a file for a colleague.

use std::path::{Path, PathBuf};

use pricedesk_core::{CustomerId, Note};
use pricedesk_sheets::write::Draft;
use serde::Serialize;
use ts_rs::TS;

use super::{file::Writer, gathering::gather, stock::Stock};
use crate::{App, Error, Job, Result, customers};

/// What a hand-over file holds, removals aside.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct SharedFile {
    pub path: PathBuf,
    pub customers: usize,
    pub quotes: usize,
    pub sales: usize,
    pub rules: usize,
    pub notes: Vec<Note>,
}

impl App {
    /// Writes a file for a colleague, with these customers or else with all, and what belongs to them.
    /// The demo's records, price lists, connections and secrets are never in it.
    pub fn export_share(&self, chosen: Option<&[CustomerId]>, path: &Path, job: &Job) -> Result<SharedFile> {
        if self.store.is_own_file(path) {
            return Err(Error::input("share-in-place", "That is the data file itself. Choose another name.")
                .in_file(path));
        }
        let (draft, summary) = self.beside_saves(|is_unchanged| {
            let mut draft = Draft::new(path)?;
            let (stock, gathered) = self.store.read(|db| {
                let stock = Stock::load(db)?;
                let is_real = |id| stock.customers.get(id).is_some_and(|held| !held.is_removed());
                if let Some(id) = chosen.into_iter().flatten().find(|id| !is_real(*id)) {
                    let name = customers::record::one(db, *id, self.today())?.customer.name;
                    let message =
                        message!("{name} is one of the demo's customers, who cannot be handed over.");
                    return Err(Error::input("demo-and-real", message));
                }
                let gathered = gather(db, &stock, chosen, Writer::new(&mut draft, path)?, job)?;
                Ok((stock, gathered))
            })?;
            job.check()?;
            // The versions are stored first: a file must never name one that this store does not know of.
            // A record that has been saved since simply gets a further version next time.
            let is_stored = gathered.is_known()
                || self.store.write(|db| {
                    let holds = is_unchanged() || Stock::load(db)?.follows(&stock);
                    Ok(holds.then(|| gathered.store(db)).transpose()?.is_some())
                })?;
            Ok(is_stored.then(|| (draft, gathered.summary(path))))
        })?;
        draft.commit()?;
        Ok(summary)
    }
}
