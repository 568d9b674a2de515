//! A price list's products, by the names that an e-mail would call them.

use std::{
    collections::{BTreeMap, BTreeSet, HashMap},
    ops::Range,
};

use pricedesk_core::{Offer, OfferId, ProductId};

use super::text::{Sentence, Word, words};

pub(super) const EDITIONS: &str = "teams, team, enterprise, business";
/// Lists and e-mails add these to a name, or leave them out, as they please.
const NOISE: &str = "adobe, cc, dc, –";
/// The first words of names that are ordinary words too.
const EVERYDAY_WORDS: &str = "after, sign, express, stock, animate, audition, dimension, captivate, creative, \
    technical, generative, substance, ai, spark, premiere, fresco, all, the";
/// Words that lead up to a product.
const LEADS: &str = "off, on, for, and, or, &, except, excluding, auf, für, und, oder, sowie, außer";

/// The offers that share a name, apart from their edition, language and the like.
pub(super) struct Names<'a>(BTreeMap<Vec<String>, Vec<Named<'a>>>);

pub(super) struct Named<'a> {
    /// The name as the list spells it, up to where it starts to say more than the product.
    pub(super) label: &'a str,
    pub(super) edition: Option<String>,
    pub(super) offers: Vec<&'a Offer>,
}

/// Words of a sentence with which one or more names begin.
pub(super) struct Mention<'a> {
    pub(super) places: Range<usize>,
    pub(super) name: Vec<String>,
    pub(super) editions: Vec<String>,
    /// The products of just that name.
    pub(super) exact: &'a [Named<'a>],
    /// The products whose names go on, a slice for each name.
    pub(super) longer: Vec<&'a [Named<'a>]>,
}

impl<'a> Names<'a> {
    pub(super) fn new(offers: &'a [Offer]) -> Self {
        let mut by_text: HashMap<&str, Vec<&Offer>> = HashMap::new();
        for offer in offers {
            by_text.entry(&offer.product).or_default().push(offer);
        }
        let mut names: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for (text, offers) in by_text {
            // A distributor's name runs on, as in "Photoshop ALL MLP License" and "Photoshop; English".
            let ends = ["(", ";", ",", " / ", " ALL "].iter().filter_map(|mark| text.find(mark));
            let label = text[..ends.min().unwrap_or(text.len())].trim();
            let words = words(label);
            let (mut name, mut at) = (Vec::new(), 0);
            while let Some(word) = words.get(at) {
                let edition = editions_at(&words, at).len();
                name.extend((edition == 0 && !word.is(NOISE)).then(|| word.lower.clone()));
                at += edition.max(1);
            }
            let edition = self::words(text).iter().rfind(|word| word.is(EDITIONS)).map(edition_of);
            names.entry(name).or_default().push(Named { label, edition, offers });
        }
        Self(names)
    }

    pub(super) fn mentions(&'a self, sentence: &Sentence<'_>) -> Vec<Mention<'a>> {
        let mut mentions = Vec::new();
        let mut at = 0;
        while at < sentence.words.len() {
            let mention = self.longest_at(sentence, at).filter(|mention| !is_prose(sentence, mention));
            at = mention.as_ref().map_or(at + 1, |mention| mention.places.end);
            mentions.extend(mention);
        }
        mentions
    }

    fn longest_at(&'a self, sentence: &Sentence<'_>, start: usize) -> Option<Mention<'a>> {
        let words = &sentence.words;
        let (mut name, mut editions) = (Vec::new(), Vec::new());
        let mut longest = None;
        let mut at = start;
        while let Some(word) =
            words.get(at).filter(|_| at == start || !words[at - 1].gap.contains([',', ':']))
        {
            let edition = editions_at(words, at);
            if at > start && !edition.is_empty() {
                editions.extend(edition.iter().filter(|word| word.is(EDITIONS)).map(edition_of));
                at += edition.len();
            } else if at > start && word.is(NOISE) {
                at += 1;
                if word.is("adobe, –") {
                    continue;
                }
            } else {
                name.push(word.lower.clone());
                if self.beginning_with(&name).next().is_none() {
                    break;
                }
                at += 1;
                // "Lightroom with" is on the way to a name, but is none.
                if word.is("with, for") {
                    continue;
                }
            }
            longest = Some((at, name.clone(), editions.clone()));
        }
        let (end, name, editions) = longest?;
        let longer = self.beginning_with(&name).filter(|(other, _)| **other != name);
        Some(Mention {
            places: start..end,
            exact: self.0.get(&name).map_or(&[], Vec::as_slice),
            longer: longer.map(|(_, named)| named.as_slice()).collect(),
            name,
            editions,
        })
    }

    fn beginning_with<'b>(
        &'a self,
        name: &'b [String],
    ) -> impl Iterator<Item = (&'a Vec<String>, &'a Vec<Named<'a>>)> + use<'a, 'b> {
        self.0.range(name.to_vec()..).take_while(move |(other, _)| other.starts_with(name))
    }
}

impl Mention<'_> {
    /// A few of the names that go on, for a sentence.
    pub(super) fn longer_labels(&self) -> String {
        let labels: BTreeSet<_> =
            self.longer.iter().filter_map(|named| named.iter().map(|it| it.label).min()).collect();
        let more = if labels.len() > 3 { " and others" } else { "" };
        format!("{}{more}", Vec::from_iter(labels.into_iter().take(3)).join(", "))
    }
}

/// Whether a lone word such as "Sign" or "After" is used in its ordinary sense.
fn is_prose(sentence: &Sentence<'_>, mention: &Mention<'_>) -> bool {
    let at = mention.places.start;
    let word = &sentence.words[at];
    if mention.places.len() > 1 || !word.is(EVERYDAY_WORDS) || sentence.before(at, 1, "adobe").is_some() {
        return false;
    }
    let is_led = at > 0 && (sentence.words[at - 1].is(LEADS) || !sentence.words[at - 1].runs_on());
    !(word.is_capitalised() && is_led && !mention.exact.is_empty()) || sentence.has_at(at + 1, "in, up, your")
}

/// The words at `at` that name editions, such as "for teams and enterprise".
fn editions_at<'a, 'b>(words: &'a [Word<'b>], at: usize) -> &'a [Word<'b>] {
    let has = |place: usize, phrases| words.get(place).is_some_and(|word| word.is(phrases));
    let (mut end, mut next) = (at, at);
    loop {
        next += usize::from(has(next, "for, für"));
        if !has(next, EDITIONS) {
            return &words[at..end];
        }
        end = next + 1;
        next = end + usize::from(has(end, "and, or, &, und, oder"));
    }
}

pub(super) fn edition_of(word: &Word<'_>) -> String {
    if word.is("team") { "teams".into() } else { word.lower.clone() }
}

/// The product of an offer id of Adobe's, or of its first ten characters.
pub(super) fn product_id(word: &Word<'_>) -> Option<ProductId> {
    word.text.get(..8)?.parse::<u32>().ok()?;
    let text = if word.text.len() == 10 { format!("{}01A12", word.text) } else { word.text.to_owned() };
    text.parse().ok().filter(OfferId::is_adobe).map(|id| id.product())
}
