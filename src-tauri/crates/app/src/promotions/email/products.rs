//! The products that a code covers.

use std::collections::BTreeSet;

use pricedesk_core::{Offer, ProductId, Segment};

use super::{
    Reading,
    names::{EDITIONS, Mention, Names, edition_of, product_id},
    text::{NEGATIONS, Sentence, Word},
};

pub(super) const EXCLUSIONS: &str = "except, excluding, excludes, excluded, exclusions, apart from, other than, \
    but not, not valid for, not valid on, not apply, not for, not on, not available, not eligible, not included, \
    außer, ausser, ausgenommen, ausgeschlossen, ausnahme, ausnahmen, nicht für, nicht auf, nicht gültig, nicht enthalten";
const EVERY_PRODUCT: &str = "all products, all adobe products, every product, every adobe product, any product, \
    any adobe product, everything, alle produkte, alle adobe produkte, allen produkten, sämtliche produkte, \
    gesamte sortiment, gesamte adobe sortiment, auf alles";
/// After a name, these make it what the customer must own already.
const OWNERS: &str = "customers, users, owners, subscribers, kunden, nutzer, anwender, bestandskunden";
const LANGUAGES: &str = "language, languages, multilanguage, english, german, sprache, sprachversion, englisch, \
    englische, deutsch, deutsche, mehrsprachig";
/// Names that stand for a family as often as for the product that a list calls so.
const FAMILIES: [&str; 1] = ["acrobat"];
/// After a name, one of these makes it another product's, in whatever letter case.
const VARIANTS: &str =
    "pro, standard, studio, plus, premium, classic, elements, express, sign, reader, edition";
/// Capitalised words that may stand beside a name without being part of one.
const NEIGHBOURS: &str = "licences, licenses, licence, license, seats, subscriptions, plans, promo, promotion, offer, \
    deal, this, code, until, through, from, with, for, and, or, at, is, now, off, only, valid, use, save, ends, lizenzen, \
    lizenz, abos, aktion, angebot, rabatt, aktionscode, bis, mit, gültig, nur, sie, education, government, commercial";
const CONJUNCTIONS: &str = "and, or, &, und, oder, sowie";
const ONLY: &str = "only, exclusively, limited, nur, ausschließlich";
const SEGMENTS: [(&str, &str); 3] = [
    ("COM", "commercial, kommerziell, kommerzielle, gewerbliche"),
    ("EDU", "education, edu, educational, schools, bildung, bildungseinrichtungen, schulen, hochschulen"),
    ("GOV", "government, gov, behörden"),
];

#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) enum Cover {
    Every,
    Only(BTreeSet<ProductId>),
}

/// The words that leave the products open, and why.
struct Doubt(String, String);

fn doubt<T>(sentence: &Sentence<'_>, why: impl Into<String>) -> Result<T, Doubt> {
    Err(Doubt(sentence.quote(), why.into()))
}

pub(super) fn read(sentences: &[Sentence<'_>], offers: &[Offer]) -> Reading<Cover> {
    cover(sentences, &Names::new(offers)).unwrap_or_else(|Doubt(words, why)| Reading::blank(vec![words], why))
}

fn cover<'a>(sentences: &[Sentence<'_>], names: &'a Names<'a>) -> Result<Reading<Cover>, Doubt> {
    let limits = Limits::of(sentences)?;
    let ids = |sentence: &Sentence<'_>| sentence.words.iter().filter_map(product_id).collect::<BTreeSet<_>>();
    let all_ids: BTreeSet<_> = sentences.iter().flat_map(ids).collect();
    let (mut covered, mut words, mut left_out) = (all_ids.clone(), Vec::new(), None);
    let mut asides = Vec::new();
    for sentence in sentences {
        let mentions = names.mentions(sentence);
        if mentions.is_empty() && ids(sentence).is_empty() {
            continue;
        }
        if is_negated(sentence) {
            return doubt(sentence, "The e-mail leaves products out. Choose those that remain.");
        }
        if !is_enumeration(sentence, &mentions) {
            return doubt(sentence, "One of these may be a condition, and not discounted itself.");
        }
        if mentions.windows(2).any(|pair| {
            pair[0].name != pair[1].name && !pair[0].editions.is_empty() && pair[1].editions.is_empty()
        }) {
            return doubt(sentence, "It is unclear whether the edition holds for each of these.");
        }
        words.extend(
            sentence.words.iter().filter(|word| product_id(word).is_some()).map(|word| word.text.to_owned()),
        );
        for mention in &mentions {
            // An id says more exactly what the name beside it means.
            let named = mention.longer.iter().copied().chain([mention.exact]).flatten();
            if named.flat_map(|named| &named.offers).any(|offer| all_ids.contains(&offer.id.product())) {
                continue;
            }
            if sentence.is_about_the_offer() || sentences.len() == 1 {
                check_neighbours(sentence, mention, &mentions)?;
                covered.extend(products_of(sentence, mention, &limits)?);
                words.push(sentence.quote_of(mention.places.clone()));
                left_out = left_out.or((mention.editions.is_empty()
                    && !mention.exact.is_empty()
                    && !mention.longer.is_empty())
                .then(|| mention.longer_labels()));
            } else {
                asides.push((sentence, products_of(sentence, mention, &limits).unwrap_or_default()));
            }
        }
    }
    if let Some((sentence, _)) = asides.iter().find(|(_, products)| products.is_disjoint(&covered)) {
        return doubt(sentence, "The e-mail does not say whether the code covers this.");
    }
    let every = sentences
        .iter()
        .filter(|sentence| sentence.is_about_the_offer())
        .find_map(|sentence| Some((sentence, sentence.find(0..sentence.words.len(), EVERY_PRODUCT)?)));
    if let Some((sentence, places)) = every {
        let limit = sentences.iter().find(|other| other.says(EXCLUSIONS) || other.says(ONLY));
        let is_narrowed = sentence.has_at(places.end, "in, of, from, that, listed, below, der, aus, von");
        return match limit {
            Some(limit) => doubt(limit, "This may leave products out. Choose what the code covers."),
            None if is_narrowed
                || is_negated(sentence)
                || !covered.is_empty()
                || limits != Limits::default() =>
            {
                doubt(sentence, "This may not mean every product. Choose what the code covers.")
            }
            None => Ok(Reading::found(Cover::Every, vec![sentence.quote_of(places)])),
        };
    }
    if covered.is_empty() {
        return Ok(Reading::blank(Vec::new(), "The e-mail names no product of the list in use."));
    }
    words.extend(limits.words);
    let mut seen = BTreeSet::new();
    words.retain(|words| seen.insert(words.clone()));
    let mut reading = Reading::found(Cover::Only(covered), words);
    reading.source.doubt = left_out.map(|labels| format!("Not included: {labels}."));
    Ok(reading)
}

fn is_negated(sentence: &Sentence<'_>) -> bool {
    sentence.says(EXCLUSIONS) || sentence.says(NEGATIONS)
}

/// Whether the sentence names its products on an equal footing, unlike "Buy Photoshop and get 10% off Illustrator".
fn is_enumeration(sentence: &Sentence<'_>, mentions: &[Mention<'_>]) -> bool {
    let words = &sentence.words;
    let only_joins = |word: &Word<'_>| {
        word.is(CONJUNCTIONS) || word.is("adobe, –, on, auf, für") || product_id(word).is_some()
    };
    let are_joined = mentions.windows(2).all(|pair| {
        pair[0].name == pair[1].name || words[pair[0].places.end..pair[1].places.start].iter().all(only_joins)
    });
    // What the discount is "off" may be a product that the list lacks.
    let is_off_another = (1..words.len()).any(|at| {
        let name = at + usize::from(words[at].is("adobe"));
        words[at - 1].is("off, auf")
            && words[at - 1].runs_on()
            && words
                .get(name)
                .is_some_and(|word| word.is_capitalised() && !word.is(NEIGHBOURS) && !word.is("all, ihre"))
            && mentions.iter().all(|mention| mention.places.start != name)
    });
    let names_owners = mentions.iter().any(|mention| sentence.has_at(mention.places.end, OWNERS));
    are_joined && !is_off_another && !names_owners
}

/// Refuses "Acrobat Studio" where the list has only "Acrobat", and "Photoshop and Firefly" where it has no Firefly.
fn check_neighbours(
    sentence: &Sentence<'_>,
    mention: &Mention<'_>,
    all: &[Mention<'_>],
) -> Result<(), Doubt> {
    let (words, start, end) = (&sentence.words, mention.places.start, mention.places.end);
    let is_strange = |at: usize| {
        let is_known = all.iter().any(|other| {
            other.places.contains(&at) || (other.places.start == at + 1 && words[at].is("adobe"))
        });
        words.get(at).is_some_and(|word| {
            !is_known
                && (word.is_capitalised() || word.is(VARIANTS))
                && !word.is(NEIGHBOURS)
                && product_id(word).is_none()
        })
    };
    let is_item = |at: usize| words[at].gap.contains([',', '/', '-', '•', '*']);
    let after = end + usize::from(sentence.has_at(end, CONJUNCTIONS));
    let start = start - usize::from(sentence.before(start, 1, "adobe").is_some());
    let before = match start.checked_sub(1) {
        Some(at) if words[at].is(CONJUNCTIONS) => at.checked_sub(1),
        at => at.filter(|at| is_item(*at) && !words[*at].gap.contains(':')),
    };
    if ((words[end - 1].runs_on() || is_item(end - 1)) && is_strange(after)) || before.is_some_and(is_strange)
    {
        return doubt(sentence, "This may name a product that the list lacks, or calls otherwise.");
    }
    Ok(())
}

fn products_of(
    sentence: &Sentence<'_>,
    mention: &Mention<'_>,
    limits: &Limits,
) -> Result<BTreeSet<ProductId>, Doubt> {
    let quote = sentence.quote_of(mention.places.clone());
    let is_family = mention.editions.is_empty() && FAMILIES.contains(&mention.name.join(" ").as_str());
    let named = match (mention.exact, &mention.longer[..]) {
        ([], [only]) => *only,
        (exact @ [_, ..], longer) if longer.is_empty() || !is_family => exact,
        _ => {
            return Err(Doubt(
                quote,
                format!("This could mean several products: {}.", mention.longer_labels()),
            ));
        }
    };
    let editions = if mention.editions.is_empty() { &limits.editions } else { &mention.editions };
    let offers = named
        .iter()
        .filter(|named| {
            editions.is_empty() || named.edition.as_ref().is_none_or(|own| editions.contains(own))
        })
        .flat_map(|named| &named.offers)
        .filter(|offer| {
            limits.segments.is_empty() || offer.id.segment().is_none_or(|own| limits.segments.contains(&own))
        });
    let products: BTreeSet<_> = offers.map(|offer| offer.id.product()).collect();
    if products.is_empty() {
        return Err(Doubt(
            quote,
            "The list lacks this in the edition or segment that the e-mail names.".into(),
        ));
    }
    Ok(products)
}

/// The editions and segments that the whole e-mail is limited to. None means any.
#[derive(Debug, Default, PartialEq, Eq)]
struct Limits {
    editions: Vec<String>,
    segments: Vec<Segment>,
    words: Vec<String>,
}

impl Limits {
    fn of(sentences: &[Sentence<'_>]) -> Result<Self, Doubt> {
        let mut limits = Self::default();
        for sentence in
            sentences.iter().filter(|it| it.is_about_the_offer() || it.says(ONLY) || it.says(EXCLUSIONS))
        {
            if sentence.says(LANGUAGES) {
                return doubt(sentence, "The code may be for some languages only. Choose its products.");
            }
            let segments = SEGMENTS.iter().filter(|(_, words)| sentence.says(words));
            let segments: Vec<Segment> = segments.filter_map(|(code, _)| code.parse().ok()).collect();
            // "Team" and "business" are too common as words to count away from a product's name.
            let editions =
                sentence.words.iter().filter(|word| word.is(EDITIONS) && !word.is("team, business"));
            let editions: Vec<_> = editions.map(edition_of).collect();
            if segments.is_empty() && editions.is_empty() {
                continue;
            }
            if is_negated(sentence) {
                return doubt(sentence, "The e-mail leaves some licences out. Choose those that remain.");
            }
            if sentence.says("also, too, auch") {
                return doubt(sentence, "It is unclear which editions and segments the code covers.");
            }
            if !segments.is_empty() || sentence.says(ONLY) {
                limits.words.push(sentence.quote());
            }
            limits.segments.extend(segments);
            limits.editions.extend(editions);
        }
        Ok(limits)
    }
}
