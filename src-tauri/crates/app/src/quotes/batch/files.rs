//! Each quote's PDF and e-mail draft, into one folder.

use std::{
    collections::HashMap,
    fs,
    io::Write,
    num::NonZero,
    path::{Path, PathBuf},
    sync::atomic::{AtomicBool, AtomicUsize, Ordering},
    thread,
};

use parking_lot::Mutex;
use pricedesk_sheets::{
    quote::{Mail, Typesetter},
    write::{self, Draft},
};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{
    Skipped, each_once,
    file_names::{FileNames, folded},
    latest,
};
use crate::{App, Error, Job, Result};

/// Each holds a document in memory.
const MOST_THREADS: usize = 6;

/// Failures that every further file would meet too.
const OF_THE_FOLDER: [&str; 3] = ["folder-missing", "folder-read-only", "disk-full"];

const EXISTS: &str = "file-exists";

/// Which quotes to save, and where.
#[derive(Debug, Clone, Default, Deserialize, TS)]
pub struct FileRequest {
    pub quotes: Vec<u32>,
    /// It is made if it is not there.
    pub folder: PathBuf,
    /// Whether a file that is there already may be replaced.
    pub replace: bool,
    /// In place of the system's locale.
    pub locale: Option<String>,
}

/// The two files of one quote.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct QuoteFiles {
    pub quote: u32,
    pub number: String,
    pub pdf: PathBuf,
    pub eml: PathBuf,
}

/// What came of saving quotes into a folder.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, TS)]
pub struct SavedFiles {
    pub saved: Vec<QuoteFiles>,
    /// The quotes that have a file in the folder already. Neither of theirs was written.
    pub existing: Vec<Skipped>,
    pub skipped: Vec<Skipped>,
    /// Whether it was stopped early. What it had saved by then stays.
    pub cancelled: bool,
}

/// A quote's files before they are written.
struct Planned {
    /// The quote's first option.
    option: u32,
    files: QuoteFiles,
    exists: bool,
}

impl App {
    /// Writes each quote's latest revision as a PDF, and as an e-mail draft with that PDF attached.
    pub fn save_quote_files(&self, request: &FileRequest, job: &Job) -> Result<SavedFiles> {
        let folder = &request.folder;
        let (present, mut names, mut outcome) =
            (names_in(folder)?, FileNames::default(), SavedFiles::default());
        let mut plan = Vec::new();
        for id in each_once(&request.quotes) {
            match self.store.read(|db| latest(db, id)) {
                Ok(quote) => {
                    let name = names.next(&quote.number(), quote.first().customer_name());
                    // A file that differs only in letter case is the same one, as it is on Windows.
                    let [pdf, eml] = ["pdf", "eml"].map(|kind| {
                        let file = format!("{name}.{kind}");
                        present.get(&folded(&file)).cloned().ok_or_else(|| folder.join(&file))
                    });
                    let exists = pdf.is_ok() || eml.is_ok();
                    let [pdf, eml] = [pdf, eml].map(|path| path.unwrap_or_else(|new| new));
                    let files = QuoteFiles { quote: quote.id(), number: quote.number(), pdf, eml };
                    plan.push(Planned { option: quote.first().id, files, exists });
                }
                Err(error) => outcome.skipped.push(self.skipped_quote(id, &error)),
            }
        }
        let written = self.write_all(&plan, request, job);
        write::sync_folder(folder);
        for (Planned { files, .. }, written) in plan.into_iter().zip(written) {
            match written {
                None => outcome.cancelled = true,
                Some(Ok(())) => outcome.saved.push(files),
                Some(Err(error)) if OF_THE_FOLDER.contains(&error.code.as_str()) => return Err(error),
                Some(Err(error)) if error.code == EXISTS => {
                    outcome.existing.push(self.skipped_quote(files.quote, &error));
                }
                Some(Err(error)) => outcome.skipped.push(self.skipped_quote(files.quote, &error)),
            }
        }
        Ok(outcome)
    }

    /// What came of each quote; nothing for those that were not reached.
    fn write_all(&self, plan: &[Planned], request: &FileRequest, job: &Job) -> Vec<Option<Result<()>>> {
        let (typesetter, next, hopeless) =
            (Typesetter::default(), AtomicUsize::new(0), AtomicBool::new(false));
        let progress = Mutex::new((0, vec![None; plan.len()]));
        let work = || {
            while job.check().is_ok() && !hopeless.load(Ordering::Relaxed) {
                let place = next.fetch_add(1, Ordering::Relaxed);
                let Some(planned) = plan.get(place) else { return };
                let written = self.write_files(planned, request, &typesetter);
                if written.as_ref().is_err_and(|error| OF_THE_FOLDER.contains(&error.code.as_str())) {
                    hopeless.store(true, Ordering::Relaxed);
                }
                let (done, outcomes) = &mut *progress.lock();
                (*done, outcomes[place]) = (*done + 1, Some(written));
                job.report(*done, Some(plan.len()));
            }
        };
        // Not rayon's threads, which Typst waits for. One more than the cores fills the waits for the disk.
        let cores = thread::available_parallelism().map_or(1, NonZero::get);
        thread::scope(|scope| {
            for _ in 0..(cores + 1).min(MOST_THREADS).min(plan.len()) {
                scope.spawn(work);
            }
        });
        progress.into_inner().1
    }

    fn write_files(&self, planned: &Planned, request: &FileRequest, typesetter: &Typesetter) -> Result<()> {
        if planned.exists && !request.replace {
            let message = message!("Its files are in the folder already, and were left as they are.");
            return Err(Error::input(EXISTS, message.advise("Add --overwrite to replace them.", "")));
        }
        let proposal = self.saved_proposal(planned.option, request.locale.clone())?;
        if proposal.valid_until < self.today() {
            self.require_unexpired(planned.option)?;
        }
        let mail = Mail::typeset(&proposal, typesetter)?;
        // Both are ready before either takes its place, so that a full disk leaves no half of a pair.
        let drafts = [draft(&planned.files.pdf, &mail.pdf)?, draft(&planned.files.eml, &mail.eml()?)?];
        Ok(drafts.into_iter().try_for_each(|draft| draft.commit_among_many(request.replace))?)
    }
}

fn draft(path: &Path, bytes: &[u8]) -> Result<Draft> {
    let mut draft = Draft::new(path)?;
    draft.file().write_all(bytes).map_err(|error| write::failure(path, &error))?;
    Ok(draft)
}

/// Makes the folder if need be, and gives what is in it by its name in small letters.
fn names_in(folder: &Path) -> Result<HashMap<String, PathBuf>> {
    if folder.is_file() {
        let message = format!("“{}” is a file, not a folder. Choose a folder.", folder.display());
        return Err(Error::input("not-a-folder", message).in_file(folder));
    }
    let entries = fs::create_dir_all(folder).and_then(|()| fs::read_dir(folder));
    let entries = entries.map_err(|error| write::failure(folder, &error))?.flatten();
    Ok(entries.map(|entry| (folded(&entry.file_name().to_string_lossy()), entry.path())).collect())
}
