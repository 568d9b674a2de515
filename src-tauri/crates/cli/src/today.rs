//! `today`: what needs the reseller, and its deadlines as a calendar.

use std::path::PathBuf;

use clap::Args;
use pricedesk_app::{
    Result,
    core::{Note, today::TaskRow},
};
use serde_json::json;

use crate::{
    Outcome,
    backup::unreadable_notes,
    context::Context,
    output::{self, Rows, cell},
};

#[derive(Args)]
pub struct Today {
    /// Only the customers whom this person looks after
    #[arg(long, value_name = "NAME")]
    owner: Option<String>,
    /// Also save every coming deadline as a calendar
    #[arg(long, value_name = "FILE.ics")]
    out: Option<PathBuf>,
}

impl Today {
    pub fn run(self, Context { app, format }: &Context) -> Result<Outcome> {
        let owner = self.owner.as_deref();
        let events = self.out.as_ref().map(|path| app.export_calendar(owner, path)).transpose()?;
        let today = app.todays_tasks(owner)?;
        let mut notes = [unreadable_notes(app, None)?, today.notes].concat();
        if today.demo {
            notes.push(Note::info("demo", "These are the demo's customers, at made-up prices."));
        }
        if today.rows.is_empty() {
            notes.push(Note::info("nothing-due", "Nothing needs you today."));
        }
        if let Some((path, events)) = self.out.as_ref().zip(events) {
            let plural = if events == 1 { "" } else { "s" };
            notes
                .push(Note::info("saved", format!("Saved {events} deadline{plural} to {}.", path.display())));
        }
        let file = self.out.map(|path| path.display().to_string());
        let json =
            json!({"date": app.today(), "rows": today.rows, "file": file, "events": events, "notes": notes});
        output::show(*format, &json, &notes, || rows(&today.rows))?;
        Ok(Outcome::Done)
    }
}

fn rows(tasks: &[TaskRow]) -> Rows {
    let mut rows = Rows::new(["When", "Day", "What", "Amount", "Detail"]);
    for TaskRow { task, urgency, .. } in tasks {
        let amounts = task.amounts.iter().map(|paid| format!("{} {}", paid.amount, paid.currency));
        rows.push([
            cell(json!(urgency).as_str()),
            task.day.to_string(),
            task.title.clone(),
            Vec::from_iter(amounts).join(" + "),
            task.detail.clone(),
        ]);
    }
    rows
}
