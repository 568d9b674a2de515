//! The sales of a period, added up in each of the ways that a report offers.

use std::{cmp::Reverse, collections::BTreeMap};

use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{
    Earned, months,
    shares::{Line, Share},
};
use crate::{Currency, MarkKind, Month, Sale, SaleLine, described};

/// A longer period is charted only from its first sale to its last.
const MOST_MONTHS_CHARTED_WHOLE: usize = 36;

/// What the rows of a report stand for.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum Grouping {
    Month,
    Customer,
    Product,
    Supplier,
    Owner,
    Sale,
}

/// Whom or what a row is about.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Party {
    /// Tells it from others, whatever it is called.
    pub key: String,
    pub name: String,
    /// A few words more, such as a product's id; may be empty.
    pub detail: String,
}

/// A sale that counts, with all that it is grouped by.
#[derive(Debug, Clone)]
pub struct BookedSale {
    /// Boxed, as a year's sales would otherwise be megabytes to move.
    pub sale: Box<Sale>,
    pub number: String,
    pub customer: Party,
    pub supplier: Party,
    pub owner: Party,
}

/// What one party earned in one currency.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct EarningsRow {
    /// A month is named as 2026-12.
    pub name: String,
    pub detail: String,
    /// How many sales it has a part in.
    pub sales: u32,
    /// The seats sold, less those that upgrades gave back. Nothing where it has only own lines.
    pub seats: Option<i64>,
    /// The day of its latest sale.
    #[ts(type = "string")]
    pub last_sale: Date,
    #[serde(flatten)]
    pub earned: Earned,
}

/// What all sales earned in one currency.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct EarningsTotal {
    pub sales: u32,
    #[serde(flatten)]
    pub earned: Earned,
    /// The part that is Adobe's lines.
    pub licences: Earned,
    pub own_lines: Earned,
}

/// One column of a chart.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
pub struct MonthEarned {
    pub month: Month,
    #[serde(flatten)]
    pub earned: Earned,
}

/// Some sales, ready to be added up. Every sum is of the same shares, so all groupings give the same totals.
#[derive(Debug, Clone)]
pub struct Earnings {
    sales: Vec<BookedSale>,
    /// The numbers of the sales that lack a price, and so are in no sum.
    pub unpriced: Vec<String>,
}

impl Grouping {
    pub const ALL: [Self; 6] =
        [Self::Month, Self::Customer, Self::Product, Self::Supplier, Self::Owner, Self::Sale];

    /// The heading of the rows' names.
    pub fn label(self) -> &'static str {
        match self {
            Self::Month => "Month",
            Self::Customer => "Customer",
            Self::Product => "Product",
            Self::Supplier => "Supplier",
            Self::Owner => "Owner",
            Self::Sale => "Sale",
        }
    }

    /// Whether its rows are read in the order of time, and not by their size.
    pub fn is_by_date(self) -> bool {
        matches!(self, Self::Month | Self::Sale)
    }

    fn party(self, booked: &BookedSale, line: Line) -> Party {
        match (self, line) {
            (Self::Month, _) => Party::named(&Month::of(booked.sale.date).to_string()),
            (Self::Customer, _) => booked.customer.clone(),
            (Self::Product, Line::Licence(line)) => product(line),
            (Self::Product, Line::Own(line)) => Party::named(&line.text).with_detail("Own line"),
            (Self::Supplier, Line::Licence(_)) => booked.supplier.clone(),
            // The supplier of a quote's licences has no part in its services.
            (Self::Supplier, Line::Own(_)) => Party::named("Own lines"),
            (Self::Owner, _) => booked.owner.clone(),
            (Self::Sale, _) => {
                Party::stored(&booked.sale.uid, &booked.number).with_detail(&booked.customer.name)
            }
        }
    }
}

impl Party {
    /// One that has an id. It stays the same party under another name.
    pub fn stored(id: impl std::fmt::Display, name: &str) -> Self {
        Self { key: format!("id {id}"), name: name.into(), detail: String::new() }
    }

    /// One that is known only by a typed name, whatever its letter case and spacing.
    pub fn named(name: &str) -> Self {
        let name = name.split_whitespace().collect::<Vec<_>>().join(" ");
        Self { key: format!("name {}", name.to_lowercase()), name, detail: String::new() }
    }

    /// Stands where there is none, such as "No owner".
    pub fn none(label: &str) -> Self {
        Self { name: label.into(), ..Self::default() }
    }

    pub fn with_detail(self, detail: &str) -> Self {
        Self { detail: detail.into(), ..self }
    }
}

/// A product is one row at all its levels.
fn product(line: &SaleLine) -> Party {
    let mut marks = line.marks.clone();
    marks.retain(|mark| matches!(mark.kind, MarkKind::Language | MarkKind::Detail | MarkKind::Segment));
    let name = described(&line.product, &marks);
    match line.offer_id.as_ref().map(|offer| offer.product()) {
        Some(id) => Party::stored(&id, &name).with_detail(id.as_str()),
        None => Party::named(&name),
    }
}

impl Earnings {
    /// The sales come the earliest first, so that a row bears its party's latest name.
    pub fn new(mut sales: Vec<BookedSale>) -> Self {
        let unpriced = sales.extract_if(.., |it| it.sale.shares().is_none()).map(|it| it.number).collect();
        Self { sales, unpriced }
    }

    /// One for each currency, that of the most sales first.
    pub fn totals(&self) -> Vec<EarningsTotal> {
        let mut totals = BTreeMap::new();
        for booked in &self.sales {
            let mut counted = Vec::new();
            for Share { line, earned } in booked.sale.shares().unwrap_or_default() {
                let none = Earned::nothing(earned.currency);
                let blank = EarningsTotal { sales: 0, earned: none, licences: none, own_lines: none };
                let total = totals.entry(earned.currency).or_insert(blank);
                total.earned.add(&earned);
                match line {
                    Line::Licence(_) => total.licences.add(&earned),
                    Line::Own(_) => total.own_lines.add(&earned),
                }
                if !counted.contains(&earned.currency) {
                    counted.push(earned.currency);
                    total.sales += 1;
                }
            }
        }
        let mut totals: Vec<_> = totals.into_values().collect();
        totals.sort_by_key(|total| Reverse(total.sales));
        totals
    }

    /// A row for each party and currency. Within a currency they go by date, or else the most profit first.
    pub fn rows(&self, by: Grouping) -> Vec<EarningsRow> {
        // Each row with the place of its latest sale, so that a sale of several lines counts once.
        let mut rows = BTreeMap::<_, (Option<usize>, EarningsRow)>::new();
        for (place, booked) in self.sales.iter().enumerate() {
            for Share { line, earned } in booked.sale.shares().unwrap_or_default() {
                let Party { key, name, detail } = by.party(booked, line);
                let (latest, row) = rows
                    .entry((earned.currency, key))
                    .or_insert_with(|| (None, EarningsRow::blank(earned.currency)));
                (row.name, row.detail, row.last_sale) = (name, detail, booked.sale.date);
                row.sales += u32::from(latest.replace(place) != Some(place));
                row.seats = row.seats.into_iter().chain(line.seats()).reduce(|sum, seats| sum + seats);
                row.earned.add(&earned);
            }
        }
        let mut rows: Vec<_> = rows.into_values().collect();
        if by.is_by_date() {
            rows.sort_by_key(|(latest, row)| (row.earned.currency, *latest));
        } else {
            rows.sort_by_key(|(_, row)| {
                (row.earned.currency, Reverse((row.earned.profit, row.earned.customer)))
            });
        }
        rows.into_iter().map(|(_, row)| row).collect()
    }

    /// The months of a period in each currency, those without a sale too.
    pub fn months(&self, from: Date, to: Date) -> Vec<MonthEarned> {
        let mut sums = BTreeMap::<Currency, BTreeMap<Month, Earned>>::new();
        for BookedSale { sale, .. } in &self.sales {
            for Share { earned, .. } in sale.shares().unwrap_or_default() {
                let month = sums.entry(earned.currency).or_default().entry(Month::of(sale.date));
                month.or_insert_with(|| Earned::nothing(earned.currency)).add(&earned);
            }
        }
        let (mut first, mut last) = (Month::of(from), Month::of(to));
        if months::between(first, last).nth(MOST_MONTHS_CHARTED_WHOLE).is_some() {
            let sold = || self.sales.iter().map(|booked| Month::of(booked.sale.date));
            (first, last) = (sold().min().unwrap_or(first), sold().max().unwrap_or(last));
        }
        let columns = sums.iter().flat_map(|(currency, sums)| {
            months::between(first, last).map(move |month| MonthEarned {
                month,
                earned: sums.get(&month).copied().unwrap_or_else(|| Earned::nothing(*currency)),
            })
        });
        columns.collect()
    }
}

impl EarningsRow {
    fn blank(currency: Currency) -> Self {
        let (name, detail, earned) = (String::new(), String::new(), Earned::nothing(currency));
        Self { name, detail, sales: 0, seats: None, last_sale: Date::MIN, earned }
    }
}
