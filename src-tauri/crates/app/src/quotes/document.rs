//! The customer's copy of a quote.

mod address;
mod alternative;
mod mail;
mod preview;

use std::path::Path;

use jiff::ToSpan;
pub use mail::{DraftPart, MailDraft};
pub use preview::QuotePages;
use pricedesk_core::{Percent, Quote, TaxKind, message};
use pricedesk_sheets::{
    quote::{Paper, Proposal, Seller, one_line, write_proposal},
    words::{Words, country_of, locale_for},
};

use super::{QuoteState, QuoteView, whole::WholeQuote};
use crate::{
    App, Date, Error, Result,
    company::{Company, Stationery, fill, logo},
};

/// What a renewal quote is called until the user gives it a subject.
pub(crate) const RENEWAL_TITLE: &str = "Renewal";

/// A last valid day further away than this is a slip of the hand.
const MOST_VALID_YEARS: i32 = 10;

/// What the customer's copy says besides the figures. All of it may be left out.
#[derive(Debug, Clone, Default)]
pub struct Addressing {
    pub number: String,
    pub customer: String,
    pub subject: String,
    pub message: String,
    /// The quote's date, where that is not today.
    pub date: Option<Date>,
    /// In place of the company's number of days.
    pub valid_until: Option<Date>,
    /// The rate at which the quote's tax was worked out.
    pub tax: Option<Percent>,
    pub demo: bool,
    /// In place of the system's locale.
    pub locale: Option<String>,
}

impl App {
    /// Writes the customer's copy of a saved quote, with all its options, as `.pdf`, `.xlsx` or `.eml`. It is dated
    /// the day on which it was priced.
    /// An expired quote is refused: see [`App::extend_quote`] and [`App::export_expired_quote`].
    pub fn export_quote(&self, id: u32, path: &Path, locale: Option<String>) -> Result<()> {
        self.require_unexpired(id)?;
        self.export_expired_quote(id, path, locale)
    }

    /// Writes the customer's copy even if the quote's last valid day has passed.
    pub fn export_expired_quote(&self, id: u32, path: &Path, locale: Option<String>) -> Result<()> {
        Ok(write_proposal(&self.saved_proposal(id, locale)?, path)?)
    }

    /// Gives an open quote another last valid day. Its figures stay.
    pub fn extend_quote(&self, id: u32, until: Date) -> Result<QuoteView> {
        check_last_day(until, self.today())?;
        self.change_quote(id, |record| {
            record.draft.valid_until = Some(until);
            Ok(Vec::new())
        })
    }

    /// Writes the customer's copy as `.pdf`, `.xlsx` or `.eml`, unless a line has no price or would show its cost.
    pub fn write_quote(&self, quote: &Quote, addressing: &Addressing, path: &Path) -> Result<()> {
        quote.require_fit_for_customer()?;
        let stationery = self.store.read(|db| Stationery::of_today(db))?;
        Ok(write_proposal(&self.proposal(quote, &[quote], addressing.clone(), stationery)?, path)?)
    }

    pub(super) fn require_unexpired(&self, id: u32) -> Result<()> {
        let view = self.get_quote(id)?;
        if view.state != QuoteState::Expired {
            return Ok(());
        }
        let message = message!("Quote {} was valid until {}.", view.number, view.valid_until)
            .advise("Reprice it, or add --valid-until or --expired.", "Reprice it, or give it a later day.");
        Err(Error::input("quote-expired", message))
    }

    pub(super) fn saved_proposal(&self, id: u32, locale: Option<String>) -> Result<Proposal> {
        let options = self.quote_options(id)?;
        self.store.read(|db| WholeQuote::of(db, id))?.require_fit_for_customer()?;
        let view = self.get_quote(id)?;
        let named = !view.quote.addressee.name.trim().is_empty();
        let addressing = Addressing {
            number: super::number::as_given(&view.number),
            customer: if named { String::new() } else { view.customer_name },
            subject: view.draft.title,
            message: view.draft.remarks,
            date: options
                .iter()
                .map(|option| option.priced_on)
                .filter(|day| *day <= view.valid_until)
                .max()
                .or(Some(view.priced_on)),
            valid_until: Some(view.valid_until),
            tax: view.draft.tax,
            demo: options.iter().any(|option| option.demo),
            locale,
        };
        let quotes: Vec<_> = options.iter().map(|option| &option.quote).collect();
        let stationery = self.store.read(|db| {
            Stationery::kept(db, WholeQuote::of(db, id)?.sending().and_then(|sending| sending.stationery))
        })?;
        let mut proposal = self.proposal(&view.quote, &quotes, addressing, stationery)?;
        proposal.revision = Some(view.revision).filter(|revision| *revision > 1);
        for (alternative, option) in proposal.options.iter_mut().zip(options) {
            alternative.name = option.option_name;
            alternative.price_rise = option.draft.price_rise.filter(|rise| *rise != Percent::ZERO);
        }
        Ok(proposal)
    }

    /// `quote` is any of the `options`, which share their addressee, language and tax.
    fn proposal(
        &self,
        quote: &Quote,
        options: &[&Quote],
        mut to: Addressing,
        stationery: Stationery,
    ) -> Result<Proposal> {
        let company = stationery.company;
        let date = to.date.unwrap_or_else(|| self.today());
        let valid_until = self.validity().last_day(date, to.valid_until);
        check_last_day(valid_until, date)?;

        let (language, users_locale) =
            (quote.language, to.locale.or_else(sys_locale::get_locale).unwrap_or_default());
        let locale = locale_for(language, quote.addressee.country, &users_locale);
        let words = Words::new(language, &locale);
        let recipient = address::recipient(&quote.addressee, &to.customer, language);
        let greeting = match recipient.contact.as_str() {
            "" => words.say("greeting"),
            name => words.with("greeting-by-name", &[("name", name)]),
        };
        let last_day = words.date(valid_until);
        let customer = one_line(&recipient.name);
        let values = [&greeting, &customer, &recipient.contact, &to.number, &last_day, &company.name];
        let values = values.map(String::as_str);
        let texts = company.texts(language, &words, values);
        (to.subject, to.message) = (fill(&to.subject, &values), fill(&to.message, &values));

        let rate = quote.tax_treatment.rate.or(to.tax);
        let tax_label = tax_label(quote, rate, &company, &words, &users_locale);
        let options = options.iter().map(|option| {
            let tax = option.tax_treatment.rate.or(to.tax).map(|rate| (tax_label.as_str(), rate));
            alternative::alternative(option, tax, &words)
        });
        Ok(Proposal {
            options: options.collect::<Result<_>>()?,
            seller: Seller {
                name: company.name,
                address: company.address,
                contact: vec![company.email, company.phone, company.website],
                tax_id: company.tax_id,
                logo: stationery.logo.as_deref().map(logo::decode).transpose()?,
            },
            recipient,
            number: to.number,
            revision: None,
            date,
            valid_until,
            subject: match to.subject.as_str() {
                // Nobody typed this one, so it gives way to the template and is translated.
                RENEWAL_TITLE => typed_or(texts.subject, words.say("renewal")),
                _ => typed_or(to.subject, texts.subject),
            },
            message: typed_or(to.message, texts.message),
            tax_note: tax_note(quote, &words),
            terms: texts.terms,
            demo: to.demo,
            paper: company.paper.unwrap_or_else(|| Paper::usual_in(&users_locale)),
            language,
            locale,
        })
    }
}

fn typed_or(typed: String, usual: String) -> String {
    if typed.trim().is_empty() { usual } else { typed }
}

/// The company's rate is its own country's tax, whatever the customer's country calls theirs.
fn tax_label(
    quote: &Quote,
    rate: Option<Percent>,
    company: &Company,
    words: &Words,
    users_locale: &str,
) -> String {
    // The company's name for the tax is a word of its own language.
    let typed = if quote.language == company.language { company.tax_label.clone() } else { String::new() };
    if !rate.is_some_and(|rate| company.is_own_rate(rate)) {
        return typed_or(typed, words.say("tax"));
    }
    let name = typed_or(typed, words.as_in(company.country().or(country_of(users_locale))).say("tax"));
    match company.country().filter(|own| quote.addressee.country.is_some_and(|theirs| theirs != *own)) {
        Some(own) => format!("{name} ({own})"),
        None => name,
    }
}

fn tax_note(quote: &Quote, words: &Words) -> String {
    let usual = match quote.tax_treatment.kind {
        TaxKind::ReverseCharge => words.say("reverse-charge"),
        TaxKind::None if quote.tax_stated => words.say("no-tax"),
        _ => String::new(),
    };
    typed_or(quote.tax_treatment.sentence.clone(), usual)
}

fn check_last_day(last_day: Date, date: Date) -> Result<()> {
    let fault = if last_day < date {
        message!("is before its date, {date}. Give a later day")
    } else if last_day > date.saturating_add(MOST_VALID_YEARS.years()) {
        message!("is more than {MOST_VALID_YEARS} years away. Check the year")
    } else {
        return Ok(());
    };
    Err(Error::input("invalid-validity", message!("The quote is valid until {last_day}, which {fault}.")))
}
