//! The time that a price pays for, as headings, titles and cells name it.

use crate::read::{is_among, normalize_header, tokens};

const MONTHS: &str =
    "m mo mos mon mth month months monat monate monaten mois mes meses mese mesi maand maanden";
const YEARS: &str = "y yr yrs year years annum jahr jahre an ans ano anos anno anni jaar ar";
const MONTHLY: &str = "monthly monatlich monatliche monatlicher mtl mensuel mensuelle mensuels mensual mensuales \
                       mensile mensal maandelijks";
const YEARLY: &str = "annual annually yearly jahrlich jahrliche jahrlicher jaehrlich annuel annuelle annuels anual \
                      anuales annuale jaarlijks";
/// How a compound word begins, as in "Monatspreis".
const MONTHLY_PREFIXES: [&str; 3] = ["monats", "maandprijs", "月額"];
const YEARLY_PREFIXES: [&str; 3] = ["jahres", "jaarprijs", "年額"];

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

/// From "per month", "/ user / year" and the like.
fn rate_in(text: &str) -> Period {
    let tokens = tokens(&text.replace("/月", " per month").replace("/年", " per year").replace('/', " per "));
    // Adobe Stock's plans are named after so many assets a month.
    let counts_assets = tokens.iter().any(|token| is_among(token, "assets images credits bilder"));
    let per = |units: &str| {
        let leads = |word: &str| is_among(word, "per pro par por al im je p");
        !counts_assets && tokens.windows(2).any(|pair| leads(&pair[0]) && is_among(&pair[1], units))
    };
    Period::of(per(MONTHS), per(YEARS))
}

/// From "monthly", "Jahrespreis", "12 months" and the like.
fn adjective_in(text: &str) -> Period {
    let tokens = tokens(text);
    let has = |words: &str, prefixes: [&str; 3], months: u32| {
        tokens.iter().any(|token| is_among(token, words) || prefixes.iter().any(|it| token.starts_with(it)))
            || prefixes.iter().any(|prefix| !prefix.is_ascii() && text.contains(prefix))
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
    let text = &text[..text.floor_char_boundary(400)];
    rate_in(text).or(|| adjective_in(text))
}

/// What a title or a remark says. There "monthly" may be how often the list comes out, or how the bill does.
pub(crate) fn period_of_title(text: &str) -> Period {
    let text = &text[..text.floor_char_boundary(400)];
    let letters = normalize_header(text);
    let has = |phrases: &str| phrases.split_ascii_whitespace().any(|phrase| letters.contains(phrase));
    rate_in(text).or(|| match adjective_in(text) {
        _ if has(
            "monthlypricelist monthlylist monthlyupdate updatedmonthly monatlichepreisliste monatspreisliste",
        ) =>
        {
            Period::Unsaid
        }
        Period::Month
            if has("monthlyprices monthlyrates pricesaremonthly monatspreise monatlichepreise 月額") =>
        {
            Period::Month
        }
        period => period.hinted(),
    })
}

/// The months that a cell names, if it holds nothing else: "Monthly", "1y", "P1M", "36 Months".
pub(crate) fn months_in(text: &str) -> Option<u32> {
    let tokens = tokens(&text[..text.floor_char_boundary(60)]);
    let words: Vec<&str> =
        tokens.iter().map(String::as_str).filter(|it| !is_among(it, "p per pro s")).collect();
    match words[..] {
        [count, unit] => length(count, unit),
        [word] if is_among(word, MONTHLY) => Some(1),
        [word] if is_among(word, YEARLY) => Some(12),
        [word] if is_among(word, "quarterly quarter quartal vierteljahrlich trimestriel trimestral") => {
            Some(3)
        }
        [word] if is_among(word, "triennial") => Some(36),
        [word] if word.len() > 1 => length("1", word),
        _ => None,
    }
}
