use jiff::civil::Date;
use pricedesk_core::{Currency, Decimal, Money, Percent};
use pure_rust_locales::{Locale, locale_match};

use super::Paper;

const NO_BREAK: &str = "\u{a0}";
const LETTER_REGIONS: [&str; 10] = ["US", "CA", "MX", "PR", "PH", "CL", "CO", "CR", "GT", "VE"];

/// How a locale writes numbers and dates.
#[derive(Debug, Clone)]
pub(super) struct Notation {
    decimal_mark: &'static str,
    group_mark: &'static str,
    currency_first: bool,
    date_pattern: String,
}

impl Notation {
    pub(super) fn of(name: &str) -> Self {
        let (locale, english) = find(name);
        // The marks for money, as some locales group no other numbers.
        let group_mark = locale_match!(locale => LC_MONETARY::MON_THOUSANDS_SEP);
        Self {
            decimal_mark: if locale_match!(locale => LC_MONETARY::MON_DECIMAL_POINT) == "," {
                ","
            } else {
                "."
            },
            group_mark: if group_mark.trim().is_empty() { NO_BREAK } else { group_mark },
            currency_first: locale_match!(locale => LC_MONETARY::P_CS_PRECEDES) == 1,
            date_pattern: date_pattern(locale_match!(locale => LC_TIME::D_FMT), english),
        }
    }

    pub(super) fn number(&self, value: Decimal) -> String {
        let digits = value.abs().to_string();
        let (whole, fraction) = digits.split_once('.').unwrap_or((&digits, ""));
        let mut text = String::from(if value < Decimal::ZERO { "-" } else { "" });
        for (place, digit) in whole.char_indices() {
            if place > 0 && (whole.len() - place).is_multiple_of(3) {
                text.push_str(self.group_mark);
            }
            text.push(digit);
        }
        if fraction.is_empty() { text } else { text + self.decimal_mark + fraction }
    }

    /// An amount with its currency's code, which unlike `$` names one currency.
    pub(super) fn money(&self, amount: Money, currency: Currency) -> String {
        let number = self.number(currency.pad(amount).decimal());
        if self.currency_first {
            format!("{currency}{NO_BREAK}{number}")
        } else {
            format!("{number}{NO_BREAK}{currency}")
        }
    }

    pub(super) fn percent(&self, percent: Percent) -> String {
        self.number(percent.decimal().normalize()) + "%"
    }

    pub(super) fn date(&self, date: Date) -> String {
        date.strftime(&self.date_pattern).to_string().replace(' ', NO_BREAK)
    }
}

impl Paper {
    /// The paper that is in the printers of a locale.
    pub fn usual_in(locale: &str) -> Self {
        if LETTER_REGIONS.contains(&split(locale).1.as_str()) { Self::Letter } else { Self::A4 }
    }
}

/// The language and the region of `de-AT`, `de_AT.UTF-8` or `zh-Hans-CN`.
fn split(name: &str) -> (String, String) {
    let mut parts = name.split(['.', '@']).next().unwrap_or_default().split(['-', '_']);
    let language = parts.next().unwrap_or_default().to_ascii_lowercase();
    (language, parts.find(|part| part.len() == 2).unwrap_or_default().to_ascii_uppercase())
}

/// The nearest known locale, and whether its language is English.
fn find(name: &str) -> (Locale, bool) {
    let (language, region) = split(name);
    let known = [region, language.to_ascii_uppercase()]
        .into_iter()
        .find_map(|region| Locale::try_from(format!("{language}_{region}").as_str()).ok());
    known.map_or((Locale::en_US, true), |locale| (locale, language == "en"))
}

/// English names the month, as its readers disagree on what 03/04 means. Other languages get digits,
/// since a month's name would not match the English around it.
fn date_pattern(local: &str, english: bool) -> String {
    let first_field = local.split('%').nth(1).and_then(|field| field.chars().find(char::is_ascii_alphabetic));
    let numeric = local.chars().all(|character| "%dmyY./- ".contains(character));
    match first_field {
        Some('m') if english => "%b %-d, %Y".into(),
        _ if english => "%-d %b %Y".into(),
        Some(_) if numeric => local.replace("%y", "%Y"),
        Some('d' | 'e') => "%d.%m.%Y".into(),
        _ => "%Y-%m-%d".into(),
    }
}
