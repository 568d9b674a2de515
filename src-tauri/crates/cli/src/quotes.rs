//! `quotes`: the saved quotes, and what becomes of them.

use std::path::PathBuf;

use clap::{Args, Subcommand};
use pricedesk_app::{App, Date, Error, Result, handover::SaleSelection, quotes::QuoteView, write};
use serde_json::json;

use crate::{
    Outcome,
    batch::{self, RepriceMany},
    context::Context,
    handover::{AccountsFlags, export_order},
    output::{self, Format, cell},
    quote_list::QuoteList,
    quote_options::AddOption,
    quote_output,
};

#[derive(Args)]
#[command(args_conflicts_with_subcommands = true)]
pub struct Quotes {
    #[command(flatten)]
    list: QuoteList,
    #[command(subcommand)]
    action: Option<Action>,
}

#[derive(Subcommand)]
enum Action {
    /// Show a quote with the figures that it was saved with
    Show {
        number: String,
        /// An option's name or place, in place of the chosen or first one
        #[arg(long)]
        option: Option<String>,
    },
    /// Mark a quote as sent, so that it is kept as it is. Pricedesk sends nothing
    Send { number: String },
    /// Mark a quote as won. Nothing is ordered from Adobe
    Win {
        number: String,
        /// The option that the customer chose, by name or place
        #[arg(long)]
        option: Option<String>,
        /// Win it although it ends newer seats or replaces an earlier win
        #[arg(long, alias = "force")]
        yes: bool,
    },
    /// Mark a quote as lost
    Lose {
        number: String,
        /// Why it was lost
        #[arg(long, value_name = "TEXT", default_value = "")]
        reason: String,
    },
    /// Take back a loss, or a win with its sale
    Reopen { number: String },
    /// Start the next revision of a sent quote
    Revise { number: String },
    /// Price a quote afresh, and say what moved
    Reprice {
        number: String,
        /// A stored list, in place of today's from the quote's supplier
        #[arg(long, value_name = "NAME")]
        list: Option<String>,
    },
    /// Price many quotes afresh, and show in one table what moved
    RepriceMany(RepriceMany),
    /// Take back the last batch: of renewal quotes, of repricing, or of marks as sent
    UndoBatch,
    /// Add an alternative to a quote
    AddOption(AddOption),
    /// Give an option, named by its name or place, another name
    RenameOption { number: String, option: String, name: String },
    /// Remove an option, named by its name or place
    RemoveOption { number: String, option: String },
    /// Set the day on which to ask the customer; without a day, clear it
    FollowUp { number: String, date: Option<Date> },
    /// Set the internal note
    Note { number: String, text: String },
    /// Write the customer's copy, or a won quote's order or invoice lines
    Export(Box<Export>),
}

#[derive(Args)]
struct Export {
    number: String,
    /// The kind of file; the one that its name ends in, unless given
    #[arg(long = "as", value_parser = ["pdf", "xlsx", "eml", "order", "accounts", "xero"])]
    kind: Option<String>,
    /// The file to write
    #[arg(long, value_name = "FILE")]
    out: PathBuf,
    /// Give the quote this last valid day first
    #[arg(long, value_name = "DATE")]
    valid_until: Option<Date>,
    /// Export it although its last valid day has passed
    #[arg(long, conflicts_with = "valid_until")]
    expired: bool,
    /// For an order: your purchase order number, in place of the quote's number
    #[arg(long, value_name = "NUMBER")]
    purchase_order: Option<String>,
    #[command(flatten)]
    accounts: AccountsFlags,
}

impl Quotes {
    pub fn run(&self, context: &Context) -> Result<Outcome> {
        let Context { app, format } = context;
        let Some(action) = &self.action else { return self.list.run(context) };
        let id = |number: &str| app.quote_numbered(number);
        let view = match action {
            Action::Export(export) => return export.run(context),
            Action::RepriceMany(many) => return many.run(context),
            Action::UndoBatch => return batch::undo(context),
            Action::Show { number, option } => option_of(app, number, option.as_deref())?,
            Action::Send { number } => app.mark_sent(id(number)?)?,
            Action::Win { number, option, yes } => win(app, number, option.as_deref(), *yes)?,
            Action::Lose { number, reason } => app.lose_quote(id(number)?, reason)?,
            Action::Reopen { number } => app.reopen_quote(id(number)?)?,
            Action::Revise { number } => app.revise_quote(id(number)?)?,
            Action::Reprice { number, list } => reprice(app, id(number)?, list.as_deref())?,
            Action::AddOption(add) => add.run(app)?,
            Action::RenameOption { number, option, name } => {
                app.rename_option(option_of(app, number, Some(option))?.id, name)?
            }
            Action::RemoveOption { number, option } => {
                app.remove_option(option_of(app, number, Some(option))?.id)?
            }
            Action::FollowUp { number, date } => app.set_follow_up(id(number)?, *date)?,
            Action::Note { number, text } => app.set_quote_note(id(number)?, text)?,
        };
        if *format != Format::Json {
            heading(&view).iter().for_each(|line| output::say(line));
        }
        quote_output::show(*format, &view.quote, Some(&view), view.draft.price_rise.is_some())?;
        Ok(if view.quote.require_prices().is_ok() { Outcome::Done } else { Outcome::Faults })
    }
}

/// The option with this name or place, or else the chosen or first one.
pub fn option_of(app: &App, number: &str, option: Option<&str>) -> Result<QuoteView> {
    let main = app.main_option(app.quote_numbered(number)?)?;
    match option {
        Some(name) => app.get_quote(main.option_named(name)?),
        None => Ok(main),
    }
}

pub fn list_named(app: &App, name: &str) -> Result<u32> {
    app.list_named(name)?.map(|list| list.id).ok_or_else(|| {
        Error::input(
            "list-missing",
            format!("No stored list is named “{name}”. Import it first, or check the name."),
        )
    })
}

fn win(app: &App, number: &str, option: Option<&str>, yes: bool) -> Result<QuoteView> {
    let view = option_of(app, number, option)?;
    // A quote that cannot be won at all says so before it asks for an option.
    let can_be_won = view.editable || view.lost.is_some();
    let id = if option.is_none() && can_be_won { view.only_option()? } else { view.id };
    let notes = app.preview_win(id)?.notes;
    let mut won = if yes { app.win_quote(id) } else { app.win_or_ask(id) }?;
    won.quote.notes.extend(notes);
    Ok(won)
}

fn reprice(app: &App, id: u32, list: Option<&str>) -> Result<QuoteView> {
    match list {
        Some(name) => app.reprice_quote(id, Some(list_named(app, name)?)),
        None => app.reprice_quote(id, app.newer_list_for_quote(id)?),
    }
}

/// What is said above the lines.
fn heading(view: &QuoteView) -> Vec<String> {
    let customer =
        if view.customer_name.is_empty() { String::new() } else { format!(" for {}", view.customer_name) };
    let demo = if view.demo { " Demo: these prices are made up." } else { "" };
    let mut lines = vec![format!(
        "Quote {}{customer} is {}. It was priced on {} from “{}”.{demo}",
        view.number,
        view.state.as_str(),
        view.priced_on,
        view.list_name
    )];
    let latest = view.revisions.last().filter(|latest| latest.number != view.number);
    lines.extend(latest.map(|latest| format!("Its latest revision is {}.", latest.number)));
    lines.extend(view.sent.map(|day| format!("Sent on {day}.")));
    lines.extend(view.lost.iter().map(|loss| format!("Lost on {}. {}", loss.date, loss.reason)));
    lines.extend(view.follow_up.map(|day| format!("Follow up on {day}.")));
    lines.extend((!view.note.is_empty()).then(|| format!("Note: {}", view.note)));
    lines.extend(view.changes.iter().map(|change| format!("Changed: {}", change.message)));
    for (option, place) in view.options.iter().zip(1..).filter(|_| view.options.len() > 1) {
        let name = if option.name.is_empty() { String::new() } else { format!(" “{}”", option.name) };
        let chosen = if option.chosen { ", chosen" } else { "" };
        let shown = if option.id == view.id { ", shown below" } else { "" };
        let amount = cell(option.totals.customer);
        lines.push(format!("Option {place}{name}: {amount} {} before tax{chosen}{shown}.", option.currency));
    }
    lines
}

impl Export {
    fn run(&self, context: &Context) -> Result<Outcome> {
        let Context { app, format } = context;
        let id = app.quote_numbered(&self.number)?;
        match self.kind.as_deref() {
            Some("order") => {
                return export_order(
                    context,
                    id,
                    self.purchase_order.as_deref().unwrap_or_default(),
                    &self.out,
                );
            }
            Some(kind @ ("accounts" | "xero")) => {
                return self.accounts.export(context, SaleSelection::Quote { id }, kind, &self.out);
            }
            Some(kind) => write::extension(&self.out, &[kind]).map(drop)?,
            None => write::extension(&self.out, &["pdf", "xlsx", "eml"]).map(drop)?,
        }
        app.get_quote(id)?.quote.require_fit_for_customer()?;
        if let Some(day) = self.valid_until {
            app.extend_quote(id, day)?;
        }
        // A new last day makes a sent quote its next revision.
        let view = app.get_quote(id)?;
        if self.expired {
            app.export_expired_quote(id, &self.out, None)?;
        } else {
            app.export_quote(id, &self.out, None)?;
        }
        let (file, mut notes) = (self.out.display().to_string(), view.export_warnings);
        notes.extend(app.sender_warning()?);
        let json = json!({"number": view.number, "file": file, "notes": notes});
        output::done(*format, &json, &notes, &format!("Wrote {} to {file}.", view.number))?;
        Ok(Outcome::Done)
    }
}
