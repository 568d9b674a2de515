//! The percentage or the amount that a code takes off.

use std::{ops::Range, str::FromStr};

use pricedesk_core::{Currency, Money, Percent};

use super::{Reading, text::Sentence};

const AFTER_A_DISCOUNT: &str =
    "off, discount, cheaper, rabatt, nachlass, preisnachlass, günstiger, sparen, ersparnis";
const BEFORE_A_DISCOUNT: &str =
    "save, saves, saving, discount, reduced by, rabatt, nachlass, sparen, spare, spart";
/// Only a percentage is a discount by these words alone: an amount could be the price.
const AFTER_A_PERCENTAGE: &str = "auf, with code, with the code, mit code, mit dem code";
const TAXES: &str = "vat, tax, gst, mwst, ust, mehrwertsteuer, umsatzsteuer";
/// A figure near one of these is about something else than the cost with the code.
const OTHER_FIGURES: &str = "margin, commission, rebate, cashback, increase, increases, rise, rises, faster, marge, \
    provision, skonto, steigen, steigt, erhöht, erhöhen, preiserhöhung, schneller, time, zeit";
const BOUNDS: &str = "up to, as much as, at least, more than, over, bis zu, mindestens, über";
const MONTHLY: &str = "month, monthly, mo, monat, monatlich, mtl";
const WHOLE_ORDER: &str = "your order, per order, orders over, orders of, first order, next order, the order, \
    ihre bestellung, pro bestellung, je bestellung, bestellwert, nächste bestellung";
const CURRENCY_CODES: &str =
    "usd, eur, gbp, jpy, aud, cad, nzd, chf, sek, nok, dkk, pln, czk, huf, inr, brl, mxn, sgd, hkd, zar";

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Discount {
    Percent(Percent),
    Amount(Money, Option<Currency>),
}

/// A number with its unit.
struct Figure {
    places: Range<usize>,
    is_percentage: bool,
    /// Nothing for a number that can be read in two ways.
    value: Option<Discount>,
}

pub(super) fn read(sentences: &[Sentence<'_>]) -> Reading<Discount> {
    let mut discounts = Vec::new();
    let mut others = Vec::new();
    for sentence in sentences {
        for figure in (0..sentence.words.len()).filter_map(|at| figure_at(sentence, at)) {
            let Range { start, end } = figure.places;
            let cue = cue(sentence, &figure);
            let is_other = |phrases| {
                sentence.find(end..end + 2, phrases).is_some() || sentence.before(start, 4, phrases).is_some()
            };
            let is_said_outright = sentence.has_at(end, "off, rabatt, discount");
            if !is_said_outright && (is_other(OTHER_FIGURES) || (figure.is_percentage && is_other(TAXES))) {
                continue;
            }
            match cue {
                Some(cue) => discounts.push(judge(sentence, &figure, start.min(cue.start)..end.max(cue.end))),
                None => others.push((figure, sentence.quote_of(start.saturating_sub(2)..end + 2))),
            }
        }
    }
    if discounts.is_empty() {
        let why = match others.first() {
            None => return Reading::silent(),
            Some((figure, _)) if figure.is_percentage => "The e-mail does not call this a discount.",
            Some(_) => "If this is your cost for a year, choose “Fixed price” and type it.",
        };
        return Reading::blank(others.into_iter().map(|(_, words)| words).collect(), why);
    }
    // A price may stand beside a discount, but a further percentage may be another product's or level's.
    let percentages = others.into_iter().filter(|(figure, _)| figure.is_percentage);
    discounts
        .extend(percentages.filter_map(|(figure, words)| Some(Reading::found(figure.value?, vec![words]))));
    Reading::agreed(discounts, "The e-mail has several discounts.")
}

/// The words that make this figure a discount.
fn cue(sentence: &Sentence<'_>, figure: &Figure) -> Option<Range<usize>> {
    let Range { start, end } = figure.places;
    let next = |phrases| sentence.find(end..end + 3, phrases).filter(|found| found.start == end);
    // In "save 20%, now only €280" the saving is not the amount.
    let leads_up = |found: &Range<usize>| {
        (found.end..start)
            .all(|at| sentence.has_at(at, "of, von, sie, du, jetzt, now, a, full, up, to, bis, zu"))
    };
    next(AFTER_A_DISCOUNT)
        .or_else(|| next(AFTER_A_PERCENTAGE).filter(|_| figure.is_percentage))
        .or_else(|| sentence.before(start, 4, BEFORE_A_DISCOUNT).filter(leads_up))
}

fn judge(sentence: &Sentence<'_>, figure: &Figure, said: Range<usize>) -> Reading<Discount> {
    let start = figure.places.start;
    let is_range = sentence.before(start, 1, "–, to, bis").is_some()
        || (start > 0 && sentence.words[start - 1].gap == "-");
    let is_range =
        is_range && sentence.words[start.saturating_sub(2)..start].iter().any(|word| is_number(word.text));
    if is_range || sentence.before(start, 3, BOUNDS).is_some_and(|bound| bound.end == start) {
        let words = sentence.quote_of(said.start.min(start.saturating_sub(2))..said.end);
        return Reading::blank(vec![words], "This is a limit, not the discount itself.");
    }
    let words = vec![sentence.quote_of(said)];
    match figure.value {
        None => Reading::blank(words, "This number can be read in two ways."),
        Some(Discount::Amount(..)) if sentence.says(MONTHLY) => {
            Reading::blank(vec![sentence.quote()], "This may be a month's amount. Type a year's.")
        }
        Some(Discount::Amount(..)) if sentence.says(WHOLE_ORDER) => Reading::blank(
            vec![sentence.quote()],
            "This may be for a whole order. Type the amount for one unit.",
        ),
        Some(discount) => {
            let mut reading = Reading::found(discount, words);
            if matches!(discount, Discount::Amount(_, None)) {
                reading.source.doubt = Some("Several currencies have this sign. Type the currency.".into());
            }
            reading
        }
    }
}

/// The figure whose number is the word at `at`: `20 %`, `20 EUR` or `$ 20`.
fn figure_at(sentence: &Sentence<'_>, at: usize) -> Option<Figure> {
    let words = &sentence.words;
    let number = Some(words[at].text).filter(|text| is_number(text))?;
    // "1 200 €" is not 200.
    let is_grouped = at > 0 && number.len() == 3 && is_number(words[at - 1].text) && words[at - 1].runs_on();
    if sentence.has_at(at + 1, "%, percent, prozent") {
        let value = parse(number).map(Discount::Percent);
        return Some(Figure { places: at..at + 2, is_percentage: true, value });
    }
    let (unit, currency) = [at + 1, at.wrapping_sub(1)].into_iter().find_map(|place| {
        let currency = match words.get(place)?.lower.as_str() {
            "$" if sentence.before(place, 1, "us").is_some() => Some(Currency::USD),
            "$" | "¥" | "dollars" | "kr" => None,
            "€" | "euro" | "euros" => "EUR".parse().ok(),
            "£" => "GBP".parse().ok(),
            _ if words[place].is(CURRENCY_CODES) => words[place].text.to_uppercase().parse().ok(),
            _ => return None,
        };
        Some((place, currency))
    })?;
    let value = parse(number).filter(|_| !is_grouped).map(|amount| Discount::Amount(amount, currency));
    Some(Figure { places: at.min(unit)..at.max(unit) + 1, is_percentage: false, value })
}

fn is_number(text: &str) -> bool {
    text.chars().all(|c| c.is_ascii_digit() || ".,".contains(c))
}

/// A number with at most two decimals after either mark. Three could be thousands.
fn parse<T: FromStr>(number: &str) -> Option<T> {
    let decimals = number.split_once(['.', ',']).map_or(0, |(_, fraction)| fraction.len());
    number.replace(',', ".").parse().ok().filter(|_| decimals <= 2)
}
