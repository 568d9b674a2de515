//! Customers and their subscriptions from a spreadsheet.

use std::path::Path;

use pricedesk_core::{Customer, Extent};
use pricedesk_sheets::{
    customers::{CustomerReader, CustomerReading},
    mapping::{MappingView, Report},
    read::Workbook,
};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{Choices, Obstacle, memory, refusal};
use crate::{App, Result, customers::ImportEffect};

const CUSTOMERS_SHOWN: usize = 50;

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
        Ok(match reader.read(self.today()) {
            Err(halt) => CustomersPreview { obstacle: Some(halt.into()), ..preview },
            Ok(reading) => CustomersPreview {
                effect: self.effect_of_file(&reading, mode)?,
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
        let reading =
            self.customer_reader(path, choices)?.read(self.today()).map_err(|halt| refusal(path, halt))?;
        Ok((self.effect_of_file(&reading, mode)?, reading.report))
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
        let mut reader = self.customer_reader(path, choices)?;
        let reading = reader.read(self.today()).map_err(|halt| refusal(path, halt))?;
        let file = path.file_name().unwrap_or_default().to_string_lossy();
        let (import, mut effect) = self.store.write(|db| {
            memory::remember_layouts(db, memory::CUSTOMER_LAYOUTS, reader.survey().layouts(None))?;
            self.store_import(db, &mode.listed(&reading), &file)
        })?;
        effect.notes.extend(reading.passed_over.notes());
        let (added, updated) = (effect.added, effect.changed + effect.unchanged);
        Ok(ImportedCustomers { added, updated, report: reading.report, import, effect })
    }

    fn effect_of_file(&self, reading: &CustomerReading, mode: ImportMode) -> Result<ImportEffect> {
        let mut effect = self.store.read(|db| self.import_effect(db, &mode.listed(reading)))?;
        effect.notes.extend(reading.passed_over.notes());
        Ok(effect)
    }

    fn customer_reader(&self, path: &Path, choices: &Choices) -> Result<CustomerReader> {
        let book = Workbook::open(path)?;
        let layouts = self.store.read(|db| memory::layouts(db, memory::CUSTOMER_LAYOUTS))?;
        CustomerReader::new(book, choices, &layouts).map_err(|error| refusal(path, error))
    }
}
