//! What a file shows of its sender: its headings, its title and its name, without what changes by the month.

use std::path::Path;

use serde::{Deserialize, Serialize};

use super::{
    fields::SCHEMA,
    sender_words::{company_in, initials, is_dated, letter_runs, senders_parts, uncommon_words},
};
use crate::{
    Result,
    mapping::{Choices, Layout, Survey},
    read::{Workbook, month_named, words},
};

/// The marks by which a supplier's files are recognised.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Letterhead {
    /// The headings as a [`Layout`] is filed under them.
    pub signature: String,
    /// Whether `signature` holds only some headings, and the title is not known: the file was not at hand.
    partial: bool,
    /// The companies that the title names, as written. The reader's own may be among them.
    companies: Vec<String>,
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
        Ok(Self::of_survey(book.path(), &survey))
    }

    pub(crate) fn of_survey(path: &Path, survey: &Survey) -> Self {
        let mut letterhead = Self::of_name(path);
        let Some(table) = survey.used().next() else { return letterhead };
        let lines =
            table.titles().map(|row| row.cells().map(|cell| cell.excerpt()).collect::<Vec<_>>().join("|"));
        let parts: Vec<String> = lines.flat_map(|line| senders_parts(&line)).collect();
        letterhead.signature.clone_from(&table.header.layout.signature);
        letterhead.title = uncommon_words(&parts.join(" "));
        letterhead.companies = parts.iter().filter_map(|part| company_in(part)).take(3).collect();
        letterhead
    }

    /// The letterhead of a file that has no headings and no title.
    pub fn of_name(path: &Path) -> Self {
        let stem = stem(path);
        let words = Some(uncommon_words(&stem)).filter(|words| !words.is_empty());
        Self { name: words.unwrap_or_else(|| Vec::from_iter(initials(&stem))), ..Self::default() }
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
        let same_company = (self.is_signed() && known.is_signed())
            .then(|| self.has_companies_of(known) || known.has_companies_of(self));
        let names_agree = known.mentions(&self.name) || self.mentions(&known.name);
        let headings_agree = self.has_headings_of(known);
        let same_name = self.name == known.name;
        let titles_may_agree = self.title.is_empty()
            || known.title.is_empty()
            || self.title.iter().any(|word| known.title.contains(word));
        let alike = match same_company {
            // Where all else differs, the company is likely the reader's own.
            Some(same) => {
                same && (headings_agree || names_agree || self.name.is_empty() || known.name.is_empty())
            }
            // A word in common may be chance, so it takes the headings too.
            None if names_agree => headings_agree || (same_name && titles_may_agree),
            None if known.partial => headings_agree && same_name,
            None => {
                let title_agrees = self.title.is_empty() || known.mentions(&self.title[..1]);
                headings_agree && self.name.is_empty() && title_agrees
            }
        };
        alike.then_some(Likeness {
            same_company: same_company == Some(true),
            names_agree,
            same_name,
            same_headings: self.signature == known.signature,
        })
    }

    /// Whether the title or the file's name holds a supplier's name.
    pub fn names(&self, supplier: &str) -> bool {
        self.mentions(&uncommon_words(supplier))
    }

    /// Whether the title holds a supplier's name, or the file's name starts with it and goes on.
    pub fn builds_on(&self, supplier: &str) -> bool {
        let words = uncommon_words(supplier);
        let leads = self.name.starts_with(&words) && self.name.len() > words.len();
        !words.is_empty() && (leads || words.iter().all(|word| self.title.contains(word)))
    }

    /// Whether the file itself says who sent it, as its name, which anyone can change, does not.
    pub fn is_signed(&self) -> bool {
        !self.companies.is_empty()
    }

    /// What to call a supplier who is known by this file alone.
    pub fn supplier_name(&self) -> Option<String> {
        let capitalised = |word: &String| {
            let mut letters = word.chars();
            letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect::<String>()
        };
        let is_in_name = |company: &&String| uncommon_words(company).iter().any(|it| self.name.contains(it));
        if let Some(company) = self.companies.iter().find(is_in_name).or(self.companies.first()) {
            return Some(company.clone());
        }
        Some(match if self.name.is_empty() { self.title.get(..1)? } else { &self.name } {
            [initials] if initials.len() == 2 => initials.to_uppercase(),
            words => words.iter().take(3).map(capitalised).collect::<Vec<_>>().join(" "),
        })
    }

    fn has_companies_of(&self, other: &Self) -> bool {
        // A digit is a date's in a title, but in a company's name it tells "Net24" from "Net365".
        let marks =
            |company: &String| (uncommon_words(company), company.replace(|c: char| !c.is_numeric(), ""));
        let own: Vec<_> = self.companies.iter().map(marks).collect();
        other.companies.iter().all(|company| own.contains(&marks(company)))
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
