//! What a document says to a customer: the words of their language, and numbers and dates as their country writes them.

mod invoice;
mod marks;
mod notation;

use std::sync::OnceLock;

use fluent_bundle::{FluentArgs, FluentResource, concurrent::FluentBundle};
use jiff::civil::Date;
use notation::Notation;
pub(crate) use notation::split as split_locale;
pub use notation::{country_name, country_of, locale_for};
use pricedesk_core::{Country, Currency, Decimal, Language, Money, Month, Percent};

/// A language's Fluent catalogue, as it is written.
pub fn catalogue(language: Language) -> &'static str {
    match language {
        Language::En => include_str!("../../locales/en.ftl"),
        Language::De => include_str!("../../locales/de.ftl"),
        Language::Fr => include_str!("../../locales/fr.ftl"),
        Language::Es => include_str!("../../locales/es.ftl"),
        Language::It => include_str!("../../locales/it.ftl"),
        Language::Nl => include_str!("../../locales/nl.ftl"),
        Language::Pt => include_str!("../../locales/pt.ftl"),
        Language::Ja => include_str!("../../locales/ja.ftl"),
    }
}

fn bundle(language: Language) -> &'static FluentBundle<FluentResource> {
    const COUNT: usize = Language::ALL.len();
    static BUNDLES: [OnceLock<FluentBundle<FluentResource>>; COUNT] = [const { OnceLock::new() }; COUNT];
    BUNDLES[language as usize].get_or_init(|| {
        let mut bundle = FluentBundle::new_concurrent(vec![language.code().parse().unwrap_or_default()]);
        // The marks that isolate an argument would show in a workbook, and no language here needs them.
        bundle.set_use_isolating(false);
        let resource = FluentResource::try_new(catalogue(language).into());
        bundle.add_resource_overriding(resource.unwrap_or_else(|(readable, _)| readable));
        bundle
    })
}

/// The words and the notation for one reader.
#[derive(Debug, Clone)]
pub struct Words {
    language: Language,
    country: String,
    notation: Notation,
}

impl Words {
    /// `locale` is such as `de-CH` or `de_DE.UTF-8`: see [`locale_for`].
    pub fn new(language: Language, locale: &str) -> Self {
        Self { language, country: split_locale(locale).1, notation: Notation::of(locale, language) }
    }

    /// The same words about a thing of another country than the reader's, such as the seller's tax.
    pub fn as_in(&self, country: Option<Country>) -> Self {
        Self { country: country.map_or(self.country.clone(), |it| it.to_string()), ..self.clone() }
    }

    pub fn country(&self, country: Country) -> String {
        country_name(country, self.language)
    }

    /// A message of the catalogue that has no arguments.
    pub fn say(&self, id: &str) -> String {
        self.format(id, FluentArgs::new())
    }

    /// A message with its arguments, which stay as they are.
    pub fn with(&self, id: &str, arguments: &[(&str, &str)]) -> String {
        self.format(id, arguments.iter().copied().collect())
    }

    /// A message about a number of things. It chooses its form by `$count`, and prints `$number`.
    pub fn count(&self, id: &str, count: u32) -> String {
        let mut arguments = FluentArgs::new();
        arguments.set("count", count);
        arguments.set("number", self.number(count.into()));
        self.format(id, arguments)
    }

    fn format<'a>(&'a self, id: &str, mut arguments: FluentArgs<'a>) -> String {
        arguments.set("country", self.country.as_str());
        let (bundle, mut faults) = (bundle(self.language), Vec::new());
        let pattern = bundle.get_message(id).and_then(|message| message.value());
        let text = pattern.map(|pattern| bundle.format_pattern(pattern, Some(&arguments), &mut faults));
        debug_assert!(text.is_some() && faults.is_empty(), "“{id}” in {:?}: {faults:?}", self.language);
        text.map_or_else(|| id.into(), String::from)
    }

    /// A number with all the decimals that it has.
    pub fn number(&self, value: Decimal) -> String {
        self.notation.number(value)
    }

    /// An amount without its currency.
    pub fn figure(&self, amount: Money, currency: Currency) -> String {
        self.number(currency.pad(amount).decimal())
    }

    /// An amount with its currency's code, which unlike `$` names one currency.
    pub fn money(&self, amount: Money, currency: Currency) -> String {
        self.notation.beside_currency(&self.figure(amount, currency), currency)
    }

    pub fn percent(&self, percent: Percent) -> String {
        self.with("percent", &[("number", &self.number(percent.decimal().normalize()))])
    }

    pub fn date(&self, date: Date) -> String {
        self.notation.date(date)
    }

    /// Such as "März 2026".
    pub fn month(&self, month: Month) -> String {
        let day = month.first_day();
        self.with("month", &[("month", self.notation.month_name(day)), ("year", &day.year().to_string())])
    }

    /// "Page 1 of 2" in the codes of a workbook's footer.
    pub fn workbook_page(&self) -> String {
        self.with("page", &[("page", "&P"), ("pages", "&N")])
    }
}
