//! What a title or a remark says of the prices' period. Most months that it speaks of are something else's.

use super::periods::{
    MONTHLY, MONTHS, PER, Period, UNITS, adjective_in, drop_allowance, rate_in, spelled_out,
};
use crate::{
    currency,
    read::{is_among, month_named},
};

const PRICES: &str = "price prices pricing cost costs rate rates amounts preis preise prix tarif tarifs precio precios \
                      prezzo prezzi prijs prijzen priser";
/// What may stand between "prices" and "per month".
const LINKS: &str = "all are is in and net excl exkl excluding zzgl vat tax mwst quoted shown given listed alle sind \
                     und netto verstehen sich gelten sont en ht et son sono zijn";
const LISTS: &str = "list lists file book pricelist pricebook catalog catalogue update preisliste liste lista listino \
                     prijslijst newsletter promo promotion";
/// What is done monthly to a list or to a bill, and not to a price.
const EVENTS: &str = "updated update published issued revised sent change changes prorated once times x percent \
                      aktualisiert einmal";

pub(crate) fn period_of_title(text: &str) -> Period {
    let mut tokens = spelled_out(text);
    drop_allowance(&mut tokens);
    let is_kept = |place: &usize| !is_another_month(&tokens, *place);
    let tokens: Vec<String> = (0..tokens.len()).filter(is_kept).map(|place| tokens[place].clone()).collect();
    let period = rate_in(&tokens).or(|| adjective_in(&tokens));
    if (0..tokens.len()).any(|place| says_monthly_prices(&tokens, place)) { period } else { period.hinted() }
}

/// Whether the token `offset` places from `place` is among these words.
fn is_at(tokens: &[String], place: usize, offset: isize, words: &str) -> bool {
    let token = place.checked_add_signed(offset).and_then(|place| tokens.get(place));
    token.is_some_and(|token| is_among(token, words))
}

/// Whether the token is a word for a month that plainly is not the prices' period.
fn is_another_month(tokens: &[String], place: usize) -> bool {
    let token = tokens[place].as_str();
    let at = |offset, words| is_at(tokens, place, offset, words);
    if is_among(token, MONTHLY) {
        let heads_a_list = at(1, LISTS) || (at(1, "price") && at(2, LISTS));
        let follows_a_list = at(-1, "listino") || (at(-3, "lista") && at(-2, "de"));
        return heads_a_list || follows_a_list || at(-1, EVENTS);
    }
    if !is_among(token, MONTHS) {
        let compound = token.strip_prefix("monats");
        return compound
            .is_some_and(|rest| is_among(rest, LISTS) || is_among(rest, "aktion angebot ende anfang"));
    }
    let is_number = |back| place.checked_sub(back).is_some_and(|it: usize| tokens[it].parse::<u32>().is_ok());
    // "5 p.m.", and "Mo" for Monday after a telephone number.
    let is_time = token.len() <= 3 && ((at(-1, "p") && is_number(2)) || at(1, "fr fri"));
    // "im Monat Mai" and "Price list / Month: May".
    let is_named = (at(-1, "im") || (at(-1, PER) && at(-2, LISTS)))
        && tokens.get(place + 1).is_some_and(|next| month_named(next).is_some());
    let is_validity = at(-1, "1") && (at(-2, "valid gultig") || at(-3, "valid gultig") || at(1, "gultig"));
    is_time || is_named || is_validity || (at(-1, PER) && at(-2, EVENTS))
}

/// Whether the token is the month of "all prices per user per month" or of "monthly prices". Less is only a hint.
fn says_monthly_prices(tokens: &[String], place: usize) -> bool {
    let token = tokens[place].as_str();
    let is_link = |word: &&String| {
        [LINKS, PER, UNITS].iter().any(|words| is_among(word, words)) || currency::is_sign(word)
    };
    let subject = || tokens[..place].iter().rev().find(|word| !is_link(word));
    let at = |offset, words| is_at(tokens, place, offset, words);
    is_among(token, "monatspreise")
        || (is_among(token, MONTHLY) && (at(1, "prices rates preise") || (at(-1, "are") && at(-2, "prices"))))
        || (is_among(token, MONTHS) && at(-1, PER) && subject().is_none_or(|word| is_among(word, PRICES)))
}
