//! Picks a promotion's terms out of a pasted e-mail in English or German, for the user to check.
//!
//! A value is taken only where the words around it say what it is. Anything else is left blank, with the reason:
//! the user sees a gap in the form, but may well overlook a wrong guess.

mod code;
mod dates;
mod discount;
mod names;
mod period;
mod products;
mod text;

use pricedesk_core::{Currency, Money, Percent, ProductId};
use serde::Serialize;
use ts_rs::TS;

use self::{discount::Discount, products::Cover, text::Sentence};
use crate::{App, Date, Error, Result};

const LONGEST_EMAIL: usize = 20_000;
/// Words of a sentence that limits who may use the code, or on what.
const CONDITIONS: &str = "minimum, at least, or more, new customers, first year, first order, first time, second, \
    renewal, renewals, level, mindestens, mindestmenge, neukunden, erstbestellung, ersten jahr, erste jahr, zweite, \
    verlängerung, verlängerungen, stufe";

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
    /// None means that they are not known, unless `every_product` is set.
    pub products: Vec<ProductId>,
    /// Whether the e-mail says that the code is for all products.
    pub every_product: bool,
    pub sources: EmailSources,
    /// Sentences that set a further condition, such as a minimum quantity.
    pub conditions: Vec<String>,
}

/// Where in the e-mail each term stands.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct EmailSources {
    pub code: EmailSource,
    pub discount: EmailSource,
    pub start: EmailSource,
    pub end: EmailSource,
    pub products: EmailSource,
}

/// The words that a term came from, or that put it in doubt. Empty where the e-mail is silent about it.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, TS)]
pub struct EmailSource {
    pub words: Vec<String>,
    /// Why the term is left blank, or what to check about it.
    pub doubt: Option<String>,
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
        let list = list.map(|list| self.load_list(list)).transpose()?;
        let sentences = text::sentences(text);
        let code = code::read(&sentences);
        let discount = discount::read(&sentences);
        let (start, end) = period::read(&sentences);
        let mut cover = products::read(&sentences, list.as_ref().map_or(&[], |list| &list.offers));
        if cover.value.is_some() && (code.conflicts || discount.conflicts) {
            let why = "The e-mail has several offers, and these may not all belong to one.";
            cover = Reading::blank(cover.source.words, why);
        }
        let (percent, amount_off, currency) = match discount.value {
            Some(Discount::Percent(percent)) => (Some(percent), None, None),
            Some(Discount::Amount(amount, currency)) => (None, Some(amount), currency),
            None => (None, None, None),
        };
        let conditions = sentences
            .iter()
            .filter(|sentence| sentence.says(CONDITIONS) || sentence.says(products::EXCLUSIONS));
        let conditions = conditions.map(Sentence::quote).filter(|words| !cover.source.words.contains(words));
        Ok(EmailTerms {
            code: code.value,
            percent,
            amount_off,
            currency,
            start: start.value,
            end: end.value,
            every_product: cover.value == Some(Cover::Every),
            products: match cover.value {
                Some(Cover::Only(products)) => products.into_iter().collect(),
                _ => Vec::new(),
            },
            conditions: conditions.collect(),
            sources: EmailSources {
                code: code.source,
                discount: discount.source,
                start: start.source,
                end: end.source,
                products: cover.source,
            },
        })
    }
}

/// One term, or the reason why it is blank.
struct Reading<T> {
    value: Option<T>,
    source: EmailSource,
    /// Whether the e-mail gives it in several ways.
    conflicts: bool,
}

impl<T: PartialEq> Reading<T> {
    fn silent() -> Self {
        Self { value: None, source: EmailSource::default(), conflicts: false }
    }

    fn found(value: T, words: Vec<String>) -> Self {
        Self { value: Some(value), source: EmailSource { words, doubt: None }, conflicts: false }
    }

    fn blank(words: Vec<String>, why: impl Into<String>) -> Self {
        Self { value: None, source: EmailSource { words, doubt: Some(why.into()) }, conflicts: false }
    }

    /// The first mention, if all the others agree with it.
    fn agreed(mut mentions: Vec<Self>, why_not: &str) -> Self {
        if mentions.windows(2).all(|pair| pair[0].value == pair[1].value) {
            mentions.truncate(1);
            return mentions.pop().unwrap_or_else(Self::silent);
        }
        let mut words: Vec<_> = mentions.into_iter().flat_map(|mention| mention.source.words).collect();
        words.dedup();
        Self { conflicts: true, ..Self::blank(words, why_not) }
    }
}
