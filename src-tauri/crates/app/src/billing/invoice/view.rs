//! The window's check of an invoice. The report stays here, and the window asks for the rows in view.

use std::{
    path::{Path, PathBuf},
    sync::Arc,
};

use parking_lot::Mutex;
use pricedesk_core::{
    Currency, Money, Note, Percent,
    invoice::{CheckedLine, Form, PartyTotal, Problem, Report, SalesCheck},
};
use pricedesk_sheets::mapping::MappingView;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{CheckedInvoice, InvoiceInputs, InvoiceOptions};
use crate::{App, Error, Job, Result, connections::Target, import::Obstacle};

const MOST_ROWS: usize = 500;

/// What the window asks to have checked.
#[derive(Debug, Clone, PartialEq, Eq, Deserialize, TS)]
pub struct InvoiceRequest {
    pub path: PathBuf,
    /// A stored list to compare unit prices with.
    pub list: Option<u32>,
    /// A saved connection whose order history the lines are matched to.
    pub connection: Option<String>,
}

/// How an invoice's file is read, and either what stands in the way or what the check found.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct InvoiceView {
    pub mapping: Option<MappingView>,
    pub obstacle: Option<Obstacle>,
    pub summary: Option<InvoiceSummary>,
}

/// A report without its tables. The fields mean what they do there.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct InvoiceSummary {
    /// Names this check, for its rows and its claim.
    pub check: u32,
    pub supplier: Option<String>,
    pub form: Form,
    pub number: String,
    pub currency: Currency,
    pub total: Money,
    pub overcharged: Money,
    pub undercharged: Money,
    pub bill_on_currency: Currency,
    pub bill_on: Option<Money>,
    pub margin: Option<Percent>,
    pub sales: Option<SalesCheck>,
    pub notes: Vec<Note>,
    /// How many lines the claim has.
    pub claims: usize,
    /// The rows of each table.
    pub problems: usize,
    pub lines: usize,
    pub resellers: usize,
    pub customers: usize,
}

/// One of a report's tables.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum InvoiceTable {
    Problems,
    Lines,
    Resellers,
    Customers,
}

/// Some rows of one table. The other lists are empty.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, TS)]
pub struct InvoiceRows {
    pub start: usize,
    pub problems: Vec<Problem>,
    pub lines: Vec<CheckedLine>,
    pub totals: Vec<PartyTotal>,
}

/// The window's last check with its number, so that its export is what was shown and asks Adobe nothing again.
#[derive(Default)]
pub struct InvoiceState(Mutex<Option<(u32, InvoiceRequest, Arc<CheckedInvoice>)>>);

impl InvoiceState {
    fn find(&self, is_wanted: impl Fn(u32, &InvoiceRequest) -> bool) -> Result<Arc<CheckedInvoice>> {
        let last = self.0.lock();
        let found = last.as_ref().filter(|(check, request, _)| is_wanted(*check, request));
        found.map(|(.., checked)| Arc::clone(checked)).ok_or_else(|| {
            Error::input("invoice-unchecked", "This invoice has not been checked yet. Check it, then export.")
        })
    }
}

impl App {
    /// Checks the invoice that the window names, or says what must be settled first.
    pub async fn view_invoice(
        &self,
        request: InvoiceRequest,
        options: &InvoiceOptions,
        job: &Job,
    ) -> Result<InvoiceView> {
        let mut reading = self.read_invoice(&request.path, options)?;
        let mapping = reading.mapping.take();
        if let Err(halt) = &reading.outcome {
            return Ok(InvoiceView { mapping, obstacle: Some(halt.clone().into()), summary: None });
        }
        let inputs = self.inputs_of(&request.path, reading, options)?;
        let (check, checked) = self.check_and_keep(inputs, request, job).await?;
        Ok(InvoiceView { mapping, obstacle: None, summary: Some(summary(check, &checked)) })
    }

    /// Checks an invoice that leaves nothing open, and gives the whole report at once.
    pub async fn invoice_report(&self, request: InvoiceRequest, job: &Job) -> Result<Report> {
        let (_, checked) = self.check_and_keep(self.open_invoice(&request.path)?, request, job).await?;
        Ok(checked.report.clone())
    }

    async fn check_and_keep(
        &self,
        mut inputs: InvoiceInputs,
        request: InvoiceRequest,
        job: &Job,
    ) -> Result<(u32, Arc<CheckedInvoice>)> {
        inputs.list = request.list.map(|list| self.load_list(list)).transpose()?;
        inputs.target = request.connection.clone().map(Target::Saved);
        inputs.promotions = self.promotions(inputs.is_demo()?)?;
        let checked = Arc::new(self.check_invoice(&inputs, job).await?);
        let mut last = self.invoice.0.lock();
        job.check()?;
        let check = last.as_ref().map_or(1, |(check, ..)| check + 1);
        *last = Some((check, request, Arc::clone(&checked)));
        Ok((check, checked))
    }

    /// Rows of the last check.
    pub fn invoice_rows(
        &self,
        check: u32,
        table: InvoiceTable,
        start: usize,
        count: usize,
    ) -> Result<InvoiceRows> {
        fn page<T: Clone>(rows: &[T], start: usize, count: usize) -> Vec<T> {
            rows.iter().skip(start).take(count.min(MOST_ROWS)).cloned().collect()
        }
        let checked = self.invoice.find(|last, _| last == check)?;
        let (report, mut rows) = (&checked.report, InvoiceRows { start, ..InvoiceRows::default() });
        match table {
            InvoiceTable::Problems => rows.problems = page(&report.problems, start, count),
            InvoiceTable::Lines => rows.lines = page(&report.lines, start, count),
            InvoiceTable::Resellers => rows.totals = page(&report.resellers, start, count),
            InvoiceTable::Customers => rows.totals = page(&report.customers, start, count),
        }
        Ok(rows)
    }

    /// Saves the report of the last check, if it was for this request.
    pub fn export_invoice_report(&self, request: &InvoiceRequest, out: &Path) -> Result<()> {
        self.invoice.find(|_, last| last == request)?.save(out)
    }

    /// Saves the claim of the last check.
    pub fn export_invoice_claim(&self, check: u32, out: &Path) -> Result<()> {
        self.invoice.find(|last, _| last == check)?.save_claim(out)
    }
}

fn summary(check: u32, CheckedInvoice { report, supplier, .. }: &CheckedInvoice) -> InvoiceSummary {
    InvoiceSummary {
        check,
        supplier: supplier.clone(),
        form: report.form,
        number: report.number.clone(),
        currency: report.currency,
        total: report.total,
        overcharged: report.overcharged,
        undercharged: report.undercharged,
        bill_on_currency: report.bill_on_currency,
        bill_on: report.bill_on,
        margin: report.margin,
        sales: report.sales.clone(),
        notes: report.notes.clone(),
        claims: report.claims().chain(report.wrong_totals()).count(),
        problems: report.problems.len(),
        lines: report.lines.len(),
        resellers: report.resellers.len(),
        customers: report.customers.len(),
    }
}
