//! One attempt at a price list's file, whatever its format.

use std::path::Path;

use pricedesk_core::Currency;
use pricedesk_sheets::{
    self as sheets,
    mapping::{Halt, Layout, MappingView, Question, Report, Topic},
    price_list::{ListReader, ListReading},
    read::{self, Workbook},
};

use super::{ImportOptions, memory, refusal};
use crate::{App, Job, Result};

/// A file within the size limit, in memory.
pub(super) struct ListFile<'a> {
    pub(super) path: &'a Path,
    pub(super) bytes: Vec<u8>,
}

impl<'a> ListFile<'a> {
    pub(super) fn load(path: &'a Path) -> Result<Self> {
        Ok(Self { path, bytes: read::load(path)? })
    }

    /// Whether it starts as a JSON object or a list of them does. A title in square brackets does not.
    fn is_reply(&self) -> bool {
        let start = read::decode_text(self.bytes.iter().copied().take(512).collect());
        let start: String = start.split_whitespace().collect();
        ["{\"", "{}", "[{", "[]"].iter().any(|opening| start.starts_with(opening)) || start == "{"
    }

    pub(super) fn holds_promotions(&self) -> bool {
        self.is_reply() && read::decode_text(self.bytes.clone()).contains("\"flexDiscounts\"")
    }
}

/// How far the reading of a file got.
pub(super) struct Attempt {
    /// Nothing for a saved reply, which has no columns.
    pub(super) mapping: Option<MappingView>,
    /// What to remember if the list is imported.
    pub(super) layouts: Vec<Layout>,
    pub(super) outcome: Result<ListReading, Halt>,
}

impl App {
    /// Fails where the file cannot be opened at all. What other choices might mend is in the outcome.
    pub(super) fn attempt_list(
        &self,
        file: ListFile<'_>,
        options: &ImportOptions,
        job: &Job,
    ) -> Result<Attempt> {
        if file.is_reply() {
            return Ok(Attempt {
                mapping: None,
                layouts: Vec::new(),
                outcome: read_reply(&file, options.currency)?,
            });
        }
        let book = Workbook::from_bytes(file.path, file.bytes)?;
        let layouts = self.store.read(|db| memory::layouts(db, memory::LIST_LAYOUTS))?;
        let mut reader = ListReader::new(book, &options.choices, options.currency, &layouts)
            .map_err(|error| refusal(file.path, error))?;
        let outcome = reader.read(!options.skip_attributes, &|rows| {
            job.report(rows, None);
            job.check().map_err(|error| sheets::Error::new("cancelled", error.message))
        });
        job.check()?;
        match outcome {
            // The reader names the file where the fault is the file's own: damage, or a limit.
            Err(Halt::Fail(error)) if error.file.is_some() => Err(error.into()),
            outcome => {
                let survey = reader.survey();
                Ok(Attempt { mapping: survey.view(), layouts: survey.layouts(options.currency), outcome })
            }
        }
    }
}

fn read_reply(file: &ListFile<'_>, chosen: Option<Currency>) -> Result<Result<ListReading, Halt>> {
    match pricedesk_partner::read_price_list_with_notes(&file.bytes, chosen) {
        Ok(read) => Ok(match chosen.filter(|chosen| *chosen != read.list.currency) {
            Some(chosen) => {
                Err(sheets::price_list::currency_conflict(read.list.currency.as_str(), chosen).into())
            }
            None => Ok(ListReading { list: read.list, report: Report::default(), notes: read.notes }),
        }),
        Err(error) if error.code == "currency-needed" => {
            let cause = "The reply does not name its currency.".into();
            Ok(Err(Question { topic: Topic::Currency, cause, answers: Vec::new() }.into()))
        }
        Err(error) => Err(refusal(file.path, sheets::Error::new("reply-unreadable", error.message))),
    }
}
