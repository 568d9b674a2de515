//! How a locale writes numbers (ICU4X), and dates and the place of a currency (the GNU C library's locale data).

use icu_decimal::DecimalFormatter;
use jiff::civil::Date;
use pricedesk_core::{Country, Currency, Decimal, Language};
use pure_rust_locales::{Locale, locale_match};

const NO_BREAK: &str = "\u{a0}";

#[derive(Debug, Clone)]
pub(super) struct Notation {
    numbers: Option<DecimalFormatter>,
    currency_first: bool,
    date_pattern: String,
    months: &'static [&'static str],
}

impl Notation {
    /// `language` is that of the words around the figures.
    pub(super) fn of(name: &str, language: Language) -> Self {
        let (tag, locale) = nearest(name);
        let in_language = if tag.starts_with(language.code()) { locale } else { nearest(language.code()).1 };
        let latin_digits = format!("{tag}-u-nu-latn").parse::<icu_locale_core::Locale>();
        Self {
            numbers: latin_digits
                .ok()
                .and_then(|it| DecimalFormatter::try_new(it.into(), Default::default()).ok()),
            currency_first: locale_match!(locale => LC_MONETARY::P_CS_PRECEDES) == 1,
            date_pattern: date_pattern(locale_match!(locale => LC_TIME::D_FMT), &tag, language),
            months: locale_match!(in_language => LC_TIME::MON),
        }
    }

    pub(super) fn number(&self, value: Decimal) -> String {
        let digits = value.abs().to_string();
        let local = self.numbers.as_ref().zip(digits.parse::<icu_decimal::input::Decimal>().ok());
        let text = local.map_or(digits, |(numbers, value)| numbers.format(&value).to_string());
        // In print, the narrow space is hard to see and the straight apostrophe is out of place.
        let text = text.replace('\u{202f}', NO_BREAK).replace('\'', "’");
        if value < Decimal::ZERO { format!("-{text}") } else { text }
    }

    pub(super) fn beside_currency(&self, number: &str, currency: Currency) -> String {
        if self.currency_first {
            format!("{currency}{NO_BREAK}{number}")
        } else {
            format!("{number}{NO_BREAK}{currency}")
        }
    }

    pub(super) fn date(&self, date: Date) -> String {
        date.strftime(&self.date_pattern).to_string().replace(' ', NO_BREAK)
    }

    pub(super) fn month_name(&self, date: Date) -> &'static str {
        self.months.get(date.month() as usize - 1).copied().unwrap_or_default()
    }
}

/// The locale of a customer's documents: their language in their country, where it is spoken there. Otherwise it
/// is the user's own, for English or the user's language, and else that of the language's home country.
pub fn locale_for(language: Language, country: Option<Country>, users: &str) -> String {
    let code = language.code();
    match country.filter(|country| known(code, country.as_str()).is_some()) {
        Some(country) => format!("{code}-{country}"),
        None if language == Language::En || split(users).0 == code => users.into(),
        None => nearest(code).0,
    }
}

/// A country's name for an address: in the reader's language where it is spoken there, and else in English, which
/// every post reads. A code that names no country stays as it is.
pub fn country_name(country: Country, language: Language) -> String {
    let code = country.as_str();
    let own =
        known(language.code(), code).and_then(|locale| locale_match!(locale => LC_ADDRESS::COUNTRY_NAME));
    let english = match code {
        // The library's names for these are formal or outdated, and no envelope has them.
        "GB" => "United Kingdom",
        "KR" => "South Korea",
        "MK" => "North Macedonia",
        "TW" => "Taiwan",
        "XK" => "Kosovo",
        _ => code.parse::<iso_country::Country>().map_or(code, |it| it.name()),
    };
    own.unwrap_or(english).into()
}

/// The country of a locale such as `de-AT`.
pub fn country_of(locale: &str) -> Option<Country> {
    split(locale).1.parse().ok()
}

/// The language and the region of `de-AT`, `de_AT.UTF-8` or `zh-Hans-CN`.
pub(crate) fn split(name: &str) -> (String, String) {
    let mut parts = name.split(['.', '@']).next().unwrap_or_default().split(['-', '_']);
    let language = parts.next().unwrap_or_default().to_ascii_lowercase();
    (language, parts.find(|part| part.len() == 2).unwrap_or_default().to_ascii_uppercase())
}

fn known(language: &str, region: &str) -> Option<Locale> {
    Locale::try_from(format!("{language}_{region}").as_str()).ok()
}

/// The nearest known locale, with its tag.
fn nearest(name: &str) -> (String, Locale) {
    let (language, region) = split(name);
    let home = if language == "ja" { "JP".into() } else { language.to_ascii_uppercase() };
    [region, home]
        .into_iter()
        .find_map(|region| Some((format!("{language}-{region}"), known(&language, &region)?)))
        .unwrap_or(("en-US".into(), Locale::en_US))
}

/// English names the month, as its readers disagree on what 03/04 means. Other locales get digits, and the whole year.
fn date_pattern(local: &str, tag: &str, language: Language) -> String {
    let english = tag.starts_with("en-");
    let first_field = local.split('%').nth(1).and_then(|field| field.chars().find(char::is_ascii_alphabetic));
    let numeric = local.chars().all(|character| "%dmyY./- ".contains(character));
    match first_field {
        Some('m') if english => "%b %-d, %Y".into(),
        _ if english => "%-d %b %Y".into(),
        _ if language == Language::Ja && tag.starts_with("ja-") => {
            local.replace("%m", "%-m").replace("%d", "%-d")
        }
        // The data gives Austria, Belgium and Luxembourg the year first, as no letter there does.
        _ if tag.starts_with("de-") => "%d.%m.%Y".into(),
        Some(_) if numeric => local.replace("%y", "%Y").replace(". ", "."),
        Some('d' | 'e') => "%d.%m.%Y".into(),
        _ => "%Y-%m-%d".into(),
    }
}
