//! A quote's options side by side.

use pricedesk_core::{Currency, Money};
use serde::Serialize;

use super::{Alternative, Section, text::one_line};
use crate::words::Words;

/// More of an option's lines than this are counted, not named.
const MOST_NAMED: usize = 4;
const LONGEST_NAME: usize = 70;

#[derive(Debug, Serialize)]
pub(super) struct Comparison {
    pub heading: String,
    /// Each option's number and name.
    pub options: Vec<(String, String)>,
    pub rows: Vec<Row>,
    pub note: String,
}

#[derive(Debug, Serialize)]
pub(super) struct Row {
    pub label: String,
    /// For each option, the lines of its cell.
    pub cells: Vec<Vec<String>>,
    /// In a row of amounts: their currency, and one for each option.
    #[serde(skip)]
    pub amounts: Option<(Currency, Vec<Option<Money>>)>,
    /// Whether the choice turns on this row.
    pub strong: bool,
}

impl Comparison {
    /// Nothing where there is no choice.
    pub(super) fn of(options: &[Alternative], words: &Words) -> Option<Self> {
        if options.len() < 2 {
            return None;
        }
        let described = |id, cell: &dyn Fn(&Alternative) -> Vec<String>| Row {
            label: words.say(id),
            cells: options.iter().map(cell).collect(),
            amounts: None,
            strong: false,
        };
        let commitment = |option: &Alternative| {
            let licences = option.commitment.iter().map(|terms| words.count("licences", terms.licences));
            licences.map(|licences| words.with("commitment-short", &[("licences", &licences)])).collect()
        };
        let first = if options.iter().any(|option| option.odd_term) { "first-term" } else { "first-year" };
        let mut rows = vec![
            described("includes", &|option| contents(option, words)),
            described("commitment-row", &commitment),
        ];
        rows.extend(amounts(first, true, |section| Some(section.net), options, words));
        rows.extend(amounts("next-year", false, |section| section.next_year, options, words));
        rows.extend(amounts("three-years", true, |section| section.three_years, options, words));
        rows.push(described("price-rise", &|option| {
            option.price_rise.iter().map(|it| words.percent(*it)).collect()
        }));
        rows.retain(|row| row.cells.iter().any(|cell| !cell.is_empty()));
        Some(Self {
            heading: words.say("options"),
            options: (1..)
                .zip(options)
                .map(|(place, it)| (words.count("option", place), one_line(&it.name)))
                .collect(),
            rows,
            note: words.say("options-note"),
        })
    }
}

/// A row for each currency, as amounts in different ones have no sum.
fn amounts(
    id: &str,
    strong: bool,
    amount: fn(&Section) -> Option<Money>,
    options: &[Alternative],
    words: &Words,
) -> Vec<Row> {
    let mut currencies = Vec::new();
    for section in options.iter().flat_map(|option| &option.sections) {
        if !currencies.contains(&section.currency) {
            currencies.push(section.currency);
        }
    }
    let row = |currency| {
        let of =
            |option: &Alternative| option.sections.iter().find(|it| it.currency == currency).and_then(amount);
        let amounts: Vec<_> = options.iter().map(of).collect();
        let cells = amounts.iter().map(|amount| Vec::from_iter(amount.map(|it| words.money(it, currency))));
        Row { label: words.say(id), cells: cells.collect(), amounts: Some((currency, amounts)), strong }
    };
    currencies.into_iter().map(row).collect()
}

/// What an option buys, in a few lines. An upgrade's credit buys nothing.
fn contents(option: &Alternative, words: &Words) -> Vec<String> {
    let lines = option.sections.iter().flat_map(|section| &section.lines);
    let bought: Vec<_> = lines.filter(|line| line.amount >= Money::ZERO).collect();
    let named = if bought.len() > MOST_NAMED { MOST_NAMED - 1 } else { bought.len() };
    let names = bought[..named].iter().map(|line| {
        let mut name = one_line(&line.product);
        if let Some((end, _)) = name.char_indices().nth(LONGEST_NAME) {
            name.replace_range(end.., "…");
        }
        format!("{}\u{a0}×\u{a0}{name}", words.number(line.quantity.normalize()))
    });
    let more = (named < bought.len()).then(|| words.count("more-lines", (bought.len() - named) as u32));
    names.chain(more).collect()
}
