//! `compare`: one price list against another.

use std::path::PathBuf;

use clap::Args;
use pricedesk_app::{
    Job, Result,
    changes::{ChangeRow, Changes},
    core::{Comparison, Currency, DifferenceKind, Note},
    lists::OpenedList,
    write,
};
use serde::Serialize;

use crate::{
    Outcome,
    context::Context,
    import_flags::ImportFlags,
    originals::keep_originals,
    output::{self, Format},
};

#[derive(Args)]
pub struct Compare {
    /// The earlier list: a file, a stored list's name, or "demo". Alone, it is compared with its supplier's list before it
    old: String,
    /// The later list
    new: Option<String>,
    /// Write the changes to an .xlsx or .csv file
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    #[command(flatten)]
    import: ImportFlags,
}

impl Compare {
    pub fn run(&self, Context { app, format }: &Context) -> Result<Outcome> {
        if let Some(out) = &self.out {
            write::Format::of(out)?;
            keep_originals([&self.old].into_iter().chain(&self.new), out)?;
        }
        let options = self.import.options()?;
        let first = app.open_list(&self.old, &options)?;
        let (old, new) = match &self.new {
            Some(new) => (first, app.open_list(new, &options)?),
            None => (OpenedList { list: app.list_before_this(&first.list)?, notes: Vec::new() }, first),
        };
        let names = [&old.list.name, &new.list.name].map(String::clone);
        let changes = app.compare(old.list, new.list)?;
        let comparison = &changes.comparison;
        let mut notes: Vec<_> = about(&self.old, old.notes)
            .chain(about(self.new.as_ref().unwrap_or(&self.old), new.notes))
            .collect();
        notes.extend(comparison.notes.iter().cloned());

        let mut sentence = counts(comparison);
        if self.new.is_none() {
            sentence = format!("Against “{}”: {sentence}", names[0]);
        }
        if let Some(path) = &self.out {
            app.export_changes(&changes, path, false, &Job::default())?;
            sentence += &format!(" Written to {}.", path.display());
        } else if *format != Format::Json {
            output::sheet(*format, &changes.sheet())?;
        }
        output::done(*format, &ComparisonJson::new(&changes, names, &notes), &notes, &sentence)?;
        Ok(Outcome::Done)
    }
}

/// Names the list that notes on reading are about, as there are two.
fn about(list: &str, notes: Vec<Note>) -> impl Iterator<Item = Note> {
    notes.into_iter().map(move |note| Note { message: format!("{list}: {}", note.message), ..note })
}

fn counts(comparison: &Comparison) -> String {
    let (tally, unchanged) = (comparison.tally(), comparison.unchanged);
    format!(
        "{} repriced, {} added, {} removed, {unchanged} unchanged.",
        tally.repriced, tally.added, tally.removed
    )
}

#[derive(Serialize)]
struct ComparisonJson<'a> {
    old_list: String,
    new_list: String,
    currency: Currency,
    notes: &'a [Note],
    added: Vec<ChangeRow>,
    removed: Vec<ChangeRow>,
    repriced: Vec<ChangeRow>,
    unchanged: usize,
}

impl<'a> ComparisonJson<'a> {
    fn new(changes: &Changes, [old_list, new_list]: [String; 2], notes: &'a [Note]) -> Self {
        let comparison = &changes.comparison;
        let rows = |kind| comparison.of_kind(kind).map(|difference| changes.row(difference)).collect();
        Self {
            old_list,
            new_list,
            currency: comparison.currency,
            notes,
            added: rows(DifferenceKind::Added),
            removed: rows(DifferenceKind::Removed),
            repriced: rows(DifferenceKind::Repriced),
            unchanged: comparison.unchanged,
        }
    }
}
