//! The customer's copy of a quote.

use std::path::Path;

use jiff::ToSpan;
use pricedesk_core::{Percent, Quote, QuoteLine, message};
use pricedesk_sheets::quote::{self, DocumentLine, Paper, Period, QuoteDocument, Saving, Seller, TaxLine};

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
        Ok(quote::write(&self.document(quote, addressing.clone())?, path)?)
    }

    fn document(&self, quote: &Quote, to: Addressing) -> Result<QuoteDocument> {
        let company = self.company()?;
        let date = to.date.unwrap_or_else(|| self.today());
        let valid_until = self.validity().last_day(date, to.valid_until);
        check_last_day(valid_until, date)?;
        let locale = to.locale.or_else(sys_locale::get_locale).unwrap_or_default();
        let tax_label = Some(company.tax_label.trim()).filter(|label| !label.is_empty()).unwrap_or("Tax");
        let unpriced =
            || Error::input("quote-unpriced", "A line has no price. Reprice the quote, or remove the line.");
        let lines = quote.lines.iter().filter(|line| !line.retired).map(|line| document_line(line, quote));
        let totals = quote.totals;
        Ok(QuoteDocument {
            tax: to.tax.zip(totals.tax).map(|(rate, amount)| TaxLine {
                label: tax_label.into(),
                rate,
                amount,
            }),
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
            currency: quote.currency,
            lines: lines.collect::<Option<_>>().ok_or_else(unpriced)?,
            subtotal: totals.customer.ok_or_else(unpriced)?,
            saving: totals.saving,
            total: totals.total.ok_or_else(unpriced)?,
            next_year: totals.next_year,
            message: to.message,
            terms: company.terms,
            demo: to.demo,
            paper: company.paper.unwrap_or_else(|| Paper::usual_in(&locale)),
            locale,
        })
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

fn document_line(line: &QuoteLine, quote: &Quote) -> Option<DocumentLine> {
    // In mid-term, what is not prorated is not bought by the day.
    let period = quote.period.filter(|period| line.days.is_some() || period.days == period.year_days);
    Some(DocumentLine {
        product: line.description(),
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
