use pricedesk_core::{AmountsBefore, Money, Order, Quote, QuoteBasis, QuoteDraft};
use rusqlite::{Connection, OptionalExtension, Row};
use serde::{Deserialize, Serialize};

use super::{
    QuoteGist,
    life::Life,
    number::{number, revision_number},
    row::QuoteRow,
};
use crate::{
    Date, Error, Result,
    lists::LoadedList,
    store::{self, Json, Text, json},
};

/// Stands for the list of a quote that was priced from a file, or from the demo without storing it.
pub(super) const NO_LIST: u32 = 0;

/// A quote's first option has the quote's own id. Further options and superseded copies count on from
/// here, so that they use up no number.
const FURTHER_IDS: u32 = 1_000_000_000;

/// The start of a query for whole records, each with its quote's life and number.
pub(super) const SELECT: &str = "SELECT *, (SELECT life FROM quote_lives WHERE id = quote_id) AS life,
    (SELECT number FROM quote_numbers WHERE id = quote_id) AS number FROM quotes";

/// One option of a saved quote, in one revision.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub(super) struct QuoteRecord {
    /// 0 until it is stored.
    pub(super) id: u32,
    /// Unique beyond this computer. Empty until it is stored.
    pub(super) uid: String,
    pub(super) list: u32,
    pub(super) list_name: String,
    pub(super) demo: bool,
    pub(super) created: Date,
    pub(super) won: Option<Date>,
    pub(super) draft: QuoteDraft,
    pub(super) basis: QuoteBasis,
    pub(super) check: Option<Check>,
    pub(super) figures: Quote,
    #[serde(skip)]
    pub(super) filing: Filing,
}

/// Where a record belongs.
#[derive(Debug, Clone, Default)]
pub(super) struct Filing {
    /// The quote's id.
    pub(super) quote: u32,
    /// The quote's number, without a revision.
    pub(super) number: String,
    /// Counts from 1.
    pub(super) revision: u32,
    /// The option's name; may be empty.
    pub(super) name: String,
    /// In a superseded revision: the option that it was copied from.
    pub(super) copy_of: Option<u32>,
}

/// Adobe's preview of the draft as it stands.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub(super) struct Check {
    pub(super) date: Date,
    pub(super) preview: Order,
}

pub(super) fn new_uid() -> String {
    uuid::Uuid::new_v4().simple().to_string()
}

impl QuoteRecord {
    /// An open quote that is not stored yet.
    pub(super) fn new(list: &LoadedList, draft: QuoteDraft, basis: QuoteBasis, figures: Quote) -> Self {
        Self {
            id: 0,
            uid: String::new(),
            list: list.stored.as_ref().map_or(NO_LIST, |stored| stored.id),
            list_name: list.name.clone(),
            demo: list.demo,
            created: basis.date,
            won: None,
            draft,
            basis,
            check: None,
            figures,
            filing: Filing::default(),
        }
    }

    pub(super) fn number(&self) -> String {
        revision_number(&self.filing.number, self.filing.revision)
    }

    /// What an option and its superseded copies have in common.
    pub(super) fn origin(&self) -> u32 {
        self.filing.copy_of.unwrap_or(self.id)
    }

    /// Runs a change that may replace the whole record, as a repricing does, and keeps it where it belongs.
    pub(super) fn change<T>(&mut self, change: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let (filing, amounts) = (self.filing.clone(), self.amounts());
        let outcome = change(self)?;
        self.filing = filing;
        self.remember_currencies(&amounts);
        Ok(outcome)
    }

    pub(super) fn amounts(&self) -> AmountsBefore {
        self.basis.amounts_before(&self.draft, &self.figures)
    }

    /// Holds the quote back where its currency has changed under amounts that were typed.
    pub(super) fn remember_currencies(&mut self, before: &AmountsBefore) {
        self.basis.remember_currencies(before, &mut self.draft, &mut self.figures);
    }

    /// Refuses a superseded revision.
    pub(super) fn require_current(&self) -> Result<()> {
        if self.filing.copy_of.is_none() {
            return Ok(());
        }
        let message = message!(
            "Quote {} was revised after it was sent, and is kept as it was. Use its latest revision.",
            self.number()
        );
        Err(Error::input("quote-superseded", message))
    }

    /// Refuses a won quote too.
    pub(super) fn require_open(&self) -> Result<()> {
        let Some(day) = self.won else { return self.require_current() };
        let message = message!("Quote {} was won on {day}, and stays as it is.", self.number()).advise(
            "Take the win back with “quotes reopen”, or make a new quote.",
            "Duplicate it to quote again.",
        );
        Err(Error::input("quote-won", message))
    }

    pub(super) fn customer_name(&self) -> &str {
        if self.draft.customer.is_some() {
            &self.basis.customer.name
        } else {
            self.draft.customer_name.trim()
        }
    }

    /// The day on which Adobe confirmed every line.
    pub(super) fn checked(&self) -> Option<Date> {
        let confirmed = self.figures.lines.iter().all(|line| line.adobe.is_some() || line.retired);
        self.check.as_ref().filter(|_| confirmed).map(|check| check.date)
    }

    fn gist(&self) -> QuoteGist {
        QuoteGist {
            title: self.draft.title.clone(),
            customer: self.draft.customer,
            customer_name: self.customer_name().into(),
            kind: self.draft.kind,
            starts: self.figures.period.map(|period| period.from),
            checked: self.checked(),
            lines: self.draft.lines.len() + self.draft.own_lines.len(),
            currency: self.figures.currency,
            priced_on: Some(self.basis.date),
            valid_until: self.draft.valid_until,
            cost: self.figures.totals.cost,
            before_tax: self.figures.totals.customer,
            total: self.figures.totals.total,
            margin: self.figures.totals.margin,
            other_totals: self.figures.other_totals.clone(),
        }
    }

    fn words(&self) -> String {
        let of_lines = self.figures.lines.iter().flat_map(|line| {
            let marks = line.marks.iter().map(|mark| Some(mark.text.as_str()));
            let id = line.offer_id.as_ref().map(|id| id.as_str());
            [Some(line.product.as_str()), id, line.code.as_deref()].into_iter().chain(marks)
        });
        let of_lines = of_lines.flatten().chain(self.draft.own_lines.iter().map(|line| line.text.as_str()));
        let words: Vec<_> = [self.draft.title.as_str(), self.customer_name(), &self.filing.name]
            .into_iter()
            .chain(of_lines)
            .collect();
        words.join(" ").to_lowercase()
    }

    /// Stores the quote under its id.
    pub(super) fn put(&self, db: &Connection) -> Result<()> {
        self.row()?.put(db)
    }

    pub(super) fn row(&self) -> Result<QuoteRow> {
        let Filing { quote, revision, name, copy_of, .. } = self.filing.clone();
        Ok(QuoteRow {
            id: self.id,
            uid: self.uid.clone(),
            list: self.list,
            list_name: self.list_name.clone(),
            demo: self.demo,
            created: self.created,
            won: self.won,
            gist: json(&self.gist())?,
            words: self.words(),
            draft: json(&self.draft)?,
            basis: json(&self.basis)?,
            check: self.check.as_ref().map(json).transpose()?,
            figures: json(&self.figures)?,
            quote,
            revision,
            name,
            copy_of,
        })
    }
}

/// An option, unless its quote is removed.
pub(super) fn one(db: &Connection, id: u32) -> Result<QuoteRecord> {
    let mut query = db.prepare_cached(&format!("{SELECT} WHERE id = ? AND removed_at IS NULL"))?;
    let quote = quote_of(db, id)?;
    store::if_readable(query.query_row([id], read).optional())?
        .ok_or_else(|| damaged(db, quote))?
        .ok_or_else(|| missing(db, quote))
}

/// The options of one revision, in their order.
pub(super) fn options(db: &Connection, quote: u32, revision: u32) -> Result<Vec<QuoteRecord>> {
    let mut query = db.prepare_cached(
        &format!("{SELECT} WHERE quote_id = ? AND revision = ? AND removed_at IS NULL AND NOT option_removed ORDER BY id"),
    )?;
    let options = query.query_map([quote, revision], read)?.collect();
    store::if_readable(options)?.ok_or_else(|| damaged(db, quote))
}

/// The id of the quote that has this option, even if that is removed. An unknown id is taken for a quote's.
pub(super) fn quote_of(db: &Connection, id: u32) -> Result<u32> {
    let mut query = db.prepare_cached("SELECT quote_id FROM quotes WHERE id = ?")?;
    Ok(query.query_row([id], |row| row.get(0)).optional()?.unwrap_or(id))
}

/// The quote and the revision that an id belongs to. A removed option belongs to the current revision.
pub(super) fn revision_of(db: &Connection, id: u32) -> Result<(u32, u32)> {
    let quote = quote_of(db, id)?;
    let mut query = db.prepare_cached("SELECT revision FROM quotes WHERE id = ? AND NOT option_removed")?;
    let revision = match query.query_row([id], |row| row.get(0)).optional()? {
        Some(revision) => revision,
        None => revisions(db, quote)?.last().ok_or_else(|| missing(db, quote))?.0,
    };
    Ok((quote, revision))
}

/// Each revision with the id of its first option, the oldest first.
pub(super) fn revisions(db: &Connection, quote: u32) -> Result<Vec<(u32, u32)>> {
    let mut query = db.prepare_cached(
        "SELECT revision, min(id) FROM quotes
         WHERE quote_id = ? AND removed_at IS NULL AND NOT option_removed GROUP BY revision ORDER BY revision",
    )?;
    Ok(query.query_map([quote], |row| row.try_into())?.collect::<Result<_, _>>()?)
}

/// The id for a further option or a superseded copy. Store that before asking again.
pub(super) fn next_further_id(db: &Connection) -> Result<u32> {
    Ok(store::last_id(db, "quotes")?.max(FURTHER_IDS).saturating_add(1))
}

/// Hides the quote's options but for these. Their rows stay, so that they can be brought back.
pub(super) fn remove_other_options(db: &Connection, quote: u32, kept: &[u32]) -> Result<()> {
    let mut update = db.prepare_cached(
        "UPDATE quotes SET option_removed = TRUE
         WHERE quote_id = ? AND copy_of IS NULL AND NOT option_removed AND id NOT IN (SELECT value FROM json_each(?))",
    )?;
    update.execute((quote, Json(kept)))?;
    Ok(())
}

pub(super) fn delete_copies(db: &Connection, quote: u32, revision: u32) -> Result<()> {
    db.execute(
        "DELETE FROM quotes WHERE quote_id = ? AND revision = ? AND copy_of NOT NULL",
        [quote, revision],
    )?;
    Ok(())
}

/// An option of a quote, with the list that priced it.
pub(super) struct OpenOption {
    pub(super) id: u32,
    pub(super) quote: u32,
    pub(super) list: u32,
}

/// The current options of the quotes that have these; the latest quote first.
pub(super) fn options_beside(db: &Connection, ids: &[u32]) -> Result<Vec<OpenOption>> {
    let quotes = "SELECT quote_id FROM quote_gists WHERE id IN (SELECT value FROM json_each(?))";
    options_where(db, &format!("copy_of IS NULL AND quote_id IN ({quotes})"), ids)
}

/// Those with these ids, whatever has become of their quotes.
pub(super) fn options_with(db: &Connection, ids: &[u32]) -> Result<Vec<OpenOption>> {
    options_where(db, "id IN (SELECT value FROM json_each(?))", ids)
}

fn options_where(db: &Connection, condition: &str, ids: &[u32]) -> Result<Vec<OpenOption>> {
    let mut query = db.prepare_cached(&format!(
        "SELECT id, quote_id, list_id FROM quote_gists WHERE {condition} ORDER BY quote_id DESC, id"
    ))?;
    let read =
        |row: &rusqlite::Row| Ok(OpenOption { id: row.get(0)?, quote: row.get(1)?, list: row.get(2)? });
    store::readable(query.query_map([Json(ids)], read)?)
}

/// The names of the quotes that cannot be read.
pub(crate) fn unreadable(db: &Connection) -> Result<Vec<String>> {
    let query = format!(
        "SELECT *, format('Quote %s', coalesce(number, quote_id)) AS label,
                (SELECT gist FROM quote_gists WHERE id = whole.id) AS listed_gist,
                (SELECT words FROM quote_gists WHERE id = whole.id) AS listed_words
         FROM ({SELECT}) AS whole
         WHERE removed_at IS NULL AND NOT option_removed ORDER BY quote_id"
    );
    let mut names = store::unreadable_names(db, &query, |row| {
        row.get::<_, Json<Life>>("life")?;
        row.get::<_, Json<QuoteGist>>("listed_gist").and(row.get::<_, String>("listed_words")).and(read(row))
    })?;
    names.dedup();
    Ok(names)
}

pub(super) fn damaged(db: &Connection, quote: u32) -> Error {
    number(db, quote).map_or_else(|error| error, |number| store::unreadable(&format!("Quote {number}")))
}

pub(super) fn missing(db: &Connection, quote: u32) -> Error {
    if quote >= FURTHER_IDS {
        return never_made("That quote");
    }
    number(db, quote).map_or_else(|error| error, |number| never_made(&format!("Quote {number}")))
}

pub(super) fn never_made(name: &str) -> Error {
    Error::input("quote-missing", format!("{name} has been removed, or was never made. Choose another."))
}

fn dates(row: &Row) -> rusqlite::Result<(Date, Option<Date>)> {
    Ok((row.get::<_, Text<_>>("created")?.0, row.get::<_, Option<Text<_>>>("won")?.map(|text| text.0)))
}

pub(super) fn read(row: &Row) -> rusqlite::Result<QuoteRecord> {
    let (created, won) = dates(row)?;
    let mut record = QuoteRecord {
        id: row.get("id")?,
        uid: row.get("uid")?,
        list: row.get("list_id")?,
        list_name: row.get("list_name")?,
        demo: row.get("demo")?,
        created,
        won,
        draft: row.get::<_, Json<_>>("draft")?.0,
        basis: row.get::<_, Json<_>>("basis")?.0,
        check: row.get::<_, Option<Json<_>>>("adobe_check")?.map(|json| json.0),
        figures: row.get::<_, Json<_>>("figures")?.0,
        filing: Filing {
            quote: row.get("quote_id")?,
            number: row.get("number")?,
            revision: row.get("revision")?,
            name: row.get("option_name")?,
            copy_of: row.get("copy_of")?,
        },
    };
    record.basis.add_particulars(&record.draft, &mut record.figures);
    let zero = Some(Money::ZERO);
    // Quotes from before descriptions were kept also took a list's 0 for a price.
    if won.is_none()
        && record.basis.lacks_descriptions()
        && record.figures.lines.iter().any(|line| line.cost == zero)
    {
        record.basis.question_zeros(&record.draft, &mut record.figures);
    }
    Ok(record)
}
