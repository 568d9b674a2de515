use pricedesk_core::{Money, Order, Quote, QuoteBasis, QuoteDraft};
use rusqlite::{Connection, OptionalExtension, Row, named_params};
use serde::{Deserialize, Serialize};

use super::{QuoteGist, QuoteState, QuoteSummary, validity::Validity};
use crate::{
    Date, Error, Result,
    lists::LoadedList,
    store::{self, Json, Text},
};

/// Stands for the list of a quote that was priced from a file, or from the demo without storing it.
pub(super) const NO_LIST: u32 = 0;

/// A saved quote.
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
}

/// Adobe's preview of the draft as it stands.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub(super) struct Check {
    pub(super) date: Date,
    pub(super) preview: Order,
}

/// The number that the customer sees.
pub(crate) fn number(id: u32) -> String {
    format!("Q-{id:04}")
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
        }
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
            lines: self.draft.lines.len(),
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
        let words: Vec<_> =
            [self.draft.title.as_str(), self.customer_name()].into_iter().chain(of_lines.flatten()).collect();
        words.join(" ").to_lowercase()
    }

    /// Stores the quote under its id.
    pub(super) fn put(&self, db: &Connection) -> Result<()> {
        // Not REPLACE, which would delete the row, and with it whatever refers to it.
        let mut upsert = db.prepare_cached(
            "INSERT INTO quotes (id, uid, list_id, list_name, demo, created, won, gist, words, draft, basis, adobe_check, figures)
             VALUES (:id, :uid, :list, :list_name, :demo, :created, :won, :gist, :words, :draft, :basis, :check, :figures)
             ON CONFLICT (id) DO UPDATE SET (list_id, list_name, demo, won, gist, words, draft, basis, adobe_check, figures)
                 = (:list, :list_name, :demo, :won, :gist, :words, :draft, :basis, :check, :figures)",
        )?;
        let values = named_params! {
            ":id": self.id,
            ":uid": self.uid,
            ":list": self.list,
            ":list_name": self.list_name,
            ":demo": self.demo,
            ":created": Text(self.created),
            ":won": self.won.map(Text),
            ":gist": Json(self.gist()),
            ":words": self.words(),
            ":draft": Json(&self.draft),
            ":basis": Json(&self.basis),
            ":check": self.check.as_ref().map(Json),
            ":figures": Json(&self.figures),
        };
        upsert.execute(values)?;
        Ok(())
    }
}

pub(super) fn one(db: &Connection, id: u32) -> Result<QuoteRecord> {
    let mut query = db.prepare_cached("SELECT * FROM quotes WHERE id = ? AND removed_at IS NULL")?;
    let found = store::if_readable(query.query_row([id], read).optional())?;
    let found = found.ok_or_else(|| store::unreadable(&format!("Quote {}", number(id))))?;
    found.ok_or_else(|| {
        let message = format!("Quote {} has been removed, or was never made. Choose another.", number(id));
        Error::input("quote-missing", message)
    })
}

/// The quotes that are not won, the latest first.
pub(super) fn open(db: &Connection) -> Result<Vec<QuoteRecord>> {
    let mut query =
        db.prepare_cached("SELECT * FROM quotes WHERE won IS NULL AND removed_at IS NULL ORDER BY id DESC")?;
    store::readable(query.query_map([], read)?)
}

/// The names of the quotes that cannot be read.
pub(crate) fn unreadable(db: &Connection) -> Result<Vec<String>> {
    let query = "SELECT *, format('Quote Q-%04d', id) AS label FROM quotes WHERE removed_at IS NULL";
    store::unreadable_names(db, query, |row| {
        row.get::<_, Json<QuoteGist>>("gist").and(row.get::<_, String>("words")).and(read(row))
    })
}

pub(super) fn summaries(db: &Connection, search: &str, validity: Validity) -> Result<Vec<QuoteSummary>> {
    let search = search.to_lowercase();
    let mut query = db.prepare_cached(
        "SELECT id, demo, created, won, gist, words FROM quotes WHERE removed_at IS NULL ORDER BY id DESC",
    )?;
    let rows = query.query_map([], |row| {
        let id = row.get("id")?;
        let words = format!("{} {}", number(id).to_lowercase(), row.get::<_, String>("words")?);
        if !search.split_whitespace().all(|word| words.contains(word)) {
            return Ok(None);
        }
        let (created, won) = dates(row)?;
        let gist: QuoteGist = row.get::<_, Json<_>>("gist")?.0;
        let last_day = validity.last_day(gist.priced_on.unwrap_or(created), gist.valid_until);
        Ok(Some(QuoteSummary {
            state: QuoteState::of(won, last_day, validity.today),
            id,
            number: number(id),
            demo: row.get("demo")?,
            created,
            won,
            gist,
        }))
    })?;
    store::readable(rows.filter_map(Result::transpose))
}

fn dates(row: &Row) -> rusqlite::Result<(Date, Option<Date>)> {
    Ok((row.get::<_, Text<_>>("created")?.0, row.get::<_, Option<Text<_>>>("won")?.map(|text| text.0)))
}

fn read(row: &Row) -> rusqlite::Result<QuoteRecord> {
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
    };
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
