use pricedesk_core::OfferId;
use serde::Serialize;
use ts_rs::TS;

use crate::{
    currency,
    read::{Cell, Written, month_named, words},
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
    /// Its headings as [`gist`] gives them, parted by spaces. An earlier one beats a later one.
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

    pub(super) fn fit(&self, gist: &str) -> Option<Fit> {
        [(false, self.headings), (true, self.vague_headings)].into_iter().find_map(|(vague, headings)| {
            let place = headings.split_ascii_whitespace().position(|heading| heading == gist)?;
            Some(Fit { vague, place: if self.content == Content::Amount { 0 } else { place } })
        })
    }

    /// Whether the text is one of this field's headings.
    pub(crate) fn is_headed(&self, text: &str) -> bool {
        self.fit(&gist(text)).is_some()
    }
}

impl Content {
    /// Whether the cell looks the part.
    pub(crate) fn fits(self, cell: Cell<'_>) -> bool {
        match (self, cell) {
            (Self::OfferId, Cell::Text(text)) => text.parse::<OfferId>().is_ok_and(|id| id.is_adobe()),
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

/// What a heading says, without its currency, its month and its fillers: "DTP per Year (EUR)" is `dtp`.
pub(super) fn gist(heading: &str) -> String {
    // "TXn" and "MwSt" are one word each, whatever their capitals suggest.
    let heading = heading.replace("TXn", "txn").replace("MwSt", "mwst").replace("US$", "");
    let mut words = lasting_words(&heading);
    words.retain(|word| {
        !currency::is_sign(word) && !FILLERS.split_ascii_whitespace().any(|filler| filler == word)
    });
    words.concat()
}

/// Whether the text labels a sum.
pub(crate) fn is_total(text: &str) -> bool {
    const TOTALS: &str = "total totals subtotal sum average count summe gesamt gesamtsumme zwischensumme ergebnis \
                          gesamtergebnis totaal subtotaal totale subtotale totaux totalt summa yhteensa 合計 小計 総計";
    words(text).iter().any(|word| TOTALS.split_ascii_whitespace().any(|total| total == word))
}
