//! Checking an invoice from Adobe or another supplier.

mod history;
mod order_history;
mod reading;
mod records;
mod view;

use std::{
    path::{Path, PathBuf},
    sync::Arc,
};

use pricedesk_core::{
    Message, Month, Note, Policy, Promotion, SupplierId,
    invoice::{self, Evidence, Form, Invoice, Records, Report},
};
use pricedesk_sheets as sheets;

use self::{
    history::Identity,
    reading::{Answers, Reading},
    records::Books,
};
pub use self::{
    reading::InvoiceOptions,
    view::{InvoiceRequest, InvoiceRows, InvoiceState, InvoiceSummary, InvoiceTable, InvoiceView},
};
use crate::{
    App, Error, Job, Result, connections::Target, import::file_name, lists::LoadedList, suppliers::Supplier,
    write::Sheet,
};

/// An invoice, and what it is held against.
pub struct InvoiceInputs {
    path: PathBuf,
    pub invoice: Invoice,
    pub list: Option<Arc<LoadedList>>,
    pub target: Option<Target>,
    pub policy: Policy,
    pub promotions: Vec<Promotion>,
    /// The one that the user names, or that the file is recognised as.
    supplier: Option<SupplierId>,
    is_signed: bool,
    month: Option<Month>,
    answers: Answers,
}

/// The report on an invoice, with the names of what it was held against.
#[derive(Debug)]
pub struct CheckedInvoice {
    pub report: Report,
    /// Whose invoice it was taken for.
    pub supplier: Option<String>,
    path: PathBuf,
    facts: Vec<(&'static str, String)>,
    claim_facts: Vec<(&'static str, String)>,
}

impl App {
    /// Reads an invoice, to be held against the sales and the stored rules and promotions.
    pub fn open_invoice(&self, path: &Path) -> Result<InvoiceInputs> {
        self.open_invoice_as(path, &InvoiceOptions::default())
    }

    /// The same with the user's answers, which the check then remembers for the supplier.
    pub fn open_invoice_as(&self, path: &Path, options: &InvoiceOptions) -> Result<InvoiceInputs> {
        self.inputs_of(path, self.read_invoice(path, options)?, options)
    }

    fn inputs_of(&self, path: &Path, reading: Reading, options: &InvoiceOptions) -> Result<InvoiceInputs> {
        let invoice = reading.outcome.map_err(|halt| sheets::Error::from(halt).in_file(path))?;
        Ok(InvoiceInputs {
            path: path.to_owned(),
            month: options.month.or(invoice.month()),
            invoice,
            list: None,
            target: None,
            policy: self.policy()?,
            promotions: self.promotions(false)?,
            supplier: reading.supplier,
            is_signed: reading.is_signed,
            answers: reading.answers,
        })
    }

    /// Checks an invoice, and remembers which sales it bills. With a connection, fetches its customers' orders first.
    pub async fn check_invoice(&self, inputs: &InvoiceInputs, job: &Job) -> Result<CheckedInvoice> {
        let (demo, invoice, today) = (inputs.is_demo()?, &inputs.invoice, self.today());
        let history = match &inputs.target {
            Some(target) => Some(job.run(self.invoiced_orders(invoice, target, job)).await?),
            None => None,
        };
        let earliest = invoice.earliest_day(inputs.month, today);
        let mut books = self.store.read(|db| Books::load(db, demo, today, earliest))?;
        let supplier = self.sender_of(inputs, &books.records, demo)?;
        let file = file_name(&inputs.path);
        let (mut policy, mut lists, mut identity) = (inputs.policy.clone(), Vec::new(), None);
        if let Some(supplier) = &supplier {
            let own = identity.insert(Identity::new(supplier.id, invoice, file.clone()));
            (books.records.supplier, books.records.month) = (Some(supplier.id), inputs.month);
            books.records.others = self.store.read(|db| own.others(db))?;
            self.store.read(|db| books.add_holdings(db, invoice))?;
            self.price_as_bought(&mut books.records, invoice);
            lists = self.senders_lists(supplier.id, invoice, inputs.month)?;
            // An uplift that was given for this check stands.
            if invoice.form() == Form::Supplier && policy.uplift == self.policy()?.uplift {
                policy.uplift = supplier.uplift.unwrap_or(policy.uplift);
            }
        }
        let Books { mut records, by_adobe_id, .. } = books;
        let check = |records: &Records| {
            let evidence = Evidence {
                list: inputs.list.as_deref().map(|list| &**list),
                promotions: &inputs.promotions,
                orders: history.as_ref().map(|(orders, _)| orders.as_slice()),
                policy: policy.clone(),
                customers: by_adobe_id.clone(),
                records: supplier.is_some().then_some(records),
                senders_lists: lists.iter().map(|list| &***list).collect(),
            };
            invoice::check(invoice, &evidence)
        };
        let mut report = check(&records)?;
        if let Some((own, sales)) = identity.as_mut().zip(report.sales.as_ref())
            && self.store.read(|db| own.tell_from_namesakes(db, &sales.billed))?
        {
            records.others = self.store.read(|db| own.others(db))?;
            report = check(&records)?;
        }
        if let Some(own) = identity.as_ref().filter(|_| report.sales.is_some()) {
            report.notes.extend(self.store.read(|db| own.correction_note(db))?);
        }
        report.notes.extend(history.into_iter().flat_map(|(_, notes)| notes));
        if supplier.is_none() {
            report.notes.extend(not_held(invoice, &records));
        }

        job.check()?;
        let billed = identity.zip(report.sales.as_ref());
        if billed.is_some() || !inputs.answers.is_empty() {
            self.store.write(|db| {
                inputs.answers.remember(db, records.supplier)?;
                billed.as_ref().map_or(Ok(()), |(identity, sales)| identity.remember(db, &sales.billed))
            })?;
        }
        let supplier = supplier.map(|supplier| supplier.name);
        let or_none = |name: Option<String>| name.unwrap_or_else(|| "Not compared".into());
        let claim_facts = vec![
            ("From", self.company()?.name),
            ("To", supplier.clone().unwrap_or_default()),
            ("Invoice", if invoice.number.is_empty() { file.clone() } else { invoice.number.clone() }),
            ("Date", today.to_string()),
            ("Demo", if demo { "These prices are made up".into() } else { String::new() }),
        ];
        let facts = vec![
            ("Invoice", file),
            ("Price list", or_none(inputs.list.as_ref().map(|list| list.name.clone()))),
            ("Order history", or_none(inputs.target.as_ref().map(Target::label))),
        ];
        Ok(CheckedInvoice { report, supplier, path: inputs.path.clone(), facts, claim_facts })
    }

    /// Whose invoice it is: by the user's word or its look, else by the sales that it bills, else by the list chosen.
    fn sender_of(&self, inputs: &InvoiceInputs, records: &Records, demo: bool) -> Result<Option<Supplier>> {
        let mut suppliers = self.suppliers()?;
        suppliers.retain(|supplier| supplier.demo == demo);
        let likely = || match (inputs.invoice.form(), &suppliers[..]) {
            (Form::Adobe, _) => None,
            (Form::Supplier, all) => records.likely_supplier(&inputs.invoice).or(match all {
                [only] if !inputs.is_signed => Some(only.id),
                _ => inputs.list.as_ref().and_then(|list| list.supplier),
            }),
        };
        let id = inputs.supplier.or_else(likely);
        Ok(suppliers.into_iter().find(|supplier| Some(supplier.id) == id))
    }
}

/// Says that an invoice without a supplier is not held against the sales, where there are some to hold it against.
fn not_held(invoice: &Invoice, records: &Records) -> Option<Note> {
    let advised = |cause: Message| cause.advise("Name the supplier with --supplier.", "Choose the supplier.");
    match invoice.form() {
        Form::Adobe => records.likely_supplier(invoice).map(|_| {
            let cause = message!("Some lines may be for sales of yours, and can be held against them.");
            Note::info("sales-not-compared", advised(cause))
        }),
        Form::Supplier => records.purchases.iter().any(|purchase| purchase.counts).then(|| {
            let cause =
                message!("It is not clear whose invoice this is, so it is not held against your sales.");
            Note::warning("supplier-unknown", advised(cause))
        }),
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
    /// Writes the report as .xlsx or .csv, never over the invoice. Of a supplier's invoice that is the claim.
    pub fn save(&self, out: &Path) -> Result<()> {
        if self.report.form == Form::Supplier {
            return self.save_claim(out);
        }
        sheets::keep_original(&self.path, out)?;
        Ok(sheets::invoice::write(&self.report, &self.facts, out)?)
    }

    /// Writes what is to be claimed from the sender, without any customer price.
    pub fn save_claim(&self, out: &Path) -> Result<()> {
        sheets::keep_original(&self.path, out)?;
        Ok(sheets::invoice::write_claim(&self.report, &self.claim_facts, out)?)
    }

    /// Every line as a table.
    pub fn lines_sheet(&self) -> Sheet<'_> {
        sheets::invoice::lines_sheet(&self.report)
    }
}
