//! The price table out: as a file for the reseller or for a customer, and as text for the clipboard.

mod columns;
mod customer_copy;
mod header;
mod rows;
mod warnings;

use std::path::{Path, PathBuf};

use pricedesk_core::{Customer, Message, Note, Parts};
use pricedesk_sheets::{
    words::{Words, locale_for},
    write::{self, Notation, Sheet},
};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{
    App, Job, Result,
    table::{Column, Table},
};
use columns::Layout;
pub use customer_copy::offered_price;

/// Where a table goes, and in what form.
#[derive(Debug, Clone, Default, Deserialize, TS)]
pub struct ExportRequest {
    /// Ends in .xlsx or .csv.
    pub path: PathBuf,
    /// Leaves out all that could show a cost.
    pub customer_copy: bool,
    /// The columns shown, in their order; nothing means the usual ones.
    pub columns: Option<Vec<Column>>,
    /// Writes CSV with decimal commas and semicolons.
    pub decimal_comma: bool,
}

/// A file that was written.
#[derive(Debug, Clone, Serialize, TS)]
pub struct Exported {
    pub path: PathBuf,
    pub rows: usize,
}

/// What a customer's copy of a table would leave out, or why there can be none.
#[derive(Debug, Clone, Serialize, TS)]
pub struct CustomerCopyPlan {
    /// The headings of the columns that a customer's copy leaves out.
    pub withheld: Vec<String>,
    /// Why a customer's copy would be refused.
    pub refusal: Option<String>,
    #[serde(default, skip_serializing_if = "Parts::is_left_out")]
    pub refusal_parts: Parts,
    /// What to check before a customer's copy is sent.
    pub warnings: Vec<Note>,
    /// What to check in an internal copy.
    pub internal_warnings: Vec<Note>,
}

impl App {
    /// Saves the table as it is shown. A failure or a cancellation leaves any earlier file whole.
    pub fn export_table(&self, table: &Table, request: &ExportRequest, job: &Job) -> Result<Exported> {
        let mut layout = Layout::for_copy(table, request.columns.as_deref(), request.customer_copy)?;
        let record = table.inputs.view.customer.map(|id| self.customer_record(id)).transpose()?;
        let customer = record.map(|record| record.customer);
        if request.customer_copy {
            layout.words = Some(self.words_for(customer.as_ref())?);
        }
        let (sheet, name) = (layout.sheet(&table.order), customer.map(|customer| customer.name));
        let sheet = match &layout.words {
            Some(words) => header::for_customer(sheet, table, name, words),
            None => header::internal(sheet, table, name),
        };
        save(&request.path, &[sheet], request.decimal_comma, job)?;
        Ok(Exported { path: request.path.clone(), rows: table.order.len() })
    }

    /// The customer's language, or else the company's.
    fn words_for(&self, customer: Option<&Customer>) -> Result<Words> {
        let language = customer.and_then(|it| it.profile.language).unwrap_or(self.company()?.language);
        let users_locale = sys_locale::get_locale().unwrap_or_default();
        Ok(Words::new(language, &locale_for(language, customer.and_then(|it| it.country), &users_locale)))
    }
}

impl Table {
    /// Lends the table's usual columns as a sheet without a header block, for printing.
    pub fn with_sheet<T>(
        &self,
        customer_copy: bool,
        print: impl FnOnce(&Sheet<'_>) -> Result<T>,
    ) -> Result<T> {
        print(&Layout::for_copy(self, None, customer_copy)?.sheet(&self.order))
    }

    /// What a customer's copy would make of these columns.
    pub fn customer_copy_plan(&self, columns: Option<&[Column]>) -> CustomerCopyPlan {
        let shown = columns::shown(self, columns);
        let withheld = shown.iter().filter(|column| !customer_copy::may_show(self, column));
        let (refusal, refusal_parts) =
            Message::unzip(self.check_customer_copy().err().map(|refusal| message!("{refusal}")));
        CustomerCopyPlan {
            withheld: withheld.map(|column| columns::heading(self, column)).collect(),
            refusal,
            refusal_parts,
            warnings: self.export_warnings(true),
            internal_warnings: self.export_warnings(false),
        }
    }

    /// The rows in these ranges of places, under their headings, as a spreadsheet pastes them.
    pub fn clipboard_text(
        &self,
        ranges: &[(usize, usize)],
        columns: Option<&[Column]>,
        decimal_comma: bool,
    ) -> Result<String> {
        let rows: Vec<_> =
            ranges.iter().flat_map(|(from, to)| self.order.iter().take(*to).skip(*from)).copied().collect();
        let layout = Layout::for_copy(self, columns, false)?;
        Ok(write::clipboard(&layout.sheet(&rows), notation(decimal_comma), true))
    }
}

/// Saves sheets as a job that reports progress and can be cancelled.
pub(crate) fn save(path: &Path, sheets: &[Sheet<'_>], decimal_comma: bool, job: &Job) -> Result<()> {
    let progress = |done, total| {
        job.report(done, Some(total));
        job.check().is_ok()
    };
    write::save_with(path, sheets, notation(decimal_comma), &progress).or_else(|error| {
        job.check()?;
        Err(error.into())
    })
}

/// A sheet's title, which says so where its prices are made up.
pub(crate) fn title(title: &str, demo: bool) -> String {
    if demo { format!("{title} (Demo: made-up prices)") } else { title.into() }
}

fn notation(decimal_comma: bool) -> Notation {
    if decimal_comma { Notation::Comma } else { Notation::Point }
}
