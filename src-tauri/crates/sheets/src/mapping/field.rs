use pricedesk_core::OfferId;
use serde::Serialize;
use ts_rs::TS;

use super::{
    levels::{LEVEL_WORDS, level_in},
    periods::{Period, period_in, without_period},
};
use crate::{
    currency,
    read::{Cell, Written, is_among, month_named, words},
};

/// Something that a column can mean.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
#[ts(rename = "ImportField")]
pub struct Field {
    /// Its name in choices and on the command line.
    pub key: &'static str,
    pub label: &'static str,
    /// Whether a table is of no use without it.
    pub required: bool,
    #[serde(skip)]
    pub(crate) content: Content,
    /// Its headings as a [`Gist`] has them, parted by spaces. An earlier one beats a later one.
    #[serde(skip)]
    pub(crate) headings: &'static str,
    /// Headings that mean this only where no column has a clearer one.
    #[serde(skip)]
    pub(crate) vague_headings: &'static str,
}

/// What a field's cells look like, which helps where its heading does not.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Content {
    OfferId,
    /// Money. Between two such columns nobody but the user may choose.
    Amount,
    Other,
}

/// A kind of table.
#[derive(Debug)]
pub(crate) struct Schema {
    /// As in "not a price list".
    pub(crate) name: &'static str,
    pub(crate) fields: &'static [Field],
}

/// How well a heading fits a field. Less is better.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Fit {
    pub(super) vague: bool,
    place: usize,
}

impl Field {
    pub(crate) const fn new(key: &'static str, label: &'static str, headings: &'static str) -> Self {
        Self { key, label, required: false, content: Content::Other, headings, vague_headings: "" }
    }

    pub(super) fn fit(&self, gist: &Gist) -> Option<Fit> {
        let is_said = |heading: &str| {
            heading == gist.whole || (self.content == Content::Amount && heading == gist.price)
        };
        [(false, self.headings), (true, self.vague_headings)].into_iter().find_map(|(vague, headings)| {
            let place = headings.split_ascii_whitespace().position(is_said)?;
            Some(Fit { vague, place: if self.content == Content::Amount { 0 } else { place } })
        })
    }

    /// Whether the text is one of this field's headings.
    pub(crate) fn is_headed(&self, text: &str) -> bool {
        self.fit(&Gist::of(text)).is_some()
    }
}

impl Content {
    /// Whether the cell looks the part.
    pub(crate) fn fits(self, cell: Cell<'_>) -> bool {
        match (self, cell) {
            (Self::OfferId, Cell::Text(text)) => {
                let id = text.strip_suffix("-M").unwrap_or(text);
                is_product_id(id) || id.parse::<OfferId>().is_ok_and(|id| id.is_adobe())
            }
            (Self::Amount, Cell::Number(_)) => true,
            (Self::Amount, Cell::Text(text)) => Written::parse(text).is_some(),
            _ => false,
        }
    }

    /// Whether half of these cells or more look the part.
    pub(crate) fn fills<'a>(self, cells: impl Iterator<Item = Cell<'a>>) -> bool {
        let known = cells.filter(|cell| !cell.is_unknown());
        let (fitting, all) =
            known.fold((0, 0), |(fitting, all), cell| (fitting + usize::from(self.fits(cell)), all + 1));
        fitting > 0 && fitting * 2 >= all
    }
}

/// Whether the text is the first ten characters of one of Adobe's ids, which name a product at any level.
pub(crate) fn is_product_id(text: &str) -> bool {
    matches!(text.as_bytes().split_at_checked(8), Some((digits, segment @ [_, _]))
        if digits.iter().all(u8::is_ascii_digit) && segment.iter().all(u8::is_ascii_alphabetic))
}

/// Words that headings gain and lose without a change of meaning.
const FILLERS: &str = "adobe vip vipmp mp in en de du del della di la le per pro par por year yearly annual annum yr \
                       jahr an ano anno jaar ar txn transaction unit excl exkl ex excluding zzgl ohne vat tax gst mwst \
                       ust btw iva tva moms mva alv ht 円 税抜 税別";

/// The words of a heading that stay the same from month to month.
pub(super) fn lasting_words(heading: &str) -> Vec<String> {
    let dated = |word: &str| word.bytes().all(|byte| byte.is_ascii_digit()) || month_named(word).is_some();
    // A cell of prose is no heading, and would take long to split.
    let mut words = words(&heading[..heading.floor_char_boundary(200)]);
    if !words.iter().all(|word| dated(word)) {
        words.retain(|word| !dated(word));
    }
    words
}

/// What a heading says, without its currency, its month and its fillers.
#[derive(Debug, Clone, Default)]
pub(super) struct Gist {
    /// "DTP per Year (EUR)" is `dtp`.
    whole: String,
    /// The same without a level or a period, which tell only a price's columns apart: "Monthly cost 1-9" is `cost`.
    pub(super) price: String,
    /// Whether it names a level, a period or a currency, and nothing else.
    pub(super) is_bare: bool,
}

impl Gist {
    pub(super) fn of(heading: &str) -> Self {
        const QUALIFIERS: &str = "seat seats user users licence licences license licenses lizenzen qty from to ab bis \
                                  and or more plus 3yc plan commitment contract term billed billing paid";
        // "TXn" and "MwSt" are one word each, whatever their capitals suggest.
        let heading_alone = heading.replace("US$", "").replace('Ł', "");
        let mut words = lasting_words(&heading_alone.replace("TXn", "txn").replace("MwSt", "mwst"));
        words.retain(|word| !currency::is_sign(word) && !is_among(word, FILLERS));
        let qualifies = |word: &str| {
            let letters = word.trim_end_matches(|c: char| c.is_ascii_digit());
            is_among(word, QUALIFIERS)
                || is_among(letters, LEVEL_WORDS)
                || (is_among(letters, "l t") && letters != word)
        };
        let is_number = |word: &str| word.bytes().all(|byte| byte.is_ascii_digit());
        let rest = words.iter().filter(|word| !qualifies(word) && !is_number(word));
        let price: String = rest.map(|word| without_period(word)).collect();
        let is_bare = price.is_empty()
            && (level_in(heading).is_some()
                || period_in(heading) != Period::Unsaid
                || !currency::mentions(heading).is_empty());
        Self { whole: words.concat(), price, is_bare }
    }
}

impl Schema {
    /// How well the heading fits the field that it fits best.
    pub(super) fn fit(&self, gist: &Gist) -> Option<Fit> {
        self.fields.iter().filter_map(|field| field.fit(gist)).min()
    }

    /// Whether the text can head a column of prices.
    pub(super) fn heads_prices(&self, text: &str) -> bool {
        let gist = Gist::of(text);
        gist.is_bare
            || self.fields.iter().any(|field| field.content == Content::Amount && field.fit(&gist).is_some())
    }
}

/// Whether the text labels a sum.
pub(crate) fn is_total(text: &str) -> bool {
    const TOTALS: &str = "total totals subtotal sum average count summe gesamt gesamtsumme zwischensumme ergebnis \
                          gesamtergebnis totaal subtotaal totale subtotale totaux totalt summa yhteensa 合計 小計 総計";
    words(text).iter().any(|word| is_among(word, TOTALS))
}
