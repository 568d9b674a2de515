//! The list of quotes: its filters, its sums and its export.

use std::{
    collections::{BTreeMap, BTreeSet, HashMap},
    path::Path,
};

use pricedesk_core::{Currency, Money};
use pricedesk_sheets::write::{Cell, Column, Sheet};
use rusqlite::{Connection, Row};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{
    QuoteGist, QuoteState, QuoteSummary, life::Life, number::revision_number, record, validity::Validity,
};
use crate::{
    App, Date, Error, Job, Result,
    export::{self, Exported},
    store::{self, Json},
};

/// Which quotes to list. Each part that is left out lets all through.
#[derive(Debug, Clone, Default, PartialEq, Eq, Deserialize, TS)]
#[serde(default)]
pub struct QuoteQuery {
    /// Words of the number, subject, customer, products, codes or note.
    pub search: String,
    pub states: Vec<QuoteState>,
    /// Who looks after the customer.
    pub owner: Option<String>,
    /// The first day on which a quote may have been made.
    #[ts(type = "string | null")]
    pub from: Option<Date>,
    #[ts(type = "string | null")]
    pub to: Option<Date>,
}

/// The quotes that a query finds, the latest first.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct QuoteListing {
    pub quotes: Vec<QuoteSummary>,
    /// One for each currency. A quote counts once, with its chosen or first option, and never a superseded
    /// revision or a replaced win.
    pub sums: Vec<QuoteSum>,
    /// How many quotes lack a price, and so are not in the sums.
    pub unpriced: usize,
    /// The owners of all customers, to choose from.
    pub owners: Vec<String>,
}

/// What the listed quotes come to in one currency, before tax.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
pub struct QuoteSum {
    pub currency: Currency,
    /// The demo's made-up prices are never added to real ones.
    pub demo: bool,
    pub quotes: usize,
    pub customer: Money,
}

impl App {
    /// The quotes whose number, title, customer, products, codes or note hold every word; the latest first.
    /// Superseded revisions and owners are left out: [`App::find_quotes`] has them.
    pub fn list_quotes(&self, search: &str) -> Result<Vec<QuoteSummary>> {
        let validity = self.validity();
        let mut quotes = self.store.read(|db| summaries(db, search, validity))?;
        quotes.retain(|quote| quote.state != QuoteState::Superseded);
        Ok(quotes)
    }

    /// The quotes and superseded revisions that fit, with their sums.
    pub fn find_quotes(&self, query: &QuoteQuery) -> Result<QuoteListing> {
        if let Some((from, to)) = query.from.zip(query.to).filter(|(from, to)| from > to) {
            let message = message!("The first day, {from}, is after the last, {to}. Swap them.");
            return Err(Error::input("invalid-span", message));
        }
        let customers = self.customer_records()?;
        let replaced = customers.iter().flat_map(|it| it.ledger.replaced_sales());
        let replaced: BTreeSet<_> = replaced.map(|sale| sale.quote).collect();
        let owners: HashMap<_, _> =
            customers.iter().map(|it| (it.id, it.customer.profile.owner.trim().to_owned())).collect();
        let validity = self.validity();
        let mut quotes = self.store.read(|db| summaries(db, &query.search, validity))?;
        for quote in &mut quotes {
            quote.owner = quote.gist.customer.and_then(|id| owners.get(&id)).cloned().unwrap_or_default();
            quote.replaced = quote.state == QuoteState::Won && replaced.contains(&quote.quote);
        }
        quotes.retain(|quote| query.admits(quote));
        let owners: BTreeSet<_> = owners.into_values().filter(|owner| !owner.is_empty()).collect();
        let counted = || quotes.iter().filter(|quote| quote.counts());
        let (sums, unpriced) = (sums(counted()), counted().filter(|it| amounts(&it.gist).is_none()).count());
        Ok(QuoteListing { quotes, sums, unpriced, owners: owners.into_iter().collect() })
    }

    /// Saves the list as a workbook or a CSV file. It holds costs and notes, so it is not for customers.
    pub fn export_quotes(&self, query: &QuoteQuery, path: &Path, decimal_comma: bool) -> Result<Exported> {
        let listing = self.find_quotes(query)?;
        let mut sheet = sheet(&listing.quotes).title("Quotes").fact("Date", self.today());
        for sum in &listing.sums {
            let label = format!("Sum before tax, {}{}", sum.currency, if sum.demo { " (demo)" } else { "" });
            sheet = sheet.fact(label, sum.customer);
        }
        export::save(path, &[sheet], decimal_comma, &Job::default())?;
        Ok(Exported { path: path.to_owned(), rows: listing.quotes.len() })
    }
}

impl QuoteSummary {
    /// Whether it is in the sums: another revision or win may stand in its place.
    fn counts(&self) -> bool {
        self.state != QuoteState::Superseded && !self.replaced
    }
}

impl QuoteQuery {
    fn admits(&self, quote: &QuoteSummary) -> bool {
        (self.states.is_empty() || self.states.contains(&quote.state))
            && self
                .owner
                .as_ref()
                .is_none_or(|owner| owner.trim().to_lowercase() == quote.owner.to_lowercase())
            && self.from.is_none_or(|from| from <= quote.created)
            && self.to.is_none_or(|to| quote.created <= to)
    }
}

/// What the customer pays before tax in each currency; nothing while a price is unknown.
pub(crate) fn amounts(gist: &QuoteGist) -> Option<Vec<(Currency, Money)>> {
    let others = gist.other_totals.iter().map(|other| (other.currency, other.totals.customer));
    let all = std::iter::once((gist.currency, gist.before_tax)).chain(others);
    all.map(|(currency, amount)| Some((currency, amount?))).collect()
}

pub(super) fn sums<'a>(quotes: impl Iterator<Item = &'a QuoteSummary>) -> Vec<QuoteSum> {
    let mut sums = BTreeMap::new();
    for quote in quotes {
        for (currency, amount) in amounts(&quote.gist).unwrap_or_default() {
            let none = QuoteSum { currency, demo: quote.demo, quotes: 0, customer: Money::ZERO };
            let sum = sums.entry((quote.demo, currency)).or_insert(none);
            (sum.quotes, sum.customer) = (sum.quotes + 1, sum.customer + amount);
        }
    }
    sums.into_values().collect()
}

/// Amounts carry no currency sign here, as each row names its own.
fn sheet(quotes: &[QuoteSummary]) -> Sheet<'_> {
    let mut columns = Vec::from(["Number", "Customer", "Owner", "Subject", "State"].map(Column::text));
    columns.extend(["Made", "Sent", "Follow-up", "Won or lost"].map(Column::date));
    columns.extend([Column::integer("Options"), Column::text("Currency")]);
    columns.extend(["Cost", "Before tax", "Total"].map(|it| Column::general(it).shown_as("#,##0.00#")));
    columns.push(Column::percent("Margin"));
    columns.extend(["In other currencies", "Why lost", "Note"].map(Column::text));
    Sheet::new("Quotes", columns, quotes.len(), |place, row| {
        let quote @ QuoteSummary { gist, lost, .. } = &quotes[place];
        row.push(format!("{}{}", quote.number, if quote.demo { " (demo)" } else { "" }));
        row.push(gist.customer_name.as_str()).push(quote.owner.as_str()).push(gist.title.as_str());
        row.push(if quote.replaced { "won, replaced" } else { quote.state.as_str() });
        row.push(quote.created).push(quote.sent).push(quote.follow_up);
        row.push(quote.won.or(lost.as_ref().map(|loss| loss.date)));
        row.push(Cell::Number(quote.options.into())).push(gist.currency.as_str());
        // Left empty, so that a sum of the column counts each quote once.
        let counts = quote.counts();
        for amount in [gist.cost, gist.before_tax, gist.total] {
            row.push(amount.filter(|_| counts));
        }
        let abroad = gist.other_totals.iter().filter(|_| counts);
        let abroad = abroad.filter_map(|it| Some(format!("{} {}", it.totals.customer?, it.currency)));
        row.push(gist.margin.filter(|_| counts)).push(abroad.collect::<Vec<_>>().join("; "));
        row.push(lost.as_ref().map(|loss| loss.reason.as_str())).push(quote.note.as_str());
    })
}

/// As much of an option as the list needs.
struct Listed {
    id: u32,
    quote: u32,
    number: String,
    revision: u32,
    superseded: bool,
    demo: bool,
    created: Date,
    won: Option<Date>,
    gist: QuoteGist,
    words: String,
    life: Life,
}

fn summaries(db: &Connection, search: &str, validity: Validity) -> Result<Vec<QuoteSummary>> {
    let search = search.to_lowercase();
    let mut query = db.prepare_cached(
        "SELECT quotes.id AS id, quote_id, number, revision, copy_of, demo, created, won, gist, words, life
         FROM quotes JOIN quote_lives ON quote_lives.id = quote_id JOIN quote_numbers ON quote_numbers.id = quote_id
         WHERE removed_at IS NULL AND NOT option_removed ORDER BY quote_id DESC, revision DESC, quotes.id",
    )?;
    let options = store::readable(query.query_map([], listed)?)?;
    let revisions = options.chunk_by(|one, other| (one.quote, one.revision) == (other.quote, other.revision));
    Ok(revisions.filter_map(|options| summary(options, &search, validity)).collect())
}

/// One revision, if it has every word of the search.
fn summary(options: &[Listed], search: &str, validity: Validity) -> Option<QuoteSummary> {
    let main = options.iter().find(|option| option.life.chosen == Some(option.id)).or(options.first())?;
    let (life, number) = (&main.life, revision_number(&main.number, main.revision));
    let own_words = format!("{number} {}", life.note).to_lowercase();
    let has = |word: &str| own_words.contains(word) || options.iter().any(|it| it.words.contains(word));
    if !search.split_whitespace().all(has) {
        return None;
    }
    let sending = life.sending_of(main.revision);
    let last_day =
        |it: &Listed| validity.last_day(it.gist.priced_on.unwrap_or(it.created), it.gist.valid_until);
    let last_day = sending.map(|it| it.valid_until).or(options.iter().map(last_day).min())?;
    let state = QuoteState::of(main.superseded, main.won, life, sending, last_day < validity.today);
    let is_waiting = state.is_undecided();
    Some(QuoteSummary {
        id: main.id,
        quote: main.quote,
        number,
        state,
        demo: main.demo,
        created: main.created,
        won: main.won,
        last_day,
        sent: sending.map(|sending| sending.date),
        lost: life.lost.clone().filter(|_| state == QuoteState::Lost),
        follow_up: life.follow_up.filter(|_| is_waiting),
        follow_up_due: is_waiting && life.follow_up.is_some_and(|day| day <= validity.today),
        note: life.note.clone(),
        owner: String::new(),
        options: options.len(),
        replaced: false,
        gist: main.gist.clone(),
    })
}

fn listed(row: &Row) -> rusqlite::Result<Listed> {
    let (created, won) = record::dates(row)?;
    Ok(Listed {
        id: row.get("id")?,
        quote: row.get("quote_id")?,
        number: row.get("number")?,
        revision: row.get("revision")?,
        superseded: row.get::<_, Option<u32>>("copy_of")?.is_some(),
        demo: row.get("demo")?,
        created,
        won,
        gist: row.get::<_, Json<_>>("gist")?.0,
        words: row.get("words")?,
        life: row.get::<_, Json<_>>("life")?.0,
    })
}
