//! The time that a price pays for, as headings, titles and cells name it.

use crate::read::{is_among, tokens};

pub(super) const MONTHS: &str =
    "m mo mos mon mth month months monat monate monaten mois mes meses mese mesi maand maanden";
const YEARS: &str = "y yr yrs year years annum jahr jahre an ans ano anos anno anni jaar ar";
pub(super) const MONTHLY: &str = "monthly monatlich monatliche monatlicher mtl mensuel mensuelle mensuels mensual mensuales \
                       mensile mensal maandelijks";
const YEARLY: &str = "annual annually yearly jahrlich jahrliche jahrlicher jaehrlich annuel annuelle annuels anual \
                      anuales annuale jaarlijks";
const QUARTERS: &str = "quarterly quarter quartal vierteljahrlich trimestriel trimestral";
/// How a compound word begins, as in "Monatspreis".
const MONTHLY_PREFIXES: [&str; 2] = ["monats", "maandprijs"];
const YEARLY_PREFIXES: [&str; 2] = ["jahres", "jaarprijs"];

/// What stands before the period in "per month".
pub(super) const PER: &str = "per pro par por al im je p";
/// What a price is for one of.
pub(super) const UNITS: &str =
    "user users seat licence license unit nutzer benutzer lizenz utilisateur usuario";

/// What a text says about the period of prices.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Period {
    #[default]
    Unsaid,
    Year,
    Month,
    /// The prices may well be a month's, but it takes the user to say so.
    Unclear,
}

impl Period {
    fn of(month: bool, year: bool) -> Self {
        match (month, year) {
            (true, true) => Self::Unclear,
            (true, false) => Self::Month,
            (false, true) => Self::Year,
            (false, false) => Self::Unsaid,
        }
    }

    /// This, unless it says nothing.
    pub(crate) fn or(self, other: impl FnOnce() -> Self) -> Self {
        if self == Self::Unsaid { other() } else { self }
    }

    /// The same from a witness that cannot prove prices to be a month's.
    pub(crate) fn hinted(self) -> Self {
        if self == Self::Month { Self::Unclear } else { self }
    }
}

/// The word of a heading without the period that it names, which may leave nothing.
pub(super) fn without_period(word: &str) -> &str {
    let letters = word.trim_start_matches(|c: char| c.is_ascii_digit());
    // A single letter is a period only after a number.
    if word.len() > 1 && [MONTHS, YEARS, MONTHLY, YEARLY].iter().any(|list| is_among(letters, list)) {
        return "";
    }
    ["monats", "jahres", "maand", "jaar", "月額", "年額"]
        .iter()
        .find_map(|it| word.strip_prefix(it))
        .unwrap_or(word)
}

/// A text's tokens, with words for the signs that speak of a period.
pub(super) fn spelled_out(text: &str) -> Vec<String> {
    let signs = [
        ("/月", " per month "),
        ("/年", " per year "),
        ("月額", " monatspreise "),
        ("年額", " annual "),
        ("/", " per "),
        ("%", " percent "),
    ];
    let text = text[..text.floor_char_boundary(400)].to_owned();
    tokens(&signs.iter().fold(text, |text, (sign, words)| text.replace(sign, words)))
}

/// From "per month", "/ user / year" and the like.
pub(super) fn rate_in(tokens: &[String]) -> Period {
    let per =
        |units: &str| tokens.windows(2).any(|pair| is_among(&pair[0], PER) && is_among(&pair[1], units));
    Period::of(per(MONTHS), per(YEARS))
}

/// From "monthly", "Jahrespreis", "12 months" and the like.
pub(super) fn adjective_in(tokens: &[String]) -> Period {
    let has = |words: &str, prefixes: [&str; 2], months: u32| {
        tokens.iter().any(|token| is_among(token, words) || prefixes.iter().any(|it| token.starts_with(it)))
            || tokens.windows(2).any(|pair| length(&pair[0], &pair[1]) == Some(months))
    };
    Period::of(has(MONTHLY, MONTHLY_PREFIXES, 1), has(YEARLY, YEARLY_PREFIXES, 12))
}

fn length(count: &str, unit: &str) -> Option<u32> {
    let months = if is_among(unit, MONTHS) { 1 } else { is_among(unit, YEARS).then_some(12)? };
    count.parse::<u32>().ok()?.checked_mul(months)
}

/// What a heading or a name says. In "Annual plan, per month" the rate counts.
pub(crate) fn period_in(text: &str) -> Period {
    let mut tokens = spelled_out(text);
    drop_allowance(&mut tokens);
    rate_in(&tokens).or(|| adjective_in(&tokens))
}

/// Adobe Stock's plans are named after so many assets a month, which says nothing of their prices.
pub(super) fn drop_allowance(tokens: &mut Vec<String>) {
    let is_stock = tokens.iter().any(|token| token == "stock");
    let counts = |token: &str| {
        is_among(token, "assets images credits bilder") || (is_stock && token.parse::<u32>().is_ok())
    };
    let allowance = tokens
        .windows(2)
        .position(|pair| counts(&pair[0]) && (is_among(&pair[1], PER) || is_among(&pair[1], MONTHLY)));
    if let Some(place) = allowance {
        tokens.remove(place + 1);
    }
}

/// The months of a term that a heading names, if that is neither a month nor a year: "Cost per quarter", "3-year cost".
pub(crate) fn other_term_in(heading: &str) -> Option<u32> {
    let tokens = spelled_out(heading);
    // Adobe's three-year commitments are priced by the year.
    if tokens.iter().any(|token| token.starts_with("commit")) {
        return None;
    }
    let is_short = |word: &String| word.len() <= 2;
    let counted = tokens.windows(2).filter(|pair| is_short(&pair[0]) && !is_short(&pair[1]));
    let quarter = tokens.iter().any(|token| is_among(token, QUARTERS)) && !heading.contains(char::is_numeric);
    let months = counted.filter_map(|pair| length(&pair[0], &pair[1])).next().or(quarter.then_some(3));
    months.filter(|months| ![0, 1, 12].contains(months))
}

/// The months that a cell names, if it holds nothing else: "Monthly", "User/Month", "1y", "P1M", "36 Months".
pub(crate) fn months_in(text: &str) -> Option<u32> {
    let tokens = tokens(&text[..text.floor_char_boundary(60)]);
    let rest = match &tokens[..] {
        [one, unit, rest @ ..] if one == "1" && is_among(unit, UNITS) => rest,
        all => all,
    };
    let is_filler = |word: &&str| is_among(word, "p per pro s") || is_among(word, UNITS);
    let words: Vec<&str> = rest.iter().map(String::as_str).filter(|it| !is_filler(it)).collect();
    match words[..] {
        [count, unit] => length(count, unit),
        [word] if is_among(word, MONTHLY) => Some(1),
        [word] if is_among(word, YEARLY) => Some(12),
        [word] if is_among(word, QUARTERS) => Some(3),
        [word] if is_among(word, "triennial") => Some(36),
        [word] if word.len() > 1 => length("1", word),
        _ => None,
    }
}
