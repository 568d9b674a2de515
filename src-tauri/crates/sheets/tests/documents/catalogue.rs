//! Every language says all that English says, with the same arguments.

use std::collections::{BTreeMap, BTreeSet};

use fluent_syntax::{
    ast::{Entry, Expression, InlineExpression, Pattern, PatternElement},
    parser,
};
use jiff::civil::date;
use pricedesk_core::{Country, Language, Mark, MarkKind, Parts};
use pricedesk_sheets::words::{Words, catalogue, locale_for};

use crate::support::money;

/// Each message's id, with the arguments that it prints.
fn messages(source: &str) -> BTreeMap<&str, BTreeSet<&str>> {
    let mut messages = BTreeMap::new();
    for entry in parser::parse(source).unwrap().body {
        if let Entry::Message(message) = entry {
            let earlier = messages.insert(message.id.name, arguments(&message.value.unwrap()));
            assert_eq!(earlier, None, "{} stands twice", message.id.name);
        }
    }
    messages
}

fn arguments<'a>(pattern: &Pattern<&'a str>) -> BTreeSet<&'a str> {
    let mut names = BTreeSet::new();
    for element in &pattern.elements {
        let PatternElement::Placeable { expression } = element else { continue };
        match expression {
            Expression::Inline(InlineExpression::VariableReference { id }) => names.extend([id.name]),
            Expression::Select { selector: InlineExpression::VariableReference { id }, variants } => {
                assert!(["count", "country"].contains(&id.name), "no message is given ${}", id.name);
                names.extend(variants.iter().flat_map(|variant| arguments(&variant.value)));
            }
            other => panic!("{other:?} is neither an argument nor a choice by one"),
        }
    }
    names
}

#[test]
fn no_language_lacks_an_id_or_an_argument_or_has_one_too_many() {
    let english = messages(catalogue(Language::En));
    assert_eq!(english["commitment-promise"], BTreeSet::from(["first", "last", "licences"]));
    for language in Language::ALL {
        let translated = messages(catalogue(language));
        for id in english.keys().chain(translated.keys()) {
            assert_eq!(translated.get(id), english.get(id), "“{id}” in {language:?}");
        }
    }
}

fn words(language: Language, country: &str) -> Words {
    Words::new(language, &locale_for(language, country.parse().ok(), "en-US"))
}

#[test]
fn numbers_and_dates_are_those_of_the_language_in_the_customers_country() {
    use Language::*;
    for (language, country, expected) in [
        (De, "DE", "12.345,60 EUR, 05.03.2027"),
        (De, "CH", "EUR 12’345.60, 05.03.2027"),
        (De, "AT", "EUR 12 345,60, 05.03.2027"),
        (De, "US", "12.345,60 EUR, 05.03.2027"),
        (Fr, "FR", "12 345,60 EUR, 05/03/2027"),
        (Es, "ES", "12.345,60 EUR, 05/03/2027"),
        (Nl, "NL", "EUR 12.345,60, 05-03-2027"),
        (Pt, "BR", "EUR 12.345,60, 05/03/2027"),
        (Ja, "", "EUR 12,345.60, 2027年3月5日"),
        (En, "GB", "EUR 12,345.60, 5 Mar 2027"),
        (En, "DE", "EUR 12,345.60, Mar 5, 2027"),
    ] {
        let words = words(language, country);
        let amount = words.money(money("12345.6"), "EUR".parse().unwrap());
        let written = format!("{amount}, {}", words.date(date(2027, 3, 5)));
        assert_eq!(written.replace('\u{a0}', " "), expected, "{language:?} in {country}");
    }
}

#[test]
fn words_follow_the_count_and_the_country() {
    let (german, swiss) = (words(Language::De, "DE"), words(Language::De, "CH"));
    assert_eq!([1, 1200].map(|count| german.count("licences", count)), ["1 Lizenz", "1.200 Lizenzen"]);
    assert_eq!([german.say("tax"), swiss.say("tax")], ["USt.", "MWST"]);
}

#[test]
fn marks_are_translated_and_a_vendors_words_are_not() {
    let marks = [
        (MarkKind::Language, "Multi European Languages"),
        (MarkKind::Detail, "36 months"),
        (MarkKind::Detail, "Users: 5 months"),
        (MarkKind::Withdrawn, "Withdrawn"),
        (MarkKind::OrderDates, "2027-01-01 to 2027-03-31"),
        (MarkKind::Variant, "Variant 2"),
    ];
    let marks = marks.map(|(kind, text)| Mark { kind, text: text.into(), parts: Parts::default() });
    assert_eq!(
        words(Language::De, "DE").described("Stock", &marks),
        "Stock · Multi European Languages · 36 Monate · Users: 5 months · Abgekündigt · 01.01.2027 bis 31.03.2027 · Variante 2"
    );
}

#[test]
fn a_country_has_its_name_in_the_readers_language_or_in_english() {
    use Language::*;
    let named = [(De, "AT"), (En, "AT"), (De, "NO"), (Fr, "TW"), (Ja, "MC")]
        .map(|(language, country)| words(language, country).country(country.parse().unwrap()));
    assert_eq!(named, ["Österreich", "Austria", "Norway", "Taiwan", "Monaco"]);
}

#[test]
fn a_tax_id_tells_its_country_only_by_a_real_prefix() {
    let ids = ["de 123 456 789", "ATU12345678", "CHE-123.456.789 MWST", "EL123456789", "T1234567890123"];
    assert_eq!(ids.map(|id| Country::of_tax_id(id).unwrap().to_string()), ["DE", "AT", "CH", "GR", "JP"]);
    assert_eq!(["", "143/123/12345", "SIRET 123456789", "EIN 12-3456789"].map(Country::of_tax_id), [None; 4]);
}
