use std::{
    collections::HashMap,
    sync::{Arc, OnceLock},
};

use memchr::memmem::Finder;
use parking_lot::Mutex;
use pricedesk_core::{Attribute, Catalogue, Descriptions, ProductIndex, Setting};
use pricedesk_sheets::column_as_numbers;
use rayon::prelude::*;

use super::LoadedList;

/// Fewer rows than this are not worth handing to another thread.
pub(crate) const BATCH: usize = 4096;

/// A text that a list's rows can be sorted by.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) enum TextField {
    OfferId,
    Product,
    Family,
    DiscountCode,
    /// One of the list's further columns, by its heading.
    Attribute(String),
}

/// What makes searching and sorting a list quick. Each part is built when it is first needed.
#[derive(Default)]
pub(crate) struct ListIndex {
    descriptions: OnceLock<Descriptions>,
    products: OnceLock<ProductIndex>,
    has_windows: OnceLock<bool>,
    haystacks: OnceLock<Vec<Box<str>>>,
    ranks: Mutex<HashMap<TextField, Arc<[Option<u32>]>>>,
}

impl LoadedList {
    /// What tells the list's offers apart.
    pub fn descriptions(&self) -> &Descriptions {
        self.index.descriptions.get_or_init(|| Descriptions::new(self))
    }

    /// The list, looked up by product.
    pub fn catalogue(&self) -> Catalogue<'_> {
        let products = self.index.products.get_or_init(|| ProductIndex::new(self));
        Catalogue::described(self, self.descriptions()).indexed(products)
    }

    /// Whether order dates tell the list's rows apart.
    pub(crate) fn is_windowed(&self) -> bool {
        *self.index.has_windows.get_or_init(|| self.has_windows())
    }
}

impl ListIndex {
    /// The rows in which every word of `search` stands.
    pub(crate) fn search(&self, list: &LoadedList, search: &str) -> Vec<u32> {
        let search = search.to_lowercase();
        let words: Vec<_> = search.split_whitespace().map(Finder::new).collect();
        let rows = 0..list.offers.len() as u32;
        if words.is_empty() {
            return rows.collect();
        }
        let haystacks = self.haystacks(list);
        let found =
            |row: &u32| words.iter().all(|word| word.find(haystacks[*row as usize].as_bytes()).is_some());
        rows.into_par_iter().with_min_len(BATCH).filter(found).collect()
    }

    pub(crate) fn haystacks(&self, list: &LoadedList) -> &[Box<str>] {
        self.haystacks.get_or_init(|| {
            // Without the level, or a search for "100" would find a quarter of every list.
            let setting = Setting {
                beside_level: true,
                beside_offer_id: true,
                beside_order_dates: true,
                for_customer: false,
            };
            let texts = list.offers.iter().enumerate().map(|(row, offer)| {
                let description = list.descriptions().line(list, row, setting);
                [offer.id.as_str(), &description, offer.family.as_deref().unwrap_or_default()].join("\n")
            });
            texts.map(|text| text.to_lowercase().into()).collect()
        })
    }

    /// For each row, its text's place in the alphabet, whatever the letter case; nothing for no text.
    pub(crate) fn ranks<'a>(
        &self,
        field: TextField,
        rows: usize,
        text: impl Fn(usize) -> &'a str,
    ) -> Arc<[Option<u32>]> {
        let mut known = self.ranks.lock();
        known.entry(field).or_insert_with(|| rank(rows, text)).clone()
    }

    /// The same for a further column, whose numbers go by their size and before any text.
    pub(crate) fn attribute_ranks(&self, attribute: &Attribute, rows: usize) -> Arc<[Option<u32>]> {
        let mut known = self.ranks.lock();
        let ranks = known.entry(TextField::Attribute(attribute.name.clone())).or_insert_with(|| {
            let Some(numbers) = column_as_numbers(&attribute.values) else {
                return rank(rows, |row| attribute.get(row));
            };
            let mut values: Vec<_> = numbers.into_iter().zip(&attribute.values).collect();
            values.sort_by_cached_key(|(number, text)| (number.is_none(), *number, text.to_lowercase()));
            let places: HashMap<_, _> = values.into_iter().map(|(_, text)| text.as_str()).zip(0..).collect();
            (0..rows).map(|row| places.get(attribute.get(row)).copied()).collect()
        });
        ranks.clone()
    }
}

fn rank<'a>(rows: usize, text: impl Fn(usize) -> &'a str) -> Arc<[Option<u32>]> {
    let mut numbers: HashMap<&str, usize> = HashMap::new();
    let numbered: Vec<_> = (0..rows)
        .map(|row| {
            let next = numbers.len();
            *numbers.entry(text(row)).or_insert(next)
        })
        .collect();
    let mut distinct: Vec<_> =
        numbers.iter().map(|(text, number)| (text.to_lowercase(), *text, *number)).collect();
    distinct.sort_unstable();
    let mut ranks = vec![None; distinct.len()];
    for (place, (_, text, number)) in distinct.into_iter().enumerate() {
        ranks[number] = (!text.is_empty()).then_some(place as u32);
    }
    numbered.into_iter().map(|number| ranks[number]).collect()
}
