//! `backup`, `restore` and `diagnostics`.

use std::path::PathBuf;

use clap::Args;
use pricedesk_app::{
    App, Result,
    backup::{RecordKind, UnreadableRecord},
    core::Note,
};
use serde_json::json;

use crate::{
    Outcome,
    context::Context,
    output::{self, Format, Rows},
};

#[derive(Args)]
pub struct BackUp {
    /// Write the backup here, in place of the data folder
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    /// Only list the backups in the data folder
    #[arg(long, conflicts_with = "out")]
    list: bool,
}

#[derive(Args)]
pub struct Restore {
    /// A backup's file; the latest in the data folder if left out
    file: Option<PathBuf>,
    /// Start afresh, with nothing stored
    #[arg(long, conflicts_with = "file")]
    empty: bool,
}

impl BackUp {
    pub fn run(&self, Context { app, format }: &Context) -> Result<Outcome> {
        if self.list {
            let backups = app.backups();
            output::show(*format, &json!({ "backups": backups }), &[], || {
                let mut rows = Rows::new(["Made", "Reason", "Bytes", "File"]);
                for backup in &backups {
                    let (reason, file) = (backup.reason.as_str().into(), backup.path.display().to_string());
                    rows.push([backup.made_at.clone(), reason, backup.bytes.to_string(), file]);
                }
                rows
            })?;
        } else {
            let file = app.back_up(self.out.as_deref())?.display().to_string();
            let notes = unreadable_notes(app, None)?;
            output::done(
                *format,
                &json!({ "file": file, "notes": notes }),
                &notes,
                &format!("Backed up to {file}."),
            )?;
        }
        Ok(Outcome::Done)
    }
}

impl Restore {
    pub fn run(&self, Context { app, format }: &Context) -> Result<Outcome> {
        let restored = if self.empty { app.start_afresh()? } else { app.restore(self.file.as_deref())? };
        let earlier =
            if restored.damaged { "The damaged data is set aside in" } else { "The earlier data is kept in" };
        let notes = unreadable_notes(app, None)?;
        output::done(
            *format,
            &restored,
            &notes,
            &format!("Done. {earlier} {}.", restored.earlier.display()),
        )?;
        Ok(Outcome::Done)
    }
}

/// A warning for each damaged record, and the backup to go back to.
pub fn unreadable_notes(app: &App, kind: Option<RecordKind>) -> Result<Vec<Note>> {
    let mut notes: Vec<_> = app.unreadable_records(kind)?.iter().map(UnreadableRecord::note).collect();
    if !notes.is_empty()
        && let Some(sound) = app.last_sound_backup()
    {
        notes.push(Note::warning(
            "sound-backup",
            format!("The last sound backup is {}.", sound.path.display()),
        ));
    }
    Ok(notes)
}

pub fn diagnostics(Context { app, format }: &Context) -> Result<Outcome> {
    let report = app.diagnostics();
    match format {
        Format::Json => output::done(*format, &json!({ "report": report }), &[], "")?,
        Format::Table | Format::Csv => output::print(|out| writeln!(out, "{report}"))?,
    }
    Ok(Outcome::Done)
}
