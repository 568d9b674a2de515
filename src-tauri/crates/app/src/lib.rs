//! Pricedesk's use cases, shared by the window and the command line.

#[macro_use(message)]
extern crate pricedesk_core as _;

pub mod adviser;
pub mod backup;
pub mod billing;
pub mod changes;
pub mod company;
pub mod connections;
pub mod customers;
mod demo;
mod diagnostics;
pub mod edits;
mod error;
pub mod export;
pub mod fetch;
pub mod handover;
pub mod import;
mod job;
pub mod lists;
mod look;
mod page;
pub mod promotions;
pub mod quotes;
pub mod reports;
pub mod rules;
pub mod sales;
pub mod services;
mod settings;
pub mod share;
mod span;
mod store;
pub mod suppliers;
pub mod table;
pub mod today;

/// Where the first release had part of [`rules`].
#[doc(hidden)]
pub mod policy {
    pub use crate::rules::PolicyOverrides;
}

/// Where the first release had part of [`promotions`].
#[doc(hidden)]
pub mod promotion_screen {
    pub use crate::promotions::{EmailSource, EmailSources, EmailTerms, ListedPromotion, PromotionEffect};
}

use std::path::{Path, PathBuf};

pub use error::{Error, Fault, Result};
pub use jiff::civil::Date;
pub use job::Job;
pub use look::{Look, Reach};
pub use page::Page;
pub use pricedesk_core as core;
pub use pricedesk_sheets::write;

/// One user's Pricedesk: a data folder, and what is held in memory about it.
pub struct App {
    data_dir: PathBuf,
    today: Option<Date>,
    store: store::Store,
    inspected: backup::Inspected,
    renewals: customers::RenewalsMemo,
    batches: quotes::batch::BatchTables,
    connections: connections::Connections,
    lists: lists::ListCache,
    tables: table::TableCache,
    tasks: today::TodayMemo,
    reports: reports::ReportCache,
    changes: changes::ChangesCache,
    impacts: changes::ImpactsMemo,
    invoice: billing::InvoiceState,
}

impl App {
    /// Works in `data_dir`, or in the user's own data folder. `today` stands in for the clock.
    ///
    /// The store is opened on first use, so that a damaged one can still be restored.
    pub fn new(data_dir: Option<PathBuf>, today: Option<Date>) -> Result<Self> {
        let data_dir = data_dir.or_else(|| Some(dirs::data_dir()?.join("pricedesk"))).ok_or_else(|| {
            Error::input(
                "data-dir",
                message!("This system names no folder for application data.")
                    .advise("Give one with --data-dir.", ""),
            )
        })?;
        Ok(Self {
            store: store::Store::new(&data_dir).tidied_by(customers::cards::refresh),
            data_dir,
            today,
            inspected: Default::default(),
            renewals: Default::default(),
            batches: Default::default(),
            connections: Default::default(),
            lists: Default::default(),
            tables: Default::default(),
            tasks: Default::default(),
            reports: Default::default(),
            changes: Default::default(),
            impacts: Default::default(),
            invoice: Default::default(),
        })
    }

    /// The folder that holds the store, its backups and the log.
    pub fn data_dir(&self) -> &Path {
        &self.data_dir
    }

    /// Today in Los Angeles, where Adobe's promotions start and end.
    pub fn today(&self) -> Date {
        self.today.unwrap_or_else(|| {
            let now = jiff::Timestamp::now();
            let winter_time = || now.to_zoned_datetime(jiff::tz::offset(-8).to_time_zone());
            now.in_tz("America/Los_Angeles").unwrap_or_else(|_| winter_time()).date()
        })
    }
}
