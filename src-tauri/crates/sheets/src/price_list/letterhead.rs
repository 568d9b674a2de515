//! What a file shows of its sender: its headings, its title and its name, without what changes by the month.

use std::path::Path;

use serde::{Deserialize, Serialize};

use super::fields::SCHEMA;
use crate::{
    Result, currency,
    mapping::{Choices, Layout, Survey},
    read::{Workbook, is_among, month_named, normalize_header, words},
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
    mended fixed corrected correction revised korrigiert korrektur aktuell aktuelle csv xls xlsx ods txt json";

/// What follows a company's name.
const LEGAL_FORMS: &str = "GmbH AG KG SE Ltd LTD Limited plc PLC Inc INC LLC Corp Corporation Pty BV NV SA SAS SARL SL \
                           SLU SpA Srl SRL AB Oy ApS AS KK";

/// Words of a title's line that names the reader, not the sender.
const ADDRESSEE: &str = "for fur pour para customer kunde kundennummer client cliente klant account";

/// Enough to tell two suppliers apart, however long a title's small print runs.
const MOST_WORDS: usize = 12;

/// The marks by which a supplier's files are recognised.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Letterhead {
    /// The headings as a [`Layout`] is filed under them.
    pub signature: String,
    /// Whether `signature` holds only some headings, and the title is not known: the file was not at hand.
    partial: bool,
    /// The company that the title names, as written.
    company: Option<String>,
    /// The uncommon words of the title, and of the file's name.
    title: Vec<String>,
    name: Vec<String>,
}

/// How surely two files are from one supplier. Greater is surer.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Likeness {
    same_company: bool,
    names_agree: bool,
    same_name: bool,
    same_headings: bool,
}

impl Letterhead {
    /// The letterhead of a spreadsheet. `layouts` only help to find the row of its headings.
    pub fn of(book: &mut Workbook, choices: &Choices, layouts: &[Layout]) -> Result<Self> {
        let survey = Survey::new(book, &SCHEMA, choices, layouts)?;
        let mut letterhead = Self::of_name(book.path());
        let Some(table) = survey.used().next() else { return Ok(letterhead) };
        let lines: Vec<String> = table
            .titles()
            .map(|row| row.cells().map(|cell| cell.excerpt()).collect::<Vec<_>>().join(" | "))
            .filter(|line| !words(line).iter().take(3).any(|word| is_among(word, ADDRESSEE)))
            .collect();
        letterhead.signature.clone_from(&table.header.layout.signature);
        letterhead.title = uncommon_words(&lines.join(" "));
        letterhead.company = lines.iter().find_map(|line| company_in(line));
        Ok(letterhead)
    }

    /// The letterhead of a file that has no headings and no title.
    pub fn of_name(path: &Path) -> Self {
        Self { name: uncommon_words(&stem(path)), ..Self::default() }
    }

    /// What can be told of a file that is not at hand, from its name and some of its headings.
    pub fn recalled<'a>(path: &Path, headings: impl Iterator<Item = &'a str>) -> Self {
        let lasting = |heading| words(heading).into_iter().filter(|word| !is_dated(word)).collect::<String>();
        let named = headings.filter(|heading| !heading.starts_with("Column ") && !heading.ends_with(')'));
        let signature = named.map(lasting).collect::<Vec<_>>().join("|");
        Self { signature, partial: true, ..Self::of_name(path) }
    }

    /// How surely this file is from the sender of a `known` one; nothing where it seems not to be.
    pub fn likeness(&self, known: &Self) -> Option<Likeness> {
        let companies = self.company.as_deref().zip(known.company.as_deref());
        let same_company = companies.map(|(one, other)| uncommon_words(one) == uncommon_words(other));
        let names_agree = known.mentions(&self.name) || self.mentions(&known.name);
        let headings_agree = self.has_headings_of(known);
        let alike = match same_company {
            Some(same) => same && (headings_agree || names_agree || self.name.is_empty()),
            None if known.partial => names_agree || (headings_agree && self.name == known.name),
            None => {
                let title_agrees = self.title.is_empty() || known.mentions(&self.title[..1]);
                names_agree || (headings_agree && self.name.is_empty() && title_agrees)
            }
        };
        alike.then_some(Likeness {
            same_company: same_company == Some(true),
            names_agree,
            same_name: self.name == known.name,
            same_headings: self.signature == known.signature,
        })
    }

    /// Whether the title or the file's name holds a supplier's name.
    pub fn names(&self, supplier: &str) -> bool {
        self.mentions(&uncommon_words(supplier))
    }

    /// Whether the file itself says who sent it, as its name, which anyone can change, does not.
    pub fn is_signed(&self) -> bool {
        self.company.is_some()
    }

    /// What to call a supplier who is known by this file alone.
    pub fn supplier_name(&self) -> Option<String> {
        let capitalised = |word: &String| {
            let mut letters = word.chars();
            letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect::<String>()
        };
        let words = if self.name.is_empty() { self.title.get(..1)? } else { &self.name };
        self.company
            .clone()
            .or_else(|| Some(words.iter().take(3).map(capitalised).collect::<Vec<_>>().join(" ")))
    }

    fn mentions(&self, words: &[String]) -> bool {
        !words.is_empty() && words.iter().all(|word| self.name.contains(word) || self.title.contains(word))
    }

    /// A supplier adds or drops a column now and then.
    fn has_headings_of(&self, known: &Self) -> bool {
        let headings = |it: &Self| -> Vec<String> {
            it.signature.split('|').filter(|heading| !heading.is_empty()).map(String::from).collect()
        };
        let (own, others) = (headings(self), headings(known));
        let shared = others.iter().filter(|heading| own.contains(heading)).count();
        if known.partial { shared == others.len() } else { shared * 4 >= own.len().max(others.len()) * 3 }
    }
}

/// The months and numbers in a file's name, by which "March" is not "April". The "(1)" of a copy is not among them.
pub fn period_in_name(path: &Path) -> Vec<String> {
    let stem = stem(path);
    let months = letter_runs(&stem).filter_map(|word| month_named(&word)).map(|month| month.to_string());
    let numbers = stem.split(|c: char| !c.is_ascii_digit()).filter(|digits| digits.len() > 1);
    months.chain(numbers.map(String::from)).collect()
}

fn stem(path: &Path) -> String {
    path.file_stem().unwrap_or_default().to_string_lossy().into_owned()
}

fn is_dated(word: &str) -> bool {
    word.bytes().all(|byte| byte.is_ascii_digit()) || month_named(word).is_some()
}

fn letter_runs(text: &str) -> impl Iterator<Item = String> {
    words(&text.replace(|c: char| c.is_numeric(), " ")).into_iter()
}

fn uncommon_words(text: &str) -> Vec<String> {
    let is_legal_form =
        |word: &str| LEGAL_FORMS.split_ascii_whitespace().any(|it| it.eq_ignore_ascii_case(word));
    let uncommon = |word: &String| {
        word.chars().count() > 2
            && !is_among(word, COMMON_WORDS)
            && !is_legal_form(word)
            && !is_dated(word)
            && !currency::is_sign(word)
    };
    // "GmbH" and "MwSt" are one word each, whatever their capitals suggest.
    letter_runs(&text.replace("GmbH", "").replace("MwSt", "")).filter(uncommon).take(MOST_WORDS).collect()
}

/// The first run of words that ends in a legal form: "Northwind Trading Ltd".
fn company_in(line: &str) -> Option<String> {
    line.split(['|', ':', '–', '—', '(', '·']).flat_map(|part| part.split(" - ")).find_map(|part| {
        let words: Vec<&str> = part.split_whitespace().collect();
        let end = words.iter().position(|word| is_among(&word.replace(['.', ',', '/'], ""), LEGAL_FORMS))?;
        let opens_the_name = |word: &&str| {
            !is_among(&normalize_header(word), COMMON_WORDS) && !is_dated(&normalize_header(word))
        };
        let start = words[..end].iter().position(opens_the_name)?;
        let company = words[start..=end].join(" ").trim_end_matches(',').to_owned();
        // Adobe's own name stands in the files of all who pass its workbook on.
        let is_adobes =
            start > 0 && words[start - 1].eq_ignore_ascii_case("adobe") && words[start] == "Systems";
        (!is_adobes && !uncommon_words(&company).is_empty()).then_some(company)
    })
}
