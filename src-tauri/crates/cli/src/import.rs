//! `import`: a price list into the store.

use std::path::PathBuf;

use clap::Args;
use pricedesk_app::{
    Job, Result,
    core::{Month, Note},
    import::{ImportRequest, UnreadRow},
    lists::ListSummary,
};
use serde::Serialize;

use crate::{Outcome, context::Context, import_flags::ImportFlags, lists, output};

#[derive(Args)]
pub struct ImportList {
    /// A price list: XLSX, XLS, ODS, CSV, TSV or a saved reply
    file: PathBuf,
    /// The name to store it under, in place of any list of that name [default: the file's]
    #[arg(long)]
    name: Option<String>,
    /// The month that it is for, where its title and its file name do not tell
    #[arg(long, value_name = "YYYY-MM")]
    month: Option<Month>,
    #[command(flatten)]
    import: ImportFlags,
}

#[derive(Serialize)]
struct ListJson<'a> {
    #[serde(flatten)]
    list: &'a ListSummary,
    replaced: bool,
    new_supplier: bool,
    unread_count: usize,
    unread: &'a [UnreadRow],
    notes: &'a [Note],
}

impl ImportList {
    pub fn run(self, context: &Context) -> Result<Outcome> {
        let options = self.import.options()?;
        let request =
            ImportRequest { path: self.file, options, name: self.name, month: self.month, replaces: None };
        let imported = context.app.import_list(&request, &Job::default())?;
        let (list, report, replaced) = (&imported.list, &imported.report, imported.replaced);
        let new_supplier = imported.new_supplier;
        let notes = [imported.notes, report.notes(), lists::replacement(imported.earlier.as_ref())].concat();
        let sentence = format!(
            "{} “{}”: {} {} in {}{}, from {}“{}”.",
            if replaced { "Updated" } else { "Stored" },
            list.name,
            list.offer_count,
            if list.offer_count == 1 { "offer" } else { "offers" },
            list.currency,
            list.month.map(|month| format!(" for {month}")).unwrap_or_default(),
            if new_supplier { "the new supplier " } else { "" },
            list.supplier_name,
        );
        let json = ListJson {
            list,
            replaced,
            new_supplier,
            unread_count: report.count,
            unread: &report.rows,
            notes: &notes,
        };
        output::done(context.format, &json, &notes, &sentence)?;
        Ok(Outcome::Done)
    }
}
