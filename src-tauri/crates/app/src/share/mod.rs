//! Handing customers over to a colleague, in a file that merges into their data.
//!
//! `history` tells whose version of a record is the later one. `matching` translates the file's ids, `quotes` and
//! `customers` work out a `plan`, and only a plan without open questions is stored.

mod book;
mod customers;
mod differences;
mod export;
mod file;
mod history;
mod matching;
mod plan;
mod preview;
mod quotes;
mod rules;
mod sales;
mod stock;
mod validation;
mod weave;

use std::path::Path;

pub use export::SharedFile;
use file::Parcel;
pub use preview::{
    ShareAnswers, ShareChange, ShareEffect, SharePreview, ShareQuestion, ShareSide, SharedKind,
};
use rusqlite::Connection;

use crate::{App, Job, Result, backup::BackupReason};

impl App {
    /// What importing a colleague's file would do with these answers, and what it has to ask. Stores nothing.
    pub fn preview_share(&self, path: &Path, answers: &ShareAnswers, job: &Job) -> Result<SharePreview> {
        let parcel = Parcel::open(path)?;
        self.store.read(|db| Ok(self.plan_share(db, &parcel, answers, job)?.preview))
    }

    /// Merges all of a colleague's file, or nothing while a question has no answer. A backup is made first.
    pub fn import_share(&self, path: &Path, answers: &ShareAnswers, job: &Job) -> Result<SharePreview> {
        let parcel = Parcel::open(path)?;
        let answered = |db: &Connection| {
            let plan = self.plan_share(db, &parcel, answers, job)?;
            plan.preview.require_answers().map(|()| plan)
        };
        self.store.watching(|is_unchanged| {
            let plan = self.store.read(|db| answered(db))?;
            if plan.is_empty() {
                return Ok(plan.preview);
            }
            let backup = plan
                .changes_records()
                .then(|| self.store.back_up_for(BackupReason::BeforeShare))
                .transpose()?;
            job.check()?;
            let done = self.store.write(|db| {
                let plan = if is_unchanged() { plan } else { answered(db)? };
                plan.store(db, self)
            })?;
            Ok(SharePreview { backup, ..done })
        })
    }
}
