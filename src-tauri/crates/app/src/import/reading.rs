//! One attempt at a price list's file, whatever its format.

use std::path::Path;

use pricedesk_core::{Currency, Note};
use pricedesk_sheets::{
    self as sheets,
    mapping::{Halt, Layout, MappingView, Question, Report, Topic},
    price_list::{Letterhead, ListReader, ListReading},
    read::{self, Workbook},
};
use twox_hash::XxHash3_128;

use super::{ImportOptions, refusal, sender};
use crate::{
    App, Job, Result,
    suppliers::{Memory, Sender},
};

/// A file within the size limit, in memory.
pub(super) struct ListFile<'a> {
    pub(super) path: &'a Path,
    pub(super) hash: String,
    bytes: Vec<u8>,
}

impl<'a> ListFile<'a> {
    pub(super) fn load(path: &'a Path) -> Result<Self> {
        let bytes = read::load(path)?;
        Ok(Self { path, hash: format!("{:032x}", XxHash3_128::oneshot(&bytes)), bytes })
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
    pub(super) letterhead: Letterhead,
    pub(super) sender: Sender,
    /// Nothing for a saved reply, which has no columns.
    pub(super) mapping: Option<MappingView>,
    /// What to remember for the supplier if the list is imported.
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
        let (path, hash) = (file.path, file.hash.clone());
        let sender_of =
            |letterhead: &Letterhead| self.store.read(|db| sender::of(db, letterhead, &hash, options));
        if file.is_reply() {
            let (letterhead, outcome) = (Letterhead::of_name(path), read_reply(&file, options.currency)?);
            let sender = sender_of(&letterhead)?;
            return Ok(Attempt { letterhead, sender, mapping: None, layouts: Vec::new(), outcome });
        }
        let mut book = Workbook::from_bytes(path, file.bytes)?;
        let everyones = self.store.read(|db| sender::all_layouts(db))?;
        let letterhead =
            Letterhead::of(&mut book, &options.choices, &everyones).map_err(|error| refusal(path, error))?;
        let sender = sender_of(&letterhead)?;
        let layouts = sender::layouts(&sender, everyones);
        let mut reader = ListReader::new(book, &options.choices, options.currency, &layouts)
            .map_err(|error| refusal(path, error))?;
        let mut outcome = reader.read(!options.skip_attributes, &|rows| {
            job.report(rows, None);
            job.check().map_err(|error| sheets::Error::new("cancelled", error.message))
        });
        job.check()?;

        let mut learnt = Memory::default();
        let borrowed =
            layouts.iter().find(|it| sender.known().is_none() && it.signature == letterhead.signature);
        let answered = reader.survey().layouts(options.currency);
        let unanswered = answered.is_empty();
        borrowed.cloned().into_iter().chain(answered).for_each(|layout| learnt.learn_layout(layout));
        match &mut outcome {
            // The reader names the file where the fault is the file's own: damage, or a limit.
            Err(Halt::Fail(error)) if error.file.is_some() => return Err(error.clone().into()),
            Err(_) => {}
            Ok(reading) => {
                reading.list.keep_yearly_street_prices();
                reading
                    .notes
                    .extend(borrowed.filter(|_| unanswered).map(|_| borrowing(reading.list.currency)));
            }
        }
        Ok(Attempt { letterhead, sender, mapping: reader.survey().view(), layouts: learnt.layouts, outcome })
    }
}

fn borrowing(currency: Currency) -> Note {
    let message = format!(
        "The file seems to be from a new supplier, but has the headings of an earlier one, and is read as that was, \
         in {currency}. Check its supplier, its columns and its currency."
    );
    Note::warning("layout-borrowed", message)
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
            let cause = "The reply does not name its currency.";
            Ok(Err(Question::new(Topic::Currency, cause, Vec::<Currency>::new()).into()))
        }
        Err(error) => Err(refusal(file.path, sheets::Error::new("reply-unreadable", message!("{error}")))),
    }
}
