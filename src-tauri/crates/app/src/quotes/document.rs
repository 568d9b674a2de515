//! The customer's copy of a quote.

use std::path::Path;

use jiff::ToSpan;
use pricedesk_core::{CurrencyTotals, Percent, Quote, QuoteLine, message};
use pricedesk_sheets::quote::{
    self, CommitmentTerms, DocumentLine, LockedLine, Occasion, Paper, Period, QuoteDocument, Saving, Section,
    Seller, Supplement, TaxLine,
};

use super::{QuoteState, QuoteView};
use crate::{App, Date, Error, Result, company::logo};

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
    /// Writes the customer's copy of a saved quote. It is dated the day on which it was priced.
    /// An expired quote is refused: see [`App::extend_quote`] and [`App::export_expired_quote`].
    pub fn export_quote(&self, id: u32, path: &Path, locale: Option<String>) -> Result<()> {
        let view = self.get_quote(id)?;
        if view.state == QuoteState::Expired {
            let message = message!("Quote {} was valid until {}.", view.number, view.valid_until).advise(
                "Reprice it, or add --valid-until or --expired.",
                "Reprice it, or give it a later day.",
            );
            return Err(Error::input("quote-expired", message));
        }
        self.write_saved(view, path, locale)
    }

    /// Writes the customer's copy even if the quote's last valid day has passed.
    pub fn export_expired_quote(&self, id: u32, path: &Path, locale: Option<String>) -> Result<()> {
        self.write_saved(self.get_quote(id)?, path, locale)
    }

    /// Gives an open quote another last valid day. Its figures stay.
    pub fn extend_quote(&self, id: u32, until: Date) -> Result<QuoteView> {
        check_last_day(until, self.today())?;
        self.change_quote(id, |record| {
            record.draft.valid_until = Some(until);
            Ok(Vec::new())
        })
    }

    fn write_saved(&self, view: QuoteView, path: &Path, locale: Option<String>) -> Result<()> {
        let addressing = Addressing {
            number: view.number,
            customer: view.customer_name,
            subject: view.draft.title,
            message: view.draft.remarks,
            date: Some(view.priced_on),
            valid_until: view.draft.valid_until,
            tax: view.draft.tax,
            demo: view.demo,
            locale,
        };
        self.write_quote(&view.quote, &addressing, path)
    }

    /// Writes the customer's copy as `.pdf` or `.xlsx`, unless a line has no price or would show its cost.
    pub fn write_quote(&self, quote: &Quote, addressing: &Addressing, path: &Path) -> Result<()> {
        quote.require_fit_for_customer()?;
        let (document, supplement) = self.document(quote, addressing.clone())?;
        Ok(quote::write_with(&document, &supplement, path)?)
    }

    fn document(&self, quote: &Quote, to: Addressing) -> Result<(QuoteDocument, Supplement)> {
        let company = self.company()?;
        let date = to.date.unwrap_or_else(|| self.today());
        let valid_until = self.validity().last_day(date, to.valid_until);
        check_last_day(valid_until, date)?;
        let locale = to.locale.or_else(sys_locale::get_locale).unwrap_or_default();
        let tax_label = Some(company.tax_label.trim()).filter(|label| !label.is_empty()).unwrap_or("Tax");
        let sections =
            quote.all_totals().map(|sums| section(quote, sums, to.tax.map(|rate| (tax_label, rate))));
        let mut abroad = sections.collect::<Option<Vec<_>>>().ok_or_else(|| {
            Error::input("quote-unpriced", "A line has no price. Reprice the quote, or remove the line.")
        })?;
        let own = abroad.remove(0);
        let document = QuoteDocument {
            seller: Seller {
                name: company.name,
                address: company.address,
                contact: vec![company.email, company.phone, company.website],
                tax_id: company.tax_id,
                logo: self.logo()?.as_deref().map(logo::decode).transpose()?,
            },
            customer: to.customer,
            subject: to.subject,
            number: to.number,
            date,
            valid_until,
            currency: own.currency,
            lines: own.lines,
            subtotal: own.subtotal,
            saving: own.saving,
            tax: own.tax,
            total: own.total,
            next_year: own.next_year,
            message: to.message,
            terms: company.terms,
            demo: to.demo,
            paper: company.paper.unwrap_or_else(|| Paper::usual_in(&locale)),
            locale,
        };
        Ok((document, Supplement { occasion: occasion(quote), abroad, commitment: commitment(quote) }))
    }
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

/// The lines in one currency. `tax` is its name and its rate.
fn section(quote: &Quote, sums: CurrencyTotals, tax: Option<(&str, Percent)>) -> Option<Section> {
    let CurrencyTotals { currency, totals, .. } = sums;
    let lines = quote
        .lines
        .iter()
        .filter(|line| !line.retired && line.currency.unwrap_or(quote.currency) == currency);
    Some(Section {
        currency,
        lines: lines.map(|line| document_line(line, quote)).collect::<Option<_>>()?,
        subtotal: totals.customer?,
        saving: totals.saving,
        tax: tax.zip(totals.tax).map(|((label, rate), amount)| TaxLine { label: label.into(), rate, amount }),
        total: totals.total?,
        next_year: totals.next_year,
    })
}

fn occasion(quote: &Quote) -> Option<Occasion> {
    let upgraded = quote.lines.iter().find(|line| line.credit).and_then(|line| line.quantity);
    let early = quote.early.then_some(Occasion::EarlyRenewal { ordered: quote.date });
    upgraded.map(|licences| Occasion::Upgrade { licences }).or(early)
}

fn commitment(quote: &Quote) -> Option<CommitmentTerms> {
    let agreed = quote.commitment.as_ref()?;
    let mut prices = Vec::new();
    for line in quote.lines.iter().filter(|line| !line.retired) {
        let currency = line.currency.unwrap_or(quote.currency);
        let locked =
            line.locked_price.map(|unit_price| LockedLine { product: name_of(line), currency, unit_price });
        prices.extend(locked.filter(|locked| !prices.contains(locked)));
    }
    Some(CommitmentTerms {
        licences: agreed.licences?,
        term: Period { first: agreed.start?, last: agreed.end? },
        prices,
    })
}

/// The line's description, with the country of its deployment.
fn name_of(line: &QuoteLine) -> String {
    match line.deployment.as_ref().and_then(|deployment| deployment.country) {
        Some(country) => format!("{} · {country}", line.description()),
        None => line.description(),
    }
}

fn document_line(line: &QuoteLine, quote: &Quote) -> Option<DocumentLine> {
    // In mid-term, what is not prorated is not bought by the day.
    let period = quote.period.filter(|period| line.days.is_some() || period.days == period.year_days);
    Some(DocumentLine {
        product: if line.credit { format!("Credit: {}", name_of(line)) } else { name_of(line) },
        offer_id: line.offer_id.as_ref().map(ToString::to_string).unwrap_or_default(),
        quantity: line.quantity?,
        period: period.map(|period| Period { first: period.from, last: period.to }),
        unit_price: line.period_price?,
        amount: line.customer?,
        // A code whose saving the reseller keeps is the reseller's business.
        saving: line.code.clone().zip(line.saving).map(|(code, amount)| Saving { code, amount }),
        next_year: line.next_year,
    })
}
