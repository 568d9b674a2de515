//! Picks a promotion's terms out of a pasted e-mail, for the user to check.
//!
//! Whatever the text says in two ways is left blank: a gap in the form is seen, a wrong guess is not.

use std::collections::BTreeSet;

use pricedesk_core::{Currency, Money, OfferId, Percent, PriceList, ProductId};
use serde::Serialize;
use ts_rs::TS;

use crate::{App, Date, Error, Result};

const LONGEST_EMAIL: usize = 20_000;
const DATE_FORMATS: [&str; 6] = ["%Y-%m-%d", "%d.%m.%Y", "%d %B %Y", "%d %b %Y", "%B %d %Y", "%b %d %Y"];
/// After one of these, a product that is named may be one that is left out.
const EXCEPTION_WORDS: [&str; 6] = ["except", "excluding", "excludes", "excluded", "außer", "ausgenommen"];
/// A promotion's amount is for a whole term.
const MONTHLY_WORDS: [&str; 3] = ["month", "monthly", "mo"];
const START_WORDS: [&str; 6] = ["from", "starts", "starting", "begins", "ab", "vom"];

/// What could be read without doubt.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct EmailTerms {
    pub code: Option<String>,
    pub percent: Option<Percent>,
    pub amount_off: Option<Money>,
    /// The currency of `amount_off`, unless its sign stands for several.
    pub currency: Option<Currency>,
    #[ts(type = "string | null")]
    pub start: Option<Date>,
    #[ts(type = "string | null")]
    pub end: Option<Date>,
    pub products: Vec<ProductId>,
}

impl App {
    /// Reads an e-mail's text. Products are recognised by their offer ids, and by their names in `list`.
    pub fn read_promotion_email(&self, text: &str, list: Option<u32>) -> Result<EmailTerms> {
        if text.chars().count() > LONGEST_EMAIL {
            return Err(Error::input(
                "email-too-long",
                "That text is very long. Paste only the part about the promotion.",
            ));
        }
        let spaced = ["%", "$", "€", "£", "¥"]
            .iter()
            .fold(text.to_owned(), |text, sign| text.replace(sign, &format!(" {sign} ")));
        let words = words(&spaced);
        let ids = words.iter().filter_map(|word| word.parse::<OfferId>().ok()).filter(OfferId::is_adobe);
        let mut products: BTreeSet<_> = ids.map(|id| id.product()).collect();
        if let Some(list) = list.filter(|_| products.is_empty()) {
            products = named_products(&words, &*self.load_list(list)?);
        }
        let mentions = |wanted: &[&str]| {
            let lower = text.to_lowercase();
            lower.split(|c: char| !c.is_alphabetic()).any(|word| wanted.contains(&word))
        };
        if mentions(&EXCEPTION_WORDS) {
            products.clear();
        }
        let (start, end) = period(&words);
        let percent = sole(words.windows(2).filter(|pair| pair[1] == "%").filter_map(|pair| figure(pair[0])));
        let amount = sole(words.windows(3).filter_map(amount_off));
        Ok(EmailTerms {
            code: code(&words),
            percent: percent.filter(|_| amount.is_none()),
            amount_off: amount
                .filter(|_| percent.is_none() && !mentions(&MONTHLY_WORDS))
                .map(|(amount, _)| amount),
            currency: amount.and_then(|(_, currency)| currency),
            start,
            end,
            products: products.into_iter().collect(),
        })
    }
}

fn words(text: &str) -> Vec<&str> {
    let is_punctuation = |c: char| !c.is_alphanumeric() && !"%$€£¥".contains(c);
    text.split_whitespace()
        .map(|word| word.trim_matches(is_punctuation))
        .filter(|word| !word.is_empty())
        .collect()
}

/// The value, if every mention agrees.
fn sole<T: PartialEq>(mut mentions: impl Iterator<Item = T>) -> Option<T> {
    let first = mentions.next()?;
    mentions.all(|other| other == first).then_some(first)
}

fn code(words: &[&str]) -> Option<String> {
    let is_code = |word: &&str| {
        word.len() >= 4
            && word.chars().all(|c| c.is_ascii_uppercase() || c.is_ascii_digit() || "_-".contains(c))
            && word.chars().any(|c| c.is_ascii_uppercase())
            && !word.parse().is_ok_and(|id: OfferId| id.is_adobe())
    };
    let labels = words.iter().enumerate().filter(|(_, word)| word.to_lowercase().ends_with("code"));
    let labelled: Vec<_> =
        labels.filter_map(|(at, _)| words.iter().copied().skip(at + 1).take(2).find(is_code)).collect();
    let joined = words.iter().copied().filter(is_code).filter(|word| word.contains('_'));
    if labelled.is_empty() { sole(joined) } else { sole(labelled.into_iter()) }.map(str::to_owned)
}

/// A number with at most two decimals after either mark. Three could be thousands.
fn figure<T: std::str::FromStr>(word: &str) -> Option<T> {
    let (whole, fraction) = word.split_once(['.', ',']).unwrap_or((word, "0"));
    let plain = fraction.len() <= 2 && whole.chars().chain(fraction.chars()).all(|c| c.is_ascii_digit());
    word.replace(',', ".").parse().ok().filter(|_| plain)
}

/// `$ 20 off` or `20 EUR off`.
fn amount_off(words: &[&str]) -> Option<(Money, Option<Currency>)> {
    let [first, second, off] = words else { return None };
    let (amount, unit) =
        figure(first).map(|amount| (amount, second)).or_else(|| Some((figure(second)?, first)))?;
    let currency = match *unit {
        "$" | "¥" => None,
        "€" => "EUR".parse().ok(),
        "£" => "GBP".parse().ok(),
        code if code.chars().all(|c| c.is_ascii_uppercase()) => Some(code.parse().ok()?),
        _ => return None,
    };
    off.eq_ignore_ascii_case("off").then_some((amount, currency))
}

/// The first and the last day. A lone date is the last, unless the words before it say otherwise.
fn period(words: &[&str]) -> (Option<Date>, Option<Date>) {
    let (mut dates, mut starts) = (BTreeSet::new(), false);
    for at in 0..words.len() {
        if let Some(date) = [1, 3].iter().find_map(|length| date(words.get(at..at + length)?)) {
            let mut before = words.iter().take(at).rev().take(2);
            starts |= before.any(|word| START_WORDS.contains(&word.to_lowercase().as_str()));
            dates.insert(date);
        }
    }
    match Vec::from_iter(dates)[..] {
        [start] if starts => (Some(start), None),
        [end] => (None, Some(end)),
        [start, end] => (Some(start), Some(end)),
        _ => (None, None),
    }
}

/// A date with slashes is not read: its day and month could be either way round.
fn date(words: &[&str]) -> Option<Date> {
    let plain = words.iter().map(|word| match word.split_at_checked(word.len().saturating_sub(2)) {
        Some((day, "st" | "nd" | "rd" | "th")) if day.parse::<u8>().is_ok() => day,
        _ => word,
    });
    let text = plain.collect::<Vec<_>>().join(" ");
    DATE_FORMATS
        .iter()
        .find_map(|format| Date::strptime(format, &text).ok().filter(|date| date.year() >= 2000))
}

/// "Photoshop" names every edition, and "Photoshop for teams" that one alone.
fn named_products(words: &[&str], list: &PriceList) -> BTreeSet<ProductId> {
    let text = format!(" {} ", words.join(" ").to_lowercase());
    let is_named = |name: &&str| {
        let name = self::words(name).join(" ").to_lowercase();
        let (stem, edition) = name.rsplit_once(" for ").unwrap_or((&name, ""));
        let edition = edition.split(' ').next().unwrap_or_default();
        let says = |phrase: String| text.contains(&format!(" {phrase} "));
        let any_edition = !["teams", "enterprise"].iter().any(|other| says(format!("{stem} for {other}")));
        says(format!("{stem} for {edition}")) || (any_edition && says(stem.to_owned()))
    };
    let names: BTreeSet<_> = list.offers.iter().map(|offer| &*offer.product).collect();
    let mut named: BTreeSet<_> = names.iter().copied().filter(is_named).collect();
    if named.is_empty() {
        // A distributor's name runs on, as in "Photoshop ALL MLP License". Its first word of its own will do.
        let is_led = |name: &&str| {
            let lead = self::words(name).into_iter().find(|word| !word.eq_ignore_ascii_case("adobe"));
            lead.is_some_and(|lead| lead.starts_with(char::is_uppercase) && words.contains(&lead))
        };
        named = names.into_iter().filter(is_led).collect();
    }
    list.offers
        .iter()
        .filter(|offer| named.contains(&*offer.product))
        .map(|offer| offer.id.product())
        .collect()
}
