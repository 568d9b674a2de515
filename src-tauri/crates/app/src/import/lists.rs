//! A price list's file into the store, at once or by way of a preview.

use std::path::{Path, PathBuf};

use pricedesk_core::{Currency, Money, Month, Note, Offer, OfferId};
use pricedesk_sheets::{
    mapping::{Halt, MappingView, Report},
    price_list::ListReading,
};
use serde::{Deserialize, Serialize};
use ts_rs::TS;
use twox_hash::XxHash3_128;

use super::{
    ImportOptions, Obstacle, file_name,
    memory::{self, Source},
    reading::ListFile,
    refusal,
};
use crate::{
    App, Error, Job, Result,
    lists::{ListSource, ListSummary, NewList},
};

const OFFERS_SHOWN: usize = 50;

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

/// A list that has been stored.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct ImportedList {
    pub list: ListSummary,
    /// Whether it took the place of a stored list, as when a file is imported again.
    pub replaced: bool,
    pub report: Report,
    pub notes: Vec<Note>,
}

/// What came of opening a file with nothing said about it.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
#[serde(tag = "kind", rename_all = "kebab-case")]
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

/// What an import would give.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, TS)]
pub struct ListPreview {
    /// Nothing for a saved reply.
    pub mapping: Option<MappingView>,
    pub obstacle: Option<Obstacle>,
    /// The name that the list gets unless the user gives one.
    pub name: String,
    pub currency: Option<Currency>,
    pub month: Option<Month>,
    /// The first offers.
    pub offers: Vec<PreviewOffer>,
    pub offer_count: usize,
    pub report: Report,
    pub notes: Vec<Note>,
}

/// An offer as it would be imported.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct PreviewOffer {
    pub offer_id: OfferId,
    pub product: String,
    pub level: Option<String>,
    pub cost: Option<Money>,
    pub street: Option<Money>,
}

impl ListPreview {
    fn new(
        request: &ImportRequest,
        mapping: Option<MappingView>,
        outcome: Result<ListReading, Halt>,
    ) -> Self {
        let preview = Self { mapping, name: default_name(request), ..Self::default() };
        let shown = |offer: &Offer| PreviewOffer {
            offer_id: offer.id.clone(),
            product: offer.product.to_string(),
            level: offer.id.level().map(|level| level.label()),
            cost: offer.list_price,
            street: offer.street,
        };
        match outcome {
            Err(halt) => Self { obstacle: Some(halt.into()), ..preview },
            Ok(ListReading { list, report, notes }) => Self {
                currency: Some(list.currency),
                month: list.month,
                offers: list.offers.iter().take(OFFERS_SHOWN).map(shown).collect(),
                offer_count: list.offers.len(),
                report,
                notes,
                ..preview
            },
        }
    }
}

/// An import that did not happen, with what the user needs to put it right.
struct Stalled {
    mapping: Option<MappingView>,
    halt: Halt,
}

impl App {
    /// Stores a price list or saved promotions. A file that leaves something open gives a preview instead.
    pub fn open_file(&self, path: &Path, job: &Job) -> Result<OpenedFile> {
        let file = ListFile::load(path)?;
        if file.holds_promotions() {
            return Ok(OpenedFile::Promotions { count: self.import_promotions(path)? });
        }
        let request = ImportRequest { path: path.to_owned(), ..ImportRequest::default() };
        Ok(match self.try_import(file, &request, job)? {
            Ok(imported) => OpenedFile::List { imported },
            Err(Stalled { mapping, halt }) => {
                OpenedFile::Unclear { preview: ListPreview::new(&request, mapping, Err(halt)) }
            }
        })
    }

    /// Reads the whole file as an import would. Stores nothing.
    pub fn preview_list(&self, request: &ImportRequest, job: &Job) -> Result<ListPreview> {
        let options = ImportOptions { skip_attributes: true, ..request.options.clone() };
        let attempt = self.attempt_list(ListFile::load(&request.path)?, &options, job)?;
        Ok(ListPreview::new(request, attempt.mapping, attempt.outcome))
    }

    /// Stores a price list, and remembers the user's choices for its layout. The same file twice makes one list.
    pub fn import_list(&self, request: &ImportRequest, job: &Job) -> Result<ImportedList> {
        let imported = self.try_import(ListFile::load(&request.path)?, request, job)?;
        imported.map_err(|stalled| refusal(&request.path, stalled.halt))
    }

    /// The request that imports a stored list's file again in its place, to be corrected first.
    pub fn import_request_of(&self, list: u32) -> Result<ImportRequest> {
        let (list, source) = self.imported_list(list)?.ok_or_else(|| {
            Error::input(
                "list-not-imported",
                "This price list did not come from a file, so it has no columns to choose.",
            )
        })?;
        Ok(ImportRequest {
            path: source.path,
            options: source.options,
            name: Some(list.name),
            month: list.month,
            replaces: Some(list.id),
        })
    }

    /// How many rows of a stored list's file could not be read.
    pub(crate) fn unread_rows(&self, list: u32) -> Result<usize> {
        Ok(self.imported_list(list)?.map_or(0, |(_, source)| source.unread_rows))
    }

    fn imported_list(&self, id: u32) -> Result<Option<(ListSummary, Source)>> {
        Ok(self.imported_lists()?.into_iter().find(|(list, _)| list.id == id))
    }

    /// The stored lists that still hold what was imported, each with its file.
    fn imported_lists(&self) -> Result<Vec<(ListSummary, Source)>> {
        let mut sources = self.store.read(|db| memory::sources(db))?;
        let with_source = |list: ListSummary| {
            sources
                .remove(&list.id)
                .filter(|source| source.fingerprint == list.fingerprint)
                .map(|source| (list, source))
        };
        Ok(self.lists()?.into_iter().filter_map(with_source).collect())
    }

    fn try_import(
        &self,
        file: ListFile<'_>,
        request: &ImportRequest,
        job: &Job,
    ) -> Result<Result<ImportedList, Stalled>> {
        let file_hash = format!("{:032x}", XxHash3_128::oneshot(&file.bytes));
        let mut earlier = self.imported_lists()?;
        earlier.retain(|(list, source)| {
            request.replaces.map_or(source.file_hash == file_hash, |id| id == list.id)
        });
        let says_nothing = request.options == ImportOptions::default() && request.replaces.is_none();
        let options = match &earlier[..] {
            [(_, source)] if says_nothing => source.options.clone(),
            _ => request.options.clone(),
        };
        let attempt = self.attempt_list(file, &options, job)?;
        let ListReading { mut list, report, notes } = match attempt.outcome {
            Ok(reading) => reading,
            Err(halt) => return Ok(Err(Stalled { mapping: attempt.mapping, halt })),
        };

        let name = request.name.as_deref().map(str::trim).filter(|name| !name.is_empty());
        let guessed_month = list.month;
        let is_same = |source: &Source| {
            let same_month = guessed_month.is_none() || source.guessed_month == guessed_month;
            name.is_none() && same_month && source.options.choices.sheets == options.choices.sheets
        };
        let old = earlier
            .iter()
            .find(|(_, source)| request.replaces.is_some() || is_same(source))
            .map(|(old, _)| old);
        list.month = request.month.or(old.and_then(|old| old.month)).or(guessed_month);
        let taken_name = old.map(|old| old.name.as_str()).or(name);
        let new = NewList {
            name_given: taken_name.is_some(),
            ..NewList::new(
                taken_name.map_or_else(|| default_name(request), str::to_owned),
                ListSource::File,
                file_name(&request.path),
            )
        };
        let before = self.lists()?;
        let mut stored = self.store_list(&list, &new)?;
        if let Some(name) = name.filter(|name| old.is_some_and(|old| old.name != *name)) {
            stored = self.rename_list(stored.id, name)?;
        }

        // A path that is not Unicode cannot be kept as JSON, and is needed only to correct the import.
        let path =
            std::path::absolute(&request.path).unwrap_or_default().to_string_lossy().into_owned().into();
        let fingerprint = stored.fingerprint.clone();
        let source =
            Source { path, file_hash, options, guessed_month, fingerprint, unread_rows: report.count };
        self.store.write(|db| {
            memory::remember_layouts(db, memory::LIST_LAYOUTS, attempt.layouts)?;
            memory::remember_source(db, stored.id, source)
        })?;
        let replaced = before.iter().any(|list| list.id == stored.id);
        Ok(Ok(ImportedList { list: stored, replaced, report, notes }))
    }
}

fn default_name(request: &ImportRequest) -> String {
    let stem = request.path.file_stem().unwrap_or_default().to_string_lossy();
    match &request.options.choices.sheets[..] {
        [sheet] => format!("{stem}, {sheet}"),
        _ => stem.into_owned(),
    }
}
