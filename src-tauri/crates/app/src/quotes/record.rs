use pricedesk_core::{Money, Order, Quote, QuoteBasis, QuoteDraft};
use rusqlite::{Connection, OptionalExtension, Row, named_params};
use serde::{Deserialize, Serialize};

use super::{QuoteGist, QuoteSummary};
use crate::{
    Date, Error, Result,
    store::{Json, Text},
};

/// A saved quote.
#[derive(Debug, Clone)]
pub(super) struct QuoteRecord {
    /// 0 until it is stored.
    pub(super) id: u32,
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
pub(super) fn number(id: u32) -> String {
    format!("Q-{id:04}")
}

impl QuoteRecord {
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
            total: self.figures.totals.total,
            margin: self.figures.totals.margin,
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

    /// Stores the quote, under a new id if it has none.
    pub(super) fn put(&mut self, db: &Connection) -> Result<()> {
        let mut replace = db.prepare_cached(
            "REPLACE INTO quotes (id, list_id, list_name, demo, created, won, gist, words, draft, basis, adobe_check, figures)
             VALUES (nullif(:id, 0), :list, :list_name, :demo, :created, :won, :gist, :words, :draft, :basis, :check, :figures)
             RETURNING id",
        )?;
        let values = named_params! {
            ":id": self.id,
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
        self.id = replace.query_row(values, |row| row.get(0))?;
        Ok(())
    }
}

pub(super) fn one(db: &Connection, id: u32) -> Result<QuoteRecord> {
    let mut query = db.prepare_cached("SELECT * FROM quotes WHERE id = ? AND removed_at IS NULL")?;
    let found = query.query_row([id], read).optional()?;
    found.ok_or_else(|| {
        Error::input("quote-missing", format!("Quote {} has been removed. Choose another.", number(id)))
    })
}

/// The quotes that are not won, the latest first.
pub(super) fn open(db: &Connection) -> Result<Vec<QuoteRecord>> {
    let mut query =
        db.prepare_cached("SELECT * FROM quotes WHERE won IS NULL AND removed_at IS NULL ORDER BY id DESC")?;
    Ok(query.query_map([], read)?.collect::<Result<_, _>>()?)
}

pub(super) fn summaries(db: &Connection, search: &str) -> Result<Vec<QuoteSummary>> {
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
        Ok(Some(QuoteSummary {
            id,
            number: number(id),
            demo: row.get("demo")?,
            created,
            won,
            gist: row.get::<_, Json<_>>("gist")?.0,
        }))
    })?;
    Ok(rows.filter_map(Result::transpose).collect::<Result<_, _>>()?)
}

fn dates(row: &Row) -> rusqlite::Result<(Date, Option<Date>)> {
    Ok((row.get::<_, Text<_>>("created")?.0, row.get::<_, Option<Text<_>>>("won")?.map(|text| text.0)))
}

fn read(row: &Row) -> rusqlite::Result<QuoteRecord> {
    let (created, won) = dates(row)?;
    let mut record = QuoteRecord {
        id: row.get("id")?,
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
