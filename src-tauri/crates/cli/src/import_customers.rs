//! `import-customers`: customers from a spreadsheet, shown beforehand, stored, or undone.

use std::path::{Path, PathBuf};

use clap::Args;
use pricedesk_app::{
    Result,
    core::SeatChange,
    customers::{CustomerChange, ImportEffect},
    import::ImportMode,
};
use serde_json::json;

use crate::{
    Outcome,
    context::Context,
    import_flags::TableFlags,
    output::{self, Rows},
};

#[derive(Args)]
pub struct ImportCustomers {
    /// A spreadsheet with a row for each customer, or for each subscription
    #[arg(required_unless_present = "undo")]
    file: Option<PathBuf>,
    /// Add and update subscriptions, and end none
    #[arg(long)]
    add: bool,
    /// Show what would be added, changed and ended, and store nothing
    #[arg(long, alias = "dry-run")]
    preview: bool,
    /// Undo the latest import of customers
    #[arg(long, conflicts_with_all = ["file", "add", "preview"])]
    undo: bool,
    #[command(flatten)]
    table: TableFlags,
}

impl ImportCustomers {
    pub fn run(self, context: &Context) -> Result<Outcome> {
        match &self.file {
            Some(file) => self.import(file, context),
            None => undo(context),
        }?;
        Ok(Outcome::Done)
    }

    fn import(&self, file: &Path, Context { app, format }: &Context) -> Result<()> {
        let (choices, mode) =
            (self.table.choices()?, if self.add { ImportMode::Add } else { ImportMode::Replace });
        let (effect, report) = if self.preview {
            app.try_customer_import(file, &choices, mode)?
        } else {
            app.import_customers_as(file, &choices, mode).map(|done| (done.effect, done.report))?
        };
        let ImportEffect { added, changed, unchanged, ended, changes, notes } = effect;
        let (updated, notes) = (changed + unchanged, [report.notes(), notes].concat());
        let json = json!({
            "added": added, "updated": updated, "changed": changed, "ended": ended, "changes": changes,
            "stored": !self.preview, "unread_count": report.count, "unread": report.rows, "notes": notes,
        });
        if self.preview {
            output::show(*format, &json, &notes, || rows(&changes))?;
            output::say(&format!(
                "Nothing is stored. Customers to add: {added}. To change: {changed}. Subscriptions to end: {ended}."
            ));
            return Ok(());
        }
        let mut sentence = format!("Customers added: {added}. Updated: {updated}.");
        if updated > 0 {
            sentence += &format!(" Of those, changed: {changed}.");
        }
        if ended > 0 {
            sentence +=
                &format!(" Subscriptions ended: {ended}. “import-customers --undo” takes the import back.");
        }
        output::done(*format, &json, &notes, &sentence)
    }
}

fn undo(Context { app, format }: &Context) -> Result<()> {
    let undone = app.undo_customer_import(None)?;
    let sentence = format!("The import of {} is undone. Customers removed: {}.", undone.file, undone.removed);
    output::done(*format, &undone, &[], &sentence)
}

fn rows(changes: &[CustomerChange]) -> Rows {
    let mut rows = Rows::new(["Customer", "Change", "What", "Before", "After"]);
    for change in changes {
        let mut push = |kind: &str, what: &str, seats: Option<&SeatChange>| {
            let [before, after] = [seats.map(|it| it.before), seats.map(|it| it.after)].map(output::cell);
            rows.push([change.name.clone(), kind.into(), what.into(), before, after]);
        };
        if change.added {
            push("new customer", "", None);
        }
        change.details.iter().for_each(|detail| push("changes", detail, None));
        for seats in &change.seats {
            let kind = match (seats.before, seats.after) {
                (0, _) => "adds",
                (_, 0) => "ends",
                _ => "changes",
            };
            push(kind, &seats.name, Some(seats));
        }
        change.renewing.iter().for_each(|seats| push("renews", &seats.name, Some(seats)));
    }
    rows
}
