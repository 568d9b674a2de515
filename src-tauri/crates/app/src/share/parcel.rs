//! A hand-over file that has been read and found whole. Only a list of its records stays in memory.

use std::{
    fs::File,
    io::{self, BufRead, BufReader, Read},
    path::Path,
};

use pricedesk_core::{CustomerId, Message};
use serde::de::DeserializeOwned;
use serde_json::value::RawValue;
use zip::ZipArchive;

use super::{
    file::{
        FORMAT, FORMAT_PART, Kind, MOST_BYTES, MOST_MEGABYTES, RECORDS_PART, Sender, SentCustomer, SentQuote,
        SentSale,
    },
    history::Versions,
    spool::{Spool, Spooled},
};
use crate::{Error, Job, Result, quotes::GivenNumber};

/// All that one file holds, in its order.
#[derive(Default)]
pub(super) struct Parcel {
    pub(super) sender: Sender,
    pub(super) customers: Vec<ListedCustomer>,
    pub(super) quotes: Vec<ListedQuote>,
    pub(super) sales: Vec<ListedSale>,
    pub(super) spool: Spool,
}

pub(super) struct ListedCustomer {
    pub(super) id: CustomerId,
    pub(super) uids: Vec<String>,
    /// As their book opens with it. Nothing where they are removed, or only mentioned.
    pub(super) name: Option<String>,
    /// The uids of the sales in their book.
    pub(super) sales: Vec<String>,
    pub(super) whole: Spooled<SentCustomer>,
}

pub(super) struct ListedQuote {
    pub(super) id: u32,
    pub(super) uid: String,
    pub(super) number: GivenNumber,
    pub(super) versions: Versions,
    pub(super) customer: Option<CustomerId>,
    /// The uid of the sale that counts.
    pub(super) sale: Option<String>,
    pub(super) whole: Spooled<SentQuote>,
}

pub(super) struct ListedSale {
    pub(super) uid: String,
    pub(super) quote: u32,
    pub(super) customer: Option<CustomerId>,
    pub(super) purchase_order: Option<String>,
    pub(super) whole: Spooled<SentSale>,
}

impl Parcel {
    /// Reads a whole and valid file, or refuses it.
    pub(super) fn open(path: &Path, job: &Job) -> Result<Self> {
        let refuse = Refusal(path);
        if !path.is_file() {
            return Err(refuse.because("file-missing", "was not found. Check the path.".into()));
        }
        let file = File::open(path).map_err(|error| {
            refuse.because("file-unreadable", message!("cannot be opened ({error}). Check its permissions."))
        })?;
        let mut archive = ZipArchive::new(BufReader::new(file)).map_err(|_| refuse.damaged())?;
        match format_of(&mut archive) {
            Some(FORMAT) => {}
            Some(newer) if newer > FORMAT => return Err(refuse.newer()),
            _ => return Err(refuse.damaged()),
        }
        let part = archive.by_name(RECORDS_PART).map_err(|_| refuse.damaged())?;
        if part.size() > MOST_BYTES {
            return Err(refuse.too_large());
        }
        // The stated size may be untrue. The checksum is held against the bytes once their end is reached.
        let mut records = BufReader::with_capacity(1 << 16, part.take(MOST_BYTES + 1));
        let (mut parcel, mut line, mut is_complete) = (Self::default(), String::new(), false);
        while records.read_line(&mut line).map_err(|_| refuse.damaged())? > 0 {
            job.check()?;
            if records.get_ref().limit() == 0 {
                return Err(refuse.too_large());
            }
            match serde_json::from_str::<(Kind, &RawValue)>(&line) {
                Ok((kind, record)) if !is_complete => {
                    parcel.add(kind, record.get(), &refuse)?;
                    is_complete = matches!(kind, Kind::Sender);
                }
                _ => return Err(refuse.damaged()),
            }
            line.clear();
        }
        if !is_complete {
            return Err(refuse.damaged());
        }
        parcel.validate().map_err(|fault| refuse.invalid(fault))?;
        Ok(parcel)
    }

    fn add(&mut self, kind: Kind, json: &str, refuse: &Refusal) -> Result<()> {
        match kind {
            Kind::Customer => {
                let SentCustomer { id, uids, book, .. } =
                    refuse.unless_valid(json, SentCustomer::validate)?;
                let sales = book.iter().flat_map(|book| book.sales()).map(String::from).collect();
                let (name, whole) = (book.map(|book| book.opening.name), self.spool.put_json(json)?);
                self.customers.push(ListedCustomer { id, uids, name, sales, whole });
            }
            Kind::Quote => {
                let SentQuote { id, uid, number, versions, contents } =
                    refuse.unless_valid(json, SentQuote::validate)?;
                let (customer, sale) = contents.map_or((None, None), |it| (it.customer(), it.sale));
                let whole = self.spool.put_json(json)?;
                self.quotes.push(ListedQuote { id, uid, number, versions, customer, sale, whole });
            }
            Kind::Sale => {
                let SentSale { customer, purchase_order, sale, .. } =
                    refuse.unless_valid(json, SentSale::validate)?;
                let (uid, quote, whole) = (sale.uid, sale.quote, self.spool.put_json(json)?);
                self.sales.push(ListedSale { uid, quote, customer, purchase_order, whole });
            }
            Kind::Sender => self.sender = refuse.unless_valid(json, Sender::validate)?,
        }
        Ok(())
    }
}

fn format_of(archive: &mut ZipArchive<BufReader<File>>) -> Option<u32> {
    io::read_to_string(archive.by_name(FORMAT_PART).ok()?.take(10)).ok()?.trim().parse().ok()
}

/// The reasons for refusing the file at this path.
struct Refusal<'a>(&'a Path);

impl Refusal<'_> {
    fn unless_valid<T: DeserializeOwned>(
        &self,
        json: &str,
        validate: fn(&T) -> Result<(), Message>,
    ) -> Result<T> {
        let record = serde_json::from_str(json).map_err(|_| self.damaged())?;
        validate(&record).map_err(|fault| self.invalid(fault))?;
        Ok(record)
    }

    fn damaged(&self) -> Error {
        let why = "is damaged, or is not a hand-over file. Ask your colleague for a new one.";
        self.because("share-damaged", why.into())
    }

    fn invalid(&self, fault: Message) -> Error {
        let why = message!("holds a record that cannot be right. {fault} Ask your colleague for a new file.");
        self.because("share-damaged", why)
    }

    fn newer(&self) -> Error {
        self.because("share-newer", "was made by a newer Pricedesk. Update Pricedesk to import it.".into())
    }

    fn too_large(&self) -> Error {
        let why = message!(
            "holds more than {MOST_MEGABYTES} MB of records. Ask your colleague for several smaller files."
        );
        self.because("share-too-large", why)
    }

    fn because(&self, code: &str, why: Message) -> Error {
        let name = self.0.file_name().unwrap_or(self.0.as_os_str()).to_string_lossy().into_owned();
        Error::input(code, message!("“{name}” {why} Nothing was changed.")).in_file(self.0)
    }
}
