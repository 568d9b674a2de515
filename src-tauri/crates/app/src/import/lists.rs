//! A price list's file into the store, at once or by way of a preview.

use std::path::{Path, PathBuf};

use pricedesk_core::{Currency, Month, Note};
use pricedesk_sheets::{mapping::Report, price_list::ListReading};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{
    ImportOptions, ListPreview,
    doubt::Verdict,
    file_name, in_file,
    placement::{Arrival, Placement},
    reading::{Attempt, ListFile},
    refusal, sender,
};
use crate::{
    App, Error, Job, Result,
    lists::{
        Entry, ListChange, ListSource, ListSummary, NewList, SourceFile, file, fingerprint, hand_over,
        summary,
    },
    store,
    suppliers::{Memories, record},
};

/// A file to import, and all that the user says about it.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct ImportRequest {
    pub path: PathBuf,
    pub options: ImportOptions,
    /// A name given here replaces the stored list of that name. Without one the list is named after its file.
    pub name: Option<String>,
    /// In place of the month that the file suggests.
    pub month: Option<Month>,
    /// The stored list that this import corrects.
    pub replaces: Option<u32>,
}

impl ImportRequest {
    pub(super) fn given_name(&self) -> Option<&str> {
        self.name.as_deref().map(str::trim).filter(|name| !name.is_empty())
    }
}

/// A list that has been stored.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct ImportedList {
    pub list: ListSummary,
    /// Whether it took the place of a stored list, as when a file is imported again.
    pub replaced: bool,
    /// The list that it replaced, unless that came from the very same file.
    pub earlier: Option<ListSummary>,
    /// Whether it is its supplier's first list.
    pub new_supplier: bool,
    /// The number by which [`App::undo_list_change`] undoes the import.
    pub change: u32,
    pub report: Report,
    pub notes: Vec<Note>,
}

/// What came of opening a file with nothing said about it.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[expect(clippy::large_enum_variant, reason = "there is one at a time")]
pub enum OpenedFile {
    List {
        imported: ImportedList,
    },
    Promotions {
        count: usize,
    },
    /// Nothing is stored until the user has had a look.
    Unclear {
        preview: ListPreview,
    },
}

/// A file that has been read and checked, and is not stored yet.
pub(super) struct Prepared {
    pub(super) attempt: Attempt,
    pub(super) placement: Placement,
    pub(super) verdict: Verdict,
    /// What the file was read with: the request's options, or those of its last import.
    options: ImportOptions,
    file_hash: String,
    corrected_currency: Option<Currency>,
}

impl App {
    /// Stores a price list or saved promotions. A file that leaves something open gives a preview instead.
    pub fn open_file(&self, path: &Path, job: &Job) -> Result<OpenedFile> {
        let file = ListFile::load(path)?;
        if file.holds_promotions() {
            return Ok(OpenedFile::Promotions { count: self.import_promotions(path)? });
        }
        let request = ImportRequest { path: path.to_owned(), ..ImportRequest::default() };
        let prepared = self.prepare(file, &request, false, job)?;
        let Prepared { attempt, placement, verdict, .. } = &prepared;
        let is_clear = attempt.outcome.is_ok()
            && verdict.doubt.is_none()
            && placement.twin.is_none()
            && sender::candidates(&attempt.sender).is_empty();
        Ok(if is_clear {
            OpenedFile::List { imported: self.store_prepared(&request, prepared)? }
        } else {
            OpenedFile::Unclear { preview: ListPreview::new(&request, prepared) }
        })
    }

    /// Reads the whole file as an import would. Stores nothing.
    pub fn preview_list(&self, request: &ImportRequest, job: &Job) -> Result<ListPreview> {
        Ok(ListPreview::new(request, self.prepare(ListFile::load(&request.path)?, request, true, job)?))
    }

    /// Stores a price list, and remembers the user's choices for its supplier. The same file twice makes one list.
    pub fn import_list(&self, request: &ImportRequest, job: &Job) -> Result<ImportedList> {
        self.store_prepared(request, self.prepare(ListFile::load(&request.path)?, request, false, job)?)
    }

    /// The request that imports a stored list's file again in its place, to be corrected first.
    pub fn import_request_of(&self, list: u32) -> Result<ImportRequest> {
        let (list, source) = self.store.read(|db| Ok((summary::one(db, list)?, file::of(db, list)?)))?;
        let source = source.ok_or_else(|| {
            Error::input(
                "list-not-imported",
                "This price list did not come from a file, so it has no columns to choose.",
            )
        })?;
        Ok(ImportRequest {
            path: source.path,
            options: ImportOptions { supplier: Some(list.supplier_name), ..source.options },
            name: Some(list.name),
            month: list.month,
            replaces: Some(list.id),
        })
    }

    /// How many rows of a stored list's file could not be read.
    pub(crate) fn unread_rows(&self, list: u32) -> Result<usize> {
        Ok(self.store.read(|db| file::of(db, list))?.map_or(0, |source| source.unread_rows))
    }

    fn prepare(
        &self,
        file: ListFile<'_>,
        request: &ImportRequest,
        brief: bool,
        job: &Job,
    ) -> Result<Prepared> {
        let (file_hash, imported) = (file.hash.clone(), self.store.read(|db| file::all(db))?);
        let corrected = imported.iter().find(|(list, _)| Some(list.id) == request.replaces);
        let same_bytes: Vec<_> =
            imported.iter().filter(|(_, source)| source.file_hash == file_hash).collect();
        let supplier =
            request.options.supplier.clone().or(corrected.map(|(list, _)| list.supplier_name.clone()));
        let says_nothing = request.options == ImportOptions::default() && request.replaces.is_none();
        let options = match same_bytes[..] {
            [(_, source)] if says_nothing => source.options.clone(),
            _ => ImportOptions { supplier, ..request.options.clone() },
        };
        let mut attempt =
            self.attempt_list(file, &ImportOptions { skip_attributes: brief, ..options.clone() }, job)?;

        let (mut placement, mut verdict, mut corrected_currency) = Default::default();
        if let Ok(ListReading { list, notes, .. }) = &mut attempt.outcome {
            let supplier = attempt.sender.known().map(|known| known.id);
            let (sheets, today) = (&options.choices.sheets, self.today());
            let arrival = Arrival { request, list, file_hash: &file_hash, sheets, supplier, today };
            placement = self.store.read(|db| arrival.placement(db))?;
            let Placement { old, old_file, .. } = &placement;
            let same_file = old_file.as_ref().filter(|old| old.file_hash == file_hash);
            let same_currency = |old: &&SourceFile| old.options.currency == options.currency;
            corrected_currency = same_file.filter(same_currency).and_then(|old| old.corrected_currency);
            list.set_currency(corrected_currency.unwrap_or(list.currency));

            let itself = old.as_ref().filter(|_| same_file.is_some() || request.replaces.is_some());
            verdict = self.verdict_on(list, &attempt.sender, &options, itself.map(|old| old.id))?;
            notes.extend(verdict.note.take());
            if corrected.is_some_and(|(_, old)| old.path == request.path && old.file_hash != file_hash) {
                let message = "The file has changed since this list was opened. Check that it is still the same month's.";
                notes.push(Note::warning("file-changed", message));
            }
        }
        Ok(Prepared { attempt, placement, verdict, options, file_hash, corrected_currency })
    }

    fn store_prepared(&self, request: &ImportRequest, prepared: Prepared) -> Result<ImportedList> {
        let Prepared { attempt, placement, verdict, options, file_hash, corrected_currency } = prepared;
        let Attempt { letterhead, sender, layouts, outcome, .. } = attempt;
        let path = &request.path;
        let unsure = sender::check(&sender, &letterhead, true).map_err(|error| in_file(path, error))?;
        let ListReading { mut list, report, mut notes } = outcome.map_err(|halt| refusal(path, halt))?;
        if let Some(doubt) = verdict.doubt {
            return Err(in_file(path, doubt.into_error()));
        }
        notes.extend(unsure);
        let source = SourceFile {
            // A path that is not Unicode cannot be kept as JSON, and is needed only to correct the import.
            path: std::path::absolute(path).unwrap_or_default().to_string_lossy().into_owned().into(),
            file_hash,
            // A supplier's name is only a label, and the list knows its supplier.
            options: ImportOptions { supplier: None, accept_prices: verdict.accepted, ..options },
            guessed_month: list.month,
            unread_rows: report.count,
            letterhead,
            opened_on: Some(self.today()),
            corrected_currency,
        };
        list.month = placement.month(request, list.month);
        let fingerprint = fingerprint(&list);

        self.store.write(|db| {
            let before = Memories::now(db)?;
            let mut supplier = sender.stored(db)?;
            let new_supplier = supplier.list_count == 0;
            supplier.memory.learn_letterhead(&source.letterhead);
            layouts.into_iter().for_each(|layout| supplier.memory.learn_layout(layout));
            record::put(db, &supplier)?;

            // Another program may have stored the same file while this one was reading it.
            let (file_hash, sheets) = (&source.file_hash, &source.options.choices.sheets);
            let arrival = Arrival {
                request,
                list: &list,
                file_hash,
                sheets,
                supplier: Some(supplier.id),
                today: self.today(),
            };
            let placement = match &placement.old {
                Some(old) if summary::one(db, old.id).is_ok_and(|now| now == *old) => placement,
                _ => arrival.placement(db)?,
            };
            if let Some((old, old_file)) = placement.old.as_ref().zip(placement.old_file.as_ref()) {
                hand_over(db, old, &old_file.letterhead, supplier.id)?;
            }
            notes.extend(placement.twin.as_ref().map(twin_note));
            let is_again = placement.old.as_ref().map(|old| file::of(db, old.id)).transpose()?.flatten();
            let is_again = is_again.is_some_and(|old| old.file_hash == source.file_hash);

            let new = &NewList::new(placement.name(request), ListSource::File, file_name(path));
            if let Some(old) = placement.old.as_ref().filter(|old| old.month != list.month) {
                self.keep_locked_prices(db, old)?;
            }
            let entry = Entry {
                list: &list,
                fingerprint,
                new,
                supplier: supplier.id,
                file: Some(source),
                stored_at: store::now(),
            };
            let ListChange { list, earlier, change } = entry.write(db, placement.old, before)?;
            let (replaced, earlier) = (earlier.is_some(), earlier.filter(|_| !is_again));
            Ok(ImportedList { list, replaced, earlier, new_supplier, change, report, notes })
        })
    }
}

fn twin_note(twin: &ListSummary) -> Note {
    let message = format!("“{}” is for the same month and offers, and is kept beside it.", twin.name);
    Note::info("list-twin", message)
}
