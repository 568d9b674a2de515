//! The hand-over file: a ZIP archive of its format's number and its records. The archive's checksums show damage.
//!
//! Each record is one line of JSON, `[kind, record]`, so that neither side has to hold them all.
//! Every id in it is the sender's own. A field that an older Pricedesk would drop needs a new [`FORMAT`].

use std::{
    collections::BTreeMap,
    fs::File,
    io::{self, Write},
    path::Path,
};

use pricedesk_core::{CustomerId, Parts, Rule, Sale, Scope, SupplierId};
use pricedesk_sheets::write::{Draft, failure};
use serde::{Deserialize, Serialize};
use zip::{ZipWriter, write::SimpleFileOptions};

use super::{
    book::Book,
    history::{Ids, Versions},
};
use crate::{
    Date, Error, Result,
    company::Stationery,
    quotes::{GivenNumber, PackedQuote},
};

pub(super) const FORMAT: u32 = 1;
pub(super) const FORMAT_PART: &str = "pricedesk-format";
pub(super) const RECORDS_PART: &str = "records.jsonl";
/// Of the records, unpacked.
pub(super) const MOST_MEGABYTES: u64 = 500;
pub(super) const MOST_BYTES: u64 = MOST_MEGABYTES * 1_000_000;

/// What a line holds.
#[derive(Debug, Clone, Copy, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Kind {
    Customer,
    /// The oldest first.
    Quote,
    /// In the order in which they were recorded.
    Sale,
    /// Once, as the last line.
    Sender,
}

/// What the other records have in common.
#[derive(Debug, Default, Serialize, Deserialize)]
pub(super) struct Sender {
    /// What their new quotes begin with.
    pub(super) prefix: String,
    pub(super) suppliers: Vec<SentSupplier>,
    /// The company's details that the sent quotes went out with.
    pub(super) stationery: BTreeMap<u64, Stationery>,
}

#[derive(Debug, Serialize, Deserialize)]
pub(super) struct SentSupplier {
    pub(super) id: SupplierId,
    pub(super) name: String,
    /// The fingerprint of each of its lists, by the list's id. The lists themselves do not travel.
    pub(super) lists: BTreeMap<u32, String>,
}

#[derive(Debug, Serialize, Deserialize)]
pub(super) struct SentCustomer {
    pub(super) id: CustomerId,
    pub(super) uids: Vec<String>,
    pub(super) versions: Versions,
    /// Nothing where they are removed, or only mentioned.
    pub(super) book: Option<Book>,
    /// For each of the book's entries.
    pub(super) entry_ids: Vec<Ids>,
    pub(super) rules: Vec<SentRule>,
}

#[derive(Debug, Serialize, Deserialize)]
pub(super) struct SentRule {
    pub(super) scope: Scope,
    pub(super) versions: Versions,
    /// Nothing where it is removed.
    pub(super) rule: Option<Rule>,
}

#[derive(Debug, Serialize, Deserialize)]
pub(super) struct SentQuote {
    pub(super) id: u32,
    pub(super) uid: String,
    pub(super) number: GivenNumber,
    pub(super) versions: Versions,
    /// Nothing where it is removed, or only mentioned.
    pub(super) contents: Option<PackedQuote>,
}

#[derive(Debug, Serialize, Deserialize)]
pub(super) struct SentSale {
    pub(super) customer: Option<CustomerId>,
    pub(super) taken_back: Option<Date>,
    /// The number under which it was ordered from the supplier.
    pub(super) purchase_order: Option<String>,
    pub(super) sale: Sale,
}

/// Writes a file record by record, into a draft that is to become `path`.
pub(super) struct Writer<'a> {
    archive: ZipWriter<&'a mut File>,
    path: &'a Path,
    written: u64,
}

impl<'a> Writer<'a> {
    pub(super) fn new(draft: &'a mut Draft, path: &'a Path) -> Result<Self> {
        let mut archive = ZipWriter::new(draft.file());
        let mut begin = || -> io::Result<()> {
            archive.start_file(FORMAT_PART, SimpleFileOptions::default())?;
            write!(archive, "{FORMAT}")?;
            Ok(archive.start_file(RECORDS_PART, SimpleFileOptions::default())?)
        };
        begin().map_err(|error| failure(path, &error))?;
        Ok(Self { archive, path, written: 0 })
    }

    pub(super) fn add(&mut self, kind: Kind, record: &impl Serialize) -> Result<()> {
        let mut add = || -> io::Result<usize> {
            let mut line = Parts::included(|| serde_json::to_vec(&(kind, record)))?;
            line.push(b'\n');
            self.archive.write_all(&line).map(|()| line.len())
        };
        self.written += add().map_err(|error| failure(self.path, &error))? as u64;
        if self.written > MOST_BYTES {
            let message = message!(
                "These records come to more than {MOST_MEGABYTES} MB, the most that a hand-over file holds. Hand the customers over in several files."
            );
            return Err(Error::input("share-too-large", message));
        }
        Ok(())
    }

    pub(super) fn finish(mut self, sender: &Sender) -> Result<()> {
        self.add(Kind::Sender, sender)?;
        self.archive.finish().map_err(|error| failure(self.path, &error.into()))?;
        Ok(())
    }
}
