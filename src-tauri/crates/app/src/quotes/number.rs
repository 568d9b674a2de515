//! A quote's number: `Q-0004`, or with the user's own prefix `AN-0004`. Numbers are made and read only here.
//!
//! A quote keeps its number wherever it travels. Where another quote had that number first, it goes by the number
//! and a mark, `Q-0004-7F3A`, in all but the customer's documents.

use pricedesk_core::Sale;
use rusqlite::{Connection, OptionalExtension};
use serde::{Deserialize, Serialize};

use super::{
    life::Life,
    record::{self, Filing},
};
use crate::{App, Error, Result, settings};

const KEY: &str = "quote-prefix";
pub(crate) const USUAL_PREFIX: &str = "Q";
const LONGEST_PREFIX: usize = 6;
const HIGHEST_SERIAL: u32 = 99_999_999;
const SHORTEST_MARK: usize = 4;

/// The number that a quote was given.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct GivenNumber {
    pub(crate) prefix: String,
    pub(crate) serial: u32,
}

impl GivenNumber {
    fn usual(serial: u32) -> Self {
        Self { prefix: USUAL_PREFIX.into(), serial }
    }

    pub(crate) fn written(&self) -> String {
        format!("{}-{:04}", self.prefix, self.serial)
    }

    pub(crate) fn is_valid(&self) -> bool {
        is_prefix(&self.prefix) && (1..=HIGHEST_SERIAL).contains(&self.serial)
    }

    /// What a received quote goes by here. The mark comes from its uid, so that it is the same at every desk.
    pub(crate) fn free_among(&self, uid: &str, is_taken: impl Fn(&str) -> bool) -> String {
        let marked = |mark: &str| format!("{}-{}", self.written(), mark.to_uppercase());
        let marks = (SHORTEST_MARK..uid.len()).filter_map(|length| uid.get(..length));
        let mut numbers = std::iter::once(self.written()).chain(marks.map(marked));
        numbers.find(|number| !is_taken(number)).unwrap_or_else(|| marked(uid))
    }

    /// Records that the quote with this id has this number, and goes by `number`.
    pub(crate) fn put(&self, db: &Connection, id: u32, uid: &str, number: &str) -> Result<()> {
        let mut insert = db.prepare_cached("INSERT INTO quote_numbers VALUES (?, ?, ?, ?, ?)")?;
        insert.execute((id, uid, &self.prefix, self.serial, number))?;
        Ok(())
    }
}

impl App {
    /// What the numbers of the user's new quotes begin with.
    pub fn quote_prefix(&self) -> Result<String> {
        self.store.read(|db| prefix(db))
    }

    /// Sets the prefix for new quotes, and gives it as it is stored. An empty one is the usual `Q`.
    pub fn set_quote_prefix(&self, typed: &str) -> Result<String> {
        let wanted = typed.trim().trim_end_matches('-').to_ascii_uppercase();
        let wanted = if wanted.is_empty() { USUAL_PREFIX.into() } else { wanted };
        if !is_prefix(&wanted) {
            let message = message!(
                "“{typed}” cannot begin a quote's number. Give up to {LONGEST_PREFIX} letters from A to Z and digits, a letter first, such as your initials."
            );
            return Err(Error::input("invalid-prefix", message));
        }
        self.store.write(|db| settings::set(db, KEY, &wanted))?;
        Ok(wanted)
    }

    /// Gives a new quote its id, its number and an empty life. Call it within the write that stores the quote.
    pub(super) fn file_new_quote(&self, db: &Connection) -> Result<Filing> {
        Ok(self.file_new_quotes(db, 1)?.pop().unwrap_or_default())
    }

    /// The same for several quotes, which get numbers in a row.
    pub(super) fn file_new_quotes(&self, db: &Connection, count: u32) -> Result<Vec<Filing>> {
        let prefix = prefix(db)?;
        let mut highest =
            db.prepare_cached("SELECT coalesce(max(serial), 0) FROM quote_numbers WHERE prefix = ?")?;
        let (id, serial) =
            self.store.next_quotes(db, count, highest.query_row([&prefix], |row| row.get(0))?)?;
        let file = |later: u32| {
            let given = GivenNumber { prefix: prefix.clone(), serial: serial.saturating_add(later) };
            let (quote, number) = (id.saturating_add(later), given.written());
            given.put(db, quote, &record::new_uid(), &number)?;
            Life::default().put(db, quote)?;
            Ok(Filing { quote, number, revision: 1, ..Filing::default() })
        };
        (0..count).map(file).collect()
    }
}

pub(crate) fn prefix(db: &Connection) -> Result<String> {
    Ok(settings::get::<Option<String>>(db, KEY)?.unwrap_or_else(|| USUAL_PREFIX.into()))
}

fn is_prefix(text: &str) -> bool {
    text.len() <= LONGEST_PREFIX
        && text.starts_with(|first: char| first.is_ascii_uppercase())
        && text.bytes().all(|byte| byte.is_ascii_uppercase() || byte.is_ascii_digit())
}

/// The number of the quote with this id, even if that has been removed.
pub(crate) fn number(db: &Connection, quote: u32) -> Result<String> {
    let mut query = db.prepare_cached("SELECT number FROM quote_numbers WHERE id = ?")?;
    let found = query.query_row([quote], |row| row.get(0)).optional()?;
    Ok(found.unwrap_or_else(|| GivenNumber::usual(quote).written()))
}

/// A number with its revision, from the second on: `Q-0004.2`.
pub(super) fn revision_number(number: &str, revision: u32) -> String {
    if revision > 1 { format!("{number}.{revision}") } else { number.into() }
}

/// The number under which a sale was quoted.
pub fn sold_number(sale: &Sale) -> String {
    revision_number(&sale.number, sale.revision)
}

/// A number as the customer reads it: without the mark that tells it from another quote's here.
pub(super) fn as_given(number: &str) -> String {
    let (quote, revision) = split_revision(number);
    revision_number(&quote.split('-').take(2).collect::<Vec<_>>().join("-"), revision)
}

/// The quote's part of a number, and the revision. As on the customer's copy, none means the first.
pub(super) fn split_revision(number: &str) -> (&str, u32) {
    let split = number.rsplit_once('.');
    split.and_then(|(quote, revision)| Some((quote, revision.trim().parse().ok()?))).unwrap_or((number, 1))
}

/// The id of the quote whose number is written as `Q-0007`, `q-7`, `Q-0007-7F3A` or `7`.
pub(super) fn find(db: &Connection, written: &str) -> Result<u32> {
    let capitals = written.trim().to_uppercase();
    let (typed_prefix, rest) =
        capitals.split_once('-').map_or((None, &*capitals), |(prefix, rest)| (Some(prefix), rest));
    let (serial, mark) = rest.split_at(rest.find('-').unwrap_or(rest.len()));
    let Some(serial) = serial.parse().ok().filter(|_| typed_prefix.is_none_or(is_prefix)) else {
        let message = message!("“{written}” is not a quote's number. Write it like Q-0007 or 7.");
        return Err(Error::input("quote-missing", message));
    };
    let prefix = typed_prefix.map_or_else(|| prefix(db), |typed| Ok(typed.into()))?;
    let wanted = GivenNumber { prefix, serial }.written() + mark;
    let mut query = db.prepare_cached("SELECT id, number FROM quote_numbers WHERE serial = ? ORDER BY id")?;
    let mut fitting: Vec<(u32, String)> =
        query.query_map([serial], |row| row.try_into())?.collect::<Result<_, _>>()?;
    if typed_prefix.is_some() || fitting.iter().any(|(_, number)| *number == wanted) {
        fitting.retain(|(_, number)| *number == wanted);
    }
    match &fitting[..] {
        [] => Err(record::never_made(&format!("Quote {wanted}"))),
        [(id, _)] => Ok(*id),
        several => {
            let numbers: Vec<_> = several.iter().map(|(_, number)| number.as_str()).collect();
            let message = message!("“{written}” fits {}. Give the whole number.", numbers.join(", "));
            Err(Error::input("quote-ambiguous", message))
        }
    }
}
