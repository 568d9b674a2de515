use rust_decimal::{Decimal, RoundingStrategy};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{
    Cell,
    votes::{Convention, Evidence},
};

/// A spreadsheet shows fifteen digits. Any further ones are the noise of a binary fraction.
const SIGNIFICANT_DIGITS: u32 = 15;

/// What separates the whole part of a number from its fraction.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum DecimalMark {
    /// 1,234.56
    #[default]
    Point,
    /// 1.234,56
    Comma,
}

impl DecimalMark {
    fn as_char(self) -> char {
        match self {
            Self::Point => '.',
            Self::Comma => ',',
        }
    }

    pub(super) fn contradiction(self) -> &'static str {
        match self {
            Self::Point => "has a decimal comma, but its column is read with a decimal point",
            Self::Comma => "has a decimal point, but its column is read with a decimal comma",
        }
    }
}

impl Convention for DecimalMark {
    const BOTH: [Self; 2] = [Self::Point, Self::Comma];

    fn evidence(cell: Cell<'_>) -> Evidence<Self> {
        match cell {
            Cell::Text(text) if let Some(written) = Written::parse(text) => written.evidence(),
            _ => Evidence::Indifferent,
        }
    }
}

/// A number written as text, such as `1.234,56 €`.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Written<'a> {
    /// The value with a decimal point, and with a decimal comma. At least one is there.
    readings: [Option<Decimal>; 2],
    /// The currency sign or code beside the digits; empty where there is none.
    pub(crate) symbol: &'a str,
}

impl<'a> Written<'a> {
    pub(crate) fn parse(text: &'a str) -> Option<Self> {
        if let Some(readings) = plain(text) {
            return Some(Self { readings, symbol: "" });
        }
        let first = text.find(|c: char| c.is_ascii_digit())?;
        let last = text.rfind(|c: char| c.is_ascii_digit())?;
        let (mut before, mut after) = (&text[..first], &text[last + 1..]);
        // The mark of ".50" belongs to the number, the point of "Fr.50" to the symbol.
        if let Some(rest) = before.strip_suffix(['.', ','])
            && !rest.ends_with(char::is_alphabetic)
        {
            before = rest;
        }
        let digits = &text[before.len()..=last];
        // "365,-" is a round amount, and its dash stands where the fraction would.
        let dashed =
            [",--", ".--", ",-", ".-", ",–", ".–", ":-"].iter().find(|dash| after.starts_with(**dash));
        after = &after[dashed.map_or(0, |dash| dash.len())..];

        let (symbol, negative) = surroundings(before, after)?;
        let readings = DecimalMark::BOTH.map(|mark| {
            let value =
                read(digits, mark).filter(|_| dashed.is_none() || !digits.contains(mark.as_char()))?;
            Some(if negative && !value.is_zero() { -value } else { value })
        });
        readings.iter().any(Option::is_some).then_some(Self { readings, symbol })
    }

    pub(crate) fn evidence(&self) -> Evidence<DecimalMark> {
        Evidence::of(self.readings)
    }

    pub(crate) fn value(&self, mark: DecimalMark) -> Option<Decimal> {
        self.readings[mark as usize]
    }
}

/// The readings of the commonest kind of price, 365.00 or 365,00, without the work that the others need.
fn plain(text: &str) -> Option<[Option<Decimal>; 2]> {
    let [whole @ .., mark @ (b'.' | b','), tenths, hundredths] = text.as_bytes() else { return None };
    let mut digits = whole.iter().chain([tenths, hundredths]);
    let append =
        |cents: i64, digit: &u8| digit.is_ascii_digit().then(|| cents * 10 + i64::from(digit - b'0'));
    let value =
        (whole.len() < 13).then(|| digits.try_fold(0, append))?.map(|cents| Decimal::new(cents, 2))?;
    Some(if *mark == b'.' { [Some(value), None] } else { [None, Some(value)] })
}

/// The currency symbol and the sign that stand around the digits; nothing if anything else stands there.
fn surroundings<'a>(before: &'a str, after: &'a str) -> Option<(&'a str, bool)> {
    if before.is_empty() && after.is_empty() {
        return Some(("", false));
    }
    const MINUS: [char; 3] = ['-', '−', '–'];
    let bracketed = before.contains('(');
    if bracketed != after.contains(')') {
        return None;
    }
    let negative = bracketed || before.contains(MINUS) || after.contains(MINUS);
    let decoration = |c: char| c.is_whitespace() || MINUS.contains(&c) || matches!(c, '+' | '(' | ')' | '\'');
    let symbol = match (before.trim_matches(decoration), after.trim_matches(decoration)) {
        (symbol, "") | ("", symbol) => symbol,
        ("$" | "€" | "£" | "¥", code) if code.len() == 3 => code,
        _ => return None,
    };
    (symbol.is_empty() || crate::currency::is_sign(symbol)).then_some((symbol, negative))
}

/// Reads digits, grouping and a fraction. Grouping must be regular, which is what tells the two marks apart.
fn read(digits: &str, mark: DecimalMark) -> Option<Decimal> {
    let (digits, exponent) = match digits.split_once(['e', 'E']) {
        Some((digits, exponent)) => (digits, Some(exponent.parse::<i8>().ok()?)),
        None => (digits, None),
    };
    let (mut mantissa, mut places) = (0i128, None::<u32>);
    let (mut separator, mut run) = (None, 0);
    for c in digits.chars() {
        if let Some(digit) = c.to_digit(10) {
            mantissa = mantissa.checked_mul(10)?.checked_add(digit.into())?;
            match &mut places {
                Some(places) => *places += 1,
                None => run += 1,
            }
        } else if places.is_some() {
            return None;
        } else if c == mark.as_char() {
            places = Some(0);
        } else {
            let groups = exponent.is_none() && (c.is_whitespace() || matches!(c, ',' | '.' | '\'' | '’'));
            let regular = match separator {
                None => (1..=3).contains(&run) && mantissa != 0,
                // India groups in twos above the thousands: 1,23,456.
                Some(earlier) => earlier == c && (run == 3 || (run == 2 && c == ',')),
            };
            if !(groups && regular) {
                return None;
            }
            (separator, run) = (Some(c), 0);
        }
    }
    if separator.is_some() && run != 3 {
        return None;
    }
    scaled(mantissa, i64::from(places.unwrap_or(0)) - i64::from(exponent.unwrap_or(0)))
}

fn scaled(mantissa: i128, places: i64) -> Option<Decimal> {
    let value = match u32::try_from(places) {
        Ok(places) => Decimal::try_from_i128_with_scale(mantissa, places),
        Err(_) => {
            let zeros = 10i128.checked_pow(u32::try_from(-places).ok()?)?;
            Decimal::try_from_i128_with_scale(mantissa.checked_mul(zeros)?, 0)
        }
    };
    let value = value.ok()?;
    if places <= 0 || mantissa < 10i128.pow(SIGNIFICANT_DIGITS) {
        return Some(value);
    }
    let shown = value.round_sf_with_strategy(SIGNIFICANT_DIGITS, RoundingStrategy::MidpointAwayFromZero)?;
    Some(shown.normalize())
}

/// The decimal that a spreadsheet shows for a stored float: 374.63999999999999 is 374.64.
pub(super) fn from_float(float: f64) -> Option<Decimal> {
    let cents = (float * 100.0).round();
    if cents.abs() < 1e15 && cents / 100.0 == float {
        return Some(Decimal::new(cents as i64, 2).normalize());
    }
    // What is left of a subtraction that should have given nothing.
    if float.abs() < 1e-13 {
        return Some(Decimal::ZERO);
    }
    let magnitude = read(&format!("{:.14e}", float.abs()), DecimalMark::Point)?.normalize();
    Some(if float < 0.0 { -magnitude } else { magnitude })
}
