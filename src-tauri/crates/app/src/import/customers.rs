//! Customers and their subscriptions from a spreadsheet.

use std::path::Path;

use pricedesk_core::Customer;
use pricedesk_sheets::{
    customers::CustomerReader,
    mapping::{MappingView, Report},
    read::Workbook,
};
use serde::Serialize;
use ts_rs::TS;

use super::{Choices, Obstacle, memory, refusal};
use crate::{App, Result};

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
}

/// Customers that have been stored.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct ImportedCustomers {
    pub added: usize,
    pub updated: usize,
    pub report: Report,
}

impl App {
    /// Reads the file as an import would. Stores nothing.
    pub fn preview_customers(&self, path: &Path, choices: &Choices) -> Result<CustomersPreview> {
        let mut reader = self.customer_reader(path, choices)?;
        let preview = CustomersPreview { mapping: reader.survey().view(), ..CustomersPreview::default() };
        Ok(match reader.read(self.today()) {
            Err(halt) => CustomersPreview { obstacle: Some(halt.into()), ..preview },
            Ok(reading) => CustomersPreview {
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

    /// Stores a file's customers, updating those that are known, and remembers the choices for its layout.
    pub fn import_customers_file(&self, path: &Path, choices: &Choices) -> Result<ImportedCustomers> {
        let mut reader = self.customer_reader(path, choices)?;
        let reading = reader.read(self.today()).map_err(|halt| refusal(path, halt))?;
        let stored = self.import_customers(reading.customers)?;
        self.store.write(|db| {
            memory::remember_layouts(db, memory::CUSTOMER_LAYOUTS, reader.survey().layouts(None))
        })?;
        Ok(ImportedCustomers { added: stored.added, updated: stored.updated, report: reading.report })
    }

    fn customer_reader(&self, path: &Path, choices: &Choices) -> Result<CustomerReader> {
        let book = Workbook::open(path)?;
        let layouts = self.store.read(|db| memory::layouts(db, memory::CUSTOMER_LAYOUTS))?;
        CustomerReader::new(book, choices, &layouts).map_err(|error| refusal(path, error))
    }
}
