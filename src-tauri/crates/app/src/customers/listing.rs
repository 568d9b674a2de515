//! The list of customers: searched and paged by their cards, so that only the ledgers in view are read.

use std::collections::HashMap;

use pricedesk_core::{Country, CustomerId, Level, Segment};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{
    CustomerRecord,
    cards::{self, Card},
    name_key, record,
};
use crate::{App, Date, Page, Result, page::holds_words};

/// A customer in the list of customers.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct CustomerSummary {
    pub id: CustomerId,
    pub name: String,
    /// The reseller's own customer number. May be empty.
    pub number: String,
    /// Who looks after them. May be empty.
    pub owner: String,
    pub adobe_id: Option<String>,
    pub country: Option<Country>,
    pub segment: Option<Segment>,
    pub level: Option<Level>,
    /// The level as the trade says it: "10–49".
    pub level_label: Option<String>,
    #[ts(type = "string | null")]
    pub anniversary: Option<Date>,
    pub left: bool,
    pub demo: bool,
}

/// Which customers to list.
#[derive(Debug, Clone, Default, PartialEq, Eq, Deserialize, TS)]
#[serde(default)]
pub struct CustomerQuery {
    /// Only the demo's, or only the real ones.
    pub demo: Option<bool>,
    /// Words of the name, the number or the Adobe id.
    pub search: String,
}

/// The customers in view. Those whose name is the search come first, then those whose name begins with it.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct CustomerPage {
    #[serde(flatten)]
    pub page: Page<ListedCustomer>,
    /// Where the customer who was asked after stands, if the search finds them.
    pub cursor: Option<usize>,
    /// How many there are without the search.
    pub stored: usize,
    /// Whether all of those are the demo's.
    pub demo: bool,
}

/// A customer among others.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct ListedCustomer {
    #[serde(flatten)]
    pub summary: CustomerSummary,
    /// Whether another has the same name.
    pub has_namesake: bool,
}

impl CustomerSummary {
    fn of(CustomerRecord { id, customer, demo, .. }: CustomerRecord) -> Self {
        Self {
            id,
            level: customer.licences.level,
            level_label: customer.licences.level.map(Level::label),
            name: customer.name,
            number: customer.profile.number,
            owner: customer.profile.owner,
            adobe_id: customer.adobe_id,
            country: customer.country,
            segment: customer.segment,
            anniversary: customer.anniversary,
            left: customer.left,
            demo,
        }
    }
}

impl App {
    /// Every customer, by name.
    pub fn list_customers(&self) -> Result<Vec<CustomerSummary>> {
        let (mut all, _) = self.store.read(|db| record::map_all(db, self.today(), CustomerSummary::of))?;
        all.sort_by_cached_key(|customer| customer.name.to_lowercase());
        Ok(all)
    }

    /// One customer, unless they are removed or damaged.
    pub fn customer_summary(&self, id: CustomerId) -> Result<Option<CustomerSummary>> {
        Ok(self.store.read(|db| record::map_some(db, &[id], self.today(), CustomerSummary::of))?.0.pop())
    }

    /// Up to `count` customers from `start`, and the place of the customer `cursor`.
    pub fn customer_page(
        &self,
        query: &CustomerQuery,
        start: usize,
        count: usize,
        cursor: Option<CustomerId>,
    ) -> Result<CustomerPage> {
        self.store.read(|db| {
            let cards = query.demo.map_or_else(|| cards::all(db), |demo| cards::among(db, demo))?;
            let names: Vec<_> = cards.iter().map(|card| name_key(&card.name)).collect();
            let mut found = found(&cards, &names, &name_key(&query.search));
            let in_view = loop {
                let ids = Page::of(found.iter().copied(), start, count).rows;
                let (read, damaged) = record::map_some(db, &ids, self.today(), CustomerSummary::of)?;
                if damaged.is_empty() {
                    break read;
                }
                found.retain(|id| damaged.iter().all(|customer| customer.id != *id));
            };

            let mut bearers: HashMap<_, _> = in_view.iter().map(|it| (name_key(&it.name), 0)).collect();
            names.iter().for_each(|name| bearers.get_mut(name).into_iter().for_each(|count| *count += 1));
            let mut in_view: HashMap<_, _> = in_view.into_iter().map(|it| (it.id, it)).collect();
            let Page { total, start, rows } = Page::of(found.iter(), start, count);
            let rows = rows.into_iter().filter_map(|id| in_view.remove(id)).map(|summary| ListedCustomer {
                has_namesake: bearers[&name_key(&summary.name)] > 1,
                summary,
            });
            Ok(CustomerPage {
                page: Page { total, start, rows: rows.collect() },
                cursor: found.iter().position(|id| Some(*id) == cursor),
                stored: cards.len(),
                demo: cards.iter().all(|card| card.demo),
            })
        })
    }
}

/// The customers that the search finds, in their order. It and the `names` are as [`name_key`] writes them.
fn found(cards: &[Card], names: &[String], search: &str) -> Vec<CustomerId> {
    let fits = |(card, name): &(&Card, &String)| {
        let ids = || [card.number.as_str(), card.adobe_id.as_deref().unwrap_or_default()].join(" ");
        holds_words(name, search) || holds_words(&format!("{name} {}", ids().to_lowercase()), search)
    };
    let ranked =
        cards.iter().zip(names).filter(fits).map(|(card, name)| (!name.starts_with(search), name, card.id));
    let mut ranked: Vec<_> = ranked.collect();
    ranked.sort_unstable();
    ranked.into_iter().map(|(.., id)| id).collect()
}
