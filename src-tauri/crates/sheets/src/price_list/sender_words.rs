//! The words of a title or a file's name that tell who sent it.

use crate::{
    currency,
    read::{is_among, month_named, normalize_header, words},
};

/// Words that any supplier's title or file name may hold, and that users add when they save a copy.
const COMMON_WORDS: &str = "\
    adobe vip vipmp marketplace channel partner reseller resellers distribution distributor supplier vendor software \
    price prices pricing pricelist pricelists pricebook list lists catalog catalogue offers products sheet book data \
    preis preise preisliste preislisten liste katalog lieferant tarif tarifs tarifa tarifas prix precio precios lista \
    listino prezzi prijs prijzen prijslijst prislista prisliste priser hinnasto cennik cenik 価格表 \
    com edu gov lga commercial education government kommerziell bildung standard annual monthly month year \
    valid effective from until issued date updated update stand gultig bis vom valable valido geldig \
    all alle net netto excl exkl zzgl vat tax mwst ust are sind the for and und fur der die das des les pour \
    confidential vertraulich only nur export download file workbook untitled copy kopie copie copia \
    new old neu alt next last previous current latest first second third other again final version rev \
    creative cloud acrobat teams enterprise licence licences license licenses licensing subscription subscriptions \
    emea apac dach europe western eastern germany deutschland ireland systems fachhandel fachhandler handler \
    promo promotion promotions aktion special sale neue neuer nouveau winter spring summer autumn subject change \
    invoice invoices rechnung gutschrift facture factura fattura factuur faktura credit note \
    mended fixed corrected correction revised korrigiert korrektur aktuell aktuelle csv xls xlsx ods txt json";

/// What follows a company's name.
const LEGAL_FORMS: &str = "GmbH AG KG SE Ltd LTD Limited plc PLC Inc INC LLC Corp Corporation Pty BV NV SA SAS SARL SL \
                           SLU SpA Srl SRL AB Oy ApS AS KK";

/// What shows a legal form before it to be a plain word: "AS OF", "Limited time".
const PLAIN_SEQUELS: &str = "of at time offer offers edition stock";

/// Words after which a title names the reader, not the sender.
const ADDRESSEE: &str = "for fur pour para customer kunde kundennummer client cliente klant account";

/// The same, but only as a label of their own: "Reseller: Example Ltd".
const ADDRESSEE_LABELS: &str = "reseller partner handler to an";

/// Two capitals that are a region, a country or a kind of list.
const COMMON_INITIALS: &str =
    "NA WE EE AP LA EU UK GB US CA AU NZ JP DE AT CH FR ES IT NL BE DK NO FI PL CZ MP EK VK CC";

/// Enough to tell two suppliers apart, however long a title's small print runs.
const MOST_WORDS: usize = 12;

pub(super) fn is_dated(word: &str) -> bool {
    word.bytes().all(|byte| byte.is_ascii_digit()) || month_named(word).is_some()
}

pub(super) fn letter_runs(text: &str) -> impl Iterator<Item = String> + use<> {
    words(&text.replace(|c: char| c.is_numeric(), " ")).into_iter()
}

pub(super) fn uncommon_words(text: &str) -> Vec<String> {
    let is_legal_form =
        |word: &str| LEGAL_FORMS.split_ascii_whitespace().any(|it| it.eq_ignore_ascii_case(word));
    let uncommon = |word: &String| {
        word.chars().count() > 2
            && !is_among(word, COMMON_WORDS)
            && !is_legal_form(word)
            && !is_dated(word)
            && !currency::is_sign(word)
    };
    // A portal numbers each download, as in "export_7c0ffee2".
    let is_serial = |run: &str| {
        run.len() >= 8 && run.bytes().all(|it| it.is_ascii_hexdigit()) && run.contains(char::is_numeric)
    };
    let runs = text.split(['_', '-', ' ']).filter(|run| !is_serial(run));
    // "GmbH" and "MwSt" are one word each, whatever their capitals suggest.
    let text = runs.collect::<Vec<_>>().join(" ").replace("GmbH", "").replace("MwSt", "");
    letter_runs(&text).filter(uncommon).take(MOST_WORDS).collect()
}

/// The two capitals that a file's name starts with, as in "NW_Adobe_2026-12".
pub(super) fn initials(name: &str) -> Option<String> {
    let first = name.split(|c: char| !c.is_alphanumeric()).next()?;
    let are_initials = first.len() == 2 && first.bytes().all(|byte| byte.is_ascii_uppercase());
    (are_initials && !is_among(first, COMMON_INITIALS)).then(|| first.to_lowercase())
}

/// The parts of a title's line, without those that name its reader.
pub(super) fn senders_parts(line: &str) -> Vec<String> {
    let parts = line.split(['|', ':', '–', '—', '(', '·']).flat_map(|part| part.split(" - "));
    let (mut kept, mut is_readers) = (Vec::new(), false);
    for part in parts.filter(|part| !part.trim().is_empty()) {
        if std::mem::take(&mut is_readers) {
            continue;
        }
        let written: Vec<&str> = part.split_whitespace().collect();
        let plain: Vec<String> = written.iter().map(|word| normalize_header(word)).collect();
        let addresses = |place: &usize| {
            is_among(&plain[*place], ADDRESSEE) && plain.get(place + 1).is_none_or(|next| !is_dated(next))
        };
        let end = (0..plain.len()).find(addresses).unwrap_or(plain.len());
        is_readers = match &plain[..] {
            [label] | [label, _] if is_among(label, ADDRESSEE_LABELS) || end == 0 => {
                plain.get(1).is_none_or(|second| second == "name")
            }
            _ => end + 1 == plain.len(),
        };
        kept.push(written[..end].join(" "));
    }
    kept
}

/// The first run of words that ends in a legal form: "Northwind Trading Ltd".
pub(super) fn company_in(part: &str) -> Option<String> {
    let words: Vec<&str> = part.split_whitespace().collect();
    let ends_a_name = |place: &usize| {
        let form = words[*place].replace(['.', ',', '/'], "");
        let is_plain = |next: &&str| {
            let next = normalize_header(next);
            is_among(&next, PLAIN_SEQUELS)
                || (form == "AB" && is_dated(&next) && !part.contains(char::is_lowercase))
        };
        is_among(&form, LEGAL_FORMS) && !words.get(place + 1).is_some_and(is_plain)
    };
    let end = (0..words.len()).find(ends_a_name)?;
    let is_date = |word: &&str| word.chars().filter(char::is_ascii_digit).count() >= 4;
    let after_date = words[..end].iter().rposition(is_date).map_or(0, |date| date + 1);
    let opens_the_name = |place: &usize| {
        let word = normalize_header(words[*place]);
        !is_among(&word, COMMON_WORDS) && !is_dated(&word)
    };
    // Adobe's own companies, which stand in the files of all who pass its workbook on, have only common words.
    let start = (after_date..end).find(opens_the_name)?;
    let company = words[start..=end].join(" ").trim_end_matches(',').to_owned();
    (!uncommon_words(&company).is_empty()).then_some(company)
}
