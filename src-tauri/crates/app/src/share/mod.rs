//! Handing customers over to a colleague, in a file that merges into their data.
//!
//! `history` tells whose version of a record is the later one. `matching` translates the file's ids, `quotes` and
//! `customers` work out a `plan`, and only a plan without open questions is stored.

mod book;
mod customers;
mod differences;
mod export;
mod file;
mod gathering;
mod history;
mod matching;
mod parcel;
mod plan;
mod preview;
mod quotes;
mod rules;
mod sales;
mod spool;
mod stock;
mod validation;
mod weave;

use std::path::Path;

pub use export::SharedFile;
use parcel::Parcel;
pub use preview::{
    ShareAnswers, ShareChange, ShareEffect, SharePreview, ShareQuestion, ShareSide, SharedKind,
};

use crate::{App, Error, Job, Result, backup::BackupReason};

/// So often a hand-over begins again because something was saved meanwhile.
const ATTEMPTS: usize = 5;

impl App {
    /// What importing a colleague's file would do with these answers, and what it has to ask. Stores nothing.
    pub fn preview_share(&self, path: &Path, answers: &ShareAnswers, job: &Job) -> Result<SharePreview> {
        let parcel = Parcel::open(path, job)?;
        self.store.read(|db| Ok(self.plan_share(db, &parcel, answers, job)?.preview))
    }

    /// Merges all of a colleague's file, or nothing while a question has no answer. A backup is made first.
    pub fn import_share(&self, path: &Path, answers: &ShareAnswers, job: &Job) -> Result<SharePreview> {
        let parcel = Parcel::open(path, job)?;
        self.beside_saves(|is_unchanged| {
            let plan = self.store.read(|db| self.plan_share(db, &parcel, answers, job))?;
            plan.preview.require_answers()?;
            if plan.is_empty() {
                return Ok(Some(plan.preview));
            }
            if !is_unchanged() {
                return Ok(None);
            }
            let backup = plan
                .changes_records()
                .then(|| self.store.back_up_for(BackupReason::BeforeShare))
                .transpose()?;
            job.check()?;
            let done = self.store.write(|db| is_unchanged().then(|| plan.store(db, self)).transpose())?;
            Ok(done.map(|done| SharePreview { backup, ..done }))
        })
    }

    /// Repeats `attempt` while it gives nothing, which it does where a save has overtaken it. It is never made within
    /// a write: on a large desk, other saves would wait until they failed.
    fn beside_saves<T>(&self, attempt: impl Fn(&dyn Fn() -> bool) -> Result<Option<T>>) -> Result<T> {
        for _ in 0..ATTEMPTS {
            if let Some(done) = self.store.watching(&attempt)? {
                return Ok(done);
            }
        }
        let message = "Other work kept saving to your data, so the hand-over was not made. Try again when it has finished.";
        Err(Error::input("store-busy", message))
    }
}
