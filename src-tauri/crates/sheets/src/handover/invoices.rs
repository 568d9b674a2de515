use std::path::Path;

use jiff::civil::Date;
use pricedesk_core::{Addressee, InvoiceRow, Percent, Revenue, SaleInvoice};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{
    Result,
    write::{self, Cell, Column, Sheet},
};

const XERO_HEADINGS: &str = "*ContactName,EmailAddress,POAddressLine1,POAddressLine2,POAddressLine3,POAddressLine4,\
    POCity,PORegion,POPostalCode,POCountry,*InvoiceNumber,Reference,*InvoiceDate,*DueDate,Total,InventoryItemCode,\
    *Description,*Quantity,*UnitAmount,Discount,*AccountCode,*TaxType,TaxAmount,TrackingName1,TrackingOption1,\
    TrackingName2,TrackingOption2,Currency,BrandingTheme";
const XERO_ADDRESS_LINES: usize = 4;

/// One invoice, with all that the accounts need beside its figures.
#[derive(Debug, Clone)]
pub struct Invoice {
    pub number: String,
    /// The quote's number.
    pub reference: String,
    pub date: Date,
    pub due: Date,
    pub customer: Addressee,
    pub licences_account: String,
    pub own_lines_account: String,
    /// The name that the accounts have for its tax.
    pub tax_type: String,
    pub tax_rate: Option<Percent>,
    pub figures: SaleInvoice,
}

/// How the accounting program reads a date.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum DayOrder {
    /// 2026-12-31, which cannot be misread.
    #[default]
    YearFirst,
    DayFirst,
    MonthFirst,
}

impl DayOrder {
    fn write(self, date: Date) -> String {
        let pattern = match self {
            Self::YearFirst => "%Y-%m-%d",
            Self::DayFirst => "%d/%m/%Y",
            Self::MonthFirst => "%m/%d/%Y",
        };
        date.strftime(pattern).to_string()
    }
}

impl Invoice {
    /// The account that the row is booked to.
    pub fn account(&self, row: &InvoiceRow) -> &str {
        match row.revenue {
            Revenue::Licences => &self.licences_account,
            Revenue::OwnLines => &self.own_lines_account,
        }
    }
}

fn rows(invoices: &[Invoice]) -> Vec<(&Invoice, &InvoiceRow)> {
    invoices.iter().flat_map(|invoice| invoice.figures.rows.iter().map(move |row| (invoice, row))).collect()
}

fn filled(text: &str) -> Option<&str> {
    Some(text).filter(|text| !text.is_empty())
}

/// Saves a row for each line, and nothing else, as a workbook or as CSV.
pub fn write_table(invoices: &[Invoice], path: &Path) -> Result<()> {
    let rows = rows(invoices);
    let currencies = || invoices.iter().map(|invoice| invoice.figures.currency);
    let only = currencies().next().filter(|first| currencies().all(|currency| currency == *first));
    let money = |heading| match only {
        Some(currency) => Column::money(heading, currency),
        None => Column::general(heading).shown_as("#,##0.00#"),
    };
    let mut columns = vec![Column::text("Invoice"), Column::date("Date"), Column::date("Due")];
    columns.extend(["Customer number", "Customer", "VAT ID", "Offer ID", "Description"].map(Column::text));
    columns.extend([Column::general("Quantity"), money("Unit price"), money("Net")]);
    columns.extend([Column::percent("Tax rate"), money("Tax"), money("Gross")]);
    columns.extend(["Currency", "Account", "Tax type"].map(Column::text));
    let sheet = Sheet::new("Invoice lines", columns, rows.len(), |place, row| {
        let (invoice, line) = rows[place];
        let customer = &invoice.customer;
        row.push(invoice.number.as_str()).push(invoice.date).push(invoice.due);
        row.push(filled(&customer.number)).push(filled(&customer.name)).push(filled(&customer.vat_id));
        row.push(line.offer_id.as_ref().map(|id| id.as_str())).push(line.description.as_str());
        row.push(line.quantity).push(line.unit_price).push(line.amount);
        row.push(invoice.tax_rate).push(line.tax).push(line.amount + line.tax);
        row.push(invoice.figures.currency.to_string());
        row.push(filled(invoice.account(line))).push(filled(&invoice.tax_type));
    });
    write::save(path, &[sheet])
}

/// Saves the invoices as CSV in the layout of Xero's import of sales invoices. Unit amounts are before tax.
pub fn write_xero(invoices: &[Invoice], dates: DayOrder, path: &Path) -> Result<()> {
    write::extension(path, &["csv"])?;
    let rows = rows(invoices);
    let columns = XERO_HEADINGS.split(',').map(Column::general).collect();
    let sheet = Sheet::new("Invoices", columns, rows.len(), |place, row| {
        let (invoice, line) = rows[place];
        let Addressee { name, email, address, country, .. } = &invoice.customer;
        row.push(name.as_str()).push(filled(email));
        let mut street = address.street.lines().map(str::trim).filter(|part| !part.is_empty());
        for _ in 1..XERO_ADDRESS_LINES {
            row.push(street.next());
        }
        row.push(street.collect::<Vec<_>>().join(", "));
        row.push(filled(&address.city)).push(filled(&address.region)).push(filled(&address.postcode));
        row.push(country.map(|country| country.to_string()));
        row.push(invoice.number.as_str()).push(invoice.reference.as_str());
        row.push(dates.write(invoice.date)).push(dates.write(invoice.due)).push(invoice.figures.total);
        // An item code has to exist in Xero, and a discount is a row of its own.
        row.push(Cell::Blank).push(line.description.as_str()).push(line.quantity).push(line.unit_price);
        row.push(Cell::Blank).push(invoice.account(line)).push(invoice.tax_type.as_str()).push(line.tax);
        for _tracking in 0..4 {
            row.push(Cell::Blank);
        }
        row.push(invoice.figures.currency.to_string());
    });
    // Without a byte order mark, which could be taken for part of the first heading.
    let mut text = Vec::new();
    write::csv(&mut text, &sheet).map_err(|error| write::failure(path, &error))?;
    write::save_bytes(path, &text)
}
