//! The user's own company, in whose name quotes go out.

pub(crate) mod logo;
mod stationery;
mod templates;

use std::collections::BTreeMap;

use pricedesk_core::{Country, Language, Message, Note, Percent};
pub use pricedesk_sheets::quote::Paper;
use serde::{Deserialize, Serialize};
pub(crate) use stationery::Stationery;
pub use templates::Templates;
pub(crate) use templates::fill;
use ts_rs::TS;

pub use crate::quotes::Addressing;
use crate::{App, Error, Result, edits::Edit, settings};

const KEY: &str = "company";
const LONGEST_VALIDITY: u16 = 366;

/// What a quote says about its sender, and how a new one starts. Empty text is left out.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct Company {
    pub name: String,
    pub address: String,
    pub email: String,
    pub phone: String,
    pub website: String,
    pub tax_id: String,
    /// Nothing means the usual size in the user's region.
    pub paper: Option<Paper>,
    /// How long a quote holds, unless it names its own last day.
    pub valid_days: u16,
    /// The tax rate that a new quote starts with.
    pub tax: Option<Percent>,
    /// What the tax is called, such as "VAT".
    pub tax_label: String,
    /// For the languages whose templates have none.
    pub terms: String,
    pub templates: BTreeMap<Language, Templates>,
    /// The language of the documents for a customer who has none.
    pub language: Language,
}

impl Default for Company {
    fn default() -> Self {
        Self {
            name: String::new(),
            address: String::new(),
            email: String::new(),
            phone: String::new(),
            website: String::new(),
            tax_id: String::new(),
            paper: None,
            valid_days: 30,
            tax: None,
            tax_label: String::new(),
            terms: String::new(),
            templates: BTreeMap::new(),
            language: Language::default(),
        }
    }
}

impl Company {
    /// Where the company is taxed, if its tax ID tells.
    pub(crate) fn country(&self) -> Option<Country> {
        Country::of_tax_id(&self.tax_id)
    }

    /// Whether this is the tax that the company usually charges.
    pub(crate) fn is_own_rate(&self, rate: Percent) -> bool {
        self.tax == Some(rate) && rate != Percent::ZERO
    }

    /// A refusal names the field as its `column`.
    fn validate(&self) -> Result<()> {
        let refuse = |field: &str, message: Message| {
            Err(Error { column: Some(field.into()), ..Error::input("invalid-company", message) })
        };
        if !(1..=LONGEST_VALIDITY).contains(&self.valid_days) {
            return refuse(
                "valid_days",
                message!("A quote is valid for 1 to {LONGEST_VALIDITY} days. Change the number of days."),
            );
        }
        if self.tax.is_some_and(|tax| !(Percent::ZERO..=Percent::WHOLE).contains(&tax)) {
            return refuse(
                "tax",
                "A tax rate lies between 0% and 100%. Change it, or leave it empty.".into(),
            );
        }
        // The name is in the footer of every page, and the rest has one place on the first.
        let texts = [
            ("name", "company name", &self.name, 150),
            ("address", "address", &self.address, 500),
            ("email", "e-mail address", &self.email, 150),
            ("phone", "phone number", &self.phone, 150),
            ("website", "website", &self.website, 150),
            ("tax_id", "tax ID", &self.tax_id, 150),
            ("tax_label", "name of the tax", &self.tax_label, 30),
            ("terms", "text of the terms", &self.terms, 20_000),
        ];
        match texts.into_iter().find(|(_, _, text, most)| text.chars().count() > *most) {
            Some((field, what, _, most)) => {
                refuse(field, message!("The {what} is longer than {most} characters. Shorten it."))
            }
            None => self.templates.values().try_for_each(Templates::validate),
        }
    }
}

impl App {
    /// The company's details.
    pub fn company(&self) -> Result<Company> {
        self.store.read(|db| settings::get(db, KEY))
    }

    /// Says so where documents would not tell whom they are from. The window asks for the name instead.
    pub fn sender_warning(&self) -> Result<Option<Note>> {
        let message = "Your company has no name yet, so the customer cannot see whom the quote is from. Give it in the window, under Settings › Company details.";
        Ok(self.company()?.name.trim().is_empty().then(|| Note::warning("company-unnamed", message)))
    }

    /// Replaces the company's details, unless the new ones are not valid.
    pub fn set_company(&self, company: &Company) -> Result<()> {
        self.edit_company(Edit::whole(company.clone())).map(drop)
    }

    /// Saves what the edit changed, unless the result is not valid.
    pub fn edit_company(&self, edit: Edit<Company>) -> Result<Company> {
        self.store.write(|db| {
            let company = edit.apply_to(|| settings::get(db, KEY))?;
            company.validate()?;
            settings::set(db, KEY, &company)?;
            Ok(company)
        })
    }
}
