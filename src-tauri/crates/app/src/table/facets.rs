use std::collections::{BTreeMap, HashSet};

use pricedesk_core::{Level, high_growth_label};
use serde::Serialize;
use ts_rs::TS;

use super::{PriceRow, Table, TableView};
use crate::{App, Result, lists::TextField};

/// What a list can be filtered by, and the columns that it fills.
#[derive(Debug, Clone, Serialize, TS)]
pub struct ListFacets {
    pub levels: Vec<Facet>,
    /// The minimums of its high-growth offers.
    pub high_growth: Vec<Facet>,
    pub segments: Vec<Facet>,
    pub families: Vec<Facet>,
    /// The headings of the list's further columns.
    pub attributes: Vec<String>,
    pub has_street: bool,
}

/// One value of a filter.
#[derive(Debug, Clone, Serialize, TS)]
pub struct Facet {
    pub value: String,
    pub label: String,
    /// How many offers have it.
    pub count: usize,
}

impl App {
    /// The filters and columns that a stored list offers.
    pub fn list_facets(&self, list: u32) -> Result<ListFacets> {
        let list = self.load_list(list)?;
        // The user is about to search and sort: have that ready.
        list.index.haystacks(&list);
        list.index.ranks(TextField::Product, list.offers.len(), |row| &list.offers[row].product);
        let offers = || list.offers.iter();
        let ordinary = offers().filter(|offer| offer.id.high_growth_minimum().is_none());
        let minimums = offers().filter_map(|offer| offer.id.high_growth_minimum());
        Ok(ListFacets {
            levels: tally(ordinary.filter_map(|offer| offer.id.level()), |level| Level::label(*level)),
            high_growth: tally(minimums, |minimum| high_growth_label(*minimum)),
            segments: tally(offers().filter_map(|offer| offer.id.segment()), |segment| segment.name().into()),
            families: tally(offers().map(|offer| offer.family()), |family| family.to_string()),
            attributes: list.attributes.iter().map(|attribute| attribute.name.clone()).collect(),
            has_street: offers().any(|offer| offer.street.is_some()),
        })
    }

    /// The first row of up to `count` products that a search finds, leaving the table in use as it is.
    pub fn find_products(&self, list: u32, search: String, count: usize) -> Result<Vec<PriceRow>> {
        let list = self.load_list(list)?;
        let mut inputs = self.table_inputs(&list, TableView { search, ..TableView::default() })?;
        inputs.policy = inputs.policy.or_unconverted(list.currency);
        let table = Table::new(list, inputs)?;
        let mut seen = HashSet::new();
        let firsts = table.order.iter().filter(|row| seen.insert(table.offer(**row).id.product()));
        Ok(firsts.take(count).map(|row| table.row(*row)).collect())
    }
}

fn tally<T: Ord + ToString>(values: impl Iterator<Item = T>, label: impl Fn(&T) -> String) -> Vec<Facet> {
    let mut counts = BTreeMap::new();
    for value in values {
        *counts.entry(value).or_insert(0) += 1;
    }
    counts
        .into_iter()
        .map(|(value, count)| Facet { label: label(&value), value: value.to_string(), count })
        .collect()
}
