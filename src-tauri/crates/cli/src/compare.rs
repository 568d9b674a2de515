//! `compare`: one price list against another.

use std::path::PathBuf;

use clap::Args;
use pricedesk_app::{
    Job, Result,
    changes::{ChangeRow, Changes},
    core::{Comparison, Currency, DifferenceKind, Note},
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
    /// The earlier list: a file, a stored list's name, or "demo"
    old: String,
    /// The later list
    new: String,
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
            keep_originals([&self.old, &self.new], out)?;
        }
        let options = self.import.options()?;
        let (old, new) = (app.open_list(&self.old, &options)?, app.open_list(&self.new, &options)?);
        let changes = app.compare(old.list, new.list)?;
        let comparison = &changes.comparison;
        let mut notes: Vec<_> = about(&self.old, old.notes).chain(about(&self.new, new.notes)).collect();
        notes.extend(comparison.notes.iter().cloned());

        let mut sentence = counts(comparison);
        if let Some(path) = &self.out {
            app.export_changes(&changes, path, false, &Job::default())?;
            sentence += &format!(" Written to {}.", path.display());
        } else if *format != Format::Json {
            output::sheet(*format, &changes.sheet())?;
        }
        output::done(*format, &ComparisonJson::new(&changes, &notes), &notes, &sentence)?;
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
    currency: Currency,
    notes: &'a [Note],
    added: Vec<ChangeRow>,
    removed: Vec<ChangeRow>,
    repriced: Vec<ChangeRow>,
    unchanged: usize,
}

impl<'a> ComparisonJson<'a> {
    fn new(changes: &Changes, notes: &'a [Note]) -> Self {
        let comparison = &changes.comparison;
        let rows = |kind| comparison.of_kind(kind).map(|difference| changes.row(difference)).collect();
        Self {
            currency: comparison.currency,
            notes,
            added: rows(DifferenceKind::Added),
            removed: rows(DifferenceKind::Removed),
            repriced: rows(DifferenceKind::Repriced),
            unchanged: comparison.unchanged,
        }
    }
}
