//! A sale as invoices for the accounts. Each row multiplies out exactly, so no other program's rounding can move a cent.

use rust_decimal::Decimal;

use super::{Sale, SaleLine};
use crate::{
    Currency, Money, OfferId, Percent, PricedOwnLine, QuotePeriod, QuoteTotals, Reduction, described,
};

/// Accounting programs keep no more places of a unit price.
const UNIT_PLACES: u32 = 2;

/// What a sale bills in one currency.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct SaleInvoice {
    pub currency: Currency,
    /// Their amounts add up to `total` less the tax, and their taxes to the tax.
    pub rows: Vec<InvoiceRow>,
    /// With tax.
    pub total: Money,
}

/// A charge, a credit or a discount.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct InvoiceRow {
    pub revenue: Revenue,
    pub offer_id: Option<OfferId>,
    pub description: String,
    pub quantity: Decimal,
    /// Times the quantity, it is the amount, without rounding.
    pub unit_price: Money,
    /// Before tax.
    pub amount: Money,
    pub tax: Money,
}

/// What a row earns money with, which decides its account.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Revenue {
    Licences,
    OwnLines,
}

/// The texts of the rows, in the customer's language.
pub trait InvoiceWords {
    /// A charge or a credit for licences.
    fn licences(&self, line: &SaleLine, term: Option<QuotePeriod>) -> String;
    /// A discount, with what it comes off where that is not everything.
    fn discount(&self, percent: Option<Percent>, subject: Option<&str>) -> String;
    /// All rows of one kind, as the subject of a discount.
    fn revenue(&self, revenue: Revenue) -> String;
}

impl Sale {
    /// An invoice for each currency; nothing where an amount is unknown.
    pub fn invoices(&self, words: &dyn InvoiceWords) -> Option<Vec<SaleInvoice>> {
        self.all_totals().map(|(currency, totals)| self.invoice(currency, &totals, words)).collect()
    }

    fn invoice(
        &self,
        currency: Currency,
        totals: &QuoteTotals,
        words: &dyn InvoiceWords,
    ) -> Option<SaleInvoice> {
        let mut rows = Vec::new();
        for line in self.lines.iter().filter(|line| line.currency.unwrap_or(self.currency) == currency) {
            rows.extend(self.licence_rows(line, currency, words)?);
        }
        for line in self.own_lines.iter().filter(|_| currency == self.currency) {
            rows.extend(own_rows(line, currency, words)?);
        }
        if let Some(discount) = totals.discount {
            rows.extend(discount_rows(discount, &rows, currency, words));
        }
        let (net, tax) = (totals.customer?, totals.tax.unwrap_or_default());
        let rate = self.tax_treatment.as_ref().and_then(|it| it.rate).map(|rate| rate.fraction());
        share_tax(&mut rows, tax, rate.or_else(|| tax.0.checked_div(net.0)).unwrap_or_default(), currency);
        Some(SaleInvoice { currency, rows, total: net + tax })
    }

    fn licence_rows(
        &self,
        line: &SaleLine,
        currency: Currency,
        words: &dyn InvoiceWords,
    ) -> Option<Vec<InvoiceRow>> {
        let text = words.licences(line, self.term);
        let amount = line.discount.map(|discount| discount.before).or(line.customer)?;
        let row = InvoiceRow::new(Revenue::Licences, text, line.quantity.into(), amount, currency);
        Some(InvoiceRow { offer_id: line.offer_id.clone(), ..row }.with_discount(
            line.discount,
            &line.product,
            currency,
            words,
        ))
    }
}

impl SaleLine {
    /// The product's name and the line's marks on one line.
    pub fn description(&self) -> String {
        described(&self.product, &self.marks).into_owned()
    }
}

impl InvoiceRow {
    /// Where no unit price in whole cents gives the amount, the row is one lot, and its text has the quantity.
    fn new(revenue: Revenue, text: String, quantity: Decimal, amount: Money, currency: Currency) -> Self {
        let unit =
            amount.0.checked_div(quantity).map(|unit| unit.round_dp(UNIT_PLACES.min(currency.places())));
        let (description, quantity, unit) = match unit.filter(|unit| unit * quantity == amount.0) {
            Some(unit) => (text, quantity, Money(unit)),
            None if quantity == Decimal::ONE => (text, quantity, amount),
            None => (format!("{quantity} × {text}"), Decimal::ONE, amount),
        };
        let (unit_price, tax) = (currency.pad(unit), Money::ZERO);
        Self { revenue, offer_id: None, description, quantity, unit_price, amount, tax }
    }

    fn with_discount(
        self,
        discount: Option<Reduction>,
        subject: &str,
        currency: Currency,
        words: &dyn InvoiceWords,
    ) -> Vec<Self> {
        let off = discount.map(|discount| {
            let text = words.discount(discount.percent, Some(subject));
            Self::new(self.revenue, text, Decimal::ONE, -discount.amount, currency)
        });
        [self].into_iter().chain(off).collect()
    }
}

fn own_rows(line: &PricedOwnLine, currency: Currency, words: &dyn InvoiceWords) -> Option<Vec<InvoiceRow>> {
    let amount = line.discount.map(|discount| discount.before).or(line.customer)?;
    let row = InvoiceRow::new(Revenue::OwnLines, line.text.clone(), line.quantity?, amount, currency);
    Some(row.with_discount(line.discount, &line.text, currency, words))
}

/// The discount on the whole sale. Licences and own lines each bear their share, as they may go to different accounts.
fn discount_rows(
    discount: Reduction,
    rows: &[InvoiceRow],
    currency: Currency,
    words: &dyn InvoiceWords,
) -> Vec<InvoiceRow> {
    let own: Money = rows.iter().filter(|row| row.revenue == Revenue::OwnLines).map(|row| row.amount).sum();
    let of_own = (own - discount.left_of(own, currency)).min(discount.amount);
    let mut shares = vec![(Revenue::Licences, discount.amount - of_own), (Revenue::OwnLines, of_own)];
    shares.retain(|(_, share)| *share != Money::ZERO);
    let row = |&(revenue, share): &(Revenue, Money)| {
        let subject = (shares.len() > 1).then(|| words.revenue(revenue));
        let text = words.discount(discount.percent, subject.as_deref());
        InvoiceRow::new(revenue, text, Decimal::ONE, -share, currency)
    };
    shares.iter().map(row).collect()
}

/// The tax was rounded once, on the sum. Rounding the running sum keeps each row within a cent of its own tax.
fn share_tax(rows: &mut [InvoiceRow], tax: Money, rate: Decimal, currency: Currency) {
    let (mut billed, mut taxed, count) = (Money::ZERO, Money::ZERO, rows.len());
    for (row, place) in rows.iter_mut().zip(1..) {
        billed = billed + row.amount;
        let so_far = if place == count { currency.pad(tax) } else { currency.round(billed.0 * rate) };
        (row.tax, taxed) = (so_far - taxed, so_far);
    }
}
