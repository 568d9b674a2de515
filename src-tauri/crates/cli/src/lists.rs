//! `lists`: the stored price lists.

use clap::{ArgGroup, Subcommand};
use pricedesk_app::{
    App, Error, Result,
    backup::RecordKind,
    core::{Currency, Month, Note},
    lists::{ListCorrection, ListSummary, UndoneChange},
};
use serde_json::json;

use crate::{
    Outcome,
    backup::unreadable_notes,
    context::Context,
    output::{self, Rows, cell},
};

#[derive(Subcommand, Default)]
pub enum Lists {
    /// Show the stored lists (the default)
    #[default]
    List,
    /// Give a list another name
    Rename { name: String, new_name: String },
    /// Put right a list's supplier, month or currency
    #[command(group = ArgGroup::new("correction").required(true).multiple(true))]
    Correct {
        name: String,
        /// A stored supplier, or a new one
        #[arg(long, value_name = "NAME", group = "correction")]
        supplier: Option<String>,
        #[arg(long, value_name = "YYYY-MM", group = "correction")]
        month: Option<Month>,
        /// The currency that its figures are in; nothing is converted
        #[arg(long, value_name = "EUR", group = "correction")]
        currency: Option<Currency>,
    },
    /// Remove a list
    Remove { name: String },
    /// Undo the latest import, fetch, correction, renaming or removal
    Undo,
}

impl Lists {
    pub fn run(self, Context { app, format }: &Context) -> Result<Outcome> {
        match self {
            Self::List => {
                let lists = app.lists()?;
                let notes = unreadable_notes(app, Some(RecordKind::List))?;
                output::show(*format, &json!({"lists": lists, "notes": notes}), &notes, || rows(&lists))
            }
            Self::Rename { name, new_name } => {
                let correction = ListCorrection { name: Some(new_name), ..ListCorrection::default() };
                let list = app.correct_list(named(app, &name)?.id, &correction)?.list;
                output::done(
                    *format,
                    &json!({"list": list}),
                    &[],
                    &format!("The list is now “{}”.", list.name),
                )
            }
            Self::Correct { name, supplier, month, currency } => {
                let correction = ListCorrection { name: None, supplier, month, currency };
                let list = app.correct_list(named(app, &name)?.id, &correction)?.list;
                output::done(
                    *format,
                    &json!({"list": list}),
                    &[],
                    &format!("Corrected {}.", described(&list)),
                )
            }
            Self::Undo => {
                let undo = app.undo_list_change(None)?;
                let sentence = match &undo {
                    UndoneChange { restored: Some(list), .. } => format!("Brought back {}.", described(list)),
                    UndoneChange { undone, .. } => format!("Removed {}.", described(undone)),
                };
                output::done(*format, &undo, &[], &sentence)
            }
            Self::Remove { name } => {
                let list = named(app, &name)?;
                app.remove_list(list.id)?;
                output::done(
                    *format,
                    &json!({"removed": list.name}),
                    &[],
                    &format!("Removed “{}”.", list.name),
                )
            }
        }?;
        Ok(Outcome::Done)
    }
}

fn described(list: &ListSummary) -> String {
    let month = list.month.map(|month| format!(" for {month}")).unwrap_or_default();
    format!("“{}”, the list of “{}” in {}{month}", list.name, list.supplier_name, list.currency)
}

/// Says that a list has gone, and how to have it back.
pub fn replacement(earlier: Option<&ListSummary>) -> Vec<Note> {
    let message =
        |list| format!("This replaces {}. To have it back: pricedesk-cli lists undo", described(list));
    earlier.map(|list| Note::warning("list-replaced", message(list))).into_iter().collect()
}

pub fn named(app: &App, name: &str) -> Result<ListSummary> {
    app.list_named(name)?.ok_or_else(|| {
        Error::input(
            "list-missing",
            format!("No stored list is named “{name}”. See their names with: pricedesk-cli lists"),
        )
    })
}

pub fn rows<'a>(lists: impl IntoIterator<Item = &'a ListSummary>) -> Rows {
    let mut rows = Rows::new([
        "Name", "Month", "Region", "Segment", "Currency", "Type", "Offers", "Source", "Stored", "Supplier",
    ]);
    for list in lists {
        rows.push([
            list.name.clone(),
            cell(list.month),
            cell(list.region.as_ref()),
            cell(list.segment),
            list.currency.to_string(),
            cell(list.list_type.as_ref()),
            list.offer_count.to_string(),
            format!("{}{}", list.source_name, if list.filtered { " (filtered)" } else { "" }),
            list.stored_at.clone(),
            list.supplier_name.clone(),
        ]);
    }
    rows
}
