use std::{
    collections::HashMap,
    sync::{Arc, OnceLock},
};

use memchr::memmem::Finder;
use parking_lot::Mutex;
use pricedesk_core::PriceList;
use rayon::prelude::*;

use super::{Column, arrange::BATCH};

/// What makes searching and sorting a list quick. Each part is built when it is first needed.
#[derive(Default)]
pub(crate) struct ListIndex {
    haystacks: OnceLock<Vec<Box<str>>>,
    ranks: Mutex<HashMap<Column, Arc<[Option<u32>]>>>,
}

impl ListIndex {
    /// The rows in which every word of `search` stands.
    pub(super) fn search(&self, list: &PriceList, search: &str) -> Vec<u32> {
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

    pub(super) fn haystacks(&self, list: &PriceList) -> &[Box<str>] {
        self.haystacks.get_or_init(|| {
            let texts = list.offers.iter().map(|offer| {
                let (family, code) = (offer.family.as_deref(), offer.discount_code.as_deref());
                [offer.id.as_str(), &offer.product, family.unwrap_or_default(), code.unwrap_or_default()]
                    .join("\n")
            });
            texts.map(|text| text.to_lowercase().into()).collect()
        })
    }

    /// For each row, its text's place in the alphabet, whatever the letter case; nothing for no text.
    pub(super) fn ranks<'a>(
        &self,
        column: &Column,
        rows: usize,
        text: impl Fn(usize) -> &'a str,
    ) -> Arc<[Option<u32>]> {
        let mut known = self.ranks.lock();
        known.entry(column.clone()).or_insert_with(|| rank(rows, text)).clone()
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
