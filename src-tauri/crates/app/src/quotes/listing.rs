//! The list of quotes: its filters, its sums and its export.

use std::{
    collections::{BTreeMap, BTreeSet, HashMap},
    path::Path,
};

use pricedesk_core::{Currency, Money};
use pricedesk_sheets::write::{Cell, Column, Sheet};

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{Among, QuoteGist, QuoteState, QuoteSummary};
use crate::{
    App, Date, Job, Page, Result,
    customers::cards,
    export::{self, Exported},
    span::require_in_order,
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

/// The part of a [`QuoteListing`] that is in view, with what holds for all of it.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct QuotePage {
    #[serde(flatten)]
    pub page: Page<QuoteSummary>,
    pub sums: Vec<QuoteSum>,
    pub unpriced: usize,
    pub owners: Vec<String>,
    /// How many are listed, without the superseded revisions.
    pub quotes: usize,
    /// Whether one of those has several options.
    pub has_options: bool,
    /// The quotes that are neither won nor lost, which is what "Select all" takes.
    pub undecided: Vec<u32>,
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
        self.quotes_among(Among::All, search)
    }

    /// The quotes and superseded revisions that fit, with their sums.
    pub fn find_quotes(&self, query: &QuoteQuery) -> Result<QuoteListing> {
        if let Some((from, to)) = query.from.zip(query.to) {
            require_in_order(from, to)?;
        }
        let cards = self.store.read(|db| cards::all(db))?;
        let replaced: BTreeSet<_> = cards.iter().flat_map(|card| &card.replaced).copied().collect();
        let owners: HashMap<_, _> = cards.into_iter().map(|card| (card.id, card.owner)).collect();
        let mut quotes = self.all_revisions(&query.search)?;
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

    /// Up to `count` of the quotes that [`App::find_quotes`] finds, from `start`.
    pub fn quote_page(&self, query: &QuoteQuery, start: usize, count: usize) -> Result<QuotePage> {
        let QuoteListing { quotes: all, sums, unpriced, owners } = self.find_quotes(query)?;
        let current = || all.iter().filter(|quote| quote.state != QuoteState::Superseded);
        let (quotes, has_options) = (current().count(), current().any(|quote| quote.options > 1));
        let undecided = all.iter().filter(|it| it.state.is_undecided()).map(|it| it.quote).collect();
        Ok(QuotePage {
            undecided,
            page: Page::of(all.into_iter(), start, count),
            sums,
            unpriced,
            owners,
            quotes,
            has_options,
        })
    }

    /// Whether there is any quote, or with `won` any that is won.
    pub fn has_quotes(&self, won: bool) -> Result<bool> {
        let query = "SELECT EXISTS (SELECT 1 FROM quote_gists WHERE won NOT NULL OR NOT ?)";
        self.store.read(|db| Ok(db.query_row(query, [won], |row| row.get(0))?))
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
