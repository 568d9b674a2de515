//! The hand-over file: a ZIP archive of its format's number and its records as JSON. The archive's checksums show damage.
//!
//! Every id in it is the sender's own. A field that an older Pricedesk would drop needs a new [`FORMAT`].

use std::{
    collections::BTreeMap,
    fs::File,
    io::{self, BufReader, BufWriter, Read, Write},
    path::Path,
};

use pricedesk_core::{CustomerId, Message, Parts, Rule, Sale, Scope, SupplierId};
use pricedesk_sheets::write::{Draft, failure};
use serde::{Deserialize, Serialize};
use zip::{ZipArchive, ZipWriter, write::SimpleFileOptions};

use super::{
    book::Book,
    history::{Ids, Versions},
};
use crate::{
    Date, Error, Result,
    company::Stationery,
    quotes::{GivenNumber, PackedQuote},
};

const FORMAT: u32 = 1;
const FORMAT_PART: &str = "pricedesk-format";
const RECORDS_PART: &str = "records.json";
const MEGABYTE: u64 = 1_000_000;
/// Of the records, unpacked.
const MOST_MEGABYTES: u64 = 500;

/// All that one file holds.
#[derive(Debug, Default, Serialize, Deserialize)]
pub(super) struct Parcel {
    /// What the sender's new quotes begin with.
    pub(super) prefix: String,
    pub(super) suppliers: Vec<SentSupplier>,
    /// The company's details that the sent quotes went out with.
    pub(super) stationery: BTreeMap<u64, Stationery>,
    pub(super) customers: Vec<SentCustomer>,
    /// The oldest first.
    pub(super) quotes: Vec<SentQuote>,
    /// In the order in which they were recorded.
    pub(super) sales: Vec<SentSale>,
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

#[derive(Debug, Clone, Serialize, Deserialize)]
pub(super) struct SentSale {
    pub(super) customer: Option<CustomerId>,
    pub(super) taken_back: Option<Date>,
    /// The number under which it was ordered from the supplier.
    pub(super) purchase_order: Option<String>,
    pub(super) sale: Sale,
}

impl Parcel {
    /// Saves the file. A failure leaves any earlier one whole.
    pub(super) fn save(&self, path: &Path) -> Result<()> {
        let mut draft = Draft::new(path)?;
        let mut pack = || -> io::Result<u64> {
            let mut archive = ZipWriter::new(draft.file());
            archive.start_file(FORMAT_PART, SimpleFileOptions::default())?;
            write!(archive, "{FORMAT}")?;
            archive.start_file(RECORDS_PART, SimpleFileOptions::default())?;
            let mut records = BufWriter::with_capacity(1 << 16, &mut archive);
            Parts::included(|| serde_json::to_writer(&mut records, self))?;
            records.into_inner()?;
            Ok(ZipArchive::new(archive.finish()?)?.by_name(RECORDS_PART)?.size())
        };
        if pack().map_err(|error| failure(path, &error))? > MOST_MEGABYTES * MEGABYTE {
            let message = message!(
                "These records come to more than {MOST_MEGABYTES} MB, the most that a hand-over file holds. Hand the customers over in several files."
            );
            return Err(Error::input("share-too-large", message));
        }
        Ok(draft.commit()?)
    }

    /// Reads a whole and valid file, or refuses it.
    pub(super) fn open(path: &Path) -> Result<Self> {
        let refuse = |code: &str, why: Message| {
            let name = path.file_name().unwrap_or(path.as_os_str()).to_string_lossy().into_owned();
            Error::input(code, message!("“{name}” {why} Nothing was changed.")).in_file(path)
        };
        let damaged = || {
            refuse(
                "share-damaged",
                "is damaged, or is not a hand-over file. Ask your colleague for a new one.".into(),
            )
        };
        if !path.is_file() {
            return Err(refuse("file-missing", "was not found. Check the path.".into()));
        }
        let file = File::open(path).map_err(|error| {
            refuse("file-unreadable", message!("cannot be opened ({error}). Check its permissions."))
        })?;
        let mut archive = ZipArchive::new(BufReader::new(file)).map_err(|_| damaged())?;
        let format = read(&mut archive, FORMAT_PART, 10).ok().flatten();
        match format.and_then(|bytes| String::from_utf8(bytes).ok()?.trim().parse().ok()) {
            Some(FORMAT) => {}
            Some(newer) if newer > FORMAT => {
                return Err(refuse(
                    "share-newer",
                    "was made by a newer Pricedesk. Update Pricedesk to import it.".into(),
                ));
            }
            _ => return Err(damaged()),
        }
        let Some(records) =
            read(&mut archive, RECORDS_PART, MOST_MEGABYTES * MEGABYTE).map_err(|_| damaged())?
        else {
            let why = message!(
                "holds more than {MOST_MEGABYTES} MB of records. Ask your colleague for several smaller files."
            );
            return Err(refuse("share-too-large", why));
        };
        let parcel: Self = serde_json::from_slice(&records).map_err(|_| damaged())?;
        parcel.validate().map_err(|fault| {
            refuse(
                "share-damaged",
                message!("holds a record that cannot be right. {fault} Ask your colleague for a new file."),
            )
        })?;
        Ok(parcel)
    }
}

/// One part of the archive; nothing where it has more than `most` bytes.
fn read(archive: &mut ZipArchive<BufReader<File>>, name: &str, most: u64) -> io::Result<Option<Vec<u8>>> {
    let part = archive.by_name(name)?;
    if part.size() > most {
        return Ok(None);
    }
    // The stated size may be untrue. The checksum is held against the bytes once their end is reached.
    let mut bytes = Vec::new();
    let length = part.take(most + 1).read_to_end(&mut bytes)?;
    Ok((length as u64 <= most).then_some(bytes))
}
