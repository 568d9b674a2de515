//! `quotes add-option`: another alternative in a saved quote.

use clap::Args;
use pricedesk_app::{App, Error, Result, adviser::ChosenWay, core::DraftLine, quotes::QuoteView};

use crate::quotes::{list_named, option_of};

#[derive(Args)]
pub struct AddOption {
    number: String,
    /// What the customer reads above it
    #[arg(long, default_value = "")]
    name: String,
    /// The option to start from, by name or place; the first, unless given
    #[arg(long, value_name = "OPTION")]
    from: Option<String>,
    /// A line, in place of all the copied ones
    #[arg(long = "line", value_name = "PRODUCT:QUANTITY[:CODE]")]
    lines: Vec<String>,
    /// Under a new three-year commitment to so many licences
    #[arg(long, value_name = "LICENCES")]
    commit: Option<u32>,
    /// Priced from this stored list, such as another supplier's
    #[arg(long, value_name = "NAME")]
    list: Option<String>,
    /// The adviser's cheapest way to buy the same
    #[arg(long, conflicts_with_all = ["lines", "commit", "list"])]
    cheapest: bool,
}

impl AddOption {
    pub fn run(&self, app: &App) -> Result<QuoteView> {
        let first = option_of(app, &self.number, self.from.as_deref())?;
        let mut added = self.add_to(app, first.id)?;
        if let (Some(old), Some(new)) = (first.quote.totals.markup, added.quote.totals.markup)
            && (self.cheapest || self.list.is_some())
            && old != new
        {
            let message = format!(
                "This option has a markup of {new}%, and the one that it came from {old}%. Look at both prices before the quote goes out."
            );
            added.quote.notes.push(pricedesk_app::core::Note::warning("markup-differs", message));
        }
        Ok(added)
    }

    fn add_to(&self, app: &App, id: u32) -> Result<QuoteView> {
        if self.cheapest {
            let advice = app.advise_quote(id)?;
            let way = advice.ways.first().filter(|way| !way.asked).ok_or_else(|| {
                Error::input("no-cheaper-way", "The adviser knows no cheaper way, so no option was added.")
            })?;
            return app.add_way_as_option(id, ChosenWay::new(&advice, way), &self.name);
        }
        let lines = self.lines.iter().map(|text| line(text)).collect::<Result<Vec<_>>>()?;
        let list = self.list.as_deref().map(|name| list_named(app, name)).transpose()?;
        app.add_edited_option(id, &self.name, list, |draft| {
            draft.commit = self.commit.or(draft.commit);
            if !lines.is_empty() {
                draft.lines = lines;
            }
        })
    }
}

fn line(text: &str) -> Result<DraftLine> {
    let mut parts = text.splitn(3, ':');
    let (product, quantity) = parts.next().zip(parts.next()).ok_or_else(|| {
        Error::input("invalid-line", format!("“{text}” has no quantity. Write it like 65304578CA:10."))
    })?;
    Ok(DraftLine { code: parts.next().map(String::from), ..DraftLine::new(product, quantity) })
}
