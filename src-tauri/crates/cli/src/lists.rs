//! `lists`: the stored price lists.

use clap::Subcommand;
use pricedesk_app::{App, Error, Result, lists::ListSummary};
use serde_json::json;

use crate::{
    Outcome,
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
    /// Remove a list
    Remove { name: String },
}

impl Lists {
    pub fn run(self, Context { app, format }: &Context) -> Result<Outcome> {
        match self {
            Self::List => {
                let lists = app.lists()?;
                output::show(*format, &json!({"lists": lists}), &[], || rows(&lists))
            }
            Self::Rename { name, new_name } => {
                let list = app.rename_list(named(app, &name)?.id, &new_name)?;
                output::done(
                    *format,
                    &json!({"list": list}),
                    &[],
                    &format!("The list is now “{}”.", list.name),
                )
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

fn named(app: &App, name: &str) -> Result<ListSummary> {
    app.list_named(name)?.ok_or_else(|| {
        Error::input(
            "list-missing",
            format!("No stored list is named “{name}”. See their names with: pricedesk-cli lists"),
        )
    })
}

pub fn rows<'a>(lists: impl IntoIterator<Item = &'a ListSummary>) -> Rows {
    let mut rows =
        Rows::new(["Name", "Month", "Region", "Segment", "Currency", "Type", "Offers", "Source", "Stored"]);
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
        ]);
    }
    rows
}
