use std::path::Path;

use jiff::ToSpan;
use pricedesk_core::{Currency, Money, Note, Percent};
use pricedesk_sheets::{
    handover::{Invoice, write_table, write_xero},
    words::{Words, locale_for},
};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{AccountsSettings, TaxCase, sold::Sold};
use crate::{App, Date, Error, Result, quotes, sales};

const MOST_XERO_INVOICES: usize = 500;

/// Which sales to bill.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, TS)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum SaleSelection {
    Quote {
        id: u32,
    },
    /// Those that were won from the first day to the last.
    Period {
        #[ts(type = "string")]
        from: Date,
        #[ts(type = "string")]
        to: Date,
    },
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum AccountsLayout {
    Table,
    Xero,
}

/// What the invoice lines of some sales come to.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct InvoicePreview {
    /// One for each sale and currency.
    pub invoices: usize,
    pub totals: Vec<Invoiced>,
    /// The ways of taxing that occur. Xero's layout needs a name for each.
    pub tax_cases: Vec<TaxCase>,
    pub has_own_lines: bool,
    pub notes: Vec<Note>,
}

/// The sum of the invoices in one currency.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
pub struct Invoiced {
    pub currency: Currency,
    /// With tax.
    pub total: Money,
}

impl App {
    /// What [`App::export_invoices`] would write.
    pub fn preview_invoices(&self, selection: SaleSelection) -> Result<InvoicePreview> {
        let sold = self.selected(selection)?;
        self.preview_of(&sold, &invoices(&sold, &self.accounts_settings()?)?)
    }

    /// Writes the invoice lines of these sales. Each invoice is dated on the day of its win.
    pub fn export_invoices(
        &self,
        selection: SaleSelection,
        layout: AccountsLayout,
        path: &Path,
    ) -> Result<InvoicePreview> {
        let (sold, accounts) = (self.selected(selection)?, self.accounts_settings()?);
        if sold.is_empty() {
            return Err(Error::input("no-sales", "No quote was won on these days. Choose another period."));
        }
        let invoices = invoices(&sold, &accounts)?;
        let preview = self.preview_of(&sold, &invoices)?;
        match layout {
            AccountsLayout::Table => write_table(&invoices, path)?,
            AccountsLayout::Xero => {
                require_fit_for_xero(&invoices, &preview.tax_cases, &accounts)?;
                write_xero(&invoices, accounts.date_order, path)?;
            }
        }
        Ok(preview)
    }

    /// With a warning for each sale that stands in for one of another day, which may have been billed, and for
    /// those that lack the company's usual tax.
    fn preview_of(&self, sold: &[Sold], invoices: &[Invoice]) -> Result<InvoicePreview> {
        let mut preview = preview(sold, invoices);
        let mut untaxed = sold.iter().filter(|sold| sold.sale.tax_treatment.is_none());
        if let Some((first, rate)) = untaxed.next().zip(self.company()?.tax.filter(|it| *it != Percent::ZERO))
        {
            let which = match untaxed.count() {
                0 => message!("{} was", first.number),
                more => message!("{} and {more} more were", first.number),
            };
            let message = message!(
                "{which} quoted without tax, and you usually charge {}. To add it, take the win back and give the quote its rate.",
                rate.worded()
            );
            preview.notes.push(Note::warning("tax-missing", message));
        }
        for Sold { sale, number, .. } in sold {
            if let Some(earlier) = self.store.read(|db| sales::forerunner(db, sale))? {
                let message = message!(
                    "{number} takes the place of the win of {} on {}. If you have billed that, cancel its invoice.",
                    quotes::sold_number(&earlier),
                    earlier.date
                );
                preview.notes.push(Note::warning("billed-before", message));
            }
        }
        Ok(preview)
    }

    fn selected(&self, selection: SaleSelection) -> Result<Vec<Sold>> {
        match selection {
            SaleSelection::Quote { id } => Ok(vec![self.sold_with(id)?]),
            SaleSelection::Period { from, to } => self.addressed(self.sold_between(from, to)?),
        }
    }
}

fn invoices(sold: &[Sold], accounts: &AccountsSettings) -> Result<Vec<Invoice>> {
    let own_account = Some(&accounts.own_lines_account_code).filter(|code| !code.is_empty());
    let mut invoices = Vec::new();
    for Sold { sale, number, customer, .. } in sold {
        let words = Words::new(sale.language, &locale_for(sale.language, customer.country, ""));
        let parts = sale.invoices(&words).ok_or_else(|| {
            let message = message!(
                "The sale of {number} lacks a price. Take the win back, price it, and win it again."
            );
            Error::input("quote-unpriced", message)
        })?;
        let (case, several) = (TaxCase::of(sale.tax_treatment.as_ref()), parts.len() > 1);
        invoices.extend(parts.into_iter().map(|figures| Invoice {
            number: if several { format!("{number}-{}", figures.currency) } else { number.clone() },
            reference: number.clone(),
            date: sale.date,
            due: sale.date.saturating_add(i32::from(accounts.payment_days).days()),
            customer: customer.clone(),
            licences_account: accounts.account_code.clone(),
            own_lines_account: own_account.unwrap_or(&accounts.account_code).clone(),
            tax_type: accounts.tax_type(case).into(),
            tax_rate: case.rate,
            figures,
        }));
    }
    Ok(invoices)
}

fn preview(sold: &[Sold], invoices: &[Invoice]) -> InvoicePreview {
    let (mut totals, mut tax_cases, mut notes) = (Vec::<Invoiced>::new(), Vec::new(), Vec::new());
    for Invoice { figures, number, .. } in invoices {
        match totals.iter_mut().find(|sum| sum.currency == figures.currency) {
            Some(sum) => sum.total = sum.total + figures.total,
            None => totals.push(Invoiced { currency: figures.currency, total: figures.total }),
        }
        if figures.total < Money::ZERO {
            let message =
                message!("{number} comes to less than nothing, so the accounts need it as a credit note.");
            notes.push(Note::warning("invoice-negative", message));
        }
    }
    for case in sold.iter().map(|sold| TaxCase::of(sold.sale.tax_treatment.as_ref())) {
        if !tax_cases.contains(&case) {
            tax_cases.push(case);
        }
    }
    if sold.iter().any(|sold| sold.demo) {
        notes.push(Note::warning("demo", "Demo: these sales are made up. Keep them out of your accounts."));
    }
    let has_own_lines = sold.iter().any(|sold| !sold.sale.own_lines.is_empty());
    InvoicePreview { invoices: invoices.len(), totals, tax_cases, has_own_lines, notes }
}

fn require_fit_for_xero(invoices: &[Invoice], cases: &[TaxCase], accounts: &AccountsSettings) -> Result<()> {
    if accounts.account_code.is_empty() {
        let message =
            message!("Xero needs an account code.").advise("Give it with --account-code.", "Type it.");
        return Err(Error::input("account-code-missing", message));
    }
    if let Some(case) = cases.iter().find(|case| accounts.tax_type(**case).is_empty()) {
        let flag = match cases {
            [_] => message!("Give it with --tax-type."),
            _ => message!("Give it with --tax-type {}=NAME.", case.key()),
        };
        let message = message!("Xero needs the name of its tax rate for {}.", case.spoken());
        return Err(Error::input("tax-type-missing", message.advise(flag, "Type it as Xero shows it.")));
    }
    if let Some(invoice) = invoices.iter().find(|invoice| invoice.customer.name.is_empty()) {
        let message = message!(
            "Xero needs a customer, and {} names none. Take the win back, name one, and win it again.",
            invoice.reference
        );
        return Err(Error::input("customer-missing", message));
    }
    if invoices.len() > MOST_XERO_INVOICES {
        let message = message!(
            "That makes {} invoices, and Xero takes at most {MOST_XERO_INVOICES} in a file. Choose a shorter period.",
            invoices.len()
        );
        return Err(Error::input("too-many-invoices", message));
    }
    Ok(())
}
