use std::{
    path::{Path, PathBuf},
    sync::Arc,
};

use parking_lot::Mutex;
use pricedesk_core::{
    Policy, Promotion,
    invoice::{self, Evidence, Invoice, Report},
};
use pricedesk_sheets as sheets;
use serde::Deserialize;
use ts_rs::TS;

use crate::{
    App, Error, Job, Result, connections::Target, customers::customers_for, lists::LoadedList, write::Sheet,
};

/// What the window asks to have checked.
#[derive(Debug, Clone, PartialEq, Eq, Deserialize, TS)]
pub struct InvoiceRequest {
    pub path: PathBuf,
    /// A stored list to compare unit prices with.
    pub list: Option<u32>,
    /// A saved connection whose order history the lines are matched to.
    pub connection: Option<String>,
}

/// An invoice, and what it is held against.
pub struct InvoiceInputs {
    path: PathBuf,
    pub invoice: Invoice,
    pub list: Option<Arc<LoadedList>>,
    pub target: Option<Target>,
    pub policy: Policy,
    pub promotions: Vec<Promotion>,
}

/// The report on an invoice, with the names of what it was held against.
#[derive(Debug)]
pub struct CheckedInvoice {
    pub report: Report,
    path: PathBuf,
    facts: Vec<(&'static str, String)>,
}

/// The window's last check, so that its export is what was shown and asks Adobe nothing again.
#[derive(Default)]
pub struct InvoiceState(Mutex<Option<(InvoiceRequest, Arc<CheckedInvoice>)>>);

impl App {
    /// Reads an invoice, to be held against the stored rules and promotions.
    pub fn open_invoice(&self, path: &Path) -> Result<InvoiceInputs> {
        Ok(InvoiceInputs {
            path: path.to_owned(),
            invoice: sheets::invoice::read(path)?,
            list: None,
            target: None,
            policy: self.policy()?,
            promotions: self.promotions(false)?,
        })
    }

    /// Checks an invoice. With a connection, fetches its customers' orders first.
    pub async fn check_invoice(&self, inputs: &InvoiceInputs, job: &Job) -> Result<CheckedInvoice> {
        let demo = inputs.is_demo()?;
        let history = match &inputs.target {
            Some(target) => Some(job.run(self.invoiced_orders(&inputs.invoice, target, job)).await?),
            None => None,
        };
        let customers = self.store.read(|db| customers_for(db, demo, self.today()))?.into_iter();
        let customers = customers.filter_map(|record| Some((record.customer.adobe_id?, record.id)));
        let evidence = Evidence {
            list: inputs.list.as_deref().map(|list| &**list),
            promotions: &inputs.promotions,
            orders: history.as_ref().map(|(orders, _)| orders.as_slice()),
            policy: inputs.policy.clone(),
            customers: customers.collect(),
        };
        let mut report = invoice::check(&inputs.invoice, &evidence)?;
        report.notes.extend(history.into_iter().flat_map(|(_, notes)| notes));
        let or_none = |name: Option<String>| name.unwrap_or_else(|| "Not compared".into());
        let facts = vec![
            ("Invoice", inputs.path.file_name().unwrap_or_default().display().to_string()),
            ("Price list", or_none(inputs.list.as_ref().map(|list| list.name.clone()))),
            ("Order history", or_none(inputs.target.as_ref().map(Target::label))),
        ];
        Ok(CheckedInvoice { report, path: inputs.path.clone(), facts })
    }

    /// Checks the invoice that the window names, and keeps the result for [`App::export_invoice_report`].
    pub async fn invoice_report(&self, request: InvoiceRequest, job: &Job) -> Result<Report> {
        let mut inputs = self.open_invoice(&request.path)?;
        inputs.list = request.list.map(|list| self.load_list(list)).transpose()?;
        inputs.target = request.connection.clone().map(Target::Saved);
        inputs.promotions = self.promotions(inputs.is_demo()?)?;
        let checked = Arc::new(self.check_invoice(&inputs, job).await?);
        job.check()?;
        *self.invoice.0.lock() = Some((request, Arc::clone(&checked)));
        Ok(checked.report.clone())
    }

    /// Saves the report that [`App::invoice_report`] last gave, if it was for this request.
    pub fn export_invoice_report(&self, request: &InvoiceRequest, out: &Path) -> Result<()> {
        let last = self.invoice.0.lock().clone().filter(|(checked, _)| checked == request);
        let (_, checked) = last.ok_or_else(|| {
            Error::input("invoice-unchecked", "This invoice has not been checked yet. Check it, then export.")
        })?;
        checked.save(out)
    }
}

impl InvoiceInputs {
    /// Whether the invoice is held against the demo. Refuses a list and a connection of which only one is the demo's.
    fn is_demo(&self) -> Result<bool> {
        match (self.list.as_ref().map(|list| list.demo), self.target.as_ref().map(Target::is_demo)) {
            (Some(list), Some(connection)) if list != connection => Err(Error::input(
                "demo-and-real",
                "The demo's prices and orders are made up. Check the invoice against the demo's list and connection together, or against neither.",
            )),
            (list, connection) => Ok(list.or(connection).unwrap_or(false)),
        }
    }
}

impl CheckedInvoice {
    /// Writes the report as .xlsx or .csv, never over the invoice.
    pub fn save(&self, out: &Path) -> Result<()> {
        sheets::keep_original(&self.path, out)?;
        Ok(sheets::invoice::write(&self.report, &self.facts, out)?)
    }

    /// Every line as a table.
    pub fn lines_sheet(&self) -> Sheet<'_> {
        sheets::invoice::lines_sheet(&self.report)
    }
}
