//! Customers and their subscriptions from a spreadsheet.

use std::{collections::BTreeSet, path::Path};

use pricedesk_core::{Customer, Extent, Message, Note, SupplierId};
use pricedesk_sheets::{
    customers::{CustomerReader, CustomerReading},
    mapping::{Halt, MappingView, Report},
    read::Workbook,
};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{Choices, Obstacle, memory, refusal};
use crate::{
    App, Job, Result,
    customers::{ImportEffect, name_key},
    suppliers::Supplier,
};

const CUSTOMERS_SHOWN: usize = 50;
const SUPPLIERS_NAMED: usize = 5;

/// What an import of customers would give.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, TS)]
pub struct CustomersPreview {
    pub mapping: Option<MappingView>,
    pub obstacle: Option<Obstacle>,
    /// The first customers.
    pub customers: Vec<Customer>,
    pub customer_count: usize,
    pub subscription_count: usize,
    pub report: Report,
    pub effect: ImportEffect,
}

/// Customers that have been stored.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct ImportedCustomers {
    pub added: usize,
    /// The customers that were known, whether or not they changed.
    pub updated: usize,
    pub report: Report,
    /// What [`App::undo_customer_import`] takes.
    pub import: u32,
    pub effect: ImportEffect,
}

/// What becomes of a customer's subscriptions that a file leaves out.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum ImportMode {
    /// They end, unless one of that customer's rows cannot be read.
    #[default]
    Replace,
    /// They stay.
    Add,
}

impl ImportMode {
    /// Each customer, with whether the file lists all their subscriptions.
    fn listed(self, reading: &CustomerReading) -> Vec<(&Customer, Extent)> {
        let extent = |place| match self {
            _ if reading.incomplete.contains(&place) => Extent::Doubtful,
            Self::Replace => Extent::All,
            Self::Add => Extent::Some,
        };
        reading.customers.iter().enumerate().map(|(place, customer)| (customer, extent(place))).collect()
    }
}

impl App {
    /// Reads the file as an import would. Stores nothing.
    pub fn preview_customers(&self, path: &Path, choices: &Choices) -> Result<CustomersPreview> {
        self.preview_customers_as(path, choices, ImportMode::Replace)
    }

    /// The same for either mode.
    pub fn preview_customers_as(
        &self,
        path: &Path,
        choices: &Choices,
        mode: ImportMode,
    ) -> Result<CustomersPreview> {
        let mut reader = self.customer_reader(path, choices)?;
        let preview = CustomersPreview { mapping: reader.survey().view(), ..CustomersPreview::default() };
        Ok(match self.read_customers(&mut reader)? {
            Err(halt) => CustomersPreview { obstacle: Some(halt.into()), ..preview },
            Ok((reading, notes)) => CustomersPreview {
                effect: self.effect_of_file(&reading, notes, mode)?,
                customer_count: reading.customers.len(),
                subscription_count: reading
                    .customers
                    .iter()
                    .map(|customer| customer.subscriptions.len())
                    .sum(),
                customers: reading.customers.into_iter().take(CUSTOMERS_SHOWN).collect(),
                report: reading.report,
                ..preview
            },
        })
    }

    /// What an import would do and leave out, or the refusal that it would meet. Stores nothing.
    pub fn try_customer_import(
        &self,
        path: &Path,
        choices: &Choices,
        mode: ImportMode,
    ) -> Result<(ImportEffect, Report)> {
        let mut reader = self.customer_reader(path, choices)?;
        let (reading, notes) = self.read_customers(&mut reader)?.map_err(|halt| refusal(path, halt))?;
        Ok((self.effect_of_file(&reading, notes, mode)?, reading.report))
    }

    /// Stores a file's customers, updating those that are known, and remembers the choices for its layout.
    pub fn import_customers_file(&self, path: &Path, choices: &Choices) -> Result<ImportedCustomers> {
        self.import_customers_as(path, choices, ImportMode::Replace)
    }

    /// The same for either mode.
    pub fn import_customers_as(
        &self,
        path: &Path,
        choices: &Choices,
        mode: ImportMode,
    ) -> Result<ImportedCustomers> {
        self.import_customers_job(path, choices, mode, &Job::default())
    }

    /// The same with progress, and a chance to cancel until the customers are stored.
    pub fn import_customers_job(
        &self,
        path: &Path,
        choices: &Choices,
        mode: ImportMode,
        job: &Job,
    ) -> Result<ImportedCustomers> {
        let mut reader = self.customer_reader(path, choices)?;
        let (reading, notes) = self.read_customers(&mut reader)?.map_err(|halt| refusal(path, halt))?;
        let file = path.file_name().unwrap_or_default().to_string_lossy();
        let layouts = reader.survey().layouts(None);
        let (import, mut effect) = self.store_import(&mode.listed(&reading), &file, job, |db| {
            memory::remember_layouts(db, memory::CUSTOMER_LAYOUTS, layouts.clone())
        })?;
        effect.notes.extend(notes);
        let (added, updated) = (effect.added, effect.changed + effect.unchanged);
        Ok(ImportedCustomers { added, updated, report: reading.report, import, effect })
    }

    /// The file's customers with their suppliers, and a warning for whatever of it is not used.
    fn read_customers(
        &self,
        reader: &mut CustomerReader,
    ) -> Result<Result<(CustomerReading, Vec<Note>), Halt>> {
        let suppliers = self.suppliers_to_choose(None)?;
        Ok(reader.read(self.today()).map(|mut reading| {
            let mut unknown = BTreeSet::new();
            for (customer, name) in reading.customers.iter_mut().zip(&reading.suppliers).filter(|it| !it.1.is_empty()) {
                customer.supplier = meant_by(name, &suppliers);
                unknown.extend(customer.supplier.is_none().then_some(name));
            }
            let names = Message::join(unknown.iter().take(SUPPLIERS_NAMED).map(|name| message!("“{name}”")), ", ");
            let mut notes = reading.passed_over.notes();
            if !unknown.is_empty() {
                let message = message!(
                    "No stored supplier, or more than one, goes by {names}, so those customers get no usual supplier. Import the supplier's list or rename it, and then this file again."
                );
                notes.push(Note::warning("supplier-unknown", message));
            }
            (reading, notes)
        }))
    }

    fn effect_of_file(
        &self,
        reading: &CustomerReading,
        notes: Vec<Note>,
        mode: ImportMode,
    ) -> Result<ImportEffect> {
        let mut effect = self.store.read(|db| self.import_effect(db, &mode.listed(reading)))?;
        effect.notes.extend(notes);
        Ok(effect)
    }

    fn customer_reader(&self, path: &Path, choices: &Choices) -> Result<CustomerReader> {
        let book = Workbook::open(path)?;
        let layouts = self.store.read(|db| memory::layouts(db, memory::CUSTOMER_LAYOUTS))?;
        CustomerReader::new(book, choices, &layouts).map_err(|error| refusal(path, error))
    }
}

/// The supplier of this name, or else the only one whose name begins with these words: "Alpha" for "Alpha Distribution".
fn meant_by(name: &str, suppliers: &[Supplier]) -> Option<SupplierId> {
    let start = name_key(name) + " ";
    let names = || suppliers.iter().map(|supplier| (name_key(&supplier.name) + " ", supplier.id));
    let mut begun = names().filter(|(whole, _)| whole.starts_with(&start));
    let only = begun.next().filter(|_| begun.next().is_none());
    names().find(|(whole, _)| *whole == start).or(only).map(|(_, id)| id)
}
